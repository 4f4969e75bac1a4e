//! Maps of packed vectors that are affine over the prime field, as sums from a few tables.

use super::Packing;
use crate::runtime::Buf;

/// A table has at least this many index bits, unless the vectors have fewer; and at most this many, so that it fits
/// the first-level cache.
const CHUNK_BITS: (u32, u32) = (8, 11);

/// The bits of a vector are cut into chunks, and each chunk has a table of images.
pub struct LinearMap {
    packing: Packing,
    chunk_bits: u32,
    tables: Buf<u64>,
}

impl LinearMap {
    /// The map that takes 0 to `offset`, and adds these images for the digits, in their order. It reads the lowest
    /// `bits` bits, and is sized for about `uses` vectors.
    pub fn new(
        packing: Packing,
        digit_images: impl Iterator<Item = u64>,
        offset: u64,
        bits: u32,
        uses: usize,
    ) -> LinearMap {
        let chunks = bits.div_ceil((uses / 4).max(1).ilog2().clamp(CHUNK_BITS.0, CHUNK_BITS.1)).max(2);
        let chunk_bits = bits.div_ceil(chunks);
        let doublings = |image| std::iter::successors(Some(image), |&v| Some(packing.add(v, v)));
        let mut bit_images =
            digit_images.flat_map(|image| doublings(image).take(packing.digit_bits as usize));
        let mut tables = Buf::filled((chunks as usize) << chunk_bits, 0);
        tables[0] = offset;
        for table in tables.chunks_mut(1 << chunk_bits) {
            for (bit, image) in (0..chunk_bits).zip(&mut bit_images) {
                let (low, high) = table.split_at_mut(1 << bit);
                high.iter_mut().zip(low).for_each(|(sum, &mut v)| *sum = packing.add(v, image));
            }
        }
        LinearMap { packing, chunk_bits, tables }
    }

    #[inline]
    pub fn apply(&self, vector: u64) -> u64 {
        let (size, mut rest, mut sum) = (1 << self.chunk_bits, vector, 0);
        for table in self.tables.chunks_exact(size) {
            sum = self.packing.add(sum, table[rest as usize & (size - 1)]);
            rest >>= self.chunk_bits;
        }
        sum
    }

    /// Writes the image of each vector.
    pub fn apply_all(&self, vectors: &[u64], images: &mut [u64]) {
        match (self.tables.len() >> self.chunk_bits, self.packing.digit_bits == 1) {
            (2, true) => self.apply_unrolled::<2, true>(vectors, images),
            (3, true) => self.apply_unrolled::<3, true>(vectors, images),
            (2, false) => self.apply_unrolled::<2, false>(vectors, images),
            (3, false) => self.apply_unrolled::<3, false>(vectors, images),
            _ => images.iter_mut().zip(vectors).for_each(|(image, &vector)| *image = self.apply(vector)),
        }
    }

    #[inline(never)]
    fn apply_unrolled<const CHUNKS: usize, const IS_BINARY: bool>(
        &self,
        vectors: &[u64],
        images: &mut [u64],
    ) {
        let (packing, bits, mask) = (self.packing, self.chunk_bits, (1usize << self.chunk_bits) - 1);
        let tables: [&[u64]; CHUNKS] = std::array::from_fn(|i| &self.tables[i << bits..][..mask + 1]);
        for (image, mut vector) in images.iter_mut().zip(vectors.iter().copied()) {
            *image = tables[1..].iter().fold(tables[0][vector as usize & mask], |sum, table| {
                vector >>= bits;
                let term = table[vector as usize & mask];
                if IS_BINARY { sum ^ term } else { packing.add_odd(sum, term) }
            });
        }
    }
}
