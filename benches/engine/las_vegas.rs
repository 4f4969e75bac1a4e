//! The Las Vegas proof of PSL(3,q) at degrees near 10^5 and 10^6, beside Verify method.

use crate::groups::psl;
use crate::seconds;
use permgrp::{Context, Method};

pub fn run() {
    let [small, large] = [317, 1009].map(|q| {
        let bare = psl(3, q);
        let [forced, default] = [Method::LasVegas, Method::Verify].map(|method| {
            let mut context = Context::new();
            context.set_method(method);
            seconds(|| bare.prove(&context).unwrap())
        });
        println!("PSL(3,{q}) on {} points: Las Vegas {forced:.3} s, Verify {default:.3} s", bare.degree);
        forced
    });
    println!("ten times the degree takes {:.1} times as long; the aim is at most 20", large / small);
}
