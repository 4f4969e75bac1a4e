//! A subgroup as a subnormal series along the layers, which is enough to fix points in it.

use super::cycles::{Cycles, Residue};
use super::domain::Domain;
use super::{Layer, Layers};
use crate::algebra::Natural;
use crate::blackbox::Mixer;
use crate::chain::{Chain, Level};
use crate::domain::{Label, NONE};
use crate::order::analyze;
use crate::perm::Perm;
use crate::runtime::{Buf, Charge, Pace, Result, Run};
use std::sync::Arc;

/// The random elements that are first tried as generators of a stabiliser in one class. Each further attempt
/// takes half as many again, and any small value would do.
const FIRST_GENERATORS: usize = 2;

/// A term of the series over the next.
#[derive(Clone)]
pub struct Step {
    pub level: usize,
    /// They generate the term modulo the next.
    pub generators: Buf<Cycles>,
    pub order: Natural,
    /// In a nonabelian layer, the points of a class. The next term is the kernel of the action on its leader.
    /// In an abelian layer the order is prime, and there is one generator.
    pub class: Option<Arc<Buf<u32>>>,
}

/// The steps from the top down.
#[derive(Clone)]
pub struct Steps {
    pub(super) domain: Arc<Domain>,
    pub(super) list: Buf<Step>,
    _charge: Charge,
}

impl Layers {
    /// The series of the group.
    pub fn steps(&self) -> Steps {
        self.steps_from(0)
    }

    /// The series of the subgroup that fixes the points that come first.
    pub fn last_steps(&self) -> Steps {
        self.steps_from(self.domain.boundary)
    }

    fn steps_from(&self, first: usize) -> Steps {
        let mut list = Buf::new();
        for (level, layer) in self.layers.iter().enumerate().skip(first).paced() {
            match layer {
                Layer::Empty => {}
                Layer::Abelian(layer) => list.extend(layer.rows.iter().map(|row| Step {
                    level,
                    generators: Buf::filled(1, row.clone()),
                    order: Natural::new(layer.space.field.prime()),
                    class: None,
                })),
                Layer::Perfect(layer) => list.extend(layer.classes.iter().map(|class| Step {
                    level,
                    generators: class.generators.clone(),
                    order: layer.socle.order.clone(),
                    class: Some(class.points.clone()),
                })),
            }
        }
        Steps::new(self.domain.clone(), list)
    }
}

/// A Schreier tree whose labels are generators of steps.
struct Orbit {
    points: Buf<u32>,
    /// By point: an earlier point, and the label and the exponent that take that one here.
    edges: Buf<(u32, u32, u32)>,
    labels: Buf<Cycles>,
}

impl Orbit {
    fn holds(&self, point: u32) -> bool {
        self.edges[point as usize].0 != NONE
    }

    fn reach(&mut self, point: u32, edge: (u32, usize, u32)) {
        if !self.holds(point) {
            self.edges[point as usize] = (edge.0, edge.1 as u32, edge.2);
            self.points.push(point);
        }
    }

    /// Multiplies the residue on the left so that it fixes the root, to which it takes this point.
    fn correct(&self, mut point: u32, residue: &mut Residue) {
        while point != self.points[0] {
            let (parent, label, exponent) = self.edges[point as usize];
            residue.premultiply(&self.labels[label as usize], exponent.into());
            point = parent;
        }
    }

    /// Grows to the orbit of the next larger term, and returns its generators with an entry for each point.
    fn grow(&mut self, step: &Step) -> Buf<Perm> {
        let (first, before) = (self.labels.len(), self.points.len());
        let dense: Buf<Perm> = step.generators.iter().map(|g| g.to_perm(self.edges.len())).collect();
        self.labels.extend_from_slice(&step.generators);
        for done in (0..).paced() {
            let Some(&point) = self.points.get(done) else { break };
            for (label, generator) in (first..).zip(&dense) {
                let is_power = step.class.is_none() && done >= before;
                let (from, _, exponent) = if is_power { self.edges[point as usize] } else { (point, 0, 0) };
                self.reach(generator.image(point), (from, label, exponent + 1));
            }
        }
        dense
    }
}

impl Steps {
    pub(super) fn new(domain: Arc<Domain>, list: Buf<Step>) -> Steps {
        Steps { domain, list, _charge: Charge::shared::<Steps>() }
    }

    pub fn order(&self) -> Natural {
        Natural::product(self.list.iter().map(|step| &step.order))
    }

    /// Passes to the subgroup that fixes each of the points.
    pub fn fix_all(&mut self, points: &[u32], run: &mut Run) -> Result<()> {
        let mut residue = Residue::new(self.domain.len());
        for (done, &point) in points.iter().enumerate() {
            run.report("fixing points", done, points.len())?;
            if self.domain.places[point as usize] != NONE && !self.list.is_empty() {
                self.fix(self.domain.places[point as usize], &mut residue, run)?;
            }
        }
        Ok(())
    }

    /// Passes to the stabiliser of a point of the structure domain, and returns members that are transitive
    /// on its orbit.
    ///
    /// The orbit under one term is a block for the term above. If that keeps the block, its factor stays, with
    /// corrected generators. Otherwise the factor shrinks to the block's stabiliser, whose order is known.
    fn fix(&mut self, root: u32, residue: &mut Residue, run: &mut Run) -> Result<Buf<Cycles>> {
        let edges = Buf::filled(self.domain.len(), (NONE, 0, 0));
        let mut orbit = Orbit { points: Buf::new(), edges, labels: Buf::new() };
        orbit.reach(root, (root, 0, 0));
        let source =
            |g: &Cycles| g.points().contains(&root).then(|| g.pairs().find(|pair| pair.1 == root))?;
        for step in self.list.iter_mut().rev() {
            if step.generators.iter().filter_map(source).all(|(point, _)| orbit.holds(point)) {
                for generator in &mut step.generators {
                    if let Some((point, _)) = source(generator) {
                        residue.premultiply(generator, 1);
                        orbit.correct(point, residue);
                        *generator = residue.take();
                    }
                }
                continue;
            }
            let (before, dense) = (orbit.points.len(), orbit.grow(step));
            let index = Natural::new((orbit.points.len() / before) as u32);
            step.order = step.order.checked_div(&index).expect("the factor is transitive on the blocks");
            if let Some(class) = step.class.as_ref().filter(|_| !step.order.is_one()) {
                let leader = &class[..self.domain.levels[step.level].size as usize];
                step.generators = stabilizing(&dense, &orbit, leader, &step.order, residue, run)?;
            }
        }
        self.list.retain(|step| !step.order.is_one());
        Ok(orbit.labels)
    }

    /// A complete chain, from one stabiliser after another.
    pub fn into_chain(mut self, run: &mut Run) -> Result<Chain> {
        let (domain, mut levels) = (self.domain.clone(), Buf::new());
        let mut residue = Residue::new(domain.len());
        while let Some(top) = self.list.first() {
            run.report("building a stabiliser chain", levels.len(), 0)?;
            let moving = top.generators.iter().flat_map(|g| domain.project(g).support().next()).next();
            let point = moving.expect("a step moves a point");
            let own = self.fix(domain.places[point as usize], &mut residue, run)?;
            let own = own.iter().map(|g| Label::new(domain.project(g).to_perm(domain.degree()))).collect();
            levels.push(Arc::new(Level::generated(domain.degree(), point, own, &[], run)?));
        }
        Ok(Chain::from_levels(domain.degree(), levels))
    }
}

/// Random members that fix the root of the orbit, until they induce a group of this order on a leader.
fn stabilizing(
    generators: &[Perm],
    orbit: &Orbit,
    leader: &[u32],
    order: &Natural,
    residue: &mut Residue,
    run: &mut Run,
) -> Result<Buf<Cycles>> {
    let first = leader.iter().copied().min().expect("a node has children");
    let mut mixer = Mixer::new(generators[0].degree(), generators, run)?;
    let (mut found, mut components) = (Buf::new(), Buf::new());
    loop {
        for _ in 0..if found.is_empty() { FIRST_GENERATORS } else { found.len() / 2 } {
            let element = mixer.next(run)?;
            residue.set(element);
            orbit.correct(element.inverse().image(orbit.points[0]), residue);
            components.push(Perm::from_fn(leader.len(), |child| residue.image(first + child) - first));
            found.push(residue.take());
        }
        if analyze(leader.len(), &components, run)?.order == *order {
            found.retain(|member| member.len() > 0);
            return Ok(found);
        }
    }
}
