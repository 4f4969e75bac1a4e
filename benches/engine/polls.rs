//! The longest gap between two polls of the interrupt callback, for every operation of the
//! robustness tests, on large groups.
//!
//! `PERMGRP_POLL_DEGREE` replaces the degree 10^7, and `PERMGRP_POLL_SECONDS` the time after which
//! an operation is stopped. The gaps up to then still count. `PERMGRP_POLL_GIB` sets a memory limit,
//! which a longer time needs, and `PERMGRP_POLL_GROUP` takes only the groups with that in their names,
//! or "factorial".

use crate::operations::{OPERATIONS, Operation};
use crate::samples::{Dice, Sample};
use permgrp::{Context, Error, Group, Natural, Perm, Result};
use std::cell::Cell;
use std::time::{Duration, Instant};

thread_local! {
    /// The time of the last poll, and the longest gap so far.
    static GAPS: Cell<(Duration, Duration)> = const { Cell::new((Duration::ZERO, Duration::ZERO)) };
}

/// The processor time of this thread, which leaves out what other programs take.
#[allow(unsafe_code)]
pub fn now() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a value of the right type.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

fn end_gap() -> Duration {
    let ((last, longest), now) = (GAPS.get(), now());
    GAPS.set((now, longest.max(now - last)));
    GAPS.get().1
}

/// Runs the arithmetic with which an operation checks its answer. It is no part of any gap.
pub fn aside<T>(work: impl FnOnce() -> T) -> T {
    let longest = end_gap();
    let outcome = work();
    GAPS.set((now(), longest));
    outcome
}

fn setting(name: &str) -> Option<f64> {
    std::env::var(name).ok().map(|text| text.parse().expect("a number"))
}

/// The longest gap, counting from the start and to the end, and whether the work was stopped.
fn longest_gap<T>(seconds: f64, work: impl FnOnce(&Context) -> Result<T>) -> (Duration, bool) {
    let (start, mut context) = (Instant::now(), Context::new());
    context.set_memory_limit(setting("PERMGRP_POLL_GIB").map(|gib| (gib * f64::from(1 << 30)) as usize));
    context.set_interrupt(move || {
        end_gap();
        start.elapsed().as_secs_f64() > seconds
    });
    GAPS.set((now(), Duration::ZERO));
    let is_stopped = match work(&context) {
        Err(Error::Interrupted | Error::OutOfMemory(_)) => true,
        outcome => outcome.map(|_| false).unwrap(),
    };
    (end_gap(), is_stopped)
}

/// The group acting on this many copies of its points at once.
fn on_copies(group: Group, copies: usize, context: &Context) -> Result<Group> {
    let size = group.degree() as u32;
    let copied = |generator: &Perm| {
        Perm::from_images(&Vec::from_iter(
            (0..size * copies as u32).map(|x| x - x % size + generator.image(x % size)),
        ))
    };
    let generators: Vec<Perm> = group.generators().iter().map(copied).collect::<Result<_>>()?;
    Group::new(context, group.degree() * copies, &generators)
}

type Maker = (&'static str, fn(usize, &Context) -> Result<Group>);

const GROUPS: [Maker; 6] = [
    ("Sym(30) wr Sym(30)", |_, c| Group::symmetric(c, 30)?.wreath_product(c, &Group::symmetric(c, 30)?)),
    ("PSL(3,101)", |_, c| Group::psl(c, 3, 101)),
    ("Sym(n)", |n, c| Group::symmetric(c, n)),
    ("Sym(4) on n/4 copies", |n, c| on_copies(Group::symmetric(c, 4)?, n / 4, c)),
    ("dihedral", |n, c| Group::dihedral(c, n)),
    ("PSL(2,p)", |n, c| {
        let is_prime = |&p: &u32| Natural::new(p).exponent(p) == 1;
        Group::psl(c, 2, (n as u32..).find(is_prime).expect("there is a larger prime"))
    }),
];

/// The order of Sym(n), converted to the end: the longest products come last.
fn conversion<T>(name: &str, degree: u32, convert: fn(&Natural, &Context) -> Result<T>) {
    let order = Natural::factorial(degree);
    let start = now();
    let gap = longest_gap(f64::MAX, |context| convert(&order, context)).0;
    let middle = now();
    convert(&order, &Context::new()).unwrap();
    let [gap, polled, unpolled] = [gap * 1000, middle - start, now() - middle].map(|time| time.as_secs_f64());
    println!("{degree}! {name}: {gap:.0} ms; {polled:.2} s in all, and {unpolled:.2} s without a callback");
}

pub fn run() {
    let degree = setting("PERMGRP_POLL_DEGREE").unwrap_or(1e7);
    let seconds = setting("PERMGRP_POLL_SECONDS").unwrap_or(2.0);
    let only = std::env::var("PERMGRP_POLL_GROUP").unwrap_or_default();
    if "factorial".contains(&only) {
        conversion("multiplied out", degree as u32, Natural::multiplied_out);
        conversion("in decimal", degree as u32, Natural::to_decimal);
    }
    for (name, make) in GROUPS.into_iter().filter(|(name, _)| name.contains(&only)) {
        let sample = Sample::new(name, |context| make(degree as usize, context));
        let handles = sample.scattered(sample.degree, &mut Dice::new(1)).fresh();
        // The order comes first and may finish, so that the others get past it.
        let limit = |operation: &Operation| if operation.name == "order" { f64::MAX } else { seconds };
        let measure = |operation: &Operation| {
            (longest_gap(limit(operation), |context| operation.ask(&handles, context)), operation.name)
        };
        let mut gaps: Vec<_> = OPERATIONS.iter().map(measure).collect();
        gaps.sort();
        let stopped = gaps.iter().filter(|((_, is_stopped), _)| *is_stopped).count();
        println!("{name}, {} points: {} operations, {stopped} of them stopped", sample.degree, gaps.len());
        for ((gap, _), operation) in gaps.iter().rev().take(5) {
            println!("  {:5.0} ms  {operation}", gap.as_secs_f64() * 1e3);
        }
    }
}
