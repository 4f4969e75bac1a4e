//! One step of Verify: from `K` to `<K, z>`, by the three conditions of [Seress, Lemma 8.2.2].

use super::Verifier;
use super::block_action::{BlockAction, BlockOrbits};
use super::cosets::{Cosets, Forest, product};
use super::probe::{faithful_points, probe_points};
use super::triangles::Deductions;
use crate::chain::generators::LARGE_DEGREE;
use crate::chain::{Chain, Sifter};
use crate::domain::{Label, Partition, Subdomain};
use crate::perm::{Perm, PermRef};
use crate::runtime::{Buf, Pace, Result, Run};
use std::sync::Arc;

/// Up to this degree a product takes a few vector instructions, and fewer points gain nothing. Verify
/// in the `methods`, `threads` and `las-vegas` benchmarks depends on the constants of this file.
const SHORT_DEGREE: usize = 512;
/// Fewer checks than this do not repay the search for probe points.
const FEW_CHECKS: usize = 6;
/// A check is about as long as this many transversal words: two for each of its cosets.
const WORDS_PER_CHECK: usize = 4;
/// About the nanoseconds for each point that the generators of a stabiliser cost. Without this choice,
/// Verify is quadratic on the dihedral groups of the `degree` benchmark.
const STABILIZER_COST: usize = 100;
/// At a large degree, at most this many generators are conjugated to give a stabiliser. If there are
/// more, a search for fewer repays itself in the checks.
const FEW_CONJUGATES: usize = 4;

/// The climb from a proven subgroup `K` to `<K, z>`.
pub struct Climb<'a> {
    pub verifier: &'a Verifier<'a>,
    /// The level under test, with the later ones.
    pub group: &'a Chain,
    /// `K`, with a complete chain whose later levels are those of `group`.
    pub subgroup: &'a Chain,
    /// The orbits of `K`.
    pub orbits: &'a Partition,
    /// `z`, which maps `point` to the base point.
    pub element: Perm,
    pub point: u32,
}

pub enum Outcome {
    /// The complete chain of `<K, z>`, with the same later levels, and its orbits.
    Climbed(Chain, Partition),
    /// The whole level is decided, and this says whether it is complete.
    Settled(bool),
}

const REFUSED: Result<Outcome> = Ok(Outcome::Settled(false));

impl Climb<'_> {
    /// Proves that `<K, z>` has no larger stabiliser than `K`, or finds that it has.
    pub fn attempt(&self, run: &mut Run) -> Result<Outcome> {
        let z = Label::new(self.element.clone());
        let (block, cell) = (self.subgroup.levels[0].orbit(), self.orbits.cell_of(self.point));
        let is_fixed = self.orbits.cell(cell).len() == block.len()
            && block.iter().paced().all(|&x| self.orbits.cell_of(z.inverse.image(x)) == cell);
        let joined = self.orbits.joined(&z.perm, run)?;
        if is_fixed { self.normalizing(&z, joined, run) } else { self.general(&z, joined, run) }
    }

    fn sifter<'p>(&'p self, probe: Option<&[u32]>) -> Sifter<'p> {
        Sifter::new(self.group.degree, &self.subgroup.levels, probe)
    }

    /// Whether `z^-1 g z` is in `K` for each of the elements.
    fn conjugates_into(&self, elements: &[Perm], z: &Label, run: &mut Run) -> Result<bool> {
        let spell =
            |i: usize, word: &mut Buf<_>| word.extend([z.inverse.view(), elements[i].view(), z.perm.view()]);
        Ok(self.sifter(self.verifier.known_base).first_failure(elements.len(), 3, spell, run)?.is_none())
    }

    /// The climb if `z` maps a block that `K` fixes to the block of the base point. If the chain is
    /// complete, `z` then normalises `K`.
    fn normalizing(&self, z: &Label, joined: Partition, run: &mut Run) -> Result<Outcome> {
        if !self.conjugates_into(self.subgroup.generators(), z, run)? {
            return REFUSED;
        }
        let mut larger = self.subgroup.clone();
        larger.extend_normalizing(&z.perm, run)?;
        if larger.tail(1).order() != self.subgroup.tail(1).order() {
            return REFUSED;
        }
        Ok(Outcome::Climbed(larger, joined))
    }

    fn general(&self, z: &Arc<Label>, joined: Partition, run: &mut Run) -> Result<Outcome> {
        let (degree, k, orbits) = (self.group.degree, self.subgroup, self.orbits);
        let generators: Buf<Perm> = k.generators().iter().chain([&z.perm]).cloned().collect();
        let Some(action) = BlockAction::new(k.levels[0].orbit(), &generators, &joined, run)? else {
            return REFUSED;
        };
        let gamma = action.block_of(self.point);
        let faithful = if degree > SHORT_DEGREE { faithful_points(k, z, orbits, run)? } else { None };
        let mut forest = None;
        let of_gamma = match self.evident_stabilizer(&action, gamma, run)? {
            Some(generators) => generators,
            None => {
                let forest = forest.insert(Forest::new(k, &action, gamma, orbits, run)?);
                forest
                    .stabilizer(1, faithful.as_ref(), run)?
                    .iter()
                    .map(|word| product(degree, word))
                    .collect()
            }
        };
        let classes = action.orbits(&views(&of_gamma), &[], None, run)?;

        let probe = match (self.verifier.known_base, &faithful) {
            (Some(base), _) => Some(base.into()),
            (None, Some(faithful)) if classes.len() >= FEW_CHECKS => {
                Some(probe_points(faithful, orbits, &joined))
            }
            _ => None,
        };
        let sifter = self.sifter(probe.as_deref());
        let letters = WORDS_PER_CHECK * self.group.levels[0].word_length();
        if let Some(shortcut) = self.verifier.shortcut
            && let Some(complete) =
                shortcut(self.group, classes.len().saturating_mul(sifter.cost(letters)), run)?
        {
            return Ok(Outcome::Settled(complete));
        }
        // Condition (c), which is also (a) for the orbit of gamma. The argument in `probe`
        // needs it exact, so it is checked on all points or on the base of an overgroup.
        if !self.conjugates_into(&of_gamma, z, run)? {
            return REFUSED;
        }

        let larger = self.with_element(z, generators, action.len() * k.levels[0].len(), run)?;
        let forest = forest.map_or_else(|| Forest::new(k, &action, gamma, orbits, run), Ok)?;
        let cosets = Cosets { forest: &forest, z, level: &larger.levels[0] };
        // Condition (a), for the other orbits.
        let (order, of_k) = (k.order().to_u64(), k.generators());
        let stabilizer_cost = STABILIZER_COST * faithful.as_ref().map_or(degree, Subdomain::len);
        for index in (2..forest.orbits.len()).paced() {
            let orbit = forest.orbits.orbit(index);
            let failure = if order == Some(orbit.len() as u64) {
                None
            } else if (orbit.len() * of_k.len()).saturating_mul(sifter.cost(letters)) < stabilizer_cost {
                // On a short orbit, all the Schreier generators cost less than a stabiliser.
                let spell = |i: usize, word: &mut _| {
                    cosets.spell(orbit[i % orbit.len()], &[of_k[i / orbit.len()].view()], word)
                };
                sifter.first_failure(orbit.len() * of_k.len(), letters, spell, run)?
            } else {
                let words = forest.stabilizer(index, faithful.as_ref(), run)?;
                let spell = |i: usize, word: &mut _| cosets.spell(orbit[0], &words[i], word);
                sifter.first_failure(words.len(), letters, spell, run)?
            };
            if failure.is_some() {
                return REFUSED;
            }
        }
        if !self.maps_cosets(&cosets, Deductions::new(&action, &classes), &classes, &sifter, letters, run)? {
            return REFUSED;
        }
        Ok(Outcome::Climbed(larger, joined))
    }

    /// Condition (b), whose words have about so many letters.
    fn maps_cosets<'c>(
        &self,
        cosets: &Cosets<'c>,
        mut deductions: Deductions<'c>,
        classes: &BlockOrbits,
        sifter: &Sifter,
        letters: usize,
        run: &mut Run,
    ) -> Result<bool> {
        let spell =
            |class: usize, word: &mut _| cosets.spell(classes.root(class), &[cosets.z.perm.view()], word);
        let on_all_points = self.sifter(None).cost(letters);
        if classes.len().saturating_mul(sifter.cost(letters))
            > run.tuning.least_checks_to_deduce.saturating_mul(on_all_points)
        {
            let (few, exact) = (deductions.candidates(cosets), self.sifter(self.verifier.known_base));
            if exact.first_failure(few.len(), letters, |i, word| spell(few[i], word), run)?.is_some() {
                return Ok(false);
            }
            few.iter().for_each(|&class| deductions.add_triangle(class, cosets));
        }
        // The checks come in ever larger batches, with deductions between them.
        let (mut first, mut most) = (0, if deductions.has_triangles() { 2 } else { usize::MAX });
        loop {
            let batch = deductions.open(first, most, run)?;
            let Some(&last) = batch.last() else { return Ok(true) };
            if sifter
                .first_failure(batch.len(), letters, |i, word| spell(batch[i] as usize, word), run)?
                .is_some()
            {
                return Ok(false);
            }
            batch.iter().paced().for_each(|&class| deductions.settle(class));
            (first, most) = (last as usize + 1, most.saturating_mul(2));
        }
    }

    /// Generators of the stabiliser in `K` of a block, if they can be read from its chain.
    fn evident_stabilizer(
        &self,
        action: &BlockAction,
        index: u32,
        run: &mut Run,
    ) -> Result<Option<Buf<Perm>>> {
        let (k, length) = (self.subgroup, action.orbit_length(index, self.orbits));
        if length == 1 {
            return Ok(Some(k.generators().into()));
        } else if k.order().to_u64() == Some(length as u64) {
            return Ok(Some(Buf::new()));
        }
        // In the first basic orbit, the stabiliser is conjugate to the later levels.
        let first = k.levels.iter().position(|level| level.len() > 1).expect("it moves a block");
        let (&[point], later) = (action.block(index), k.tail(first + 1)) else { return Ok(None) };
        match k.levels[first].position(point) {
            Some(position) if k.degree < LARGE_DEGREE || later.generators().len() <= FEW_CONJUGATES => {
                let from_root = k.levels[first].transversal(position, run)?;
                let to_root = from_root.inverse();
                Ok(Some(later.generators().iter().map(|g| &(&to_root * g) * &from_root).collect()))
            }
            _ => Ok(None),
        }
    }

    /// The chain of `K` with `z` added to its first level, whose orbit gets this length.
    fn with_element(
        &self,
        z: &Arc<Label>,
        generators: Buf<Perm>,
        length: usize,
        run: &mut Run,
    ) -> Result<Chain> {
        let mut larger = self.subgroup.clone();

        // A random element of `K` makes the tree bushier than its generators would.
        let random = Some(self.subgroup.random_element(run)?).filter(|element| !element.is_identity());
        let level = larger.level_mut(0);
        level.grow([z.clone()].into_iter().chain(random.map(Label::new)), run)?;
        for generator in generators.iter().cycle() {
            if level.len() == length {
                break;
            } else if !level.is_closed_under(generator, run)? {
                level.grow([Label::new(generator.clone())], run)?;
            }
        }
        level.adopt(z.clone());
        larger.set_generators(generators);
        Ok(larger)
    }
}

fn views(perms: &[Perm]) -> Buf<PermRef<'_>> {
    perms.iter().map(Perm::view).collect()
}
