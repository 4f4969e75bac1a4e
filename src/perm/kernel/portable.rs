//! The kernels in plain Rust: the fallback, and the reference for the others.

use super::Kernel;
use crate::perm::{PermRef, Point, Tiny, TinyLevel, with_points};
use crate::runtime::{Buf, STRIDE, spend};
use std::ops::{BitOr, BitXor};

pub static KERNEL: Kernel =
    Kernel { name: "portable", compose, word, invert, first_moved, tiny_product, tiny_sift };

/// # Safety
/// `out` and `source` are the storage of permutations of the degree of `table`.
pub unsafe fn compose(out: *mut u32, source: *const u32, table: PermRef) {
    #[inline(always)]
    unsafe fn typed<P: Point>(out: *mut P, source: *const P, table: &[P]) {
        for start in (0..table.len()).step_by(8) {
            // SAFETY: the lengths are equal multiples of 8, and every entry indexes the table.
            unsafe {
                for i in start..start + 8 {
                    let image = table.as_ptr().add(source.add(i).read().get() as usize).read();
                    // Volatile only to keep the stores scalar: gathering them is slower.
                    out.add(i).write_volatile(image);
                }
            }
        }
    }
    // SAFETY: equal degrees mean equal point types.
    with_points!(table, |table| unsafe { typed(out.cast(), source.cast(), table) })
}

/// # Safety
/// `out` is the storage of a permutation of the degree of every letter.
unsafe fn word(out: *mut u32, word: &[PermRef]) {
    // SAFETY: the caller's promise is the one that `compose` needs.
    word.iter().for_each(|&letter| unsafe { compose(out, out, letter) });
}

/// Whether `first` times the word is the identity. A few points at a time go through all the
/// letters, so nothing is stored, and the first point that is moved ends the test.
///
/// # Safety
/// Every letter has the degree of `first`.
pub unsafe fn cancels(first: PermRef, word: &[PermRef]) -> bool {
    /// The points whose loads overlap; they still fit the registers.
    const TOGETHER: usize = 8;
    #[inline(always)]
    unsafe fn typed<P: Point>(first: &[P], word: &[PermRef]) -> bool {
        (0..).step_by(TOGETHER).zip(first.as_chunks::<TOGETHER>().0).all(|(start, images)| {
            let mut images = images.map(|x| x.get() as usize);
            for letter in word {
                let table = letter.words.as_ptr().cast::<P>();
                // SAFETY: equal degrees mean equal point types, and every entry indexes the table.
                images = images.map(|x| unsafe { table.add(x).read() }.get() as usize);
            }
            (start..).zip(images).all(|(x, image)| image == x)
        })
    }
    // SAFETY: the caller's promise.
    with_points!(first, |first| unsafe { typed(first, word) })
}

/// # Safety
/// `out` is the storage of another permutation of the degree of `perm`.
pub unsafe fn invert(out: *mut u32, perm: PermRef) {
    #[inline(always)]
    unsafe fn typed<P: Point>(out: *mut P, images: &[P]) {
        for (x, image) in images.iter().enumerate() {
            // SAFETY: every entry indexes storage of this length.
            unsafe { out.add(image.get() as usize).write(P::of(x as u32)) };
        }
    }
    // SAFETY: equal degrees mean equal point types.
    with_points!(perm, |images| unsafe { typed(out.cast(), images) })
}

/// Inlined into the vector kernels, where it becomes a comparison of vectors.
#[inline(always)]
pub fn first_moved(perm: PermRef) -> Option<u32> {
    /// A span is searched for its point only once its differences, taken without a branch, show one.
    /// Any value of this size would do.
    const SPAN: usize = 256;
    #[inline(always)]
    fn typed<P: Point + BitXor<Output = P> + BitOr<Output = P>>(images: &[P]) -> Option<u32> {
        for (start, span) in (0u32..).step_by(SPAN).zip(images.chunks(SPAN)) {
            let mut difference = P::of(0);
            for (i, &image) in span.iter().enumerate() {
                difference = difference | (image ^ P::of(start.wrapping_add(i as u32)));
            }
            if difference != P::of(0) {
                return (start..).zip(span).find(|&(x, image)| image.get() != x).map(|moved| moved.0);
            }
        }
        None
    }
    with_points!(perm, |images| typed(images))
}

fn tiny_product(a: &Tiny, b: &Tiny) -> Tiny {
    Tiny(a.0.map(|x| b.image(x)))
}

fn tiny_sift(left: &[Tiny], right: &Tiny, levels: &[TinyLevel]) -> Option<usize> {
    sift_with(tiny_product, left, right, levels)
}

/// The sift of [`Tiny::first_unsifted`]. It has no branch, so that several overlap.
#[inline(always)]
pub fn sift_with(
    product: impl Fn(&Tiny, &Tiny) -> Tiny,
    left: &[Tiny],
    right: &Tiny,
    levels: &[TinyLevel],
) -> Option<usize> {
    /// The sifts that run side by side, since each product waits for the one before. The `tiny`
    /// benchmark depends on it.
    const TOGETHER: usize = 4;
    let strip = |residue: &Tiny, level: &TinyLevel| {
        product(residue, &level.by_image[usize::from(residue.image(level.point)) % Tiny::DEGREE])
    };
    for (first, batch) in (0..).step_by(TOGETHER).zip(left.chunks(TOGETHER)) {
        let mut residues = [Tiny::IDENTITY; TOGETHER];
        for (residue, element) in residues.iter_mut().zip(batch) {
            *residue = product(element, right);
        }
        for level in levels {
            for residue in &mut residues {
                *residue = strip(residue, level);
            }
        }
        if let Some(i) = residues.iter().position(|residue| *residue != Tiny::IDENTITY) {
            return Some(first + i);
        }
    }
    None
}

/// Whether the images are `0..images.len()` in some order.
pub fn is_permutation(images: &[u32]) -> bool {
    /// Below these lengths the marks are on the stack. The smaller array is quicker to clear, on which
    /// the `tiny` benchmark depends.
    const SMALL: usize = 64;
    const MEDIUM: usize = 512;
    /// There are as many marks as a power of 2, so that a mask spares the check of each index.
    fn covers(images: &[u32], seen: &mut [bool]) -> bool {
        let (mask, mut all) = (seen.len() - 1, 0);
        let seen = &mut seen[..=mask];
        for (index, chunk) in images.chunks(STRIDE).enumerate() {
            if index > 0 {
                spend(STRIDE);
            }
            all = chunk.iter().fold(all, |all, image| all | image);
            chunk.iter().for_each(|&image| seen[image as usize & mask] = true);
        }
        all as usize <= mask && seen[..images.len()].iter().fold(true, |all, &hit| all & hit)
    }
    if images.len() < SMALL {
        covers(images, &mut [false; SMALL])
    } else if images.len() < MEDIUM {
        covers(images, &mut [false; MEDIUM])
    } else {
        covers(images, &mut Buf::filled(images.len().next_power_of_two(), false))
    }
}
