//! The public Rust API, tested from outside the crate.

mod basics;
mod classes;
mod classical;
mod composition;
mod construct;
mod matrices;
mod recognition;
mod search;
mod semidirect;
mod solvable;
mod sparse;
mod stored;
mod structure;
mod words;
