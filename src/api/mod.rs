//! The public methods. Each checks its arguments, opens one run, and calls the function that owns the
//! operation. There is no mathematics here.

mod actions;
mod black_box;
mod characteristic;
mod checks;
mod chief;
mod classes;
mod classical;
mod commutators;
mod composition;
mod conjugation;
mod cosets;
mod create;
mod elements;
mod families;
mod homomorphism;
mod intersection;
mod matrices;
mod membership;
mod object;
mod orbits;
mod order;
mod polycyclic;
mod properties;
mod recognition;
mod semidirect;
mod sets;
mod solvable;
mod sparse;
mod stabilizer;
mod stabilizer_chain;
#[cfg(test)]
mod tests;
mod text;
mod words;

pub use classes::ConjugacyClasses;
pub use elements::Elements;
pub use matrices::MatrixAction;
pub use object::Object;
pub use polycyclic::PolycyclicSequence;
pub use stabilizer_chain::StabilizerChain;
