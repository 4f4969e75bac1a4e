//! Each vector kernel beside the portable one and a plain copy.

use crate::groups::Random;
use crate::seconds;
use permgrp::{Kernel, Perm};
use std::hint::black_box;

pub fn run() {
    println!(
        "nanoseconds for one operation\n{:>9} {:>9} {:>12} {:>12} {:>12}",
        "degree", "kernel", "multiply", "invert", "compare"
    );
    for degree in [24, 64, 256, 1000, 30_000, 1_000_000] {
        let mut random = Random::new(1);
        let (a, b, mut out, one) =
            (random.perm(degree), random.perm(degree), random.perm(degree), Perm::identity(degree));
        let rounds = 1 + 4_000_000 / (degree + 100);
        let each =
            |work: &mut dyn FnMut()| seconds(|| (0..rounds).for_each(|_| work())) * 1e9 / rounds as f64;
        for kernel in Kernel::available() {
            let multiply = each(&mut || kernel.set_product(&mut out, black_box(&a), &b));
            let invert = each(&mut || kernel.set_inverse(&mut out, black_box(&a)));
            let compare = each(&mut || assert!(kernel.is_identity(black_box(&one))));
            println!("{degree:>9} {:>9} {multiply:>12.1} {invert:>12.1} {compare:>12.1}", kernel.name());
        }
        let bytes = degree
            * if degree <= 256 {
                1
            } else if degree <= 65_536 {
                2
            } else {
                4
            };
        let (from, mut to) = (vec![1u8; bytes], vec![0; bytes]);
        println!(
            "{degree:>9} {:>9} {:>12.1}",
            "memcpy",
            each(&mut || black_box(&mut to).copy_from_slice(&from))
        );
    }
}
