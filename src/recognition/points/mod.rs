//! The action on singular points of a simple classical group that is given in some other action.
//!
//! Both steps follow a few points through words, and multiply few permutations out. Nothing here is proven:
//! what comes of the action is checked against a presentation. The chain may even be incomplete.

mod cosets;
mod stabilizer;

use crate::chain::Chain;
use crate::families::classical::Classical;
use crate::group::Hom;
use crate::runtime::{Result, Run};

/// The random elements that must sift in a row before a subgroup's chain is taken to be complete. A mistake only
/// costs another try, so any value of this size would do.
const PATIENCE: usize = 12;
/// The random pairs that are tried as generators. More than half of all pairs generate a simple group, so any
/// value of this size would do.
const PAIRS: usize = 8;

/// One try at the action on the cosets of a subgroup whose index is the number of singular points.
pub fn guess_action(kind: Classical, group: &Chain, run: &mut Run) -> Result<Option<Hom>> {
    let Some(degree) = kind.points() else { return Ok(None) };
    let Some(stabilizer) = stabilizer::guess(kind, degree, group, run)? else { return Ok(None) };
    for _ in 0..PAIRS {
        let pair = [group.random_element(run)?, group.random_element(run)?];
        if Chain::trivial(group.degree()).saturate_from(&pair, Some(&group.order()), PATIENCE, run)? {
            let Some(images) = cosets::action(&pair, stabilizer, degree, 2 * kind.dimension, run)? else {
                break;
            };
            return Hom::new(group, &pair, degree, &images, run).map(Some);
        }
    }
    Ok(None)
}
