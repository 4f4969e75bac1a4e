//! Orbits from whose permutation the matrix can be read, and which are therefore faithful.
//!
//! **Vectors.** A matrix is known by the images of a basis. Over Z/p^k, vectors that are independent modulo p are
//! a basis, and over Z those that are independent modulo a prime are one over Q.
//!
//! **Vectors up to scalars.** Let S be a Hall subgroup of the units of GF(q), and let the points be classes vS. An
//! element that fixes the classes of a basis is diagonal in that basis, with entries in S. If it fixes the class of a
//! further vector too, then its entries agree at all the basis vectors that occur in that one. The *links* are points
//! that so join the basis into *blocks*, and an element that fixes them as well is a scalar s in S on each block.
//! Suppose that the group keeps the span of each block, and that each size d of a block is coprime to the order of S.
//! The [`Determinants`] of each block are then further points, and s fixes them only if s^d = 1, which means s = 1.
//! So SL(4,16) acts faithfully on its 4369 projective points, and GL(3,101) on 10303 + 4 + 25.

use super::determinants::Determinants;
use super::orbits::Numbered;
use super::ring::{idempotent, inverse_modulo};
use super::spanning::Spanning;
use super::square::{Entries, Squares, entries_of, vector_over};
use crate::algebra::{Field, Matrix, Vector};
use crate::runtime::{Buf, Result, Run, fail, spend};

/// The points that determine a matrix.
pub struct Frame {
    pub basis: Buf<u32>,
    pub scalars: Option<Scalars>,
}

impl Frame {
    /// The matrix of the member that moves the points, and then those of the determinants, as `image` does.
    pub fn matrix(
        &self,
        squares: Squares,
        points: &Numbered,
        image: impl Fn(u32) -> u32,
        run: &mut Run,
    ) -> Result<Entries> {
        let images: Entries = self.basis.iter().flat_map(|&point| points.entries(image(point))).collect();
        match &self.scalars {
            Some(scalars) => {
                scalars.matrix(&squares.matrix_over(scalars.blocks.field, &images), points, image, run)
            }
            None => {
                let basis: Entries = self.basis.iter().flat_map(|&point| points.entries(point)).collect();
                squares.solve(&basis, &images, run)
            }
        }
    }
}

/// A basis among some orbits, as their links join it.
pub struct Blocks {
    field: Field,
    basis: Matrix,
    inverse: Matrix,
    /// Each link, with its coordinates in the basis.
    links: Buf<(u32, Vector)>,
    /// The indices in the basis of each block.
    pub members: Buf<Buf<usize>>,
}

impl Blocks {
    /// The blocks of orbits that span. Once no image of a basis vector or of a link joins two blocks, the group
    /// permutes their spans, and no other point would join them.
    pub fn of(found: &Spanning, field: Field, run: &mut Run) -> Result<Blocks> {
        let d = found.basis.len();
        let basis = Matrix::build(field, (d, d), run, |i| found.vector(found.basis[i]))?;
        let inverse = inverse_of(&basis, run)?;
        let (mut labels, mut count) = ((0..d).collect::<Buf<_>>(), d);
        let (mut links, mut pending) = (Buf::new(), found.basis.clone());
        while let Some(point) = pending.pop().filter(|_| count > 1) {
            for image in found.orbits.images.iter().map(|images| images[point as usize]) {
                run.poll()?;
                let (coordinates, before) = (inverse.apply(&found.vector(image)), count);
                let first = coordinates.leading().map_or(0, |lead| lead.0);
                for (i, _) in coordinates.support() {
                    count -= usize::from(merge(&mut labels, i, first, |_| {}));
                }
                if count < before {
                    links.push((image, coordinates));
                    pending.push(image);
                }
            }
        }
        let mut members = Buf::filled(d, Buf::new());
        labels.iter().enumerate().for_each(|(i, &label)| members[label].push(i));
        members.retain(|block| !block.is_empty());
        Ok(Blocks { field, basis, inverse, links, members })
    }

    /// The determinant of a matrix on each block, if it keeps their spans.
    pub fn determinants(&self, matrix: &Matrix, run: &mut Run) -> Result<Option<Buf<u32>>> {
        let images = self.basis.mul(matrix, run)?;
        self.determinants_from(&images, run)
    }

    /// The same, from the images of the basis.
    fn determinants_from(&self, images: &Matrix, run: &mut Run) -> Result<Option<Buf<u32>>> {
        let (coordinates, mut values) = (images.mul(&self.inverse, run)?, Buf::new());
        let rows = coordinates.rows();
        for block in &self.members {
            spend(block.len() * rows.len());
            if block.iter().any(|&i| rows[i].support().any(|(j, _)| block.binary_search(&j).is_err())) {
                return Ok(None);
            }
            let own =
                Matrix::from_fn(self.field, (block.len(), block.len()), |i, j| rows[block[i]].get(block[j]));
            values.push(own.determinant(run)?);
        }
        Ok(Some(values))
    }

    /// The factors that take the vectors of the images of the basis points to the images of the basis vectors, up to
    /// a scalar in S on each block. A link with coordinates `c` goes to a multiple of the vector with `c[i] * factors[i]`.
    fn factors(&self, images: &Matrix, image_of: impl Fn(u32) -> Vector, run: &mut Run) -> Result<Buf<u32>> {
        let (field, d, inverse) = (self.field, images.rows().len(), inverse_of(images, run)?);
        // The true factors are in S. One of each block stays 1, so that each is off by a member of S.
        let (mut factors, mut labels) = (Buf::filled(d, 1), (0..d).collect::<Buf<_>>());
        for (link, coordinates) in &self.links {
            run.poll()?;
            let image = inverse.apply(&image_of(*link));
            let ratio = |i: usize, factors: &[u32]| {
                field.mul(field.mul(coordinates.get(i), factors[i]), field.inverse(image.get(i)))
            };
            let first = coordinates.leading().map_or(0, |lead| lead.0);
            for (i, _) in coordinates.support() {
                if labels[i] != labels[first] {
                    let change = field.mul(ratio(first, &factors), field.inverse(ratio(i, &factors)));
                    merge(&mut labels, i, first, |j| factors[j] = field.mul(factors[j], change));
                }
            }
        }
        Ok(factors)
    }
}

fn inverse_of(basis: &Matrix, run: &mut Run) -> Result<Matrix> {
    basis.inverse(run)?.map_or_else(|| fail!(Internal, "the vectors of a basis are dependent"), Ok)
}

/// Gives the label of `to` to all that have that of `from`, and shows each of them. It is false if the two agree.
fn merge(labels: &mut [usize], from: usize, to: usize, mut moved: impl FnMut(usize)) -> bool {
    let (old, new) = (labels[from], labels[to]);
    if old != new {
        spend(labels.len());
        for (i, label) in labels.iter_mut().enumerate().filter(|(_, label)| **label == old) {
            *label = new;
            moved(i);
        }
    }
    old != new
}

/// What an action on vectors up to scalars needs beside a basis.
pub struct Scalars {
    /// The order of S.
    pub order: u32,
    blocks: Blocks,
    /// Those of each block. Their points follow one another.
    determinants: Buf<Determinants>,
}

impl Scalars {
    /// The points for generators that have these determinants on the blocks, unless there are more than `most`.
    pub fn new(order: u32, blocks: Blocks, values: &[Buf<u32>], mut most: usize) -> Option<Scalars> {
        let mut determinants = Buf::new();
        for k in 0..blocks.members.len() {
            let own = Determinants::new(
                blocks.field,
                order,
                &values.iter().map(|all| all[k]).collect::<Buf<_>>(),
                most,
            )?;
            most -= own.len();
            determinants.push(own);
        }
        Some(Scalars { order, blocks, determinants })
    }

    /// The number of points that stand for values of determinants.
    pub fn len(&self) -> usize {
        self.determinants.iter().map(Determinants::len).sum()
    }

    /// The value that one of those stands for.
    pub fn value(&self, point: usize) -> Option<u32> {
        self.determinants.iter().flat_map(Determinants::values).nth(point)
    }

    /// Appends the images of those points under a matrix, after the others. It is false if the matrix does not
    /// permute them.
    pub fn append(&self, matrix: &Matrix, images: &mut Buf<u32>, run: &mut Run) -> Result<bool> {
        let Some(values) = self.blocks.determinants(matrix, run)? else { return Ok(false) };
        Ok(self.determinants.iter().zip(values).all(|(points, value)| points.append(value, images).is_some()))
    }

    /// The matrix of a member, from the vectors of the images of the basis points.
    fn matrix(
        &self,
        images: &Matrix,
        points: &Numbered,
        image: impl Fn(u32) -> u32,
        run: &mut Run,
    ) -> Result<Entries> {
        let (blocks, field, d) = (&self.blocks, self.blocks.field, images.rows().len());
        let scaled = |factors: &[u32]| {
            Matrix::from_fn(field, (d, d), |i, j| field.mul(images.rows()[i].get(j), factors[i]))
        };
        let mut factors =
            blocks.factors(images, |link| vector_over(field, &points.entries(image(link))), run)?;
        let Some(values) = blocks.determinants_from(&scaled(&factors), run)? else {
            fail!(Internal, "a member mixes two blocks")
        };
        // The scalar that a block of size d lacks has the ratio of the determinants as its d-th power.
        let (mut start, part) = (points.len(), idempotent(field.order() - 1, self.order));
        for ((block, own), value) in blocks.members.iter().zip(&self.determinants).zip(values) {
            let wanted = own.read(|i| image((start + i) as u32) as usize - start);
            let ratio = field.mul(wanted, field.inverse(field.pow(value, part)));
            let scalar = field.pow(ratio, inverse_modulo(block.len() as u32, self.order));
            block.iter().for_each(|&i| factors[i] = field.mul(factors[i], scalar));
            start += own.len();
        }
        Ok(entries_of(&blocks.inverse.mul(&scaled(&factors), run)?))
    }
}
