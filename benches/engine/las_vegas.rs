//! The Las Vegas proof of PSL(3,q) at degrees near 10^5 and 10^6, and Verify at the first; then of the other
//! classical groups at two degrees each.

use crate::groups::{Bare, psl};
use crate::median;
use permgrp::ClassicalFamily::{self, *};
use permgrp::{ClassicalAction, ClassicalExtension, Context, Group, Method};
use std::time::Instant;

/// The scalars of SL(3,q) cost a relator, so each pair has equally many: one, and then three.
const FIELDS: [[u32; 2]; 2] = [[317, 1013], [313, 997]];
const ROUNDS: u64 = 9;
/// The seeds of a round at each size. The time varies twofold with the seed, and short runs are cheap.
const SEEDS: [u64; 2] = [5, 1];

/// A group, its dimension, and two fields. The last two are PSp(4,q) and PSU(4,q) on their singular lines.
const CLASSICAL: [(&str, ClassicalFamily, usize, [u32; 2]); 7] = [
    ("PSp", Symplectic, 6, [7, 11]),
    ("PSU", Unitary, 3, [23, 47]),
    ("PSU", Unitary, 5, [3, 5]),
    ("POmega", Orthogonal, 7, [7, 11]),
    ("POmega+", OrthogonalPlus, 8, [5, 7]),
    ("POmega", Orthogonal, 5, [23, 47]),
    ("POmega-", OrthogonalMinus, 6, [11, 19]),
];
const CLASSICAL_SEEDS: u64 = 5;

fn seconds(bare: &Bare, method: Method, seed: u64) -> f64 {
    let (start, mut context) = (Instant::now(), Context::new());
    context.set_method(method);
    context.set_seed(seed);
    bare.prove(&context).unwrap();
    start.elapsed().as_secs_f64()
}

fn classical() {
    for (name, family, d, fields) in CLASSICAL {
        for q in fields {
            let (extension, action) = (ClassicalExtension::None, ClassicalAction::Points);
            let bare = Bare::of(Group::classical(&Context::new(), family, d, q, extension, action));
            let time =
                median((1..=CLASSICAL_SEEDS).map(|seed| seconds(&bare, Method::LasVegas, seed)).collect());
            println!("{name}({d},{q}) on {} points: {time:.3} s", bare.degree);
        }
    }
}

pub fn run() {
    for fields in FIELDS {
        let groups = fields.map(|q| psl(3, q));
        // The sizes take turns, so that a change in the machine's speed meets both.
        let mut times = [Vec::new(), Vec::new()];
        for (round, i) in (0..ROUNDS).flat_map(|round| [(round, 0), (round, 1)]) {
            let seeds = round * SEEDS[i] + 1..=(round + 1) * SEEDS[i];
            times[i].extend(seeds.map(|seed| seconds(&groups[i], Method::LasVegas, seed)));
        }
        let times = times.map(median);
        for i in 0..2 {
            println!("PSL(3,{}) on {} points: {:.3} s", fields[i], groups[i].degree, times[i]);
        }
        println!("  the second takes {:.1} times as long; the aim is at most 20", times[1] / times[0]);
        println!("  Verify takes {:.3} s on the first", seconds(&groups[0], Method::Verify, 1));
    }
    classical();
}
