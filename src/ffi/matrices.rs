//! Matrix groups and their actions.

use super::prelude::*;
use crate::runtime::fail;
use crate::{MatrixAction, MatrixGroup, Objects, Perm, Result, Ring};

/// A ring for the entries of matrices: a finite field, the integers modulo a number, or the integers.
pub struct permgrp_ring(pub Ring);
handle!(permgrp_ring, Ring);

/// GF(q), with the numbering of `permgrp_group_psl`. For a prime `q`, an entry is any integer. For
/// q = p^k it is below q, and its digits in base p are the coefficients of a polynomial modulo
/// x^k - t, where t is the least number for which that is primitive. In every field, -a stands for the
/// negative of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_ring_field(
    context: *const permgrp_context,
    q: u32,
    out: *mut *mut permgrp_ring,
) -> permgrp_status {
    call(context, |context| out!(out).put(Ring::field(context, q)?))
}

/// The field of the polynomials over GF(`prime`) modulo the one with these `coefficients`, from the
/// constant up to the leading one. It must be irreducible, and need not be primitive. The digits of
/// an entry in base `prime` are the coefficients of its polynomial, least digit first.
///
/// Roles: coefficients: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_ring_field_with_polynomial(
    context: *const permgrp_context,
    prime: u32,
    coefficients: *const u32,
    count: usize,
    out: *mut *mut permgrp_ring,
) -> permgrp_status {
    call(context, |context| {
        out!(out).put(Ring::field_with_polynomial(context, prime, array!(coefficients, count))?)
    })
}

/// The integers modulo a number of at least 2. An entry is any integer.
///
/// Roles: modulus: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_ring_residues(
    context: *const permgrp_context,
    modulus: u32,
    out: *mut *mut permgrp_ring,
) -> permgrp_status {
    call(context, |context| out!(out).put(Ring::residues(context, modulus)?))
}

/// The integers. An entry is above -2^63, and a result that needs larger ones is refused with PERMGRP_LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_ring_integers(out: *mut *mut permgrp_ring) -> permgrp_status {
    guard(|| out!(out).put(Ring::integers()))
}

/// Frees a ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_ring_free(ring: *mut permgrp_ring) {
    free(ring);
}

/// A group of invertible matrices, which act on row vectors from the right. It is immutable, and
/// caches what it has computed. In C, a matrix is the array of its entries, row after row.
pub struct permgrp_matrix_group(pub MatrixGroup);
handle!(permgrp_matrix_group, MatrixGroup);

/// The group of the square matrices of this `dimension` whose `count` entries follow one another. A
/// matrix that has no inverse over the ring is refused with PERMGRP_INVALID_ARGUMENT.
///
/// Roles: entries: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_new(
    context: *const permgrp_context,
    ring: *const permgrp_ring,
    dimension: usize,
    entries: *const i64,
    count: usize,
    out: *mut *mut permgrp_matrix_group,
) -> permgrp_status {
    call(context, |context| {
        out!(out).put(MatrixGroup::new(context, *arg!(ring), dimension, array!(entries, count))?)
    })
}

/// The number of rows of a matrix, and of columns.
///
/// Roles: return: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_dimension(group: *const permgrp_matrix_group) -> usize {
    group.as_ref().map_or(0, |group| group.0.dimension())
}

/// Whether the group is finite, with proof either way. If an integer group has neither a faithful
/// action within the degree limit nor a proof that it is infinite, the status is PERMGRP_LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_is_finite(
    context: *const permgrp_context,
    group: *const permgrp_matrix_group,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).is_finite(context)?))
}

/// The order. An infinite group is refused with PERMGRP_PRECONDITION, here and in every function that
/// tests membership or gives an action.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_order(
    context: *const permgrp_context,
    group: *const permgrp_matrix_group,
    out: *mut *mut permgrp_integer,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).order(context)?))
}

/// Whether the matrix with these `count` entries is in the group.
///
/// Roles: matrix: number[count]; out: flag.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_contains(
    context: *const permgrp_context,
    group: *const permgrp_matrix_group,
    matrix: *const i64,
    count: usize,
    out: *mut bool,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).contains(context, array!(matrix, count))?))
}

/// A faithful action of small degree, on orbits that the library chooses whatever the seed. If it
/// finds none within the degree limit, the status is PERMGRP_LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_faithful_action(
    context: *const permgrp_context,
    group: *const permgrp_matrix_group,
    out: *mut *mut permgrp_matrix_action,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).faithful_action(context)?))
}

/// The action on the orbits of the vectors whose `count` entries follow one another in `seeds`. Each
/// orbit starts with its seed. With no seed it is the action on all vectors, numbered as in
/// `permgrp_group_agl`.
///
/// Roles: seeds: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_action_on_vectors(
    context: *const permgrp_context,
    group: *const permgrp_matrix_group,
    seeds: *const i64,
    count: usize,
    out: *mut *mut permgrp_matrix_action,
) -> permgrp_status {
    call(context, |context| {
        out!(out).put(arg!(group).action(context, Objects::Vectors, array!(seeds, count))?)
    })
}

/// The action on the orbits of the projective points that the `seeds` span, or with no seed on all.
/// Over a field, all are numbered as in `permgrp_group_psl`. Modulo a number, a point is a vector
/// whose entries generate the ring, up to units.
///
/// Roles: seeds: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_action_on_points(
    context: *const permgrp_context,
    group: *const permgrp_matrix_group,
    seeds: *const i64,
    count: usize,
    out: *mut *mut permgrp_matrix_action,
) -> permgrp_status {
    call(context, |context| {
        out!(out).put(arg!(group).action(context, Objects::Points, array!(seeds, count))?)
    })
}

/// The action on the orbits of the subspaces of this `dimension` whose bases follow one another in
/// `seeds`, or with no seed on all. Above dimension 1, a ring that is no field is refused with
/// PERMGRP_PRECONDITION.
///
/// Roles: seeds: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_action_on_subspaces(
    context: *const permgrp_context,
    group: *const permgrp_matrix_group,
    dimension: usize,
    seeds: *const i64,
    count: usize,
    out: *mut *mut permgrp_matrix_action,
) -> permgrp_status {
    call(context, |context| {
        out!(out).put(arg!(group).action(context, Objects::Subspaces(dimension), array!(seeds, count))?)
    })
}

/// An estimate of the bytes that the matrix group holds, with its faithful action once it has one.
///
/// Roles: return: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_bytes(group: *const permgrp_matrix_group) -> usize {
    group.as_ref().map_or(0, |group| group.0.bytes())
}

/// Frees a matrix group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_group_free(group: *mut permgrp_matrix_group) {
    free(group);
}

/// An action of a matrix group as a permutation group, with the maps in both directions.
pub struct permgrp_matrix_action(pub MatrixAction);
handle!(permgrp_matrix_action, MatrixAction);

/// The matrix group that acts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_source(
    action: *const permgrp_matrix_action,
    out: *mut *mut permgrp_matrix_group,
) -> permgrp_status {
    guard(|| out!(out).put(arg!(action).source().clone()))
}

/// The permutation group. Its generators are the images of the source's, in their order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_image(
    action: *const permgrp_matrix_action,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    guard(|| out!(out).put(arg!(action).image().clone()))
}

/// Writes a permutation if there is one, and whether there is.
unsafe fn put_if_found(
    (out_degree, out, found): (usize, *mut u32, *mut bool),
    find: impl FnOnce() -> Result<Option<Perm>>,
) -> Result<()> {
    let (out, found, perm) = (out_array!(out, out_degree), out!(found), find()?);
    perm.as_ref().map_or(Ok(()), |perm| out.put_perm(perm))?;
    found.put(perm.is_some())
}

/// Sets `found` to whether the matrix with these `count` entries is in the source, and if so writes
/// its permutation to `out[0..out_degree]`.
///
/// Roles: matrix: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_image_of(
    context: *const permgrp_context,
    action: *const permgrp_matrix_action,
    matrix: *const i64,
    count: usize,
    out_degree: usize,
    out: *mut u32,
    found: *mut bool,
) -> permgrp_status {
    call(context, |context| {
        put_if_found((out_degree, out, found), || arg!(action).image_of(context, array!(matrix, count)))
    })
}

/// Sets `found` to whether the matrix is invertible and permutes the points, and if so writes its
/// permutation to `out[0..out_degree]`. It need not be in the source, which spares a test of membership.
///
/// Roles: matrix: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_permutation_of(
    context: *const permgrp_context,
    action: *const permgrp_matrix_action,
    matrix: *const i64,
    count: usize,
    out_degree: usize,
    out: *mut u32,
    found: *mut bool,
) -> permgrp_status {
    call(context, |context| {
        put_if_found((out_degree, out, found), || arg!(action).permutation_of(context, array!(matrix, count)))
    })
}

/// Writes entries to the caller's array, which must have exactly their number.
unsafe fn put_entries(count: usize, out: *mut i64, find: impl FnOnce() -> Result<Vec<i64>>) -> Result<()> {
    let (out, entries) = (out_array!(out, count), find()?);
    if entries.len() != count {
        fail!(InvalidArgument, "count: {count} is not the number of entries, {}", entries.len());
    }
    out.put(entries)
}

/// Writes a member of the source that gives this member of the image to `out[0..count]`, where `count`
/// is the square of the dimension. It is unique if the action is faithful. Any other permutation is
/// refused with PERMGRP_PRECONDITION.
///
/// Roles: images: image[degree].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_matrix_of(
    context: *const permgrp_context,
    action: *const permgrp_matrix_action,
    images: *const u32,
    degree: usize,
    count: usize,
    out: *mut i64,
) -> permgrp_status {
    call(context, |context| {
        put_entries(count, out, || arg!(action).matrix_of(context, &permutation!(images, degree)))
    })
}

/// In the faithful action that the library chooses, a vector stands for its multiples by a group of
/// this many scalars. If that is above 1, the points after those of a field may stand for values of the
/// determinant in it instead. In any other action it is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_scalar_count(action: *const permgrp_matrix_action) -> usize {
    action.as_ref().map_or(0, |action| action.0.scalar_count() as usize)
}

/// The number of entries of what a point stands for: the dimension for a vector or a projective point,
/// a multiple of it for a subspace, and 1 for a value of the determinant.
///
/// Roles: out: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_object_length(
    action: *const permgrp_matrix_action,
    point: u32,
    out: *mut usize,
) -> permgrp_status {
    guard(|| out!(out).put(arg!(action).object_length(point)?))
}

/// Writes what a point stands for to `out[0..count]`, where `count` is its
/// `permgrp_matrix_action_object_length`. Over a field, a projective point has 1 as its last nonzero
/// entry, and a subspace has a basis of such rows in reduced echelon form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_object(
    context: *const permgrp_context,
    action: *const permgrp_matrix_action,
    point: u32,
    count: usize,
    out: *mut i64,
) -> permgrp_status {
    call(context, |context| put_entries(count, out, || arg!(action).object(context, point)))
}

/// Sets `found` to whether a point stands for the vector with these `count` entries, for the
/// projective point that it spans, or for the subspace with this basis, and if so writes it.
///
/// Roles: entries: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_point_of(
    context: *const permgrp_context,
    action: *const permgrp_matrix_action,
    entries: *const i64,
    count: usize,
    point: *mut u32,
    found: *mut bool,
) -> permgrp_status {
    call(context, |context| {
        let (point, found) = (out!(point), out!(found));
        let own = arg!(action).point_of(context, array!(entries, count))?;
        own.map_or(Ok(()), |own| point.put(own))?;
        found.put(own.is_some())
    })
}

/// An estimate of the bytes that the action holds, with its image.
///
/// Roles: return: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_bytes(action: *const permgrp_matrix_action) -> usize {
    action.as_ref().map_or(0, |action| action.0.bytes())
}

/// Frees an action of a matrix group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_matrix_action_free(action: *mut permgrp_matrix_action) {
    free(action);
}
