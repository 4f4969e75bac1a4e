//! Checked reading of arguments. Each refusal names the argument.

use crate::perm::check_degree;
use crate::runtime::{Buf, fail};
use crate::{Context, Error, Perm, Result};

/// Refuses a pointer through which `count` items cannot be reached.
pub fn check_pointer<T>(name: &str, pointer: *const T, count: usize) -> Result<()> {
    if count > isize::MAX as usize / size_of::<T>().max(1) {
        fail!(InvalidArgument, "{name}: the size of {count} items overflows");
    }
    if count > 0 && pointer.is_null() {
        fail!(InvalidArgument, "{name} is a null pointer");
    }
    if count > 0 && !pointer.is_aligned() {
        fail!(InvalidArgument, "{name} is a misaligned pointer");
    }
    Ok(())
}

pub unsafe fn reference<'a, T>(name: &str, pointer: *const T) -> Result<&'a T> {
    check_pointer(name, pointer, 1)?;
    Ok(&*pointer)
}

pub unsafe fn mutable<'a, T>(name: &str, pointer: *mut T) -> Result<&'a mut T> {
    check_pointer(name, pointer, 1)?;
    Ok(&mut *pointer)
}

pub unsafe fn slice<'a, T>(name: &str, pointer: *const T, count: usize) -> Result<&'a [T]> {
    check_pointer(name, pointer, count)?;
    Ok(if count == 0 { &[] } else { std::slice::from_raw_parts(pointer, count) })
}

/// Puts the name of an argument before a refusal of it.
pub fn naming(name: std::fmt::Arguments, error: Error) -> Error {
    match error {
        Error::InvalidArgument(cause) => Error::InvalidArgument(format!("{name}: {cause}")),
        other => other,
    }
}

pub unsafe fn one_permutation(name: &str, images: *const u32, degree: usize) -> Result<Perm> {
    check_degree(degree)?;
    Perm::checked(slice(name, images, degree)?, degree).map_err(|error| naming(format_args!("{name}"), error))
}

/// The caller's `count` lists of `degree` images, borrowed and not yet known to be permutations.
pub unsafe fn image_lists<'a>(
    name: &str,
    images: *const u32,
    degree: usize,
    count: usize,
) -> Result<&'a [u32]> {
    check_degree(degree)?;
    let Some(total) = degree.checked_mul(count) else {
        fail!(InvalidArgument, "{name}: the size of {count} permutations of degree {degree} overflows");
    };
    slice(name, images, total)
}

pub unsafe fn many_permutations(
    context: &Context,
    name: &str,
    images: *const u32,
    degree: usize,
    count: usize,
) -> Result<Buf<Perm>> {
    let images = image_lists(name, images, degree, count)?;
    let mut perms = Buf::with_capacity(count);
    context.run(|run| {
        (0..count).try_for_each(|i| {
            if degree >= 64 { run.poll() } else { run.poll_at(i) }?;
            let perm = Perm::checked(&images[i * degree..][..degree], degree);
            perms.push(perm.map_err(|error| naming(format_args!("{name}, permutation {i}"), error))?);
            Ok(())
        })
    })?;
    Ok(perms)
}

/// The argument `i`, which must be an index into a list of this length.
pub fn index(i: usize, length: usize) -> Result<usize> {
    if i >= length {
        fail!(InvalidArgument, "i: index {i} is not below the length {length}");
    }
    Ok(i)
}

/// The item of a list at the index that the argument `i` gives.
pub fn entry<T>(items: &[T], i: usize) -> Result<&T> {
    Ok(&items[index(i, items.len())?])
}

/// The value inside a handle: `arg!(group)`, or `arg!(mut context)`.
macro_rules! arg {
    (mut $pointer:ident) => {
        &mut $crate::ffi::args::mutable(stringify!($pointer), $pointer)?.0
    };
    ($pointer:ident) => {
        &$crate::ffi::args::reference(stringify!($pointer), $pointer)?.0
    };
}

/// The caller's array, borrowed: `array!(points, count)`.
macro_rules! array {
    ($pointer:ident, $count:expr) => {
        $crate::ffi::args::slice(stringify!($pointer), $pointer, $count)?
    };
}

/// The caller's text, borrowed: `bytes!(text, length)`.
macro_rules! bytes {
    ($pointer:ident, $length:expr) => {
        $crate::ffi::args::slice(stringify!($pointer), $pointer.cast::<u8>(), $length)?
    };
}

/// The caller's permutation, checked and copied: `permutation!(images, degree)`.
macro_rules! permutation {
    ($pointer:ident, $degree:expr) => {
        $crate::ffi::args::one_permutation(stringify!($pointer), $pointer, $degree)?
    };
}

/// The caller's permutations, one after another: `permutations!(context, images, degree, count)`.
macro_rules! permutations {
    ($context:expr, $pointer:ident, $degree:expr, $count:expr) => {
        $crate::ffi::args::many_permutations($context, stringify!($pointer), $pointer, $degree, $count)?
    };
}
pub(super) use {arg, array, bytes, permutation, permutations};
