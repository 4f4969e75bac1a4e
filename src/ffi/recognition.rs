//! Constructive recognition of composition factors, and short presentations.

use super::composition::{permgrp_simple_family, put_simple};
use super::prelude::*;
use super::words::permgrp_program;
use crate::Recognition;

/// An isomorphism from a composition factor to a standard copy of it, computable both ways.
///
/// It is a homomorphism from a term of the series, the source, whose kernel is the next term. The
/// standard copies are the cyclic group on p points, the alternating group on n points, and
/// a classical group on its singular points as `permgrp_group_classical` numbers them.
pub struct permgrp_recognition(pub Recognition);
handle!(permgrp_recognition, Recognition);

/// Recognises term `i` over term `i + 1` of the group's composition series; a simple group is its own
/// factor 0. The action may be any. A factor that is not cyclic, alternating or classical is refused with
/// PERMGRP_PRECONDITION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_recognize_factor(
    context: *const permgrp_context,
    group: *const permgrp_group,
    i: usize,
    out: *mut *mut permgrp_recognition,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(group).recognize_factor(context, i)?))
}

/// A program whose outputs are defining relators of the group, and the new generators it is in.
///
/// The generators are those of each composition factor, from the top down. If every factor is cyclic,
/// alternating or classical, they are its standard generators, and the program's length is polynomial in
/// the logarithm of the order. PSU(4,q) on its singular lines has those of the isomorphic orthogonal group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_short_presentation(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_program,
    generators: *mut *mut permgrp_perms,
) -> permgrp_status {
    call(context, |context| {
        let (group, generators, out) = (arg!(group), out!(generators), out!(out));
        let (perms, relators) = group.short_presentation(context)?;
        generators.put((group.degree(), perms))?;
        out.put(relators)
    })
}

/// The family, the parameter and the field size of the factor.
///
/// Roles: parameter: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_type(
    recognition: *const permgrp_recognition,
    family: *mut permgrp_simple_family,
    parameter: *mut u32,
    field_size: *mut u32,
) -> permgrp_status {
    guard(|| put_simple(arg!(recognition).simple_group(), (out!(family), out!(parameter), out!(field_size))))
}

/// The term of the composition series that is mapped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_source(
    recognition: *const permgrp_recognition,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    guard(|| out!(out).put(arg!(recognition).source().clone()))
}

/// The standard copy. Its generators are the standard ones.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_standard_copy(
    recognition: *const permgrp_recognition,
    out: *mut *mut permgrp_group,
) -> permgrp_status {
    guard(|| out!(out).put(arg!(recognition).standard_copy().clone()))
}

/// Elements of the source that map to the standard generators, in their order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_standard_generators(
    recognition: *const permgrp_recognition,
    out: *mut *mut permgrp_perms,
) -> permgrp_status {
    guard(|| {
        let recognition = arg!(recognition);
        out!(out).put((recognition.source().degree(), recognition.standard_generators()))
    })
}

/// A program in the standard generators whose outputs are defining relators of the factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_relators(
    context: *const permgrp_context,
    recognition: *const permgrp_recognition,
    out: *mut *mut permgrp_program,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(recognition).relators(context)?))
}

/// Writes the image in the standard copy of an element of the source to `out[0..out_degree]`. Any
/// other permutation is refused with PERMGRP_PRECONDITION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_image_of(
    context: *const permgrp_context,
    recognition: *const permgrp_recognition,
    images: *const u32,
    degree: usize,
    out_degree: usize,
    out: *mut u32,
) -> permgrp_status {
    call(context, |context| {
        out_array!(out, out_degree)
            .put_perm(&arg!(recognition).image_of(context, &permutation!(images, degree))?)
    })
}

/// Writes an element of the source that maps to this element of the standard copy to
/// `out[0..out_degree]`. Any other permutation is refused with PERMGRP_PRECONDITION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_preimage_of(
    context: *const permgrp_context,
    recognition: *const permgrp_recognition,
    images: *const u32,
    degree: usize,
    out_degree: usize,
    out: *mut u32,
) -> permgrp_status {
    call(context, |context| {
        out_array!(out, out_degree)
            .put_perm(&arg!(recognition).preimage_of(context, &permutation!(images, degree))?)
    })
}

/// The d * d entries, row after row, of a matrix in SL, Sp, SU or Omega for an element of the source. It
/// is unique up to a scalar, and acts on row vectors. A factor that is not listed as classical, or a
/// permutation outside the source, is refused with PERMGRP_PRECONDITION.
///
/// Roles: out: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_matrix_of(
    context: *const permgrp_context,
    recognition: *const permgrp_recognition,
    images: *const u32,
    degree: usize,
    out: *mut *mut permgrp_points,
) -> permgrp_status {
    call(context, |context| {
        out!(out).put(arg!(recognition).matrix_of(context, &permutation!(images, degree))?)
    })
}

/// Writes an element of the source that maps to the matrix with these `count` = d * d entries, row
/// after row, to `out[0..out_degree]`. A factor that is not listed as classical, or a matrix that is no
/// scalar multiple of one in SL, Sp, SU or Omega, is refused with PERMGRP_PRECONDITION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_preimage_of_matrix(
    context: *const permgrp_context,
    recognition: *const permgrp_recognition,
    matrix: *const u32,
    count: usize,
    out_degree: usize,
    out: *mut u32,
) -> permgrp_status {
    call(context, |context| {
        out_array!(out, out_degree)
            .put_perm(&arg!(recognition).preimage_of_matrix(context, array!(matrix, count))?)
    })
}

/// The d * d entries, row after row, of the form that the matrices of a symplectic, unitary or orthogonal
/// factor keep. That is the Gram matrix, or the upper triangular matrix of the coefficients of a quadratic
/// form. Any other factor is refused with PERMGRP_PRECONDITION.
///
/// Roles: out: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_form(
    context: *const permgrp_context,
    recognition: *const permgrp_recognition,
    out: *mut *mut permgrp_points,
) -> permgrp_status {
    call(context, |context| out!(out).put(arg!(recognition).form(context)?))
}

/// Frees a recognition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_recognition_free(recognition: *mut permgrp_recognition) {
    free(recognition);
}
