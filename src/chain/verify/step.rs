//! One step of Verify: from `K` to `<K, z>`, by the three conditions of [Seress, Lemma 8.2.2].

use super::Verifier;
use super::block_action::{BlockAction, BlockOrbits};
use crate::chain::{Chain, Level, Sifter};
use crate::context::Run;
use crate::domain::{Label, NONE, Subdomain, Tree, UnionFind};
use crate::error::Result;
use crate::memory::Buf;
use crate::perm::{Perm, PermRef};
use std::sync::Arc;

pub struct Step<'a> {
    pub verifier: &'a Verifier<'a>,
    /// The level under test, with the later ones.
    pub group: &'a Chain,
    /// `K`, with a complete chain whose later levels are those of `group`.
    pub subgroup: &'a Chain,
    /// `z`, which maps `point` to the base point.
    pub element: Perm,
    pub point: u32,
}

pub enum Outcome {
    /// The complete chain of `<K, z>`, with the same later levels.
    Climbed(Chain),
    /// The whole level is known to be complete, or not to be.
    Settled(bool),
}

const REFUSED: Result<Outcome> = Ok(Outcome::Settled(false));

impl Step<'_> {
    /// `orbits` are those of `K`, and become those of `<K, z>`.
    pub fn take(&self, orbits: &mut UnionFind, run: &mut Run) -> Result<Outcome> {
        let z = Label::new(self.element.clone());
        let (block, root) = (self.subgroup.levels[0].orbit(), orbits.find(self.point));
        let is_fixed = orbits.size(root) == block.len()
            && block.iter().all(|&x| orbits.find(z.inverse.image(x)) == root);
        let outcome = if is_fixed { self.normalizing(&z, run)? } else { self.general(&z, orbits, run)? };
        if matches!(&outcome, Outcome::Climbed(larger) if larger.levels[0].len() < self.group.levels[0].len())
        {
            orbits.join(&z.perm, run)?;
        }
        Ok(outcome)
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

    /// In a complete chain, an element that maps a block fixed by `K` to its own normalises `K`.
    fn normalizing(&self, z: &Label, run: &mut Run) -> Result<Outcome> {
        if !self.conjugates_into(self.subgroup.generators(), z, run)? {
            return REFUSED;
        }
        let mut larger = self.subgroup.clone();
        larger.extend_normalizing(&z.perm, run)?;
        if larger.tail(1).order() == self.subgroup.tail(1).order() {
            Ok(Outcome::Climbed(larger))
        } else {
            REFUSED
        }
    }

    fn general(&self, z: &Arc<Label>, orbits: &mut UnionFind, run: &mut Run) -> Result<Outcome> {
        let (degree, k) = (self.group.degree, self.subgroup);
        let generators: Buf<Perm> = k.generators().iter().chain([&z.perm]).cloned().collect();
        let Some(action) = BlockAction::new(degree, k.levels[0].orbit(), &generators, run)? else {
            return REFUSED;
        };
        let gamma = action.block_of(self.point);
        let of_gamma = self.block_stabilizer(&action, gamma, orbits, run)?;
        let classes = action.orbits(&views(&of_gamma), &[], |_| usize::MAX, run)?;

        let probe = match self.verifier.known_base {
            Some(base) => Some(base.into()),
            None => self.probe(z, orbits, classes.len(), run)?,
        };
        let sifter = self.sifter(probe.as_deref());
        let letters = 4 * self.group.levels[0].word_length();
        if let Some(shortcut) = self.verifier.shortcut
            && let Some(complete) =
                shortcut(self.group, classes.len().saturating_mul(sifter.cost(letters)), run)?
        {
            return Ok(Outcome::Settled(complete));
        }
        // Condition (c), which is also (a) for the orbit of gamma.
        if !self.conjugates_into(&of_gamma, z, run)? {
            return REFUSED;
        }

        let larger = self.with_element(z, generators, action.len() * k.levels[0].len(), run)?;
        let cosets = Cosets::new(k, &action, gamma, z, &larger.levels[0], orbits, run)?;
        // Condition (a), for the other orbits.
        let order = k.order().to_u64();
        for orbit in (2..cosets.orbits.len()).map(|index| cosets.orbits.orbit(index)) {
            if order == Some(orbit.len() as u64) {
                continue;
            }
            // On a short orbit, all the Schreier generators cost less than a stabiliser.
            let is_short = orbit.len() * k.generators().len() * sifter.cost(letters) < 100 * degree;
            let stabilizer =
                if is_short { Buf::new() } else { self.block_stabilizer(&action, orbit[0], orbits, run)? };
            let (blocks, elements) =
                if is_short { (orbit, k.generators()) } else { (&orbit[..1], &stabilizer[..]) };
            let spell = |i: usize, word: &mut _| {
                cosets.spell(blocks[i % blocks.len()], &elements[i / blocks.len()], word)
            };
            if sifter.first_failure(blocks.len() * elements.len(), letters, spell, run)?.is_some() {
                return REFUSED;
            }
        }
        // Condition (b).
        let spell = |i: usize, word: &mut _| cosets.spell(classes.root(i), &z.perm, word);
        if sifter.first_failure(classes.len(), letters, spell, run)?.is_some() {
            return REFUSED;
        }
        drop(cosets);
        Ok(Outcome::Climbed(larger))
    }

    /// Generators of the stabiliser in `K` of a block: those of one of its points, and elements
    /// that take that point to the others that it can reach.
    fn block_stabilizer(
        &self,
        action: &BlockAction,
        index: u32,
        orbits: &mut UnionFind,
        run: &mut Run,
    ) -> Result<Buf<Perm>> {
        let (k, block) = (self.subgroup, action.block(index));
        if k.generators().iter().all(|generator| action.image(index, generator.view()) == index) {
            return Ok(k.generators().into());
        }
        let root = orbits.find(block[0]);
        let reachable: Buf<u32> = block.iter().copied().filter(|&x| orbits.find(x) == root).collect();
        if reachable.len() == 1 && k.order().to_u64() == Some(orbits.size(root) as u64) {
            return Ok(Buf::new());
        }
        let mut generators = k.stabilizer_generators(block[0], self.few_points(orbits).as_ref(), run)?;
        if reachable.len() == 1 {
            return Ok(generators);
        }
        let tree = Tree::of(k.degree, block[0], k.generators(), run)?;
        let mut reached = Buf::filled(1, block[0]);
        while reached.len() < reachable.len() {
            let point = reachable[run.below(reachable.len())];
            if !reached.contains(&point) {
                generators.push(tree.to_root(tree.position(point).expect("it is reachable"), run)?);
                reached = crate::domain::orbit(k.degree, &generators, block[0], run)?;
            }
        }
        Ok(generators)
    }

    /// The shortest orbits of `K`, as long as they are a small part of a large domain.
    fn few_points(&self, orbits: &mut UnionFind) -> Option<Subdomain> {
        let degree = self.group.degree;
        if !(2048..1 << 20).contains(&degree) {
            return None;
        }
        let sizes: Buf<u32> = (0..degree as u32).map(|x| orbits.size(x) as u32).collect();
        // By length: the points in orbits of it.
        let mut counts = Buf::filled(degree / 4 + 1, 0);
        sizes
            .iter()
            .filter(|&&size| size as usize <= degree / 4)
            .for_each(|&size| counts[size as usize] += 1);
        let mut total = 0;
        let longest = (2..counts.len()).take_while(|&length| {
            total += counts[length];
            total <= degree / 4
        });
        let lengths = 2..=longest.last()? as u32;
        let points: Buf<u32> = (0..degree as u32).filter(|&x| lengths.contains(&sizes[x as usize])).collect();
        (!points.is_empty()).then(|| Subdomain::new(degree, &points))
    }

    /// Points on which (a) and (b) need to hold, if they are few and the checks are many.
    ///
    /// Let `X` be a union of `K`-orbits that holds a base `B` of `K`, its image under `z`, and a
    /// point of each orbit of `<K, z>`, and let `P` fix `X` pointwise in that group. The checks on
    /// `X` show that the block's stabiliser is `KP`. So `P` is all that fixes `B`; as it also fixes
    /// `B^z`, it is normalised by `z`. Being normal, it fixes every orbit pointwise, and is trivial.
    fn probe(
        &self,
        z: &Label,
        orbits: &mut UnionFind,
        checks: usize,
        run: &mut Run,
    ) -> Result<Option<Buf<u32>>> {
        let degree = self.group.degree;
        if checks < 32 {
            return Ok(None);
        }
        let mut larger = orbits.clone();
        larger.join(&z.perm, run)?;
        let (mut chosen, mut met) = (Buf::filled(degree, false), Buf::filled(degree, false));
        for x in self.subgroup.base().iter().flat_map(|&x| [x, z.perm.image(x)]) {
            (chosen[orbits.find(x) as usize], met[larger.find(x) as usize]) = (true, true);
        }
        for x in 0..degree as u32 {
            run.poll_at(x as usize)?;
            if larger.size(x) > 1 && !std::mem::replace(&mut met[larger.find(x) as usize], true) {
                chosen[orbits.find(x) as usize] = true;
            }
        }
        Ok(Some((0..degree as u32).filter(|&x| chosen[orbits.find(x) as usize]).collect()))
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

/// For each block a word that maps block 0 to it: first to the root of its `K`-orbit, and from
/// there by an element of `K`. Orbit 0 is block 0, and orbit 1 has the root gamma.
struct Cosets<'a> {
    action: &'a BlockAction,
    orbits: BlockOrbits,
    /// Elements of `K`, each beside its inverse.
    letters: Buf<PermRef<'a>>,
    z: &'a Label,
    level: &'a Level,
}

impl<'a> Cosets<'a> {
    fn new(
        k: &'a Chain,
        action: &'a BlockAction,
        gamma: u32,
        z: &'a Label,
        level: &'a Level,
        on_points: &mut UnionFind,
        run: &mut Run,
    ) -> Result<Self> {
        // Every element of `K` is a short word in the labels of its chain, so this forest is shallow.
        let labels = k.levels.iter().flat_map(|level| level.labels());
        let letters: Buf<PermRef> =
            labels.flat_map(|label| [label.perm.view(), label.inverse.view()]).collect();
        let length = |root: u32| {
            let (block, orbit) = (action.block(root), on_points.find(action.block(root)[0]));
            on_points.size(orbit) / block.iter().filter(|&&x| on_points.find(x) == orbit).count()
        };
        Ok(Cosets { action, orbits: action.orbits(&letters, &[0, gamma], length, run)?, letters, z, level })
    }

    /// The edges from a block up to the root of its orbit.
    fn edges_above(&self, mut block: u32) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let edge = Some(self.orbits.edges[block as usize]).filter(|&edge| edge != NONE)? as usize;
            block = self.action.image(block, self.letters[edge ^ 1]);
            Some(edge)
        })
    }

    /// Appends the word of `block`, then `middle`, then the inverse word of the block reached.
    fn spell(&self, block: u32, middle: &'a Perm, word: &mut Buf<PermRef<'a>>) {
        let target = self.action.image(block, middle.view());
        let [from, to] = [block, target].map(|block| self.orbits.orbit_of[block as usize] as usize);
        let position = |orbit| {
            self.level.position(self.action.block(self.orbits.root(orbit))[0]).expect("it is in the orbit")
        };
        match from {
            0 => {}
            1 => word.push(self.z.inverse.view()),
            _ => self.level.push_word_from_root(position(from), word),
        }
        let start = word.len();
        word.extend(self.edges_above(block).map(|edge| self.letters[edge]));
        word[start..].reverse();
        word.push(middle.view());
        word.extend(self.edges_above(target).map(|edge| self.letters[edge ^ 1]));
        match to {
            0 => {}
            1 => word.push(self.z.perm.view()),
            _ => word.extend(self.level.word_to_root(position(to))),
        }
    }
}
