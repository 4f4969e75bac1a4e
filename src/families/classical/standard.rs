//! The standard form of each classical group.
//!
//! The basis is `e_1, .., e_m`, at most two *middle* vectors, and `f_m, .., f_1`. So coordinates `i` and
//! `d - 1 - i` are partners. One middle coordinate `x` adds its norm or its square to the form. Two add
//! `x^2 + xy + cy^2`, with the least `c` for which that is irreducible.

use super::{Classical, Family, Form, Pairing};
use crate::algebra::{Field, Matrix, Vector};
use crate::runtime::{Buf, Pace, Result, Run, fail};
use std::ops::Range;

impl Classical {
    /// The kind of form that the group keeps, unless it is linear.
    pub fn pairing(self) -> Option<Pairing> {
        match self.family {
            Family::Linear => None,
            Family::Symplectic => Some(Pairing::Alternating),
            Family::Unitary => Some(Pairing::Hermitian),
            _ => Some(Pairing::Quadratic),
        }
    }

    /// The coordinates that have no partner. They start at the Witt index.
    pub fn middle(self) -> Range<usize> {
        let index = self.dimension / 2 - usize::from(self.family == Family::OrthogonalMinus);
        index..self.dimension - index
    }

    /// The field of the matrices.
    pub fn field(self) -> Result<Field> {
        Field::of_order(self.q)?;
        match self.field_order() {
            Some(order) => Field::of_order(order),
            None => fail!(
                Limit,
                "q: a unitary group needs the field of {}^2 elements, which is too large",
                self.q
            ),
        }
    }
}

impl Form {
    /// The standard form of a group that is not linear. In odd dimension and characteristic 2, the middle
    /// vector of a quadratic form is orthogonal to everything, though it is not singular.
    pub fn standard(kind: Classical, run: &mut Run) -> Result<Form> {
        let (field, d, middle) = (kind.field()?, kind.dimension, kind.middle());
        let pairing = kind.pairing().expect("the group keeps a form");
        let back = match pairing {
            Pairing::Alternating => field.neg(1),
            Pairing::Hermitian => 1,
            Pairing::Quadratic => 0,
        };
        let mut matrix = Matrix::from_fn(field, (d, d), |i, j| match i + j + 1 == d {
            true if i <= j => 1,
            true => back,
            false => 0,
        });
        if middle.len() == 2 {
            let mut is_reducible = Buf::filled(field.order() as usize, false);
            for x in (0..field.order()).paced() {
                is_reducible[field.neg(field.add_product(x, x, x)) as usize] = true;
            }
            let c = is_reducible.iter().position(|&has_root| !has_root).expect("0 and -1 give one value");
            let (x, y) = (middle.start, middle.start + 1);
            matrix = matrix.with_entry(x, x, 1).with_entry(y, y, c as u32);
        }
        Form::unchecked(pairing, matrix, run)
    }

    /// A basis in which this form is a multiple of the standard one, with the group of the form.
    pub fn standard_basis(&self, run: &mut Run) -> Result<(Matrix, Classical)> {
        let (basis, kind) = self.hyperbolic_basis(run)?;
        let (mut rows, middle) = (Buf::from(basis.rows()), kind.middle());
        if !middle.is_empty() {
            let multiplier = self.value(&rows[middle.start]);
            rows[middle.end..].iter_mut().for_each(|row| row.scale(multiplier));
            if middle.len() == 2 {
                let c = Form::standard(kind, run)?.matrix().get(middle.start + 1, middle.start + 1);
                let plane = self.plane_basis(&rows[middle.clone()], multiplier, c, run)?;
                rows[middle].clone_from_slice(&plane);
            }
        }
        Ok((Matrix::from_rows(self.field(), kind.dimension, rows), kind))
    }

    /// A basis of a plane without singular vectors, in which a quadratic form is `multiplier` times
    /// `x^2 + xy + cy^2`. That must be irreducible. All such planes are isometric, and the isometries are
    /// transitive on the vectors of each value, so any first vector has a second.
    pub(super) fn plane_basis(
        &self,
        plane: &[Vector],
        multiplier: u32,
        c: u32,
        run: &mut Run,
    ) -> Result<[Vector; 2]> {
        let field = self.field();
        let mut search = |wanted: &dyn Fn(&Vector) -> bool| {
            for (s, t) in (0..field.order()).flat_map(|t| (0..field.order()).map(move |s| (s, t))) {
                run.poll_at(s as usize)?;
                let mut x = Vector::zero(field, plane[0].len());
                x.add_multiple(&plane[0], s);
                x.add_multiple(&plane[1], t);
                if wanted(&x) {
                    return Ok(x);
                }
            }
            fail!(Internal, "a plane without singular vectors has no standard basis")
        };
        let x = search(&|x| self.value(x) == multiplier)?;
        let y = search(&|y| self.pair(&x, y) == multiplier && self.value(y) == field.mul(multiplier, c))?;
        Ok([x, y])
    }
}
