use super::*;
use crate::algebra::{Matrix, Vector};
use crate::families::{ProjectiveSpace, projective_points};
use crate::runtime::{Result, Run};
use crate::testing::{for_seeds, with_run};

pub const FAMILIES: [Family; 6] = [
    Family::Linear,
    Family::Symplectic,
    Family::Unitary,
    Family::Orthogonal,
    Family::OrthogonalPlus,
    Family::OrthogonalMinus,
];

/// Every group with a form, up to this many projective points.
fn small_kinds(most: usize) -> Vec<Classical> {
    let mut kinds = Vec::new();
    for (family, first, step) in
        FAMILIES[1..].iter().zip([(2, 2), (2, 1), (3, 2), (4, 2), (4, 2)]).map(|(&f, s)| (f, s.0, s.1))
    {
        for (dimension, q) in (first..12).step_by(step).flat_map(|d| [2, 3, 4, 5, 7, 8, 9].map(|q| (d, q))) {
            let kind = Classical { family, dimension, q };
            let points = projective_points(dimension, kind.field_order().unwrap());
            kinds.extend(points.filter(|&points| points <= most).map(|_| kind));
        }
    }
    kinds
}

fn random_basis(form: &Form, run: &mut Run) -> Result<Matrix> {
    let (field, d) = (form.field(), form.matrix().rows().len());
    loop {
        let basis = Matrix::from_rows(field, d, (0..d).map(|_| Vector::random(field, d, run)).collect());
        if basis.determinant(run)? != 0 {
            return Ok(basis);
        }
    }
}

#[test]
fn the_singular_points_keep_their_projective_order() {
    with_run(1, |run| {
        for kind in small_kinds(1500) {
            let (form, space) = (Form::standard(kind, run)?, Space::new(kind, run)?);
            let all = ProjectiveSpace::new(form.field(), kind.dimension, run)?;
            let count = projective_points(kind.dimension, form.field().order()).unwrap() as u32;
            let singular = (0..count).map(|x| all.vector(x)).filter(|x| form.value(x) == 0);
            assert!(singular.eq((0..space.len() as u32).map(|x| space.vector(x))), "{kind:?}");
            assert_eq!(kind.points(), Some(space.len()), "{kind:?}");
        }
        Ok(())
    });
}

#[test]
fn the_generators_are_few_and_keep_the_form() {
    with_run(1, |run| {
        let large = FAMILIES[1..].iter().zip([4, 3, 5, 6, 4]).flat_map(|(&family, dimension)| {
            [16, 25, 27, 64, 81].map(|q| Classical { family, dimension, q })
        });
        for kind in small_kinds(1 << 20).into_iter().chain(large) {
            let roots = Roots::new(kind, run)?;
            let generators = roots.few_generators(run)?;
            assert!(generators.len() <= 4 + usize::from(kind.family == Family::OrthogonalMinus), "{kind:?}");
            for matrix in &generators {
                assert_eq!(&roots.form().in_basis(matrix, run)?, roots.form().matrix(), "{kind:?}");
            }
        }
        Ok(())
    });
}

#[test]
fn a_form_in_any_basis_is_brought_back_to_the_standard_one() {
    for_seeds(3, |run| {
        for kind in small_kinds(1 << 20) {
            let standard = Form::standard(kind, run)?;
            let disguised = standard.in_basis(&random_basis(&standard, run)?, run)?;
            let Some(form) = Form::new(standard.pairing(), disguised, run)? else {
                assert!(kind.family == Family::Orthogonal && kind.q % 2 == 0, "{kind:?}");
                continue;
            };
            let (basis, found) = form.standard_basis(run)?;
            let mut difference = form.in_basis(&basis, run)?;
            let multiplier = difference.get(0, kind.dimension - 1);
            difference.add_multiple(standard.matrix(), form.field().neg(multiplier));
            assert!(found == kind && multiplier != 0, "{kind:?}");
            assert!(difference.rows().iter().all(Vector::is_zero), "{kind:?}");
        }
        Ok(())
    });
}
