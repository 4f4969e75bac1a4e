//! The analysis of a group from that of a subgroup, where that saves work.

use super::{Analysis, Factor, Shape, TINY_DEGREE, analyze, analyze_within, connected, reduce, supports};
use crate::chain::Chain;
use crate::domain::Subdomain;
use crate::perm::Perm;
use crate::runtime::{Buf, Method, Pace, Result, Run};
use std::sync::Arc;

/// The proven analysis of the group that a proven one generates with `more`. `generators` generate
/// the whole.
pub fn extend(old: &Analysis, more: &[Perm], generators: &[Perm], run: &mut Run) -> Result<Analysis> {
    match &old.shape {
        Shape::Chain(chain) if more.len() <= reduce::FEW => {
            extend_chain(chain.clone(), more, generators, run)
        }
        Shape::Product(factors) => extend_product(old.degree, factors, more, run),
        _ => analyze(old.degree, generators, run),
    }
}

/// An element that normalises the group extends its chain with no proof. After any other, the chain
/// is still a lower bound to go on from. Generators that fall apart are better taken apart.
fn extend_chain(mut chain: Chain, more: &[Perm], generators: &[Perm], run: &mut Run) -> Result<Analysis> {
    if chain.degree() > TINY_DEGREE
        && let Some(analysis) = supports::by_factors(chain.degree(), generators, 0.0, &analyze_within, run)?
    {
        return Ok(analysis);
    }
    for element in more {
        let inverse = element.inverse();
        for generator in chain.generators() {
            if !chain.contains(&(&(&inverse * generator) * element), run)? {
                return connected(chain, generators, 0.0, run);
            }
        }
        chain.extend_normalizing(element, run)?;
    }
    Ok(Analysis::of_chain(chain, Method::KnownOrder))
}

/// The factors whose points the new elements fix stay as they are. The others merge into one.
pub fn extend_product(degree: usize, factors: &[Factor], more: &[Perm], run: &mut Run) -> Result<Analysis> {
    let mut is_merged = Buf::filled(degree, false);
    more.iter().flat_map(Perm::support).paced().for_each(|x| is_merged[x as usize] = true);
    let (mut kept, mut touched) = (Buf::new(), Buf::new());
    for factor in factors {
        let is_touched = factor.points.points().iter().paced().any(|&x| is_merged[x as usize]);
        if is_touched { touched.push(factor) } else { kept.push(factor.clone()) }
    }
    touched
        .iter()
        .flat_map(|factor| factor.points.points())
        .paced()
        .for_each(|&x| is_merged[x as usize] = true);
    let points: Buf<u32> = (0..degree as u32).paced().filter(|&x| is_merged[x as usize]).collect();
    let points = Subdomain::new(degree, &points);
    let mut generators = Buf::new();
    for factor in &touched {
        run.poll()?;
        let numbers: Buf<u32> = factor.points.points().iter().map(|&x| points.number(x)).collect();
        let inside = Subdomain::new(points.len(), &numbers);
        generators.extend(factor.generators.iter().map(|g| inside.lift(g)));
    }
    let more = points.restrict_all(more);
    generators.extend_from_slice(&more);
    let analysis = match touched[..] {
        [only] if only.points.points() == points.points() => extend(&only.analysis, &more, &generators, run)?,
        _ => analyze(points.len(), &generators, run)?,
    };
    if points.len() == degree {
        return Ok(analysis);
    }
    kept.push(Factor {
        points: Arc::new(points),
        generators: Arc::new(generators),
        analysis: Arc::new(analysis),
    });
    Ok(supports::product(degree, kept))
}
