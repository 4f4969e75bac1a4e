//! Series, normal closures and the derived series.

use super::prelude::*;
use crate::group::Series;

/// A descending series of subgroups, in which no term repeats.
pub struct permgrp_series(pub Series);
handle!(permgrp_series, Series);

/// The number of terms, both ends included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_series_len(series: *const permgrp_series) -> usize {
    series.as_ref().map_or(0, |series| series.0.terms().len())
}

/// Term `i`; term 0 is the largest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_series_term(
    series: *const permgrp_series,
    i: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    guard(|| out!(out).put(entry(arg!(series).terms(), i)?.clone()))
}

/// Frees a series.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_series_free(series: *mut permgrp_series) {
    free(series);
}

/// The least normal subgroup of `group` that holds `subgroup`. If that is no subgroup, the status
/// is PERMGRP_PRECONDITION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_normal_closure(
    context: *const permgrp_context,
    group: *const permgrp_group,
    subgroup: *const permgrp_group,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).normal_closure(context, arg!(subgroup))?))
}

/// The subgroup that the commutators generate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_derived_subgroup(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).derived_subgroup(context)?))
}

/// The derived series, from the group down to its perfect residual.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_derived_series(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_series,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).derived_series(context)?))
}
