//! Matrix groups over GF(q), Z/m and Z, and their actions as permutation groups.
//!
//! Vectors are rows, and matrices act on their right. Outside the orbits, a vector or a matrix is the list of
//! its entries, row after row.

mod action;
mod candidates;
mod determinants;
mod domain;
mod faithful;
mod finite;
mod frame;
mod group;
mod index;
mod listing;
mod map;
mod mixer;
mod orbits;
mod ring;
mod search;
mod space;
mod spanning;
mod square;
#[cfg(test)]
mod tests;

pub use action::Action;
pub use domain::Objects;
pub use group::MatrixGroup;
pub use ring::Ring;
