//! Products and inverses of permutations far larger than the cache. The points are dealt into
//! windows by their high bits, so that every pass streams or stays inside one window.

use crate::memory::Buf;
use crate::watch::Pace;

/// The degree above which three streaming passes beat one of cache misses.
pub const LEAST_DEGREE: u32 = 1 << 22;

/// The bits of a window, and where each window's points start. A permutation fills each exactly.
fn windows(len: usize) -> (u32, Buf<u32>) {
    const MOST_WINDOWS: usize = 256;
    let bits = (len / MOST_WINDOWS).next_power_of_two().ilog2().max(18);
    (bits, (0..len).step_by(1 << bits).map(|start| start as u32).collect())
}

/// Replaces each of the points, a permutation, by its image under `table`.
pub fn apply(points: &mut [u32], table: &[u32]) {
    let (bits, starts) = windows(table.len());
    let (mut next, mut dealt) = (starts.clone(), Buf::filled(table.len(), 0));
    let (next, dealt) = (&mut next[..], &mut dealt[..]);
    for &x in points.iter().paced() {
        let slot = &mut next[(x >> bits) as usize];
        dealt[*slot as usize] = x;
        *slot += 1;
    }
    dealt.iter_mut().paced().for_each(|x| *x = table[*x as usize]);
    next.copy_from_slice(&starts);
    for x in points.iter_mut().paced() {
        let slot = &mut next[(*x >> bits) as usize];
        *x = dealt[*slot as usize];
        *slot += 1;
    }
}

/// Writes the inverse of `images` to `out`.
pub fn invert(out: &mut [u32], images: &[u32]) {
    let (bits, mut next) = windows(images.len());
    let mut dealt = Buf::filled(images.len(), [0; 2]);
    let pairs = &mut dealt[..];
    for (x, &image) in images.iter().enumerate().paced() {
        let slot = &mut next[(image >> bits) as usize];
        pairs[*slot as usize] = [image, x as u32];
        *slot += 1;
    }
    pairs.iter().paced().for_each(|&[image, x]| out[image as usize] = x);
}
