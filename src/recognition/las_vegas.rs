//! The proof of an order from a Monte Carlo composition series [Kantor and Seress, Theorem 1.2].

use super::series::Presented;
use crate::chain::{Chain, Verifier};
use crate::group::{Group, ProofByRecognition};
use crate::normal::composition::factors_of_chain;
use crate::order::{Analysis, in_parts};
use crate::perm::Perm;
use crate::runtime::{Buf, Error, Method, Result, Run};

// The `las-vegas` benchmark depends on these.

/// Random elements that must sift in a row before the first proof is tried. It doubles each time
/// that one fails.
const PATIENCE: usize = 12;
const MOST_PATIENCE: usize = PATIENCE << 6;
/// The same, before a chain is taken to be smaller than its presentation allows.
const ORDER_PATIENCE: usize = 64;

impl ProofByRecognition for Group {
    fn analyze_by_recognition(&self, run: &mut Run) -> Result<Analysis> {
        las_vegas(self.degree(), self.generators(), run)
    }
}

/// The proven analysis of the group.
pub(super) fn las_vegas(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Analysis> {
    let prove =
        |degree, generators: &[Perm], _, run: &mut Run| complete(Chain::trivial(degree), generators, run);
    in_parts(Method::LasVegas, degree, generators, 0.0, &prove, run)
}

fn complete(mut chain: Chain, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let mut patience = PATIENCE;
    while patience <= MOST_PATIENCE {
        chain.saturate_from(generators, None, patience, run)?;
        chain.set_generators(generators.into());
        if passes(&chain, by_presentation, run)? {
            return Ok(chain);
        }
        patience *= 2;
    }
    Err(Error::Internal("the Las Vegas proof failed on every chain".into()))
}

/// Whether `proof` shows that a chain is complete. Its orbits are closed, and its generators sift.
///
/// An incomplete chain misleads the proof, which may then find that one of its own claims fails.
/// That counts as bad luck only if Verify finds a flaw in the chain; if not, the fault is the
/// library's. A panic is not caught.
pub(super) fn passes(
    chain: &Chain,
    proof: impl FnOnce(&Chain, &mut Run) -> Result<bool>,
    run: &mut Run,
) -> Result<bool> {
    match proof(chain, run) {
        Err(Error::Internal(_))
            if Verifier::default().last_flaw(chain, chain.levels().len(), run)?.is_some() =>
        {
            Ok(false)
        }
        outcome => outcome,
    }
}

/// Whether a presentation proves that the chain's generators give no larger group than it shows.
///
/// The series and its recognition take the chain on trust. If it is incomplete they may give an
/// internal error, or nonsense, on which the proof does not rely.
pub(super) fn by_presentation(chain: &Chain, run: &mut Run) -> Result<bool> {
    let factors = factors_of_chain(chain, run)?;
    let presented = (0..factors.len()).map(|i| Presented::of_first(&factors[i..], run));
    let presented: Buf<_> = presented.collect::<Result<_>>()?;
    let Some(proven) = evaluate(chain.degree(), &presented, run)? else { return Ok(false) };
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
            term.saturate_from(&generators, Some(&bound), ORDER_PATIENCE, run)?;
        }
        if term.order() != bound {
            return Ok(None);
        }
        lower = generators;
    }
    Ok(Some(term))
}
