//! The Suzuki groups, on the points of the ovoid.

use super::Construction;
use crate::algebra::{Field, Logarithms, Natural};
use crate::runtime::{Buf, Result, Run, fail};

/// Sz(q). Point 0 is ∞, and point `1 + x + q y` is `(x, y, x y + x^(σ + 2) + y^σ)`, where `σ^2` squares.
pub fn suzuki(q: u32, run: &mut Run) -> Result<Construction> {
    if !q.is_power_of_two() || q.ilog2().is_multiple_of(2) {
        fail!(InvalidArgument, "q: a Suzuki group needs an odd power of 2, not {q}");
    }
    let degree = (q as usize).checked_mul(q as usize).map(|square| square + 1);
    let (mut group, field) = (Construction::on(degree, run)?, Field::of_order(q)?);
    let logarithms = Logarithms::new(field, run)?;
    let sigma: Buf<u32> = (0..q).map(|a| field.pow(a, (2 * q).isqrt())).collect();
    let point = |x: u32, y: u32| 1 + x + q * y;
    let coordinates = |point: u32| point.checked_sub(1).map(|number| (number % q, number / q));

    // The torus is transitive on the first coordinates, so its conjugates of one translation generate all.
    group.add(run, |p| coordinates(p).map_or(0, |(x, y)| point(x ^ 1, y ^ x)))?;
    let k = field.generator();
    let twisted = field.mul(k, sigma[k as usize]);
    group.add(run, |p| coordinates(p).map_or(0, |(x, y)| point(field.mul(x, k), field.mul(y, twisted))))?;
    group.add(run, |p| match coordinates(p) {
        None => point(0, 0),
        Some((0, 0)) => 0,
        Some((x, y)) => {
            let z = field.mul(y ^ field.mul(sigma[x as usize], x), x) ^ sigma[y as usize];
            point(logarithms.div(y, z), logarithms.div(x, z))
        }
    })?;
    let mut order = &Natural::new(q * q + 1) * &Natural::new(q * q);
    order *= q - 1;
    Ok(group.of_order(order))
}
