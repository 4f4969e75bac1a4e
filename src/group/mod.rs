//! The group, with what it remembers, and its homomorphisms.
//!
//! Every algorithm from here on takes and gives groups, and so can ask any of them for its order, its
//! chain or its direct factors, and have what is already known. Groups that are given to one function
//! have one degree.

mod bytes;
mod cache;
mod create;
mod elements;
mod factors;
mod generators;
mod hom;
mod joint;
mod layers;
mod listing;
mod membership;
mod orbits;
mod order;
mod product;
mod properties;
mod series;
mod sign;
mod split;
#[cfg(test)]
mod tests;
mod vouched;

pub use bytes::bytes_of_series;
pub use elements::Ranking;
pub use factors::Factors;
pub use hom::{
    Action, Hom, Homomorphism, canonical_representative, checked_degree, on_cosets, side_by_side,
    smaller_degree, window,
};
pub use joint::{glued_factors, joint_factors};
pub use order::{ProofByRecognition, index};
pub use product::{DirectFactor, product_element};
pub use series::SeriesFactor;
pub use sign::{sign, with_allowed_sign};
pub use split::common_factors;

use crate::perm::Perm;
use crate::runtime::{Charge, Tuning};
use std::sync::Arc;

/// A permutation group on the points `0..degree`.
///
/// A group is immutable, cheap to clone, and may be used from many threads at once. It remembers
/// what it has computed, which changes the speed of later answers and never their truth. Groups and
/// permutations of different degrees combine as if the smaller fixed the extra points.
#[derive(Clone)]
pub struct Group(Arc<Inner>);

struct Inner {
    degree: usize,
    listing: listing::Listing,
    /// The same group on fewer points, if this one was made from it. It does the computing.
    narrow: Option<Group>,
    cache: cache::Cache,
    _charge: Charge,
}

impl Group {
    /// The number of points, fixed ones included.
    pub fn degree(&self) -> usize {
        self.0.degree
    }

    /// The generators as they were given, identities and repeats included.
    ///
    /// A group may hold only the points that its generators move. It then writes them out at the first
    /// call and keeps them, and unwinds if there is no memory for that; see
    /// [`sparse_generators`](Self::sparse_generators).
    #[inline]
    pub fn generators(&self) -> &[Perm] {
        match &self.0.listing {
            listing::Listing::Dense { list, first } => &list[*first..],
            listing::Listing::Compact { compact, dense } => self.written_out(compact, dense),
        }
    }
}

impl std::fmt::Debug for Group {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let mut fields = f.debug_struct("Group");
        fields.field("degree", &self.degree());
        if self.is_compact() && self.degree() >= Tuning::SHIPPED.least_degree_to_divide {
            fields.field("generators", &&self.supports()[..]).finish()
        } else {
            fields.field("generators", &self.generators()).finish()
        }
    }
}
