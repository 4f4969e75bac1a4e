//! Matrices, as lists of rows.

use super::{Basis, Subspace, Vector};
use crate::algebra::Field;
use crate::runtime::{Buf, Result, Run};

/// A matrix over GF(q). It acts on row vectors from the right.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Matrix {
    field: Field,
    width: usize,
    rows: Buf<Vector>,
}

impl Matrix {
    /// The matrix with these rows, each of length `width`.
    pub fn from_rows(field: Field, width: usize, rows: Buf<Vector>) -> Matrix {
        debug_assert!(rows.iter().all(|row| row.len() == width));
        Matrix { field, width, rows }
    }

    /// The matrix whose row `i` is `row(i)`, polling after each.
    pub fn build(
        field: Field,
        (height, width): (usize, usize),
        run: &mut Run,
        mut row: impl FnMut(usize) -> Vector,
    ) -> Result<Matrix> {
        let rows = (0..height).map(|i| run.poll().map(|()| row(i))).collect::<Result<_>>()?;
        Ok(Matrix::from_rows(field, width, rows))
    }

    /// The matrix whose entry in row `i` and column `j` is `entry(i, j)`.
    pub fn from_fn(
        field: Field,
        (height, width): (usize, usize),
        entry: impl Fn(usize, usize) -> u32,
    ) -> Matrix {
        let rows = (0..height).map(|i| Vector::from_fn(field, width, |j| entry(i, j))).collect();
        Matrix::from_rows(field, width, rows)
    }

    pub fn identity(field: Field, size: usize) -> Matrix {
        Matrix::from_rows(field, size, (0..size).map(|i| Vector::unit(field, size, i)).collect())
    }

    pub fn rows(&self) -> &[Vector] {
        &self.rows
    }

    pub fn field(&self) -> Field {
        self.field
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> u32 {
        self.rows[row].get(column)
    }

    /// The matrix with each entry raised to the power `p^times`.
    pub fn frobenius(&self, times: usize) -> Matrix {
        let power = self.field.prime().pow(times as u32);
        Matrix::from_fn(self.field, (self.rows.len(), self.width), |i, j| {
            self.field.pow(self.get(i, j), power)
        })
    }

    /// This matrix with one entry replaced.
    pub fn with_entry(mut self, row: usize, column: usize, value: u32) -> Matrix {
        self.rows[row].set(column, value);
        self
    }

    pub fn is_identity(&self) -> bool {
        self.rows.len() == self.width
            && self.rows.iter().enumerate().all(|(i, row)| row.support().eq([(i, 1)]))
    }

    /// Whether this square matrix is a nonzero multiple of the identity.
    pub fn is_scalar(&self) -> bool {
        self.rows.iter().enumerate().all(|(i, row)| row.support().eq([(i, self.rows[0].get(0))]))
    }

    /// The product `vector * self`.
    pub fn apply(&self, vector: &Vector) -> Vector {
        let mut image = Vector::zero(self.field, self.width);
        image.add_combination(&self.rows, vector);
        image
    }

    /// The product `self * other`.
    pub fn mul(&self, other: &Matrix, run: &mut Run) -> Result<Matrix> {
        Matrix::build(self.field, (self.rows.len(), other.width), run, |i| other.apply(&self.rows[i]))
    }

    /// Adds `factor * other`, of the same shape.
    pub fn add_multiple(&mut self, other: &Matrix, factor: u32) {
        self.rows.iter_mut().zip(&other.rows).for_each(|(row, term)| row.add_multiple(term, factor));
    }

    pub fn transpose(&self, run: &mut Run) -> Result<Matrix> {
        let height = self.rows.len();
        let mut columns = Buf::filled(self.width, Vector::zero(self.field, height));
        for (i, row) in self.rows.iter().enumerate() {
            run.poll()?;
            row.support().for_each(|(j, value)| columns[j].set(i, value));
        }
        Ok(Matrix::from_rows(self.field, height, columns))
    }

    /// The determinant of this square matrix. Reducing a row by the earlier ones leaves it unchanged,
    /// and the reduced rows are triangular once the columns are put in the order of their pivots.
    pub fn determinant(&self, run: &mut Run) -> Result<u32> {
        let (field, mut span, mut determinant) = (self.field, Subspace::new(self.field, self.width), 1);
        for row in &self.rows {
            run.poll()?;
            let mut rest = row.clone();
            span.reduce(&mut rest);
            let Some((pivot, value)) = rest.leading() else { return Ok(0) };
            let inversions = span.pivots().iter().filter(|&&earlier| earlier > pivot).count();
            determinant = field.mul(determinant, if inversions % 2 == 0 { value } else { field.neg(value) });
            span.push_reduced(rest);
        }
        Ok(determinant)
    }

    /// The inverse of this square matrix, unless it is singular.
    pub fn inverse(&self, run: &mut Run) -> Result<Option<Matrix>> {
        let (field, size, mut basis) = (self.field, self.width, Basis::new(self.field, self.width));
        for row in &self.rows {
            run.poll()?;
            if basis.express_or_insert(row.clone()).is_some() {
                return Ok(None);
            }
        }
        Matrix::build(field, (size, size), run, |i| basis.decompose(&mut Vector::unit(field, size, i)))
            .map(Some)
    }

    /// A basis of the vectors `v` with `v * self = 0`.
    pub fn nullspace(&self, run: &mut Run) -> Result<Buf<Vector>> {
        let mut basis = Basis::new(self.field, self.width);
        let (mut independent, mut kernel) = (Buf::new(), Buf::new());
        for (i, row) in self.rows.iter().enumerate() {
            run.poll()?;
            let Some(coordinates) = basis.express_or_insert(row.clone()) else {
                independent.push(i);
                continue;
            };
            let mut relation = Vector::unit(self.field, self.rows.len(), i);
            coordinates.support().for_each(|(j, value)| relation.set(independent[j], self.field.neg(value)));
            kernel.push(relation);
        }
        Ok(kernel)
    }
}
