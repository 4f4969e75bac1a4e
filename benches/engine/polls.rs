//! The longest gap between two polls of the interrupt callback, for operations on large groups.

use crate::groups::{Bare, psl, symmetric, wreath};
use permgrp::{Context, Error, Group, Result};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

/// An operation is stopped after this long; the gaps up to then still count.
const CAP: Duration = Duration::from_secs(8);

type Operation = fn(&Group, &Context) -> Result<()>;

/// A cyclic subgroup.
fn first(group: &Group, context: &Context) -> Result<Group> {
    Group::new(context, group.degree(), &group.generators()[..1])
}

const OPERATIONS: &[(&str, Operation)] = &[
    ("orbits", |g, c| g.orbits(c).map(drop)),
    ("is_primitive", |g, c| g.is_primitive(c).map(drop)),
    ("order", |g, c| g.order(c).map(drop)),
    ("contains", |g, c| g.contains(c, &g.generators()[1]).map(drop)),
    ("random_elements", |g, c| g.random_elements(c, 2).map(drop)),
    ("pointwise_stabilizer", |g, c| g.pointwise_stabilizer(c, &[7]).map(drop)),
    ("normal_closure", |g, c| g.normal_closure(c, &first(g, c)?).map(drop)),
    ("derived_series", |g, c| g.derived_series(c).map(drop)),
    ("composition_series", |g, c| g.composition_series(c).map(drop)),
    ("chief_series", |g, c| g.chief_series(c).map(drop)),
    ("center", |g, c| g.center(c).map(drop)),
    ("socle", |g, c| g.socle(c).map(drop)),
    ("is_solvable", |g, c| g.is_solvable(c).map(drop)),
    ("sylow_subgroup", |g, c| g.sylow_subgroup(c, 2).map(drop)),
    ("set_stabilizer", |g, c| g.set_stabilizer(c, &[1, 5, 9, 14]).map(drop)),
    ("normalizer", |g, c| g.normalizer(c, &first(g, c)?).map(drop)),
    ("conjugacy_classes", |g, c| g.conjugacy_classes(c).map(drop)),
];

/// The longest gap in milliseconds, counting from the start and to the end of the call.
fn longest_gap(group: &Group, operation: Operation) -> String {
    let (start, mut context) = (Instant::now(), Context::new());
    let state = Arc::new(Mutex::new((start, Duration::ZERO)));
    let note = move || {
        let (now, mut state) = (Instant::now(), state.lock().unwrap());
        *state = (now, state.1.max(now - state.0));
        state.1
    };
    let poll = note.clone();
    context.set_interrupt(move || poll() > CAP || start.elapsed() > CAP);
    let mark = match operation(group, &context) {
        Ok(()) => " ",
        Err(Error::Interrupted) => "+",
        Err(_) => "!",
    };
    format!("{:>16.0}{mark}", note().as_secs_f64() * 1e3)
}

pub fn run() {
    let groups: [(&str, Bare); 4] = [
        ("S30 wr S30", wreath(30, 30)),
        ("PSL(3,101)", psl(3, 101)),
        ("PSL(2,1000003)", psl(2, 1_000_003)),
        ("Sym(10^7)", symmetric(10_000_000)),
    ];
    println!("longest gap in milliseconds; + stopped at the cap, ! refused");
    println!("{:22}{}", "", groups.each_ref().map(|(name, _)| format!("{name:>16} ")).concat());
    let groups = groups.map(|(_, bare)| bare.group());
    for (name, operation) in OPERATIONS {
        println!("{name:22}{}", groups.each_ref().map(|group| longest_gap(group, *operation)).concat());
    }
}
