//! Black-box groups and their elements.

use super::elements::{Backend, Equal, Held, Operations};
use crate::ffi::output::FromRust;
use crate::ffi::prelude::*;
use crate::ffi::words::permgrp_program;
use crate::runtime::{Buf, fail};
use crate::{BlackBox, BlackBoxGroup, BlackBoxRecognition, Error, Result};
use std::ffi::c_void;
use std::sync::Arc;

/// A finite group whose elements are opaque pointers that can only be multiplied, inverted and
/// compared. An element that a call writes to a `void **` is the caller's, to be freed with
/// `permgrp_blackbox_element_free` or the black box's own `release`.
pub struct permgrp_blackbox(pub BlackBoxGroup<Operations>, pub Option<BlackBoxRecognition<Operations>>);

impl FromRust<BlackBoxGroup<Operations>> for *mut permgrp_blackbox {
    fn from_rust(group: BlackBoxGroup<Operations>) -> Result<Self> {
        Ok(Box::into_raw(Box::new(permgrp_blackbox(group, None))))
    }
}

fn callback<F>(name: &str, function: Option<F>) -> Result<F> {
    function.ok_or_else(|| Error::InvalidArgument(format!("{name} is a null pointer")))
}

/// The group that `count` elements generate, at least one, which are copied by multiplying.
///
/// `multiply` and `invert` return a new element, or NULL to make the call fail with
/// PERMGRP_OUT_OF_MEMORY; `release` frees one. The callbacks run on the thread that calls the
/// library, must not throw or `longjmp`, and must stay good until every black box derived from
/// this one is freed. `data` is passed to them; `data` may be NULL.
///
/// No chain of subgroups may have more than `length_bound` strict inclusions: the error bounds
/// rest on that. Any bound on log2 of the order will do, and the work grows with its square.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_new(
    context: *const permgrp_context,
    multiply: Option<
        unsafe extern "C" fn(data: *mut c_void, a: *const c_void, b: *const c_void) -> *mut c_void,
    >,
    invert: Option<unsafe extern "C" fn(data: *mut c_void, a: *const c_void) -> *mut c_void>,
    equal: Option<unsafe extern "C" fn(data: *mut c_void, a: *const c_void, b: *const c_void) -> bool>,
    release: Option<unsafe extern "C" fn(data: *mut c_void, a: *mut c_void)>,
    data: *mut c_void,
    elements: *const *const c_void,
    count: usize,
    length_bound: usize,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| {
        let (out, elements) = (out!(out), Held::borrow_all("elements", elements, count)?);
        let (multiply, invert) = (callback("multiply", multiply)?, callback("invert", invert)?);
        let (equal, release) = (callback("equal", equal)?, callback("release", release)?);
        let equal = std::mem::transmute::<Equal<bool>, Equal<u8>>(equal);
        let backend = Arc::new(Backend::Callbacks { multiply, invert, equal, release, data });
        let Some(first) = elements.first() else {
            fail!(InvalidArgument, "count: a black box needs a generator, which may be the identity");
        };
        let identity = Arc::new(backend.multiply(first, &backend.invert(first)?)?);
        let operations = Operations { backend, identity };
        let generators = operations.keep(&elements)?;
        out.put(BlackBoxGroup::new(context, operations, &generators, length_bound)?)
    })
}

/// The group as a black box, whose operations cost nothing that grows with the degree. An element
/// is an array of `uint32_t`: the images of the points written to `base`.
///
/// Roles: base: point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_group_blackbox(
    context: *const permgrp_context,
    group: *const permgrp_group,
    out: *mut *mut permgrp_blackbox,
    base: *mut *mut permgrp_points,
) -> permgrp_status {
    call(context, |context| {
        let (base, out, group) = (out!(base), out!(out), arg!(group).black_box(context)?);
        let backend = Arc::new(Backend::Permutations(group.operations().clone()));
        let array = |images: &[u32]| backend.array(images).map(Arc::new);
        let generators = group.generators().iter().map(|images| array(images)).collect::<Result<Buf<_>>>()?;
        let operations = Operations { identity: array(group.operations().base())?, backend };
        let blackbox = BlackBoxGroup::new(context, operations, &generators, group.length_bound())?;
        base.put(group.operations().base())?;
        out.put(blackbox)
    })
}

/// The member of a permutation group that has these `count` base images, written to
/// `out[0..degree]`. PERMGRP_PRECONDITION unless the black box is from `permgrp_group_blackbox`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_permutation(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    points: *const u32,
    count: usize,
    degree: usize,
    out: *mut u32,
) -> permgrp_status {
    call(context, |context| {
        let (out, points) = (out_array!(out, degree), array!(points, count));
        match &*arg!(blackbox).operations().backend {
            Backend::Permutations(group) => out.put_perm(&group.decode(context, points)?),
            Backend::Callbacks { .. } => fail!(Precondition, "blackbox: its elements are not base images"),
        }
    })
}

/// The subgroup that these elements generate. That they are members cannot be checked.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_subgroup(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    elements: *const *const c_void,
    count: usize,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| {
        let (out, group) = (out!(out), arg!(blackbox));
        out.put(
            group.subgroup(
                context,
                &group.operations().keep(&Held::borrow_all("elements", elements, count)?)?,
            )?,
        )
    })
}

/// The number of generators. None is the identity, so the trivial group has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_generator_count(blackbox: *const permgrp_blackbox) -> usize {
    blackbox.as_ref().map_or(0, |blackbox| blackbox.0.generators().len())
}

/// A copy of generator `i`, from 0.
///
/// Roles: out: element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_generator(
    blackbox: *const permgrp_blackbox,
    i: usize,
    out: *mut *mut c_void,
) -> permgrp_status {
    guard(|| {
        let (out, group) = (out_array!(out, 1), arg!(blackbox));
        out.put(group.operations().hand_over(std::slice::from_ref(entry(group.generators(), i)?))?)
    })
}

/// The product of two elements.
///
/// Roles: out: element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_multiply(
    blackbox: *const permgrp_blackbox,
    a: *const c_void,
    b: *const c_void,
    out: *mut *mut c_void,
) -> permgrp_status {
    guard(|| {
        let (out, a, b) = (out!(out), Held::borrow("a", a)?, Held::borrow("b", b)?);
        out.put(arg!(blackbox).operations().backend.multiply(&a, &b)?.into_raw())
    })
}

/// The inverse of an element.
///
/// Roles: out: element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_invert(
    blackbox: *const permgrp_blackbox,
    a: *const c_void,
    out: *mut *mut c_void,
) -> permgrp_status {
    guard(|| {
        let (out, a) = (out!(out), Held::borrow("a", a)?);
        out.put(arg!(blackbox).operations().backend.invert(&a)?.into_raw())
    })
}

/// Whether two elements are the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_equal(
    blackbox: *const permgrp_blackbox,
    a: *const c_void,
    b: *const c_void,
    out: *mut bool,
) -> permgrp_status {
    guard(|| {
        out!(out).put(arg!(blackbox).operations().equal(&Held::borrow("a", a)?, &Held::borrow("b", b)?)?)
    })
}

/// Writes `count` elements to `out`, by product replacement. They are near uniform in practice, but
/// no bound is proven. The context's seed decides them.
///
/// Roles: out: element[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_random_elements(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    count: usize,
    out: *mut *mut c_void,
) -> permgrp_status {
    call(context, |context| {
        let (out, group) = (out_array!(out, count), arg!(blackbox));
        out.put(group.operations().hand_over(&group.random_elements(context, count)?)?)
    })
}

/// Writes `count` independent random subproducts of the generators to `out`. Each lies outside any
/// given proper subgroup with probability at least 1/2. The context's seed decides them.
///
/// Roles: out: element[count].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_random_subproducts(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    count: usize,
    out: *mut *mut c_void,
) -> permgrp_status {
    call(context, |context| {
        let (out, group) = (out_array!(out, count), arg!(blackbox));
        out.put(group.operations().hand_over(&group.random_subproducts(context, count)?)?)
    })
}

/// Follows a program on `count` elements, one for each of its inputs, and writes one element to
/// `out` for each of its outputs.
///
/// Roles: out: element[permgrp_program_output_count(program)].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_evaluate(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    program: *const permgrp_program,
    elements: *const *const c_void,
    count: usize,
    out: *mut *mut c_void,
) -> permgrp_status {
    call(context, |context| {
        let (operations, program) = (arg!(blackbox).operations(), arg!(program));
        let (out, inputs) =
            (out_array!(out, program.outputs().len()), Held::borrow_all("elements", elements, count)?);
        out.put(operations.hand_over(&program.evaluate_in(context, operations, &inputs)?)?)
    })
}

/// Frees an element that came from this black box or from one that shares its operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_element_free(
    blackbox: *const permgrp_blackbox,
    element: *mut c_void,
) {
    if let Some(blackbox) = blackbox.as_ref().filter(|_| !element.is_null()) {
        blackbox.0.operations().backend.release(element);
    }
}

/// Frees a black box, and releases the elements that no other one shares.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_free(blackbox: *mut permgrp_blackbox) {
    free(blackbox);
}
