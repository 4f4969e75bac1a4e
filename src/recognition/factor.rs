//! An isomorphism between a composition factor and its standard copy.

use super::model::Model;
use super::series::standard_generators;
use crate::algebra::{Matrix, Vector};
use crate::domain::Subdomain;
use crate::families::classical::Classical;
use crate::group::{Group, Hom};
use crate::normal::composition::{SimpleGroup, composition_factors, composition_series};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, fail};

/// An isomorphism from a composition factor to a standard copy of it, computable both ways.
///
/// It is given as a homomorphism from a term of the series, the *source*, whose kernel is the next
/// term. The standard copies are the cyclic group on `p` points, the alternating group on `n`
/// points, and a classical group on its singular points as [`Group::classical`] numbers them.
pub struct Recognition {
    simple: SimpleGroup,
    pub(crate) model: Model,
    source: Group,
    generators: Buf<Perm>,
    copy: Group,
    map: Map,
}

enum Map {
    /// From a natural symmetric group, which has no chain.
    Sign,
    /// From the natural alternating group on these points.
    Renumbering(Subdomain),
    General(Box<Hom>),
}

/// Recognises factor `i` of the group's composition series. `None` if its family has no model.
pub fn recognize_factor(group: &Group, i: usize, run: &mut Run) -> Result<Option<Recognition>> {
    let factors = composition_factors(group, run)?;
    let (factor, source) = (&factors[i], composition_series(group, run)?.terms()[i].clone());
    let Some(model) = Model::of(factor.simple, run)? else { return Ok(None) };
    if !model.is_within_reach() {
        fail!(Limit, "a vector of {} passes the limit of 64 bits", factor.simple);
    }
    if let Model::Polar(polar) = &model
        && polar.degree() > group.degree().max(run.degree_limit())
    {
        fail!(
            Limit,
            "the standard copy would have {} points, above the degree limit of {}",
            polar.degree(),
            run.degree_limit()
        );
    }
    let copy = Group::with_known_order(model.degree(), model.generators(run)?, factor.order.clone(), run);
    let (generators, map) = match source.large_giant(run)? {
        Some(giant) if giant.is_alternating() => {
            let points = Subdomain::new(group.degree(), giant.points());
            (copy.generators().iter().map(|g| points.lift(g)).collect(), Map::Renumbering(points))
        }
        Some(_) => (factor.generators.clone(), Map::Sign),
        None => {
            let generators = standard_generators(&model, &factors[i..], run)?;
            let lower = factors[i + 1..].iter().flat_map(|factor| &factor.generators);
            let all: Buf<Perm> = generators.iter().chain(lower).cloned().collect();
            let mut images = Buf::from(copy.generators());
            images.resize(all.len(), Perm::identity(copy.degree()));
            let hom = Hom::new(source.chain(run)?, &all, copy.degree(), &images, run)?;
            (generators, Map::General(Box::new(hom)))
        }
    };
    Ok(Some(Recognition { simple: factor.simple, model, source, generators, copy, map }))
}

impl Recognition {
    /// The isomorphism type of the factor.
    pub fn simple_group(&self) -> SimpleGroup {
        self.simple
    }

    /// The term of the composition series that is mapped.
    pub fn source(&self) -> &Group {
        &self.source
    }

    /// The standard copy. Its generators are the standard ones.
    pub fn standard_copy(&self) -> &Group {
        &self.copy
    }

    /// Elements of the source that map to the standard generators, in their order.
    pub fn standard_generators(&self) -> &[Perm] {
        &self.generators
    }

    /// The image in the standard copy of an element of the source.
    pub(crate) fn forward(&self, element: &Perm, run: &mut Run) -> Result<Perm> {
        let image = match &self.map {
            Map::General(hom) => hom.image_of(element, run)?,
            _ if !self.source.has(element, run)? => None,
            Map::Sign => Some(self.copy.generators()[0].pow(element.is_odd(run)?.into(), run)?),
            Map::Renumbering(points) => Some(points.restrict(element)),
        };
        image.map_or_else(|| fail!(Precondition, "element: it is not in the source of the recognition"), Ok)
    }

    /// An element of the source that maps to an element of the standard copy.
    pub(crate) fn backward(&self, element: &Perm, run: &mut Run) -> Result<Perm> {
        let preimage = match &self.map {
            Map::General(hom) => hom.preimage_of(element, run)?,
            _ if !self.copy.has(element, run)? => None,
            Map::Sign => Some(self.generators[0].pow(element.image(0).into(), run)?),
            Map::Renumbering(points) => {
                element.with_degree(points.len()).map(|element| points.lift(&element))
            }
        };
        preimage.map_or_else(|| fail!(Precondition, "element: it is not in the standard copy"), Ok)
    }

    fn refuse<T>(&self, lacks: &str) -> Result<T> {
        fail!(Precondition, "recognition: {} is not listed as {lacks}", self.simple)
    }

    /// The entries, row after row, of a matrix for an element of the source.
    pub(crate) fn matrix(&self, element: &Perm, run: &mut Run) -> Result<Buf<u32>> {
        match &self.model {
            Model::Linear(linear) => linear.matrix(&self.forward(element, run)?, run),
            Model::Polar(polar) => polar.matrix(&self.forward(element, run)?, run),
            _ => self.refuse(NO_MATRICES),
        }
        .map(|matrix| entries(&matrix))
    }

    /// An element of the source for the matrix with these entries.
    pub(crate) fn with_matrix(&self, entries: &[u32], run: &mut Run) -> Result<Perm> {
        let image = match &self.model {
            Model::Linear(linear) => linear.permutation(&square(linear.kind(), entries)?, run),
            Model::Polar(polar) => polar.permutation(&square(polar.kind(), entries)?, run),
            _ => self.refuse(NO_MATRICES),
        };
        self.backward(&image?, run)
    }

    /// The entries of the matrix of the form that those matrices keep.
    pub(crate) fn form_entries(&self) -> Result<Buf<u32>> {
        match &self.model {
            Model::Polar(polar) => Ok(entries(polar.form().matrix())),
            _ => self.refuse("symplectic, unitary or orthogonal, so it has no form"),
        }
    }
}

const NO_MATRICES: &str = "linear, symplectic, unitary or orthogonal, so it has no matrices";

fn entries(matrix: &Matrix) -> Buf<u32> {
    matrix.rows().iter().flat_map(Vector::entries).collect()
}

/// The matrix of a classical group that has a caller's entries.
fn square(kind: Classical, entries: &[u32]) -> Result<Matrix> {
    let (d, field) = (kind.dimension, kind.field()?);
    if entries.len() != d * d {
        fail!(InvalidArgument, "matrix: {} entries were given, but the dimension is {d}", entries.len());
    }
    if let Some(entry) = entries.iter().find(|&&entry| entry >= field.order()) {
        fail!(InvalidArgument, "matrix: the entry {entry} is not below the field size {}", field.order());
    }
    Ok(Matrix::from_fn(field, (d, d), |i, j| entries[i * d + j]))
}
