//! Centralisers, and conjugacy of elements.

use super::apart;
use super::cycles::Cycles;
use crate::domain::{Subdomain, orbits};
use crate::giant::Giant;
use crate::group::{Group, common_factors, product_element, with_allowed_sign};
use crate::normal::{centralizer_in_sym, centralizer_of_normalized};
use crate::perm::Perm;
use crate::polycyclic::nilpotent;
use crate::runtime::{Buf, Result, Run};
use crate::search::{self, Search, Tuple};

/// The elements of `group` that commute with all of `other`, which need not lie in it.
pub fn centralizer(group: &Group, other: &Group, run: &mut Run) -> Result<Group> {
    if let Some(found) = apart::centralizer(group, other, &linked_centralizer, run)? {
        return Ok(found);
    }
    linked_centralizer(group, other, run)
}

/// The [`centralizer`] in a group whose evident factors the orbits of `other` link.
fn linked_centralizer(group: &Group, other: &Group, run: &mut Run) -> Result<Group> {
    let elements = other.generators();
    if let Some(found) = nilpotent::centralizer(group, elements, run)? {
        return Ok(found);
    }
    if group.giant(run)?.is_none() && repays_normal_method(other, group, run)? {
        return centralizer_of_normalized(group, elements, run);
    }
    let Some(factors) = common_factors(&[group], &elements.iter().collect::<Buf<_>>(), run)? else {
        return undivided_centralizer(group, elements, run);
    };
    Group::product_over(group.degree(), &factors, run, |factor, run| {
        undivided_centralizer(factor.group(), &factor.points.restrict_all(elements), run)
    })
}

/// The [`centralizer`] of one permutation.
pub fn element_centralizer(group: &Group, element: &Perm, run: &mut Run) -> Result<Group> {
    centralizer(group, &Group::generated_by(element, run)?, run)
}

/// Whether `group` normalises `other`, and `other` has more than two orbits. With fewer, a search is
/// quicker than the test, since each orbit adds at most one level to its tree.
fn repays_normal_method(other: &Group, group: &Group, run: &mut Run) -> Result<bool> {
    let orbits = orbits(other.degree(), other.generators(), run)?;
    Ok(orbits.len() > 2
        && group.generators().iter().all(|g| orbits.is_preserved_by(g))
        && other.is_normalized_by(group.generators(), run)?)
}

fn undivided_centralizer(group: &Group, elements: &[Perm], run: &mut Run) -> Result<Group> {
    match group.giant(run)? {
        Some(giant) if elements.iter().all(|g| giant.is_preserved_by(g)) => {
            symmetric_centralizer(giant, elements, run)?.with_signs_of(giant, run)
        }
        _ => search::stabilizer(group, &Tuple::new(group.degree(), elements), None, run),
    }
}

/// The centraliser in the symmetric group on a giant's points, which the elements preserve.
fn symmetric_centralizer(giant: &Giant, elements: &[Perm], run: &mut Run) -> Result<Group> {
    if let [element] = elements {
        return Cycles::new(element, giant, run)?.centralizer(run);
    }
    let points = Subdomain::new(giant.degree(), giant.points());
    let inside =
        centralizer_in_sym(&Group::from_generators(points.len(), points.restrict_all(elements)), run)?;
    Group::trivial(giant.degree()).times(&inside, &points, run)
}

/// An element of the group that conjugates `a` to `b`, which need not lie in it. `known` is a
/// subgroup of the centraliser of `a`.
pub fn conjugating_element(
    group: &Group,
    a: &Perm,
    b: &Perm,
    known: Option<&Group>,
    run: &mut Run,
) -> Result<Option<Perm>> {
    let solve =
        |group: &Group, a: &Perm, b: &Perm, run: &mut Run| conjugating_element(group, a, b, None, run);
    if let Some(found) = apart::conjugating_element(group, a, b, &solve, run)? {
        return Ok(found);
    }
    if let Some(found) = nilpotent::conjugating_element(group, a, b, run)? {
        return Ok(found);
    }
    if a.cycle_counts(run)? != b.cycle_counts(run)? {
        return Ok(None);
    }
    let Some(factors) = common_factors(&[group], &[a, b], run)? else {
        return undivided_conjugator(group, a, b, known, run);
    };
    product_element(group.degree(), &factors, |factor| {
        undivided_conjugator(
            factor.group(),
            &factor.points.restrict(a),
            &factor.points.restrict(b),
            None,
            run,
        )
    })
}

/// A [`conjugating_element`] that moves no point from `end` on, if there is one, and else any.
pub fn local_conjugating_element(
    group: &Group,
    a: &Perm,
    b: &Perm,
    end: usize,
    run: &mut Run,
) -> Result<Option<Perm>> {
    let found = conjugating_element(group, a, b, None, run)?;
    if found.as_ref().and_then(|g| g.support().next_back()).is_none_or(|last| (last as usize) < end) {
        return Ok(found);
    }
    let local = group.fixing(&(end as u32..group.degree() as u32).collect::<Buf<_>>(), run)?;
    Ok(conjugating_element(&local, a, b, None, run)?.or(found))
}

fn undivided_conjugator(
    group: &Group,
    a: &Perm,
    b: &Perm,
    known: Option<&Group>,
    run: &mut Run,
) -> Result<Option<Perm>> {
    if let Some(giant) = group.giant(run)?
        && giant.is_preserved_by(a)
        && giant.fixed_points().all(|x| a.image(x) == b.image(x))
    {
        let cycles = Cycles::new(a, giant, run)?;
        let Some(g) = cycles.lay_on(&Cycles::new(b, giant, run)?) else { return Ok(None) };
        return with_allowed_sign(giant, g, run, |run| cycles.centralizer(run));
    }
    // The engine prunes by the stabiliser of its target, so the search runs backwards.
    let back =
        Search::new(group, &Tuple::of_one(b), None, run)?.transporter(&Tuple::of_one(a), known, run)?;
    Ok(back.map(|g| g.inverse()))
}
