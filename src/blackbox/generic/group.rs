//! The public type of a black-box group.

use super::closure::{Closures, Sampling};
use super::random::{Replacement, subproduct};
use super::uniform::uniform_cube;
use super::{BlackBox, copies};
use crate::runtime::{Buf, Context, Result, Run, fail, unwatched};

/// The group that some elements of a [`BlackBox`] generate.
///
/// There is no membership test, so subgroups are found by Monte Carlo algorithms. Each takes the
/// probability `error` with which it may be wrong; a wrong result is a proper subgroup of the
/// right one.
#[derive(Clone)]
pub struct BlackBoxGroup<B: BlackBox> {
    operations: B,
    generators: Buf<B::Element>,
    length_bound: usize,
    sampling: Sampling,
}

/// The descending series of commutator subgroups.
#[derive(Clone, Copy, PartialEq)]
enum Descent {
    Derived,
    LowerCentral,
}

/// Runs a call in which the caller's code multiplies, clones and drops. No interrupt may unwind
/// through that, so only `run.poll()` answers one.
pub fn call<T>(context: &Context, work: impl FnOnce(&mut Run) -> Result<T>) -> Result<T> {
    context.run(|run| unwatched(|| work(run)))
}

fn check_error(error: f64) -> Result<()> {
    if !(error > 0.0 && error < 1.0) {
        fail!(InvalidArgument, "error: {error} is not above 0 and below 1; a black box allows no proof");
    }
    Ok(())
}

impl<B: BlackBox + Clone> BlackBoxGroup<B> {
    /// The group that the elements generate. No chain of its subgroups may have more than
    /// `length_bound` strict inclusions: the error bounds rest on that. Any bound on the binary
    /// logarithm of the order will do, and the work grows with its square.
    pub fn new(
        context: &Context,
        operations: B,
        generators: &[B::Element],
        length_bound: usize,
    ) -> Result<Self> {
        call(context, |run| Self::generated(operations, generators, length_bound, run))
    }

    /// [`new`](Self::new), inside a call.
    pub(crate) fn generated(
        operations: B,
        generators: &[B::Element],
        length_bound: usize,
        run: &mut Run,
    ) -> Result<Self> {
        let (identity, mut kept) = (operations.identity()?, Buf::new());
        for generator in generators {
            run.poll()?;
            if !operations.equal(generator, &identity)? {
                kept.push(generator.clone());
            }
        }
        if length_bound == 0 && !kept.is_empty() {
            fail!(InvalidArgument, "length_bound: 0 is too small for a group that is not trivial");
        }
        Ok(BlackBoxGroup { operations, generators: kept, length_bound, sampling: Sampling::default() })
    }

    /// The subgroup that these elements generate. That they are members cannot be checked.
    pub fn subgroup(&self, context: &Context, generators: &[B::Element]) -> Result<Self> {
        let subgroup = Self::new(context, self.operations.clone(), generators, self.length_bound)?;
        Ok(BlackBoxGroup { sampling: self.sampling, ..subgroup })
    }

    /// The same group, whose subgroups and theirs are generated from these random elements.
    pub fn with_sampling(&self, context: &Context, sampling: Sampling) -> Result<Self> {
        call(context, |run| {
            Ok(BlackBoxGroup { sampling, ..self.generated_by(copies(&self.generators, run)?) })
        })
    }

    /// The operations on the elements.
    pub fn operations(&self) -> &B {
        &self.operations
    }

    /// The generators. None is the identity, so the trivial group has none.
    pub fn generators(&self) -> &[B::Element] {
        &self.generators
    }

    /// The bound on the length of a chain of subgroups.
    pub fn length_bound(&self) -> usize {
        self.length_bound
    }

    fn closures(&self) -> Closures<'_, B> {
        Closures { group: &self.operations, length: self.length_bound, sampling: self.sampling }
    }

    /// The subgroup on these generators, of which none is the identity.
    pub(crate) fn generated_by(&self, generators: Buf<B::Element>) -> Self {
        BlackBoxGroup { operations: self.operations.clone(), generators, ..*self }
    }

    /// Elements by product replacement. They are near uniform in practice, but no bound is proven.
    pub fn random_elements(&self, context: &Context, count: usize) -> Result<Vec<B::Element>> {
        call(context, |run| {
            let mut elements = Buf::with_capacity(count);
            let mut source = Replacement::new(&self.operations, &self.generators, run)?;
            for _ in 0..count {
                elements.push(source.next(&self.operations, run)?);
            }
            Ok(elements.into_vec())
        })
    }

    /// Elements that are proven to be nearly uniform, if the order is at most `2^bit_length`. Except with
    /// probability `error`, they are independent, and each is any given element with a probability within a
    /// factor `1 ± error` of uniform. The first costs `O(bit_length^2)` operations, and a later one `O(bit_length)`.
    pub fn uniform_elements(
        &self,
        context: &Context,
        count: usize,
        bit_length: usize,
        error: f64,
    ) -> Result<Vec<B::Element>> {
        check_error(error)?;
        if bit_length == 0 && !self.generators.is_empty() {
            fail!(InvalidArgument, "bit_length: 0 is too small for a group that is not trivial");
        }
        call(context, |run| {
            let mut elements = Buf::with_capacity(count);
            let short =
                Closures { length: bit_length, sampling: Sampling::ShortSubproducts, ..self.closures() };
            let generators = short.reduce(&self.generators, error / 2.0, run)?;
            let cube = match generators.is_empty() || count == 0 {
                true => Buf::new(),
                false => uniform_cube(&self.operations, &generators, bit_length, (error, error / 2.0), run)?,
            };
            for _ in 0..count {
                run.poll()?;
                elements.push(subproduct(&self.operations, &cube, run)?);
            }
            Ok(elements.into_vec())
        })
    }

    /// A subgroup on at most `3.5 ln(point_count / error) + 1` generators. In any one action on at most
    /// `point_count` points, it has the same orbits as the group, except with probability `error`.
    pub fn with_same_orbits(&self, context: &Context, point_count: u64, error: f64) -> Result<Self> {
        check_error(error)?;
        // A subproduct moves each orbit that is too short with probability 1/2, and joins it to another. So it takes
        // a quarter off the expected number of orbits that there are too many [Seress, Lemma 2.3.7].
        let count = ((error.ln() - (point_count.max(1) as f64).ln()) / 0.75f64.ln()).ceil() as usize;
        call(context, |run| {
            Ok(self.generated_by(match self.generators.len() <= count {
                true => copies(&self.generators, run)?,
                false => self.closures().subproducts(&self.generators, count, run)?,
            }))
        })
    }

    /// Independent random subproducts of the generators. Each lies outside any given proper
    /// subgroup with probability at least 1/2.
    pub fn random_subproducts(&self, context: &Context, count: usize) -> Result<Vec<B::Element>> {
        call(context, |run| {
            let mut elements = Buf::with_capacity(count);
            for _ in 0..count {
                run.poll()?;
                elements.push(subproduct(&self.operations, &self.generators, run)?);
            }
            Ok(elements.into_vec())
        })
    }

    /// The same group on at most `4 length_bound + 6 ln(1 / error) + 1` generators; with another
    /// [`Sampling`] than the default, on `O(length_bound + ln(1 / error) log length_bound)`.
    pub fn reduce_generators(&self, context: &Context, error: f64) -> Result<Self> {
        check_error(error)?;
        call(context, |run| Ok(self.generated_by(self.closures().reduce(&self.generators, error, run)?)))
    }

    /// The least normal subgroup that contains this subgroup.
    pub fn normal_closure(&self, context: &Context, subgroup: &Self, error: f64) -> Result<Self> {
        check_error(error)?;
        call(context, |run| {
            let closure =
                self.closures().normal_closure(&self.generators, &subgroup.generators, error, run)?;
            Ok(self.generated_by(closure))
        })
    }

    /// The commutator subgroup `[left, right]` of two subgroups.
    pub fn commutator_subgroup(
        &self,
        context: &Context,
        left: &Self,
        right: &Self,
        error: f64,
    ) -> Result<Self> {
        check_error(error)?;
        call(context, |run| {
            Ok(self.generated_by(self.closures().commutator(
                &left.generators,
                &right.generators,
                error,
                run,
            )?))
        })
    }

    /// The series from the group down, until it has `terms` terms or reaches the trivial group.
    fn descend(&self, descent: Descent, terms: usize, error: f64, run: &mut Run) -> Result<Buf<Self>> {
        check_error(error)?;
        let mut series = Buf::new();
        if terms > 0 {
            series.push(self.generated_by(copies(&self.generators, run)?));
        }
        while let Some(last) =
            series.last().filter(|last| series.len() < terms && !last.generators.is_empty())
        {
            let other = if descent == Descent::Derived { last } else { self };
            let next =
                self.closures().commutator(&last.generators, &other.generators, error / terms as f64, run)?;
            series.push(self.generated_by(next));
        }
        Ok(series)
    }

    fn reaches_one(&self, context: &Context, descent: Descent, steps: usize, error: f64) -> Result<bool> {
        let series = call(context, |run| self.descend(descent, steps.saturating_add(1), error, run))?;
        Ok(series.last().is_some_and(|last| last.generators.is_empty()))
    }

    /// The first `terms` terms of the derived series, from the group itself; fewer if one is
    /// trivial. Equal terms cannot be recognised, so they repeat. The error is that of the whole.
    pub fn derived_series(&self, context: &Context, terms: usize, error: f64) -> Result<Vec<Self>> {
        call(context, |run| Ok(self.descend(Descent::Derived, terms, error, run)?.into_vec()))
    }

    /// The first terms of the lower central series, as for [`derived_series`](Self::derived_series).
    pub fn lower_central_series(&self, context: &Context, terms: usize, error: f64) -> Result<Vec<Self>> {
        call(context, |run| Ok(self.descend(Descent::LowerCentral, terms, error, run)?.into_vec()))
    }

    /// Whether the group is abelian. `false` is always right, and here `error` may be 0.
    pub fn is_abelian(&self, context: &Context, error: f64) -> Result<bool> {
        if !(0.0..1.0).contains(&error) {
            fail!(InvalidArgument, "error: {error} is not at least 0 and below 1");
        }
        call(context, |run| self.closures().commute(&self.generators, error, run))
    }

    /// Whether the group is solvable. `false` is always right.
    pub fn is_solvable(&self, context: &Context, error: f64) -> Result<bool> {
        // Glasby: a solvable group of composition length n has derived length below 3 log2(n) + 9.
        let derived_length = 3 * (self.length_bound.max(1).ilog2() as usize + 1) + 9;
        self.reaches_one(context, Descent::Derived, derived_length.min(self.length_bound), error)
    }

    /// Whether the group is nilpotent. `false` is always right.
    pub fn is_nilpotent(&self, context: &Context, error: f64) -> Result<bool> {
        self.reaches_one(context, Descent::LowerCentral, self.length_bound, error)
    }
}
