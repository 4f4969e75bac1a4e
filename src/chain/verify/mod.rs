//! Sims's Verify routine [Seress, 8.2]: a proof that a chain is complete, one level at a time.
//!
//! Let `H` be the group of the later levels, already proven. The routine climbs from `H` to the
//! group of the level through subgroups `K`, one generator at a time. Each `K` is the stabiliser
//! of a block, the orbit of the base point under it, and each step proves that the stabiliser of
//! the base point has not grown.

mod block_action;
mod climb;
mod cosets;
mod probe;
mod small_stabilizer;
mod triangles;

use super::schreier_sims::spell_schreier_generator;
use super::{Chain, Level, Sifter};
use crate::blackbox::Mixer;
use crate::domain::{Partition, UnionFind, orbits, stabilizer_is_trivial};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, fail};
use climb::{Climb, Outcome};
use small_stabilizer::is_whole_stabilizer;
use std::sync::Arc;

/// A level with at most this many Schreier generators is proven by sifting them all. It estimates the
/// cost of a climb, in sifts. `verify` in the `methods` benchmark depends on this and the next two
/// constants.
const FEW_SCHREIER_GENERATORS: usize = 24;
/// About how often the proof of a level sifts through the later ones. It is an estimate.
const SIFTS_PER_LEVEL: usize = 30;
/// A stabiliser with more generators than this gets fewer before a climb, which checks each of them.
const MOST_GENERATORS: usize = 12;
/// The test for a regular action is made only if it costs at most this many passes over the points,
/// which is about what the random chain has cost.
const REGULAR_PASSES: usize = 32;
/// Random elements that may sift through a chain that has failed its proof. Any value that bad luck
/// cannot reach would do.
const MOST_MISSES: usize = 10_000;
/// Random elements that must sift in a row before a mended chain is verified again. Each costs far less
/// than another proof, and any small value would do.
const PATIENCE: usize = 8;

/// Proves that a chain's order is at least the order of the group its strong generators generate,
/// where that is cheaper than the nanoseconds given; or declines with `None`.
pub type Shortcut<'a> = &'a dyn Fn(&Chain, usize, &mut Run) -> Result<Option<bool>>;

/// The settings of a verification.
#[derive(Clone, Copy, Default)]
pub struct Verifier<'a> {
    /// A base of a group that holds the strong generators.
    pub known_base: Option<&'a [u32]>,
    /// Asked before a step with many checks.
    pub shortcut: Option<Shortcut<'a>>,
}

/// The orbits of ever longer tails of a chain, which take in each generator once.
struct Orbits {
    sets: Option<UnionFind>,
    /// The first level whose generators are joined.
    joined: usize,
}

impl Orbits {
    fn of_tail(&mut self, chain: &Chain, index: usize, run: &mut Run) -> Result<Partition> {
        let sets = self.sets.get_or_insert_with(|| UnionFind::new(chain.degree));
        for generator in chain.levels[index..self.joined].iter().flat_map(|level| level.generators()) {
            sets.join(generator, run)?;
        }
        self.joined = index;
        sets.partition(run)
    }
}

impl Verifier<'_> {
    /// The last level at which a chain with closed orbits is incomplete, if there is one. The
    /// levels from `proven` on are known to be complete.
    pub fn last_flaw(&self, chain: &Chain, proven: usize, run: &mut Run) -> Result<Option<usize>> {
        let mut stabilizer = chain.tail(proven);
        let mut orbits = Orbits { sets: None, joined: chain.levels.len() };
        for index in (0..proven).rev() {
            run.report("verifying the chain", chain.levels.len() - 1 - index, chain.levels.len())?;
            if chain.levels[index].len() > 1 {
                stabilizer.expect_sifts(SIFTS_PER_LEVEL * (index + 1), run)?;
            }
            let levels = chain.levels[index..=index].iter().chain(&stabilizer.levels);
            let mut group = Chain::from_levels(chain.degree, levels.cloned().collect());
            match self.level(&group, stabilizer, &mut |run| orbits.of_tail(chain, index + 1, run), run)? {
                Some(generators) => group.set_generators(generators),
                None => return Ok(Some(index)),
            }
            stabilizer = group;
        }
        Ok(None)
    }

    /// Verifies a chain with closed orbits, and mends it until it is complete.
    pub fn complete(&self, chain: &mut Chain, run: &mut Run) -> Result<()> {
        let mut proven = chain.levels.len();
        while let Some(index) = self.last_flaw(chain, proven, run)? {
            let before = chain.levels.clone();
            chain.mend(index, run)?;
            let changed = |&i: &usize| before.get(i).is_none_or(|old| !Arc::ptr_eq(old, &chain.levels[i]));
            proven = (0..chain.levels.len()).rfind(changed).map_or(index, |i| i.max(index)) + 1;
        }
        Ok(())
    }

    /// Proves the first level of `group`, whose later levels are `stabilizer`. Gives generators of the
    /// group if those levels are the whole stabiliser of the base point, and else `None`.
    fn level(
        &self,
        group: &Chain,
        mut stabilizer: Chain,
        its_orbits: &mut dyn FnMut(&mut Run) -> Result<Partition>,
        run: &mut Run,
    ) -> Result<Option<Buf<Perm>>> {
        let (degree, level) = (group.degree, &*group.levels[0]);
        let sifter = Sifter::new(degree, &group.levels[1..], self.known_base);
        let all =
            |stabilizer: &Chain| stabilizer.generators().iter().chain(level.generators()).cloned().collect();
        let generators: Buf<&Perm> = stabilizer.generators().iter().chain(level.generators()).collect();
        let (count, letters) = (level.len() * generators.len(), 2 * level.word_length() + 1);
        let on_all_points = Sifter::new(degree, &group.levels[1..], None).cost(letters);
        if count.saturating_mul(sifter.cost(letters)) <= FEW_SCHREIER_GENERATORS.saturating_mul(on_all_points)
        {
            let spell = |i: usize, word: &mut _| {
                spell_schreier_generator(level, i % level.len(), generators[i / level.len()], word)
            };
            return Ok(sifter.first_failure(count, letters, spell, run)?.is_none().then(|| all(&stabilizer)));
        }
        if level.len() >= run.tuning.least_long_orbit
            && !stabilizer.is_trivial()
            && let Some(is_whole) = is_whole_stabilizer(level, &stabilizer, &generators, run)?
        {
            return Ok(is_whole.then(|| all(&stabilizer)));
        }
        drop(generators);
        if stabilizer.is_trivial() {
            let generators: Buf<Perm> = all(&stabilizer);
            if let Some(is_regular) = is_regular_if_quick(level, &generators, run)? {
                return Ok(is_regular.then_some(generators));
            }
        }
        if stabilizer.generators().len() > MOST_GENERATORS && self.known_base.is_none() {
            stabilizer = stabilizer.reduced(run)?;
        }
        let mut orbits = its_orbits(run)?;
        let mut climbed = stabilizer.clone();
        climbed.levels.insert(0, Arc::new(Level::new(degree, level.point())));
        while climbed.levels[0].len() < level.len() {
            // A short suborbit tends to lie in a small block, and has a large stabiliser.
            let is_new = |cell: &&[u32]| {
                level.position(cell[0]).is_some() && climbed.levels[0].position(cell[0]).is_none()
            };
            let cell = orbits.cells().paced().filter(is_new).min_by_key(|cell| cell.len());
            let point = cell.expect("a point is left")[0];
            let position = level.position(point).expect("it is in the orbit");
            let climb = Climb {
                verifier: self,
                group,
                subgroup: &climbed,
                orbits: &orbits,
                element: level.to_root(position, run)?,
                point,
            };
            match climb.attempt(run)? {
                Outcome::Climbed(larger, its_orbits) => (climbed, orbits) = (larger, its_orbits),
                Outcome::Settled(complete) => return Ok(complete.then(|| all(&stabilizer))),
            }
        }
        let own = level.own();
        let sifter = Sifter::new(degree, &climbed.levels, self.known_base);
        let missing = sifter.first_failure(own.len(), 1, |i, word| word.push(own[i].perm.view()), run)?;
        Ok(missing.is_none().then(|| {
            std::cmp::min_by_key(climbed.generators().into(), all(&stabilizer), |list: &Buf<Perm>| list.len())
        }))
    }
}

/// Whether the generators act regularly and faithfully on the level's orbit; or `None` if they have
/// too many orbits for the test of that to be quick.
pub fn is_regular_if_quick(level: &Level, generators: &[Perm], run: &mut Run) -> Result<Option<bool>> {
    let Some(degree) = generators.first().map(Perm::degree) else { return Ok(Some(level.len() == 1)) };
    let orbits = orbits(degree, generators, run)?;
    let moving = orbits.cells().filter(|cell| cell.len() > 1).count();
    if (moving + generators.len()).saturating_mul(level.len()) > REGULAR_PASSES * degree {
        return Ok(None);
    }
    let is_whole = orbits.cell(orbits.cell_of(level.point())).len() == level.len();
    Ok(Some(is_whole && stabilizer_is_trivial(&orbits, generators, level.point(), run)?))
}

impl Chain {
    /// Enlarges a chain that is known to be incomplete at this level.
    fn mend(&mut self, index: usize, run: &mut Run) -> Result<()> {
        let mut mixer = Mixer::new(self.degree, self.tail(index).strong_generators(), run)?;
        for _ in 0..MOST_MISSES {
            if self.absorb(mixer.next(run)?.clone(), run)? {
                return self.saturate(|run| mixer.next(run).cloned(), None, PATIENCE, run).map(|_| ());
            }
        }
        fail!(Internal, "a chain that failed its proof passes {MOST_MISSES} random elements");
    }
}
