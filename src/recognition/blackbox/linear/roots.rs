//! The root elements `x_ij(t)` of a black box, and the element for a matrix.

use crate::algebra::{Field, Matrix};
use crate::blackbox::generic::BlackBox;
use crate::recognition::blackbox::arithmetic::Arithmetic;
use crate::runtime::{Buf, Result};

/// Enough root elements to make any other from a few commutators.
pub struct Roots<E> {
    pub field: Field,
    /// `x_01(t)`, for each `t`.
    upper: Buf<E>,
    /// `x_01(1) x_10(-1) x_01(1)`, which conjugates `x_01(t)` to `x_10(-t)`.
    turn: E,
    /// `x_1k(1)` and `x_k1(1)`, from `k = 2` on.
    pub arms: Buf<[E; 2]>,
}

/// Every product of powers of some commuting elements of this prime order. The digits of an index are the exponents.
pub fn span<B: BlackBox>(basis: &[B::Element], prime: u32, with: &Arithmetic<B>) -> Result<Buf<B::Element>> {
    let mut span = Buf::filled(1, with.one.clone());
    for element in basis {
        for i in 0..span.len() * (prime as usize - 1) {
            span.push(with.mul(&span[i], element)?);
        }
    }
    Ok(span)
}

/// `x y x`, which for `x_01(t)` and `x_10(-1/t)` is antidiagonal.
pub fn turn<B: BlackBox>(x: &B::Element, y: &B::Element, with: &Arithmetic<B>) -> Result<B::Element> {
    with.mul(&with.mul(x, y)?, x)
}

impl<E: Clone> Roots<E> {
    /// Those of dimension 2.
    pub fn new(field: Field, upper: Buf<E>, turn: E) -> Self {
        Roots { field, upper, turn, arms: Buf::new() }
    }

    /// Those that some standard generators give, as products of them alone.
    pub fn of_generators<B: BlackBox<Element = E>>(
        field: Field,
        generators: &[E],
        with: &Arithmetic<B>,
    ) -> Result<Self> {
        let f = field.degree();
        let upper = span(&generators[..f], field.prime(), with)?;
        let mut roots = Roots::new(field, upper, turn(&generators[0], &with.inverse(&generators[f])?, with)?);
        for pair in generators.chunks(2 * f).skip(1) {
            roots.arms.push(match roots.arms.last() {
                None => [pair[0].clone(), pair[f].clone()],
                Some([row, column]) => [with.commutator(row, &pair[0])?, with.commutator(&pair[f], column)?],
            });
        }
        Ok(roots)
    }

    pub fn dimension(&self) -> usize {
        self.arms.len() + 2
    }

    /// `x_ij(t)`.
    pub fn x<B: BlackBox<Element = E>>(
        &self,
        (i, j): (usize, usize),
        t: u32,
        with: &Arithmetic<B>,
    ) -> Result<E> {
        match (i, j) {
            (0, 1) => Ok(self.upper[t as usize].clone()),
            (1, 0) => with.conjugate(&self.upper[self.field.neg(t) as usize], &self.turn),
            (0, _) => with.commutator(&self.upper[t as usize], &self.arms[j - 2][0]),
            (_, 0) => with.commutator(&self.arms[i - 2][1], &self.x((1, 0), t, with)?),
            _ => with.commutator(&self.x((i, 0), 1, with)?, &self.x((0, j), t, with)?),
        }
    }

    /// The `t` for which an element is `x_01(t)`.
    pub fn entry<B: BlackBox<Element = E>>(&self, element: &E, with: &Arithmetic<B>) -> Result<Option<u32>> {
        Ok(with.position(&self.upper, element)?.map(|t| t as u32))
    }

    pub fn standard_generators<B: BlackBox<Element = E>>(&self, with: &Arithmetic<B>) -> Result<Buf<E>> {
        let places = (1..self.dimension()).flat_map(|i| [(i - 1, i), (i, i - 1)]);
        places.flat_map(|place| self.field.basis().map(move |t| self.x(place, t, with))).collect()
    }

    /// The element for a matrix of determinant 1, which row operations take to the identity.
    pub fn element<B: BlackBox<Element = E>>(&self, matrix: &Matrix, with: &Arithmetic<B>) -> Result<E> {
        let (field, d) = (self.field, self.dimension());
        let (mut rows, mut product) = (Buf::from(matrix.rows()), with.one.clone());
        let mut add = |rows: &mut Buf<_>, i: usize, j: usize, t: u32| -> Result<()> {
            if t != 0 {
                let [target, source]: [&mut crate::algebra::Vector; 2] =
                    rows.get_disjoint_mut([i, j]).expect("the rows differ");
                target.add_multiple(source, t);
                product = with.mul(&product, &self.x((i, j), field.neg(t), with)?)?;
            }
            Ok(())
        };
        for c in 0..d {
            with.with_run(|run| run.poll())?;
            // The determinant makes the last pivot 1.
            if rows[c].get(c) != 1 {
                let below = (c + 1..d).find(|&r| rows[r].get(c) != 0);
                add(&mut rows, c + 1, c, u32::from(below.is_none()))?;
                let r = below.unwrap_or(c + 1);
                let t = field.mul(field.sub(1, rows[c].get(c)), field.inverse(rows[r].get(c)));
                add(&mut rows, c, r, t)?;
            }
            for r in (0..d).filter(|&r| r != c) {
                let t = field.neg(rows[r].get(c));
                add(&mut rows, r, c, t)?;
            }
        }
        Ok(product)
    }
}

/// Whether two transvections each move the other's centre. If not, they generate a group of class 2 at most.
pub fn are_opposite<B: BlackBox>(a: &B::Element, b: &B::Element, with: &Arithmetic<B>) -> Result<bool> {
    Ok(!with.commute(a, &with.conjugate(a, b)?)?)
}
