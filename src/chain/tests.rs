use super::*;
use crate::testing::{all_elements, for_seeds, random_generators, random_perm};

fn complete(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    Chain::schreier_sims(degree, generators, &[], Seeding::None, None, run)
}

/// The chain that the generators and a few products give, which is often incomplete.
fn hasty(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let mut chain = Chain::trivial(degree);
    for generator in generators {
        chain.absorb(generator.clone(), run)?;
    }
    let mut mixer = crate::blackbox::Mixer::new(degree, generators, run)?;
    for _ in 0..run.below(degree) {
        chain.absorb(mixer.next(run)?.clone(), run)?;
    }
    chain.close(run)?;
    Ok(chain)
}

#[test]
fn schreier_sims_matches_brute_force() {
    for_seeds(200, |run| {
        let degree = run.below(8);
        let generators = random_generators(degree, run);
        let elements = all_elements(degree, &generators);
        for seeding in [Seeding::None, Seeding::Random] {
            let chain = Chain::schreier_sims(degree, &generators, &[], seeding, None, run)?;
            assert_eq!(chain.order().to_u64(), Some(elements.len() as u64));
            for _ in 0..20 {
                let perm = random_perm(degree, run);
                assert_eq!(chain.contains(&perm, run)?, elements.contains(&perm));
                let member = chain.random_element(run)?;
                let positions = chain.positions_of(&member, run)?.expect("a member sifts");
                assert!(elements.contains(&member) && chain.element_at(&positions, run)? == member);
            }
        }
        Ok(())
    });
}

#[test]
fn verify_accepts_exactly_the_complete_chains() {
    let refused = std::cell::Cell::new(0);
    for_seeds(600, |run| {
        let degree = 2 + run.below(36);
        let generators = random_generators(degree, run);
        let order = complete(degree, &generators, run)?.order();
        if degree <= crate::perm::Tiny::DEGREE {
            assert_eq!(TinyChain::new(&generators, run)?.order, order);
        }
        // Fixed points up to a large degree turn tables into trees, and make probes worthwhile.
        let degree = if run.below(8) == 0 { 1500 } else { degree };
        let generators: Vec<Perm> = generators.iter().map(|g| g.extended(degree)).collect();
        let mut chain = hasty(degree, &generators, run)?;
        let flaw = Verifier::default().last_flaw(&chain, chain.levels.len(), run)?;
        assert_eq!(flaw.is_none(), chain.order() == order);
        refused.set(refused.get() + usize::from(flaw.is_some()));
        Verifier::default().complete(&mut chain, run)?;
        assert_eq!(chain.order(), order);
        Ok(())
    });
    assert!(refused.get() > 50);
}

#[test]
fn verify_finds_a_kernel_that_its_probe_points_miss() {
    // A dihedral group, and one generator that also turns a triangle far from the base.
    for_seeds(4, |run| {
        let (n, degree) = (1001, 1004);
        let turn = Perm::from_fn(degree, |x| if x < n { (x + 1) % n } else { n + (x - n + 1) % 3 });
        let flip = Perm::from_fn(degree, |x| if x < n { (n - x) % n } else { x });
        let chain = Chain::from_strong_generators(degree, &[0, 1], &[turn, flip], run)?;
        assert_eq!(Verifier::default().last_flaw(&chain, 2, run)?, Some(0));
        Ok(())
    });
}

#[test]
fn verify_deduces_nothing_from_a_generator_that_is_wrong_in_one_class() {
    // In Sz(8), the torus that fixes two points has nine other orbits.
    for_seeds(30, |run| {
        let group = crate::families::suzuki(8, run)?;
        let chain = Chain::with_order(65, &group.generators, &[], &group.order.unwrap(), run)?;
        assert_eq!(Verifier::default().last_flaw(&chain, 3, run)?, None);
        // The swap of the first two base points is followed by an element of the torus on one of its orbits.
        let (base, torus) = (chain.base(), chain.levels[2].generators().next().unwrap());
        let swap = (0..)
            .map(|_| chain.random_element(run).unwrap())
            .find(|g| g.image(base[0]) == base[1] && g.image(base[1]) == base[0]);
        let class = crate::domain::orbit(65, std::slice::from_ref(torus), run.below(65) as u32, run)?;
        let wrong =
            &swap.unwrap() * &Perm::from_fn(65, |x| if class.contains(&x) { torus.image(x) } else { x });
        let strong: Vec<Perm> = chain.tail(1).strong_generators().cloned().chain([wrong]).collect();
        let flaw = Verifier::default().last_flaw(
            &Chain::from_strong_generators(65, &base, &strong, run)?,
            3,
            run,
        )?;
        assert_eq!(flaw, (class.len() > 1).then_some(0));
        Ok(())
    });
}

/// Sym(16) on its subsets of four points, which has short suborbits and long ones.
fn on_quadruples() -> Result<Vec<Perm>> {
    let context = crate::Context::new();
    let (action, _) = crate::Group::symmetric(&context, 16)?.set_action(&context, &[0, 1, 2, 3])?;
    Ok(action.image().generators().to_vec())
}

#[test]
fn verify_on_short_orbits_finds_one_wrong_image() {
    for_seeds(12, |run| {
        // The group acts on two copies of its points. A twisted generator also swaps one pair.
        let n = 1820;
        let doubled = |g: &Perm| Perm::from_fn(2 * n as usize, |x| g.image(x % n) + x / n * n);
        let generators: Vec<Perm> = on_quadruples()?.iter().map(doubled).collect();
        let chain = Chain::with_order(2 * n as usize, &generators, &[], &Natural::factorial(16), run)?;
        let (base, mut strong) = (chain.base(), Vec::from_iter(chain.strong_generators().cloned()));
        let whole = Chain::from_strong_generators(chain.degree, &base, &strong, run)?;
        assert_eq!(Verifier::default().last_flaw(&whole, base.len(), run)?, None);

        let (x, which) = (run.below(n as usize) as u32, run.below(strong.len()));
        if !base.iter().any(|&point| point % n == x) {
            strong[which].swap_images(x, x + n);
            let twisted = Chain::from_strong_generators(chain.degree, &base, &strong, run)?;
            assert!(Verifier::default().last_flaw(&twisted, base.len(), run)?.is_some());
        }
        Ok(())
    });
}

#[test]
fn few_generators_generate_even_if_short_orbits_are_not_faithful() {
    for_seeds(6, |run| {
        // The shortest orbits show only the second factor, an elementary abelian group.
        let (degree, flips) = (2100, run.below(16) as u32);
        let mut generators: Vec<Perm> = on_quadruples()?.iter().map(|g| g.extended(degree)).collect();
        generators.extend((0..flips).map(|i| Perm::cycle(degree, &[2000 + 2 * i, 2001 + 2 * i])));
        let order = &Natural::factorial(16) * &Natural::new(1 << flips);
        let reduced =
            Chain::from_levels(degree, Chain::with_order(degree, &generators, &[], &order, run)?.levels)
                .reduced(run)?;
        assert!(reduced.generators().len() < reduced.strong_generators().count());
        assert_eq!(Chain::up_to_order(degree, reduced.generators(), &[], &order, run)?.order(), order);
        Ok(())
    });
}

#[test]
fn broader_trees_give_shorter_words_for_the_same_group() {
    for_seeds(4, |run| {
        let chain = Chain::with_order(1820, &on_quadruples()?, &[], &Natural::factorial(16), run)?;
        let mut broad = chain.clone();
        broad.expect_sifts(100, run)?;
        assert!(
            !broad.levels[0].is_explicit() && broad.levels[0].word_length() < chain.levels[0].word_length()
        );
        for (level, old) in broad.levels.iter().zip(&chain.levels) {
            assert_eq!(level.len(), old.len());
            for &point in old.orbit() {
                let word = level.word_to_root(level.position(point).expect("the orbit is the same"));
                assert_eq!(word.fold(point, |x, letter| letter.image(x)), level.point());
            }
        }
        assert!(
            chain.contains(&broad.random_element(run)?, run)?
                && broad.contains(&chain.random_element(run)?, run)?
        );
        Ok(())
    });
}

#[test]
fn a_short_base_tells_members_from_their_neighbours() {
    for_seeds(60, |run| {
        let small = 2 + run.below(5) as u32;
        let generators = random_generators(small as usize, run);
        let elements = all_elements(small as usize, &generators);
        let degree = small * (150 + run.below(2000) as u32);
        let on_copies = |g: &Perm| Perm::from_fn(degree as usize, |x| x - x % small + g.image(x % small));
        let chain = complete(degree as usize, &generators.iter().map(on_copies).collect::<Vec<_>>(), run)?;
        for _ in 0..10 {
            let perm = random_perm(small as usize, run);
            assert_eq!(chain.contains(&on_copies(&perm), run)?, elements.contains(&perm));
            let mut member = chain.random_element(run)?;
            assert!(chain.contains(&member, run)? && chain.contains(&member.extended(70_000), run)?);
            let low = run.below(degree as usize - 1) as u32;
            member.swap_images(low, low + 1);
            assert!(!chain.contains(&member, run)?, "one or two copies differ from the others");
        }
        Ok(())
    });
}

#[test]
fn an_inherited_base_gives_the_same_order() {
    for_seeds(40, |run| {
        let generators: Vec<Perm> = random_generators(12, run).iter().map(|g| g.extended(3000)).collect();
        let base = complete(3000, &generators, run)?.base();
        let subgroup = [&generators[0] * &generators[generators.len() - 1], generators[0].pow(2, run)?];
        let order = complete(3000, &subgroup, run)?.order();
        assert_eq!(
            Chain::schreier_sims(3000, &subgroup, &[], Seeding::None, Some(&base), run)?.order(),
            order
        );
        let mut chain = hasty(3000, &subgroup, run)?;
        Verifier { known_base: Some(&base), shortcut: None }.complete(&mut chain, run)?;
        assert_eq!(chain.order(), order);
        Ok(())
    });
}

#[test]
fn base_change_and_stabilizers_match_brute_force() {
    for_seeds(200, |run| {
        let degree = 2 + run.below(6);
        let generators = random_generators(degree, run);
        let (chain, elements) = (complete(degree, &generators, run)?, all_elements(degree, &generators));
        let prefix: Vec<u32> = random_perm(degree, run).images().take(run.below(degree + 1)).collect();
        let changed = chain.with_base(&prefix, run)?;
        assert!(changed.base().starts_with(&prefix) && changed.contains_all(&elements, run)?);
        let strong: Vec<Perm> = changed.strong_generators().cloned().collect();
        assert_eq!(
            Chain::from_strong_generators(degree, &changed.base(), &strong, run)?.order(),
            chain.order()
        );
        let fixing = elements.iter().filter(|g| prefix.iter().all(|&x| g.image(x) == x));
        let stabilizer = chain.pointwise_stabilizer(&prefix, run)?;
        assert_eq!(all_elements(degree, stabilizer.generators()), fixing.cloned().collect());
        assert_eq!(all_elements(degree, chain.tail(0).reduced(run)?.generators()), elements);
        Ok(())
    });
}

#[test]
fn a_chain_above_an_upper_bound_is_an_internal_error() {
    for_seeds(20, |run| {
        // No chain on five points has order 7, so each steps over that bound.
        let (generators, low) =
            ([Perm::cycle(5, &[0, 1, 2, 3, 4]), Perm::cycle(5, &[0, 1])], Natural::new(7));
        let mut chain = Chain::trivial(5);
        for when in ["while it grows", "from the start"] {
            let outcome = chain.saturate_from(&generators, Some(&low), 64, run);
            assert!(matches!(outcome, Err(crate::Error::Internal(text)) if text.contains("above")), "{when}");
        }
        assert!(chain.saturate_from_towards(&generators, Some(Target::threshold(&low)), 64, run)?);
        assert!(chain.saturate_from(&generators, Some(&Natural::new(120)), 64, run)?);
        Ok(())
    });
}
