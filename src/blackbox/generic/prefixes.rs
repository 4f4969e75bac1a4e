//! Random prefixes of a list that may grow [Seress, 2.4].
//!
//! Each of the `m` slots of the list has a uniform key in each of `r` orderings. A random prefix is the
//! product, in a random one of the orderings, of the elements whose keys are below a uniform cut. Unless
//! the keys are unlucky, it avoids every proper subgroup `K` with probability at least `b / 2`, even one that was
//! chosen with the keys in view. The book's Lemma 2.4.1 gives constants that no machine could run, so
//! here is another proof.
//!
//! Let `h` slots hold elements outside `K`, and let `k` be `h / 2`, rounded up. Their keys leave `h + 1` gaps.
//! All the prefixes that end in one gap are in `K` or all are outside it, and of two neighbouring gaps one is
//! outside. So the cut falls outside with at least the sum of the smaller gaps of `k` disjoint pairs. The
//! gaps are distributed as exponential variables over their sum, so twice that sum has the distribution
//! Beta(k, h + 1 - k), whose density is at most `(2k)^k x^(k-1) / (k-1)!`. By Dirichlet's integral, the mean of `r`
//! such variables is below `b` with probability at most `(2k)^(kr) (br)^(kr) / (kr)!`, which is at most `x^h` for
//! `x = (2eb)^(r/2)`. Summed over all sets of slots, that is at most `2mx`.
//!
//! A prefix alone seldom escapes, and a new element costs a product for each ordering and each level of
//! its tree. So what is drawn is a random subproduct of several prefixes, which escapes with probability at
//! least 1/2 if one of them does [Seress, Lemma 2.3.2].

use super::BlackBox;
use crate::runtime::{Buf, PacedSort, Result, Run};

/// The `b` of the proof. A smaller one needs fewer orderings and more prefixes; this about minimises the sum.
const SPREAD: f64 = 0.05;
/// The prefixes of which a subproduct is drawn: one of them escapes except with probability `e^-2`.
const PREFIXES: usize = 80;
/// A drawn element avoids any proper subgroup with at least this probability, which is below `(1 - e^-2) / 2`.
pub const CHANCE: f64 = 0.432;

/// One ordering of the slots, with the products of its dyadic segments.
struct Ordering<E> {
    /// The key and the slot of each position, ascending.
    sorted: Buf<(u64, usize)>,
    /// The position of each slot.
    positions: Buf<usize>,
    /// Node `i` is the product of the nodes `2i` and `2i + 1`, and `None` is the identity. The nodes
    /// past the end are the positions.
    nodes: Buf<Option<E>>,
}

impl<E: Clone> Ordering<E> {
    fn new(slots: usize, run: &mut Run) -> Self {
        let mut sorted: Buf<(u64, usize)> = (0..slots).map(|slot| (run.bits(), slot)).collect();
        sorted.sort_paced();
        let mut positions = Buf::filled(slots, 0);
        sorted.iter().enumerate().for_each(|(position, &(_, slot))| positions[slot] = position);
        Ordering { sorted, positions, nodes: Buf::filled(slots.next_power_of_two(), None) }
    }

    fn node<'a>(&'a self, index: usize, list: &'a [E]) -> Option<&'a E> {
        match index.checked_sub(self.nodes.len()) {
            None => self.nodes[index].as_ref(),
            Some(position) => list.get(self.sorted.get(position)?.1),
        }
    }

    fn refresh<B: BlackBox<Element = E>>(&mut self, index: usize, group: &B, list: &[E]) -> Result<()> {
        self.nodes[index] = match (self.node(2 * index, list), self.node(2 * index + 1, list)) {
            (Some(left), Some(right)) => Some(group.multiply(left, right)?),
            (left, right) => left.or(right).cloned(),
        };
        Ok(())
    }

    /// The segments that make up the positions whose keys are below the cut.
    fn segments<'a>(&'a self, cut: u64, list: &'a [E]) -> impl Iterator<Item = &'a E> {
        let (width, count) = (self.nodes.len(), self.sorted.partition_point(|&(key, _)| key < cut));
        let heights = (0..=width.ilog2()).rev().filter(move |height| count >> height & 1 == 1);
        heights.filter_map(move |height| self.node(((width + count) >> height) - 1, list))
    }
}

/// A list with room for more elements, from which prefixes can be drawn.
pub struct Prefixes<'a, B: BlackBox> {
    group: &'a B,
    list: Buf<B::Element>,
    orderings: Buf<Ordering<B::Element>>,
}

impl<'a, B: BlackBox> Prefixes<'a, B> {
    /// The list with room for `more` elements. Its keys are unlucky with probability at most `error`.
    pub fn new(group: &'a B, list: Buf<B::Element>, more: usize, error: f64, run: &mut Run) -> Result<Self> {
        let slots = list.len().saturating_add(more).max(1);
        let log = (2.0 * slots as f64).ln() - error.max(f64::MIN_POSITIVE).ln();
        let mut orderings = Buf::new();
        for _ in 0..(2.0 * log / -(2.0 * std::f64::consts::E * SPREAD).ln()).ceil() as usize {
            let mut ordering = Ordering::new(slots, run);
            for index in (1..ordering.nodes.len()).rev() {
                run.poll()?;
                ordering.refresh(index, group, &list)?;
            }
            orderings.push(ordering);
        }
        Ok(Prefixes { group, list, orderings })
    }

    /// Puts an element into the next free slot.
    pub fn push(&mut self, element: B::Element, run: &mut Run) -> Result<()> {
        self.list.push(element);
        for ordering in &mut self.orderings {
            let mut index = ordering.nodes.len() + ordering.positions[self.list.len() - 1];
            while index > 1 {
                run.poll()?;
                index /= 2;
                ordering.refresh(index, self.group, &self.list)?;
            }
        }
        Ok(())
    }

    /// An element that avoids any proper subgroup of the list's group with probability [`CHANCE`].
    pub fn draw(&self, run: &mut Run) -> Result<B::Element> {
        let mut product = self.group.identity()?;
        for _ in 0..PREFIXES {
            if run.coin() {
                for segment in
                    self.orderings[run.below(self.orderings.len())].segments(run.bits(), &self.list)
                {
                    run.poll()?;
                    product = self.group.multiply_onto(product, segment)?;
                }
            }
        }
        Ok(product)
    }

    pub fn into_list(self) -> Buf<B::Element> {
        self.list
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::blackbox::generic::Permutations;
    use crate::perm::Perm;
    use crate::testing::{for_seeds, random_perm};

    #[test]
    fn the_segments_multiply_to_the_prefix() {
        for_seeds(40, |run| {
            let (group, first, more) = (Permutations { degree: 9 }, run.below(10), run.below(10));
            let list = (0..first).map(|_| random_perm(9, run)).collect();
            let mut prefixes = Prefixes::new(&group, list, more, 0.5, run)?;
            for _ in 0..run.below(more + 1) {
                prefixes.push(random_perm(9, run), run)?;
            }
            let product = |product: Perm, factor: &Perm| &product * factor;
            for (ordering, cut) in prefixes.orderings.iter().zip([u64::MAX, 0, run.bits(), run.bits()]) {
                let below = ordering.sorted.iter().filter(|entry| entry.0 < cut);
                assert_eq!(
                    ordering.segments(cut, &prefixes.list).fold(Perm::identity(9), product),
                    below.filter_map(|entry| prefixes.list.get(entry.1)).fold(Perm::identity(9), product)
                );
            }
            Ok(())
        });
    }
}
