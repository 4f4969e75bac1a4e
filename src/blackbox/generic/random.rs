//! Random elements of a black-box group.

use super::{BlackBox, copies};
use crate::blackbox::short::Round;
use crate::runtime::{Buf, Result, Run};

/// The fewest slots of product replacement. The caller sees these elements, so this and the next two
/// constants favour mixing over speed. All three are estimates.
const LEAST_SLOTS: usize = 10;
/// The replacements for each slot before the first element.
const WARM_UP_PER_SLOT: usize = 12;
/// Each later element takes one replacement for this many slots.
const SLOTS_PER_STEP: usize = 5;

/// The product of a random subset of the elements, in their order. It avoids any given proper
/// subgroup of the group they generate with probability at least 1/2 [Seress, Lemma 2.3.2].
pub fn subproduct<B: BlackBox>(group: &B, elements: &[B::Element], run: &mut Run) -> Result<B::Element> {
    let mut product = None;
    for element in elements {
        if run.coin() {
            run.poll()?;
            product = Some(match product {
                Some(product) => group.multiply_onto(product, element)?,
                None => element.clone(),
            });
        }
    }
    product.map_or_else(|| group.identity(), Ok)
}

/// A short subproduct of this round.
pub fn short_subproduct<B: BlackBox>(
    group: &B,
    elements: &[B::Element],
    round: Round,
    run: &mut Run,
) -> Result<B::Element> {
    let (mut product, mut index) = (group.identity()?, round.next_factor(0, run));
    while let Some(element) = elements.get(index) {
        run.poll()?;
        product = group.multiply_onto(product, element)?;
        index = round.next_factor(index + 1, run);
    }
    Ok(product)
}

/// Product replacement with an accumulator [Seress, 2.2].
pub struct Replacement<E> {
    slots: Buf<E>,
    accumulator: E,
    /// The replacements before the next element.
    steps: usize,
}

impl<E: Clone> Replacement<E> {
    pub fn new<B: BlackBox<Element = E>>(group: &B, generators: &[E], run: &mut Run) -> Result<Self> {
        let slots = copies(generators.iter().cycle().take(LEAST_SLOTS.max(generators.len() + 1)), run)?;
        Ok(Replacement { steps: WARM_UP_PER_SLOT * slots.len(), slots, accumulator: group.identity()? })
    }

    pub fn next<B: BlackBox<Element = E>>(&mut self, group: &B, run: &mut Run) -> Result<E> {
        let size = self.slots.len();
        for _ in 0..std::mem::replace(&mut self.steps, size / SLOTS_PER_STEP) {
            run.poll()?;
            let target = run.below(size);
            let factor = (target + 1 + run.below(size - 1)) % size;
            let (left, right) = if run.coin() { (target, factor) } else { (factor, target) };
            self.slots[target] = group.multiply(&self.slots[left], &self.slots[right])?;
            self.accumulator = group.multiply(&self.accumulator, &self.slots[target])?;
        }
        run.poll().map(|()| self.accumulator.clone())
    }
}
