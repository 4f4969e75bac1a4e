//! Words for the cosets of `K`, which correspond to the images of its block.

use super::block_action::{BlockAction, BlockOrbits};
use crate::algebra::Natural;
use crate::chain::generators::few_generators;
use crate::chain::{Chain, Level};
use crate::domain::{Label, NONE, Partition, Subdomain};
use crate::perm::{Perm, PermRef};
use crate::runtime::{Buf, Result, Run, fail};

pub type Word<'a> = Buf<PermRef<'a>>;

/// The orbits of `K` on the blocks, each with a Schreier tree. Orbit 0 is block 0, and orbit 1 has
/// the root gamma.
pub struct Forest<'a> {
    k: &'a Chain,
    action: &'a BlockAction,
    pub orbits: BlockOrbits,
    /// Elements of `K`, each beside its inverse.
    letters: Buf<PermRef<'a>>,
}

impl<'a> Forest<'a> {
    /// `on_points` are the orbits of `K`.
    pub fn new(
        k: &'a Chain,
        action: &'a BlockAction,
        gamma: u32,
        on_points: &Partition,
        run: &mut Run,
    ) -> Result<Self> {
        // Every element of `K` is a short word in the labels of its chain, so this forest is shallow.
        let labels = k.levels.iter().flat_map(|level| level.labels());
        let letters: Buf<PermRef> =
            labels.flat_map(|label| [label.perm.view(), label.inverse.view()]).collect();
        let orbits = action.orbits(&letters, &[0, gamma], Some(on_points), run)?;
        Ok(Forest { k, action, orbits, letters })
    }

    /// The edges from a block up to the root of its orbit.
    fn edges_above(&self, mut block: u32) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let edge = Some(self.orbits.edges[block as usize]).filter(|&edge| edge != NONE)? as usize;
            block = self.action.image(block, self.letters[edge ^ 1]);
            Some(edge)
        })
    }

    /// A word that maps a block to the root of its orbit.
    pub fn word_to_root(&self, block: u32) -> impl Iterator<Item = PermRef<'a>> {
        self.edges_above(block).map(|edge| self.letters[edge ^ 1])
    }

    /// Appends a word that maps the root of a block's orbit to it.
    pub fn push_word_from_root(&self, block: u32, word: &mut Word<'a>) {
        let start = word.len();
        word.extend(self.edges_above(block).map(|edge| self.letters[edge]));
        word[start..].reverse();
    }

    /// Few generators of the stabiliser in `K` of an orbit's root. They are multiplied out only on
    /// the points where `K` is known to be faithful.
    pub fn stabilizer(
        &self,
        orbit: usize,
        faithful: Option<&Subdomain>,
        run: &mut Run,
    ) -> Result<Buf<Word<'a>>> {
        let (degree, blocks) = (self.k.degree, self.orbits.orbit(orbit));
        let Some(order) = self.k.order().checked_div(&Natural::new(blocks.len() as u32)) else {
            fail!(Internal, "an orbit's length does not divide the order");
        };
        let mut uniform = |run: &mut Run| {
            let mut word = Word::new();
            self.k.levels.iter().for_each(|level| word.extend(level.word_to_root(run.below(level.len()))));
            word.extend(self.word_to_root(self.action.image_under(blocks[0], &word)));
            Ok((faithful.map_or_else(|| product(degree, &word), |points| points.restrict_word(&word)), word))
        };
        Ok(few_generators(faithful.map_or(degree, Subdomain::len), &order, &mut uniform, run)?.1)
    }
}

/// A word, multiplied out.
pub fn product(degree: usize, word: &[PermRef]) -> Perm {
    let Some((first, rest)) = word.split_first() else { return Perm::identity(degree) };
    let mut product = first.to_perm();
    product.apply_word(rest);
    product
}

/// For each block a word that maps block 0 to it: first to the root of its `K`-orbit, and from
/// there by an element of `K`.
pub struct Cosets<'a> {
    pub forest: &'a Forest<'a>,
    pub z: &'a Label,
    /// The orbit of the base point under `<K, z>`.
    pub level: &'a Level,
}

impl<'a> Cosets<'a> {
    /// Appends the word of `block`, then `middle`, then the inverse word of the block reached.
    pub fn spell(&self, block: u32, middle: &[PermRef<'a>], word: &mut Word<'a>) {
        let Forest { action, orbits, .. } = self.forest;
        let target = action.image_under(block, middle);
        let [from, to] = [block, target].map(|block| orbits.orbit_of[block as usize] as usize);
        let position =
            |orbit| self.level.position(action.block(orbits.root(orbit))[0]).expect("it is in the orbit");
        match from {
            0 => {}
            1 => word.push(self.z.inverse.view()),
            _ => self.level.push_word_from_root(position(from), word),
        }
        self.forest.push_word_from_root(block, word);
        word.extend_from_slice(middle);
        word.extend(self.forest.word_to_root(target));
        match to {
            0 => {}
            1 => word.push(self.z.perm.view()),
            _ => word.extend(self.level.word_to_root(position(to))),
        }
    }
}
