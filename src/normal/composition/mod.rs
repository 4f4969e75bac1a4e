//! Composition series, and the names of their factors [Seress, 6.2].

mod arithmetic;
mod factor;
mod primitive;
mod reduce;
mod simple;
mod sporadic;
mod twins;

#[cfg(test)]
pub mod tests;

pub use factor::{Factor, giant_factors, term};
pub use primitive::power_of_order;
pub use reduce::factors;
pub use simple::{SimpleFamily, SimpleGroup};
