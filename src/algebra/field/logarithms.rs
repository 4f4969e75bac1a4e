//! Tables of discrete logarithms, for passes that multiply and divide many times.

use super::Field;
use crate::runtime::{Buf, Result, Run};

/// The logarithms of a field's units to the base of its [`generator`](Field::generator).
pub struct Logarithms {
    powers: Buf<u32>,
    logarithms: Buf<u32>,
}

impl Logarithms {
    /// The tables, which take eight bytes for each element.
    pub fn new(field: Field, run: &mut Run) -> Result<Self> {
        let (q, generator) = (field.order() as usize, field.generator());
        let (mut powers, mut logarithms, mut power) = (Buf::with_capacity(q - 1), Buf::filled(q, 0), 1);
        for exponent in 0..q - 1 {
            run.poll_at(exponent)?;
            powers.push(power);
            logarithms[power as usize] = exponent as u32;
            power = field.mul(power, generator);
        }
        Ok(Logarithms { powers, logarithms })
    }

    /// The logarithm of a unit.
    pub fn of(&self, unit: u32) -> u32 {
        self.logarithms[unit as usize]
    }

    /// `a / b`, for a nonzero `b`.
    #[inline]
    pub fn div(&self, a: u32, b: u32) -> u32 {
        if a == 0 || b == 1 {
            return a;
        }
        let [above, below] = [a, b].map(|unit| self.logarithms[unit as usize] as usize);
        self.powers[if above >= below { above - below } else { above + self.powers.len() - below }]
    }
}
