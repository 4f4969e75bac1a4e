//! Disjoint sets of points, with weighted union and path halving [Seress, 5.5.2].

use super::Partition;
use crate::perm::{Perm, Point, with_points};
use crate::runtime::{Buf, Result, Run, STRIDE};

#[derive(Clone)]
pub struct UnionFind {
    parent: Buf<u32>,
    /// Meaningful at roots only.
    size: Buf<u32>,
    sets: usize,
}

impl UnionFind {
    pub fn new(degree: usize) -> Self {
        UnionFind { parent: (0..degree as u32).collect(), size: Buf::filled(degree, 1), sets: degree }
    }

    /// The number of sets.
    pub fn sets(&self) -> usize {
        self.sets
    }

    /// The root of the set that holds `x`.
    #[inline]
    pub fn find(&mut self, mut x: u32) -> u32 {
        loop {
            let parent = self.parent[x as usize];
            let grandparent = self.parent[parent as usize];
            if parent == grandparent {
                return parent;
            }
            self.parent[x as usize] = grandparent;
            x = grandparent;
        }
    }

    /// The size of the set that holds `x`.
    #[inline]
    pub fn size(&mut self, x: u32) -> usize {
        let root = self.find(x);
        self.size[root as usize] as usize
    }

    /// Merges the sets of `a` and `b`. If they differed, returns the root kept and the root lost.
    #[inline]
    pub fn union(&mut self, a: u32, b: u32) -> Option<(u32, u32)> {
        let (a, b) = (self.find(a), self.find(b));
        if a == b {
            return None;
        }
        let (kept, lost) = if self.size[a as usize] < self.size[b as usize] { (b, a) } else { (a, b) };
        self.parent[lost as usize] = kept;
        self.size[kept as usize] += self.size[lost as usize];
        self.sets -= 1;
        Some((kept, lost))
    }

    /// Merges each point with its image.
    pub fn join(&mut self, perm: &Perm, run: &mut Run) -> Result<()> {
        with_points!(perm.view(), |images| {
            for (x, image) in images.iter().enumerate().take(perm.degree()) {
                run.poll_at(x)?;
                self.union(x as u32, image.get());
            }
        });
        run.poll()
    }

    pub fn partition(&mut self, run: &mut Run) -> Result<Partition> {
        let mut roots = Buf::with_capacity(self.parent.len());
        for x in 0..self.parent.len() {
            run.poll_at(x)?;
            roots.push(self.find(x as u32));
        }
        Partition::from_labels(roots, run)
    }
}

impl Partition {
    /// The finest partition that is coarser than this one and than the cycles of the permutation.
    pub(crate) fn joined(&self, perm: &Perm, run: &mut Run) -> Result<Self> {
        self.joined_by(std::slice::from_ref(perm), run)
    }

    /// [`joined`](Self::joined) for several permutations.
    pub(crate) fn joined_by(&self, perms: &[Perm], run: &mut Run) -> Result<Self> {
        let (mut sets, labels) = (UnionFind::new(self.len()), self.labels());
        for perm in perms {
            with_points!(perm.view(), |images| {
                for (cells, images) in labels.chunks(STRIDE).zip(images.chunks(STRIDE)) {
                    run.poll()?;
                    for (&cell, image) in cells.iter().zip(images) {
                        sets.union(cell, labels[image.get() as usize]);
                    }
                }
            });
        }
        if sets.sets() == self.len() {
            return Ok(self.clone());
        }
        let roots: Buf<u32> = (0..self.len() as u32).map(|cell| sets.find(cell)).collect();
        Partition::from_labels(labels.iter().map(|&cell| roots[cell as usize]).collect(), run)
    }
}
