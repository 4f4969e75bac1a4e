//! Vectors packed into words, so that an orbit needs no allocation for each.
//!
//! An entry has a lane of bits for each of its digits over the prime ring, and its *code* is the number that
//! those lanes spell. In characteristic 2 a lane is one bit. Otherwise it has a spare bit on top, with which
//! all lanes of a word are added at once. Integers and large residues are *wide*, and take a word each.

use super::ring::{Ring, inverse_modulo};
use super::square::Entries;
use crate::algebra::Field;
use crate::runtime::{Buf, Pace};

/// Residues are packed up to this modulus, whose lanes are bytes. Beyond it a product costs less than the
/// look-ups for its bits; the value is an estimate.
const MOST_PACKED: u32 = 128;
/// Logarithms are tabulated for at most this many codes, which takes 320 MiB.
const MOST_CODES: u64 = 1 << 24;
/// Logarithms are tabulated once there has been an image for this many codes. An image without them costs about
/// as much as that part of the table; the value is an estimate.
const CODES_FOR_AN_IMAGE: u64 = 16;

/// How the vectors of one length over one ring are packed.
pub struct Space {
    pub ring: Ring,
    pub dimension: usize,
    /// The words of a vector. No entry lies in two.
    pub words: usize,
    pub entry_bits: u32,
    /// 2^16 over the bits of an entry, rounded up, which spares a division.
    reciprocal: u32,
    pub lane_bits: u32,
    characteristic: u64,
    /// The top bit of each lane.
    tops: u64,
    /// In each lane, what takes the characteristic to the top bit.
    offsets: u64,
    logarithms: Option<Logarithms>,
}

/// The logarithms of a field, by codes.
struct Logarithms {
    /// That of 0 is twice the number of units.
    of_code: Buf<u32>,
    /// The powers of a generator twice over, and then as many zeros as there are units.
    powers: Buf<u32>,
    units: u32,
}

/// A unit of the field, in the form in which the space multiplies by it.
#[derive(Clone, Copy)]
pub struct Factor(u32);

impl Space {
    /// The narrowest packing.
    pub fn new(ring: Ring, dimension: usize) -> Space {
        let (characteristic, digits) = match (ring.modulus(), ring.as_field()) {
            (Some(modulus @ ..=MOST_PACKED), _) => (modulus, 1),
            (None, Some(field)) => (field.prime(), field.degree() as u32),
            _ => return Space::wide(ring, dimension),
        };
        let lane_bits = if characteristic == 2 { 1 } else { (characteristic - 1).ilog2() + 2 };
        Space::with_lanes(ring, dimension, characteristic.into(), lane_bits, digits)
    }

    /// The packing with a word for each entry. The ring must be the integers or a quotient of them.
    pub fn wide(ring: Ring, dimension: usize) -> Space {
        Space::with_lanes(ring, dimension, ring.size().map_or(0, u64::from), u64::BITS, 1)
    }

    fn with_lanes(ring: Ring, dimension: usize, characteristic: u64, lane_bits: u32, digits: u32) -> Space {
        let entry_bits = lane_bits * digits;
        let ones: u64 = (0..u64::BITS / lane_bits).map(|lane| 1 << (lane * lane_bits)).sum();
        let top = 1u64 << (lane_bits - 1);
        Space {
            ring,
            dimension,
            words: dimension.div_ceil((u64::BITS / entry_bits) as usize),
            entry_bits,
            reciprocal: (1u32 << 16).div_ceil(entry_bits),
            lane_bits,
            characteristic,
            tops: ones * top,
            offsets: ones * top.saturating_sub(characteristic),
            logarithms: None,
        }
    }

    /// The modulus of a lane, or 0 for the integers.
    pub fn characteristic(&self) -> u32 {
        self.characteristic as u32
    }

    pub fn is_wide(&self) -> bool {
        self.lane_bits == u64::BITS
    }

    /// The entries that a word has room for.
    #[inline]
    pub fn per_word(&self) -> usize {
        (u64::BITS / self.entry_bits) as usize
    }

    #[inline]
    fn mask(&self) -> u64 {
        u64::MAX >> (u64::BITS - self.entry_bits)
    }

    /// Whether each element is its own code.
    fn is_plain(&self) -> bool {
        self.lane_bits == 1 || self.lane_bits == self.entry_bits
    }

    pub fn code(&self, element: i64) -> u64 {
        if self.is_plain() {
            return element as u64;
        }
        let (p, mut rest, mut code, mut shift) = (self.characteristic as u32, element as u32, 0, 0);
        while rest != 0 {
            code |= u64::from(rest % p) << shift;
            (rest, shift) = (rest / p, shift + self.lane_bits);
        }
        code
    }

    pub fn element(&self, code: u64) -> i64 {
        if self.is_plain() {
            return code as i64;
        }
        let digit = |lane: u32| code >> (lane * self.lane_bits) & ((1 << self.lane_bits) - 1);
        (0..self.entry_bits / self.lane_bits)
            .rfold(0, |number, lane| number * self.characteristic + digit(lane)) as i64
    }

    /// The word of an entry, and its shift there.
    #[inline]
    pub fn place(&self, index: usize) -> (usize, u32) {
        (index / self.per_word(), (index % self.per_word()) as u32 * self.entry_bits)
    }

    #[inline]
    pub fn get(&self, vector: &[u64], (word, shift): (usize, u32)) -> u64 {
        vector[word] >> shift & self.mask()
    }

    #[inline]
    pub fn set(&self, vector: &mut [u64], (word, shift): (usize, u32), code: u64) {
        vector[word] = vector[word] & !(self.mask() << shift) | code << shift;
    }

    /// The place of the last entry that is not 0.
    #[inline]
    pub fn last(&self, vector: &[u64]) -> Option<(usize, u32)> {
        let word = vector.iter().rposition(|&word| word != 0)?;
        let bit = vector[word].ilog2();
        Some((word, ((bit * self.reciprocal) >> 16) * self.entry_bits))
    }

    /// The vectors whose entries follow one another.
    pub fn pack(&self, entries: &[i64]) -> Buf<u64> {
        let word = |entries: &[i64]| {
            (0..).zip(entries).map(|(i, &entry)| self.code(entry) << (i * self.entry_bits)).sum()
        };
        entries.chunks(self.dimension).flat_map(|vector| vector.chunks(self.per_word()).map(word)).collect()
    }

    pub fn unpack(&self, vectors: &[u64]) -> Entries {
        let entry = |vector, i| self.element(self.get(vector, self.place(i)));
        vectors
            .chunks(self.words)
            .flat_map(|vector| (0..self.dimension).map(move |i| entry(vector, i)))
            .collect()
    }

    /// The sum of two words, in a finite ring.
    #[inline]
    pub fn sum(&self, a: u64, b: u64) -> u64 {
        if self.lane_bits == 1 {
            return a ^ b;
        }
        let sum = a + b;
        sum - (((sum + self.offsets) & self.tops) >> (self.lane_bits - 1)) * self.characteristic
    }

    #[inline]
    pub fn add(&self, vector: &mut [u64], other: &[u64]) {
        if self.lane_bits == 1 {
            return vector.iter_mut().zip(other).for_each(|(a, b)| *a ^= b);
        }
        vector.iter_mut().zip(other).for_each(|(a, &b)| *a = self.sum(*a, b));
    }

    fn field(&self) -> Field {
        self.ring.as_field().expect("only vectors over a field are scaled")
    }

    /// Tabulates the logarithms of the field, if this many images repay that. No [`Factor`] outlasts this.
    pub fn expect_scalings(&mut self, images: usize) {
        let field = self.field();
        let codes = self.code((field.order() - 1).into()) + 1;
        if self.logarithms.is_some() || codes > MOST_CODES || codes > images as u64 * CODES_FOR_AN_IMAGE {
            return;
        }
        let (units, generator, mut power) = (field.order() - 1, field.generator(), 1);
        let (mut of_code, mut powers) =
            (Buf::filled(codes as usize, 2 * units), Buf::filled(3 * units as usize, 0));
        for exponent in (0..units).paced() {
            let code = self.code(power.into()) as u32;
            of_code[code as usize] = exponent;
            (powers[exponent as usize], powers[(exponent + units) as usize]) = (code, code);
            power = field.mul(power, generator);
        }
        self.logarithms = Some(Logarithms { of_code, powers, units });
    }

    /// The inverse of a power of the unit with this code. The exponent is positive.
    #[inline]
    pub fn inverse_power(&self, code: u64, exponent: u32) -> Factor {
        if let Some(Logarithms { of_code, units, .. }) = &self.logarithms {
            let own = of_code[code as usize];
            let power = if exponent == 1 {
                own
            } else {
                (u64::from(own) * u64::from(exponent) % u64::from(*units)) as u32
            };
            return Factor(if power == 0 { 0 } else { units - power });
        }
        let field = self.field();
        let power = field.pow(self.element(code) as u32, exponent);
        Factor(if field.is_prime() { inverse_modulo(power, field.order()) } else { field.inverse(power) })
    }

    /// The negative of the unit with this code.
    #[inline]
    pub fn negative(&self, code: u64) -> Factor {
        let Some(Logarithms { of_code, units, .. }) = &self.logarithms else {
            return Factor(self.field().neg(self.element(code) as u32));
        };
        let power = of_code[code as usize] + if self.characteristic == 2 { 0 } else { units / 2 };
        Factor(if power >= *units { power - units } else { power })
    }

    #[inline]
    pub fn scale(&self, vector: &mut [u64], Factor(factor): Factor) {
        match &self.logarithms {
            Some(_) if factor == 0 => {}
            Some(Logarithms { of_code, powers, .. }) => {
                self.map_codes(vector, |code| powers[(of_code[code as usize] + factor) as usize].into());
            }
            None => {
                let field = self.field();
                self.map_codes(vector, |code| self.code(field.mul(self.element(code) as u32, factor).into()));
            }
        }
    }

    /// Applies a map that fixes 0 to each code.
    #[inline]
    fn map_codes(&self, vector: &mut [u64], map: impl Fn(u64) -> u64) {
        let mask = self.mask();
        for word in vector {
            let (mut image, mut shift, end) = (0, 0, u64::BITS - word.leading_zeros());
            while shift < end {
                image |= map(*word >> shift & mask) << shift;
                shift += self.entry_bits;
            }
            *word = image;
        }
    }
}
