//! The problems: each describes its objects to the engine, after trying what structure allows.

mod centralizer;
mod characteristic;
mod closure;
mod cycles;
mod cyclic;
mod figure;
mod intersection;
mod normalizer;
mod property;
mod units;

pub use centralizer::Elements;
pub use closure::two_closure;
pub use cyclic::Cyclic;
pub use figure::Figure;
pub use intersection::{core, coset_meeting, intersection};
pub use normalizer::{normalizer, subgroup_conjugator};
pub use property::{Property, element_with, subgroup_with};
