use super::*;
use crate::testing::{all_elements, for_seeds, random_perm};
use crate::{Context, Error, Perm};

fn power(word: &[i32], exponent: usize) -> Vec<i32> {
    word.repeat(exponent)
}

/// The Coxeter group whose diagram is a path with these labels.
fn coxeter(labels: &[usize]) -> Presentation {
    let rank = labels.len() as i32 + 1;
    let order = |i: i32, j: i32| match j - i {
        0 => 1,
        1 => labels[i as usize - 1],
        _ => 2,
    };
    let pairs = (1..=rank).flat_map(|i| (i..=rank).map(move |j| (i, j)));
    let relators: Vec<_> = pairs.map(|(i, j)| power(&[i, j], order(i, j))).collect();
    Presentation::new(rank as usize, &relators).unwrap()
}

#[test]
fn enumeration_finds_known_orders() {
    let context = Context::new();
    let order = |generators, relators: &[Vec<i32>]| Presentation::new(generators, relators)?.order(&context);
    assert_eq!(coxeter(&[3, 3, 3, 3, 3]).order(&context), Ok(5040));
    assert_eq!(coxeter(&[5, 3, 3]).order(&context), Ok(14400));
    assert_eq!(coxeter(&[3, 4, 3]).subgroup_index(&context, &[[1], [2], [3]]), Ok(24));
    assert_eq!(coxeter(&[500]).order(&context), Ok(1000));
    assert_eq!(order(0, &[]), Ok(1));
    assert_eq!(order(1, &[vec![1, -1], vec![], power(&[-1], 12), power(&[1], 18)]), Ok(6));
    let hurwitz = |k| [power(&[1], 2), power(&[2], 3), power(&[1, 2], 7), power(&[-1, -2, 1, 2], k)];
    assert_eq!([4, 5, 6, 8].map(|k| order(2, &hurwitz(k)).unwrap()), [168, 1, 1092, 10752]);
    // A trivial group that shows itself only by coincidences, and the Fibonacci group F(2,7).
    assert_eq!(order(3, &[vec![-1, 2, 1, -2, -2], vec![-2, 3, 2, -3, -3], vec![-3, 1, 3, -1, -1]]), Ok(1));
    let fibonacci: Vec<_> = (0..7).map(|i| vec![i + 1, (i + 1) % 7 + 1, -((i + 2) % 7 + 1)]).collect();
    assert_eq!(order(7, &fibonacci), Ok(29));
}

#[test]
fn the_coset_action_satisfies_the_relators_and_fixes_the_subgroup() {
    let (context, presentation) = (Context::new(), coxeter(&[5, 3]));
    let action = presentation.coset_action(&context, &[[1], [2]]).unwrap();
    assert_eq!((action[0].degree(), action[0].image(0), action[1].image(0)), (12, 0, 0));
    assert_eq!(all_elements(12, &action).len(), 120);
    let relators = presentation.program(&context).unwrap();
    assert_eq!(relators.is_satisfied_by(&context, &action), Ok(true));
    let reversed: Vec<Perm> = action.into_iter().rev().collect();
    assert_eq!(relators.is_satisfied_by(&context, &reversed), Ok(false));
}

#[test]
fn an_infinite_index_meets_the_limit() {
    let mut context = Context::new();
    context.set_list_limit(1000);
    assert!(matches!(coxeter(&[4, 4]).order(&context), Err(Error::Limit(_))));
    assert!(matches!(Presentation::free(1).order(&context), Err(Error::Limit(_))));
}

#[test]
fn letters_and_lines_out_of_range_are_refused() {
    let refused = |error: Error| matches!(error, Error::InvalidArgument(_));
    for letter in [0, 3, -3, i32::MIN] {
        assert!(refused(Presentation::new(2, &[[1, letter]]).unwrap_err()));
        assert!(refused(Program::from_word(2, &[letter]).unwrap_err()));
        assert!(refused(coxeter(&[3]).subgroup_index(&Context::new(), &[[letter]]).unwrap_err()));
    }
    assert!(refused(Program::new(2, &[[1, -3]], &[]).unwrap_err()));
    assert!(refused(Program::new(2, &[[1, 2]], &[4]).unwrap_err()));
    assert!(refused(Program::with_inputs(2).evaluate(&Context::new(), &[]).unwrap_err()));
}

#[test]
fn programs_compute_what_their_steps_say() {
    for_seeds(100, |run| {
        let inputs = [random_perm(9, run), random_perm(9, run)];
        let mut values = vec![Perm::identity(9), inputs[0].clone(), inputs[1].clone()];
        let value = |values: &[Perm], line: i32| match &values[line.unsigned_abs() as usize] {
            perm if line < 0 => perm.inverse(),
            perm => perm.clone(),
        };
        let mut pick = |count: usize| run.below(2 * count - 1) as i32 - (count as i32 - 1);
        let mut steps = Vec::new();
        for _ in 0..12 {
            let [a, b] = [pick(values.len()), pick(values.len())];
            steps.push([a, b]);
            values.push(&value(&values, a) * &value(&values, b));
        }
        let outputs = [0; 4].map(|_| pick(values.len()));
        let expected = outputs.map(|line| value(&values, line));
        let program = Program::new(2, &steps, &outputs)?;
        assert_eq!(*program.on_perms(9, &inputs, run)?, expected);
        assert_eq!(*program.extract(&outputs).on_perms(9, &inputs, run)?, expected);

        let mut outer = Program::with_inputs(2);
        let inner = outer.append(&program, &[2, 1]);
        let lines =
            [outer.power(inner[0], -1234), outer.commutator(inner[1], 1), outer.conjugate(inner[2], 2)];
        let [a, b] = inputs;
        let expected = [expected[0].pow(-1234, run)?, expected[1].commutator(&b), expected[2].conjugate(&a)];
        assert_eq!(*outer.extract(&lines).on_perms(9, &[b, a], run)?, expected);
        Ok(())
    });
}
