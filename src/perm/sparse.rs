//! Permutations that are stored by the points they move, and so cost their support and not the degree.

use super::Perm;
use super::pairs::visit_moved;
use crate::runtime::{Buf, Pace, PacedSort, spend};
use std::ops::ControlFlow;

/// Image lists are kept by their supports if those are at most one in this many of their points. They
/// then take an eighth of the memory or less, so little is lost if they are written out after all.
const LEAST_SPARSITY: usize = 32;

/// The points that a permutation moves, ascending, each with its image.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sparse {
    pairs: Buf<(u32, u32)>,
}

impl Sparse {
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

    /// Whether every point is fixed.
    pub fn is_identity(&self) -> bool {
        self.pairs.is_empty()
    }

    /// About the bytes that it holds.
    pub(crate) fn bytes(&self) -> usize {
        size_of::<Sparse>() + size_of_val(&self.pairs[..])
    }
}
