//! A forced method changes how the order is proven, and no answer.

use crate::context;
use crate::operations::OPERATIONS;
use crate::samples::{self, Sample};
use permgrp::{Error, Group, Method};

/// Groups for the methods that apply to none of the usual samples.
fn special() -> [Sample; 4] {
    [
        Sample::new("C2 wr D8", |c| Group::cyclic(c, 2)?.wreath_product(c, &Group::dihedral(c, 4)?)),
        Sample::new("AGL(2,4)", |c| Group::agl(c, 2, 4)),
        Sample::new("C12", |c| Group::cyclic(c, 12)),
        Sample::new("Sym(9) on pairs", |c| {
            Ok(Group::symmetric(c, 9)?.set_action(c, &[0, 1])?.0.image().clone())
        }),
    ]
}

#[test]
fn every_method_leads_to_the_same_answers() {
    let methods = Method::ALL.to_vec();
    let mut unused = methods.clone();
    for sample in samples::all().into_iter().chain(special()) {
        let operations = OPERATIONS.iter().filter(|operation| operation.suits(&sample));
        let expected: Vec<_> = operations.map(|operation| (operation, operation.expected(&sample))).collect();
        for &method in &methods {
            println!("{} by {method}", sample.name);
            let (handles, mut forcing) = (sample.fresh(), context());
            forcing.set_method(method);
            match handles.g.order(&forcing) {
                Err(Error::Precondition(_)) => continue,
                outcome => assert!(outcome.is_ok(), "{} by {method}: {outcome:?}", sample.name),
            }
            unused.retain(|&other| other != method);
            // The method need not apply to subgroups, so the rest is asked without it.
            for (operation, expected) in &expected {
                let answer = operation.ask(&handles, &context());
                assert_eq!(answer, *expected, "{} of {} by {method}", operation.name, sample.name);
            }
        }
    }
    assert_eq!(unused, [Method::KnownOrder], "methods that applied to no group");
}

#[test]
fn methods_that_recognize_giants_need_no_chain_of_a_large_one() {
    let mut forcing = context();
    let giant = Group::symmetric(&forcing, 3000).unwrap();
    let product = giant.direct_product(&forcing, &Group::psl(&forcing, 3, 5).unwrap()).unwrap();
    for method in [Method::LasVegas, Method::LargeBase] {
        forcing.set_method(method);
        for known in [&giant, &product] {
            let bare = Group::new(&forcing, known.degree(), known.generators()).unwrap();
            assert_eq!(bare.order(&forcing), known.order(&context()));
            assert_eq!(bare.order_method(&forcing), Ok(method));
        }
    }
}
