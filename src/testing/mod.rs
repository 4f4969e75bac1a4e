//! What the unit tests share: seeded runs, small random groups, and brute force.

pub mod products;

use crate::algebra::Natural;
use crate::group::{Group, on_cosets};
use crate::perm::Perm;
use crate::runtime::{Context, Result, Run, Tuning};
use std::collections::HashSet;

/// Runs a test body under a seed, and fails the test on an error.
pub fn with_run<T>(seed: u64, body: impl FnOnce(&mut Run) -> Result<T>) -> T {
    let mut context = Context::new();
    context.set_seed(seed);
    context.run(body).unwrap_or_else(|error| panic!("seed {seed}: {error}"))
}

/// Runs a property test on `count` seeds, times the environment variable `PERMGRP_TEST_EFFORT`. One
/// seed in three has the shipped thresholds, and the others have eager ones.
pub fn for_seeds(count: u64, body: impl Fn(&mut Run) -> Result<()>) {
    let effort = std::env::var("PERMGRP_TEST_EFFORT").map_or(1, |text| text.parse().expect("a whole number"));
    (0..count * effort).for_each(|seed| {
        with_run(seed, |run| {
            run.tuning = if seed % 3 == 0 { Tuning::SHIPPED } else { Tuning::EAGER };
            body(run)
        })
    });
}

pub fn random_perm(degree: usize, run: &mut Run) -> Perm {
    let mut images: Vec<u32> = (0..degree as u32).collect();
    run.shuffle(&mut images).unwrap();
    Perm::from_images(&images).unwrap()
}

/// The product of these cycles.
pub fn perm(degree: usize, cycles: &[&[u32]]) -> Perm {
    cycles.iter().fold(Perm::identity(degree), |product, cycle| &product * &Perm::cycle(degree, cycle))
}

/// A random element of the iterated wreath product of symmetric groups of these degrees, the
/// outermost first.
fn wreath_element(shape: &[usize], run: &mut Run) -> Vec<u32> {
    let Some((&blocks, inner)) = shape.split_first() else { return vec![0] };
    let size = inner.iter().product::<usize>() as u32;
    let top = random_perm(blocks, run);
    top.images()
        .flat_map(|block| wreath_element(inner, run).into_iter().map(move |x| block * size + x))
        .collect()
}

/// Generators of a random group of exactly this degree. Uniform permutations would nearly always
/// give a giant, so these are powers of elements of a random product of wreath products.
pub fn random_generators(degree: usize, run: &mut Run) -> Vec<Perm> {
    let (mut shapes, mut left) = (Vec::new(), degree);
    while left > 0 {
        let mut rest = if run.coin() { left } else { 1 + run.below(left) };
        left -= rest;
        let mut shape = Vec::new();
        while rest > 1 {
            let divisors: Vec<usize> = (2..=rest).filter(|d| rest % d == 0).collect();
            shape.push(divisors[run.below(divisors.len()).min(run.below(divisors.len()))]);
            rest /= shape[shape.len() - 1];
        }
        shapes.push(shape);
    }
    let renaming = random_perm(degree, run);
    let element = |run: &mut Run| {
        let mut images: Vec<u32> = Vec::new();
        for shape in &shapes {
            let offset = images.len() as u32;
            images.extend(wreath_element(shape, run).iter().map(|x| x + offset));
        }
        let exponent = [1, 1, 1, 2, 3, 4, 6, 12][run.below(8)];
        Perm::from_images(&images).unwrap().pow(exponent, run).unwrap().conjugate(&renaming)
    };
    (0..1 + run.below(3)).map(|_| element(run)).collect()
}

/// Every element of the group, by closure under multiplication.
pub fn all_elements(degree: usize, generators: &[Perm]) -> HashSet<Perm> {
    let mut queue = vec![Perm::identity(degree)];
    let mut elements: HashSet<Perm> = queue.iter().cloned().collect();
    while let Some(element) = queue.pop() {
        queue.extend(
            generators.iter().map(|g| &element * g).filter(|product| elements.insert(product.clone())),
        );
    }
    elements
}

/// The group of these generators, which knows nothing yet.
pub fn group_of(degree: usize, generators: &[Perm]) -> Group {
    Group::from_generators(degree, generators.into())
}

/// A random group of at most `2^bits` elements, with all of them.
pub fn small_group(bits: f64, run: &mut Run) -> Result<(Group, HashSet<Perm>)> {
    loop {
        let degree = 1 + run.below(14);
        let group = group_of(degree, &random_generators(degree, run));
        if group.log2_order(run)? <= bits {
            let elements = all_elements(degree, group.generators());
            return Ok((group, elements));
        }
    }
}

/// A random subgroup of a small group, with all its elements.
pub fn small_subgroup(group: &Group, run: &mut Run) -> Result<(Group, HashSet<Perm>)> {
    let mut generators = Vec::new();
    for _ in 0..run.below(3) {
        generators.push(group.random_element(run)?.pow(1 + run.below(4) as i64, run)?);
    }
    Ok((group_of(group.degree(), &generators), all_elements(group.degree(), &generators)))
}

/// A small order as a length.
pub fn count(number: &Natural) -> usize {
    number.to_u64().unwrap() as usize
}

/// The action of a random group of at most `2^bits` elements on the cosets of a cyclic subgroup, and so a
/// transitive group with a short base.
pub fn nearly_regular_group(bits: f64, run: &mut Run) -> Result<Group> {
    let group = loop {
        let (group, elements) = small_group(bits, run)?;
        if elements.len() > 1 << run.below(bits as usize - 1) {
            break group;
        }
    };
    let element = group.random_element(run)?.pow(run.below(3) as i64, run)?;
    let subgroup = group_of(group.degree(), &[element]);
    let action = on_cosets(group.chain(run)?, subgroup.chain(run)?, run)?;
    let renaming = random_perm(action.degree, run);
    Ok(group_of(action.degree, &action.images.iter().map(|g| g.conjugate(&renaming)).collect::<Vec<_>>()))
}
