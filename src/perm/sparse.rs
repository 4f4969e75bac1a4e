//! Permutations that are stored by the points they move, and so cost their support and not the degree.

use super::Perm;
use crate::runtime::{Buf, Pace, spend};

/// The points that a permutation moves, each with its image, in no fixed order.
#[derive(Clone, Debug, Default)]
pub struct Sparse {
    pairs: Buf<(u32, u32)>,
}

impl Sparse {
    /// The permutation with these pairs of a point and its image, which must be a bijection of some points.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (u32, u32)>) -> Sparse {
        Sparse { pairs: pairs.into_iter().paced().filter(|(x, image)| x != image).collect() }
    }

    pub fn of(perm: &Perm) -> Sparse {
        Sparse::from_pairs((0..).zip(perm.images()))
    }

    pub fn pairs(&self) -> &[(u32, u32)] {
        spend(self.pairs.len());
        &self.pairs
    }

    /// The same permutation with an entry for each point. The degree must be above those that it moves.
    pub fn to_perm(&self, degree: usize) -> Perm {
        Perm::from_pairs(degree, self.pairs().iter().copied())
    }
}
