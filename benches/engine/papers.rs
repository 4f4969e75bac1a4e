//! The algorithms of the papers that run only when they are forced, or when a random search has failed.

use crate::groups::{Bare, psl};
use crate::polls::now;
use permgrp::{Context, Group, Method};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

/// The processor seconds of some work.
fn processor_seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = now();
    std::hint::black_box(work());
    (now() - start).as_secs_f64()
}

fn forcing(method: Method, error: f64) -> Context {
    let mut context = Context::new();
    context.set_method(method);
    context.set_error_bound(error).unwrap();
    context
}

/// The images of points that `short-trees` looks up, which its progress reports count.
fn images_looked_up(bare: &Bare, error: f64) -> f64 {
    let (mut context, count) = (forcing(Method::ShortTrees, error), Arc::new(AtomicU64::new(0)));
    let seen = count.clone();
    context.set_poll_interval(Duration::ZERO);
    context.set_progress(move |progress| {
        seen.fetch_max(progress.done, Relaxed);
    });
    bare.prove(&context).unwrap();
    count.load(Relaxed) as f64
}

/// The images that Sims's method looks up at the least. A level with two generators has one more Schreier
/// generator than points, and each takes one product to make and one for each level that it passes.
fn images_of_sims(bare: &Bare) -> f64 {
    let context = Context::new();
    let chain = bare.group().stabilizer_chain(&context, &[]).unwrap();
    let depth = chain.base().len();
    let products =
        (0..depth).map(|level| (chain.basic_orbit(level).unwrap().len() + 1) * (depth - level + 1));
    products.sum::<usize>() as f64 * bare.degree as f64
}

/// The degree at which a ratio falls to 1, on the line through the two nearest rows in logarithms.
fn break_even(rows: &[(f64, f64)]) -> String {
    let after = rows.iter().position(|row| row.1 <= 1.0).unwrap_or(rows.len() - 1).max(1);
    let [(n, r), (m, s)] = [rows[after - 1], rows[after]].map(|(degree, ratio)| (degree.ln(), ratio.ln()));
    let degree = (n + (m - n) * r / (r - s)).exp();
    format!("{degree:.0}{}", if r * s > 0.0 { " (extrapolated)" } else { "" })
}

/// Where the construction of Babai, Cooperman, Finkelstein and Seress, at their reliability of 0.9, overtakes Sims's.
pub fn short_trees() {
    let lines = [2003, 8009, 32_003].map(|q| (2, q)).to_vec();
    let spaces = (8..=12).step_by(2).map(|d| (d, 2)).collect();
    for family in [spaces, lines] {
        println!(
            "{:14}{:>8}{:>14}{:>14}{:>12}{:>12}",
            "", "degree", "images", "Sims, least", "seconds", "Sims"
        );
        let (mut counted, mut timed) = (Vec::new(), Vec::new());
        for (d, q) in family {
            let bare = psl(d, q);
            let counts = [images_looked_up(&bare, 0.1), images_of_sims(&bare)];
            let times = [forcing(Method::ShortTrees, 0.1), forcing(Method::SchreierSims, 0.0)]
                .map(|context| processor_seconds(|| bare.prove(&context).unwrap()));
            let name = format!("PSL({d},{q})");
            println!(
                "{name:14}{:>8}{:>14.2e}{:>14.2e}{:>12.2}{:>12.2}",
                bare.degree, counts[0], counts[1], times[0], times[1]
            );
            counted.push((bare.degree as f64, counts[0] / counts[1]));
            timed.push((bare.degree as f64, times[0] / times[1]));
        }
        println!("break-even degree: {} by images, {} by time", break_even(&counted), break_even(&timed));
    }
}

/// The construction of Sarawagi, Cooperman and Finkelstein, on more and more primitive orbits.
pub fn reduced_generators() {
    let context = Context::new();
    let pairs = Group::symmetric(&context, 12).unwrap().set_action(&context, &[0, 1]).unwrap().0;
    println!("processor seconds for a proven order, on t independent copies of Sym(12) on pairs");
    let mut product = pairs.image().clone();
    for copies in [1, 2, 4] {
        let bare = Bare::of(Ok(product.clone()));
        let [reduced, sims] = [Method::ReducedGenerators, Method::SchreierSims]
            .map(|method| processor_seconds(|| bare.prove(&forcing(method, 0.0)).unwrap()));
        println!("t = {copies}: reduced-generators {reduced:.3}, schreier-sims {sims:.3}");
        product = product.direct_product(&context, &product).unwrap();
    }
}

/// In `q^2:SL(2,q)` one random element in `q` shows a normal subgroup, so for large `q` the sure search does.
pub fn normal_subgroups() {
    let context = Context::new();
    for q in [64, 256, 512] {
        let group = Group::agl(&context, 2, q).unwrap().derived_subgroup(&context).unwrap();
        let mut times = [1, 2, 3].map(|seed| {
            let mut context = Context::new();
            context.set_seed(seed);
            let fresh = Group::new(&context, group.degree(), group.generators()).unwrap();
            fresh.order(&context).unwrap();
            processor_seconds(|| fresh.composition_series(&context).unwrap())
        });
        times.sort_by(f64::total_cmp);
        println!(
            "{q}^2:SL(2,{q}): a composition series in {:.3} to {:.3} processor seconds",
            times[0], times[2]
        );
    }
}
