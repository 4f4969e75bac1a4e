//! The methods of finding an order, as a C enum.

use super::output::FromRust;
use super::prelude::*;
use crate::{Error, Method, Result};
use std::ffi::c_int;
use std::mem::MaybeUninit;

/// A way to find and prove the order of a group. The values never change, and count up from 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum permgrp_method {
    /// Let the library choose by looking at the group.
    PERMGRP_METHOD_AUTO = 0,
    /// The order came with the group: from the caller, or from the computation that made it.
    PERMGRP_METHOD_KNOWN_ORDER = 1,
    /// Sift every Schreier generator (Seress, 4.2).
    PERMGRP_METHOD_SCHREIER_SIMS = 2,
    /// Random Schreier-Sims, then Sims's Verify with block refinement (Seress, 8.2).
    PERMGRP_METHOD_VERIFY = 3,
    /// Random Schreier-Sims, then coset enumeration (Seress, 8.1).
    PERMGRP_METHOD_TODD_COXETER = 4,
    /// The nearly linear construction for small bases (Seress, 4.5). With an error bound of 0, a
    /// proof follows it.
    PERMGRP_METHOD_NEARLY_LINEAR = 5,
    /// A chain that reaches an upper bound read from orbits, blocks, signs and diagonals.
    PERMGRP_METHOD_UPPER_BOUND = 6,
    /// Sims's method for solvable groups (Seress, 7.1).
    PERMGRP_METHOD_SOLVABLE = 7,
    /// The test for regular groups, through the centraliser (Seress, 6.1.2).
    PERMGRP_METHOD_REGULAR = 8,
    /// An alternating or symmetric group in its natural action, by Jordan's theorem (Seress, 10.2).
    PERMGRP_METHOD_GIANT = 9,
    /// A group that acts on subsets or in product action, through its natural action.
    PERMGRP_METHOD_CAMERON = 10,
    /// Generators with disjoint supports, factor by factor.
    PERMGRP_METHOD_DISJOINT_SUPPORTS = 11,
    /// Linear algebra over GF(p) for an elementary abelian bottom layer.
    PERMGRP_METHOD_ELEMENTARY_ABELIAN = 12,
    /// Primitive orbits first (Sarawagi, Cooperman and Finkelstein).
    PERMGRP_METHOD_PRIMITIVE_ORBITS = 13,
    /// Schreier generators as words, tested on the base of an overgroup (Seress, 5.2).
    PERMGRP_METHOD_INHERITED_BASE = 14,
    /// The data structure for p-groups and nilpotent groups on a structure forest (Rakoczi, V).
    PERMGRP_METHOD_P_GROUP_FOREST = 15,
    /// The data structure for solvable groups on a structure forest (Rakoczi, IX).
    PERMGRP_METHOD_SOLVABLE_FOREST = 16,
    /// A presentation assembled from recognised composition factors (Kantor and Seress).
    PERMGRP_METHOD_LAS_VEGAS = 17,
    /// Jerrum's labelled branchings (Seress, 10.1).
    PERMGRP_METHOD_LABELLED_BRANCHING = 18,
    /// The randomised construction for large bases (Seress, 10.3).
    PERMGRP_METHOD_LARGE_BASE = 19,
    /// A normal series along orbits and blocks, whose layers are subspaces and products of simple groups.
    PERMGRP_METHOD_LAYERS = 20,
    /// A classical group on its singular points, or an affine group, by the coordinates of the points.
    PERMGRP_METHOD_COORDINATES = 21,
    /// The faster construction for small bases (Babai, Cooperman, Finkelstein and Seress, 6). With an error bound
    /// of 0, a proof follows it.
    PERMGRP_METHOD_SHORT_TREES = 22,
    /// Schreier generators that are reduced and never sifted, for a group that is primitive on each orbit
    /// (Sarawagi, Cooperman and Finkelstein, 3).
    PERMGRP_METHOD_REDUCED_GENERATORS = 23,
}

impl permgrp_method {
    /// The method that a C caller passed, who may have passed any `int`.
    pub unsafe fn checked(method: MaybeUninit<Self>) -> Result<Method> {
        let number: c_int = std::mem::transmute(method);
        let known = Method::ALL.iter().copied().find(|&method| method as c_int == number);
        known.ok_or_else(|| Error::InvalidArgument(format!("method: {number} names no method")))
    }
}

impl FromRust<Method> for permgrp_method {
    fn from_rust(method: Method) -> Result<Self> {
        Ok(match method {
            Method::Auto => Self::PERMGRP_METHOD_AUTO,
            Method::KnownOrder => Self::PERMGRP_METHOD_KNOWN_ORDER,
            Method::SchreierSims => Self::PERMGRP_METHOD_SCHREIER_SIMS,
            Method::Verify => Self::PERMGRP_METHOD_VERIFY,
            Method::ToddCoxeter => Self::PERMGRP_METHOD_TODD_COXETER,
            Method::NearlyLinear => Self::PERMGRP_METHOD_NEARLY_LINEAR,
            Method::UpperBound => Self::PERMGRP_METHOD_UPPER_BOUND,
            Method::Solvable => Self::PERMGRP_METHOD_SOLVABLE,
            Method::Regular => Self::PERMGRP_METHOD_REGULAR,
            Method::Giant => Self::PERMGRP_METHOD_GIANT,
            Method::Cameron => Self::PERMGRP_METHOD_CAMERON,
            Method::DisjointSupports => Self::PERMGRP_METHOD_DISJOINT_SUPPORTS,
            Method::ElementaryAbelian => Self::PERMGRP_METHOD_ELEMENTARY_ABELIAN,
            Method::PrimitiveOrbits => Self::PERMGRP_METHOD_PRIMITIVE_ORBITS,
            Method::InheritedBase => Self::PERMGRP_METHOD_INHERITED_BASE,
            Method::PGroupForest => Self::PERMGRP_METHOD_P_GROUP_FOREST,
            Method::SolvableForest => Self::PERMGRP_METHOD_SOLVABLE_FOREST,
            Method::LasVegas => Self::PERMGRP_METHOD_LAS_VEGAS,
            Method::LabelledBranching => Self::PERMGRP_METHOD_LABELLED_BRANCHING,
            Method::LargeBase => Self::PERMGRP_METHOD_LARGE_BASE,
            Method::Layers => Self::PERMGRP_METHOD_LAYERS,
            Method::Coordinates => Self::PERMGRP_METHOD_COORDINATES,
            Method::ShortTrees => Self::PERMGRP_METHOD_SHORT_TREES,
            Method::ReducedGenerators => Self::PERMGRP_METHOD_REDUCED_GENERATORS,
        })
    }
}

/// The name of a method, such as "schreier-sims". A value past the last method is refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_method_name(
    method: MaybeUninit<permgrp_method>,
    out: *mut *mut c_char,
) -> permgrp_status {
    guard(|| out!(out).put(permgrp_method::checked(method)?.name()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn c_and_rust_number_the_methods_alike() {
        for &method in Method::ALL {
            assert_eq!(permgrp_method::from_rust(method).unwrap() as c_int, method as c_int);
        }
    }
}
