//! Short words that fix a point, found without listing its orbit.
//!
//! A breadth-first search closes its first loops in the Schreier graph after about the square root of the orbit's
//! length, as birthdays collide. Each is a Schreier generator, with about half the letters of a random one.

use crate::perm::{Perm, PermRef};
use crate::runtime::{Buf, Map, Result, Run};
use std::hash::Hash;

/// A word in at most 128 elements. Letter `2k` is element `k`, and letter `2k + 1` its inverse.
pub type Word = Buf<u8>;

/// The Schreier generators of the stabiliser of a point, shortest first.
pub struct Loops<P> {
    letters: usize,
    /// Each point that was reached, with its parent's position and the letter from there.
    reached: Buf<(P, u32, u8)>,
    positions: Map<P, u32>,
    /// The edges that were followed, `letters` from each point.
    followed: usize,
}

impl<P: Clone + Eq + Hash> Loops<P> {
    pub fn new(root: P, letters: usize) -> Self {
        assert!(letters <= 1 << u8::BITS, "a letter is a byte");
        let positions = [(root.clone(), 0)].into_iter().collect();
        Loops { letters, reached: Buf::filled(1, (root, 0, 0)), positions, followed: 0 }
    }

    /// The next one, unless all have been given. `act` applies a letter to a point.
    pub fn next(&mut self, act: impl Fn(&P, usize) -> P, run: &mut Run) -> Result<Option<Word>> {
        self.next_within(usize::MAX, act, run)
    }

    /// [`next`](Self::next), unless the whole search would follow more than so many edges.
    pub fn next_within(
        &mut self,
        edges: usize,
        act: impl Fn(&P, usize) -> P,
        run: &mut Run,
    ) -> Result<Option<Word>> {
        loop {
            run.poll_at(self.followed)?;
            let known = self.reached.len();
            let Some((from, letter, to)) = self.follow(edges, &act) else { return Ok(None) };
            // Any other edge to a known point is the reverse of one that was followed.
            if to < known && (to > from || to == from && letter.is_multiple_of(2)) {
                return Ok(Some(
                    self.word_to(from).into_iter().chain([letter]).chain(self.word_from(to)).collect(),
                ));
            }
        }
    }

    /// A word that takes the root to a point, if a search from there meets this one within so many edges.
    pub fn path_to(&self, point: P, edges: usize, act: impl Fn(&P, usize) -> P) -> Option<Word> {
        let (mut back, mut last) = (Loops::new(point, self.letters), 0);
        loop {
            if let Some(&met) = self.positions.get(&back.reached[last].0) {
                return Some(self.word_to(met as usize).into_iter().chain(back.word_from(last)).collect());
            }
            last = back.follow(edges, &act)?.2;
        }
    }

    /// Follows the next edge, and gives the positions of its ends around its letter.
    fn follow(&mut self, edges: usize, act: impl Fn(&P, usize) -> P) -> Option<(usize, u8, usize)> {
        if self.followed >= edges.min(self.letters.saturating_mul(self.reached.len())) {
            return None;
        }
        let (from, letter) = (self.followed / self.letters, self.followed % self.letters);
        self.followed += 1;
        let image = act(&self.reached[from].0, letter);
        let to = *self.positions.entry(image.clone()).or_insert(self.reached.len() as u32) as usize;
        if to == self.reached.len() {
            self.reached.push((image, from as u32, letter as u8));
        }
        Some((from, letter as u8, to))
    }

    fn word_to(&self, position: usize) -> Word {
        let mut word: Word = self.letters_above(position).collect();
        word.reverse();
        word
    }

    fn word_from(&self, position: usize) -> impl Iterator<Item = u8> {
        self.letters_above(position).map(|letter| letter ^ 1)
    }

    fn letters_above(&self, mut position: usize) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let &(_, parent, letter) = (position != 0).then(|| &self.reached[position])?;
            position = parent as usize;
            Some(letter)
        })
    }
}

/// At least one permutation, each with its inverse, as the letters of [`Word`]s.
pub struct Alphabet(Buf<Perm>);

impl Alphabet {
    pub fn new(elements: impl IntoIterator<Item = Perm>) -> Self {
        Alphabet(
            elements.into_iter().map(|g| (g.inverse(), g)).flat_map(|(inverse, g)| [g, inverse]).collect(),
        )
    }

    pub fn letters(&self) -> &[Perm] {
        &self.0
    }

    /// The letters that are not inverses.
    pub fn elements(&self) -> impl ExactSizeIterator<Item = &Perm> + Clone {
        self.0.iter().step_by(2)
    }

    pub fn random_letter(&self, run: &mut Run) -> &Perm {
        &self.0[run.below(self.0.len())]
    }

    pub fn spell(&self, word: &[u8]) -> Buf<PermRef<'_>> {
        word.iter().map(|&letter| self.0[letter as usize].view()).collect()
    }

    pub fn image(&self, point: u32, word: &[u8]) -> u32 {
        word.iter().fold(point, |x, &letter| self.0[letter as usize].image(x))
    }

    /// The product of a word that is not empty.
    pub fn multiply(&self, word: &[u8], run: &mut Run) -> Result<Perm> {
        let mut product = self.0[word[0] as usize].clone();
        for &letter in &word[1..] {
            run.poll()?;
            product *= &self.0[letter as usize];
        }
        Ok(product)
    }

    /// The search for words that fix a point.
    pub fn loops(&self, point: u32) -> Loops<u32> {
        Loops::new(point, self.0.len())
    }

    /// The next word of a search that [`loops`](Self::loops) began.
    pub fn next_loop(&self, loops: &mut Loops<u32>, run: &mut Run) -> Result<Option<Word>> {
        loops.next(self.action(), run)
    }

    /// What applies a letter to a point.
    pub fn action(&self) -> impl Fn(&u32, usize) -> u32 {
        |&x, letter| self.0[letter].image(x)
    }
}
