//! The classical groups.

use super::families::construct;
use crate::families::classical::{self, Action, Classical, Extension, Family};
use crate::group::Group;
use crate::runtime::{Context, Result};

impl Group {
    /// SL(d,q), Sp(d,q), SU(d,q) or Ω(d,q), or an extension of it, on singular points or on vectors.
    ///
    /// Coordinates `i` and `d - 1 - i` are a hyperbolic pair of the form, but for at most two in the middle.
    /// The singular points are in the order that they have among the points of [`psl`](Self::psl), and the
    /// vectors in that of [`agl`](Self::agl).
    pub fn classical(
        context: &Context,
        family: Family,
        dimension: usize,
        q: u32,
        extension: Extension,
        action: Action,
    ) -> Result<Group> {
        construct(context, |run| {
            classical::construct(Classical { family, dimension, q }, extension, action, run)
        })
    }
}
