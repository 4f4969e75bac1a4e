//! A caller with a small stack, on groups with a very long base.

use crate::operations::Operation;
use crate::samples::Sample;
use crate::{context, only};
use permgrp::{Group, Natural};

const BASE: u32 = 5000;

fn on_a_small_stack(sample: Sample, order: Natural, names: &[&str]) {
    let work = || {
        let (handles, context) = (sample.fresh(), context());
        assert_eq!(handles.g.order(&context), Ok(order));
        let named = names.iter().map(|name| Operation::named(name));
        for operation in only().map_or_else(|| named.collect(), |operation| vec![operation]) {
            println!("{} of {}", operation.name, sample.name);
            operation.ask(&handles, &context).expect(operation.name);
        }
        assert_eq!(handles.g.contains(&context, &handles.c), Ok(true));
    };
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(256 << 10);
        thread.spawn_scoped(scope, work).unwrap().join().unwrap();
    });
}

#[test]
fn a_giant_needs_little_stack() {
    let sample = Sample::new("Sym(5001)", |c| Group::symmetric(c, BASE as usize + 1));
    let names = ["base", "rank", "random_elements", "set_stabilizer", "composition_series", "derived_series"];
    on_a_small_stack(sample, Natural::factorial(BASE + 1), &names);
}

#[test]
fn a_long_chain_needs_little_stack() {
    let text: String = (0..BASE).map(|i| format!("({},{})\n", 2 * i, 2 * i + 1)).collect();
    let sample = Sample::new("C2^5000", |c| Group::parse(c, text, Some(0)));
    on_a_small_stack(sample, Natural::new(2).pow(BASE.into()), &["base", "contains", "random_elements"]);
}
