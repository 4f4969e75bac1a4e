//! Named groups and products.

use crate::families::{self, Construction, Factor, SparseConstruction};
use crate::group::Group;
use crate::runtime::{Context, Result, Run};

pub(super) fn construct(
    context: &Context,
    make: impl FnOnce(&mut Run) -> Result<Construction>,
) -> Result<Group> {
    context.run(|run| {
        let Construction { degree, generators, order } = make(run)?;
        Ok(match order {
            Some(order) => Group::with_known_order(degree, generators, order, run),
            None => Group::from_generators(degree, generators),
        })
    })
}

fn construct_sparse(
    context: &Context,
    make: impl FnOnce(&mut Run) -> Result<SparseConstruction>,
) -> Result<Group> {
    context.run(|run| {
        let SparseConstruction { degree, generators, order } = make(run)?;
        Ok(Group::on_supports_with_order(degree, generators, order))
    })
}

impl Group {
    /// All permutations of `0..degree`.
    pub fn symmetric(context: &Context, degree: usize) -> Result<Group> {
        construct(context, |run| families::symmetric(degree, run))
    }

    /// The even permutations of `0..degree`.
    pub fn alternating(context: &Context, degree: usize) -> Result<Group> {
        construct(context, |run| families::alternating(degree, run))
    }

    /// The powers of the cycle through `0..degree`, for a degree of at least 1.
    pub fn cyclic(context: &Context, degree: usize) -> Result<Group> {
        construct(context, |run| families::cyclic(degree, run))
    }

    /// The `2 * degree` symmetries of a polygon with at least 3 corners.
    pub fn dihedral(context: &Context, degree: usize) -> Result<Group> {
        construct(context, |run| families::dihedral(degree, run))
    }

    /// The Mathieu group of degree 11, 12, 22, 23 or 24.
    pub fn mathieu(context: &Context, degree: usize) -> Result<Group> {
        construct(context, |run| families::mathieu(degree, run))
    }

    /// PSL(d,q) on the points of projective space, for a prime power `q` and a dimension of at least 2.
    pub fn psl(context: &Context, dimension: usize, q: u32) -> Result<Group> {
        construct(context, |run| families::projective(dimension, q, true, run))
    }

    /// PGL(d,q), on the same points as [`psl`](Self::psl).
    pub fn pgl(context: &Context, dimension: usize, q: u32) -> Result<Group> {
        construct(context, |run| families::projective(dimension, q, false, run))
    }

    /// AGL(d,q) on the `q^d` vectors, for a prime power `q` and a dimension of at least 1.
    pub fn agl(context: &Context, dimension: usize, q: u32) -> Result<Group> {
        construct(context, |run| families::affine(dimension, q, run))
    }

    /// The Suzuki group Sz(q) on the `q^2 + 1` points of its ovoid, for an odd power `q` of 2.
    pub fn suzuki(context: &Context, q: u32) -> Result<Group> {
        construct(context, |run| families::suzuki(q, run))
    }

    /// The direct product of cyclic groups of these positive orders. Generator `i` has the order
    /// `invariants[i]`, and is a cycle for each prime power in that, on points of its own.
    pub fn abelian(context: &Context, invariants: &[u32]) -> Result<Group> {
        construct_sparse(context, |run| families::abelian(invariants, run))
    }

    /// The Weyl group of the type with a letter from `'A'` to `'G'` and this rank. Its generators are the simple
    /// reflections in Bourbaki's order. It acts on a short orbit of a fundamental weight: `rank + 1`
    /// points for A; `2 * rank` for B, C and D; 27, 56 and 240 for E; 24 for F; and 6 for G.
    pub fn weyl(context: &Context, letter: char, rank: usize) -> Result<Group> {
        construct_sparse(context, |run| families::weyl(letter, rank, run))
    }

    /// The direct product, with the points of `other` after those of this group.
    pub fn direct_product(&self, context: &Context, other: &Group) -> Result<Group> {
        construct(context, |run| families::direct(&self.as_factor(run)?, &other.as_factor(run)?, run))
    }

    /// The wreath product in which `top` permutes copies of this group. Point `x` of copy `i` is
    /// `i * self.degree() + x`.
    pub fn wreath_product(&self, context: &Context, top: &Group) -> Result<Group> {
        construct(context, |run| families::wreath(&self.as_factor(run)?, &top.as_factor(run)?, run))
    }

    /// The wreath product in its product action. A point is a tuple of this group's points, one
    /// for each point of `top`, read as a number in base `self.degree()`, least digit first.
    pub fn wreath_product_on_tuples(&self, context: &Context, top: &Group) -> Result<Group> {
        construct(context, |run| families::wreath_on_tuples(&self.as_factor(run)?, &top.as_factor(run)?, run))
    }

    fn as_factor(&self, run: &mut Run) -> Result<Factor<'_>> {
        let order = self.known_order(run).cloned();
        Ok(Factor { degree: self.degree(), generators: self.generators(), order })
    }
}
