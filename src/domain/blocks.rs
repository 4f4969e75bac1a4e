//! Minimal blocks in nearly linear time [Seress, 5.5.1].
//!
//! Write `B(x)` for the smallest block that holds the root and `x`. It is closed under the
//! stabiliser of the root and under any element `r_x` that maps the root to `x`. So whatever
//! subgroup of that stabiliser is known, points that it or `r_x` reach from `x` lie in `B(x)`. The
//! search follows such steps down to a class of points that all reach each other and nothing
//! else. If that class and the root form a block, it is minimal, whatever the random choices.
//!
//! To find them all, call `x` *settled* once `B(x)` is known to contain a block that has been found.
//! A point that reaches a settled one is settled too, so a search ends there, and settles all that it
//! has passed. A minimal block is `B(x)` for each of its points but the root, and contains no other
//! minimal block. So when every point is settled, every minimal block has been found.

use super::block_images::images_of_block;
use super::{NONE, Partition, Suborbits, blocks_containing, is_transitive};
use crate::algebra::{Natural, gcd, is_prime};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, PacedSort, Result, Run, spend};

/// Up to this degree, trying Atkinson's method on every point is cheaper than a transversal. It is an
/// estimate, and matters only on groups like those of the `tiny` benchmark.
const ATKINSON_DEGREE: usize = 8;

/// The search for all blocks stops following cycles after this many steps for each point. Any small value
/// would do.
const CYCLE_STEPS_PER_POINT: usize = 6;
/// A cycle longer than the degree divided by this repays a pass over the points, to multiply its element
/// out or to test it as a block. The value is an estimate.
const LONG_CYCLE_SHARE: usize = 64;

/// Marks a settled suborbit.
const SETTLED: u32 = NONE - 1;

/// Suborbits whose points are known to give the same smallest block.
struct Class {
    /// The least mark of its suborbits.
    mark: u32,
    /// The first point is their representative.
    points: Buf<u32>,
    /// How many of them the representative's transversal element has been applied to.
    followed: usize,
}

impl Class {
    /// The union with a class that is higher on the stack. The larger keeps its representative, so
    /// that a point is followed anew at most log n times [Seress, Lemma 5.5.4].
    fn merge(self, higher: Class) -> Class {
        let mark = self.mark;
        let (mut larger, smaller) =
            if self.points.len() < higher.points.len() { (higher, self) } else { (self, higher) };
        larger.points.extend_from_slice(&smaller.points);
        Class { mark, ..larger }
    }
}

/// The search for the minimal blocks of a transitive group on two points or more.
struct Descent<'a> {
    group: Suborbits<'a>,
    suborbits: Partition,
    /// By suborbit: `SETTLED`, or how many entered the stack before it, or `NONE` if it is not there.
    marks: Buf<u32>,
}

impl<'a> Descent<'a> {
    fn new(mut group: Suborbits<'a>, run: &mut Run) -> Result<Self> {
        let suborbits = group.coarsen(run)?.clone();
        Ok(Descent { group, marks: Buf::filled(suborbits.len(), NONE), suborbits })
    }

    /// Enlarges the known subgroup, and keeps of the marks only what is settled.
    fn coarsen(&mut self, run: &mut Run) -> Result<()> {
        let coarser = self.group.coarsen(run)?.clone();
        let mut marks = Buf::filled(coarser.len(), NONE);
        for (cell, _) in self.suborbits.cells().zip(&self.marks).paced().filter(|pair| *pair.1 == SETTLED) {
            marks[coarser.cell_of(cell[0])] = SETTLED;
        }
        (self.suborbits, self.marks) = (coarser, marks);
        Ok(())
    }

    /// Follows steps from `start`, and leaves on the stack classes that each reach the next. Returns
    /// whether the last one reaches nothing else; otherwise it reaches a settled point.
    fn walk(&mut self, start: u32, stack: &mut Buf<Class>, run: &mut Run) -> Result<bool> {
        let Descent { group, suborbits, marks } = self;
        let (mut count, mut next) = (0, Some(start));
        while let Some(cell) = next.take().map(|point| suborbits.cell_of(point)) {
            let mut class = match marks[cell] {
                SETTLED => return Ok(false),
                NONE => {
                    (marks[cell], count) = (count, count + 1);
                    Class { mark: marks[cell], points: suborbits.cell(cell).into(), followed: 0 }
                }
                _ => stack.pop().expect("the suborbit is on the stack"),
            };
            while class.mark > marks[cell] {
                class = stack.pop().expect("the suborbit is on the stack").merge(class);
            }
            if class.points.len() + 1 == suborbits.degree() {
                class.followed = class.points.len();
            }
            let word = if class.followed < class.points.len() {
                group.word_to(class.points[0], run)?
            } else {
                Buf::new()
            };
            while next.is_none() && class.followed < class.points.len() {
                spend(1 + word.len());
                let image = word.iter().fold(class.points[class.followed], |x, letter| letter.image(x));
                if image == 0 || (class.mark..SETTLED).contains(&marks[suborbits.cell_of(image)]) {
                    class.followed += 1;
                } else {
                    next = Some(image);
                }
            }
            stack.push(class);
            run.poll()?;
        }
        Ok(true)
    }

    /// Settles `start`. Gives the system of a new minimal block, if the search ends in one.
    fn settle(&mut self, start: u32, run: &mut Run) -> Result<Option<Partition>> {
        loop {
            let (mut stack, mut system) = (Buf::new(), None);
            if self.walk(start, &mut stack, run)? {
                let block: Buf<u32> = stack[stack.len() - 1].points.iter().copied().chain([0]).collect();
                system = images_of_block(self.suborbits.degree(), self.group.generators, &block, run)?;
                if system.is_none() {
                    self.coarsen(run)?;
                    continue;
                }
            }
            stack.iter().for_each(|class| self.mark_settled(&class.points));
            return Ok(system);
        }
    }

    fn is_settled(&self, point: u32) -> bool {
        self.marks[self.suborbits.cell_of(point)] == SETTLED
    }

    /// The least length at which a cycle repays a pass over the points.
    fn long(&self) -> usize {
        self.suborbits.degree() / LONG_CYCLE_SHARE + 1
    }

    /// The cycle of the root under an element that takes it to `start`.
    fn cycle_through(&self, start: u32, run: &mut Run) -> Result<Buf<u32>> {
        let word = self.group.word_to(start, run)?;
        let step = |x: u32| word.iter().fold(x, |x, letter| letter.image(x));
        let first: Buf<u32> = cycle_of_root(step).take(self.long()).inspect(|_| spend(word.len())).collect();
        if first.len() < self.long() {
            return Ok(first);
        }
        let element = self.group.element_to(start, run)?;
        Ok(cycle_of_root(|x| element.image(x)).collect())
    }

    /// Settles the cycle of the root under an element, and adds the new systems that this finds.
    ///
    /// For `x` on the cycle, a power of the element maps the root to `x`, and so preserves `B(x)`. So that
    /// holds the cycle of the root under some power, of prime length, and only those need a search. The
    /// points of such a cycle all give one block, and if the cycle is itself a block, it is minimal.
    fn settle_cycle(&mut self, cycle: &[u32], systems: &mut Buf<Partition>, run: &mut Run) -> Result<()> {
        let degree = self.suborbits.degree();
        for &(prime, _) in Natural::new(cycle.len() as u32).factors() {
            let short: Buf<u32> = cycle.iter().copied().step_by(cycle.len() / prime as usize).collect();
            if self.is_settled(short[1]) {
                continue;
            } else if short.len() >= self.long()
                && let Some(system) = images_of_block(degree, self.group.generators, &short, run)?
            {
                systems.push(system);
            } else {
                systems.extend(self.settle(short[1], run)?);
            }
            self.mark_settled(&short[1..]);
        }
        self.mark_settled(&cycle[1..]);
        Ok(())
    }

    fn mark_settled(&mut self, points: &[u32]) {
        points.iter().paced().for_each(|&x| self.marks[self.suborbits.cell_of(x)] = SETTLED);
    }
}

/// The cycle of the root under the permutation that `step` applies, from the root on.
fn cycle_of_root(step: impl Fn(u32) -> u32) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(0), move |&x| Some(step(x)).filter(|&x| x != 0)).paced()
}

/// A system of blocks of prime size, which are minimal, if one lies along a cycle of a few short
/// products. It needs no transversal, which is slow to make where a group is nearly abelian. In a
/// dihedral group, one of the products is a rotation.
fn along_a_cycle(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Option<Partition>> {
    let (first, last) = (&generators[0], &generators[generators.len() - 1]);
    let mut product = first.clone();
    for generator in &generators[1..] {
        run.poll()?;
        product *= generator;
    }
    for word in [&[&product][..], &[first], &[&product, first], &[&product, last]] {
        let cycle: Buf<u32> = cycle_of_root(|x| word.iter().fold(x, |x, letter| letter.image(x))).collect();
        for &(prime, _) in Natural::new(gcd(cycle.len() as u64, degree as u64) as u32).factors() {
            let block: Buf<u32> = cycle.iter().copied().step_by(cycle.len() / prime as usize).collect();
            if let Some(system) = images_of_block(degree, generators, &block, run)? {
                return Ok(Some(system));
            }
        }
    }
    Ok(None)
}

/// A block system of a transitive group whose blocks are minimal among those of more than one
/// point. It has one cell if the group is primitive.
pub fn minimal_blocks(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Partition> {
    if degree == 1 || is_prime(degree as u32) {
        return Ok(Partition::whole(degree));
    }
    if degree <= ATKINSON_DEGREE {
        let mut finest = blocks_containing(degree, generators, &[0, 1], run)?;
        for x in 2..degree as u32 {
            finest = std::cmp::max_by_key(
                blocks_containing(degree, generators, &[0, x], run)?,
                finest,
                Partition::len,
            );
        }
        return Ok(finest);
    }
    let mut group = Suborbits::new(degree, generators, run);
    if degree >= run.tuning.least_long_orbit
        && !group.start_with_loops(run)?
        && let Some(system) = along_a_cycle(degree, generators, run)?
    {
        return Ok(system);
    }
    if group.is_two_transitive() {
        return Ok(Partition::whole(degree));
    }
    let mut descent = Descent::new(group, run)?;
    let others = descent.suborbits.cells().paced().skip(1);
    let shortest = others.min_by_key(|cell| cell.len()).expect("there are two points")[0];
    Ok(descent.settle(shortest, run)?.expect("no point was settled"))
}

/// Every minimal block system of a transitive group, or at least `most` of them.
pub fn some_minimal_blocks(
    degree: usize,
    generators: &[Perm],
    most: usize,
    run: &mut Run,
) -> Result<Buf<Partition>> {
    if degree == 1 || is_prime(degree as u32) {
        return Ok(Buf::filled(1, Partition::whole(degree)));
    }
    let (mut descent, mut systems) =
        (Descent::new(Suborbits::new(degree, generators, run), run)?, Buf::new());
    let mut steps = degree.saturating_mul(CYCLE_STEPS_PER_POINT);
    for start in (1..degree as u32).paced() {
        if systems.len() >= most {
            break;
        } else if descent.is_settled(start) {
            continue;
        } else if steps > 0 {
            let cycle = descent.cycle_through(start, run)?;
            steps = steps.saturating_sub(cycle.len());
            descent.settle_cycle(&cycle, &mut systems, run)?;
        } else {
            systems.extend(descent.settle(start, run)?);
        }
    }
    Ok(systems)
}

/// Every minimal block system of a transitive group, ordered by their blocks of point 0.
pub fn all_minimal_blocks(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Buf<Partition>> {
    let mut systems = some_minimal_blocks(degree, generators, usize::MAX, run)?;
    systems.sort_paced_by_key(|blocks| blocks.cell(0).get(1).copied());
    Ok(systems)
}

/// A block system of a transitive group on whose blocks it acts primitively. The blocks are
/// single points if the group is primitive.
pub fn maximal_blocks(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Partition> {
    let (mut labels, mut count) = ((0..degree as u32).collect::<Buf<_>>(), degree);
    let mut action: Buf<Perm> = generators.into();
    loop {
        let blocks = minimal_blocks(count, &action, run)?;
        if blocks.len() == 1 {
            return Partition::from_labels(labels, run);
        }
        action = action.iter().map(|generator| blocks.action(generator)).collect();
        labels.iter_mut().paced().for_each(|label| *label = blocks.cell_of(*label) as u32);
        count = blocks.len();
    }
}

/// Whether the group is transitive and has no blocks but single points and everything.
pub fn is_primitive(degree: usize, generators: &[Perm], run: &mut Run) -> Result<bool> {
    Ok(is_transitive(degree, generators, run)? && minimal_blocks(degree, generators, run)?.len() == 1)
}
