//! A permutation from the points that it moves, and those points from a permutation.

use super::view::PointsMut;
use super::{Perm, Point, with_points};
use crate::runtime::{Pace, spend};
use std::ops::ControlFlow;

/// Images that are compared with their points in one go. They fill a few vector registers.
const RUN: usize = 64;

/// Calls `visit` on each point that is not its own image, with that image, until it breaks off.
/// Runs of fixed points are passed at the speed of memory.
#[inline]
pub(super) fn visit_moved<P: Point>(
    images: &[P],
    mut visit: impl FnMut(u32, u32) -> ControlFlow<()>,
) -> ControlFlow<()> {
    for (index, run) in images.chunks(RUN).enumerate() {
        let start = (index * RUN) as u32;
        spend(RUN);
        if run.iter().zip(0..RUN as u32).fold(0, |differ, (y, i)| differ | y.get() ^ (start + i)) != 0 {
            (start..).zip(run).filter(|(x, y)| *x != y.get()).try_for_each(|(x, y)| visit(x, y.get()))?;
        }
    }
    ControlFlow::Continue(())
}

impl Perm {
    /// The permutation that takes each first point to the second, and fixes the rest.
    pub(crate) fn from_pairs(degree: usize, pairs: impl Iterator<Item = (u32, u32)>) -> Perm {
        let mut perm = Perm::identity(degree);
        perm.set_pairs(pairs);
        perm
    }

    /// Gives each first point the second as its image. The result must be a bijection.
    pub(crate) fn set_pairs(&mut self, pairs: impl Iterator<Item = (u32, u32)>) {
        let degree = self.degree;
        let pairs = pairs.paced().inspect(|&(x, y)| assert!(x.max(y) < degree, "a point is past the degree"));
        match self.points_mut() {
            PointsMut::U8(points) => pairs.for_each(|(x, y)| points[x as usize] = Point::of(y)),
            PointsMut::U16(points) => pairs.for_each(|(x, y)| points[x as usize] = Point::of(y)),
            PointsMut::U32(points) => pairs.for_each(|(x, y)| points[x as usize] = y),
        }
    }

    /// Calls `visit` on each point that is moved, ascending, with its image.
    #[inline]
    pub(crate) fn for_each_moved(&self, mut visit: impl FnMut(u32, u32)) {
        let go_on = |x, y| {
            visit(x, y);
            ControlFlow::Continue(())
        };
        _ = with_points!(self.view(), |images| visit_moved(&images[..self.degree()], go_on));
    }
}
