//! Orbits, transitivity and blocks.

use crate::domain;
use crate::domain::Partition;
use crate::group::Group;
use crate::runtime::{Context, Result};

impl Group {
    /// The orbits, fixed points included.
    pub fn orbits(&self, context: &Context) -> Result<Partition> {
        context.run(|run| self.all_orbits(run))
    }

    /// The orbit of a point, ascending.
    pub fn orbit(&self, context: &Context, point: u32) -> Result<Vec<u32>> {
        context.run(|run| {
            self.check_points("point", &[point])?;
            Ok(self.orbit_of(point, run)?.into_vec())
        })
    }

    /// Whether all of `0..degree` is one orbit.
    pub fn is_transitive(&self, context: &Context) -> Result<bool> {
        context.run(|run| self.has_one_orbit(run))
    }

    /// The largest `k` for which any `k` distinct points can be mapped to any others, in order;
    /// 0 if the group is not transitive.
    pub fn transitivity(&self, context: &Context) -> Result<usize> {
        context.run(|run| self.degree_of_transitivity(run))
    }

    /// Whether the group is transitive, and has no blocks but single points and everything.
    pub fn is_primitive(&self, context: &Context) -> Result<bool> {
        context.run(|run| {
            let may_be = !self.is_compact() || self.has_one_orbit(run)?;
            Ok(may_be && domain::is_primitive(self.degree(), self.generators(), run)?)
        })
    }

    /// A block system of a transitive group whose blocks are minimal among those of more than one
    /// point. It has one cell if the group is primitive.
    pub fn minimal_blocks(&self, context: &Context) -> Result<Partition> {
        context.run(|run| {
            self.require_transitive(run)?;
            domain::minimal_blocks(self.degree(), self.generators(), run)
        })
    }

    /// Every system that [`minimal_blocks`](Self::minimal_blocks) could give, ordered by their
    /// blocks of point 0.
    pub fn all_minimal_blocks(&self, context: &Context) -> Result<Vec<Partition>> {
        context.run(|run| {
            self.require_transitive(run)?;
            Ok(domain::all_minimal_blocks(self.degree(), self.generators(), run)?.into_vec())
        })
    }

    /// The finest block system of a transitive group in which the points share a block.
    pub fn blocks_containing(&self, context: &Context, points: &[u32]) -> Result<Partition> {
        context.run(|run| {
            self.check_points("points", points)?;
            self.require_transitive(run)?;
            domain::blocks_containing(self.degree(), self.generators(), points, run)
        })
    }

    /// A block system of a transitive group in which the points, if there are any, share a block, and on
    /// whose blocks the group is primitive. Its blocks are single points if the group is primitive
    /// and there are no two points, and it has one cell if they lie in no smaller block.
    pub fn maximal_blocks(&self, context: &Context, points: &[u32]) -> Result<Partition> {
        context.run(|run| {
            self.check_points("points", points)?;
            self.require_transitive(run)?;
            domain::maximal_blocks_containing(self.degree(), self.generators(), points, run)
        })
    }

    /// Every block system of a transitive group but single points and everything, ordered by the size and
    /// then the points of their blocks of point 0. If there are more than the context's list limit, the
    /// error is [`Limit`](crate::Error::Limit).
    pub fn all_blocks(&self, context: &Context) -> Result<Vec<Partition>> {
        context.run(|run| {
            self.require_transitive(run)?;
            Ok(domain::all_blocks(self.degree(), self.generators(), run)?.into_vec())
        })
    }
}
