//! The direct factors that a chain shows, whatever the generators are. A search in one need not be
//! repeated for each choice made in another, so the costs add where they would multiply.

use super::{DirectFactor, Group};
use crate::chain::Chain;
use crate::domain::{Subdomain, UnionFind};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};
use std::sync::Arc;

pub(super) struct FinestFactors(pub Option<Arc<Buf<DirectFactor>>>);

impl Group {
    /// The [`common_factors`] of this group alone, which it remembers. Those of a wide product are the ones
    /// of its factors, and leave out points that it fixes. The points of each ascend.
    pub(crate) fn finest_factors(&self, run: &mut Run) -> Result<Option<Arc<Buf<DirectFactor>>>> {
        if let Some(factors) = self.wide_factors(run)?
            && factors.iter().paced().all(|factor| factor.points.points().is_sorted())
        {
            return Ok(self.cached(run, |run| Ok(FinestFactors(Some(refined(&factors, run)?))))?.0.clone());
        }
        if !may_split(&[self], run)? {
            return Ok(None);
        }
        let find = |run: &mut Run| Ok(FinestFactors(common_factors(&[self], &[], run)?.map(Arc::new)));
        Ok(self.cached(run, find)?.0.clone())
    }
}

/// The finest factors of each factor.
fn refined(factors: &[DirectFactor], run: &mut Run) -> Result<Arc<Buf<DirectFactor>>> {
    let mut finest = Buf::new();
    for factor in factors {
        run.poll()?;
        match factor.group().finest_factors(run)? {
            Some(inner) => finest.extend(inner.iter().map(|own| own.within(&factor.points))),
            None => finest.push(factor.clone()),
        }
    }
    Ok(Arc::new(finest))
}

/// Whether a split is worth looking for. A giant or a transitive group has none, and with a short base a
/// search does not repeat itself enough to repay one.
fn may_split(groups: &[&Group], run: &mut Run) -> Result<bool> {
    for group in groups {
        if group.giant(run)?.is_some()
            || group.chain(run)?.levels().first().is_some_and(|level| level.len() == group.degree())
        {
            return Ok(false);
        }
    }
    Ok(groups[0].chain(run)?.levels().len() >= run.tuning.least_base_to_split)
}

/// The strong generators, each divided by transversal elements wherever a later level has one.
/// They are still strong. If the group is `A x B` and a generator `ab` belongs to a level of `A`,
/// the later levels of `B` divide `b` out, so each generator lies in one indecomposable factor.
fn separated_generators(group: &Chain, run: &mut Run) -> Result<Buf<Perm>> {
    let mut separated = Buf::new();
    for (index, own) in group.levels().iter().enumerate() {
        for mut g in own.generators().cloned() {
            run.poll()?;
            for level in &group.levels()[index + 1..] {
                if let Some(position) = level.position(g.image(level.point())) {
                    level.strip(&mut g, position, run)?;
                }
            }
            separated.push(g);
        }
    }
    separated.retain(|g| !g.is_identity());
    Ok(separated)
}

/// The finest division of the points over which all the groups are direct products, and whose
/// parts the permutations in `glue` preserve. The parts that the first group fixes are one factor.
/// `None` if there is nothing to gain.
pub fn common_factors(groups: &[&Group], glue: &[&Perm], run: &mut Run) -> Result<Option<Buf<DirectFactor>>> {
    if !may_split(groups, run)? {
        return Ok(None);
    }
    let degree = groups[0].degree();
    let groups = groups.iter().map(|group| group.chain(run)).collect::<Result<Buf<_>>>()?;
    let generators =
        groups.iter().map(|group| separated_generators(group, run)).collect::<Result<Buf<_>>>()?;
    let mut parts = UnionFind::new(degree);
    glue.iter().try_for_each(|g| parts.join(g, run))?;
    for g in generators.iter().flatten() {
        run.poll()?;
        g.support().reduce(|x, y| parts.union(x, y).map_or(x, |roots| roots.0));
    }
    let parts = parts.partition(run)?;
    let mut is_moved = Buf::filled(parts.len(), false);
    generators[0].iter().filter_map(Perm::first_moved).for_each(|x| is_moved[parts.cell_of(x)] = true);
    let moved: Buf<&[u32]> =
        parts.cells().paced().zip(&is_moved).filter(|part| *part.1).map(|part| part.0).collect();
    if moved.len() < 2 {
        return Ok(None);
    }
    let rest: Buf<u32> = (0..degree as u32).paced().filter(|&x| !is_moved[parts.cell_of(x)]).collect();
    let factor = |points: &[u32]| {
        let points = Arc::new(Subdomain::new(degree, points));
        let restricted =
            groups.iter().zip(&generators).map(|(group, strong)| restrict(group, strong, &points, run));
        Ok(DirectFactor { groups: restricted.collect::<Result<_>>()?, points })
    };
    moved.into_iter().chain([&rest[..]]).map(factor).collect::<Result<_>>().map(Some)
}

/// The direct factor on a domain, from strong generators that lie inside it or fix it.
fn restrict(group: &Chain, strong: &[Perm], domain: &Subdomain, run: &mut Run) -> Result<Group> {
    let base: Buf<u32> = group.base().iter().filter_map(|&x| domain.index_of(x)).collect();
    let inside = strong.iter().filter(|g| g.first_moved().is_some_and(|x| domain.index_of(x).is_some()));
    let strong: Buf<Perm> = inside.map(|g| domain.restrict(g)).collect();
    Ok(Group::from_chain(Chain::from_strong_generators(domain.len(), &base, &strong, run)?, run))
}
