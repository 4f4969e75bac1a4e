//! Eigenspaces and powers of one square matrix, from the polynomials that it satisfies.

use crate::algebra::polynomial::Polynomial;
use crate::algebra::{Basis, Matrix, Subspace, Vector};
use crate::runtime::{Buf, Result, Run};

/// The irreducible factors that are taken from one polynomial. Each costs an elimination; the value is an estimate.
const FACTORS_TAKEN: usize = 4;

impl Matrix {
    /// This matrix less a multiple of the identity.
    pub fn less_scalar(&self, value: u32) -> Matrix {
        let field = self.rows()[0].field();
        let entry = |i: usize| field.sub(self.rows()[i].get(i), value);
        (0..self.rows().len()).fold(self.clone(), |matrix, i| matrix.with_entry(i, i, entry(i)))
    }

    /// The values at this matrix of some irreducible polynomials of the least degree that are singular modulo
    /// an invariant subspace. Their kernels are eigenspaces, over the field or over an extension.
    pub fn singular_values(&self, invariant: &Subspace, run: &mut Run) -> Result<Buf<Matrix>> {
        let (field, size) = (self.rows()[0].field(), self.rows().len());
        let mut basis = Basis::new(field, size);
        for row in invariant.rows() {
            run.poll()?;
            basis.express_or_insert(row.clone());
        }
        let order = self.order_polynomial(Vector::random(field, size, run), &mut basis, run)?;
        let factors = order.small_factors(FACTORS_TAKEN, run)?;
        let least = factors.iter().take_while(|factor| factor.degree() == factors[0].degree());
        least.map(|factor| self.evaluate(factor, run)).collect()
    }

    /// Whether the power of this matrix to the product of some exponents, each above 1, fixes a vector.
    pub fn power_fixes(&self, exponents: &[u32], vector: Vector, run: &mut Run) -> Result<bool> {
        let (field, size) = (vector.field(), vector.len());
        let order = self.order_polynomial(vector, &mut Basis::new(field, size), run)?;
        let mut power = Polynomial::monomial(field, 1);
        for &exponent in exponents {
            power = power.pow_mod(exponent, &order, run)?;
        }
        Ok(order.degree() == 0 || power == Polynomial::monomial(field, 0))
    }
}
