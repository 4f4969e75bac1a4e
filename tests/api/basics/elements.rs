use super::*;
use permgrp::UBig;

#[test]
fn elements_come_in_lexicographic_order_with_their_ranks() {
    let trivial = Group::new(C, 0, &[]).unwrap();
    let groups = [
        bare(Group::mathieu(C, 11)),
        bare(Group::alternating(C, 8)),
        group("(5,1)(2,7)\n(0,7,2)\n(3,9)"),
        trivial,
    ];
    for group in groups {
        let elements: Vec<Perm> = group.elements(C).unwrap().map(Result::unwrap).collect();
        assert_eq!(elements.len() as u64, order(&group));
        assert!(elements.windows(2).all(|pair| pair[0].images().lt(pair[1].images())));
        for (rank, element) in elements.iter().enumerate().step_by(7) {
            assert_eq!(group.rank(C, element), Ok(rank.into()));
            assert_eq!(group.unrank(C, &rank.into()).as_ref(), Ok(element));
        }
        refused(group.unrank(C, &elements.len().into()), Error::InvalidArgument, "not below the order");
        refused(group.rank(C, &perm("(0,20)")), Error::Precondition, "not in the group");
    }
}

#[test]
fn the_last_rank_of_a_large_giant_is_the_reversal() {
    let giant = bare(Group::symmetric(C, 2000));
    let last = giant.order(C).unwrap().to_ubig() - UBig::ONE;
    let reversal = giant.unrank(C, &last).unwrap();
    assert!(reversal.images().eq((0..2000).rev()));
    assert_eq!(giant.rank(C, &reversal), Ok(last));
}

#[test]
fn random_elements_are_uniform() {
    for group in [bare(Group::agl(C, 1, 5)), bare(Group::alternating(C, 8))] {
        let mut counts = [0u32; 20];
        for element in group.random_elements(C, 10_000).unwrap() {
            let rank = u64::try_from(group.rank(C, &element).unwrap()).unwrap();
            counts[(rank * 20 / order(&group)) as usize] += 1;
        }
        // With 19 degrees of freedom, chi-squared passes 50 once in ten thousand times.
        let chi_squared: f64 = counts.iter().map(|&count| (f64::from(count) - 500.0).powi(2) / 500.0).sum();
        assert!(chi_squared < 50.0, "{counts:?}");
    }
}
