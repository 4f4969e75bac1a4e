//! The memory of a group, for a host whose garbage collector cannot see it.
//!
//! The allocator already counts what a call holds. So an entry of the cache is measured as it is made,
//! whatever its type.

use super::listing::{Compact, Listing};
use super::split::FinestFactors;
use super::{Group, Inner};
use crate::order::{Analysis, Shape};
use crate::perm::{Perm, PermTable, Sparse};
use crate::runtime::{Buf, Result, get_or_make, retaining};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

/// The bytes in a group's cache.
#[derive(Default)]
pub(super) struct Held {
    /// The bytes of the entries that the group has made itself.
    made: AtomicUsize,
    /// Whether the group was given its analysis, which was then not measured.
    has_given_analysis: AtomicBool,
    /// The bytes of that analysis, once someone has asked.
    given: OnceLock<usize>,
}

impl Held {
    pub fn note_given_analysis(&self) {
        self.has_given_analysis.store(true, Relaxed);
    }
}

/// About the bytes of the chains, layers and coordinates in an analysis.
fn bytes_of_chains(analysis: &Analysis) -> usize {
    match &analysis.shape {
        Shape::Chain(chain) => chain.bytes(),
        Shape::Layers(layers) => layers.bytes(),
        Shape::Geometry(geometry) => geometry.bytes(),
        Shape::Product(factors) => factors.iter().map(|factor| bytes_of_chains(&factor.analysis)).sum(),
        _ => 0,
    }
}

/// The bytes of the terms of a series, of which neighbours may share their list of generators.
pub fn bytes_of_series(terms: &[Group]) -> usize {
    let sharing = terms.windows(2).filter(|pair| {
        pair[0].dense_list().zip(pair[1].dense_list()).is_some_and(|(a, b)| Arc::ptr_eq(a, b))
    });
    let repeated: usize = sharing.map(|pair| pair[1].bytes_of_list()).sum();
    terms.iter().map(Group::bytes).sum::<usize>() - repeated
}

impl Group {
    /// An estimate of the bytes that the group holds, with all that it has cached so far. Memory that
    /// several groups share may count for each. This computes nothing.
    pub fn bytes(&self) -> usize {
        let Inner { cache, narrow, .. } = &*self.0;
        let given = cache.analysis.get().filter(|_| cache.held.has_given_analysis.load(Relaxed));
        let given = given.map_or(0, |analysis| *cache.held.given.get_or_init(|| bytes_of_chains(analysis)));
        // The direct factors are groups, whose own caches grow after they were measured.
        let finest = self.already_cached::<FinestFactors>().and_then(|factors| factors.0.clone());
        let (own, read) = match self.compact() {
            Some(Compact::Product(factors)) => (&factors[..], None),
            _ => (&[][..], self.held_factors()),
        };
        let factors = read.iter().chain(&finest).flat_map(|factors| factors.iter());
        // Equal factors are one group, whose bytes are divided among those that hold it.
        let share = |group: &Group, bytes: usize| bytes / Arc::strong_count(&group.0);
        let parts = factors.map(|factor| share(factor.group(), factor.group().bytes_made()));
        let made = parts.sum::<usize>() + narrow.as_ref().map_or(0, Group::bytes_made) + self.bytes_made();
        let compact: usize = match self.compact() {
            Some(Compact::Sparse(list)) => list.iter().map(Sparse::bytes).sum(),
            _ => own
                .iter()
                .map(|f| size_of_val(f) + f.points.bytes() + share(f.group(), f.group().bytes()))
                .sum(),
        };
        size_of::<Inner>() + self.bytes_of_list() + compact + given + made
    }

    fn bytes_made(&self) -> usize {
        self.0.cache.held.made.load(Relaxed)
    }

    /// The list that holds the generators with an entry for each point, if there is one.
    fn dense_list(&self) -> Option<&Arc<Buf<Perm>>> {
        match &self.0.listing {
            Listing::Dense { list, .. } => Some(list),
            Listing::Compact { dense, .. } => dense.get(),
        }
    }

    fn bytes_of_list(&self) -> usize {
        self.dense_list().map_or(0, |list| list.len() * PermTable::row_bytes(self.degree()))
    }

    /// Makes something that the cache will keep, and counts its bytes.
    pub(super) fn keeping<T>(&self, make: impl FnOnce() -> Result<T>) -> Result<T> {
        let made = &self.0.cache.held.made;
        let before = made.load(Relaxed);
        let (value, bytes) = retaining(make);
        // Other entries that `make` added are among these bytes, so a sum would count them twice.
        value.inspect(|_| _ = made.fetch_max(before + bytes, Relaxed))
    }

    /// The value in a cell of the cache, which `make` gives the first time.
    pub(super) fn remember<'a, T>(
        &self,
        cell: &'a OnceLock<T>,
        make: impl FnOnce() -> Result<T>,
    ) -> Result<&'a T> {
        get_or_make(cell, || self.keeping(make))
    }
}
