//! Groups with long bases, and the questions that their layers answer, each from bare generators.

use crate::groups::Bare;
use crate::seconds;
use permgrp::{Context, Group, Perm, Result};

const CONTEXT: &Context = &Context::new();

type Question = fn(&Group) -> Result<()>;

const QUESTIONS: [(&str, Question); 8] = [
    ("order", |g| g.order(CONTEXT).map(drop)),
    ("random", |g| g.random_elements(CONTEXT, 10).map(drop)),
    ("stabiliser", |g| g.pointwise_stabilizer(CONTEXT, &[0]).map(drop)),
    ("base", |g| g.base(CONTEXT).map(drop)),
    ("derived", |g| g.derived_subgroup(CONTEXT).map(drop)),
    ("series", |g| g.composition_series(CONTEXT).map(drop)),
    ("radical", |g| g.solvable_radical(CONTEXT).map(drop)),
    ("Sylow 2", |g| g.sylow_subgroup(CONTEXT, 2).map(drop)),
];

/// The iterated wreath product, with the first group at the bottom.
fn tower<const N: usize>(groups: [Result<Group>; N]) -> Result<Group> {
    groups.into_iter().reduce(|bottom, top| bottom?.wreath_product(CONTEXT, &top?)).unwrap()
}

/// Sym(rows) x Sym(columns) on the cells of a grid.
fn grid(rows: usize, columns: usize) -> Result<Group> {
    let product =
        Group::symmetric(CONTEXT, rows)?.direct_product(CONTEXT, &Group::symmetric(CONTEXT, columns)?)?;
    Ok(product.tuple_action(CONTEXT, &[0, rows as u32])?.0.image().clone())
}

/// Grigorchuk's group on a level of the binary tree.
fn grigorchuk(depth: usize) -> Result<Group> {
    let mut states = [vec![0u32], vec![0], vec![0], vec![0]];
    for size in (0..depth).map(|level| 1u32 << level) {
        let pair = |left: &[u32], right: &[u32]| {
            left.iter().copied().chain(right.iter().map(|x| x + size)).collect()
        };
        let ([a, b, c, d], identity) = (&states, Vec::from_iter(0..size));
        states = [(size..2 * size).chain(0..size).collect(), pair(a, c), pair(a, d), pair(&identity, b)];
    }
    Group::new(CONTEXT, 1 << depth, &states.map(|images| Perm::from_images(&images).unwrap()))
}

pub fn run() {
    let (symmetric, cyclic) = (|n| Group::symmetric(CONTEXT, n), |n| Group::cyclic(CONTEXT, n));
    let groups = [
        ("Alt(5) wr C400", tower([Group::alternating(CONTEXT, 5), cyclic(400)])),
        ("C4 wr Sym(300)", tower([cyclic(4), symmetric(300)])),
        (
            "M11 wr Sym(9) wr D12",
            tower([Group::mathieu(CONTEXT, 11), symmetric(9), Group::dihedral(CONTEXT, 6)]),
        ),
        ("Sym(51) x Sym(50)", grid(51, 50)),
        ("Grigorchuk, level 12", grigorchuk(12)),
        ("C2 wr C5000", tower([cyclic(2), cyclic(5000)])),
    ];
    println!(
        "milliseconds\n{:22}{:>7}{}",
        "",
        "degree",
        QUESTIONS.map(|(name, _)| format!("{name:>11}")).concat()
    );
    for (name, group) in groups {
        let bare = Bare::of(group);
        bare.prove(CONTEXT).unwrap();
        let times =
            QUESTIONS.map(|(_, ask)| format!("{:>11.1}", 1e3 * seconds(|| ask(&bare.group()).unwrap())));
        println!("{name:22}{:>7}{}", bare.degree, times.concat());
    }
}
