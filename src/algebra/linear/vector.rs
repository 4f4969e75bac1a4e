//! Packed row vectors.

use super::digits;
use crate::algebra::Field;
use crate::runtime::{Buf, Pace, Run, spend};
use bytemuck::{cast_slice, cast_slice_mut};

/// A pass over at most this many words, one line of the cache, is not counted as work. Any small value
/// would do: linear algebra on such vectors is over in milliseconds.
const UNCOUNTED_WORDS: usize = 8;

/// A row vector over GF(q). An entry takes one bit for q = 2, a byte up to 256, and else 32 bits.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Vector {
    field: Field,
    len: usize,
    /// The entries past `len` are zero.
    words: Buf<u64>,
}

/// The binary logarithm of the number of entries in a word.
#[inline]
fn packing(field: Field) -> usize {
    match field.order() {
        2 => 6,
        3..=256 => 3,
        _ => 1,
    }
}

impl Vector {
    pub fn zero(field: Field, len: usize) -> Vector {
        Vector { field, len, words: Buf::filled(len.div_ceil(1 << packing(field)), 0) }
    }

    /// The vector whose only nonzero entry is a 1 at `index`.
    pub fn unit(field: Field, len: usize, index: usize) -> Vector {
        let mut unit = Vector::zero(field, len);
        unit.set(index, 1);
        unit
    }

    /// The vector with the entries that `entry` gives, each below q.
    pub fn from_fn(field: Field, len: usize, mut entry: impl FnMut(usize) -> u32) -> Vector {
        let mut vector = Vector::zero(field, len);
        spend(len);
        (0..len).paced().for_each(|i| vector.set(i, entry(i)));
        vector
    }

    pub fn random(field: Field, len: usize, run: &mut Run) -> Vector {
        Vector::from_fn(field, len, |_| field.random(run))
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// Counts a pass over the words towards the next look for an interrupt. All linear algebra is
    /// made of such passes.
    #[inline]
    fn count_pass(&self) {
        if self.words.len() > UNCOUNTED_WORDS {
            spend(self.words.len());
        }
    }

    /// The word that holds an entry, the entry's shift in it, and its mask once shifted.
    #[inline]
    fn locate(&self, index: usize) -> (usize, usize, u64) {
        let packing = packing(self.field);
        let width = 64 >> packing;
        (index >> packing, (index * width) & 63, (1 << width) - 1)
    }

    #[inline]
    pub fn get(&self, index: usize) -> u32 {
        let (word, shift, mask) = self.locate(index);
        (self.words[word] >> shift & mask) as u32
    }

    #[inline]
    pub fn set(&mut self, index: usize, value: u32) {
        debug_assert!(index < self.len && value < self.field.order());
        let (word, shift, mask) = self.locate(index);
        self.words[word] = self.words[word] & !(mask << shift) | u64::from(value) << shift;
    }

    pub fn entries(&self) -> impl ExactSizeIterator<Item = u32> + '_ {
        (0..self.len).map(|i| self.get(i))
    }

    /// The nonzero entries as (index, value), by ascending index.
    #[inline]
    pub fn support(&self) -> impl Iterator<Item = (usize, u32)> + '_ {
        self.count_pass();
        let packing = packing(self.field);
        let mask = (1u64 << (64 >> packing)) - 1;
        self.words.iter().enumerate().flat_map(move |(i, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                (rest != 0).then(|| {
                    let lane = rest.trailing_zeros() as usize >> (6 - packing);
                    let shift = lane << (6 - packing);
                    let value = rest >> shift & mask;
                    rest ^= value << shift;
                    ((i << packing) + lane, value as u32)
                })
            })
        })
    }

    /// The first nonzero entry as (index, value).
    pub fn leading(&self) -> Option<(usize, u32)> {
        self.support().next()
    }

    /// The last nonzero entry as (index, value).
    pub fn trailing(&self) -> Option<(usize, u32)> {
        let word = self.words.iter().rposition(|&word| word != 0)?;
        let index = (word * 64 + self.words[word].ilog2() as usize) >> (6 - packing(self.field));
        Some((index, self.get(index)))
    }

    pub fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// Cuts the vector to `len` entries, or pads it with zeros.
    pub fn resize(&mut self, len: usize) {
        let (word, shift, _) = self.locate(len);
        self.words.resize(word + usize::from(shift != 0), 0);
        if shift != 0 {
            self.words[word] &= (1 << shift) - 1;
        }
        self.len = len;
    }

    /// Moves every entry up by one index. The last entry must be zero.
    pub fn shift_up(&mut self) {
        self.count_pass();
        let (width, mut carry) = (64 >> packing(self.field), 0);
        for word in &mut self.words {
            (*word, carry) = (*word << width | carry, *word >> (64 - width));
        }
    }

    /// The entries from `start` on.
    pub fn suffix(&self, start: usize) -> Vector {
        let (first, shift, _) = self.locate(start);
        let word = |i: usize| u128::from(self.words.get(first + i).copied().unwrap_or(0));
        let mut suffix = Vector::zero(self.field, self.len - start);
        for (i, target) in suffix.words.iter_mut().enumerate() {
            *target = ((word(i + 1) << 64 | word(i)) >> shift) as u64;
        }
        suffix
    }

    /// Adds `factor * other`, where `other` is no longer than this vector.
    #[inline]
    pub fn add_multiple(&mut self, other: &Vector, factor: u32) {
        debug_assert!(self.field == other.field && other.len <= self.len);
        other.count_pass();
        match self.field.order() {
            _ if factor == 0 => {}
            2 => self.add_bits(other),
            _ if self.field.is_prime() => self.add_residues(other, factor),
            _ => self.add_entries(other, factor),
        }
    }

    /// Adds each of the rows, times its entry in `factors`.
    #[inline]
    pub(super) fn add_combination(&mut self, rows: &[Vector], factors: &Vector) {
        if self.field.order() != 2 {
            return factors.support().for_each(|(i, factor)| self.add_multiple(&rows[i], factor));
        }
        for (start, &word) in (0..).step_by(u64::BITS as usize).zip(&factors.words) {
            let mut rest = word;
            spend(self.words.len() * word.count_ones() as usize + 1);
            while rest != 0 {
                self.add_bits(&rows[start + rest.trailing_zeros() as usize]);
                rest &= rest - 1;
            }
        }
    }

    /// Adds `other`, in characteristic 2.
    #[inline]
    fn add_bits(&mut self, other: &Vector) {
        self.words.iter_mut().zip(&other.words).for_each(|(a, b)| *a ^= b);
    }

    /// Adds `factor * other`, over a prime field of odd order.
    #[inline(never)]
    fn add_residues(&mut self, other: &Vector, factor: u32) {
        let (sum, term) = (&mut self.words[..], &other.words[..]);
        match self.field.prime() {
            p @ ..256 => add_bytes(cast_slice_mut(sum), cast_slice(term), factor as u16, p as u16),
            p => {
                let pairs = cast_slice_mut::<_, u32>(sum).iter_mut().zip(cast_slice::<_, u32>(term));
                pairs.for_each(|(a, &b)| *a = Field::new(p).add_product(*a, b, factor));
            }
        }
    }

    /// Adds `factor * other`, over any field.
    #[inline(never)]
    fn add_entries(&mut self, other: &Vector, factor: u32) {
        if self.field.prime() == 2 && factor == 1 {
            return self.add_bits(other);
        }
        if self.field.order() <= 256 && other.len > self.field.degree() {
            return digits::add_multiple(
                self.field,
                cast_slice_mut(&mut self.words),
                cast_slice(&other.words),
                factor,
            );
        }
        for (i, value) in other.support() {
            let term = if factor == 1 { value } else { self.field.mul(value, factor) };
            self.set(i, self.field.add(self.get(i), term));
        }
    }

    /// Subtracts `factor * other`, where `other` is no longer than this vector.
    #[inline]
    pub fn sub_multiple(&mut self, other: &Vector, factor: u32) {
        self.add_multiple(other, self.field.neg(factor));
    }

    /// Multiplies every entry by `factor`.
    pub fn scale(&mut self, factor: u32) {
        if factor != 1 {
            let old = std::mem::replace(self, Vector::zero(self.field, self.len));
            self.add_multiple(&old, factor);
        }
    }
}

/// `sum += factor * term` modulo `p`. It has no branch or division, so that the compiler vectorises it.
fn add_bytes(sum: &mut [u8], term: &[u8], factor: u16, p: u16) {
    let pairs = sum.iter_mut().zip(term);
    if p < 128 && (factor == 1 || factor == p - 1) {
        let p = p as u8;
        let reduce = |x: u8| x.min(x.wrapping_sub(p));
        match factor {
            1 => pairs.for_each(|(a, &b)| *a = reduce(a.wrapping_add(b))),
            _ => pairs.for_each(|(a, &b)| *a = reduce(a.wrapping_add(p.wrapping_sub(b)))),
        }
        return;
    }
    // Barrett's reduction: the estimated quotient is at most one too small.
    let reciprocal = u32::from(u16::MAX / p);
    for (a, &b) in pairs {
        let x = u16::from(*a).wrapping_add(factor.wrapping_mul(u16::from(b)));
        let rest = x.wrapping_sub((((u32::from(x) * reciprocal) >> 16) as u16).wrapping_mul(p));
        *a = rest.min(rest.wrapping_sub(p)) as u8;
    }
}

impl std::fmt::Debug for Vector {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_list().entries(self.entries()).finish()
    }
}
