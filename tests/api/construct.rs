//! Named groups and products. Each order is proven again from the bare generators.

use permgrp::{Context, Error, Group, Natural, Result};

const DEFAULTS: &Context = &Context::new();

/// The order that the generators prove, which must be the one that the group came with.
#[track_caller]
fn order(group: Result<Group>) -> Natural {
    let group = group.unwrap();
    let bare = Group::new(DEFAULTS, group.degree(), group.generators()).unwrap();
    assert!(!bare.has_proven_order());
    let order = bare.order(DEFAULTS).unwrap();
    assert_eq!(group.order(DEFAULTS).unwrap(), order);
    order
}

#[track_caller]
fn small_order(group: Result<Group>) -> u64 {
    order(group).to_u64().unwrap()
}

#[test]
fn symmetric_alternating_cyclic_and_dihedral_groups() {
    for n in 0..=14 {
        let factorial: u64 = (1..=n as u64).product();
        assert_eq!(small_order(Group::symmetric(DEFAULTS, n)), factorial);
        assert_eq!(small_order(Group::alternating(DEFAULTS, n)), factorial.div_ceil(2));
        assert_eq!(small_order(Group::cyclic(DEFAULTS, n + 1)), n as u64 + 1);
        assert_eq!(small_order(Group::dihedral(DEFAULTS, n + 3)), 2 * (n as u64 + 3));
    }
    assert_eq!(order(Group::symmetric(DEFAULTS, 300)), Natural::factorial(300));
}

#[test]
fn mathieu_groups() {
    for (degree, size, transitivity) in
        [(11, 7920, 4), (12, 95040, 5), (22, 443520, 3), (23, 10200960, 4), (24, 244823040, 5)]
    {
        assert_eq!(small_order(Group::mathieu(DEFAULTS, degree)), size);
        assert_eq!(Group::mathieu(DEFAULTS, degree).unwrap().transitivity(DEFAULTS), Ok(transitivity));
    }
}

#[test]
fn linear_groups() {
    for q in [2, 3, 4, 5, 7, 8, 9, 13, 16, 25, 27, 32, 49, 81, 125, 128] {
        for d in (1..8).take_while(|&d| u32::pow(q, d - 1) <= 128) {
            let mut general = Natural::one();
            (0..d).for_each(|i| general *= q.pow(d) - q.pow(i));
            if q.pow(d) <= 1024 {
                assert_eq!(order(Group::agl(DEFAULTS, d as usize, q)), &general * &Natural::new(q.pow(d)));
            }
            if d > 1 {
                let (psl, pgl) = (Group::psl(DEFAULTS, d as usize, q), Group::pgl(DEFAULTS, d as usize, q));
                let (scalars, roots) = (Natural::new(q - 1), Natural::new(q - 1).gcd(&Natural::new(d)));
                assert_eq!(psl.as_ref().unwrap().degree() as u32, (q.pow(d) - 1) / (q - 1));
                assert_eq!(psl.as_ref().unwrap().is_subgroup_of(DEFAULTS, pgl.as_ref().unwrap()), Ok(true));
                assert_eq!(&order(pgl) * &scalars, general);
                assert_eq!(&(&order(psl) * &scalars) * &roots, general);
            }
        }
    }
}

#[test]
fn products() {
    let parse = |text| Group::parse(DEFAULTS, text, None).unwrap();
    let (s3, c2, empty) = (Group::symmetric(DEFAULTS, 3).unwrap(), parse("(1,2)(3)"), parse("()"));
    let groups = [(s3, 6), (c2, 2), (empty, 1), (parse("(1)"), 1), (parse("(1,2,3,4)"), 4)];
    // The second round meets the orders that the first has proven, which the products inherit.
    for is_known in [false, true] {
        for ((g, a), (h, b)) in groups.iter().flat_map(|g| groups.iter().map(move |h| (g, h))) {
            let (m, n) = (g.degree(), h.degree() as u32);
            let whole = u64::pow(*a, n) * b;
            assert!(!is_known || g.direct_product(DEFAULTS, h).unwrap().has_proven_order());
            assert_eq!(small_order(g.direct_product(DEFAULTS, h)), a * b);
            assert_eq!(small_order(g.wreath_product(DEFAULTS, h)), if m > 0 { whole } else { 1 });
            assert_eq!(small_order(g.wreath_product_on_tuples(DEFAULTS, h)), if m > 1 { whole } else { 1 });
        }
        groups.iter().for_each(|(g, size)| assert_eq!(g.order(DEFAULTS).unwrap().to_u64(), Some(*size)));
    }
}

#[test]
fn bad_parameters_are_refused() {
    for refused in [
        Group::cyclic(DEFAULTS, 0),
        Group::dihedral(DEFAULTS, 2),
        Group::mathieu(DEFAULTS, 13),
        Group::psl(DEFAULTS, 1, 5),
        Group::pgl(DEFAULTS, usize::MAX, 1),
        Group::agl(DEFAULTS, 0, 5),
        Group::agl(DEFAULTS, 2, 6),
        Group::agl(DEFAULTS, 2, 0),
    ] {
        assert!(matches!(refused, Err(Error::InvalidArgument(_))), "{refused:?}");
    }
    let big = Group::cyclic(DEFAULTS, 5000).unwrap();
    for refused in [
        Group::symmetric(DEFAULTS, usize::MAX),
        Group::psl(DEFAULTS, usize::MAX, 2),
        Group::psl(DEFAULTS, 2, 4294967291),
        Group::agl(DEFAULTS, 25, 2),
        big.wreath_product(DEFAULTS, &big),
        big.wreath_product_on_tuples(DEFAULTS, &big),
    ] {
        assert!(matches!(refused, Err(Error::Limit(_))), "{refused:?}");
    }
}

#[test]
fn suzuki_groups() {
    for q in [2u64, 8, 32] {
        let group = Group::suzuki(DEFAULTS, q as u32);
        assert_eq!(small_order(group.clone()), q * q * (q * q + 1) * (q - 1));
        assert_eq!(group.clone().unwrap().transitivity(DEFAULTS), Ok(2));
        assert_eq!(group.unwrap().is_simple(DEFAULTS), Ok(q > 2));
    }
    for q in [0, 1, 4, 27] {
        assert!(matches!(Group::suzuki(DEFAULTS, q), Err(Error::InvalidArgument(_))));
    }
    assert!(matches!(Group::suzuki(DEFAULTS, 1 << 31), Err(Error::Limit(_))));
}

#[test]
fn abelian_groups() {
    let invariants = [12, 1, 2, 360, 7];
    let group = Group::abelian(DEFAULTS, &invariants).unwrap();
    assert_eq!((group.degree(), group.is_abelian(DEFAULTS)), (7 + 2 + 22 + 7, Ok(true)));
    for (generator, invariant) in group.generators().iter().zip(invariants) {
        assert_eq!(generator.order(DEFAULTS), Ok(Natural::new(invariant)));
    }
    assert_eq!(small_order(Ok(group)), 12 * 2 * 360 * 7);
    assert_eq!(small_order(Group::abelian(DEFAULTS, &[])), 1);
    let many = Group::abelian(DEFAULTS, &[6; 20_000]).unwrap();
    assert_eq!(many.order(DEFAULTS), Ok(Natural::new(6).pow(20_000)));
    assert!(matches!(Group::abelian(DEFAULTS, &[2, 0]), Err(Error::InvalidArgument(_))));
    assert!(matches!(Group::abelian(DEFAULTS, &[1 << 31; 3]), Err(Error::Limit(_))));
}

#[test]
fn weyl_groups() {
    // The order is the product of the degrees of the invariants, and a Coxeter element has the largest as its order.
    let mut types: Vec<(char, usize, Vec<u64>)> = vec![
        ('E', 27, vec![2, 5, 6, 8, 9, 12]),
        ('E', 56, vec![2, 6, 8, 10, 12, 14, 18]),
        ('E', 240, vec![2, 8, 12, 14, 18, 20, 24, 30]),
        ('F', 24, vec![2, 6, 8, 12]),
        ('G', 6, vec![2, 6]),
    ];
    for n in 1..8 {
        let even = (1..=n).map(|i| 2 * i);
        types.push(('A', n as usize + 1, (2..=n + 1).collect()));
        types.extend(['B', 'C'].map(|letter| (letter, 2 * n as usize, even.clone().collect())));
        types.push(('D', 2 * n as usize + 2, even.chain([n + 1]).collect()));
    }
    for (letter, points, degrees) in types {
        let group = Group::weyl(DEFAULTS, letter, degrees.len()).unwrap();
        let reflections = group.generators();
        assert_eq!((group.degree(), reflections.len()), (points, degrees.len()));
        assert!(reflections.iter().all(|s| s.order(DEFAULTS) == Ok(Natural::new(2))));
        let coxeter = reflections[1..].iter().fold(reflections[0].clone(), |product, s| &product * s);
        assert_eq!(coxeter.order(DEFAULTS).unwrap().to_u64(), degrees.iter().copied().max());
        assert_eq!(small_order(Ok(group)), degrees.iter().product());
    }
    for (letter, rank) in [('A', 0), ('D', 1), ('E', 9), ('F', 5), ('H', 3), ('e', 8)] {
        assert!(matches!(Group::weyl(DEFAULTS, letter, rank), Err(Error::InvalidArgument(_))));
    }
    assert!(matches!(Group::weyl(DEFAULTS, 'B', usize::MAX), Err(Error::Limit(_))));
}
