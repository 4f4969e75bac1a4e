//! The reduction to primitive groups, by orbits and blocks [Seress, 6.2.1].

use super::factor::{Factor, abelian_factors};
use super::primitive::{self, Cut};
use super::sure::sure_normal_subgroup;
use crate::chain::Chain;
use crate::domain::{Partition, Subdomain, minimal_blocks, orbits};
use crate::group::Hom;
use crate::normal::abelian::all_commute;
use crate::perm::Perm;
use crate::runtime::{Buf, PacedSort, Result, Run, fail};

/// The factors of a composition series of a bare chain, from the top down.
pub fn factors_of_chain(group: &Chain, run: &mut Run) -> Result<Buf<Factor>> {
    let (mut rest, mut found) = (group.clone(), Buf::new());
    while !rest.is_trivial() {
        run.report("finding composition factors", found.len(), 0)?;
        let (above, below) = cut(&rest, run)?;
        found.extend(above);
        rest = below;
    }
    Ok(found)
}

/// A proper normal subgroup of a nontrivial group, after the factors above it.
///
/// It recurses into groups of about half the degree or half the orbits, and into point
/// stabilisers of primitive groups, so the depth is logarithmic.
fn cut(group: &Chain, run: &mut Run) -> Result<(Buf<Factor>, Chain)> {
    let (degree, generators) = (group.degree(), group.generators());
    if all_commute(generators, run)? {
        let trivial = Chain::trivial(degree);
        return Ok((abelian_factors(&trivial, generators, run)?, trivial));
    }
    let orbits = orbits(degree, generators, run)?;
    if orbits.len() > 1 {
        return cut_at_orbits(group, &orbits, run);
    }
    let doubly_transitive = group.levels().iter().any(|level| level.len() == degree - 1);
    if !doubly_transitive {
        let blocks = minimal_blocks(degree, generators, run)?;
        if blocks.len() > 1 {
            return cut_at_kernel(&Hom::from_action(group, blocks.len(), |g| blocks.action(g), run)?, run);
        }
    }
    Ok(match primitive::cut(group, run)? {
        Cut::Below(above, normal) => (above, normal),
        Cut::Transitive(normal) => (factors_above(group, &normal, run)?, normal),
        Cut::Missed => {
            let Some(normal) = sure_normal_subgroup(&group.reduced(run)?, factors_of_chain, run)? else {
                // Only an incomplete chain can show this, as one that the Las Vegas proof is testing may be.
                fail!(Internal, "a simple group cannot have the order {:?} in this action", group.order());
            };
            let normal = normal.reduced(run)?;
            (factors_above(group, &normal, run)?, normal)
        }
    })
}

/// Cuts an intransitive group at the kernel of its action on the shorter half of its orbits, or on
/// the shortest alone if that may be faithful.
fn cut_at_orbits(group: &Chain, orbits: &Partition, run: &mut Run) -> Result<(Buf<Factor>, Chain)> {
    let mut moved: Buf<&[u32]> = orbits.cells().filter(|orbit| orbit.len() > 1).collect();
    moved.sort_paced_by_key(|orbit| (orbit.len(), orbit[0]));
    let domain = |orbits: &[&[u32]]| {
        Subdomain::new(
            group.degree(),
            &orbits.iter().flat_map(|orbit| orbit.iter().copied()).collect::<Buf<_>>(),
        )
    };
    if moved.len() == 1 || 2 * moved.iter().map(|orbit| orbit.len()).sum::<usize>() <= group.degree() {
        let support = domain(&moved);
        let found = factors_of_chain(&restricted(group, &support, run)?, run)?;
        return Ok((
            found.into_iter().map(|factor| factor.lifted(&support)).collect(),
            Chain::trivial(group.degree()),
        ));
    }
    let shortest = moved[0].len() as f64;
    let count = if group.log2_order() < shortest * shortest.log2() { 1 } else { moved.len() / 2 };
    let points = domain(&moved[..count]);
    cut_at_kernel(&Hom::from_action(group, points.len(), |g| points.restrict(g), run)?, run)
}

/// The group on a set that holds all the points it moves.
fn restricted(group: &Chain, support: &Subdomain, run: &mut Run) -> Result<Chain> {
    let levels = group.levels().iter().filter(|level| support.index_of(level.point()).is_some());
    let mut moving = Chain::from_levels(group.degree(), levels.cloned().collect());
    moving.set_generators(group.generators().into());
    let index = |x| support.index_of(x).expect("the other base points were dropped");
    moving.mapped(support.len(), index, |g| support.restrict(g), run)
}

fn cut_at_kernel(action: &Hom, run: &mut Run) -> Result<(Buf<Factor>, Chain)> {
    let mut above = factors_of_chain(action.image(run)?, run)?;
    for generator in above.iter_mut().flat_map(|factor| &mut factor.generators) {
        let Some(preimage) = action.preimage_of(generator, run)? else {
            fail!(Internal, "a generator of a factor is outside the image that it came from");
        };
        *generator = preimage;
    }
    Ok((above, action.kernel().reduced(run)?))
}

/// The factors above a transitive normal subgroup `N`. As `G = N G_a`, they are those factors of a
/// series of `G_a` that `N` does not cover, and no action of `G/N` is needed.
pub(super) fn factors_above(group: &Chain, normal: &Chain, run: &mut Run) -> Result<Buf<Factor>> {
    let mut candidates = factors_of_chain(&group.point_stabilizer().reduced(run)?, run)?;
    if normal.point_stabilizer().is_trivial() {
        return Ok(candidates);
    }
    let fixed = group.levels().iter().find(|level| level.len() > 1).expect("it is transitive").point();
    let (mut below, mut above) = (normal.pointwise_stabilizer(&[fixed], run)?, Buf::new());
    while let Some(factor) = candidates.pop() {
        if !below.contains_all(&factor.generators, run)? {
            let generators: Buf<Perm> =
                below.generators().iter().chain(&factor.generators).cloned().collect();
            below =
                Chain::with_order(group.degree(), &generators, &[], &(&below.order() * &factor.order), run)?;
            above.push(factor);
        }
    }
    above.reverse();
    Ok(above)
}
