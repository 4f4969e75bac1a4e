//! The layers of a group, and the subgroups that are read from them.

use super::Group;
use super::factors::Factors;
use super::listing::Compact;
use crate::algebra::Natural;
use crate::order::{Analysis, Layers, Shape, Steps};
use crate::perm::Sparse;
use crate::runtime::{Buf, Method, Result, Run};
use std::sync::Arc;

/// The layers that were made from the generators, beside the analysis.
struct Built(Option<Arc<Layers>>);

impl Group {
    /// The layers, if they are the way to the group's structure. It is then no product of evident factors, and
    /// has no chain yet. They may be those of a normal subgroup of another group.
    pub(crate) fn layers(&self, run: &mut Run) -> Result<Option<Arc<Layers>>> {
        let analysis = self.analysis(run)?;
        match &analysis.shape {
            Shape::Layers(layers) => Ok(Some(layers.clone())),
            Shape::Other(_) if Layers::repay(&analysis.order, run) => self.built_layers(run),
            _ => Ok(None),
        }
    }

    /// The [`layers`](Self::layers), under the group's own generators.
    pub(crate) fn whole_layers(&self, run: &mut Run) -> Result<Option<Arc<Layers>>> {
        if self.layers(run)?.is_some() { self.built_layers(run) } else { Ok(None) }
    }

    /// The layers under the group's own generators, whatever else it has, unless it is declined.
    fn built_layers(&self, run: &mut Run) -> Result<Option<Arc<Layers>>> {
        if let Some(Shape::Layers(layers)) = self.cache(run).analysis.get().map(|analysis| &analysis.shape)
            && layers.is_whole()
        {
            return Ok(Some(layers.clone()));
        }
        let build = |run: &mut Run| {
            Ok(Built(Layers::new(self.degree(), self.working_generators(), 0, run)?.map(Arc::new)))
        };
        Ok(self.cached(run, build)?.0.clone())
    }

    /// The [`disjoint_factors`](Self::disjoint_factors) of a group that is too wide or too large for a chain.
    pub(crate) fn large_factors(&self, run: &mut Run) -> Result<Option<Factors>> {
        let is_large = self.is_wide(run) || Layers::repay(self.proven_order(run)?, run);
        if is_large { self.disjoint_factors(run) } else { Ok(None) }
    }

    /// Whether the group has no chain yet, and layers are quicker to make.
    pub(super) fn shuns_chain(&self, run: &mut Run) -> Result<bool> {
        let analysis = self.analysis(run)?;
        Ok(match analysis.shape {
            Shape::Chain(_) | Shape::Geometry(_) => false,
            Shape::Layers(_) => true,
            _ => Layers::repay(&analysis.order, run),
        })
    }

    /// The series in which points are fixed, if the group was made from one.
    pub(super) fn held_steps(&self, run: &mut Run) -> Option<Steps> {
        self.cache(run);
        self.already_cached::<Steps>().map(|steps| Steps::clone(&steps))
    }

    /// A group whose order this call has derived, and whose generators stay sparse.
    pub(crate) fn of_supports(degree: usize, generators: Buf<Sparse>, order: Natural, run: &Run) -> Group {
        Group::listed(degree, Compact::Sparse(Arc::new(generators)).into(), run.is_vouched())
            .knowing_order(order)
    }

    /// The group of a series, which it keeps.
    pub(crate) fn of_steps(degree: usize, steps: Steps, run: &mut Run) -> Result<Group> {
        let group = Group::of_supports(degree, steps.generators(run)?, steps.order(), run);
        group.cached(run, |_| Ok(steps.clone()))?;
        Ok(group)
    }

    /// The group of some layers, which it keeps.
    pub(crate) fn of_layers(layers: Layers, run: &mut Run) -> Result<Group> {
        let group = Group::of_supports(layers.degree(), layers.steps().generators(run)?, layers.order(), run);
        Ok(group.knowing(Analysis { method: Method::KnownOrder, ..Analysis::of_layers(layers) }))
    }
}
