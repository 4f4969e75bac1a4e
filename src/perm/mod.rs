//! Permutations, their vector kernels and their text forms.

mod cycles;
mod kernel;
mod lengths;
mod pairs;
mod products;
mod sparse;
mod table;
pub mod text;
mod tiny;
mod view;

pub use kernel::Kernel;
pub(crate) use kernel::ahead;
pub use sparse::Sparse;
pub use table::PermTable;
pub use tiny::{Tiny, TinyLevel};
pub(crate) use view::with_points;
pub use view::{PermRef, Point, Points};

use crate::runtime::{Buf, Pace, Result, STRIDE, fail, spend, unmetered};
use std::ops::{Mul, MulAssign};
use view::{PointsMut, words_for};

/// The largest degree of a permutation or a group.
pub const MAX_DEGREE: usize = 1 << 31;

/// A permutation of `0..degree`, stored on the narrowest of 8, 16 and 32 bits that fits.
///
/// Two permutations are equal only if their degrees are. In products, the one of smaller degree
/// fixes the extra points. An operation here that returns no `Result` unwinds if memory runs out.
#[derive(PartialEq, Eq, Hash)]
pub struct Perm {
    degree: u32,
    /// The images, padded with fixed points to whole 64-byte vectors. The kernels rely on every
    /// entry being an index into this array.
    words: Buf<u32>,
}

/// Refuses a degree above [`MAX_DEGREE`].
pub fn check_degree(degree: usize) -> Result<()> {
    if degree > MAX_DEGREE {
        fail!(Limit, "degree {degree} is above the limit of {MAX_DEGREE}");
    }
    Ok(())
}

/// Refuses a list that is not `0..images.len()` in some order.
pub(crate) fn check_images(images: &[u32]) -> Result<()> {
    let len = images.len();
    if !kernel::is_permutation(images) {
        let mut seen = Buf::filled(len, false);
        for (x, &image) in images.iter().enumerate().paced() {
            if image as usize >= len {
                fail!(InvalidArgument, "the image {image} of point {x} is not below the degree {len}");
            }
            if std::mem::replace(&mut seen[image as usize], true) {
                fail!(InvalidArgument, "not a permutation: point {x} repeats the image {image}");
            }
        }
    }
    Ok(())
}

impl Perm {
    /// The identity on `0..degree`.
    ///
    /// # Panics
    /// If the degree is above [`MAX_DEGREE`].
    pub fn identity(degree: usize) -> Perm {
        let mut perm = Perm::blank(degree);
        perm.set_identity();
        perm
    }

    /// The permutation that maps each `x` to `images[x]`.
    pub fn from_images(images: &[u32]) -> Result<Perm> {
        unmetered(|| Perm::checked(images, images.len()))
    }

    /// Like [`from_images`](Self::from_images), inside a call, and extended to a larger degree.
    pub(crate) fn checked(images: &[u32], degree: usize) -> Result<Perm> {
        let len = images.len();
        check_degree(degree.max(len))?;
        let mut perm = Perm::identity(degree.max(len));
        perm.set_checked(images)?;
        Ok(perm)
    }

    /// Takes these for its first images, if they are a permutation. It must fix the later points.
    pub(crate) fn set_checked(&mut self, images: &[u32]) -> Result<()> {
        fn narrow<P: Point>(points: &mut [P], images: &[u32]) {
            for (points, images) in points.chunks_mut(STRIDE).zip(images.chunks(STRIDE)) {
                points.iter_mut().zip(images).for_each(|(point, &image)| *point = P::of(image));
                if images.len() == STRIDE {
                    spend(STRIDE);
                }
            }
        }
        assert!(images.len() <= self.degree(), "there are more images than points");
        check_images(images)?;
        match self.points_mut() {
            PointsMut::U8(points) => narrow(points, images),
            PointsMut::U16(points) => narrow(points, images),
            PointsMut::U32(points) => narrow(points, images),
        }
        Ok(())
    }

    /// The permutation with the images that `image` gives, which must be a bijection.
    #[inline]
    pub(crate) fn from_fn(degree: usize, image: impl FnMut(u32) -> u32) -> Perm {
        Perm::from_iter(degree, (0..degree as u32).map(image))
    }

    /// The permutation whose first images are these, a bijection, and which fixes the rest.
    #[inline]
    pub(crate) fn from_iter(degree: usize, images: impl Iterator<Item = u32>) -> Perm {
        fn fill<P: Point>(points: &mut [P], images: impl Iterator<Item = u32>) -> u32 {
            let mut largest = 0;
            for (point, image) in points.iter_mut().zip(images) {
                largest = largest.max(image);
                *point = P::of(image);
            }
            largest
        }
        let mut perm = Perm::identity(degree);
        let largest = match perm.points_mut() {
            PointsMut::U8(points) => fill(&mut points[..degree], images),
            PointsMut::U16(points) => fill(&mut points[..degree], images),
            PointsMut::U32(points) => fill(&mut points[..degree], images.paced()),
        };
        assert!((largest as usize) < degree.max(1), "an image is past the degree");
        perm
    }

    /// The single cycle through these distinct points.
    pub(crate) fn cycle(degree: usize, points: &[u32]) -> Perm {
        let mut perm = Perm::identity(degree);
        for pair in points.windows(2).paced() {
            perm.swap_images(pair[0], pair[1]);
        }
        perm
    }

    /// Storage for a result. Its entries are in range, but need not be a permutation.
    fn blank(degree: usize) -> Perm {
        assert!(degree <= MAX_DEGREE, "the degree is above the limit");
        let len = words_for(degree);
        Perm { degree: degree as u32, words: Buf::recycled(len).unwrap_or_else(|| Buf::filled(len, 0)) }
    }

    fn points_mut(&mut self) -> PointsMut<'_> {
        PointsMut::of(self.degree, &mut self.words)
    }

    /// The permutation, borrowed.
    #[inline]
    pub(crate) fn view(&self) -> PermRef<'_> {
        PermRef { degree: self.degree, words: &self.words }
    }

    /// The number of points, fixed ones included.
    #[inline]
    pub fn degree(&self) -> usize {
        self.degree as usize
    }

    /// The image of `point`; points past the degree are fixed.
    #[inline]
    pub fn image(&self, point: u32) -> u32 {
        self.view().image(point)
    }

    /// The images of `0..degree`.
    pub fn images(&self) -> impl ExactSizeIterator<Item = u32> + Clone + '_ {
        (0..self.degree).map(|x| self.image(x))
    }

    /// Writes the images of `0..out.len()` to `out`.
    pub fn write_images(&self, out: &mut [u32]) {
        with_points!(self.view(), |points| out.iter_mut().zip(points).for_each(|(o, p)| *o = p.get()));
        out.iter_mut().enumerate().skip(self.degree()).for_each(|(x, o)| *o = x as u32);
    }

    /// Whether every point is fixed.
    #[inline]
    pub fn is_identity(&self) -> bool {
        self.first_moved().is_none()
    }

    /// The least point that is moved.
    #[inline]
    pub fn first_moved(&self) -> Option<u32> {
        Kernel::active().first_moved(self.view())
    }

    /// The points that are moved, ascending.
    pub fn support(&self) -> impl DoubleEndedIterator<Item = u32> + '_ {
        (0..self.degree).paced().filter(|&x| self.image(x) != x)
    }

    /// The same permutation on `0..degree`, unless it moves a point outside that.
    pub fn with_degree(&self, degree: usize) -> Option<Perm> {
        if degree == self.degree() {
            return Some(self.clone());
        }
        let fits = (degree..self.degree()).all(|x| self.image(x as u32) == x as u32);
        fits.then(|| Perm::from_iter(degree, self.images()))
    }

    /// The same permutation on at least `degree` points.
    pub(crate) fn extended(&self, degree: usize) -> Perm {
        if degree <= self.degree() { self.clone() } else { Perm::from_iter(degree, self.images()) }
    }

    /// The inverse.
    pub fn inverse(&self) -> Perm {
        self.view().inverse()
    }

    /// The conjugate `by^-1 * self * by`.
    pub fn conjugate(&self, by: &Perm) -> Perm {
        let mut conjugate = by.inverse();
        conjugate *= self;
        conjugate *= by;
        conjugate
    }

    /// The commutator `self^-1 * other^-1 * self * other`.
    pub fn commutator(&self, other: &Perm) -> Perm {
        let mut commutator = (other * self).inverse();
        commutator *= self;
        commutator *= other;
        commutator
    }

    /// Whether the two permutations commute.
    pub fn commutes_with(&self, other: &Perm) -> bool {
        self * other == other * self
    }

    /// Becomes the identity.
    pub(crate) fn set_identity(&mut self) {
        fn fill<P: Point>(points: &mut [P], start: usize) {
            points.iter_mut().enumerate().for_each(|(i, p)| *p = P::of((start + i) as u32));
        }
        match self.points_mut() {
            PointsMut::U8(points) => fill(points, 0),
            PointsMut::U16(points) => fill(points, 0),
            PointsMut::U32(points) => {
                for (index, chunk) in points.chunks_mut(STRIDE).enumerate() {
                    fill(chunk, index * STRIDE);
                    spend(STRIDE);
                }
            }
        }
    }

    /// Becomes a copy of `other`, of the same degree.
    #[inline]
    pub(crate) fn set(&mut self, other: PermRef) {
        assert_eq!(self.degree, other.degree);
        self.words.copy_from_slice(other.words);
    }

    /// Becomes `a * b`, all of the same degree.
    #[inline]
    pub(crate) fn set_product(&mut self, a: PermRef, b: PermRef) {
        Kernel::active().multiply(self, a, b);
    }

    /// Becomes the inverse of `other`, of the same degree.
    #[inline]
    pub(crate) fn set_inverse(&mut self, other: PermRef) {
        Kernel::active().invert(self, other);
    }

    /// Multiplies on the right by each letter of a word in turn, all of the same degree.
    #[inline]
    pub(crate) fn apply_word(&mut self, word: &[PermRef]) {
        Kernel::active().apply_word(self, word);
    }

    /// Whether this times the word, all of the same degree, is the identity.
    pub(crate) fn cancels(&self, word: &[PermRef]) -> bool {
        Kernel::active().cancels(self.view(), word)
    }

    /// Multiplies on the right by `other`, of the same degree.
    #[inline]
    pub(crate) fn apply(&mut self, other: PermRef) {
        Kernel::active().apply(self, other);
    }

    /// Multiplies on the left by the transposition of `a` and `b`.
    pub(crate) fn swap_images(&mut self, a: u32, b: u32) {
        assert!(a.max(b) < self.degree, "a point is past the degree");
        match self.points_mut() {
            PointsMut::U8(points) => points.swap(a as usize, b as usize),
            PointsMut::U16(points) => points.swap(a as usize, b as usize),
            PointsMut::U32(points) => points.swap(a as usize, b as usize),
        }
    }
}

impl Clone for Perm {
    #[inline]
    fn clone(&self) -> Self {
        self.view().to_perm()
    }
}

impl Drop for Perm {
    #[inline]
    fn drop(&mut self) {
        self.words.recycle();
    }
}

impl Mul for &Perm {
    type Output = Perm;

    fn mul(self, other: &Perm) -> Perm {
        let mut product = self.extended(other.degree());
        product *= other;
        product
    }
}

impl MulAssign<&Perm> for Perm {
    #[inline]
    fn mul_assign(&mut self, other: &Perm) {
        if self.degree == other.degree {
            self.apply(other.view());
        } else {
            *self = Perm::from_fn(self.degree().max(other.degree()), |x| other.image(self.image(x)));
        }
    }
}

/// Prints the list of images.
impl std::fmt::Debug for Perm {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_list().entries(self.images()).finish()
    }
}
