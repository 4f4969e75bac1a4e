//! Computing in solvable and nilpotent groups along the layers of a structure forest.

mod hall;
pub mod nilpotent;
mod pcgs;
mod system;
#[cfg(test)]
mod tests;

pub use pcgs::Pcgs;
pub use system::hall_subgroup;

use crate::group::Group;
use crate::runtime::{Result, Run};
use std::sync::Arc;

/// The polycyclic sequence, or `None` if the group is not solvable.
pub fn pcgs(group: &Group, run: &mut Run) -> Result<Option<Arc<Pcgs>>> {
    if group.known_solvable(run)? == Some(false) {
        return Ok(None);
    }
    let make = |run: &mut Run| Ok(Pcgs::new(group.degree(), group.generators(), run)?.map(Arc::new));
    let pcgs = Option::clone(&*group.cached(run, make)?);
    group.note_solvable(pcgs.is_some());
    Ok(pcgs)
}
