//! The random Schreier-Sims method [Seress, 4.3]. It gives lower bounds; a chain that reaches a
//! known order is complete by that alone.

use super::sifter::Scratch;
use super::{Chain, Level, Seeding, Sifter};
use crate::algebra::Natural;
use crate::blackbox::Mixer;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, fail};

use std::sync::{Arc, OnceLock};

/// Orders are compared exactly once their logarithms are within this fraction, which is far above the
/// rounding error.
const LOG_TOLERANCE: f64 = 1e-9;
/// A random element seldom shows that an orbit lacks a few points, so the orbits are closed once this
/// many have sifted in a row. Any small value would do.
const CLOSE_AFTER: usize = 4;
/// Above this degree, where products stop being a few shuffles, a level starts from two generators. The
/// `degree` benchmark depends on it.
const PAIR_DEGREE: usize = 256;
/// Above this degree, a random element first gets a *glance*: a sift of the base and of a few other
/// points. The `degree` and `largest` benchmarks depend on this and the next three constants.
const GLANCE_DEGREE: usize = 1024;
/// The random points that a glance follows beside the base.
const GLANCE_POINTS: usize = 16;
/// A chain with this many levels gets no glances, as a long base suggests elements that move few
/// points.
const GLANCE_LEVELS: usize = 32;
/// A glance misses what moves few points, so one element in this many is sifted whole.
const WHOLE_SIFT_PERIOD: usize = 4;

/// An order at which a growing chain may stop.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    order: &'a Natural,
    log2: f64,
    is_bound: bool,
    levels: usize,
}

impl<'a> Target<'a> {
    /// An upper bound on the group's order. A chain that reaches it is complete.
    pub fn bound(order: &'a Natural) -> Self {
        Target { order, log2: order.log2(), is_bound: true, levels: usize::MAX }
    }

    /// An order that the group may pass. A chain that reaches it need not be complete.
    pub fn threshold(order: &'a Natural) -> Self {
        Target { is_bound: false, ..Target::bound(order) }
    }

    /// The same threshold, which a chain with this many levels has reached too.
    pub fn or_levels(self, levels: usize) -> Self {
        Target { levels, ..self }
    }

    /// Whether the product of the chains' orders has reached the target. A product above a bound
    /// refutes the argument that gave the bound, so that is an internal error.
    pub fn is_reached_by(&self, chains: &[&Chain]) -> Result<bool> {
        if chains.iter().any(|chain| chain.levels.len() >= self.levels) {
            return Ok(true);
        }
        if chains.iter().map(|chain| chain.log2_order()).sum::<f64>() < self.log2 * (1.0 - LOG_TOLERANCE) {
            return Ok(false);
        }
        let order = chains.iter().fold(Natural::one(), |product, chain| &product * &chain.order());
        if self.is_bound && order > *self.order {
            fail!(Internal, "a chain of order {order:?} is above the upper bound {:?}", self.order);
        }
        Ok(order >= *self.order)
    }
}

impl Chain {
    /// Random elements that must sift in a row before a chain short of its known order is handed to the
    /// deterministic method. Each does with probability at most about 1/2. So any value of this size
    /// would do.
    pub(super) const STALL: usize = 64;

    /// Sifts an element, and keeps what is left of it as a strong generator. Returns whether the
    /// chain grew; it may then be incomplete.
    pub fn absorb(&mut self, mut element: Perm, run: &mut Run) -> Result<bool> {
        let index = self.sift(&mut element, 0, run)?;
        let grows = index < self.levels.len() || !element.is_identity();
        if grows {
            self.add_at(index, element, run)?;
        }
        Ok(grows)
    }

    /// Adds a strong generator that fixes the first `index` base points and is not the identity.
    /// If that is all of them, the base gets another point.
    pub fn add_at(&mut self, index: usize, generator: Perm, run: &mut Run) -> Result<bool> {
        self.add_all_at(index, [generator], run)
    }

    /// [`add_at`](Self::add_at) for at least one generator.
    pub fn add_all_at(
        &mut self,
        index: usize,
        generators: impl IntoIterator<Item = Perm>,
        run: &mut Run,
    ) -> Result<bool> {
        let mut generators = generators.into_iter().peekable();
        if let Some(generator) = generators.peek().filter(|_| index == self.levels.len()) {
            // Within the last basic orbit, the stabiliser's orbits are likely to be short.
            let near = self
                .levels
                .last()
                .and_then(|last| last.orbit().iter().paced().find(|&&x| generator.image(x) != x));
            let point = near.copied().or(generator.first_moved()).expect("the generator moves a point");
            self.levels.push(Arc::new(Level::new(self.degree, point)));
        }
        self.generators = OnceLock::new();
        self.level_mut(index).add_all(generators, run)
    }

    /// [`absorb`](Self::absorb) for the next element. The first generator of a level comes with a
    /// second, where there is one: two make a bushy tree, and one a cycle that needs many shortcuts.
    fn absorb_next(
        &mut self,
        next: &mut impl FnMut(&mut Run) -> Result<Perm>,
        may_glance: bool,
        run: &mut Run,
    ) -> Result<bool> {
        let mut first = next(run)?;
        if may_glance && self.degree > GLANCE_DEGREE && self.seems_to_contain(&first, run)? {
            return Ok(false);
        }
        let index = self.sift(&mut first, 0, run)?;
        if index == self.levels.len() && first.is_identity() {
            return Ok(false);
        }
        let mut second = None;
        if self.degree > PAIR_DEGREE && self.levels.get(index).is_none_or(|level| level.len() == 1) {
            let mut element = next(run)?;
            if super::sifter::sift(&self.levels[..index], &mut element, run)? == index && element != first {
                second = Some(element);
            }
        }
        let generators: Buf<Perm> =
            [first].into_iter().chain(second.filter(|element| !element.is_identity())).collect();
        self.add_all_at(index, generators, run)?;
        Ok(true)
    }

    /// Whether a member agrees with the element on the base and on some random points.
    fn seems_to_contain(&self, element: &Perm, run: &mut Run) -> Result<bool> {
        let probe = [(); GLANCE_POINTS].map(|()| run.below(self.degree) as u32);
        Sifter::new(self.degree, &self.levels, Some(&probe)).passes(
            &[element.view()],
            &mut Scratch::default(),
            run,
        )
    }

    /// Closes every basic orbit under the generators of all later levels. Returns whether one grew.
    pub fn close(&mut self, run: &mut Run) -> Result<bool> {
        let (mut later, mut grew) = (Buf::new(), false);
        for index in (0..self.levels.len()).rev() {
            later.extend(self.levels[index].own().iter().cloned());
            let mut unchecked = later.len();
            while unchecked > 0 {
                unchecked -= 1;
                if !self.levels[index].is_closed_under(&later[unchecked].perm, run)? {
                    self.level_mut(index).grow([later[unchecked].clone()], run)?;
                    (unchecked, grew) = (later.len(), true);
                }
            }
            run.poll()?;
        }
        Ok(grew)
    }

    /// [`saturate_towards`](Self::saturate_towards) an upper bound on the order, if there is one.
    pub fn saturate(
        &mut self,
        next: impl FnMut(&mut Run) -> Result<Perm>,
        bound: Option<&Natural>,
        patience: usize,
        run: &mut Run,
    ) -> Result<bool> {
        self.saturate_towards(next, bound.map(Target::bound), patience, run)
    }

    /// Absorbs elements from `next` until the chain reaches `target`, which it reports, or until
    /// `patience` of them in a row have sifted. The basic orbits are then closed.
    pub fn saturate_towards(
        &mut self,
        mut next: impl FnMut(&mut Run) -> Result<Perm>,
        target: Option<Target>,
        patience: usize,
        run: &mut Run,
    ) -> Result<bool> {
        let close_after = patience.min(CLOSE_AFTER);
        let (mut successes, mut grew) = (0, true);
        loop {
            if grew
                && let Some(target) = target
                && target.is_reached_by(&[self])?
            {
                return Ok(true);
            }
            if successes >= patience {
                return Ok(false);
            }
            run.report("building a stabiliser chain", self.levels.len(), 0)?;
            let may_glance = patience >= WHOLE_SIFT_PERIOD
                && !(successes + 1).is_multiple_of(WHOLE_SIFT_PERIOD)
                && self.levels.len() < GLANCE_LEVELS;
            grew = self.absorb_next(&mut next, may_glance, run)?
                || successes + 1 == close_after && self.close(run)?;
            successes = if grew { 0 } else { successes + 1 };
        }
    }

    /// [`saturate_from_towards`](Self::saturate_from_towards) an upper bound, if there is one.
    pub fn saturate_from(
        &mut self,
        generators: &[Perm],
        bound: Option<&Natural>,
        patience: usize,
        run: &mut Run,
    ) -> Result<bool> {
        self.saturate_from_towards(generators, bound.map(Target::bound), patience, run)
    }

    /// [`saturate_towards`](Self::saturate_towards) with random products of these generators, which
    /// are absorbed too unless the target is reached.
    pub fn saturate_from_towards(
        &mut self,
        generators: &[Perm],
        target: Option<Target>,
        patience: usize,
        run: &mut Run,
    ) -> Result<bool> {
        let mut mixer = Mixer::new(self.degree, generators, run)?;
        loop {
            if self.saturate_towards(|run| mixer.next(run).cloned(), target, patience, run)? {
                return Ok(true);
            }
            let mut grew = false;
            for generator in generators {
                grew |= self.absorb(generator.clone(), run)?;
            }
            if !grew {
                return Ok(false);
            }
        }
    }

    /// Grows a chain of a subgroup to the proven order of the group, and says whether it has reached that.
    pub fn complete_to(&mut self, generators: &[Perm], order: &Natural, run: &mut Run) -> Result<bool> {
        Ok(self.order() == *order || self.saturate_from(generators, Some(order), Self::STALL, run)?)
    }

    /// The chain of a group whose order is known, with a base that starts with `prefix`.
    pub fn with_order(
        degree: usize,
        generators: &[Perm],
        prefix: &[u32],
        order: &Natural,
        run: &mut Run,
    ) -> Result<Chain> {
        let chain = Chain::up_to_order(degree, generators, prefix, order, run)?;
        if chain.order() != *order {
            fail!(Internal, "a group expected to have order {order:?} has {:?}", chain.order());
        }
        Ok(chain)
    }

    /// A chain that has reached or passed `order`, or else is complete.
    pub fn up_to_order(
        degree: usize,
        generators: &[Perm],
        prefix: &[u32],
        order: &Natural,
        run: &mut Run,
    ) -> Result<Chain> {
        let mut chain = Chain::with_base_points(degree, prefix);
        let target = Some(Target::threshold(order));
        if !order.is_one() && !chain.saturate_from_towards(generators, target, Self::STALL, run)? {
            chain = Chain::schreier_sims(degree, generators, prefix, Seeding::Random, None, run)?;
        }
        chain.set_generators(generators.into());
        Ok(chain)
    }
}
