//! The table calls the Rust method behind every C function that takes a context.
//!
//! For `permgrp_group_center`, its source must hold `x.g.center(c`, and for `permgrp_module_dual`,
//! `module.dual(c`. The tables below give the exceptions.

const TABLE: &str = include_str!("../operations.rs");
const REQUIRED: &str = include_str!("required.txt");

/// What stands before the name of a method, for each prefix of C names that is not also a variable's name.
const RECEIVERS: &[(&str, &[&str])] = &[
    ("group_", &["x.g.", "x.h.", "Group::"]),
    ("homomorphism_", &["hom."]),
    ("matrix_action_", &["action."]),
    ("matrix_group_", &["matrices.", "MatrixGroup::"]),
    ("ring_", &["Ring::"]),
    ("object_new_", &["Object::"]),
    ("perm_", &["x.a.", "Perm::"]),
    ("polycyclic_sequence_", &["sequence."]),
];

/// The calls behind the functions whose method has another name.
const RENAMED: &[(&str, &str)] = &[
    ("blackbox_evaluate", "program.evaluate_in(c"),
    ("blackbox_new", "BlackBoxGroup::new(c"),
    ("blackbox_permutation", ".decode(c"),
    ("blackbox_recognize", "group.recognize(c"),
    ("blackbox_with_sampling", ".with_sampling(c"),
    ("elements_next", ".next_with(c"),
    ("group_blackbox", "x.g.black_box(c"),
    ("group_canonical_image_element", "x.g.canonical_image(c"),
    ("group_minimal_image_element", "x.g.minimal_image(c"),
    ("group_parse_from", "Group::parse(c"),
    ("matrix_group_action_on_points", "matrices.action(c, Objects::Points"),
    ("matrix_group_action_on_subspaces", "matrices.action(c, Objects::Subspaces"),
    ("matrix_group_action_on_vectors", "matrices.action(c, Objects::Vectors"),
    ("partition_new", "Partition::new(c"),
    ("perms_parse", "Perm::parse_list(c"),
    ("perms_read", "Perm::read_list(c"),
    ("program_is_satisfied_by", "relators.is_satisfied_by(c"),
    ("sparse_from_cycles", "SparsePerm::from_cycles(c"),
    ("sparse_from_pairs", "SparsePerm::new(c"),
];

/// The functions that the table leaves to the sweeps in `tests/c`, and why.
const LEFT_OUT: &[(&str, &str)] = &[
    ("group_generators", "Rust only lends them"),
    ("integer_format", "integers.rs has numbers that are long enough"),
    ("integer_multiply_out", "integers.rs has numbers that are long enough"),
    ("integer_parse", "Rust has no such method"),
    ("perm_conjugate", "the Rust method takes no context"),
    ("perm_inverse", "the Rust method takes no context"),
    ("perm_product", "the Rust method takes no context"),
    ("sparse_pairs", "Rust only lends them"),
];

fn required() -> impl Iterator<Item = &'static str> {
    REQUIRED.lines().filter_map(|line| line.strip_prefix("permgrp_"))
}

fn is_called(function: &str) -> bool {
    if let Some((_, call)) = RENAMED.iter().find(|entry| entry.0 == function) {
        return TABLE.contains(call);
    }
    // The name may be split at any underscore into a variable and its method.
    let by_kind =
        function.match_indices('_').map(|(i, _)| format!("{}.{}(c", &function[..i], &function[i + 1..]));
    let by_table = RECEIVERS.iter().flat_map(|&(prefix, receivers)| {
        receivers
            .iter()
            .filter_map(move |receiver| Some(format!("{receiver}{}(c", function.strip_prefix(prefix)?)))
    });
    by_kind.chain(by_table).any(|call| TABLE.contains(&call))
}

#[test]
fn no_operation_is_missing_from_the_table() {
    let uncalled: Vec<&str> = required().filter(|function| !is_called(function)).collect();
    let left_out: Vec<&str> = LEFT_OUT.iter().map(|entry| entry.0).collect();
    assert_eq!(
        uncalled, left_out,
        "operations.rs calls none of the first, and may leave out only the second"
    );
    for (function, _) in RENAMED {
        assert!(required().any(|name| name == *function), "{function} is no function with a context");
    }
}
