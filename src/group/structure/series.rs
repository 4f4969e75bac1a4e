//! Commutator subgroups and the central series.

use crate::context::Context;
use crate::error::Result;
use crate::group::{Group, Series};
use crate::memory::Buf;
use crate::natural::Natural;
use crate::normal::closure::{commutator_subgroup, commutators};
use crate::normal::structure::{lower_central_series, nilpotent_lower_central_steps, upper_central_steps};
use crate::polycyclic::nilpotent::upper_central_factors;

impl Group {
    /// The group of the commutators of this group's elements with those of any other.
    pub fn commutator_subgroup(&self, context: &Context, other: &Group) -> Result<Group> {
        context.run(|run| {
            let (left, right) = self.aligned(other, run)?;
            let (a, b) = (left.generators(), right.generators());
            if commutators(a, b, run)?.is_empty() {
                return Ok(left.trivial_subgroup());
            }
            let join = if left.has_all(b, run)? {
                left.clone()
            } else {
                Group::from_generators(left.degree(), a.iter().chain(b).cloned().collect())
            };
            // The result is normal in the join and lies in its derived subgroup.
            if join.giant(run)?.is_some() {
                return join.derived(run);
            }
            Ok(Group::from_chain(commutator_subgroup(join.chain(run)?, a, b, run)?))
        })
    }

    /// The last term of the derived series: the least normal subgroup with a solvable quotient.
    pub fn perfect_residual(&self, context: &Context) -> Result<Group> {
        if self.is_solvable(context)? {
            return Ok(self.trivial_subgroup());
        }
        let series = self.derived_series(context)?;
        Ok(series.terms()[series.terms().len() - 1].clone())
    }

    /// The lower central series, from the group down to its nilpotent residual.
    pub fn lower_central_series(&self, context: &Context) -> Result<Series> {
        context.run(|run| {
            if self.nilpotent(run)? {
                return Ok(Series::of_steps(
                    self,
                    nilpotent_lower_central_steps(self.degree(), self.generators(), run)?,
                ));
            }
            let below: Buf<Group> = match self.giant(run)? {
                Some(giant) if giant.is_alternating() => Buf::new(),
                Some(_) => Buf::filled(1, self.derived(run)?),
                None => lower_central_series(self.chain(run)?, run)?
                    .into_iter()
                    .skip(1)
                    .map(Group::from_chain)
                    .collect(),
            };
            Ok(Series::new(std::iter::once(self.clone()).chain(below)))
        })
    }

    /// The upper central series, from the hypercentre down to the trivial group.
    pub fn upper_central_series(&self, context: &Context) -> Result<Series> {
        context.run(|run| {
            if let Some(factors) = upper_central_factors(self.degree(), self.generators(), run)? {
                return Ok(Series::of_steps(
                    self,
                    factors.into_iter().map(|factor| (factor.generators, factor.order)),
                ));
            }
            let steps = match self.giant(run)? {
                Some(_) => Buf::new(),
                None => upper_central_steps(self.chain(run)?, run)?,
            };
            let order = steps.iter().fold(Natural::one(), |order, step| &order * &step.1);
            let generators = steps.iter().flat_map(|step| &step.0).cloned().collect();
            Ok(Series::of_steps(&Group::with_known_order(self.degree(), generators, order), steps))
        })
    }
}
