//! Permutations that are stored by the points they move, and so cost their support and not the degree.

use super::pairs::visit_moved;
use super::{MAX_DEGREE, Perm};
use crate::runtime::{Buf, Context, Pace, PacedSort, Result, fail, spend};
use std::ops::ControlFlow;

/// Generators are kept by their supports if those are at most one in this many of their points. They
/// then take an eighth of the memory or less, so little is lost if they are written out after all.
pub(super) const LEAST_SPARSITY: usize = 32;

/// A permutation that is stored as the points it moves, each with its image. It has no degree.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sparse {
    pairs: Buf<(u32, u32)>,
}

impl Sparse {
    /// The permutation that maps the first point of each pair to the second, and fixes all other points.
    pub fn new(context: &Context, pairs: &[(u32, u32)]) -> Result<Sparse> {
        context.run(|_| Sparse::checked(pairs.iter().copied()))
    }

    /// The permutation with these disjoint cycles.
    pub fn from_cycles(context: &Context, cycles: &[impl AsRef<[u32]>]) -> Result<Sparse> {
        context.run(|_| Sparse::checked_cycles(cycles.iter().map(AsRef::as_ref)))
    }

    /// [`new`](Self::new), inside a call.
    pub(crate) fn checked(pairs: impl Iterator<Item = (u32, u32)>) -> Result<Sparse> {
        let mut pairs: Buf<_> = pairs.paced().collect();
        pairs.sort_paced();
        if let Some(&(x, _)) = pairs.last().filter(|last| last.0 as usize >= MAX_DEGREE) {
            fail!(InvalidArgument, "point {x} is not below the largest degree, {MAX_DEGREE}");
        }
        if let Some(twice) = pairs.windows(2).paced().find(|two| two[0].0 == two[1].0) {
            fail!(InvalidArgument, "point {} is repeated", twice[0].0);
        }
        let mut perm = Sparse { pairs };
        match perm.flaw() {
            Some(x) if perm.support().all(|point| point != x) => {
                fail!(InvalidArgument, "not a permutation: point {x} is an image, but is given none")
            }
            Some(x) if perm.pairs().iter().all(|pair| pair.1 != x) => {
                fail!(InvalidArgument, "not a permutation: point {x} is given an image, but is none")
            }
            Some(x) => fail!(InvalidArgument, "not a permutation: the image {x} is repeated"),
            None => perm.pairs.retain(|(x, image)| x != image),
        }
        Ok(perm)
    }

    /// [`from_cycles`](Self::from_cycles), inside a call.
    pub(crate) fn checked_cycles<'a>(cycles: impl Iterator<Item = &'a [u32]>) -> Result<Sparse> {
        let steps = |cycle: &'a [u32]| cycle.iter().copied().zip(cycle.iter().copied().cycle().skip(1));
        Sparse::checked(cycles.paced().flat_map(steps))
    }

    /// The cycles of more than one point. Each starts at its least point, and those ascend.
    pub fn cycles(&self, context: &Context) -> Result<Vec<Vec<u32>>> {
        context.run(|_| {
            let mut cycles = Buf::new();
            self.for_each_cycle(|cycle| cycles.push(Buf::from(cycle)));
            Ok(cycles.iter_mut().map(|cycle| std::mem::take(cycle).into_vec()).collect::<Buf<_>>().into_vec())
        })
    }

    /// Calls `visit` on each of the [`cycles`](Self::cycles).
    pub(crate) fn for_each_cycle(&self, mut visit: impl FnMut(&[u32])) {
        let (mut seen, mut cycle) = (Buf::filled(self.pairs.len(), false), Buf::new());
        for mut place in (0..self.pairs.len()).paced() {
            cycle.clear();
            while !std::mem::replace(&mut seen[place], true) {
                spend(1);
                let (x, image) = self.pairs[place];
                cycle.push(x);
                place = self.pairs.partition_point(|pair| pair.0 < image);
            }
            if !cycle.is_empty() {
                visit(&cycle);
            }
        }
    }

    /// The image of a point.
    pub fn image(&self, point: u32) -> u32 {
        self.pairs.binary_search_by_key(&point, |pair| pair.0).map_or(point, |place| self.pairs[place].1)
    }

    /// One more than the largest point that is moved, or 0 for the identity.
    pub fn least_degree(&self) -> usize {
        self.pairs.last().map_or(0, |last| last.0 as usize + 1)
    }

    /// The same permutation with an entry for each point of `0..degree`, unless it moves a point outside that.
    ///
    /// # Panics
    /// If the degree is above [`MAX_DEGREE`].
    pub fn with_degree(&self, degree: usize) -> Option<Perm> {
        (self.least_degree() <= degree).then(|| self.to_perm(degree))
    }

    /// The permutation with these pairs of a point and its image, which must be a bijection of some points.
    pub(crate) fn from_pairs(pairs: impl IntoIterator<Item = (u32, u32)>) -> Sparse {
        let mut pairs: Buf<_> = pairs.into_iter().paced().filter(|(x, image)| x != image).collect();
        if !pairs.iter().paced().is_sorted() {
            pairs.sort_paced();
        }
        Sparse { pairs }
    }

    /// The same permutation, without its fixed points.
    pub fn of(perm: &Perm) -> Sparse {
        let mut pairs = Buf::new();
        perm.for_each_moved(|x, image| pairs.push((x, image)));
        Sparse { pairs }
    }

    /// The lists of images, if they are permutations that move few points. It gives up at the first that
    /// takes the average too high.
    pub(crate) fn if_few_moved<'a>(lists: impl Iterator<Item = &'a [u32]>) -> Option<Buf<Sparse>> {
        let (mut all, mut allowed) = (Buf::new(), 0);
        for images in lists {
            allowed += images.len() / LEAST_SPARSITY;
            let mut pairs = Buf::new();
            let keep = |x, image| {
                pairs.push((x, image));
                if pairs.len() > allowed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            visit_moved(images, keep).continue_value()?;
            allowed -= pairs.len();
            all.push(Some(Sparse { pairs }).filter(|perm| perm.flaw().is_none())?);
        }
        Some(all)
    }

    /// The least number that is not as often a point as an image, if there is one.
    fn flaw(&self) -> Option<u32> {
        let mut images: Buf<u32> = self.pairs.iter().map(|pair| pair.1).collect();
        images.sort_paced();
        self.support().zip(&images).find(|(x, image)| x != *image).map(|(x, &image)| x.min(image))
    }

    /// The permutation that this one is once `rename`, which is injective, has renamed the points.
    pub(crate) fn renamed(&self, rename: impl Fn(u32) -> u32) -> Sparse {
        Sparse::from_pairs(self.pairs().iter().map(|&(x, image)| (rename(x), rename(image))))
    }

    /// The points that are moved, ascending, each with its image.
    pub fn pairs(&self) -> &[(u32, u32)] {
        spend(self.pairs.len());
        &self.pairs
    }

    /// The same permutation with an entry for each point. The degree must be above those that it moves.
    pub(crate) fn to_perm(&self, degree: usize) -> Perm {
        Perm::from_pairs(degree, self.pairs().iter().copied())
    }

    /// The points that are moved, ascending.
    pub fn support(&self) -> impl ExactSizeIterator<Item = u32> + Clone + '_ {
        self.pairs().iter().map(|pair| pair.0)
    }

    pub(crate) fn is_odd(&self) -> bool {
        let mut odd = false;
        self.for_each_cycle(|cycle| odd ^= cycle.len() % 2 == 0);
        odd
    }

    /// Whether every point is fixed.
    pub fn is_identity(&self) -> bool {
        self.pairs.is_empty()
    }

    /// About the bytes that it holds.
    pub(crate) fn bytes(&self) -> usize {
        size_of::<Sparse>() + size_of_val(&self.pairs[..])
    }
}
