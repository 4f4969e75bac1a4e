//! The kinds of random elements of a black box whose distribution is proven.

use super::group::permgrp_blackbox;
use crate::Sampling;
use crate::ffi::prelude::*;
use crate::runtime::fail;
use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;

/// The random elements from which the subgroups of a black box are generated. All keep the same error
/// bounds, and the later ones are quicker only for length bounds in the hundreds or more. The values
/// never change.
#[repr(C)]
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "only C callers make these values")]
pub enum permgrp_sampling {
    /// Random subproducts (Seress, 2.3), with which every black box starts.
    PERMGRP_SAMPLING_SUBPRODUCTS = 0,
    /// The same, but a long list of generators is reduced by short subproducts (Seress, Theorem 2.3.6).
    PERMGRP_SAMPLING_SHORT_SUBPRODUCTS = 1,
    /// Random prefixes for closures and commutators (Seress, 2.4), and short subproducts to reduce.
    PERMGRP_SAMPLING_PREFIXES = 2,
}

/// The same group, whose subgroups and theirs are generated from these random elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_with_sampling(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    sampling: MaybeUninit<permgrp_sampling>,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| {
        let (out, group) = (out!(out), arg!(blackbox));
        let number: c_int = std::mem::transmute(sampling);
        let sampling = match number {
            0 => Sampling::Subproducts,
            1 => Sampling::ShortSubproducts,
            2 => Sampling::Prefixes,
            _ => fail!(InvalidArgument, "sampling: {number} names no sampling"),
        };
        out.put(group.with_sampling(context, sampling)?)
    })
}

/// A subgroup on at most `3.5 ln(point_count / error) + 1` generators. In any one action on at most
/// `point_count` points, it has the same orbits as the group, except with probability `error`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_with_same_orbits(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    point_count: u64,
    error: f64,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(blackbox).with_same_orbits(context, point_count, error)?))
}

/// Writes `count` elements to `out` that are proven to be nearly uniform, if the order is at most
/// 2^`bit_length`. Except with probability `error`, they are independent, and each is any given element
/// with a probability between `1 - error` and `1 + error` times the uniform one. The first costs
/// O(`bit_length`^2) operations, and a later one O(`bit_length`). The context's seed decides them.
///
/// Roles: out: element[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_uniform_elements(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    count: usize,
    bit_length: usize,
    error: f64,
    out: *mut *mut c_void,
) -> permgrp_status {
    call(context, |context| {
        let (out, group) = (out_array!(out, count), arg!(blackbox));
        out.put(group.operations().hand_over(&group.uniform_elements(context, count, bit_length, error)?)?)
    })
}
