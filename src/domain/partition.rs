//! Partitions of the points, such as orbits and block systems.

use super::NONE;
use crate::perm::Perm;
use crate::runtime::{Buf, Context, Pace, Result, Run, fail, spend};

/// A partition of `0..degree`. Each cell ascends, and so do the cells' least points.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Partition {
    cell_of: Buf<u32>,
    /// The cells, one after another.
    points: Buf<u32>,
    /// Where each cell starts in `points`, and where the last one ends.
    starts: Buf<u32>,
}

impl Partition {
    /// The partition in which points with equal labels share a cell. Labels are below the degree.
    pub(crate) fn from_labels(mut labels: Buf<u32>, run: &mut Run) -> Result<Self> {
        let mut renamed = Buf::filled(labels.len(), NONE);
        let mut starts = Buf::filled(1, 0u32);
        for (x, label) in labels.iter_mut().enumerate() {
            run.poll_at(x)?;
            let cell = &mut renamed[*label as usize];
            if *cell == NONE {
                *cell = starts.len() as u32 - 1;
                starts.push(0);
            }
            *label = *cell;
            starts[*cell as usize + 1] += 1;
        }
        // Entry i + 1 becomes the start of cell i, and moves to its end as the cell fills.
        starts[1..].iter_mut().fold(0, |start, size| start + std::mem::replace(size, start));
        let mut points = renamed;
        for (x, &cell) in labels.iter().enumerate() {
            run.poll_at(x)?;
            let next = &mut starts[cell as usize + 1];
            points[*next as usize] = x as u32;
            *next += 1;
        }
        Ok(Partition { cell_of: labels, points, starts })
    }

    /// The partition of at least one point into one cell.
    pub(crate) fn whole(degree: usize) -> Self {
        let starts = [0, degree as u32].into_iter().collect();
        Partition { cell_of: Buf::filled(degree, 0), points: (0..degree as u32).collect(), starts }
    }

    /// The partition of `0..labels.len()` in which points with equal labels share a cell. Each
    /// label must be below the number of points.
    pub fn new(context: &Context, labels: &[u32]) -> Result<Self> {
        context.run(|run| match labels.iter().find(|&&label| label as usize >= labels.len()) {
            Some(label) => {
                fail!(InvalidArgument, "labels: {label} is not below their number, {}", labels.len())
            }
            None => Partition::from_labels(labels.into(), run),
        })
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.points.len()
    }

    /// The number of cells.
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether there are no cells, as at degree 0.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The points of a cell.
    ///
    /// # Panics
    /// If there is no such cell.
    #[inline]
    pub fn cell(&self, index: usize) -> &[u32] {
        &self.points[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    /// The cells, in order.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = &[u32]> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|index| self.cell(index))
    }

    /// The index of the cell that holds a point.
    ///
    /// # Panics
    /// If the point is past the degree.
    #[inline]
    pub fn cell_of(&self, point: u32) -> usize {
        self.cell_of[point as usize] as usize
    }

    /// The index of each point's cell.
    #[inline]
    pub(super) fn labels(&self) -> &[u32] {
        &self.cell_of
    }

    /// Whether the permutation maps cells onto cells.
    pub(crate) fn is_preserved_by(&self, perm: &Perm) -> bool {
        self.cells().all(|cell| {
            spend(cell.len());
            let target = self.cell_of(perm.image(cell[0]));
            cell.iter().paced().all(|&x| self.cell_of(perm.image(x)) == target)
        })
    }

    /// The action on the cells of a permutation that preserves the partition.
    pub(crate) fn action(&self, perm: &Perm) -> Perm {
        Perm::from_fn(self.len(), |index| self.cell_of(perm.image(self.cell(index as usize)[0])) as u32)
    }

    /// The partition that merges cells as `of_cells`, a partition of their indices, does.
    pub(crate) fn merged(&self, of_cells: &Partition, run: &mut Run) -> Result<Self> {
        Partition::from_labels(
            self.cell_of.iter().map(|&cell| of_cells.cell_of[cell as usize]).collect(),
            run,
        )
    }
}
