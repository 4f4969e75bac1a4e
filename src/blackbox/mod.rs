//! What needs only to multiply, invert and compare.

pub mod generic;
mod mixer;
pub mod short;

pub use mixer::{Mixer, random_subproduct};
