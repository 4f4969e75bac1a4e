//! Colourings under a whole wreath product `A wr Q`, block by block.
//!
//! The *type* of a block is the orbit of its colouring under `A`. An element keeps or maps a colouring exactly if
//! its action on the blocks does so for the types, and each of its components for the colouring of its block.

use crate::algebra::Natural;
use crate::domain::{Partition, Wreath, minimal_blocks};
use crate::group::Group;
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Map, Pace, PacedSort, Result, Run};
use crate::search::Figure;
use std::sync::Arc;

/// The searches that are made in `A` and in `Q`.
#[derive(Clone, Copy)]
pub struct Searches {
    pub stabilizer: fn(&Group, &Figure, &mut Run) -> Result<Group>,
    pub transporter: fn(&Group, &Figure, &Figure, &mut Run) -> Result<Option<Perm>>,
}

/// A group that is the wreath product of what it induces in a block and on the blocks.
pub struct Whole {
    wreath: Wreath,
    local: Group,
    top: Group,
    searches: Searches,
}

struct Found(Option<Arc<Whole>>);

/// The types of the blocks of one colouring.
struct Typed {
    types: Buf<u32>,
    /// By block: a member of `A` that maps its colouring to the first of its type.
    maps: Buf<Perm>,
}

/// The first colouring of each type that has been met.
#[derive(Default)]
struct Types {
    firsts: Buf<Figure<'static>>,
    /// By the sorted colours of a block: the types that have them.
    by_content: Map<Buf<u32>, Buf<u32>>,
}

impl Whole {
    /// The group as such a product, if it has layers and is one for the blocks of some tower. It always lies in
    /// that product, so the orders decide.
    pub fn of(group: &Group, searches: Searches, run: &mut Run) -> Result<Option<Arc<Whole>>> {
        if group.layers(run)?.is_none() {
            return Ok(None);
        }
        Ok(group.cached(run, |run| Ok(Found(Whole::find(group, searches, run)?.map(Arc::new))))?.0.clone())
    }

    fn find(group: &Group, searches: Searches, run: &mut Run) -> Result<Option<Whole>> {
        if !group.has_one_orbit(run)? {
            return Ok(None);
        }
        let (generators, order) = (group.working_generators(), group.proven_order(run)?);
        let mut blocks = Partition::from_labels((0..group.degree() as u32).collect(), run)?;
        let mut action = Buf::from(generators);
        loop {
            let coarser = minimal_blocks(blocks.len(), &action, run)?;
            if coarser.len() == 1 {
                return Ok(None);
            }
            blocks = blocks.merged(&coarser, run)?;
            action = generators.iter().map(|g| blocks.action(g)).collect();
            let wreath = Wreath::new(blocks.clone(), generators, run)?;
            let local = Group::from_generators(wreath.size(), wreath.local_generators(generators, run)?);
            if let Some(index) = order.checked_div(&local.proven_order(run)?.pow(blocks.len() as u64)) {
                let top = Group::from_generators(blocks.len(), action.clone());
                if *top.proven_order(run)? == index {
                    return Ok(Some(Whole { wreath, local, top, searches }));
                }
            }
        }
    }

    fn typed(&self, figure: &Figure, known: &mut Types, run: &mut Run) -> Result<Typed> {
        let mut typed = Typed { types: Buf::new(), maps: Buf::new() };
        'block: for block in 0..self.top.degree() {
            run.report("sorting blocks by their colours", block, self.top.degree())?;
            let own = Figure::of_colors(
                self.wreath.points(block).iter().map(|&x| figure.colors[x as usize]).collect(),
            );
            let mut content = own.colors.clone();
            content.sort_paced();
            let alike = known.by_content.entry(content).or_default();
            for &index in alike.iter() {
                if let Some(map) =
                    (self.searches.transporter)(&self.local, &own, &known.firsts[index as usize], run)?
                {
                    typed.types.push(index);
                    typed.maps.push(map);
                    continue 'block;
                }
            }
            alike.push(known.firsts.len() as u32);
            typed.types.push(known.firsts.len() as u32);
            typed.maps.push(Perm::identity(self.wreath.size()));
            known.firsts.push(own);
        }
        Ok(typed)
    }

    /// The points of one block, each with its image in another under a component.
    fn carried(&self, from: u32, to: u32, component: Perm) -> impl Iterator<Item = (u32, u32)> {
        let [from, to] = [from, to].map(|block| self.wreath.points(block as usize));
        (0..).zip(from).map(move |(i, &x)| (x, to[component.image(i) as usize]))
    }

    /// The pairs that lay the colouring of a block on that of another of its type.
    fn laid(
        &self,
        (from, to): (u32, u32),
        source: &Typed,
        target: &Typed,
    ) -> impl Iterator<Item = (u32, u32)> {
        self.carried(from, to, &source.maps[from as usize] * &target.maps[to as usize].inverse())
    }

    pub fn stabilizer(&self, figure: &Figure, run: &mut Run) -> Result<Group> {
        let mut known = Types::default();
        let typed = self.typed(figure, &mut known, run)?;
        let top = (self.searches.stabilizer)(&self.top, &Figure::of_colors(typed.types.clone()), run)?;
        let locals = known
            .firsts
            .iter()
            .map(|first| (self.searches.stabilizer)(&self.local, first, run))
            .collect::<Result<Buf<_>>>()?;
        let lift = |g: &Sparse| {
            Sparse::from_pairs(g.pairs().iter().flat_map(|&pair| self.laid(pair, &typed, &typed)))
        };
        let mut generators: Buf<Sparse> = top.supports().iter().map(lift).collect();
        let mut orders = Buf::filled(1, top.proven_order(run)?.clone());
        for orbit in top.all_orbits(run)?.cells().paced() {
            let (block, local) = (orbit[0], &locals[typed.types[orbit[0] as usize] as usize]);
            let back = typed.maps[block as usize].inverse();
            let inside = local.generators().iter().map(|g| self.carried(block, block, g.conjugate(&back)));
            generators.extend(inside.map(Sparse::from_pairs));
            orders.push(local.proven_order(run)?.pow(orbit.len() as u64));
        }
        Ok(Group::of_supports(self.wreath.blocks.degree(), generators, Natural::product(&orders), run))
    }

    pub fn transporter(&self, source: &Figure, target: &Figure, run: &mut Run) -> Result<Option<Perm>> {
        let mut known = Types::default();
        let (source, target) = (self.typed(source, &mut known, run)?, self.typed(target, &mut known, run)?);
        let [from, to] = [&source, &target].map(|typed| Figure::of_colors(typed.types.clone()));
        Ok((self.searches.transporter)(&self.top, &from, &to, run)?.map(|top| {
            let pairs = (0..).zip(top.images()).flat_map(|pair| self.laid(pair, &source, &target));
            Perm::from_pairs(self.wreath.blocks.degree(), pairs)
        }))
    }
}
