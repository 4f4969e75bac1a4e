//! Minimal and canonical images of sets.
//!
//! The search is Linton's. It walks down a chain of point stabilisers `H`, and holds one image of
//! the set from each `H`-orbit that may still contain the answer. To pass from `H` to the
//! stabiliser of `m`, each image has each of its points in the orbit of `m` mapped to `m`. Points
//! that the stabiliser of the set cannot tell apart give the same orbit, so one of them is enough.

use crate::chain::{Chain, Level};
use crate::domain::{Partition, orbits};
use crate::giant::Giant;
use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, PacedSort, Result, Run, fail, spend};
use crate::subgroups::set_stabilizer;
use std::cmp::Ordering;

const STAGE: &str = "finding the image of a set";
/// The images held at once may have this many points for each entry that a list may have. The two
/// limits then allow about as much memory.
const POINTS_PER_ENTRY: usize = 64;
/// The images that one step must have before any are dropped. Comparing fewer saves nothing.
const FIRST_PRUNING: usize = 8;

/// Which set of an orbit stands for it.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// The least, as a sorted list.
    Minimal,
    /// The one reached by always branching on the orbit that holds the fewest points of the set.
    Canonical,
}

/// The set that stands for the orbit of a set, and an element that maps it there. Both sets ascend.
pub fn image(group: &Group, set: &[u32], rule: Rule, run: &mut Run) -> Result<(Buf<u32>, Perm)> {
    let element = match group.giant(run)? {
        Some(giant) if rule == Rule::Minimal => in_giant(giant, set, run)?,
        Some(giant) => in_giant(giant, &sparser(giant.points(), set), run)?,
        None => by_search(group, set, rule, run)?,
    };
    let mut image: Buf<u32> = set.iter().map(|&x| element.image(x)).collect();
    image.sort_paced();
    Ok((image, element))
}

/// The element of [`image`], in any group.
pub(super) fn by_search(group: &Group, set: &[u32], rule: Rule, run: &mut Run) -> Result<Perm> {
    let mut set = Buf::from(set);
    if rule == Rule::Canonical {
        let orbits = group.all_orbits(run)?;
        set = orbits.cells().flat_map(|orbit| sparser(orbit, &set)).collect();
        set.sort_paced();
    }
    // Either rule makes the same choices in a direct factor as in the product.
    let Some(factors) = group.finest_factors(run)? else { return undivided(group, &set, rule, run) };
    let mut product = Perm::identity(group.degree());
    for factor in factors.iter() {
        let numbered = factor.points.points().iter().zip(0..).paced();
        let part: Buf<u32> = numbered.filter(|(x, _)| set.binary_search(x).is_ok()).map(|(_, i)| i).collect();
        product.set_pairs(factor.points.lifted_pairs(&undivided(factor.group(), &part, rule, run)?));
    }
    Ok(product)
}

/// The points of an orbit that are in the set, or the others if those are fewer; ascending.
fn sparser(orbit: &[u32], set: &[u32]) -> Buf<u32> {
    let is_member = |x: &u32| {
        spend(1);
        set.binary_search(x).is_ok()
    };
    let members = 2 * orbit.iter().filter(|x| is_member(x)).count() <= orbit.len();
    let mut points: Buf<u32> = orbit.iter().copied().filter(|x| is_member(x) == members).collect();
    points.sort_paced();
    points
}

/// A giant takes the points of the set that it moves to the first of its support.
fn in_giant(giant: &Giant, set: &[u32], run: &mut Run) -> Result<Perm> {
    let targets = giant.points();
    let part =
        |inside| targets.iter().paced().copied().filter(move |x| set.binary_search(x).is_ok() == inside);
    let sources: Buf<u32> = part(true).chain(part(false)).collect();
    let mut element = Perm::from_pairs(giant.degree(), sources.iter().copied().zip(targets.iter().copied()));
    if !giant.allows_sign(&element, run)? {
        let first = if part(true).count() >= 2 { 0 } else { 1 };
        element.swap_images(sources[first], sources[first + 1]);
    }
    Ok(element)
}

fn undivided(group: &Group, set: &[u32], rule: Rule, run: &mut Run) -> Result<Perm> {
    if set.is_empty() || group.moves_nothing() {
        return Ok(Perm::identity(group.degree()));
    }
    let stabilizer = set_stabilizer(group, set, run)?.chain(run)?.clone();
    with_stabilizer(group.chain(run)?, set, stabilizer, rule, run)
}

/// Linton's search, for a set whose stabiliser, or a subgroup of that, is known.
pub(super) fn with_stabilizer(
    group: &Chain,
    set: &[u32],
    stabilizer: Chain,
    rule: Rule,
    run: &mut Run,
) -> Result<Perm> {
    let mut candidates = Candidates::new(set, stabilizer);
    let (mut group, mut steps) = (group.clone(), Buf::new());
    let mut orbits = orbits_of(&group, run)?;
    while let Some(orbit) = candidates.prune(rule, &orbits, run)? {
        let idle = group.levels().iter().take_while(|level| level.len() == 1).count();
        let rebased = group.tail(idle).with_base(&orbits.cell(orbit)[..1], run)?;
        let level = rebased.levels()[0].clone();
        group = rebased.tail(1);
        orbits = orbits_of(&group, run)?;
        candidates = candidates.branch(set, &level, rule, &orbits, run)?;
        steps.push(level);
    }
    let (winner, mut element) = (candidates.image(0), Perm::identity(group.degree()));
    for level in &steps {
        let index = winner.iter().position(|&x| x == level.point()).expect("a point was mapped there");
        let position = level.position(element.image(set[index])).expect("it came from the orbit");
        level.strip(&mut element, position, run)?;
    }
    Ok(element)
}

fn orbits_of(group: &Chain, run: &mut Run) -> Result<Partition> {
    orbits(group.degree(), group.generators(), run)
}

/// Where the stabiliser of a candidate comes from.
#[derive(Clone, Copy)]
struct Origin {
    /// The index of its parent's stabiliser.
    parent: u32,
    /// The point of the set that was last mapped to a base point.
    chosen: Option<u32>,
}

/// Images of the set that are inequivalent under the current point stabiliser.
struct Candidates {
    /// The images, one after another, each in the order of the set's own points.
    points: Buf<u32>,
    size: usize,
    origins: Buf<Origin>,
    /// Subgroups of the set's stabiliser that fix the points chosen before the last; first comes
    /// the trivial group.
    stabilizers: Buf<Chain>,
}

impl Candidates {
    fn new(set: &[u32], stabilizer: Chain) -> Candidates {
        Candidates {
            points: set.into(),
            size: set.len(),
            origins: Buf::filled(1, Origin { parent: 1, chosen: None }),
            stabilizers: [Chain::trivial(stabilizer.degree()), stabilizer].into_iter().collect(),
        }
    }

    fn image(&self, i: usize) -> &[u32] {
        &self.points[i * self.size..][..self.size]
    }

    /// Keeps the candidates whose images have the least key, and returns that. Two keys tie if one
    /// starts with the other, and the shorter then stands for both.
    fn keep_best(&mut self, key: impl Fn(&[u32]) -> Buf<u32>, run: &mut Run) -> Result<Buf<u32>> {
        let (mut best, mut kept) = (key(self.image(0)), 1);
        for i in 1..self.origins.len() {
            run.poll()?;
            let own = key(self.image(i));
            let shared = own.len().min(best.len());
            match own[..shared].cmp(&best[..shared]) {
                Ordering::Greater => continue,
                Ordering::Less => (best, kept) = (own, 0),
                Ordering::Equal => best.truncate(shared),
            }
            self.points.copy_within(i * self.size..(i + 1) * self.size, kept * self.size);
            self.origins[kept] = self.origins[i];
            kept += 1;
        }
        self.points.truncate(kept * self.size);
        self.origins.truncate(kept);
        Ok(best)
    }

    /// Drops the candidates that others beat, and returns the orbit to branch on, unless all is settled.
    ///
    /// The canonical rule keeps those with the most points in the earliest orbits. So does the
    /// minimal one, but it looks no further than the first orbit that a candidate meets and does not
    /// fill: of two sets, the lesser holds the first point where they differ, and a candidate that
    /// meets an orbit has an image that holds its least point. Of the orbits that are met and not
    /// filled, the first with fewest points is next.
    fn prune(&mut self, rule: Rule, orbits: &Partition, run: &mut Run) -> Result<Option<usize>> {
        let is_partial = |met: &[u32]| met.len() < orbits.cell(met[0] as usize).len();
        let key = |image: &[u32]| {
            let mut met: Buf<u32> = image.iter().map(|&x| orbits.cell_of(x) as u32).collect();
            met.sort_paced();
            if rule == Rule::Minimal {
                let filled = met.chunk_by(u32::eq).paced().take_while(|met| !is_partial(met));
                met.truncate(filled.map(<[u32]>::len).sum::<usize>() + 1);
            }
            met
        };
        let best = self.keep_best(key, run)?;
        let partial = best.chunk_by(u32::eq).paced().filter(|met| is_partial(met));
        Ok(partial.min_by_key(|met| met.len()).map(|met| met[0] as usize))
    }

    /// The candidates that hold the level's point, for its stabiliser, which has these orbits. They
    /// are pruned whenever they have doubled, since most are soon beaten.
    fn branch(
        &self,
        set: &[u32],
        level: &Level,
        rule: Rule,
        orbits: &Partition,
        run: &mut Run,
    ) -> Result<Candidates> {
        let (mut prune_at, limit) = (FIRST_PRUNING, run.list_limit().saturating_mul(POINTS_PER_ENTRY));
        let stabilizers = self.stabilizers[..1].into();
        let mut next = Candidates { points: Buf::new(), size: self.size, origins: Buf::new(), stabilizers };
        for (i, origin) in self.origins.iter().enumerate() {
            let (mut parent, mut alike) = (0, None);
            if origin.parent != 0 {
                let stabilizer = self.stabilizers[origin.parent as usize]
                    .pointwise_stabilizer(origin.chosen.as_slice(), run)?;
                if !stabilizer.is_trivial() {
                    alike = Some(orbits_of(&stabilizer, run)?);
                    parent = next.stabilizers.len() as u32;
                    next.stabilizers.push(stabilizer);
                }
            }
            for (&source, &x) in set.iter().zip(self.image(i)).paced() {
                let is_first =
                    || alike.as_ref().is_none_or(|alike| alike.cell(alike.cell_of(source))[0] == source);
                let Some(position) = level.position(x).filter(|_| is_first()) else { continue };
                run.visit_node(STAGE)?;
                let start = next.points.len();
                next.points.extend_from_slice(self.image(i));
                level.strip_points(position, &mut next.points[start..]);
                next.origins.push(Origin { parent, chosen: Some(source) });
                if next.origins.len() >= prune_at {
                    next.prune(rule, orbits, run)?;
                    prune_at = FIRST_PRUNING.max(2 * next.origins.len());
                }
                // A few images of a large set are no more than a few permutations.
                if next.points.len() > limit && next.origins.len() > FIRST_PRUNING {
                    fail!(
                        Limit,
                        "{STAGE}: the candidates have over {limit} points, the most that the list limit allows"
                    );
                }
            }
        }
        Ok(next)
    }
}
