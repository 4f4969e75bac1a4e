//! Constructive recognition of PSL(d,q) in any action.
//!
//! Matrices act on row vectors. `x_ij(t)` is the identity matrix with `t` in row `i` and column
//! `j`. The standard generators are, for each `i` below `d - 1`, `x_(i,i+1)(b)` for each `b` in the
//! basis `1, p, p^2, ...` of the field as [`Field`] numbers it, and then each `x_(i+1,i)(b)`.

mod geometry;
mod matrices;
mod relators;

pub use relators::relators;

use super::points::guess_action;
use crate::algebra::{Field, Matrix, gcd};
use crate::chain::Chain;
use crate::families::classical::{Classical, Family};
use crate::families::{ProjectiveSpace, projective_points};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, fail};

/// The tries at standard generators in one action on cosets. Finding the action costs far more than a
/// try, so any value of this size would do.
const TRIES_PER_ACTION: usize = 64;

/// The group PSL(d,q).
pub struct Linear {
    dimension: usize,
    degree: usize,
    field: Field,
    space: ProjectiveSpace,
}

impl Linear {
    pub fn new(dimension: usize, q: u32, run: &mut Run) -> Result<Self> {
        let Some(degree) = projective_points(dimension, q) else {
            fail!(Limit, "the projective space of L{dimension}({q}) has too many points");
        };
        let field = Field::of_order(q)?;
        Ok(Linear { dimension, degree, field, space: ProjectiveSpace::new(field, dimension, run)? })
    }

    pub fn kind(&self) -> Classical {
        Classical { family: Family::Linear, dimension: self.dimension, q: self.field.order() }
    }

    /// The number of projective points.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The number of scalar matrices in SL(d,q).
    fn center_order(&self) -> u32 {
        gcd(self.dimension as u64, u64::from(self.field.order() - 1)) as u32
    }

    /// The standard generators, on the projective points.
    pub fn generators(&self, run: &mut Run) -> Result<Buf<Perm>> {
        let mut generators = Buf::new();
        for (i, j) in (1..self.dimension).flat_map(|i| [(i - 1, i), (i, i - 1)]) {
            for b in self.field.basis() {
                let transvection = Matrix::identity(self.field, self.dimension).with_entry(i, j, b);
                generators.push(self.space.permutation(&transvection, run)?);
            }
        }
        Ok(generators)
    }

    /// One try at standard generators in a group isomorphic to this. They are still to be checked.
    pub fn guess_generators(&self, group: &Chain, run: &mut Run) -> Result<Option<Buf<Perm>>> {
        // The only subgroups of this index are the stabilisers of points and of hyperplanes, and
        // the action on hyperplanes is that on the points of the dual space.
        if group.degree() == self.degree {
            return self.guess_on_points(group, run);
        }
        let Some(action) = guess_action(self.kind(), group, run)? else { return Ok(None) };
        for _ in 0..TRIES_PER_ACTION {
            if let Some(generators) = self.guess_on_points(action.image(run)?, run)? {
                return generators.iter().map(|generator| action.preimage_of(generator, run)).collect();
            }
        }
        Ok(None)
    }
}
