//! The Las Vegas proof of PSL(3,q) at degrees near 10^5 and 10^6, and Verify at the first.

use crate::groups::{Bare, psl};
use crate::median;
use permgrp::{Context, Method};
use std::time::Instant;

/// The scalars of SL(3,q) cost a relator, so each pair has equally many: one, and then three.
const FIELDS: [[u32; 2]; 2] = [[317, 1013], [313, 997]];
const SEEDS: u64 = 5;

fn seconds(bare: &Bare, method: Method, seed: u64) -> f64 {
    let (start, mut context) = (Instant::now(), Context::new());
    context.set_method(method);
    context.set_seed(seed);
    bare.prove(&context).unwrap();
    start.elapsed().as_secs_f64()
}

pub fn run() {
    for fields in FIELDS {
        let groups = fields.map(|q| psl(3, q));
        // The sizes take turns, so that a change in the machine's speed meets both.
        let rounds =
            (1..=SEEDS).map(|seed| groups.each_ref().map(|bare| seconds(bare, Method::LasVegas, seed)));
        let rounds: Vec<[f64; 2]> = rounds.collect();
        let times = [0, 1].map(|i| median(rounds.iter().map(|round| round[i]).collect()));
        for i in 0..2 {
            println!("PSL(3,{}) on {} points: {:.3} s", fields[i], groups[i].degree, times[i]);
        }
        println!("  the second takes {:.1} times as long; the aim is at most 20", times[1] / times[0]);
        println!("  Verify takes {:.3} s on the first", seconds(&groups[0], Method::Verify, 1));
    }
}
