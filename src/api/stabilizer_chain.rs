//! Bases, strong generators and transversals, and pointwise stabilisers.

use crate::chain::{Chain, Level};
use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Buf, Context, Result, Run, fail};

/// A proven stabiliser chain. Level `i` belongs to base point `i`, and its group fixes the base
/// points before that. The chain of a group with a vouched order is as good as that order.
#[derive(Clone)]
pub struct StabilizerChain {
    chain: Chain,
    base: Buf<u32>,
    vouched: bool,
}

impl StabilizerChain {
    /// The degree of the group.
    pub fn degree(&self) -> usize {
        self.chain.degree()
    }

    /// An estimate of the bytes that it holds. See [`Group::bytes`].
    pub fn bytes(&self) -> usize {
        self.chain.bytes()
    }

    /// The base points, one for each level.
    pub fn base(&self) -> &[u32] {
        &self.base
    }

    /// Generators of the group of a level that are strong for the base from there on. Level 0
    /// gives those of the whole group.
    pub fn strong_generators(&self, context: &Context, level: usize) -> Result<Vec<Perm>> {
        context.run(|run| copy_strong_generators(&self.tail(level)?, run))
    }

    /// The group of a level; that of the level after the last is trivial.
    pub fn stabilizer(&self, context: &Context, level: usize) -> Result<Group> {
        context.run(|run| {
            run.rely_on(self.vouched);
            Ok(Group::from_chain(self.tail(level)?, run))
        })
    }

    /// The orbit of a level's base point under the level's group, starting with that point.
    pub fn basic_orbit(&self, level: usize) -> Result<&[u32]> {
        Ok(self.level(level)?.orbit())
    }

    /// The element of a level's transversal that maps its base point to `point`.
    pub fn transversal(&self, context: &Context, level: usize, point: u32) -> Result<Perm> {
        context.run(|run| match self.level(level)?.position(point) {
            Some(position) => self.level(level)?.transversal(position, run),
            None => fail!(InvalidArgument, "point: {point} is not in the basic orbit of level {level}"),
        })
    }

    /// Sifts a permutation. The first list has the image of the base point at each level that it passes.
    /// The second has the residue, and then the [`transversal`](Self::transversal) elements of those points from
    /// the last to the first, so that its product is the permutation. That is a member exactly if the
    /// residue is the identity.
    pub fn sift(&self, context: &Context, perm: &Perm) -> Result<(Vec<u32>, Vec<Perm>)> {
        context.run(|run| {
            let (points, factors) = self.chain.factorize(perm, run)?;
            Ok((points.into_vec(), factors.into_vec()))
        })
    }

    fn level(&self, level: usize) -> Result<&Level> {
        match self.chain.levels().get(level) {
            Some(found) => Ok(found),
            None => fail!(InvalidArgument, "level: {level} is not below the base length {}", self.base.len()),
        }
    }

    fn tail(&self, level: usize) -> Result<Chain> {
        if level > self.base.len() {
            fail!(InvalidArgument, "level: {level} is above the base length {}", self.base.len());
        }
        Ok(self.chain.tail(level))
    }
}

fn copy_strong_generators(chain: &Chain, run: &mut Run) -> Result<Vec<Perm>> {
    let copies = chain.strong_generators().map(|generator| run.poll().map(|()| generator.clone()));
    Ok(copies.collect::<Result<Buf<_>>>()?.into_vec())
}

impl Group {
    /// A base: points that only the identity fixes all of. It is the same at every call.
    pub fn base(&self, context: &Context) -> Result<Vec<u32>> {
        context.run(|run| Ok(self.chain_base(run)?.into_vec()))
    }

    /// Strong generators for the base that [`base`](Self::base) gives.
    pub fn strong_generators(&self, context: &Context) -> Result<Vec<Perm>> {
        context.run(|run| {
            if self.wide_factors(run)?.is_none() {
                return copy_strong_generators(self.chain(run)?, run);
            }
            let strong = self.strong_supports(run)?;
            self.make_room_for(strong.len());
            Ok(strong.iter().map(|g| g.to_perm(self.degree())).collect::<Buf<_>>().into_vec())
        })
    }

    /// A chain whose base starts with these distinct points, even where one adds nothing. With no
    /// points, it has the base that [`base`](Self::base) gives.
    pub fn stabilizer_chain(&self, context: &Context, base_prefix: &[u32]) -> Result<StabilizerChain> {
        context.run(|run| {
            self.check_base("base_prefix", base_prefix)?;
            let chain = self.chain(run)?.with_base(base_prefix, run)?;
            Ok(StabilizerChain { base: chain.base(), chain, vouched: run.is_vouched() })
        })
    }

    /// The subgroup that fixes each of the points.
    pub fn pointwise_stabilizer(&self, context: &Context, points: &[u32]) -> Result<Group> {
        context.run(|run| {
            self.check_points("points", points)?;
            self.fixing(points, run)
        })
    }
}
