//! Sparse permutations as lists of cycles, and the one dense permutation that they are multiplied into.

use crate::perm::Perm;
use crate::runtime::{Buf, Pace, spend};
use bytemuck::cast_slice_mut;
use std::ops::Range;

/// A residue notes which runs of this many points have changed. They fill one line of the cache.
const BLOCK: usize = 16;
/// The blocks whose notes fill a word.
const BLOCKS_PER_WORD: usize = 8;

/// The cycles of a permutation, without its fixed points. Any power costs as much as the first.
#[derive(Clone, Default)]
pub struct Cycles {
    points: Buf<u32>,
    /// A length, and the number of cycles in a row that have it.
    runs: Buf<(u32, u32)>,
}

impl Cycles {
    /// The moved points, cycle by cycle.
    pub fn points(&self) -> &[u32] {
        spend(self.points.len());
        &self.points
    }

    /// The number of moved points.
    pub fn len(&self) -> usize {
        self.points.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        let mut rest = self.points();
        self.runs.iter().flat_map(move |&(length, count)| {
            let run;
            (run, rest) = rest.split_at((length * count) as usize);
            run.chunks_exact(length as usize)
        })
    }

    /// Each moved point with its image.
    pub fn pairs(&self) -> impl Iterator<Item = (u32, u32)> {
        self.iter().flat_map(|cycle| cycle.iter().copied().zip(cycle[1..].iter().chain(cycle).copied()))
    }

    pub fn conjugate(&self, by: &Perm) -> Cycles {
        let mut conjugate = self.clone();
        by.view().map_points(&mut conjugate.points);
        conjugate
    }

    pub fn to_perm(&self, degree: usize) -> Perm {
        Perm::from_pairs(degree, self.pairs())
    }
}

/// A permutation that is being sifted. It is stored densely, but every operation costs only the points
/// that it touches.
pub struct Residue {
    degree: usize,
    /// Padded with fixed points to whole blocks.
    images: Buf<u32>,
    /// One byte for each block, which is 0 only if the block is fixed.
    changed: Buf<u64>,
    spare: Buf<u32>,
}

impl Residue {
    /// The identity.
    pub fn new(degree: usize) -> Residue {
        let words = degree.div_ceil(BLOCK * BLOCKS_PER_WORD);
        let images = (0..degree.next_multiple_of(BLOCK) as u32).collect();
        Residue { degree, images, changed: Buf::filled(words, 0), spare: Buf::new() }
    }

    #[inline]
    pub fn image(&self, point: u32) -> u32 {
        self.images[point as usize]
    }

    /// Becomes a permutation of its degree.
    pub fn set(&mut self, perm: &Perm) {
        spend(self.degree);
        perm.write_images(&mut self.images[..self.degree]);
        cast_slice_mut(&mut self.changed)[..self.images.len() / BLOCK].fill(1u8);
    }

    /// Sets these images, which must permute points that it fixes.
    pub fn set_pairs(&mut self, pairs: &[(u32, u32)]) {
        for &(x, image) in pairs.iter().paced() {
            self.images[x as usize] = image;
            cast_slice_mut::<_, u8>(&mut self.changed)[x as usize / BLOCK] = 1;
        }
    }

    /// Multiplies on the left by a power of `factor`.
    pub fn premultiply(&mut self, factor: &Cycles, exponent: i64) {
        let (images, changed) = (&mut self.images[..], cast_slice_mut::<_, u8>(&mut self.changed));
        let mut rest = factor.points();
        rest.iter().for_each(|&x| changed[x as usize / BLOCK] = 1);
        for &(length, count) in &factor.runs {
            let run;
            (run, rest) = rest.split_at((length * count) as usize);
            let steps = match exponent {
                1 => 1,
                -1 => length as usize - 1,
                _ => exponent.rem_euclid(length.into()) as usize,
            };
            let cycles = run.chunks_exact(length as usize);
            let mut carry = |held: u32, &x: &u32| std::mem::replace(&mut images[x as usize], held);
            match steps {
                0 => {}
                1 => cycles.for_each(|cycle| {
                    let first = carry(0, &cycle[0]);
                    cycle.iter().rev().fold(first, &mut carry);
                }),
                _ if steps + 1 == length as usize => cycles.for_each(|cycle| {
                    let last = carry(0, &cycle[steps]);
                    cycle.iter().fold(last, &mut carry);
                }),
                _ => cycles.for_each(|cycle| {
                    self.spare.clear();
                    self.spare.extend(cycle[steps..].iter().chain(&cycle[..steps]).map(|x| carry(0, x)));
                    cycle.iter().zip(&self.spare).for_each(|(x, &image)| _ = carry(image, x));
                }),
            }
        }
    }

    /// Multiplies on the left by a permutation of a range of points, which are numbered from its start.
    pub fn premultiply_within(&mut self, points: Range<u32>, image: impl Fn(u32) -> u32) {
        let (start, end) = (points.start as usize, points.end as usize);
        spend(end - start);
        self.spare.clear();
        self.spare.extend((0..points.len() as u32).map(|i| self.images[start + image(i) as usize]));
        self.images[start..end].copy_from_slice(&self.spare);
        cast_slice_mut::<_, u8>(&mut self.changed)[start / BLOCK..end.div_ceil(BLOCK)].fill(1);
    }

    /// Multiplies on the left by the commutator of `a` and `b`.
    pub fn premultiply_by_commutator(&mut self, a: &Cycles, b: &Cycles) {
        [(b, 1), (a, 1), (b, -1), (a, -1)]
            .into_iter()
            .for_each(|(factor, sign)| self.premultiply(factor, sign));
    }

    /// The least moved point in `from..end`.
    #[inline]
    pub fn next_moved(&mut self, from: u32, end: u32) -> Option<u32> {
        let mut from = from as usize;
        while from < end as usize {
            let (word, first) = (from / (BLOCK * BLOCKS_PER_WORD), from / BLOCK % BLOCKS_PER_WORD);
            let notes = u64::from_le(self.changed[word]) >> (8 * first);
            if notes == 0 {
                let last = (end as usize).div_ceil(BLOCK * BLOCKS_PER_WORD);
                let skipped = self.changed[word + 1..last].iter().position(|&notes| notes != 0)?;
                from = (word + 1 + skipped) * BLOCK * BLOCKS_PER_WORD;
                continue;
            }
            let block = from / BLOCK + notes.trailing_zeros() as usize / 8;
            let start = block * BLOCK;
            let images = self.images[start..][..BLOCK].iter().zip(0..BLOCK as u32);
            let moved = images.fold(0u32, |bits, (&y, i)| bits | u32::from(y != start as u32 + i) << i);
            let ahead = moved & u32::MAX << from.saturating_sub(start);
            if ahead != 0 {
                return Some(start as u32 + ahead.trailing_zeros()).filter(|&x| x < end);
            }
            if moved == 0 {
                cast_slice_mut::<_, u8>(&mut self.changed)[block] = 0;
            }
            from = start + BLOCK;
        }
        None
    }

    /// The cycles, after which it is the identity.
    pub fn take(&mut self) -> Cycles {
        let (mut cycles, mut from) = (Cycles::default(), 0);
        while let Some(start) = self.next_moved(from, self.degree as u32) {
            let (mut x, before) = (start, cycles.points.len());
            while self.images[x as usize] != x {
                cycles.points.push(x);
                x = std::mem::replace(&mut self.images[x as usize], x);
            }
            let length = (cycles.points.len() - before) as u32;
            spend(length as usize);
            match cycles.runs.last_mut() {
                Some(run) if run.0 == length => run.1 += 1,
                _ => cycles.runs.push((length, 1)),
            }
            from = start;
        }
        cycles
    }

    /// The cycles of a permutation of its degree. It is the identity afterwards.
    pub fn cycles_of(&mut self, perm: &Perm) -> Cycles {
        self.set(perm);
        self.take()
    }

    pub fn to_perm(&self) -> Perm {
        Perm::from_iter(self.degree, self.images.iter().copied().paced())
    }
}
