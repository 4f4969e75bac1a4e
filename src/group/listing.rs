//! The ways in which a group holds its generators, and what can be read from any of them at the cost of
//! the supports.

use super::{DirectFactor, Group};
use crate::domain::moved_points;
use crate::perm::{Perm, PermTable, Sparse};
use crate::runtime::{Buf, Pace, spend};
use std::sync::{Arc, OnceLock};

#[derive(Clone)]
pub(super) enum Listing {
    /// The generators are those from `first` on; the terms of a series share one list.
    Dense { list: Arc<Buf<Perm>>, first: usize },
    /// The generators are written out in `dense` only if something asks for them.
    Compact { compact: Compact, dense: OnceLock<Arc<Buf<Perm>>> },
}

#[derive(Clone)]
pub(super) enum Compact {
    Sparse(Arc<Buf<Sparse>>),
    /// The generators are those of each factor in turn. No factor is itself held as a product, and none
    /// has all the points.
    Product(Arc<Buf<DirectFactor>>),
}

impl From<Compact> for Listing {
    fn from(compact: Compact) -> Listing {
        Listing::Compact { compact, dense: OnceLock::new() }
    }
}

impl Group {
    pub(super) fn compact(&self) -> Option<&Compact> {
        match &self.0.listing {
            Listing::Dense { .. } => None,
            Listing::Compact { compact, .. } => Some(compact),
        }
    }

    /// Whether the group holds its generators by their supports, so that [`generators`](Self::generators)
    /// may cost far more than it does.
    pub(crate) fn is_compact(&self) -> bool {
        self.compact().is_some()
    }

    /// Fails now if this many permutations of the degree cannot be held. A system that overcommits refuses
    /// one request for too much, but grants it piece by piece and then kills the process.
    pub(crate) fn make_room_for(&self, count: usize) {
        std::hint::black_box(Buf::<u8>::with_capacity(
            count.saturating_mul(PermTable::row_bytes(self.degree())),
        ));
    }

    /// The generators of a compact group, with an entry for each point.
    pub(super) fn written_out<'a>(
        &self,
        compact: &Compact,
        dense: &'a OnceLock<Arc<Buf<Perm>>>,
    ) -> &'a Arc<Buf<Perm>> {
        if let Some(list) = dense.get() {
            return list;
        }
        self.make_room_for(self.count_generators());
        let list = match compact {
            Compact::Sparse(list) => list.iter().map(|g| g.to_perm(self.degree())).collect(),
            Compact::Product(factors) => {
                factors.iter().flat_map(|f| f.group().generators().iter().map(|g| f.points.lift(g))).collect()
            }
        };
        dense.get_or_init(|| Arc::new(list))
    }

    /// The list of [`generators`](Self::generators), without a copy if it can be shared.
    pub(super) fn shared_generators(&self) -> Arc<Buf<Perm>> {
        match &self.0.listing {
            Listing::Dense { list, first: 0 } => list.clone(),
            Listing::Dense { .. } => Arc::new(self.generators().into()),
            Listing::Compact { compact, dense } => self.written_out(compact, dense).clone(),
        }
    }

    /// The length of [`generators`](Self::generators).
    pub(crate) fn count_generators(&self) -> usize {
        match self.compact() {
            None => self.generators().len(),
            Some(Compact::Sparse(list)) => list.len(),
            Some(Compact::Product(factors)) => factors.iter().map(|f| f.group().count_generators()).sum(),
        }
    }

    /// The [`generators`](Self::generators), each by its support.
    pub(crate) fn supports(&self) -> Arc<Buf<Sparse>> {
        match self.compact() {
            None => Arc::new(self.generators().iter().map(Sparse::of).collect()),
            Some(Compact::Sparse(list)) => list.clone(),
            Some(Compact::Product(factors)) => {
                let mut all = Buf::new();
                for factor in factors.iter().paced() {
                    all.extend(factor.group().supports().iter().map(|g| factor.points.lift_sparse(g)));
                }
                Arc::new(all)
            }
        }
    }

    /// The points that the group moves, ascending.
    pub(crate) fn moved_points(&self) -> Buf<u32> {
        if !self.is_compact() {
            return moved_points(self.degree(), self.generators());
        }
        let mut points: Buf<u32> = self.supports().iter().flat_map(Sparse::support).collect();
        points.sort_and_dedup();
        points
    }

    /// Whether no generator moves a point.
    pub(crate) fn moves_nothing(&self) -> bool {
        spend(1);
        match self.compact() {
            None => self.generators().iter().all(Perm::is_identity),
            Some(Compact::Sparse(list)) => list.iter().all(Sparse::is_identity),
            Some(Compact::Product(factors)) => factors.iter().all(|factor| factor.group().moves_nothing()),
        }
    }
}
