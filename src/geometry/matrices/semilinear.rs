//! Semilinear maps, and random elements of their groups.

use crate::algebra::Matrix;
use crate::families::classical::roots::inverse;
use crate::runtime::{Buf, Result, Run};

/// The commutators that stand for a derived subgroup. Two random elements nearly always generate a large classical
/// group, and three a small one.
const COMMUTATORS: usize = 3;
/// The slots of product replacement beyond the generators, and the replacements for each slot. No proof needs good
/// mixing, so any small values would do.
const MIXING: (usize, usize) = (2, 6);

/// The map that raises each coordinate to the power `p^frobenius`, and then applies an invertible matrix.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Semilinear {
    pub matrix: Matrix,
    /// It is below the degree of the field.
    pub frobenius: usize,
}

impl Semilinear {
    pub fn is_identity(&self) -> bool {
        self.frobenius == 0 && self.matrix.is_identity()
    }

    /// This map and then the other.
    pub fn mul(&self, other: &Semilinear, run: &mut Run) -> Result<Semilinear> {
        let matrix = match other.frobenius {
            0 => self.matrix.mul(&other.matrix, run)?,
            times => self.matrix.frobenius(times).mul(&other.matrix, run)?,
        };
        Ok(Semilinear { frobenius: (self.frobenius + other.frobenius) % matrix.field().degree(), matrix })
    }

    pub fn commutator(&self, other: &Semilinear, run: &mut Run) -> Result<Semilinear> {
        other.mul(self, run)?.inverse(run)?.mul(self, run)?.mul(other, run)
    }

    pub fn inverse(&self, run: &mut Run) -> Result<Semilinear> {
        let (matrix, degree) = (inverse(&self.matrix, run)?, self.matrix.field().degree());
        let frobenius = (degree - self.frobenius) % degree;
        Ok(Semilinear {
            matrix: if frobenius == 0 { matrix } else { matrix.frobenius(frobenius) },
            frobenius,
        })
    }
}

/// A few commutators of random elements. They are linear. Where the generators keep a form up to a scalar, those of
/// linear elements keep it exactly, so the commutators are taken twice if there are field automorphisms.
pub fn random_commutators(generators: &[Semilinear], run: &mut Run) -> Result<Buf<Matrix>> {
    let count = generators.len() + MIXING.0;
    let mut slots: Buf<Semilinear> = generators.iter().cycle().take(count).cloned().collect();
    let mut last = 0;
    let mut next = |run: &mut Run| {
        let target = (last + 1) % count;
        slots[target] = slots[target].mul(&slots[(target + 1 + run.below(count - 1)) % count], run)?;
        last = target;
        Ok(slots[target].clone())
    };
    for _ in 0..MIXING.1 * count {
        next(run)?;
    }
    let is_linear = generators.iter().all(|generator| generator.frobenius == 0);
    let mut linear =
        |run: &mut Run| if is_linear { next(run) } else { next(run)?.commutator(&next(run)?, run) };
    (0..COMMUTATORS).map(|_| Ok(linear(run)?.commutator(&linear(run)?, run)?.matrix)).collect()
}
