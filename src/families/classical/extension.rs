//! The groups between a classical group and the group of all semilinear maps that keep its form up to a scalar.

use super::{Classical, Family, Form, Pairing};
use crate::algebra::{Matrix, Natural};
use crate::runtime::{Buf, Result, Run};

/// What is added to SL, Sp, SU or Ω.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Extension {
    /// Nothing.
    None,
    /// The isometries of determinant 1: SL, Sp, SU or SO.
    Special,
    /// All isometries: GL, Sp, GU or GO.
    General,
    /// The matrices that keep the form up to a scalar: GL, CSp, CU or CO.
    Conformal,
    /// SL, Sp, SU or GO with the automorphisms of the field: ΣL, ΣSp, ΣU or ΣO.
    Sigma,
    /// The conformal group with the automorphisms of the field: ΓL, ΓSp, ΓU or ΓO.
    Gamma,
}

/// The linear maps in an extension of a classical group.
pub(super) struct LinearPart {
    /// Matrices that generate it together with the classical group.
    pub generators: Buf<Matrix>,
    /// The index of the classical group in it.
    pub index: Natural,
    /// The number of its scalar matrices.
    pub scalars: u32,
}

impl Extension {
    pub(super) fn is_semilinear(self) -> bool {
        matches!(self, Extension::Sigma | Extension::Gamma)
    }

    pub(super) fn linear_part(self, kind: Classical, run: &mut Run) -> Result<LinearPart> {
        let (field, d, q) = (kind.field()?, kind.dimension, kind.q);
        let (identity, omega, signs) = (Matrix::identity(field, d), field.generator(), 1 + q % 2);
        let is_conformal = matches!(self, Extension::Conformal | Extension::Gamma);
        let is_general = is_conformal || self == Extension::General;
        let mut part =
            LinearPart { generators: Buf::new(), index: Natural::one(), scalars: kind.center_order() };
        let mut add = |matrix: Matrix, index: u32, scalars: u32| {
            part.generators.extend((index > 1).then_some(matrix));
            part.index *= index;
            part.scalars = scalars;
        };
        // This isometry has a determinant or a spinor norm that generates all of them.
        let stretch = |power: u32| {
            let back = field.inverse(field.pow(omega, power));
            identity.clone().with_entry(0, 0, omega).with_entry(d - 1, d - 1, back)
        };
        match kind.pairing() {
            None if is_general => add(identity.clone().with_entry(0, 0, omega), q - 1, q - 1),
            Some(Pairing::Hermitian) if is_general => add(stretch(q), q + 1, q + 1),
            Some(Pairing::Quadratic) if self != Extension::None => {
                add(stretch(1), signs, if d % 2 == 0 { signs } else { 1 });
                if self != Extension::Special || q % 2 == 0 {
                    let mut rows = Buf::from(identity.rows());
                    rows.swap(0, d - 1);
                    add(Matrix::from_rows(field, d, rows), if d % 2 == 0 { 2 } else { signs }, signs);
                }
            }
            _ => {}
        }
        if is_conformal && kind.family != Family::Linear {
            let (matrix, multipliers) = match kind.family {
                Family::Unitary => (scaling(kind, d, omega)?, q - 1),
                Family::Orthogonal => (scaling(kind, d, omega)?, (q - 1) / signs),
                _ => (similarity(kind, omega, 1, run)?, q - 1),
            };
            add(matrix, multipliers, field.order() - 1);
        }
        Ok(part)
    }
}

/// The matrix that multiplies the first `count` coordinates by a scalar.
fn scaling(kind: Classical, count: usize, scalar: u32) -> Result<Matrix> {
    let identity = Matrix::identity(kind.field()?, kind.dimension);
    Ok((0..count).fold(identity, |matrix, i| matrix.with_entry(i, i, scalar)))
}

/// A matrix that turns the standard form into `multiplier` times the form whose coefficients are raised to
/// `power`, a power of `p`. With one middle coordinate, the multiplier must be 1.
pub(super) fn similarity(kind: Classical, multiplier: u32, power: u32, run: &mut Run) -> Result<Matrix> {
    let middle = kind.middle();
    let matrix = scaling(kind, middle.start, multiplier)?;
    if middle.len() < 2 {
        return Ok(matrix);
    }
    let (form, mut rows) = (Form::standard(kind, run)?, Buf::from(matrix.rows()));
    let c = form.field().pow(form.matrix().get(middle.start + 1, middle.start + 1), power);
    let plane = form.plane_basis(&rows[middle.clone()], multiplier, c, run)?;
    rows[middle].clone_from_slice(&plane);
    Ok(Matrix::from_rows(form.field(), kind.dimension, rows))
}
