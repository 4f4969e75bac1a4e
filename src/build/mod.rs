//! Looks at a group, and chooses how to find and prove its order.

mod analysis;
mod bound;
mod proof;
mod reduce;
mod supports;

pub use analysis::{Analysis, Shape};
pub use proof::prove;

use crate::chain::{Chain, Seeding};
use crate::context::{Method, Run};
use crate::domain::{Partition, orbits};
use crate::error::Result;
use crate::giant::{Giant, has_odd, is_giant_on};
use crate::memory::Buf;
use crate::natural::Natural;
use crate::perm::Perm;

/// Up to this degree, any look at a group's structure costs more than Schreier-Sims.
const TINY_DEGREE: usize = 32;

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
    /// Beyond this, a chain is so long that it repays looking for a structure that needs none.
    const LARGE_LOG2_ORDER: f64 = 4000.0;
    let mut analysis = match Giant::from_order(degree, generators, order) {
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
        && let Some(analysis) = supports::by_factors(degree, generators, error, run)?
    {
        return Ok(analysis);
    }
    if generators.len() > reduce::FEW {
        return reduce::on_few_generators(
            degree,
            generators,
            |few, run| connected(degree, few, error, run),
            run,
        );
    }
    connected(degree, generators, error, run)
}

/// A group whose generators do not fall apart.
fn connected(degree: usize, generators: &[Perm], error: f64, run: &mut Run) -> Result<Analysis> {
    if degree >= Giant::LEAST {
        let orbits = orbits(degree, generators, run)?;
        if let Some(analysis) = giant(generators, &orbits, if degree <= TINY_DEGREE { 4 } else { 24 }, run)? {
            return Ok(analysis);
        }
    }
    if degree <= TINY_DEGREE {
        let chain = Chain::schreier_sims(degree, generators, &[], Seeding::Random, None, run)?;
        return Ok(Analysis::of_chain(chain, Method::SchreierSims));
    }
    let _ = error;
    let (chain, method) = prove(proof::random_chain(degree, generators, run)?, generators, None, run)?;
    Ok(Analysis::of_chain(chain, method))
}

/// The indices of the orbits of more than one point.
fn moving(orbits: &Partition) -> Buf<usize> {
    (0..orbits.len()).filter(|&i| orbits.cell(i).len() > 1).collect()
}

fn giant(generators: &[Perm], orbits: &Partition, effort: usize, run: &mut Run) -> Result<Option<Analysis>> {
    let &[index] = &moving(orbits)[..] else { return Ok(None) };
    let (degree, points) = (orbits.degree(), orbits.cell(index));
    if !is_giant_on(degree, generators, points.len(), effort.min(24), run)? {
        return Ok(None);
    }
    Ok(Some(Analysis::of_giant(Giant::new(degree, points.into(), !has_odd(generators, run)?))))
}
