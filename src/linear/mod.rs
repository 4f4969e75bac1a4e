//! Linear algebra over a prime field. Vectors are rows, and matrices act on their right.

mod field;
mod matrix;
mod subspace;
#[cfg(test)]
mod tests;
mod vector;

pub use field::Field;
pub use matrix::Matrix;
pub use subspace::{Basis, Subspace};
pub use vector::Vector;
