//! The fixed cost of a call: a thousand varied groups of degree at most 30, here and in GAP.

use crate::groups::Random;
use crate::seconds;
use permgrp::{Context, Group, Result};
use std::io::Write;
use std::process::{Command, Stdio};

/// A named group of at most this degree, which is at least 2.
fn named(most: usize, random: &mut Random, context: &Context) -> Result<Group> {
    loop {
        let (n, d, q) = (
            2 + random.below(most - 1),
            1 + random.below(4),
            [2, 3, 4, 5, 7, 8, 9, 11, 13, 23][random.below(10)],
        );
        let group = match random.below(7) {
            0 => Group::symmetric(context, n),
            1 => Group::alternating(context, n.max(3)),
            2 => Group::cyclic(context, n),
            3 => Group::dihedral(context, n.max(3)),
            4 => Group::mathieu(context, [11, 12, 22, 23, 24][random.below(5)]),
            5 => Group::pgl(context, d.clamp(2, 3), q),
            _ => Group::agl(context, d.min(if q > 3 { 2 } else { 4 }), q),
        }?;
        if group.degree() <= most {
            return Ok(group);
        }
    }
}

/// Two or three random elements of a named group, a direct product or a wreath product, as
/// image lists on renamed points.
fn varied(random: &mut Random) -> Result<(usize, Vec<u32>)> {
    let mut context = Context::new();
    context.set_seed(random.below(1 << 30) as u64);
    let first = named([30, 20, 10][random.below(3)], random, &context)?;
    let group = match random.below(3) {
        0 if first.degree() <= 28 => {
            first.direct_product(&context, &named(30 - first.degree(), random, &context)?)?
        }
        1 if first.degree() <= 15 => {
            first.wreath_product(&context, &named(30 / first.degree(), random, &context)?)?
        }
        _ => first,
    };
    let renaming = random.perm(group.degree());
    let elements = group.random_elements(&context, 2 + random.below(2))?;
    Ok((
        group.degree(),
        elements.iter().flat_map(|g| g.conjugate(&renaming).images().collect::<Vec<_>>()).collect(),
    ))
}

/// GAP's seconds for the second of two passes, and the sum of its orders.
fn in_gap(inputs: &[(usize, Vec<u32>)]) -> Option<(f64, String)> {
    let lists: Vec<Vec<&[u32]>> =
        inputs.iter().map(|(degree, images)| images.chunks(*degree).collect()).collect();
    let script = format!(
        "all := List({lists:?}, gens -> List(gens, g -> PermList(g + 1)));;
         for pass in [1, 2] do
           start := NanosecondsSinceEpoch();; total := Sum(all, gens -> Size(Group(gens)));;
           took := NanosecondsSinceEpoch() - start;;
         od;
         Print(took, \" \", total, \"\\n\"); QUIT;\n"
    );
    let mut gap =
        Command::new("gap").args(["-q", "-A"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    gap.stdin.take()?.write_all(script.as_bytes()).ok()?;
    let output = String::from_utf8(gap.wait_with_output().ok()?.stdout).ok()?;
    let (nanoseconds, total) = output.lines().last()?.split_once(' ')?;
    Some((nanoseconds.parse::<f64>().ok()? / 1e9, total.to_owned()))
}

pub fn run() {
    let (context, mut random) = (Context::new(), Random::new(1));
    let inputs: Vec<_> = (0..1000).map(|_| varied(&mut random).unwrap()).collect();
    let order = |(degree, images): &(usize, Vec<u32>)| {
        Group::from_images(&context, images, *degree, images.len() / degree)
            .unwrap()
            .order(&context)
            .unwrap()
            .to_ubig()
    };
    let total = || inputs.iter().map(order).sum::<permgrp::UBig>();
    let ours = seconds(total);
    println!("create, order, free: {:.1} microseconds a group", ours * 1e3);
    match in_gap(&inputs) {
        Some((theirs, sum)) => {
            assert_eq!(sum, total().to_string(), "GAP finds other orders");
            println!("GAP: {:.1} microseconds a group, {:.1} times as long", theirs * 1e3, theirs / ours);
        }
        None => println!("GAP is not installed"),
    }
}
