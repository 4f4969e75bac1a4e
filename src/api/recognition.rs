//! Constructive recognition of composition factors, and short presentations.

use crate::group::Group;
use crate::normal::composition::composition_factors;
use crate::perm::Perm;
use crate::presentation::Program;
use crate::recognition::{self, Recognition};
use crate::runtime::{Context, Result, fail};

impl Group {
    /// Recognises term `i` over term `i + 1` of the group's
    /// [`composition_series`](Self::composition_series); a simple group is its own factor 0.
    ///
    /// The factor must be cyclic, alternating or classical, or the error is
    /// [`Error::Precondition`](crate::Error::Precondition). The action of the group may be any.
    pub fn recognize_factor(&self, context: &Context, i: usize) -> Result<Recognition> {
        context.run(|run| {
            let factors = composition_factors(self, run)?;
            let Some(simple) = factors.get(i).map(|factor| factor.simple) else {
                fail!(
                    InvalidArgument,
                    "i: {i} is not below the number of composition factors, {}",
                    factors.len()
                );
            };
            match recognition::recognize_factor(self, i, run)? {
                Some(recognition) => Ok(recognition),
                None => fail!(
                    Precondition,
                    "i: factor {i} is {simple}, which is not cyclic, alternating or classical"
                ),
            }
        })
    }

    /// New generators of the group, and a program in them whose outputs are defining relators.
    ///
    /// The generators are those of each composition factor, from the top down. If every factor is
    /// cyclic, alternating or classical, they are its standard generators, and the program's length is
    /// polynomial in the logarithm of the order. PSU(4,q) on its singular lines has those of the
    /// isomorphic orthogonal group.
    pub fn short_presentation(&self, context: &Context) -> Result<(Vec<Perm>, Program)> {
        context.run(|run| {
            let (generators, relators) =
                recognition::series_presentation(self.degree(), &composition_factors(self, run)?, run)?;
            Ok((generators.into_vec(), relators))
        })
    }
}

impl Recognition {
    /// A program in the standard generators whose outputs are defining relators of the factor.
    pub fn relators(&self, context: &Context) -> Result<Program> {
        context.run(|run| self.model.relators(run))
    }

    /// The image in the standard copy of an element of the source.
    pub fn image_of(&self, context: &Context, element: &Perm) -> Result<Perm> {
        context.run(|run| self.forward(element, run))
    }

    /// An element of the source that maps to this element of the standard copy.
    pub fn preimage_of(&self, context: &Context, element: &Perm) -> Result<Perm> {
        context.run(|run| self.backward(element, run))
    }

    /// For a classical factor, a matrix in SL, Sp, SU or Ω for an element of the source, row after row. It is
    /// unique up to a scalar, and acts on row vectors.
    pub fn matrix_of(&self, context: &Context, element: &Perm) -> Result<Vec<u32>> {
        context.run(|run| Ok(self.matrix(element, run)?.into_vec()))
    }

    /// For a classical factor, an element of the source that maps to this matrix, which is given row
    /// after row and must be a scalar multiple of one in SL, Sp, SU or Ω.
    pub fn preimage_of_matrix(&self, context: &Context, matrix: &[u32]) -> Result<Perm> {
        context.run(|run| self.with_matrix(matrix, run))
    }

    /// For a symplectic, unitary or orthogonal factor, the form that its matrices keep, row after row. That is
    /// the Gram matrix, or the upper triangular matrix of the coefficients of a quadratic form.
    pub fn form(&self, context: &Context) -> Result<Vec<u32>> {
        context.run(|_| Ok(self.form_entries()?.into_vec()))
    }
}
