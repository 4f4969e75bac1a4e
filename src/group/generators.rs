//! More generators for a group, and fewer.

use super::Group;
use super::listing::{Compact, Listing};
use crate::chain::Chain;
use crate::giant::natural_generators;
use crate::order::{self, Shape};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Method, Result, Run};
use std::sync::Arc;

/// Random lists of one length that are tried. A list of the least length generates a group with
/// probability above a quarter if that is a p-group or simple, so sixteen all but never miss there.
const TRIES: usize = 16;
/// Random elements that must sift in a row before a list is taken to generate too little. A wrong
/// guess only leaves a generator too many.
const PATIENCE: usize = 8;

impl Group {
    /// The group of this one's generators, followed by more permutations of its degree. If this one
    /// knows its order, so does the result, which is analysed from this one's analysis.
    pub(crate) fn generated_with(&self, more: &[Perm], run: &mut Run) -> Result<Group> {
        let listing = if self.is_compact() && self.is_wide(run) {
            let supports = self.supports().iter().cloned().chain(more.iter().map(Sparse::of)).collect();
            Compact::Sparse(Arc::new(supports)).into()
        } else {
            Listing::Dense {
                list: Arc::new(self.generators().iter().chain(more).cloned().collect()),
                first: 0,
            }
        };
        if self.known_order(run).is_none() || run.method() != Method::Auto || run.error_bound() > 0.0 {
            return Ok(Group::listed(self.degree(), listing, false));
        }
        let (mut analysis, mut outside) = (self.analysis(run)?.clone(), Buf::new());
        for perm in more {
            outside.extend((!analysis.contains(perm, run)?).then(|| perm.clone()));
        }
        let group = Group::listed(self.degree(), listing, run.is_vouched());
        if !outside.is_empty() {
            analysis = Arc::new(match &analysis.shape {
                Shape::Product(factors) => order::extend_product(self.degree(), factors, &outside, run)?,
                _ => order::extend(&analysis, &outside, group.generators(), run)?,
            });
        }
        Ok(group.knowing(analysis))
    }

    /// Few generators, none the identity. They are the group's own unless fewer are found. A list is
    /// known to generate the group once its chain has reached the order.
    pub(crate) fn few_generators(&self, run: &mut Run) -> Result<Buf<Perm>> {
        let mut best: Buf<Perm> = self.generators().iter().filter(|g| !g.is_identity()).cloned().collect();
        if is_plainly_least(&best) {
            return Ok(best);
        }
        if let Some(giant) = self.giant(run)? {
            return Ok(natural_generators(self.degree(), giant.points(), giant.is_alternating()));
        }
        let chain = self.reduced_chain(run)?;
        if chain.generators().len() < best.len() {
            best = chain.generators().iter().filter(|g| !g.is_identity()).cloned().collect();
        }
        let mut misses = 0;
        while misses < TRIES && !is_plainly_least(&best) {
            run.report("finding few generators", best.len(), 0)?;
            let mut fewer = (1..best.len()).map(|_| chain.random_element(run)).collect::<Result<Buf<_>>>()?;
            fewer.retain(|g| !g.is_identity());
            if Chain::trivial(self.degree()).saturate_from(&fewer, Some(&chain.order()), PATIENCE, run)? {
                (best, misses) = (fewer, 0);
            } else {
                misses += 1;
            }
        }
        Ok(best)
    }
}

/// Whether no fewer elements could generate the same group, for a reason that is seen at once.
fn is_plainly_least(generators: &[Perm]) -> bool {
    generators.len() <= 1 || matches!(generators, [a, b] if !a.commutes_with(b))
}
