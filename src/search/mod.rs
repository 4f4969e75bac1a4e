//! Partition backtrack [Seress, Chapter 9]: the engine, its refiners, and the subjects that it can
//! stabilise or map to one another; and a search by base images, for conjugation in a nearly regular
//! group. It always searches; `subgroups` first tries what theory allows.

mod base_images;
mod cells;
mod choice;
mod engine;
mod property;
mod refiners;
mod subjects;

pub use base_images::is_nearly_regular;
pub use cells::mix;
pub use choice::{Search, stabilizer, transporter};
pub use engine::Subject;
#[cfg(test)]
pub use engine::{Description, Effort};
pub use property::{Property, element_with, subgroup_with};
pub use subjects::{Conjugate, Figure, Orbitals, RightCoset, Tuple};
