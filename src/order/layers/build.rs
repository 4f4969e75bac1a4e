//! Finding the structure domain: orbit by orbit, and in each from the largest blocks down.

use super::domain::{Domain, Level};
use super::kernel::Local;
use crate::domain::{Equivalence, NONE, Partition, Subdomain, Wreath, blocks_containing, orbits};
use crate::order::quotient::Reduction;
use crate::order::{moving, reduce};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, PacedSort, Result, Run};

/// An action that is in the domain.
struct Placed {
    /// The first point of its level.
    start: u32,
    /// By point of the action: its index in the level.
    indices: Buf<u32>,
}

impl Domain {
    /// The structure domain of a group that preserves the points below `first`, which get the first levels.
    /// Of equivalent orbits, only one is taken apart.
    pub fn new(degree: usize, generators: &[Perm], first: usize, run: &mut Run) -> Result<Domain> {
        let orbits = orbits(degree, generators, run)?;
        let all = moving(&orbits);
        let equivalence = Equivalence::new(&orbits, &all, generators, run)?;
        let mut kept = Buf::from(equivalence.kept());
        let is_late = |index: usize| orbits.cell(index)[0] as usize >= first;
        kept.sort_paced_by_key(|&index| (is_late(index), orbits.cell(index).len(), index));
        let mut domain = Domain {
            levels: Buf::new(),
            level_of: Buf::new(),
            places: Buf::filled(degree, NONE),
            orbit_of: (0..degree as u32).map(|x| orbits.cell_of(x) as u32).collect(),
            boundary: 0,
        };
        for (done, &index) in kept.iter().enumerate() {
            run.report("taking orbits apart", done, kept.len())?;
            let orbit = orbits.cell(index);
            let whole = Partition::from_labels(Buf::filled(orbit.len(), 0), run)?;
            let placed =
                domain.place(&Subdomain::new(degree, orbit).restrict_moving(generators), whole, None, run)?;
            orbit
                .iter()
                .zip(&placed.indices)
                .paced()
                .for_each(|(&x, i)| domain.places[x as usize] = placed.start + i);
            if !is_late(index) {
                domain.boundary = domain.levels.len();
            }
        }
        for orbit in all.iter().map(|&index| orbits.cell(index)) {
            let place = |x: u32| domain.places[equivalence.twin(x).unwrap_or(x) as usize];
            let places: Buf<u32> = orbit.iter().map(|&x| place(x)).collect();
            let level = &mut domain.levels[domain.level_of[places[0] as usize] as usize];
            let mut ordered = Buf::filled(orbit.len(), 0);
            for (&x, place) in orbit.iter().zip(places).paced() {
                (ordered[(place - level.start) as usize], domain.places[x as usize]) = (x, place);
            }
            level.orbits.push(ordered);
        }
        Ok(domain)
    }

    /// Adds the levels of a transitive action below a block system, whose blocks are in the domain or are one.
    /// The degree at least halves in each call, but for the actions of local quotients.
    fn place(
        &mut self,
        action: &[Perm],
        blocks: Partition,
        mut parent: Option<Placed>,
        run: &mut Run,
    ) -> Result<Placed> {
        let mut wreath = Wreath::new(blocks, action, run)?;
        let mut local = wreath.local_generators(action, run)?;
        let inner = reduce::minimal_blocks_of(wreath.size(), &local, run)?;
        if inner.len() > 1 {
            let block: Buf<u32> = inner.cell(0).iter().map(|&i| wreath.blocks.cell(0)[i as usize]).collect();
            let finer = blocks_containing(wreath.blocks.degree(), action, &block, run)?;
            let above = action.iter().map(|g| finer.action(g)).filter(|g| !g.is_identity());
            let labels = finer.cells().map(|cell| wreath.blocks.cell_of(cell[0]) as u32).collect();
            // The cells of both partitions ascend by their least points, so the blocks keep their indices.
            let coarser = Partition::from_labels(labels, run)?;
            parent = Some(self.place(&above.collect::<Buf<_>>(), coarser, parent, run)?);
            wreath = Wreath::new(finer, action, run)?;
            local = wreath.local_generators(action, run)?;
        }
        let local = Local::of(wreath.size(), &local, run)?;
        if let Some(numbering) = &local.numbering {
            wreath.renumber(numbering);
        }
        let node = |block: usize| parent.as_ref().map_or(0, |parent| parent.indices[block]);
        let places = match &local.quotient {
            Some(quotient) => {
                let on_nodes = induced(action, &wreath, node, quotient.as_ref(), run)?;
                self.place_quotient(
                    &on_nodes,
                    quotient.degree(),
                    parent.as_ref().map(|parent| parent.start),
                    run,
                )?
            }
            None => Buf::new(),
        };
        let (start, size) = (self.len() as u32, wreath.size() as u32);
        let index = |x: u32| node(wreath.blocks.cell_of(x)) * size + wreath.number(x);
        let indices: Buf<u32> = (0..wreath.blocks.degree() as u32).map(index).collect();
        self.level_of.resize(self.len() + indices.len(), self.levels.len() as u32);
        let parent = parent.map(|parent| parent.start);
        self.levels.push(Level::new(start, wreath.blocks.len() as u32, size, parent, local, places));
        Ok(Placed { start, indices })
    }

    /// Adds the orbits of an action with `size` points at each node, and returns the place of each point.
    fn place_quotient(
        &mut self,
        action: &[Perm],
        size: usize,
        parent: Option<u32>,
        run: &mut Run,
    ) -> Result<Buf<u32>> {
        let degree = action[0].degree();
        let mut places = Buf::filled(degree, NONE);
        for orbit in orbits(degree, action, run)?.cells().filter(|orbit| orbit.len() > degree / size) {
            let blocks = Partition::from_labels(orbit.iter().map(|&x| x / size as u32).collect(), run)?;
            let nodes = parent.map(|start| Placed { start, indices: (0..blocks.len() as u32).collect() });
            let placed =
                self.place(&Subdomain::new(degree, orbit).restrict_moving(action), blocks, nodes, run)?;
            orbit
                .iter()
                .zip(&placed.indices)
                .paced()
                .for_each(|(&x, i)| places[x as usize] = placed.start + i);
        }
        Ok(places)
    }
}

/// The action on the points of the local quotient at every node, node by node.
fn induced(
    action: &[Perm],
    wreath: &Wreath,
    node: impl Fn(usize) -> u32,
    quotient: &dyn Reduction,
    run: &mut Run,
) -> Result<Buf<Perm>> {
    let (size, mut induced) = (quotient.degree(), Buf::new());
    let identity = Perm::identity(size);
    for generator in action {
        let mut images = Buf::filled(wreath.blocks.len() * size, 0);
        for (block, target) in wreath.blocks.action(generator).images().enumerate() {
            run.poll_at(block)?;
            let component = wreath.moving_component(generator, block);
            let reduced = component.map(|component| quotient.reduce(&component, run)).transpose()?;
            let reduced = reduced.map(|reduced| reduced.expect("the local group holds every component"));
            let own = images[node(block) as usize * size..].iter_mut();
            let first = node(target as usize) * size as u32;
            own.zip(reduced.as_ref().unwrap_or(&identity).images()).for_each(|(image, x)| *image = first + x);
        }
        induced.push(Perm::from_iter(images.len(), images.iter().copied()));
    }
    Ok(induced)
}
