//! A proper normal subgroup of a primitive group, or the proof that it is simple [Seress, 6.2.5].

use super::arithmetic::{affine_characteristic, may_be_two_sided, may_have_many_socle_factors};
use super::factor::{Factor, abelian_factors, giant_factors};
use super::powers::power_of_order;
use super::{SimpleGroup, twins};
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::giant::Giant;
use crate::order::closure::{closure_in, commutators, derived_chain, unproven_closure};
use crate::order::prove;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// Random elements that are tried for a translation before a normal closure is taken. A miss only costs
/// time, and the number is an estimate.
const TRANSLATION_TRIES: usize = 32;

/// A proper normal subgroup of a primitive group.
pub enum Cut {
    /// It comes with the factors above it.
    Below(Buf<Factor>, Chain),
    /// It is not trivial, and so is transitive.
    Transitive(Chain),
    /// There is one, but the random search has missed it.
    Missed,
}

/// A proper normal subgroup of a nonabelian primitive group.
pub fn cut(group: &Chain, run: &mut Run) -> Result<Cut> {
    let (degree, order) = (group.degree(), group.order());
    if let Some(index) = giant_index(degree, &order) {
        let points: Buf<u32> = (0..degree as u32).collect();
        return Ok(Cut::Below(giant_factors(degree, &points, index == 2), Chain::trivial(degree)));
    }
    let group = &group.reduced(run)?;
    let affine = affine_characteristic(degree, &order);
    if run.tuning.normal_subgroup_rounds > 0
        && let Some(translations) = find_translations(group, affine, TRANSLATION_TRIES, run)?
    {
        return Ok(Cut::Transitive(translations));
    }
    // A perfect group that is neither affine nor of compound socle is simple.
    let mut candidates = SimpleGroup::of_order(&order);
    candidates.retain(|simple| !simple.is_abelian());
    let compound = may_be_two_sided(degree, &order) || may_have_many_socle_factors(&order);
    let derived = if candidates.is_empty() && !compound && affine.is_none() {
        proper_derived_subgroup(group, run)?
    } else {
        derived_chain(group, run)?
    };
    if derived.order() != order {
        return Ok(Cut::Below(abelian_factors(&derived, group.generators(), run)?, derived.reduced(run)?));
    }
    if !candidates.is_empty() && !compound && (affine.is_none() || !has_perfect_stabilizer(group, run)?) {
        let simple = twins::choose(group, &candidates, run)?;
        let factor = Factor::primitive(simple, group);
        return Ok(Cut::Below(Buf::filled(1, factor), Chain::trivial(degree)));
    }
    match proper_normal_subgroup(group, affine, run)? {
        Some(normal) => Ok(Cut::Transitive(normal.reduced(run)?)),
        None => Ok(Cut::Missed),
    }
}

/// The index in the symmetric group, if the group is a giant that is not solvable.
fn giant_index(degree: usize, order: &Natural) -> Option<u64> {
    if degree < Giant::SIMPLE || order.log2() < degree as f64 {
        return None;
    }
    Natural::factorial(degree as u32).checked_div(order)?.to_u64().filter(|&index| index <= 2)
}

/// The derived subgroup of a group that is known not to be perfect. The order of a chain with closed
/// orbits divides that of its group, so one of prime index needs no further proof.
fn proper_derived_subgroup(group: &Chain, run: &mut Run) -> Result<Chain> {
    let (order, acting) = (group.order(), group.generators());
    let seeds = commutators(acting, acting, run)?;
    let (mut chain, generators) = unproven_closure(group.degree(), acting, &seeds, &order, run)?;
    chain.close(run)?;
    if order.checked_div(&chain.order()).is_some_and(|index| matches!(index.factors(), [(_, 1)])) {
        chain.set_generators(generators);
        return Ok(chain);
    }
    Ok(prove(chain, &generators, Some(&group.base()), run)?.0)
}

/// A perfect affine group has a perfect point stabiliser. By Guralnick's list of the simple groups
/// with a subgroup of index `p^d`, no such subgroup is perfect and of an order dividing |GL(d,p)|.
fn has_perfect_stabilizer(group: &Chain, run: &mut Run) -> Result<bool> {
    let stabilizer = group.point_stabilizer();
    Ok(derived_chain(&stabilizer, run)?.order() == stabilizer.order())
}

/// A proper nontrivial normal subgroup of a perfect primitive group that is not simple, if a few random
/// elements show one.
///
/// A random element often has a power of prime order in the kernel of the action on the socle's
/// factors, or, in an affine group, one whose linear part is in a proper normal subgroup. If the
/// point stabiliser is simple only translations will do, and in `q^2:SL(2,q)` one element in `q`
/// has a power that is one; so the cheap search for those takes ever more of the time.
pub(super) fn proper_normal_subgroup(
    group: &Chain,
    affine: Option<u32>,
    run: &mut Run,
) -> Result<Option<Chain>> {
    for round in 1..=run.tuning.normal_subgroup_rounds {
        let element = group.random_element(run)?;
        let period = element.period(run)?;
        if !period.is_one() {
            let (prime, _) = period.factors()[run.below(period.factors().len())];
            let normal = closure_in(group, &[power_of_order(&element, &period, prime, run)?], run)?;
            if normal.order() != group.order() {
                return Ok(Some(normal));
            }
        }
        if let Some(translations) = find_translations(group, affine, round * TRANSLATION_TRIES, run)? {
            return Ok(Some(translations));
        }
    }
    Ok(None)
}

/// The regular abelian normal subgroup of an affine group in this characteristic, if one of this many
/// random elements has a nontrivial power in it.
fn find_translations(
    group: &Chain,
    prime: Option<u32>,
    tries: usize,
    run: &mut Run,
) -> Result<Option<Chain>> {
    let Some(prime) = prime else { return Ok(None) };
    for _ in 0..tries {
        let element = group.random_element(run)?;
        // A translation fixes no point, so the prime divides the length of every cycle.
        if element.cycle_counts(run)?.iter().all(|&(length, _)| length % prime == 0) {
            let power = power_of_order(&element, &element.period(run)?, prime, run)?;
            if let Some(translations) = abelian_closure(group, power, run)? {
                return Ok(Some(translations));
            }
        }
    }
    Ok(None)
}

/// The normal closure of an element, if that is abelian.
pub(super) fn abelian_closure(group: &Chain, element: Perm, run: &mut Run) -> Result<Option<Chain>> {
    let (mut closure, mut basis) = (Chain::trivial(group.degree()), Buf::<Perm>::new());
    let mut waiting = Buf::filled(1, element);
    while let Some(next) = waiting.pop() {
        if !basis.iter().all(|known| known.commutes_with(&next)) {
            return Ok(None);
        }
        if !closure.extend_normalizing(&next, run)?.is_one() {
            waiting.extend(group.generators().iter().map(|g| next.conjugate(g)));
            basis.push(next);
        }
    }
    closure.set_generators(basis);
    Ok(Some(closure))
}
