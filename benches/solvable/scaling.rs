//! How the nilpotence test grows from the Sylow 2-subgroup of Sym(2^16) to that of Sym(2^20).

use crate::{CONTEXT, best_time, groups::tower};
use permgrp::{Context, Error, Group, Perm, Result};

/// The input grows 20 times, and a linear algorithm with a logarithmic factor 25 times.
const MOST_GROWTH: f64 = 40.0;

/// The Sylow 2-subgroup on renamed points. Its natural generators move few points, and mixed ones
/// move nearly all.
fn sylow(height: usize, mixed: bool) -> Result<Group> {
    let degree = 1 << height;
    let renaming = Group::symmetric(CONTEXT, degree)?.random_elements(CONTEXT, 1)?.remove(0);
    let mut generators: Vec<Perm> =
        tower(2, height)?.generators().iter().map(|g| g.conjugate(&renaming)).collect();
    for step in (0..12 * height).filter(|_| mixed) {
        let target = step % height;
        let factor = (target + 1 + renaming.image(step as u32) as usize % (height - 1)) % height;
        generators[target] = &generators[target] * &generators[factor];
    }
    Group::new(CONTEXT, degree, &generators)
}

/// The least memory limit, in MiB and to within 2 %, under which the test succeeds.
fn least_memory(group: &Group) -> Result<f64> {
    let (mut short, mut enough) = (1.0f64, 1024.0f64);
    while enough > 1.02 * short {
        let (limit, mut context) = ((short * enough).sqrt(), Context::new());
        context.set_memory_limit(Some((limit * f64::from(1 << 20)) as usize));
        match Group::new(CONTEXT, group.degree(), group.generators())?.is_nilpotent(&context) {
            Ok(_) => enough = limit,
            Err(Error::OutOfMemory(_)) => short = limit,
            Err(error) => return Err(error),
        }
    }
    Ok(enough)
}

/// Prints the figures, and tells whether they are within the bound. The time on mixed generators is
/// only shown: it depends on how many levels of the tree each random block system happens to span.
pub fn run() -> Result<bool> {
    let mut within = true;
    println!("| generators | 2^16, s | 2^20, s | growth | 2^16, MiB | 2^20, MiB | growth |");
    println!("|---|---|---|---|---|---|---|");
    for (name, mixed) in [("natural", false), ("mixed", true)] {
        let groups = [sylow(16, mixed)?, sylow(20, mixed)?];
        let time = |group, runs| best_time(group, runs, |group| group.is_nilpotent(CONTEXT));
        let ((small, yes), (large, also)) = (time(&groups[0], 9)?, time(&groups[1], 3)?);
        assert!(yes && also, "a 2-group is nilpotent");
        let (less, more) = (least_memory(&groups[0])?, least_memory(&groups[1])?);
        let (slower, larger) = (large / small, more / less);
        println!("| {name} | {small:.3} | {large:.3} | {slower:.1} | {less:.1} | {more:.1} | {larger:.1} |");
        within &= larger <= MOST_GROWTH && (mixed || slower <= MOST_GROWTH);
    }
    Ok(within)
}
