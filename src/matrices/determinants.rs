//! The action of a matrix group on the values of its determinant, one prime at a time.

use super::ring::{idempotent, prime_powers};
use crate::algebra::{Field, least_prime_factor};
use crate::runtime::{Buf, Map, Pace};

/// For each prime r that divides a number of scalars, the group of the r-parts of some determinants. Its
/// elements are points, which a matrix multiplies by the r-part of its own determinant.
pub struct Determinants {
    field: Field,
    cycles: Buf<Cycle>,
}

struct Cycle {
    /// The power that takes a unit to its r-part.
    exponent: u32,
    /// The powers of a generator, from 1 on.
    values: Buf<u32>,
    positions: Map<u32, usize>,
}

impl Cycle {
    /// A trivial group needs no point.
    fn points(&self) -> &[u32] {
        if self.values.len() > 1 { &self.values } else { &[] }
    }
}

impl Determinants {
    /// The points for these determinants, unless there are more than `most`. The number `scalars` is coprime to
    /// its index among the units.
    pub fn new(field: Field, scalars: u32, determinants: &[u32], mut most: usize) -> Option<Determinants> {
        let mut cycles = Buf::new();
        for power in prime_powers(scalars) {
            let (r, exponent) = (least_prime_factor(power), idempotent(field.order() - 1, power));
            let order = |&unit: &u32| {
                r.pow(
                    std::iter::successors(Some(unit), |&x| Some(field.pow(x, r)))
                        .take_while(|&x| x != 1)
                        .count() as u32,
                )
            };
            let parts = determinants.iter().paced().map(|&determinant| field.pow(determinant, exponent));
            let generator = parts.max_by_key(order).unwrap_or(1);
            let length = order(&generator) as usize;
            most = most.checked_sub(if length > 1 { length } else { 0 })?;
            let powers = std::iter::successors(Some(1), |&power| Some(field.mul(power, generator)));
            let values: Buf<u32> = powers.take(length).collect();
            cycles.push(Cycle { exponent, positions: values.iter().copied().zip(0..).collect(), values });
        }
        Some(Determinants { field, cycles })
    }

    pub fn len(&self) -> usize {
        self.cycles.iter().map(|cycle| cycle.points().len()).sum()
    }

    /// The value that each point stands for.
    pub fn values(&self) -> impl Iterator<Item = u32> {
        self.cycles.iter().flat_map(Cycle::points).copied()
    }

    /// Appends the images of the points, which follow those that `images` has, for a matrix with this
    /// determinant. It fails if a part of that is outside its group.
    pub fn append(&self, determinant: u32, images: &mut Buf<u32>) -> Option<()> {
        for cycle in &self.cycles {
            let shift = *cycle.positions.get(&self.field.pow(determinant, cycle.exponent))?;
            let (start, length) = (images.len(), cycle.points().len());
            images.extend((shift..length).chain(0..shift).map(|i| (start + i) as u32));
        }
        Some(())
    }

    /// The product of the parts of the determinant of a member that moves the points as `image` does.
    pub fn read(&self, image: impl Fn(usize) -> usize) -> u32 {
        let (mut start, mut product) = (0, 1);
        for points in self.cycles.iter().map(Cycle::points).filter(|points| !points.is_empty()) {
            product = self.field.mul(product, points[image(start) - start]);
            start += points.len();
        }
        product
    }
}
