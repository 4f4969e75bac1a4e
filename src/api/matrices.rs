//! Matrix groups and their actions.

use crate::algebra::{Field, Natural};
use crate::group::Group;
use crate::matrices::{Action, MatrixGroup, Objects, Ring};
use crate::perm::Perm;
use crate::runtime::{Buf, Context, Result, fail};
use std::sync::Arc;

impl Ring {
    /// GF(`q`), with the numbering of [`Group::psl`]. For a prime, an entry is any integer. For `q = p^k`, it is
    /// below `q`, and its digits in base `p` are the coefficients of a polynomial modulo `x^k - t`, where `t` is
    /// the least number for which that is primitive. In every field, `-a` stands for the negative of `a`.
    pub fn field(context: &Context, q: u32) -> Result<Ring> {
        context.run(|_| Ok(Ring::of_field(Field::of_order(q)?)))
    }

    /// The field of the polynomials over GF(`prime`) modulo the one with these coefficients, from the constant
    /// up. That must be irreducible, and need not be primitive. The digits of an entry in base `prime` are the
    /// coefficients of its polynomial, least digit first.
    pub fn field_with_polynomial(context: &Context, prime: u32, coefficients: &[u32]) -> Result<Ring> {
        context.run(|run| Ok(Ring::of_field(Field::with_polynomial(prime, coefficients, run)?)))
    }

    /// The integers modulo a number of at least 2. An entry is any integer.
    pub fn residues(context: &Context, modulus: u32) -> Result<Ring> {
        context.run(|_| match modulus {
            0 | 1 => fail!(InvalidArgument, "modulus: {modulus} is below 2"),
            _ => Ok(Ring::modulo(modulus)),
        })
    }
}

impl MatrixGroup {
    /// The group of the square matrices whose entries follow one another, row after row. A matrix that has no
    /// inverse over the ring is refused.
    pub fn new(context: &Context, ring: Ring, dimension: usize, entries: &[i64]) -> Result<MatrixGroup> {
        context.run(|run| MatrixGroup::checked(ring, dimension, entries, run))
    }

    /// Whether the group is finite, with proof either way. If an integer group has neither a faithful action
    /// within the degree limit nor a proof that it is infinite, the error is [`Error::Limit`](crate::Error::Limit).
    pub fn is_finite(&self, context: &Context) -> Result<bool> {
        context.run(|run| self.finite(run))
    }

    /// The order. For an infinite group, the error is [`Error::Precondition`](crate::Error::Precondition).
    pub fn order(&self, context: &Context) -> Result<Natural> {
        context.run(|run| self.accepted_order(run))
    }

    /// Whether a matrix is in the group, which must be finite.
    pub fn contains(&self, context: &Context, matrix: &[i64]) -> Result<bool> {
        context.run(|run| self.has(&self.read(matrix)?, run))
    }

    /// A faithful action of small degree, on orbits that the library chooses. They do not depend on the seed.
    /// The group must be finite.
    pub fn faithful_action(&self, context: &Context) -> Result<MatrixAction> {
        context.run(|run| {
            let (action, limit) = (self.chosen_action(run)?.clone(), run.degree_limit());
            if action.image.degree() > limit {
                fail!(
                    Limit,
                    "the action has {} points, above the degree limit of {limit}",
                    action.image.degree()
                );
            }
            Ok(MatrixAction { source: self.clone(), action })
        })
    }

    /// The action on the orbits of the seeds, whose entries follow one another, or on all the objects if there is
    /// no seed. The seed of a subspace is a basis. Each orbit starts with its seed. The group must be finite.
    pub fn action(&self, context: &Context, objects: Objects, seeds: &[i64]) -> Result<MatrixAction> {
        context.run(|run| {
            Ok(MatrixAction { source: self.clone(), action: Arc::new(self.action_on(objects, seeds, run)?) })
        })
    }
}

/// An action of a [`MatrixGroup`] as a permutation group, with the maps in both directions.
#[derive(Clone)]
pub struct MatrixAction {
    source: MatrixGroup,
    action: Arc<Action>,
}

impl std::fmt::Debug for MatrixAction {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "MatrixAction on {} points of a {:?}", self.image().degree(), self.source)
    }
}

impl MatrixAction {
    /// The group that acts.
    pub fn source(&self) -> &MatrixGroup {
        &self.source
    }

    /// The permutation group. Its generators are the images of the source's, in their order.
    pub fn image(&self) -> &Group {
        &self.action.image
    }

    /// An estimate of the bytes that it holds, with its image. See [`Group::bytes`].
    pub fn bytes(&self) -> usize {
        self.action.bytes()
    }

    /// The permutation of a member of the source, or `None` for any other matrix.
    pub fn image_of(&self, context: &Context, matrix: &[i64]) -> Result<Option<Perm>> {
        context.run(|run| self.source.image_in(&self.action, &self.source.read(matrix)?, run))
    }

    /// The permutation that any invertible matrix makes of the points, or `None` if it does not permute them.
    /// Unlike [`image_of`](Self::image_of), this needs no test of membership.
    pub fn permutation_of(&self, context: &Context, matrix: &[i64]) -> Result<Option<Perm>> {
        context.run(|run| self.action.permutation(&self.source.read(matrix)?, run))
    }

    /// A member of the source that gives a member of the image. It is unique if the action is faithful.
    pub fn matrix_of(&self, context: &Context, element: &Perm) -> Result<Vec<i64>> {
        context.run(|run| match self.source.preimage_in(&self.action, element, run)? {
            Some(matrix) => Ok(matrix.into_vec()),
            None => fail!(Precondition, "element: it is not in the image"),
        })
    }

    /// In a [faithful action](MatrixGroup::faithful_action), a vector stands for its multiples by a group of
    /// this many scalars. If that is above 1, the points after those of a field may stand for values of the
    /// determinant in it instead. In any other action it is 1.
    pub fn scalar_count(&self) -> u32 {
        self.action.scalar_count()
    }

    /// The number of entries that [`object`](Self::object) gives.
    pub fn object_length(&self, point: u32) -> Result<usize> {
        self.image().check_points("point", &[point]).map(|()| self.action.object_length(point))
    }

    /// What a point stands for: a vector, a vector that spans a projective point, the rows of the reduced basis
    /// of a subspace, or one value of the determinant.
    pub fn object(&self, context: &Context, point: u32) -> Result<Vec<i64>> {
        context.run(|_| self.object_length(point).map(|_| self.action.object(point)).map(Buf::into_vec))
    }

    /// The point that stands for a vector, for the projective point that it spans, or for the subspace with
    /// this basis.
    pub fn point_of(&self, context: &Context, entries: &[i64]) -> Result<Option<u32>> {
        context.run(|_| self.action.point_of(entries))
    }
}
