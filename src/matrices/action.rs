//! An action of a matrix group, with the maps between matrices and permutations.

use super::domain::{Domain, Objects};
use super::frame::{Frame, Scalars};
use super::listing;
use super::orbits::{Failure, Numbered, Orbits, permutation};
use super::ring::Summand;
use super::square::{Entries, Squares, overflow};
use crate::algebra::Natural;
use crate::group::Group;
use crate::perm::{MAX_DEGREE, Perm};
use crate::runtime::{Buf, Pace, Result, Run, fail};
use crate::words;

/// Consecutive points of an action, whose objects lie over the whole ring or over one summand of it.
pub struct Part {
    pub summand: Summand,
    pub points: Numbered,
    /// What determines a matrix over the part's ring, if the points are known to.
    pub frame: Option<Frame>,
}

impl Part {
    fn scalars(&self) -> Option<&Scalars> {
        self.frame.as_ref()?.scalars.as_ref()
    }

    pub fn len(&self) -> usize {
        self.points.len() + self.scalars().map_or(0, Scalars::len)
    }

    /// The images of the points under an invertible matrix over the whole ring, if it permutes them.
    fn images(&self, whole: Squares, matrix: &[i64], run: &mut Run) -> Result<Option<Buf<u32>>> {
        let squares = whole.over(self.summand.ring);
        let Some(mut images) = self.points.permuted_by(&squares.reduced(matrix)) else { return Ok(None) };
        let Some(scalars) = self.scalars() else { return Ok(Some(images)) };
        let matrix = squares.matrix_over(squares.ring.residue_field(), matrix);
        Ok(scalars.append(&matrix, &mut images, run)?.then_some(images))
    }
}

pub struct Action {
    squares: Squares,
    parts: Buf<Part>,
    /// Its generators are the images of the matrices, in their order.
    pub image: Group,
}

impl Action {
    /// The action with these parts, for which each generator has these images. The image has `order`, if given.
    pub fn new(
        squares: Squares,
        parts: Buf<Part>,
        images: &[Buf<u32>],
        order: Option<Natural>,
        run: &Run,
    ) -> Action {
        let (degree, perms) =
            (parts.iter().map(Part::len).sum(), images.iter().map(|list| permutation(list)).collect());
        let image = match order {
            Some(order) => Group::with_known_order(degree, perms, order, run),
            None => Group::from_generators(degree, perms),
        };
        Action { squares, parts, image }
    }

    /// The action on the orbits of some objects, whose entries follow one another, or without any on all.
    pub(super) fn on(
        squares: Squares,
        generators: &[Entries],
        objects: Objects,
        seeds: &[i64],
        order: Option<Natural>,
        run: &mut Run,
    ) -> Result<Action> {
        let (points, images) = if seeds.is_empty() {
            let points = listing::all(squares, objects, run)?;
            let images =
                generators.iter().map(|matrix| points.permuted_by(matrix).expect("these are all objects"));
            let images = images.collect();
            (points, images)
        } else {
            let orbits = orbits_of(squares, generators, objects, seeds, run)?;
            (orbits.points, orbits.images)
        };
        let is_framed = objects == Objects::Vectors && squares.ring.summands().len() == 1;
        let units =
            (0..squares.dimension).map(|i| points.find(&points.domain.object(&squares.unit_vector(i))?));
        let frame = is_framed.then(|| units.collect()).flatten().map(|basis| Frame { basis, scalars: None });
        let part = Part { summand: Summand { ring: squares.ring, idempotent: 1 }, points, frame };
        Ok(Action::new(squares, [part].into_iter().collect(), &images, order, run))
    }

    pub fn bytes(&self) -> usize {
        self.image.bytes() + self.parts.iter().map(|part| part.points.bytes()).sum::<usize>()
    }

    /// Each part, with its first point.
    fn placed(&self) -> impl Iterator<Item = (u32, &Part)> {
        self.parts
            .iter()
            .scan(0, |start, part| Some((std::mem::replace(start, *start + part.len() as u32), part)))
    }

    /// The part of a point below the degree, and its number there.
    fn part_of(&self, point: u32) -> (&Part, u32) {
        let (start, part) =
            self.placed().take_while(|&(start, _)| start <= point).last().expect("there is a part");
        (part, point - start)
    }

    /// The number of scalars up to which the vectors of a faithful action are taken, in all summands together.
    pub fn scalar_count(&self) -> u32 {
        self.parts.iter().filter_map(Part::scalars).map(|scalars| scalars.order).product()
    }

    /// The number of entries of an object.
    fn object_size(&self) -> usize {
        self.parts[0].points.domain.rows * self.squares.dimension
    }

    /// The number of entries that [`object`](Self::object) gives for a point below the degree.
    pub fn object_length(&self, point: u32) -> usize {
        let (part, own) = self.part_of(point);
        if own as usize >= part.points.len() { 1 } else { self.object_size() }
    }

    /// The entries of the object that a point below the degree stands for, or its value of the determinant.
    pub fn object(&self, point: u32) -> Entries {
        let (part, own) = self.part_of(point);
        if let (Some(past), Some(scalars)) = ((own as usize).checked_sub(part.points.len()), part.scalars()) {
            return scalars.value(past).map(i64::from).into_iter().collect();
        }
        part.points
            .entries(own)
            .iter()
            .map(|&entry| self.squares.ring.embed(0, part.summand, entry))
            .collect()
    }

    /// The point that stands for an object, if any.
    pub fn point_of(&self, numbers: &[i64]) -> Result<Option<u32>> {
        if numbers.len() != self.object_size() {
            fail!(
                InvalidArgument,
                "entries: there are {}, but an object has {}",
                numbers.len(),
                self.object_size()
            );
        }
        let entries = self.squares.read("entries", numbers)?;
        Ok(self.placed().find_map(|(start, part)| {
            let own = self.squares.over(part.summand.ring).reduced(&entries);
            let embedded = own.iter().map(|&entry| self.squares.ring.embed(0, part.summand, entry));
            embedded.eq(entries.iter().copied()).then_some(())?;
            Some(start + part.points.find(&part.points.domain.object(&own)?)?)
        }))
    }

    /// The permutation that a matrix makes of the points, if it is invertible and permutes them.
    pub fn permutation(&self, matrix: &[i64], run: &mut Run) -> Result<Option<Perm>> {
        if !self.squares.is_invertible(matrix, run)? {
            return Ok(None);
        }
        let mut images = Buf::with_capacity(self.image.degree());
        for (start, part) in self.placed() {
            let Some(own) = part.images(self.squares, matrix, run)? else { return Ok(None) };
            images.extend(own.iter().map(|&image| start + image));
        }
        Ok(Some(permutation(&images)))
    }

    /// Whether two matrices that permute the points alike are known to be equal.
    pub fn is_framed(&self) -> bool {
        self.parts.iter().all(|part| part.frame.is_some())
    }

    /// A member of the group of these generators that gives a member of the image.
    pub(super) fn matrix(&self, generators: &[Entries], member: &Perm, run: &mut Run) -> Result<Entries> {
        let (squares, mut matrix) = (self.squares, Buf::filled(self.squares.area(), 0));
        for (start, part) in self.placed() {
            let Some(frame) = &part.frame else { return self.matrix_by_program(generators, member, run) };
            let image = |point| member.image(start + point) - start;
            let own = frame.matrix(squares.over(part.summand.ring), &part.points, image, run)?;
            matrix
                .iter_mut()
                .zip(&own)
                .paced()
                .for_each(|(sum, &x)| *sum = squares.ring.embed(*sum, part.summand, x));
        }
        Ok(matrix)
    }

    fn matrix_by_program(&self, generators: &[Entries], member: &Perm, run: &mut Run) -> Result<Entries> {
        let program = words::writer(&self.image, run)?.program(std::slice::from_ref(member), run)?;
        let inputs: Buf<_> =
            generators.iter().map(|matrix| self.squares.with_inverse(matrix, run)).collect::<Result<_>>()?;
        let [matrix, _] =
            program.on_elements(&self.squares, &inputs, run)?.pop().expect("there is one output");
        Ok(matrix)
    }
}

fn orbits_of(
    squares: Squares,
    generators: &[Entries],
    objects: Objects,
    seeds: &[i64],
    run: &mut Run,
) -> Result<Orbits> {
    let (domain, limit) = (Domain::of(squares, objects)?, run.degree_limit().min(MAX_DEGREE));
    let size = domain.rows * squares.dimension;
    if !seeds.len().is_multiple_of(size) {
        fail!(InvalidArgument, "seeds: {} entries are no list of objects with {size} each", seeds.len());
    }
    let mut orbits = Orbits::new(domain, generators);
    for (k, seed) in squares.read("seeds", seeds)?.chunks(size).enumerate() {
        // Over GF(2) a point has the form of a vector, and so does not refuse zero by itself.
        let is_object = objects == Objects::Vectors || seed.iter().any(|&entry| entry != 0);
        let Some(object) = orbits.points.domain.object(seed).filter(|_| is_object) else {
            fail!(
                InvalidArgument,
                "seeds: seed {k} spans no {}",
                if size > squares.dimension { "subspace of that dimension" } else { "point" }
            );
        };
        match orbits.add(&object, limit, run)? {
            Ok(_) => {}
            Err(Failure::Overflow) => return Err(overflow()),
            Err(Failure::TooLong) => {
                fail!(Limit, "the orbits have more points than the degree limit of {limit}")
            }
        }
    }
    Ok(orbits)
}
