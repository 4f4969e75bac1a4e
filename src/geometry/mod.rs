//! Classical and affine groups by the coordinates of their points.
//!
//! `points` guesses a vector for each point, by any means. A [`Chart`] then checks on every point that each
//! generator moves the vectors as a semilinear map does. `matrices` proves that those maps generate a classical
//! group with some of its automorphisms, and counts its cosets. Nothing else is proven at the full degree.
//!
//! The vectors must also be distinct, so that the maps determine the permutations. That follows by counting. On
//! singular points or vectors, one of them is singular, the classical group takes it to all the singular ones, and the
//! degree is their number. In an affine space one member is a translation, and the classical group is irreducible over
//! the prime field, so all translations are members; and the degree is the number of vectors.
//!
//! In turn the permutations determine the maps: one that fixes every singular point is a scalar, and one that fixes
//! every singular vector is the identity. A map that agrees with a permutation is invertible, as the vectors span.

mod chart;
mod matrices;
mod packed;
mod points;

#[cfg(test)]
mod tests;

pub use chart::{Chart, Space};
pub use matrices::{Overgroup, Semilinear, invariant_form, is_in_omega};
pub use points::{extend_span, values_at_root};

use crate::algebra::Natural;
use crate::blackbox::Mixer;
use crate::families::classical::Classical;
use crate::perm::{Perm, Point, with_points};
use crate::runtime::{Buf, Result, Run};
use points::{Candidates, Guess};

/// How long coordinates are looked for.
#[derive(Clone, Copy)]
pub struct Persistence {
    tries: usize,
    /// Whether the search goes on after a sign that the group has no geometry.
    is_stubborn: bool,
    /// The charts that may be found, with maps that are not shown to contain a classical group.
    charts: usize,
}

impl Persistence {
    /// For a group that may be anything. In a large classical group, a try fails less often than one in four.
    pub const USUAL: Persistence = Persistence { tries: 8, is_stubborn: false, charts: 1 };
    /// For a group whose order suggests that it has coordinates, and whose proof would cost far more than a try.
    pub const SECOND: Persistence = Persistence { tries: 6, is_stubborn: true, charts: 1 };
    /// For a caller who forces the method, and is refused after a miss. Any value of this size would do.
    pub const FORCED: Persistence = Persistence { tries: 200, is_stubborn: true, charts: 6 };
}

/// A classical group on its singular points or vectors, or an affine group whose point stabiliser is classical.
pub struct Geometry {
    chart: Chart,
    /// The maps, or their linear parts.
    maps: Overgroup,
}

impl Geometry {
    /// Whether any geometry has so many points.
    pub fn may_have_degree(degree: usize) -> bool {
        !Candidates::of_degree(degree).is_empty()
    }

    /// Whether a group with a geometry can have this degree and order.
    pub fn may_have_order(degree: usize, order: &Natural) -> bool {
        Candidates::of_degree(degree).allow(order)
    }

    /// The group's geometry, if it is found. The generators should be few.
    pub fn find(
        degree: usize,
        generators: &[Perm],
        persistence: Persistence,
        run: &mut Run,
    ) -> Result<Option<Geometry>> {
        Geometry::among(&Candidates::of_degree(degree), generators, persistence, run)
    }

    fn among(
        candidates: &Candidates,
        generators: &[Perm],
        persistence: Persistence,
        run: &mut Run,
    ) -> Result<Option<Geometry>> {
        if candidates.is_empty() {
            return Ok(None);
        }
        let mut mixer = Mixer::new(candidates.degree, generators, run)?;
        Geometry::from_guesses(candidates, generators, &mut mixer, persistence, run)
    }

    /// The first guess that is proven. The mixer must draw from the group.
    fn from_guesses(
        candidates: &Candidates,
        generators: &[Perm],
        mixer: &mut Mixer,
        Persistence { tries, is_stubborn, mut charts }: Persistence,
        run: &mut Run,
    ) -> Result<Option<Geometry>> {
        for tried in 0..tries {
            run.report("looking for coordinates", tried, 0)?;
            let (chart, translation) = match points::guess(candidates, mixer, run)? {
                Guess::Found(chart, translation) => (*chart, translation),
                Guess::Unlike if !is_stubborn => break,
                Guess::Unlike | Guess::Miss => continue,
            };
            let maps = generators.iter().map(|generator| chart.matrix_of(generator, run));
            let Some(maps) = maps.collect::<Result<Option<Buf<_>>>>()? else { continue };
            match Overgroup::recognize(&maps, chart.space() == Space::Projective, run)? {
                Some(maps) if is_one_to_one(&chart, &maps, translation.as_ref(), run)? => {
                    return Ok(Some(Geometry { chart, maps }));
                }
                _ if charts > 1 => charts -= 1,
                _ => break,
            }
        }
        Ok(None)
    }

    /// The order. An affine group has all translations.
    pub fn order(&self) -> Natural {
        let translations = if self.chart.space() == Space::Affine { self.chart.degree() as u32 } else { 1 };
        &self.maps.order() * &Natural::new(translations)
    }

    /// About the bytes that it holds.
    pub fn bytes(&self) -> usize {
        self.chart.degree() * size_of::<u64>()
    }

    /// Whether a permutation of the group's degree is in it.
    pub fn contains(&self, perm: &Perm, run: &mut Run) -> Result<bool> {
        with_points!(perm.view(), |images| self.contains_images(images, run))
    }

    /// Whether a member has these images, one for each point. They need not be a permutation: a singular matrix keeps no
    /// form, has determinant 0 and takes some vector to 0, which only an affine chart has.
    pub fn contains_images<P: Point>(&self, images: &[P], run: &mut Run) -> Result<bool> {
        match self.chart.map_of(images, self.maps.automorphisms(), run)? {
            Some(_) if self.maps.has_every_matrix() && self.chart.space() != Space::Affine => Ok(true),
            Some(map) => self.maps.contains(&self.chart.unpack(&map), run),
            None => Ok(false),
        }
    }
}

/// Whether the count at the head of this module applies. The translation must be a member.
fn is_one_to_one(chart: &Chart, maps: &Overgroup, translation: Option<&Perm>, run: &mut Run) -> Result<bool> {
    let first = chart.vector(0);
    if chart.space() != Space::Affine {
        return Ok(maps.has_points(&first, chart.degree()));
    }
    let Some(translation) = translation.filter(|t| chart.vector(t.image(0)) != first) else {
        return Ok(false);
    };
    Ok((first.field().order() as usize).checked_pow(first.len() as u32) == Some(chart.degree())
        && chart.matrix_of(translation, run)?.is_some_and(|map| map.is_identity()))
}

/// Whether the vectors of the group fit a chart. Those of SU(3,81) are the first that do not.
pub fn has_chart(kind: Classical) -> bool {
    points::is_packable(&kind)
}

/// A few tries at the chart of a group between a simple classical group and its semilinear normaliser, on the singular
/// points.
pub fn chart(kind: Classical, degree: usize, generators: &[Perm], run: &mut Run) -> Result<Option<Chart>> {
    let found = Geometry::among(&Candidates::of_groups(degree, [kind]), generators, Persistence::USUAL, run)?;
    Ok(found.filter(|found| found.maps.kind() == kind).map(|found| found.chart))
}
