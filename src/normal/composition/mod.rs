//! Composition series, and the names of their factors.

mod simple;
mod sporadic;

pub use simple::{SimpleFamily, SimpleGroup};
