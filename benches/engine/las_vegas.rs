//! The Las Vegas proof of PSL(3,q) at degrees near 10^5 and 10^6, and Verify at the first.

use crate::groups::psl;
use crate::seconds;
use permgrp::{Context, Method};

pub fn run() {
    let cases = [(317, Method::Verify), (317, Method::LasVegas), (1009, Method::LasVegas)];
    let [_, small, large] = cases.map(|(q, method)| {
        let (bare, mut context) = (psl(3, q), Context::new());
        context.set_method(method);
        let time = seconds(|| bare.prove(&context).unwrap());
        println!("PSL(3,{q}) on {} points by {method}: {time:.3} s", bare.degree);
        time
    });
    println!("ten times the degree takes {:.1} times as long; the aim is at most 20", large / small);
}
