//! A group as a normal series along its orbits and blocks, with no stabiliser chain.
//!
//! The [`Domain`] lists the actions that explain the group, as levels. The members that are trivial on the
//! levels before one, taken modulo those that are trivial on it too, are its *layer*: a subspace of
//! translations, or a product of copies of a perfect group. Each layer keeps members of the group that
//! generate it and move few points, so that sifting costs about the degree, however long a base would be.

mod abelian;
mod acting;
mod affine;
mod build;
mod closure;
mod cycles;
mod debts;
mod domain;
mod echelon;
mod isolate;
mod kernel;
mod local;
mod parts;
mod perfect;
mod prune;
mod socle;
mod space;
mod sparse;
mod steps;
mod sylow;
mod thin;

pub use parts::Part;
pub use steps::Steps;
pub use sylow::LocalSylow;

use crate::algebra::Natural;
use crate::perm::{Perm, PermTable, Sparse};
use crate::runtime::{Buf, Result, Run, fail};
use abelian::Abelian;
use acting::Acting;
use closure::Closure;
use cycles::{Cycles, Residue};
use domain::Domain;
use echelon::Scratch;
use perfect::Perfect;
use std::sync::Arc;

/// About how many permutations of the structure domain its tables and those of the layers would fill.
const TABLES_PER_DOMAIN: usize = 8;

enum Layer {
    Empty,
    Abelian(Abelian),
    Perfect(Perfect),
}

impl Layer {
    /// The number of composition factors, if the local kernel is simple.
    fn len(&self) -> usize {
        match self {
            Layer::Empty => 0,
            Layer::Abelian(layer) => layer.rows.len(),
            Layer::Perfect(layer) => layer.classes.len(),
        }
    }

    fn order(&self) -> Natural {
        match self {
            Layer::Empty => Natural::one(),
            Layer::Abelian(layer) => Natural::new(layer.space.field.prime()).pow(self.len() as u64),
            Layer::Perfect(layer) => layer.socle.order.pow(self.len() as u64),
        }
    }

    /// A few members that move as few nodes as any.
    fn unit(&self) -> &[Cycles] {
        match self {
            Layer::Empty => &[],
            Layer::Abelian(layer) => &layer.rows[..layer.rows.len().min(1)],
            Layer::Perfect(layer) => layer.unit(),
        }
    }

    /// Members that generate the layer.
    fn generators(&self) -> impl Iterator<Item = &Cycles> {
        let (rows, classes) = match self {
            Layer::Empty => (&[][..], &[][..]),
            Layer::Abelian(layer) => (&layer.rows[..], &[][..]),
            Layer::Perfect(layer) => (&[][..], &layer.classes[..]),
        };
        rows.iter().chain(classes.iter().flat_map(|class| &class.generators))
    }

    /// Members whose conjugates generate the layer.
    fn seeds(&self) -> Buf<&Cycles> {
        match self {
            Layer::Empty => Buf::new(),
            Layer::Abelian(layer) => layer.seeds.iter().map(|&row| &layer.rows[row as usize]).collect(),
            Layer::Perfect(layer) => layer.classes[0].generators.iter().collect(),
        }
    }

    /// All that it stores.
    fn members_mut(&mut self) -> impl Iterator<Item = &mut Cycles> {
        let (rows, classes) = match self {
            Layer::Empty => (&mut [][..], &mut [][..]),
            Layer::Abelian(layer) => (&mut layer.rows[..], &mut [][..]),
            Layer::Perfect(layer) => (&mut [][..], &mut layer.classes[..]),
        };
        rows.iter_mut()
            .chain(classes.iter_mut().flat_map(|class| class.generators.iter_mut().chain(&mut class.letters)))
    }
}

/// The room that a sift needs.
struct Sifter {
    residue: Residue,
    scratch: Scratch,
}

impl Sifter {
    fn new(domain: &Domain) -> Sifter {
        Sifter { residue: Residue::new(domain.len()), scratch: Scratch::new(domain.len()) }
    }
}

/// A proven normal subgroup of the group whose structure domain it shares.
pub struct Layers {
    domain: Arc<Domain>,
    acting: Arc<Acting>,
    /// One for each level.
    layers: Buf<Layer>,
    /// Whether this is the acting group itself.
    is_whole: bool,
}

impl Layers {
    /// The layers of a group that preserves the points below `first`, which get the first levels. It is
    /// declined if a layer is not a product of diagonals of its local kernel, which is all but impossible
    /// unless a local group has a socle that is neither simple nor abelian.
    pub fn new(degree: usize, generators: &[Perm], first: usize, run: &mut Run) -> Result<Option<Layers>> {
        let domain = Domain::new(degree, generators, first, run)?;
        let mut embedded = Buf::new();
        for generator in generators.iter().filter(|g| !g.is_identity()) {
            let Some(perm) = domain.embed(generator, run)? else {
                fail!(Internal, "a generator breaks its blocks")
            };
            embedded.push(perm);
        }
        let acting = Arc::new(Acting::new(domain.len(), embedded));
        let mut closure = Layers::closure(Arc::new(domain), acting.clone(), true);
        acting.generators.iter().try_for_each(|g| closure.add(|residue| residue.set(g), run))?;
        closure.finish(run)
    }

    fn closure(domain: Arc<Domain>, acting: Arc<Acting>, is_whole: bool) -> Closure {
        let layers = domain.levels.iter().map(|_| Layer::Empty).collect();
        Closure::new(Layers { domain, acting, layers, is_whole })
    }

    pub fn degree(&self) -> usize {
        self.domain.degree()
    }

    /// Whether a group of this order is so large that layers are quicker to make than a chain from random
    /// elements. That takes a number of products that is quadratic in the length of the base.
    pub fn repay(order: &Natural, run: &Run) -> bool {
        order.log2() > Layers::least_bits(run) as f64
    }

    /// The logarithm to base 2 of the order from which layers [`repay`](Self::repay).
    pub fn least_bits(run: &Run) -> usize {
        run.tuning.least_base_for_layers.pow(2)
    }

    /// About the bytes that it holds, with the domain and the acting generators.
    pub fn bytes(&self) -> usize {
        let classes = self.layers.iter().flat_map(|layer| match layer {
            Layer::Perfect(layer) => &layer.classes[..],
            _ => &[],
        });
        let members =
            self.layers.iter().flat_map(Layer::generators).chain(classes.flat_map(|class| &class.letters));
        let points: usize = members.map(Cycles::len).sum();
        let rows = TABLES_PER_DOMAIN + self.acting.generators.len();
        size_of::<u32>() * points + rows * PermTable::row_bytes(self.domain.len())
    }

    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    pub fn order(&self) -> Natural {
        order_of(&self.layers)
    }

    /// Multiplies the residue by the member of a layer that undoes it there, as far as one does.
    fn clear(&self, index: usize, Sifter { residue, scratch }: &mut Sifter) {
        let level = &self.domain.levels[index];
        match &self.layers[index] {
            Layer::Empty => {}
            Layer::Abelian(layer) if index + 1 == self.layers.len() && layer.span.is_dense() => {
                layer.clear_last(level, residue, scratch)
            }
            Layer::Abelian(layer) => _ = layer.clear(&level.vector(layer.space, residue), residue, scratch),
            Layer::Perfect(layer) => layer.clear(level, residue, scratch),
        }
    }

    /// The first level from this point on that the residue moves.
    fn next_level(&self, from: u32, sifter: &mut Sifter) -> Option<usize> {
        let point = sifter.residue.next_moved(from, self.domain.len() as u32)?;
        Some(self.domain.level_of[point as usize] as usize)
    }

    /// Clears one layer after another. Returns the level that is still moved after its turn, if any.
    fn sift(&self, sifter: &mut Sifter) -> Option<usize> {
        self.sift_before(self.layers.len(), sifter)
    }

    fn sift_before(&self, end: usize, sifter: &mut Sifter) -> Option<usize> {
        let mut index = self.next_level(0, sifter)?;
        while index < end {
            self.clear(index, sifter);
            let next = self.next_level(self.domain.levels[index].start, sifter)?;
            if std::mem::replace(&mut index, next) == next {
                return Some(index);
            }
        }
        None
    }

    /// A member of a layer, times members of the later ones, if that moves fewer points.
    fn tidied(&self, member: &Cycles, mut index: usize, sifter: &mut Sifter) -> Option<Cycles> {
        sifter.residue.premultiply(member, 1);
        while let Some(next) = self.next_level(self.domain.levels[index].end, sifter) {
            index = next;
            self.clear(index, sifter);
        }
        Some(sifter.residue.take()).filter(|tidy| tidy.len() < member.len())
    }

    /// Whether a permutation of the group's degree is in it.
    pub fn contains(&self, perm: &Perm, run: &mut Run) -> Result<bool> {
        let Some(embedded) = self.domain.embed(perm, run)? else { return Ok(false) };
        let mut sifter = Sifter::new(&self.domain);
        sifter.residue.set(&embedded);
        Ok(self.sift(&mut sifter).is_none())
    }

    /// A uniformly random element: the product of one from each layer.
    pub fn random_element(&self, run: &mut Run) -> Result<Perm> {
        let Sifter { mut residue, mut scratch } = Sifter::new(&self.domain);
        for layer in &self.layers {
            for index in 0..layer.len() {
                run.poll()?;
                match layer {
                    Layer::Empty => {}
                    Layer::Abelian(layer) => {
                        residue.premultiply(&layer.rows[index], layer.space.field.random(run).into())
                    }
                    Layer::Perfect(layer) => {
                        let local = Sparse::of(&layer.socle.random_element(run)?);
                        layer.undo(index, local.pairs(), &mut residue, &mut scratch)
                    }
                }
            }
        }
        Ok(self.domain.project(&residue.take()).to_perm(self.domain.degree()))
    }

    /// The least subgroup that holds these members of the acting group and is normal in that.
    pub fn normal_closure(&self, elements: &[Perm], run: &mut Run) -> Result<Option<Layers>> {
        let mut closure = Layers::closure(self.domain.clone(), self.acting.clone(), false);
        for element in elements {
            let Some(perm) = self.domain.embed(element, run)? else {
                fail!(Internal, "a member breaks the blocks")
            };
            closure.add(|residue| residue.set(&perm), run)?;
        }
        closure.finish(run)
    }

    /// The commutator subgroup with another normal subgroup of the acting group. It is the normal closure
    /// of the commutators of the generators of one with the seeds of the other.
    pub fn commutator_subgroup(&self, other: &Layers, run: &mut Run) -> Result<Option<Layers>> {
        let mut closure = Layers::closure(self.domain.clone(), self.acting.clone(), false);
        let mut add = |member: &Cycles, by: &Perm, run: &mut Run| {
            let conjugate = member.conjugate(by);
            if conjugate.points() == member.points() {
                return Ok(());
            }
            let load = |residue: &mut Residue| {
                [(&conjugate, 1), (member, -1)].into_iter().for_each(|(g, e)| residue.premultiply(g, e))
            };
            closure.add(load, run)
        };
        for seed in self.layers.iter().rev().flat_map(Layer::seeds) {
            if other.is_whole {
                let touching = self.acting.touching(seed.points().iter().copied());
                touching.iter().try_for_each(|&by| add(seed, &self.acting.generators[by as usize], run))?;
            } else {
                let by = seed.to_perm(self.domain.len());
                other
                    .layers
                    .iter()
                    .flat_map(Layer::generators)
                    .try_for_each(|member| add(member, &by, run))?;
            }
        }
        closure.finish(run)
    }

    /// The order of the action on the points that come first.
    pub fn first_order(&self) -> Natural {
        order_of(&self.layers[..self.domain.boundary])
    }

    /// Some member that acts on the points that come first as this permutation of them does.
    pub fn extension(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>> {
        let Some(embedded) = self.domain.embed(perm, run)? else { return Ok(None) };
        let mut sifter = Sifter::new(&self.domain);
        sifter.residue.set(&embedded);
        if self.sift_before(self.domain.boundary, &mut sifter).is_some() {
            return Ok(None);
        }
        // The residue is now the inverse of such a member on the other levels.
        let member = sifter.residue.cycles_of(&(&embedded * &sifter.residue.to_perm().inverse()));
        Ok(Some(self.domain.project(&member).to_perm(self.domain.degree())))
    }
}

fn order_of(layers: &[Layer]) -> Natural {
    Natural::product(&layers.iter().map(Layer::order).collect::<Buf<_>>())
}
