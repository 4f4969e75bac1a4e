//! Single elements: random ones, and all of them in lexicographic order.

use super::{Group, product_element};
use crate::chain::{Chain, Cursor};
use crate::giant::Giant;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};
use std::sync::Arc;

/// Numbers the elements of a group in lexicographic order, by digits in a mixed radix.
pub struct Ranking {
    pub radices: Buf<u32>,
    by: RankedBy,
}

enum RankedBy {
    Chain(Arc<Chain>),
    Giant(Giant),
}

impl Ranking {
    /// The element with these digits. The cursor keeps the work that the next one may share.
    pub fn element(&self, digits: &[u32], cursor: &mut Cursor, run: &mut Run) -> Result<Perm> {
        match &self.by {
            RankedBy::Chain(chain) => cursor.element(chain, digits, run),
            RankedBy::Giant(giant) => giant.element(digits, run),
        }
    }

    /// The digits of a permutation, if it is in the group.
    pub fn digits_of(&self, perm: &Perm, run: &mut Run) -> Result<Option<Buf<u32>>> {
        match &self.by {
            RankedBy::Chain(chain) => chain.digits_of(perm, run),
            RankedBy::Giant(giant) => giant.digits_of(perm, run),
        }
    }
}

struct Lexicographic(Arc<Chain>);

impl Group {
    /// A uniformly random element.
    pub(crate) fn random_element(&self, run: &mut Run) -> Result<Perm> {
        if let Some(factors) = self.wide_factors(run)? {
            let found =
                product_element(self.degree(), &factors, |f| f.group().random_element(run).map(Some))?;
            return Ok(found.expect("every factor has an element"));
        }
        match self.large_giant(run)? {
            Some(giant) => giant.random_element(run),
            None => match self.layers(run)? {
                Some(layers) => layers.random_element(run),
                None => self.chain(run)?.random_element(run),
            },
        }
    }

    /// Builds all that [`random_element`](Self::random_element) needs.
    fn prepare_random(&self, run: &mut Run) -> Result<()> {
        if let Some(factors) = self.wide_factors(run)? {
            return factors.iter().paced().try_for_each(|factor| factor.group().prepare_random(run));
        }
        if self.large_giant(run)?.is_none() && self.layers(run)?.is_none() {
            self.chain(run)?;
        }
        Ok(())
    }

    /// Random elements from the start of a random stream, so that they do not depend on whether the
    /// group had its chain before.
    pub(crate) fn seeded_elements(&self, count: usize, run: &mut Run) -> Result<Buf<Perm>> {
        self.prepare_random(run)?;
        run.restart_random();
        let mut elements = Buf::with_capacity(count);
        for _ in 0..count {
            run.poll()?;
            elements.push(self.random_element(run)?);
        }
        Ok(elements)
    }

    /// The chain in which elements compare as their base images do.
    pub(crate) fn lexicographic_chain(&self, run: &mut Run) -> Result<Arc<Chain>> {
        let build = |run: &mut Run| Ok(Lexicographic(Arc::new(self.chain(run)?.lexicographic(run)?)));
        Ok(self.cached(run, build)?.0.clone())
    }

    /// The numbering of the elements.
    pub(crate) fn ranking(&self, run: &mut Run) -> Result<Arc<Ranking>> {
        self.cached(run, |run| {
            if let Some(giant) = self.giant(run)? {
                let radices = (0..giant.base().len()).map(|i| (giant.points().len() - i) as u32).collect();
                return Ok(Ranking { radices, by: RankedBy::Giant(giant.clone()) });
            }
            let chain = self.lexicographic_chain(run)?;
            let radices = chain.levels().iter().map(|level| level.len() as u32).collect();
            Ok(Ranking { radices, by: RankedBy::Chain(chain) })
        })
    }
}
