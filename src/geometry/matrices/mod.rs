//! Groups of semilinear maps that contain SL, Sp, SU or Ω, in its natural representation.
//!
//! If every generator keeps a form up to a scalar, the classical group is normal in the group that they and it
//! generate. So once `radical` has shown that it lies in their own group, its cosets can be listed.

mod forms;
mod omega;
mod radical;
mod semilinear;

pub use forms::{fixed_matrices, invariant_form};
pub use omega::is_in_omega;
pub use semilinear::{Semilinear, random_commutators};

use crate::algebra::{Matrix, Natural, Vector, gcd};
use crate::families::classical::{Classical, Family, Form, Pairing};
use crate::runtime::{Buf, Map, Result, Run};

/// The tries at a proof. One succeeds nearly always in a large group, and about every other time in the smallest.
const TRIES: usize = 8;
/// A group with more cosets of the classical group is declined. Only a field with tens of thousands of elements gives
/// so many.
const MOST_COSETS: usize = 1 << 18;

/// What all maps of one coset share: the automorphism, and unless scalars are ignored, the determinant and multiplier.
type Key = (usize, u32, u32);

/// A group of semilinear maps, or its image modulo scalars, with a normal classical subgroup.
pub struct Overgroup {
    kind: Classical,
    form: Option<Form>,
    is_projective: bool,
    /// The inverse of a map from each coset.
    cosets: Map<Key, Buf<Semilinear>>,
    index: usize,
    /// The field automorphisms that occur are the powers of the Frobenius automorphism that this divides.
    least_frobenius: usize,
    field_degree: usize,
}

impl Overgroup {
    /// The group of these maps, modulo scalars if `is_projective`, if it is shown to contain a classical group
    /// that has fewer than 2^32 singular points. An orthogonal one must have dimension at least 5.
    pub fn recognize(
        generators: &[Semilinear],
        is_projective: bool,
        run: &mut Run,
    ) -> Result<Option<Overgroup>> {
        for generator in generators {
            if generator.matrix.determinant(run)? == 0 {
                return Ok(None);
            }
        }
        let Some(first) = generators.first().filter(|first| first.matrix.rows().len() > 1) else {
            return Ok(None);
        };
        let (field, dimension) = (first.matrix.field(), first.matrix.rows().len());
        for _ in 0..TRIES {
            let isometries = random_commutators(generators, run)?;
            let mut form = None;
            for pairing in [Pairing::Quadratic, Pairing::Alternating, Pairing::Hermitian] {
                if dimension > 2 && form.is_none() {
                    form = invariant_form(pairing, &isometries, run)?;
                }
            }
            let (basis, kind) = match &form {
                Some(form) => form.hyperbolic_basis(run)?,
                None => (
                    Matrix::identity(field, dimension),
                    Classical { family: Family::Linear, dimension, q: field.order() },
                ),
            };
            let least_frobenius =
                generators.iter().fold(field.degree() as u64, |all, g| gcd(all, g.frobenius as u64));
            let group = Overgroup {
                kind,
                form,
                is_projective,
                cosets: Map::default(),
                index: 0,
                least_frobenius: least_frobenius as usize,
                field_degree: field.degree(),
            };
            if is_covered(kind)
                && generators.iter().try_fold(true, |all, g| Ok(all && group.key(g, run)?.is_some()))?
                && radical::generate_classical(&isometries, kind, group.form.as_ref(), &basis, run)?
            {
                return group.with_cosets(generators, run);
            }
        }
        Ok(None)
    }

    fn with_cosets(mut self, generators: &[Semilinear], run: &mut Run) -> Result<Option<Overgroup>> {
        let matrix = Matrix::identity(generators[0].matrix.field(), self.kind.dimension);
        let mut waiting = Buf::filled(1, Semilinear { matrix, frobenius: 0 });
        while let Some(map) = waiting.pop() {
            if self.contains(&map, run)? {
                continue;
            }
            let key = self.key(&map, run)?.expect("a product of the generators keeps the form");
            self.cosets.entry(key).or_default().push(map.inverse(run)?);
            self.index += 1;
            if self.index > MOST_COSETS {
                return Ok(None);
            }
            for generator in generators {
                waiting.push(map.mul(generator, run)?);
            }
        }
        Ok(Some(self))
    }

    /// The key of a map, if it keeps the form up to a scalar.
    fn key(&self, map: &Semilinear, run: &mut Run) -> Result<Option<Key>> {
        let Some(multiplier) = omega::multiplier(self.form.as_ref(), map, run)? else { return Ok(None) };
        Ok(Some(match self.is_projective {
            true => (map.frobenius, 1, 1),
            false => (map.frobenius, map.matrix.determinant(run)?, multiplier),
        }))
    }

    pub fn kind(&self) -> Classical {
        self.kind
    }

    pub fn order(&self) -> Natural {
        let classical = if self.is_projective { self.kind.projective_order() } else { self.kind.order() };
        &classical * &Natural::new(self.index as u32)
    }

    /// The powers of the Frobenius automorphism that occur in the group.
    pub fn automorphisms(&self) -> impl Iterator<Item = usize> {
        (0..self.field_degree).step_by(self.least_frobenius)
    }

    /// Whether the group has every invertible map with those automorphisms.
    pub fn has_every_matrix(&self) -> bool {
        let linear = if self.is_projective { self.kind.center_order() } else { self.kind.q - 1 };
        self.form.is_none() && self.index == linear as usize * self.automorphisms().count()
    }

    /// Whether the vector is singular and not 0, and there are so many like it: points, or else vectors.
    pub fn has_points(&self, vector: &Vector, count: usize) -> bool {
        let multiples = if self.is_projective { 1 } else { vector.field().order() as usize - 1 };
        !vector.is_zero()
            && self.form.as_ref().is_none_or(|form| form.value(vector) == 0)
            && self.kind.points().and_then(|points| points.checked_mul(multiples)) == Some(count)
    }

    /// Whether a map over the same field, and of the same dimension, is in the group.
    pub fn contains(&self, map: &Semilinear, run: &mut Run) -> Result<bool> {
        let key = if self.is_projective { Some((map.frobenius, 1, 1)) } else { self.key(map, run)? };
        for inverse in key.and_then(|key| self.cosets.get(&key)).into_iter().flatten() {
            let matrix = &if inverse.is_identity() { map.clone() } else { map.mul(inverse, run)? }.matrix;
            if omega::is_classical(self.kind, self.form.as_ref(), matrix, self.is_projective, run)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Whether the group is quasisimple, or SL(2,q), and not too large for [`Classical::order`].
fn is_covered(kind: Classical) -> bool {
    let is_small = match (kind.family, kind.dimension, kind.q) {
        (Family::Symplectic, 4, 2) | (Family::Unitary, 3, 2) => true,
        _ => kind.is_orthogonal() && kind.dimension < 5,
    };
    !is_small && kind.points().is_some_and(|points| u32::try_from(points).is_ok())
}
