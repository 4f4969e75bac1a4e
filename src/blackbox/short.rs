//! Short random subproducts, which replace a long list of generators at a cost that grows only with
//! the logarithm of the length of a chain of subgroups [Seress, Theorem 2.3.6].
//!
//! Let `H` be the group of the subproducts so far, and call a generator bad if it is outside `H`.
//! Each generator enters a subproduct by its own coin, where the book fixes their number.
//!
//! Let no chain from the first `H` to the whole group have more than `l` steps. In the first round a
//! generator enters with probability `1 / 2l`. While `l` or more are bad, the subproduct then leaves `H`
//! with probability at least `(1 - 1/e) / 2`, by [Seress, Lemma 2.3.2] for those that pass a coin of `1 / l`.
//! That can happen `l` times at most, so fewer than `l` stay bad.
//!
//! A later round starts with at most `b` bad ones, and a generator enters with probability `1 / b`. While
//! more than `b / 2` are bad, exactly one of those enters with probability at least `1 / (2 sqrt e)`, and is
//! then bad no longer. So the round halves `b`, and the last round ends with none.

use crate::runtime::Run;

/// Both probabilities of success are above this.
const CHANCE: f64 = 0.3;

/// The number of trials, each a success with probability at least `chance` whatever came before,
/// that hold this many successes except with probability `error`. It is the least `t` for which
/// the bound `exp(-(chance t - successes)^2 / (2 chance t))` of [Seress, Lemma 2.3.3] is that small.
pub fn trials(successes: usize, chance: f64, error: f64) -> usize {
    let (successes, log) = (successes as f64, -error.max(f64::MIN_POSITIVE).ln());
    ((successes + log + (log * log + 2.0 * successes * log).sqrt()) / chance).ceil() as usize
}

/// Some subproducts, of which each takes one generator in `sparseness` on average.
#[derive(Clone, Copy)]
pub struct Round {
    pub count: usize,
    sparseness: f64,
}

impl Round {
    /// The rounds that bridge any chain of `length` steps, except with probability `error`.
    pub fn all(length: usize, error: f64) -> impl Iterator<Item = Round> + Clone {
        let length = length.max(1);
        let error = error / f64::from(length.ilog2() + 1);
        let first = Round { count: trials(length, CHANCE, error), sparseness: 2.0 * length as f64 };
        let bounds = std::iter::successors(Some(length - 1), |bad| Some(bad / 2)).take_while(|&bad| bad > 0);
        std::iter::once(first).chain(bounds.map(move |bad| Round {
            // The product of all the generators is sure to hold a single bad one once.
            count: if bad == 1 { 1 } else { trials(bad.div_ceil(2), CHANCE, error) },
            sparseness: bad as f64,
        }))
    }

    /// The number of subproducts in all those rounds.
    pub fn total(length: usize, error: f64) -> usize {
        Round::all(length, error).fold(0, |total, round| total.saturating_add(round.count))
    }

    /// The index of the first generator, from `from` on, that enters a subproduct.
    pub fn next_factor(self, from: usize, run: &mut Run) -> usize {
        let uniform = ((run.bits() >> 11) + 1) as f64 / (1u64 << 53) as f64;
        from.saturating_add((uniform.ln() / (-1.0 / self.sparseness).ln_1p()) as usize)
    }
}
