//! The constructions and tests of a stabiliser chain beyond Schreier-Sims and Verify.
//!
//! A construction is told the probability of error that it may have. The context's bound is not
//! that: most questions need a proven chain whatever it is.

mod branching;
mod large_base;
mod nearly_linear;
mod reduced_generators;
mod short_tree;
mod short_trees;
mod strong_test;
#[cfg(test)]
mod tests;
mod todd_coxeter;

pub use branching::{branching_points, labelled_branching};
pub use large_base::large_base;
pub use nearly_linear::nearly_linear;
pub use reduced_generators::{has_primitive_orbits, reduced_generators};
pub use short_trees::short_trees;
pub use strong_test::complete_probably;
pub use todd_coxeter::complete_by_todd_coxeter;

use crate::chain::Chain;
use crate::perm::Perm;
use crate::runtime::{Pace, Result, Run, spend};

/// An element of the group that does not sift, if some basic orbit is not closed under the strong
/// generators of its own and the later levels.
fn open_orbit(chain: &Chain, run: &mut Run) -> Result<Option<Perm>> {
    for (index, level) in chain.levels().iter().enumerate() {
        for generator in chain.levels()[index..].iter().flat_map(|later| later.generators()) {
            spend(level.len());
            if !level.is_closed_under(generator, run)? {
                let leaves = |&point: &u32| level.position(generator.image(point)).is_none();
                let position =
                    level.orbit().iter().paced().position(leaves).expect("the orbit is not closed");
                return Ok(Some(&level.transversal(position, run)? * generator));
            }
        }
        run.poll()?;
    }
    Ok(None)
}

/// Grows a chain until `test`, which is told the number of the attempt from 1, finds no witness.
fn mend_until(
    chain: &mut Chain,
    run: &mut Run,
    mut test: impl FnMut(&Chain, usize, &mut Run) -> Result<Option<Perm>>,
) -> Result<()> {
    for attempt in 1.. {
        chain.close(run)?;
        let Some(witness) = test(chain, attempt, run)? else { break };
        assert!(chain.absorb(witness, run)?, "a witness does not sift");
    }
    Ok(())
}

/// The part of an error bound that the test with this number, from 1, may use. The parts of any
/// number of tests add up to less than the whole.
fn share(error: f64, attempt: usize) -> f64 {
    (error / attempt as f64 / (attempt + 1) as f64).max(f64::MIN_POSITIVE)
}
