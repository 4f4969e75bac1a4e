//! The public Rust API, tested from outside the crate.

mod basics;
mod classes;
mod classical;
mod composition;
mod construct;
mod recognition;
mod search;
mod solvable;
mod sparse;
mod stored;
mod structure;
mod words;
