//! Looks at a group, and chooses how to find and prove its order.

mod abelian_layer;
mod analysis;
mod bound;
mod cameron;
mod constructions;
mod extend;
mod forced;
mod giant_blocks;
mod giant_orbits;
mod proof;
mod quotient;
mod reduce;
mod small_orbits;
mod supports;

#[cfg(test)]
mod tests;

pub use analysis::{Analysis, Factor, Shape};
pub use extend::{extend, extend_product};
pub use forced::{analyze_by, in_parts};
pub use proof::{conclude, prove};
pub use supports::{Linked, linked, linked_sparse, product};

use crate::algebra::{Natural, is_prime};
use crate::chain::{Chain, Target, TinyChain};
use crate::domain::{Partition, Wreath, minimal_blocks, orbits};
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
/// The effort on the orbits of an intransitive group that has turned out large.
const INTRANSITIVE_EFFORT: usize = 16;
/// The effort on a primitive group that has turned out large, and so is very likely a giant.
const PRIMITIVE_EFFORT: usize = 40;

/// A proven chain of the group.
pub fn chain(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    analyze(degree, generators, run)?.chain(generators, run)
}

/// A proven chain of a subgroup of `parent`, whose base it inherits.
pub fn subgroup(parent: &Chain, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let mut chain = Chain::trivial(parent.degree());
    if !chain.saturate_from(generators, Some(&parent.order()), proof::PATIENCE, run)? {
        chain = prove(chain, generators, Some(&parent.base()), run)?.0;
    }
    chain.set_generators(generators.into());
    Ok(chain)
}

/// The analysis of a group whose order is known.
pub fn with_order(degree: usize, generators: &[Perm], order: &Natural, run: &mut Run) -> Result<Analysis> {
    /// Beyond this, a chain is so long that it repays looking for a structure that needs none. The
    /// number is an estimate: it is about the order of Sym(530).
    const LARGE_LOG2_ORDER: f64 = 4000.0;
    let mut analysis = match Giant::from_order(degree, generators, order).filter(Giant::is_large) {
        Some(giant) => Analysis::of_giant(giant),
        None if order.log2() > LARGE_LOG2_ORDER => analyze(degree, generators, run)?,
        None => {
            Analysis::of_chain(Chain::with_order(degree, generators, &[], order, run)?, Method::KnownOrder)
        }
    };
    analysis.method = Method::KnownOrder;
    Ok(analysis)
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
    // The list triples from one attempt to the next, so there are fewer than 32.
    reduce::on_few_generators(
        degree,
        generators,
        |few, run| connected(Chain::trivial(degree), few, error / 32.0, run),
        run,
    )
}

/// A group whose generators do not fall apart. If it needs a chain, that grows from this one of a subgroup.
fn connected(mut chain: Chain, generators: &[Perm], error: f64, run: &mut Run) -> Result<Analysis> {
    let degree = chain.degree();
    if degree < Giant::LEAST {
        return by_chain(chain, generators, error, run);
    }
    let orbits = orbits(degree, generators, run)?;
    if let Some(analysis) = without_chain(
        generators,
        &orbits,
        if degree <= TINY_DEGREE { TINY_EFFORT } else { FIRST_EFFORT },
        run,
    )? {
        return Ok(analysis);
    }
    if degree <= SHUFFLED_DEGREE {
        return by_chain(chain, generators, error, run);
    }
    // Past this order the base is long, and it repays a closer look for a way round the chain.
    let large = Natural::new(2).pow(2 * u64::from(degree.ilog2()).pow(2));
    if chain.saturate_from_towards(generators, Some(Target::threshold(&large)), proof::PATIENCE, run)? {
        if let Some(analysis) = large_base(generators, &orbits, run)? {
            return Ok(analysis);
        }
        chain.saturate_from(generators, None, proof::PATIENCE, run)?;
    }
    proof::conclude(chain, generators, error, run)
}

/// Giants, on their own, beside other orbits, or behind an action on subsets.
fn without_chain(
    generators: &[Perm],
    orbits: &Partition,
    effort: usize,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    let degree = orbits.degree();
    if moving(orbits).len() > 1 {
        return if degree > TINY_DEGREE {
            giant_orbits::by_giant_orbits(generators, orbits, effort / 2, run)
        } else {
            Ok(None)
        };
    }
    match giant(generators, orbits, effort, run)? {
        None if orbits.len() == 1 && degree > SHUFFLED_DEGREE => {
            cameron::by_natural_action(degree, generators, effort / FIRST_EFFORT, run)
        }
        found => Ok(found),
    }
}

/// The structures that are worth a search once the group is known to be large.
fn large_base(generators: &[Perm], orbits: &Partition, run: &mut Run) -> Result<Option<Analysis>> {
    let degree = orbits.degree();
    let found = match moving(orbits)[..] {
        [_] if orbits.len() == 1 => match minimal_blocks(degree, generators, run)? {
            blocks if blocks.len() == 1 => without_chain(generators, orbits, PRIMITIVE_EFFORT, run)?,
            blocks => giant_blocks::by_giant_blocks(generators, Wreath::new(blocks, generators, run)?, run)?,
        },
        [index] => return supports::on_points(degree, generators, orbits.cell(index), run).map(Some),
        _ => match small_orbits::by_small_orbits(generators, orbits, run)? {
            None => without_chain(generators, orbits, INTRANSITIVE_EFFORT, run)?,
            found => found,
        },
    };
    if found.is_some() { Ok(found) } else { abelian_layer::by_abelian_layer(generators, orbits, run) }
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
