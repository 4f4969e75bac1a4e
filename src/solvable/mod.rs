//! Structures that stand in for a chain, or prove one, in solvable groups.

pub mod forest;
mod sims;

pub use sims::sims;
