//! The black-box algorithms, by the number of operations that they ask for.

use permgrp::{BlackBox, BlackBoxGroup, Context, Group, Perm, Result, Sampling, SimpleFamily};
use std::cell::Cell;

thread_local! {
    static OPERATIONS: Cell<u64> = const { Cell::new(0) };
}

/// The permutations of a degree, where each product, inverse and comparison is counted.
#[derive(Clone)]
struct Counting(usize);

fn counted<T>(value: T) -> Result<T> {
    OPERATIONS.set(OPERATIONS.get() + 1);
    Ok(value)
}

impl BlackBox for Counting {
    type Element = Perm;

    fn identity(&self) -> Result<Perm> {
        Ok(Perm::identity(self.0))
    }

    fn multiply(&self, a: &Perm, b: &Perm) -> Result<Perm> {
        counted(a * b)
    }

    fn invert(&self, a: &Perm) -> Result<Perm> {
        counted(a.inverse())
    }

    fn equal(&self, a: &Perm, b: &Perm) -> Result<bool> {
        counted(a == b)
    }
}

fn operations<T>(work: impl FnOnce() -> T) -> f64 {
    OPERATIONS.set(0);
    work();
    OPERATIONS.get() as f64
}

fn boxed(generators: &[Perm], length: usize) -> BlackBoxGroup<Counting> {
    BlackBoxGroup::new(&Context::new(), Counting(generators[0].degree()), generators, length).unwrap()
}

/// The counts depend on the bounds and hardly on the group, so a small one stands for all.
fn sampling() {
    let (context, error) = (Context::new(), 1e-3);
    let group = Group::mathieu(&context, 24).unwrap();
    let many = group.random_elements(&context, 50_000).unwrap();
    println!("operations at an error of {error}, by subproducts, short subproducts and prefixes");
    for length in [30, 300, 3000] {
        let [reducing, closing] = [&many[..], group.generators()].map(|generators| {
            [Sampling::Subproducts, Sampling::ShortSubproducts, Sampling::Prefixes]
                .map(|sampling| boxed(generators, length).with_sampling(&context, sampling).unwrap())
        });
        let reduce = [0, 1].map(|i| operations(|| reducing[i].reduce_generators(&context, error).unwrap()));
        let close =
            closing.map(|group| operations(|| group.normal_closure(&context, &group, error).unwrap()));
        println!(
            "length {length:4}: reducing 50,000 generators {:.1e} {:.1e}; normal closure {:.1e} {:.1e} {:.1e}",
            reduce[0], reduce[1], close[0], close[1], close[2]
        );
    }
    for bits in [30, 100] {
        let group = boxed(group.generators(), bits);
        let [first, all] =
            [1, 1001].map(|count| operations(|| group.uniform_elements(&context, count, bits, error)));
        println!(
            "{bits} bits: the first uniform element {first:.1e}, each later one {:.0}",
            (all - first) / 1000.0
        );
    }
}

fn recognition() {
    let context = Context::new();
    println!(
        "mean operations over ten seeds, to recognise and for one image; then to refuse a cyclic subgroup"
    );
    for (n, q) in [(10, 0), (50, 0), (250, 0), (2, 101), (2, 1024), (3, 31), (6, 3), (12, 2)] {
        let (name, family, group) = match q {
            0 => (format!("Alt({n})"), SimpleFamily::Alternating, Group::alternating(&context, n as usize)),
            _ => (format!("PSL({n},{q})"), SimpleFamily::Linear, Group::psl(&context, n as usize, q)),
        };
        let bare = crate::groups::Bare::of(group);
        let (group, mut totals) = (boxed(&bare.generators[..], 1), [0.0; 2]);
        for seed in 0..10 {
            let (mut context, mut found) = (Context::new(), None);
            context.set_seed(seed);
            totals[0] += operations(|| found = group.recognize(&context, family, n, q).ok());
            let element = &group.random_elements(&context, 1).unwrap()[0];
            totals[1] += operations(|| found.unwrap().image_of(&context, element).unwrap());
        }
        let refusal = match bare.degree {
            ..200 => format!(
                "{:.1e}",
                operations(|| boxed(&bare.generators[..1], 1).recognize(&context, family, n, q).is_ok())
            ),
            _ => "-".into(),
        };
        println!("{name:14}{:>10.1e}{:>10.1e}{refusal:>10}", totals[0] / 10.0, totals[1] / 10.0);
    }
}

pub fn run() {
    sampling();
    recognition();
}
