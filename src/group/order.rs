//! The order of a group, and the structures that prove it.

use super::Group;
use super::cache::lock;
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::domain::Subdomain;
use crate::giant::{Giant, natural_order};
use crate::order::{self, Analysis, Factor, Shape};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Method, Pace, Result, Run};
use std::sync::Arc;

/// The Las Vegas proof of an order. It needs composition series, which need orders in turn, so it is
/// declared here and implemented in `recognition`. No other call goes up through the modules.
pub trait ProofByRecognition {
    /// The proven analysis, for a caller who has forced this proof.
    fn analyze_by_recognition(&self, run: &mut Run) -> Result<Analysis>;
}

/// The index of a subgroup in a group, from their orders.
pub fn index(group: &Natural, subgroup: &Natural) -> Natural {
    group.checked_div(subgroup).expect("the order of a subgroup divides")
}

impl Group {
    /// Whether the group already holds a proof of its order. A
    /// [vouched](Self::has_vouched_order) order is none. This computes nothing.
    pub fn has_proven_order(&self) -> bool {
        self.0.cache.order.get().is_some() && !self.has_vouched_order()
    }

    /// The order, if the group holds one that is proven or vouched for.
    pub(crate) fn known_order(&self, run: &mut Run) -> Option<&Natural> {
        self.cache(run).order.get().map(|(order, _)| order)
    }

    /// The order within the caller's error bound, and the method that found it.
    pub(crate) fn accepted_order(&self, run: &mut Run) -> Result<(Natural, Method)> {
        match self.cache(run).order.get() {
            Some(known) => Ok(known.clone()),
            None => self.accepted_analysis(run).map(|analysis| (analysis.order.clone(), analysis.method)),
        }
    }

    /// An analysis within the caller's error bound.
    pub(super) fn accepted_analysis(&self, run: &mut Run) -> Result<Arc<Analysis>> {
        self.analysis_within(run.error_bound(), run)
    }

    /// An analysis that may be wrong with probability `error`.
    pub(super) fn analysis_within(&self, error: f64, run: &mut Run) -> Result<Arc<Analysis>> {
        let cache = self.cache(run);
        if error == 0.0 || cache.order.get().is_some() {
            return self.analysis(run).cloned();
        }
        if let Some((likely, _)) = lock(&cache.likely).clone().filter(|(_, its_error)| *its_error <= error) {
            return Ok(likely);
        }
        let analysis = Arc::new(match self.factors_to_analyze(run)? {
            Some(factors) => self.analyze_factors(&factors, error, run)?,
            None => self.keeping(|| self.analyze(error, run))?,
        });
        if analysis.proven {
            cache.analysis.get_or_init(|| analysis);
            return self.analysis(run).cloned();
        }
        *lock(&cache.likely) = Some((analysis.clone(), error));
        Ok(analysis)
    }

    fn analyze(&self, error: f64, run: &mut Run) -> Result<Analysis> {
        if let Some(analysis) = self.analyze_condensed(run)? {
            return Ok(analysis);
        }
        match run.method() {
            Method::LasVegas => self.analyze_by_recognition(run),
            method => order::analyze_by(method, self.degree(), self.generators(), error, run),
        }
    }

    /// The proven analysis of a group with many sparse generators, if a few products of them generate it.
    fn analyze_condensed(&self, run: &mut Run) -> Result<Option<Analysis>> {
        let (degree, count) = (self.degree(), self.count_generators());
        let is_many =
            count > order::MANY_SPARSE && count.saturating_mul(degree) >= run.tuning.least_images_to_condense;
        if !(self.is_compact() && is_many && run.method() == Method::Auto) {
            return Ok(None);
        }
        Ok(order::condensed(degree, &self.supports(), run)?.map(|(few, analysis)| {
            self.0.cache.condensed.get_or_init(|| Arc::new(few));
            analysis
        }))
    }

    /// Generators with an entry for each point. They are the group's own, unless the analysis has found a few.
    /// Another thread may find those at any time, so two calls may give different lists.
    pub(crate) fn working_generators(&self) -> &[Perm] {
        self.0.cache.condensed.get().map_or_else(|| self.generators(), |few| &few[..])
    }

    /// The proven analysis.
    pub(super) fn analysis(&self, run: &mut Run) -> Result<&Arc<Analysis>> {
        let (degree, cache) = (self.degree(), self.cache(run));
        if cache.analysis.get().is_none()
            && let Some(factors) = self.factors_to_analyze(run)?
        {
            let analysis = Arc::new(self.analyze_factors(&factors, 0.0, run)?);
            cache.analysis.get_or_init(|| analysis);
        }
        let analysis = self.remember(&cache.analysis, || {
            Ok(Arc::new(match (&self.0.narrow, cache.order.get()) {
                (Some(narrow), _) => narrow.analysis_on(degree, run)?,
                (None, None) => self.analyze(0.0, run)?,
                (None, Some((order, _))) => match self.analyze_condensed(run)? {
                    Some(analysis) => analysis,
                    None => order::with_order(degree, self.generators(), order, run)?,
                },
            }))
        })?;
        cache.order.get_or_init(|| (analysis.order.clone(), analysis.method));
        Ok(analysis)
    }

    /// The proven analysis, carried to a larger degree.
    fn analysis_on(&self, degree: usize, run: &mut Run) -> Result<Analysis> {
        let own = self.analysis(run)?;
        let shape = match &own.shape {
            Shape::Chain(chain) => Shape::Chain(chain.extended(degree, run)?),
            Shape::Giant(giant) => Shape::Giant(giant.extended(degree)),
            Shape::Product(factors) => {
                let points = |factor: &Factor| Arc::new(factor.points.extended(degree));
                Shape::Product(
                    factors
                        .iter()
                        .map(|factor| Factor { points: points(factor), ..factor.clone() })
                        .collect(),
                )
            }
            Shape::Layers(_) | Shape::Geometry(_) | Shape::Other(_) => {
                let points = Subdomain::new(degree, &(0..self.degree() as u32).collect::<Buf<_>>());
                let generators = self.shared_generators();
                let only = Factor { points: Arc::new(points), generators, analysis: own.clone() };
                Shape::Product([only].into_iter().collect())
            }
        };
        Ok(Analysis { degree, order: own.order.clone(), method: own.method, proven: true, shape })
    }

    /// The proven order, whatever the error bound. A vouched one stands in for it, here as in the
    /// analysis and the chain.
    pub(crate) fn proven_order(&self, run: &mut Run) -> Result<&Natural> {
        match self.known_order(run) {
            Some(order) => Ok(order),
            None => Ok(&self.analysis(run)?.order),
        }
    }

    /// The logarithm of the proven order to base 2.
    pub(crate) fn log2_order(&self, run: &mut Run) -> Result<f64> {
        Ok(self.proven_order(run)?.log2())
    }

    /// The index of a subgroup.
    pub(crate) fn index_of(&self, subgroup: &Group, run: &mut Run) -> Result<Natural> {
        Ok(index(self.proven_order(run)?, subgroup.proven_order(run)?))
    }

    /// The proven chain. Ask for [`giant`](Self::giant) first where theory can answer.
    pub(crate) fn chain(&self, run: &mut Run) -> Result<&Chain> {
        let analysis = self.analysis(run)?;
        if let Shape::Chain(chain) = &analysis.shape {
            return Ok(chain);
        }
        self.remember(&self.0.cache.chain, || match (self.wide_factors(run)?, &self.0.narrow) {
            (Some(factors), _) => self.chain_of_factors(&factors, run),
            (None, Some(narrow)) => narrow.chain(run)?.extended(self.degree(), run),
            (None, None) => analysis.chain(self.working_generators(), run),
        })
    }

    /// The proven chain, with few generators of the whole group.
    pub(crate) fn reduced_chain(&self, run: &mut Run) -> Result<&Chain> {
        let chain = self.chain(run)?;
        self.remember(&self.0.cache.reduced, || chain.reduced(run))
    }

    /// The strong generators of the [`chain`](Self::chain), which a product has without building it.
    pub(crate) fn strong_supports(&self, run: &mut Run) -> Result<Buf<Sparse>> {
        let Some(factors) = self.wide_factors(run)? else {
            return Ok(self.chain(run)?.strong_generators().map(Sparse::of).collect());
        };
        let mut strong = Buf::new();
        for factor in factors.iter().paced() {
            strong.extend(factor.group().strong_supports(run)?.iter().map(|g| factor.points.lift_sparse(g)));
        }
        Ok(strong)
    }

    /// The base of the [`chain`](Self::chain), which a giant or a product has without building it.
    pub(crate) fn chain_base(&self, run: &mut Run) -> Result<Buf<u32>> {
        if let Some(factors) = self.wide_factors(run)? {
            let mut base = Buf::new();
            for factor in factors.iter().paced() {
                base.extend(factor.group().chain_base(run)?.iter().map(|&i| factor.points.point(i)));
            }
            return Ok(base);
        }
        match &self.analysis(run)?.shape {
            Shape::Giant(giant) => Ok(giant.base().into()),
            _ => Ok(self.chain(run)?.base()),
        }
    }

    /// The group as Alt or Sym on its moved points, if it is that on at least five.
    pub(crate) fn giant(&self, run: &mut Run) -> Result<Option<&Giant>> {
        let (order, cache) = (self.proven_order(run)?, &self.0.cache);
        if let Some(Shape::Giant(giant)) = cache.analysis.get().map(|analysis| &analysis.shape) {
            return Ok(Some(giant));
        }
        if let Some(known) = cache.giant.get() {
            return Ok(known.as_ref());
        }
        let factors = if self.is_compact() { self.informed_factors(run)? } else { self.held_factors() };
        let find = || match factors {
            Some(factors) => self.giant_among(&factors, run),
            None => Ok(Giant::from_order(self.degree(), self.working_generators(), order)),
        };
        Ok(self.remember(&cache.giant, find)?.as_ref())
    }

    /// The [`giant`](Self::giant), if it is so large that a chain is the slower way to its elements.
    pub(crate) fn large_giant(&self, run: &mut Run) -> Result<Option<&Giant>> {
        Ok(self.giant(run)?.filter(|giant| giant.is_large()))
    }

    /// Whether the group is the alternating, or else the symmetric, group on its moved points.
    pub(crate) fn is_natural(&self, alternating: bool, run: &mut Run) -> Result<bool> {
        let moved = self.moved_points().len();
        Ok(*self.proven_order(run)? == natural_order(moved, alternating))
    }
}
