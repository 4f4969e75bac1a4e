//! Conjugacy classes [Seress, 9.4].
//!
//! Giants and direct products are answered from theory. A group on many points for its order has its
//! elements listed, or is replaced by a smaller action. In any other group the classes of the quotient by
//! the solvable radical are found by sampling, and then lifted through the radical.

mod affine;
mod bound;
mod carried;
mod classes;
mod cycle_types;
mod enumerated;
mod fingerprint;
mod lift;
mod listed;
mod listing;
mod powers;
mod sample;
#[cfg(test)]
mod tests;

pub use classes::Classes;

use crate::group::Group;
use crate::runtime::{Buf, Result, Run, check_length, check_log_length};
use classes::FactorClasses;
use listing::undivided;
use std::sync::Arc;

const WHAT: &str = "conjugacy classes";

/// The conjugacy classes, which are the same at every call, unless there are more than the list limit.
pub fn conjugacy_classes(group: &Group, run: &mut Run) -> Result<Arc<Classes>> {
    classes_within(group, run.list_limit(), run)
}

/// The classes, unless there are more than `limit`.
fn classes_within(group: &Group, limit: usize, run: &mut Run) -> Result<Arc<Classes>> {
    let classes = group.cached(run, |run| {
        check_log_length(WHAT, bound::quick_log2_count(group, run)?, limit)?;
        let Some(factors) = group.finest_factors(run)? else { return undivided(group, limit, run) };
        let (mut parts, mut len) = (Buf::new(), 1usize);
        for factor in factors.iter() {
            let classes = undivided(factor.group(), limit, run)?;
            len = len.saturating_mul(classes.len());
            check_length(WHAT, len, limit.min(usize::MAX - 1))?;
            parts.push(FactorClasses {
                points: factor.points.clone(),
                group: factor.group().clone(),
                classes,
            });
        }
        Ok(Classes::Product { degree: group.degree(), factors: parts })
    })?;
    check_length(WHAT, classes.len(), limit)?;
    Ok(classes)
}
