//! Square matrices over a ring, as lists of entries.

use super::ring::{Kind, LARGE_PRIME, Ring, balanced};
use crate::algebra::{Field, Matrix, Vector, is_prime};
use crate::blackbox::generic::BlackBox;
use crate::runtime::{Buf, Error, Pace, Result, Run, fail, spend};

/// The entries of a matrix or a vector, row after row.
pub type Entries = Buf<i64>;

/// The square matrices of one dimension, at least 1, over one ring.
#[derive(Debug, Clone, Copy)]
pub struct Squares {
    pub ring: Ring,
    pub dimension: usize,
}

/// The refusal of integers that need more than 64 bits.
pub fn overflow() -> Error {
    Error::Limit("an entry would pass the limit of 2^63 - 1 for integers".into())
}

/// The vector with these entries, which are elements of the field or integers that map to a prime field.
pub fn vector_over(field: Field, entries: &[i64]) -> Vector {
    let q = i64::from(field.order());
    let residue = |entry: i64| if (0..q).contains(&entry) { entry } else { entry.rem_euclid(q) };
    Vector::from_fn(field, entries.len(), |i| residue(entries[i]) as u32)
}

pub fn entries_of(matrix: &Matrix) -> Entries {
    matrix.rows().iter().flat_map(Vector::entries).map(i64::from).collect()
}

impl Squares {
    /// The number of entries of a matrix.
    pub fn area(self) -> usize {
        self.dimension.saturating_mul(self.dimension)
    }

    /// The elements that the numbers of the argument `name` stand for.
    pub fn read(self, name: &str, numbers: &[i64]) -> Result<Entries> {
        let element = |(i, &number): (usize, &i64)| match self.ring.element(number) {
            Some(element) => Ok(element),
            None => fail!(
                InvalidArgument,
                "{name}: entry {i} is {number}, which is out of range for {}",
                self.ring
            ),
        };
        numbers.iter().enumerate().map(element).collect()
    }

    /// [`read`](Self::read) for one matrix.
    pub fn read_matrix(self, name: &str, numbers: &[i64]) -> Result<Entries> {
        if numbers.len() != self.area() {
            fail!(
                InvalidArgument,
                "{name}: {} entries are no matrix of dimension {}",
                numbers.len(),
                self.dimension
            );
        }
        self.read(name, numbers)
    }

    /// The same matrices over another ring.
    pub fn over(self, ring: Ring) -> Squares {
        Squares { ring, ..self }
    }

    /// The image of a matrix in this ring, which is its own ring or a quotient of it.
    pub fn reduced(self, matrix: &[i64]) -> Entries {
        matrix.iter().map(|&entry| self.ring.element(entry).unwrap_or(entry)).collect()
    }

    pub fn unit_vector(self, index: usize) -> Entries {
        (0..self.dimension).map(|i| i64::from(i == index)).collect()
    }

    pub fn one(self) -> Entries {
        (0..self.area()).map(|i| i64::from(i % (self.dimension + 1) == 0)).collect()
    }

    /// The image of a matrix over a field that its ring maps onto.
    pub fn matrix_over(self, field: Field, matrix: &[i64]) -> Matrix {
        let rows = matrix.chunks(self.dimension).map(|row| vector_over(field, row));
        Matrix::from_rows(field, self.dimension, rows.collect())
    }

    pub fn product(self, left: &[i64], right: &[i64]) -> Result<Entries> {
        let d = self.dimension;
        if let Some(field) = self.ring.as_field() {
            let right = self.matrix_over(field, right);
            let rows = left.chunks(d).map(|row| right.apply(&vector_over(field, row)));
            return Ok(entries_of(&Matrix::from_rows(field, d, rows.collect())));
        }
        let (mut product, mut sums) = (Buf::with_capacity(self.area()), Buf::filled(d, 0i128));
        for row in left.chunks(d) {
            sums.fill(0);
            for (&factor, other) in row.iter().zip(right.chunks(d)).filter(|(factor, _)| **factor != 0) {
                spend(d);
                for (sum, &entry) in sums.iter_mut().zip(other) {
                    *sum = sum.checked_add(i128::from(factor) * i128::from(entry)).ok_or_else(overflow)?;
                }
            }
            for &sum in &sums {
                product.push(self.narrowed(sum).ok_or_else(overflow)?);
            }
        }
        Ok(product)
    }

    /// The element that an integer maps to, if it fits an entry.
    fn narrowed(self, number: i128) -> Option<i64> {
        match self.ring.modulus() {
            Some(modulus) => Some(number.rem_euclid(modulus.into()) as i64),
            None => self.ring.element(number.try_into().ok()?),
        }
    }

    /// Whether the determinant is a unit. Over the integers this is tested modulo a large prime, so a matrix
    /// that passes is invertible only over the rationals for certain; if it has finite order, that is enough.
    pub fn is_invertible(self, matrix: &[i64], run: &mut Run) -> Result<bool> {
        for summand in &self.ring.summands() {
            let determinant = self.matrix_over(summand.ring.residue_field(), matrix).determinant(run)?;
            if determinant == 0
                || self.ring.0 == Kind::Integers && balanced(determinant, LARGE_PRIME).abs() != 1
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// [`is_invertible`](Self::is_invertible), and over the integers for certain: the determinant is the same sign modulo
    /// primes whose product passes Hadamard's bound.
    pub fn has_inverse(self, matrix: &[i64], run: &mut Run) -> Result<bool> {
        if self.ring.0 != Kind::Integers {
            return self.is_invertible(matrix, run);
        }
        let length = |row: &[i64]| row.iter().map(|&x| (x as f64).powi(2)).sum::<f64>().max(1.0).log2() / 2.0;
        let count = 1 + (matrix.chunks(self.dimension).map(length).sum::<f64>() / 31.0) as usize;
        let mut signs = Buf::new();
        for prime in
            [LARGE_PRIME].into_iter().chain((0..LARGE_PRIME).rev().filter(|&n| is_prime(n))).take(count)
        {
            signs.push(balanced(self.matrix_over(Field::new(prime), matrix).determinant(run)?, prime));
            if signs[0].abs() != 1 || signs.last() != signs.first() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The matrix `X` with `left * X = right`, in a ring with one summand. `left` must be invertible over the
    /// residue field, and `X` must have entries in the ring. They are found digit by digit, as Dixon does.
    pub fn solve(self, left: &[i64], right: &[i64], run: &mut Run) -> Result<Entries> {
        let (field, d) = (self.ring.residue_field(), self.dimension);
        let Some(inverse) = self.matrix_over(field, left).inverse(run)? else {
            fail!(Internal, "a matrix that was known to be invertible is singular");
        };
        if self.ring.as_field().is_some() {
            return Ok(entries_of(&inverse.mul(&self.matrix_over(field, right), run)?));
        }
        let (p, end) = (i128::from(field.order()), self.ring.modulus().map_or(1 << 65, i128::from));
        let mut rest: Buf<i128> = right.iter().map(|&entry| entry.into()).collect();
        let (mut solution, mut place) = (Buf::filled(self.area(), 0i128), 1);
        while place < end && rest.iter().paced().any(|&entry| entry != 0) {
            let residues = Matrix::from_fn(field, (d, d), |i, j| rest[i * d + j].rem_euclid(p) as u32);
            let mut digits = entries_of(&inverse.mul(&residues, run)?);
            digits.iter_mut().paced().for_each(|digit| *digit = balanced(*digit as u32, field.order()));
            solution
                .iter_mut()
                .zip(&digits)
                .paced()
                .for_each(|(sum, &digit)| *sum += i128::from(digit) * place);
            for (sums, row) in rest.chunks_mut(d).zip(left.chunks(d)) {
                for (&factor, other) in row.iter().zip(digits.chunks(d)) {
                    spend(d);
                    sums.iter_mut()
                        .zip(other)
                        .for_each(|(sum, &x)| *sum -= i128::from(factor) * i128::from(x));
                }
                sums.iter_mut().for_each(|sum| *sum /= p);
            }
            place *= p;
        }
        if self.ring.0 == Kind::Integers && rest.iter().paced().any(|&entry| entry != 0) {
            return Err(overflow());
        }
        solution.iter().map(|&entry| self.narrowed(entry).ok_or_else(overflow)).collect()
    }

    /// An invertible matrix with its inverse.
    pub fn with_inverse(self, matrix: &[i64], run: &mut Run) -> Result<[Entries; 2]> {
        let mut inverse = Buf::filled(self.area(), 0);
        for &summand in &self.ring.summands() {
            let own = self.over(summand.ring);
            let part = own.solve(&own.reduced(matrix), &own.one(), run)?;
            inverse
                .iter_mut()
                .zip(&part)
                .paced()
                .for_each(|(sum, &x)| *sum = self.ring.embed(*sum, summand, x));
        }
        Ok([matrix.into(), inverse])
    }
}

/// An element is a matrix with its inverse, so that a program needs no elimination.
impl BlackBox for Squares {
    type Element = [Entries; 2];

    fn identity(&self) -> Result<[Entries; 2]> {
        Ok([self.one(), self.one()])
    }

    fn multiply(&self, a: &[Entries; 2], b: &[Entries; 2]) -> Result<[Entries; 2]> {
        Ok([self.product(&a[0], &b[0])?, self.product(&b[1], &a[1])?])
    }

    fn invert(&self, a: &[Entries; 2]) -> Result<[Entries; 2]> {
        Ok([a[1].clone(), a[0].clone()])
    }

    fn equal(&self, a: &[Entries; 2], b: &[Entries; 2]) -> Result<bool> {
        Ok(a[0] == b[0])
    }
}
