//! Looks at a group, and chooses how to find and prove its order.

mod abelian_layer;
mod analysis;
mod block_action;
mod bound;
mod cameron;
pub mod closure;
mod condense;
mod constructions;
mod coordinates;
mod extend;
mod forced;
mod giant_orbits;
mod layers;
mod proof;
mod quotient;
mod reduce;
mod supports;

#[cfg(test)]
mod tests;

pub use analysis::{Analysis, Factor, Shape};
pub use condense::{MANY_SPARSE, condensed};
pub use coordinates::by_coordinates_if_likely;
pub use extend::{extend, extend_product};
pub use forced::{analyze_by, in_parts};
pub use layers::{Layers, LocalSylow, Part, Steps};
pub use proof::prove;
pub use supports::{Linked, linked, linked_sparse, product};

use crate::algebra::{Natural, is_prime};
use crate::chain::{Chain, Target, TinyChain};
use crate::domain::{Partition, Subdomain, is_primitive, orbits};
use crate::geometry::Persistence;
use crate::giant::{Giant, has_odd, is_giant_on};
use crate::perm::{Perm, Tiny};
use crate::runtime::{Buf, Method, Result, Run};

/// Up to this degree, any look at a group's structure costs more than Schreier-Sims. The `tiny`
/// benchmark depends on it.
const TINY_DEGREE: usize = Tiny::DEGREE;
/// Up to this degree, a product is so quick that even the longest chain takes milliseconds. It is the
/// largest whose points fit a byte, where the `kernels` benchmark shows a step.
const SHUFFLED_DEGREE: usize = 256;

// An *effort* multiplies the random elements that are tried to show that an action is a giant. A miss
// only costs time, so the effort rises with the cost of the chain that would follow. The `tiny` and
// `degree` benchmarks depend on the first two, and the others are estimates.

/// The effort at first sight of a tiny group.
const TINY_EFFORT: usize = 4;
/// The effort at first sight of any other.
const FIRST_EFFORT: usize = 8;
/// The effort on a primitive group that has turned out large, and so is very likely a giant.
const PRIMITIVE_EFFORT: usize = 40;

/// Where points fit a byte, a chain may be this many times as long before layers are quicker. The `methods`
/// benchmark times both.
const NARROW_BASE_FACTOR: usize = 5;
/// Generators are not condensed if they move at most one point in this many on average, and each point is moved
/// by at most `MOST_MOVERS` of them on average. The layers then check each only where it moves points. Both are
/// estimates, which the slices of a cube and the row swaps of a matrix pass.
const SPARSE_SHARE: u64 = 3;
const MOST_MOVERS: u64 = 32;

/// A proven chain of the group.
pub fn chain(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    analyze(degree, generators, run)?.chain(generators, run)
}

/// The analysis of a group whose order is known.
pub fn with_order(degree: usize, generators: &[Perm], order: &Natural, run: &mut Run) -> Result<Analysis> {
    let mut analysis = match Giant::from_order(degree, generators, order).filter(Giant::is_large) {
        Some(giant) => Analysis::of_giant(giant),
        None => match instead_of_chain(degree, generators, order, run)? {
            Some(analysis) => analysis,
            None => Analysis::of_chain(
                Chain::with_order(degree, generators, &[], order, run)?,
                Method::KnownOrder,
            ),
        },
    };
    analysis.method = Method::KnownOrder;
    Ok(analysis)
}

/// The proven analysis of a group that is said to have this order, if that is quicker than a chain up to it.
pub fn instead_of_chain(
    degree: usize,
    generators: &[Perm],
    order: &Natural,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    if !Layers::repay(order, run) {
        return Ok(None);
    }
    match is_primitive(degree, generators, run)? {
        true => by_formula(generators, &orbits(degree, generators, run)?, PRIMITIVE_EFFORT, run),
        false => analyze(degree, generators, run).map(Some),
    }
}

/// The proven order of the group, and a way to test membership in it.
pub fn analyze(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Analysis> {
    analyze_within(degree, generators, 0.0, run)
}

/// [`analyze`], which may be wrong with probability `error` where that saves a proof.
pub fn analyze_within(degree: usize, generators: &[Perm], error: f64, run: &mut Run) -> Result<Analysis> {
    if degree > TINY_DEGREE
        && let Some(analysis) = supports::by_factors(degree, generators, error, &analyze_within, run)?
    {
        return Ok(analysis);
    }
    if generators.len() <= reduce::FEW {
        return connected(Chain::trivial(degree), generators, error, run);
    }
    // An elementary abelian group may need all of its generators, and is quick to tell.
    if degree > TINY_DEGREE
        && generators[0].commutes_with(&generators[1])
        && generators[1].commutes_with(&generators[2])
    {
        let orbits = orbits(degree, generators, run)?;
        if orbits.cells().all(|cell| cell.len() == 1 || is_prime(cell.len() as u32))
            && let Some(analysis) = abelian_layer::by_abelian_layer(generators, &orbits, run)?
        {
            return Ok(analysis);
        }
    }
    if is_wide(degree, run)
        && are_sparse(degree, generators)
        && let Some(analysis) = by_layers(generators, &orbits(degree, generators, run)?, run)?
    {
        return Ok(analysis);
    }
    // The list triples from one attempt to the next, so there are fewer than 32.
    reduce::on_few_generators(
        degree,
        generators,
        |few, run| connected(Chain::trivial(degree), few, error / 32.0, run),
        run,
    )
}

/// Whether the degree is so large that a long chain is worth avoiding.
fn is_wide(degree: usize, run: &Run) -> bool {
    degree >= run.tuning.least_degree_to_divide
}

fn are_sparse(degree: usize, generators: &[Perm]) -> bool {
    let mut allowed = degree as u64 * (generators.len() as u64 / SPARSE_SHARE).min(MOST_MOVERS);
    generators.iter().all(|generator| {
        generator.for_each_moved(|_, _| allowed = allowed.saturating_sub(1));
        allowed > 0
    })
}

/// A group whose generators do not fall apart. If it needs a chain, that grows from this one of a subgroup.
fn connected(mut chain: Chain, generators: &[Perm], error: f64, run: &mut Run) -> Result<Analysis> {
    let degree = chain.degree();
    if degree < Giant::LEAST {
        return by_chain(chain, generators, error, run);
    }
    let orbits = orbits(degree, generators, run)?;
    let effort = if degree <= TINY_DEGREE { TINY_EFFORT } else { FIRST_EFFORT };
    if let Some(analysis) = by_formula(generators, &orbits, effort, run)? {
        return Ok(analysis);
    }
    let levels = run.tuning.least_base_for_layers * if is_wide(degree, run) { 1 } else { NARROW_BASE_FACTOR };
    if degree <= levels {
        return by_chain(chain, generators, error, run);
    }
    // A large giant passes this order within fewer levels.
    let bits =
        if is_wide(degree, run) { 2 * degree.ilog2().pow(2) as usize } else { Layers::least_bits(run) };
    let large = Natural::new(2).pow(bits as u64);
    let long = Target::threshold(&large).or_levels(levels);
    if chain.saturate_from_towards(generators, Some(long), proof::PATIENCE, run)?
        || moving(&orbits).len() >= levels && is_plainly_short(&chain, generators, run)?
    {
        let found = match (by_layers(generators, &orbits, run)?, &moving(&orbits)[..]) {
            (None, [_]) if orbits.len() == 1 => by_formula(generators, &orbits, PRIMITIVE_EFFORT, run)?,
            (None, &[index]) => Some(supports::on_points(degree, generators, orbits.cell(index), run)?),
            (found, _) => found,
        };
        if let Some(analysis) = found {
            return Ok(analysis);
        }
        chain.saturate_from(generators, None, proof::PATIENCE, run)?;
    }
    proof::conclude(chain, generators, error, run)
}

/// Whether the order of a generator does not divide that of the chain. The random products in a group that is
/// nearly cyclic are low powers, which sift long before a chain has reached all of its orbits.
fn is_plainly_short(chain: &Chain, generators: &[Perm], run: &mut Run) -> Result<bool> {
    let order = chain.order();
    generators.iter().try_fold(false, |found, generator| Ok(found || !generator.period(run)?.divides(&order)))
}

/// Classical and affine groups; and giants on their own, behind an action on subsets, or beside other orbits where layers
/// would be slower.
fn by_formula(
    generators: &[Perm],
    orbits: &Partition,
    effort: usize,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    let degree = orbits.degree();
    if moving(orbits).len() > 1 {
        return if degree > TINY_DEGREE && !is_wide(degree, run) {
            giant_orbits::by_giant_orbits(generators, orbits, effort / 2, run)
        } else {
            Ok(None)
        };
    }
    let mut found = giant(generators, orbits, effort, run)?;
    if found.is_none() && degree >= run.tuning.least_degree_for_coordinates {
        found = coordinates::by_coordinates(generators, orbits, Persistence::USUAL, run)?;
    }
    match found {
        None if orbits.len() == 1 && degree > SHUFFLED_DEGREE => {
            cameron::by_natural_action(degree, generators, effort / FIRST_EFFORT, run)
        }
        found => Ok(found),
    }
}

/// The layers, unless the group is primitive on the points that it moves, or is declined.
fn by_layers(generators: &[Perm], orbits: &Partition, run: &mut Run) -> Result<Option<Analysis>> {
    let degree = orbits.degree();
    if let [index] = moving(orbits)[..] {
        let points = Subdomain::new(degree, orbits.cell(index));
        // The test must be exact, since the layers of a primitive group would ask for its analysis again.
        if reduce::minimal_blocks_of(points.len(), &points.restrict_all(generators), run)?.len() == 1 {
            return Ok(None);
        }
    }
    Ok(Layers::new(degree, generators, 0, run)?.map(Analysis::of_layers))
}

fn by_chain(mut chain: Chain, generators: &[Perm], error: f64, run: &mut Run) -> Result<Analysis> {
    let degree = chain.degree();
    if degree <= TINY_DEGREE {
        let chain = TinyChain::new(generators, run)?;
        let (order, method) = (chain.order.clone(), Method::SchreierSims);
        return Ok(Analysis { degree, order, method, proven: true, shape: Shape::Other(Box::new(chain)) });
    }
    chain.saturate_from(generators, None, proof::PATIENCE, run)?;
    proof::conclude(chain, generators, error, run)
}

/// The indices of the orbits of more than one point.
fn moving(orbits: &Partition) -> Buf<usize> {
    (0..orbits.len()).filter(|&i| orbits.cell(i).len() > 1).collect()
}

fn giant(generators: &[Perm], orbits: &Partition, effort: usize, run: &mut Run) -> Result<Option<Analysis>> {
    let &[index] = &moving(orbits)[..] else { return Ok(None) };
    let (degree, points) = (orbits.degree(), orbits.cell(index));
    if !is_giant_on(degree, generators, points.len(), effort, run)? {
        return Ok(None);
    }
    Ok(Some(Analysis::of_giant(Giant::new(degree, points.into(), !has_odd(generators, run)?))))
}
