//! Positive integers in factored form. The order of a permutation group has no prime factor
//! above its degree, so it is found factored and multiplied out only to be shown.

mod printing;
mod smooth;

use super::{Pieces, least_prime_factor, make_room, primes_up_to, to_decimal};
use crate::runtime::{Buf, Context, Pace, PacedSort, Result};
use dashu_int::UBig;
use std::cmp::Ordering;
use std::ops::{Mul, MulAssign};

/// Logarithms decide a comparison if they differ by this fraction, which is far above their rounding
/// error.
const LOG_TOLERANCE: f64 = 1e-6;

/// An exact positive integer, kept as its prime factorisation.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Natural {
    /// Ascending primes with positive exponents.
    factors: Buf<(u32, u64)>,
}

impl Natural {
    /// The number 1.
    pub const fn one() -> Self {
        Natural { factors: Buf::new() }
    }

    /// The number `n`.
    ///
    /// # Panics
    /// If `n` is 0.
    pub fn new(n: u32) -> Self {
        let mut number = Natural::one();
        number *= n;
        number
    }

    /// `n!`, by Legendre's formula.
    pub fn factorial(n: u32) -> Self {
        let exponent =
            |p| std::iter::successors(Some(n / p), |&q| (q >= p).then(|| q / p)).map(u64::from).sum();
        Natural { factors: primes_up_to(n).iter().map(|&p| (p, exponent(p))).collect() }
    }

    /// The product of many numbers, at the cost of their own factors.
    pub(crate) fn product<'a>(numbers: impl IntoIterator<Item = &'a Natural>) -> Self {
        let mut all: Buf<(u32, u64)> = numbers.into_iter().flat_map(|n| n.factors.iter().copied()).collect();
        all.sort_paced_by_key(|factor| factor.0);
        let power = |same: &[(u32, u64)]| (same[0].0, same.iter().map(|factor| factor.1).sum());
        Natural { factors: all.chunk_by(|a, b| a.0 == b.0).map(power).collect() }
    }

    /// The primes that divide the number, ascending, each with its exponent.
    pub fn factors(&self) -> &[(u32, u64)] {
        &self.factors
    }

    /// The exponent of the prime `p`.
    pub fn exponent(&self, p: u32) -> u64 {
        self.factors.binary_search_by_key(&p, |f| f.0).map_or(0, |i| self.factors[i].1)
    }

    /// Whether the number is 1.
    pub fn is_one(&self) -> bool {
        self.factors.is_empty()
    }

    /// The largest divisor whose primes all satisfy `keep`.
    pub fn part(&self, keep: impl Fn(u32) -> bool) -> Self {
        Natural { factors: self.factors.iter().copied().paced().filter(|f| keep(f.0)).collect() }
    }

    /// The number raised to a power.
    ///
    /// # Panics
    /// If the exponent of a prime would pass 64 bits.
    pub fn pow(&self, power: u64) -> Self {
        self.combine(&Natural::one(), |exponent, _| {
            exponent.checked_mul(power).expect("an exponent overflows")
        })
    }

    /// Whether the number divides `other`.
    pub fn divides(&self, other: &Natural) -> bool {
        self.factors.iter().paced().all(|&(p, exponent)| exponent <= other.exponent(p))
    }

    /// The quotient by `divisor`, if that divides the number.
    pub fn checked_div(&self, divisor: &Natural) -> Option<Self> {
        divisor.divides(self).then(|| self.combine(divisor, |a, b| a - b))
    }

    /// The greatest common divisor.
    pub fn gcd(&self, other: &Natural) -> Self {
        self.combine(other, u64::min)
    }

    /// The least common multiple.
    pub fn lcm(&self, other: &Natural) -> Self {
        self.combine(other, u64::max)
    }

    /// The logarithm to base 2, rounded as floating point is.
    pub fn log2(&self) -> f64 {
        self.factors
            .iter()
            .paced()
            .fold(0.0, |sum, &(p, exponent)| sum + exponent as f64 * f64::from(p).log2())
    }

    /// The number, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        self.factors.iter().try_fold(1u64, |product, &(p, exponent)| {
            product.checked_mul(u64::from(p).checked_pow(exponent.try_into().ok()?)?)
        })
    }

    /// The number, multiplied out.
    pub fn to_ubig(&self) -> UBig {
        self.multiply_out(Pieces::current())
    }

    /// As [`to_ubig`](Self::to_ubig), under the context's interrupt and memory limit.
    pub fn multiplied_out(&self, context: &Context) -> Result<UBig> {
        context.run(|_| Ok(self.to_ubig()))
    }

    /// The digits that `Display` prints, under the context's interrupt and memory limit.
    pub fn to_decimal(&self, context: &Context) -> Result<String> {
        context.run(|_| self.digits(Pieces::current()))
    }

    pub(crate) fn digits(&self, pieces: Pieces) -> Result<String> {
        make_room(self.log2() as usize / 8);
        let zeros = self.exponent(2).min(self.exponent(5));
        let rest = self.combine(&Natural::new(10).pow(zeros), |a, b| a - b);
        let mut digits = if rest.log2() <= printing::MOST_BITS {
            printing::decimal(&rest.factors)
        } else {
            to_decimal(&rest.multiply_out(pieces), pieces)?
        };
        digits.reserve_exact(zeros as usize);
        digits.extend(std::iter::repeat_n('0', zeros as usize).paced());
        Ok(digits)
    }

    pub(crate) fn multiply_out(&self, pieces: Pieces) -> UBig {
        if let Some(small) = self.to_u64() {
            return small.into();
        }
        make_room(self.log2() as usize / 8);
        // One squaring for each bit of the exponents, and a shift for the prime 2.
        let odd = &self.factors[usize::from(self.exponent(2) > 0)..];
        let bits = odd.iter().map(|factor| factor.1.ilog2() + 1).max().unwrap_or(0);
        let odd_part = (0..bits).rev().fold(UBig::ONE, |value, bit| {
            let primes: Buf<u32> =
                odd.iter().paced().filter(|factor| factor.1 >> bit & 1 == 1).map(|factor| factor.0).collect();
            pieces.mul(&pieces.squared(value, 1), &pieces.product(&primes))
        });
        odd_part << self.exponent(2) as usize
    }

    /// The number whose exponent of each prime is `rule` of the two numbers' exponents.
    fn combine(&self, other: &Natural, rule: impl Fn(u64, u64) -> u64) -> Self {
        let (mut left, mut right) =
            (self.factors.iter().paced().peekable(), other.factors.iter().paced().peekable());
        let mut factors = Buf::new();
        while let Some(p) = left.peek().into_iter().chain(right.peek()).map(|f| f.0).min() {
            let a = left.next_if(|f| f.0 == p).map_or(0, |f| f.1);
            let b = right.next_if(|f| f.0 == p).map_or(0, |f| f.1);
            factors.extend(Some((p, rule(a, b))).filter(|f| f.1 > 0));
        }
        Natural { factors }
    }
}

impl MulAssign<u32> for Natural {
    fn mul_assign(&mut self, mut n: u32) {
        assert!(n > 0, "a natural number is positive");
        while n > 1 {
            let p = least_prime_factor(n);
            n /= p;
            match self.factors.binary_search_by_key(&p, |f| f.0) {
                Ok(i) => self.factors[i].1 += 1,
                Err(i) => self.factors.insert(i, (p, 1)),
            }
        }
    }
}

impl MulAssign<&Natural> for Natural {
    fn mul_assign(&mut self, other: &Natural) {
        *self = &*self * other;
    }
}

impl Mul for &Natural {
    type Output = Natural;

    fn mul(self, other: &Natural) -> Natural {
        self.combine(other, |a, b| a + b)
    }
}

impl Ord for Natural {
    fn cmp(&self, other: &Self) -> Ordering {
        let a = self.combine(other, u64::saturating_sub);
        let b = other.combine(self, u64::saturating_sub);
        let (log_a, log_b) = (a.log2(), b.log2());
        if (log_a - log_b).abs() > LOG_TOLERANCE * (log_a + log_b) {
            log_a.total_cmp(&log_b)
        } else {
            a.to_ubig().cmp(&b.to_ubig())
        }
    }
}

impl PartialOrd for Natural {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Prints the number in decimal.
impl std::fmt::Display for Natural {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.pad_integral(true, "", &self.digits(Pieces::WHOLE).map_err(|_| std::fmt::Error)?)
    }
}

/// Prints the factorisation, as `2^3 * 3`.
impl std::fmt::Debug for Natural {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        for (i, &(p, exponent)) in self.factors.iter().enumerate() {
            write!(f, "{}{p}", if i > 0 { " * " } else { "" })?;
            if exponent > 1 {
                write!(f, "^{exponent}")?;
            }
        }
        if self.is_one() { f.write_str("1") } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::gcd;
    use proptest::prelude::*;

    #[test]
    fn decimal_text_matches_the_binary_number() {
        let numbers = (0..120).chain([3000, 16_000, 20_000]).map(Natural::factorial);
        for number in numbers.chain([2, 10, 999, (1 << 31) - 1].map(|n| Natural::new(n).pow(777))) {
            assert_eq!(number.to_string(), number.to_ubig().to_string());
        }
    }

    #[test]
    fn factorials_match_repeated_products() {
        let mut product = UBig::ONE;
        for n in 1..200u32 {
            product *= n;
            assert_eq!(Natural::factorial(n).to_ubig(), product);
            assert_eq!(Natural::from_smooth(&product, n), Some(Natural::factorial(n)));
        }
        assert_eq!(Natural::from_smooth(&UBig::from(22u8), 7), None);
        assert_eq!(Natural::from_smooth(&UBig::ZERO, 7), None);
    }

    #[test]
    #[should_panic(expected = "an exponent overflows")]
    fn an_exponent_does_not_wrap_round() {
        let _ = Natural::new(4).pow(1 << 63);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]
        #[test]
        fn arithmetic_matches_machine_integers(a in 1..5000u32, b in 1..5000u32) {
            let (x, y) = (Natural::new(a), Natural::new(b));
            prop_assert_eq!((&x * &y).to_u64(), Some(u64::from(a * b)));
            prop_assert_eq!(x.gcd(&y).to_u64(), Some(gcd(a.into(), b.into())));
            prop_assert_eq!(&x.gcd(&y) * &x.lcm(&y), &x * &y);
            prop_assert_eq!(x.checked_div(&y), (a % b == 0).then(|| Natural::new(a / b)));
            prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        }
    }
}
