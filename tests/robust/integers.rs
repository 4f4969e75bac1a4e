//! Orders too long to be multiplied out or printed in one go, which none of the samples has.

use crate::allocator::{live, take_peak, within};
use crate::context;
use permgrp::{Context, Error, Natural, Result, UBig};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

/// The factorial of this has 166,000 digits.
const POINTS: u32 = 40_000;

/// Runs `check` on both conversions, each of which says whether its answer is right.
fn for_each_conversion(check: impl Fn(&dyn Fn(&Context) -> Result<bool>)) {
    let (order, value) = (Natural::factorial(POINTS), (1..=POINTS).fold(UBig::ONE, |value, n| value * n));
    let digits = value.to_string();
    check(&|context| Ok(order.multiplied_out(context)? == value));
    check(&|context| Ok(order.to_decimal(context)? == digits));
}

#[test]
fn an_interrupt_at_any_poll_stops_a_conversion() {
    for_each_conversion(|convert| {
        for turn in 0.. {
            let (mut context, polls) = (context(), Arc::new(AtomicUsize::new(0)));
            let counter = polls.clone();
            context.set_poll_interval(Duration::ZERO);
            context.set_interrupt(move || counter.fetch_add(1, Relaxed) == turn);
            let before = live();
            let outcome = convert(&context);
            assert_eq!(live(), before, "poll {turn} leaks");
            if polls.load(Relaxed) <= turn {
                return assert!(outcome == Ok(true) && turn > 10, "{outcome:?} after {turn} polls");
            }
            assert_eq!(outcome, Err(Error::Interrupted), "at poll {turn}");
        }
    });
}

#[test]
fn a_conversion_keeps_to_the_memory_that_it_has() {
    for_each_conversion(|convert| {
        for bytes in std::iter::successors(Some(40_000), |bytes| Some(bytes * 9 / 8)) {
            let mut limited = context();
            limited.set_memory_limit(Some(bytes));
            take_peak();
            let (before, outcome) = (live(), convert(&limited));
            let peak = (take_peak() - before) as usize;
            assert!(peak <= bytes + bytes / 4, "{peak} bytes were held under a limit of {bytes}");
            let unlimited = context();
            assert!(!within(bytes, || convert(&unlimited)).1, "overdrawn with {bytes} bytes left");
            if !matches!(outcome, Err(Error::OutOfMemory(_))) {
                return assert!(outcome == Ok(true) && bytes > 40_000);
            }
        }
    });
}
