//! Chooses the proof for a chain that random elements no longer enlarge, cheapest first.

use super::bound::upper_bound;
use crate::chain::{Chain, Seeding, Verifier};
use crate::context::{Method, Run};
use crate::error::Result;
use crate::perm::Perm;
use crate::solvable::sims;

/// Random elements that must sift in a row before a proof is tried.
pub const PATIENCE: usize = 5;

/// The chain that random elements give: likely complete, and with closed orbits.
pub fn random_chain(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let mut chain = Chain::trivial(degree);
    chain.saturate_from(generators, None, PATIENCE, run)?;
    Ok(chain)
}

/// Whether the chain reaches the upper bound, with a few more random elements if need be.
pub fn reaches_bound(chain: &mut Chain, generators: &[Perm], patience: usize, run: &mut Run) -> Result<bool> {
    match upper_bound(chain.degree(), generators, chain.log2_order(), run)? {
        Some(bound) => {
            Ok(chain.order() == bound || chain.saturate_from(generators, Some(&bound), patience, run)?)
        }
        None => Ok(false),
    }
}

/// A complete chain of the group, from one with closed orbits through which the generators sift.
/// `known_base` is a base of an overgroup.
pub fn prove(
    mut chain: Chain,
    generators: &[Perm],
    known_base: Option<&[u32]>,
    run: &mut Run,
) -> Result<(Chain, Method)> {
    let (degree, depth) = (chain.degree(), chain.levels().len());
    let orbit_points: usize = chain.levels().iter().map(|level| level.len()).sum();
    let long_base = depth >= 8 && 4 * depth * depth >= degree;
    let method = if long_base && reaches_bound(&mut chain, generators, 16, run)? {
        Method::UpperBound
    } else if long_base && let Some(solvable) = sims(degree, generators, run)? {
        chain = solvable.chain;
        Method::Solvable
    } else if orbit_points <= depth * (2 * depth + 40) {
        // Verify changes the base at every level, which costs more than short orbits do.
        chain = Chain::schreier_sims(degree, generators, &[], Seeding::Random, known_base, run)?;
        if known_base.is_some() { Method::InheritedBase } else { Method::SchreierSims }
    } else {
        Verifier { known_base, shortcut: Some(&if_solvable) }.complete(&mut chain, run)?;
        if depth == 1 { Method::Regular } else { Method::Verify }
    };
    chain.set_generators(generators.into());
    Ok((chain, method))
}

/// Where Verify would be slow, as under a Frobenius group, the level's group is often solvable.
fn if_solvable(group: &Chain, verify_cost: usize, run: &mut Run) -> Result<Option<bool>> {
    if verify_cost < 100 * group.degree() + 20_000 {
        return Ok(None);
    }
    Ok(sims(group.degree(), group.generators(), run)?.map(|solvable| solvable.chain.order() == group.order()))
}
