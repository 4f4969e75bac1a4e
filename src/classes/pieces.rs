//! Direct factors that the generators show, and a table of lists of points.

use crate::build;
use crate::chain::Chain;
use crate::context::Run;
use crate::domain::{NONE, Subdomain, UnionFind};
use crate::error::Result;
use crate::memory::Buf;
use std::hash::{DefaultHasher, Hash, Hasher};

/// A set of points, and the direct factor of the group on it.
pub struct Factor {
    pub domain: Subdomain,
    pub groups: [Chain; 1],
}

/// The factors on disjoint supports of the generators, if there are several.
pub fn direct_factors(group: &Chain, run: &mut Run) -> Result<Option<Buf<Factor>>> {
    let mut supports = UnionFind::new(group.degree());
    for generator in group.generators() {
        run.poll()?;
        generator.support().reduce(|x, y| supports.union(x, y).map_or(x, |roots| roots.0));
    }
    let supports = supports.partition(run)?;
    let parts: Buf<&[u32]> = supports.cells().filter(|part| part.len() > 1).collect();
    if parts.len() < 2 {
        return Ok(None);
    }
    let factor = |part: &[u32]| {
        let domain = Subdomain::new(group.degree(), part);
        Ok(Factor {
            groups: [build::chain(part.len(), &domain.restrict_all(group.generators()), run)?],
            domain,
        })
    };
    parts.into_iter().map(factor).collect::<Result<_>>().map(Some)
}

/// Lists of one length, numbered in the order they are first seen.
pub struct Numbering {
    width: usize,
    lists: Buf<u32>,
    /// For each hash value its latest list, and for each list the one before with that value.
    latest: Buf<u32>,
    earlier: Buf<u32>,
}

impl Numbering {
    pub fn new(width: usize, capacity: usize) -> Numbering {
        Numbering { width, lists: Buf::new(), latest: Buf::filled(capacity, NONE), earlier: Buf::new() }
    }

    pub fn len(&self) -> usize {
        self.earlier.len()
    }

    pub fn list(&self, number: usize) -> &[u32] {
        &self.lists[number * self.width..][..self.width]
    }

    pub fn insert(&mut self, list: &[u32]) {
        let mut hasher = DefaultHasher::new();
        list.hash(&mut hasher);
        let slot = hasher.finish() as usize % self.latest.len();
        let mut number = self.latest[slot];
        while number != NONE && self.list(number as usize) != list {
            number = self.earlier[number as usize];
        }
        if number == NONE {
            self.earlier.push(std::mem::replace(&mut self.latest[slot], self.earlier.len() as u32));
            self.lists.extend_from_slice(list);
        }
    }
}
