//! Subgroups that may need a search, and cosets. Each operation is one function, which tries the
//! polynomial methods that apply to the group, and searches last.

mod apart;
mod blockwise;
mod centralizer;
mod closure;
mod cosets;
mod cycles;
mod cyclic;
mod double_cosets;
mod intersection;
mod lists;
mod normalizer;
mod stabilizer;
mod sylow;
#[cfg(test)]
mod tests;
mod units;
mod wreath;

pub use centralizer::{centralizer, conjugating_element, element_centralizer, local_conjugating_element};
pub use closure::two_closure;
pub use cosets::{coset_action, coset_representative, right_transversal};
pub use double_cosets::{DoubleCoset, double_cosets};
pub use intersection::{core, coset_intersection, intersection};
pub use lists::{action_on_lists, list_action};
pub use normalizer::{normalizer, subgroup_conjugator};
pub use stabilizer::{set_stabilizer, stabilizer, transporter};
pub use sylow::sylow_subgroup;
