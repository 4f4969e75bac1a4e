//! The generators under which a closure is taken, and random elements of a normal closure.

use super::domain::Level;
use crate::blackbox::Mixer;
use crate::order::reduce::{self, FEW};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// The steps that a sampler takes at its start, beside those that spread a small support. Nothing is proven
/// by its distribution, and any small value would do.
const FIRST_STEPS: u32 = 4;

/// Generators of the whole group, on the structure domain.
pub struct Acting {
    pub generators: Buf<Perm>,
    /// By point: the generators that move it. It is empty if they are few.
    movers: Buf<Buf<u32>>,
}

impl Acting {
    pub fn new(degree: usize, generators: Buf<Perm>) -> Acting {
        let mut movers = Buf::new();
        if generators.len() > FEW {
            movers.resize(degree, Buf::new());
            for (index, generator) in (0..).zip(&generators) {
                generator.support().for_each(|x| movers[x as usize].push(index));
            }
        }
        Acting { generators, movers }
    }

    /// The indices of some generators, among which are all that move one of these points.
    pub fn touching(&self, points: impl Iterator<Item = u32>) -> Buf<u32> {
        if self.movers.is_empty() {
            return (0..self.generators.len() as u32).collect();
        }
        let mut seen = Buf::filled(self.generators.len(), false);
        let all = points.flat_map(|x| &self.movers[x as usize]).copied().paced();
        all.filter(|&index| !std::mem::replace(&mut seen[index as usize], true)).collect()
    }

    /// A few elements that are likely to act on a level as the whole group does.
    pub fn few_on(&self, level: &Level, run: &mut Run) -> Result<Buf<Perm>> {
        let touching = self.touching(level.start..level.end);
        let own: Buf<&Perm> = touching.iter().map(|&index| &self.generators[index as usize]).collect();
        reduce::likely_generators(own[0].degree(), &own, run)
    }
}

/// Gives random elements that conjugate a [`Sampler`].
pub trait Conjugators {
    fn draw(&mut self, run: &mut Run) -> Result<&Perm>;
}

impl Conjugators for Mixer {
    fn draw(&mut self, run: &mut Run) -> Result<&Perm> {
        self.next(run)
    }
}

impl<C: Conjugators> Conjugators for &mut C {
    fn draw(&mut self, run: &mut Run) -> Result<&Perm> {
        (**self).draw(run)
    }
}

/// Random elements of the normal closure of one element. It holds two that always have that closure, and
/// multiplies each in turn by a conjugate of the other.
pub struct Sampler<C> {
    pair: [Perm; 2],
    conjugators: C,
}

impl<C: Conjugators> Sampler<C> {
    /// It starts with enough steps to spread a 3-cycle over `points` points.
    pub fn new(element: &Perm, conjugators: C, points: usize, run: &mut Run) -> Result<Self> {
        let mut sampler = Sampler { pair: [element.clone(), element.clone()], conjugators };
        for _ in 0..FIRST_STEPS + 3 * points.ilog2() / 2 {
            sampler.draw(run)?;
        }
        Ok(sampler)
    }
}

impl<C: Conjugators> Conjugators for Sampler<C> {
    fn draw(&mut self, run: &mut Run) -> Result<&Perm> {
        self.pair.swap(0, 1);
        let conjugate = self.pair[1].conjugate(self.conjugators.draw(run)?);
        self.pair[0] *= &conjugate;
        Ok(&self.pair[0])
    }
}
