//! Normal closures, commutator subgroups and the derived series [Seress, 5.1.4].

use super::Series;
use crate::giant::has_odd;
use crate::group::{DirectFactor, Group};
use crate::order::closure::{closure_in, closure_under, commutators, derived_chain};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// The least normal subgroup that holds a subgroup.
pub fn normal_closure(group: &Group, subgroup: &Group, run: &mut Run) -> Result<Group> {
    if let Some(giant) = group.giant(run)? {
        return Ok(match subgroup.moves_nothing() {
            true => subgroup.clone(),
            false => Group::natural(group.degree(), giant.points(), !has_odd(subgroup.generators(), run)?),
        });
    }
    if let Some(layers) = group.whole_layers(run)?
        && let Some(closure) = layers.normal_closure(subgroup.generators(), run)?
    {
        return Group::of_layers(closure, run);
    }
    if let Some(factors) = group.large_factors(run)? {
        return closure_in_product(&factors, subgroup, run);
    }
    Ok(Group::from_chain(closure_in(group.chain(run)?, subgroup.generators(), run)?, run))
}

/// The normal closure of a subgroup of a direct product. The subgroup generates it with their commutator subgroup,
/// which is the product over the factors of that with the subgroup's projection.
fn closure_in_product(factors: &[DirectFactor], subgroup: &Group, run: &mut Run) -> Result<Group> {
    let (degree, mut generators) = (subgroup.degree(), Buf::from(&subgroup.supports()[..]));
    for factor in factors {
        let projected = factor.points.restrict_moving(subgroup.generators());
        let seeds = commutators(&projected, factor.group().generators(), run)?;
        if !seeds.is_empty() {
            let closure =
                normal_closure(factor.group(), &Group::from_generators(factor.points.len(), seeds), run)?;
            generators.extend(closure.supports().iter().map(|g| factor.points.lift_sparse(g)));
        }
    }
    let closure = Group::from_supports(degree, generators);
    closure.proven_order(run)?;
    Ok(closure)
}

/// The subgroup that the commutators generate.
pub fn derived_subgroup(group: &Group, run: &mut Run) -> Result<Group> {
    if let Some(giant) = group.giant(run)? {
        return Ok(Group::natural(group.degree(), giant.points(), true));
    }
    if let Some(factors) = group.large_factors(run)? {
        return Group::product_over(group.degree(), &factors, run, |factor, run| {
            derived_subgroup(factor.group(), run)
        });
    }
    if let Some(layers) = group.layers(run)?
        && let Some(derived) = layers.commutator_subgroup(&layers, run)?
    {
        return Group::of_layers(derived, run);
    }
    Ok(Group::from_chain(derived_chain(group.chain(run)?, run)?, run))
}

/// `[A, B]`, for any two groups. It is the normal closure, in their join, of the commutators of
/// their generators.
pub fn commutator_subgroup(left: &Group, right: &Group, run: &mut Run) -> Result<Group> {
    let (a, b) = (left.generators(), right.generators());
    if a.iter().all(|g| b.iter().all(|h| g.commutes_with(h))) {
        return Ok(Group::trivial(left.degree()));
    }
    let both: Buf<Perm> = a.iter().chain(b).cloned().collect();
    let join = if left.has_all(b, run)? {
        left.clone()
    } else {
        Group::from_generators(left.degree(), both.clone())
    };
    // A giant has just one normal subgroup that is not trivial and lies in its derived subgroup.
    if join.giant(run)?.is_some() {
        return derived_subgroup(&join, run);
    }
    if join.layers(run)?.is_some() {
        return normal_closure(&join, &Group::from_generators(join.degree(), commutators(a, b, run)?), run);
    }
    let chain = closure_under(join.chain(run)?, &both, &commutators(a, b, run)?, run)?;
    Ok(Group::from_chain(chain, run))
}

/// The derived series, from the group down to its perfect residual.
pub fn derived_series(group: &Group, run: &mut Run) -> Result<Series> {
    let mut terms = Buf::filled(1, group.clone());
    loop {
        let last = &terms[terms.len() - 1];
        let next = derived_subgroup(last, run)?;
        if next.proven_order(run)? == last.proven_order(run)? {
            return Ok(Series::new(terms));
        }
        terms.push(next);
    }
}

/// The last term of the derived series.
pub fn perfect_residual(group: &Group, run: &mut Run) -> Result<Group> {
    if group.solvable(run)? {
        return Ok(Group::trivial(group.degree()));
    }
    Ok(derived_series(group, run)?.last().clone())
}
