//! The perfect group at the bottom of a local group, with letters in which its elements are spelled.
//!
//! The letters of an alternating group are the 3-cycles `(a, b, y)` for one pair `a, b`, numbered by `y`.
//! Those of any other are the strong generators of a presentation.

use crate::algebra::Natural;
use crate::chain::Chain;
use crate::domain::is_transitive;
use crate::giant::{Giant, is_giant_on, natural_order};
use crate::order::FIRST_EFFORT;
use crate::perm::Perm;
use crate::presentation::writer::{ChainWriter, Recorder};
use crate::presentation::{Leon, Program, Word};
use crate::runtime::{Buf, Result, Run, get_or_make, spend};
use std::sync::OnceLock;

/// Random elements that must sift in a row before some elements are taken to generate too little. A wrong
/// guess only costs other elements.
const PATIENCE: usize = 6;

pub struct Socle {
    pub degree: usize,
    pub order: Natural,
    /// `None` for an alternating group.
    chain: Option<Chain>,
    presented: OnceLock<Leon>,
}

impl Socle {
    pub fn alternating(degree: usize) -> Socle {
        Socle { degree, order: natural_order(degree, true), chain: None, presented: OnceLock::new() }
    }

    pub fn of_chain(chain: Chain) -> Socle {
        Socle { degree: chain.degree(), order: chain.order(), chain: Some(chain), presented: OnceLock::new() }
    }

    /// The chain, unless the group is a large alternating one.
    pub fn chain(&self) -> Option<&Chain> {
        self.chain.as_ref()
    }

    /// Whether these members are shown to generate the group.
    pub fn is_generated_by(&self, members: &[Perm], run: &mut Run) -> Result<bool> {
        let degree = self.degree;
        Ok(is_transitive(degree, members, run)?
            && match self.chain {
                None => is_giant_on(degree, members, degree, FIRST_EFFORT, run)?,
                Some(_) => Chain::trivial(degree).saturate_from(members, Some(&self.order), PATIENCE, run)?,
            })
    }

    pub fn random_element(&self, run: &mut Run) -> Result<Perm> {
        match &self.chain {
            Some(chain) => chain.random_element(run),
            None => Giant::new(self.degree, (0..self.degree as u32).collect(), true).random_element(run),
        }
    }

    /// The presentation, once [`letters_from`](Self::letters_from) has made it.
    pub fn presented(&self) -> Option<&Leon> {
        self.presented.get()
    }

    /// The program that makes the letters of the presentation from these generators.
    pub fn letters_from(&self, chain: &Chain, generators: &[Perm], run: &mut Run) -> Result<Program> {
        let leon = get_or_make(&self.presented, || Leon::of_chain(chain, run))?;
        let lengths: Buf<usize> = chain.levels().iter().map(|level| level.len()).collect();
        let writer = ChainWriter::new(Recorder::new(self.degree, generators), &chain.base(), &lengths, run)?;
        let (mut program, mut lines) = (writer.program.clone(), Buf::new());
        for label in &leon.trees.labels {
            lines.push(writer.write(&mut program, &label.perm, run)?.expect("a label is a member"));
        }
        Ok(program.extract(&lines))
    }
}

/// Writes the letters that undo a member of a presented group, when each in turn multiplies it on the left.
/// For any other permutation they mean nothing.
pub fn undo_by_labels(leon: &Leon, image: impl Fn(u32) -> u32, word: &mut Word) {
    let trees = &leon.trees;
    for (level, tree) in trees.levels.iter().enumerate() {
        let point = word.iter().fold(image(tree.point()), |x, &letter| trees.perm(letter).image(x));
        if !tree.contains(point) {
            return word.clear();
        }
        word.extend(trees.path(level, point));
    }
    word.reverse();
}

/// The same for an alternating group and the permutation with these moved points and images. An odd one is
/// left as `(a, b)`. `offsets` is zero before and after.
pub fn undo_by_three_cycles([a, b]: [u32; 2], pairs: &[(u32, u32)], offsets: &mut [u32], word: &mut Word) {
    spend(pairs.len());
    // The image of `x` is `x ^ offsets[x]`. Each letter sends one image home, or starts on another cycle.
    pairs.iter().for_each(|&(x, image)| offsets[x as usize] = x ^ image);
    let [mut of_a, mut of_b] = [a, b].map(|x| x ^ std::mem::take(&mut offsets[x as usize]));
    let (is_other, mut moved) = (|x: &u32| *x != a && *x != b, pairs.iter().map(|pair| pair.0));
    while let Some(y) =
        [of_a, of_b].into_iter().find(is_other).or_else(|| moved.find(|&x| offsets[x as usize] != 0))
    {
        let (is_inverse, of_y) = (y == of_b, y ^ offsets[y as usize]);
        let arriving;
        (arriving, of_a, of_b) = if is_inverse { (of_b, of_y, of_a) } else { (of_a, of_b, of_y) };
        offsets[y as usize] = y ^ arriving;
        word.push(if is_inverse { -1 - y as i32 } else { 1 + y as i32 });
    }
}
