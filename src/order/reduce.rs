//! Long lists of generators [Seress, 2.3.2]. A few random products nearly always generate the
//! group, and that they do is proven by testing each generator for membership.

use super::{Analysis, Shape};
use crate::domain::{Partition, is_transitive, minimal_blocks};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};
use std::borrow::Borrow;

/// Lists no longer than this are taken as they are, and a longer one is first condensed to half as
/// many. The `generators` benchmark depends on the constants of this file.
pub const FEW: usize = 12;
/// The fewest factors that enter the first products. A short list is passed several times, which mixes
/// it as well as one pass does a long one.
const LEAST_FACTORS: usize = 200;
/// The fewest factors for each of the later products.
const FACTORS_PER_PRODUCT: usize = 4;

/// `count` products, in one pass over the generators. Each generator enters one product, and the
/// products enter each other, so that the cost is two multiplications for each.
fn condense<'a>(
    degree: usize,
    generators: impl Iterator<Item = &'a Perm>,
    count: usize,
    run: &mut Run,
) -> Result<Buf<Perm>> {
    let mut products = Buf::filled(count, Perm::identity(degree));
    for generator in generators {
        let target = run.below(count);
        let other = (target + 1 + run.below(count - 1)) % count;
        let [target, other] = products.get_disjoint_mut([target, other]).expect("the products differ");
        *target *= generator;
        *other *= target;
        run.poll()?;
    }
    Ok(products)
}

/// The generators if they are few, and otherwise a few products that are likely to generate the same group.
pub fn likely_generators(
    degree: usize,
    generators: &[impl Borrow<Perm>],
    run: &mut Run,
) -> Result<Buf<Perm>> {
    let all = generators.iter().map(Borrow::borrow);
    if generators.len() <= FEW {
        return Ok(all.cloned().collect());
    }
    condense(degree, all.cycle().take(generators.len().max(LEAST_FACTORS)), FEW / 2, run)
}

/// The analysis that `analyze` gives of a short generating set.
pub fn on_few_generators(
    degree: usize,
    generators: &[Perm],
    analyze: impl Fn(&[Perm], &mut Run) -> Result<Analysis>,
    run: &mut Run,
) -> Result<Analysis> {
    let mut few = likely_generators(degree, generators, run)?;
    let mut left: Buf<&Perm> = generators.iter().collect();
    while 2 * few.len() <= generators.len() {
        let mut analysis = analyze(&few, run)?;
        if analysis.prefers_chain(left.len(), run) {
            analysis.shape = Shape::Chain(analysis.chain(&few, run)?);
        }
        if let Shape::Chain(chain) = &mut analysis.shape {
            chain.expect_sifts(left.len(), run)?;
        }
        let outside =
            |i: usize, (): &mut (), run: &mut Run| Ok((!analysis.contains(left[i], run)?).then_some(i));
        let Some(first) = run.find_first(left.len(), degree, || (), outside)? else { return Ok(analysis) };
        left = left[first..].into();
        let count = 2 * few.len();
        few.push(left[0].clone());
        few.extend(condense(
            degree,
            left.iter().copied().cycle().take(left.len().max(FACTORS_PER_PRODUCT * count)),
            count,
            run,
        )?);
    }
    analyze(generators, run)
}

/// Minimal blocks, from a few products of the generators if those have the same.
pub fn minimal_blocks_of(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Partition> {
    let few = likely_generators(degree, generators, run)?;
    if few.len() < generators.len() && is_transitive(degree, &few, run)? {
        let blocks = minimal_blocks(degree, &few, run)?;
        if blocks.len() == 1 || generators.iter().all(|g| blocks.is_preserved_by(g)) {
            return Ok(blocks);
        }
    }
    minimal_blocks(degree, generators, run)
}
