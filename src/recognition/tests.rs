use super::las_vegas::{by_presentation, evaluate, las_vegas, passes};
use super::linear::Linear;
use super::series::{Presented, standard_generators};
use super::*;
use crate::chain::Chain;
use crate::families;
use crate::group::Hom;
use crate::normal::composition::factors_of_chain;
use crate::normal::composition::tests::{generated, on_sets};
use crate::order;
use crate::perm::Perm;
use crate::presentation::{Presentation, Program};
use crate::runtime::{Buf, Context, Error, Result, Run};
use crate::testing::{for_seeds, random_generators, random_perm, with_run};
use std::collections::HashSet;

/// The index, in the group that the relators define, of the subgroup on these inputs. Each step of
/// the program becomes a generator.
fn index(relators: &Program, subgroup: &[i32], run: &mut Run) -> Result<usize> {
    let mut presentation = Presentation::free(relators.input_count() + relators.steps().len());
    for (&[a, b], line) in relators.steps().iter().zip(relators.input_count() as i32 + 1..) {
        presentation.push(&[a, b, -line]);
    }
    relators.outputs().iter().filter(|&&line| line != 0).for_each(|&line| presentation.push(&[line]));
    presentation.index(&subgroup.iter().map(|&line| [line]).collect::<Vec<_>>(), run)
}

fn linear(dimension: usize, q: u32, run: &mut Run) -> Result<Model> {
    Linear::new(dimension, q, run).map(Model::Linear)
}

pub fn scrambled(generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let renaming = random_perm(generators[0].degree(), run);
    generated(&generators.iter().map(|g| g.conjugate(&renaming)).collect::<Vec<_>>(), run)
}

/// Recognises a simple group in any action, and checks the isomorphism without the relators.
pub fn assert_recognized(model: &Model, group: &Chain, run: &mut Run) -> Result<()> {
    let found = standard_generators(model, &factors_of_chain(group, run)?, run)?;
    assert!(group.contains_all(&found, run)?);
    assert_eq!(generated(&found, run)?.order(), group.order());
    let map = Hom::checked(group, &found, model.degree(), &model.generators(run)?, run)?;
    assert!(map.expect("a homomorphism").kernel().is_trivial());
    Ok(())
}

#[test]
fn the_relators_define_the_simple_groups() {
    with_run(1, |run| {
        let mut models = vec![Model::Cyclic(101)];
        models.extend((5..=8).map(Model::Alternating));
        for (d, q) in [
            (2, 4),
            (2, 7),
            (2, 8),
            (2, 9),
            (2, 11),
            (2, 13),
            (2, 16),
            (2, 25),
            (2, 27),
            (3, 2),
            (3, 3),
            (3, 4),
            (4, 2),
        ] {
            models.push(linear(d, q, run)?);
        }
        for model in models {
            let (generators, relators) = (model.generators(run)?, model.relators(run)?);
            assert_eq!(relators.first_nontrivial(model.degree(), &generators, run)?, None);
            assert_eq!(
                generated(&generators, run)?.order().to_u64(),
                Some(index(&relators, &[], run)? as u64)
            );
        }
        // Larger ones, over the subgroup on the leading generators, which the cases above bound.
        assert_eq!(index(&linear(4, 3, run)?.relators(run)?, &[1, 2, 3, 4], run)?, 6_065_280 / 5616);
        assert_eq!(index(&linear(5, 2, run)?.relators(run)?, &[1, 2, 3, 4, 5, 6], run)?, 9_999_360 / 20160);
        Ok(())
    });
}

#[test]
fn linear_groups_are_recognized_on_points() {
    for_seeds(3, |run| {
        for (d, q) in [
            (2, 8),
            (2, 11),
            (2, 27),
            (2, 64),
            (2, 101),
            (3, 2),
            (3, 4),
            (3, 7),
            (3, 9),
            (4, 3),
            (4, 4),
            (4, 5),
            (7, 2),
        ] {
            let group = scrambled(&families::projective(d, q, true, run)?.generators, run)?;
            assert_recognized(&linear(d, q, run)?, &group, run)?;
        }
        Ok(())
    });
}

#[test]
fn linear_groups_are_recognized_in_other_actions() {
    for_seeds(3, |run| {
        let actions: [(usize, u32, &[u32]); 7] = [
            (2, 16, &[0, 1]),
            (2, 19, &[0, 1]),
            (2, 25, &[0, 1, 2, 3, 4, 5]),
            (3, 4, &[0, 1, 5, 10, 16, 19]),
            (3, 3, &[0, 1, 4, 8]),
            (4, 3, &[0, 1, 2, 3]),
            (5, 2, &[0, 1, 2]),
        ];
        for (d, q, set) in actions {
            let group = on_sets(&families::projective(d, q, true, run)?.generators, set, run)?;
            assert_recognized(&linear(d, q, run)?, &group, run)?;
        }
        let l2_7 = generated(&families::projective(2, 7, true, run)?.generators, run)?;
        assert_recognized(&linear(3, 2, run)?, &l2_7, run)
    });
}

#[test]
fn alternating_groups_are_recognized_in_any_action() {
    for_seeds(3, |run| {
        for (n, size) in [(5, 1), (5, 2), (6, 2), (6, 3), (7, 3), (8, 4), (9, 2), (12, 3), (30, 2), (31, 1)] {
            let group = on_sets(&alternating::natural_generators(n), &[0, 1, 2, 3][..size], run)?;
            assert_recognized(&Model::Alternating(n), &group, run)?;
        }
        for (n, d, q) in [(5, 2, 5), (6, 2, 9), (8, 4, 2)] {
            let group = generated(&families::projective(d, q, true, run)?.generators, run)?;
            assert_recognized(&Model::Alternating(n), &group, run)?;
        }
        Ok(())
    });
}

#[test]
fn matrices_and_permutations_correspond() {
    for_seeds(10, |run| {
        for (d, q) in [(2, 9), (3, 4), (3, 7), (4, 5), (5, 2)] {
            let linear = Linear::new(d, q, run)?;
            let element = generated(&linear.generators(run)?, run)?.random_element(run)?;
            assert_eq!(linear.permutation(&linear.matrix(&element, run)?, run)?, element);
        }
        Ok(())
    });
}

#[test]
fn the_proof_agrees_with_schreier_sims() {
    for_seeds(200, |run| {
        let degree = run.below(20);
        let generators = random_generators(degree, run);
        assert_eq!(
            las_vegas(degree, &generators, run)?.order,
            order::chain(degree, &generators, run)?.order()
        );
        Ok(())
    });
}

#[test]
fn the_proof_handles_every_kind_of_factor() {
    for_seeds(2, |run| {
        for group in [families::mathieu(11, run)?, families::mathieu(24, run)?, families::affine(3, 4, run)?]
        {
            assert_eq!(Some(las_vegas(group.degree, &group.generators, run)?.order), group.order);
        }
        Ok(())
    });
}

/// A chain that has seen so few random elements that it is often incomplete.
fn hasty_chain(degree: usize, generators: &[Perm], patience: usize, run: &mut Run) -> Result<Chain> {
    let mut chain = Chain::trivial(degree);
    loop {
        chain.saturate_from(generators, None, patience, run)?;
        if !chain.close(run)? {
            chain.set_generators(generators.into());
            return Ok(chain);
        }
    }
}

#[test]
fn an_incomplete_chain_is_refused() {
    for_seeds(300, |run| {
        let degree = 4 + run.below(20);
        let generators = random_generators(degree, run);
        let order = order::chain(degree, &generators, run)?.order();
        let chain = hasty_chain(degree, &generators, run.below(2), run)?;
        assert_eq!(passes(&chain, by_presentation, run)?, chain.order() == order);
        Ok(())
    });
}

/// Now and then such a chain has the order of a smaller linear group, whose recognition then starts.
#[test]
fn an_incomplete_chain_of_a_linear_group_causes_no_panic() {
    for_seeds(3000, |run| {
        let (d, q) =
            [(2, 9), (2, 13), (2, 16), (2, 25), (3, 3), (3, 4), (3, 7), (4, 2), (4, 3)][run.below(9)];
        let group = families::projective(d, q, run.coin(), run)?;
        let chain = hasty_chain(group.degree, &group.generators, 0, run)?;
        assert_eq!(passes(&chain, by_presentation, run)?, Some(chain.order()) == group.order);
        Ok(())
    });
}

#[test]
fn an_incomplete_chain_of_a_group_with_a_form_causes_no_panic() {
    use families::classical::{Action, Classical, Extension, Family::*, construct};
    for_seeds(300, |run| {
        let groups = [
            (Unitary, 3, 3),
            (Unitary, 3, 5),
            (Symplectic, 4, 3),
            (Symplectic, 6, 2),
            (OrthogonalMinus, 6, 2),
        ];
        let ((family, dimension, q), extension) =
            (groups[run.below(5)], [Extension::None, Extension::Gamma][run.below(2)]);
        let group = construct(Classical { family, dimension, q }, extension, Action::Points, run)?;
        let chain = hasty_chain(group.degree, &group.generators, 0, run)?;
        assert_eq!(passes(&chain, by_presentation, run)?, Some(chain.order()) == group.order);
        Ok(())
    });
}

#[test]
fn only_a_flaw_in_the_chain_excuses_a_fault_and_nothing_a_panic() {
    let fault = || Err(Error::Internal("a fault".into()));
    let mut seen = HashSet::new();
    for seed in 0..100 {
        let (chain, is_complete) = with_run(seed, |run| {
            let generators = random_generators(12, run);
            let chain = hasty_chain(12, &generators, 1, run)?;
            let is_complete = chain.order() == order::chain(12, &generators, run)?.order();
            assert_eq!(passes(&chain, |_, _| fault(), run), if is_complete { fault() } else { Ok(false) });
            Ok((chain, is_complete))
        });
        assert_eq!(Context::new().run(|run| passes(&chain, |_, _| panic!("a fault"), run)), fault());
        seen.insert(is_complete);
    }
    assert_eq!(seen.len(), 2);
}

#[test]
fn a_wrong_series_is_refused() {
    for_seeds(3, |run| {
        let group = generated(&families::affine(2, 7, run)?.generators, run)?;
        let found = factors_of_chain(&group, run)?;
        let right: Buf<_> =
            (0..found.len()).map(|i| Presented::of_first(&found[i..], run)).collect::<Result<_>>()?;
        assert_eq!(evaluate(49, &right, run)?.map(|chain| chain.order()), Some(group.order()));
        let simple = found.iter().position(|factor| !factor.simple.is_abelian()).unwrap();

        let mut not_subnormal = right.clone();
        not_subnormal[simple..].rotate_left(1);
        let mut too_short = right.clone();
        too_short.pop();
        let mut not_standard = right.clone();
        not_standard[simple].generators.swap(0, 2);
        let mut misnamed = right.clone();
        misnamed[right.len() - 1].relators = Model::Cyclic(5).relators(run)?;
        let mut repeated = right.clone();
        repeated.push(right[right.len() - 1].clone());
        for wrong in [not_subnormal, too_short, not_standard, misnamed, repeated] {
            assert!(evaluate(49, &wrong, run)?.is_none());
        }
        Ok(())
    });
}

#[test]
fn the_assembled_presentation_defines_the_group() {
    for_seeds(60, |run| {
        let degree = run.below(7);
        let group = order::chain(degree, &random_generators(degree, run), run)?;
        let (generators, relators) = series_presentation(degree, &factors_of_chain(&group, run)?, run)?;
        assert_eq!(relators.first_nontrivial(degree, &generators, run)?, None);
        assert_eq!(order::chain(degree, &generators, run)?.order(), group.order());
        assert_eq!(Some(index(&relators, &[], run)? as u64), group.order().to_u64());
        Ok(())
    });
}
