//! What a handle was asked before, and under which settings, changes no proven answer.

use crate::operations::{OPERATIONS, Operation};
use crate::samples::{self, Dice};
use crate::{context, effort};

#[test]
fn a_used_handle_answers_as_a_fresh_one() {
    for sample in samples::all() {
        let operations: Vec<&Operation> = OPERATIONS.iter().filter(|it| it.suits(&sample)).collect();
        let mut expected = vec![None; operations.len()];
        for seed in 0..6 * effort() {
            let (handles, mut dice, mut asked) = (sample.fresh(), Dice::new(seed), Vec::new());
            for _ in 0..20 {
                let mut context = context();
                context.set_seed(dice.below(1 << 30) as u64);
                context.set_threads(1 + dice.below(4)).unwrap();
                if dice.below(2) == 0 {
                    // These answers may be wrong, and must not pass for proven ones later.
                    context.set_error_bound([0.999, 0.5, 1e-6][dice.below(3)]).unwrap();
                    let operation = Operation::named(["order", "contains"][dice.below(2)]);
                    operation.ask(&handles, &context).unwrap();
                    asked.push(format!("{} in {context:?}", operation.name));
                    context.set_error_bound(0.0).unwrap();
                }
                let i = dice.below(operations.len());
                asked.push(format!("{} in {context:?}", operations[i].name));
                let expected = expected[i].get_or_insert_with(|| operations[i].expected(&sample));
                assert_eq!(operations[i].ask(&handles, &context), *expected, "{}: {asked:#?}", sample.name);
            }
        }
    }
}
