//! A module uses only those in the rows above its own in the table of `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const ARCHITECTURE: &str = include_str!("../../docs/architecture.md");
const ROOT: &str = include_str!("../../src/lib.rs");

/// Each module's row.
fn rows() -> BTreeMap<&'static str, usize> {
    let cells =
        ARCHITECTURE.lines().filter(|line| line.starts_with("| `")).filter_map(|line| line.split('|').nth(1));
    cells.enumerate().flat_map(|(row, cell)| words(cell).map(move |module| (module, row))).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').filter(|word| !word.is_empty())
}

/// Formatted source without its comments, and without the items that only tests have.
fn without_tests(source: &str) -> String {
    let (mut kept, mut skipped_indent) = (String::new(), None);
    for line in source.lines().filter(|line| !line.trim_start().starts_with("//")) {
        let indent = line.len() - line.trim_start().len();
        match skipped_indent {
            None if line.trim() == "#[cfg(test)]" => skipped_indent = Some(indent),
            None => kept.extend([line, "\n"]),
            Some(item) if indent == item && line.ends_with([';', '}', ',']) => skipped_indent = None,
            Some(_) => {}
        }
    }
    kept
}

/// The code of the module at this path, which has no extension.
fn code(path: &Path) -> String {
    if path.ends_with("tests") {
        return String::new();
    }
    let own =
        fs::read_to_string(path.with_extension("rs")).map_or(String::new(), |text| without_tests(&text));
    let entries = fs::read_dir(path).into_iter().flatten();
    entries.fold(own, |all, entry| all + &code(&entry.unwrap().path().with_extension("")))
}

/// The name that follows each `crate::`, or the names if they are a list.
fn names_used(code: &str) -> impl Iterator<Item = &str> {
    code.split("crate::").skip(1).flat_map(|rest| {
        let paths = rest
            .strip_prefix('{')
            .map_or(vec![rest], |list| list.split(';').next().unwrap_or(list).split(',').collect());
        paths.into_iter().filter_map(|path| words(path).next())
    })
}

/// The module behind a name that the crate's root exports, unless it comes from another crate.
fn exporter(name: &str) -> &'static str {
    let mut exports = ROOT.lines().filter_map(|line| line.strip_prefix("pub use "));
    let export = exports.find(|export| words(export).any(|word| word == name));
    export.and_then(|export| words(export).next()).unwrap_or("group")
}

#[test]
fn modules_use_only_the_rows_above() {
    let (rows, root) = (rows(), without_tests(ROOT));
    let declared: BTreeSet<&str> =
        root.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    assert_eq!(declared, rows.keys().copied().collect(), "the table lists the crate's modules");
    let mut violations = BTreeSet::new();
    for (&module, row) in &rows {
        let code = code(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module));
        assert!(!code.is_empty(), "{module} has no code");
        for name in names_used(&code) {
            let used = if rows.contains_key(name) { name } else { exporter(name) };
            if used != module && rows.get(used).is_some_and(|its_row| its_row >= row) {
                violations.insert(format!("{module} uses {name}"));
            }
        }
    }

    assert!(violations.is_empty(), "{violations:#?}");
}

#[test]
fn uses_are_found_everywhere_but_in_tests() {
    let source = "use crate::{A, b::C};\n#[cfg(test)]\nfn f() {\n    crate::d();\n}\n// crate::e\nfn g(_: crate::h::I) {}";
    assert_eq!(names_used(&without_tests(source)).collect::<Vec<_>>(), ["A", "b", "h"]);
}
