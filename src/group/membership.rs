//! Membership, for a caller within the error bound, and for an algorithm with proof.

use super::cache::lock;
use super::factors::Factors;
use super::{Group, joint_factors};
use crate::order::{Analysis, Shape, by_coordinates_if_likely};
use crate::perm::{Perm, Sparse, check_images};
use crate::runtime::{Buf, Error, Map, Pace, Result, Run};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The factors of a group, and for each of their points the index of its factor.
struct Owners(Factors, Map<u32, u32>);

impl Group {
    /// Whether the permutation is in the group, within the caller's error bound.
    pub(crate) fn accepts(&self, perm: &Perm, run: &mut Run) -> Result<bool> {
        Ok(self.is_evident_member(perm) || self.tester(1, run)?.contains(perm, run)?)
    }

    /// [`accepts`](Self::accepts) for each permutation. The work divides among threads.
    pub(crate) fn accepts_each(&self, perms: &[Perm], run: &mut Run) -> Result<Buf<bool>> {
        self.test_each(perms.len(), || (), |tester, i, (), run| tester.contains(&perms[i], run).map(Ok), run)
    }

    /// [`accepts_each`](Self::accepts_each) for `count` lists of `degree` images, which are read one at a time. The
    /// first that is no permutation is refused by `refusal`, before a group that needs analysis gets it.
    pub(crate) fn accepts_images(
        &self,
        images: &[u32],
        (count, degree): (usize, usize),
        refusal: impl Fn(usize, Error) -> Error + Sync,
        run: &mut Run,
    ) -> Result<Buf<bool>> {
        let list = |i: usize| &images[i * degree..][..degree];
        let check = |i: usize| check_images(list(i)).map_err(|error| refusal(i, error));
        if self.0.cache.analysis.get().is_none() && lock(&self.0.cache.tuned).is_none() {
            (0..count).try_for_each(|i| run.poll().and_then(|()| check(i)))?;
        }
        let test = |tester: &Analysis, i: usize, perm: &mut Option<Perm>, run: &mut Run| {
            match &tester.shape {
                // Coordinates refuse a list that is no permutation, so only what they refuse is checked for that.
                Shape::Geometry(geometry) if degree == tester.degree => {
                    let is_member = geometry.contains_images(list(i), run)?;
                    Ok(if is_member { Ok(true) } else { check(i).map(|()| false) })
                }
                _ => {
                    let perm = perm.get_or_insert_with(|| Perm::identity(degree));
                    match perm.set_checked(list(i)) {
                        Ok(()) => tester.contains(perm, run).map(Ok),
                        Err(error) => Ok(Err(refusal(i, error))),
                    }
                }
            }
        };
        self.test_each(count, || None, test, run)
    }

    /// The answers of so many tests, or the refusal of the first that has one.
    fn test_each<S>(
        &self,
        count: usize,
        scratch: impl Fn() -> S + Sync,
        test: impl Fn(&Analysis, usize, &mut S, &mut Run) -> Result<Result<bool>> + Sync,
        run: &mut Run,
    ) -> Result<Buf<bool>> {
        let tester = self.tester(count, run)?;
        let answers: Buf<AtomicBool> = (0..count).map(|_| AtomicBool::new(false)).collect();
        let record = |i: usize, scratch: &mut S, run: &mut Run| {
            Ok(test(&tester, i, scratch, run)?.map(|answer| answers[i].store(answer, Relaxed)).err())
        };
        match run.find_first(count, 4 * self.degree(), scratch, record)? {
            Some(refusal) => Err(refusal),
            None => Ok(answers.into_iter().map(AtomicBool::into_inner).collect()),
        }
    }

    /// Whether a group that has not been analysed need not be, since this is a generator or the identity.
    fn is_evident_member(&self, perm: &Perm) -> bool {
        if self.0.cache.analysis.get().is_some() {
            return false;
        }
        if self.is_compact() {
            return perm.is_identity() || self.supports().contains(&Sparse::of(perm));
        }
        perm.with_degree(self.degree())
            .is_some_and(|perm| perm.is_identity() || self.generators().iter().paced().any(|g| *g == perm))
    }

    /// Whether a permutation is in the group, proven. In a product, it costs the factors that it moves.
    pub(crate) fn has_sparse(&self, perm: &Sparse, run: &mut Run) -> Result<bool> {
        if perm.is_identity() || perm.least_degree() > self.degree() {
            return Ok(perm.is_identity());
        }
        let Some(factors) = self.wide_factors(run)? else {
            return self.analysis(run)?.contains_all_sparse(std::slice::from_ref(perm), run);
        };
        let owners = self.cached(run, |_| {
            let owned =
                factors.iter().zip(0..).flat_map(|(f, i)| f.points.points().iter().map(move |&x| (x, i)));
            Ok(Owners(factors.clone(), owned.collect()))
        })?;
        let (Owners(factors, owner), mut pairs) = (&*owners, Buf::new());
        for &(x, image) in perm.pairs() {
            match owner.get(&x) {
                Some(&i) if owner.get(&image) == Some(&i) => pairs.push((i, x, image)),
                _ => return Ok(false),
            }
        }
        pairs.sort_and_dedup();
        for own in pairs.chunk_by(|a, b| a.0 == b.0) {
            let factor = &factors[own[0].0 as usize];
            let part =
                own.iter().map(|&(_, x, image)| (factor.points.number(x), factor.points.number(image)));
            if !factor.group().has_sparse(&Sparse::from_pairs(part), run)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The index of the first generator of another group, of any degree, that is not in this one.
    pub(crate) fn first_outside(&self, other: &Group, run: &mut Run) -> Result<Option<usize>> {
        let sparse = (other.is_compact() && self.is_wide(run)).then(|| other.supports());
        for k in (0..other.count_generators()).paced() {
            let is_member = match &sparse {
                Some(list) => self.has_sparse(&list[k], run)?,
                None => self.has(&other.generators()[k], run)?,
            };
            if !is_member {
                return Ok(Some(k));
            }
        }
        Ok(None)
    }

    /// Whether another group, of any degree, is a subgroup.
    pub(crate) fn includes(&self, other: &Group, run: &mut Run) -> Result<bool> {
        Ok(self.first_outside(other, run)?.is_none())
    }

    /// Whether another group, of any degree, conjugates this one to itself.
    pub(crate) fn is_normalized_by_group(&self, other: &Group, run: &mut Run) -> Result<bool> {
        if self.is_wide(run) || other.is_wide(run) {
            let (group, other) = self.aligned(other, run)?;
            if let Some(factors) = joint_factors(&[&group, &other], Buf::new, run)? {
                return factors.iter().try_fold(true, |all, factor| {
                    Ok(all && factor.groups[0].is_normalized_by_group(&factor.groups[1], run)?)
                });
            }
        }
        self.is_normalized_by(other.generators(), run)
    }

    /// Whether the permutation is in the group, proven.
    pub(crate) fn has(&self, perm: &Perm, run: &mut Run) -> Result<bool> {
        self.analysis(run)?.contains(perm, run)
    }

    /// Whether all the permutations are in the group, proven.
    pub(crate) fn has_all(&self, perms: &[Perm], run: &mut Run) -> Result<bool> {
        for perm in perms.iter().paced() {
            if !self.has(perm, run)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether each of the permutations conjugates the group to itself.
    pub(crate) fn is_normalized_by(&self, perms: &[Perm], run: &mut Run) -> Result<bool> {
        for perm in perms {
            let inverse = perm.inverse();
            for generator in self.generators() {
                if !self.has(&(&(&inverse * generator) * perm), run)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// What decides the membership of `count` more permutations. Each time their number has
    /// doubled, the transversals that this many tests repay are written out.
    fn tester(&self, count: usize, run: &mut Run) -> Result<Arc<Analysis>> {
        let cache = self.cache(run);
        let mut tuned = lock(&cache.tuned).clone();
        // A known order leads to a chain, which is slower to make and to sift through than coordinates.
        if let (None, None, Some((order, _)), false) =
            (&tuned, cache.analysis.get(), cache.order.get(), self.is_compact())
        {
            tuned = self
                .keeping(|| by_coordinates_if_likely(self.degree(), self.generators(), order, run))?
                .map(Arc::new);
            lock(&cache.tuned).clone_from(&tuned);
        }
        let analysis = tuned.map_or_else(|| self.accepted_analysis(run), Ok)?;
        let before = cache.tested.fetch_add(count, Relaxed);
        let tested = before.saturating_add(count);
        match &analysis.shape {
            Shape::Chain(chain)
                if analysis.proven
                    && tested.leading_zeros() < before.leading_zeros()
                    && chain.has_trees() =>
            {
                let mut chain = chain.clone();
                self.keeping(|| chain.expect_sifts(2 * tested, run))?;
                let tuned = Arc::new(Analysis::of_chain(chain, analysis.method));
                *lock(&cache.tuned) = Some(tuned.clone());
                Ok(tuned)
            }
            _ if analysis.prefers_chain(tested, run) => {
                let tuned = Arc::new(Analysis::of_chain(self.chain(run)?.clone(), analysis.method));
                *lock(&cache.tuned) = Some(tuned.clone());
                Ok(tuned)
            }
            _ => Ok(analysis),
        }
    }
}
