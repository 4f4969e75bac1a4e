//! The order of a transitive group from its action on blocks, where that is faithful and far smaller.
//!
//! Let `B` be the blocks and `Δ` one of them. Some elements of the stabiliser of `Δ` generate a group `H` of
//! permutations of `B ∪ Δ`, whose order is proven at that small degree. Suppose that `H` has a base within `B`, and as
//! many elements as the stabiliser of `Δ` has in the action on `B`. Then it acts on `B` as all of that stabiliser, and
//! faithfully. So each Schreier generator agrees on `B` with just one element of `H`, which the images of that base
//! name. If the two also agree on `Δ`, the stabiliser acts on `B ∪ Δ` as `H`. Then what fixes all blocks fixes the
//! points of `Δ`, and being normal, every point.
//!
//! The checks follow only `Δ` and the base, so together they cost a few passes for each generator and level.

use crate::algebra::Natural;
use crate::chain::{Chain, Level, Target};
use crate::domain::{Partition, Subdomain, minimal_blocks};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// A block must have at least this many points, and there must be as many blocks. Otherwise the two smaller proofs and
/// the checks cost as much as Verify. The action on subsets in the `products` benchmark depends on it.
pub const LEAST_GAIN: usize = 8;
/// Random elements that sift in a row before the action on blocks is taken to have a kernel, or `H` to need another
/// generator. Any small value would do.
const PATIENCE: usize = 6;
/// The generators of `H` are drawn in pairs, at most this many. Any value of this size would do.
const MOST_PAIRS: usize = 6;

/// Completes a chain, whose orbits are closed, of the group of these generators.
pub type Prover<'a> = &'a dyn Fn(Chain, &[Perm], &mut Run) -> Result<Chain>;

/// The order of the group, if it is shown to be transitive and faithful on blocks. The chain is a lower bound.
pub fn order_on_blocks(
    chain: &Chain,
    generators: &[Perm],
    prove: Prover,
    run: &mut Run,
) -> Result<Option<Natural>> {
    if chain.levels().first().is_none_or(|level| level.len() < chain.degree()) {
        return Ok(None);
    }
    let Some(blocks) = large_blocks(chain.degree(), generators, run)? else { return Ok(None) };
    order_if_faithful(&blocks, chain, generators, prove, run)
}

fn order_if_faithful(
    blocks: &Partition,
    chain: &Chain,
    generators: &[Perm],
    prove: Prover,
    run: &mut Run,
) -> Result<Option<Natural>> {
    let level = &*chain.levels()[0];
    let (count, own) = (blocks.len(), blocks.cell_of(level.point()));
    let images: Buf<Perm> = generators.iter().map(|generator| blocks.action(generator)).collect();
    let Some(top) = chain_from(count, &images, &chain.order(), run)? else { return Ok(None) };
    let top = prove(top, &images, run)?.with_base(&[own as u32], run)?;
    let (base, order) = (top.tail(1).base(), top.tail(1).order());

    let mut positions = Buf::filled(count, 0);
    level.orbit().iter().enumerate().rev().paced().for_each(|(i, &x)| positions[blocks.cell_of(x)] = i);
    let small = Small { level, positions, blocks, block: Subdomain::new(chain.degree(), blocks.cell(own)) };
    let (degree, mut elements, mut found) = (count + small.block.len(), Buf::new(), None);
    let all = small.followed(0..count as u32);
    while found.is_none() && elements.len() < 2 * MOST_PAIRS {
        for _ in 0..2 {
            let points = small.moved_to(run.below(count), &all);
            let images = small.schreier_images(points, &generators[run.below(generators.len())]);
            elements.push(Perm::from_iter(degree, images.into_iter()));
        }
        found = chain_from(degree, &elements, &order, run)?;
    }
    let Some(found) = found else { return Ok(None) };
    let mut stabilizer = prove(found, &elements, run)?.with_base(&base, run)?;
    if stabilizer.order() != order || !stabilizer.tail(base.len()).is_trivial() {
        return Ok(None);
    }

    stabilizer.expect_sifts(count * generators.len(), run)?;
    let followed = small.followed(base.iter().copied());
    let fails = |block: usize, (): &mut (), _: &mut Run| {
        let points = small.moved_to(block, &followed);
        let sifts = |generator| {
            let mut images = small.schreier_images(points.clone(), generator);
            let passes = stabilizer.levels()[..base.len()].iter().enumerate().all(|(i, level)| {
                level
                    .position(images[i])
                    .map(|position| level.strip_points(position, &mut images[i..]))
                    .is_some()
            });
            passes && images[base.len()..].iter().copied().eq(count as u32..degree as u32)
        };
        Ok((!generators.iter().all(sifts)).then_some(()))
    };
    let cost = followed.len() * generators.len() * (base.len() + level.word_length());
    Ok(run.find_first(count, cost, || (), fails)?.is_none().then(|| top.order()))
}

/// A system of enough blocks, each large enough, if one lies above the minimal blocks that are found first.
fn large_blocks(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Option<Partition>> {
    let mut blocks = minimal_blocks(degree, generators, run)?;
    while blocks.cell(0).len() < LEAST_GAIN && blocks.len() >= LEAST_GAIN {
        let images: Buf<Perm> = generators.iter().map(|generator| blocks.action(generator)).collect();
        blocks = blocks.merged(&minimal_blocks(blocks.len(), &images, run)?, run)?;
    }
    Ok(Some(blocks).filter(|blocks| blocks.len() >= LEAST_GAIN))
}

/// A chain with closed orbits through which the generators sift, if random elements bring it to this order or above.
fn chain_from(degree: usize, generators: &[Perm], least: &Natural, run: &mut Run) -> Result<Option<Chain>> {
    let mut chain = Chain::trivial(degree);
    if !chain.saturate_from_towards(generators, Some(Target::threshold(least)), PATIENCE, run)? {
        return Ok(None);
    }
    for generator in generators {
        chain.absorb(generator.clone(), run)?;
    }
    chain.close(run)?;
    Ok(Some(chain))
}

/// The domain `B ∪ Δ`, numbered in that order. A block is followed by one of its points.
struct Small<'a> {
    /// The transversal, whose root is in `Δ`.
    level: &'a Level,
    /// By block: the position of its point nearest to the root, whose element is the block's.
    positions: Buf<usize>,
    blocks: &'a Partition,
    block: Subdomain,
}

impl Small<'_> {
    /// A point of each of these blocks, and then `Δ`.
    fn followed(&self, blocks: impl Iterator<Item = u32>) -> Buf<u32> {
        blocks
            .map(|block| self.blocks.cell(block as usize)[0])
            .chain(self.block.points().iter().copied())
            .collect()
    }

    /// The images of the points under the element of a block.
    fn moved_to(&self, block: usize, points: &[u32]) -> Buf<u32> {
        let (mut word, mut images) = (Buf::new(), Buf::from(points));
        self.level.push_word_from_root(self.positions[block], &mut word);
        word.iter().for_each(|letter| letter.map_points(&mut images));
        images
    }

    /// Takes [`followed`](Self::followed) points on from there through a Schreier generator, and numbers them.
    fn schreier_images(&self, mut points: Buf<u32>, generator: &Perm) -> Buf<u32> {
        generator.view().map_points(&mut points);
        self.level.strip_points(self.positions[self.blocks.cell_of(points[points.len() - 1])], &mut points);
        let count = points.len() - self.block.len();
        points[..count].iter_mut().for_each(|x| *x = self.blocks.cell_of(*x) as u32);
        points[count..].iter_mut().for_each(|x| *x = self.blocks.len() as u32 + self.block.number(*x));
        points
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::order::proof::{prove, random_chain};
    use crate::testing::for_seeds;
    use crate::testing::products::{cyclic, disguised, giant_generators, grid, wreath};

    fn prover(chain: Chain, generators: &[Perm], run: &mut Run) -> Result<Chain> {
        Ok(prove(chain, generators, None, run)?.0)
    }

    /// Sym(9) on ordered pairs. The pairs with one first entry are eight points in a row.
    fn on_pairs() -> Vec<Perm> {
        let pair = |x: u32| (x / 8, (x / 8 + 1 + x % 8) % 9);
        let number = |a: u32, b: u32| 8 * a + (b + 8 - a) % 9;
        giant_generators(9, false)
            .iter()
            .map(|g| Perm::from_fn(72, |x| number(g.image(pair(x).0), g.image(pair(x).1))))
            .collect()
    }

    #[test]
    fn a_kernel_is_found_though_the_chain_lacks_it() {
        let accepted = std::cell::Cell::new(0);
        for_seeds(40, |run| {
            let (faithful, blocks) =
                (on_pairs(), Partition::from_labels((0..72).map(|x| x / 8).collect(), run)?);
            let chain = Chain::with_order(72, &faithful, &[], &Natural::factorial(9), run)?;
            if let Some(order) = order_if_faithful(&blocks, &chain, &faithful, &prover, run)? {
                assert_eq!(order, Natural::factorial(9));
                accepted.update(|count| count + 1);
            }
            // Few Schreier generators show the swap, so mostly only the checks can tell.
            let swap = Perm::cycle(72, &blocks.cell(run.below(9))[..2]);
            let generators = [&faithful[..], &[swap]].concat();
            assert_eq!(order_if_faithful(&blocks, &chain, &generators, &prover, run)?, None);
            Ok(())
        });
        assert!(accepted.get() >= 20, "{accepted:?}");
    }

    #[test]
    fn the_blocks_are_found_and_a_product_is_declined() {
        crate::testing::with_run(1, |run| {
            // M24 acts on its 759 octads, and each holds 56 sets of five points.
            let mathieu = crate::families::mathieu(24, run)?;
            let on_sets =
                disguised(&crate::testing::products::on_sets(&mathieu.generators, &[0, 1, 2, 3, 4]), run);
            let found = order_on_blocks(&random_chain(42_504, &on_sets, run)?, &on_sets, &prover, run)?;
            assert_eq!(found, mathieu.order);
            for generators in [wreath(&cyclic(8), &cyclic(9)), grid(&cyclic(8), &giant_generators(9, true))] {
                assert_eq!(
                    order_on_blocks(&random_chain(72, &generators, run)?, &generators, &prover, run)?,
                    None
                );
            }
            Ok(())
        });
    }
}
