//! The analysis of a classical or affine group from its geometry.

use super::analysis::{Analysis, Factor, Shape};
use super::supports::product;
use crate::algebra::Natural;
use crate::domain::{Partition, Subdomain, orbits};
use crate::geometry::{Geometry, Persistence};
use crate::perm::Perm;
use crate::runtime::{Buf, Method, Pace, Result, Run};
use std::sync::Arc;

/// The analysis, if the group has one orbit of more than a point, and coordinates are found for it.
pub fn by_coordinates(
    generators: &[Perm],
    orbits: &Partition,
    persistence: Persistence,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    let (degree, mut moving) = (orbits.degree(), orbits.cells().paced().filter(|cell| cell.len() > 1));
    let (Some(orbit), None) = (moving.next(), moving.next()) else { return Ok(None) };
    if !Geometry::may_have_degree(orbit.len()) {
        return Ok(None);
    }
    let analyze = |generators: &[Perm], run: &mut Run| {
        Ok(Geometry::find(orbit.len(), generators, persistence, run)?.map(|geometry| Analysis {
            degree: orbit.len(),
            order: geometry.order(),
            method: Method::Coordinates,
            proven: true,
            shape: Shape::Geometry(Box::new(geometry)),
        }))
    };
    if orbit.len() == degree {
        return analyze(generators, run);
    }
    let points = Arc::new(Subdomain::new(degree, orbit));
    let generators = Arc::new(points.restrict_all(generators));
    let whole = |analysis| {
        product(degree, Buf::filled(1, Factor { points, generators: generators.clone(), analysis }))
    };
    Ok(analyze(&generators, run)?.map(Arc::new).map(whole))
}

/// The analysis by coordinates of a group that has at least this order, if that suggests some, and they are found.
pub fn by_coordinates_if_likely(
    degree: usize,
    generators: &[Perm],
    order: &Natural,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    if degree < run.tuning.least_degree_for_coordinates {
        return Ok(None);
    }
    let orbits = orbits(degree, generators, run)?;
    match orbits.cells().paced().find(|cell| cell.len() > 1) {
        Some(orbit) if Geometry::may_have_order(orbit.len(), order) => {
            by_coordinates(generators, &orbits, Persistence::SECOND, run)
        }
        _ => Ok(None),
    }
}
