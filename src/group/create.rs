//! Making a group from generators, and from what a computation has found.

use super::listing::{Compact, Listing};
use super::{Group, Inner};
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::giant::{Giant, natural_generators, natural_order};
use crate::order::Analysis;
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Charge, Method, Result, Run};
use std::sync::Arc;

impl Group {
    /// The group of these permutations, which all have this degree.
    pub(crate) fn from_generators(degree: usize, generators: Buf<Perm>) -> Group {
        Group::suffix(degree, Arc::new(generators), 0, false)
    }

    /// The group of the permutations from `first` on. A vouched one must be given its order at once.
    pub(super) fn suffix(degree: usize, list: Arc<Buf<Perm>>, first: usize, vouched: bool) -> Group {
        Group::listed(degree, Listing::Dense { list, first }, vouched)
    }

    /// The group of these permutations, which move only points below the degree. They stay sparse.
    pub(crate) fn from_supports(degree: usize, generators: Buf<Sparse>) -> Group {
        Group::listed(degree, Compact::Sparse(Arc::new(generators)).into(), false)
    }

    /// The group of the image lists of this degree that follow one another, if they are permutations that
    /// move few of many points. It keeps them sparse.
    pub(crate) fn if_few_moved(degree: usize, images: &[u32], run: &Run) -> Option<Group> {
        let is_wide = degree >= run.tuning.least_degree_to_divide;
        Some(Group::from_supports(degree, is_wide.then(|| Sparse::if_few_moved(images.chunks(degree)))??))
    }

    pub(super) fn listed(degree: usize, listing: Listing, vouched: bool) -> Group {
        Group(Arc::new(Inner::new(degree, listing, vouched)))
    }

    /// A group whose order this call has derived. Its chain is built when it is needed.
    pub(crate) fn with_known_order(degree: usize, generators: Buf<Perm>, order: Natural, run: &Run) -> Group {
        Group::suffix(degree, Arc::new(generators), 0, run.is_vouched()).knowing_order(order)
    }

    /// A group of sparse generators whose order a theorem gives.
    pub(crate) fn on_supports_with_order(degree: usize, generators: Buf<Sparse>, order: Natural) -> Group {
        Group::from_supports(degree, generators).knowing_order(order)
    }

    /// The group of a chain that this call has found to be complete.
    pub(crate) fn from_chain(chain: Chain, run: &Run) -> Group {
        let group = Group::suffix(chain.degree(), chain.shared_generators(), 0, run.is_vouched());
        group.knowing(Analysis::of_chain(chain, Method::KnownOrder))
    }

    /// The group that has only the identity.
    pub(crate) fn trivial(degree: usize) -> Group {
        Group::from_generators(degree, Buf::new()).knowing_order(Natural::one())
    }

    /// The group of the powers of a permutation.
    pub(crate) fn generated_by(generator: &Perm, run: &mut Run) -> Result<Group> {
        let order = generator.period(run)?;
        Ok(Group::with_known_order(generator.degree(), Buf::filled(1, generator.clone()), order, run))
    }

    /// The alternating or symmetric group on any number of these distinct points.
    pub(crate) fn natural(degree: usize, points: &[u32], alternating: bool) -> Group {
        Group::from_generators(degree, natural_generators(degree, points, alternating))
            .knowing_order(natural_order(points.len(), alternating))
    }

    /// The symmetric group on all the points of a degree.
    pub(crate) fn all_permutations(degree: usize) -> Group {
        Group::natural(degree, &(0..degree as u32).collect::<Buf<_>>(), false)
    }

    /// The group that a giant stands for.
    pub(crate) fn of_giant(giant: Giant) -> Group {
        let group = Group::natural(giant.degree(), giant.points(), giant.is_alternating());
        group.0.cache.giant.get_or_init(|| Some(giant));
        group
    }

    pub(super) fn knowing_order(self, order: Natural) -> Group {
        self.0.cache.order.get_or_init(|| (order, Method::KnownOrder));
        self
    }

    /// A new group, with its proven analysis.
    pub(crate) fn knowing(self, analysis: impl Into<Arc<Analysis>>) -> Group {
        let analysis = self.0.cache.analysis.get_or_init(|| analysis.into());
        self.0.cache.held.note_given_analysis();
        self.0.cache.order.get_or_init(|| (analysis.order.clone(), analysis.method));
        self
    }

    /// The same group, on the base and the generators of another chain of it.
    pub(crate) fn on_chain(&self, chain: Chain, run: &mut Run) -> Group {
        let known = self.cache(run);
        let group = Group::from_chain(chain, run);
        if let Some(giant) = known.giant.get() {
            group.0.cache.giant.get_or_init(|| giant.clone());
        }
        group.knowing_class_of(self)
    }

    /// The same group with its order, which reads its factors anew from its generators.
    pub(crate) fn on_supports(&self, run: &mut Run) -> Result<Group> {
        let order = self.proven_order(run)?.clone();
        let listing = Compact::Sparse(self.supports()).into();
        Ok(Group::listed(self.degree(), listing, run.is_vouched()).knowing_order(order))
    }

    /// `by^-1 G by`.
    pub(crate) fn conjugated(&self, by: &Perm, run: &mut Run) -> Result<Group> {
        Ok(Group::from_chain(self.chain(run)?.conjugate(by, run)?, run).knowing_class_of(self))
    }

    /// Replaces the group by the one that it generates with more permutations, in which it has this
    /// index. The generators are copied only if something else still uses them.
    pub(crate) fn enlarge(
        &mut self,
        more: impl IntoIterator<Item = Perm>,
        index: &Natural,
        run: &mut Run,
    ) -> Result<()> {
        let (degree, order) = (self.degree(), self.proven_order(run)? * index);
        let taken = match Arc::get_mut(&mut self.0).map(|inner| &mut inner.listing) {
            Some(Listing::Dense { list, first: 0 }) => Arc::get_mut(list).map(std::mem::take),
            _ => None,
        };
        let mut generators = taken.unwrap_or_else(|| self.generators().into());
        generators.extend(more);
        *self = Group::with_known_order(degree, generators, order, run);
        Ok(())
    }

    /// The same group on at least `degree` points.
    pub(crate) fn extended(&self, degree: usize, run: &mut Run) -> Result<Group> {
        if degree <= self.degree() {
            return Ok(self.clone());
        }
        let listing = if self.is_compact() || self.is_lost_in(degree, run) {
            Compact::Sparse(self.supports()).into()
        } else {
            let extended = self.generators().iter().map(|g| run.poll().map(|()| g.extended(degree)));
            Listing::Dense { list: Arc::new(extended.collect::<Result<_>>()?), first: 0 }
        };
        let mut inner = Inner::new(degree, listing, self.0.cache.vouched);
        inner.narrow = Some(self.0.narrow.as_ref().unwrap_or(self).clone());
        inner.cache.order = self.0.cache.order.clone();
        Ok(Group(Arc::new(inner)).knowing_class_of(self))
    }

    /// Both groups on the larger of their degrees.
    pub(crate) fn aligned(&self, other: &Group, run: &mut Run) -> Result<(Group, Group)> {
        Ok((self.extended(other.degree(), run)?, other.extended(self.degree(), run)?))
    }
}

impl Inner {
    fn new(degree: usize, listing: Listing, vouched: bool) -> Inner {
        let (cache, _charge) = (Default::default(), Charge::shared::<Inner>());
        let mut inner = Inner { degree, listing, narrow: None, cache, _charge };
        inner.cache.vouched = vouched;
        inner
    }
}
