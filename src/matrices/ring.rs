//! The rings that entries come from.

use crate::algebra::{Field, Natural, gcd, is_prime, least_prime_factor};
use crate::runtime::Buf;

/// The prime modulo which linear algebra over the integers is done. It is the largest that a field may have.
pub const LARGE_PRIME: u32 = 4_294_967_291;

/// A ring for the entries of matrices: a finite field, the integers modulo a number, or the integers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Ring(pub(super) Kind);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Field(Field),
    /// The modulus is not prime.
    Residues(u32),
    Integers,
}

/// A factor Z/p^k of Z/m, or the whole of any other ring.
#[derive(Clone, Copy)]
pub struct Summand {
    pub ring: Ring,
    /// The element of the whole ring that is 1 in this factor, and 0 in the others.
    pub idempotent: i64,
}

impl Ring {
    /// The integers. Entries must be above -2^63.
    pub const fn integers() -> Ring {
        Ring(Kind::Integers)
    }

    pub(crate) fn of_field(field: Field) -> Ring {
        Ring(Kind::Field(field))
    }

    /// The residues modulo a number above 1.
    pub(crate) fn modulo(modulus: u32) -> Ring {
        Ring(if is_prime(modulus) { Kind::Field(Field::new(modulus)) } else { Kind::Residues(modulus) })
    }

    pub(super) fn as_field(self) -> Option<Field> {
        if let Kind::Field(field) = self.0 { Some(field) } else { None }
    }

    /// The number of elements, unless the ring is the integers.
    pub(super) fn size(self) -> Option<u32> {
        match self.0 {
            Kind::Field(field) => Some(field.order()),
            Kind::Residues(modulus) => Some(modulus),
            Kind::Integers => None,
        }
    }

    /// The modulus, if the elements are residues of integers.
    pub(super) fn modulus(self) -> Option<u32> {
        self.size().filter(|_| self.as_field().is_none_or(Field::is_prime))
    }

    /// The element that a number stands for, if any. In a field that is not prime, `-a` is the negative of `a`.
    pub(super) fn element(self, number: i64) -> Option<i64> {
        match (self.modulus(), self.size()) {
            (_, Some(size)) if (0..size.into()).contains(&number) => Some(number),
            (Some(modulus), _) => Some(number.rem_euclid(modulus.into())),
            (None, Some(size)) => {
                let opposite =
                    u32::try_from(number.unsigned_abs()).ok().filter(|&opposite| opposite < size)?;
                Some(self.residue_field().neg(opposite).into())
            }
            (None, None) => (number != i64::MIN).then_some(number),
        }
    }

    /// The field that a ring with one summand maps onto. Vectors that are independent there are so in the ring.
    pub(super) fn residue_field(self) -> Field {
        match self.0 {
            Kind::Field(field) => field,
            Kind::Residues(modulus) => Field::new(least_prime_factor(modulus)),
            Kind::Integers => Field::new(LARGE_PRIME),
        }
    }

    /// The factors of the Chinese remainder theorem.
    pub(super) fn summands(self) -> Buf<Summand> {
        let Kind::Residues(modulus) = self.0 else {
            return Buf::filled(1, Summand { ring: self, idempotent: 1 });
        };
        let summand =
            |part| Summand { ring: Ring::modulo(part), idempotent: idempotent(modulus, part).into() };
        prime_powers(modulus).map(summand).collect()
    }

    /// `sum + idempotent * element`, for an element of one of this ring's summands.
    pub(super) fn embed(self, sum: i64, summand: Summand, element: i64) -> i64 {
        match self.0 {
            Kind::Residues(m) => {
                ((sum as u64 + summand.idempotent as u64 * element as u64) % u64::from(m)) as i64
            }
            _ => element,
        }
    }
}

impl std::fmt::Display for Ring {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self.0 {
            Kind::Field(field) => write!(f, "GF({})", field.order()),
            Kind::Residues(modulus) => write!(f, "Z/{modulus}"),
            Kind::Integers => write!(f, "Z"),
        }
    }
}

/// The largest power of each prime that divides a positive number.
pub fn prime_powers(number: u32) -> impl Iterator<Item = u32> {
    Natural::new(number).factors().iter().map(|&(p, k)| p.pow(k as u32)).collect::<Buf<_>>().into_iter()
}

/// The inverse of a unit modulo a number, by Euclid's algorithm.
pub fn inverse_modulo(unit: u32, modulus: u32) -> u32 {
    let (mut above, mut below) = ((modulus, 0i64), (unit % modulus, 1));
    while below.0 != 0 {
        (above, below) = (below, (above.0 % below.0, above.1 - i64::from(above.0 / below.0) * below.1));
    }
    above.1.rem_euclid(modulus.into()) as u32
}

/// The residue that is 1 modulo `part` and 0 modulo `modulus / part`, which are coprime.
pub fn idempotent(modulus: u32, part: u32) -> u32 {
    debug_assert_eq!(gcd(part.into(), (modulus / part).into()), 1);
    modulus / part * inverse_modulo(modulus / part, part)
}

/// The integer nearest to 0 that has this residue.
pub fn balanced(residue: u32, modulus: u32) -> i64 {
    i64::from(residue) - if residue > modulus / 2 { i64::from(modulus) } else { 0 }
}
