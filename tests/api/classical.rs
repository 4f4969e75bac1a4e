//! The classical groups. Each order is proven again from the bare generators.

use permgrp::ClassicalAction::{self, Affine, Points, Vectors};
use permgrp::ClassicalExtension::{self as Extension, Conformal, Gamma, General, Sigma, Special};
use permgrp::ClassicalFamily::{self as Family, *};
use permgrp::{Context, Error, Group, Result};

const DEFAULTS: &Context = &Context::new();
const FAMILIES: [Family; 6] = [Linear, Symplectic, Unitary, Orthogonal, OrthogonalPlus, OrthogonalMinus];
const EXTENSIONS: [Extension; 6] = [Extension::None, Special, General, Conformal, Sigma, Gamma];

fn bare(group: &Group) -> Result<Group> {
    Group::new(DEFAULTS, group.degree(), group.generators())
}

#[test]
fn every_small_group_has_the_order_that_it_comes_with() -> Result<()> {
    let (mut context, mut count) = (Context::new(), 0);
    let effort = std::env::var("PERMGRP_TEST_EFFORT").map_or(1, |effort| effort.parse().unwrap());
    context.set_degree_limit(750 * effort);
    let sizes = (1..=12).flat_map(|d| [2, 3, 4, 5, 7, 8, 9, 16, 25, 27].map(|q| (d, q)));
    for ((d, q), family) in sizes.flat_map(|size| FAMILIES.map(|family| (size, family))) {
        for (action, extension) in
            [Points, Vectors, Affine].into_iter().flat_map(|a| EXTENSIONS.map(|e| (a, e)))
        {
            let name = format!("{family:?} {d} {q} {extension:?} {action:?}");
            match Group::classical(&context, family, d, q, extension, action) {
                Ok(group) => {
                    assert_eq!(group.order(DEFAULTS)?, bare(&group)?.order(DEFAULTS)?, "{name}");
                    assert!(action == Vectors || group.is_transitive(DEFAULTS)?, "{name}");
                    count += 1;
                }
                Err(error) => assert!(matches!(error, Error::Limit(_) | Error::InvalidArgument(_)), "{name}"),
            }
        }
    }
    assert!(count > 1500, "{count}");
    Ok(())
}

#[test]
fn the_orders_and_degrees_are_those_of_the_atlas() -> Result<()> {
    for (family, d, q, extension, degree, order) in [
        (Symplectic, 6, 2, Extension::None, 63, 1_451_520),
        (Symplectic, 4, 3, Conformal, 40, 51_840),
        (Unitary, 3, 5, General, 126, 3 * 126_000),
        (Unitary, 4, 3, Gamma, 280, 8 * 3_265_920),
        (Orthogonal, 7, 3, Extension::None, 364, 4_585_351_680),
        (OrthogonalPlus, 8, 2, General, 135, 2 * 174_182_400),
        (OrthogonalMinus, 8, 2, Extension::None, 119, 197_406_720),
        (Linear, 3, 4, Sigma, 21, 2 * 20_160),
    ] {
        let group = Group::classical(DEFAULTS, family, d, q, extension, Points)?;
        assert_eq!((group.degree(), group.order(DEFAULTS)?.to_u64()), (degree, Some(order)));
    }
    Ok(())
}

#[test]
fn the_linear_groups_number_their_points_as_before() -> Result<()> {
    let linear =
        |extension, action: ClassicalAction| Group::classical(DEFAULTS, Linear, 3, 4, extension, action);
    assert!(linear(Special, Points)?.equals(DEFAULTS, &Group::psl(DEFAULTS, 3, 4)?)?);
    assert!(linear(General, Points)?.equals(DEFAULTS, &Group::pgl(DEFAULTS, 3, 4)?)?);
    assert!(linear(General, Affine)?.equals(DEFAULTS, &Group::agl(DEFAULTS, 3, 4)?)?);
    Ok(())
}

#[test]
fn bad_arguments_are_refused_by_name() {
    let refusal =
        |family, d, q| Group::classical(DEFAULTS, family, d, q, Gamma, Points).map(|_| ()).unwrap_err();
    for (family, d) in [
        (Linear, 1),
        (Symplectic, 3),
        (Unitary, 1),
        (Orthogonal, 4),
        (OrthogonalPlus, 2),
        (OrthogonalMinus, 5),
    ] {
        assert!(
            matches!(refusal(family, d, 3), Error::InvalidArgument(text) if text.starts_with("dimension:"))
        );
    }
    for (family, q) in FAMILIES.into_iter().zip([0, 1, 6, 10, 12, u32::MAX]) {
        let d = if family == Orthogonal { 5 } else { 4 };
        assert!(matches!(refusal(family, d, q), Error::InvalidArgument(text) if text.starts_with("q:")));
        for (d, q) in [(d + 40, 2), (usize::MAX - 5 + d, 3), (d, 65_537), (d, 4_294_967_291)] {
            assert!(matches!(refusal(family, d, q), Error::Limit(_)), "{family:?} {d} {q}");
        }
    }
    assert!(matches!(refusal(Unitary, 2, 65_521), Error::Limit(_)));
}
