//! A Schreier tree on labels of its own, which can be exchanged for few random ones
//! [Babai, Cooperman, Finkelstein and Seress, sections 2 and 4; Seress, Remark 4.4.7].

use crate::domain::Label;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};
use std::sync::Arc;

/// A label or its inverse.
pub type Letter<'a> = &'a Perm;

/// A random element enlarges the part of the orbit that is reached, as Seress's Lemma 4.4.5 asks, with a probability of
/// at least 1 less this. The depth of Theorem 4.4.6 rests on the value.
const MISS: f64 = 0.54;
/// A tree of this depth or less is not worth new labels.
const SHALLOW: usize = 2;

pub struct ShortTree {
    labels: Buf<Arc<Label>>,
    /// The orbit of the root, which comes first.
    pub orbit: Buf<u32>,
    /// For each point, `k` if label `k - 1` leads to it and `-k` if its inverse does; 0 at the root and off the orbit.
    edges: Buf<i32>,
    pub depth: usize,
    /// Whether the orbit has grown since the labels were last exchanged.
    has_grown: bool,
}

impl ShortTree {
    pub fn new(degree: usize, root: u32) -> Self {
        let (orbit, edges) = (Buf::filled(1, root), Buf::filled(degree, 0));
        ShortTree { labels: Buf::new(), orbit, edges, depth: 0, has_grown: false }
    }

    pub fn root(&self) -> u32 {
        self.orbit[0]
    }

    pub fn labels(&self) -> &[Arc<Label>] {
        &self.labels
    }

    pub fn contains(&self, point: u32) -> bool {
        self.edges[point as usize] != 0 || point == self.root()
    }

    pub fn is_closed_under(&self, perm: &Perm) -> bool {
        self.orbit.iter().paced().all(|&point| self.contains(perm.image(point)))
    }

    pub fn random_point(&self, run: &mut Run) -> u32 {
        self.orbit[run.below(self.orbit.len())]
    }

    fn letter(&self, edge: i32) -> Letter<'_> {
        let label = &self.labels[edge.unsigned_abs() as usize - 1];
        if edge > 0 { &label.perm } else { &label.inverse }
    }

    fn edges_to_root(&self, mut point: u32) -> impl Iterator<Item = i32> {
        std::iter::from_fn(move || {
            let edge = Some(self.edges[point as usize]).filter(|&edge| edge != 0)?;
            point = self.letter(-edge).image(point);
            Some(edge)
        })
    }

    /// The word that takes a point of the orbit to the root.
    pub fn to_root(&self, point: u32) -> impl Iterator<Item = Letter<'_>> {
        self.edges_to_root(point).map(|edge| self.letter(-edge))
    }

    /// Appends the inverse of that word.
    pub fn push_from_root<'a>(&'a self, point: u32, word: &mut Buf<Letter<'a>>) {
        let start = word.len();
        word.extend(self.edges_to_root(point).map(|edge| self.letter(edge)));
        word[start..].reverse();
    }

    /// Adds a label that leaves the orbit, and returns the number of images that this looked up. An element that needs
    /// a longer path than twice the number of labels doubles their cube, and becomes one too [Lemma 2.2].
    pub fn add(&mut self, mut label: Arc<Label>, run: &mut Run) -> Result<usize> {
        let mut looked_up = 0usize;
        self.has_grown = true;
        loop {
            self.labels.push(label);
            let far = self.search(run)?;
            looked_up = looked_up.saturating_add(self.search_cost());
            let Some(far) = far else { return Ok(looked_up) };
            let mut inverse = Perm::identity(self.edges.len());
            self.to_root(far).for_each(|letter| inverse *= letter);
            looked_up = looked_up.saturating_add(self.depth.saturating_mul(self.edges.len()));
            label = Label::new(inverse.inverse());
        }
    }

    fn search_cost(&self) -> usize {
        self.orbit.len().saturating_mul(2 * self.labels.len())
    }

    /// Breadth-first search, which stops at a point deeper than twice the number of labels and returns it.
    fn search(&mut self, run: &mut Run) -> Result<Option<u32>> {
        self.orbit.iter().paced().for_each(|&point| self.edges[point as usize] = 0);
        self.orbit.truncate(1);
        self.depth = 0;
        let mut layer = 0..1;
        while !layer.is_empty() && self.depth <= 2 * self.labels.len() {
            for edge in (1..=self.labels.len() as i32).flat_map(|k| [k, -k]) {
                run.poll()?;
                for i in layer.clone().paced() {
                    let image = self.letter(edge).image(self.orbit[i]);
                    if !self.contains(image) {
                        self.edges[image as usize] = edge;
                        self.orbit.push(image);
                    }
                }
            }
            layer = layer.end..self.orbit.len();
            self.depth += usize::from(!layer.is_empty());
        }
        Ok(self.orbit.get(layer.start).copied())
    }

    pub fn wants_shortening(&self) -> bool {
        self.has_grown && self.depth > SHALLOW
    }

    /// A tree of the same orbit with at most `2 log m + 4` labels and that depth, for an orbit of `m` points, and the
    /// images that this looked up. The random elements must preserve the orbit. If they are uniform in a group that is
    /// transitive on it, this fails with probability at most `m^-0.58`.
    pub fn shortened(
        &self,
        mut random: impl FnMut(&mut Run) -> Result<Perm>,
        run: &mut Run,
    ) -> Result<(Option<Self>, usize)> {
        let (length, mut looked_up) = (self.orbit.len() as f64, 0usize);
        let mut short = ShortTree::new(self.edges.len(), self.root());
        for _ in 0..(16.0 * length.log2()) as usize + 32 {
            let (element, reached) = (random(run)?, short.orbit.len() as f64);
            let images = short.orbit.iter().paced().map(|&point| element.image(point));
            let new: Buf<u32> = images.filter(|&image| !short.contains(image)).collect();
            looked_up = looked_up.saturating_add(short.orbit.len());
            let wanted = match 2.0 * reached <= length {
                true => reached * (2.0 - reached / (MISS * length)),
                false => length - (length - reached).powi(2) / (MISS * length),
            };
            if reached + new.len() as f64 >= wanted {
                short.labels.push(Label::new(element));
                new.iter().paced().for_each(|&point| short.edges[point as usize] = short.labels.len() as i32);
                short.orbit.extend_from_slice(&new);
            }
            if short.orbit.len() == self.orbit.len() {
                short.search(run)?;
                let looked_up = looked_up.saturating_add(short.search_cost());
                return Ok((Some(short), looked_up));
            }
        }
        Ok((None, looked_up))
    }
}
