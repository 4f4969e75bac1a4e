//! A vector space over a prime field, whose vectors are written as numbers with their entries for digits.

use crate::algebra::Field;

#[derive(Clone, Copy)]
pub struct Space {
    pub field: Field,
    pub dimension: u32,
}

impl Space {
    /// The number of vectors.
    pub fn size(self) -> u32 {
        self.field.prime().pow(self.dimension)
    }

    /// The entries of a vector, from the lowest digit.
    #[inline]
    pub fn entries(self, mut vector: u32) -> impl Iterator<Item = u32> {
        let p = self.field.prime();
        (0..self.dimension).map(move |_| {
            let (rest, entry) = if vector < p { (0, vector) } else { (vector / p, vector % p) };
            vector = rest;
            entry
        })
    }

    /// The vector with a 1 at this index.
    pub fn unit(self, index: u32) -> u32 {
        self.field.prime().pow(index)
    }

    /// `a + factor * b`.
    #[inline]
    pub fn add_multiple(self, a: u32, b: u32, factor: u32) -> u32 {
        if self.dimension == 1 {
            return self.field.add_product(a, b, factor);
        }
        let entries = self.entries(a).zip(self.entries(b)).zip(0..);
        entries.map(|((a, b), index)| self.field.add_product(a, b, factor) * self.unit(index)).sum()
    }

    #[inline]
    pub fn difference(self, a: u32, b: u32) -> u32 {
        if self.dimension == 1 { self.field.sub(a, b) } else { self.add_multiple(a, b, self.field.neg(1)) }
    }
}
