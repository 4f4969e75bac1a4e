//! How an orbit grows, and how its tree is kept shallow [Seress, 4.4].

use super::{Label, NONE, SHORT_ORBIT, Tree};
use crate::context::Run;
use crate::error::Result;
use crate::memory::{Buf, room};
use crate::perm::{Perm, PermTable, Point, with_points};
use std::ops::Range;
use std::sync::Arc;

/// A transversal of up to this size is written out as it is found.
const EAGER_TABLE_BYTES: usize = 1 << 16;
/// Points that are handled between two polls.
const BATCH: usize = 1 << 14;

impl Tree {
    /// Takes more labels, and closes the orbit under all of them. Returns whether the old points
    /// kept their positions and transversal elements.
    pub fn grow(&mut self, labels: impl IntoIterator<Item = Arc<Label>>, run: &mut Run) -> Result<bool> {
        let (first_new, old) = (self.labels.len(), self.len());
        self.labels.extend(labels);
        self.is_shortcut.resize(self.labels.len(), false);
        self.outside.clear();
        if self.index.is_empty() {
            self.index = Buf::filled(self.degree, NONE);
            self.orbit.iter().enumerate().for_each(|(i, &x)| self.index[x as usize] = i as u32);
        }
        let mut kept = (self.is_explicit() || old == 1) && self.extend_explicit(first_new, run)?;
        if !kept {
            self.table = None;
            self.shrink_to(old);
            kept = self.extend_by_cosets(first_new, run)?;
        }
        if !kept {
            self.rebuild_shallow(run)?;
        }
        if self.len() <= SHORT_ORBIT && self.degree > 128 * SHORT_ORBIT {
            self.index = Buf::new();
        } else if !self.is_explicit() && self.len() > self.degree / 4 * 3 {
            self.outside = (0..self.degree as u32).filter(|&x| self.index[x as usize] == NONE).collect();
        }
        Ok(kept)
    }

    fn shrink_to(&mut self, len: usize) {
        self.orbit[len..].iter().for_each(|&x| self.index[x as usize] = NONE);
        self.orbit.truncate(len);
        self.edges.truncate(len);
    }

    /// Adds the point, reached by this letter, unless it is there.
    #[inline]
    fn reach(&mut self, point: u32, letter: usize) {
        if self.index[point as usize] == NONE {
            self.index[point as usize] = self.len() as u32;
            self.orbit.push(point);
            self.edges.push(letter as u32);
        }
    }

    /// Closes the orbit under the new labels, unless its transversal gets too large to write out.
    fn extend_explicit(&mut self, first_new: usize, run: &mut Run) -> Result<bool> {
        // There are fewer levels in a chain than points, so all tables together leave room.
        let budget = EAGER_TABLE_BYTES.min(room() / 4 / self.degree);
        let (old, mut done) = (self.len(), 0);
        let most = (budget / PermTable::row_bytes(self.degree)).max(old);
        self.orbit.reserve(self.degree.min(32).saturating_sub(old));
        self.edges.reserve(self.degree.min(32).saturating_sub(old));
        while done < self.len() {
            for k in if done < old { first_new } else { 0 }..self.labels.len() {
                self.reach(self.labels[k].perm.image(self.orbit[done]), 2 * k);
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

    fn given(&self) -> impl Iterator<Item = &Arc<Label>> + Clone {
        self.labels.iter().zip(&self.is_shortcut).filter(|pair| !pair.1).map(|pair| pair.0)
    }

    /// If each new label seems to normalise those before, the orbit is a union of images of the
    /// old one under its powers [Seress, Lemma 7.1.2]. That takes one look at each point, where a
    /// search takes one for each letter. Returns whether the result is closed.
    fn extend_by_cosets(&mut self, first_new: usize, run: &mut Run) -> Result<bool> {
        let (root, end, was_trivial) = (self.root(), self.labels.len(), self.labels.len() == 1);
        let normalizes = |(i, new): (usize, &Arc<Label>)| {
            let conjugate = |old: &Arc<Label>| new.inverse.image(old.perm.image(new.perm.image(root)));
            self.labels[..first_new].iter().all(|old| self.position(conjugate(old)).is_some())
                && self.labels[first_new..i].iter().all(|other| conjugate(other) == other.perm.image(root))
        };
        if self.degree <= 1024 || !self.labels.iter().enumerate().skip(first_new).all(normalizes) {
            return Ok(false);
        }
        for mut k in first_new..end {
            let old = self.len();
            // Each round adds the images under the powers -2 to 2, and goes on with the fifth.
            loop {
                let known = self.len();
                for letter in [2 * k, 2 * k + 1] {
                    let once = self.add_images(0..known, letter, run)?;
                    self.add_images(once, letter, run)?;
                }
                let far = (0..5).fold(root, |x, _| self.labels[k].perm.image(x));
                if self.len() < 5 * known || self.position(far).is_some_and(|position| position < old) {
                    break;
                }
                self.labels.push(Label::new(self.labels[k].perm.pow(5, run)?));
                self.is_shortcut.push(true);
                k = self.labels.len() - 1;
            }
        }
        for label in self.given().filter(|_| !was_trivial) {
            if !self.is_closed_under(&label.perm, run)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Adds the images of the points at these positions, and returns the new positions.
    fn add_images(&mut self, positions: Range<usize>, letter: usize, run: &mut Run) -> Result<Range<usize>> {
        let (start, mut images) = (self.len(), Buf::new());
        for first in positions.clone().step_by(BATCH) {
            images.clear();
            images.extend_from_slice(&self.orbit[first..positions.end.min(first + BATCH)]);
            self.letter(letter as u32).map_points(&mut images);
            images.iter().for_each(|&image| self.reach(image, letter));
            run.poll()?;
        }
        Ok(start..self.len())
    }

    /// Searches breadth first, to a depth of twice the number of labels. An element that takes the
    /// root any farther doubles the cube of the labels and becomes one more, so their number, and
    /// half the depth, stay below log |G| [Seress, Lemma 4.4.2 and Remark 4.4.3].
    fn rebuild_shallow(&mut self, run: &mut Run) -> Result<()> {
        self.labels = self.given().cloned().collect();
        self.is_shortcut = Buf::filled(self.labels.len(), false);
        while !self.search(2 * self.labels.len(), run)? {
            let far = self.to_root(self.len() - 1, run)?;
            self.labels.push(Label::new(far));
            self.is_shortcut.push(true);
        }
        Ok(())
    }

    /// Finds the points within `depth` of the root. If there are more, ends on one and says no.
    fn search(&mut self, depth: usize, run: &mut Run) -> Result<bool> {
        if self.len() > self.degree / 16 {
            self.index.fill(NONE);
        } else {
            self.orbit.iter().for_each(|&x| self.index[x as usize] = NONE);
        }
        let mut search = Search::new(self.degree, self.root());
        let (mut start, mut reached) = (0, 0);
        while start < search.len && search.len < self.degree && reached <= depth {
            let end = search.len;
            // Once most points are found, it is less work to let the others look for a parent.
            if self.degree - end < 3 * (end - start) {
                search.pull(self, run)?;
            } else {
                search.push(self, start..end, reached == depth, run)?;
            }
            (start, reached) = (end, reached + usize::from(search.len > end));
        }
        search.orbit.truncate(search.len);
        for (position, &x) in search.orbit.iter().enumerate() {
            run.poll_at(position)?;
            self.index[x as usize] = position as u32;
        }
        (self.orbit, self.edges) = (search.orbit, search.edges);
        Ok(reached <= depth)
    }
}

/// A breadth-first search, one layer at a time. No branch in its loops depends on a load.
struct Search {
    /// The points found, and room beyond them.
    orbit: Buf<u32>,
    len: usize,
    edges: Buf<u32>,
    seen: Buf<bool>,
}

impl Search {
    fn new(degree: usize, root: u32) -> Self {
        let mut seen = Buf::filled(degree, false);
        seen[root as usize] = true;
        Search { orbit: Buf::filled(1, root), len: 1, edges: Buf::filled(1, NONE), seen }
    }

    fn make_room(&mut self, more: usize) {
        self.orbit.resize(self.orbit.len().max((self.len + more).min(self.seen.len() + 1)), 0);
    }

    /// Adds the images of a layer; or just some, if `any_will_do`.
    fn push(&mut self, tree: &Tree, layer: Range<usize>, any_will_do: bool, run: &mut Run) -> Result<()> {
        for letter in 0..2 * tree.labels.len() as u32 {
            for first in layer.clone().step_by(BATCH) {
                if any_will_do && self.len > layer.end {
                    return Ok(());
                }
                let last = layer.end.min(first + BATCH);
                self.make_room(last - first);
                let (orbit, seen, mut len) = (&mut self.orbit[..], &mut self.seen[..], self.len);
                with_points!(tree.letter(letter), |images| {
                    for i in first..last {
                        let image = images[orbit[i] as usize].get();
                        orbit[len] = image;
                        len += usize::from(!std::mem::replace(&mut seen[image as usize], true));
                    }
                });
                self.len = len;
                self.edges.resize(len, letter);
                run.poll()?;
            }
        }
        Ok(())
    }

    /// Adds the points that one letter takes to a point already found.
    fn pull(&mut self, tree: &Tree, run: &mut Run) -> Result<()> {
        let (start, degree) = (self.len, self.seen.len());
        self.make_room(degree);
        let (mut unseen, mut left) = (Buf::filled(degree - start + 1, 0), 0);
        for (x, &seen) in self.seen.iter().enumerate() {
            unseen[left] = x as u32;
            left += usize::from(!seen);
        }
        for letter in 0..2 * tree.labels.len() as u32 {
            let (orbit, mut len, count) = (&mut self.orbit[..], self.len, std::mem::take(&mut left));
            for first in (0..count).step_by(BATCH) {
                with_points!(tree.letter(letter ^ 1), |parents| {
                    for i in first..count.min(first + BATCH) {
                        let x = unseen[i];
                        let found = self.seen[parents[x as usize].get() as usize];
                        (orbit[len], unseen[left]) = (x, x);
                        (len, left) = (len + usize::from(found), left + usize::from(!found));
                    }
                });
                run.poll()?;
            }
            self.len = len;
            self.edges.resize(len, letter);
        }
        self.orbit[start..self.len].iter().for_each(|&x| self.seen[x as usize] = true);
        Ok(())
    }
}
