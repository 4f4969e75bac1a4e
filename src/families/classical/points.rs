//! The singular points of a standard form as numbers, and the permutations that matrices make of them.
//!
//! The points keep the order that they have in a [`ProjectiveSpace`](crate::families::ProjectiveSpace).
//! If the last nonzero coordinate is that of an `f_i`, then the later coordinates leave one choice for
//! that of `e_i`, or `q` choices for a Hermitian form. So a point's number has a smaller digit there.

use super::{Classical, Form, Pairing};
use crate::algebra::{Field, Logarithms, Matrix, Vector};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, spend};

/// The nonzero entries of a matrix, each after its row and its column.
type Entries = Buf<(usize, usize, u32)>;

fn entries(matrix: &Matrix) -> Entries {
    let rows = matrix.rows().iter().enumerate();
    rows.flat_map(|(i, row)| row.support().map(move |(j, entry)| (i, j, entry))).collect()
}

/// The image of each element of the field under the automorphism that raises to this power.
fn automorphism(field: Field, exponent: u32) -> Buf<u32> {
    let (generator, mut images) = (field.generator(), Buf::filled(field.order() as usize, 0));
    let (step, mut power, mut image) = (field.pow(generator, exponent), 1, 1);
    for _ in (1..field.order()).paced() {
        images[power as usize] = image;
        (power, image) = (field.mul(power, generator), field.mul(image, step));
    }
    images
}

/// The space of a classical group, with tables of the size of its field.
pub struct Space {
    kind: Classical,
    field: Field,
    logarithms: Logarithms,
    /// The Hermitian or quadratic form. It is empty if every point is singular.
    form: Entries,
    traces: Option<Traces>,
    /// The first point whose last nonzero coordinate is at each position, and then the number of points.
    starts: Buf<u32>,
}

/// The elements of GF(q^2), sorted by their traces.
struct Traces {
    conjugates: Buf<u32>,
    /// The place of each element among those of its trace.
    ranks: Buf<u32>,
    /// For each trace, where its elements start in `sorted`.
    starts: Buf<u32>,
    sorted: Buf<u32>,
}

impl Traces {
    fn new(field: Field, q: u32) -> Traces {
        let zeros = Buf::filled(field.order() as usize, 0);
        let (mut ranks, mut starts, mut sorted) = (zeros.clone(), zeros.clone(), zeros.clone());
        let (conjugates, mut counts, mut next) = (automorphism(field, q), zeros, 0);
        for a in (0..field.order()).paced() {
            let trace = field.add(a, conjugates[a as usize]) as usize;
            if counts[trace] == 0 {
                (starts[trace], next) = (next, next + q);
            }
            ranks[a as usize] = counts[trace];
            sorted[(starts[trace] + counts[trace]) as usize] = a;
            counts[trace] += 1;
        }
        Traces { conjugates, ranks, starts, sorted }
    }
}

impl Space {
    /// The space of a group that has fewer than 2^32 singular points.
    pub fn new(kind: Classical, run: &mut Run) -> Result<Space> {
        let field = kind.field()?;
        let form = match kind.pairing() {
            None | Some(Pairing::Alternating) => Buf::new(),
            Some(_) => entries(Form::standard(kind, run)?.matrix()),
        };
        let traces = (kind.pairing() == Some(Pairing::Hermitian)).then(|| Traces::new(field, kind.q));
        let logarithms = Logarithms::new(field, run)?;
        let mut space = Space { kind, field, logarithms, form, traces, starts: Buf::filled(1, 0) };
        for last in 0..kind.dimension {
            let is_singular = space.form.is_empty() || !kind.middle().contains(&last);
            let count = if is_singular { (0..last).map(|i| space.radix(i, last)).product() } else { 0 };
            space.starts.push(space.starts[last] + count);
        }
        Ok(space)
    }

    /// The number of singular points.
    pub fn len(&self) -> usize {
        self.starts[self.kind.dimension] as usize
    }

    /// Whether the later coordinates restrict coordinate `i`, in a point that ends at `last`.
    #[inline]
    fn is_bound(&self, i: usize, last: usize) -> bool {
        i + last + 1 == self.kind.dimension && !self.form.is_empty()
    }

    /// The number of choices for that coordinate.
    #[inline]
    fn radix(&self, i: usize, last: usize) -> u32 {
        match self.is_bound(i, last) {
            true if self.traces.is_some() => self.kind.q,
            true => 1,
            false => self.field.order(),
        }
    }

    #[inline]
    fn add_product(&self, sum: u32, a: u32, b: u32) -> u32 {
        match a == 0 || b == 0 {
            true => sum,
            false if self.field.is_prime() => self.field.add_product(sum, a, b),
            false => self.field.add(sum, self.logarithms.div(a, self.logarithms.div(1, b))),
        }
    }

    fn write_point(&self, point: u32, x: &mut [u32]) {
        let last = self.starts.partition_point(|&start| start <= point) - 1;
        let mut number = point - self.starts[last];
        x.fill(0);
        x[last] = 1;
        for (i, digit) in x[..last].iter_mut().enumerate() {
            (*digit, number) = (number % self.radix(i, last), number / self.radix(i, last));
        }
        let bound = x.len() - 1 - last;
        if bound < last && self.is_bound(bound, last) {
            let rank = std::mem::take(&mut x[bound]);
            let conjugate = |a: u32| self.traces.as_ref().map_or(a, |traces| traces.conjugates[a as usize]);
            let term = |sum, &(i, j, c): &(usize, usize, u32)| {
                self.add_product(
                    sum,
                    if c == 1 { x[i] } else { self.add_product(0, x[i], c) },
                    conjugate(x[j]),
                )
            };
            let wanted = self.field.neg(self.form.iter().fold(0, term));
            x[bound] = match &self.traces {
                Some(traces) => traces.sorted[(traces.starts[wanted as usize] + rank) as usize],
                None => wanted,
            };
        }
    }

    /// The point that a singular vector spans.
    fn point(&self, x: &[u32]) -> u32 {
        let last = x.iter().rposition(|&entry| entry != 0).expect("the vector is not zero");
        let digit = |i: usize| match (self.logarithms.div(x[i], x[last]), self.is_bound(i, last)) {
            (entry, true) => self.traces.as_ref().map_or(0, |traces| traces.ranks[entry as usize]),
            (entry, false) => entry,
        };
        self.starts[last] + (0..last).rfold(0, |number, i| number * self.radix(i, last) + digit(i))
    }

    /// The vector of a point. Its last nonzero coordinate is 1.
    pub fn vector(&self, point: u32) -> Vector {
        let mut x = Buf::filled(self.kind.dimension, 0);
        self.write_point(point, &mut x);
        Vector::from_fn(self.field, x.len(), |i| x[i])
    }

    /// The permutation of the singular points by a matrix that keeps them. If `twisted`, each coordinate is
    /// first raised to the power `p`.
    pub fn on_points(&self, matrix: &Matrix, twisted: bool, run: &mut Run) -> Result<Perm> {
        let write = |point, x: &mut [u32]| self.write_point(point, x);
        self.permutation(self.len(), write, |x| self.point(x), matrix, twisted, run)
    }

    /// The same on the vectors, read as numbers in base `q`, least digit first. Point 0 is the vector with
    /// the number `first`, which is 0 or 1. There must be fewer than 2^32 vectors.
    pub fn on_vectors(&self, first: u32, matrix: &Matrix, twisted: bool, run: &mut Run) -> Result<Perm> {
        let q = self.field.order();
        let write = |point: u32, x: &mut [u32]| {
            let mut number = point + first;
            x.iter_mut().for_each(|digit| (*digit, number) = (number % q, number / q));
        };
        let read = |x: &[u32]| x.iter().rfold(0, |number, digit| number * q + digit) - first;
        let degree = q.pow(self.kind.dimension as u32) - first;
        self.permutation(degree as usize, write, read, matrix, twisted, run)
    }

    fn permutation(
        &self,
        degree: usize,
        write: impl Fn(u32, &mut [u32]),
        read: impl Fn(&[u32]) -> u32,
        matrix: &Matrix,
        twisted: bool,
        run: &mut Run,
    ) -> Result<Perm> {
        let (entries, twist) =
            (entries(matrix), twisted.then(|| automorphism(self.field, self.field.prime())));
        let (mut x, mut y) = (Buf::filled(self.kind.dimension, 0), Buf::filled(self.kind.dimension, 0));
        let mut images = Buf::with_capacity(degree);
        run.poll()?;
        for point in 0..degree as u32 {
            spend(entries.len() + x.len());
            write(point, &mut x);
            if let Some(twist) = &twist {
                x.iter_mut().for_each(|entry| *entry = twist[*entry as usize]);
            }
            y.fill(0);
            entries.iter().for_each(|&(i, j, entry)| y[j] = self.add_product(y[j], x[i], entry));
            images.push(read(&y));
        }
        Perm::checked(&images, degree)
    }
}
