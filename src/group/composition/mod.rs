//! Composition series and the simplicity test.

pub use crate::normal::composition::{SimpleFamily, SimpleGroup};
