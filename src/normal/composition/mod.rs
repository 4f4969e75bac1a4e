//! Composition series, and the names of their factors [Seress, 6.2].

mod arithmetic;
mod factor;
mod layered;
mod pairs;
mod powers;
mod primitive;
mod reduce;
mod simple;
mod sporadic;
mod sure;
mod twins;

#[cfg(test)]
pub mod tests;

pub use factor::{Factor, term};
pub use layered::factors_of_part;
pub use powers::power_of_order;
pub use reduce::factors_of_chain;
pub use simple::{SimpleFamily, SimpleGroup};

use super::Series;
use crate::group::{Group, SeriesFactor};
use crate::runtime::{Buf, Result, Run};
use factor::giant_factors;
use std::sync::Arc;

/// A composition series, which is the same at every call.
pub fn composition_series(group: &Group, run: &mut Run) -> Result<Series> {
    let simple = composition_factors(group, run)?;
    let factors = simple
        .iter()
        .map(|own| SeriesFactor { generators: own.generators.clone(), order: own.order.clone() });
    Ok(Series::of_factors(group, factors, run).named(simple.iter().map(|own| (own.simple, 1))))
}

/// The factors of the group's composition series, from the top down.
pub fn composition_factors(group: &Group, run: &mut Run) -> Result<Arc<Buf<Factor>>> {
    group.cached(run, |run| {
        if let Some(giant) = group.giant(run)? {
            return Ok(giant_factors(giant.degree(), giant.points(), giant.is_alternating()));
        }
        let Some(direct) = group.disjoint_factors(run)? else {
            return match group.layers(run)? {
                Some(layers) => layered::factors_of_layers(&layers, run),
                None => factors_of_chain(group.chain(run)?, run),
            };
        };
        let mut found = Buf::new();
        for factor in direct.iter() {
            let own = composition_factors(factor.group(), run)?;
            found.extend(own.iter().map(|own| own.clone().lifted(&factor.points)));
        }
        Ok(found)
    })
}

/// Whether the group is not trivial, and has no normal subgroup but itself and the trivial one.
pub fn is_simple(group: &Group, run: &mut Run) -> Result<bool> {
    Ok(!SimpleGroup::of_order(group.proven_order(run)?).is_empty()
        && composition_factors(group, run)?.len() == 1)
}
