//! Groups whose generators move few of many points, under a memory limit that one dense generator would pass.

use permgrp::{Context, Error, Group, Natural, Perm, Result, SparsePerm};

const DEGREE: usize = 1 << 30;

fn tight() -> Context {
    let mut context = Context::new();
    context.set_memory_limit(Some(8 << 20));
    context
}

/// The generators of a group, with point `x` renamed to `name(x)`.
fn renamed(group: &Group, name: impl Fn(u32) -> u32, c: &Context) -> Result<Vec<SparsePerm>> {
    let pairs = |g: &Perm| Vec::from_iter((0..).zip(g.images()).map(|(x, y)| (name(x), name(y))));
    group.generators().iter().map(|g| SparsePerm::new(c, &pairs(g))).collect()
}

#[test]
fn searches_cost_the_points_that_are_moved() -> Result<()> {
    let c = &tight();
    let m24 = Group::mathieu(c, 24)?;
    let name = |x: u32| x.wrapping_mul(0x2545_f491) % DEGREE as u32;
    let g = Group::from_sparse(c, DEGREE, &renamed(&m24, name, c)?)?;
    // This copy has all the points of the first but one, so they meet in M23.
    let h = Group::from_sparse(c, DEGREE - 1, &renamed(&m24, |x| name(if x == 3 { 24 } else { x }), c)?)?;
    let m23 = g.intersection(c, &h)?;
    assert_eq!(m23.order(c)?.to_u64(), Some(10_200_960));
    assert!(m23.equals(c, &g.pointwise_stabilizer(c, &[name(3)])?)? && !m23.is_normal_in(c, &g)?);
    assert!(g.normalizer(c, &h)?.equals(c, &m23)? && g.centralizer(c, &h)?.order(c)?.is_one());
    assert!(g.core(c, &m23)?.order(c)?.is_one() && g.two_closure(c)?.is_natural_symmetric(c)?);
    assert_eq!((g.base(c)?.len(), g.orbit(c, name(0))?.len(), g.is_transitive(c)?), (7, 24, false));
    assert!(matches!(g.with_order(c, &Natural::new(24)), Err(Error::InvalidArgument(_))));
    let fresh = Group::from_sparse(c, DEGREE, &g.sparse_generators(c)?)?;
    assert!(matches!(fresh.with_order(c, &Natural::new(24)), Err(Error::InvalidArgument(_))));
    assert!(fresh.with_order(c, &m24.order(c)?)?.equals(c, &g)?);
    assert!(g.intersection(c, &Group::symmetric(c, 1000)?)?.order(c)?.is_one());
    assert!(g.is_sparse() && m23.is_sparse() && !g.is_solvable(c)?);
    assert!(matches!(g.random_elements(c, 1), Err(Error::OutOfMemory(_))));
    Ok(())
}

#[test]
fn a_text_with_many_generators_stays_sparse() -> Result<()> {
    let c = &tight();
    let lines: String = (0..5000).map(|i| format!("({i} {})\n", 999_999 - i)).collect();
    let text = lines + "input file = graph\nvertices = 1000000\ngenerators = 5000\n";
    let group = Group::parse(c, &text, None)?;
    assert_eq!((group.degree(), group.order(c)?), (1_000_000, Natural::new(2).pow(5000)));
    assert_eq!(group.sparse_generators(c)?[7].cycles(c)?, [[7, 999_992]]);
    assert!(matches!(Perm::parse_list(c, &text, None), Err(Error::Limit(_))));
    Ok(())
}

#[test]
fn a_sparse_permutation_is_checked_and_converted() -> Result<()> {
    let c = &Context::new();
    let perm = SparsePerm::from_cycles(c, &[&[4, 1, 2][..], &[7], &[]])?;
    assert_eq!((perm.pairs(), perm.image(4), perm.image(9)), (&[(1, 2), (2, 4), (4, 1)][..], 1, 9));
    assert_eq!(
        (perm.with_degree(4), perm.with_degree(5)),
        (None, Some(Perm::from_images(&[0, 2, 4, 3, 1])?))
    );
    assert_eq!(perm.with_degree(99).as_ref().map(SparsePerm::of), Some(perm));
    for (pairs, words) in [
        (&[(0, 1), (1, 0), (0, 0)][..], "point 0 is repeated"),
        (&[(0, 0), (1, 0)], "the image 0 is repeated"),
        (&[(1, 0)], "point 0 is an image, but is given none"),
        (&[(0, u32::MAX)], "point 0 is given an image, but is none"),
    ] {
        let outcome = SparsePerm::new(c, pairs);
        assert!(
            matches!(&outcome, Err(Error::InvalidArgument(cause)) if cause.contains(words)),
            "{outcome:?}"
        );
    }
    Ok(())
}
