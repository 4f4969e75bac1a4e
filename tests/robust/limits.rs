//! The memory limit, held against what the allocator really gives out, and an allocator that runs dry.

use crate::allocator::{LARGE, live, take_peak, within};
use crate::{context, for_each_case, samples};
use permgrp::Error;
use std::cell::Cell;
use std::time::Duration;

thread_local! {
    /// The bytes held when the current call began: its input.
    static INPUT: Cell<isize> = const { Cell::new(0) };
    /// The most that any call has held beyond its input.
    static MOST: Cell<isize> = const { Cell::new(0) };
}

fn between_calls() {
    MOST.set(MOST.get().max(take_peak() - INPUT.replace(live())));
}

#[test]
fn the_real_peak_stays_within_a_quarter_above_the_limit() {
    for_each_case(&[samples::all(), samples::wide(LARGE)].concat(), |sample, operation| {
        let expected = operation.expected(sample);
        let mut context = context();
        // An operation may be several calls. At this interval, the callback marks just their starts.
        context.set_poll_interval(Duration::MAX);
        context.set_interrupt(|| {
            between_calls();
            false
        });
        for limit in (15..30).map(|bits| 1 << bits) {
            let handles = sample.fresh();
            context.set_memory_limit(Some(limit));
            between_calls();
            MOST.set(0);
            let outcome = operation.ask(&handles, &context);
            between_calls();
            let peak = MOST.get() as usize;
            assert!(peak <= limit + limit / 4, "{peak} bytes were held under a limit of {limit}");
            if !matches!(outcome, Err(Error::OutOfMemory(_))) {
                return assert_eq!(outcome, expected, "under a limit of {limit}");
            }
        }
        panic!("no limit was enough");
    });
}

/// A small allocation cannot fail, so a large one must do so first.
#[test]
fn memory_never_runs_out_at_a_small_allocation() {
    for_each_case(&[samples::all(), samples::wide(LARGE)].concat(), |sample, operation| {
        let (expected, context) = (operation.expected(sample), context());
        let first = [LARGE, 33_000];
        for bytes in first.into_iter().chain(std::iter::successors(Some(36_000), |bytes| Some(bytes * 4 / 3)))
        {
            let handles = sample.fresh();
            let (outcome, is_overdrawn) = within(bytes, || operation.ask(&handles, &context));
            assert!(!is_overdrawn, "with {bytes} bytes left");
            if !matches!(outcome, Err(Error::OutOfMemory(_))) {
                return assert_eq!(outcome, expected, "with {bytes} bytes left");
            }
        }
    });
}
