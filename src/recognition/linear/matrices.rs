//! Between matrices and permutations of the projective points.

use super::Linear;
use crate::algebra::{Matrix, Vector};
use crate::perm::Perm;
use crate::runtime::{Result, Run, fail};

impl Linear {
    /// The permutation of the points that a matrix gives. Some scalar multiple of it
    /// must have determinant 1.
    pub fn permutation(&self, matrix: &Matrix, run: &mut Run) -> Result<Perm> {
        let (d, q, field) = (self.dimension, self.field.order(), self.field);
        let determinant = matrix.determinant(run)?;
        if determinant == 0 || field.pow(determinant, (q - 1) / self.center_order()) != 1 {
            fail!(
                Precondition,
                "matrix: its determinant is {determinant}, so no multiple of it is in SL({d},{q})"
            );
        }
        self.space.permutation(matrix, run)
    }

    /// A matrix of determinant 1 for an element of the standard copy.
    ///
    /// The images of the basis vectors give the rows up to scalars, and the image of their sum gives
    /// those scalars up to a common unit. The least unit that makes the determinant 1 is taken.
    pub fn matrix(&self, element: &Perm, run: &mut Run) -> Result<Matrix> {
        let (d, q, field) = (self.dimension, self.field.order(), self.field);
        let image = |v: Vector| self.space.vector(element.image(self.space.point(&v)));
        let unscaled = Matrix::build(field, (d, d), run, |i| image(Vector::unit(field, d, i)))?;
        let Some(inverse) = unscaled.inverse(run)? else {
            fail!(Internal, "an element of L{d}({q}) takes a basis to dependent vectors");
        };
        let scalars = inverse.apply(&image(Vector::from_fn(field, d, |_| 1)));
        let determinant =
            scalars.entries().fold(unscaled.determinant(run)?, |product, c| field.mul(product, c));
        let wanted = field.inverse(determinant);
        for unit in 1..q {
            run.poll_at(unit as usize)?;
            if field.pow(unit, d as u32) == wanted {
                let entry = |i, j| field.mul(unscaled.get(i, j), field.mul(scalars.get(i), unit));
                return Ok(Matrix::from_fn(field, (d, d), entry));
            }
        }
        fail!(Internal, "an element of L{d}({q}) has no matrix of determinant 1")
    }
}
