//! Making a group from what a caller has.

use super::checks::on_degree;
use crate::algebra::Natural;
use crate::chain::{Chain, Verifier};
use crate::group::Group;
use crate::order::Analysis;
use crate::perm::{Perm, check_degree};
use crate::runtime::{Buf, Context, Error, Method, Pace, Result, fail, spend};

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
            if let Some(group) = Group::if_few_moved(degree, images, run) {
                return Ok(group);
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

    /// The same group, with an order that the caller vouches for, so that it needs no proof.
    ///
    /// An order is always refused if it is above the true one, or contradicts what this group has
    /// already found. Any other that is too small is refused unless the generators and 40 random
    /// elements all sift, which is a check and no proof. If a wrong order passes, later answers are
    /// wrong. The result [has a vouched order](Self::has_vouched_order), unless this group has a
    /// proven one or is a natural giant on at least 8 points, whose order is quick to prove.
    pub fn with_order(&self, context: &Context, order: &Natural) -> Result<Group> {
        context.run(|run| self.vouched_for(order, run))
    }

    /// The group of this one's generators followed by these permutations, on the largest of their degrees.
    ///
    /// If this group has an order, that of the result is proven at once, from what this one knows. That
    /// costs least for members, for elements that normalise the group, and for those that leave most
    /// of its direct factors alone. Otherwise, or with an error bound or a forced method, nothing is computed.
    pub fn closure(&self, context: &Context, perms: &[Perm]) -> Result<Group> {
        context.run(|run| {
            let group = self.extended(perms.iter().map(Perm::degree).max().unwrap_or(0), run)?;
            group.generated_with(&on_degree("images", group.degree(), perms, run)?, run)
        })
    }

    /// Few generators, none the identity; not always the fewest. They are the group's own unless
    /// fewer are found.
    pub fn small_generating_set(&self, context: &Context) -> Result<Vec<Perm>> {
        context.run(|run| Ok(self.few_generators(run)?.into_vec()))
    }
}
