//! The Monte Carlo algorithms on black-box groups.

use super::elements::Operations;
use super::group::permgrp_blackbox;
use crate::ffi::prelude::*;
use crate::runtime::fail;
use crate::{BlackBoxGroup, Result};
use std::sync::Arc;

type Group = BlackBoxGroup<Operations>;

/// Refuses a subgroup whose elements the group's operations may not be able to read.
fn related<'a>(name: &str, subgroup: &'a Group, group: &Group) -> Result<&'a Group> {
    if !Arc::ptr_eq(&subgroup.operations().backend, &group.operations().backend) {
        fail!(InvalidArgument, "{name}: it was not derived from the same black box");
    }
    Ok(subgroup)
}

/// The same group on at most `4 length_bound + 6 ln(1 / error) + 1` generators, or with
/// another sampling than the first on O(`length_bound` + ln(1 / `error`) log `length_bound`). Here and below,
/// `error` is the probability, above 0, with which a subgroup may come out too small.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_reduce_generators(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    error: f64,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(blackbox).reduce_generators(context, error)?))
}

/// The least normal subgroup that contains `subgroup`, except with probability `error`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_normal_closure(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    subgroup: *const permgrp_blackbox,
    error: f64,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| {
        let (out, group, subgroup) = (out!(out), arg!(blackbox), arg!(subgroup));
        out.put(group.normal_closure(context, related("subgroup", subgroup, group)?, error)?)
    })
}

/// The commutator `[left, right]` of two subgroups, except with probability `error`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_commutator_subgroup(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    left: *const permgrp_blackbox,
    right: *const permgrp_blackbox,
    error: f64,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| {
        let (out, group, left, right) = (out!(out), arg!(blackbox), arg!(left), arg!(right));
        out.put(group.commutator_subgroup(
            context,
            related("left", left, group)?,
            related("right", right, group)?,
            error,
        )?)
    })
}

/// Writes a series to the caller's array, and its length beside it.
unsafe fn put_series(
    room: usize,
    terms: *mut *mut permgrp_blackbox,
    written: *mut usize,
    series: impl FnOnce() -> Result<Vec<Group>>,
) -> Result<()> {
    let (terms, written, series) = (out_array!(terms, room), out!(written), series()?);
    written.put(series.len())?;
    terms.put(series.into_iter().map(|term| Box::into_raw(Box::new(permgrp_blackbox(term, None)))))
}

/// Writes the first `count` terms of the derived series to `terms`, from the group itself; fewer if
/// one is trivial. Equal terms cannot be recognised, so they repeat. All are right except with
/// probability `error`. Each is freed with `permgrp_blackbox_free`.
///
/// Roles: terms: handle[count]; written: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_derived_series(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    count: usize,
    error: f64,
    terms: *mut *mut permgrp_blackbox,
    written: *mut usize,
) -> permgrp_status {
    call(context, |context| {
        put_series(count, terms, written, || arg!(blackbox).derived_series(context, count, error))
    })
}

/// The first terms of the lower central series, as for `permgrp_blackbox_derived_series`.
///
/// Roles: terms: handle[count]; written: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_lower_central_series(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    count: usize,
    error: f64,
    terms: *mut *mut permgrp_blackbox,
    written: *mut usize,
) -> permgrp_status {
    call(context, |context| {
        put_series(count, terms, written, || arg!(blackbox).lower_central_series(context, count, error))
    })
}

/// Whether the group is abelian. False is always right, and true is given in error with probability
/// at most `error`, which here may be 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_is_abelian(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    error: f64,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(blackbox).is_abelian(context, error)?))
}

/// Whether the group is solvable. False is always right, and true is given in error with
/// probability at most `error`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_is_solvable(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    error: f64,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(blackbox).is_solvable(context, error)?))
}

/// Whether the group is nilpotent. False is always right, and true is given in error with
/// probability at most `error`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_is_nilpotent(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    error: f64,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(blackbox).is_nilpotent(context, error)?))
}
