//! What needs only to multiply, invert and compare.

pub mod generic;
mod mixer;

pub use mixer::{Mixer, random_subproduct};
