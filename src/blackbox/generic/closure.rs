//! Subgroups of a black-box group without a membership test [Seress, 2.3 and 2.4].
//!
//! Each algorithm adds random elements, every one of which enlarges what is still too small with a
//! known probability. That can happen only as often as a chain of subgroups is long. A result that
//! is wrong is always a subgroup of the right one.

use super::prefixes::{self, Prefixes};
use super::random::{short_subproduct, subproduct};
use super::{BlackBox, copies};
use crate::blackbox::short::{Round, trials};
use crate::runtime::{Buf, Result, Run};

/// The random elements from which the subgroups of a black box are generated. All keep the same error
/// bounds, and the later ones are quicker only for length bounds in the hundreds or more.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Sampling {
    /// Random subproducts (Seress, 2.3).
    #[default]
    Subproducts,
    /// The same, but a long list of generators is reduced by short subproducts (Seress, Theorem 2.3.6).
    ShortSubproducts,
    /// Random prefixes for closures and commutators (Seress, 2.4), and short subproducts to reduce.
    Prefixes,
}

/// A black box, with a bound on the length of its chains of subgroups.
pub struct Closures<'a, B> {
    pub group: &'a B,
    pub length: usize,
    pub sampling: Sampling,
}

type Elements<B> = Buf<<B as BlackBox>::Element>;

/// A list of generators, with the means to draw elements that avoid the proper subgroups of its group.
enum Source<'a, B: BlackBox> {
    Subproducts(&'a B, Elements<B>),
    Prefixes(Prefixes<'a, B>),
}

impl<B: BlackBox> Source<'_, B> {
    fn draw(&self, run: &mut Run) -> Result<B::Element> {
        match self {
            Source::Subproducts(group, list) => subproduct(*group, list, run),
            Source::Prefixes(prefixes) => prefixes.draw(run),
        }
    }

    fn push(&mut self, element: B::Element, run: &mut Run) -> Result<()> {
        match self {
            Source::Subproducts(_, list) => list.push(element),
            Source::Prefixes(prefixes) => prefixes.push(element, run)?,
        }
        Ok(())
    }

    fn into_list(self) -> Elements<B> {
        match self {
            Source::Subproducts(_, list) => list,
            Source::Prefixes(prefixes) => prefixes.into_list(),
        }
    }
}

impl<'a, B: BlackBox> Closures<'a, B> {
    /// Adds `count` elements to the list, less those that are the identity.
    fn grow(
        &self,
        mut list: Source<B>,
        count: usize,
        run: &mut Run,
        mut draw: impl FnMut(&Source<B>, &mut Run) -> Result<B::Element>,
    ) -> Result<Elements<B>> {
        let identity = self.group.identity()?;
        for done in 0..count {
            run.report("black-box closure", done, count)?;
            let element = draw(&list, run)?;
            if !self.group.equal(&element, &identity)? {
                list.push(element, run)?;
            }
        }
        Ok(list.into_list())
    }

    fn plain(&self, list: Elements<B>) -> Source<'a, B> {
        Source::Subproducts(self.group, list)
    }

    /// So many random subproducts, less those that are the identity.
    pub fn subproducts(&self, generators: &[B::Element], count: usize, run: &mut Run) -> Result<Elements<B>> {
        self.grow(self.plain(Buf::new()), count, run, |_, run| subproduct(self.group, generators, run))
    }

    /// Sources for two lists, and the number of pairs from them in which both escape as often as a chain is
    /// long, except with probability `error` [Seress, Lemmas 2.3.8, 2.3.11, 2.4.4 and 2.4.7]. If the first list
    /// `grows`, it has room for as many elements.
    fn paired(
        &self,
        first: Elements<B>,
        second: &[B::Element],
        grows: bool,
        error: f64,
        run: &mut Run,
    ) -> Result<([Source<'a, B>; 2], usize)> {
        let second = copies(second, run)?;
        if self.sampling != Sampling::Prefixes {
            return Ok(([self.plain(first), self.plain(second)], trials(self.length, 0.25, error)));
        }
        let count = trials(self.length, prefixes::CHANCE * prefixes::CHANCE, error / 3.0);
        let first = Prefixes::new(self.group, first, if grows { count } else { 0 }, error / 3.0, run)?;
        let second = Prefixes::new(self.group, second, 0, error / 3.0, run)?;
        Ok(([first, second].map(Source::Prefixes), count))
    }

    /// Few generators of the same group [Seress, Lemma 2.3.4 and Theorem 2.3.6].
    pub fn reduce(&self, generators: &[B::Element], error: f64, run: &mut Run) -> Result<Elements<B>> {
        let is_short = self.sampling != Sampling::Subproducts;
        let count = if is_short { Round::total(self.length, error) } else { trials(self.length, 0.5, error) };
        if generators.len() <= count {
            return copies(generators, run);
        }
        if !is_short {
            return self.subproducts(generators, count, run);
        }
        Round::all(self.length, error).try_fold(Buf::new(), |list, round| {
            self.grow(self.plain(list), round.count, run, |_, run| {
                short_subproduct(self.group, generators, round, run)
            })
        })
    }

    /// The closure of `seeds` under conjugation by `acting` [Seress, Theorems 2.3.9 and 2.4.5].
    pub fn normal_closure(
        &self,
        acting: &[B::Element],
        seeds: &[B::Element],
        error: f64,
        run: &mut Run,
    ) -> Result<Elements<B>> {
        let group = self.group;
        let seeds = self.reduce(seeds, error / 3.0, run)?;
        if seeds.is_empty() {
            return Ok(seeds);
        }
        let ([found, acting], count) = self.paired(seeds, acting, true, error / 3.0, run)?;
        let closure = self.grow(found, count, run, |found, run| {
            let (u, g) = (found.draw(run)?, acting.draw(run)?);
            group.multiply_onto(group.multiply_onto(group.invert(&g)?, &u)?, &g)
        })?;
        self.reduce(&closure, error / 3.0, run)
    }

    /// The commutator of the groups that `left` and `right` generate [Seress, Theorems 2.3.12 and 2.4.8].
    pub fn commutator(
        &self,
        left: &[B::Element],
        right: &[B::Element],
        error: f64,
        run: &mut Run,
    ) -> Result<Elements<B>> {
        let group = self.group;
        let (sources, count) = self.paired(copies(left, run)?, right, false, error / 2.0, run)?;
        let seeds = self.grow(self.plain(Buf::new()), count, run, |_, run| {
            let (u, v) = (sources[0].draw(run)?, sources[1].draw(run)?);
            group.multiply_onto(group.multiply_onto(group.invert(&group.multiply(&v, &u)?)?, &u)?, &v)
        })?;
        drop(sources);
        let both = copies(left.iter().chain(right), run)?;
        self.normal_closure(&both, &seeds, error / 2.0, run)
    }

    /// Whether the generators commute. In a group that is not abelian, two random subproducts fail
    /// to commute with probability at least 1/4 [Seress, Lemma 2.3.14]. Where testing every pair
    /// of generators is cheaper, as it is for an error of 0, that is done.
    pub fn commute(&self, generators: &[B::Element], error: f64, run: &mut Run) -> Result<bool> {
        let group = self.group;
        let commute =
            |a: &B::Element, b: &B::Element| group.equal(&group.multiply(a, b)?, &group.multiply(b, a)?);
        let rounds = error.log(0.75).ceil() as usize;
        if rounds < generators.len() {
            for _ in 0..rounds {
                if !commute(&subproduct(group, generators, run)?, &subproduct(group, generators, run)?)? {
                    return Ok(false);
                }
            }
            return Ok(true);
        }
        for (i, a) in generators.iter().enumerate() {
            for b in &generators[..i] {
                run.poll()?;
                if !commute(a, b)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
