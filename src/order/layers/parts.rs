//! The layers one by one, as the algorithms for series and normal subgroups see them.

use super::cycles::Cycles;
use super::domain::Level;
use super::perfect::Perfect;
use super::{Layer, Layers, Sifter};
use crate::algebra::{Field, Matrix, Vector};
use crate::domain::{Equivalence, NONE, orbits};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Pace, Result, Run, fail};

/// A layer that is not trivial: a direct product of copies of one group.
pub struct Part<'a> {
    group: &'a Layers,
    index: usize,
}

/// The points of a class of a nonabelian layer, where those with the same stabiliser in the layer are one. The
/// whole group permutes these, and an element fixes them all exactly if it centralises the layer, provided
/// that the local kernel is simple.
pub struct Frame {
    /// By index in a class: the point of the frame. The children of the leader come first.
    merged: Buf<u32>,
    /// By point of the frame: an index in a class.
    chosen: Buf<u32>,
    /// Generators of the copy of the local kernel.
    pub generators: Buf<Perm>,
}

impl Frame {
    pub(super) fn new(layer: &Perfect, level: &Level, run: &mut Run) -> Result<Frame> {
        let (class, size) = (&layer.classes[0], layer.classes[0].points.len());
        let on_class = |g: &Cycles| {
            let own = g.pairs().filter(|pair| level.holds(pair.0));
            Perm::from_pairs(size, own.map(|(x, y)| (layer.locate(x, level).1, layer.locate(y, level).1)))
        };
        let generators: Buf<Perm> = class.generators.iter().map(on_class).collect();
        let nodes = orbits(size, &generators, run)?;
        let equivalence = Equivalence::new(&nodes, &(0..nodes.len()).collect::<Buf<_>>(), &generators, run)?;
        let chosen: Buf<u32> = (0..size as u32).filter(|&x| equivalence.twin(x).is_none()).collect();
        let mut merged = Buf::filled(size, NONE);
        (0..).zip(&chosen).paced().for_each(|(point, &x)| merged[x as usize] = point);
        for x in (0..size as u32).paced() {
            merged[x as usize] = merged[equivalence.twin(x).unwrap_or(x) as usize];
        }
        let on_frame =
            |g: &Perm| Perm::from_iter(chosen.len(), chosen.iter().map(|&x| merged[g.image(x) as usize]));
        Ok(Frame { generators: generators.iter().map(on_frame).collect(), merged, chosen })
    }

    pub fn len(&self) -> usize {
        self.chosen.len()
    }

    /// The class to which a member of the group takes one, and how it maps their frames.
    pub(super) fn map(
        &self,
        layer: &Perfect,
        level: &Level,
        class: usize,
        image: impl Fn(u32) -> u32,
    ) -> (usize, Perm) {
        let points = &layer.classes[class].points;
        let local = |&index: &u32| self.merged[layer.locate(image(points[index as usize]), level).1 as usize];
        (layer.locate(image(points[0]), level).0, Perm::from_iter(self.len(), self.chosen.iter().map(local)))
    }
}

impl Layers {
    /// The layers that are not trivial, from the top down.
    pub fn parts(&self) -> impl Iterator<Item = Part<'_>> {
        (0..self.layers.len())
            .filter(|&index| self.layers[index].len() > 0)
            .map(|index| Part { group: self, index })
    }

    /// For each class of equivalent orbits of the acting group, those orbits, with matching points in turn.
    pub fn orbits(&self) -> impl Iterator<Item = &[Buf<u32>]> {
        self.domain.levels.iter().map(|level| &level.orbits[..]).filter(|orbits| !orbits.is_empty())
    }

    /// The degree of the action on the frames of all nonabelian layers, and the images of these members. If the
    /// local kernels are simple, its kernel is the solvable radical: that centralises every such layer, and the
    /// kernel meets none.
    pub fn on_frames(&self, members: &[Perm], run: &mut Run) -> Result<(usize, Buf<Perm>)> {
        let mut framed = Buf::new();
        for (layer, level) in self.layers.iter().zip(&self.domain.levels) {
            if let Layer::Perfect(layer) = layer {
                framed.push((Frame::new(layer, level, run)?, layer, level));
            }
        }
        let degree = framed.iter().map(|(frame, layer, _)| frame.len() * layer.classes.len()).sum();
        let mut images = Buf::new();
        for member in members {
            let Some(embedded) = self.domain.embed(member, run)? else {
                fail!(Internal, "a member breaks the blocks")
            };
            let mut points = Buf::with_capacity(degree);
            for (frame, layer, level) in &framed {
                let start = points.len();
                for class in 0..layer.classes.len() {
                    let (target, local) = frame.map(layer, level, class, |x| embedded.image(x));
                    points.extend(local.images().map(|x| (start + target * frame.len()) as u32 + x));
                }
            }
            images.push(Perm::from_iter(degree, points.into_iter()));
        }
        Ok((degree, images))
    }
}

impl Part<'_> {
    fn layer(&self) -> &Layer {
        &self.group.layers[self.index]
    }

    /// The number of copies.
    pub fn copies(&self) -> usize {
        self.layer().len()
    }

    /// The field, if the copies are cyclic.
    pub fn field(&self) -> Option<Field> {
        if let Layer::Abelian(layer) = self.layer() { Some(layer.space.field) } else { None }
    }

    /// Generators of one copy on the children of its leader; none if the copies are cyclic.
    pub fn local_generators(&self) -> Buf<Perm> {
        let (Layer::Perfect(layer), level) = (self.layer(), &self.group.domain.levels[self.index]) else {
            return Buf::new();
        };
        let index = |x: u32| layer.locate(x, level).1;
        let on_leader = |g: &Cycles| {
            let own = g.pairs().filter(|pair| level.holds(pair.0) && index(pair.0) < level.size);
            Perm::from_pairs(level.size as usize, own.map(|(x, y)| (index(x), index(y))))
        };
        layer.classes[0].generators.iter().map(on_leader).collect()
    }

    /// For each copy in turn, members that act in it as these local permutations do, and in no other. For a
    /// cyclic copy they are just its generator.
    pub fn lifts(&self, local: &[Perm], run: &mut Run) -> Result<Buf<Buf<Sparse>>> {
        let domain = &self.group.domain;
        let Layer::Perfect(layer) = self.layer() else {
            return Ok(self.layer().generators().map(|row| Buf::filled(1, domain.project(row))).collect());
        };
        let Sifter { mut residue, mut scratch } = Sifter::new(domain);
        let inverses: Buf<_> = local.iter().map(|g| Sparse::of(&g.inverse())).collect();
        let mut lifts = Buf::new();
        for class in 0..layer.classes.len() {
            run.poll()?;
            let lift = |inverse: &Sparse| {
                layer.undo(class, inverse.pairs(), &mut residue, &mut scratch);
                domain.project(&residue.take())
            };
            lifts.push(inverses.iter().map(lift).collect());
        }
        Ok(lifts)
    }

    /// The matrices of the acting generators on cyclic copies, without those that are the identity.
    pub fn matrices(&self, run: &mut Run) -> Result<Buf<Matrix>> {
        let Layers { domain, acting, .. } = self.group;
        let (Layer::Abelian(layer), level) = (self.layer(), &domain.levels[self.index]) else {
            return Ok(Buf::new());
        };
        let (field, count, mut scratch) = (layer.space.field, self.copies(), Sifter::new(domain).scratch);
        let mut matrices = Buf::new();
        for by in acting.touching(level.start..level.end) {
            run.poll()?;
            let image = |row: usize| {
                let conjugate =
                    level.conjugate_vector(layer.space, layer.span.row(row), &acting.generators[by as usize]);
                let mut image = Vector::zero(field, count);
                layer.span.reduce(&conjugate, &mut scratch, |row, factor| image.set(row, field.neg(factor)));
                image
            };
            let rows: Buf<Vector> = (0..count).map(image).collect();
            if rows.iter().enumerate().any(|(i, row)| row.support().ne([(i, 1)])) {
                matrices.push(Matrix::from_rows(field, count, rows));
            }
        }
        Ok(matrices)
    }

    /// For each vector, a member with those exponents in the cyclic copies.
    pub fn products(&self, vectors: &[Vector], run: &mut Run) -> Result<Buf<Sparse>> {
        let (domain, mut products) = (&self.group.domain, Buf::new());
        let (rows, mut residue) =
            (self.layer().generators().collect::<Buf<_>>(), Sifter::new(domain).residue);
        for vector in vectors {
            run.poll()?;
            vector.support().for_each(|(row, exponent)| residue.premultiply(rows[row], exponent.into()));
            products.push(domain.project(&residue.take()));
        }
        Ok(products)
    }
}
