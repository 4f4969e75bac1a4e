//! Polynomials over GF(q), and their irreducible factors.

use super::{Field, Vector};
use crate::runtime::{Buf, Result, Run};

/// Once a factor is found, factors are sought up to this many degrees above it. Each degree costs a
/// power of `x`, and the MeatAxe would rather try a new matrix; the value is an estimate.
const FURTHER_DEGREES: usize = 8;

/// A polynomial, as its coefficients from the constant up to the last that is not zero.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Polynomial(Vector);

impl Polynomial {
    pub fn new(mut coefficients: Vector) -> Polynomial {
        coefficients.resize(coefficients.trailing().map_or(0, |(index, _)| index + 1));
        Polynomial(coefficients)
    }

    /// `x` to the power `degree`.
    pub fn monomial(field: Field, degree: usize) -> Polynomial {
        Polynomial(Vector::unit(field, degree + 1, degree))
    }

    pub fn coefficients(&self) -> &Vector {
        &self.0
    }

    /// The degree, which for the zero polynomial is taken as 0.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    fn field(&self) -> Field {
        self.0.field()
    }

    /// `self + factor * other`.
    fn plus_multiple(&self, other: &Polynomial, factor: u32) -> Polynomial {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()));
        sum.add_multiple(&other.0, factor);
        Polynomial::new(sum)
    }

    pub fn mul(&self, other: &Polynomial) -> Polynomial {
        let mut product = Vector::zero(self.field(), self.0.len() + other.0.len());
        for i in (0..other.0.len()).rev() {
            product.shift_up();
            product.add_multiple(&self.0, other.0.get(i));
        }
        Polynomial::new(product)
    }

    /// The quotient and the remainder by a nonzero polynomial.
    pub fn div_rem(&self, divisor: &Polynomial) -> (Polynomial, Polynomial) {
        let (field, top) = (self.field(), divisor.degree());
        let steps = self.0.len().saturating_sub(top);
        let scale = field.inverse(divisor.0.get(top));
        let mut quotient = Vector::zero(field, steps);
        let mut rest = self.0.suffix(steps);
        rest.resize(top + 1);
        for i in (0..steps).rev() {
            rest.shift_up();
            rest.set(0, self.0.get(i));
            quotient.set(i, field.mul(rest.get(top), scale));
            rest.sub_multiple(&divisor.0, quotient.get(i));
        }
        (Polynomial::new(quotient), Polynomial::new(rest))
    }

    /// The quotient by a polynomial, if it leaves no remainder.
    pub fn divided_by(&self, divisor: &Polynomial) -> Option<Polynomial> {
        let (quotient, rest) = self.div_rem(divisor);
        rest.0.is_zero().then_some(quotient)
    }

    /// The quotient by the highest power of a nonconstant `factor` that divides this nonzero
    /// polynomial, and the exponent of that power.
    pub fn without(&self, factor: &Polynomial, run: &mut Run) -> Result<(Polynomial, usize)> {
        let (mut rest, mut multiplicity) = (self.clone(), 0);
        while let Some(quotient) = rest.divided_by(factor) {
            run.poll()?;
            (rest, multiplicity) = (quotient, multiplicity + 1);
        }
        Ok((rest, multiplicity))
    }

    /// A greatest common divisor, not made monic.
    fn gcd(&self, other: &Polynomial) -> Polynomial {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.0.is_zero() {
            let rest = a.div_rem(&b).1;
            (a, b) = (b, rest);
        }
        a
    }

    fn mul_mod(&self, other: &Polynomial, modulus: &Polynomial) -> Polynomial {
        self.mul(other).div_rem(modulus).1
    }

    /// The power to a positive exponent, congruent modulo `modulus`.
    pub fn pow_mod(&self, exponent: u32, modulus: &Polynomial, run: &mut Run) -> Result<Polynomial> {
        let mut power = self.clone();
        for bit in (0..exponent.ilog2()).rev() {
            run.poll()?;
            power = power.mul_mod(&power, modulus);
            if exponent >> bit & 1 == 1 {
                power = power.mul_mod(self, modulus);
            }
        }
        Ok(power)
    }

    /// One factor of a product of distinct irreducibles of this degree, by the method of Cantor
    /// and Zassenhaus: modulo each factor, the trace of a random residue to the prime field GF(p)
    /// is a nonzero square about half of the time.
    fn equal_degree_factor(mut self, degree: usize, run: &mut Run) -> Result<Polynomial> {
        let (field, p) = (self.field(), self.field().prime());
        while self.degree() > degree {
            let mut conjugate = Polynomial::new(Vector::random(field, self.degree(), run));
            let mut trace = conjugate.clone();
            for _ in 1..degree * field.degree() {
                conjugate = conjugate.pow_mod(p, &self, run)?;
                trace = trace.plus_multiple(&conjugate, 1);
            }
            let character = trace.pow_mod(p / 2, &self, run)?;
            let divisor = self.gcd(&character.plus_multiple(&Polynomial::monomial(field, 0), field.neg(1)));
            if divisor.degree() > 0 {
                self = divisor;
            }
        }
        Ok(self)
    }

    /// Distinct irreducible factors of a nonzero polynomial, by ascending degree: at most `count`,
    /// and at least one unless it is constant.
    pub fn small_factors(&self, count: usize, run: &mut Run) -> Result<Buf<Polynomial>> {
        let field = self.field();
        let x = Polynomial::monomial(field, 1);
        let (mut rest, mut frobenius, mut factors) = (self.clone(), x.clone(), Buf::<Polynomial>::new());
        for degree in 1.. {
            if rest.degree() < 2 * degree {
                factors.extend((rest.degree() > 0).then_some(rest));
                break;
            }
            frobenius = frobenius.pow_mod(field.order(), &rest, run)?;
            let mut product = rest.gcd(&frobenius.plus_multiple(&x, field.neg(1)));
            while product.degree() > 0 && factors.len() < count {
                let factor = product.clone().equal_degree_factor(degree, run)?;
                product = product.div_rem(&factor).0;
                rest = rest.without(&factor, run)?.0;
                factors.push(factor);
            }
            if factors.len() == count
                || factors.first().is_some_and(|least| degree > least.degree() + FURTHER_DEGREES)
            {
                break;
            }
        }
        Ok(factors)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::linear::tests::random_field;
    use crate::testing::for_seeds;

    fn random_monic(field: Field, degree: usize, run: &mut Run) -> Polynomial {
        Polynomial::new(Vector::from_fn(
            field,
            degree + 1,
            |i| if i == degree { 1 } else { field.random(run) },
        ))
    }

    #[test]
    fn small_factors_divide_and_have_no_factors_themselves() {
        for_seeds(150, |run| {
            let field = random_field(run);
            let (a, b) =
                (random_monic(field, 1 + run.below(6), run), random_monic(field, run.below(70), run));
            let product = a.mul(&a).mul(&b);
            assert_eq!(product.divided_by(&b), Some(a.mul(&a)));
            let factors = product.small_factors(3, run)?;
            assert!(factors[0].degree() <= a.degree());
            for factor in &factors {
                assert!(product.divided_by(factor).is_some());
                for degree in (1..factor.degree()).cycle().take(50) {
                    assert!(factor.divided_by(&random_monic(field, degree, run)).is_none());
                }
            }
            Ok(())
        });
    }
}
