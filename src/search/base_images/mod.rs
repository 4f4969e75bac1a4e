//! Conjugation of members and subgroups by a search on base images alone [Seress, 9.1].
//!
//! A node of partition backtrack costs a pass over the points. Here a node is a word `w` in the
//! transversals, which stands for the elements `hw` with `h` in the stabiliser `H` of the base points so
//! far, and it costs the length of that word. That wins where the first basic orbit is most of the order.
//!
//! If `hw` conjugates `a` to `b`, then `w b w^-1 = h^-1 a h`. So for a base point `x` that `H` fixes,
//! the image of `x` under `w b w^-1` lies in the `H`-orbit of its image under `a`; other nodes are cut.
//! Where `b` is a generator of a group, `a` is some member of the source, and any of those is allowed.
//! The source and the target lie in the ambient group, so at a leaf the base decides exactly.

use super::engine::{Conjugand, STAGE};
use crate::algebra::Natural;
use crate::chain::{Chain, Scratch, Sifter};
use crate::domain::orbit;
use crate::group::Group;
use crate::perm::{Perm, PermRef};
use crate::runtime::{Buf, Pace, Result, Run, spend};

/// A group is nearly regular if its first basic orbit is this many times as long as the stabiliser has
/// elements. It then has at least as many suborbits to cut nodes by. The value is an estimate.
const LEAST_RANK: f64 = 1.5;
/// Above this logarithm of the stabiliser's order, the second base point is changed to an image of the
/// first, so that its own image is forced. It estimates the cost of a base change.
const BASE_CHANGE_BITS: f64 = 4.0;
/// The generators by which nodes are cut. Any small value would do.
const CUTTING_GENERATORS: usize = 3;

/// Says that a search has used up its nodes.
#[derive(Debug)]
pub struct Spent;

/// The answer of a search, unless it has given up.
type Attempt<T> = Result<std::result::Result<T, Spent>>;

/// Whether the group has a long first basic orbit, and fewer elements in the stabiliser than that.
pub fn is_nearly_regular(group: &Group, run: &mut Run) -> Result<bool> {
    let degree = group.degree();
    if degree < run.tuning.least_long_orbit || group.log2_order(run)? > 2.0 * (degree as f64).log2() {
        return Ok(false);
    }
    let chain = group.chain(run)?;
    Ok(chain.levels().iter().find(|level| level.len() > 1).is_some_and(|first| {
        first.len() >= run.tuning.least_long_orbit
            && chain.log2_order() + LEAST_RANK.log2() <= 2.0 * first.log2_len()
    }))
}

impl<'a> Conjugand<'a> {
    fn generators(self) -> &'a [Perm] {
        match self {
            Conjugand::Elements(elements) => elements,
            Conjugand::Group(group) => group.generators(),
        }
    }

    /// Members of the ambient group that are known to stabilise it.
    fn symmetries(self) -> &'a [Perm] {
        match self {
            Conjugand::Elements(_) => &[],
            Conjugand::Group(group) => group.generators(),
        }
    }
}

/// A set of points that grows, and is kept a union of orbits.
struct Closure {
    holds: Buf<bool>,
    points: Buf<u32>,
    /// The points before this one have their images in the set.
    closed: usize,
}

impl Closure {
    fn new(degree: usize) -> Self {
        Closure { holds: Buf::filled(degree, false), points: Buf::new(), closed: 0 }
    }

    fn insert(&mut self, point: u32) {
        if !std::mem::replace(&mut self.holds[point as usize], true) {
            self.points.push(point);
        }
    }

    fn add_orbit(&mut self, point: u32, generators: &[Perm]) {
        self.insert(point);
        while let Some(&x) = self.points.get(self.closed) {
            spend(1 + generators.len());
            generators.iter().for_each(|g| self.insert(g.image(x)));
            self.closed += 1;
        }
    }
}

/// A condition on the nodes of one depth: `w b w^-1` maps a base point to an allowed one.
struct Cut {
    /// The index of the base point.
    point: usize,
    /// The index of `b` among the target's generators; `None` stands for each of the first few.
    generator: Option<usize>,
    allowed: Buf<bool>,
}

/// The searches that start from some members, or from a subgroup.
pub struct BaseImages<'a> {
    /// The ambient group, with no basic orbit of one point.
    chain: Chain,
    base: Buf<u32>,
    source: Conjugand<'a>,
    /// By level, but for the last.
    cuts: Buf<Buf<Cut>>,
    most_nodes: usize,
}

impl<'a> BaseImages<'a> {
    /// The search, if the ambient group is nearly regular and holds the source.
    pub fn where_quick(ambient: &Group, source: Conjugand<'a>, run: &mut Run) -> Result<Option<Self>> {
        if !is_nearly_regular(ambient, run)? || !ambient.has_all(source.generators(), run)? {
            return Ok(None);
        }
        let most_nodes = ambient.degree().saturating_mul(run.tuning.nodes_per_point);
        BaseImages::new(ambient.chain(run)?, source, most_nodes, run).map(Some)
    }

    /// The source must lie in the ambient group, which must not be trivial.
    fn new(ambient: &Chain, source: Conjugand<'a>, most_nodes: usize, run: &mut Run) -> Result<Self> {
        let without_trivial_levels = |chain: &Chain| {
            let levels = chain.levels().iter().filter(|level| level.len() > 1);
            Chain::from_levels(chain.degree(), levels.cloned().collect())
        };
        let mut chain = without_trivial_levels(ambient);
        let first = chain.levels()[0].point();
        if let Conjugand::Elements([a, ..]) = source
            && a.image(first) != first
            && chain.tail(1).log2_order() > BASE_CHANGE_BITS
        {
            chain = without_trivial_levels(&chain.with_base(&[first, a.image(first)], run)?);
        }
        let (degree, base, mut cuts) = (chain.degree(), chain.base(), Buf::new());
        for depth in 1..base.len() {
            let (stabilizer, mut own) = (chain.tail(depth), Buf::new());
            let mut cut = |point: usize, generator: Option<usize>, images: &[u32]| {
                let mut allowed = Closure::new(degree);
                images.iter().paced().for_each(|&x| allowed.add_orbit(x, stabilizer.generators()));
                own.push(Cut { point, generator, allowed: allowed.holds });
            };
            for (j, &x) in base[..depth].iter().enumerate() {
                match source {
                    Conjugand::Elements(elements) => (0..elements.len().min(CUTTING_GENERATORS))
                        .for_each(|i| cut(j, Some(i), &[elements[i].image(x)])),
                    Conjugand::Group(group) => cut(j, None, &orbit(degree, group.generators(), x, run)?),
                }
            }
            cuts.push(own);
        }
        Ok(BaseImages { chain, base, source, cuts, most_nodes })
    }

    /// The centraliser or the normaliser, in which the `known` elements must lie.
    ///
    /// It is found from the last level up. A point of a basic orbit need not be tried if the solutions so
    /// far map the base point, or a point that has failed, to it [Seress, 9.1.1].
    pub fn stabilizer(&self, known: &[Perm], run: &mut Run) -> Attempt<Group> {
        let (degree, mut walk) = (self.chain.degree(), Walk::new(self, self.source, run)?);
        let (mut found, mut order) = (Buf::new(), Natural::one());
        for (depth, level) in self.chain.levels().iter().enumerate().rev() {
            if depth == 0 {
                found.extend_from_slice(if known.is_empty() { self.source.symmetries() } else { known });
            }
            let mut decided = Closure::new(degree);
            decided.add_orbit(level.point(), &found);
            for (position, &point) in level.orbit().iter().enumerate().paced() {
                if !decided.holds[point as usize] {
                    match walk.solution_at(depth, position, run)? {
                        Err(spent) => return Ok(Err(spent)),
                        Ok(None) => {}
                        Ok(Some(solution)) => {
                            found.push(solution);
                            decided.closed = 0;
                        }
                    }
                    decided.add_orbit(point, &found);
                }
            }
            order *= orbit(degree, &found, level.point(), run)?.len() as u32;
        }
        Ok(Ok(Group::with_known_order(degree, found, order, run)))
    }

    /// A member that conjugates the source to the target. The `symmetries` must be members that
    /// stabilise the target.
    pub fn transporter(
        &self,
        target: Conjugand,
        symmetries: &[Perm],
        run: &mut Run,
    ) -> Attempt<Option<Perm>> {
        if !self.chain.contains_all(target.generators(), run)? {
            return Ok(Ok(None));
        }
        let symmetries = if symmetries.is_empty() { target.symmetries() } else { symmetries };
        let (mut walk, mut failed) = (Walk::new(self, target, run)?, Closure::new(self.chain.degree()));
        for (position, &point) in self.chain.levels()[0].orbit().iter().enumerate().paced() {
            if !failed.holds[point as usize] {
                match walk.solution_at(0, position, run)? {
                    Ok(None) => failed.add_orbit(point, symmetries),
                    outcome => return Ok(outcome),
                }
            }
        }
        Ok(Ok(None))
    }
}

/// A way through the tree of one search, which stands at a node `w`.
struct Walk<'a> {
    search: &'a BaseImages<'a>,
    target: &'a [Perm],
    /// If the source is a group, its test for members of the ambient one.
    sifter: Option<(Sifter<'a>, Scratch)>,
    /// The images under `w` of the base points so far.
    images: Buf<u32>,
    /// The letters of `w^-1`, and the inverse of each.
    letters: Buf<[PermRef<'a>; 2]>,
    nodes_left: usize,
}

impl<'a> Walk<'a> {
    fn new(search: &'a BaseImages<'a>, target: Conjugand<'a>, run: &mut Run) -> Result<Self> {
        run.visit_node(STAGE)?;
        let sifter = match search.source {
            Conjugand::Elements(_) => None,
            Conjugand::Group(group) => {
                Some((Sifter::new(group.degree(), group.levels(), Some(&search.base)), Scratch::default()))
            }
        };
        let (images, letters) = (Buf::new(), Buf::new());
        Ok(Walk {
            search,
            target: target.generators(),
            sifter,
            images,
            letters,
            nodes_left: search.most_nodes,
        })
    }

    /// The image of a point under `w`.
    fn forward(&self, point: u32) -> u32 {
        self.letters.iter().rev().fold(point, |x, [_, letter]| letter.image(x))
    }

    /// The image of base point `j` under `w b w^-1`.
    fn conjugate_image(&self, j: usize, b: &Perm) -> u32 {
        self.letters.iter().fold(b.image(self.images[j]), |x, [letter, _]| letter.image(x))
    }

    /// A solution that fixes the base points before this level, and maps its own to this position.
    fn solution_at(&mut self, depth: usize, position: usize, run: &mut Run) -> Attempt<Option<Perm>> {
        self.letters.clear();
        self.images.clear();
        self.images.extend_from_slice(&self.search.base[..depth]);
        // For each level that is open: the positions to try, and the number of letters above it.
        let mut open = Buf::filled(1, (position..position + 1, 0));
        while let Some((positions, above)) = open.last_mut() {
            let Some(position) = positions.next() else {
                open.pop();
                continue;
            };
            self.letters.truncate(*above);
            self.images.truncate(depth + open.len() - 1);
            let Some(left) = self.nodes_left.checked_sub(1) else { return Ok(Err(Spent)) };
            self.nodes_left = left;
            let level = &self.search.chain.levels()[self.images.len()];
            self.images.push(self.forward(level.orbit()[position]));
            self.letters.extend(level.steps_to_root(position));
            spend(1 + self.letters.len());
            if self.images.len() < self.search.base.len() {
                if self.passes_cuts() {
                    run.visit_node(STAGE)?;
                    open.push((self.next_positions(), self.letters.len()));
                }
            } else if self.is_solution(run)? {
                let mut solution = Perm::identity(self.search.chain.degree());
                for &[_, letter] in self.letters.iter().rev() {
                    run.poll()?;
                    solution.apply(letter);
                }
                return Ok(Ok(Some(solution)));
            }
        }
        Ok(Ok(None))
    }

    fn passes_cuts(&self) -> bool {
        self.search.cuts[self.images.len() - 1].iter().all(|cut| {
            let few = cut.generator.map_or(0..self.target.len().min(CUTTING_GENERATORS), |i| i..i + 1);
            self.target[few].iter().all(|b| cut.allowed[self.conjugate_image(cut.point, b) as usize])
        })
    }

    /// The positions of the next level to try. If the first element of the source maps the first base
    /// point to that level's, the image of the one forces that of the other.
    fn next_positions(&self) -> std::ops::Range<usize> {
        let level = &self.search.chain.levels()[self.images.len()];
        match self.search.source {
            Conjugand::Elements([a, ..]) if a.image(self.search.base[0]) == level.point() => level
                .position(self.conjugate_image(0, &self.target[0]))
                .map_or(0..0, |position| position..position + 1),
            _ => 0..level.len(),
        }
    }

    /// Whether `w`, which is a leaf, conjugates the source to the target.
    fn is_solution(&mut self, run: &mut Run) -> Result<bool> {
        let Some((sifter, scratch)) = &mut self.sifter else {
            let agree = |(a, b): (&Perm, &Perm)| {
                spend(self.letters.len());
                (0..).zip(&self.search.base).all(|(j, &x)| self.conjugate_image(j, b) == a.image(x))
            };
            return Ok(self.search.source.generators().iter().zip(self.target).all(agree));
        };
        // The two groups have one order, so it is enough that one lies in a conjugate of the other.
        for b in self.target {
            let (there, back) = (self.letters.iter().rev().map(|s| s[1]), self.letters.iter().map(|s| s[0]));
            let word: Buf<PermRef> = there.chain([b.view()]).chain(back).collect();
            if !sifter.passes(&word, scratch, run)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests;
