//! The direct factors that several groups share, as far as the supports of their generators show. They are
//! found at the cost of those supports, with no chain.

use super::factors::Factors;
use super::{DirectFactor, Group};
use crate::domain::{NONE, Subdomain, UnionFind};
use crate::perm::Sparse;
use crate::runtime::{Buf, Method, Pace, Result, Run};
use std::sync::Arc;

/// Disjoint sets of points that all the groups and the glue preserve, and over which each group is a
/// direct product.
struct Parts {
    /// The points of all factors, and those that the glue moves.
    points: Subdomain,
    /// By the number of a point: its part, or `NONE` if that has no factor of the first group.
    part_of: Buf<u32>,
    parts: Buf<Arc<Subdomain>>,
}

impl Parts {
    fn new(degree: usize, factors: &[Factors], glue: &[Sparse]) -> Parts {
        let sets = || factors.iter().flat_map(|own| own.iter()).map(|factor| factor.points.points());
        let all = sets().flatten().copied().chain(glue.iter().flat_map(Sparse::support));
        let points = Subdomain::ascending(degree, all);
        let mut linked = UnionFind::new(points.len());
        let neighbours = sets().flat_map(|set| set.windows(2).map(|pair| (pair[0], pair[1])));
        for (x, y) in neighbours.chain(glue.iter().flat_map(|g| g.pairs().iter().copied())).paced() {
            linked.union(points.number(x), points.number(y));
        }
        let (mut by_root, mut members) = (Buf::filled(points.len(), NONE), Buf::new());
        for factor in factors[0].iter().paced() {
            let part = &mut by_root[linked.find(points.number(factor.points.point(0))) as usize];
            if *part == NONE {
                *part = members.len() as u32;
                members.push(Buf::new());
            }
        }
        let part_of: Buf<u32> = (0..points.len() as u32).map(|i| by_root[linked.find(i) as usize]).collect();
        for (&x, &part) in points.points().iter().zip(&part_of).paced().filter(|(_, part)| **part != NONE) {
            members[part as usize].push(x);
        }
        let parts = members.iter().map(|own| Arc::new(Subdomain::new(degree, own))).collect();
        Parts { points, part_of, parts }
    }

    fn part_of(&self, point: u32) -> Option<usize> {
        Some(self.part_of[self.points.number(point) as usize]).filter(|&i| i != NONE).map(|i| i as usize)
    }

    /// For each part, the product of the factors that lie in it.
    fn gather(&self, factors: &Factors, run: &mut Run) -> Result<Buf<Group>> {
        let mut inside = Buf::filled(self.parts.len(), Buf::new());
        for factor in factors.iter().paced() {
            let Some(i) = self.part_of(factor.points.point(0)) else { continue };
            let part = &self.parts[i];
            let numbers: Buf<u32> = factor.points.points().iter().map(|&x| part.number(x)).collect();
            inside[i].push(DirectFactor::new(Subdomain::new(part.len(), &numbers), factor.group().clone()));
        }
        let product = |(part, own): (&Arc<Subdomain>, &mut Buf<DirectFactor>)| {
            run.poll().map(|()| Group::of_ignorant_factors(part.len(), std::mem::take(own), run))
        };
        self.parts.iter().zip(&mut inside).map(product).collect()
    }

    /// For each part, the actions on it of those permutations that move a point of it.
    fn restrict(&self, glue: &[Sparse]) -> Buf<Buf<Sparse>> {
        let mut restricted = Buf::filled(self.parts.len(), Buf::new());
        for g in glue {
            let mut pairs: Buf<_> =
                g.pairs().iter().filter_map(|&(x, y)| Some((self.part_of(x)?, x, y))).collect();
            pairs.sort_and_dedup();
            for own in pairs.chunk_by(|a, b| a.0 == b.0) {
                let (i, part) = (own[0].0, &self.parts[own[0].0]);
                restricted[i]
                    .push(Sparse::from_pairs(own.iter().map(|&(_, x, y)| (part.number(x), part.number(y)))));
            }
        }
        restricted
    }
}

fn divide(groups: &[&Group], glue: &[Sparse], run: &mut Run) -> Result<Option<(Parts, Buf<DirectFactor>)>> {
    let (degree, mut factors) = (groups[0].degree(), Buf::new());
    for group in groups {
        let Some(own) = group.informed_factors(run)? else { return Ok(None) };
        factors.push(own);
    }
    let parts = Parts::new(degree, &factors, glue);
    if parts.parts.iter().any(|part| part.len() == degree) {
        return Ok(None);
    }
    let gathered = factors.iter().map(|own| parts.gather(own, run)).collect::<Result<Buf<_>>>()?;
    let joint = parts.parts.iter().enumerate().map(|(i, points)| DirectFactor {
        points: points.clone(),
        groups: gathered.iter().map(|own| own[i].clone()).collect(),
    });
    let joint = joint.collect();
    Ok(Some((parts, joint)))
}

impl Group {
    /// Whether the group is wide, and its generators fall apart or leave most points fixed. A forced method
    /// is for the group as a whole, so then it does not.
    pub(crate) fn falls_apart(&self, run: &mut Run) -> Result<bool> {
        Ok(self.is_wide(run) && run.method() == Method::Auto && self.evident_factors(run)?.is_some())
    }
}

fn all_fall_apart(groups: &[&Group], run: &mut Run) -> Result<bool> {
    groups.iter().try_fold(true, |all, group| Ok(all && group.falls_apart(run)?))
}

/// The sets of points on which all the groups are direct products, and which the permutations that `glue`
/// gives preserve. Each has fewer points than the groups. Those that the first group fixes are left out, so
/// whoever looks for an element must check it there. `None` unless each group [falls apart](Group::falls_apart).
pub fn joint_factors(
    groups: &[&Group],
    glue: impl FnOnce() -> Buf<Sparse>,
    run: &mut Run,
) -> Result<Option<Buf<DirectFactor>>> {
    if !all_fall_apart(groups, run)? {
        return Ok(None);
    }
    Ok(divide(groups, &glue(), run)?.map(|(_, joint)| joint))
}

/// The [`joint_factors`] of one group that falls apart, each with the group that the glue induces on it
/// as its second.
pub fn glued_factors(group: &Group, glue: &[Sparse], run: &mut Run) -> Result<Option<Buf<DirectFactor>>> {
    let Some((parts, mut joint)) = divide(&[group], glue, run)? else { return Ok(None) };
    for (factor, induced) in joint.iter_mut().zip(parts.restrict(glue)).paced() {
        factor.groups.push(Group::from_supports(factor.points.len(), induced));
    }
    Ok(Some(joint))
}
