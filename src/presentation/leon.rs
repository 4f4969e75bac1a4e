//! A presentation on strong generators, level by level, by coset enumeration [Seress, 8.1.2].
//!
//! Let `H` be presented, and let `G = <H, new labels>` have a basic orbit of `n` points. If the
//! relators fill a coset table of `H` with `n` rows, then `H` is the stabiliser in `G`, and they
//! present `G`. Leon lets the table grow to `1.2 n` rows. Here it has just the rows of a Schreier
//! tree, so cosets never coincide; where the deductions stop, a Schreier generator is sifted, and
//! gives a new relator or a witness.
//!
//! The columns of `H` need no tracing. Since `H` is presented, they are known on one of its orbits
//! as soon as the relators say that generators of the stabiliser in `H` of one coset there fix it.

use super::spanning::{Spanning, poll_rows};
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::perm::Perm;
use crate::presentation::Presentation;
use crate::presentation::cosets::{CosetTable, Rotations, columns};
use crate::presentation::trees::Trees;
use crate::presentation::word::{self, Word, column};
use crate::runtime::{Buf, Pace, Result, Run};
use std::ops::Range;

/// Of a level's relators, this many are traced at every coset, and ever fewer of the later ones: where
/// so many have not filled the table, the next will hardly repay a pass through it. `todd-coxeter` in
/// the `methods` benchmark depends on it.
const ALWAYS_TRACED: usize = 128;

/// Random elements that sift before a stabiliser is thought to need another generator. Any small value
/// would do.
const PATIENCE: usize = 6;

/// A presentation of the deepest levels of a stabiliser chain.
pub struct Leon {
    pub trees: Trees,
    pub presentation: Presentation,
    /// The order of the presented group.
    order: Natural,
    /// Whether the base is known to be one, so that relators need not be multiplied out.
    trusted: bool,
}

impl Leon {
    pub fn new(degree: usize, base: &[u32], trusted: bool) -> Leon {
        Leon {
            trees: Trees::new(degree, base),
            presentation: Presentation::free(0),
            order: Natural::one(),
            trusted,
        }
    }

    /// The presentation of a complete chain.
    pub fn of_chain(chain: &Chain, run: &mut Run) -> Result<Leon> {
        let mut leon = Leon::new(chain.degree(), &chain.base(), true);
        for (index, level) in chain.levels().iter().enumerate().rev() {
            leon.extend(index, level.generators(), run)?;
        }
        Ok(leon)
    }

    /// Extends the presentation of the later levels to this one, given generators that fix the
    /// points before it. Returns an element that fixes its base point too but lies outside the
    /// later levels, if there is one.
    pub fn extend<'a>(
        &mut self,
        level: usize,
        generators: impl IntoIterator<Item = &'a Perm>,
        run: &mut Run,
    ) -> Result<Option<Perm>> {
        let old = self.trees.labels.len();
        for generator in generators {
            let tree = &self.trees.levels[level];
            if !tree.contains(generator.image(tree.point())) {
                self.trees.add(generator.clone(), level, run)?;
            } else if !self.trusted {
                let mut residue = generator.clone();
                self.trees.strip(&mut residue, &mut Word::new(), run)?;
                if !residue.is_identity() {
                    return Ok(Some(residue));
                }
            }
        }
        self.presentation.widen(self.trees.labels.len());
        let cosets = Spanning::new(&self.trees, level, old, run)?;
        let witness = Enumeration::new(self, level, old, &cosets).fill(run)?;
        self.order *= cosets.len();
        Ok(witness)
    }
}

/// The coset table of one level.
struct Enumeration<'a> {
    leon: &'a mut Leon,
    level: usize,
    /// The number of labels of `H`, which come first.
    old: i32,
    cosets: &'a Spanning,
    table: CosetTable,
}

impl<'a> Enumeration<'a> {
    fn new(leon: &'a mut Leon, level: usize, old: usize, cosets: &'a Spanning) -> Self {
        let mut table = CosetTable::new(leon.trees.labels.len(), cosets.len() as usize);
        (0..old as u32).for_each(|label| table.join(0, 2 * label, 0));
        for (coset, &(parent, letter)) in (1..).zip(&cosets.edges).paced() {
            table.join(parent, column(letter) as u32, coset);
        }
        Enumeration { leon, level, old: old as i32, cosets, table }
    }

    /// Fills the table, or returns a witness.
    fn fill(&mut self, run: &mut Run) -> Result<Option<Perm>> {
        let (first, labels) = (self.leon.presentation.relator_count(), self.leon.trees.labels.len());
        for (letter, label) in (1..).zip(&self.leon.trees.labels).skip(self.old as usize) {
            if !label.definition.is_empty() {
                self.leon
                    .presentation
                    .push(&label.definition.iter().copied().chain([-letter]).collect::<Word>());
            }
        }
        for suborbit in &self.cosets.suborbits {
            if let Some(witness) = self.fill_suborbit(suborbit.clone(), run)? {
                return Ok(Some(witness));
            }
        }
        let (mut rotations, mut seen) = (Rotations::new(labels), first);
        for coset in 0..self.cosets.len() {
            poll_rows(coset, run)?;
            for letter in (self.old + 1..=labels as i32).flat_map(|letter| [letter, -letter]) {
                while seen < self.leon.presentation.relator_count() && !self.table.is_full() {
                    run.report("coset enumeration", coset as usize, self.cosets.len() as usize)?;
                    if (seen - first).is_multiple_of(1 + (seen - first) / ALWAYS_TRACED) {
                        self.trace_everywhere(seen, &mut rotations, run)?;
                    }
                    seen += 1;
                }
                if self.is_gap(coset, letter) {
                    if let Some(witness) = self.sift(coset, letter, run)? {
                        return Ok(Some(witness));
                    }
                    self.enter(coset, letter);
                }
            }
        }
        assert!(self.table.is_full() && self.table.live() == self.cosets.len() as usize, "the relators hold");
        Ok(None)
    }

    fn is_gap(&self, coset: u32, letter: i32) -> bool {
        self.table.get(coset, column(letter) as u32).is_none()
    }

    /// Enters an image that follows from the relators.
    fn enter(&mut self, coset: u32, letter: i32) {
        self.table.join(coset, column(letter) as u32, self.cosets.image(&self.leon.trees, coset, letter));
    }

    /// Makes a relator of the Schreier generator of an entry, or returns what is left of it.
    fn sift(&mut self, coset: u32, letter: i32, run: &mut Run) -> Result<Option<Perm>> {
        let Leon { trees, presentation, trusted, .. } = self.leon;
        let mut relator = self.cosets.schreier_generator(trees, coset, letter);
        trees.strip_word(self.level + 1, &mut relator);
        presentation.push(word::cyclic_core(&relator));
        run.poll()?;
        if *trusted {
            return Ok(None);
        }
        Ok(Some(trees.evaluate(relator, run)?).filter(|residue| !residue.is_identity()))
    }

    /// Fills the columns of `H` on one of its orbits. Their Schreier generators generate a
    /// conjugate of a stabiliser in `H`, whose order is known; only those that enlarge it need a
    /// relator.
    fn fill_suborbit(&mut self, suborbit: Range<u32>, run: &mut Run) -> Result<Option<Perm>> {
        let order = self.leon.order.checked_div(&Natural::new(suborbit.len() as u32)).expect("an orbit of H");
        let (mut stabilizer, mut generators) = (Chain::trivial(self.leon.trees.degree), Buf::new());
        let (mut whole, mut tried) = (order.is_one(), 0usize);
        for coset in suborbit {
            poll_rows(coset, run)?;
            for letter in (1..=self.old).rev() {
                if !self.is_gap(coset, letter) {
                    continue;
                }
                if !whole {
                    let trees = &self.leon.trees;
                    let element =
                        trees.evaluate(self.cosets.schreier_generator(trees, coset, letter), run)?;
                    if stabilizer.absorb(element.clone(), run)? {
                        if let Some(witness) = self.sift(coset, letter, run)? {
                            return Ok(Some(witness));
                        }
                        generators.push(element);
                    }
                    tried += 1;
                    whole = tried > 1
                        && tried.is_power_of_two()
                        && stabilizer.saturate_from(&generators, Some(&order), PATIENCE, run)?;
                }
                self.enter(coset, letter);
            }
        }
        Ok(None)
    }

    /// Draws the consequences of a relator at every coset, and from then on at every new entry.
    fn trace_everywhere(&mut self, index: usize, rotations: &mut Rotations, run: &mut Run) -> Result<()> {
        let relator = columns(self.leon.presentation.relator(index).expect("it was recorded"));
        rotations.add(&relator, 2 * self.old as u32);
        for coset in 0..self.cosets.len() {
            self.table.trace(coset, &relator, false, run)?;
        }
        self.table.deduce(rotations, run)
    }
}
