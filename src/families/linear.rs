//! Linear groups over GF(q), on the points of projective space and on vectors.

use super::{Construction, ProjectiveSpace, projective_points};
use crate::algebra::{CosetWalk, Field, Matrix, Natural, Vector, gcd};
use crate::runtime::{Buf, Result, Run, fail, spend};

/// Matrices that generate SL(d,q) if `special`, and else GL(d,q).
///
/// The rotation and the diagonal matrix conjugate the shear into every elementary transvection between
/// neighbouring coordinates, and those generate SL(d,q).
pub(super) fn generators(field: Field, d: usize, special: bool) -> Buf<Matrix> {
    let omega = field.generator();
    let scaling = Matrix::identity(field, d).with_entry(0, 0, omega);
    if d == 1 {
        return Buf::filled(1, scaling);
    }
    let shear = Matrix::identity(field, d).with_entry(1, 0, 1);
    // The sign gives the rotation determinant 1.
    let sign = if d.is_multiple_of(2) { field.neg(1) } else { 1 };
    let rotation = Matrix::from_fn(field, (d, d), |i, j| u32::from(j == i + 1)).with_entry(d - 1, 0, sign);
    let diagonal = if special { scaling.with_entry(1, 1, field.inverse(omega)) } else { scaling };
    [shear, rotation, diagonal].into_iter().collect()
}

/// The order of GL(d,q), whose projective space is within the degree limit.
fn general_linear_order(dimension: usize, q: u32) -> Natural {
    let d = dimension as u64;
    let mut order = &Natural::new(q).pow(d * (d - 1) / 2) * &Natural::new(q - 1).pow(d);
    (1..=dimension).filter_map(|i| projective_points(i, q)).for_each(|points| order *= points as u32);
    order
}

/// PSL(d,q) or PGL(d,q), on the points of a [`ProjectiveSpace`].
pub fn projective(dimension: usize, q: u32, special: bool, run: &mut Run) -> Result<Construction> {
    if dimension < 2 {
        fail!(InvalidArgument, "dimension: a projective group has dimension at least 2, not {dimension}");
    }
    let field = Field::of_order(q)?;
    let mut group = Construction::on(projective_points(dimension, q), run)?;
    let space = ProjectiveSpace::new(field, dimension, run)?;
    for matrix in &generators(field, dimension, special) {
        group.push(space.permutation(matrix, run)?);
    }
    let mut lost = Natural::new(q - 1);
    lost *= if special { gcd(dimension as u64, u64::from(q - 1)) as u32 } else { 1 };
    Ok(Construction { order: general_linear_order(dimension, q).checked_div(&lost), ..group })
}

/// AGL(d,q). A point is a vector, read as a number in base `q`, least digit first.
pub fn affine(dimension: usize, q: u32, run: &mut Run) -> Result<Construction> {
    if dimension == 0 {
        fail!(InvalidArgument, "dimension: an affine group has dimension at least 1");
    }
    let field = Field::of_order(q)?;
    let mut group =
        Construction::on(dimension.try_into().ok().and_then(|d| (q as usize).checked_pow(d)), run)?;
    group.add(run, |x| field.add(x % q, 1) + (x - x % q))?;
    for matrix in &generators(field, dimension, false) {
        let mut images = CosetWalk::new(Vector::zero(field, dimension), matrix.rows());
        group.add(run, |_| {
            spend(dimension);
            let image = (0..dimension).rfold(0, |number, i| number * q + images.vector().get(i));
            images.advance();
            image
        })?;
    }
    Ok(group.of_order(&general_linear_order(dimension, q) * &Natural::new(q).pow(dimension as u64)))
}
