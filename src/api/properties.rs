//! Tests for abelian, perfect, regular and subnormal groups, and the abelian invariants.

use crate::group::Group;
use crate::normal;
use crate::runtime::{Context, Result};

impl Group {
    /// Whether all elements commute.
    pub fn is_abelian(&self, context: &Context) -> Result<bool> {
        context.run(|run| normal::is_abelian(self, run))
    }

    /// Whether the group is a direct product of cyclic groups of one prime order, or trivial.
    pub fn is_elementary_abelian(&self, context: &Context) -> Result<bool> {
        context.run(|run| normal::is_elementary_abelian(self, run))
    }

    /// Whether one element generates the group.
    pub fn is_cyclic(&self, context: &Context) -> Result<bool> {
        context.run(|run| normal::is_cyclic(self, run))
    }

    /// Whether the group is its own derived subgroup.
    pub fn is_perfect(&self, context: &Context) -> Result<bool> {
        context.run(|run| Ok(normal::abelian_invariants(self, run)?.is_empty()))
    }

    /// Whether only the identity fixes a point of `0..degree`.
    pub fn is_semiregular(&self, context: &Context) -> Result<bool> {
        context.run(|run| Ok(self.regular_orbits(run)?.is_some()))
    }

    /// Whether the group is transitive, and only the identity fixes a point.
    pub fn is_regular(&self, context: &Context) -> Result<bool> {
        context.run(|run| Ok(self.regular_orbits(run)? == Some(1)))
    }

    /// Whether a series of subgroups, each normal in the next, leads from this group up to `other`.
    pub fn is_subnormal_in(&self, context: &Context, other: &Group) -> Result<bool> {
        context.run(|run| {
            Ok(other.includes(self, run)?
                && normal::is_subnormal(other, &other.require_subgroup("group", self, run)?, run)?)
        })
    }

    /// The orders of the cyclic factors of the quotient by the derived subgroup: powers of primes,
    /// ascending.
    pub fn abelian_invariants(&self, context: &Context) -> Result<Vec<u32>> {
        context.run(|run| Ok(normal::abelian_invariants(self, run)?.into_vec()))
    }
}
