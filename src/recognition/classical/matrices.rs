//! Between matrices and permutations of the singular points of the standard form.

use super::Polar;
use crate::algebra::{Basis, Matrix, Vector};
use crate::families::classical::{Classical, Family, Space};
use crate::geometry::is_in_omega;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, fail};

impl Polar {
    /// The multiple of a matrix by the least scalar that puts it in Sp, SU or Ω, if one does.
    fn member(&self, matrix: &Matrix, run: &mut Run) -> Result<Option<Matrix>> {
        let (form, d) = (self.roots.form(), self.kind().dimension);
        let (field, mut difference) = (form.field(), form.in_basis(matrix, run)?);
        let (multiplier, determinant) = (difference.get(0, d - 1), matrix.determinant(run)?);
        difference.add_multiple(form.matrix(), field.neg(multiplier));
        if !difference.rows().iter().all(Vector::is_zero) {
            return Ok(None);
        }
        for unit in 1..field.order() {
            run.poll_at(unit as usize)?;
            if field.mul(field.pow(unit, d as u32), determinant) == 1
                && field.mul(field.mul(unit, form.conjugate(unit)), multiplier) == 1
            {
                let multiple = Matrix::from_fn(field, (d, d), |i, j| field.mul(unit, matrix.get(i, j)));
                if !self.kind().is_orthogonal() || is_in_omega(form, &multiple, run)? {
                    return Ok(Some(multiple));
                }
            }
        }
        Ok(None)
    }

    /// The permutation of the points that a matrix gives. Some scalar multiple of it must be in the group.
    pub fn permutation(&self, matrix: &Matrix, run: &mut Run) -> Result<Perm> {
        if self.member(matrix, run)?.is_none() {
            let Classical { family, dimension, q } = self.kind();
            let name = match family {
                Family::Symplectic => "Sp",
                Family::Unitary => "SU",
                Family::OrthogonalPlus => "Omega+",
                Family::OrthogonalMinus => "Omega-",
                _ => "Omega",
            };
            fail!(
                Precondition,
                "matrix: no multiple of it is in {name}({dimension},{q}) with the standard form"
            );
        }
        self.space(run)?.on_points(matrix, false, run)
    }

    /// A matrix in Sp, SU or Ω for an element of the standard copy.
    pub fn matrix(&self, element: &Perm, run: &mut Run) -> Result<Matrix> {
        let space = self.space(run)?;
        let found =
            run.with_fixed_random(|run| projective_matrix(space, self.kind().dimension, element, run))?;
        match found.map(|matrix| self.member(&matrix, run)).transpose()?.flatten() {
            Some(matrix) => Ok(matrix),
            None => fail!(Internal, "an element of {:?} has no matrix", self.kind()),
        }
    }
}

/// The matrix of a permutation, up to a scalar.
///
/// The images of a basis of singular vectors give it up to a scalar for each. Any other point and its image fix
/// the ratios of those scalars, among the basis vectors that the point involves.
fn projective_matrix(space: &Space, d: usize, element: &Perm, run: &mut Run) -> Result<Option<Matrix>> {
    let field = space.vector(0).field();
    let (mut basis, mut images, mut rows) = (Basis::new(field, d), Basis::new(field, d), Buf::new());
    let mut scalars = Vector::unit(field, d, 0);
    while scalars.support().count() < d {
        run.poll()?;
        let point = run.below(space.len()) as u32;
        let image = space.vector(element.image(point));
        match (basis.express_or_insert(space.vector(point)), images.express_or_insert(image.clone())) {
            (None, None) => rows.push(image),
            (Some(before), Some(after)) => {
                let ratio = |i: usize| field.mul(after.get(i), field.inverse(before.get(i)));
                if !before.support().map(|entry| entry.0).eq(after.support().map(|entry| entry.0)) {
                    return Ok(None);
                }
                if let Some((known, _)) = before.support().find(|&(i, _)| scalars.get(i) != 0) {
                    let factor = field.mul(scalars.get(known), field.inverse(ratio(known)));
                    before.support().for_each(|(i, _)| scalars.set(i, field.mul(factor, ratio(i))));
                }
            }
            _ => return Ok(None),
        }
    }
    rows.iter_mut().zip(scalars.entries()).for_each(|(row, scalar)| row.scale(scalar));
    let images = Matrix::from_rows(field, d, rows);
    Matrix::build(field, (d, d), run, |i| images.apply(&basis.decompose(&mut Vector::unit(field, d, i))))
        .map(Some)
}
