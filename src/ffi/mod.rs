//! The C interface.

mod classes;
mod composition;
mod recognition;
mod search;
mod solvable;
mod structure;
mod words;
