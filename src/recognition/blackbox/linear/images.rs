//! The matrix of an element of a black box.
//!
//! The elements `x_0k` generate the transvections with the axis `H` that is spanned by all basis vectors but the
//! first. Their conjugates under `z` have the axis `Hz`, so they tell which vectors lie in it. A known element takes
//! `Hz` back to `H`. What then remains normalises the `x_0k`, and its action on them gives all rows but the first.

use super::roots::{Roots, are_opposite};
use crate::algebra::{Field, Matrix, Vector};
use crate::blackbox::generic::BlackBox;
use crate::recognition::blackbox::arithmetic::{Arithmetic, first};
use crate::runtime::{Buf, Result, Run};

/// A scalar multiple of a square matrix that has determinant 1, if there is one.
pub fn special_multiple(field: Field, matrix: &Matrix, run: &mut Run) -> Result<Option<Matrix>> {
    let (d, determinant) = (matrix.rows().len(), matrix.determinant(run)?);
    first(1..field.order(), |unit| {
        run.poll()?;
        let scaled = || Matrix::from_fn(field, (d, d), |i, j| field.mul(unit, matrix.rows()[i].get(j)));
        Ok((field.mul(field.pow(unit, d as u32), determinant) == 1).then(scaled))
    })
}

impl<E: Clone> Roots<E> {
    /// The matrix whose [`element`](Self::element) this is, if there is one.
    pub fn matrix<B: BlackBox<Element = E>>(&self, z: &E, with: &Arithmetic<B>) -> Result<Option<Matrix>> {
        let (field, d) = (self.field, self.dimension());
        let on_axis = (1..d).map(|k| self.x((0, k), 1, with)).collect::<Result<Buf<E>>>()?;
        let conjugates = |by: &E| on_axis.iter().map(|x| with.conjugate(x, by)).collect::<Result<Buf<E>>>();
        let Some(back) = self.taking_back(&conjugates(z)?, with)? else { return Ok(None) };
        let keeping = with.mul(z, &self.element(&back, with)?)?;

        let mut rows = Buf::filled(1, Vector::unit(field, d, 0));
        for conjugate in &conjugates(&keeping)? {
            let Some(row) = self.first_row(conjugate, with)? else { return Ok(None) };
            rows.push(row);
        }
        let lower = Matrix::from_rows(field, d, rows);
        let Some(lower) = with.with_run(|run| special_multiple(field, &lower, run))? else { return Ok(None) };
        let rest = with.mul(&keeping, &with.inverse(&self.element(&lower, with)?)?)?;
        let Some(row) = self.first_row(&rest, with)? else { return Ok(None) };
        let upper =
            Matrix::from_fn(field, (d, d), |i, j| if i == 0 && j > 0 { row.get(j) } else { (i == j).into() });
        let matrix = with.with_run(|run| {
            upper.mul(&lower, run)?.mul(&back.inverse(run)?.expect("its determinant is 1"), run)
        })?;
        Ok(with.equal(&self.element(&matrix, with)?, z)?.then_some(matrix))
    }

    /// A matrix of determinant 1 that takes a hyperplane to `H`. The centres of the transvections span the
    /// hyperplane, which is their axis. So a vector is outside it just if one of them is opposite to any given
    /// transvection with that centre.
    fn taking_back<B: BlackBox<Element = E>>(
        &self,
        with_axis: &[E],
        with: &Arithmetic<B>,
    ) -> Result<Option<Matrix>> {
        let (field, d) = (self.field, self.dimension());
        let is_outside = |centred: &E| -> Result<bool> {
            Ok(first(with_axis, |t| Ok(are_opposite(t, centred, with)?.then_some(())))?.is_some())
        };
        let outside = first(0..d, |i| Ok(is_outside(&self.x(((i + 1) % d, i), 1, with)?)?.then_some(i)))?;
        let Some(i) = outside else { return Ok(None) };
        // The first column is the linear form of the hyperplane.
        let mut matrix = Matrix::identity(field, d);
        if i > 0 {
            matrix = matrix.with_entry(0, 0, 0).with_entry(i, i, 0).with_entry(i, 0, 1).with_entry(
                0,
                i,
                field.neg(1),
            );
        }
        for j in i + 1..d {
            // Its conjugate under x_ji(t) has the centre e_j + t e_i.
            let centred = self.x((i, j), 1, with)?;
            let inside = first(0..field.order(), |t| {
                Ok((!is_outside(&with.conjugate(&centred, &self.x((j, i), t, with)?)?)?).then_some(t))
            })?;
            let Some(t) = inside else { return Ok(None) };
            matrix = matrix.with_entry(j, 0, field.neg(t));
        }
        Ok(Some(matrix))
    }

    /// For a product of elements `x_0k(t_k)`, the vector of the `t_k`, after a 0.
    fn first_row<B: BlackBox<Element = E>>(
        &self,
        element: &E,
        with: &Arithmetic<B>,
    ) -> Result<Option<Vector>> {
        let (mut row, mut rest) = (Vector::zero(self.field, self.dimension()), element.clone());
        for (k, [_, column]) in (2..).zip(&self.arms) {
            let Some(t) = self.entry(&with.commutator(element, column)?, with)? else { return Ok(None) };
            row.set(k, t);
            if t != 0 {
                rest = with.mul(&rest, &self.x((0, k), self.field.neg(t), with)?)?;
            }
        }
        let Some(t) = self.entry(&rest, with)? else { return Ok(None) };
        row.set(1, t);
        Ok(Some(row))
    }
}
