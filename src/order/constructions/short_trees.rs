//! The faster construction of Babai, Cooperman, Finkelstein and Seress [sections 4 to 6].
//!
//! A random Schreier generator stays a word, and is followed only on the base and on a few random points. That
//! is enough, since in a group with a base of `M` points an element moves one in `M` of the points of some
//! orbit, or none [Lemma 5.1]. Only a word that is found not to sift is multiplied out. A level whose orbit has grown
//! gets a short tree on random labels. `M` is a guess, which is doubled whenever the final test fails.
//!
//! The error bound rests on that test alone [Theorem 6.1]. Every orbit is closed under the labels of its own and the
//! later levels, and the generators sift. If the chain is incomplete, take the last level whose stabiliser is larger
//! than the group of the later labels. The later levels are complete, so the local expansion lemma applies, and a
//! pair of random Schreier generators exposes the level with probability at least `1 / (64 t)`, where `t` is the sum of
//! the depths from there on [Proposition 3.5; Seress, Lemmas 4.5.3 and 4.5.4]. The test follows them on all points.

use super::share;
use super::short_tree::{Letter, ShortTree};
use crate::chain::{Chain, Verifier};
use crate::domain::{Label, Partition, orbits};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, spend};

/// The first guess at the length of a base. The paper starts at 1, with which it tries no points at all.
const FIRST_GUESS: usize = 4;
/// A level counts as complete after this many pairs for each unit of the guess, or else the paper's `64 t`. A miss
/// costs a failed test, which ends early. The `short-trees` benchmark depends on it.
const PAIRS_PER_GUESS: usize = 2;
/// The pairs that the test tries at each level when a proof follows it anyway. Any small value would do.
const PAIRS_BEFORE_PROOF: usize = 4;

/// A chain of the group that the permutations generate, which is incomplete with probability at most `error`.
pub fn short_trees(degree: usize, generators: &[Perm], error: f64, run: &mut Run) -> Result<Chain> {
    let mut construction = Construction::new(degree, generators, run)?;
    construction.complete(generators, error, run)?;
    let base: Buf<u32> = construction.levels.iter().map(ShortTree::root).collect();
    let strong: Buf<Perm> = construction.labels(0).map(|label| label.perm.clone()).collect();
    drop(construction);
    let mut chain = Chain::from_strong_generators(degree, &base, &strong, run)?;
    if error == 0.0 {
        Verifier::default().complete(&mut chain, run)?;
    }
    Ok(chain)
}

pub(super) struct Construction {
    orbits: Partition,
    pub levels: Buf<ShortTree>,
    /// The assumed length of a base.
    guess: usize,
    /// The images of points that were looked up so far, which is what the progress reports count.
    images: std::cell::Cell<usize>,
}

impl Construction {
    pub fn new(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Self> {
        let orbits = orbits(degree, generators, run)?;
        Ok(Construction { orbits, levels: Buf::new(), guess: FIRST_GUESS, images: 0.into() })
    }

    /// Adds elements until the test passes [Theorem 6.2].
    pub fn complete(&mut self, generators: &[Perm], error: f64, run: &mut Run) -> Result<()> {
        for generator in generators {
            self.extend(generator.clone(), run)?;
        }
        for attempt in 1.. {
            let error = if error > 0.0 { share(error, attempt) } else { 0.0 };
            let Some(witness) = self.test(generators, error, run)? else { break };
            self.guess = self.guess.saturating_mul(2).min(self.orbits.degree().max(FIRST_GUESS));
            self.extend(witness, run)?;
        }
        Ok(())
    }

    fn labels(&self, level: usize) -> impl Iterator<Item = &std::sync::Arc<Label>> {
        self.levels[level..].iter().flat_map(ShortTree::labels)
    }

    /// The `64 t` pairs of Proposition 3.5.
    fn expansion_pairs(&self, level: usize) -> usize {
        64 * self.levels[level..].iter().map(|tree| tree.depth).sum::<usize>()
    }

    fn count(&self, images: usize, run: &mut Run) -> Result<()> {
        self.images.set(self.images.get().saturating_add(images));
        run.report("looking up images of points", self.images.get(), 0)
    }

    fn evaluate(&self, start: Option<Perm>, word: &[Letter], run: &mut Run) -> Result<Perm> {
        let mut perm = start.unwrap_or_else(|| Perm::identity(self.orbits.degree()));
        for letter in word {
            perm *= letter;
            self.count(perm.degree(), run)?;
        }
        Ok(perm)
    }

    /// Appends paths to a word until it fixes the base from this level on, and returns the level whose orbit it
    /// leaves, or else the number of levels. The word stands after `start`, if there is one.
    fn strip<'a>(
        &'a self,
        level: usize,
        start: Option<&Perm>,
        word: &mut Buf<Letter<'a>>,
        run: &mut Run,
    ) -> Result<usize> {
        for (index, tree) in self.levels.iter().enumerate().skip(level) {
            let image = follow(word, start.map_or(tree.root(), |start| start.image(tree.root())));
            self.count(word.len(), run)?;
            if !tree.contains(image) {
                return Ok(index);
            }
            word.extend(tree.to_root(image));
        }
        Ok(self.levels.len())
    }

    /// What sifting leaves of an element, with the level at which it stops, unless that is the identity.
    fn residue(&self, element: Perm, run: &mut Run) -> Result<Option<(usize, Perm)>> {
        let mut word = Buf::new();
        let level = self.strip(0, Some(&element), &mut word, run)?;
        let residue = self.evaluate(Some(element), &word, run)?;
        Ok((!residue.is_identity()).then_some((level, residue)))
    }

    /// Makes the residue of an element a label, and returns its level.
    pub fn absorb(&mut self, element: Perm, run: &mut Run) -> Result<Option<usize>> {
        let Some((level, residue)) = self.residue(element, run)? else { return Ok(None) };
        if level == self.levels.len() {
            self.levels.push(ShortTree::new(
                residue.degree(),
                residue.first_moved().expect("it is not the identity"),
            ));
            self.guess = self.guess.max(self.levels.len());
        }
        let looked_up = self.levels[level].add(Label::new(residue), run)?;
        self.count(looked_up, run).map(|()| Some(level))
    }

    /// Closes the orbit of a level under its own labels and the later ones.
    pub fn close(&mut self, level: usize, run: &mut Run) -> Result<()> {
        loop {
            let tree = &self.levels[level];
            let opening = self.labels(level + 1).find(|label| !tree.is_closed_under(&label.perm)).cloned();
            self.count(tree.orbit.len().saturating_mul(self.labels(level + 1).count()), run)?;
            let Some(opening) = opening else { return Ok(()) };
            let looked_up = self.levels[level].add(opening, run)?;
            self.count(looked_up, run)?;
        }
    }

    /// Absorbs an element, and then completes each level from there to the first, as far as the guess shows.
    fn extend(&mut self, element: Perm, run: &mut Run) -> Result<()> {
        let mut next = self.absorb(element, run)?;
        while let Some(level) = next {
            self.close(level, run)?;
            let pairs = self.expansion_pairs(level).min(PAIRS_PER_GUESS.saturating_mul(self.guess));
            next = match self.unsifted(level, pairs, Some(self.guess), run)? {
                Some(witness) => self.absorb(witness, run)?,
                None => {
                    self.shorten(level, run)?;
                    level.checked_sub(1)
                }
            };
        }
        Ok(())
    }

    /// Gives a level whose orbit has grown a tree on random elements of its group [section 4].
    fn shorten(&mut self, level: usize, run: &mut Run) -> Result<()> {
        if self.levels[level].wants_shortening() {
            let random = |run: &mut Run| {
                let paths = self.levels[level..].iter().flat_map(|tree| tree.to_root(tree.random_point(run)));
                Ok(self.evaluate(None, &paths.collect::<Buf<_>>(), run)?.inverse())
            };
            let (short, looked_up) = self.levels[level].shortened(random, run)?;
            self.count(looked_up, run)?;
            match short {
                Some(short) => self.levels[level] = short,
                // The elements were far from uniform, so the later levels lack something.
                None => self.guess = self.guess.saturating_mul(2).min(self.orbits.degree()),
            }
        }
        Ok(())
    }

    /// A random Schreier generator that does not sift, from so many pairs. With a guess, each is followed only on the
    /// base and on `M log M` random points of each orbit.
    fn unsifted(
        &self,
        level: usize,
        pairs: usize,
        guess: Option<usize>,
        run: &mut Run,
    ) -> Result<Option<Perm>> {
        let mut labels: Buf<Letter> = self.labels(level).map(|label| &label.perm).collect();
        let (tree, mut word) = (&self.levels[level], Buf::new());
        for index in 0..pairs.saturating_mul(2) {
            word.clear();
            tree.push_from_root(tree.random_point(run), &mut word);
            // The long and the short subproduct of Lemma 3.4.
            let length = if index % 2 == 0 { labels.len() } else { run.below(labels.len()) / 2 };
            run.shuffle(&mut labels)?;
            word.extend(labels[..length].iter().copied().filter(|_| run.coin()));
            let fixes_base = self.strip(level, None, &mut word, run)? == self.levels.len();
            if let Some(guess) = guess.filter(|_| fixes_base)
                && self.fixes_sample(&word, guess, run)?
            {
                continue;
            }
            let residue = self.evaluate(None, &word, run)?;
            if !residue.is_identity() {
                return Ok(Some(residue));
            }
        }
        Ok(None)
    }

    fn fixes_sample(&self, word: &[Letter], guess: usize, run: &mut Run) -> Result<bool> {
        let size = guess.saturating_mul(guess.ilog2().max(1) as usize);
        let mut sample = Buf::new();
        for orbit in self.orbits.cells().paced().filter(|orbit| orbit.len() > 1) {
            match orbit.len() <= size {
                true => sample.extend_from_slice(orbit),
                false => sample.extend((0..size).map(|_| orbit[run.below(orbit.len())])),
            }
        }
        let mut images = sample.clone();
        for letter in word {
            spend(images.len());
            letter.view().map_points(&mut images);
        }
        self.count(word.len().saturating_mul(sample.len()), run).map(|()| images == sample)
    }

    /// An element of the group that does not sift. If there is one, it is found except with probability `error`;
    /// at 0 the test is only a short one. The orbits must be closed.
    pub fn test(&self, generators: &[Perm], error: f64, run: &mut Run) -> Result<Option<Perm>> {
        for generator in generators {
            if let Some((_, residue)) = self.residue(generator.clone(), run)? {
                return Ok(Some(residue));
            }
        }
        for level in (0..self.levels.len()).rev() {
            let pairs = match error > 0.0 {
                true => (self.expansion_pairs(level) as f64 * -error.ln()).ceil() as usize,
                false => PAIRS_BEFORE_PROOF,
            };
            if let Some(witness) = self.unsifted(level, pairs, None, run)? {
                return Ok(Some(witness));
            }
        }
        Ok(None)
    }
}

fn follow(word: &[Letter], point: u32) -> u32 {
    word.iter().fold(point, |point, letter| letter.image(point))
}
