//! Row operations over the fields of at most 256 elements that are not prime.
//!
//! Multiplication by a factor is linear over the prime field. With the prime and the degree known to the compiler,
//! that needs no division and no branch, and is vectorised.

use crate::algebra::Field;

/// `sum += factor * term`, on entries of a byte each.
pub fn add_multiple(field: Field, sum: &mut [u8], term: &[u8], factor: u32) {
    let mut images = [0; 8];
    images.iter_mut().zip(field.basis()).for_each(|(image, power)| *image = field.mul(factor, power) as u8);
    let add = match (field.prime(), field.degree()) {
        (2, 2) => add_binary::<2>,
        (2, 3 | 4) => add_binary::<4>,
        (2, _) => add_binary::<8>,
        (3, 2) => add_odd::<3, 2>,
        (3, 3) => add_odd::<3, 3>,
        (3, _) => add_odd::<3, 5>,
        (5, 2) => add_odd::<5, 2>,
        (5, _) => add_odd::<5, 3>,
        (7, _) => add_odd::<7, 2>,
        (11, _) => add_odd::<11, 2>,
        _ => add_odd::<13, 2>,
    };
    add(sum, term, images);
}

/// The `images` are those of the powers of `x`, and `K` is at least the degree.
fn add_binary<const K: usize>(sum: &mut [u8], term: &[u8], images: [u8; 8]) {
    for (a, &b) in sum.iter_mut().zip(term) {
        *a = (0..K).fold(*a, |sum, j| sum ^ if b >> j & 1 == 1 { images[j] } else { 0 });
    }
}

#[inline(always)]
fn digits<const P: u16, const K: usize>(entry: u8) -> [u16; K] {
    let (mut digits, mut rest) = ([0; K], u16::from(entry));
    for digit in &mut digits {
        (*digit, rest) = (rest % P, rest / P);
    }
    digits
}

fn add_odd<const P: u16, const K: usize>(sum: &mut [u8], term: &[u8], images: [u8; 8]) {
    let images: [[u16; K]; K] = std::array::from_fn(|j| digits::<P, K>(images[j]));
    for (a, &b) in sum.iter_mut().zip(term) {
        let (own, factors, mut number) = (digits::<P, K>(*a), digits::<P, K>(b), 0u16);
        for i in (0..K).rev() {
            let digit =
                (0..K).fold(own[i], |digit, j| digit.wrapping_add(factors[j].wrapping_mul(images[j][i])));
            number = number.wrapping_mul(P).wrapping_add(digit % P);
        }
        *a = number as u8;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::is_prime;

    #[test]
    fn every_field_adds_as_its_elements_do() {
        for field in (4..=256).filter(|&q| !is_prime(q)).filter_map(|q| Field::of_order(q).ok()) {
            let q = field.order();
            let term: Vec<u8> = (0..q).map(|b| b as u8).collect();
            for factor in 0..q {
                let own = |b: u32| (b * b + factor) % q;
                let mut sum: Vec<u8> = (0..q).map(|b| own(b) as u8).collect();
                add_multiple(field, &mut sum, &term, factor);
                assert!((0..q).all(|b| u32::from(sum[b as usize]) == field.add_product(own(b), b, factor)));
            }
        }
    }
}
