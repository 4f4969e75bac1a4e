//! Permutations that are given by the points they move, and groups of them.

use super::args::naming;
use super::prelude::*;
use crate::runtime::{Buf, Pace, fail};
use crate::{Group, Result, SparsePerm};

/// A list of permutations that holds only the points they move. It is immutable, and has no degree.
pub struct permgrp_sparse(pub Buf<SparsePerm>);
handle!(permgrp_sparse, Buf<SparsePerm>);
handle!(permgrp_sparse, Vec<SparsePerm>, |perms| perms.into());

/// Cuts a list into pieces of these sizes, which must use it up. `names` are those of the sizes and of its length.
fn cut<'a, T>(mut items: &'a [T], sizes: &[u32], names: [&str; 2]) -> Result<Buf<&'a [T]>> {
    let sum = sizes.iter().paced().fold(0u64, |sum, &size| sum.saturating_add(size.into()));
    if sum != items.len() as u64 {
        fail!(InvalidArgument, "{}: they add up to {sum}, but {} is {}", names[0], names[1], items.len());
    }
    Ok(sizes.iter().paced().filter_map(|&size| items.split_off(..size as usize)).collect())
}

/// The permutation that `make` gives for each piece of the argument `name`.
fn each<T>(name: &str, pieces: &[T], make: impl Fn(&T) -> Result<SparsePerm>) -> Result<Buf<SparsePerm>> {
    let made = pieces.iter().paced().map(make).enumerate();
    made.map(|(k, perm)| perm.map_err(|error| naming(format_args!("{name}, permutation {k}"), error)))
        .collect()
}

/// Makes `count` permutations from their disjoint cycles. The cycles stand one after another in `points`, and
/// cycle j has `lengths[j]` points. Permutation k is made of the next `counts[k]` cycles.
///
/// Roles: lengths: number[cycle_count]; counts: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_sparse_from_cycles(
    context: *const permgrp_context,
    points: *const u32,
    point_count: usize,
    lengths: *const u32,
    cycle_count: usize,
    counts: *const u32,
    count: usize,
    out: *mut *mut permgrp_sparse,
) -> permgrp_status {
    call(context, |_| {
        let (points, lengths) = (array!(points, point_count), array!(lengths, cycle_count));
        let (counts, out) = (array!(counts, count), out!(out));
        let cycles = cut(points, lengths, ["lengths", "point_count"])?;
        let perms = cut(&cycles, counts, ["counts", "cycle_count"])?;
        out.put(each("points", &perms, |own| SparsePerm::checked_cycles(own.iter().copied()))?)
    })
}

/// Makes `count` permutations from pairs of a point and its image. Pair j is `pairs[2 * j]` and `pairs[2 * j + 1]`.
/// Permutation k is made of the next `counts[k]` pairs, in any order, and fixes all other points.
///
/// Roles: pairs: point[2 * pair_count]; counts: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_sparse_from_pairs(
    context: *const permgrp_context,
    pairs: *const u32,
    pair_count: usize,
    counts: *const u32,
    count: usize,
    out: *mut *mut permgrp_sparse,
) -> permgrp_status {
    call(context, |_| {
        let (pairs, counts, out) =
            (array!(pairs, pair_count.saturating_mul(2)), array!(counts, count), out!(out));
        let perms = cut(pairs.as_chunks::<2>().0, counts, ["counts", "pair_count"])?;
        out.put(each("pairs", &perms, |own| SparsePerm::checked(own.iter().map(|&[x, image]| (x, image))))?)
    })
}

/// The number of permutations in the list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_sparse_len(sparse: *const permgrp_sparse) -> usize {
    sparse.as_ref().map_or(0, |sparse| sparse.0.len())
}

/// The least degree that has all the points which the permutations move.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_sparse_least_degree(sparse: *const permgrp_sparse) -> usize {
    sparse.as_ref().and_then(|sparse| sparse.0.iter().map(SparsePerm::least_degree).max()).unwrap_or(0)
}

/// The cycles of more than one point, as `permgrp_sparse_from_cycles` takes them. Each starts at its least
/// point, and within a permutation those ascend.
///
/// Roles: points: point; lengths: number; counts: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_sparse_cycles(
    context: *const permgrp_context,
    sparse: *const permgrp_sparse,
    points: *mut *mut permgrp_points,
    lengths: *mut *mut permgrp_points,
    counts: *mut *mut permgrp_points,
) -> permgrp_status {
    call(context, |_| {
        let (perms, outputs) = (arg!(sparse), [out!(points), out!(lengths), out!(counts)]);
        let (mut points, mut lengths, mut counts) = (Buf::new(), Buf::new(), Buf::new());
        for perm in perms.iter().paced() {
            let before = lengths.len();
            perm.for_each_cycle(|cycle| {
                points.extend_from_slice(cycle);
                lengths.push(cycle.len() as u32);
            });
            counts.push((lengths.len() - before) as u32);
        }
        outputs.into_iter().zip([points, lengths, counts]).try_for_each(|(out, list)| out.put(list))
    })
}

/// The points that are moved and their images, as `permgrp_sparse_from_pairs` takes them. Within a
/// permutation the points ascend.
///
/// Roles: pairs: point; counts: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_sparse_pairs(
    context: *const permgrp_context,
    sparse: *const permgrp_sparse,
    pairs: *mut *mut permgrp_points,
    counts: *mut *mut permgrp_points,
) -> permgrp_status {
    call(context, |_| {
        let (perms, pairs, counts) = (arg!(sparse), out!(pairs), out!(counts));
        let all: Buf<u32> =
            perms.iter().flat_map(SparsePerm::pairs).flat_map(|&(x, image)| [x, image]).collect();
        let sizes: Buf<u32> = perms.iter().map(|perm| perm.pairs().len() as u32).collect();
        pairs.put(all)?;
        counts.put(sizes)
    })
}

/// Frees a list of sparse permutations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_sparse_free(sparse: *mut permgrp_sparse) {
    free(sparse);
}

/// The group of this degree that the permutations generate. It holds only the points that they move. The
/// degree is at most 2^31.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_from_sparse(
    context: *const permgrp_context,
    generators: *const permgrp_sparse,
    degree: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::from_sparse(context, degree, arg!(generators))?))
}

/// Whether the group has more than 256 points and holds only those that its generators move, so that
/// `permgrp_group_generators` may need far more memory than it does. This computes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_is_sparse(group: *const permgrp_group) -> bool {
    group.as_ref().is_some_and(|group| group.0.is_sparse())
}

/// What `permgrp_group_generators` gives, at the cost of the points that the generators move.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_sparse_generators(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_sparse,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).sparse_generators(context)?))
}

/// What `permgrp_group_strong_generators` gives, each by the points that it moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_sparse_strong_generators(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_sparse,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).sparse_strong_generators(context)?))
}

/// Whether permutation `i` of the list is in the group. In a direct product on disjoint sets of points, that
/// costs only the factors that it moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_contains_sparse(
    context: *const permgrp_context,
    group: *const permgrp_group,
    sparse: *const permgrp_sparse,
    i: usize,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).contains_sparse(context, entry(arg!(sparse), i)?)?))
}
