//! Constructive recognition of a black-box group.

use crate::algebra::{Field, Matrix};
use crate::blackbox::generic::{BlackBox, BlackBoxGroup, call};
use crate::normal::composition::SimpleFamily;
use crate::perm::Perm;
use crate::presentation::Program;
use crate::recognition::blackbox::{
    BlackBoxRecognition, LEAST_DEGREE, Standard, recognize, special_multiple,
};
use crate::runtime::{Context, Result, Run, check_length, fail};

/// The field of a linear group, or `None` for an alternating one, if the arguments name one that can be recognised.
fn checked_type(family: SimpleFamily, n: usize, q: u32, run: &Run) -> Result<Option<Field>> {
    match family {
        SimpleFamily::Alternating if q != 0 => {
            fail!(InvalidArgument, "field_size: it must be 0 for Alt(n), not {q}")
        }
        SimpleFamily::Alternating if (1..LEAST_DEGREE).contains(&n) => {
            fail!(InvalidArgument, "parameter: the degree {n} is below {LEAST_DEGREE}")
        }
        SimpleFamily::Alternating if n > run.degree_limit() => {
            fail!(Limit, "parameter: the degree {n} is above the limit of {}", run.degree_limit())
        }
        SimpleFamily::Alternating => Ok(None),
        SimpleFamily::Linear => {
            let Ok(field) = Field::of_order(q) else {
                fail!(InvalidArgument, "field_size: {q} is not a power of a prime");
            };
            if n < 2 || n == 2 && q < 4 {
                fail!(InvalidArgument, "parameter: PSL({n},{q}) is not a simple group");
            }
            check_length("entries of a matrix", n.saturating_mul(n), run.list_limit())?;
            check_length("elements of the field", q as usize, run.list_limit())?;
            Ok(Some(field))
        }
        _ => fail!(InvalidArgument, "family: only alternating and linear black boxes are recognised"),
    }
}

impl<B: BlackBox + Clone> BlackBoxGroup<B> {
    /// A proven isomorphism to Alt(`parameter`), for which `field_size` is 0, or to PSL(`parameter`, `field_size`).
    /// The degree of an alternating group may be given as 0, and is then sought up to the length bound plus 1.
    ///
    /// Any other group gives [`Error::Precondition`](crate::Error::Precondition), after a number of operations that is
    /// polynomial in the parameters. The message says whether that refusal is proven.
    pub fn recognize(
        &self,
        context: &Context,
        family: SimpleFamily,
        parameter: u32,
        field_size: u32,
    ) -> Result<BlackBoxRecognition<B>> {
        call(context, |run| {
            let field = checked_type(family, parameter as usize, field_size, run)?;
            recognize(self, parameter as usize, field, run)
        })
    }
}

impl<B: BlackBox + Clone> BlackBoxRecognition<B> {
    /// The family, the degree or dimension, and the field size or 0.
    pub fn simple_type(&self) -> (SimpleFamily, u32, u32) {
        match self.parameters() {
            (n, None) => (SimpleFamily::Alternating, n as u32, 0),
            (d, Some(field)) => (SimpleFamily::Linear, d as u32, field.order()),
        }
    }

    /// A program in the standard generators whose outputs are defining relators.
    pub fn relators(&self, context: &Context) -> Result<Program> {
        context.run(|run| self.standard_relators(run))
    }

    /// The permutation of an element, or a matrix of determinant 1 that is unique up to a scalar. An element outside
    /// the group gives [`Error::Precondition`](crate::Error::Precondition).
    pub fn image_of(&self, context: &Context, element: &B::Element) -> Result<Vec<u32>> {
        call(context, |run| match self.forward(element, run)? {
            Some(image) => Ok(image.into_vec()),
            None => fail!(Precondition, "element: it is not in the recognised group"),
        })
    }

    /// The element for an even permutation, or for a scalar multiple of a matrix of determinant 1.
    pub fn preimage_of(&self, context: &Context, entries: &[u32]) -> Result<B::Element> {
        call(context, |run| {
            let element = match self.parameters() {
                (n, None) => Standard::Permutation(checked_permutation(entries, n, run)?),
                (d, Some(field)) => Standard::Matrix(checked_matrix(entries, d, field, run)?),
            };
            self.backward(&element, run)
        })
    }
}

fn checked_permutation(entries: &[u32], n: usize, run: &mut Run) -> Result<Perm> {
    if entries.len() != n {
        fail!(InvalidArgument, "entries: {} images were given, but the degree is {n}", entries.len());
    }
    let perm = match Perm::checked(entries, n) {
        Ok(perm) => perm,
        Err(error) => fail!(InvalidArgument, "entries: {error}"),
    };
    if perm.is_odd(run)? {
        fail!(Precondition, "entries: the permutation is odd");
    }
    Ok(perm)
}

fn checked_matrix(entries: &[u32], d: usize, field: Field, run: &mut Run) -> Result<Matrix> {
    let q = field.order();
    if entries.len() != d * d {
        fail!(InvalidArgument, "entries: {} were given, but the dimension is {d}", entries.len());
    }
    if let Some(entry) = entries.iter().find(|&&entry| entry >= q) {
        fail!(InvalidArgument, "entries: {entry} is not below the field size {q}");
    }
    match special_multiple(field, &Matrix::from_fn(field, (d, d), |i, j| entries[i * d + j]), run)? {
        Some(matrix) => Ok(matrix),
        None => fail!(Precondition, "entries: no multiple of the matrix is in SL({d},{q})"),
    }
}
