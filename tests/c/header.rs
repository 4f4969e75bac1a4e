//! The header is current, documented, and keeps every promise that it has made.

use crate::prototypes::{enum_values, functions, kinds};
use crate::toolchain::{HEADER, Outcome, Program, library, project};
use std::collections::BTreeSet;
use std::process::Command;
use std::{env, fs};

/// The committed file, which `PERMGRP_REFRESH=1` first overwrites with `current`.
fn committed(path: &str, current: &str) -> String {
    if env::var_os("PERMGRP_REFRESH").is_some() {
        fs::write(project(path), current).unwrap();
    }
    fs::read_to_string(project(path)).unwrap()
}

#[test]
fn the_committed_header_is_current() {
    assert!(
        committed("include/permgrp.h", HEADER) == HEADER,
        "include/permgrp.h is stale: run `make header`"
    );
}

#[test]
fn nothing_released_is_removed_or_changed() {
    let signatures =
        functions().into_iter().map(|f| format!("{}({}) -> {}", f.name, kinds(&f.parameters), f.returns));
    let current: BTreeSet<String> = signatures.chain(enum_values().map(String::from)).collect();
    let listing: String = current.iter().flat_map(|line| [line, "\n"]).collect();
    let released = committed("tests/c/abi.txt", &listing);
    let lost: Vec<&str> = released.lines().filter(|&line| !current.contains(line)).collect();
    assert!(!released.is_empty() && lost.is_empty(), "removed or changed:\n{}", lost.join("\n"));
}

#[test]
fn the_header_stands_alone_and_documents_every_function() {
    Program::from_text("alone", "#include <permgrp.h>\nint main(void) { return PERMGRP_OK; }\n")
        .run(&[], b"")
        .success();
    for function in functions() {
        assert!(!function.comment.is_empty(), "{} has no comment", function.name);
    }
    for value in enum_values() {
        assert!(value.contains(" = "), "{value} has no fixed value");
    }
    for line in HEADER.lines().filter(|line| line.starts_with("#define ")) {
        assert!(line.starts_with("#define PERMGRP_"), "{line} is outside the library's names");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_library_exports_the_header_and_nothing_else() {
    let listing = Outcome::of(Command::new("nm").args(["-D", "--defined-only"]).arg(library())).success();
    let exported: BTreeSet<String> =
        listing.lines().filter_map(|line| line.split(' ').next_back()).map(String::from).collect();
    assert!(exported.iter().all(|name| name.starts_with("permgrp_")), "{exported:?}");
    assert_eq!(exported, functions().into_iter().map(|function| function.name).collect());
}
