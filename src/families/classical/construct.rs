//! The classical groups and their extensions, as permutation groups with their orders.

use super::extension::similarity;
use super::{Classical, Extension, Family, Roots, Space};
use crate::algebra::{Field, Natural};
use crate::families::{Construction, linear};
use crate::runtime::{Buf, Result, Run, fail};

/// What a classical group acts on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Action {
    /// The singular points, on which the scalars act trivially.
    Points,
    /// The nonzero vectors.
    Vectors,
    /// All vectors, with the translations added to the group.
    Affine,
}

fn check_dimension(kind: Classical, action: Action) -> Result<()> {
    let d = kind.dimension;
    let (fits, rule) = match kind.family {
        Family::Linear if action == Action::Points => (d >= 2, "a projective group has dimension at least 2"),
        Family::Linear => (d >= 1, "a linear group has dimension at least 1"),
        Family::Symplectic => {
            (d >= 2 && d.is_multiple_of(2), "a symplectic group has an even dimension of at least 2")
        }
        Family::Unitary => (d >= 2, "a unitary group has dimension at least 2"),
        Family::Orthogonal => {
            (d >= 3 && d % 2 == 1, "an orthogonal group without a sign has an odd dimension of at least 3")
        }
        Family::OrthogonalPlus | Family::OrthogonalMinus => (
            d >= 4 && d.is_multiple_of(2),
            "an orthogonal group with a sign has an even dimension of at least 4",
        ),
    };
    if !fits {
        fail!(InvalidArgument, "dimension: {rule}, not {d}");
    }
    Ok(())
}

/// The group with no generators yet, unless an argument or its degree is refused.
fn empty(kind: Classical, action: Action, run: &Run) -> Result<(Construction, Field)> {
    check_dimension(kind, action)?;
    let field = kind.field()?;
    let vectors = kind.dimension.try_into().ok().and_then(|d| (field.order() as usize).checked_pow(d));
    let degree = match action {
        Action::Points => kind.points(),
        Action::Vectors => vectors.map(|count| count - 1),
        Action::Affine => vectors,
    };
    let group = Construction::on(degree, run)?;
    // Only the q + 1 points of a unitary line are fewer than the units of their field.
    if field.order() as usize - 1 > run.degree_limit() {
        fail!(
            Limit,
            "q: the field has {} units, above the degree limit of {}",
            field.order() - 1,
            run.degree_limit()
        );
    }
    Ok((group, field))
}

/// An extension of a classical group with its standard form, in one of its actions.
pub fn construct(
    kind: Classical,
    extension: Extension,
    action: Action,
    run: &mut Run,
) -> Result<Construction> {
    let ((mut group, field), d) = (empty(kind, action, run)?, kind.dimension);
    let own = match kind.family {
        Family::Linear if d == 1 => Buf::new(),
        Family::Linear => linear::generators(field, d, true),
        _ => Roots::new(kind, run)?.few_generators(run)?,
    };
    let part = extension.linear_part(kind, run)?;
    let mut order = &kind.order() * &part.index;
    let mut maps: Buf<_> = own.into_iter().chain(part.generators).map(|matrix| (matrix, false)).collect();
    let is_twisted = extension.is_semilinear() && !field.is_prime();
    if is_twisted {
        maps.push((similarity(kind, 1, field.prime(), run)?, true));
        order *= field.degree() as u32;
    }
    let space = Space::new(kind, run)?;
    for (matrix, twisted) in &maps {
        group.push(match action {
            Action::Points => space.on_points(matrix, *twisted, run)?,
            Action::Vectors => space.on_vectors(1, matrix, *twisted, run)?,
            Action::Affine => space.on_vectors(0, matrix, *twisted, run)?,
        });
    }
    let is_unitary_line = kind.family == Family::Unitary && d == 2;
    if action == Action::Points {
        // On a unitary line the involution of the field acts as diag(-1, 1) does. That is in PSU(2,q) unless
        // q is 3 modulo 4.
        let is_doubled = is_unitary_line && is_twisted && (extension == Extension::Gamma || kind.q % 4 != 3);
        let kernel = &Natural::new(part.scalars) * &Natural::new(1 + u32::from(is_doubled));
        order = order.checked_div(&kernel).expect("the kernel is a subgroup");
    } else if action == Action::Affine {
        // The images of the first basis vector span the space over GF(p), but for SL(1,q) and SU(2,q).
        let (q, count) =
            (field.order(), if d == 1 { field.degree() } else { 1 + usize::from(is_unitary_line) });
        for shift in field.basis().take(count) {
            group.add(run, |x| field.add(x % q, shift) + (x - x % q))?;
        }
        order = &order * &Natural::new(q).pow(d as u64);
    }
    Ok(group.of_order(order))
}
