//! Chooses between the search by base images and partition backtrack.

use super::base_images::BaseImages;
use super::engine::{Backtrack, Subject, all_pass};
use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Result, Run};

/// The searches that start from one object.
pub struct Search<'a, S> {
    ambient: &'a Group,
    source: &'a S,
    known: Option<&'a Group>,
    /// It is tried first where it applies, until it has once given up.
    by_images: Option<BaseImages<'a>>,
    backtrack: Option<Backtrack<'a, S>>,
}

impl<'a, S: Subject> Search<'a, S> {
    /// `known` must be a subgroup of the stabiliser of the source.
    pub fn new(ambient: &'a Group, source: &'a S, known: Option<&'a Group>, run: &mut Run) -> Result<Self> {
        let by_images = match source.conjugand() {
            Some(conjugand) => BaseImages::where_quick(ambient, conjugand, run)?,
            None => None,
        };
        Ok(Search { ambient, source, known, by_images, backtrack: None })
    }

    fn backtrack(&mut self, run: &mut Run) -> Result<&mut Backtrack<'a, S>> {
        self.by_images = None;
        let backtrack = match self.backtrack.take() {
            Some(backtrack) => backtrack,
            None => Backtrack::new(self.ambient, self.source, self.known, run)?,
        };
        Ok(self.backtrack.insert(backtrack))
    }

    /// The stabiliser of the source in the ambient group.
    pub fn stabilizer(&mut self, run: &mut Run) -> Result<Group> {
        if let Some(search) = &self.by_images
            && let Ok(group) = search.stabilizer(self.known.map_or(&[], Group::generators), run)?
        {
            return Ok(group);
        }
        self.backtrack(run)?.stabilizer(run)
    }

    /// An element of the ambient group that maps the source to `target`. `symmetry` is a subgroup
    /// of the stabiliser of the target.
    pub fn transporter(
        &mut self,
        target: &S,
        symmetry: Option<&Group>,
        run: &mut Run,
    ) -> Result<Option<Perm>> {
        if let (Some(search), Some(conjugand)) = (&self.by_images, target.conjugand())
            && let Ok(answer) = search.transporter(conjugand, symmetry.map_or(&[], Group::generators), run)?
        {
            return Ok(answer);
        }
        self.backtrack(run)?.transporter(target, symmetry, run)
    }
}

/// The stabiliser of an object. `known` must be a subgroup of it.
pub fn stabilizer<S: Subject>(
    ambient: &Group,
    object: &S,
    known: Option<&Group>,
    run: &mut Run,
) -> Result<Group> {
    let is_solution = |g: &Perm, run: &mut Run| object.maps_to(object, g, run);
    if ambient.giant(run)?.is_none() && all_pass(ambient.generators(), &is_solution, run)? {
        return Ok(ambient.clone());
    }
    Search::new(ambient, object, known, run)?.stabilizer(run)
}

/// An element that maps one object to another.
pub fn transporter<S: Subject>(
    ambient: &Group,
    source: &S,
    target: &S,
    run: &mut Run,
) -> Result<Option<Perm>> {
    Search::new(ambient, source, None, run)?.transporter(target, None, run)
}
