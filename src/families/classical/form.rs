//! Nondegenerate alternating, Hermitian and quadratic forms [Taylor, chapter 7].

use super::{Classical, Family};
use crate::algebra::{Field, Matrix, Subspace, Vector};
use crate::runtime::{Buf, Result, Run};

/// The kind of a form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pairing {
    Alternating,
    /// Linear in its first argument, over a field whose order is a square.
    Hermitian,
    Quadratic,
}

/// A nondegenerate form on row vectors.
#[derive(Debug, Clone)]
pub struct Form {
    pairing: Pairing,
    /// The Gram matrix; or for a quadratic form, the upper triangular matrix of its coefficients.
    matrix: Matrix,
    /// The Gram matrix; or for a quadratic form, that of `Q(x + y) - Q(x) - Q(y)`.
    gram: Matrix,
}

impl Form {
    /// The form with this [`matrix`](Self::matrix), unless it is not of its kind, or the Gram matrix is singular.
    pub fn new(pairing: Pairing, matrix: Matrix, run: &mut Run) -> Result<Option<Form>> {
        let (field, d) = (matrix.field(), matrix.rows().len());
        let form = Form::unchecked(pairing, matrix, run)?;
        let fits = |(i, j): (usize, usize)| {
            let (above, below) = (form.matrix.get(i, j), form.matrix.get(j, i));
            match pairing {
                Pairing::Alternating => below == if i == j { 0 } else { field.neg(above) },
                Pairing::Hermitian => field.degree().is_multiple_of(2) && below == form.conjugate(above),
                Pairing::Quadratic => i == j || below == 0,
            }
        };
        let is_of_its_kind = (0..d).flat_map(|i| (i..d).map(move |j| (i, j))).all(fits);
        Ok((is_of_its_kind && form.gram.determinant(run)? != 0).then_some(form))
    }

    pub(super) fn unchecked(pairing: Pairing, matrix: Matrix, run: &mut Run) -> Result<Form> {
        let mut gram = matrix.clone();
        if pairing == Pairing::Quadratic {
            gram.add_multiple(&matrix.transpose(run)?, 1);
        }
        Ok(Form { pairing, matrix, gram })
    }

    pub fn pairing(&self) -> Pairing {
        self.pairing
    }

    /// The Gram matrix; or for a quadratic form, the upper triangular matrix of its coefficients.
    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    pub fn field(&self) -> Field {
        self.matrix.field()
    }

    /// The image of a scalar under the involution of a Hermitian form. Other forms fix it.
    pub fn conjugate(&self, a: u32) -> u32 {
        let field = self.field();
        if self.pairing == Pairing::Hermitian { field.pow(a, field.order().isqrt()) } else { a }
    }

    fn evaluate(&self, matrix: &Matrix, x: &Vector, y: &Vector) -> u32 {
        let left = matrix.apply(x);
        y.support().fold(0, |sum, (i, c)| self.field().add_product(sum, left.get(i), self.conjugate(c)))
    }

    /// The product of two vectors.
    pub fn pair(&self, x: &Vector, y: &Vector) -> u32 {
        self.evaluate(&self.gram, x, y)
    }

    /// The value of a quadratic form, or else the product of the vector with itself. It is 0 on *singular* vectors.
    pub fn value(&self, x: &Vector) -> u32 {
        self.evaluate(&self.matrix, x, x)
    }

    /// The [`matrix`](Self::matrix) of the form in the basis of these rows.
    pub fn in_basis(&self, basis: &Matrix, run: &mut Run) -> Result<Matrix> {
        self.pairing.transform(&self.matrix, basis, run)
    }

    /// A basis `e_1, .., e_m, .., f_m, .., f_1`, with the group of the form. The `e_i` and `f_i` are singular, the
    /// product of `e_i` and `f_i` is 1, and both are orthogonal to the rest. The at most two vectors in the middle
    /// span a subspace with no singular vector.
    pub fn hyperbolic_basis(&self, run: &mut Run) -> Result<(Matrix, Classical)> {
        let (field, dimension) = (self.field(), self.matrix.rows().len());
        let mut rest: Buf<Vector> = Matrix::identity(field, dimension).rows().into();
        let (mut first, mut last) = (Buf::new(), Buf::new());
        while let Some(e) = self.singular_vector(&rest, run)? {
            let f = self.partner(&e, &rest);
            let (mut span, back) = (Subspace::new(field, dimension), self.pair(&f, &e));
            for mut x in rest {
                x.sub_multiple(&e, self.pair(&x, &f));
                x.sub_multiple(&f, field.mul(self.pair(&x, &e), back));
                span.insert(x);
            }
            rest = span.rows().into();
            first.push(e);
            last.push(f);
        }
        let (family, q) = match (self.pairing, rest.len()) {
            (Pairing::Alternating, _) => (Family::Symplectic, field.order()),
            (Pairing::Hermitian, _) => (Family::Unitary, field.order().isqrt()),
            (Pairing::Quadratic, 0) => (Family::OrthogonalPlus, field.order()),
            (Pairing::Quadratic, 1) => (Family::Orthogonal, field.order()),
            (Pairing::Quadratic, _) => (Family::OrthogonalMinus, field.order()),
        };
        last.reverse();
        let rows = first.into_iter().chain(rest).chain(last).collect();
        Ok((Matrix::from_rows(field, dimension, rows), Classical { family, dimension, q }))
    }

    /// A singular vector in a nondegenerate subspace, if it has one. Every subspace of dimension 3 does.
    fn singular_vector(&self, basis: &[Vector], run: &mut Run) -> Result<Option<Vector>> {
        let (q, mut count) = (u64::from(self.field().order()), 1);
        for (last, top) in basis.iter().enumerate().take(3) {
            for number in 0..count {
                run.poll()?;
                let mut x = top.clone();
                (0..last).for_each(|i| x.add_multiple(&basis[i], (number / q.pow(i as u32) % q) as u32));
                if self.value(&x) == 0 {
                    return Ok(Some(x));
                }
            }
            count = count.saturating_mul(q);
        }
        Ok(None)
    }

    /// A singular vector `f` of a nondegenerate subspace that holds the singular `e`, with product 1.
    fn partner(&self, e: &Vector, basis: &[Vector]) -> Vector {
        let field = self.field();
        let mut f = basis.iter().find(|x| self.pair(e, x) != 0).expect("the form is not degenerate").clone();
        f.scale(self.conjugate(field.inverse(self.pair(e, &f))));
        // Adding `c e` adds `c` to a quadratic form, and the trace of `c` to a Hermitian one.
        let trace =
            |a: u32| if self.pairing == Pairing::Hermitian { field.add(a, self.conjugate(a)) } else { a };
        let unit = field.basis().find(|&a| trace(a) != 0).expect("the trace is not zero");
        f.sub_multiple(e, field.mul(field.mul(unit, self.value(&f)), field.inverse(trace(unit))));
        f
    }
}

impl Pairing {
    /// The matrix of a form of this kind, which may be degenerate, in the basis of these rows.
    pub fn transform(self, matrix: &Matrix, basis: &Matrix, run: &mut Run) -> Result<Matrix> {
        let (field, d) = (matrix.field(), basis.rows().len());
        let mut columns = basis.transpose(run)?;
        if self == Pairing::Hermitian {
            columns = columns.frobenius(field.degree() / 2);
        }
        let full = basis.mul(matrix, run)?.mul(&columns, run)?;
        if self != Pairing::Quadratic {
            return Ok(full);
        }
        Ok(Matrix::from_fn(field, (d, d), |i, j| match i.cmp(&j) {
            std::cmp::Ordering::Less => field.add(full.get(i, j), full.get(j, i)),
            std::cmp::Ordering::Equal => full.get(i, i),
            std::cmp::Ordering::Greater => 0,
        }))
    }
}
