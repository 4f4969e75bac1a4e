//! The methods beside each other, on long generator lists, and on several threads.

use crate::groups::{Bare, psl, symmetric, wreath};
use crate::seconds;
use permgrp::{Context, Error, Group, Method};
use std::time::{Duration, Instant};

pub fn forced() {
    let groups = [
        ("M24", Bare::of(Group::mathieu(&Context::new(), 24))),
        ("PSL(3,13)", psl(3, 13)),
        ("PSL(2,2003)", psl(2, 2003)),
        ("Sym(60)", symmetric(60)),
        ("S4 wr S4", wreath(4, 4)),
        ("S10 wr S10", wreath(10, 10)),
    ];
    println!("milliseconds for a proven order; - where a method does not apply");
    println!("{:20}{}", "", groups.each_ref().map(|(name, _)| format!("{name:>13}")).concat());
    for &method in Method::ALL {
        let cells = groups.each_ref().map(|(_, group)| {
            let (mut context, deadline) = (Context::new(), Instant::now() + Duration::from_secs(5));
            context.set_method(method);
            context.set_interrupt(move || Instant::now() > deadline);
            let mut outcome = Ok(());
            let time = seconds(|| outcome = group.prove(&context).map(drop));
            match outcome {
                Ok(()) => format!("{:>13.3}", time * 1e3),
                Err(Error::Interrupted) => format!("{:>13}", "> 5000"),
                Err(_) => format!("{:>13}", "-"),
            }
        });
        println!("{:20}{}", method.name(), cells.concat());
    }
}

pub fn redundant_generators() {
    let context = Context::new();
    for (name, bare) in
        [("PSL(3,31)", psl(3, 31)), ("Sym(1000)", symmetric(1000)), ("S10 wr S20", wreath(10, 20))]
    {
        let elements = bare.group().random_elements(&context, 10_000).unwrap();
        let images: Vec<u32> = elements.iter().flat_map(|element| element.images()).collect();
        let read = || Group::from_images(&context, &images, bare.degree, elements.len()).unwrap();
        let (reading, both) =
            (seconds(read), seconds(|| assert!(read().order(&context).unwrap() == bare.order)));
        println!(
            "{name:12} 10,000 generators: read in {:.1} ms, read and proven in {:.1} ms",
            reading * 1e3,
            both * 1e3
        );
    }
}

pub fn threads() {
    let cases =
        [("PSL(2,10007)", psl(2, 10_007), Method::Verify), ("PSL(3,101)", psl(3, 101), Method::SchreierSims)];
    for (name, bare, method) in cases {
        let [one, two] = [1, 2].map(|threads| {
            let mut context = Context::new();
            context.set_method(method);
            context.set_threads(threads).unwrap();
            seconds(|| bare.prove(&context).unwrap())
        });
        println!(
            "{name:14} {method}: {one:.3} s on one thread, {two:.3} s on two, {:.2} times as fast",
            one / two
        );
    }
}
