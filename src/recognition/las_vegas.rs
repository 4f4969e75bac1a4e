//! The proof of an order from a Monte Carlo composition series [Kantor and Seress, Theorem 1.2].

use super::series::Presented;
use crate::chain::Chain;
use crate::context::Run;
use crate::error::{Error, Result};
use crate::memory::{Buf, metered, room};
use crate::normal::composition::factors;
use crate::perm::Perm;

/// Random elements that must sift in a row before the first proof is tried. It doubles each time
/// that one fails.
const PATIENCE: usize = 12;
const MOST_PATIENCE: usize = PATIENCE << 6;

/// A proven chain of the group.
pub fn las_vegas(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let (mut chain, mut patience) = (Chain::trivial(degree), PATIENCE);
    while patience <= MOST_PATIENCE {
        chain.saturate_from(generators, None, patience, run)?;
        chain.set_generators(generators.into());
        if is_complete(&chain, run)? {
            return Ok(chain);
        }
        patience *= 2;
    }
    Err(Error::Internal("the Las Vegas proof failed on every chain".into()))
}

/// Whether a presentation proves that the chain's generators give no larger group than it shows.
///
/// The series and its recognition take the chain on trust. If it is incomplete they may break
/// down, or give nonsense, on which the proof does not rely.
pub(super) fn is_complete(chain: &Chain, run: &mut Run) -> Result<bool> {
    let attempt = metered(Some(room()), || {
        let factors = factors(chain, run)?;
        let presented = (0..factors.len()).map(|i| Presented::of_first(&factors[i..], run));
        let presented: Buf<_> = presented.collect::<Result<_>>()?;
        evaluate(chain.degree(), &presented, run)
    });
    let proven = match attempt {
        Ok(Some(proven)) => proven,
        Ok(None) | Err(Error::Internal(_)) => return Ok(false),
        Err(error) => return Err(error),
    };
    Ok(proven.order() == chain.order() && proven.contains_all(chain.generators(), run)?)
}

/// A proven chain of the group that the factors' generators give, if they satisfy the presentation
/// that the factors make up.
///
/// From the bottom up, a term `N` is proven. If the next generators normalise it and their relators
/// lie in it, they give at most `order` cosets of `N`, and a chain that reaches so many is complete.
pub(super) fn evaluate(degree: usize, factors: &[Presented], run: &mut Run) -> Result<Option<Chain>> {
    let (mut term, mut lower) = (Chain::trivial(degree), Buf::new());
    for (done, factor) in factors.iter().rev().enumerate() {
        run.report("evaluating a presentation", done, factors.len())?;
        let relators = factor.extension_relators(lower.len(), run)?;
        let generators: Buf<Perm> = factor.generators.iter().cloned().chain(lower).collect();
        let hold = if term.is_trivial() {
            relators.first_nontrivial(degree, &generators, run)?.is_none()
        } else {
            term.contains_all(&relators.on_perms(degree, &generators, run)?, run)?
        };
        if !hold {
            return Ok(None);
        }
        let bound = &term.order() * &factor.order;
        if let [generator] = &factor.generators[..] {
            term.extend_normalizing(generator, run)?;
        } else {
            term.saturate_from(&generators, Some(&bound), 64, run)?;
        }
        if term.order() != bound {
            return Ok(None);
        }
        lower = generators;
    }
    Ok(Some(term))
}
