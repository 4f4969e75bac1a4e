//! A matrix group, with what it remembers.
//!
//! Over the integers, the last resort for a proof that a group is infinite is Minkowski's theorem: a finite group
//! maps injectively modulo 3. The defining relators of the image must then hold in the group, and so modulo any
//! other prime.

use super::action::Action;
use super::domain::Objects;
use super::faithful::faithful;
use super::finite::modulo_a_prime;
use super::mixer::Mixer;
use super::orbits::Failure;
use super::ring::Ring;
use super::search::Refusal;
use super::square::{Entries, Squares, entries_of, overflow};
use crate::algebra::Natural;
use crate::geometry::{Overgroup, Semilinear};
use crate::perm::{MAX_DEGREE, Perm};
use crate::runtime::{Buf, Charge, Result, Run, fail, get_or_make};
use crate::words;
use std::sync::{Arc, OnceLock};

/// The relators of the image modulo 3 are sought if that has at most this degree; the value is an estimate.
const MOST_POINTS_MODULO_3: usize = 1 << 14;
/// On at most 2 to this many vectors, the action costs less than a look for a classical group; the value is an estimate.
const FEW_VECTORS_BITS: f64 = 8.0;
/// Before that look, an action on at most 2 to this many points is sought. The `matrices` benchmark depends on it.
const MOST_PROBED_BITS: f64 = 17.0;
/// From this dimension on, the generators are mixed before that look, by so many steps for each dimension. Without that it
/// missed GL(24,2) on its sparse standard generators.
const LEAST_MIXED_DIMENSION: usize = 12;
const MIXING_STEPS: usize = 4;

/// A group of invertible matrices, which act on row vectors from the right.
///
/// A matrix is the list of its entries, row after row. Like a [`Group`](crate::Group), a matrix group is
/// immutable, cheap to clone, may be used from many threads at once, and remembers what it has computed.
#[derive(Clone)]
pub struct MatrixGroup(Arc<Inner>);

struct Inner {
    squares: Squares,
    generators: Buf<Entries>,
    /// The faithful action, or `None` for a group that is proven infinite.
    faithful: OnceLock<Option<Arc<Action>>>,
    classical: OnceLock<Option<Overgroup>>,
    _charge: Charge,
}

impl std::fmt::Debug for MatrixGroup {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Squares { ring, dimension } = self.0.squares;
        write!(
            f,
            "MatrixGroup of dimension {dimension} over {ring} with {} generators",
            self.0.generators.len()
        )
    }
}

impl MatrixGroup {
    /// The group of the matrices whose entries follow one another.
    pub(crate) fn checked(
        ring: Ring,
        dimension: usize,
        numbers: &[i64],
        run: &mut Run,
    ) -> Result<MatrixGroup> {
        if dimension == 0 || dimension > usize::from(u16::MAX) {
            fail!(InvalidArgument, "dimension: {dimension} is not between 1 and {}", u16::MAX);
        }
        let squares = Squares { ring, dimension };
        if !numbers.len().is_multiple_of(squares.area()) {
            fail!(
                InvalidArgument,
                "entries: {} of them are no list of matrices of dimension {dimension}",
                numbers.len()
            );
        }
        let mut generators = Buf::new();
        for (k, numbers) in numbers.chunks(squares.area()).enumerate() {
            let matrix = squares.read(&format!("entries: generator {k}"), numbers)?;
            if !squares.has_inverse(&matrix, run)? {
                fail!(InvalidArgument, "entries: generator {k} is singular, or has no inverse over {ring}");
            }
            generators.push(matrix);
        }
        let (faithful, classical, _charge) = (OnceLock::new(), OnceLock::new(), Charge::shared::<Inner>());
        Ok(MatrixGroup(Arc::new(Inner { squares, generators, faithful, classical, _charge })))
    }

    /// The ring of the entries.
    pub fn ring(&self) -> Ring {
        self.0.squares.ring
    }

    /// The number of rows of a matrix, and of columns.
    pub fn dimension(&self) -> usize {
        self.0.squares.dimension
    }

    /// The generators as they were given, with residues from 0 on.
    pub fn generators(&self) -> impl ExactSizeIterator<Item = &[i64]> {
        self.0.generators.iter().map(|matrix| &matrix[..])
    }

    /// An estimate of the bytes that it holds. See [`Group::bytes`](crate::Group::bytes).
    pub fn bytes(&self) -> usize {
        let action = self.0.faithful.get().and_then(Option::as_ref);
        self.generators().map(size_of_val).sum::<usize>() + action.map_or(0, |action| action.bytes())
    }

    /// The matrix that came in the argument `matrix`.
    pub(crate) fn read(&self, numbers: &[i64]) -> Result<Entries> {
        self.0.squares.read_matrix("matrix", numbers)
    }

    /// The group as one that contains SL, Sp, SU or Ω, if it is found to be that.
    fn as_classical(&self, run: &mut Run) -> Result<Option<&Overgroup>> {
        let Some(field) = self.ring().as_field() else { return Ok(None) };
        let (d, bits) = (self.dimension() as f64, f64::from(field.order()).log2());
        // A classical group with 2^32 singular points or more is never recognised.
        if d * bits <= FEW_VECTORS_BITS || (d - 2.0) * bits >= f64::from(u32::BITS) {
            return Ok(None);
        }
        let recognize = || {
            // A classical group has no orbit of half `q^(d - 2)` points. A search for such orbits costs far less than
            // a recognition that fails.
            let few = ((d - 2.0) * bits - 1.0).min(MOST_PROBED_BITS).exp2() as usize;
            if few > 2 * self.dimension()
                && let Ok(action) =
                    faithful(self.0.squares, &self.0.generators, None, few.min(run.degree_limit()), run)?
            {
                self.0.faithful.get_or_init(|| Some(Arc::new(action)));
                return Ok(None);
            }
            let mut matrices: Buf<_> =
                self.generators().map(|matrix| self.0.squares.matrix_over(field, matrix)).collect();
            if self.dimension() >= LEAST_MIXED_DIMENSION && !matrices.is_empty() {
                matrices =
                    Mixer::new(&matrices, run)?.into_generators(MIXING_STEPS * self.dimension(), run)?;
            }
            let maps: Buf<_> =
                matrices.into_iter().map(|matrix| Semilinear { matrix, frobenius: 0 }).collect();
            Overgroup::recognize(&maps, false, run)
        };
        Ok(get_or_make(&self.0.classical, recognize)?.as_ref())
    }

    /// The order, if it is known without an action.
    fn order_by_formula(&self, run: &mut Run) -> Result<Option<Natural>> {
        Ok(self.as_classical(run)?.map(Overgroup::order))
    }

    /// The faithful action, unless the group is infinite.
    fn action_if_finite(&self, run: &mut Run) -> Result<Option<&Arc<Action>>> {
        // The look for a classical group may leave an action behind.
        let order = if self.0.faithful.get().is_none() { self.order_by_formula(run)? } else { None };
        let make = || {
            let limit = run.degree_limit().min(MAX_DEGREE);
            match faithful(self.0.squares, &self.0.generators, order, limit, run)? {
                Ok(action) => Ok(Some(Arc::new(action))),
                Err(Refusal::Infinite) => Ok(None),
                Err(_) if self.ring().size().is_none() && self.breaks_a_relator_modulo_3(run)? => Ok(None),
                Err(Refusal::Unlisted(Failure::Overflow)) => Err(overflow()),
                Err(_) => fail!(Limit, "no faithful action was found within the degree limit of {limit}"),
            }
        };
        Ok(get_or_make(&self.0.faithful, make)?.as_ref())
    }

    pub(super) fn breaks_a_relator_modulo_3(&self, run: &mut Run) -> Result<bool> {
        let (squares, small) = (self.0.squares, self.0.squares.over(Ring::modulo(3)));
        let reduced: Buf<Entries> = self.generators().map(|matrix| small.reduced(matrix)).collect();
        for matrix in &reduced {
            // An integer matrix of finite order has determinant 1 or -1.
            if !small.is_invertible(matrix, run)? {
                return Ok(true);
            }
        }
        let Ok(action) = faithful(small, &reduced, None, MOST_POINTS_MODULO_3, run)? else {
            return Ok(false);
        };
        let (field, matrices) = modulo_a_prime(squares, &self.0.generators, run)?;
        let large = squares.over(Ring::of_field(field));
        let inputs: Buf<_> = matrices
            .iter()
            .map(|matrix| large.with_inverse(&entries_of(matrix), run))
            .collect::<Result<_>>()?;
        Ok(!words::defining_relators(&action.image, run)?.holds_for(&large, &inputs, run)?)
    }

    pub(crate) fn finite(&self, run: &mut Run) -> Result<bool> {
        Ok(self.ring().size().is_some() || self.action_if_finite(run)?.is_some())
    }

    /// The faithful action; refused if the group is infinite.
    pub(crate) fn chosen_action(&self, run: &mut Run) -> Result<&Arc<Action>> {
        match self.action_if_finite(run)? {
            Some(action) => Ok(action),
            None => fail!(Precondition, "group: it is infinite"),
        }
    }

    /// The action on the orbits of some objects, or on all; refused if the group is infinite.
    pub(crate) fn action_on(&self, objects: Objects, seeds: &[i64], run: &mut Run) -> Result<Action> {
        if self.ring().size().is_none() && !seeds.is_empty() {
            self.chosen_action(run)?;
        }
        let is_faithful = objects == Objects::Vectors && seeds.is_empty();
        let order = if is_faithful { self.order_by_formula(run)? } else { None };
        Action::on(self.0.squares, &self.0.generators, objects, seeds, order, run)
    }

    pub(crate) fn accepted_order(&self, run: &mut Run) -> Result<Natural> {
        match self.order_by_formula(run)? {
            Some(order) => Ok(order),
            None => Ok(self.chosen_action(run)?.image.accepted_order(run)?.0),
        }
    }

    /// Whether a matrix over the ring is a member.
    pub(crate) fn has(&self, matrix: &[i64], run: &mut Run) -> Result<bool> {
        if let (Some(classical), Some(field)) = (self.as_classical(run)?, self.ring().as_field()) {
            let map = Semilinear { matrix: self.0.squares.matrix_over(field, matrix), frobenius: 0 };
            return Ok(map.matrix.determinant(run)? != 0 && classical.contains(&map, run)?);
        }
        let action = self.chosen_action(run)?;
        action.permutation(matrix, run)?.map_or(Ok(false), |perm| action.image.accepts(&perm, run))
    }

    /// The image of a matrix in one of the group's actions, if it is a member.
    pub(crate) fn image_in(&self, action: &Action, matrix: &[i64], run: &mut Run) -> Result<Option<Perm>> {
        let Some(perm) = action.permutation(matrix, run)? else { return Ok(None) };
        let is_member = if action.is_framed() && self.as_classical(run)?.is_none() {
            action.image.accepts(&perm, run)?
        } else {
            self.has(matrix, run)?
        };
        Ok(is_member.then_some(perm))
    }

    /// A member that gives a permutation in one of the group's actions, if there is one.
    pub(crate) fn preimage_in(&self, action: &Action, perm: &Perm, run: &mut Run) -> Result<Option<Entries>> {
        match perm.with_degree(action.image.degree()) {
            Some(member) if action.image.has(&member, run)? => {
                action.matrix(&self.0.generators, &member, run).map(Some)
            }
            _ => Ok(None),
        }
    }
}
