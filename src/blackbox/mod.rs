//! What needs only to multiply, invert and compare.

pub mod generic;
mod mixer;
mod pool;
pub mod short;

pub use mixer::{Mixer, random_subproduct};
pub use pool::{Pool, Product};
