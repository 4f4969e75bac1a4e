//! Proofs that a group of integer matrices is infinite.
//!
//! An element of finite order in GL(d,Q) has as eigenvalues roots of unity of degree at most d. So each prime
//! power r^a that divides its order has φ(r^a) ≤ d, and the order divides the product E of the largest such
//! powers. If g^E moves a vector modulo any prime, then g^E is not the identity, and g has infinite order. Nothing
//! overflows, since g is only ever known modulo that prime. Every infinite group has such an element, by Schur's
//! theorem, and a random one is likely to be one.

use super::mixer::Mixer;
use super::square::{Entries, Squares};
use crate::algebra::{Field, Matrix, Vector, is_prime, primes_up_to};
use crate::runtime::{Buf, Result, Run};

/// A random field of prime order above 2^30, over which the generators stay invertible, and their images.
pub fn modulo_a_prime(
    squares: Squares,
    generators: &[Entries],
    run: &mut Run,
) -> Result<(Field, Buf<Matrix>)> {
    'primes: loop {
        let number = (1 << 30 | run.bits() >> 34 | 1) as u32;
        if !is_prime(number) {
            continue;
        }
        let field = Field::new(number);
        let matrices: Buf<Matrix> =
            generators.iter().map(|matrix| squares.matrix_over(field, matrix)).collect();
        for matrix in &matrices {
            if matrix.determinant(run)? == 0 {
                continue 'primes;
            }
        }
        return Ok((field, matrices));
    }
}

/// The factors of E.
fn exponents(dimension: usize) -> Buf<u32> {
    let d = dimension as u32;
    primes_up_to(d + 1).iter().map(|&r| r.pow((d / (r - 1)).ilog(r) + 1)).collect()
}

/// Whether an element of infinite order is among this many random ones and a commutator. There must be a generator.
pub fn shows_infinite(squares: Squares, generators: &[Entries], count: usize, run: &mut Run) -> Result<bool> {
    let (field, matrices) = modulo_a_prime(squares, generators, run)?;
    let (mut mixer, exponents) = (Mixer::new(&matrices, run)?, exponents(squares.dimension));
    let has_infinite_order = |element: &Matrix, run: &mut Run| -> Result<bool> {
        let vector = Vector::random(field, squares.dimension, run);
        Ok(!element.power_fixes(&exponents, vector, run)?)
    };
    for _ in 0..count {
        if has_infinite_order(&mixer.next(run)?, run)? {
            return Ok(true);
        }
    }
    // In a space group with an abelian point group, this is a translation.
    let (a, b) = (mixer.next(run)?, mixer.next(run)?);
    let inverse = b.mul(&a, run)?.inverse(run)?.expect("the generators are invertible");
    has_infinite_order(&inverse.mul(&a, run)?.mul(&b, run)?, run)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_exponents_are_the_prime_powers_of_small_degree() {
        let expected: [(usize, &[u32]); 4] =
            [(1, &[2]), (2, &[4, 3]), (6, &[8, 9, 5, 7]), (8, &[16, 9, 5, 7])];
        expected.iter().for_each(|&(dimension, powers)| assert_eq!(&exponents(dimension)[..], powers));
    }
}
