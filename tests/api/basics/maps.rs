use super::*;

#[test]
fn the_action_on_blocks_has_the_base_group_as_its_kernel() {
    let wreath = bare(Group::symmetric(C, 3).unwrap().wreath_product(C, &Group::cyclic(C, 4).unwrap()));
    let onto = wreath.block_action(C, &wreath.minimal_blocks(C).unwrap()).unwrap();
    assert_eq!((order(onto.image()), order(&onto.kernel(C).unwrap())), (4, 6 * 6 * 6 * 6));
    let half_turn = perm("(0,2)(1,3)");
    assert_eq!(onto.image_of(C, &onto.preimage_of(C, &half_turn).unwrap()), Ok(half_turn));
    let preimage = bare(onto.preimage_of_subgroup(C, &group("(0,2)(1,3)")));
    assert_eq!((order(&preimage), order(&onto.image_of_subgroup(C, &preimage).unwrap())), (2 * 1296, 2));
    refused(onto.preimage_of(C, &perm("(0,1)")), Error::Precondition, "not in the image");
    refused(onto.image_of(C, &perm("(0,11)")), Error::Precondition, "not in the source");
    let halves = permgrp::Partition::new(C, &[0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1]).unwrap();
    refused(wreath.block_action(C, &halves), Error::Precondition, "cells onto cells");
}

#[test]
fn the_action_on_an_orbit_numbers_the_points_as_given() {
    let source = group("(0,1,2)(3,4)");
    let onto = source.orbit_action(C, &[2, 1, 0]).unwrap();
    assert_eq!(onto.image().generators(), [perm("(0,2,1)")]);
    assert!(onto.kernel(C).unwrap().equals(C, &group("(3,4)")).unwrap());
    refused(source.orbit_action(C, &[0, 1]), Error::Precondition, "no union of orbits");
}

#[test]
fn generator_images_are_checked() {
    let four = group("(0,1,2,3)\n(0,1)");
    let onto = four.homomorphism(C, 3, &[perm("(0,2)"), perm("(1,2)")]).unwrap();
    assert_eq!((order(onto.image()), order(&onto.kernel(C).unwrap())), (6, 4));
    assert_eq!(onto.image_of(C, &perm("(0,1)(2,3)")), Ok(Perm::identity(3)));
    refused(
        four.homomorphism(C, 3, &[perm("(0,1,2)"), perm("(1,2)")]),
        Error::Precondition,
        "no homomorphism",
    );
    refused(four.homomorphism(C, 3, &[perm("(0,1)")]), Error::InvalidArgument, "1 for 2 generators");
}
