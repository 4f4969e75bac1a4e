//! Constructive recognition, short presentations and the Las Vegas proof.

use permgrp::ClassicalExtension::{self as Extension, Gamma, General};
use permgrp::ClassicalFamily::*;
use permgrp::{ClassicalAction::*, Context, Error, Group, Method, Perm, Result};

/// Checks that each factor's map is a homomorphism onto the standard copy, with the next term as
/// its kernel and an inverse on the factor.
fn check_factors(group: &Group) -> Result<()> {
    let context = &Context::new();
    for (i, next) in group.composition_series(context)?.terms()[1..].iter().enumerate() {
        let recognition = group.recognize_factor(context, i)?;
        let image = |g: &Perm| recognition.image_of(context, g);
        let (standard, copy) = (recognition.standard_generators(), recognition.standard_copy());
        assert_eq!(standard.iter().map(image).collect::<Result<Vec<_>>>()?, copy.generators());
        for g in next.generators() {
            assert!(image(g)?.is_identity());
        }
        let generators = recognition.source().generators();
        for (g, h) in generators.iter().zip(generators.iter().rev()) {
            assert_eq!(image(&(g * h))?, &image(g)? * &image(h)?);
            assert!(
                next.contains(context, &(&recognition.preimage_of(context, &image(g)?)? * &g.inverse()))?
            );
        }
    }
    Ok(())
}

#[test]
fn every_factor_maps_both_ways() -> Result<()> {
    let context = &Context::new();
    check_factors(&Group::agl(context, 2, 8)?)?;
    check_factors(&Group::pgl(context, 3, 4)?.wreath_product(context, &Group::symmetric(context, 5)?)?)?;
    check_factors(&Group::psl(context, 2, 9)?.wreath_product_on_tuples(context, &Group::cyclic(context, 2)?)?)
}

#[test]
fn classical_factors_map_both_ways() -> Result<()> {
    let context = &Context::new();
    check_factors(&Group::classical(context, Unitary, 3, 5, Gamma, Points)?)?;
    check_factors(&Group::classical(context, Symplectic, 4, 4, Gamma, Affine)?)?;
    check_factors(&Group::classical(context, Orthogonal, 5, 5, General, Points)?)?;
    check_factors(&Group::classical(context, OrthogonalMinus, 6, 3, General, Vectors)?)?;
    let plus = Group::classical(context, OrthogonalPlus, 8, 2, General, Points)?;
    check_factors(&plus.wreath_product(context, &Group::cyclic(context, 2)?)?)
}

#[test]
fn the_matrices_of_a_classical_factor_keep_its_form() -> Result<()> {
    let context = &Context::new();
    let group = Group::classical(context, Orthogonal, 7, 3, Extension::None, Points)?;
    let recognition = group.recognize_factor(context, 0)?;
    assert!(recognition.standard_copy().equals(context, &group)?);
    let matrix =
        |entry: &dyn Fn(usize, usize) -> u32| (0..49).map(|k| entry(k / 7, k % 7)).collect::<Vec<_>>();
    assert_eq!(recognition.form(context)?, matrix(&|i, j| u32::from(i + j == 6 && i <= j)));
    let [a, b] = [0, 1].map(|i| &group.generators()[i]);
    let (left, right) = (recognition.matrix_of(context, a)?, recognition.matrix_of(context, b)?);
    let product = matrix(&|i, j| (0..7).map(|k| left[7 * i + k] * right[7 * k + j]).sum::<u32>() % 3);
    assert_eq!(recognition.matrix_of(context, &(a * b))?, product);
    assert_eq!(recognition.preimage_of_matrix(context, &product)?, a * b);

    let diagonal = |entries: [u32; 7]| matrix(&|i, j| if i == j { entries[i] } else { 0 });
    assert!(recognition.preimage_of_matrix(context, &diagonal([2; 7]))?.is_identity());
    // The first has the wrong spinor norm, the second keeps no form, and the third is singular.
    for entries in [[2, 1, 1, 1, 1, 1, 2], [2, 2, 1, 1, 1, 1, 1], [0; 7]] {
        let refusal = recognition.preimage_of_matrix(context, &diagonal(entries));
        assert!(matches!(refusal, Err(Error::Precondition(text)) if text.contains("Omega(7,3)")));
    }
    let linear = Group::psl(context, 3, 3)?.recognize_factor(context, 0)?;
    assert!(matches!(linear.form(context), Err(Error::Precondition(text)) if text.contains("no form")));
    Ok(())
}

#[test]
fn only_a_recognition_needs_room_for_the_standard_copy() -> Result<()> {
    let mut context = Context::new();
    context.set_degree_limit(200);
    // This is PSU(4,3) on its 112 lines, and it has 280 points.
    let group = Group::classical(&context, OrthogonalMinus, 6, 3, Extension::None, Points)?;
    assert!(matches!(group.recognize_factor(&context, 0), Err(Error::Limit(text)) if text.contains("280")));
    let (generators, relators) = group.short_presentation(&context)?;
    assert!(relators.is_satisfied_by(&context, &generators)? && relators.steps().len() < 1000);
    Ok(())
}

#[test]
fn giants_are_recognized_without_a_chain() -> Result<()> {
    let context = &Context::new();
    check_factors(&Group::cyclic(context, 1)?.direct_product(context, &Group::symmetric(context, 100_000)?)?)
}

#[test]
fn matrices_multiply_as_the_elements_do() -> Result<()> {
    let context = &Context::new();
    let recognition = Group::psl(context, 2, 11)?.recognize_factor(context, 0)?;
    let element = |matrix: [u32; 4]| recognition.preimage_of_matrix(context, &matrix);
    assert_eq!(element([1, 1, 0, 1])?, recognition.standard_generators()[0]);
    let product = recognition.matrix_of(context, &(&element([2, 1, 1, 1])? * &element([1, 0, 3, 1])?))?;
    assert!(product == [5, 1, 4, 1] || product == [6, 10, 7, 10]);
    assert_eq!(element([2, 0, 0, 2])?, Perm::identity(12));
    // 2 is no square modulo 11.
    assert!(
        matches!(element([2, 0, 0, 1]), Err(Error::Precondition(text)) if text.contains("determinant is 2"))
    );
    assert!(matches!(element([11, 0, 0, 1]), Err(Error::InvalidArgument(text)) if text.contains("entry 11")));
    assert!(matches!(recognition.preimage_of_matrix(context, &[1]), Err(Error::InvalidArgument(_))));
    Ok(())
}

#[test]
fn other_factors_and_foreign_elements_are_refused() -> Result<()> {
    let context = &Context::new();
    let refusal = Group::mathieu(context, 11)?.recognize_factor(context, 0);
    assert!(matches!(refusal, Err(Error::Precondition(text)) if text.contains("M11")));
    assert!(matches!(
        Group::cyclic(context, 1)?.recognize_factor(context, 0),
        Err(Error::InvalidArgument(_))
    ));
    for n in [6, 20] {
        let recognition = Group::alternating(context, n)?.recognize_factor(context, 0)?;
        let odd = Perm::from_images(&[1, 0])?;
        assert!(matches!(recognition.image_of(context, &odd), Err(Error::Precondition(_))));
        assert!(matches!(recognition.preimage_of(context, &odd), Err(Error::Precondition(_))));
        assert!(matches!(recognition.matrix_of(context, &Perm::identity(n)), Err(Error::Precondition(_))));
    }
    Ok(())
}

#[test]
fn a_short_presentation_does_not_grow_with_the_degree() -> Result<()> {
    let context = &Context::new();
    let group = Group::pgl(context, 2, 10007)?;
    let (generators, relators) = group.short_presentation(context)?;
    assert!(relators.is_satisfied_by(context, &generators)? && relators.steps().len() < 1000);
    assert!(Group::new(context, group.degree(), &generators)?.equals(context, &group)?);
    Ok(())
}

#[test]
fn the_las_vegas_proof_can_be_forced() -> Result<()> {
    let mut context = Context::new();
    context.set_method(Method::LasVegas);
    let m12 = Group::mathieu(&context, 12)?;
    for known in [
        Group::pgl(&context, 3, 16)?,
        Group::agl(&context, 4, 2)?.wreath_product(&context, &m12)?,
        Group::classical(&context, Unitary, 3, 8, Gamma, Points)?,
        Group::classical(&context, Symplectic, 6, 3, Gamma, Affine)?,
        Group::classical(&context, OrthogonalMinus, 8, 3, General, Points)?,
    ] {
        let group = Group::new(&context, known.degree(), known.generators())?;
        assert_eq!(group.order(&context)?, known.order(&Context::new())?);
        assert_eq!(group.order_method(&context)?, Method::LasVegas);
    }
    Ok(())
}
