//! Groups under conjugation [Seress, 9.3].

use super::characteristic::{Labels, rare_elements, sparse_orbitals};
use crate::chain::Chain;
use crate::domain::orbits;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};
use crate::search::engine::{Conjugand, Description, Effort, Subject, all_pass};
use crate::search::refiners::{Graph, Labelled, Stabilizers};

// Each of these has a value for each effort. The normalisers of the `search` benchmark depend on them.

/// The digraphs may have this many arcs for each point.
const ARCS_PER_POINT: [usize; 3] = [8, 16, 32];
/// They may have this many arcs besides.
const MORE_ARCS: [usize; 3] = [1 << 11, 1 << 16, 1 << 20];
/// The elements are listed if the logarithm of order times degree is at most this.
const LISTED_BITS: [f64; 3] = [15., 22., 27.];
/// Orbitals are drawn if there are at most this many orbits.
const MOST_ORBITS: [usize; 3] = [16, 256, 4096];

/// A group under conjugation. Sources and targets have the same order.
pub struct Conjugate<'a>(pub &'a Chain);

impl Subject for Conjugate<'_> {
    /// A solution permutes the orbits, the orbitals, and the elements of each cycle type.
    fn describe(&self, effort: Effort, run: &mut Run) -> Result<Description<'_>> {
        let (group, degree) = (self.0, self.0.degree());
        let orbits = orbits(degree, group.generators(), run)?;
        let priority: Buf<u32> =
            (0..degree as u32).map(|x| orbits.cell(orbits.cell_of(x)).len() as u32).collect();
        let proper = orbits.cells().paced().filter(|orbit| orbit.len() > 1);
        let colors = priority.iter().map(|&len| len.into()).chain(proper.clone().map(|_| 0)).collect();
        let mut labels = Labels { colors, arcs: Buf::new() };
        let budget = effort.pick(ARCS_PER_POINT) * degree + effort.pick(MORE_ARCS);
        if !rare_elements(group, effort.pick(LISTED_BITS), budget, &mut labels, run)? {
            sparse_orbitals(group, &orbits, effort.pick(MOST_ORBITS), budget, &mut labels, run)?;
        }
        let mut description =
            Description { auxiliary: labels.colors.len() - degree, priority, ..Description::default() };
        description.refiners.push(Box::new(Graph::of_sets(degree, proper, run)?));
        description.refiners.push(Box::new(Labelled::new(labels.colors.len(), &labels.arcs, run)?));
        description.refiners.push(Box::new(Stabilizers::new(group)));
        Ok(Description { colors: labels.colors, ..description })
    }

    fn conjugand(&self) -> Option<Conjugand<'_>> {
        Some(Conjugand::Group(self.0))
    }

    fn maps_to(&self, target: &Self, g: &Perm, run: &mut Run) -> Result<bool> {
        let inverse = g.inverse();
        all_pass(self.0.generators(), &|x, run| target.0.contains(&(&(&inverse * x) * g), run), run)
    }
}
