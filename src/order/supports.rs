//! Generators with disjoint supports generate a direct product, which is taken factor by factor.

use super::analysis::Factor;
use super::{Analysis, Shape, analyze_within};
use crate::algebra::Natural;
use crate::domain::{NONE, Subdomain, UnionFind};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Method, Pace, PacedSort, Result, Run};
use std::sync::Arc;

/// Analyses a group from its degree, its generators and the probability of error that it may have.
pub type Analyzer<'a> = &'a dyn Fn(usize, &[Perm], f64, &mut Run) -> Result<Analysis>;

/// A pass over this many points costs about what the sorting of one does. It is an estimate.
const MOST_POINTS_PER_PAIR: usize = 16;

/// Generators that their supports link, and no others meet.
pub struct Linked {
    /// The points that they move, ascending.
    pub points: Buf<u32>,
    /// Their places in the list of all generators, ascending.
    pub members: Buf<u32>,
}

/// Links the generators that move a common point.
struct Linker {
    /// By point: the first generator that moves it.
    mover: Buf<u32>,
    linked: UnionFind,
    moved: usize,
    /// The number of classes among the generators so far that are not the identity.
    apart: usize,
    /// The last two generators that were linked.
    last: (u32, u32),
}

impl Linker {
    fn new(points: usize, generators: usize) -> Self {
        let (mover, linked) = (Buf::filled(points, NONE), UnionFind::new(generators));
        Linker { mover, linked, moved: 0, apart: 0, last: (NONE, NONE) }
    }

    /// Notes that generator `k` moves a point.
    #[inline]
    fn note(&mut self, k: u32, point: u32) {
        let first = &mut self.mover[point as usize];
        if *first == NONE {
            (*first, self.moved) = (k, self.moved + 1);
        } else if std::mem::replace(&mut self.last, (*first, k)) != (*first, k) {
            self.apart -= usize::from(self.linked.union(*first, k).is_some());
        }
    }

    /// The classes, unless there is just one and it moves most points. `name` gives the points their names.
    fn classes(
        mut self,
        degree: usize,
        name: impl Fn(u32) -> u32,
        run: &mut Run,
    ) -> Result<Option<Buf<Linked>>> {
        if self.apart == 1 && self.moved > degree / 2 {
            return Ok(None);
        }
        let classes = self.linked.partition(run)?;
        let mut moved = Buf::with_capacity(self.moved);
        for (x, &first) in (0..).zip(&self.mover).paced().filter(|&(_, &first)| first != NONE) {
            moved.push((classes.cell_of(first) as u32, name(x)));
        }
        // Each class is then written in one go, so that its lists lie together in memory.
        moved.sort_paced();
        let linked = moved.chunk_by(|a, b| a.0 == b.0).map(|own| Linked {
            points: own.iter().map(|pair| pair.1).collect(),
            members: classes.cell(own[0].0 as usize).into(),
        });
        Ok(Some(linked.collect()))
    }
}

/// The classes of generators with disjoint supports, unless there is just one and it moves most points.
pub fn linked(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Option<Buf<Linked>>> {
    let mut linker = Linker::new(if generators.is_empty() { 0 } else { degree }, generators.len());
    for (k, generator) in (0..).zip(generators).filter(|(_, generator)| !generator.is_identity()) {
        linker.apart += 1;
        generator.for_each_moved(|x, _| linker.note(k, x));
        run.poll()?;
        if linker.apart == 1 && linker.moved == degree {
            return Ok(None);
        }
    }
    linker.classes(degree, |x| x, run)
}

/// [`linked`], at the cost of the supports.
pub fn linked_sparse(degree: usize, generators: &[Sparse], run: &mut Run) -> Result<Option<Buf<Linked>>> {
    // Points are renumbered only if an entry for each would outweigh the pairs.
    let pairs: usize = generators.iter().map(|generator| generator.pairs().len()).sum();
    let moved = (degree / MOST_POINTS_PER_PAIR > pairs)
        .then(|| Subdomain::ascending(degree, generators.iter().flat_map(Sparse::support)));
    let mut linker = Linker::new(moved.as_ref().map_or(degree, Subdomain::len), generators.len());
    for (k, generator) in (0..).zip(generators).paced().filter(|(_, generator)| !generator.is_identity()) {
        linker.apart += 1;
        generator
            .support()
            .paced()
            .for_each(|x| linker.note(k, moved.as_ref().map_or(x, |moved| moved.number(x))));
    }
    linker.classes(degree, |i| moved.as_ref().map_or(i, |moved| moved.point(i)), run)
}

/// The analysis as a product, if there are two factors or one that leaves most points fixed.
pub fn by_factors(
    degree: usize,
    generators: &[Perm],
    error: f64,
    analyze: Analyzer,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    let Some(classes) = linked(degree, generators, run)?.filter(|classes| !classes.is_empty()) else {
        return Ok(None);
    };
    let mut factors = Buf::new();
    for Linked { points, members } in &classes {
        run.poll()?;
        let own = members.iter().map(|&k| &generators[k as usize]);
        factors.push(factor(degree, own, points, error / classes.len() as f64, analyze, run)?);
    }
    Ok(Some(product(degree, factors)))
}

/// The analysis of a group that moves only these points.
pub fn on_points(degree: usize, generators: &[Perm], points: &[u32], run: &mut Run) -> Result<Analysis> {
    Ok(product(
        degree,
        [factor(degree, generators.iter(), points, 0.0, &analyze_within, run)?].into_iter().collect(),
    ))
}

fn factor<'a>(
    degree: usize,
    generators: impl Iterator<Item = &'a Perm>,
    points: &[u32],
    error: f64,
    analyze: Analyzer,
    run: &mut Run,
) -> Result<Factor> {
    let points = Subdomain::new(degree, points);
    let generators: Buf<Perm> = generators.map(|generator| points.restrict(generator)).collect();
    let analysis = Arc::new(analyze(points.len(), &generators, error, run)?);
    Ok(Factor { points: Arc::new(points), generators: Arc::new(generators), analysis })
}

/// The direct product of proven or likely factors.
pub fn product(degree: usize, factors: Buf<Factor>) -> Analysis {
    let order = Natural::product(factors.iter().map(|factor| &factor.analysis.order));
    let proven = factors.iter().all(|factor| factor.analysis.proven);
    let method = if factors.len() == 1 { factors[0].analysis.method } else { Method::DisjointSupports };
    Analysis { degree, order, method, proven, shape: Shape::Product(factors) }
}
