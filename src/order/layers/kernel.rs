//! The primitive group that the stabiliser of a node induces on its children: a normal subgroup at the
//! bottom, and an action whose kernel that is.

use super::socle::Socle;
use super::space::Space;
use crate::order::quotient::Reduction;
use crate::perm::Perm;
use std::sync::Arc;

/// The kernel of a local group's quotient action.
pub enum Kernel {
    /// The children are vectors, and it lies in their translations.
    Translations(Space),
    Perfect(Arc<Socle>),
    /// It is trivial, or nothing is known of it. A group with an element in such a layer is declined.
    Unknown,
}

pub struct Local {
    pub kernel: Kernel,
    /// `None` if the kernel is the whole group.
    pub quotient: Option<Box<dyn Reduction>>,
    /// The new number of each child, in which the other two speak.
    pub numbering: Option<Perm>,
}
