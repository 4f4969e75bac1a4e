//! The time for the order of groups with a short base, as a number of products at their degree.

use crate::groups::{Bare, Random, dihedral, psl};
use crate::seconds;
use permgrp::ClassicalFamily::{Symplectic, Unitary};
use permgrp::{ClassicalAction, ClassicalExtension, ClassicalFamily, Context, Group, Result};

fn projective(family: ClassicalFamily, dimension: usize, q: u32) -> Bare {
    Bare::of(Group::classical(
        &Context::new(),
        family,
        dimension,
        q,
        ClassicalExtension::None,
        ClassicalAction::Points,
    ))
}

fn on_five_sets(context: &Context) -> Result<Group> {
    Ok(Group::mathieu(context, 24)?.set_action(context, &[0, 1, 2, 3, 4])?.0.image().clone())
}

fn regular(context: &Context) -> Result<Group> {
    Ok(Group::psl(context, 2, 47)?.tuple_action(context, &[0, 1, 2])?.0.image().clone())
}

/// The seconds of one product of random permutations, in place.
fn one_product(degree: usize) -> f64 {
    let mut random = Random::new(1);
    let (mut product, factors) = (random.perm(degree), [random.perm(degree), random.perm(degree)]);
    let rounds = 2 + 4_000_000 / degree;
    seconds(|| (0..rounds).for_each(|i| product *= &factors[i % 2])) / rounds as f64
}

pub fn run() {
    let context = &mut Context::new();
    context.set_threads(1).unwrap();
    let groups: [(&str, &dyn Fn() -> Bare); 13] = [
        ("PSL(2,10007)", &|| psl(2, 10_007)),
        ("PSL(2,100003)", &|| psl(2, 100_003)),
        ("PSL(2,1000003)", &|| psl(2, 1_000_003)),
        ("PSL(3,101)", &|| psl(3, 101)),
        ("PSL(3,317)", &|| psl(3, 317)),
        ("PSL(14,2)", &|| psl(14, 2)),
        ("PSp(10,3)", &|| projective(Symplectic, 10, 3)),
        ("PSU(3,31)", &|| projective(Unitary, 3, 31)),
        ("AGL(9,3)", &|| Bare::of(Group::agl(context, 9, 3))),
        ("Sz(128)", &|| Bare::of(Group::suzuki(context, 128))),
        ("M24 on 5-sets", &|| Bare::of(on_five_sets(context))),
        ("PSL(2,47), regular", &|| Bare::of(regular(context))),
        ("dihedral", &|| dihedral(100_000)),
    ];
    println!("{:20} {:>8} {:>12} {:>9} {:>9}", "group", "degree", "method", "ms", "products");
    for (name, make) in groups {
        let bare = make();
        let method = bare.prove(context).and_then(|group| group.order_method(context)).unwrap();
        let time = seconds(|| bare.prove(context).unwrap());
        println!(
            "{name:20} {:8} {:>12} {:9.2} {:9.0}",
            bare.degree,
            method.name(),
            time * 1e3,
            time / one_product(bare.degree)
        );
    }
}
