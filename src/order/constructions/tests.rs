use super::branching::few_generators;
use super::large_base::{Stage, descend};
use super::nearly_linear::{absorb, expansion_pairs, expansion_test};
use super::short_tree::ShortTree;
use super::strong_test::strong_generating_test;
use super::todd_coxeter::todd_coxeter;
use super::*;
use crate::chain::Seeding;
use crate::domain::Label;
use crate::presentation::trees::Trees;
use crate::runtime::Buf;
use crate::testing::{for_seeds, perm, random_generators, with_run};
use crate::{Context, Error, Natural};
use std::cell::Cell;

type Construction = fn(usize, &[Perm], &mut Run) -> Result<Chain>;
const CONSTRUCTIONS: [Construction; 5] = [
    |degree, generators, run| short_trees(degree, generators, 0.0, run),
    |degree, generators, run| reduced_generators(degree, generators, 0.0, run),
    |degree, generators, run| nearly_linear(degree, generators, 0.0, run),
    labelled_branching,
    |degree, generators, run| large_base(degree, generators, 0.0, run),
];

fn true_order(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Natural> {
    Ok(Chain::schreier_sims(degree, generators, &[], Seeding::None, None, run)?.order())
}

/// The chain of the generators and a few of their products, which is often incomplete.
fn hasty(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let (mut chain, mut product) = (Chain::trivial(degree), Perm::identity(degree));
    for generator in generators {
        chain.absorb(generator.clone(), run)?;
    }
    for _ in 0..run.below(3 * degree) {
        product *= &generators[run.below(generators.len())];
        chain.absorb(product.clone(), run)?;
    }
    if run.coin() {
        chain.close(run)?;
    }
    Ok(chain)
}

fn cycle(degree: usize, points: std::ops::Range<u32>) -> Perm {
    Perm::cycle(degree, &Vec::from_iter(points))
}

#[test]
fn the_constructions_agree_with_schreier_sims() {
    for_seeds(150, |run| {
        let degree = run.below(25);
        let generators = random_generators(degree, run);
        let order = true_order(degree, &generators, run)?;
        for construct in CONSTRUCTIONS {
            let chain = construct(degree, &generators, run)?;
            assert!(chain.order() == order && chain.contains_all(&generators, run)?);
        }
        Ok(())
    });
}

#[test]
fn the_constructions_work_under_an_error_bound() {
    for_seeds(20, |run| {
        let generators = random_generators(12, run);
        let order = true_order(12, &generators, run)?;
        for construct in [nearly_linear, large_base, short_trees, reduced_generators] {
            assert_eq!(construct(12, &generators, 1e-4, run)?.order(), order);
        }
        Ok(())
    });
}

/// A Monte Carlo test in place of the proof would leave the random stream elsewhere.
#[test]
fn the_contexts_error_bound_does_not_replace_a_proof() {
    let mut lenient = Context::new();
    lenient.set_error_bound(0.5).unwrap();
    let generators = [cycle(9, 0..7), cycle(9, 5..9)];
    for construct in CONSTRUCTIONS {
        let next_bits = |run: &mut Run| construct(9, &generators, run).map(|_| run.bits());
        assert_eq!(lenient.run(next_bits), Context::new().run(next_bits));
    }
}

#[test]
fn both_tests_accept_exactly_the_complete_chains() {
    let incomplete = Cell::new(0);
    for_seeds(400, |run| {
        let degree = 2 + run.below(24);
        let generators = random_generators(degree, run);
        let (chain, order) = (hasty(degree, &generators, run)?, true_order(degree, &generators, run)?);
        incomplete.set(incomplete.get() + usize::from(chain.order() != order));
        for witness in [todd_coxeter(&chain, run)?, strong_generating_test(&chain, &generators, 1e-9, run)?] {
            assert_eq!(witness.is_none(), chain.order() == order);
            assert!(witness.is_none() || !chain.contains_all(&witness, run)?);
        }
        let (mut proven, mut probable) = (chain.clone(), chain);
        complete_by_todd_coxeter(&mut proven, run)?;
        complete_probably(&mut probable, &generators, 1e-9, run)?;
        assert!(proven.order() == order && probable.order() == order);
        Ok(())
    });
    assert!(incomplete.get() >= 100);
}

#[test]
fn the_expansion_test_accepts_exactly_the_complete_chains() {
    let incomplete = Cell::new(0);
    for_seeds(100, |run| {
        let generators = random_generators(8, run);
        let mut trees = Trees::new(8, &[]);
        for generator in &generators {
            absorb(&mut trees, generator.clone(), run)?;
        }
        let order: usize = trees.levels.iter().map(|tree| tree.orbit.len()).product();
        let complete = Natural::new(order as u32) == true_order(8, &generators, run)?;
        incomplete.set(incomplete.get() + usize::from(!complete));
        assert_eq!(expansion_test(&trees, expansion_pairs(&trees, 1e-6), run)?.is_none(), complete);
        Ok(())
    });
    assert!(incomplete.get() >= 20);
}

/// The chain holds the powers of a generator up to its order on the first orbit, but not the one
/// that is left on the second; and then a whole subgroup of index 2 that lacks a generator.
#[test]
fn a_chain_that_lacks_only_a_factor_of_two_is_refused_as_often_as_promised() {
    let twisted = [&cycle(103, 0..101) * &cycle(103, 101..103)];
    let split = [cycle(103, 0..101), cycle(103, 101..103)];
    for generators in [&twisted[..], &split] {
        with_run(1, |run| {
            let chain = Chain::from_strong_generators(103, &[0], &generators[..1], run)?;
            let passes = |_: &u32| strong_generating_test(&chain, generators, 0.05, run).unwrap().is_none();
            assert!((0..400).filter(passes).count() <= 20);
            Ok(())
        });
    }
}

#[test]
fn the_descent_passes_each_giant_in_one_stage() {
    let shift = Perm::from_fn(90, |x| (x + 10) % 90);
    let generators = [
        cycle(90, 0..10),
        perm(90, &[&[0, 1]]),
        shift,
        Perm::from_fn(90, |x| if x < 20 { (x + 10) % 20 } else { x }),
    ];
    let (stages, order) = with_run(1, |run| descend(90, &generators, run));
    assert_eq!(order, &Natural::factorial(10).pow(9) * &Natural::factorial(9));
    assert!(stages.len() == 10 && stages.iter().all(|stage| matches!(stage, Stage::Giant(_))));
}

#[test]
fn a_branching_is_refused_on_too_many_points() {
    let refusal = Context::new().run(|run| labelled_branching(5000, &[cycle(5000, 0..5000)], run));
    assert!(matches!(refusal, Err(Error::Precondition(_))));
    assert_eq!(
        with_run(1, |run| labelled_branching(5000, &[cycle(5000, 7..30)], run)).order(),
        Natural::new(23)
    );
}

#[test]
fn the_few_generators_give_the_same_group() {
    for_seeds(100, |run| {
        let degree = 2 + run.below(24);
        let mut many = Buf::new();
        for generator in &random_generators(degree, run) {
            many.extend((0..20).map(|_| generator.clone()));
        }
        let few = few_generators(degree, &many, run)?;
        let chain = Chain::schreier_sims(degree, &many, &[], Seeding::None, None, run)?;
        assert!(chain.contains_all(&few, run)? && true_order(degree, &few, run)? == chain.order());
        assert!(few.len() <= 2 * degree);
        Ok(())
    });
}

#[test]
fn a_branching_drops_redundant_labels_on_long_orbits() {
    let group = crate::Group::psl(&crate::Context::new(), 3, 17).unwrap();
    for_seeds(3, |run| {
        let order = labelled_branching(group.degree(), group.generators(), run)?.order();
        assert_eq!(order.to_u64(), Some(17u64.pow(3) * (17u64.pow(3) - 1) * (17 * 17 - 1)));
        Ok(())
    });
}

#[test]
fn the_test_of_short_trees_accepts_exactly_the_complete_chains() {
    let incomplete = Cell::new(0);
    for_seeds(100, |run| {
        let generators = random_generators(8, run);
        let mut construction = super::short_trees::Construction::new(8, &generators, run)?;
        for generator in &generators {
            construction.absorb(generator.clone(), run)?;
        }
        (0..construction.levels.len()).try_for_each(|level| construction.close(level, run))?;
        let order: usize = construction.levels.iter().map(|tree| tree.orbit.len()).product();
        let complete = Natural::new(order as u32) == true_order(8, &generators, run)?;
        incomplete.set(incomplete.get() + usize::from(!complete));
        assert_eq!(construction.test(&generators, 1e-6, run)?.is_none(), complete);
        Ok(())
    });
    assert!(incomplete.get() >= 20);
}

/// A dihedral group on two reflections has the deepest trees there are.
#[test]
fn a_shortened_tree_keeps_the_bound_of_the_theorem() {
    for_seeds(40, |run| {
        let n = 3 + run.below(2000) as u32;
        let map = |sign: u32, shift: u32| Perm::from_fn(n as usize, |x| (x * sign + shift) % n);
        let mut tree = ShortTree::new(n as usize, 0);
        for shift in [1, 2] {
            tree.add(Label::new(map(n - 1, shift)), run)?;
        }
        let bound = 2 * n.ilog2() as usize + 5;
        assert!(
            tree.orbit.len() == n as usize && tree.depth <= 2 * tree.labels().len() && tree.depth <= bound
        );
        let uniform =
            |run: &mut Run| Ok(map(if run.coin() { 1 } else { n - 1 }, run.below(n as usize) as u32));
        let short = tree.shortened(uniform, run)?.0.expect("uniform elements seldom fail");
        assert!(short.labels().len() <= bound && short.depth <= short.labels().len());
        assert!((0..n).all(|x| short.to_root(x).fold(x, |x, letter| letter.image(x)) == 0));
        assert!(tree.shortened(|_| Ok(map(n - 1, 1)), run)?.0.is_none());
        Ok(())
    });
}

/// The generators of some groups side by side, on orbits that are equivalent or independent.
fn side_by_side(groups: &[&crate::Group], run: &mut Run) -> Result<(usize, Vec<Perm>)> {
    let mut generators = vec![Vec::new(); 3];
    for group in groups {
        let start = generators[0].len() as u32;
        for images in &mut generators {
            images.extend(group.random_element(run)?.images().map(|x| start + x));
        }
    }
    Ok((generators[0].len(), generators.iter().map(|images| Perm::from_images(images).unwrap()).collect()))
}

#[test]
fn the_papers_procedures_need_no_proof_to_finish_their_chains() {
    let (context, complete) = (Context::new(), Cell::new(0));
    let pairs = crate::Group::symmetric(&context, 9).unwrap().set_action(&context, &[0, 1]).unwrap().0;
    let [linear, affine] =
        [crate::Group::psl(&context, 3, 4), crate::Group::agl(&context, 3, 2)].map(Result::unwrap);
    for_seeds(10, |run| {
        let (degree, generators) = side_by_side(&[&affine, pairs.image(), &linear, &affine], run)?;
        let order = true_order(degree, &generators, run)?;
        let chain = super::reduced_generators::descend(degree, &generators, run)?;
        complete.set(complete.get() + i32::from(chain.order() == order) * 2 - 1);
        let mut construction = super::short_trees::Construction::new(degree, &generators, run)?;
        construction.complete(&generators, 0.0, run)?;
        let lengths = construction.levels.iter().map(|tree| Natural::new(tree.orbit.len() as u32));
        complete.set(complete.get() + i32::from(Natural::product(&Vec::from_iter(lengths)) == order) * 2 - 1);
        Ok(())
    });
    assert!(complete.get() >= 16);
}

#[test]
fn reduced_generators_take_giants_by_theory_and_refuse_blocks() {
    let context = Context::new();
    let [giant, linear] =
        [crate::Group::symmetric(&context, 400), crate::Group::psl(&context, 2, 13)].map(Result::unwrap);
    with_run(1, |run| {
        let (degree, generators) = side_by_side(&[&giant, &linear], run)?;
        let found =
            crate::order::analyze_by(crate::Method::ReducedGenerators, degree, &generators, 0.0, run)?;
        assert!(found.proven && found.order == crate::order::analyze(degree, &generators, run)?.order);
        let refusal =
            crate::order::analyze_by(crate::Method::ReducedGenerators, 4, &[cycle(4, 0..4)], 0.0, run);
        assert!(matches!(refusal, Err(Error::Precondition(text)) if text.contains("primitive")));
        Ok(())
    });
}
