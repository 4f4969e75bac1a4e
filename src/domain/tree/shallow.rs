//! Breadth-first searches that keep a tree shallow [Seress, 4.4].

use super::{Label, NONE, Tree};
use crate::domain::orbits::add_images;
use crate::perm::ahead::{self, AHEAD, prefetch};
use crate::runtime::{Buf, Pace, Result, Run, STRIDE};

use std::ops::Range;

/// Beyond this many labels, the cache loses more than shorter words gain. Verify in the `threads` and
/// `las-vegas` benchmarks depends on it, and on the three estimates of cost below.
const MOST_LABELS: usize = 8;
/// The letters that are multiplied to make another label. Any small value would do.
const FACTORS: usize = 3;
/// What a label costs, in products: its factors, a copy and its inverse.
const LABEL_COST: usize = FACTORS + 3;
/// What a new search costs at least, in products.
const SEARCH_COST: f64 = 4.0;
/// What it costs beyond that if the orbit has all the points.
const FULL_SEARCH_COST: f64 = 12.0;
/// A search turns round once the missing points are fewer than this many times its last layer, so that
/// a missing point soon finds a parent. The `largest` benchmark depends on it.
const PULL_RATIO: usize = 3;
/// An orbit longer than the degree divided by this repays a pass over all points in order. It then has
/// a point in each line of the cache, on average.
const DENSE_SHARE: usize = 16;
/// A search that reaches its depth while it still doubles, with more points than the degree divided by `LATE_SHARE`, may
/// go this much deeper. Starting again with another label would cost more than the shorter words save. The `products`
/// benchmark depends on both.
const SPARE_LAYERS: usize = 2;
const LATE_SHARE: usize = 4;

impl Tree {
    /// Searches breadth first, to a depth of twice the number of labels. An element that takes the
    /// root any farther doubles the cube of the labels and becomes one more, so their number, and
    /// half the depth, stay below log |G| [Seress, Lemma 4.4.2 and Remark 4.4.3].
    pub(super) fn rebuild_shallow(&mut self, run: &mut Run) -> Result<()> {
        self.labels = self.given().cloned().collect();
        self.is_shortcut = Buf::filled(self.labels.len(), false);
        while !self.search(2 * self.labels.len(), None, run)? {
            let far = self.to_root(self.len() - 1, run)?;
            self.labels.push(Label::new(far));
            self.is_shortcut.push(true);
        }
        Ok(())
    }

    /// How many more labels, up to `most`, save the most products over this many strips.
    pub fn labels_that_repay(&self, strips: usize, most: usize) -> usize {
        let (labels, length) = (self.labels.len(), self.word_length() as f64);
        if length <= 1.0 {
            return 0;
        }
        let search = SEARCH_COST + FULL_SEARCH_COST * self.len() as f64 / self.degree as f64;
        let gain = |more: usize| {
            let shorter = (self.len() as f64).log((2 * (labels + more) - 1) as f64) + 0.5;
            (strips as f64 * (length - shorter) - search - (more * LABEL_COST) as f64) as isize
        };
        let choices = 1..=most.min(MOST_LABELS.saturating_sub(labels));
        choices.filter(|&more| gain(more) > 0).max_by_key(|&more| gain(more)).unwrap_or(0)
    }

    /// Makes the words shorter by this many more labels. The points get other positions.
    pub fn broaden(&mut self, more: usize, run: &mut Run) -> Result<()> {
        for _ in 0..more {
            let mut label = self.labels[self.labels.len() - 1].perm.clone();
            let mut last = 2 * (self.labels.len() - 1);
            for _ in 0..FACTORS {
                // Any letter but the inverse of the last.
                last = ((last ^ 1) + 1 + run.below(2 * self.labels.len() - 1)) % (2 * self.labels.len());
                label.apply(self.letter(last as u32));
            }
            self.labels.push(Label::new(label));
            self.is_shortcut.push(true);
        }
        self.search(usize::MAX, Some(self.len()), run).map(drop)
    }

    /// Finds the points within about `depth` of the root. If there are more, ends on one and says no.
    /// With a `known` length, the orbit is the one that the tree has.
    fn search(&mut self, mut depth: usize, known: Option<usize>, run: &mut Run) -> Result<bool> {
        let mut search = Search::new(self.degree, self.root(), known.unwrap_or(self.degree));
        let (mut start, mut reached, limit) = (0, 0, depth);
        while start < search.len && search.len < search.most && reached <= depth {
            let end = search.len;
            if reached == limit && end > self.degree / LATE_SHARE && end > 2 * start {
                depth = limit.saturating_add(SPARE_LAYERS);
            }
            // Once most points are found, it is less work to let the others look for a parent.
            if search.most - end < PULL_RATIO * (end - start) && search.most > self.degree / DENSE_SHARE {
                search.pull(self, run)?;
            } else {
                search.push(self, start..end, reached == depth, run)?;
            }
            (start, reached) = (end, reached + usize::from(search.len > end));
        }
        search.orbit.truncate(search.len);
        if known.is_none() && self.len() > self.degree / DENSE_SHARE {
            self.index.fill(NONE);
        } else if known.is_none() {
            self.orbit.iter().for_each(|&x| self.index[x as usize] = NONE);
        }
        if !self.index.is_empty() {
            ahead::invert(&mut self.index, &search.orbit);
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
    /// The most points that there are to find.
    most: usize,
    edges: Buf<u32>,
    seen: Buf<bool>,
}

impl Search {
    fn new(degree: usize, root: u32, most: usize) -> Self {
        let mut seen = Buf::filled(degree, false);
        seen[root as usize] = true;
        Search { orbit: Buf::filled(1, root), len: 1, most, edges: Buf::filled(1, NONE), seen }
    }

    fn make_room(&mut self, more: usize) {
        self.orbit.resize(self.orbit.len().max((self.len + more).min(self.most + 1)), 0);
    }

    /// Adds the images of a layer; or just some, if `any_will_do`.
    fn push(&mut self, tree: &Tree, layer: Range<usize>, any_will_do: bool, run: &mut Run) -> Result<()> {
        for letter in 0..2 * tree.labels.len() as u32 {
            for first in layer.clone().step_by(STRIDE) {
                if any_will_do && self.len > layer.end || self.len == self.most {
                    return Ok(());
                }
                let last = layer.end.min(first + STRIDE);
                self.make_room(last - first);
                self.len =
                    add_images(&mut self.orbit, self.len, first..last, tree.letter(letter), &mut self.seen);
                self.edges.resize(self.len, letter);
                run.poll()?;
            }
        }
        Ok(())
    }

    /// Adds the points that one letter takes to a point already found.
    fn pull(&mut self, tree: &Tree, run: &mut Run) -> Result<()> {
        let (start, degree) = (self.len, self.seen.len());
        let mut parents = Buf::new();
        self.make_room(degree);
        let (mut unseen, mut left) = (Buf::filled(self.most - start + 1, 0), 0);
        for (x, (&seen, &position)) in self.seen.iter().zip(&tree.index).enumerate().paced() {
            unseen[left] = x as u32;
            left += usize::from(!seen & ((position != NONE) | (self.most == degree)));
        }
        for letter in 0..2 * tree.labels.len() as u32 {
            let (orbit, mut len, count) = (&mut self.orbit[..], self.len, std::mem::take(&mut left));
            for first in (0..count).step_by(STRIDE) {
                parents.clear();
                parents.extend_from_slice(&unseen[first..count.min(first + STRIDE)]);
                tree.letter(letter ^ 1).map_points(&mut parents);
                let (seen, unseen) = (&self.seen[..], &mut unseen[..]);
                for (i, &parent) in parents.iter().enumerate() {
                    prefetch(seen, parents.get(i + AHEAD));
                    let (x, found) = (unseen[first + i], seen[parent as usize]);
                    (orbit[len], unseen[left]) = (x, x);
                    (len, left) = (len + usize::from(found), left + usize::from(!found));
                }
                run.poll()?;
            }
            self.len = len;
            self.edges.resize(len, letter);
        }
        self.orbit[start..self.len].iter().paced().for_each(|&x| self.seen[x as usize] = true);
        Ok(())
    }
}
