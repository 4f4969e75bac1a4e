//! Chooses the proof for a chain that random elements no longer enlarge, cheapest first.

use super::Analysis;
use super::block_action::{LEAST_GAIN, order_on_blocks};
use super::bound::upper_bound;
use super::constructions::complete_probably;
use super::coordinates::by_coordinates_if_likely;
use crate::chain::{Chain, Seeding, Verifier, is_regular_if_quick, solvable_chain};
use crate::geometry::Geometry;
use crate::giant::{Giant, has_odd};
use crate::perm::Perm;
use crate::runtime::{Method, Result, Run};

use crate::forest;

/// Random elements that must sift in a row before a proof is tried. A failed proof mends the chain, so
/// this only weighs sifts against a second proof. The `degree` benchmark depends on it.
pub const PATIENCE: usize = 5;
/// Above this degree, a structure forest proves a long solvable chain sooner than Sims's method. The
/// `methods` benchmark times both, as `solvable` and `solvable-forest`.
const FOREST_DEGREE: usize = 128;
/// Schreier-Sims is chosen over Verify if the mean basic orbit has at most this many points, and
/// `ORBIT_PER_LEVEL` more for each level. The `methods` benchmark times both.
const SHORT_ORBIT: usize = 40;
/// The points that each level adds to `SHORT_ORBIT`, since Verify gets dearer with the depth.
const ORBIT_PER_LEVEL: usize = 2;
/// A bound or a solvable structure is sought only for a chain of this many levels or more. A shorter
/// one is cheap to prove directly; the value is an estimate.
const LONG_BASE: usize = 8;
/// Nor is one sought if the degree is above this many times the square of the depth, since the base is
/// then short for the degree. This too is an estimate.
const DEGREE_PER_SQUARED_DEPTH: usize = 4;
/// Random elements that sift in a row before a chain is taken to be below the upper bound. A miss costs
/// a far slower proof, and any value of this size would do.
const BOUND_PATIENCE: usize = 16;
/// The same for an order that is known, which the chain is sure to reach in the end.
const ORDER_PATIENCE: usize = 64;
/// Verify proves a chain with no more levels than this sooner than blocks are found and used. The dihedral groups of the
/// `degree` benchmark depend on it.
const SHORTEST_BASE: usize = 2;
/// About the nanoseconds, for each point, that a failed attempt at Sims's solvable method costs. It is
/// made only where Verify would cost more. The groups that take Verify in the `degree` benchmark depend
/// on it.
const SOLVABLE_COST_PER_POINT: usize = 400;
/// About the nanoseconds that such an attempt costs at any degree.
const SOLVABLE_FIXED_COST: usize = 20_000;

/// The chain that random elements give: likely complete, and with closed orbits.
pub fn random_chain(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let mut chain = Chain::trivial(degree);
    chain.saturate_from(generators, None, PATIENCE, run)?;
    Ok(chain)
}

/// Whether the chain reaches the upper bound, with a few more random elements if need be. A chain
/// above the bound is an internal error.
pub fn reaches_bound(chain: &mut Chain, generators: &[Perm], patience: usize, run: &mut Run) -> Result<bool> {
    match upper_bound(chain.degree(), generators, chain.log2_order(), run)? {
        Some(bound) => {
            Ok(chain.order() == bound || chain.saturate_from(generators, Some(&bound), patience, run)?)
        }
        None => Ok(false),
    }
}

/// The analysis from a [`random_chain`], which may be wrong with probability `error`.
pub fn conclude(mut chain: Chain, generators: &[Perm], error: f64, run: &mut Run) -> Result<Analysis> {
    if error == 0.0 {
        return prove(chain, generators, None, run).map(|(chain, method)| Analysis::of_chain(chain, method));
    }
    chain.set_generators(generators.into());
    if let Some(method) = by_structure(&mut chain, generators, run)? {
        return Ok(Analysis::of_chain(chain, method));
    }
    complete_probably(&mut chain, generators, error, run)?;
    Ok(Analysis { proven: false, ..Analysis::of_chain(chain, Method::NearlyLinear) })
}

/// A complete chain of the group, from one with closed orbits through which the generators sift.
/// `known_base` is a base of an overgroup.
pub fn prove(
    mut chain: Chain,
    generators: &[Perm],
    known_base: Option<&[u32]>,
    run: &mut Run,
) -> Result<(Chain, Method)> {
    let depth = chain.levels().len();
    let orbit_points: usize = chain.levels().iter().map(|level| level.len()).sum();
    let method = if let Some(method) = by_structure(&mut chain, generators, run)? {
        method
    } else if orbit_points <= depth * (ORBIT_PER_LEVEL * depth + SHORT_ORBIT) {
        // Verify changes the base at every level, which costs more than short orbits do.
        chain = Chain::schreier_sims(chain.degree(), generators, &[], Seeding::Random, known_base, run)?;
        if known_base.is_some() { Method::InheritedBase } else { Method::SchreierSims }
    } else if known_base.is_none()
        && let Some(method) = at_smaller_degree(&mut chain, generators, run)?
    {
        method
    } else {
        Verifier { known_base, shortcut: Some(&if_solvable) }.complete(&mut chain, run)?;
        Method::Verify
    };
    chain.set_generators(generators.into());
    Ok((chain, method))
}

/// The proofs that cost no more than the chain did, where one applies.
fn by_structure(chain: &mut Chain, generators: &[Perm], run: &mut Run) -> Result<Option<Method>> {
    let (degree, depth) = (chain.degree(), chain.levels().len());
    if let [level] = chain.levels()
        && is_regular_if_quick(level, generators, run)? == Some(true)
    {
        return Ok(Some(Method::Regular));
    }
    if depth < LONG_BASE || DEGREE_PER_SQUARED_DEPTH * depth * depth < degree {
        return Ok(None);
    }
    // A giant that the search for a prime cycle missed has reached the bound of its signs.
    let is_giant = match Giant::from_order(degree, generators, &chain.order()) {
        Some(giant) => !giant.is_alternating() || !has_odd(generators, run)?,
        None => false,
    };
    if is_giant || reaches_bound(chain, generators, BOUND_PATIENCE, run)? {
        return Ok(Some(Method::UpperBound));
    }
    if degree > FOREST_DEGREE {
        let Some(order) = forest::solvable_order(degree, generators, run)? else { return Ok(None) };
        return Ok(chain
            .saturate_from(generators, Some(&order), ORDER_PATIENCE, run)?
            .then_some(Method::SolvableForest));
    }
    Ok(solvable_chain(degree, generators, run)?.map(|solvable| {
        *chain = solvable;
        Method::Solvable
    }))
}

/// The proofs that do most of their work on matrices or on blocks, where one applies.
fn at_smaller_degree(chain: &mut Chain, generators: &[Perm], run: &mut Run) -> Result<Option<Method>> {
    // The first search for coordinates gives up early, and may have missed.
    if Geometry::may_have_degree(chain.levels()[0].len())
        && let Some(Analysis { order, method, .. }) =
            by_coordinates_if_likely(chain.degree(), generators, &chain.order(), run)?
    {
        return Ok(chain.complete_to(generators, &order, run)?.then_some(method));
    }
    if chain.degree() < LEAST_GAIN * run.tuning.least_long_orbit || chain.levels().len() <= SHORTEST_BASE {
        return Ok(None);
    }
    let prover = |chain, generators: &[Perm], run: &mut Run| Ok(prove(chain, generators, None, run)?.0);
    match order_on_blocks(chain, generators, &prover, run)? {
        Some(order) => Ok(chain.complete_to(generators, &order, run)?.then_some(Method::Verify)),
        None => Ok(None),
    }
}

/// Where Verify would be slow, as under a Frobenius group, the level's group is often solvable.
fn if_solvable(group: &Chain, verify_cost: usize, run: &mut Run) -> Result<Option<bool>> {
    if verify_cost < SOLVABLE_COST_PER_POINT * group.degree() + SOLVABLE_FIXED_COST {
        return Ok(None);
    }
    Ok(solvable_chain(group.degree(), group.generators(), run)?
        .map(|solvable| solvable.order() == group.order()))
}
