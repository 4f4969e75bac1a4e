//! Vectors that fit one word, for passes over all the points.

mod map;
#[cfg(target_arch = "x86_64")]
mod planes;
mod scalars;

pub use map::LinearMap;
#[cfg(target_arch = "x86_64")]
pub use planes::Planes;
pub use scalars::Scalars;

use crate::algebra::{Field, Vector};
use crate::perm::Point;

/// Whether all the images are below a degree that is not 0. With no branch, the loop becomes vector instructions.
#[inline]
pub fn are_below<P: Point>(images: &[P], degree: usize) -> bool {
    let last = degree as u32 - 1;
    images.iter().fold(0, |all, x| all | x.get() | last.wrapping_sub(x.get())) >> 31 == 0
}

/// How a vector is held in 64 bits: as the digits over GF(p) of each coordinate in turn, from the least bit up. An odd
/// digit has a spare bit above it, so that all of them are added at once.
#[derive(Clone, Copy)]
pub struct Packing {
    pub field: Field,
    pub dimension: usize,
    digit_bits: u32,
    /// The bits of one coordinate.
    pub width: u32,
    /// In every digit: the spare bit, that less `p`, and `p`.
    spares: u64,
    excess: u64,
    primes: u64,
}

impl Packing {
    /// The packing, if the vectors fit.
    pub fn new(field: Field, dimension: usize) -> Option<Packing> {
        let p = u64::from(field.prime());
        let digit_bits = if p == 2 { 1 } else { p.ilog2() + 2 };
        let digits =
            dimension.checked_mul(field.degree()).filter(|&digits| digits <= 64 / digit_bits as usize)?;
        let ones = (0..digits as u32).fold(0, |ones, i| ones | 1 << (i * digit_bits));
        let (spares, primes) = (ones << (digit_bits - 1), if p == 2 { 0 } else { ones * p });
        let width = digit_bits * field.degree() as u32;
        Some(Packing { field, dimension, digit_bits, width, spares, excess: spares - primes, primes })
    }

    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        if self.digit_bits == 1 { a ^ b } else { self.add_odd(a, b) }
    }

    #[inline(always)]
    fn add_odd(&self, a: u64, b: u64) -> u64 {
        let sum = a + b;
        let too_large = (sum + self.excess) & self.spares;
        sum - ((too_large - (too_large >> (self.digit_bits - 1))) & self.primes)
    }

    /// The vector whose first coordinate is this element, and whose others are 0.
    #[inline]
    pub fn spread(&self, mut element: u32) -> u64 {
        if self.digit_bits == 1 || self.field.is_prime() {
            return element.into();
        }
        let (p, mut packed, mut shift) = (self.field.prime(), 0, 0);
        while element != 0 {
            packed |= u64::from(element % p) << shift;
            (element, shift) = (element / p, shift + self.digit_bits);
        }
        packed
    }

    /// The first coordinate.
    #[inline]
    pub fn first(&self, vector: u64) -> u32 {
        let mut rest = vector & ((1 << self.width) - 1);
        if self.digit_bits == 1 || self.field.is_prime() {
            return rest as u32;
        }
        let (mut element, mut place) = (0, 1);
        while rest != 0 {
            element += (rest & ((1 << self.digit_bits) - 1)) * place;
            (rest, place) = (rest >> self.digit_bits, place * u64::from(self.field.prime()));
        }
        element as u32
    }

    #[inline]
    pub fn get(&self, vector: u64, index: usize) -> u32 {
        self.first(vector >> (index as u32 * self.width))
    }

    /// The vector with these coordinates.
    #[inline]
    pub fn pack(&self, coordinates: impl Iterator<Item = u32>) -> u64 {
        coordinates.zip(0..).fold(0, |packed, (c, i)| packed | self.spread(c) << (i * self.width))
    }

    pub fn unpack(&self, vector: u64) -> Vector {
        Vector::from_fn(self.field, self.dimension, |i| self.get(vector, i))
    }

    /// A multiple, by the field's own arithmetic. A pass should take [`Scalars`].
    pub fn scale(&self, vector: u64, scalar: u32) -> u64 {
        if scalar == 1 {
            return vector;
        }
        self.pack((0..self.dimension).map(|i| self.field.mul(self.get(vector, i), scalar)))
    }

    /// The index of the last coordinate that is not 0, of a vector that has one.
    #[inline]
    pub fn last(&self, vector: u64) -> usize {
        (vector.ilog2() / self.width) as usize
    }
}
