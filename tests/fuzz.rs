//! Fuzzes the text reader with texts spliced from samples of every form that it reads.
//!
//! The reader must give permutations that print and read back, or refuse with a line and column.
//! The test tries a fixed number of texts; `PERMGRP_FUZZ_SECONDS` makes it go on for that long.

use permgrp::{Context, Error, Perm};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};
use std::collections::BTreeSet;
use std::time::Instant;

const SAMPLES: &[&str] = &[
    "(1,2,3)(4,5)\n(2,12)\r\n  (7 8 9)\r()",
    "\u{feff}Title of PSL(2,7)\n# note\na := (1,\u{a0}2); b = （３，４） // note\n\x1a",
    "gap> g := Group( [ (1,2,3)(4,5),\n> (2,1\\\n2), PermList([2,3,1]) ], () );;",
    "\"[ (0,1), (2,3) ]\"",
    "G := PermutationGroup< 12 | (1,2,3), \\[2,1,3], [(4,5), Id(G)] >;",
    "sub< Sym(5) | (1,2) >",
    "Permutation group G acting on a set of cardinality 12\nOrder = 1\n    (1, 2,\n        3)\n    (2, 12)",
    "Permutation Group with generators [(1,2,3)(4,5), (2,12)]",
    "sage: PermutationGroup(['(1,2)', [(1,2,3),(4,5)], [2,3,1], ((1,2),(3,4))])",
    "PermutationGroup([\n    (11)(0 1 2)(3 4),\n    (1 11)])",
    "[Permutation(4)(0, 1), Permutation([1, 0], size=7), Permutation([[1, 3]]), Permutation(0, 1, size=3)]",
    "12 1 3 2\n2 3 1\n1 3 2\npermutation degree=2\n2 1\n2 2 1 1\n1",
    "(255,256,257)(65536,65537)(2147483648,4294967296,18446744073709551616) [...] {<-*^>}",
];

struct Fuzzer {
    rng: Xoshiro256PlusPlus,
    corpus: Vec<Vec<u8>>,
}

impl Fuzzer {
    fn below(&mut self, bound: usize) -> usize {
        (self.rng.next_u64() % bound as u64) as usize
    }

    fn sample(&mut self) -> Vec<u8> {
        let bound = if self.below(2) == 0 { SAMPLES.len() } else { self.corpus.len() };
        let index = self.below(bound);
        self.corpus[index].clone()
    }

    /// Some short stretch of `0..length`.
    fn stretch(&mut self, length: usize) -> std::ops::Range<usize> {
        let (start, longest) = (self.below(length + 1), 1 << self.below(6));
        start..length.min(start + self.below(longest + 1))
    }

    fn text(&mut self) -> Vec<u8> {
        let mut text = self.sample();
        for _ in 0..=self.below(3) {
            let patch = match self.below(4) {
                0 => Vec::new(),
                1 => vec![self.below(256) as u8],
                _ => {
                    let donor = self.sample();
                    donor[self.stretch(donor.len())].to_vec()
                }
            };
            text.splice(self.stretch(text.len()), patch);
        }
        if self.below(32) == 0 { text.iter().flat_map(|&byte| [byte, 0]).collect() } else { text }
    }
}

/// Checks the reader on one text, and sums its answer up without the numbers.
fn check(context: &Context, text: &[u8], first_point: Option<u32>) -> String {
    let shown = text.escape_ascii();
    match Perm::parse_list(context, text, first_point) {
        Ok(perms) => {
            for perm in &perms {
                assert_eq!(
                    Perm::from_images(&perm.images().collect::<Vec<_>>()).as_ref(),
                    Ok(perm),
                    "{shown}"
                );
                let again = Perm::parse(context, perm.to_cycles(context, 1).unwrap(), None).unwrap();
                assert_eq!(again.with_degree(perm.degree()).as_ref(), Some(perm), "{shown}");
            }
            format!("{} permutations", perms.len())
        }
        Err(Error::Parse(message) | Error::Limit(message)) if message.starts_with("text, line ") => {
            message.split("found").next().unwrap_or_default().replace(|c: char| c.is_ascii_digit(), "")
        }
        Err(error) => panic!("{shown}: {error}"),
    }
}

#[test]
fn the_text_reader_answers_or_refuses() {
    let seconds: u64 =
        std::env::var("PERMGRP_FUZZ_SECONDS").map_or(0, |text| text.parse().expect("whole seconds"));
    let mut context = Context::new();
    context.set_degree_limit(70_000);
    let corpus = SAMPLES.iter().map(|sample| sample.as_bytes().to_vec()).collect();
    let mut fuzzer = Fuzzer { rng: Xoshiro256PlusPlus::seed_from_u64(seconds), corpus };
    let (start, mut answers, mut texts) = (Instant::now(), BTreeSet::new(), 0u64);
    while texts < 100_000 || start.elapsed().as_secs() < seconds {
        let (text, first_point) = (fuzzer.text(), [None, None, Some(0), Some(1)][fuzzer.below(4)]);
        // A text that gets a new kind of answer is a good start for others.
        if answers.insert((check(&context, &text, first_point), text.first().copied())) && text.len() < 400 {
            fuzzer.corpus.push(text);
        }
        texts += 1;
    }
    println!("{texts} texts, {} kinds of answer", answers.len());
}
