//! Words, straight-line programs, presentations and coset enumeration.

mod cosets;
mod enumerate;
mod evaluate;
mod program;
mod relators;
#[cfg(test)]
mod tests;
pub mod word;

pub use program::{Line, Program};
pub use relators::Presentation;
pub use word::Word;
