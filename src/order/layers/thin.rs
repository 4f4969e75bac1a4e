//! Finding a vector with few entries in the module that some dense ones generate.
//!
//! The conjugates of a dense seed, and even those of one with three entries, make an elimination dense. A
//! vector of a reduced echelon form has at most one entry more than the codimension. Nothing here is
//! trusted: it only chooses the next seed, a member of the group that the layer does not yet hold.

use super::abelian::Abelian;
use super::acting::{Conjugators, Sampler};
use super::domain::Level;
use super::echelon::{Entries, Scratch};
use crate::algebra::{Subspace, Vector};
use crate::blackbox::Mixer;
use crate::domain::NONE;
use crate::forest::multiply_by_power;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// Vectors with this many entries combine into vectors with no more.
pub const LIGHT: usize = 2;
/// A vector from the module of a few nodes is taken if it has at most this many entries. The wreath
/// products in the `layers` benchmark depend on it.
const LOCALLY_LIGHT: usize = 24;
/// The commutators with one member are taken to span all there are once this many in a row are dependent, or
/// this many have been taken. A wrong guess only gives a heavier vector.
const COMMUTATOR_MISSES: usize = 3;
const MOST_COMMUTATORS: usize = 48;
/// A spin ends when this many conjugates in a row are dependent, and one more for each
/// `DIMENSIONS_PER_MISS` dimensions. To end early only gives a heavier vector.
const MISSES: usize = 16;
const DIMENSIONS_PER_MISS: usize = 4;
/// The last rows of an echelon form, among which the lightest is chosen. Any small value would do.
const ROWS_COMPARED: usize = 8;

/// Where a vector of a spin comes from.
#[derive(Clone, Copy)]
enum Origin {
    Seed(usize),
    /// An earlier vector, and the index of the element that conjugates it.
    Conjugate(usize, usize),
}

/// The conjugates of some vectors by some elements, modulo a layer.
pub struct Spin<'a> {
    layer: &'a Abelian,
    level: &'a Level,
    by: &'a [Perm],
    seeds: Buf<Perm>,
    /// By column of the layer: its number here. Only the columns that occur have one.
    numbers: Buf<u32>,
    width: usize,
    span: Subspace,
    origins: Buf<Origin>,
    /// For each row of the span: the multiples of earlier rows that were taken from its vector, and the
    /// factor by which the rest was scaled.
    recipes: Buf<(Vector, u32)>,
}

impl<'a> Spin<'a> {
    pub fn new(layer: &'a Abelian, level: &'a Level, by: &'a [Perm]) -> Spin<'a> {
        let columns = (level.nodes() * layer.space.dimension) as usize;
        let (numbers, span) = (Buf::filled(columns, NONE), Subspace::new(layer.space.field, columns));
        Spin {
            layer,
            level,
            by,
            seeds: Buf::new(),
            numbers,
            width: 0,
            span,
            origins: Buf::new(),
            recipes: Buf::new(),
        }
    }

    /// Spins a member of the level's group of translations, as far as `most` dimensions in all. Returns whether
    /// it was new.
    pub fn add(&mut self, seed: Perm, most: usize, scratch: &mut Scratch, run: &mut Run) -> Result<bool> {
        let (first, origin) = (self.dimension(), Origin::Seed(self.seeds.len()));
        let Some(vector) = self.take(&vector_of(&seed, self.layer, self.level), origin, scratch) else {
            return Ok(false);
        };
        self.seeds.push(seed);
        let most = most.min(self.numbers.len() - self.layer.span.dimension());
        let (mut vectors, mut done, mut misses) = (Buf::filled(1, vector), 0, 0);
        while done < vectors.len() && misses < MISSES + vectors.len() / DIMENSIONS_PER_MISS {
            let vector = std::mem::take(&mut vectors[done]);
            for (k, by) in self.by.iter().enumerate() {
                if self.dimension() >= most {
                    return Ok(true);
                }
                run.report("spinning a layer", self.dimension(), 0)?;
                let conjugate = self.level.conjugate_vector(self.layer.space, &vector, by);
                let new = self.take(&conjugate, Origin::Conjugate(first + done, k), scratch);
                misses = if new.is_some() { 0 } else { misses + 1 };
                vectors.extend(new);
            }
            done += 1;
        }
        Ok(true)
    }

    pub fn dimension(&self) -> usize {
        self.origins.len()
    }

    /// The vector modulo the layer, if it enlarges the span.
    fn take(&mut self, vector: &[(u32, u32)], origin: Origin, scratch: &mut Scratch) -> Option<Entries> {
        let entries = self.layer.span.reduce(vector, scratch, |_, _| {});
        for &(column, _) in &entries {
            if self.numbers[column as usize] == NONE {
                (self.numbers[column as usize], self.width) = (self.width as u32, self.width + 1);
            }
        }
        let mut dense = Vector::zero(self.layer.space.field, self.width);
        entries.iter().for_each(|&(column, entry)| dense.set(self.numbers[column as usize] as usize, entry));
        let taken = self.span.decompose(&mut dense);
        self.recipes.push((taken, self.span.push_reduced(dense)?));
        self.origins.push(origin);
        Some(entries)
    }

    /// A light vector of a span that is not zero: its weight, and its coefficients in the spun vectors.
    fn lightest(&self) -> (usize, Vector) {
        let (field, rows, count) = (self.layer.space.field, self.span.rows(), self.dimension());
        let reduced = |index: usize| {
            let (mut row, mut sum) = (rows[index].clone(), Vector::unit(field, count, index));
            row.resize(self.width);
            for (later, other) in rows.iter().enumerate().skip(index + 1) {
                let entry = row.get(self.span.pivots()[later]);
                row.sub_multiple(other, entry);
                sum.set(later, field.neg(entry));
            }
            (row.support().count(), sum)
        };
        let candidates = (count.saturating_sub(ROWS_COMPARED)..count).map(reduced);
        let (weight, mut sum) = candidates.min_by_key(|candidate| candidate.0).expect("the span is not zero");
        for (index, (taken, factor)) in self.recipes.iter().enumerate().rev() {
            let coefficient = field.mul(sum.get(index), *factor);
            sum.set(index, coefficient);
            sum.sub_multiple(taken, coefficient);
        }
        (weight, sum)
    }

    /// The product of the spun members to these powers. It holds only the conjugates along one branch.
    fn product(&self, exponents: &Vector, run: &mut Run) -> Result<Perm> {
        let (seeds, by) = (&self.seeds, self.by);
        let mut children = Buf::filled(self.dimension(), Buf::new());
        let (mut stack, inverses) = (Buf::new(), by.iter().map(Perm::inverse).collect::<Buf<_>>());
        for (index, origin) in self.origins.iter().enumerate().rev() {
            match *origin {
                _ if exponents.get(index) == 0 && children[index].is_empty() => {}
                Origin::Seed(seed) => stack.push((index, seeds[seed].clone())),
                Origin::Conjugate(from, k) => children[from].push((index, k)),
            }
        }
        let mut product = Perm::identity(seeds[0].degree());
        while let Some((index, member)) = stack.pop() {
            run.poll()?;
            multiply_by_power(&mut product, &member, exponents.get(index), run)?;
            for &(child, k) in &children[index] {
                let mut conjugate = &inverses[k] * &member;
                conjugate *= &by[k];
                stack.push((child, conjugate));
            }
        }
        Ok(product)
    }
}

/// The translations of a member that fixes the nodes.
fn vector_of(member: &Perm, layer: &Abelian, level: &Level) -> Entries {
    let mut entries = Entries::new();
    for node in (0..level.nodes()).paced() {
        let origin = level.point(node, 0);
        Level::push_vector(layer.space, node, member.image(origin) - origin, &mut entries);
    }
    entries
}

/// A light member from the spin of the seeds under all of the group, if they are not in the layer.
pub fn globally(
    layer: &Abelian,
    level: &Level,
    seeds: impl Iterator<Item = Perm>,
    few: &[Perm],
    scratch: &mut Scratch,
    run: &mut Run,
) -> Result<Option<Perm>> {
    let mut spin = Spin::new(layer, level, few);
    for seed in seeds {
        spin.add(seed, usize::MAX, scratch, run)?;
    }
    (spin.dimension() > 0).then(|| spin.product(&spin.lightest().1, run)).transpose()
}

/// A light member from the commutators with an earlier layer, if one gives any. Each of `units` lists members
/// of such a layer that move few nodes, the nearest layer first. A commutator with one has no entries at
/// the other nodes, and its spin under the list is small.
pub fn locally(
    layer: &Abelian,
    level: &Level,
    seed: &Perm,
    few: &[Perm],
    units: impl Iterator<Item = Buf<Perm>>,
    scratch: &mut Scratch,
    run: &mut Run,
) -> Result<Option<Perm>> {
    let mut sampler = Sampler::new(seed, Mixer::new(seed.degree(), few, run)?, level.nodes() as usize, run)?;
    let mut spread = Buf::new();
    for unit in units {
        let (mut spin, mut misses) = (Spin::new(layer, level, &unit), 0);
        for count in 1..=MOST_COMMUTATORS {
            if spread.len() < count {
                spread.push(sampler.draw(run)?.clone());
            }
            let is_new = spin.add(spread[count - 1].commutator(&unit[0]), usize::MAX, scratch, run)?;
            misses = if is_new { 0 } else { misses + 1 };
            let is_last = misses == COMMUTATOR_MISSES || count == MOST_COMMUTATORS;
            if spin.dimension() > 0 && (is_last || count.is_power_of_two()) {
                match spin.lightest() {
                    (..=LIGHT, exponents) => return spin.product(&exponents, run).map(Some),
                    (..=LOCALLY_LIGHT, exponents) if is_last => {
                        return spin.product(&exponents, run).map(Some);
                    }
                    _ if is_last => return Ok(None),
                    _ => {}
                }
            }
            if is_last {
                break;
            }
        }
    }
    Ok(None)
}
