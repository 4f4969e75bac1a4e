//! Partition backtrack [Seress, 9.2]: the stabiliser of an object, or a map to another one.

mod choices;
mod path;
mod schedule;
mod subject;
mod tree;

pub use subject::{Conjugand, Description, Effort, Subject, Test, all_pass};

use crate::group::{Group, with_allowed_sign};
use crate::perm::Perm;
use crate::runtime::{Result, Run};
use path::Path;
use schedule::{STRATEGIES, Schedule, Strategy};
use tree::{Goal, Outcome, Tree};

/// The name under which a search reports progress and meets the node limit.
pub const STAGE: &str = "backtrack search";

/// The searches that start from one object, which share their first path.
pub struct Backtrack<'a, S> {
    ambient: &'a Group,
    source: &'a S,
    known: Option<&'a Group>,
    schedule: Schedule,
    description: Description<'a>,
    tree: Tree<'a>,
    /// In a giant, the stabiliser in the symmetric group. Once it is here, the tree prunes by it.
    stabilizer: Option<Group>,
}

impl<'a, S: Subject> Backtrack<'a, S> {
    /// `known` must be a subgroup of the stabiliser of the source.
    pub fn new(ambient: &'a Group, source: &'a S, known: Option<&'a Group>, run: &mut Run) -> Result<Self> {
        let first = if run.tuning.random_first_strategy { run.below(STRATEGIES.len()) } else { 0 };
        let (description, tree) = Backtrack::plant(ambient, source, STRATEGIES[first], run)?;
        let schedule = Schedule::new(first, ambient.degree(), tree.depth(), &run.tuning);
        Ok(Backtrack { ambient, source, known, schedule, description, tree, stabilizer: None })
    }

    fn plant(
        ambient: &'a Group,
        source: &'a S,
        strategy: Strategy,
        run: &mut Run,
    ) -> Result<(Description<'a>, Tree<'a>)> {
        run.visit_node(STAGE)?;
        let mut description = source.describe(strategy.effort, run)?;
        let test = |g: &Perm, run: &mut Run| source.maps_to(source, g, run);
        let tree = Tree::new(Path::new(ambient, &mut description, &test, strategy, run)?);
        Ok((description, tree))
    }

    /// Starts again with the next strategy, after an attempt that gave up.
    fn restart(&mut self, bits: f64, run: &mut Run) -> Result<()> {
        self.schedule.advance(bits);
        (self.description, self.tree) =
            Backtrack::plant(self.ambient, self.source, self.schedule.strategy(), run)?;
        self.stabilizer = None;
        Ok(())
    }

    /// The stabiliser of the source, in which a giant counts as symmetric.
    fn full_stabilizer(&mut self, run: &mut Run) -> Result<&Group> {
        let source = self.source;
        while self.stabilizer.is_none() {
            let test = |g: &Perm, run: &mut Run| source.maps_to(source, g, run);
            let mut goal =
                Goal { target: &mut self.description, test: &test, patience: Some(self.schedule.patience()) };
            match self.tree.group(&mut goal, self.known, run)? {
                Outcome::Done(group) => self.stabilizer = Some(group),
                Outcome::GaveUp { bits } => self.restart(bits, run)?,
            }
        }
        Ok(self.stabilizer.as_ref().expect("the loop has ended"))
    }

    /// The stabiliser of the source in the ambient group.
    pub fn stabilizer(&mut self, run: &mut Run) -> Result<Group> {
        let full = self.full_stabilizer(run)?.clone();
        match self.ambient.giant(run)? {
            Some(giant) => full.with_signs_of(giant, run),
            None => Ok(full),
        }
    }

    /// An element of the ambient group that maps the source to `target`. `symmetry` is a subgroup
    /// of the stabiliser of the target.
    pub fn transporter(
        &mut self,
        target: &S,
        symmetry: Option<&Group>,
        run: &mut Run,
    ) -> Result<Option<Perm>> {
        let Some(g) = self.full_transporter(target, symmetry, run)? else { return Ok(None) };
        let Some(giant) = self.ambient.giant(run)? else { return Ok(Some(g)) };
        with_allowed_sign(giant, g, run, |run| self.full_stabilizer(run).cloned())
    }

    /// Makes one attempt, a second that prunes by the stabilisers of both objects, and only then
    /// tries other strategies.
    fn full_transporter(
        &mut self,
        target: &S,
        symmetry: Option<&Group>,
        run: &mut Run,
    ) -> Result<Option<Perm>> {
        let (source, mut whole) = (self.source, None);
        loop {
            let test = |g: &Perm, run: &mut Run| source.maps_to(target, g, run);
            let mut description = target.describe(self.schedule.strategy().effort, run)?;
            let mut goal =
                Goal { target: &mut description, test: &test, patience: Some(self.schedule.patience()) };
            match self.tree.element(&mut goal, whole.as_ref().or(symmetry), run)? {
                Outcome::Done(answer) => return Ok(answer),
                Outcome::GaveUp { bits } if whole.is_some() => self.restart(bits, run)?,
                Outcome::GaveUp { .. } => {
                    let substitute = target.substitute(run)?;
                    let target = substitute.as_ref().unwrap_or(target);
                    let group =
                        Backtrack::new(self.ambient, target, symmetry, run)?.full_stabilizer(run)?.clone();
                    if group.proven_order(run)? != self.full_stabilizer(run)?.proven_order(run)? {
                        return Ok(None);
                    }
                    whole = Some(group);
                }
            }
            self.full_stabilizer(run)?;
        }
    }
}

/// What a search with no object to refine by, and so no reason to start again, looks for.
pub struct Plain<'a> {
    pub description: Description<'a>,
    pub test: Test<'a>,
}

impl Plain<'_> {
    fn traverse<T>(
        mut self,
        ambient: &Group,
        ends_path: Test,
        run: &mut Run,
        walk: impl FnOnce(&mut Tree, &mut Goal, &mut Run) -> Result<Outcome<T>>,
    ) -> Result<T> {
        let mut tree = Tree::new(Path::new(ambient, &mut self.description, ends_path, STRATEGIES[0], run)?);
        let mut goal = Goal { target: &mut self.description, test: self.test, patience: None };
        match walk(&mut tree, &mut goal, run)? {
            Outcome::Done(answer) => Ok(answer),
            Outcome::GaveUp { .. } => unreachable!("the patience has no end"),
        }
    }

    /// The elements that pass, which must form a group. A giant counts as symmetric.
    pub fn group(self, ambient: &Group, run: &mut Run) -> Result<Group> {
        let test = self.test;
        self.traverse(ambient, test, run, |tree, goal, run| tree.group(goal, None, run))
    }

    /// One element that passes, whatever the set of them is. A giant counts as symmetric.
    pub fn element(self, ambient: &Group, run: &mut Run) -> Result<Option<Perm>> {
        self.traverse(ambient, &|g, _| Ok(g.is_identity()), run, |tree, goal, run| {
            tree.element(goal, None, run)
        })
    }
}
