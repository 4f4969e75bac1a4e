//! A field with a polynomial that the caller has chosen.

use super::Field;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::{Vector, is_prime};
use crate::runtime::{Result, Run, fail};

impl Field {
    /// The residues modulo an irreducible polynomial over GF(`prime`), given from the constant up. It need not be
    /// monic or primitive.
    pub fn with_polynomial(prime: u32, coefficients: &[u32], run: &mut Run) -> Result<Field> {
        if !is_prime(prime) {
            fail!(InvalidArgument, "prime: {prime} is not prime");
        }
        let (base, degree) = (Field::new(prime), coefficients.len().saturating_sub(1));
        let Some(order) = u32::try_from(degree).ok().and_then(|degree| prime.checked_pow(degree)) else {
            fail!(
                Limit,
                "coefficients: the field would have {prime}^{degree} elements, above the limit of 2^32 - 1"
            );
        };
        if let Some(coefficient) = coefficients.iter().find(|&&coefficient| coefficient >= prime) {
            fail!(InvalidArgument, "coefficients: {coefficient} is not below the prime {prime}");
        }
        if degree == 0 || coefficients[degree] == 0 {
            fail!(InvalidArgument, "coefficients: there must be at least two, and the last must not be 0");
        }
        let polynomial = Polynomial::new(Vector::from_fn(base, degree + 1, |i| coefficients[i]));
        let least = polynomial.small_factors(1, run)?[0].degree();
        if least < degree {
            fail!(
                InvalidArgument,
                "coefficients: the polynomial is reducible, with a factor of degree {least}"
            );
        }
        if degree == 1 {
            return Ok(base);
        }
        let scale = base.neg(base.inverse(coefficients[degree]));
        let tail =
            coefficients[..degree].iter().rfold(0, |tail, &digit| tail * prime + base.mul(digit, scale));
        Ok(Field { order, prime, tail })
    }
}
