//! The forms, and other matrices, that a group keeps.

use crate::algebra::{Field, Matrix, Vector};
use crate::families::classical::{Form, Pairing};
use crate::runtime::{Buf, Result, Run};

/// The traces that are compared before a form is solved for. Each costs far less, and at least halves the chance of that.
const TRACES: usize = 6;

/// A basis of the combinations of `space`, a list of independent square matrices, that `count` linear maps all fix.
pub fn fixed_matrices(
    mut space: Buf<Matrix>,
    count: usize,
    map: impl Fn(usize, &Matrix, &mut Run) -> Result<Matrix>,
    run: &mut Run,
) -> Result<Buf<Matrix>> {
    for index in 0..count {
        let Some((field, d)) = space.first().map(|first| (first.field(), first.rows().len())) else { break };
        let mut differences = Buf::new();
        for matrix in &space {
            let mut image = map(index, matrix, run)?;
            image.add_multiple(matrix, field.neg(1));
            differences.push(Vector::from_fn(field, d * d, |i| image.get(i / d, i % d)));
        }
        let combine = |relation: &Vector| {
            let mut sum = zero(field, d);
            relation.support().for_each(|(i, factor)| sum.add_multiple(&space[i], factor));
            sum
        };
        space = Matrix::from_rows(field, d * d, differences).nullspace(run)?.iter().map(combine).collect();
    }
    Ok(space)
}

fn zero(field: Field, dimension: usize) -> Matrix {
    Matrix::from_rows(field, dimension, Buf::filled(dimension, Vector::zero(field, dimension)))
}

/// A nondegenerate form of this kind that the matrices keep exactly. It is sure to be found if they are absolutely
/// irreducible. There must be at least one.
pub fn invariant_form(pairing: Pairing, isometries: &[Matrix], run: &mut Run) -> Result<Option<Form>> {
    let (field, d) = (isometries[0].field(), isometries[0].rows().len());
    // An isometry is similar to the adjoint of its inverse, which their traces mostly refute at once.
    let times = if pairing == Pairing::Hermitian { field.degree() / 2 } else { 0 };
    let trace = |g: &Matrix| (0..d).fold(0, |sum, i| field.add(sum, g.get(i, i)));
    let mut product = Matrix::identity(field, d);
    for isometry in isometries.iter().cycle().take(TRACES) {
        product = product.mul(isometry, run)?.mul(&isometries[run.below(isometries.len())], run)?;
        if product.inverse(run)?.is_none_or(|inverse| {
            trace(&inverse) != field.pow(trace(&product), field.prime().pow(times as u32))
        }) {
            return Ok(None);
        }
    }
    let unit = |(i, j): (usize, usize)| match pairing {
        Pairing::Alternating if d % 2 == 0 && i < j => {
            Some(zero(field, d).with_entry(i, j, 1).with_entry(j, i, field.neg(1)))
        }
        Pairing::Quadratic if i <= j => Some(zero(field, d).with_entry(i, j, 1)),
        Pairing::Hermitian if field.degree() % 2 == 0 => Some(zero(field, d).with_entry(i, j, 1)),
        _ => None,
    };
    let units = (0..d).flat_map(|i| (0..d).map(move |j| (i, j))).filter_map(unit).collect();
    let transform = |i: usize, matrix: &Matrix, run: &mut Run| pairing.transform(matrix, &isometries[i], run);
    let Some(fixed) = fixed_matrices(units, isometries.len(), transform, run)?.pop() else { return Ok(None) };
    if pairing != Pairing::Hermitian {
        return Form::new(pairing, fixed, run);
    }
    // A multiple of a sesquilinear form plus its adjoint is Hermitian, and for one of these scalars it is not 0.
    for scalar in field.basis() {
        let mut multiple = zero(field, d);
        multiple.add_multiple(&fixed, scalar);
        multiple.add_multiple(&multiple.transpose(run)?.frobenius(field.degree() / 2), 1);
        if let Some(form) = Form::new(pairing, multiple, run)? {
            return Ok(Some(form));
        }
    }
    Ok(None)
}
