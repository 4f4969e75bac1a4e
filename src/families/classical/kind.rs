//! The names of the classical groups, with their orders and their numbers of points [Taylor, chapters 4 to 11].

use crate::algebra::{Natural, gcd};

/// The form that a classical group keeps.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Family {
    /// None.
    Linear,
    /// An alternating form.
    Symplectic,
    /// A Hermitian form, over GF(q^2).
    Unitary,
    /// A quadratic form, in odd dimension.
    Orthogonal,
    /// A quadratic form in dimension `2m`, with singular subspaces of dimension `m`.
    OrthogonalPlus,
    /// A quadratic form in dimension `2m`, without them.
    OrthogonalMinus,
}

/// SL(d,q), Sp(d,q), SU(d,q) or Ω(d,q). The matrices of SU(d,q) are over GF(q^2).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Classical {
    pub family: Family,
    pub dimension: usize,
    pub q: u32,
}

impl Classical {
    /// The size of the field of the matrices, unless it overflows.
    pub fn field_order(self) -> Option<u32> {
        if self.family == Family::Unitary { self.q.checked_mul(self.q) } else { Some(self.q) }
    }

    /// The number of singular points, which for a linear or symplectic group is all of them, unless it overflows.
    pub fn points(self) -> Option<usize> {
        let (d, q) = (u32::try_from(self.dimension).ok()?, u128::from(self.q));
        let term =
            |i: u32, plus: bool| q.checked_pow(i).map(|power| if plus { power + 1 } else { power - 1 });
        let vectors = match self.family {
            Family::Linear | Family::Symplectic => term(d, false)?,
            Family::Unitary => term(d, d % 2 == 1)?.checked_mul(term(d - 1, d % 2 == 0)?)?,
            Family::Orthogonal => term(d - 1, false)?,
            Family::OrthogonalPlus => term(d / 2, false)?.checked_mul(term(d / 2 - 1, true)?)?,
            Family::OrthogonalMinus => term(d / 2, true)?.checked_mul(term(d / 2 - 1, false)?)?,
        };
        usize::try_from(vectors / u128::from(self.field_order()? - 1)).ok()
    }

    /// The order of the group of matrices. It must have fewer than 2^32 singular points, and at least one.
    pub fn order(self) -> Natural {
        let (d, m, q) = (self.dimension as u32, self.dimension as u32 / 2, u64::from(self.q));
        let natural =
            |n: u64| Natural::new(u32::try_from(n).expect("a factor is below the number of points"));
        let plus = |i: u32| natural(q.pow(i) + 1);
        let minus = |i: u32| &natural(q - 1) * &natural((q.pow(i) - 1) / (q - 1));
        let even = |count: u32| (1..=count).flat_map(move |i| [minus(i), plus(i)]);
        let (exponent, terms): (u32, Vec<Natural>) = match self.family {
            Family::Linear => (d * (d - 1) / 2, (2..=d).map(minus).collect()),
            Family::Unitary => (d * (d - 1) / 2, even(m).chain((3..=d).step_by(2).map(plus)).collect()),
            Family::Symplectic | Family::Orthogonal => (m * m, even(m).collect()),
            Family::OrthogonalPlus => (m * (m - 1), even(m - 1).chain([minus(m)]).collect()),
            Family::OrthogonalMinus => (m * (m - 1), even(m - 1).chain([plus(m)]).collect()),
        };
        let special = &Natural::new(self.q).pow(exponent.into()) * &Natural::product(&terms);
        let index = if self.is_orthogonal() && q % 2 == 1 { 2 } else { 1 };
        special.checked_div(&Natural::new(index)).expect("the order is even")
    }

    /// The number of scalar matrices in the group.
    pub fn center_order(self) -> u32 {
        let (d, q) = (self.dimension as u64, u64::from(self.q));
        let power = || (0..d / 2).fold(1, |power, _| power * q % 4);
        match self.family {
            Family::Linear => gcd(d, q - 1) as u32,
            Family::Unitary => gcd(d, q + 1) as u32,
            Family::Symplectic => gcd(2, q - 1) as u32,
            Family::Orthogonal => 1,
            Family::OrthogonalPlus => 1 + u32::from(power() == 1),
            Family::OrthogonalMinus => 1 + u32::from(power() == 3),
        }
    }

    /// The order of the group modulo scalars.
    pub fn projective_order(self) -> Natural {
        self.order().checked_div(&Natural::new(self.center_order())).expect("the centre is a subgroup")
    }

    pub fn is_orthogonal(self) -> bool {
        matches!(self.family, Family::Orthogonal | Family::OrthogonalPlus | Family::OrthogonalMinus)
    }
}
