//! The finite fields GF(q), for every prime power `q` below 2^32.

mod chosen;
mod extension;
mod logarithms;
#[cfg(test)]
mod tests;

pub use logarithms::Logarithms;

use super::{Natural, pow_mod};
use crate::runtime::{Result, Run, fail};

/// The field GF(q), where `q = p^k`. Its elements are the numbers `0..q`.
///
/// An element is a polynomial over GF(p) modulo `x^k - tail`, and its digits in base `p` are the
/// coefficients. So the numbers below `p` are the prime field, with arithmetic modulo `p`. A field
/// holds no tables; a pass that multiplies about `q` times or more should take its [`Logarithms`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Field {
    order: u32,
    prime: u32,
    /// The element `x^k`, or 0 in a prime field. The arithmetic needs only that `x^k - tail` is
    /// irreducible.
    tail: u32,
}

impl Field {
    /// The field with `prime` elements.
    #[inline]
    pub fn new(prime: u32) -> Field {
        Field { order: prime, prime, tail: 0 }
    }

    /// The field with `q` elements. Users see its numbering, in the points of the linear groups and
    /// in the entries of matrices: `tail` is the least for which `x` generates the units.
    pub fn of_order(q: u32) -> Result<Field> {
        match *Natural::new(q.max(1)).factors() {
            [(prime, 1)] => Ok(Field::new(prime)),
            [(prime, _)] => Ok(Field::extension(prime, q)),
            _ => fail!(InvalidArgument, "q: {q} is not a power of a prime"),
        }
    }

    /// The number of elements.
    #[inline]
    pub fn order(self) -> u32 {
        self.order
    }

    /// The characteristic.
    #[inline]
    pub fn prime(self) -> u32 {
        self.prime
    }

    /// The dimension over the prime field.
    #[inline]
    pub fn degree(self) -> usize {
        if self.is_prime() { 1 } else { self.order.ilog(self.prime) as usize }
    }

    /// Whether the order is a prime.
    #[inline]
    pub fn is_prime(self) -> bool {
        self.tail == 0
    }

    /// The basis `1, x, x^2, ...` over the prime field, which is the numbers `1, p, p^2, ...`.
    pub fn basis(self) -> impl ExactSizeIterator<Item = u32> + DoubleEndedIterator {
        (0..self.degree() as u32).map(move |k| self.prime.pow(k))
    }

    /// The coordinates of an element in the [`basis`](Self::basis).
    pub fn coordinates(self, a: u32) -> impl DoubleEndedIterator<Item = u32> {
        self.basis().map(move |place| a / place % self.prime)
    }

    /// The least generator of the multiplicative group. It is found by a search, so keep it.
    pub fn generator(self) -> u32 {
        let units = Natural::new(self.order - 1);
        let first = if self.is_prime() { 1 } else { self.prime };
        (first..self.order).find(|&a| self.generates(a, &units)).expect("the units are a cyclic group")
    }

    /// Whether `a` has order `q - 1`. That number is given as `units`, in factors.
    fn generates(self, a: u32, units: &Natural) -> bool {
        let order = self.order - 1;
        self.pow(a, order) == 1 && units.factors().iter().all(|&(r, _)| self.pow(a, order / r) != 1)
    }

    /// `a + b * c`.
    #[inline]
    pub fn add_product(self, a: u32, b: u32, c: u32) -> u32 {
        if !self.is_prime() {
            return self.add_digits(a, self.mul_polynomials(b, c), 1);
        }
        ((u64::from(a) + u64::from(b) * u64::from(c)) % u64::from(self.prime)) as u32
    }

    #[inline]
    pub fn add(self, a: u32, b: u32) -> u32 {
        if !self.is_prime() {
            return self.add_digits(a, b, 1);
        }
        if a >= self.prime - b { a - (self.prime - b) } else { a + b }
    }

    #[inline]
    pub fn sub(self, a: u32, b: u32) -> u32 {
        if !self.is_prime() {
            return self.add_digits(a, b, self.prime - 1);
        }
        if a >= b { a - b } else { self.prime - (b - a) }
    }

    #[inline]
    pub fn neg(self, a: u32) -> u32 {
        self.sub(0, a)
    }

    #[inline]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        if self.is_prime() { self.add_product(0, a, b) } else { self.mul_polynomials(a, b) }
    }

    pub fn pow(self, a: u32, exponent: u32) -> u32 {
        if self.is_prime() {
            return pow_mod(a.into(), exponent.into(), self.prime.into()) as u32;
        }
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, a) } else { square }
        })
    }

    /// The inverse of a nonzero element.
    #[inline]
    pub fn inverse(self, a: u32) -> u32 {
        if a == 1 { 1 } else { self.pow(a, self.order - 2) }
    }

    #[inline]
    pub fn random(self, run: &mut Run) -> u32 {
        run.below(self.order as usize) as u32
    }
}
