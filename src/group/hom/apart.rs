//! A map of generators whose supports fall apart in the source and the target alike. It is a homomorphism
//! exactly if each of its parts is one.

use super::Homomorphism;
use crate::domain::{NONE, Subdomain};
use crate::group::{DirectFactor, Group};
use crate::order::{self, Linked};
use crate::perm::{Perm, Sparse, check_degree};
use crate::runtime::{Buf, Pace, Result, Run};
use std::sync::Arc;

/// A direct factor of the source, with the points that its image moves.
pub struct Part {
    pub source: DirectFactor,
    pub target: Arc<Subdomain>,
    pub map: Homomorphism,
}

/// The source and the image of each part, unless there is just one and it moves most points.
pub fn parts_of(
    source: &Group,
    image: &Group,
    run: &mut Run,
) -> Result<Option<Buf<(DirectFactor, DirectFactor)>>> {
    let (degree, shift) = (source.degree() + image.degree(), source.degree() as u32);
    check_degree(degree)?;
    let Some(factors) = source.evident_factors(run)? else { return Ok(None) };
    let (own, images) = (source.supports(), image.supports());
    let pair = |(g, h): (&Sparse, &Sparse)| {
        Sparse::from_pairs(
            g.pairs().iter().copied().chain(h.pairs().iter().map(|&(x, y)| (x + shift, y + shift))),
        )
    };
    let pairs: Buf<Sparse> = own.iter().zip(images.iter()).map(pair).collect();
    let Some(classes) = order::linked_sparse(degree, &pairs, run)? else { return Ok(None) };
    let mut factor_at = Buf::filled(source.degree(), NONE);
    (0..)
        .zip(factors.iter())
        .paced()
        .for_each(|(index, factor)| factor_at[factor.points.point(0) as usize] = index);
    let mut parts = Buf::new();
    for Linked { points, members } in &classes {
        run.poll()?;
        let (left, right) = points.split_at(points.partition_point(|&x| x < shift));
        let restricted = |points: Subdomain, list: &[Sparse]| {
            let generators =
                members.iter().map(|&k| points.restrict_sparse(&list[k as usize]).to_perm(points.len()));
            let group = Group::from_generators(points.len(), generators.collect());
            DirectFactor::new(points, group)
        };
        let from = restricted(Subdomain::new(source.degree(), left), &own);
        let to = restricted(Subdomain::ascending(image.degree(), right.iter().map(|x| x - shift)), &images);
        // The source's own factor may know its order already.
        let same = left.first().and_then(|&x| factors.get(factor_at[x as usize] as usize));
        let same = same.filter(|own| {
            own.points.points() == left && own.group().generators() == from.group().generators()
        });
        parts.push((same.map_or(from, |own| DirectFactor::new(own.points.clone(), own.group().clone())), to));
    }
    Ok(Some(parts))
}

/// The product of what `carry` makes of a permutation's action on each part, from one side to the other.
/// `None` if it moves other points, or if `carry` refuses.
pub fn across<'a>(
    perm: &Perm,
    degree: usize,
    sides: impl Iterator<Item = (&'a Subdomain, &'a Subdomain, &'a Homomorphism)>,
    mut carry: impl FnMut(&Homomorphism, &Perm) -> Result<Option<Perm>>,
) -> Result<Option<Perm>> {
    let (mut product, mut outside) = (Perm::identity(degree), perm.support().count());
    for (from, to, map) in sides.paced() {
        let moved = from.points().iter().paced().filter(|&&x| perm.image(x) != x).count();
        if moved > 0 {
            let own = from.is_preserved_by(perm).then(|| carry(map, &from.restrict(perm))).transpose()?;
            let Some(carried) = own.flatten() else { return Ok(None) };
            product.set_pairs(to.lifted_pairs(&carried));
            outside -= moved;
        }
    }
    Ok((outside == 0).then_some(product))
}
