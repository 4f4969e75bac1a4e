//! Benchmarks of the engine. `cargo bench --bench engine -- NAME...` runs some of them.

mod black_box;
mod groups;
mod kernels;
mod las_vegas;
mod layers;
mod matrices;
mod methods;
mod papers;
mod plot;
mod polls;
mod products;
mod scaling;
mod search;
mod text;
mod tiny;
mod trees;
mod words;

#[allow(dead_code)]
#[path = "../../tests/robust/operations.rs"]
mod operations;
#[allow(dead_code)]
#[path = "../../tests/robust/samples.rs"]
mod samples;

use polls::aside;
use std::time::Instant;

const BENCHMARKS: [(&str, fn()); 20] = [
    ("kernels", kernels::run),
    ("tiny", tiny::run),
    ("methods", methods::forced),
    ("generators", methods::redundant_generators),
    ("text", text::run),
    ("search", search::run),
    ("layers", layers::run),
    ("words", words::run),
    ("matrices", matrices::run),
    ("threads", methods::threads),
    ("degree", scaling::against_degree),
    ("products", products::run),
    ("largest", scaling::largest),
    ("trees", trees::run),
    ("las-vegas", las_vegas::run),
    ("short-trees", papers::short_trees),
    ("reduced-generators", papers::reduced_generators),
    ("normal-subgroups", papers::normal_subgroups),
    ("black-box", black_box::run),
    ("polls", polls::run),
];

/// The median seconds of up to nine runs, stopping after one second.
fn seconds<T>(mut work: impl FnMut() -> T) -> f64 {
    let mut times = Vec::new();
    while times.len() < 9 && times.iter().sum::<f64>() < 1.0 {
        let start = Instant::now();
        std::hint::black_box(work());
        times.push(start.elapsed().as_secs_f64());
    }
    median(times)
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let [flag, group, ..] = &arguments[..]
        && flag == scaling::CHILD_FLAG
    {
        return scaling::child(group);
    }
    if let [flag, kind, vertices] = &arguments[..]
        && flag == trees::CHILD_FLAG
    {
        return trees::child(kind, vertices.parse().unwrap());
    }
    // `cargo test --all-targets` runs this too, without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let names: Vec<&String> = arguments.iter().filter(|argument| !argument.starts_with('-')).collect();
    for (name, run) in BENCHMARKS {
        if names.is_empty() || names.iter().any(|wanted| *wanted == name) {
            println!("\n== {name}");
            run();
        }
    }
}
