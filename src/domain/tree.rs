//! An orbit with a transversal: explicit while that is small, else a shallow Schreier tree.

use super::NONE;
use crate::context::Run;
use crate::error::Result;
use crate::memory::{Buf, room};
use crate::perm::{Perm, PermRef, PermTable, Point, with_points};
use std::sync::Arc;

/// A transversal of up to this size is written out as it is found.
const EAGER_TABLE_BYTES: usize = 1 << 16;
/// An orbit this short is searched, where an index would be far longer than it.
const SHORT_ORBIT: usize = 8;

/// A permutation with its inverse.
pub struct Label {
    pub perm: Perm,
    pub inverse: Perm,
}

impl Label {
    pub fn new(perm: Perm) -> Arc<Self> {
        Arc::new(Label { inverse: perm.inverse(), perm })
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
    /// By position: the letter that leads there from the parent. Letter `2k` is label `k`, and
    /// letter `2k + 1` its inverse.
    edges: Buf<u32>,
    labels: Buf<Arc<Label>>,
    /// By position: the element that maps the point to the root.
    table: Option<PermTable>,
}

impl Tree {
    /// The orbit of `root` under the trivial group.
    pub fn new(degree: usize, root: u32) -> Self {
        let (orbit, edges) = (Buf::filled(1, root), Buf::filled(1, NONE));
        Tree { degree, orbit, index: Buf::new(), edges, labels: Buf::new(), table: None }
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
        with_points!(perm.view(), |images| {
            for points in self.orbit.chunks(1 << 14) {
                if points.iter().any(|&x| self.index[images[x as usize].get() as usize] == NONE) {
                    return Ok(false);
                }
                run.poll()?;
            }
        });
        Ok(true)
    }

    /// Takes more labels, and closes the orbit under all of them. Returns whether the old
    /// points kept their positions and transversal elements.
    pub fn grow(&mut self, labels: impl IntoIterator<Item = Arc<Label>>, run: &mut Run) -> Result<bool> {
        let first_new = self.labels.len();
        self.labels.extend(labels);
        if self.index.is_empty() {
            self.index = Buf::filled(self.degree, NONE);
            self.orbit.iter().enumerate().for_each(|(i, &x)| self.index[x as usize] = i as u32);
        }
        let kept = (self.is_explicit() || self.len() == 1) && self.extend_explicit(first_new, run)?;
        if !kept {
            self.table = None;
            self.rebuild_shallow(run)?;
        }
        if self.len() <= SHORT_ORBIT && self.degree > 128 * SHORT_ORBIT {
            self.index = Buf::new();
        }
        Ok(kept)
    }

    /// Closes the orbit under the new labels, unless its transversal gets too large to write out.
    fn extend_explicit(&mut self, first_new: usize, run: &mut Run) -> Result<bool> {
        // There are fewer levels in a chain than points, so all tables together leave room.
        let budget = EAGER_TABLE_BYTES.min(room() / 4 / self.degree);
        let most = (budget / PermTable::row_bytes(self.degree)).max(self.len());
        let (old, mut done) = (self.len(), 0);
        self.orbit.reserve(most.min(self.degree).min(32).saturating_sub(old));
        self.edges.reserve(most.min(self.degree).min(32).saturating_sub(old));
        while done < self.len() {
            let point = self.orbit[done];
            for k in if done < old { first_new } else { 0 }..self.labels.len() {
                let image = self.labels[k].perm.image(point);
                if self.index[image as usize] == NONE {
                    self.index[image as usize] = self.len() as u32;
                    self.orbit.push(image);
                    self.edges.push(2 * k as u32);
                }
            }
            if self.len() > most {
                return Ok(false);
            }
            done += 1;
        }
        self.write_out(run)?;
        Ok(true)
    }

    /// Writes the transversal out, so that stripping takes one product.
    pub fn write_out(&mut self, run: &mut Run) -> Result<()> {
        let mut table = self.table.take().unwrap_or_else(|| PermTable::new(self.degree));
        table.reserve(self.len() - table.len());
        if table.len() == 0 {
            table.push(Perm::identity(self.degree).view());
        }
        for position in table.len()..self.len() {
            table.push_product(self.letter(self.edges[position] ^ 1), self.parent(position));
            run.poll()?;
        }
        self.table = Some(table);
        Ok(())
    }

    /// Searches breadth first, to a depth of twice the number of labels. An element that takes the
    /// root any farther doubles the cube of the labels and becomes one more, so their number, and
    /// half the depth, stay below log |G| [Seress, Lemma 4.4.2 and Remark 4.4.3].
    fn rebuild_shallow(&mut self, run: &mut Run) -> Result<()> {
        while !self.search(2 * self.labels.len(), run)? {
            let far = self.to_root(self.len() - 1, run)?;
            self.labels.push(Label::new(far));
        }
        Ok(())
    }

    /// Finds the points within `depth` of the root. If there are more, ends on one and says no.
    fn search(&mut self, depth: usize, run: &mut Run) -> Result<bool> {
        let mut seen = Buf::filled(self.degree, false);
        seen[self.root() as usize] = true;
        if self.len() > self.degree / 16 {
            self.index.fill(NONE);
        } else {
            self.orbit.iter().for_each(|&x| self.index[x as usize] = NONE);
        }
        let (mut orbit, mut edges) = (Buf::filled(1, self.root()), Buf::filled(1, NONE));
        let (mut start, mut len, mut reached) = (0, 1, 0);
        while start < len && len < self.degree && reached <= depth {
            let end = len;
            for first in (start..end).step_by(1 << 13) {
                let last = end.min(first + (1 << 13));
                for letter in 0..2 * self.labels.len() as u32 {
                    if len == self.degree || (reached == depth && len > end) {
                        break;
                    }
                    orbit.resize(orbit.len().max((len + last - first).min(self.degree + 1)), 0);
                    with_points!(self.letter(letter), |images| {
                        for i in first..last {
                            let image = images[orbit[i] as usize].get();
                            orbit[len] = image;
                            len += usize::from(!std::mem::replace(&mut seen[image as usize], true));
                        }
                    });
                    edges.resize(len, letter);
                }
                run.poll()?;
            }
            (start, reached) = (end, reached + usize::from(len > end));
        }
        orbit.truncate(len);
        for (position, &x) in orbit.iter().enumerate() {
            run.poll_at(position)?;
            self.index[x as usize] = position as u32;
        }
        (self.orbit, self.edges) = (orbit, edges);
        Ok(reached <= depth)
    }
}
