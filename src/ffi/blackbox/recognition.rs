//! Constructive recognition of a black box.

use super::elements::{Held, Operations};
use super::group::permgrp_blackbox;
use crate::ffi::args::reference;
use crate::ffi::composition::permgrp_simple_family;
use crate::ffi::prelude::*;
use crate::ffi::words::permgrp_program;
use crate::runtime::fail;
use crate::{BlackBoxRecognition, Result, SimpleFamily};
use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;

/// The isomorphism that a black box knows. Its other arguments are checked before this is asked.
fn recognition(blackbox: &permgrp_blackbox) -> Result<&BlackBoxRecognition<Operations>> {
    match &blackbox.1 {
        Some(recognition) => Ok(recognition),
        None => fail!(Precondition, "blackbox: it is not the result of a recognition"),
    }
}

/// The same group on standard generators, with a proven isomorphism to Alt(`parameter`), for which
/// `field_size` is 0, or to PSL(`parameter`, `field_size`). The family is alternating or linear. The
/// degree of an alternating group may be given as 0, and is then sought up to the length bound plus 1.
///
/// Any other group is refused with PERMGRP_PRECONDITION, after a number of operations that is
/// polynomial in the parameters. The message says whether that refusal is proven.
///
/// Roles: parameter: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_recognize(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    family: MaybeUninit<permgrp_simple_family>,
    parameter: u32,
    field_size: u32,
    out: *mut *mut permgrp_blackbox,
) -> permgrp_status {
    call(context, |context| {
        let (out, group) = (out!(out), arg!(blackbox));
        let number: c_int = std::mem::transmute(family);
        let family = match number {
            _ if number == permgrp_simple_family::PERMGRP_SIMPLE_ALTERNATING as c_int => {
                SimpleFamily::Alternating
            }
            _ if number == permgrp_simple_family::PERMGRP_SIMPLE_LINEAR as c_int => SimpleFamily::Linear,
            _ => fail!(InvalidArgument, "family: only alternating and linear black boxes are recognised"),
        };
        let recognition = group.recognize(context, family, parameter, field_size)?;
        let copy = recognition.group().clone();
        out.put(Box::into_raw(Box::new(permgrp_blackbox(copy, Some(recognition)))))
    })
}

/// The family, the parameter and the field size of a black box that `permgrp_blackbox_recognize` gave.
/// Here and below, any other black box is refused with PERMGRP_PRECONDITION.
///
/// Roles: parameter: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_type(
    blackbox: *const permgrp_blackbox,
    family: *mut permgrp_simple_family,
    parameter: *mut u32,
    field_size: *mut u32,
) -> permgrp_status {
    guard(|| {
        let places = (out!(family), out!(parameter), out!(field_size));
        let found = recognition(reference("blackbox", blackbox)?)?.simple_type();
        places.0.put(found.0).and(places.1.put(found.1)).and(places.2.put(found.2))
    })
}

/// A program in the generators of a recognised black box, whose outputs are defining relators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_relators(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    out: *mut *mut permgrp_program,
) -> permgrp_status {
    call(context, |context| out!(out).put(recognition(reference("blackbox", blackbox)?)?.relators(context)?))
}

/// For an element of a recognised black box, its n images in Alt(n), from 0; or the d * d entries, row
/// after row, of a matrix in SL(d,q), which is unique up to a scalar and acts on row vectors. An element
/// outside the group is refused with PERMGRP_PRECONDITION.
///
/// Roles: out: number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_image_of(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    element: *const c_void,
    out: *mut *mut permgrp_points,
) -> permgrp_status {
    call(context, |context| {
        let (out, element) = (out!(out), Held::borrow("element", element)?);
        out.put(recognition(reference("blackbox", blackbox)?)?.image_of(context, &element)?)
    })
}

/// The element of a recognised black box whose image has these `count` entries. An odd permutation, or a
/// matrix that is no scalar multiple of one in SL(d,q), is refused with PERMGRP_PRECONDITION.
///
/// Roles: entries: number[count]; out: element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_blackbox_preimage_of(
    context: *const permgrp_context,
    blackbox: *const permgrp_blackbox,
    entries: *const u32,
    count: usize,
    out: *mut *mut c_void,
) -> permgrp_status {
    call(context, |context| {
        let (out, entries) = (out_array!(out, 1), array!(entries, count));
        let recognition = recognition(reference("blackbox", blackbox)?)?;
        out.put(recognition.group().operations().hand_over(&[recognition.preimage_of(context, entries)?])?)
    })
}
