//! The direct factors that show in the supports of the generators, and the analysis of a group from theirs.

use super::listing::Compact;
use super::{DirectFactor, Group};
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::domain::Subdomain;
use crate::giant::Giant;
use crate::order::{self, Analysis, Factor, Linked, Shape};
use crate::perm::{Perm, Tiny};
use crate::runtime::{Buf, Map, Method, Pace, Result, Run};
use std::sync::Arc;

/// Factors on at most this many points are one group if their generators are the same. The symmetries of
/// a sparse graph are mostly such repeats, and larger factors seldom are. Any such value would do.
const MOST_SHARED_POINTS: usize = 4 * Tiny::DEGREE;

/// The direct factors of one group.
pub type Factors = Arc<Buf<DirectFactor>>;

/// The factors that were read from the generators.
struct FromSupports(Option<Factors>);

/// The factors that were read from the analysis.
struct FromAnalysis(Factors);

impl Group {
    /// Whether the degree is so large that the group answers factor by factor where it can.
    pub(crate) fn is_wide(&self, run: &Run) -> bool {
        self.degree() >= run.tuning.least_degree_to_divide
    }

    /// Whether the group would be just a factor of itself on this larger degree.
    pub(super) fn is_lost_in(&self, degree: usize, run: &Run) -> bool {
        degree >= run.tuning.least_degree_to_divide && self.degree() <= degree / 2
    }

    /// The direct factors into which the generators fall by their supports, if the order was found
    /// that way or the group was made of them. They cost nothing, and need no chain. Each has fewer points
    /// than the group, so a recursion into the factors ends. A trivial group may have none.
    pub(crate) fn disjoint_factors(&self, run: &mut Run) -> Result<Option<Factors>> {
        if !matches!(self.compact(), Some(Compact::Product(_)))
            && !matches!(self.analysis(run)?.shape, Shape::Product(_))
        {
            return Ok(None);
        }
        self.evident_factors(run)
    }

    /// The [`disjoint_factors`](Self::disjoint_factors) of a group that is too wide for a chain of the whole.
    pub(crate) fn wide_factors(&self, run: &mut Run) -> Result<Option<Factors>> {
        if self.is_wide(run) { self.disjoint_factors(run) } else { Ok(None) }
    }

    /// The factors that the group holds.
    pub(super) fn held_factors(&self) -> Option<Factors> {
        if let Some(Compact::Product(factors)) = self.compact() {
            return Some(factors.clone());
        }
        let read = self.already_cached::<FromSupports>().and_then(|factors| factors.0.clone());
        read.or_else(|| self.already_cached::<FromAnalysis>().map(|factors| factors.0.clone()))
    }

    /// Direct factors on fewer points that are found with no analysis, and may not know their orders.
    pub(crate) fn evident_factors(&self, run: &mut Run) -> Result<Option<Factors>> {
        let cache = self.cache(run);
        if let Some(factors) = self.held_factors() {
            return Ok(Some(factors));
        }
        if let Some(Shape::Product(factors)) = cache.analysis.get().map(|analysis| &analysis.shape) {
            let as_group = |Factor { points, generators, analysis }: &Factor| {
                let group = Group::suffix(points.len(), generators.clone(), 0, cache.vouched);
                DirectFactor::new(points.clone(), group.knowing(analysis.clone()))
            };
            let with_points = factors.iter().filter(|factor| factor.points.len() > 0);
            let make = |_: &mut Run| Ok(FromAnalysis(Arc::new(with_points.map(as_group).collect())));
            return Ok(Some(self.cached(run, make)?.0.clone()));
        }
        if !self.is_wide(run) {
            return Ok(None);
        }
        Ok(self.cached(run, |run| Ok(FromSupports(self.read_factors(run)?.map(Arc::new))))?.0.clone())
    }

    fn read_factors(&self, run: &mut Run) -> Result<Option<Buf<DirectFactor>>> {
        let degree = self.degree();
        if let Some(narrow) = &self.0.narrow {
            if narrow.moves_nothing() {
                return Ok(Some(Buf::new()));
            }
            if let Some(factors) = narrow.evident_factors(run)? {
                let extended =
                    |f: &DirectFactor| DirectFactor::new(f.points.extended(degree), f.group().clone());
                return Ok(Some(factors.iter().map(extended).collect()));
            }
            let points = || Subdomain::ascending(degree, 0..narrow.degree() as u32);
            let only = || [DirectFactor::new(points(), narrow.clone())].into_iter().collect();
            return Ok(narrow.is_lost_in(degree, run).then(only));
        }
        let sparse = self.is_compact().then(|| self.supports());
        let classes = match &sparse {
            Some(list) => order::linked_sparse(degree, list, run)?,
            None => order::linked(degree, self.generators(), run)?,
        };
        let Some(classes) = classes else { return Ok(None) };
        let (mut factors, mut shared) =
            (Buf::with_capacity(classes.len()), Map::<Arc<Buf<Perm>>, Group>::default());
        let vouched = self.0.cache.vouched;
        for Linked { points, members } in &classes {
            run.poll()?;
            let (points, members) = (Subdomain::new(degree, points), members.iter().map(|&k| k as usize));
            let size = points.len();
            let generators: Buf<Perm> = match &sparse {
                Some(list) if size > MOST_SHARED_POINTS => {
                    let own = Arc::new(members.map(|k| points.restrict_sparse(&list[k])).collect());
                    let group = Group::listed(size, Compact::Sparse(own).into(), vouched);
                    factors.push(DirectFactor::new(points, group));
                    continue;
                }
                Some(list) => {
                    let number = |&(x, image): &(u32, u32)| (points.number(x), points.number(image));
                    members.map(|k| Perm::from_pairs(size, list[k].pairs().iter().map(number))).collect()
                }
                None => members.map(|k| points.restrict(&self.generators()[k])).collect(),
            };
            let is_shared = size <= MOST_SHARED_POINTS;
            let group = is_shared.then(|| shared.get(&generators).cloned()).flatten().unwrap_or_else(|| {
                let generators = Arc::new(generators);
                let group = Group::suffix(size, generators.clone(), 0, vouched);
                shared.extend(is_shared.then(|| (generators, group.clone())));
                group
            });
            factors.push(DirectFactor::new(points, group));
        }
        Ok(Some(factors))
    }

    /// The factors from which the group is to be analysed. A forced method is for the group as a whole.
    pub(super) fn factors_to_analyze(&self, run: &mut Run) -> Result<Option<Factors>> {
        let is_made_of_them = matches!(self.compact(), Some(Compact::Product(_)));
        if !is_made_of_them && run.method() != Method::Auto {
            return Ok(None);
        }
        self.informed_factors(run)
    }

    /// The [`evident_factors`](Self::evident_factors). If the group knows its order, so do they: the widest
    /// has what the others leave, and needs no proof.
    pub(crate) fn informed_factors(&self, run: &mut Run) -> Result<Option<Factors>> {
        let Some(factors) = self.evident_factors(run)? else { return Ok(None) };
        let Some(order) = self.known_order(run) else { return Ok(Some(factors)) };
        let ignorant =
            factors.iter().paced().enumerate().filter(|(_, f)| f.group().0.cache.order.get().is_none());
        // A factor of a narrower group is not vouched for by this one.
        if let Some((widest, factor)) = ignorant.max_by_key(|(_, factor)| factor.points.len())
            && (factor.group().has_vouched_order() || !self.has_vouched_order())
        {
            let others = factors.iter().enumerate().filter(|&(i, _)| i != widest);
            let orders =
                others.map(|(_, other)| other.group().proven_order(run)).collect::<Result<Buf<_>>>()?;
            if let Some(left) = order.checked_div(&Natural::product(orders)) {
                factor.group().clone().knowing_order(left);
            }
        }
        Ok(Some(factors))
    }

    /// The analysis of a product, which may be wrong with probability `error`. The factors keep their own.
    pub(super) fn analyze_factors(&self, factors: &Factors, error: f64, run: &mut Run) -> Result<Analysis> {
        let share = error / factors.len().max(1) as f64;
        let analyses = factors.iter().map(|factor| {
            run.poll()?;
            factor.group().analysis_within(share, run)
        });
        let analyses = analyses.collect::<Result<Buf<_>>>()?;
        self.keeping(|| {
            let factors = factors.iter().zip(&analyses).map(|(factor, analysis)| Factor {
                points: factor.points.clone(),
                generators: factor
                    .group()
                    .0
                    .cache
                    .condensed
                    .get()
                    .cloned()
                    .unwrap_or_else(|| factor.group().shared_generators()),
                analysis: analysis.clone(),
            });
            Ok(order::product(self.degree(), factors.collect()))
        })
    }

    /// The chain of a product, which has the levels of each factor's chain in turn.
    pub(super) fn chain_of_factors(&self, factors: &Factors, run: &mut Run) -> Result<Chain> {
        let chains = factors.iter().map(|factor| factor.group().chain(run)).collect::<Result<Buf<_>>>()?;
        let strong: usize = chains.iter().map(|chain| chain.strong_generators().count()).sum();
        self.make_room_for(strong);
        let mut levels = Buf::new();
        for (DirectFactor { points, .. }, chain) in factors.iter().zip(&chains) {
            for level in chain.levels() {
                let point = points.point(level.point());
                levels.push(Arc::new(level.mapped(self.degree(), point, |g| points.lift(g), run)?));
            }
        }
        let mut chain = Chain::from_levels(self.degree(), levels);
        if self.count_generators() < strong {
            chain.set_generators(self.generators().into());
        }
        Ok(chain)
    }

    /// The giant that a product is, if just one factor moves points and that is a giant.
    pub(super) fn giant_among(&self, factors: &Factors, run: &mut Run) -> Result<Option<Giant>> {
        let mut moving = factors.iter().filter(|factor| !factor.group().moves_nothing());
        let (Some(only), None) = (moving.next(), moving.next()) else { return Ok(None) };
        Ok(only.group().giant(run)?.map(|giant| {
            let mut points: Buf<u32> = giant.points().iter().map(|&i| only.points.point(i)).collect();
            points.sort_and_dedup();
            Giant::new(self.degree(), points, giant.is_alternating())
        }))
    }
}
