use super::*;
use crate::algebra::{Field, Matrix, Vector};
use crate::chain::{Chain, Seeding};
use crate::domain::{Subdomain, orbit};
use crate::families::classical::tests::FAMILIES;
use crate::families::classical::{Action, Extension, Family, construct};
use crate::testing::products::disguised;
use crate::testing::{for_seeds, random_perm, with_run};

const EXTENSIONS: [Extension; 6] = [
    Extension::None,
    Extension::Special,
    Extension::General,
    Extension::Conformal,
    Extension::Sigma,
    Extension::Gamma,
];

/// The groups that have coordinates, with at most so many points in an action.
fn kinds(action: Action, most: usize) -> Vec<Classical> {
    let mut kinds = Vec::new();
    for (family, (least, step)) in FAMILIES.into_iter().zip([(2, 1), (4, 2), (3, 1), (5, 2), (6, 2), (6, 2)])
    {
        for dimension in (least..11).step_by(step) {
            kinds.extend([2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 25, 27, 64, 81].map(|q| Classical {
                family,
                dimension,
                q,
            }));
        }
    }
    kinds.retain(|kind| {
        let vectors = (kind.field_order().unwrap() as usize).checked_pow(kind.dimension as u32);
        let is_left_out = matches!(
            (kind.family, kind.dimension, kind.q),
            (Family::Linear, 2, 2 | 3) | (Family::Symplectic, 4, 2) | (Family::Unitary, 3, 2)
        ) || kind.family == Family::Orthogonal && kind.q % 2 == 0;
        !is_left_out
            && if action == Action::Points { kind.points() } else { vectors }.is_some_and(|n| n <= most)
    });
    kinds
}

/// Generators and the order. Of the vectors, only the singular ones are kept.
fn group(
    kind: Classical,
    extension: Extension,
    action: Action,
    run: &mut Run,
) -> Result<(Buf<Perm>, Natural)> {
    let group = construct(kind, extension, action, run)?;
    let points = Subdomain::ascending(group.degree, orbit(group.degree, &group.generators, 0, run)?);
    Ok((points.restrict_all(&group.generators), group.order.unwrap()))
}

#[test]
fn every_small_group_gets_its_order_and_members() {
    with_run(1, |run| {
        for (action, most) in [(Action::Points, 900), (Action::Vectors, 750), (Action::Affine, 750)] {
            for kind in kinds(action, most) {
                let extension = EXTENSIONS[run.below(6)];
                let ((own, order), (all, _)) =
                    (group(kind, extension, action, run)?, group(kind, Extension::Gamma, action, run)?);
                let (degree, name) = (own[0].degree(), format!("{kind:?} {extension:?} {action:?}"));
                let renaming = random_perm(degree, run);
                let [own, all] =
                    [own, all].map(|list| list.iter().map(|g| g.conjugate(&renaming)).collect::<Vec<_>>());
                let geometry = Geometry::find(degree, &own, Persistence::FORCED, run)?.expect(&name);
                assert_eq!(geometry.order(), order, "{name}");
                let (chain, mut mixer) =
                    (Chain::with_order(degree, &own, &[], &order, run)?, Mixer::new(degree, &all, run)?);
                for _ in 0..6 {
                    let mut perm = mixer.next(run)?.clone();
                    assert_eq!(geometry.contains(&perm, run)?, chain.contains(&perm, run)?, "{name}");
                    perm = chain.random_element(run)?;
                    assert!(geometry.contains(&perm, run)?, "{name}");
                    perm.swap_images(degree as u32 - 1, run.below(degree) as u32);
                    assert_eq!(geometry.contains(&perm, run)?, chain.contains(&perm, run)?, "{name}");
                }
            }
        }
        Ok(())
    });
}

#[test]
fn a_subgroup_gets_its_own_order_or_none() {
    let outcomes = [std::cell::Cell::new(0), std::cell::Cell::new(0)];
    for_seeds(120, |run| {
        let action = [Action::Points, Action::Vectors, Action::Affine][run.below(3)];
        let kinds = kinds(action, 130);
        let (all, _) = group(kinds[run.below(kinds.len())], Extension::Gamma, action, run)?;
        let (degree, mut few) = (all[0].degree(), Vec::new());
        let mut mixer = Mixer::new(degree, &all, run)?;
        for _ in 0..2 {
            few.push(mixer.next(run)?.clone().pow([1, 2, 3, 4, 6, 10][run.below(6)], run)?);
        }
        let found = Geometry::find(degree, &few, Persistence::SECOND, run)?;
        if let Some(geometry) = &found {
            assert_eq!(
                geometry.order(),
                Chain::schreier_sims(degree, &few, &[], Seeding::None, None, run)?.order()
            );
        }
        outcomes[usize::from(found.is_some())].update(|count| count + 1);
        Ok(())
    });
    assert!(outcomes.iter().all(|count| count.get() >= 20), "{outcomes:?}");
}

/// These take each way to find the point of a vector, and each width of a permutation.
#[test]
fn any_two_wrong_images_are_seen() {
    let linear = [(2, 70_001), (2, 6561), (2, 1024), (3, 37), (4, 9), (5, 7), (9, 3), (6, 4), (10, 2)];
    with_run(1, |run| {
        for (dimension, q) in linear {
            let kind = Classical { family: Family::Linear, dimension, q };
            let (generators, order) = group(kind, Extension::Gamma, Action::Points, run)?;
            let (degree, generators) = (generators[0].degree(), disguised(&generators, run));
            let geometry = Geometry::find(degree, &generators, Persistence::FORCED, run)?.unwrap();
            assert_eq!(geometry.order(), order);
            for x in [0, degree / 2, degree - 2].map(|x| x as u32) {
                let mut perm = &generators[0] * &generators[run.below(generators.len())];
                assert!(geometry.contains(&perm, run)?);
                perm.swap_images(x, x + 1);
                assert!(!geometry.contains(&perm, run)?, "{kind:?}");
            }
        }
        Ok(())
    });
}

#[test]
fn a_generator_that_is_nearly_linear_is_not_taken_for_linear() {
    for_seeds(6, |run| {
        let kinds = kinds(Action::Points, 400);
        let (mut generators, _) =
            group(kinds[kinds.len() / 2 + run.below(4)], Extension::None, Action::Points, run)?;
        let degree = generators[0].degree();
        let mut mixer = Mixer::new(degree, &generators, run)?;
        generators.push(Perm::cycle(degree, &[degree as u32 - 2, degree as u32 - 1]));
        // The guesses see only the classical group, so they succeed.
        let candidates = Candidates::of_degree(degree);
        let found = Geometry::from_guesses(&candidates, &generators, &mut mixer, Persistence::FORCED, run)?;
        assert!(found.is_none());
        Ok(())
    });
}

/// The action of semilinear maps on all vectors.
fn on_vectors(map: &Semilinear) -> Perm {
    let (field, d) = (map.matrix.field(), map.matrix.rows().len());
    let (q, power) = (field.order(), field.prime().pow(map.frobenius as u32));
    Perm::from_fn(q.pow(d as u32) as usize, |x| {
        let image =
            map.matrix.apply(&Vector::from_fn(field, d, |i| field.pow(x / q.pow(i as u32) % q, power)));
        (0..d).rfold(0, |number, i| number * q + image.get(i))
    })
}

#[test]
fn random_matrices_get_their_own_order_or_none() {
    let found = std::cell::Cell::new(0);
    for_seeds(150, |run| {
        let (q, d) = [(2, 4), (2, 6), (2, 6), (3, 3), (3, 4), (4, 3), (4, 4), (5, 2), (9, 2), (8, 2), (3, 5)]
            [run.below(11)];
        let (field, mut maps) = (Field::of_order(q)?, Vec::new());
        // Transvections and reflections often generate a reducible group, or one over a subfield.
        while maps.len() < d + run.below(2) {
            let (a, b) = (Vector::random(field, d, run), Vector::random(field, d, run));
            let matrix = Matrix::from_fn(field, (d, d), |i, j| {
                field.add_product(u32::from(i == j), a.get(i), b.get(j))
            });
            if matrix.determinant(run)? != 0 {
                maps.push(Semilinear {
                    matrix,
                    frobenius: if maps.is_empty() { run.below(field.degree()) } else { 0 },
                });
            }
        }
        if let Some(group) = Overgroup::recognize(&maps, false, run)? {
            let perms: Vec<Perm> = maps.iter().map(on_vectors).collect();
            let chain = Chain::schreier_sims(perms[0].degree(), &perms, &[], Seeding::Random, None, run)?;
            assert_eq!(group.order(), chain.order());
            found.update(|count| count + 1);
        }
        Ok(())
    });
    assert!(found.get() >= 30, "{found:?}");
}

#[test]
fn a_chart_gives_the_permutation_of_a_matrix() {
    with_run(1, |run| {
        let kind = Classical { family: Family::Unitary, dimension: 4, q: 3 };
        let (generators, _) = group(kind, Extension::General, Action::Points, run)?;
        let chart = chart(kind, generators[0].degree(), &generators, run)?.unwrap();
        for generator in &generators {
            let matrix = chart.matrix_of(generator, run)?.unwrap().matrix;
            assert_eq!(chart.permutation(&matrix, run)?.as_ref(), Some(generator));
        }
        let stretch = Matrix::identity(Field::of_order(9)?, 4).with_entry(0, 0, 3);
        assert_eq!(chart.permutation(&stretch, run)?, None);
        Ok(())
    });
}

#[test]
fn a_degree_allows_the_groups_that_have_it() {
    assert!(!has_chart(Classical { family: Family::Unitary, dimension: 3, q: 81 }));
    for kind in kinds(Action::Points, 1 << 24).into_iter().filter(|&kind| has_chart(kind)) {
        let degree = kind.points().unwrap();
        assert!(Candidates::of_degree(degree).on_points.contains(&kind), "{kind:?}");
        assert!(Geometry::may_have_order(degree, &kind.projective_order()));
        assert!(!Geometry::may_have_order(degree, &Natural::new(degree as u32)));
    }
}

#[test]
fn a_list_that_is_no_permutation_is_refused_though_it_is_linear() {
    with_run(1, |run| {
        // Forgetting the last coordinate is an affine map of the vectors.
        let affine = crate::families::affine(5, 4, run)?;
        let group = crate::testing::group_of(1024, &affine.generators);
        assert_eq!(group.accepted_order(run)?.1, crate::Method::Coordinates);
        let member: Vec<u32> = affine.generators[1].images().collect();
        for wrong in
            [Vec::from_iter((0..1024).map(|x| x % 256)), Vec::from_iter(1..=1024), vec![1 << 31; 1024]]
        {
            let name = |i: usize, _| crate::Error::InvalidArgument(i.to_string());
            let answers = group.accepts_images(&[&member[..], &wrong, &wrong].concat(), (3, 1024), name, run);
            assert_eq!(answers, Err(crate::Error::InvalidArgument("1".into())));
        }
        Ok(())
    });
}
