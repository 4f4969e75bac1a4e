//! Partition backtrack [Seress, 9.2]: the stabiliser of an object, or a map to another one.

mod path;
mod subject;
mod tree;

pub use subject::{Description, Effort, Subject, Test, all_pass};

use super::groups::{Ambient, Found};
use crate::chain::Chain;
use crate::context::Run;
use crate::error::Result;
use crate::perm::Perm;
use path::Path;
use tree::{Goal, Outcome, Tree};

/// The name under which a search reports progress and meets the node limit.
const STAGE: &str = "backtrack search";

/// The searches that start from one object, which share their first path.
pub struct Search<'a, S> {
    ambient: &'a Ambient,
    source: &'a S,
    known: Option<&'a Chain>,
    effort: Effort,
    description: Description<'a>,
    tree: Tree<'a>,
    /// In a giant, the stabiliser in the symmetric group. Once it is here, the tree prunes by it.
    stabilizer: Option<Found>,
}

impl<'a, S: Subject> Search<'a, S> {
    /// `known` must be a subgroup of the stabiliser of the source.
    pub fn new(ambient: &'a Ambient, source: &'a S, known: Option<&'a Chain>, run: &mut Run) -> Result<Self> {
        // Groups small enough for brute force would seldom get past the first effort.
        let first = if cfg!(test) { run.below(3) } else { 0 };
        Search::with_effort(ambient, source, known, [Effort::Light, Effort::Medium, Effort::Full][first], run)
    }

    fn with_effort(
        ambient: &'a Ambient,
        source: &'a S,
        known: Option<&'a Chain>,
        effort: Effort,
        run: &mut Run,
    ) -> Result<Self> {
        run.visit_node(STAGE)?;
        let mut description = source.describe(effort, run)?;
        let test = |g: &Perm, run: &mut Run| source.maps_to(source, g, run);
        let tree = Tree::new(Path::new(ambient, &mut description, &test, effort, run)?);
        Ok(Search { ambient, source, known, effort, description, tree, stabilizer: None })
    }

    fn escalate(&mut self, run: &mut Run) -> Result<()> {
        *self = Search::with_effort(self.ambient, self.source, self.known, self.effort.next(), run)?;
        Ok(())
    }

    /// The failed nodes that cost about as much as starting again with more effort.
    fn patience(&self) -> u64 {
        let unit = 10 + self.tree.depth() as u64;
        self.effort.pick([20 * unit, 500 * unit, u64::MAX])
    }

    fn full_stabilizer(&mut self, run: &mut Run) -> Result<&Found> {
        let source = self.source;
        while self.stabilizer.is_none() {
            let test = |g: &Perm, run: &mut Run| source.maps_to(source, g, run);
            let mut goal = Goal { patience: self.patience(), target: &mut self.description, test: &test };
            match self.tree.group(&mut goal, self.known, run)? {
                Outcome::Done(group) => self.stabilizer = Some(group),
                Outcome::GaveUp => self.escalate(run)?,
            }
        }
        Ok(self.stabilizer.as_ref().expect("the loop has ended"))
    }

    /// The stabiliser of the source in the ambient group.
    pub fn stabilizer(&mut self, run: &mut Run) -> Result<Found> {
        let full = self.full_stabilizer(run)?.clone();
        self.ambient.trim(full, run)
    }

    /// An element of the ambient group that maps the source to `target`.
    pub fn transporter(&mut self, target: &S, run: &mut Run) -> Result<Option<Perm>> {
        let Some(g) = self.full_transporter(target, run)? else { return Ok(None) };
        self.ambient.with_allowed_sign(g, run, |run| self.full_stabilizer(run).cloned())
    }

    /// Makes a short try; then prunes by the stabiliser; then spends more on refinement.
    fn full_transporter(&mut self, target: &S, run: &mut Run) -> Result<Option<Perm>> {
        let source = self.source;
        loop {
            let test = |g: &Perm, run: &mut Run| source.maps_to(target, g, run);
            let pruned = self.stabilizer.is_some();
            let patience = if pruned { self.patience() } else { 50 + 10 * self.tree.depth() as u64 };
            let mut goal = Goal { target: &mut target.describe(self.effort, run)?, test: &test, patience };
            match self.tree.element(&mut goal, run)? {
                Outcome::Done(answer) => return Ok(answer),
                Outcome::GaveUp if pruned => self.escalate(run)?,
                Outcome::GaveUp => {}
            }
            self.full_stabilizer(run)?;
        }
    }
}

/// The stabiliser of an object. `known` must be a subgroup of it.
pub fn stabilizer<S: Subject>(
    ambient: &Ambient,
    object: &S,
    known: Option<&Chain>,
    run: &mut Run,
) -> Result<Found> {
    if let Some(chain) = ambient.as_chain()
        && all_pass(chain.generators(), &|g, run| object.maps_to(object, g, run), run)?
    {
        return Ok(chain.clone().into());
    }
    Search::new(ambient, object, known, run)?.stabilizer(run)
}

/// An element that maps one object to another.
pub fn transporter<S: Subject>(
    ambient: &Ambient,
    source: &S,
    target: &S,
    run: &mut Run,
) -> Result<Option<Perm>> {
    Search::new(ambient, source, None, run)?.transporter(target, run)
}

/// What a search with no object to refine by, and so no reason to start again, looks for.
pub struct Plain<'a> {
    pub description: Description<'a>,
    pub test: Test<'a>,
}

impl Plain<'_> {
    fn traverse<T>(
        mut self,
        ambient: &Ambient,
        ends_path: Test,
        run: &mut Run,
        walk: impl FnOnce(&mut Tree, &mut Goal, &mut Run) -> Result<Outcome<T>>,
    ) -> Result<T> {
        let mut tree = Tree::new(Path::new(ambient, &mut self.description, ends_path, Effort::Light, run)?);
        match walk(
            &mut tree,
            &mut Goal { target: &mut self.description, test: self.test, patience: u64::MAX },
            run,
        )? {
            Outcome::Done(answer) => Ok(answer),
            Outcome::GaveUp => unreachable!("the patience has no end"),
        }
    }

    /// The elements that pass, which must form a group. A giant counts as symmetric.
    pub fn group(self, ambient: &Ambient, run: &mut Run) -> Result<Found> {
        let test = self.test;
        self.traverse(ambient, test, run, |tree, goal, run| tree.group(goal, None, run))
    }

    /// One element that passes, whatever the set of them is. A giant counts as symmetric.
    pub fn element(self, ambient: &Ambient, run: &mut Run) -> Result<Option<Perm>> {
        self.traverse(ambient, &|g, _| Ok(g.is_identity()), run, |tree, goal, run| tree.element(goal, run))
    }
}
