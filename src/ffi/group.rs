//! Groups: making one, its order, and its members.

use super::args::{image_lists, naming};
use super::lists::Images;
use super::prelude::*;
use crate::Group;

/// A permutation group on the points `0..degree`. It is immutable, and caches what it computes.
pub struct permgrp_group(pub Group);
handle!(permgrp_group, Group);

/// The group that `count` permutations of this degree generate. Their images stand one after
/// another in `images`. The degree is at most 2^31.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_new(
    context: *const permgrp_context,
    images: *const u32,
    degree: usize,
    count: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| {
        let (out, lists) = (out!(out), image_lists("images", images, degree, count)?);
        out.put(match context.run(|run| Ok(Group::if_few_moved(degree, lists, run)))? {
            Some(group) => group,
            None => Group::from_generators(degree, permutations!(context, images, degree, count)),
        })
    })
}

/// The same group, with an order that the caller vouches for, so that it needs no proof. An order
/// is always refused, with PERMGRP_INVALID_ARGUMENT, if it is above the true one or contradicts what
/// `group` has already found. Any other that is too small is refused unless the generators and 40
/// random elements all sift, which is a check and no proof. If a wrong order passes, later answers
/// are wrong. The result has a vouched order, unless `group` has a proven one or is a natural giant on
/// at least 8 points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_with_order(
    context: *const permgrp_context,
    group: *const permgrp_group,
    order: *const permgrp_integer,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| {
        let (group, order, out) = (arg!(group), arg!(order), out!(out));
        out.put(group.with_order(context, &order.to_order(group.degree())?)?)
    })
}

/// Another handle to the same group, which shares its cache and is freed by itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_copy(
    group: *const permgrp_group,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    guard(|| out!(out).put(arg!(group).clone()))
}

/// Frees a group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_free(group: *mut permgrp_group) {
    free(group);
}

/// The number of points, fixed ones included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_degree(group: *const permgrp_group) -> usize {
    group.as_ref().map_or(0, |group| group.0.degree())
}

/// The generators as they were given, identities and repeats included. Those of a sparse group may be too
/// many to write out, which is PERMGRP_OUT_OF_MEMORY; `permgrp_group_sparse_generators` gives them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_generators(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_perms,
) -> permgrp_status {
    call(context, |_| out!(out).put(Images::of_generators(arg!(group))))
}

/// The number of elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_order(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_integer,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).order(context)?))
}

/// The method that found the order, which is found now if it is not yet known.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_order_method(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut permgrp_method,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).order_method(context)?))
}

/// Whether the group already holds a proof of its order. A vouched order is none. This computes
/// nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_has_proven_order(group: *const permgrp_group) -> bool {
    group.as_ref().is_some_and(|group| group.0.has_proven_order())
}

/// Whether the order rests on one given to `permgrp_group_with_order`, for this group or for one
/// that it was computed from. That never changes; for a proof, make a new group of the generators.
/// This computes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_has_vouched_order(group: *const permgrp_group) -> bool {
    group.as_ref().is_some_and(|group| group.0.has_vouched_order())
}

/// Whether the group is the whole symmetric group on the points that it moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_is_natural_symmetric(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).is_natural_symmetric(context)?))
}

/// Whether the group is the alternating group on the points that it moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_is_natural_alternating(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).is_natural_alternating(context)?))
}

/// Whether the permutation is in the group. Its degree need not be the group's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_contains(
    context: *const permgrp_context,
    group: *const permgrp_group,
    images: *const u32,
    degree: usize,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).contains(context, &permutation!(images, degree))?))
}

/// Writes to `out[0..count]` whether each of `count` permutations is in the group. The work divides
/// among the context's threads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_contains_each(
    context: *const permgrp_context,
    group: *const permgrp_group,
    images: *const u32,
    degree: usize,
    count: usize,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| {
        let (out, group) = (out_array!(out, count), arg!(group));
        let lists = image_lists("images", images, degree, count)?;
        let refusal = |i, error| naming(format_args!("images, permutation {i}"), error);
        out.put(
            context.run(|run| Ok(group.accepts_images(lists, (count, degree), refusal, run)?.into_vec()))?,
        )
    })
}

/// Whether every element of `group` is in `other`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_is_subgroup_of(
    context: *const permgrp_context,
    group: *const permgrp_group,
    other: *const permgrp_group,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).is_subgroup_of(context, arg!(other))?))
}

/// Whether `group` is a normal subgroup of `other`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_is_normal_in(
    context: *const permgrp_context,
    group: *const permgrp_group,
    other: *const permgrp_group,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).is_normal_in(context, arg!(other))?))
}

/// Whether the two groups have the same elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_equals(
    context: *const permgrp_context,
    group: *const permgrp_group,
    other: *const permgrp_group,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).equals(context, arg!(other))?))
}

/// The group of this one's generators followed by these `count` permutations, on the larger of their degrees.
///
/// If this group has an order, that of the result is proven at once, from what this one knows. That costs
/// least for members, for elements that normalise the group, and for those that leave most of its direct
/// factors alone. Otherwise, or with an error bound or a forced method, nothing is computed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_closure(
    context: *const permgrp_context,
    group: *const permgrp_group,
    images: *const u32,
    degree: usize,
    count: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| {
        out!(out).put(arg!(group).closure(context, &permutations!(context, images, degree, count))?)
    })
}

/// Few generators, none the identity; not always the fewest. They are the group's own unless fewer are found.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_small_generating_set(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_perms,
) -> permgrp_status {
    call(context, |context| out!(out).put((arg!(group).degree(), arg!(group).small_generating_set(context)?)))
}
