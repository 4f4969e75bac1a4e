//! An orbit with a transversal: explicit while that is small, else a shallow Schreier tree.

mod growth;
mod shallow;

use super::NONE;
use crate::perm::{Perm, PermRef, PermTable, Point, ahead, with_points};
use crate::runtime::{Buf, Charge, Pace, Result, Run, STRIDE};
use std::sync::Arc;

/// An orbit this short may be searched point by point, to save an index as long as the degree. Any
/// small value would do.
const SHORT_ORBIT: usize = 8;
/// The points that are tested before a whole stride, since a permutation that leaves an orbit mostly
/// does so at once. Any small value would do.
const FIRST_LOOK: usize = 4;

/// A permutation with its inverse.
pub struct Label {
    pub perm: Perm,
    pub inverse: Perm,
    _charge: Charge,
}

impl Label {
    pub fn new(perm: Perm) -> Arc<Self> {
        Arc::new(Label { inverse: perm.inverse(), perm, _charge: Charge::shared::<Label>() })
    }
}

/// The orbit of a root point. Each point has a position in it, and an element that maps the root
/// to it, as a word in the labels.
#[derive(Clone)]
pub struct Tree {
    degree: usize,
    /// Parents come before their children.
    orbit: Buf<u32>,
    /// The position of each point; empty if the orbit is searched instead.
    index: Buf<u32>,
    /// The points not in the orbit, if a large orbit leaves far fewer out than it holds.
    outside: Buf<u32>,
    /// By position: the letter that leads there from the parent. Letter `2k` is label `k`, and
    /// letter `2k + 1` its inverse.
    edges: Buf<u32>,
    labels: Buf<Arc<Label>>,
    /// By label: whether it is a product of others that only makes the tree shallow.
    is_shortcut: Buf<bool>,
    /// By position: the element that maps the point to the root.
    table: Option<PermTable>,
}

impl Tree {
    /// The orbit of `root` under the trivial group.
    pub fn new(degree: usize, root: u32) -> Self {
        let (orbit, edges) = (Buf::filled(1, root), Buf::filled(1, NONE));
        Tree {
            degree,
            orbit,
            index: Buf::new(),
            outside: Buf::new(),
            edges,
            labels: Buf::new(),
            is_shortcut: Buf::new(),
            table: None,
        }
    }

    /// About the bytes that it holds, without its labels, which other trees may share.
    pub fn bytes(&self) -> usize {
        let numbers = self.orbit.len() + self.index.len() + self.outside.len() + self.edges.len();
        let rows = if self.is_explicit() { self.len() } else { 0 };
        numbers * size_of::<u32>() + rows * PermTable::row_bytes(self.degree)
    }

    /// The orbit of `root` under the group that these elements generate.
    pub fn of(degree: usize, root: u32, generators: &[Perm], run: &mut Run) -> Result<Self> {
        let mut tree = Tree::new(degree, root);
        let (mut next, mut settled) = (0, 0);
        while settled < generators.len() {
            settled += 1;
            if !tree.is_closed_under(&generators[next], run)? {
                // Two elements make a bushier tree than one, and the first of them a cheaper one.
                let count = if tree.len() == 1 { 2 } else { 1 };
                tree.grow(generators[next..].iter().take(count).cloned().map(Label::new), run)?;
                settled = 1;
            }
            next = (next + 1) % generators.len();
        }
        Ok(tree)
    }

    #[inline]
    pub fn root(&self) -> u32 {
        self.orbit[0]
    }

    /// The points of the orbit, by position; the root is at 0.
    #[inline]
    pub fn orbit(&self) -> &[u32] {
        &self.orbit
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.orbit.len()
    }

    /// The position of a point, if it is in the orbit.
    #[inline]
    pub fn position(&self, point: u32) -> Option<usize> {
        match self.index.get(point as usize) {
            Some(&position) => (position != NONE).then_some(position as usize),
            None => self.orbit.iter().take(SHORT_ORBIT).position(|&x| x == point),
        }
    }

    /// The elements in which the transversal is written.
    pub fn labels(&self) -> &[Arc<Label>] {
        &self.labels
    }

    /// Whether the transversal is written out, so that an element of it is one letter.
    pub fn is_explicit(&self) -> bool {
        self.table.is_some()
    }

    #[inline]
    fn letter(&self, letter: u32) -> PermRef<'_> {
        let label = &self.labels[letter as usize / 2];
        if letter.is_multiple_of(2) { label.perm.view() } else { label.inverse.view() }
    }

    #[inline]
    fn parent(&self, position: usize) -> usize {
        let point = self.letter(self.edges[position] ^ 1).image(self.orbit[position]);
        self.position(point).expect("a parent is in the orbit")
    }

    /// The letters on the edges from a position up to the root.
    fn edges_above(&self, mut position: usize) -> impl Iterator<Item = u32> {
        std::iter::from_fn(move || {
            let letter = (position != 0).then(|| self.edges[position])?;
            position = self.parent(position);
            Some(letter)
        })
    }

    /// A word that maps the point at this position to the root: the inverse of its transversal
    /// element.
    #[inline]
    pub fn word_to_root(&self, position: usize) -> impl Iterator<Item = PermRef<'_>> {
        let row = self.table.as_ref().filter(|_| position != 0).map(|table| table.row(position));
        let path = self.edges_above(if row.is_some() { 0 } else { position });
        row.into_iter().chain(path.map(|letter| self.letter(letter ^ 1)))
    }

    /// The letters on the way from this position to the root, each with its inverse.
    #[inline]
    pub fn steps_to_root(&self, position: usize) -> impl Iterator<Item = [PermRef<'_>; 2]> {
        self.edges_above(position).map(|letter| [self.letter(letter ^ 1), self.letter(letter)])
    }

    /// Appends a word for the transversal element at this position.
    pub fn push_word_from_root<'a>(&'a self, position: usize, word: &mut Buf<PermRef<'a>>) {
        let start = word.len();
        word.extend(self.edges_above(position).map(|letter| self.letter(letter)));
        word[start..].reverse();
    }

    /// Multiplies `perm` by the inverse of the transversal element at this position.
    #[inline]
    pub fn strip(&self, perm: &mut Perm, position: usize, run: &mut Run) -> Result<()> {
        if let Some(table) = &self.table {
            perm.apply(table.row(position));
            return Ok(());
        }
        for letter in self.edges_above(position) {
            perm.apply(self.letter(letter ^ 1));
            run.poll()?;
        }
        Ok(())
    }

    /// The element that maps the point at this position to the root.
    pub fn to_root(&self, position: usize, run: &mut Run) -> Result<Perm> {
        let mut word = self.word_to_root(position);
        let mut product = word.next().map_or_else(|| Perm::identity(self.degree), PermRef::to_perm);
        for letter in word {
            product.apply(letter);
            run.poll()?;
        }
        Ok(product)
    }

    /// The element that maps the root to the point at this position.
    pub fn transversal(&self, position: usize, run: &mut Run) -> Result<Perm> {
        Ok(self.to_root(position, run)?.inverse())
    }

    /// The images of some points under each transversal element: a row for each position.
    pub fn images_of(&self, points: &[u32], run: &mut Run) -> Result<Buf<u32>> {
        let width = points.len();
        let mut rows = Buf::filled(self.len().saturating_mul(width), 0);
        rows[..width].copy_from_slice(points);
        // The parents are found first, so that the cache misses of that overlap.
        let parents: Buf<u32> =
            (1..self.len()).paced().map(|position| self.parent(position) as u32).collect();
        for (position, parent) in (1..).zip(parents) {
            run.poll_at(position)?;
            let (earlier, row) = rows.split_at_mut(position * width);
            let from = &earlier[parent as usize * width..][..width];
            with_points!(self.letter(self.edges[position]), |images| {
                row.iter_mut().zip(from).for_each(|(image, &x)| *image = images[x as usize].get());
            });
        }
        Ok(rows)
    }

    /// About how many letters a word to the root has.
    pub fn word_length(&self) -> usize {
        self.word_to_root(self.len() / 2).count()
    }

    /// Whether the permutation maps the orbit to itself.
    pub fn is_closed_under(&self, perm: &Perm, run: &mut Run) -> Result<bool> {
        if self.len() == self.degree {
            return Ok(true);
        }
        if self.index.is_empty() {
            return Ok(self.orbit.iter().all(|&x| self.position(perm.image(x)).is_some()));
        }
        if !self.outside.is_empty() {
            return Ok(self.outside.iter().paced().all(|&x| self.index[perm.image(x) as usize] == NONE));
        }
        if self.degree > ahead::LEAST_DEGREE as usize {
            let mut images = Buf::new();
            for points in self.orbit.chunks(STRIDE) {
                images.clear();
                images.extend_from_slice(points);
                perm.view().map_points(&mut images);
                ahead::apply(&mut images, &self.index);
                if images.contains(&NONE) {
                    return Ok(false);
                }
            }
            return Ok(true);
        }
        with_points!(perm.view(), |images| {
            for points in self.orbit.chunks(STRIDE) {
                let positions = points.iter().map(|&x| self.index[images[x as usize].get() as usize]);
                let (few, others) = (positions.clone().take(FIRST_LOOK), positions);
                if few.max() == Some(NONE) || others.max() == Some(NONE) {
                    return Ok(false);
                }
                run.poll()?;
            }
        });
        Ok(true)
    }
}
