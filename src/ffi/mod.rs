//! The C interface: pointer checks, conversion and status, and no mathematics.
//!
//! Every exported function is `unsafe` for one reason: each pointer is NULL or is what the header
//! says, a live handle or an array of the stated length. It passes that promise on to the helpers
//! of [`args`] and [`output`], which alone touch the memory. The comments on exported items go
//! into the header, so they are written for a C programmer. The header follows the order of the
//! modules below, and `make generate` refreshes it.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn, non_camel_case_types)]

mod args;
mod boundary;
mod output;

mod context;
mod format;
mod integer;
mod lists;
mod method;
mod perm;

mod group;

mod blocks;
mod chain;
mod elements;
mod families;
mod homomorphism;
mod series;
mod text;

mod normal;

mod classes;
mod classical;
mod composition;
mod cosets;
mod polycyclic;
mod search;
mod set_images;
mod sylow;

mod blackbox;
mod recognition;
mod words;

mod bytes;

mod sparse;

mod matrices;

/// What an exported function is written with.
mod prelude {
    pub(super) use super::args::{arg, array, bytes, entry, index, permutation, permutations};
    pub(super) use super::blocks::permgrp_partition;
    pub(super) use super::boundary::{call, guard, permgrp_status};
    pub(super) use super::context::permgrp_context;
    pub(super) use super::group::permgrp_group;
    pub(super) use super::homomorphism::permgrp_homomorphism;
    pub(super) use super::integer::permgrp_integer;
    pub(super) use super::lists::{permgrp_perms, permgrp_points};
    pub(super) use super::method::permgrp_method;
    pub(super) use super::output::{free, handle, out, out_array};
    pub(super) use super::series::permgrp_series;
    pub(super) use std::ffi::c_char;
}
