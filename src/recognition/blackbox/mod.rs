//! Constructive recognition of alternating and linear groups that are given as black boxes.
//!
//! Nothing rests on the search. The standard generators are products of the given ones, they satisfy the
//! relators of a simple group `S`, and one is not the identity. So they generate a subgroup isomorphic to `S`. The
//! map from `S` is computed from them alone, and each given generator is compared with an element that it gives. So
//! the subgroup is the whole group. The map to `S` guesses, and answers only if the first map gives the element back.
//! For a member of the subgroup that guess is always right, so a refusal is proven too.

mod alternating;
mod arithmetic;
mod linear;
#[cfg(test)]
mod tests;

pub use alternating::LEAST_DEGREE;
pub use linear::special_multiple;

use crate::algebra::{Field, Matrix};
use crate::blackbox::generic::{BlackBox, BlackBoxGroup};
use crate::perm::Perm;
use crate::presentation::Program;
use crate::runtime::{Buf, Result, Run, fail};
use alternating::Points;
use arithmetic::{Arithmetic, Search, first};
use linear::Roots;

/// The search for Alt(n) gives up after this many random elements for each point, and that for PSL(d,p^f) after this
/// many times `(d + f) q`. For `n` up to 32, and for 22 linear groups with `d` up to 10, the mean that a search
/// needs was measured to be 17 at most.
const DRAWS: u64 = 1000;
/// The random elements whose orders are checked first, which refutes most other groups at once.
const ORDER_TESTS: usize = 12;

/// A proven isomorphism from a black-box group to Alt(n) or PSL(d,q), computable both ways.
///
/// An element of Alt(n) is its `n` images. One of PSL(d,q) is the `d * d` entries of a matrix, row after row,
/// which acts on row vectors and is numbered as for [`Recognition`](crate::Recognition).
pub struct BlackBoxRecognition<B: BlackBox> {
    group: BlackBoxGroup<B>,
    map: Map<B::Element>,
}

enum Map<E> {
    Alternating(Points<E>),
    Linear(Roots<E>),
}

impl<E: Clone> Map<E> {
    fn forward<B: BlackBox<Element = E>>(
        &self,
        element: &E,
        with: &Arithmetic<B>,
    ) -> Result<Option<Buf<u32>>> {
        Ok(match self {
            Map::Alternating(points) => {
                points.permutation(element, with)?.map(|perm| perm.images().collect())
            }
            Map::Linear(roots) => roots
                .matrix(element, with)?
                .map(|matrix| matrix.rows().iter().flat_map(|row| row.entries()).collect()),
        })
    }

    /// Whether all the elements are products of the standard generators.
    fn reaches<B: BlackBox<Element = E>>(&self, elements: &[E], with: &Arithmetic<B>) -> Result<bool> {
        Ok(first(elements, |element| Ok(self.forward(element, with)?.is_none().then_some(())))?.is_none())
    }
}

/// Standard generators, and the isomorphism that they give.
type Found<E> = (Buf<E>, Map<E>);

fn find_alternating<B: BlackBox + Clone>(
    group: &BlackBoxGroup<B>,
    n: usize,
    search: &Search<B>,
) -> Result<Found<B::Element>> {
    let (name, degrees) = if n == 0 {
        // Alt(n) has a chain of n - 1 steps at least.
        let most = group.length_bound().saturating_add(1).min(search.with_run(|run| run.degree_limit()));
        (
            format!("an alternating group of degree {LEAST_DEGREE} to {most}"),
            alternating::likely_degrees(search, most)?,
        )
    } else {
        let refuted =
            first(0..ORDER_TESTS, |_| Ok((alternating::largest_prime_power(search, n)? > n).then_some(())))?;
        (format!("Alt({n})"), n + usize::from(refuted.is_some())..=n)
    };
    if degrees.is_empty() {
        fail!(Precondition, "blackbox: it is not {name}, by the order of an element");
    }
    // Each degree that is still open, with the elements that it may yet draw. The least are the likeliest.
    let mut open: Buf<(usize, u64)> = degrees.map(|n| (n, DRAWS * n as u64)).collect();
    for width in 1.. {
        let mut proper = 0;
        for (n, left) in open.iter_mut().take(width) {
            let before = search.drawn();
            if let Some(generators) = alternating::find_generators(search, *n)? {
                let map = Map::Alternating(Points::new(*n, &generators, search)?);
                if map.reaches(group.generators(), search)? {
                    return Ok((generators, map));
                }
                proper = *n;
            }
            *left = left.saturating_sub(search.drawn() - before);
        }
        open.retain(|&(n, left)| n > proper && left > 0);
        if open.is_empty() && proper == n && n > 0 {
            fail!(Precondition, "blackbox: it is not {name}, which is a proper subgroup of it");
        }
        if open.is_empty() {
            break;
        }
    }
    fail!(Precondition, "blackbox: it is almost surely not {name}, since no standard generators were found")
}

fn find_linear<B: BlackBox + Clone>(
    group: &BlackBoxGroup<B>,
    (d, field): (usize, Field),
    search: &Search<B>,
) -> Result<Found<B::Element>> {
    let q = field.order();
    if first(0..ORDER_TESTS, |_| Ok((!linear::order_is_possible(search, d, field)?).then_some(())))?.is_some()
    {
        fail!(Precondition, "blackbox: it is not PSL({d},{q}), by the order of an element");
    }
    let relators = search.with_run(|run| crate::recognition::linear::relators(d, field, run))?;
    while search.drawn() < (DRAWS * (d + field.degree()) as u64).saturating_mul(q.into()) {
        if let Some(generators) = linear::find_generators(search, d, field)?
            && !search.is_one(&generators[0])?
            && search.with_run(|run| relators.holds_in(search.group, &generators, run))?
        {
            let map = Map::Linear(Roots::of_generators(field, &generators, search)?);
            if !map.reaches(group.generators(), search)? {
                fail!(Precondition, "blackbox: it is not PSL({d},{q}), which is a proper subgroup of it");
            }
            return Ok((generators, map));
        }
    }
    fail!(
        Precondition,
        "blackbox: it is almost surely not PSL({d},{q}), since no standard generators were found"
    )
}

/// Recognises PSL(n,q) over this field, or Alt(n) if there is none. For that, `n` may be 0.
pub fn recognize<B: BlackBox + Clone>(
    group: &BlackBoxGroup<B>,
    n: usize,
    field: Option<Field>,
    run: &mut Run,
) -> Result<BlackBoxRecognition<B>> {
    if group.generators().is_empty() {
        fail!(Precondition, "blackbox: it is trivial");
    }
    let search = Search::new(group.operations(), group.generators(), run)?;
    let (generators, map) = match field {
        None => find_alternating(group, n, &search)?,
        Some(field) => find_linear(group, (n, field), &search)?,
    };
    Ok(BlackBoxRecognition { group: group.generated_by(generators), map })
}

/// An element of the standard copy.
pub enum Standard {
    /// It is even.
    Permutation(Perm),
    /// Its determinant is 1.
    Matrix(Matrix),
}

impl<B: BlackBox + Clone> BlackBoxRecognition<B> {
    /// The group, on its standard generators.
    pub fn group(&self) -> &BlackBoxGroup<B> {
        &self.group
    }

    /// The degree with no field, or the dimension with the field.
    pub(crate) fn parameters(&self) -> (usize, Option<Field>) {
        match &self.map {
            Map::Alternating(points) => (points.degree(), None),
            Map::Linear(roots) => (roots.dimension(), Some(roots.field)),
        }
    }

    pub(crate) fn standard_relators(&self, run: &mut Run) -> Result<Program> {
        match self.parameters() {
            (n, None) => crate::recognition::alternating::relators(n, run),
            (d, Some(field)) => crate::recognition::linear::relators(d, field, run),
        }
    }

    /// The images or the entries for an element, if it is in the group.
    pub(crate) fn forward(&self, element: &B::Element, run: &mut Run) -> Result<Option<Buf<u32>>> {
        self.map.forward(element, &Arithmetic::new(self.group.operations(), run)?)
    }

    pub(crate) fn backward(&self, element: &Standard, run: &mut Run) -> Result<B::Element> {
        let with = Arithmetic::new(self.group.operations(), run)?;
        match (&self.map, element) {
            (Map::Alternating(points), Standard::Permutation(perm)) => points.element(perm, &with),
            (Map::Linear(roots), Standard::Matrix(matrix)) => roots.element(matrix, &with),
            _ => fail!(Internal, "an element of another family was given to a recognition"),
        }
    }
}
