//! Time against degree, and time and memory at the largest degrees.

use crate::groups::{Bare, dihedral, psl, symmetric, wreath};
use crate::{plot, seconds};
use permgrp::Context;
use std::process::Command;

/// Asks a new process for one measurement, so that its peak memory is that group's alone.
pub const CHILD_FLAG: &str = "--measure";

pub fn against_degree() {
    let time = |bare: Bare| (bare.degree as f64, seconds(|| bare.prove(&Context::new()).unwrap()));
    let curves = [
        ("PSL(2,q)", [101, 1009, 10_007, 100_003, 1_000_003].map(|q| time(psl(2, q))).to_vec()),
        ("PSL(3,q)", [11, 31, 101, 317].map(|q| time(psl(3, q))).to_vec()),
        ("dihedral", [100, 1000, 10_000, 100_000, 1_000_000].map(|n| time(dihedral(n))).to_vec()),
        ("Sym(n)", [100, 1000, 10_000, 100_000, 1_000_000].map(|n| time(symmetric(n))).to_vec()),
        ("Sym(m) wr Sym(m)", [10, 32, 100, 316].map(|m| time(wreath(m, m))).to_vec()),
    ];
    for (name, points) in &curves {
        let cells: Vec<String> =
            points.iter().map(|(degree, time)| format!("{degree}: {:.3} ms", time * 1e3)).collect();
        println!("{name:18} {}", cells.join(", "));
    }
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("time-against-degree.svg");
    std::fs::write(&path, plot::log_log("degree", "seconds for a proven order", &curves)).unwrap();
    println!("drawn in {}", path.display());
}

pub fn child(name: &str) {
    let bare = match name {
        "PSL(2,1000003)" => psl(2, 1_000_003),
        "PSL(2,10000019)" => psl(2, 10_000_019),
        // It takes minutes and gigabytes, so `largest` leaves it out.
        "PSL(2,100000007)" => psl(2, 100_000_007),
        _ => symmetric(1_000_000),
    };
    let time = seconds(|| bare.prove(&Context::new()).unwrap());
    println!("{time} {}", peak_mebibytes());
}

/// The most memory that this process has held, where the system tells it.
pub fn peak_mebibytes() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse::<f64>().ok());
    peak.unwrap_or(f64::NAN) / 1024.0
}

/// The figures that a new process prints when it is given these arguments.
pub fn measured<const N: usize>(arguments: &[&str]) -> [f64; N] {
    let output = Command::new(std::env::current_exe().unwrap()).args(arguments).output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout);
    let figures: Vec<f64> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    figures
        .try_into()
        .unwrap_or_else(|_| panic!("{arguments:?}: {}", String::from_utf8_lossy(&output.stderr)))
}

pub fn largest() {
    let mut first = None;
    for name in ["PSL(2,1000003)", "Sym(10^6)", "PSL(2,10000019)"] {
        let [time, peak] = measured(&[CHILD_FLAG, name]);
        let ratio = time / *first.get_or_insert(time);
        println!("{name:16} {time:7.2} s, {ratio:5.2} times the first, peak {peak:5.0} MiB");
    }
}
