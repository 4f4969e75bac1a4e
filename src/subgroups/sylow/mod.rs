//! Sylow subgroups.

mod descent;
mod local;

use crate::group::Group;
use crate::polycyclic::hall_subgroup;
use crate::runtime::{Result, Run};
use descent::descend;

/// A Sylow subgroup for the prime `p`.
pub fn sylow_subgroup(group: &Group, p: u32, run: &mut Run) -> Result<Group> {
    if let Some(sylow) = hall_subgroup(group, &|q| q == p, run)? {
        return Ok(sylow);
    }
    let degree = group.degree();
    if let Some(factors) = group.large_factors(run)? {
        return Group::product_over(degree, &factors, run, |factor, run| {
            sylow_subgroup(factor.group(), p, run)
        });
    }
    if let Some(layers) = group.layers(run)? {
        let steps = layers.sylow_subgroup(p, &mut local::Extensions::new(p), run)?;
        return Group::of_steps(degree, steps, run);
    }
    let Some(factors) = group.finest_factors(run)? else { return descend(group.clone(), p, run) };
    Group::product_over(degree, &factors, run, |factor, run| descend(factor.group().clone(), p, run))
}
