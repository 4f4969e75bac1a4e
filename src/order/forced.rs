//! Each method on its own, for a caller who forces it.

use super::constructions;
use super::coordinates::by_coordinates;
use super::proof::{random_chain, reaches_bound};
use super::{
    Analysis, Layers, SHUFFLED_DEGREE, Shape, abelian_layer, cameron, giant, giant_orbits, supports,
};
use crate::algebra::Natural;
use crate::chain::{Chain, Seeding, Verifier, solvable_chain};
use crate::domain::{Partition, moved_points, orbits, stabilizer_is_trivial};
use crate::forest;
use crate::geometry::Persistence;
use crate::giant::GIANT_EFFORT;
use crate::perm::Perm;
use crate::runtime::{Method, Result, Run, fail};

/// Multiplies the random elements that a search for a giant tries, so that it all but never misses. A
/// miss would refuse a method that applies, so any value of this size would do.
const EFFORT: usize = 40;
/// Random elements that sift in a row before a chain is taken to be below the upper bound. It is
/// generous for the same reason.
const BOUND_PATIENCE: usize = 2 * EFFORT;
/// Batches of random elements that merge no suborbits before those are taken as found; generous too.
const SUBORBIT_PATIENCE: usize = 8;

/// Makes a chain from a degree, generators and the probability that it may be incomplete.
type Construction<'a> = &'a dyn Fn(usize, &[Perm], f64, &mut Run) -> Result<Chain>;

/// The analysis that a chain of the generators gives, if it is incomplete with probability `error`.
fn of_chain(mut chain: Chain, generators: &[Perm], method: Method, error: f64) -> Analysis {
    chain.set_generators(generators.into());
    Analysis { proven: error == 0.0, ..Analysis::of_chain(chain, method) }
}

/// The analysis by a method that is meant for long bases too. On many points the chain of a giant
/// would take hours, so there the method ends at a natural one, and takes a product factor by factor.
pub fn in_parts(
    method: Method,
    degree: usize,
    generators: &[Perm],
    error: f64,
    construct: Construction,
    run: &mut Run,
) -> Result<Analysis> {
    if degree > SHUFFLED_DEGREE {
        let part = |degree, generators: &[Perm], error, run: &mut Run| {
            in_parts(method, degree, generators, error, construct, run)
        };
        let found = match supports::by_factors(degree, generators, error, &part, run)? {
            None => giant(generators, &orbits(degree, generators, run)?, GIANT_EFFORT, run)?,
            product => product,
        };
        if let Some(analysis) = found {
            return Ok(Analysis { method, ..analysis });
        }
    }
    Ok(of_chain(construct(degree, generators, error, run)?, generators, method, error))
}

/// The whole algorithm of Sarawagi, Cooperman and Finkelstein: the giant orbits by theory, and the others by
/// their construction.
fn by_reduced_generators(
    generators: &[Perm],
    orbits: &Partition,
    error: f64,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    if !constructions::has_primitive_orbits(generators, orbits, run)? {
        return Ok(None);
    }
    let method = Method::ReducedGenerators;
    let analyze = |degree, generators: &[Perm], error, run: &mut Run| {
        Ok(of_chain(
            constructions::reduced_generators(degree, generators, error, run)?,
            generators,
            method,
            error,
        ))
    };
    // Whether a giant is free is read from the order of the rest, so that is proven.
    let rest = |degree, generators: &[Perm], run: &mut Run| analyze(degree, generators, 0.0, run);
    Ok(Some(match giant_orbits::giants_and_rest(generators, orbits, EFFORT, &rest, run)? {
        Some(analysis) => Analysis { method, ..analysis },
        None => analyze(orbits.degree(), generators, error, run)?,
    }))
}

/// The analysis by this method, which may be wrong with probability `error`.
pub fn analyze_by(
    method: Method,
    degree: usize,
    generators: &[Perm],
    error: f64,
    run: &mut Run,
) -> Result<Analysis> {
    let of_likely = |chain: Chain| of_chain(chain, generators, method, error);
    let of_chain = |chain: Chain| of_chain(chain, generators, method, 0.0);
    let of_order =
        |order: Natural, run: &mut Run| Chain::with_order(degree, generators, &[], &order, run).map(of_chain);
    let (found, needs) = match method {
        Method::Auto => (Some(super::analyze_within(degree, generators, error, run)?), ""),
        Method::KnownOrder => (None, "an order that comes with the group"),
        Method::SchreierSims => {
            (Some(of_chain(Chain::schreier_sims(degree, generators, &[], Seeding::None, None, run)?)), "")
        }
        Method::InheritedBase => {
            // With no overgroup at hand, the base is that of the symmetric group on the moved points.
            let base = moved_points(degree, generators);
            (
                Some(of_chain(Chain::schreier_sims(
                    degree,
                    generators,
                    &[],
                    Seeding::Random,
                    Some(&base),
                    run,
                )?)),
                "",
            )
        }
        Method::Verify => {
            let mut chain = random_chain(degree, generators, run)?;
            Verifier::default().complete(&mut chain, run)?;
            (Some(of_chain(chain)), "")
        }
        Method::ToddCoxeter => {
            let mut chain = random_chain(degree, generators, run)?;
            constructions::complete_by_todd_coxeter(&mut chain, run)?;
            (Some(of_chain(chain)), "")
        }
        Method::NearlyLinear => {
            (Some(of_likely(constructions::nearly_linear(degree, generators, error, run)?)), "")
        }
        Method::ShortTrees => {
            (Some(of_likely(constructions::short_trees(degree, generators, error, run)?)), "")
        }
        Method::ReducedGenerators => (
            by_reduced_generators(generators, &orbits(degree, generators, run)?, error, run)?,
            "a group that is primitive on each of its orbits",
        ),
        Method::LabelledBranching => {
            constructions::branching_points(degree, generators)?;
            let construct = |degree, generators: &[Perm], _, run: &mut Run| {
                constructions::labelled_branching(degree, generators, run)
            };
            (Some(in_parts(method, degree, generators, 0.0, &construct, run)?), "")
        }
        Method::LargeBase => {
            (Some(in_parts(method, degree, generators, error, &constructions::large_base, run)?), "")
        }
        Method::UpperBound => {
            let mut chain = random_chain(degree, generators, run)?;
            let reached = reaches_bound(&mut chain, generators, BOUND_PATIENCE, run)?;
            (
                reached.then(|| of_chain(chain)),
                "an imprimitive or intransitive group as large as its blocks and signs allow",
            )
        }
        Method::Solvable => (solvable_chain(degree, generators, run)?.map(of_chain), "a solvable group"),
        Method::PGroupForest => (
            forest::p_group_order(degree, generators, run)?.map(|order| of_order(order, run)).transpose()?,
            "a nilpotent group",
        ),
        Method::SolvableForest => (
            forest::solvable_order(degree, generators, run)?.map(|order| of_order(order, run)).transpose()?,
            "a solvable group",
        ),
        Method::Regular => {
            let orbits = orbits(degree, generators, run)?;
            let longest = orbits.cells().max_by_key(|cell| cell.len()).unwrap_or(&[]);
            let is_regular =
                longest.is_empty() || stabilizer_is_trivial(&orbits, generators, longest[0], run)?;
            let order = is_regular.then(|| Natural::new(longest.len().max(1) as u32));
            (
                order.map(|order| of_order(order, run)).transpose()?,
                "a group that acts regularly and faithfully on an orbit",
            )
        }
        Method::Giant => (
            giant(generators, &orbits(degree, generators, run)?, EFFORT, run)?,
            "an alternating or symmetric group on at least 8 points",
        ),
        Method::Cameron => {
            let is_transitive = crate::domain::is_transitive(degree, generators, run)?;
            let found = if is_transitive {
                cameron::by_natural_action(degree, generators, SUBORBIT_PATIENCE, run)?
            } else {
                None
            };
            (found, "a group on subsets, or in product action")
        }
        Method::DisjointSupports => (
            supports::by_factors(degree, generators, error, &super::analyze_within, run)?
                .filter(|found| matches!(&found.shape, Shape::Product(factors) if factors.len() > 1)),
            "generators that fall into sets with disjoint supports",
        ),
        Method::ElementaryAbelian => (
            abelian_layer::by_abelian_layer(generators, &orbits(degree, generators, run)?, run)?,
            "blocks of prime size that the group turns independently",
        ),
        Method::PrimitiveOrbits => (
            giant_orbits::by_giant_orbits(generators, &orbits(degree, generators, run)?, EFFORT, run)?,
            "a giant on an orbit of at least 8 points that the other orbits leave free",
        ),
        Method::Layers => (
            Layers::new(degree, generators, 0, run)?.map(Analysis::of_layers),
            "layers that are abelian, or products of copies of the last derived subgroup on a block",
        ),
        Method::Coordinates => (
            by_coordinates(generators, &orbits(degree, generators, run)?, Persistence::FORCED, run)?,
            "a classical group on its singular points or vectors, or an affine group whose point stabiliser is classical",
        ),
        Method::LasVegas => fail!(Internal, "the Las Vegas proof stands on this module"),
    };
    found.ok_or_else(|| {
        crate::Error::Precondition(format!("method: {method} does not apply; it needs {needs}"))
    })
}
