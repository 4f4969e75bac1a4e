//! Words, straight-line programs, presentations and black-box groups.

pub use crate::blackbox::generic::{BlackBox, BlackBoxGroup};
pub use crate::presentation::{Presentation, Program};
