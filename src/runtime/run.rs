//! The state of one call: its random stream, and its link to the caller's callbacks.

use super::watch::{STRIDE, Timer, Watch, unwatched};
use super::{Context, Method, Progress, Tuning};
use crate::runtime::{Error, Result, fail};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

/// One call in progress.
pub struct Run<'a> {
    pub(super) context: &'a Context,
    rng: Xoshiro256PlusPlus,
    watch: &'a Watch,
    progress: Option<Progress>,
    /// When to report progress, if this thread does.
    reports: Option<Timer>,
    nodes: u64,
    /// Threads that may still be started; 1 inside parallel work.
    pub(super) threads: usize,
    vouched: bool,
    method: Method,
    /// The thresholds of this call.
    pub tuning: Tuning,
}

impl<'a> Run<'a> {
    pub(super) fn start(context: &'a Context, watch: &'a Watch) -> Result<Self> {
        if context.interrupt.as_ref().is_some_and(|should_stop| unwatched(&**should_stop)) {
            return Err(Error::Interrupted);
        }
        let reports = context.progress.as_ref().map(|_| Timer::new(context.poll_interval));
        Ok(Run { reports, threads: context.threads, ..Run::worker(context, watch) })
    }

    /// The state of a worker thread, which reports nothing and starts no others.
    pub(super) fn worker(context: &'a Context, watch: &'a Watch) -> Self {
        let rng = Xoshiro256PlusPlus::seed_from_u64(context.seed);
        Run {
            context,
            rng,
            watch,
            progress: None,
            reports: None,
            nodes: 0,
            threads: 1,
            vouched: false,
            method: context.method,
            tuning: Tuning::SHIPPED,
        }
    }

    /// The probability of error that the caller accepts; 0 asks for proof.
    pub fn error_bound(&self) -> f64 {
        self.context.error_bound
    }

    /// The method that the caller forces on a group's own order.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Lets the library choose its methods for the rest of the call, whichever the caller has forced.
    pub fn stop_forcing(&mut self) {
        self.method = Method::Auto;
    }

    /// Whether the call has used anything that rests on an order which a caller vouched for.
    pub fn is_vouched(&self) -> bool {
        self.vouched
    }

    /// Notes that the call uses a result, which may rest on a vouched order.
    pub fn rely_on(&mut self, vouched: bool) {
        self.vouched |= vouched;
    }

    /// Does work that uses nothing of what the call has relied on so far, so that its results are
    /// vouched only if its own arguments are.
    pub fn apart<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::take(&mut self.vouched);
        let outcome = work(self);
        self.vouched |= before;
        outcome
    }

    /// Asks something whose answer only chooses a method, so that no result rests on it.
    pub fn as_hint<T>(&mut self, ask: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.vouched;
        let answer = ask(self);
        self.vouched = before;
        answer
    }

    /// Whether work may be divided among threads.
    pub fn is_parallel(&self) -> bool {
        self.threads > 1
    }

    /// The largest degree of an action that the call may construct.
    pub fn degree_limit(&self) -> usize {
        self.context.degree_limit
    }

    /// The most entries of a list that the call may return.
    pub fn list_limit(&self) -> usize {
        self.context.list_limit
    }

    /// Counts a node of a backtrack search against the caller's limit, reports it, and polls.
    pub fn visit_node(&mut self, stage: &'static str) -> Result<()> {
        self.nodes += 1;
        if let Some(limit) = self.context.node_limit.filter(|&limit| self.nodes > limit) {
            fail!(Limit, "{stage}: the search passed the limit of {limit} nodes");
        }
        self.report(stage, self.nodes as usize, 0)
    }

    /// A point where the computation can stop. Call it at least every few milliseconds of work.
    #[inline]
    pub fn poll(&mut self) -> Result<()> {
        if self.watch.is_armed() || self.reports.is_some() { self.look() } else { Ok(()) }
    }

    /// [`poll`](Self::poll) for a tight loop with this counter: it polls once in many steps.
    #[inline]
    pub fn poll_at(&mut self, step: usize) -> Result<()> {
        if step % STRIDE == STRIDE - 1 { self.poll() } else { Ok(()) }
    }

    /// Notes how far the work has come, and polls. `total` is 0 if it is not known.
    pub fn report(&mut self, stage: &'static str, done: usize, total: usize) -> Result<()> {
        self.progress = Some(Progress { stage, done: done as u64, total: total as u64 });
        self.poll()
    }

    #[inline(never)]
    fn look(&self) -> Result<()> {
        if let (Some(report), Some(timer), Some(progress)) =
            (&self.context.progress, &self.reports, self.progress)
        {
            timer.when_due(|| report(progress));
        }
        if self.watch.says_stop() { Err(Error::Interrupted) } else { Ok(()) }
    }

    /// Starts the random stream anew, so that what follows does not depend on what was cached.
    pub fn restart_random(&mut self) {
        self.rng = Xoshiro256PlusPlus::seed_from_u64(!self.context.seed);
    }

    /// Does work on a random stream of its own, so that the result depends on no seed.
    pub fn with_fixed_random<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.rng, Xoshiro256PlusPlus::seed_from_u64(0));
        let outcome = work(self);
        self.rng = before;
        outcome
    }

    /// 64 random bits.
    #[inline]
    pub fn bits(&mut self) -> u64 {
        self.rng.next_u64()
    }

    /// A fair coin.
    #[inline]
    pub fn coin(&mut self) -> bool {
        self.bits() >> 63 == 1
    }

    /// A uniform number in `0..bound`, by Lemire's multiplication with rejection.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        let bound = bound as u64;
        loop {
            let wide = u128::from(self.bits()) * u128::from(bound);
            if wide as u64 >= bound || wide as u64 >= bound.wrapping_neg() % bound {
                return (wide >> 64) as usize;
            }
        }
    }

    /// Puts the items in a uniformly random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) -> Result<()> {
        for i in 1..items.len() {
            self.poll_at(i)?;
            items.swap(i, self.below(i + 1));
        }
        Ok(())
    }
}
