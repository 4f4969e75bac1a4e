//! Stabilisers and transporters of sets, tuples, partitions, sets of sets and graphs.

use super::apart;
use super::blockwise::{Searches, Whole};
use super::wreath::times_wreath;
use crate::giant::Giant;
use crate::group::{DirectFactor, Group, product_element, with_allowed_sign};
use crate::perm::Perm;
use crate::polycyclic::nilpotent;
use crate::runtime::{Buf, Pace, PacedSort, Result, Run};
use crate::search::{self, Figure};
use std::sync::Arc;

/// The elements that map a figure to itself.
pub fn stabilizer(group: &Group, figure: &Figure, run: &mut Run) -> Result<Group> {
    if let Some(found) = apart::stabilizer(group, figure, stabilizer, run)? {
        return Ok(found);
    }
    if group.may_be_nilpotent(run)?
        && let Some(set) = figure.as_set()
        && let Some(found) = nilpotent::set_stabilizer(group, &set, run)?
    {
        return Ok(found);
    }
    if let Some(giant) = group.giant(run)?
        && let Some(division) = Division::of(figure, giant)
    {
        return division.stabilizer(giant, run)?.with_signs_of(giant, run);
    }
    if figure.is_coloring()
        && let Some(whole) = Whole::of(group, Searches { stabilizer, transporter }, run)?
    {
        return whole.stabilizer(figure, run);
    }
    let Some(factors) = factors_for(group, figure, run)? else {
        return search::stabilizer(group, figure, None, run);
    };
    Group::product_over(group.degree(), &factors, run, |factor, run| {
        search::stabilizer(factor.group(), &figure.colors_on(&factor.points), None, run)
    })
}

/// The [`stabilizer`] of a set of points.
pub fn set_stabilizer(group: &Group, set: &[u32], run: &mut Run) -> Result<Group> {
    stabilizer(group, &Figure::of_set(group.degree(), set), run)
}

/// An element that maps one figure to another.
pub fn transporter(group: &Group, source: &Figure, target: &Figure, run: &mut Run) -> Result<Option<Perm>> {
    if (source.sets.len(), source.arcs.len()) != (target.sets.len(), target.arcs.len()) {
        return Ok(None);
    }
    if let Some(found) = apart::transporter(group, source, target, transporter, run)? {
        return Ok(found);
    }
    if let Some(giant) = group.giant(run)?
        && let (Some(from), Some(to)) = (Division::of(source, giant), Division::of(target, giant))
    {
        let Some(g) = from.lay_on(&to, group.degree()) else { return Ok(None) };
        return with_allowed_sign(giant, g, run, |run| from.stabilizer(giant, run));
    }
    if source.is_coloring()
        && let Some(whole) = Whole::of(group, Searches { stabilizer, transporter }, run)?
    {
        return whole.transporter(source, target, run);
    }
    let Some(factors) = factors_for(group, source, run)? else {
        return search::transporter(group, source, target, run);
    };
    product_element(group.degree(), &factors, |factor| {
        let (source, target) = (source.colors_on(&factor.points), target.colors_on(&factor.points));
        search::transporter(factor.group(), &source, &target, run)
    })
}

/// The direct factors of the group, if the figure has nothing that could tie two of them together.
fn factors_for(group: &Group, figure: &Figure, run: &mut Run) -> Result<Option<Arc<Buf<DirectFactor>>>> {
    if figure.is_coloring() { group.finest_factors(run) } else { Ok(None) }
}

/// Disjoint sets among the points of a giant, which may be permuted.
struct Division<'a> {
    /// Those that are not empty, by ascending size.
    cells: Buf<&'a [u32]>,
    /// The giant's other points.
    rest: Buf<u32>,
}

impl<'a> Division<'a> {
    /// The figure, if it is just such sets.
    fn of(figure: &Figure<'a>, giant: &Giant) -> Option<Self> {
        if figure.sets.is_empty() || !figure.arcs.is_empty() || figure.colors.iter().any(|&color| color != 0)
        {
            return None;
        }
        let mut covered = Buf::filled(giant.degree(), false);
        for &x in figure.sets.iter().flatten().paced() {
            if !giant.moves(x) || std::mem::replace(&mut covered[x as usize], true) {
                return None;
            }
        }
        let mut cells: Buf<&[u32]> =
            figure.sets.iter().map(|set| &set[..]).filter(|set| !set.is_empty()).collect();
        cells.sort_paced_by_key(|cell| (cell.len(), cell[0]));
        let rest = giant.points().iter().copied().paced().filter(|&x| !covered[x as usize]).collect();
        Some(Division { cells, rest })
    }

    /// The stabiliser in the symmetric group on the giant's points is a product of wreath products.
    fn stabilizer(&self, giant: &Giant, run: &mut Run) -> Result<Group> {
        let mut group = Group::trivial(giant.degree());
        for equal in self.cells.chunk_by(|a, b| a.len() == b.len()) {
            let points: Buf<u32> = equal.iter().copied().flatten().copied().collect();
            times_wreath(&mut group, &points, equal[0].len(), run)?;
        }
        if !self.rest.is_empty() {
            times_wreath(&mut group, &self.rest, 1, run)?;
        }
        Ok(group)
    }

    /// The permutation that lays these cells on the others, if their sizes agree.
    fn lay_on(&self, other: &Division, degree: usize) -> Option<Perm> {
        let sizes_agree =
            self.cells.iter().map(|cell| cell.len()).eq(other.cells.iter().map(|cell| cell.len()));
        sizes_agree.then(|| Perm::from_pairs(degree, self.points().zip(other.points())))
    }

    fn points(&self) -> impl Iterator<Item = u32> {
        self.cells.iter().copied().flatten().chain(&self.rest).copied()
    }
}
