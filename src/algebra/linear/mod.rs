//! Linear algebra over a finite field. Vectors are rows, and matrices act on their right.

mod coset;
mod digits;
mod matrix;
mod subspace;
#[cfg(test)]
pub(super) mod tests;
mod vector;

pub use coset::CosetWalk;
pub use matrix::Matrix;
pub use subspace::{Basis, Subspace};
pub use vector::Vector;
