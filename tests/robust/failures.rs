//! Each poll in turn interrupts, and each large allocation in turn fails. That is quadratic, so the
//! larger samples get only some turns unless the effort is raised.

use crate::allocator::{LARGE, live, refusing};
use crate::operations::{OPERATIONS, Operation};
use crate::samples::{self, Handles, Sample};
use crate::{context, effort, for_each_case};
use permgrp::{ClassicalExtension, Context, Error, Group, Method, Result};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

/// The budget that fails every event, however many there are.
const WHOLE: usize = usize::MAX;

/// The operations that poll many thousand times even on the smallest group.
const MANY_POLLS: [&str; 2] = ["black_box_recognition", "black_box_sampling"];

/// Which of `count` events to fail. A trial costs about `count` events, so a short operation gets
/// them all, and a long one its first few, a geometric progression, and its last.
fn turns(count: usize, budget: usize) -> impl Iterator<Item = usize> {
    let dense = budget.saturating_mul(effort()) / count.max(1);
    let next = move |&turn: &usize| Some(if turn < dense { turn + 1 } else { 2 * turn + 1 });
    let early = std::iter::successors(Some(0), next).take_while(move |turn| turn + 1 < count);
    early.chain(count.checked_sub(1))
}

/// `attempt` runs the operation with a fault at the event of this number, and counts the events.
fn survives(
    (sample, operation): (&Sample, &Operation),
    budget: usize,
    is_its_error: fn(&Error) -> bool,
    attempt: impl Fn(&Handles, usize) -> (Result<String>, usize),
) {
    let (expected, count) = attempt(&sample.fresh(), usize::MAX);
    assert!(expected.is_ok(), "{expected:?}");
    println!("  {} of {count} events fail", turns(count, budget).count());
    for turn in turns(count, budget) {
        let before = live();
        {
            let handles = sample.fresh();
            let outcome = attempt(&handles, turn).0;
            assert!(outcome.as_ref().is_err_and(is_its_error), "fault {turn} of {count} gave {outcome:?}");
            assert_eq!(operation.ask(&handles, &context()), expected, "after fault {turn} of {count}");
        }
        assert_eq!(live(), before, "fault {turn} of {count} leaks");
    }
}

/// The answer when the poll of this number interrupts, and the number of polls.
fn interrupted(
    operation: &Operation,
    handles: &Handles,
    mut context: Context,
    turn: usize,
) -> (Result<String>, usize) {
    let polls = Arc::new(AtomicUsize::new(0));
    let counter = polls.clone();
    context.set_poll_interval(Duration::ZERO);
    // It asks only once, so an interrupt that is swallowed shows.
    context.set_interrupt(move || counter.fetch_add(1, Relaxed) == turn);
    (operation.ask(handles, &context), polls.load(Relaxed))
}

#[test]
fn an_interrupt_at_any_poll_loses_nothing() {
    // On the wide samples, products and allocations poll too.
    for_each_case(&[samples::all(), samples::wide(LARGE)].concat(), |sample, operation| {
        let attempt = |handles: &Handles, turn| interrupted(operation, handles, context(), turn);
        let is_short = sample.degree <= 8 && !operation.lengthy && !MANY_POLLS.contains(&operation.name);
        let budget = if is_short { WHOLE } else { 90_000 / sample.degree };
        survives((sample, operation), budget, |error| *error == Error::Interrupted, attempt);
    });
}

#[test]
fn a_failure_of_any_large_allocation_loses_nothing() {
    for_each_case(&[samples::all(), samples::wide(LARGE)].concat(), |sample, operation| {
        let attempt = |handles: &Handles, turn| refusing(turn, || operation.ask(handles, &context()));
        let budget = if sample.degree == sample.own_degree { WHOLE } else { 1000 };
        survives((sample, operation), budget, |error| matches!(error, Error::OutOfMemory(_)), attempt);
    });
}

/// The samples are too small to be taken apart unless that is forced.
#[test]
fn a_fault_among_the_layers_loses_nothing() {
    let layered = || {
        let mut context = context();
        context.set_method(Method::Layers);
        context
    };
    let mixed =
        Sample::new("C3 wr Sym(8)", |c| Group::cyclic(c, 3)?.wreath_product(c, &Group::symmetric(c, 8)?));
    let wide = mixed.scattered(LARGE / size_of::<u16>(), &mut samples::Dice::new(1));
    for_each_case(&[samples::tiny(), mixed], |sample, operation| {
        let attempt = |handles: &Handles, turn| interrupted(operation, handles, layered(), turn);
        survives((sample, operation), 4000, |error| *error == Error::Interrupted, attempt);
    });
    for_each_case(&[wide], |sample, operation| {
        let attempt = |handles: &Handles, turn| refusing(turn, || operation.ask(handles, &layered()));
        survives((sample, operation), 200, |error| matches!(error, Error::OutOfMemory(_)), attempt);
    });
}

/// Each of these takes another way to its coordinates.
#[test]
fn a_fault_among_the_coordinates_loses_nothing() {
    use permgrp::ClassicalAction::{Affine, Points, Vectors};
    use permgrp::ClassicalFamily::{Linear, Orthogonal, Unitary};
    let groups = [
        ("PΓL(2,4096)", Linear, 2, 4096, Points),
        ("ΓL(3,16)", Linear, 3, 16, Vectors),
        ("AΓL(3,16)", Linear, 3, 16, Affine),
        ("PΓU(3,16)", Unitary, 3, 16, Points),
        ("PO(7,5)", Orthogonal, 7, 5, Points),
    ];
    for (name, family, d, q, action) in groups {
        let sample =
            Sample::new(name, |c| Group::classical(c, family, d, q, ClassicalExtension::Gamma, action));
        assert_eq!(sample.fresh().g.order_method(&context()), Ok(Method::Coordinates));
        for operation in OPERATIONS.iter().filter(|operation| ["order", "contains"].contains(&operation.name))
        {
            let attempt = |handles: &Handles, turn| interrupted(operation, handles, context(), turn);
            survives((&sample, operation), 0, |error| *error == Error::Interrupted, attempt);
            let attempt = |handles: &Handles, turn| refusing(turn, || operation.ask(handles, &context()));
            survives((&sample, operation), 200, |error| matches!(error, Error::OutOfMemory(_)), attempt);
        }
    }
}

#[test]
fn a_fault_in_a_forced_construction_loses_nothing() {
    let (operation, sample) = (Operation::named("order"), samples::tiny());
    let wide = sample.scattered(LARGE / size_of::<u16>(), &mut samples::Dice::new(1));
    for method in [Method::ShortTrees, Method::ReducedGenerators] {
        let forcing = || {
            let mut context = context();
            context.set_method(method);
            context
        };
        let attempt = |handles: &Handles, turn| interrupted(operation, handles, forcing(), turn);
        survives((&sample, operation), 4000, |error| *error == Error::Interrupted, attempt);
        let attempt = |handles: &Handles, turn| refusing(turn, || operation.ask(handles, &forcing()));
        survives((&wide, operation), 200, |error| matches!(error, Error::OutOfMemory(_)), attempt);
    }
}

/// No other sample has a classical factor with a form. PSp(4,3) is recognised as PSU(4,2), in another action.
#[test]
fn a_fault_in_a_classical_factor_loses_nothing() {
    use permgrp::{ClassicalAction::Points, ClassicalExtension, ClassicalFamily::*};
    for (name, family, d) in [("PSp(4,3)", Symplectic, 4), ("PSU(3,3)", Unitary, 3)] {
        let sample =
            Sample::new(name, |c| Group::classical(c, family, d, 3, ClassicalExtension::None, Points));
        let wide = sample.scattered(LARGE / size_of::<u16>(), &mut samples::Dice::new(1));
        for operation in ["short_presentation", "recognize_factor", "recognize_matrix"].map(Operation::named)
        {
            let attempt = |handles: &Handles, turn| interrupted(operation, handles, context(), turn);
            survives((&sample, operation), 40_000, |error| *error == Error::Interrupted, attempt);
            let attempt = |handles: &Handles, turn| refusing(turn, || operation.ask(handles, &context()));
            survives((&wide, operation), 200, |error| matches!(error, Error::OutOfMemory(_)), attempt);
        }
    }
}
