//! Orbits of vectors, with a basis of their span among them.

use super::domain::Domain;
use super::orbits::{Failure, Orbits};
use super::square::{Entries, Squares, vector_over};
use crate::algebra::{Field, Subspace, Vector};
use crate::runtime::{Buf, Result, Run};

/// Orbits on vectors, or on their classes up to some scalars, over a ring with one summand.
pub struct Spanning {
    pub orbits: Orbits,
    field: Field,
    /// The span of the orbits over the residue field.
    pub span: Subspace,
    /// Points whose vectors are a basis of that.
    pub basis: Buf<u32>,
    /// The first point of each orbit.
    pub starts: Buf<u32>,
}

impl Spanning {
    /// No orbits yet. A vector stands for its multiples by the scalars whose order divides `scalars`.
    pub fn new(squares: Squares, scalars: u32, generators: &[Entries]) -> Spanning {
        let (field, orbits) =
            (squares.ring.residue_field(), Orbits::new(Domain::classes(squares, scalars), generators));
        Spanning {
            orbits,
            field,
            span: Subspace::new(field, squares.dimension),
            basis: Buf::new(),
            starts: Buf::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.orbits.points.len()
    }

    /// The vector of a point, over the residue field.
    pub fn vector(&self, point: u32) -> Vector {
        vector_over(self.field, &self.orbits.points.entries(point))
    }

    /// Adds the orbit of a vector, unless there would be more than `most` points in all.
    pub fn add(&mut self, seed: &[i64], most: usize, run: &mut Run) -> Result<Option<Failure>> {
        let (object, start) =
            (self.orbits.points.domain.object(seed).expect("a seed is not zero"), self.len());
        let point = match self.orbits.add(&object, most, run)? {
            Ok(point) if point as usize == start => point,
            outcome => return Ok(outcome.err()),
        };
        self.starts.push(point);
        let mut span = std::mem::replace(&mut self.span, Subspace::new(self.field, 0));
        let more = self.spin(point, &mut span, run)?;
        self.span = span;
        self.basis.extend(more);
        Ok(None)
    }

    /// Enlarges an invariant subspace to hold the orbit of a point, and gives the points that did so.
    fn spin(&self, point: u32, span: &mut Subspace, run: &mut Run) -> Result<Buf<u32>> {
        let (mut added, mut next) = (Buf::new(), 0);
        added.extend(span.insert(self.vector(point)).then_some(point));
        while next < added.len() && !span.is_full() {
            for images in &self.orbits.images {
                run.poll()?;
                let image = images[added[next] as usize];
                added.extend((image != added[next] && span.insert(self.vector(image))).then_some(image));
            }
            next += 1;
        }
        Ok(added)
    }

    /// Adds the orbits of those vectors that are outside the span, while there are at most `most` points.
    pub fn spanning(
        mut self,
        seeds: impl Iterator<Item = Entries>,
        most: usize,
        run: &mut Run,
    ) -> Result<Option<Spanning>> {
        for seed in seeds {
            if self.span.is_full() {
                break;
            }
            if !self.span.contains(&vector_over(self.field, &seed)) && self.add(&seed, most, run)?.is_some() {
                return Ok(None);
            }
        }
        Ok(self.span.is_full().then_some(self))
    }

    /// A vector of each orbit that the later ones do not span, from the last back, and their number of points.
    pub fn needed(&self, run: &mut Run) -> Result<(Buf<Entries>, usize)> {
        let mut span = Subspace::new(self.field, self.orbits.points.domain.space.dimension);
        let (mut seeds, mut points, mut end) = (Buf::new(), 0, self.len());
        for &start in self.starts.iter().rev() {
            if self.starts.len() == 1 || !self.spin(start, &mut span, run)?.is_empty() {
                seeds.push(self.orbits.points.entries(start));
                points += end - start as usize;
            }
            end = start as usize;
        }
        Ok((seeds, points))
    }
}
