//! Orbits, at the cost of the supports of the generators.

use super::{Partition, Subdomain, UnionFind};
use crate::perm::Sparse;
use crate::runtime::{Buf, Pace, Result, Run};

/// The orbits of more than one point.
pub struct MovedOrbits {
    /// The points that are moved, ascending.
    pub points: Subdomain,
    /// The orbits, on the numbers of those points.
    orbits: Partition,
}

impl MovedOrbits {
    pub fn new(degree: usize, generators: &[Sparse], run: &mut Run) -> Result<Self> {
        let points = Subdomain::ascending(degree, generators.iter().flat_map(Sparse::support));
        let mut orbits = UnionFind::new(points.len());
        for &(x, image) in generators.iter().flat_map(Sparse::pairs).paced() {
            orbits.union(points.number(x), points.number(image));
        }
        Ok(MovedOrbits { orbits: orbits.partition(run)?, points })
    }

    /// The number of orbits.
    pub fn len(&self) -> usize {
        self.orbits.len()
    }

    /// The index of a point's orbit, unless the point is fixed.
    pub fn index_of(&self, point: u32) -> Option<usize> {
        self.points.index_of(point).map(|i| self.orbits.cell_of(i))
    }

    /// The points of an orbit, ascending.
    pub fn orbit(&self, index: usize) -> impl Iterator<Item = u32> {
        self.orbits.cell(index).iter().paced().map(|&i| self.points.point(i))
    }

    /// All the orbits on `0..degree`, fixed points included.
    pub fn with_fixed_points(&self, degree: usize, run: &mut Run) -> Result<Partition> {
        let mut labels: Buf<u32> = (0..degree as u32).collect();
        for cell in self.orbits.cells() {
            cell.iter()
                .paced()
                .for_each(|&i| labels[self.points.point(i) as usize] = self.points.point(cell[0]));
        }
        Partition::from_labels(labels, run)
    }
}
