//! The Hall subgroups of one Sylow system of a group.

use super::{nilpotent, pcgs};
use crate::algebra::Natural;
use crate::group::{DirectFactor, Group};
use crate::order::{Layers, Steps};
use crate::runtime::{Buf, Result, Run};
use std::sync::Arc;

/// The factors that a wide group showed when it was first asked. An analysis may show others later.
struct Apart(Option<Arc<Buf<DirectFactor>>>);

/// The Sylow system that a wide solvable group has from its layers, unless they are declined.
struct Layered(Option<Buf<(u32, Steps)>>);

/// A Hall subgroup for the primes that are `wanted`, or `None` if the group is not solvable. All that one
/// group gives belong to one Sylow system.
pub fn hall_subgroup(group: &Group, wanted: &dyn Fn(u32) -> bool, run: &mut Run) -> Result<Option<Group>> {
    let degree = group.degree();
    if group.is_wide(run) {
        if let Some(factors) = &group.cached(run, |run| group.evident_factors(run).map(Apart))?.0 {
            let hall = |factor: &_, run: &mut Run| of_factor(factor, wanted, run);
            return group.solvable(run)?.then(|| Group::product_over(degree, factors, run, hall)).transpose();
        }
        if !group.solvable(run)? {
            return Ok(None);
        }
        // The layers of the analysis would depend on the seed.
        let system = |run: &mut Run| match Layers::new(degree, group.generators(), 0, run)? {
            Some(layers) => layers.sylow_system(run).map(Layered),
            None => Ok(Layered(None)),
        };
        if let Some(system) = &group.cached(run, |run| run.with_fixed_random(system))?.0 {
            return joined(degree, system.iter().filter(|sylow| wanted(sylow.0)).map(|sylow| &sylow.1), run)
                .map(Some);
        }
    }
    if !group.nilpotent(run)? {
        return Ok(pcgs(group, run)?.map(|pcgs| pcgs.hall(wanted, run)));
    }
    let generators = nilpotent::hall_generators(group.generators(), wanted, run)?;
    Ok(Some(match group.known_order(run) {
        Some(order) => Group::with_known_order(degree, generators, order.part(wanted), run),
        None => Group::from_generators(degree, generators),
    }))
}

fn of_factor(factor: &DirectFactor, wanted: &dyn Fn(u32) -> bool, run: &mut Run) -> Result<Group> {
    Ok(hall_subgroup(factor.group(), wanted, run)?.expect("a factor of a solvable group is solvable"))
}

/// The product of Sylow subgroups that permute.
fn joined<'a>(degree: usize, sylows: impl Iterator<Item = &'a Steps>, run: &mut Run) -> Result<Group> {
    let sylows: Buf<&Steps> = sylows.collect();
    if let [only] = sylows[..] {
        return Group::of_steps(degree, only.clone(), run);
    }
    let (mut generators, mut order) = (Buf::new(), Natural::one());
    for sylow in sylows {
        generators.extend(sylow.generators(run)?);
        order *= &sylow.order();
    }
    Ok(Group::of_supports(degree, generators, order, run))
}
