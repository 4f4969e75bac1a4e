//! Membership, and the comparisons of groups that follow from it.

use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Context, Result};

impl Group {
    /// Whether the permutation is in the group.
    pub fn contains(&self, context: &Context, perm: &Perm) -> Result<bool> {
        context.run(|run| self.accepts(perm, run))
    }

    /// For each permutation, whether it is in the group. The work divides among threads.
    pub fn contains_each(&self, context: &Context, perms: &[Perm]) -> Result<Vec<bool>> {
        context.run(|run| Ok(self.accepts_each(perms, run)?.into_vec()))
    }

    /// Whether every element of this group is in `other`.
    pub fn is_subgroup_of(&self, context: &Context, other: &Group) -> Result<bool> {
        context.run(|run| other.includes(self, run))
    }

    /// Whether this group is a normal subgroup of `other`.
    pub fn is_normal_in(&self, context: &Context, other: &Group) -> Result<bool> {
        context.run(|run| Ok(other.includes(self, run)? && self.is_normalized_by_group(other, run)?))
    }

    /// Whether the two groups have the same elements.
    pub fn equals(&self, context: &Context, other: &Group) -> Result<bool> {
        context.run(|run| Ok(other.includes(self, run)? && self.includes(other, run)?))
    }
}
