//! The proof that some matrices generate at least a classical group.
//!
//! Let `v` be a singular vector, and `W` the space `V/v` if there is no form, and `v^⊥/v` if there is one. The
//! *radical* `Q_v` is the group of the isometries that fix `v` and act trivially on `W` and on `V/v^⊥`. It lies in the
//! classical group, and has order `q^(d-1)` in SL and Sp, `q^(2d-3)` in SU, and `q^(d-2)` in Ω. If a group contains it
//! and the images of `v` span `V`, then the group contains the classical group:
//!
//! - With no form, it has the transvections whose centres are the vectors of a basis, and so all elementary matrices.
//! - With one, it has `Q_w` for some `w` that is not orthogonal to `v`. The group of `Q_v` and `Q_w` is normalised by
//!   the stabiliser of both points too. That and `Q_v` make up the stabiliser of the point `v`, a maximal subgroup
//!   without `Q_w`. So the group is normal in the classical group, which is quasisimple.
//!
//! In a hyperbolic basis that starts with `v`, read the digits over GF(p) of the first column below its top. Each is a
//! homomorphism on the elements of `Q_v` whose earlier digits are 0. So `k` elements whose first nonzero digits are at
//! different places generate at least `p^k`, and `Q_v` is reached when that is its order.

use crate::algebra::{Matrix, Module, Vector};
use crate::domain::Loops;
use crate::families::classical::roots::inverse;
use crate::families::classical::{Classical, Family, Form};
use crate::runtime::{Buf, Result, Run};

/// The elements that are kept of the stabiliser of `v`, and of each smaller stabiliser. Those need not be generated
/// in full, so any small values would do.
const KEPT: (usize, usize) = (4, 3);
/// Times that, the Schreier generators that are looked at, since scalars are passed over.
const LOOKS: usize = 4;

/// Whether these matrices are shown to generate a group that contains the classical group of the form. They must
/// keep it up to scalars, and `basis` is its hyperbolic basis.
pub fn generate_classical(
    matrices: &[Matrix],
    kind: Classical,
    form: Option<&Form>,
    basis: &Matrix,
    run: &mut Run,
) -> Result<bool> {
    let (field, d, back) = (basis.field(), kind.dimension, inverse(basis, run)?);
    let matrices: Buf<Matrix> =
        matrices.iter().map(|g| basis.mul(g, run)?.mul(&back, run)).collect::<Result<_>>()?;
    let v = Vector::unit(field, d, 0);
    if !Module::new(field, d, matrices.clone()).spin(v.clone(), run)?.is_full() {
        return Ok(false);
    }
    // An element that fixes each point of a frame of `W` is a scalar there, so its commutators lie in the radical.
    let end = if form.is_some() { d - 1 } else { d };
    let stabilizer = stabilize(&matrices, v, 0, KEPT.0, run)?;
    let mut central = stabilizer.clone();
    for point in (1..end)
        .map(|i| Vector::unit(field, d, i))
        .chain([Vector::from_fn(field, d, |i| u32::from((1..end).contains(&i)))])
    {
        central = stabilize(&central, point, 1, KEPT.1, run)?;
    }
    let conjugators: Buf<(Matrix, &Matrix)> =
        stabilizer.iter().map(|g| Ok((inverse(g, run)?, g))).collect::<Result<_>>()?;
    let conjugate = |u: &Matrix, (back, g): &(Matrix, &Matrix), run: &mut Run| back.mul(u, run)?.mul(g, run);
    let mut radical = Radical::new(kind, form, basis, run)?;
    for z in &central {
        let back = inverse(z, run)?;
        for by in &conjugators {
            radical.absorb(back.mul(&conjugate(z, by, run)?, run)?, run)?;
        }
    }
    let mut done = 0;
    while done < radical.members.len() && !radical.is_whole() {
        for by in &conjugators {
            radical.absorb(conjugate(&radical.members[done].1, by, run)?, run)?;
        }
        done += 1;
    }
    Ok(radical.is_whole())
}

/// Up to `count` products of the matrices that are not scalars, and fix a point modulo the first `skipped` coordinates.
fn stabilize(
    matrices: &[Matrix],
    point: Vector,
    skipped: usize,
    count: usize,
    run: &mut Run,
) -> Result<Buf<Matrix>> {
    let mut letters = Buf::new();
    for matrix in matrices {
        letters.extend([matrix.clone(), inverse(matrix, run)?]);
    }
    let act = |point: &Vector, letter: usize| {
        let mut image = letters[letter].apply(point);
        (0..skipped).for_each(|i| image.set(i, 0));
        image.scale(image.leading().map_or(1, |(_, lead)| image.field().inverse(lead)));
        image
    };
    let (mut loops, mut found) = (Loops::new(point, letters.len()), Buf::new());
    for _ in 0..LOOKS * count {
        let Some(word) = loops.next(act, run)? else { break };
        let first = letters[word[0] as usize].clone();
        let product = word[1..]
            .iter()
            .try_fold(first, |product, &letter| product.mul(&letters[letter as usize], run))?;
        found.extend(Some(product).filter(|product| !product.is_scalar()));
        if found.len() == count {
            break;
        }
    }
    Ok(found)
}

/// A growing subgroup of the radical, in the hyperbolic basis.
struct Radical<'a> {
    /// The form with its matrix in that basis.
    form: Option<(&'a Form, Matrix)>,
    /// The order of the radical is `p` to this power.
    length: usize,
    /// Each with the place of its first nonzero digit, which is -1.
    members: Buf<(usize, Matrix)>,
}

impl<'a> Radical<'a> {
    fn new(kind: Classical, form: Option<&'a Form>, basis: &Matrix, run: &mut Run) -> Result<Self> {
        let (d, f) = (kind.dimension, basis.field().degree());
        let length = match kind.family {
            Family::Linear | Family::Symplectic => f * (d - 1),
            Family::Unitary => f * (d - 2) + f / 2,
            _ => f * (d - 2),
        };
        let form = form.map(|form| Ok((form, form.in_basis(basis, run)?))).transpose()?;
        Ok(Radical { form, length, members: Buf::new() })
    }

    fn is_whole(&self) -> bool {
        self.members.len() == self.length
    }

    /// Whether a matrix is in the radical.
    fn admits(&self, u: &Matrix, run: &mut Run) -> Result<bool> {
        let d = u.rows().len();
        let is_free = |i: usize, j: usize| j < i && (j == 0 || i == d - 1 && self.form.is_some());
        let has_shape = (0..d).all(|i| (0..d).all(|j| is_free(i, j) || u.get(i, j) == u32::from(i == j)));
        Ok(has_shape
            && match &self.form {
                Some((form, matrix)) => form.pairing().transform(matrix, u, run)? == *matrix,
                None => true,
            })
    }

    /// Sifts an element of the radical, and keeps what is left.
    fn absorb(&mut self, mut u: Matrix, run: &mut Run) -> Result<()> {
        let (field, d) = (u.field(), u.rows().len());
        // Each step passes a member, since the first nonzero digit moves on.
        for _ in 0..if self.is_whole() { 0 } else { self.members.len() + 1 } {
            let Some(row) = (1..d).find(|&i| u.get(i, 0) != 0) else { break };
            let mut digits = (row * field.degree()..).zip(field.coordinates(u.get(row, 0)));
            let (place, digit) = digits.find(|digit| digit.1 != 0).expect("the entry is not 0");
            if let Some((_, member)) = self.members.iter().find(|member| member.0 == place) {
                u = u.mul(&power(member, digit, run)?, run)?;
            } else {
                if self.admits(&u, run)? {
                    self.members.push((place, power(&u, field.neg(field.inverse(digit)), run)?));
                }
                break;
            }
        }
        Ok(())
    }
}

/// A positive power.
fn power(matrix: &Matrix, exponent: u32, run: &mut Run) -> Result<Matrix> {
    (0..exponent.ilog2()).rev().try_fold(matrix.clone(), |power, bit| {
        let square = power.mul(&power, run)?;
        if exponent >> bit & 1 == 1 { square.mul(matrix, run) } else { Ok(square) }
    })
}
