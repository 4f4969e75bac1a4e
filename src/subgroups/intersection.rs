//! Intersections of groups and of cosets, and cores.

use super::apart;
use super::stabilizer::{stabilizer, transporter};
use crate::domain::{moved_points, orbits};
use crate::giant::Giant;
use crate::group::{Group, common_factors, product_element, with_allowed_sign};
use crate::normal::intersect_normalized;
use crate::perm::Perm;
use crate::polycyclic::nilpotent;
use crate::runtime::{Buf, Pace, Result, Run};
use crate::search::{self, Figure, RightCoset};

/// The elements that lie in both groups.
pub fn intersection(g: &Group, h: &Group, run: &mut Run) -> Result<Group> {
    if let Some(found) = apart::intersection(g, h, &linked_intersection, run)? {
        return Ok(found);
    }
    linked_intersection(g, h, run)
}

/// The [`intersection`] of groups that the supports of their generators divide no further.
fn linked_intersection(g: &Group, h: &Group, run: &mut Run) -> Result<Group> {
    if let Some(found) = nilpotent::intersection(g, h, run)? {
        return Ok(found);
    }
    let (g, h) = if g.log2_order(run)? <= h.log2_order(run)? { (g, h) } else { (h, g) };
    let Some(factors) = common_factors(&[g, h], &[], run)? else { return undivided_intersection(g, h, run) };
    Group::product_over(g.degree(), &factors, run, |factor, run| {
        undivided_intersection(&factor.groups[0], &factor.groups[1], run)
    })
}

/// A search runs through `g`, so that should be the smaller group.
fn undivided_intersection(g: &Group, h: &Group, run: &mut Run) -> Result<Group> {
    for (one, other) in [(g, h), (h, g)] {
        if let Some(giant) = other.giant(run)? {
            return one.within(giant, run);
        }
    }
    for (one, other) in [(g, h), (h, g)] {
        if other.is_normalized_by(one.generators(), run)? {
            return intersect_normalized(one, other, run);
        }
    }
    search::stabilizer(g, &RightCoset::trivial(h.chain(run)?), None, run)
}

/// An element of `g` in the coset `hz`.
pub fn coset_intersection(g: &Group, h: &Group, z: &Perm, run: &mut Run) -> Result<Option<Perm>> {
    if let Some(found) = apart::coset_intersection(g, h, z, &coset_intersection, run)? {
        return Ok(found);
    }
    let Some(factors) = common_factors(&[g, h], &[z], run)? else {
        return undivided_coset_intersection(g, h, z, run);
    };
    product_element(g.degree(), &factors, |factor| {
        undivided_coset_intersection(&factor.groups[0], &factor.groups[1], &factor.points.restrict(z), run)
    })
}

fn undivided_coset_intersection(g: &Group, h: &Group, z: &Perm, run: &mut Run) -> Result<Option<Perm>> {
    if let Some(giant) = h.giant(run)? {
        return meet_coset_of_giant(g, giant, z, run);
    }
    if let Some(giant) = g.giant(run)? {
        return Ok(meet_coset_of_giant(h, giant, &z.inverse(), run)?.map(|y| &y * z));
    }
    let chain = h.chain(run)?;
    search::transporter(g, &RightCoset::trivial(chain), &RightCoset::new(chain, z.clone()), run)
}

/// The coset of a giant consists of the elements that agree with `z` outside its points, and
/// perhaps have the sign of `z`.
fn meet_coset_of_giant(g: &Group, giant: &Giant, z: &Perm, run: &mut Run) -> Result<Option<Perm>> {
    let [source, target] = [&Perm::identity(g.degree()), z].map(|by| {
        let mut colors = Buf::filled(g.degree(), 0);
        giant.fixed_points().for_each(|x| colors[by.image(x) as usize] = x + 1);
        Figure::of_colors(colors)
    });
    let Some(x) = transporter(g, &source, &target, run)? else { return Ok(None) };
    let quotient = with_allowed_sign(giant, &x * &z.inverse(), run, |run| stabilizer(g, &source, run))?;
    Ok(quotient.map(|quotient| &quotient * z))
}

/// The intersection of the conjugates of `other` under `group`, in which it need not lie.
pub fn core(group: &Group, other: &Group, run: &mut Run) -> Result<Group> {
    if let Some(found) = apart::core(group, other, &core, run)? {
        return Ok(found);
    }
    if is_giant_above(group, other, run)? {
        return Ok(Group::trivial(group.degree()));
    }
    if let Some(giant) = other.giant(run)? {
        // The conjugates of a giant meet in the giant on the orbits that its points contain.
        let orbits = orbits(group.degree(), group.generators(), run)?;
        let is_inside = |orbit: &&[u32]| orbit.iter().paced().all(|&x| giant.moves(x));
        let points: Buf<u32> = orbits.cells().filter(is_inside).flatten().copied().collect();
        return Ok(Group::natural(group.degree(), &points, giant.is_alternating()));
    }
    // Each intersection at least halves the order.
    let (mut core, mut unchanged) = (other.clone(), 0);
    for g in group.generators().iter().cycle() {
        if unchanged == group.generators().len() {
            break;
        }
        run.poll()?;
        if core.is_normalized_by(std::slice::from_ref(g), run)? {
            unchanged += 1;
        } else {
            (core, unchanged) = (intersection(&core, &core.conjugated(g, run)?, run)?, 0);
        }
    }
    Ok(core)
}

/// Whether `group` is a giant, and `other` moves only its points and is no giant on all of them. Then
/// the core is trivial: in Sym(m), Alt(m) normalises only itself, the whole group and 1.
fn is_giant_above(group: &Group, other: &Group, run: &mut Run) -> Result<bool> {
    let Some(giant) = group.giant(run)? else { return Ok(false) };
    let moved = moved_points(other.degree(), other.generators());
    Ok(moved.iter().paced().all(|&x| giant.moves(x))
        && (moved.len() < giant.points().len()
            || other.generators().len() < 2
            || other.giant(run)?.is_none()))
}
