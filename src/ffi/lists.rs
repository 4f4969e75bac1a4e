//! Lists that calls return: of points, and of permutations.

use super::prelude::*;
use crate::runtime::{Buf, spend};
use crate::{Group, Perm};
use std::ptr::null;

/// A list of points, or of other 32-bit numbers.
pub struct permgrp_points(pub Buf<u32>);
handle!(permgrp_points, Buf<u32>);
handle!(permgrp_points, Vec<u32>, |points| points.into());
handle!(permgrp_points, &[u32], |points| points.into());

/// The number of points in the list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_points_len(points: *const permgrp_points) -> usize {
    points.as_ref().map_or(0, |points| points.0.len())
}

/// The points, lent until the list is freed.
///
/// Roles: return: number[permgrp_points_len(points)].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_points_data(points: *const permgrp_points) -> *const u32 {
    points.as_ref().map_or(null(), |points| points.0.as_ptr())
}

/// Frees a list of points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_points_free(points: *mut permgrp_points) {
    free(points);
}

/// A list of permutations of one degree.
pub struct permgrp_perms(pub Images);
handle!(permgrp_perms, Images);
handle!(permgrp_perms, (usize, &[Perm]), |(degree, perms)| Images::of(degree, perms));
handle!(permgrp_perms, (usize, Vec<Perm>), |(degree, perms)| Images::of(degree, &perms));

/// Permutations as C reads them.
pub struct Images {
    degree: usize,
    count: usize,
    images: Buf<u32>,
}

impl Images {
    /// The degree is at least `degree`, which an empty list has too.
    fn of(degree: usize, perms: &[Perm]) -> Self {
        let degree = perms.iter().map(Perm::degree).fold(degree, usize::max);
        let mut images = Buf::filled(degree.saturating_mul(perms.len()), 0);
        for (row, perm) in images.chunks_mut(degree.max(1)).zip(perms) {
            spend(degree);
            perm.write_images(row);
        }
        Images { degree, count: perms.len(), images }
    }

    /// The generators of a group. One that holds them by their supports goes on doing so.
    pub fn of_generators(group: &Group) -> Self {
        if !group.is_compact() {
            return Images::of(group.degree(), group.generators());
        }
        let (degree, generators) = (group.degree(), group.supports());
        let mut images = Buf::with_capacity(degree.saturating_mul(generators.len()));
        for generator in generators.iter() {
            let start = images.len();
            images.extend(0..degree as u32);
            spend(degree);
            generator.pairs().iter().for_each(|&(x, image)| images[start + x as usize] = image);
        }
        Images { degree, count: generators.len(), images }
    }
}

/// The number of permutations in the list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_perms_len(perms: *const permgrp_perms) -> usize {
    perms.as_ref().map_or(0, |perms| perms.0.count)
}

/// The degree of each permutation in the list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_perms_degree(perms: *const permgrp_perms) -> usize {
    perms.as_ref().map_or(0, |perms| perms.0.degree)
}

/// The images of the permutations, one after another, lent until the list is freed.
///
/// Roles: return: image[permgrp_perms_len(perms) * permgrp_perms_degree(perms)].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_perms_data(perms: *const permgrp_perms) -> *const u32 {
    perms.as_ref().map_or(null(), |perms| perms.0.images.as_ptr())
}

/// Frees a list of permutations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_perms_free(perms: *mut permgrp_perms) {
    free(perms);
}
