//! Very many generators of small support, which are not written out. A few products of them are analysed, and
//! each is then tested for membership at the cost of its support.

use super::reduce::FEW;
use super::{Analysis, Shape, analyze};
use crate::domain::MovedOrbits;
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Pace, Result, Run};

/// More generators than this are more than any attempt takes products.
pub const MANY_SPARSE: usize = GROWTH * (FEW + MOST_ORBITS) / 2;
/// A group with more orbits than this may well need most of its generators, and is not tried. The subgroup of
/// too few products can be a harder problem than the group.
const MOST_ORBITS: usize = 12;
/// The second and last attempt takes this many times the products of the first.
const GROWTH: usize = 3;
/// The products are multiplied into each other this many times for each bit of the degree. A product of
/// Coxeter generators moves no point far, and the length of their words must pass the square of the degree.
const MOVES_PER_BIT: usize = 12;

/// A few generators of the same group, with their proven analysis, if such are found.
pub fn condensed(
    degree: usize,
    generators: &[Sparse],
    run: &mut Run,
) -> Result<Option<(Buf<Perm>, Analysis)>> {
    let orbits = MovedOrbits::new(degree, generators, run)?.len();
    if orbits > MOST_ORBITS {
        return Ok(None);
    }
    let first = FEW / 2 + orbits / 2;
    for count in [first, GROWTH * first] {
        let few = products(degree, generators, count, run)?;
        let analysis = analyze(degree, &few, run)?;
        if analysis.contains_all_sparse(generators, run)? {
            return Ok(Some((few, analysis)));
        }
    }
    Ok(None)
}

/// Products in random orders: two of all the generators, and the others of a random half.
fn products(degree: usize, generators: &[Sparse], count: usize, run: &mut Run) -> Result<Buf<Perm>> {
    let (mut order, mut products, mut moved) =
        (generators.iter().collect::<Buf<_>>(), Buf::new(), Buf::new());
    for index in 0..count {
        let mut images: Buf<u32> = (0..degree as u32).collect();
        run.shuffle(&mut order)?;
        for generator in order.iter().paced().filter(|_| index < 2 || run.coin()) {
            moved.clear();
            moved.extend(generator.pairs().iter().map(|&(x, y)| (x, images[y as usize])));
            moved.iter().for_each(|&(x, image)| images[x as usize] = image);
        }
        products.push(Perm::from_iter(degree, images.into_iter()));
    }
    for step in 0..MOVES_PER_BIT * degree.max(1).ilog2() as usize {
        let target = step % count;
        let factor = (target + 1 + run.below(count - 1)) % count;
        let [target, factor] = products.get_disjoint_mut([target, factor]).expect("the products differ");
        *target *= factor;
        run.poll()?;
    }
    Ok(products)
}

impl Analysis {
    /// Whether all of these permutations, which fit the degree, are in the group.
    pub fn contains_all_sparse(&self, perms: &[Sparse], run: &mut Run) -> Result<bool> {
        match &self.shape {
            Shape::Layers(layers) => layers.contains_all_sparse(perms, run),
            Shape::Giant(giant) => Ok(perms.iter().paced().all(|perm| {
                perm.support().all(|x| giant.moves(x)) && !(giant.is_alternating() && perm.is_odd())
            })),
            _ => perms
                .iter()
                .try_fold(true, |all, perm| Ok(all && self.contains(&perm.to_perm(self.degree), run)?)),
        }
    }
}
