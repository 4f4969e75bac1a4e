//! Membership in a classical group, from a matrix's multiplier, determinant and spinor norm.

use super::Semilinear;
use crate::algebra::{Matrix, Subspace, Vector};
use crate::families::classical::{Classical, Family, Form};
use crate::runtime::{Buf, Result, Run};

/// The scalar by which a map multiplies the form, if it does. With no form it is 1.
pub fn multiplier(form: Option<&Form>, map: &Semilinear, run: &mut Run) -> Result<Option<u32>> {
    let Some(form) = form else { return Ok(Some(1)) };
    Ok(ratio(form.in_basis(&map.matrix, run)?, &form.matrix().frobenius(map.frobenius)))
}

/// The nonzero scalar that `matrix` is `unit` times, if there is one. `unit` is not 0.
fn ratio(mut matrix: Matrix, unit: &Matrix) -> Option<u32> {
    let field = unit.field();
    let leading = unit.rows().iter().enumerate().find_map(|(i, row)| Some((i, row.leading()?)));
    let (i, (j, value)) = leading.expect("a form is not 0");
    let scalar = field.mul(matrix.get(i, j), field.inverse(value));
    matrix.add_multiple(unit, field.neg(scalar));
    (scalar != 0 && matrix.rows().iter().all(Vector::is_zero)).then_some(scalar)
}

/// Whether a matrix, or if `is_projective` some multiple of it, is in the group of this form.
pub fn is_classical(
    kind: Classical,
    form: Option<&Form>,
    matrix: &Matrix,
    is_projective: bool,
    run: &mut Run,
) -> Result<bool> {
    let (field, d, k) = (matrix.field(), kind.dimension, kind.center_order());
    let multiplier = match form {
        Some(form) => ratio(form.in_basis(matrix, run)?, form.matrix()),
        None => Some(1),
    };
    let Some(multiplier) = multiplier.filter(|&multiplier| is_projective || multiplier == 1) else {
        return Ok(false);
    };
    if let Some(form) = form.filter(|_| kind.is_orthogonal()) {
        let scalars = 1..if is_projective { field.order() } else { 2 };
        for scalar in scalars.filter(|&a| field.mul(field.mul(a, a), multiplier) == 1) {
            if is_in_omega(
                form,
                &Matrix::from_fn(field, (d, d), |i, j| field.mul(matrix.get(i, j), scalar)),
                run,
            )? {
                return Ok(true);
            }
        }
        return Ok(false);
    }
    Ok(match kind.family {
        Family::Symplectic => field.pow(multiplier, (kind.q - 1) / k) == 1,
        _ if !is_projective => matrix.determinant(run)? == 1,
        // The matrix is `a u` with `u` unitary and `a^(q+1)` its multiplier. The determinant of `u` must be a `d`-th
        // power among the elements of norm 1, which are those whose order divides `(q + 1) / k`.
        Family::Unitary => {
            field.pow(matrix.determinant(run)?, (kind.q + 1) / k) == field.pow(multiplier, d as u32 / k)
        }
        _ => field.pow(matrix.determinant(run)?, (kind.q - 1) / k) == 1,
    })
}

/// Whether an isometry `g` of a quadratic form in dimension at least 5 is in Ω. It is if `1 - g` has even rank, and
/// in odd characteristic Wall's form on its image has a square discriminant [Taylor, chapter 11].
pub fn is_in_omega(form: &Form, isometry: &Matrix, run: &mut Run) -> Result<bool> {
    let (field, d) = (form.field(), isometry.rows().len());
    let mut moved = Matrix::identity(field, d);
    moved.add_multiple(isometry, field.neg(1));
    let mut image = Subspace::new(field, d);
    let basis: Buf<usize> = (0..d).filter(|&i| image.insert(moved.rows()[i].clone())).collect();
    if basis.len() % 2 == 1 || field.prime() == 2 {
        return Ok(basis.len().is_multiple_of(2));
    }
    let wall = |i: usize, j: usize| form.pair(&Vector::unit(field, d, basis[i]), &moved.rows()[basis[j]]);
    let discriminant = Matrix::from_fn(field, (basis.len(), basis.len()), wall).determinant(run)?;
    Ok(field.pow(discriminant, field.order() / 2) == 1)
}
