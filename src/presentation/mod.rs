//! Words, straight-line programs, presentations and coset enumeration.

pub mod cosets;
mod enumerate;
mod evaluate;
pub mod giant;
mod program;
mod relators;
#[cfg(test)]
mod tests;
pub mod trees;
pub mod word;
pub mod writer;

pub use program::{Line, Program};
pub use relators::Presentation;
pub use word::Word;
