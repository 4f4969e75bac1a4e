//! The objects that matrices move, each in a normal form of packed vectors.

use super::map::Map;
use super::ring::{Kind, Ring, idempotent, inverse_modulo};
use super::space::Space;
use super::square::Squares;
use crate::algebra::gcd;
use crate::runtime::{Buf, Result, fail, spend};

/// What the points of an action of a matrix group stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objects {
    /// Row vectors.
    Vectors,
    /// The points of projective space: vectors whose entries generate the ring, up to units.
    Points,
    /// The subspaces of this dimension, over a field.
    Subspaces(usize),
}

/// The normal form of an object.
enum Form {
    Vector,
    /// A vector up to the units that are such powers. The last nonzero entry has that power 1.
    Class {
        exponent: u32,
    },
    /// A basis in reduced echelon form. The pivot of a row is its last nonzero entry, and the pivots ascend.
    Subspace,
    /// An integer vector whose last nonzero entry is positive.
    Signed,
    /// Modulo each prime power, the last entry that is a unit is 1. These are the primes, powers and idempotents.
    Unimodular(Buf<[u32; 3]>),
}

/// The objects of one kind.
pub struct Domain {
    pub space: Space,
    /// The vectors that make up an object.
    pub rows: usize,
    form: Form,
}

impl Domain {
    pub fn vectors(squares: Squares) -> Domain {
        Domain { space: Space::new(squares.ring, squares.dimension), rows: 1, form: Form::Vector }
    }

    /// The vectors up to the scalars whose order divides `scalars`. That number is 1, or else the ring is a field
    /// and it is coprime to its index among the units.
    pub fn classes(squares: Squares, scalars: u32) -> Domain {
        let form = match squares.ring.size() {
            Some(q) if scalars > 1 => Form::Class { exponent: idempotent(q - 1, scalars) },
            _ => Form::Vector,
        };
        Domain { form, ..Domain::vectors(squares) }
    }

    pub fn of(squares: Squares, objects: Objects) -> Result<Domain> {
        let Squares { ring, dimension } = squares;
        let wide = |form| Domain { space: Space::wide(ring, dimension), rows: 1, form };
        Ok(match (objects, ring.0) {
            (Objects::Vectors, _) => Domain::vectors(squares),
            (Objects::Subspaces(rows), _) if rows == 0 || rows > dimension => {
                fail!(
                    InvalidArgument,
                    "dimension: {rows} is not between 1 and the group's dimension {dimension}"
                )
            }
            (Objects::Points | Objects::Subspaces(1), Kind::Field(field)) => {
                Domain::classes(squares, field.order() - 1)
            }
            (Objects::Points | Objects::Subspaces(1), Kind::Integers) => wide(Form::Signed),
            (Objects::Points | Objects::Subspaces(1), Kind::Residues(_)) => {
                wide(Form::Unimodular(local_rings(ring)))
            }
            (Objects::Subspaces(rows), Kind::Field(_)) => {
                Domain { rows, form: Form::Subspace, ..Domain::vectors(squares) }
            }
            (Objects::Subspaces(_), _) => {
                fail!(Precondition, "group: subspaces need a field, and {ring} is none")
            }
        })
    }

    /// The words of an object.
    #[inline]
    pub fn words(&self) -> usize {
        self.rows * self.space.words
    }

    /// The room that [`image`](Self::image) needs: that of an object, and of one more vector.
    pub fn blank(&self) -> Buf<u64> {
        Buf::filled(self.words() + self.space.words, 0)
    }

    /// Prepares for about this many images.
    pub fn expect_images(&mut self, images: usize) {
        if matches!(self.form, Form::Class { .. } | Form::Subspace) {
            self.space.expect_scalings(images);
        }
    }

    /// The normal form of the object that these vectors stand for, unless they are degenerate.
    pub fn object(&self, entries: &[i64]) -> Option<Buf<u64>> {
        let mut object = self.space.pack(entries);
        if let Form::Signed = self.form {
            let divisor = entries.iter().fold(0, |divisor, entry| gcd(entry.unsigned_abs(), divisor)).max(1);
            object.iter_mut().for_each(|entry| *entry = (*entry as i64 / divisor as i64) as u64);
        }
        object.resize(self.words() + self.space.words, 0);
        self.normalize(&mut object)?;
        object.truncate(self.words());
        Some(object)
    }

    /// Writes the image of an object into a [`blank`](Self::blank), unless it overflows or is degenerate.
    #[inline]
    pub fn image<'a>(&self, map: &Map, object: &[u64], blank: &'a mut [u64]) -> Option<&'a [u64]> {
        let words = self.space.words;
        for row in 0..self.rows {
            map.apply(&self.space, &object[row * words..][..words], &mut blank[row * words..][..words])?;
        }
        self.normalize(blank)?;
        Some(&blank[..object.len()])
    }

    /// Replaces objects of one word by their images, unless one overflows or is degenerate.
    #[inline]
    pub fn map_words(&self, map: &Map, objects: &mut [u64]) -> Option<()> {
        for object in objects.iter_mut() {
            map.apply(&self.space, &[*object], std::slice::from_mut(object))?;
        }
        if !matches!(self.form, Form::Vector) {
            objects.chunks_exact_mut(1).try_for_each(|object| self.normalize(object))?;
        }
        Some(())
    }

    /// Brings the object at the start of a blank into normal form. Only a subspace needs the room after it.
    #[inline]
    fn normalize(&self, blank: &mut [u64]) -> Option<()> {
        let (space, (object, spare)) = (&self.space, blank.split_at_mut(self.words()));
        match &self.form {
            Form::Vector => {}
            Form::Class { exponent } => {
                let lead = space.get(object, space.last(object)?);
                space.scale(object, space.inverse_power(lead, *exponent));
            }
            Form::Subspace => self.echelonize(object, spare)?,
            Form::Signed => {
                if (space.get(object, space.last(object)?) as i64) < 0 {
                    object.iter_mut().for_each(|entry| *entry = entry.wrapping_neg());
                }
            }
            Form::Unimodular(rings) => {
                let (modulus, mut unit) = (u64::from(space.ring.size()?), 0);
                for &[prime, power, idempotent] in rings {
                    let lead = *object.iter().rfind(|&&entry| !(entry as u32).is_multiple_of(prime))?;
                    unit = (unit + u64::from(idempotent) * u64::from(inverse_modulo(lead as u32, power)))
                        % modulus;
                }
                object.iter_mut().for_each(|entry| *entry = *entry * unit % modulus);
            }
        }
        Some(())
    }

    fn echelonize(&self, object: &mut [u64], spare: &mut [u64]) -> Option<()> {
        let (space, words) = (&self.space, self.space.words);
        let span = |row: usize| row * words..(row + 1) * words;
        for row in (0..self.rows).rev() {
            // Of two vectors, read as numbers, the larger does not end earlier.
            let is_larger =
                |i: usize, j: usize| object[span(i)].iter().rev().gt(object[span(j)].iter().rev());
            let best = (0..row).fold(row, |best, i| if is_larger(i, best) { i } else { best });
            let pivot = space.last(&object[span(best)])?;
            (0..words).for_each(|i| object.swap(row * words + i, best * words + i));
            let lead = space.get(&object[span(row)], pivot);
            if lead != 1 {
                space.scale(&mut object[span(row)], space.inverse_power(lead, 1));
            }
            for other in (0..self.rows).filter(|&other| other != row) {
                let value = space.get(&object[span(other)], pivot);
                if value != 0 {
                    (0..words).for_each(|i| spare[i] = object[row * words + i]);
                    space.scale(spare, space.negative(value));
                    space.add(&mut object[span(other)], spare);
                }
            }
        }
        spend(self.rows * self.rows * space.dimension);
        Some(())
    }
}

fn local_rings(ring: Ring) -> Buf<[u32; 3]> {
    let summands = ring.summands();
    let local =
        |ring: Ring, idempotent| Some([ring.residue_field().order(), ring.size()?, idempotent as u32]);
    summands.iter().filter_map(|summand| local(summand.ring, summand.idempotent)).collect()
}
