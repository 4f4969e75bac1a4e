//! The traversal of the search tree, with the pruning that holds for every problem
//! [Seress, 9.1.1].

use super::path::Path;
use super::subject::{Description, Test};
use crate::chain::Chain;
use crate::context::Run;
use crate::domain::UnionFind;
use crate::error::Result;
use crate::memory::Buf;
use crate::perm::Perm;
use crate::search::groups::Found;

/// The end of an attempt with limited patience.
pub enum Outcome<T> {
    Done(T),
    GaveUp,
}

/// What one traversal looks for.
pub struct Goal<'a, 'b> {
    pub target: &'a mut Description<'b>,
    pub test: Test<'a>,
    /// How many more nodes may fail before the attempt is given up.
    pub patience: u64,
}

/// The images that remain to be tried for the point of one depth, and what the stabiliser `K` of
/// the source says of them. Of a coset `Kg`, only the element with least base images is sought.
#[derive(Clone, Default)]
struct Choices {
    images: Buf<u32>,
    tried: usize,
    /// The other points in the orbit of this one under the stabiliser in `K` of the earlier ones.
    /// Their images are larger, so that many images can be left untried [Seress, Lemma 9.1.4].
    companions: usize,
    /// An earlier depth with this point among its companions [Seress, Lemma 9.1.3].
    leader: Option<usize>,
}

impl Choices {
    /// The next image in ascending order. Most nodes need only the first, so sorting can wait.
    fn next(&mut self) -> Option<u32> {
        if self.tried + self.companions >= self.images.len() {
            return None;
        }
        if self.tried == 1 {
            self.images.sort_unstable();
        }
        self.tried += 1;
        if self.tried == 1 { self.images.iter().copied().min() } else { Some(self.images[self.tried - 1]) }
    }
}

/// The search tree of one source object.
pub struct Tree<'a> {
    path: Path<'a>,
    base: Buf<u32>,
    images: Buf<u32>,
    choices: Buf<Choices>,
    /// Whether the search stands at the end of the first path.
    at_rest: bool,
}

impl<'a> Tree<'a> {
    pub fn new(path: Path<'a>) -> Tree<'a> {
        let base: Buf<u32> = path.branches.iter().map(|branch| branch.point).collect();
        let choices = Buf::filled(base.len(), Choices::default());
        Tree { path, images: base.clone(), base, choices, at_rest: true }
    }

    pub fn depth(&self) -> usize {
        self.base.len()
    }

    /// One solution, or the proof that there is none.
    pub fn element(&mut self, goal: &mut Goal, run: &mut Run) -> Result<Outcome<Option<Perm>>> {
        self.at_rest = false;
        if !self.path.enter_root(goal.target, run)? {
            return Ok(Outcome::Done(None));
        }
        self.descend(0, goal, run)
    }

    /// The group of all solutions, where the target is the source, from the last stabiliser up.
    /// `known` is a subgroup of it.
    pub fn group(&mut self, goal: &mut Goal, known: Option<&Chain>, run: &mut Run) -> Result<Outcome<Found>> {
        self.return_to_first_path(goal, run)?;
        let mut group = Growing::new(&self.path.tail, run)?;
        let mut order = self.path.tail.order();
        let seeds = known.map(|known| known.with_base(&self.base, run)).transpose()?;
        for depth in (0..self.depth()).rev() {
            let point = self.base[depth];
            if let Some(seeds) = &seeds {
                seeds.levels()[depth].generators().try_for_each(|g| group.offer(g, run))?;
            }
            let Outcome::Done(orbit) = self.complete_orbit(depth, &mut group, goal, run)? else {
                return Ok(Outcome::GaveUp);
            };
            order *= orbit as u32;
            self.choices[depth].companions = orbit - 1;
            for (&later, choices) in self.base.iter().zip(&mut self.choices).skip(depth + 1) {
                if choices.leader.is_none() && group.orbits.find(later) == group.orbits.find(point) {
                    choices.leader = Some(depth);
                }
            }
        }
        Ok(Outcome::Done(Found::new(self.path.cells.degree(), group.generators, order)))
    }

    fn return_to_first_path(&mut self, goal: &mut Goal, run: &mut Run) -> Result<()> {
        if !std::mem::replace(&mut self.at_rest, false) {
            let mut agrees = self.path.enter_root(goal.target, run)?;
            for (depth, &point) in self.base.iter().enumerate() {
                agrees = agrees && self.path.enter(depth, point, goal.target, run)?;
            }
            assert!(agrees, "the first path does not follow its own trace");
            self.images.copy_from_slice(&self.base);
        }
        Ok(())
    }

    /// Finds the orbit of the point of this depth, and returns its length. One solution or one
    /// failure settles a whole orbit of the group found so far [Seress, Lemmas 9.1.1 and 9.1.2].
    fn complete_orbit(
        &mut self,
        depth: usize,
        group: &mut Growing,
        goal: &mut Goal,
        run: &mut Run,
    ) -> Result<Outcome<usize>> {
        let branch = &self.path.branches[depth];
        self.path.cells.undo(branch.mark);
        let (point, cell) = (branch.point, Buf::from(self.path.cells.cell(branch.cell)));
        for (i, &image) in cell.iter().enumerate() {
            run.poll_at(i)?;
            let root = group.orbits.find(image);
            if root == group.orbits.find(point) || group.failed_at[root as usize] == depth {
                continue;
            }
            let entered = self.enter(depth, image, goal, run)?;
            match if entered { self.descend(depth + 1, goal, run)? } else { Outcome::Done(None) } {
                Outcome::Done(Some(g)) => group.offer(&g, run)?,
                Outcome::Done(None) => group.failed_at[root as usize] = depth,
                Outcome::GaveUp => return Ok(Outcome::GaveUp),
            }
        }
        Ok(Outcome::Done(group.orbits.size(point)))
    }

    fn enter(&mut self, depth: usize, image: u32, goal: &mut Goal, run: &mut Run) -> Result<bool> {
        self.images[depth] = image;
        let (points, images) = (&self.base[..=depth], &self.images[..=depth]);
        if !goal.target.refiners.iter().all(|refiner| refiner.admits(points, images)) {
            return run.visit_node(super::STAGE).map(|()| false);
        }
        self.path.enter(depth, image, goal.target, run)
    }

    /// Lists the children of the node just entered, or tests it if it is a leaf.
    fn open(&mut self, depth: usize, top: usize, goal: &Goal, run: &mut Run) -> Result<Option<Perm>> {
        let candidate = if let Some(choices) = self.choices.get_mut(depth) {
            let least = choices.leader.map_or(0, |leader| self.images[leader]);
            choices.tried = 0;
            choices.images.clear();
            let cell = self.path.cells.cell(self.path.branches[depth].cell);
            choices.images.extend(cell.iter().copied().filter(|&image| image >= least));
            let worthwhile = top > 0 && (depth - top + 1).is_power_of_two();
            if worthwhile { self.path.guess() } else { None }
        } else {
            self.path.candidate(run)?
        };
        Ok(match candidate {
            Some(g) if (goal.test)(&g, run)? => Some(g),
            _ => None,
        })
    }

    /// Looks for one solution below the node just entered, which has depth `top`.
    fn descend(&mut self, top: usize, goal: &mut Goal, run: &mut Run) -> Result<Outcome<Option<Perm>>> {
        let (mut depth, mut entered) = (top, true);
        loop {
            if entered && let Some(g) = self.open(depth, top, goal, run)? {
                return Ok(Outcome::Done(Some(g)));
            }
            if let Some(image) = self.choices.get_mut(depth).and_then(Choices::next) {
                entered = self.enter(depth, image, goal, run)?;
                depth += usize::from(entered);
            } else if depth == top {
                return Ok(Outcome::Done(None));
            } else {
                (depth, entered) = (depth - 1, false);
            }
            if !entered {
                let Some(rest) = goal.patience.checked_sub(1) else { return Ok(Outcome::GaveUp) };
                goal.patience = rest;
            }
        }
    }
}

/// The solutions found so far, with their orbits.
struct Growing {
    generators: Buf<Perm>,
    orbits: UnionFind,
    /// For the root of an orbit, the least depth at which one of its points has failed as image.
    failed_at: Buf<usize>,
}

impl Growing {
    fn new(tail: &Found, run: &mut Run) -> Result<Growing> {
        let (orbits, failed_at) = (UnionFind::new(tail.degree()), Buf::filled(tail.degree(), usize::MAX));
        let mut group = Growing { generators: tail.generators().into(), orbits, failed_at };
        tail.generators().iter().try_for_each(|g| group.join(g, run).map(drop))?;
        Ok(group)
    }

    /// Merges the orbits that `g` connects, and says whether there were any.
    fn join(&mut self, g: &Perm, run: &mut Run) -> Result<bool> {
        let mut merged = false;
        for x in g.support() {
            run.poll_at(x as usize)?;
            if let Some((kept, lost)) = self.orbits.union(x, g.image(x)) {
                self.failed_at[kept as usize] =
                    self.failed_at[kept as usize].min(self.failed_at[lost as usize]);
                merged = true;
            }
        }
        Ok(merged)
    }

    /// Keeps a solution as a generator if it enlarges an orbit.
    fn offer(&mut self, g: &Perm, run: &mut Run) -> Result<()> {
        if self.join(g, run)? {
            self.generators.push(g.clone());
        }
        Ok(())
    }
}
