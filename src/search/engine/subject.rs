//! What the engine needs to know of the object that it stabilises or maps.

use crate::chain::Chain;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};
use crate::search::refiners::Refiner;

/// How much a search spends on refinement.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    Light,
    Medium,
    Full,
}

impl Effort {
    /// The one of three values that goes with this effort.
    pub fn pick<T: Copy>(self, values: [T; 3]) -> T {
        values[self as usize]
    }
}

/// An object as the refiners see it. All but `priority` must commute with renaming the points.
#[derive(Default)]
pub struct Description<'a> {
    /// The number of vertices beside the points.
    pub auxiliary: usize,
    /// Colours of the first vertices; the others have colour 0.
    pub colors: Buf<u64>,
    pub refiners: Buf<Box<dyn Refiner + 'a>>,
    /// A second group, and the element by which its right coset holds every solution.
    pub coset: Option<(Chain, Perm)>,
    /// Where to branch: on points with the highest number, 0 if it is missing.
    pub priority: Buf<u32>,
}

/// What is conjugated, where a subject is no more than that.
#[derive(Clone, Copy)]
pub enum Conjugand<'a> {
    /// Each goes to its counterpart.
    Elements(&'a [Perm]),
    /// It goes to a group of the same order.
    Group(&'a Chain),
}

/// Something on which permutations act.
pub trait Subject: Sized {
    fn describe(&self, effort: Effort, run: &mut Run) -> Result<Description<'_>>;

    /// Whether `g` maps this object to `target`. In the engine, this alone decides what is a solution.
    fn maps_to(&self, target: &Self, g: &Perm, run: &mut Run) -> Result<bool>;

    /// If this object can only be a target: one with the same stabiliser that can be a source.
    fn substitute(&self, _run: &mut Run) -> Result<Option<Self>> {
        Ok(None)
    }

    /// The object, if permutations act on it by conjugation.
    fn conjugand(&self) -> Option<Conjugand<'_>> {
        None
    }
}

/// The exact test for a solution.
pub type Test<'a> = &'a dyn Fn(&Perm, &mut Run) -> Result<bool>;

/// Whether all the elements pass the test.
pub fn all_pass(elements: &[Perm], test: Test, run: &mut Run) -> Result<bool> {
    for g in elements {
        run.poll()?;
        if !test(g, run)? {
            return Ok(false);
        }
    }
    Ok(true)
}
