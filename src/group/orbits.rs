//! What a group does to points: its orbits, and what needs its order or its chain.

use super::Group;
use crate::algebra::Natural;
use crate::domain::{MovedOrbits, Partition, Subdomain, is_transitive, orbits};
use crate::order::Steps;
use crate::runtime::{Buf, Pace, Result, Run};

impl Group {
    /// The orbits of more than one point.
    pub(crate) fn moved_orbits(&self, run: &mut Run) -> Result<MovedOrbits> {
        MovedOrbits::new(self.degree(), &self.supports(), run)
    }

    /// The orbits, fixed points included.
    pub(crate) fn all_orbits(&self, run: &mut Run) -> Result<Partition> {
        if self.is_compact() {
            return self.moved_orbits(run)?.with_fixed_points(self.degree(), run);
        }
        orbits(self.degree(), self.generators(), run)
    }

    /// The orbit of a point, ascending.
    pub(crate) fn orbit_of(&self, point: u32, run: &mut Run) -> Result<Buf<u32>> {
        if self.is_compact() {
            let orbits = self.moved_orbits(run)?;
            return Ok(orbits
                .index_of(point)
                .map_or_else(|| Buf::filled(1, point), |i| orbits.orbit(i).collect()));
        }
        let orbits = self.all_orbits(run)?;
        Ok(orbits.cell(orbits.cell_of(point)).into())
    }

    /// Whether there is exactly one orbit.
    pub(crate) fn has_one_orbit(&self, run: &mut Run) -> Result<bool> {
        if self.is_compact() {
            return Ok(self.degree() > 0 && self.orbit_of(0, run)?.len() == self.degree());
        }
        is_transitive(self.degree(), self.generators(), run)
    }

    /// The subgroup that fixes each of the points.
    pub(crate) fn fixing(&self, points: &[u32], run: &mut Run) -> Result<Group> {
        let in_steps = |mut steps: Steps, run: &mut Run| {
            steps.fix_all(points, run)?;
            Group::of_steps(self.degree(), steps, run)
        };
        if let Some(steps) = self.held_steps(run) {
            return in_steps(steps, run);
        }
        if let Some(factors) = self.wide_factors(run)? {
            let fixed = Subdomain::ascending(self.degree(), points.iter().copied());
            return Group::product_over(self.degree(), &factors, run, |factor, run| {
                let numbered = factor.points.points().iter().zip(0..).paced();
                let own: Buf<u32> = numbered.filter_map(|(&x, i)| fixed.index_of(x).map(|_| i)).collect();
                if own.is_empty() { Ok(factor.group().clone()) } else { factor.group().fixing(&own, run) }
            });
        }
        let Some(giant) = self.giant(run)? else {
            return match self.layers(run)? {
                Some(layers) => in_steps(layers.steps(), run),
                None => Ok(Group::from_chain(self.chain(run)?.pointwise_stabilizer(points, run)?, run)),
            };
        };
        let mut fixed = Buf::filled(self.degree(), false);
        points.iter().paced().for_each(|&x| fixed[x as usize] = true);
        let rest: Buf<u32> = giant.points().iter().copied().paced().filter(|&x| !fixed[x as usize]).collect();
        Ok(Group::natural(self.degree(), &rest, giant.is_alternating()))
    }

    /// The largest `k` for which the group is `k`-transitive.
    pub(crate) fn degree_of_transitivity(&self, run: &mut Run) -> Result<usize> {
        let degree = self.degree();
        if !self.has_one_orbit(run)? {
            return Ok(0);
        }
        if let Some(giant) = self.giant(run)? {
            return Ok(if giant.is_alternating() { degree - 2 } else { degree });
        }
        let levels = self.chain(run)?.levels().iter().map(|level| level.len()).filter(|&len| len > 1);
        Ok(levels.chain([1]).zip((1..=degree).rev()).take_while(|(len, left)| len == left).count())
    }

    /// The number of orbits, if each is as long as the group's order.
    pub(crate) fn regular_orbits(&self, run: &mut Run) -> Result<Option<usize>> {
        let orbits = self.all_orbits(run)?;
        let length = orbits.cells().next().map_or(1, <[u32]>::len);
        let regular = orbits.cells().all(|orbit| orbit.len() == length)
            && *self.proven_order(run)? == Natural::new(length as u32);
        Ok(regular.then_some(orbits.len()))
    }
}
