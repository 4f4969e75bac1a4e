//! Partition backtrack, one file a refiner [Seress, Chapter 9].
//!
//! The functions here take and give chains of one degree. Those of [`problems`] also take giants,
//! which have no chain, and leave the chain of the result to be built when it is needed.

mod cells;
mod engine;
mod factors;
mod groups;
pub mod problems;
mod refiners;
mod wreath;

#[cfg(test)]
mod tests;

pub use groups::{Ambient, Found, Symmetric};

use crate::chain::Chain;
use crate::context::Run;
use crate::error::Result;
use crate::perm::Perm;
use problems::{Elements, Figure};

/// The elements of the group that map the set to itself.
pub fn set_stabilizer(group: &Chain, set: &[u32], run: &mut Run) -> Result<Chain> {
    Figure::of_set(group.degree(), set).stabilizer(&group.into(), run)?.into_chain(run)
}

/// An element of the group that maps one set to the other.
pub fn set_transporter(group: &Chain, from: &[u32], to: &[u32], run: &mut Run) -> Result<Option<Perm>> {
    let [from, to] = [from, to].map(|set| Figure::of_set(group.degree(), set));
    from.transporter(&group.into(), &to, run)
}

/// The elements of the group that commute with all of `elements`, which need not lie in it.
pub fn centralizer(group: &Chain, elements: &[Perm], run: &mut Run) -> Result<Chain> {
    Elements::new(group.degree(), elements).centralizer(&group.into(), run)?.into_chain(run)
}

/// Some `x` in the group with `a^x = b`. `known` is a subgroup of the centraliser of `b` in it.
pub fn conjugating_element(
    group: &Chain,
    a: &Perm,
    b: &Perm,
    known: Option<&Chain>,
    run: &mut Run,
) -> Result<Option<Perm>> {
    Elements::one(a.clone()).conjugator(&group.into(), &Elements::one(b.clone()), known, run)
}

pub fn intersection(g: &Chain, h: &Chain, run: &mut Run) -> Result<Chain> {
    problems::intersection(&g.into(), &h.into(), run)?.into_chain(run)
}

/// The elements of the group that normalise `h`, which need not lie in it.
pub fn normalizer(group: &Chain, h: &Chain, run: &mut Run) -> Result<Chain> {
    problems::normalizer(&group.into(), &h.into(), run)?.into_chain(run)
}

/// Some `x` in the group with `h^x = k`.
pub fn subgroup_conjugator(group: &Chain, h: &Chain, k: &Chain, run: &mut Run) -> Result<Option<Perm>> {
    problems::subgroup_conjugator(&group.into(), &h.into(), &k.into(), run)
}

/// The intersection of the conjugates of `h` under the group.
pub fn core(group: &Chain, h: &Chain, run: &mut Run) -> Result<Chain> {
    problems::core(group.generators(), h, run)
}
