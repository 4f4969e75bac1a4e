//! The pass over a projective space with at most 16 scalars, on 32 points at a time.
//!
//! Each coordinate of the points is a *plane* of bytes, and a byte shuffle applies any function of one scalar to it.
//! The result for a point is a *key*: the coordinates of its vector side by side in 32 bits.
#![allow(unsafe_code)]

use super::{Packing, are_below};
use crate::algebra::{Field, Logarithms};
use crate::perm::{Kernel, Point};
use crate::runtime::{Buf, Pace, Result, Run, spend};
use bytemuck::cast;
use std::arch::x86_64::*;

/// The points in one vector of the processor.
const LANES: usize = 32;
/// The points between two looks at whether all have agreed. Any small multiple of `LANES` would do.
const BATCH: usize = 8 * LANES;
/// The most coordinates that a key holds.
const MOST_COORDINATES: usize = 16;
/// Stands for the logarithm of 0. Its top bit stays set when a logarithm is taken from it, so a shuffle gives 0.
const NO_LOGARITHM: u8 = 0xc0;

/// A function of a scalar.
type Table = [u8; 16];

pub struct Planes {
    field: Field,
    dimension: usize,
    /// The bits of a coordinate in a key.
    bits: usize,
    /// For each `LANES` points, a plane for each coordinate.
    planes: Buf<[u8; LANES]>,
    degree: usize,
    /// By point, and then zeros up to a power of 2.
    keys: Buf<u32>,
    /// By power of the Frobenius automorphism and then by scalar: the product with it.
    products: Buf<Table>,
    logarithms: Table,
    /// By coordinate: the powers of the generator, shifted to their place in a byte of the key.
    powers: Buf<Table>,
    /// In a prime field, the residues of a byte's lower half, and of its upper half.
    residues: [Table; 2],
}

fn table(mut entry: impl FnMut(u32) -> u32) -> Table {
    std::array::from_fn(|a| entry(a as u32) as u8)
}

impl Planes {
    /// The planes of these projective points, if the field, the dimension and the processor allow them.
    pub fn new(packing: &Packing, points: &[u64], run: &mut Run) -> Result<Option<Planes>> {
        let (field, dimension, q) = (packing.field, packing.dimension, packing.field.order());
        let bits = if q <= 4 { 2 } else { 4 };
        let fits =
            (3..=16).contains(&q) && (field.is_prime() || field.prime() == 2) && bits * dimension <= 32;
        if !fits || Kernel::active().name() == "portable" || !is_x86_feature_detected!("avx2") {
            return Ok(None);
        }
        let mut planes = Buf::filled(points.len().div_ceil(LANES) * dimension, [0; LANES]);
        let (mut keys, mask) = (Buf::filled(points.len().next_power_of_two(), 0), (1 << packing.width) - 1);
        for ((points, keys), planes) in
            points.chunks(LANES).zip(keys.chunks_mut(LANES)).zip(planes.chunks_mut(dimension)).paced()
        {
            for (i, plane) in planes.iter_mut().enumerate() {
                for ((point, key), scalar) in points.iter().zip(keys.iter_mut()).zip(plane) {
                    *scalar = (point >> (i as u32 * packing.width) & mask) as u8;
                    *key |= u32::from(*scalar) << (i * bits);
                }
            }
        }
        let (logarithms, generator) = (Logarithms::new(field, run)?, field.generator());
        let times = |k: usize, c: u32| table(|a| field.mul(field.pow(a % q, field.prime().pow(k as u32)), c));
        Ok(Some(Planes {
            field,
            dimension,
            bits,
            planes,
            degree: points.len(),
            keys,
            products: (0..field.degree()).flat_map(|k| (0..q).map(move |c| times(k, c))).collect(),
            logarithms: table(|a| if a % q == 0 { NO_LOGARITHM.into() } else { logarithms.of(a % q) }),
            powers: (0..dimension).map(|i| table(|e| field.pow(generator, e) << (i * bits % 8))).collect(),
            residues: [1, 16].map(|place| table(|a| a * place % q)),
        }))
    }

    /// Whether the semilinear map with this automorphism and these entries takes each point to its image.
    pub fn agree<P: Point>(
        &self,
        frobenius: usize,
        entry: impl Fn(usize, usize) -> u32,
        images: &[P],
    ) -> bool {
        let (d, products) = (self.dimension, &self.products[frobenius * self.field.order() as usize..]);
        let columns: Buf<Table> = (0..d * d).map(|k| products[entry(k % d, k / d) as usize]).collect();
        let (mut keys, mask) = ([[0; LANES]; BATCH / LANES], self.keys.len() - 1);
        let known = &self.keys[..=mask];
        let write_keys = match d {
            4 => Planes::write_keys::<4>,
            5 => Planes::write_keys::<5>,
            6 => Planes::write_keys::<6>,
            7 => Planes::write_keys::<7>,
            8 => Planes::write_keys::<8>,
            _ => Planes::write_keys::<0>,
        };
        self.planes.chunks(BATCH / LANES * d).zip(images.chunks(BATCH)).all(|(planes, images)| {
            spend(2 * BATCH);
            // SAFETY: planes are made only on a processor with AVX2.
            unsafe { write_keys(self, &columns, planes, &mut keys) };
            // The mask only spares a check of the index, and no branch waits for a load.
            let pairs = keys.as_flattened().iter().zip(images);
            are_below(images, self.degree)
                && pairs.fold(0, |wrong, (key, image)| wrong | known[image.get() as usize & mask] ^ key) == 0
        })
    }

    /// Writes the key of each point's image, which is 0 for the zero vector. `D` is the dimension, which unrolls the
    /// loops, or else 0.
    #[target_feature(enable = "avx2")]
    fn write_keys<const D: usize>(
        &self,
        columns: &[Table],
        planes: &[[u8; LANES]],
        keys: &mut [[u32; LANES]],
    ) {
        let shuffle = |table: &Table, scalars: __m256i| {
            _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(cast(*table)), scalars)
        };
        let (d, zero, low) =
            (if D == 0 { self.dimension } else { D }, _mm256_setzero_si256(), _mm256_set1_epi8(15));
        let [order, units] = [0, 1].map(|less| _mm256_set1_epi8(self.field.order() as i8 - less));
        let mut logarithms = [zero; MOST_COORDINATES];
        for (planes, keys) in planes.chunks_exact(d).zip(keys) {
            let mut lead = zero;
            for (column, logarithm) in columns[..d * d].chunks_exact(d).zip(&mut logarithms) {
                let (terms, mut sum) = (column.iter().zip(planes), zero);
                if self.field.prime() == 2 {
                    for (table, &plane) in terms {
                        sum = _mm256_xor_si256(sum, shuffle(table, cast(plane)));
                    }
                } else {
                    // At most 16 residues modulo 3, or 8 modulo 13, fit a byte.
                    for (table, &plane) in terms {
                        sum = _mm256_add_epi8(sum, shuffle(table, cast(plane)));
                    }
                    let upper =
                        shuffle(&self.residues[1], _mm256_and_si256(_mm256_srli_epi16::<4>(sum), low));
                    sum = _mm256_add_epi8(upper, shuffle(&self.residues[0], _mm256_and_si256(sum, low)));
                    sum = _mm256_min_epu8(sum, _mm256_sub_epi8(sum, order));
                }
                *logarithm = shuffle(&self.logarithms, sum);
                lead = _mm256_blendv_epi8(*logarithm, lead, *logarithm);
            }
            let mut bytes = [zero; 4];
            for (i, (&logarithm, powers)) in logarithms.iter().zip(&self.powers[..d]).enumerate() {
                let difference = _mm256_sub_epi8(logarithm, lead);
                let scalar = shuffle(powers, _mm256_min_epu8(difference, _mm256_add_epi8(difference, units)));
                match self.bits {
                    2 => bytes[i / 4] = _mm256_or_si256(bytes[i / 4], scalar),
                    _ => bytes[i / 2 % 4] = _mm256_or_si256(bytes[i / 2 % 4], scalar),
                }
            }
            // Each half of a vector is interleaved on its own, so the halves are sorted afterwards.
            let [a, b, c, d] = bytes;
            let (ab, cd) = (
                [_mm256_unpacklo_epi8(a, b), _mm256_unpackhi_epi8(a, b)],
                [_mm256_unpacklo_epi8(c, d), _mm256_unpackhi_epi8(c, d)],
            );
            let (w, x) = (_mm256_unpacklo_epi16(ab[0], cd[0]), _mm256_unpackhi_epi16(ab[0], cd[0]));
            let (y, z) = (_mm256_unpacklo_epi16(ab[1], cd[1]), _mm256_unpackhi_epi16(ab[1], cd[1]));
            *keys = cast([
                _mm256_permute2x128_si256::<0x20>(w, x),
                _mm256_permute2x128_si256::<0x20>(y, z),
                _mm256_permute2x128_si256::<0x31>(w, x),
                _mm256_permute2x128_si256::<0x31>(y, z),
            ]);
        }
    }
}
