use super::*;
use crate::chain::Seeding;
use crate::giant::natural_order;
use crate::group::side_by_side;
use crate::runtime::Error;
use crate::testing::products::{Gens, cyclic, disguised, giant_generators, on_sets, wreath};
use crate::testing::{for_seeds, random_generators, random_perm};

/// Checks the order and the method, and membership against a chain.
fn check(generators: &[Perm], order: &Natural, method: Method, run: &mut Run) -> Result<()> {
    let (degree, generators) = (generators[0].degree(), &disguised(generators, run)[..]);
    run.tuning = crate::runtime::Tuning::SHIPPED;
    let analysis = analyze(degree, generators, run)?;
    assert_eq!((&analysis.order, analysis.method), (order, method));
    let chain = analysis.chain(generators, run)?;
    assert_eq!(chain.order(), *order);
    for _ in 0..4 {
        let mut perm = chain.random_element(run)?;
        assert!(analysis.contains(&perm, run)?);
        // Neighbours in the last basic orbit tend to share a block, so this may keep the blocks.
        let near = chain.levels()[chain.levels().len() - 1].orbit();
        perm.swap_images(near[0], if run.coin() { near[1] } else { run.below(degree) as u32 });
        assert_eq!(analysis.contains(&perm, run)?, chain.contains(&perm, run)?);
    }
    Ok(())
}

#[test]
fn every_method_gives_the_true_order_or_declines() {
    let applied = std::cell::RefCell::new(std::collections::HashSet::new());
    for_seeds(250, |run| {
        let degree = run.below(50);
        let generators = random_generators(degree, run);
        let truth = Chain::schreier_sims(degree, &generators, &[], Seeding::None, None, run)?;
        let is_slow = |method| {
            degree > 24
                && [Method::ToddCoxeter, Method::NearlyLinear, Method::LabelledBranching].contains(method)
        };
        for method in Method::ALL.iter().filter(|method| **method != Method::LasVegas && !is_slow(method)) {
            match analyze_by(*method, degree, &generators, 0.0, run) {
                Err(Error::Precondition(_)) => {}
                found => {
                    let (found, other) = (found?, random_perm(degree, run));
                    assert!(found.proven && found.order == truth.order(), "{method}");
                    assert!(found.contains(&truth.random_element(run)?, run)?, "{method}");
                    assert_eq!(found.contains(&other, run)?, truth.contains(&other, run)?, "{method}");
                    applied.borrow_mut().insert(*method);
                }
            }
        }
        Ok(())
    });
    let rare = [
        Method::KnownOrder,
        Method::Cameron,
        Method::DisjointSupports,
        Method::LasVegas,
        Method::Coordinates,
    ];
    assert!(Method::ALL.iter().all(|method| rare.contains(method) || applied.borrow().contains(method)));
}

#[test]
fn the_methods_for_long_bases_take_giants_and_their_products_on_many_points() {
    let shifted = |generator: &Perm| {
        Perm::from_fn(3400, |x| if x < 3000 { x } else { generator.image(x - 3000) + 3000 })
    };
    let giant = giant_generators(3000, false);
    let mut product: Gens = giant.iter().map(|generator| generator.extended(3400)).collect();
    product.extend(giant_generators(400, true).iter().map(shifted));
    for_seeds(2, |run| {
        for method in [Method::LabelledBranching, Method::LargeBase] {
            let found = analyze_by(method, 3000, &giant, 0.0, run)?;
            assert!(found.proven && found.method == method && found.order == natural_order(3000, false));
            let found = analyze_by(method, 3400, &product, 0.0, run)?;
            assert!(found.proven && found.order == &natural_order(3000, false) * &natural_order(400, true));
        }
        let refusal = analyze_by(Method::LabelledBranching, 4097, &giant_generators(4097, false), 0.0, run);
        assert!(matches!(refusal, Err(Error::Precondition(text)) if text.contains("not 4097")));
        Ok(())
    });
}

/// Below the first, its orbits are short and its labels many.
#[test]
fn a_labelled_branching_takes_a_symmetric_group_on_pairs() {
    let generators = on_sets(&giant_generators(26, false), &[0, 1]);
    for_seeds(2, |run| {
        let found = analyze_by(Method::LabelledBranching, 325, &generators, 0.5, run)?;
        assert!(found.proven && found.order == natural_order(26, false));
        Ok(())
    });
}

#[test]
fn the_upper_bound_is_never_below_the_order_and_refuses_a_short_chain() {
    for_seeds(300, |run| {
        let degree = 4 + run.below(45);
        let generators = random_generators(degree, run);
        let truth = Chain::schreier_sims(degree, &generators, &[], Seeding::Random, None, run)?;
        let bound = bound::upper_bound(degree, &generators, f64::INFINITY, run)?;
        assert!(bound.is_none_or(|bound| truth.order().divides(&bound)));
        // With no patience, a chain grows by the generators alone, and is often left short.
        let mut hasty = Chain::trivial(degree);
        let reached = !truth.is_trivial() && proof::reaches_bound(&mut hasty, &generators, 0, run)?;
        assert!(!reached || hasty.order() == truth.order());
        Ok(())
    });
}

#[test]
fn actions_on_subsets_and_in_product_action_go_through_the_natural_one() {
    for_seeds(2, |run| {
        check(
            &on_sets(&giant_generators(30, false), &[0, 1]),
            &natural_order(30, false),
            Method::Cameron,
            run,
        )?;
        check(
            &on_sets(&giant_generators(14, true), &[0, 1, 2]),
            &natural_order(14, true),
            Method::Cameron,
            run,
        )?;
        let product = wreath(&giant_generators(9, false), &cyclic(3));
        let order = &natural_order(9, false).pow(3) * &Natural::new(3);
        check(&on_sets(&product, &[0, 9, 18]), &order, Method::Cameron, run)?;
        let product = wreath(&giant_generators(8, true), &cyclic(2));
        let order = &natural_order(8, true).pow(2) * &Natural::new(2);
        check(&on_sets(&product, &[0, 1, 8, 9]), &order, Method::Cameron, run)
    });
}

#[test]
fn giants_side_by_side_share_only_what_they_must() {
    for_seeds(3, |run| {
        let (large, small) = (giant_generators(41, false), giant_generators(21, false));
        let beside =
            |a: &[Perm], b: &[Perm]| a.iter().zip(b).map(|(a, b)| side_by_side(a, b)).collect::<Gens>();
        let order = &natural_order(41, false) * &natural_order(21, true);
        check(&beside(&beside(&large, &small), &large), &order, Method::PrimitiveOrbits, run)?;
        // The action on pairs is not a giant, but it is tied to one.
        let tied = beside(&small, &on_sets(&small, &[0, 1]));
        assert_eq!(analyze(tied[0].degree(), &tied, run)?.order, natural_order(21, false));
        Ok(())
    });
}

#[test]
fn large_wreath_products_need_no_chain() {
    for_seeds(2, |run| {
        let order = &natural_order(20, false).pow(14) * &natural_order(14, true);
        check(
            &wreath(&giant_generators(20, false), &giant_generators(14, true)),
            &order,
            Method::Layers,
            run,
        )?;
        let order = &Natural::new(3).pow(90) * &natural_order(90, false);
        check(&wreath(&cyclic(3), &giant_generators(90, false)), &order, Method::Layers, run)?;
        let mut even = wreath(&cyclic(2), &giant_generators(130, true));
        even[0].swap_images(2, 3);
        check(&even, &(&Natural::new(2).pow(129) * &natural_order(130, true)), Method::Layers, run)
    });
}

#[test]
fn many_generators_are_all_accounted_for() {
    for_seeds(5, |run| {
        // Two hundred even permutations, and one odd one that the condensed list must not lose.
        let mut generators: Gens = (0..200).map(|_| random_perm(40, run).pow(2, run).unwrap()).collect();
        generators[run.below(200)].swap_images(0, 1);
        assert_eq!(analyze(40, &generators, run)?.order, natural_order(40, false));
        let pairs: Gens = (0..60)
            .map(|i| crate::testing::perm(130, &[&[2 * i, 2 * i + 1], &[2 * i + 2, 2 * i + 3]]))
            .collect();
        check(&pairs, &Natural::new(2).pow(60), Method::ElementaryAbelian, run)
    });
}

#[test]
fn disjoint_supports_are_taken_one_by_one() {
    for_seeds(3, |run| {
        let shifted = |g: &Perm| side_by_side(&Perm::identity(50), g).extended(100);
        let generators: Gens = giant_generators(40, true)
            .iter()
            .map(|g| g.extended(100))
            .chain(cyclic(12).iter().map(shifted))
            .collect();
        let analysis = analyze_by(Method::DisjointSupports, 100, &generators, 0.0, run)?;
        assert_eq!(analysis.chain(&generators, run)?.order(), &natural_order(40, true) * &Natural::new(12));
        assert!(analysis.contains(&(&generators[0] * &generators[2]), run)?);
        assert!(!analysis.contains(&Perm::cycle(100, &[45, 46, 47]), run)?);
        Ok(())
    });
}

#[test]
fn long_orbits_that_short_ones_determine_add_no_layer() {
    for_seeds(2, |run| {
        let both = wreath(&giant_generators(36, false), &cyclic(2));
        let beside = |set: &[u32]| {
            both.iter().zip(on_sets(&both, set)).map(|(g, h)| side_by_side(g, &h)).collect::<Gens>()
        };
        let order = &natural_order(36, false).pow(2) * &Natural::new(2);
        check(&beside(&[0, 36]), &order, Method::Layers, run)?;
        check(&beside(&[0, 1]), &order, Method::Layers, run)
    });
}

#[test]
fn a_giant_that_was_missed_is_proven_by_its_order_alone() {
    for_seeds(4, |run| {
        let alternating = run.coin();
        let found =
            by_chain(Chain::trivial(60), &disguised(&giant_generators(60, alternating), run), 0.0, run)?;
        assert_eq!((found.order, found.method), (natural_order(60, alternating), Method::UpperBound));
        Ok(())
    });
}

/// Each swap of a pair enters three generators, and so may cancel from all of a few products.
#[test]
fn a_primitive_group_is_not_taken_apart_when_a_few_products_miss_points() {
    let (pairs, cycles) = (600, |cycles: &[&[u32]]| crate::testing::perm(1200, cycles));
    let swap = |k: u32| [2 * (k % pairs), 2 * (k % pairs) + 1];
    let swaps = (0..pairs).flat_map(|k| {
        [cycles(&[&swap(k)]), cycles(&[&swap(k), &swap(k + 1)]), cycles(&[&swap(k), &swap(k + 2)])]
    });
    let generators: Gens = swaps.chain((1..pairs).map(|k| cycles(&[&[2 * k - 2, 2 * k]]))).collect();
    for_seeds(1, |run| {
        assert_eq!(analyze(1200, &generators, run)?.order, natural_order(1200, false));
        Ok(())
    });
}
