//! What a group remembers. Nothing is computed under a lock: two threads may do the same work, and
//! the first result stays. So no caller waits for another, or is failed by its interrupt.

use super::Group;
use super::bytes::Held;
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::giant::Giant;
use crate::order::Analysis;
use crate::perm::Perm;
use crate::runtime::{Buf, Method, Result, Run};
use std::any::Any;
use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

#[derive(Default)]
pub(super) struct Cache {
    /// Whether all that is here rests on a caller's word for an order. What is called proven below is
    /// then proven only from that.
    pub vouched: bool,
    /// The proven order, and what proved it.
    pub order: OnceLock<(Natural, Method)>,
    pub analysis: OnceLock<Arc<Analysis>>,
    /// A few generators that the analysis has found for a group with many sparse ones.
    pub condensed: OnceLock<Arc<Buf<Perm>>>,
    pub chain: OnceLock<Chain>,
    /// The chain on few generators.
    pub reduced: OnceLock<Chain>,
    /// What the order has shown: the giant that the group is, or that it is none.
    pub giant: OnceLock<Option<Giant>>,
    pub solvable: OnceLock<bool>,
    pub nilpotent: OnceLock<bool>,
    /// An analysis that is not proven, with its probability of error.
    pub likely: Mutex<Option<(Arc<Analysis>, f64)>>,
    /// How many permutations have been tested for membership.
    pub tested: AtomicUsize,
    /// The proven analysis, with the transversals written out that this many tests repay.
    pub tuned: Mutex<Option<Arc<Analysis>>>,
    pub held: Held,
    others: Mutex<Vec<Arc<dyn Any + Send + Sync>>>,
}

/// Locks are held only to read or replace a value, so a poisoned one is still sound.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Group {
    /// The cache, for a call that goes on to use it. If it is vouched, so is every order that the
    /// call gives to a new group from here on.
    pub(super) fn cache(&self, run: &mut Run) -> &Cache {
        run.rely_on(self.0.cache.vouched);
        &self.0.cache
    }

    /// The group's value of type `T`, if it has been made.
    pub(super) fn already_cached<T: Any + Send + Sync>(&self) -> Option<Arc<T>> {
        lock(&self.0.cache.others).iter().find_map(|value| value.clone().downcast().ok())
    }

    /// The group's one value of type `T`, which `make` gives the first time. It must depend on the group
    /// alone, and must not hold the group, which would then never be freed.
    pub(crate) fn cached<T: Any + Send + Sync>(
        &self,
        run: &mut Run,
        make: impl FnOnce(&mut Run) -> Result<T>,
    ) -> Result<Arc<T>> {
        let find = |others: &[Arc<dyn Any + Send + Sync>]| {
            others.iter().find_map(|value| value.clone().downcast().ok())
        };
        if let Some(value) = find(&lock(&self.cache(run).others)) {
            return Ok(value);
        }
        let made = Arc::new(run.apart(|run| {
            run.rely_on(self.0.cache.vouched);
            self.keeping(|| make(run))
        })?);
        let mut others = lock(&self.0.cache.others);
        Ok(find(&others).unwrap_or_else(|| {
            others.push(made.clone());
            made
        }))
    }
}
