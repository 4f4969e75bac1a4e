//! Making a group from generators, and from what a computation has found.

use super::{Group, Inner};
use crate::build::{self, Analysis};
use crate::chain::{Chain, Verifier};
use crate::context::{Context, Method, Run};
use crate::error::{Error, Result, fail};
use crate::giant::{Giant, natural_generators, natural_order};
use crate::memory::Buf;
use crate::natural::Natural;
use crate::perm::{Perm, check_degree};
use crate::watch::{Pace, PacedSort, spend};
use std::sync::Arc;

/// Copies of the permutations on `0..degree`; `name` is the argument that they came in.
pub(crate) fn on_degree(name: &str, degree: usize, perms: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
    check_degree(degree)?;
    let fitted = perms.iter().enumerate().map(|(k, perm)| match perm.with_degree(degree) {
        Some(perm) => run.poll().map(|()| perm),
        None => fail!(InvalidArgument, "{name}: permutation {k} moves a point past the degree {degree}"),
    });
    fitted.collect()
}

/// An order for a message: factored, unless that is too long to read.
fn brief(order: &Natural) -> String {
    if order.factors().len() <= 20 { format!("{order:?}") } else { format!("about 2^{:.1}", order.log2()) }
}

impl Group {
    /// The group on `0..degree` that these permutations generate.
    pub fn new(context: &Context, degree: usize, generators: &[Perm]) -> Result<Group> {
        context
            .run(|run| Ok(Group::from_generators(degree, on_degree("generators", degree, generators, run)?)))
    }

    /// The group of `count` permutations of this degree, whose image lists follow one another.
    pub fn from_images(context: &Context, images: &[u32], degree: usize, count: usize) -> Result<Group> {
        context.run(|run| {
            check_degree(degree)?;
            if degree.checked_mul(count) != Some(images.len()) {
                fail!(InvalidArgument, "images: {} entries are not {count} lists of {degree}", images.len());
            }
            let mut generators = Buf::with_capacity(count);
            for k in 0..count {
                run.poll()?;
                let generator = Perm::checked(&images[k * degree..][..degree], degree);
                generators
                    .push(generator.map_err(|cause| {
                        Error::InvalidArgument(format!("images: generator {k}: {cause}"))
                    })?);
            }
            Ok(Group::from_generators(degree, generators))
        })
    }

    /// The same group, with an order that the caller vouches for, so that it needs no proof.
    ///
    /// An order above the true one is always refused, and one below it nearly always. If a wrong
    /// one passes, later answers are wrong.
    pub fn with_order(&self, context: &Context, order: &Natural) -> Result<Group> {
        const CHECKS: usize = 20;
        context.run(|run| {
            let (degree, generators) = (self.degree(), self.generators());
            let group = Group::suffix(degree, self.0.list.clone(), self.0.first, None);
            let found = if Giant::from_order(degree, generators, order).is_some() {
                build::analyze(degree, generators, run)?
            } else {
                let mut chain = Chain::up_to_order(degree, generators, &[], order, run)?;
                chain.saturate_from(generators, None, CHECKS, run)?;
                Analysis::of_chain(chain, Method::KnownOrder)
            };
            if found.order != *order {
                let side = if found.order < *order { "only" } else { "at least" };
                let (found, order) = (brief(&found.order), brief(order));
                fail!(InvalidArgument, "order: the group has {side} {found} elements, not {order}");
            }
            Ok(group.knowing(found))
        })
    }

    /// The group with this base and these strong generators, which are checked by Sims's Verify.
    /// If they are not strong for the base, the error is [`Error::Precondition`].
    pub fn from_strong_generators(
        context: &Context,
        degree: usize,
        base: &[u32],
        strong_generators: &[Perm],
    ) -> Result<Group> {
        context.run(|run| {
            let group = Group::from_generators(degree, on_degree("strong_generators", degree, strong_generators, run)?);
            group.check_base("base", base)?;
            let is_lost = |g: &Perm| {
                spend(degree);
                !g.is_identity() && base.iter().paced().all(|&x| g.image(x) == x)
            };
            if let Some(k) = group.generators().iter().position(is_lost) {
                fail!(Precondition, "base: it is no base, since generator {k} fixes all of it");
            }
            let chain = Chain::from_strong_generators(degree, base, group.generators(), run)?;
            if let Some(index) = Verifier::default().last_flaw(&chain, base.len(), run)? {
                let point = base[index];
                fail!(Precondition, "strong_generators: those that fix base point {point} generate too little of its stabiliser");
            }
            Ok(group.knowing(Analysis::of_chain(chain, Method::Verify)))
        })
    }

    /// Refuses a list of base points with a repeat, or a point past the degree.
    pub(crate) fn check_base(&self, name: &str, base: &[u32]) -> Result<()> {
        self.check_points(name, base)?;
        let mut sorted = Buf::from(base);
        sorted.sort_paced();
        match sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => fail!(InvalidArgument, "{name}: point {} is repeated", pair[0]),
            None => Ok(()),
        }
    }

    /// The group of these permutations, which all have this degree.
    pub(crate) fn from_generators(degree: usize, generators: Buf<Perm>) -> Group {
        Group::suffix(degree, Arc::new(generators), 0, None)
    }

    /// A group whose order is proven. Its chain is built when it is needed.
    pub(crate) fn with_known_order(degree: usize, generators: Buf<Perm>, order: Natural) -> Group {
        Group::suffix(degree, Arc::new(generators), 0, Some(order))
    }

    /// The group of the permutations from `first` on, with its proven order if that is known.
    pub(crate) fn suffix(degree: usize, list: Arc<Buf<Perm>>, first: usize, order: Option<Natural>) -> Group {
        let mut inner = Inner { degree, list, first, cache: Default::default() };
        inner.cache.order = order.map(|order| (order, Method::KnownOrder).into()).unwrap_or_default();
        Group(Arc::new(inner))
    }

    /// The group of a complete chain.
    pub(crate) fn from_chain(chain: Chain) -> Group {
        let group = Group::suffix(chain.degree(), chain.shared_generators(), 0, None);
        group.knowing(Analysis::of_chain(chain, Method::KnownOrder))
    }

    /// The alternating or symmetric group on any number of these distinct points.
    pub(crate) fn natural(degree: usize, points: &[u32], alternating: bool) -> Group {
        Group::with_known_order(
            degree,
            natural_generators(degree, points, alternating),
            natural_order(points.len(), alternating),
        )
    }

    fn knowing(self, analysis: Analysis) -> Group {
        self.0.cache.order.get_or_init(|| (analysis.order.clone(), analysis.method));
        self.0.cache.analysis.get_or_init(|| Arc::new(analysis));
        self
    }

    /// The same group on at least `degree` points.
    pub(crate) fn extended(&self, degree: usize, run: &mut Run) -> Result<Group> {
        if degree <= self.degree() {
            return Ok(self.clone());
        }
        let order = self.0.cache.order.get().map(|known| known.0.clone());
        Ok(Group::suffix(
            degree,
            Arc::new(on_degree("generators", degree, self.generators(), run)?),
            0,
            order,
        ))
    }

    /// Both groups on the larger of their degrees.
    pub(crate) fn aligned(&self, other: &Group, run: &mut Run) -> Result<(Group, Group)> {
        Ok((self.extended(other.degree(), run)?, other.extended(self.degree(), run)?))
    }
}
