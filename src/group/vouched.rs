//! Orders that a caller vouches for.

use super::Group;
use super::cache::lock;
use crate::algebra::Natural;
use crate::blackbox::Mixer;
use crate::chain::Chain;
use crate::giant::Giant;
use crate::order::{self, Analysis};
use crate::perm::Perm;
use crate::runtime::{Error, Method, Result, Run};

/// Random elements that are sifted to check an order. At most half of the group sifts through an
/// incomplete chain with closed orbits, but the elements are not proven uniform.
const CHECKS: usize = 40;

/// Beyond this many images of the generators, a chain of the whole group takes longer than the proofs for
/// its direct factors, so those check the order. It is an estimate.
const MOST_IMAGES: usize = 1 << 24;

/// An order for a message: factored, unless that is too long to read.
fn brief(order: &Natural) -> String {
    if order.factors().len() <= 20 { format!("{order:?}") } else { format!("about 2^{:.1}", order.log2()) }
}

/// The refusal of a claim. An order that was found below it is exact, and one above it a lower bound.
fn refuted(claim: &Natural, found: &Natural) -> Error {
    let side = if found < claim { "only" } else { "at least" };
    Error::InvalidArgument(format!(
        "order: the group has {side} {} elements, not {}",
        brief(found),
        brief(claim)
    ))
}

/// A chain whose order is the claim, unless the claim is too large or a check finds it too small.
/// The checks sift on all points, since what the chain lacks may move only a few.
fn checked_chain(degree: usize, generators: &[Perm], claim: &Natural, run: &mut Run) -> Result<Chain> {
    let mut chain = Chain::up_to_order(degree, generators, &[], claim, run)?;
    let (mut mixer, mut given) = (Mixer::new(degree, generators, run)?, generators.iter());
    let mut grew = chain.order() != *claim || chain.close(run)?;
    let (mut done, total) = (0, generators.len() + CHECKS);
    while !grew && done < total {
        run.report("checking the order", done, total)?;
        let element = given.next().map_or_else(|| mixer.next(run), Ok)?;
        grew = chain.absorb(element.clone(), run)?;
        done += 1;
    }
    Ok(chain)
}

impl Group {
    /// The same group with an order that a caller claims, unless that is refuted.
    pub(crate) fn vouched_for(&self, order: &Natural, run: &mut Run) -> Result<Group> {
        let (degree, cache) = (self.degree(), &self.0.cache);
        let proven = cache.order.get().filter(|_| !cache.vouched).map(|(proven, _)| proven);
        // Even an analysis without proof is made of elements of the group, so it is a lower bound.
        let likely = lock(&cache.likely).clone().map(|(likely, _)| likely);
        let at_least = likely.iter().chain(cache.analysis.get()).map(|analysis| &analysis.order).max();
        if let Some(known) =
            proven.filter(|&known| known != order).or(at_least.filter(|&known| known > order))
        {
            return Err(refuted(order, known));
        }
        if self.count_generators().saturating_mul(degree) > MOST_IMAGES && self.falls_apart(run)? {
            let (vouched, found) = (proven.is_none(), self.analysis(run)?);
            if found.order != *order {
                return Err(refuted(order, &found.order));
            }
            let same = Group::listed(degree, self.0.listing.clone(), vouched);
            return Ok(same.knowing_order(order.clone()).knowing(found.clone()));
        }
        let generators = self.generators();
        let (found, vouched) =
            if Giant::from_order(degree, generators, order).is_some_and(|giant| giant.is_large()) {
                (order::analyze(degree, generators, run)?, false)
            } else if proven.is_some() {
                (order::with_order(degree, generators, order, run)?, false)
            } else if let Some(found) = order::instead_of_chain(degree, generators, order, run)? {
                (Analysis { method: Method::KnownOrder, ..found }, true)
            } else {
                (Analysis::of_chain(checked_chain(degree, generators, order, run)?, Method::KnownOrder), true)
            };
        if found.order != *order {
            return Err(refuted(order, &found.order));
        }
        Ok(Group::listed(degree, self.0.listing.clone(), vouched).knowing(found))
    }

    /// Whether the order rests on one given to [`with_order`](Self::with_order), for this group or
    /// for one that it was computed from. That never changes; for a proof, make a new group of the
    /// generators. This computes nothing.
    pub fn has_vouched_order(&self) -> bool {
        self.0.cache.vouched
    }
}
