//! A presentation on strong generators, level by level, by coset enumeration [Seress, 8.1.2].
//!
//! Let `H` be presented, and let `G = <H, new labels>` have a basic orbit of `n` points. If the
//! relators fill a coset table of `H` with `n` rows, then `H` is the stabiliser in `G`, and they
//! present `G`. Leon lets the table grow to `1.2 n` rows. Here it has just the rows of a Schreier
//! tree, so cosets never coincide; where the deductions stop, a Schreier generator is sifted, and
//! gives a new relator or a witness.

use super::Presentation;
use super::cosets::{CosetTable, Rotations, columns};
use super::trees::Trees;
use super::word::{self, Word, column};
use crate::context::Run;
use crate::error::Result;
use crate::memory::Buf;
use crate::perm::Perm;

/// A presentation of the deepest levels of a stabiliser chain.
pub struct Leon {
    pub trees: Trees,
    pub presentation: Presentation,
    rotations: Rotations,
    /// Whether the base is known to be one, so that relators need not be multiplied out.
    trusted: bool,
}

/// The orbit of a level as cosets, numbered along a spanning tree.
struct Cosets {
    points: Buf<u32>,
    /// The coset of each point of the orbit.
    number: Buf<u32>,
    /// For each coset but the first, its parent and the letter from that.
    edges: Buf<(u32, i32)>,
}

impl Cosets {
    /// Each orbit of the `old` labels is spanned by them alone, so that their relators bite.
    fn new(trees: &Trees, level: usize, old: usize, run: &mut Run) -> Result<Cosets> {
        let root = trees.levels[level].point();
        let mut cosets = Cosets {
            points: Buf::filled(1, root),
            number: Buf::filled(trees.degree, u32::MAX),
            edges: Buf::new(),
        };
        cosets.number[root as usize] = 0;
        let (mut closed, mut crossed) = (1, 0);
        while crossed < cosets.points.len() {
            for new in 2 * old..2 * trees.labels.len() {
                cosets.reach(trees, crossed, word::letter(new));
                while closed < cosets.points.len() {
                    run.poll_at(closed)?;
                    (0..2 * old).for_each(|old| cosets.reach(trees, closed, word::letter(old)));
                    closed += 1;
                }
            }
            crossed += 1;
        }
        Ok(cosets)
    }

    fn reach(&mut self, trees: &Trees, from: usize, letter: i32) {
        let point = trees.perm(letter).image(self.points[from]);
        if self.number[point as usize] == u32::MAX {
            self.number[point as usize] = self.points.len() as u32;
            self.points.push(point);
            self.edges.push((from as u32, letter));
        }
    }

    /// The word that takes a coset to the first.
    fn path(&self, mut coset: u32) -> impl Iterator<Item = i32> + '_ {
        std::iter::from_fn(move || {
            let (parent, letter) = self.edges[(coset as usize).checked_sub(1)?];
            coset = parent;
            Some(-letter)
        })
    }

    fn schreier_generator(&self, trees: &Trees, coset: u32, letter: i32) -> Word {
        let image = self.number[trees.perm(letter).image(self.points[coset as usize]) as usize];
        let back: Word = self.path(coset).collect();
        word::inverse(&back).chain([letter]).chain(self.path(image)).collect()
    }
}

impl Leon {
    pub fn new(degree: usize, base: &[u32], trusted: bool) -> Leon {
        Leon {
            trees: Trees::new(degree, base),
            presentation: Presentation::free(0),
            rotations: Rotations::new(0),
            trusted,
        }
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
        self.rotations.widen(self.trees.labels.len());
        self.enumerate(level, old, run)
    }

    fn enumerate(&mut self, level: usize, old: usize, run: &mut Run) -> Result<Option<Perm>> {
        let (labels, cosets) = (self.trees.labels.len(), Cosets::new(&self.trees, level, old, run)?);
        let mut table = CosetTable::new(labels, cosets.points.len());
        (0..old as u32).for_each(|label| table.join(0, 2 * label, 0));
        (1..)
            .zip(&cosets.edges)
            .for_each(|(coset, &(parent, letter))| table.join(parent, column(letter) as u32, coset));
        table.deduce(&self.rotations, run)?;
        for label in old..labels {
            let definition = &self.trees.labels[label].definition;
            if !definition.is_empty() {
                let relator: Word = definition.iter().copied().chain([-(label as i32) - 1]).collect();
                self.impose(&relator, &mut table, run)?;
            }
        }
        for gaps in [0..2 * old as u32, 2 * old as u32..2 * labels as u32] {
            for coset in 0..cosets.points.len() as u32 {
                run.poll_at(coset as usize)?;
                for gap in gaps.clone() {
                    if table.get(coset, gap).is_some() {
                        continue;
                    }
                    run.report("coset enumeration", coset as usize, cosets.points.len())?;
                    let mut relator =
                        cosets.schreier_generator(&self.trees, coset, word::letter(gap as usize));
                    self.trees.strip_word(level + 1, &mut relator);
                    if !self.trusted {
                        let residue = self.trees.evaluate(relator.iter().copied(), run)?;
                        if !residue.is_identity() {
                            return Ok(Some(residue));
                        }
                    }
                    table.trace(0, &columns(&relator), false, run)?;
                    self.impose(word::cyclic_core(&relator), &mut table, run)?;
                }
            }
        }
        assert!(table.is_full() && table.live() == cosets.points.len(), "the relators hold on the orbit");
        Ok(None)
    }

    /// Records a relator, and draws its consequences at every coset.
    fn impose(&mut self, relator: &[i32], table: &mut CosetTable, run: &mut Run) -> Result<()> {
        self.presentation.push(relator);
        let relator = columns(relator);
        self.rotations.add(&relator);
        for coset in 0..table.rows() as u32 {
            table.trace(coset, &relator, false, run)?;
        }
        table.deduce(&self.rotations, run)
    }
}
