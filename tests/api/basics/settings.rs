use super::*;
use permgrp::Method;

#[test]
fn a_proof_is_never_taken_from_an_unproven_answer() {
    let (group, mut lax) = (bare(Group::psl(C, 3, 23)), Context::new());
    lax.set_error_bound(1e-6).unwrap();
    let likely = group.order(&lax).unwrap();
    assert_eq!((group.order_method(&lax), group.has_proven_order()), (Ok(Method::NearlyLinear), false));
    assert_eq!(group.order(C), Ok(likely));
    assert_eq!((group.order_method(&lax), group.has_proven_order()), (Ok(Method::Verify), true));
}

#[test]
fn a_forced_method_is_used_or_refused() {
    let mut context = Context::new();
    context.set_method(Method::ToddCoxeter);
    assert_eq!(bare(Group::mathieu(C, 12)).order_method(&context), Ok(Method::ToddCoxeter));
    context.set_method(Method::Solvable);
    refused(bare(Group::mathieu(C, 12)).order(&context), Error::Precondition, "solvable");
}

#[test]
fn the_chain_does_not_depend_on_the_number_of_threads() {
    for method in [Method::Auto, Method::SchreierSims, Method::Verify] {
        let [one, three] = [1, 3].map(|threads| {
            let mut context = Context::new();
            context.set_method(method);
            context.set_threads(threads).unwrap();
            bare(Group::psl(C, 3, 19)).strong_generators(&context).unwrap()
        });
        assert!(one == three, "{method}");
    }
}

#[test]
fn a_tight_memory_limit_is_met_with_trees_in_place_of_tables() {
    let (group, mut context) = (bare(Group::psl(C, 8, 2)), Context::new());
    context.set_memory_limit(Some(4096));
    refused(group.order(&context), Error::OutOfMemory, "limit of 4096");
    // Written out, the transversals alone would take 448 KiB.
    context.set_memory_limit(Some(192 << 10));
    assert_eq!(group.order(&context), Group::psl(C, 8, 2).unwrap().order(C));
}

#[test]
fn a_large_projective_group_gets_coordinates() {
    let linear = Group::pgl(C, 3, 97).unwrap();
    let unknown = bare(Ok(linear.clone()));
    assert_eq!((unknown.order(C), unknown.order_method(C)), (linear.order(C), Ok(Method::Coordinates)));
    // A group that came with its order takes them for membership. One generator has a determinant that is no cube.
    let special = Group::psl(C, 3, 97).unwrap();
    let outside = linear
        .generators()
        .iter()
        .filter(|g| !special.contains(C, &(*g * &special.generators()[0])).unwrap());
    assert_eq!(outside.count(), 1);
    let other = bare(Group::dihedral(C, linear.degree()));
    assert_eq!((order(&other), other.order_method(C)), (2 * 9507, Ok(Method::Verify)));
}
