//! The kernels in plain Rust: the fallback, and the reference for the others.

use super::Kernel;
use crate::memory::Buf;
use crate::perm::{PermRef, Point, with_points};

pub static KERNEL: Kernel = Kernel { name: "portable", compose, word, invert, first_moved };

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

/// Inlined into the vector kernels, where the comparison of a chunk becomes one of vectors.
#[inline(always)]
pub fn first_moved(perm: PermRef) -> Option<u32> {
    #[inline(always)]
    fn typed<P: Point, const LANES: usize>(images: &[P]) -> Option<u32> {
        let moved = |start: usize, lane: usize, image: P| image != P::of((start + lane) as u32);
        let chunks = images.as_chunks::<LANES>().0;
        let index = (0..chunks.len())
            .find(|&c| (0..LANES).fold(false, |any, lane| any | moved(c * LANES, lane, chunks[c][lane])))?;
        let lane = (0..LANES).find(|&lane| moved(index * LANES, lane, chunks[index][lane]))?;
        Some((index * LANES + lane) as u32)
    }
    with_points!(perm, |images| typed::<_, 16>(images))
}

/// Whether the images are `0..images.len()` in some order.
pub fn is_permutation(images: &[u32]) -> bool {
    fn covers(images: &[u32], seen: &mut [bool]) -> bool {
        let len = images.len();
        // Images that are out of range all land in one spare entry.
        images.iter().for_each(|&image| seen[(image as usize).min(len)] = true);
        seen[..len].iter().fold(true, |all, &hit| all & hit)
    }
    if images.len() < 512 {
        covers(images, &mut [false; 512])
    } else {
        covers(images, &mut Buf::filled(images.len() + 1, false))
    }
}
