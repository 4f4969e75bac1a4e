//! Normalisers, and conjugacy of subgroups [Seress, 9.3].

use super::apart;
use super::cycles::Cycles;
use super::cyclic::Cyclic;
use super::stabilizer::{set_stabilizer, transporter};
use crate::group::{Group, with_allowed_sign};
use crate::perm::Perm;
use crate::polycyclic::nilpotent;
use crate::runtime::{Result, Run};
use crate::search::{self, Conjugate, Figure};

/// The elements of `group` that normalise `other`, which need not lie in it.
pub fn normalizer(group: &Group, other: &Group, run: &mut Run) -> Result<Group> {
    if let Some(found) = apart::normalizer(group, other, &normalizer, run)? {
        return Ok(found);
    }
    if let Some(found) = nilpotent::normalizer(group, other, run)? {
        return Ok(found);
    }
    // A group with one generator needs no chain, which could be very long.
    if let [generator] = other.generators() {
        return Cyclic::of(generator, run)?.normalizer(group, run);
    }
    if let Some(giant) = other.giant(run)? {
        return set_stabilizer(group, giant.points(), run);
    }
    if group.giant(run)?.is_none() && other.is_normalized_by(group.generators(), run)? {
        return Ok(group.clone());
    }
    if let Some(cyclic) = Cyclic::of_group(other, run)? {
        return cyclic.normalizer(group, run);
    }
    let known = group.has_all(other.generators(), run)?.then_some(other);
    search::stabilizer(group, &Conjugate(other.reduced_chain(run)?), known, run)
}

/// An element of `group` that conjugates `h` to `k`, which need not lie in it.
pub fn subgroup_conjugator(group: &Group, h: &Group, k: &Group, run: &mut Run) -> Result<Option<Perm>> {
    if h.proven_order(run)? != k.proven_order(run)? {
        return Ok(None);
    }
    if let Some(found) = apart::subgroup_conjugator(group, h, k, &subgroup_conjugator, run)? {
        return Ok(found);
    }
    match (h.giant(run)?, k.giant(run)?) {
        (Some(h), Some(k)) => {
            let [from, to] = [h, k].map(|giant| Figure::of_set(group.degree(), giant.points()));
            return transporter(group, &from, &to, run);
        }
        (None, None) => {}
        _ => return Ok(None),
    }
    // In a symmetric group, an element is conjugate to every generator of its cyclic group.
    if let Some(giant) = group.giant(run)?
        && let (Some(from), Some(to)) = (Cyclic::of_group(h, run)?, Cyclic::of_group(k, run)?)
        && from.lies_on(giant)
    {
        if !to.lies_on(giant) {
            return Ok(None);
        }
        let (source, target) =
            (Cycles::new(&from.generator, giant, run)?, Cycles::new(&to.generator, giant, run)?);
        let Some(g) = source.lay_on(&target) else { return Ok(None) };
        return with_allowed_sign(giant, g, run, |run| from.symmetric_normalizer(giant, run));
    }
    search::transporter(group, &Conjugate(h.reduced_chain(run)?), &Conjugate(k.chain(run)?), run)
}
