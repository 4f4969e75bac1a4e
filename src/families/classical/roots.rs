//! The root groups of a classical group with its standard form, as Eichler's transformations.
//!
//! Let `b_r` be a basis vector outside the middle, and `u` its partner. For each singular vector `z` whose
//! coordinate `r` is 1, exactly one member of the group takes `b_r` to `z` and acts trivially on `u` and on
//! `u^⊥ / u`. A root group consists of those for which `z - b_r` lies in certain coordinates. So an element
//! is known by its row `r`, and all that follows is computed from matrices, in one way for all families.

use super::{Classical, Family, Form, Pairing};
use crate::algebra::{Basis, Field, Matrix, Vector};
use crate::runtime::{Buf, Result, Run};

/// The root group whose elements add a multiple of `b_column` to `b_row`. If those two are partners, the
/// root is *axial*, and its elements add a middle vector too.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Root {
    row: usize,
    column: usize,
}

/// The root groups of a symplectic, unitary or orthogonal group.
pub struct Roots {
    kind: Classical,
    form: Form,
    /// A scalar of trace 1, for a Hermitian form; and else 1.
    half: u32,
    /// A basis over GF(p) of the `c` for which `f_1 + c e_1` is singular.
    central: Buf<u32>,
    /// The same basis, as vectors of digits.
    central_digits: Basis,
}

/// The inverse of a matrix that has one.
pub fn inverse(matrix: &Matrix, run: &mut Run) -> Result<Matrix> {
    Ok(matrix.inverse(run)?.expect("a member of a group is invertible"))
}

/// The product of at least one matrix.
pub fn product(factors: &[&Matrix], run: &mut Run) -> Result<Matrix> {
    factors[1..].iter().try_fold(factors[0].clone(), |product, factor| product.mul(factor, run))
}

/// The conjugate `by^-1 * matrix * by`.
pub fn conjugate(matrix: &Matrix, by: &Matrix, run: &mut Run) -> Result<Matrix> {
    product(&[&inverse(by, run)?, matrix, by], run)
}

fn digits(field: Field, a: u32) -> Vector {
    let mut digits = field.coordinates(a);
    Vector::from_fn(Field::new(field.prime()), field.degree(), |_| digits.next().unwrap_or(0))
}

impl Roots {
    pub fn new(kind: Classical, run: &mut Run) -> Result<Roots> {
        let form = Form::standard(kind, run)?;
        let field = form.field();
        let (half, candidates): (u32, Buf<u32>) = match form.pairing() {
            Pairing::Alternating => (1, field.basis().collect()),
            Pairing::Quadratic => (1, Buf::new()),
            Pairing::Hermitian => {
                let trace = |a: u32| field.add(a, form.conjugate(a));
                let unit = field.basis().find(|&a| trace(a) != 0).expect("the trace is not zero");
                let differences = field.basis().map(|a| field.sub(a, form.conjugate(a)));
                (field.mul(unit, field.inverse(trace(unit))), differences.collect())
            }
        };
        let mut central_digits = Basis::new(Field::new(field.prime()), field.degree());
        let is_new = |&c: &u32| central_digits.express_or_insert(digits(field, c)).is_none();
        let central = candidates.into_iter().filter(is_new).collect();
        Ok(Roots { kind, form, half, central, central_digits })
    }

    pub fn kind(&self) -> Classical {
        self.kind
    }

    pub fn form(&self) -> &Form {
        &self.form
    }

    pub fn identity(&self) -> Matrix {
        Matrix::identity(self.form.field(), self.kind.dimension)
    }

    fn partner(&self, i: usize) -> usize {
        self.kind.dimension - 1 - i
    }

    /// The root with this entry. Its elements have a second entry, and the one in the earlier row names it.
    pub fn root(&self, row: usize, column: usize) -> Root {
        match row <= self.partner(column) {
            true => Root { row, column },
            false => Root { row: self.partner(column), column: self.partner(row) },
        }
    }

    /// The simple roots. Each takes an `e_i` towards `e_(i+1)`, but for the last. That takes `e_m`, or for
    /// the plus type `e_(m-1)`, towards `f_m`.
    pub fn simple(&self) -> Buf<Root> {
        let middle = self.kind.middle();
        let last = middle.start - 1 - usize::from(self.kind.family == Family::OrthogonalPlus);
        (1..middle.start).map(|i| self.root(i - 1, i)).chain([self.root(last, middle.end)]).collect()
    }

    pub fn opposite(&self, root: Root) -> Root {
        self.root(root.column, root.row)
    }

    /// The root whose group is the conjugate by a matrix that permutes the axes outside the middle.
    pub fn image(&self, root: Root, monomial: &Matrix) -> Root {
        let image = |i: usize| monomial.rows()[i].leading().expect("the matrix is invertible").0;
        self.root(image(root.row), image(root.column))
    }

    fn is_axial(&self, root: Root) -> bool {
        root.column == self.partner(root.row)
    }

    /// The columns in which the row of an element may have any entries.
    fn free_columns(&self, root: Root) -> std::ops::Range<usize> {
        if self.is_axial(root) { self.kind.middle() } else { root.column..root.column + 1 }
    }

    /// The element that takes `b_row` to the multiple of a singular vector whose coordinate `row` is 1.
    pub fn moving(&self, row: usize, singular: &Vector) -> Matrix {
        let (field, d, partner) = (self.form.field(), self.kind.dimension, self.partner(row));
        let mut shift = singular.clone();
        shift.scale(field.inverse(singular.get(row)));
        shift.set(row, 0);
        let (u, moved) = (Vector::unit(field, d, partner), Vector::unit(field, d, row));
        // This is 1 or -1, and so its own inverse.
        let sign = self.form.pair(&u, &moved);
        let image = |i: usize| {
            let mut x = Vector::unit(field, d, i);
            match i == row {
                true => x.add_multiple(&shift, 1),
                false => x.sub_multiple(&u, field.mul(sign, self.form.pair(&x, &shift))),
            }
            x
        };
        Matrix::from_rows(field, d, (0..d).map(image).collect())
    }

    /// The number of generators of a root group, whose order is `p` to that power.
    pub fn len(&self, root: Root) -> usize {
        let free = self.free_columns(root).len() * self.form.field().degree();
        free + if self.is_axial(root) { self.central.len() } else { 0 }
    }

    /// How many of the first generators are needed to generate it. The others are commutators.
    pub fn rank(&self, root: Root) -> usize {
        match self.free_columns(root).len() {
            0 => self.len(root),
            columns => columns * self.form.field().degree(),
        }
    }

    /// Generator `k` of a root group. The first put each element of the field's basis into each free column.
    pub fn generator(&self, root: Root, k: usize) -> Matrix {
        let (field, columns) = (self.form.field(), self.free_columns(root));
        let mut z = Vector::unit(field, self.kind.dimension, root.row);
        match k.checked_sub(columns.len() * field.degree()) {
            Some(k) => z.set(root.column, self.central[k]),
            None => {
                z.set(columns.start + k / field.degree(), field.prime().pow((k % field.degree()) as u32));
                z.set(self.partner(root.row), field.neg(field.mul(self.half, self.form.value(&z))));
            }
        }
        self.moving(root.row, &z)
    }

    /// The product of the first generators of a root group, to these powers.
    pub fn element(&self, root: Root, exponents: &[u32], run: &mut Run) -> Result<Matrix> {
        let mut element = self.identity();
        for (k, &exponent) in exponents.iter().enumerate().filter(|pair| *pair.1 != 0) {
            let mut square = self.generator(root, k);
            for bit in 0..=exponent.ilog2() {
                if bit > 0 {
                    square = square.mul(&square, run)?;
                }
                if exponent >> bit & 1 == 1 {
                    element = element.mul(&square, run)?;
                }
            }
        }
        Ok(element)
    }

    /// The element whose exponents are the digits of a number in base `p`, least first.
    pub fn numbered(&self, root: Root, mut number: u64, run: &mut Run) -> Result<Matrix> {
        let p = u64::from(self.form.field().prime());
        let digit = |_| {
            let digit = number % p;
            number /= p;
            digit as u32
        };
        self.element(root, &(0..self.len(root)).map(digit).collect::<Buf<_>>(), run)
    }

    /// The exponents of the element of a root group that has the entries of this matrix in the root's row
    /// and columns. `None` if there is no such element.
    pub fn exponents(&self, root: Root, matrix: &Matrix, run: &mut Run) -> Result<Option<Buf<u32>>> {
        let field = self.form.field();
        let mut exponents: Buf<u32> =
            self.free_columns(root).flat_map(|j| field.coordinates(matrix.get(root.row, j))).collect();
        if self.is_axial(root) {
            let reached = self.element(root, &exponents, run)?.get(root.row, root.column);
            let rest = digits(field, field.sub(matrix.get(root.row, root.column), reached));
            let Some(central) = self.central_digits.coordinates(rest) else { return Ok(None) };
            exponents.extend(central.entries());
        }
        Ok(Some(exponents))
    }

    /// For an element `x` of a root group other than 1, the elements `y` and `z` of the opposite group for
    /// which `y x z` swaps the axes of the root's row and column.
    pub fn flanks(&self, root: Root, x: &Matrix, run: &mut Run) -> Result<[Matrix; 2]> {
        let after = inverse(&self.moving(root.column, &x.rows()[root.row]), run)?;
        let before = self.moving(root.column, &inverse(x, run)?.rows()[root.row]);
        Ok([before, after])
    }

    /// That product `y x z`, which acts on the roots as a reflection.
    pub fn reflection(&self, root: Root, x: &Matrix, run: &mut Run) -> Result<Matrix> {
        let [before, after] = self.flanks(root, x, run)?;
        product(&[&before, x, &after], run)
    }
}
