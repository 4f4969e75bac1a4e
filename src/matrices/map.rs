//! A matrix in the form in which it maps packed vectors fastest.

use super::space::Space;
use crate::runtime::{Buf, Pace, spend};

/// The bits that a look-up takes, for vectors of at most so many words. The tables of a matrix then stay below
/// 256 KiB and 8 MiB, and beyond that take about twice the room of the packed rows for each bit of an entry.
const CHUNK_BITS: [(usize, u32); 3] = [(4, 8), (64, 4), (usize::MAX, 2)];

pub enum Map {
    /// A vector is the sum of the vectors that its chunks of bits spell, wherever those cut the lanes. So its
    /// image is a sum of rows of this table, which has the image of each value of each chunk.
    Tables { chunk_bits: u32, images: Buf<u64> },
    /// For wide vectors, each column has the rows and the values of its nonzero entries.
    Columns { ends: Buf<usize>, entries: Buf<(usize, i64)> },
}

impl Map {
    pub fn new(space: &Space, matrix: &[i64]) -> Map {
        let d = space.dimension;
        if !space.is_wide() {
            return Map::tables(space, matrix);
        }
        let (mut ends, mut entries) = (Buf::with_capacity(d), Buf::new());
        for column in 0..d {
            spend(d);
            entries.extend((0..d).map(|row| (row, matrix[row * d + column])).filter(|entry| entry.1 != 0));
            ends.push(entries.len());
        }
        Map::Columns { ends, entries }
    }

    fn tables(space: &Space, matrix: &[i64]) -> Map {
        let words = space.words;
        let chunk_bits = CHUNK_BITS.iter().find(|choice| words <= choice.0).map_or(1, |choice| choice.1);
        let (last_word, last_shift) = space.place(space.dimension - 1);
        let bits = last_word * u64::BITS as usize + (last_shift + space.entry_bits) as usize;
        let chunk_words = words << chunk_bits;
        let mut images = Buf::filled(bits.div_ceil(chunk_bits as usize).saturating_mul(chunk_words), 0);
        for (i, row) in matrix.chunks(space.dimension).enumerate() {
            let ((word, shift), mut row) = (space.place(i), Buf::from(row));
            let mut image = space.pack(&row);
            for bit in 0..space.entry_bits {
                if bit > 0 && bit % space.lane_bits == 0 {
                    // The next digit stands for `x` times as much, and `x` has the number of the prime.
                    let field = space.ring.residue_field();
                    row.iter_mut().for_each(|entry| *entry = field.mul(*entry as u32, field.prime()).into());
                    image = space.pack(&row);
                }
                let place = word * u64::BITS as usize + (shift + bit) as usize;
                let chunk = &mut images[place / chunk_bits as usize * chunk_words..];
                let (lower, upper) = chunk.split_at_mut(words << (place % chunk_bits as usize));
                for (without, with) in lower.chunks(words).zip(upper.chunks_mut(words)).paced() {
                    with.copy_from_slice(without);
                    space.add(with, &image);
                }
                spend(lower.len() + space.dimension);
                image.iter_mut().for_each(|word| *word = space.sum(*word, *word));
            }
        }
        Map::Tables { chunk_bits, images }
    }

    /// Writes the image of a vector, unless an integer overflows. It counts its own work if that is much.
    #[inline(always)]
    pub fn apply(&self, space: &Space, vector: &[u64], image: &mut [u64]) -> Option<()> {
        match (self, vector) {
            (Map::Tables { images, .. }, [_]) => look_up_bytes::<1>(space, images, vector, image),
            (Map::Tables { images, .. }, [_, _]) => look_up_bytes::<2>(space, images, vector, image),
            (Map::Tables { images, .. }, [_, _, _]) => look_up_bytes::<3>(space, images, vector, image),
            (Map::Tables { images, .. }, [_, _, _, _]) => look_up_bytes::<4>(space, images, vector, image),
            (Map::Tables { chunk_bits, images }, _) => look_up(space, *chunk_bits, images, vector, image),
            (Map::Columns { ends, entries }, _) => multiply(space, ends, entries, vector, image)?,
        }
        Some(())
    }
}

/// [`look_up`] for vectors of `W` words, whose chunks are bytes.
#[inline]
fn look_up_bytes<const W: usize>(space: &Space, images: &[u64], vector: &[u64], image: &mut [u64]) {
    let mut sum = [0; W];
    for (i, table) in images.as_chunks::<W>().0.as_chunks::<256>().0.iter().enumerate() {
        let term = &table[(vector[i / 8] >> (i % 8 * 8)) as u8 as usize];
        for word in 0..W {
            sum[word] = space.sum(sum[word], term[word]);
        }
    }
    image[..W].copy_from_slice(&sum);
}

fn look_up(space: &Space, chunk_bits: u32, images: &[u64], vector: &[u64], image: &mut [u64]) {
    let (words, mask) = (space.words, (1 << chunk_bits) - 1);
    image.fill(0);
    for (i, &word) in vector.iter().enumerate() {
        let (mut rest, mut chunk) = (word, i * (u64::BITS / chunk_bits) as usize);
        while rest != 0 {
            space.add(image, &images[((chunk << chunk_bits) + (rest & mask) as usize) * words..][..words]);
            (rest, chunk) = (rest >> chunk_bits, chunk + 1);
        }
    }
    spend(8 * words * words);
}

fn multiply(
    space: &Space,
    ends: &[usize],
    entries: &[(usize, i64)],
    vector: &[u64],
    image: &mut [u64],
) -> Option<()> {
    let mut start = 0;
    for (target, &end) in image.iter_mut().zip(ends) {
        let terms = entries[start..end].iter().map(|&(row, value)| (vector[row], value));
        *target = match space.ring.size().map(u64::from) {
            Some(modulus) => {
                let sum: u128 = terms.map(|(x, value)| u128::from(x * value as u64)).sum();
                u64::try_from(sum).map_or_else(|_| (sum % u128::from(modulus)) as u64, |sum| sum % modulus)
            }
            None => {
                let mut products = terms.map(|(x, value)| i128::from(x as i64) * i128::from(value));
                space.ring.element(products.try_fold(0, i128::checked_add)?.try_into().ok()?)? as u64
            }
        };
        start = end;
    }
    spend(entries.len());
    Some(())
}
