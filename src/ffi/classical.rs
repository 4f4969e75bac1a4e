//! The classical groups.
#![allow(dead_code, reason = "only C callers name the constants of these enums")]

use super::prelude::*;
use crate::{ClassicalAction, ClassicalExtension, ClassicalFamily, Error, Group, Result};
use std::ffi::c_int;
use std::mem::MaybeUninit;

/// The form that a classical group keeps. The values never change.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum permgrp_classical_family {
    /// None: SL(d,q). The dimension is at least 1, and at least 2 on points.
    PERMGRP_CLASSICAL_LINEAR = 0,
    /// An alternating form: Sp(d,q). The dimension is even, and at least 2.
    PERMGRP_CLASSICAL_SYMPLECTIC = 1,
    /// A Hermitian form: SU(d,q), whose matrices are over GF(q^2). The dimension is at least 2.
    PERMGRP_CLASSICAL_UNITARY = 2,
    /// A quadratic form: Omega(d,q). The dimension is odd, and at least 3.
    PERMGRP_CLASSICAL_ORTHOGONAL = 3,
    /// A quadratic form of plus type: Omega+(d,q). The dimension is even, and at least 4.
    PERMGRP_CLASSICAL_ORTHOGONAL_PLUS = 4,
    /// A quadratic form of minus type: Omega-(d,q). The dimension is even, and at least 4.
    PERMGRP_CLASSICAL_ORTHOGONAL_MINUS = 5,
}

/// What is added to SL, Sp, SU or Omega. The values never change.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum permgrp_classical_extension {
    /// Nothing.
    PERMGRP_CLASSICAL_EXTENSION_NONE = 0,
    /// The isometries of determinant 1: SL, Sp, SU or SO. For even q, SO is GO.
    PERMGRP_CLASSICAL_EXTENSION_SPECIAL = 1,
    /// All isometries: GL, Sp, GU or GO.
    PERMGRP_CLASSICAL_EXTENSION_GENERAL = 2,
    /// The matrices that keep the form up to a scalar: GL, CSp, CU or CO.
    PERMGRP_CLASSICAL_EXTENSION_CONFORMAL = 3,
    /// SL, Sp, SU or GO with the automorphisms of the field: SigmaL, SigmaSp, SigmaU or SigmaO.
    PERMGRP_CLASSICAL_EXTENSION_SIGMA = 4,
    /// The conformal group with the automorphisms of the field: GammaL, GammaSp, GammaU or GammaO.
    PERMGRP_CLASSICAL_EXTENSION_GAMMA = 5,
}

/// What a classical group acts on. The values never change.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum permgrp_classical_action {
    /// The singular points, in the order that they have among the points of `permgrp_group_psl`. This gives the
    /// projective group. For a linear or symplectic group, every point is singular.
    PERMGRP_CLASSICAL_ACTION_POINTS = 0,
    /// The nonzero vectors. A point is one less than the vector's number in `permgrp_group_agl`.
    PERMGRP_CLASSICAL_ACTION_VECTORS = 1,
    /// All vectors, as in `permgrp_group_agl`, with the translations added to the group.
    PERMGRP_CLASSICAL_ACTION_AFFINE = 2,
}

// These lists are in the order of the values above.
const FAMILIES: [ClassicalFamily; 6] = {
    use ClassicalFamily::*;
    [Linear, Symplectic, Unitary, Orthogonal, OrthogonalPlus, OrthogonalMinus]
};
const EXTENSIONS: [ClassicalExtension; 6] = {
    use ClassicalExtension::*;
    [None, Special, General, Conformal, Sigma, Gamma]
};
const ACTIONS: [ClassicalAction; 3] =
    [ClassicalAction::Points, ClassicalAction::Vectors, ClassicalAction::Affine];

/// What a C caller passed for an enum, which may be any `int`.
unsafe fn number<E>(value: MaybeUninit<E>) -> c_int {
    const { assert!(size_of::<E>() == size_of::<c_int>()) };
    std::mem::transmute_copy(&value)
}

/// The value with this number.
fn chosen<T: Copy>(name: &str, number: c_int, values: &[T]) -> Result<T> {
    let known = usize::try_from(number).ok().and_then(|i| values.get(i)).copied();
    known.ok_or_else(|| {
        Error::InvalidArgument(format!("{name}: {number} names no {name} of a classical group"))
    })
}

/// SL(d,q), Sp(d,q), SU(d,q) or Omega(d,q) for a prime power `q`, or an extension of it, on singular points or on
/// vectors.
///
/// Coordinates i and d - 1 - i are a hyperbolic pair of the form. A single coordinate x in the middle adds its
/// norm or its square. For the minus type, the two in the middle add x^2 + xy + cy^2 instead, with the least c
/// for which that is irreducible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_classical(
    context: *const permgrp_context,
    family: MaybeUninit<permgrp_classical_family>,
    dimension: usize,
    q: u32,
    extension: MaybeUninit<permgrp_classical_extension>,
    action: MaybeUninit<permgrp_classical_action>,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| {
        let out = out!(out);
        let family = chosen("family", number(family), &FAMILIES)?;
        let extension = chosen("extension", number(extension), &EXTENSIONS)?;
        let action = chosen("action", number(action), &ACTIONS)?;
        out.put(Group::classical(context, family, dimension, q, extension, action)?)
    })
}
