//! The 2-closure.

use crate::domain::orbits;
use crate::group::Group;
use crate::runtime::{Result, Run};
use crate::search::{self, Orbitals};

/// The largest group of the same degree with the same orbits on ordered pairs.
pub fn two_closure(group: &Group, run: &mut Run) -> Result<Group> {
    if let Some(factors) = group.wide_factors(run)? {
        return Group::product_over(group.degree(), &factors, run, |factor, run| {
            two_closure(factor.group(), run)
        });
    }
    if let Some(giant) = group.giant(run)? {
        return Ok(Group::of_giant(giant.symmetric()));
    }
    let (orbits, order) =
        (orbits(group.degree(), group.generators(), run)?, group.proven_order(run)?.to_u64());
    // By a theorem of Wielandt, a group with a faithful regular orbit is 2-closed.
    if order.is_some_and(|order| orbits.cells().any(|orbit| orbit.len() as u64 == order)) {
        return Ok(group.clone());
    }
    let orbitals = Orbitals::new(group.chain(run)?, orbits, run)?;
    search::stabilizer(&Group::all_permutations(group.degree()), &orbitals, Some(group), run)
}
