//! Reading generators from 10 MB and from 100 MB of text.

use crate::groups::Random;
use crate::seconds;
use permgrp::{Context, Group};

pub fn run() {
    let (context, mut random) = (Context::new(), Random::new(1));
    for (degree, count) in [(100_000, 17), (100_000, 170), (730_000, 2), (6_400_000, 2)] {
        let lines = (0..count).map(|_| random.perm(degree).to_cycles(&context, 1).unwrap() + "\n");
        let text: String = lines.collect();
        let time = seconds(|| Group::parse(&context, &text, None).unwrap());
        println!("{count} generators on {degree} points, {:.0} MB: {time:.3} s", text.len() as f64 / 1e6);
    }
}
