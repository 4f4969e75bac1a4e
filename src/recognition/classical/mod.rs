//! Constructive recognition of the simple symplectic, unitary and orthogonal groups in any action.
//!
//! The standard copy acts on the singular points of the [standard form](Form::standard). Its standard
//! generators are, for each [simple root](Roots::simple), those of its root group and then of the opposite one.

mod matrices;
mod relators;
#[cfg(test)]
mod tests;
mod unital;
mod writer;

use super::points::guess_action;
use crate::algebra::Matrix;
use crate::chain::Chain;
use crate::families::classical::roots::{conjugate, inverse};
use crate::families::classical::{Classical, Form, Roots, Space};
use crate::geometry::{self, Chart};
use crate::perm::Perm;
use crate::presentation::Program;
use crate::runtime::{Buf, Result, Run, fail, get_or_make};
use std::sync::OnceLock;
use writer::standard_generators;

/// The random elements whose commutators are asked for their form. Two commutators mostly generate the group,
/// and a miss only costs another try, so any small value would do.
const ELEMENTS: usize = 4;

/// The tries at each step, which are an action, its chart and its form, before the earlier steps are done again. A
/// miss only costs time, so any small value would do.
const TRIES: usize = 4;

/// The group PSp(d,q), PSU(d,q) or PΩ(d,q).
pub struct Polar {
    roots: Roots,
    degree: usize,
    /// A proof needs no standard copy, so its points are numbered only when they are asked for.
    space: OnceLock<Space>,
}

impl Polar {
    pub fn new(kind: Classical, run: &mut Run) -> Result<Self> {
        let Some(degree) = kind.points().filter(|&degree| u32::try_from(degree).is_ok()) else {
            fail!(
                Limit,
                "the standard copy of a classical group in dimension {} has too many points",
                kind.dimension
            );
        };
        Ok(Polar { roots: Roots::new(kind, run)?, degree, space: OnceLock::new() })
    }

    pub fn kind(&self) -> Classical {
        self.roots.kind()
    }

    pub fn form(&self) -> &Form {
        self.roots.form()
    }

    /// The number of singular points.
    pub fn degree(&self) -> usize {
        self.degree
    }

    fn space(&self, run: &mut Run) -> Result<&Space> {
        get_or_make(&self.space, || Space::new(self.kind(), run))
    }

    fn matrices(&self) -> impl Iterator<Item = Matrix> {
        standard_generators(&self.roots).map(|(root, k)| self.roots.generator(root, k))
    }

    /// The standard generators, on the singular points.
    pub fn generators(&self, run: &mut Run) -> Result<Buf<Perm>> {
        let space = self.space(run)?;
        self.matrices().map(|matrix| space.on_points(&matrix, false, run)).collect()
    }

    /// Defining relators on the standard generators.
    pub fn relators(&self, run: &mut Run) -> Result<Program> {
        match self.kind().dimension {
            3 => unital::relators(&self.roots, run),
            _ => relators::relators(&self.roots, run),
        }
    }

    /// One try at standard generators in a group isomorphic to this. They are still to be checked.
    pub fn guess_generators(&self, group: &Chain, run: &mut Run) -> Result<Option<Buf<Perm>>> {
        // PSp(4,q) has as many lines as points, so this degree does not tell the action.
        if group.degree() == self.degree
            && let Some(generators) = self.guess_on_points(group, run)?
        {
            return Ok(Some(generators));
        }
        let action = |_| guess_action(self.kind(), group, run).transpose();
        let Some(action) = (0..TRIES).find_map(action).transpose()? else { return Ok(None) };
        let Some(generators) = self.guess_on_points(action.image(run)?, run)? else { return Ok(None) };
        generators.iter().map(|generator| action.preimage_of(generator, run)).collect()
    }

    /// The same, in an action on the singular points that are not numbered in any known way.
    fn guess_on_points(&self, group: &Chain, run: &mut Run) -> Result<Option<Buf<Perm>>> {
        let chart = |_| geometry::chart(self.kind(), self.degree, group.generators(), run).transpose();
        let Some(chart) = (0..TRIES).find_map(chart).transpose()? else { return Ok(None) };
        let form = |_| self.guess_form(group, &chart, run).transpose();
        let Some(form) = (0..TRIES).find_map(form).transpose()? else { return Ok(None) };
        let (basis, kind) = form.standard_basis(run)?;
        if kind != self.kind() {
            return Ok(None);
        }
        self.matrices().map(|matrix| chart.permutation(&conjugate(&matrix, &basis, run)?, run)).collect()
    }

    /// The form in the basis of a chart. That gives matrices up to scalars, which commutators lose.
    fn guess_form(&self, group: &Chain, chart: &Chart, run: &mut Run) -> Result<Option<Form>> {
        let (mut matrices, mut commutators) = (Buf::<Matrix>::new(), Buf::new());
        for _ in 0..ELEMENTS {
            let map = chart.matrix_of(&group.random_element(run)?, run)?;
            let Some(map) = map.filter(|map| map.frobenius == 0) else { return Ok(None) };
            for earlier in &matrices {
                commutators.push(inverse(earlier, run)?.mul(&conjugate(earlier, &map.matrix, run)?, run)?);
            }
            matrices.push(map.matrix);
        }
        geometry::invariant_form(self.form().pairing(), &commutators, run)
    }
}
