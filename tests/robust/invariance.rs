//! Answers depend on the group alone: not on its generators, its points' names or the kernel.

use crate::samples::{self, Dice};
use crate::{effort, for_each_case};
use permgrp::Kernel;
use std::process::Command;

const KERNEL: &str = "PERMGRP_KERNEL";

#[test]
fn disguised_by_names_and_generators() {
    if let Ok(name) = std::env::var(KERNEL) {
        assert_eq!(Kernel::active().name(), name);
    }
    for_each_case(&samples::all(), |sample, operation| {
        let expected = operation.expected(sample);
        for seed in 0..effort() {
            let dice = &mut Dice::new(seed);
            assert_eq!(
                operation.expected(&sample.scattered(sample.degree, dice)),
                expected,
                "renamed, {seed}"
            );
            assert_eq!(operation.expected(&sample.regenerated(dice)), expected, "other generators, {seed}");
        }
    });
}

fn with_fixed_points(samples: &[samples::Sample], boundary: usize) {
    for sample in samples.iter().filter(|sample| sample.degree < boundary) {
        let padded = [boundary, boundary + 1].map(|degree| sample.scattered(degree, &mut Dice::new(degree)));
        for_each_case(std::slice::from_ref(sample), |sample, operation| {
            for padded in padded.iter().filter(|_| !operation.sees_degree) {
                assert_eq!(
                    operation.expected(padded),
                    operation.expected(sample),
                    "on {} points",
                    padded.degree
                );
            }
        });
    }
}

#[test]
fn disguised_by_fixed_points_around_256() {
    with_fixed_points(&samples::all(), 1 << 8);
}

#[test]
fn disguised_by_fixed_points_around_65536() {
    with_fixed_points(&if effort() > 1 { samples::all() } else { vec![samples::tiny()] }, 1 << 16);
}

/// A process keeps one kernel, so the tests above run again in another for each of the rest.
#[test]
fn on_every_other_kernel() {
    for kernel in Kernel::available().filter(|kernel| kernel.name() != Kernel::active().name()) {
        let mut tests = Command::new(std::env::current_exe().unwrap());
        let output = tests.arg("invariance::disguised").env(KERNEL, kernel.name()).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success() && report.contains("3 passed"), "{}: {report}", kernel.name());
    }
}
