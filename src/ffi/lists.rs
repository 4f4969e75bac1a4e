//! Lists that calls return: of points, of permutations, and of cells.

use super::prelude::*;
use crate::memory::Buf;
use crate::perm::Perm;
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
        images.chunks_mut(degree.max(1)).zip(perms).for_each(|(row, perm)| perm.write_images(row));
        Images { degree, count: perms.len(), images }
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
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_perms_data(perms: *const permgrp_perms) -> *const u32 {
    perms.as_ref().map_or(null(), |perms| perms.0.images.as_ptr())
}

/// Frees a list of permutations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_perms_free(perms: *mut permgrp_perms) {
    free(perms);
}

/// A list of disjoint cells of points, such as orbits or blocks.
pub struct permgrp_partition(pub Cells);
handle!(permgrp_partition, Cells);

/// Cells as C reads them.
pub struct Cells {
    points: Buf<u32>,
    /// Where each cell ends in `points`.
    ends: Buf<u32>,
}

impl<C: AsRef<[u32]>> FromIterator<C> for Cells {
    fn from_iter<I: IntoIterator<Item = C>>(cells: I) -> Self {
        let (mut points, mut ends) = (Buf::new(), Buf::new());
        for cell in cells {
            points.extend_from_slice(cell.as_ref());
            ends.push(points.len() as u32);
        }
        Cells { points, ends }
    }
}

/// The number of cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_partition_len(partition: *const permgrp_partition) -> usize {
    partition.as_ref().map_or(0, |partition| partition.0.ends.len())
}

/// The points of cell `i`, lent until the partition is freed, and their number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_partition_cell(
    partition: *const permgrp_partition,
    i: usize,
    points: *mut *const u32,
    count: *mut usize,
) -> permgrp_status {
    guard(|| {
        let (cells, points, count) = (arg!(partition), out!(points), out!(count));
        let end = *entry(&cells.ends, i)?;
        let cell = &cells.points[cells.ends[..i].last().map_or(0, |&start| start as usize)..end as usize];
        points.put(cell.as_ptr()).and(count.put(cell.len()))
    })
}

/// Frees a partition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn permgrp_partition_free(partition: *mut permgrp_partition) {
    free(partition);
}
