//! The lower and upper central series. Neither needs an action of a quotient.

use super::Series;
use super::abelian::parts;
use super::center::center;
use super::centralizer::kernel_of_conjugation;
use super::commutator::{commutator_subgroup, derived_subgroup};
use super::tower::Tower;
use crate::algebra::Field;
use crate::chain::Chain;
use crate::group::{DirectFactor, Group, SeriesFactor, index};
use crate::order::closure::{closure_under, commutators};
use crate::perm::Perm;
use crate::polycyclic::nilpotent;
use crate::runtime::{Buf, Result, Run};

/// The lower central series, from the group down to its nilpotent residual [Seress, 5.1.4].
pub fn lower_central_series(group: &Group, run: &mut Run) -> Result<Series> {
    if group.nilpotent(run)? {
        let factors = nilpotent_lower_central_factors(group.degree(), group.generators(), run)?;
        return Ok(Series::of_factors(group, factors, run));
    }
    let mut terms = Buf::filled(1, group.clone());
    if let Some(giant) = group.giant(run)? {
        terms.extend((!giant.is_alternating()).then(|| Group::natural(group.degree(), giant.points(), true)));
    } else if let Some(factors) = group.disjoint_factors(run)? {
        terms.extend(lower_terms_of_product(group.degree(), &factors, run)?);
    } else {
        let (layers, mut next) = (group.layers(run)?, derived_subgroup(group, run)?);
        while next.proven_order(run)? != terms[terms.len() - 1].proven_order(run)? {
            run.report("lower central series", terms.len(), 0)?;
            let after = match &layers {
                Some(_) => commutator_subgroup(group, &next, run)?,
                None => {
                    let acting = group.reduced_chain(run)?.generators();
                    let seeds = commutators(next.generators(), acting, run)?;
                    Group::from_chain(closure_under(next.chain(run)?, acting, &seeds, run)?, run)
                }
            };
            terms.push(std::mem::replace(&mut next, after));
        }
    }
    Ok(Series::new(terms))
}

/// The terms after the first of the lower central series of a direct product.
fn lower_terms_of_product(degree: usize, factors: &[DirectFactor], run: &mut Run) -> Result<Buf<Group>> {
    let series =
        factors.iter().map(|factor| lower_central_series(factor.group(), run)).collect::<Result<Buf<_>>>()?;
    let term = |i: usize| {
        factors.iter().zip(&series).try_fold(Group::trivial(degree), |product, (factor, own)| {
            product.times(own.terms().get(i).unwrap_or(own.last()), &factor.points, run)
        })
    };
    (1..series.iter().map(|own| own.terms().len()).max().unwrap_or(1)).map(term).collect()
}

/// The upper central series, from the hypercentre down to the trivial group.
pub fn upper_central_series(group: &Group, run: &mut Run) -> Result<Series> {
    let factors = upper_central_factors(group, run)?;
    Ok(match group.nilpotent(run)? {
        true => Series::of_factors(group, factors, run),
        false => Series::new(Group::terms(group.degree(), factors, run)),
    })
}

/// The factors of the upper central series, from the hypercentre down.
fn upper_central_factors(group: &Group, run: &mut Run) -> Result<Buf<SeriesFactor>> {
    if let Some(factors) = nilpotent::upper_central_factors(group, run)? {
        return Ok(factors);
    }
    if group.giant(run)?.is_some() {
        return Ok(Buf::new());
    }
    let Some(direct) = group.disjoint_factors(run)? else { return factors_of_hypercenter(group, run) };
    let mut ascending = Buf::<SeriesFactor>::new();
    for factor in direct.iter() {
        let own = upper_central_factors(factor.group(), run)?;
        ascending.resize(ascending.len().max(own.len()), SeriesFactor::default());
        for (whole, part) in ascending.iter_mut().zip(own.iter().rev()) {
            whole.append(factor.lift(&part.generators), &part.order);
        }
    }
    ascending.reverse();
    Ok(ascending)
}

/// The closure of `elements` under `acting`, which must lie in the hypercentre, in steps that are
/// each central modulo those below. Also returns the elements that were needed.
///
/// An element is central modulo the tower as soon as its commutators with `acting` are in it.
pub(super) fn central_closure(
    degree: usize,
    elements: &[Perm],
    acting: &[Perm],
    run: &mut Run,
) -> Result<(Tower, Buf<Perm>)> {
    let (mut tower, mut needed) = (Tower::new(Chain::trivial(degree)), Buf::new());
    for element in elements {
        if tower.contains(element, run)? {
            continue;
        }
        needed.push(element.clone());
        let mut path = Buf::filled(1, (element.clone(), acting.iter()));
        while let Some((last, untried)) = path.last_mut() {
            let Some(by) = untried.next() else {
                tower.push_cyclic(last, run)?;
                path.pop();
                continue;
            };
            let commutator = last.commutator(by);
            if !tower.contains(&commutator, run)? {
                path.push((commutator, acting.iter()));
            }
        }
    }
    Ok((tower, needed))
}

/// The factors of the lower central series of a nilpotent group, from the top down.
fn nilpotent_lower_central_factors(
    degree: usize,
    generators: &[Perm],
    run: &mut Run,
) -> Result<Buf<SeriesFactor>> {
    let (tower, acting) = central_closure(degree, generators, generators, run)?;
    let (mut order, mut current, mut factors) = (tower.index(0..tower.height()), acting.clone(), Buf::new());
    while !order.is_one() {
        run.report("lower central series", factors.len(), 0)?;
        let (tower, next) = central_closure(degree, &commutators(&current, &acting, run)?, &acting, run)?;
        let next_order = tower.index(0..tower.height());
        factors.push(SeriesFactor { generators: current, order: index(&order, &next_order) });
        (order, current) = (next_order, next);
    }
    Ok(factors)
}

/// Generators of the hypercentre. Its Sylow p-subgroup is that of the centraliser of `O^p(G)`, the
/// group that the nilpotent residual generates with the p'-parts of the generators.
fn hypercenter(group: &Group, run: &mut Run) -> Result<Buf<Perm>> {
    let (center, mut generators) = (center(group, run)?, Buf::new());
    if center.moves_nothing() {
        return Ok(generators);
    }
    let (residual, chain) = (lower_central_series(group, run)?.last().clone(), group.reduced_chain(run)?);
    let centralizer = kernel_of_conjugation(chain, residual.generators(), run)?;
    for &(prime, _) in center.proven_order(run)?.factors() {
        let mut coprime = parts(chain.generators(), |p| p != prime, run)?;
        coprime.extend_from_slice(residual.generators());
        let part = kernel_of_conjugation(&centralizer, &coprime, run)?;
        generators.extend(parts(part.generators(), |p| p == prime, run)?);
    }
    Ok(generators)
}

/// [`upper_central_factors`] of any group: a central series of the hypercentre is rearranged from the
/// bottom up, until each factor is as large as it can be.
fn factors_of_hypercenter(group: &Group, run: &mut Run) -> Result<Buf<SeriesFactor>> {
    let acting = group.reduced_chain(run)?.generators();
    let (mut tower, _) = central_closure(group.degree(), &hypercenter(group, run)?, acting, run)?;
    let (mut start, mut factors) = (0, Buf::new());
    while start < tower.height() {
        run.report("upper central series", factors.len(), 0)?;
        let end = lower_the_center(&mut tower, start, acting, run)?;
        factors.push(SeriesFactor { generators: tower.elements(start..end), order: tower.index(start..end) });
        start = end;
    }
    factors.reverse();
    Ok(factors)
}

/// The highest step from `start` on that a commutator of `element` needs, with the index of the
/// generator in that commutator, and the exponent.
fn leading_commutator(
    tower: &Tower,
    start: usize,
    element: &Perm,
    acting: &[Perm],
    run: &mut Run,
) -> Result<Option<((usize, usize), u32)>> {
    let mut leading = None;
    for (k, by) in acting.iter().enumerate() {
        let step = tower.leading_step(element.commutator(by), run)?.filter(|&(step, _)| step >= start);
        leading = leading.max(step.map(|(step, exponent)| ((step, k), exponent)));
    }
    Ok(leading)
}

/// Rebuilds the central steps from `start` on, so that those which are central modulo the steps
/// below `start` come first, and returns where they end.
///
/// The elements whose leading commutator is at most at some place form a group, on which the
/// exponent at that place is a homomorphism. So Gaussian elimination finds the common kernel.
fn lower_the_center(tower: &mut Tower, start: usize, acting: &[Perm], run: &mut Run) -> Result<usize> {
    let (mut central, mut others) = (Buf::new(), Buf::<(Perm, u32)>::new());
    let mut pivots = Buf::filled(tower.height() * acting.len(), None::<(usize, u32)>);
    'steps: for step in start..tower.height() {
        let mut element = tower.element(step).clone();
        while let Some(((at, k), exponent)) = leading_commutator(tower, start, &element, acting, run)? {
            let (field, pivot) = (Field::new(tower.prime(at)), &mut pivots[at * acting.len() + k]);
            let Some((index, inverse)) = *pivot else {
                *pivot = Some((others.len(), field.inverse(exponent)));
                others.push((element, tower.prime(step)));
                continue 'steps;
            };
            element *= &others[index].0.pow(field.neg(field.mul(exponent, inverse)).into(), run)?;
        }
        central.push((element, tower.prime(step)));
    }
    let end = start + central.len();
    tower.truncate(start);
    for (element, prime) in central.into_iter().chain(others) {
        tower.push(element, prime, run)?;
    }
    Ok(end)
}
