//! The structure domain [Babai, Luks and Seress]: the points, with every action that explains them.
//!
//! It is a list of levels. A level is a transitive action, whose points are the children of the points of an
//! earlier level, its nodes, or of a single root. The stabiliser of a node is primitive on its children. The
//! action of that local group's quotient, at every node, is among the earlier levels. So an element that is
//! trivial on all earlier levels lies in the local kernel at each node.

use super::cycles::{Cycles, Residue};
use super::echelon::Entries;
use super::kernel::{Kernel, Local};
use super::space::Space;
use crate::domain::NONE;
use crate::order::quotient::Reduction;
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Pace, Result, Run, spend};

pub struct Level {
    /// The points are `start..end`, node by node.
    pub start: u32,
    pub end: u32,
    /// The number of children of a node.
    pub size: u32,
    /// The first point of the level of the nodes.
    pub parent: Option<u32>,
    pub kernel: Kernel,
    /// The quotient action of the local group, with the place of each of its points at each node. A point
    /// that the local group fixes has none.
    pub quotient: Option<(Box<dyn Reduction>, Buf<u32>)>,
    /// The orbits of the group's own points that are copies of this level, each in its order.
    pub orbits: Buf<Buf<u32>>,
}

impl Level {
    pub fn new(
        start: u32,
        nodes: u32,
        size: u32,
        parent: Option<u32>,
        local: Local,
        places: Buf<u32>,
    ) -> Level {
        let quotient = local.quotient.map(|action| (action, places));
        Level {
            start,
            end: start + nodes * size,
            size,
            parent,
            kernel: local.kernel,
            quotient,
            orbits: Buf::new(),
        }
    }

    pub fn len(&self) -> usize {
        (self.end - self.start) as usize
    }

    pub fn nodes(&self) -> u32 {
        (self.end - self.start) / self.size
    }

    pub fn holds(&self, point: u32) -> bool {
        (self.start..self.end).contains(&point)
    }

    #[inline]
    pub fn point(&self, node: u32, child: u32) -> u32 {
        self.start + node * self.size + child
    }

    /// The node and the child that a point of the level is.
    #[inline]
    pub fn split(&self, point: u32) -> (u32, u32) {
        ((point - self.start) / self.size, (point - self.start) % self.size)
    }

    /// The first node from `from` on of which the residue moves a child.
    #[inline]
    pub fn next_node(&self, residue: &mut Residue, from: u32) -> Option<u32> {
        residue.next_moved(self.point(from, 0), self.end).map(|point| self.split(point).0)
    }

    /// Appends the entries of a vector at a node. The columns go node by node.
    #[inline]
    pub fn push_vector(space: Space, node: u32, vector: u32, entries: &mut Entries) {
        for (column, entry) in (node * space.dimension..).zip(space.entries(vector)) {
            if entry != 0 {
                entries.push((column, entry));
            }
        }
    }

    /// The translations that the residue makes at the nodes that it fixes.
    pub fn vector(&self, space: Space, residue: &mut Residue) -> Entries {
        let (mut entries, mut from) = (Entries::new(), 0);
        while let Some(node) = self.next_node(residue, from) {
            let origin = self.point(node, 0);
            let vector = residue.image(origin).wrapping_sub(origin);
            Level::push_vector(space, node, if vector < self.size { vector } else { 0 }, &mut entries);
            from = node + 1;
        }
        spend(entries.len());
        entries
    }

    /// The conjugate of a vector of translations by a member. A column may repeat, and its entries then add.
    pub fn conjugate_vector(&self, space: Space, vector: &[(u32, u32)], by: &Perm) -> Entries {
        let mut conjugate = Entries::with_capacity(vector.len());
        for &(column, entry) in vector.iter().paced() {
            let origin = self.point(column / space.dimension, 0);
            let (node, from) = self.split(by.image(origin));
            let to = by.image(origin + entry * space.unit(column % space.dimension)) - self.point(node, 0);
            Level::push_vector(space, node, space.difference(to, from), &mut conjugate);
        }
        conjugate
    }

    /// Reads the images of this level's nodes and quotient points from those of its own points. Returns
    /// false if it sees that the permutation is no member.
    fn induce(&self, images: &mut [u32], run: &mut Run) -> Result<bool> {
        let size = self.size as usize;
        let (earlier, own) = images.split_at_mut(self.start as usize);
        for (node, children) in own[..self.len()].chunks_exact(size).enumerate() {
            spend(size);
            let origin = self.point(node as u32, 0);
            if (origin..).zip(children).all(|(x, &image)| x == image) {
                continue;
            }
            let target = self.split(children[0]).0;
            let first = self.point(target, 0);
            if children.iter().any(|image| image.wrapping_sub(first) >= self.size) {
                return Ok(false);
            }
            if let Some(parent) = self.parent {
                earlier[parent as usize + node] = parent + target;
            }
            let Some((action, places)) = &self.quotient else { continue };
            let component = Perm::from_iter(size, children.iter().map(|image| image - first));
            let Some(reduced) = action.reduce(&component, run)? else { return Ok(false) };
            let [from, to] = [node, target as usize].map(|node| &places[node * reduced.degree()..]);
            for (&place, image) in from.iter().zip(reduced.images()).filter(|pair| *pair.0 != NONE) {
                earlier[place as usize] = to[image as usize];
            }
        }
        Ok(true)
    }
}

pub struct Domain {
    pub levels: Buf<Level>,
    /// By point of the structure domain: its level.
    pub level_of: Buf<u32>,
    /// By point of the group: its place in the structure domain, unless it is fixed.
    pub places: Buf<u32>,
    /// By point of the group: the index of its orbit.
    pub orbit_of: Buf<u32>,
    /// The levels before this one are those of the points that were to come first.
    pub boundary: usize,
}

impl Domain {
    /// The number of points of the structure domain.
    pub fn len(&self) -> usize {
        self.level_of.len()
    }

    /// The number of points of the group.
    pub fn degree(&self) -> usize {
        self.places.len()
    }

    /// The action on the structure domain, or `None` for a permutation that is seen to be no member. It
    /// determines the permutation. If that has fewer points than the group, they must be those that come
    /// first, and only their levels are moved.
    pub fn embed(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>> {
        let mut fixed = (0..perm.degree() as u32).zip(&self.places).paced().filter(|pair| *pair.1 == NONE);
        if fixed.any(|(x, _)| perm.image(x) != x) {
            return Ok(None);
        }
        let mut images: Buf<u32> = (0..self.len() as u32).collect();
        for level in self.levels.iter().rev() {
            run.poll()?;
            let own = &mut images[level.start as usize..level.end as usize];
            let given = level.orbits.iter().filter(|orbit| (orbit[0] as usize) < perm.degree());
            for (copy, orbit) in given.enumerate() {
                spend(orbit.len());
                for (&x, image) in orbit.iter().zip(own.iter_mut()) {
                    let y = perm.image(x);
                    let place = self.places[y as usize];
                    if orbit.get(place.wrapping_sub(level.start) as usize) != Some(&y)
                        || copy > 0 && *image != place
                    {
                        return Ok(None);
                    }
                    *image = place;
                }
            }
            if own.iter().any(|&image| !level.holds(image)) || !level.induce(&mut images, run)? {
                return Ok(None);
            }
        }
        Ok(Some(Perm::from_iter(self.len(), images.into_iter())))
    }

    /// The action of a member on the group's own points.
    pub fn project(&self, element: &Cycles) -> Sparse {
        Sparse::from_pairs(element.pairs().flat_map(|(x, y)| {
            let level = &self.levels[self.level_of[x as usize] as usize];
            let (x, y) = ((x - level.start) as usize, (y - level.start) as usize);
            level.orbits.iter().map(move |orbit| (orbit[x], orbit[y]))
        }))
    }
}
