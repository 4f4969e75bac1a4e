//! The public group type.

mod classes;
mod composition;
mod construct;
mod recognition;
mod search;
mod solvable;
mod structure;
mod words;

pub use classes::*;
pub use composition::*;
pub use construct::*;
pub use recognition::*;
pub use search::*;
pub use solvable::*;
pub use structure::*;
pub use words::*;
