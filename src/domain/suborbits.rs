//! The orbits of a point stabiliser, approached from below.
//!
//! Generators that look random have short [loops](super::loops) and short paths between any two points, which need no
//! transversal. Other generators, and a long search, get random elements and a Schreier tree.

use super::{Alphabet, Loops, Partition, Tree, Word, orbits};
use crate::blackbox::Mixer;
use crate::perm::{Perm, PermRef};
use crate::runtime::{Buf, Result, Run};
use std::cell::{Cell, OnceCell};

/// Elements of the stabiliser that are taken between two looks at its orbits. Any small value would do.
const BATCH: usize = 3;
/// Loops are sought for at most this many generators, each of which is then inverted; and they give this many batches.
const MOST_LETTERS: usize = 6;
const QUICK_BATCHES: usize = 3;
/// A search follows at most this many edges, times the square root of the degree. Random generators need about ten.
const EDGES_PER_ROOT: usize = 24;
/// The random points that a loop is tried on. One that fixes them all is taken for a relator.
const WITNESSES: usize = 4;
/// The loops that a later batch looks at. It takes only those that join orbits.
const LOOKS: usize = 16;
/// A tree is built after this many paths, which then have cost about as much. The `products` benchmark depends on it.
const MOST_PATHS: usize = 48;
/// Loops whose orbits have fewer points than this on average are joined by random elements at once.
const LEAST_MEAN_LENGTH: usize = 16;

/// A transitive group, with the orbits of a growing subgroup of the stabiliser of point 0.
pub struct Suborbits<'a> {
    pub generators: &'a [Perm],
    degree: usize,
    /// The generators or else random elements, and the search for their loops.
    quick: Option<(Alphabet, Loops<u32>)>,
    batches: usize,
    paths: Cell<usize>,
    /// A transversal from point 0.
    tree: OnceCell<Tree>,
    mixer: Option<Mixer>,
    orbits: Option<Partition>,
}

fn with_loops(elements: Buf<Perm>) -> (Alphabet, Loops<u32>) {
    let letters = Alphabet::new(elements);
    let loops = letters.loops(0);
    (letters, loops)
}

impl<'a> Suborbits<'a> {
    pub fn new(degree: usize, generators: &'a [Perm], run: &mut Run) -> Self {
        let is_quick =
            degree >= run.tuning.least_long_orbit && (1..=MOST_LETTERS).contains(&generators.len());
        let quick = is_quick.then(|| with_loops(generators.into()));
        Suborbits {
            generators,
            degree,
            quick,
            batches: 0,
            paths: Cell::new(0),
            tree: OnceCell::new(),
            mixer: None,
            orbits: None,
        }
    }

    fn most_edges(&self) -> usize {
        EDGES_PER_ROOT * self.degree.isqrt()
    }

    /// The transversal from point 0.
    fn tree(&self, run: &mut Run) -> Result<&Tree> {
        if let Some(tree) = self.tree.get() {
            return Ok(tree);
        }
        let tree = Tree::of(self.degree, 0, self.generators, run)?;
        Ok(self.tree.get_or_init(|| tree))
    }

    /// A word that takes point 0 to this one. It may change, until the tree is built.
    pub fn word_to(&self, point: u32, run: &mut Run) -> Result<Buf<PermRef<'_>>> {
        if let Some((letters, loops)) = &self.quick
            && self.tree.get().is_none()
            && self.paths.replace(self.paths.get() + 1) < MOST_PATHS
            && let Some(word) = loops.path_to(point, self.most_edges(), letters.action())
        {
            return Ok(letters.spell(&word));
        }
        let (tree, mut word) = (self.tree(run)?, Buf::new());
        tree.push_word_from_root(tree.position(point).expect("the group is transitive"), &mut word);
        Ok(word)
    }

    /// An element that takes point 0 to this one.
    pub fn element_to(&self, point: u32, run: &mut Run) -> Result<Perm> {
        let mut element = Perm::identity(self.degree);
        element.apply_word(&self.word_to(point, run)?);
        Ok(element)
    }

    /// Takes the first batch from loops, if it can, and says whether their orbits are long.
    pub fn start_with_loops(&mut self, run: &mut Run) -> Result<bool> {
        if self.orbits.is_none() {
            let words = self.next_loops(run)?;
            self.quick.take_if(|_| words.len() < BATCH);
            self.join_loops(&words, run)?;
        }
        Ok(self.quick.is_some()
            && self.orbits.as_ref().is_some_and(|orbits| orbits.len() <= self.degree / LEAST_MEAN_LENGTH))
    }

    /// Whether the known subgroup is transitive on the other points.
    pub fn is_two_transitive(&self) -> bool {
        self.orbits.as_ref().is_some_and(|orbits| orbits.len() == 2)
    }

    /// Enlarges the known subgroup, and returns its orbits.
    pub fn coarsen(&mut self, run: &mut Run) -> Result<&Partition> {
        self.batches += 1;
        if self.batches > QUICK_BATCHES || !self.start_with_loops(run)? {
            let random = self.random_elements(run)?;
            self.join(&random, run)?;
        } else if self.batches == QUICK_BATCHES {
            // The generators may be too regular for their short loops to generate.
            self.quick = Some(with_loops(self.draw(run)?));
            let words = self.next_loops(run)?;
            self.join_loops(&words, run)?;
        } else if self.batches > 1 {
            let words = self.joining_loops(run)?;
            self.join_loops(&words, run)?;
        }
        Ok(self.orbits.as_ref().expect("elements were joined"))
    }

    fn join_loops(&mut self, words: &[Word], run: &mut Run) -> Result<()> {
        let Some((letters, _)) = self.quick.as_ref().filter(|_| !words.is_empty()) else { return Ok(()) };
        let elements: Buf<Perm> =
            words.iter().map(|word| letters.multiply(word, run)).collect::<Result<_>>()?;
        self.join(&elements, run)
    }

    fn join(&mut self, elements: &[Perm], run: &mut Run) -> Result<()> {
        self.orbits = Some(match &self.orbits {
            Some(known) => known.joined_by(elements, run)?,
            None => orbits(self.degree, elements, run)?,
        });
        Ok(())
    }

    /// The next loop that is no relator, unless the generators have no more short ones.
    fn next_loop(&mut self, run: &mut Run) -> Result<Option<Word>> {
        let (edges, degree) = (self.most_edges(), self.degree);
        let Some((letters, loops)) = &mut self.quick else { return Ok(None) };
        // A long word costs more than a random element does.
        while let Some(word) = loops
            .next_within(edges, letters.action(), run)?
            .filter(|word| word.len() <= 2 * degree.ilog2() as usize)
        {
            if (0..WITNESSES).map(|_| run.below(degree) as u32).any(|x| letters.image(x, &word) != x) {
                return Ok(Some(word));
            }
        }
        Ok(None)
    }

    fn next_loops(&mut self, run: &mut Run) -> Result<Buf<Word>> {
        (0..BATCH).filter_map(|_| self.next_loop(run).transpose()).collect()
    }

    /// The loops, among the next few, that are seen to take some point out of its orbit.
    fn joining_loops(&mut self, run: &mut Run) -> Result<Buf<Word>> {
        let mut words = Buf::new();
        for _ in 0..LOOKS {
            let Some(word) = self.next_loop(run)? else { break };
            let (Some((letters, _)), Some(orbits)) = (&self.quick, &self.orbits) else { break };
            let mut cells = (0..WITNESSES * WITNESSES).map(|_| run.below(orbits.len()));
            if words.len() + 1 < BATCH
                && cells.any(|cell| orbits.cell_of(letters.image(orbits.cell(cell)[0], &word)) != cell)
            {
                words.push(word);
            }
        }
        Ok(words)
    }

    /// A batch of random elements of the group.
    fn draw(&mut self, run: &mut Run) -> Result<Buf<Perm>> {
        let mixer = self.mixer.take().map_or_else(|| Mixer::new(self.degree, self.generators, run), Ok)?;
        let mixer = self.mixer.insert(mixer);
        (0..BATCH).map(|_| mixer.next(run).cloned()).collect()
    }

    /// A batch of random elements of the stabiliser.
    fn random_elements(&mut self, run: &mut Run) -> Result<Buf<Perm>> {
        if self.tree.get().is_none() {
            // Random elements first: a few of them are transitive where the generators may be many.
            let mut labels = self.draw(run)?;
            let mut tree = Tree::of(self.degree, 0, &labels, run)?;
            if tree.len() < self.degree {
                labels.extend_from_slice(self.generators);
                tree = Tree::of(self.degree, 0, &labels, run)?;
            }
            self.tree = tree.into();
        }
        let (mut elements, tree) = (self.draw(run)?, self.tree(run)?);
        for element in &mut elements {
            let position = tree.position(element.image(0)).expect("the group is transitive");
            tree.strip(element, position, run)?;
        }
        Ok(elements)
    }
}
