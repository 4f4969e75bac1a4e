//! Integers as digits in a mixed radix, the most significant first.

use crate::context::Run;
use crate::error::Result;
use crate::memory::Buf;
use dashu_int::UBig;
use dashu_int::ops::DivRem;

fn product(radices: &[u32], run: &mut Run) -> Result<UBig> {
    if radices.len() <= 16 {
        return Ok(radices.iter().fold(UBig::ONE, |product, &radix| product * radix));
    }
    run.poll()?;
    let (high, low) = radices.split_at(radices.len() / 2);
    Ok(product(high, run)? * product(low, run)?)
}

/// The number with these digits.
pub fn from_digits(digits: &[u32], radices: &[u32], run: &mut Run) -> Result<UBig> {
    if digits.len() <= 16 {
        return Ok(digits
            .iter()
            .zip(radices)
            .fold(UBig::ZERO, |value, (&digit, &radix)| value * radix + digit));
    }
    let half = digits.len() / 2;
    let high = from_digits(&digits[..half], &radices[..half], run)? * product(&radices[half..], run)?;
    Ok(high + from_digits(&digits[half..], &radices[half..], run)?)
}

/// The digits of a number, if it is below the product of the radices.
pub fn to_digits(value: &UBig, radices: &[u32], run: &mut Run) -> Result<Option<Buf<u32>>> {
    fn fill(value: &UBig, radices: &[u32], digits: &mut [u32], run: &mut Run) -> Result<bool> {
        if radices.len() <= 16 {
            let mut rest = value.clone();
            for (digit, &radix) in digits.iter_mut().zip(radices).rev() {
                (rest, *digit) = rest.div_rem(radix);
            }
            return Ok(rest.is_zero());
        }
        let half = radices.len() / 2;
        let (high, low) = value.div_rem(product(&radices[half..], run)?);
        Ok(fill(&high, &radices[..half], &mut digits[..half], run)?
            && fill(&low, &radices[half..], &mut digits[half..], run)?)
    }
    let mut digits = Buf::filled(radices.len(), 0);
    Ok(fill(value, radices, &mut digits, run)?.then_some(digits))
}
