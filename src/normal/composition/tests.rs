use super::reduce::factors_above;
use super::*;
use crate::chain::Chain;
use crate::domain::is_primitive;
use crate::families::{self, Construction};
use crate::group::Hom;
use crate::normal::{ONanScottType, onan_scott_type};
use crate::order;
use crate::order::closure::{closure_in, derived_chain};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};
use crate::testing::{all_elements, for_seeds, perm, random_generators};
use std::collections::{BTreeSet, HashMap};

/// The sorted names of the factors, after checking all that a series claims.
fn checked_names(group: &Chain, run: &mut Run) -> Result<String> {
    let found = factors_of_chain(group, run)?;
    let (mut below, mut generators) = (Chain::trivial(group.degree()), Vec::new());
    for factor in found.iter().rev() {
        for g in &factor.generators {
            assert!(group.contains(g, run)?);
            assert!(
                below.contains_all(
                    &generators.iter().map(|h: &Perm| h.conjugate(g)).collect::<Vec<_>>(),
                    run
                )?
            );
        }
        generators.splice(0..0, factor.generators.iter().cloned());
        let above = order::chain(group.degree(), &generators, run)?;
        assert_eq!(above.order(), &below.order() * &factor.order);
        assert!(SimpleGroup::of_order(&factor.order).contains(&factor.simple));
        if let Some(image) = factor.images.first() {
            let mut images = factor.images.clone();
            images.resize(generators.len(), Perm::identity(image.degree()));
            let action =
                Hom::checked(&above, &generators, image.degree(), &images, run)?.expect("a homomorphism");
            assert_eq!(action.kernel().order(), below.order());
            assert!(is_primitive(image.degree(), &factor.images, run)?);
        }
        below = above;
    }
    assert_eq!(below.order(), group.order());
    let mut names: Vec<SimpleGroup> = found.iter().map(|factor| factor.simple).collect();
    names.sort();
    Ok(names.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "))
}

fn chain_of(group: Construction, run: &mut Run) -> Result<Chain> {
    order::chain(group.degree, &group.generators, run)
}

/// The group that these maps induce on the orbit of `start`.
pub fn on_orbit<T: Clone + Eq + std::hash::Hash>(
    start: T,
    maps: usize,
    act: impl Fn(&T, usize) -> T,
) -> Vec<Perm> {
    let (mut orbit, mut index) = (vec![start.clone()], HashMap::from([(start, 0)]));
    let mut images = vec![Vec::new(); maps];
    while images[0].len() < orbit.len() {
        for (k, row) in images.iter_mut().enumerate() {
            let image = act(&orbit[row.len()], k);
            row.push(*index.entry(image.clone()).or_insert_with(|| {
                orbit.push(image);
                orbit.len() as u32 - 1
            }));
        }
    }
    images.iter().map(|row| Perm::from_images(row).unwrap()).collect()
}

pub fn generated(generators: &[Perm], run: &mut Run) -> Result<Chain> {
    order::chain(generators[0].degree(), generators, run)
}

/// The action on the images of a set of points.
pub fn on_sets(generators: &[Perm], set: &[u32], run: &mut Run) -> Result<Chain> {
    let start: BTreeSet<u32> = set.iter().copied().collect();
    generated(
        &on_orbit(start, generators.len(), |set, k| set.iter().map(|&x| generators[k].image(x)).collect()),
        run,
    )
}

fn a5() -> [Perm; 2] {
    [perm(5, &[&[0, 1, 2]]), perm(5, &[&[0, 1, 2, 3, 4]])]
}

/// A5 wr `top` on blocks of five points, the first copy's generators first.
fn a5_wreath(top: &[Perm]) -> Vec<Perm> {
    let degree = 5 * top[0].degree();
    let lifted = top.iter().map(|g| Perm::from_fn(degree, |x| 5 * g.image(x / 5) + x % 5));
    a5().iter().map(|g| g.extended(degree)).chain(lifted).collect()
}

#[test]
fn random_groups_have_valid_series() {
    for_seeds(300, |run| {
        let degree = run.below(25);
        let group = order::chain(degree, &random_generators(degree, run), run)?;
        let names = checked_names(&group, run)?;
        let solvable = derived_series(&group, run)?.last().unwrap().is_trivial();
        assert_eq!(solvable, names.split_whitespace().all(|name| name.starts_with('C')));
        Ok(())
    });
}

#[test]
fn simplicity_matches_brute_force() {
    for_seeds(200, |run| {
        let degree = run.below(7);
        let generators = random_generators(degree, run);
        let group = order::chain(degree, &generators, run)?;
        let mut simple = !group.is_trivial();
        for element in all_elements(degree, &generators).into_iter().filter(|g| !g.is_identity()) {
            simple = simple && closure_in(&group, &[element], run)?.order() == group.order();
        }
        assert_eq!(factors_of_chain(&group, run)?.len() == 1, simple);
        Ok(())
    });
}

#[test]
fn almost_simple_groups() {
    for_seeds(3, |run| {
        // L2(7), L2(8) and L2(31) have degrees that are prime powers.
        let known = [
            (2, 7, "C2 L3(2)"),
            (2, 8, "L2(8)"),
            (2, 31, "C2 L2(31)"),
            (3, 4, "C3 L3(4)"),
            (4, 5, "C2 C2 L4(5)"),
        ];
        for (d, q, names) in known {
            assert_eq!(checked_names(&chain_of(families::projective(d, q, false, run)?, run)?, run)?, names);
        }
        Ok(())
    });
}

#[test]
fn affine_groups() {
    for_seeds(3, |run| {
        let known =
            [(3, 2, "C2 C2 C2 L3(2)"), (2, 8, "C2 C2 C2 C2 C2 C2 L2(8)"), (2, 11, "C2 C11 C11 L2(11)")];
        for (d, q, names) in known {
            let general = chain_of(families::affine(d, q, run)?, run)?;
            assert_eq!(checked_names(derived_series(&general, run)?.last().unwrap(), run)?, names);
        }
        // Only one element in 64 of this group has a translation as a power.
        let general = chain_of(families::affine(2, 64, run)?, run)?;
        assert_eq!(factors_of_chain(derived_series(&general, run)?.last().unwrap(), run)?.len(), 13);
        Ok(())
    });
}

#[test]
fn diagonal_and_product_types() {
    for_seeds(3, |run| {
        let t = a5();
        let both_sides = |x: &Perm, k: usize| if k < 2 { x * &t[k] } else { &t[k - 2].inverse() * x };
        assert_eq!(
            checked_names(&generated(&on_orbit(Perm::identity(5), 4, both_sides), run)?, run)?,
            "A5 A5"
        );
        // T^3 . C3 on the cosets of the diagonal, written as (1, x, y).
        let diagonal = |(x, y): &(Perm, Perm), k: usize| match k {
            2 => (&x.inverse() * y, x.inverse()),
            _ => (x * &t[k], y.clone()),
        };
        let group = generated(&on_orbit((Perm::identity(5), Perm::identity(5)), 3, diagonal), run)?;
        assert_eq!(checked_names(&group, run)?, "C3 A5 A5 A5");
        let product = on_sets(&a5_wreath(&t), &[0, 5, 10, 15, 20], run)?;
        assert_eq!((product.degree(), checked_names(&product, run)?.as_str()), (3125, "A5 A5 A5 A5 A5 A5"));
        Ok(())
    });
}

/// The least twisted wreath product has degree 60^6. Its two steps are tested on smaller groups:
/// random powers find the socle of A5 wr A6, which is that group on 30 points, and the series above
/// a regular nonabelian normal subgroup is read from a point stabiliser.
#[test]
fn the_twisted_wreath_reduction() {
    for_seeds(5, |run| {
        let group = generated(&a5_wreath(&[perm(6, &[&[0, 1, 2]]), perm(6, &[&[1, 2, 3, 4, 5]])]), run)?;
        assert!(arithmetic::may_have_many_socle_factors(&group.order()));
        run.tuning.normal_subgroup_rounds = 1000;
        let socle = primitive::proper_normal_subgroup(&group, None, run)?.unwrap();
        assert_eq!(socle.order().to_u64(), Some(60u64.pow(6)));

        // A5^2 on itself, twisted by the stabiliser (A5 x C2) that acts through inner automorphisms.
        let t = a5();
        let act = |(x, y): &(Perm, Perm), k: usize| match k {
            0 | 1 => (x * &t[k], y.clone()),
            2 | 3 => (x.conjugate(&t[k - 2]), y.conjugate(&t[k - 2])),
            _ => (y.clone(), x.clone()),
        };
        let generators = on_orbit((Perm::identity(5), Perm::identity(5)), 5, act);
        let group = generated(&generators, run)?;
        let regular = closure_in(&group, &generators[..1], run)?;
        assert_eq!(regular.order().to_u64(), Some(3600));
        let above: Buf<_> = factors_above(&group, &regular, run)?.iter().map(|f| f.order.to_u64()).collect();
        assert!(above[..] == [Some(2), Some(60)] || above[..] == [Some(60), Some(2)]);
        Ok(())
    });
}

type TupleMap<'a> = &'a dyn Fn(&[Perm]) -> Vec<Perm>;

/// A primitive group on the tuples of elements of A5, under right multiplication and these other maps.
fn on_a5_tuples(width: usize, others: &[TupleMap], run: &mut Run) -> Result<Chain> {
    let act = |tuple: &Vec<Perm>, k: usize| match k.checked_sub(2) {
        None => [&[&tuple[0] * &a5()[k]], &tuple[1..]].concat(),
        Some(k) => others[k](tuple),
    };
    generated(&on_orbit(vec![Perm::identity(5); width], 2 + others.len(), act), run)
}

/// A group of each O'Nan-Scott type but the twisted wreath, whose least degree is above the largest there can be.
fn primitive_groups(run: &mut Run) -> Result<Vec<(ONanScottType, Chain)>> {
    let left = |k: usize| move |x: &[Perm]| [&[&a5()[k] * &x[0]], &x[1..]].concat();
    let (first, second) = (left(0), left(1));
    let invert = |x: &[Perm]| [&[x[0].inverse()], &x[1..]].concat();
    let swap = |x: &[Perm]| vec![x[1].clone(), x[0].clone()];
    let turn = |x: &[Perm]| vec![&x[0].inverse() * &x[1], x[0].inverse()];
    let mut groups = vec![
        (ONanScottType::AlmostSimple, chain_of(families::projective(2, 7, false, run)?, run)?),
        (
            ONanScottType::AlmostSimple,
            on_sets(&[perm(7, &[&[0, 1]]), perm(7, &[&[0, 1, 2, 3, 4, 5, 6]])], &[0, 1], run)?,
        ),
        (ONanScottType::HolomorphSimple, on_a5_tuples(1, &[&first, &second], run)?),
        (ONanScottType::HolomorphCompound, on_a5_tuples(2, &[&first, &second, &swap], run)?),
        (ONanScottType::SimpleDiagonal, on_a5_tuples(1, &[&invert], run)?),
        (ONanScottType::SimpleDiagonal, on_a5_tuples(2, &[&turn], run)?),
        (ONanScottType::CompoundDiagonal, on_a5_tuples(2, &[&invert, &swap], run)?),
        (ONanScottType::ProductAction, on_sets(&a5_wreath(&[perm(3, &[&[0, 1, 2]])]), &[0, 5, 10], run)?),
        (ONanScottType::ProductAction, on_sets(&a5_wreath(&a5()), &[0, 5, 10, 15, 20], run)?),
    ];
    // The first two are Frobenius groups, and on the fixed points of two points the next two are.
    for (d, q) in [(1, 7), (1, 16), (2, 5), (3, 4), (3, 2), (2, 8), (2, 9)] {
        let general = chain_of(families::affine(d, q, run)?, run)?;
        let perfect = derived_series(&general, run)?.pop().filter(|last| !last.is_trivial());
        groups.extend(
            [Some(general), perfect].into_iter().flatten().map(|group| (ONanScottType::Affine, group)),
        );
    }
    Ok(groups)
}

fn assert_proper_and_normal(normal: &Chain, group: &Chain, run: &mut Run) -> Result<()> {
    assert!(
        !normal.is_trivial()
            && normal.order() != group.order()
            && group.contains_all(normal.generators(), run)?
    );
    assert_eq!(closure_in(group, normal.generators(), run)?.order(), normal.order());
    Ok(())
}

#[test]
fn each_sure_method_cuts_the_types_that_it_is_for() {
    use ONanScottType::*;
    for_seeds(2, |run| {
        for (kind, group) in primitive_groups(run)? {
            assert_eq!(onan_scott_type(&Group::from_chain(group.clone(), run), run)?, kind);
            let found = [
                pairs::by_short_suborbits(&group, run)?,
                sure::by_stabilizer(&group, factors_of_chain, run)?,
                sure::by_regular_subgroup(&group, run)?,
            ];
            found.iter().flatten().try_for_each(|normal| assert_proper_and_normal(normal, &group, run))?;
            let [by_pairs, by_stabilizer, regular] = found;
            let has_regular = matches!(kind, Affine | HolomorphSimple | HolomorphCompound);
            let context = format!("{kind:?} of degree {}", group.degree());
            assert!(by_stabilizer.is_some() || has_regular, "{context}");
            assert!(regular.is_some() || !has_regular, "{context}");
            let is_for_pairs = matches!(kind, ProductAction | SimpleDiagonal | HolomorphSimple);
            assert!(by_pairs.is_some() || !is_for_pairs, "{context}");
        }
        Ok(())
    });
}

#[test]
fn the_series_is_the_same_without_the_random_search() {
    for_seeds(1, |run| {
        for (_, group) in primitive_groups(run)? {
            let expected = checked_names(&group, run)?;
            let rounds = std::mem::take(&mut run.tuning.normal_subgroup_rounds);
            assert_eq!(checked_names(&group, run)?, expected);
            run.tuning.normal_subgroup_rounds = rounds;
        }
        Ok(())
    });
}

#[test]
fn the_sure_search_finds_nothing_in_a_simple_group() {
    for_seeds(2, |run| {
        let mut groups = vec![on_sets(&a5(), &[0, 1], run)?, generated(&a5(), run)?];
        for (d, q) in [(2, 7), (2, 8), (3, 3), (3, 4), (4, 2)] {
            groups.push(chain_of(families::projective(d, q, true, run)?, run)?);
        }
        for group in groups {
            assert!(sure::sure_normal_subgroup(&group, factors_of_chain, run)?.is_none());
        }
        Ok(())
    });
}

#[test]
fn a8_and_l3_4_are_told_apart_in_many_actions() {
    for_seeds(2, |run| {
        let a8 = [perm(8, &[&[0, 1, 2]]), perm(8, &[&[1, 2, 3, 4, 5, 6, 7]])];
        for size in 1..=4 {
            assert_eq!(checked_names(&on_sets(&a8, &[0, 1, 2, 3][..size], run)?, run)?, "A8");
        }
        assert_eq!(checked_names(&chain_of(families::projective(4, 2, true, run)?, run)?, run)?, "A8");
        // The line, a hyperoval, and a Baer subplane of PG(2,4).
        let l34 = families::projective(3, 4, true, run)?.generators;
        for (set, degree) in [(&[0][..], 21), (&[0, 1, 5, 10, 16, 19], 56), (&[0, 1, 2, 5, 6, 9, 10], 120)] {
            let group = on_sets(&l34, set, run)?;
            assert_eq!((group.degree(), checked_names(&group, run)?.as_str()), (degree, "L3(4)"));
        }
        Ok(())
    });
}

/// The group that the maps `v -> v + (v . form(r)) r`, for `r` in `roots`, induce on the projective
/// points over GF(3) that `start` reaches.
fn ternary_group(
    start: Vec<u32>,
    roots: &[Vec<u32>],
    form: impl Fn(&[u32]) -> Vec<u32>,
    run: &mut Run,
) -> Result<Chain> {
    let act = |v: &Vec<u32>, k: usize| {
        let scalar: u32 = v.iter().zip(form(&roots[k])).map(|(a, b)| a * b).sum();
        let image: Vec<u32> = v.iter().zip(&roots[k]).map(|(a, r)| (a + scalar * r) % 3).collect();
        let lead = *image.iter().find(|&&a| a != 0).unwrap();
        image.iter().map(|a| a * lead % 3).collect()
    };
    generated(&on_orbit(start, roots.len(), act), run)
}

#[test]
fn symplectic_and_orthogonal_groups_are_told_apart() {
    let vector = |len: usize, ones: std::ops::Range<usize>| {
        (0..len).map(|i| u32::from(ones.contains(&i))).collect::<Vec<_>>()
    };
    for_seeds(4, |run| {
        // Transvections for the form of a path on six vertices.
        let roots: Vec<_> = (0..6).map(|i| vector(6, i..i + 1)).collect();
        let path = |r: &[u32]| {
            (0..6).map(|i| r.get(i + 1).unwrap_or(&0) + 2 * if i > 0 { r[i - 1] } else { 0 }).collect()
        };
        let symplectic = ternary_group(vector(6, 0..1), &roots, path, run)?;
        assert_eq!((symplectic.degree(), checked_names(&symplectic, run)?.as_str()), (364, "S6(3)"));
        // Reflections in vectors of norm 1, on the isotropic points.
        let mut roots: Vec<_> = (0..7).map(|i| vector(7, i..i + 1)).collect();
        roots.extend((0..4).map(|i| vector(7, i..i + 4)).chain([vector(7, 0..7)]));
        let orthogonal = ternary_group(vector(7, 0..3), &roots, <[u32]>::to_vec, run)?;
        let names = checked_names(&orthogonal, run)?;
        assert_eq!((orthogonal.degree(), names.trim_start_matches("C2 ")), (364, "O7(3)"));
        Ok(())
    });
}

fn derived_series(group: &Chain, run: &mut Run) -> Result<Vec<Chain>> {
    let mut series = vec![group.clone()];
    loop {
        let next = derived_chain(&series[series.len() - 1], run)?;
        if next.order() == series[series.len() - 1].order() {
            return Ok(series);
        }
        series.push(next);
    }
}
