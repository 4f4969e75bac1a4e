//! Named groups and products.

use super::prelude::*;
use crate::Group;
use crate::runtime::fail;

/// All permutations of `0..degree`. Like every named group and product, it is refused with
/// PERMGRP_LIMIT if its degree is above the context's degree limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_symmetric(
    context: *const permgrp_context,
    degree: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::symmetric(context, degree)?))
}

/// The even permutations of `0..degree`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_alternating(
    context: *const permgrp_context,
    degree: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::alternating(context, degree)?))
}

/// The powers of the cycle through `0..degree`, for a degree of at least 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_cyclic(
    context: *const permgrp_context,
    degree: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::cyclic(context, degree)?))
}

/// The `2 * degree` symmetries of a polygon with at least 3 corners.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_dihedral(
    context: *const permgrp_context,
    degree: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::dihedral(context, degree)?))
}

/// The Mathieu group of degree 11, 12, 22, 23 or 24.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_mathieu(
    context: *const permgrp_context,
    degree: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::mathieu(context, degree)?))
}

/// PSL(d,q) on the (q^d - 1)/(q - 1) points of projective space, for a prime power `q` and a
/// dimension d of at least 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_psl(
    context: *const permgrp_context,
    dimension: usize,
    q: u32,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::psl(context, dimension, q)?))
}

/// PGL(d,q), on the same points as `permgrp_group_psl`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_pgl(
    context: *const permgrp_context,
    dimension: usize,
    q: u32,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::pgl(context, dimension, q)?))
}

/// AGL(d,q) on the q^d vectors, for a prime power `q` and a dimension d of at least 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_agl(
    context: *const permgrp_context,
    dimension: usize,
    q: u32,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::agl(context, dimension, q)?))
}

/// The Suzuki group Sz(q) on the q^2 + 1 points of its ovoid, for an odd power `q` of 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_suzuki(
    context: *const permgrp_context,
    q: u32,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::suzuki(context, q)?))
}

/// The direct product of cyclic groups whose orders are the `invariants`, which are any positive
/// numbers. It has a generator for each, which is a cycle for each prime power in that order, on
/// points of its own.
///
/// Roles: invariants: number[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_abelian(
    context: *const permgrp_context,
    invariants: *const u32,
    count: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(Group::abelian(context, array!(invariants, count))?))
}

/// The Weyl group of the type whose `name` is one letter from A to G, and which has this `rank`. Its
/// generators are the simple reflections in Bourbaki's order. It acts on a short orbit of a
/// fundamental weight: rank + 1 points for A; twice the rank for B, C and D; 27, 56 and 240 for E;
/// 24 for F; and 6 for G.
///
/// Roles: rank: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_weyl(
    context: *const permgrp_context,
    name: *const c_char,
    length: usize,
    rank: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| match (out!(out), bytes!(name, length)) {
        (out, &[letter]) => out.put(Group::weyl(context, letter.into(), rank)?),
        _ => fail!(InvalidArgument, "name: it has {length} bytes, but must be one of the letters A to G"),
    })
}

/// The direct product, with the points of `other` after those of `group`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_direct_product(
    context: *const permgrp_context,
    group: *const permgrp_group,
    other: *const permgrp_group,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).direct_product(context, arg!(other))?))
}

/// The wreath product in which `top` permutes copies of `bottom`. If that has degree m, point x of
/// copy i is i * m + x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_wreath_product(
    context: *const permgrp_context,
    bottom: *const permgrp_group,
    top: *const permgrp_group,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(bottom).wreath_product(context, arg!(top))?))
}

/// The wreath product in its product action. A point is a tuple of points of `bottom`, one for each
/// point of `top`, read as a number whose base is the degree of `bottom`, least digit first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_wreath_product_on_tuples(
    context: *const permgrp_context,
    bottom: *const permgrp_group,
    top: *const permgrp_group,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(bottom).wreath_product_on_tuples(context, arg!(top))?))
}

/// The semidirect product in which `complement` acts on the group `normal`. For each generator h of
/// `complement` in turn, `images` holds h^-1 n h for each generator n of `normal`. If that gives no
/// homomorphism into the automorphisms, the status is PERMGRP_PRECONDITION. The generators of the
/// product are those of `normal` and then those of `complement`, in a faithful action of small degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_semidirect_product(
    context: *const permgrp_context,
    normal: *const permgrp_group,
    complement: *const permgrp_group,
    images: *const u32,
    degree: usize,
    count: usize,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    call(context, |context| {
        let (out, normal, complement) = (out!(out), arg!(normal), arg!(complement));
        out.put(normal.semidirect_product(
            context,
            complement,
            &permutations!(context, images, degree, count),
        )?)
    })
}
