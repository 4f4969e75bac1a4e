//! The centre [Seress, 6.1.3].

use super::abelian::is_abelian;
use super::centralizer::centralizer_of_normalized;
use super::symmetries::centralizer_in_sym;
use crate::domain::Subdomain;
use crate::group::{Group, Homomorphism};
use crate::order::Layers;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// The elements that commute with all others. The group normalises itself, so no search is needed.
pub fn center(group: &Group, run: &mut Run) -> Result<Group> {
    if group.is_wide(run)
        && let Some(factors) = group.evident_factors(run)?
    {
        return Group::product_over(group.degree(), &factors, run, |factor, run| center(factor.group(), run));
    }
    if !group.is_compact() && is_abelian(group, run)? {
        return Ok(group.clone());
    }
    if group.giant(run)?.is_none() {
        if let Some(factors) = group.disjoint_factors(run)? {
            return Group::product_over(group.degree(), &factors, run, |factor, run| {
                center(factor.group(), run)
            });
        }
        if let Some(layers) = group.whole_layers(run)?
            && let Some(center) = center_of_layers(group, &layers, run)?
        {
            return Ok(center);
        }
    }
    centralizer_of_normalized(group, group.working_generators(), run)
}

/// The centre of a group with these layers of its own.
///
/// On an orbit, a central element is in the centraliser in Sym(n), and in its centre, since it is in the group.
/// It acts alike on equivalent orbits. So the centre is the part in `G` of an abelian group `A` that commutes with
/// `G`. The pairs `(g, 1)` and `(a, a)` generate a group in which those elements pair with the identity.
fn center_of_layers(group: &Group, layers: &Layers, run: &mut Run) -> Result<Option<Group>> {
    let generators = group.working_generators();
    let (degree, mut central) = (group.degree(), Buf::new());
    for copies in layers.orbits() {
        run.poll()?;
        let points = Subdomain::new(degree, &copies[0]);
        let constituent = Group::from_generators(points.len(), points.restrict_moving(generators));
        let mut turns = centralizer_in_sym(&constituent, run)?;
        if !is_abelian(&turns, run)? {
            turns = centralizer_of_normalized(&turns, turns.generators(), run)?;
        }
        for turn in turns.generators() {
            let pairs = copies
                .iter()
                .flat_map(|orbit| turn.images().zip(orbit).map(|(i, &x)| (x, orbit[i as usize])));
            central.push(Perm::from_pairs(degree, pairs));
        }
    }
    if central.is_empty() {
        return Ok(Some(Group::trivial(degree)));
    }
    let both = Group::from_generators(degree, generators.iter().chain(&central).cloned().collect());
    let alone = generators.iter().map(|_| Perm::identity(degree)).chain(central);
    Homomorphism::paired_with_identity(&both, &Group::from_generators(degree, alone.collect()), run)
}
