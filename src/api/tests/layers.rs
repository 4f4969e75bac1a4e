//! What the layers answer, against Schreier-Sims and the methods on chains, for random subgroups of products.

use crate::algebra::Natural;
use crate::chain::{Chain, Seeding};
use crate::domain::{Subdomain, minimal_blocks, orbits};
use crate::group::{Group, Homomorphism};
use crate::normal::{self, Series, composition};
use crate::order::{Analysis, Layers, MANY_SPARSE};
use crate::perm::{Perm, Sparse};
use crate::polycyclic::hall_subgroup;
use crate::runtime::{Buf, Result, Run, Tuning};
use crate::search::Figure;
use crate::subgroups::{stabilizer, sylow_subgroup, transporter};
use crate::testing::products::random_product;
use crate::testing::{for_seeds, group_of, random_perm, with_run};

const MOST_POINTS: usize = 72;

fn true_chain(group: &Group, run: &mut Run) -> Result<Chain> {
    Chain::schreier_sims(group.degree(), group.generators(), &[], Seeding::Random, None, run)
}

/// One group, by its layers and by its chain.
struct Twins {
    layered: Group,
    chained: Group,
}

impl Twins {
    fn new(run: &mut Run) -> Result<Twins> {
        loop {
            let generators = random_product(MOST_POINTS, run)?;
            let group = group_of(generators[0].degree(), &generators);
            if let Some(layers) = Layers::new(group.degree(), &generators, 0, run)? {
                let mut chain = true_chain(&group, run)?;
                chain.set_generators(generators.into());
                return Ok(Twins {
                    layered: group.knowing(Analysis::of_layers(layers)),
                    chained: Group::from_chain(chain, run),
                });
            }
        }
    }

    /// The order of a subgroup, which its generators must bear out.
    fn order(&self, subgroup: &Group, run: &mut Run) -> Result<Natural> {
        let order = true_chain(subgroup, run)?.order();
        assert!(*subgroup.proven_order(run)? == order && self.chained.has_all(subgroup.generators(), run)?);
        Ok(order)
    }

    /// Checks that both give the same subgroup, and returns that from the layers.
    fn agree(&self, run: &mut Run, ask: impl Fn(&Group, &mut Run) -> Result<Group>) -> Result<Group> {
        let (found, expected) = (ask(&self.layered, run)?, ask(&self.chained, run)?);
        assert_eq!(self.order(&found, run)?, *expected.proven_order(run)?);
        assert!(expected.has_all(found.generators(), run)? && found.has_all(expected.generators(), run)?);
        Ok(found)
    }

    /// A member, or else most likely a permutation that keeps the orbits and the blocks.
    fn near_member(&self, run: &mut Run) -> Result<Perm> {
        let (mut perm, degree) = (self.chained.random_element(run)?, self.chained.degree());
        let other = self.chained.random_element(run)?;
        let other = other.pow_natural(&other.period(run)?.part(|p| p != 2), run)?;
        for _ in 0..run.below(3) {
            let x = run.below(degree) as u32;
            perm.swap_images(x, other.image(x));
        }
        Ok(perm)
    }
}

#[test]
fn orders_members_and_random_elements() {
    for_seeds(200, |run| {
        let twins = Twins::new(run)?;
        let Twins { layered, chained } = &twins;
        assert_eq!(layered.proven_order(run)?, chained.proven_order(run)?);
        for _ in 0..6 {
            let perm = twins.near_member(run)?;
            assert_eq!(layered.has(&perm, run)?, chained.has(&perm, run)?);
            assert_eq!(layered.has_sparse(&Sparse::of(&perm), run)?, chained.has(&perm, run)?);
            assert!(chained.has(&layered.random_element(run)?, run)?);
        }
        let stranger = random_perm(layered.degree(), run);
        assert_eq!(layered.has(&stranger, run)?, chained.has(&stranger, run)?);
        let chain = layered.chain(run)?;
        assert_eq!(chain.order(), *chained.proven_order(run)?);
        assert!(chain.contains(&chained.random_element(run)?, run)?);
        Ok(())
    });
}

#[test]
fn random_elements_are_uniform() {
    use crate::testing::products::{cyclic, giant_generators, grid, wreath};
    for_seeds(2, |run| {
        let generators = grid(&wreath(&cyclic(2), &cyclic(2)), &giant_generators(5, false));
        let (layers, mut counts) =
            (Layers::new(20, &generators, 0, run)?.unwrap(), std::collections::HashMap::new());
        for _ in 0..960 * 30 {
            *counts.entry(layers.random_element(run)?).or_insert(0) += 1;
        }
        assert!(counts.len() == 960 && counts.values().all(|count| (6..66).contains(count)));
        Ok(())
    });
}

#[test]
fn stabilizers_one_after_another() {
    for_seeds(150, |run| {
        let twins = Twins::new(run)?;
        let points = Vec::from_iter((0..1 + run.below(4)).map(|_| run.below(twins.layered.degree()) as u32));
        let first = twins.agree(run, |group, run| group.fixing(&points[1..], run))?;
        let both = first.fixing(&points[..1], run)?;
        assert_eq!(twins.order(&both, run)?, *twins.chained.fixing(&points, run)?.proven_order(run)?);
        assert!(both.generators().iter().all(|g| points.iter().all(|&x| g.image(x) == x)));
        Ok(())
    });
}

#[test]
fn stabilizers_and_transporters_of_colourings() {
    for_seeds(200, |run| {
        let twins = Twins::new(run)?;
        let (degree, most) = (twins.layered.degree(), 2 + run.below(2));
        let color = |run: &mut Run| if run.coin() { 0 } else { run.below(most) as u32 };
        let source = Figure::of_colors((0..degree).map(|_| color(run)).collect());
        twins.agree(run, |group, run| stabilizer(group, &source, run))?;
        let target =
            Figure::of_colors(twins.near_member(run)?.images().map(|x| source.colors[x as usize]).collect());
        let found = transporter(&twins.layered, &source, &target, run)?;
        assert_eq!(found.is_some(), transporter(&twins.chained, &source, &target, run)?.is_some());
        if let Some(g) = found {
            assert!(
                twins.chained.has(&g, run)?
                    && g.images().map(|x| target.colors[x as usize]).eq(source.colors.iter().copied())
            );
        }
        Ok(())
    });
}

#[test]
fn closures_centres_and_radicals() {
    for_seeds(150, |run| {
        let twins = Twins::new(run)?;
        let element = twins.chained.random_element(run)?.pow([1, 2, 6, 30][run.below(4)], run)?;
        let cyclic = group_of(element.degree(), &[element]);
        twins.agree(run, |group, run| normal::normal_closure(group, &cyclic, run))?;
        twins
            .agree(run, |group, run| normal::derived_subgroup(&normal::derived_subgroup(group, run)?, run))?;
        twins
            .agree(run, |group, run| normal::solvable_radical(&normal::derived_subgroup(group, run)?, run))?;
        twins.agree(run, |group, run| normal::commutator_subgroup(group, &cyclic, run))?;
        twins.agree(run, |group, run| Ok(normal::lower_central_series(group, run)?.last().clone()))?;
        twins.agree(run, normal::center)?;
        twins.agree(run, normal::solvable_radical)?;
        Ok(())
    });
}

#[test]
fn composition_and_chief_series() {
    let names = |series: &Series| {
        let mut names = Vec::from_iter((0..).map_while(|i| series.factor_name(i)));
        names.sort();
        names
    };
    for_seeds(100, |run| {
        let twins = Twins::new(run)?;
        for (is_chief, series) in [
            (false, composition::composition_series as fn(&Group, &mut Run) -> _),
            (true, normal::chief_series),
        ] {
            let found = series(&twins.layered, run)?;
            assert_eq!(names(&found), names(&series(&twins.chained, run)?));
            if found.terms().len() > 1 {
                let i = run.below(found.terms().len() - 1);
                let (upper, lower) = (&found.terms()[if is_chief { 0 } else { i }], &found.terms()[i + 1]);
                twins.order(lower, run)?;
                assert!(
                    Group::from_chain(true_chain(lower, run)?, run)
                        .is_normalized_by(upper.generators(), run)?
                );
            }
        }
        Ok(())
    });
}

#[test]
fn sylow_subgroups_and_systems() {
    for_seeds(200, |run| {
        let twins = Twins::new(run)?;
        let (whole, primes) = (twins.chained.proven_order(run)?, [2, 3, [5, 7][run.below(2)]]);
        let mut sylows = Vec::new();
        for p in primes {
            sylows.push(sylow_subgroup(&twins.layered, p, run)?);
            assert_eq!(twins.order(&sylows[sylows.len() - 1], run)?, whole.part(|q| q == p));
        }
        let (skipped, point) = (run.below(3), run.below(twins.layered.degree()) as u32);
        let stabilizer = sylows[skipped].fixing(&[point], run)?;
        let orbit = Natural::new(sylows[skipped].orbit_of(point, run)?.len() as u32);
        assert_eq!(&twins.order(&stabilizer, run)? * &orbit, whole.part(|q| q == primes[skipped]));
        let wanted = |q: u32| q != primes[skipped] && primes.contains(&q);
        if let Some(hall) = hall_subgroup(&twins.layered, &wanted, run)? {
            assert_eq!(twins.order(&hall, run)?, whole.part(wanted));
            assert!(hall.has_all(sylows[(skipped + 1) % 3].generators(), run)?);
        }
        Ok(())
    });
}

#[test]
fn actions_and_maps_of_generators() {
    for_seeds(150, |run| {
        let twins = Twins::new(run)?;
        let (degree, generators) = (twins.layered.degree(), twins.layered.generators());
        let orbits = orbits(degree, generators, run)?;
        let points = Subdomain::new(degree, orbits.cell(run.below(orbits.len())));
        let blocks = minimal_blocks(points.len(), &points.restrict_all(generators), run)?;
        let on_blocks = blocks.len() > 1 && run.coin();
        let action =
            |g: &Perm| if on_blocks { blocks.action(&points.restrict(g)) } else { points.restrict(g) };
        let mut images = Vec::from_iter(generators.iter().map(action));
        let (target, is_spoiled) = (images[0].degree(), run.below(3) == 0);
        if is_spoiled {
            images[0] = images[0].pow(2, run)?;
        }
        let map = |group: &Group, run: &mut Run| Homomorphism::checked(group, target, images[..].into(), run);
        let (found, expected) = (map(&twins.layered, run)?, map(&twins.chained, run)?);
        assert!(found.is_some() == expected.is_some() && (is_spoiled || found.is_some()));
        let (Some(found), Some(expected)) = (found, expected) else { return Ok(()) };
        let kernel = twins.agree(run, |group, run| map(group, run)?.unwrap().kernel_group(run))?;
        assert_eq!(
            found.image().proven_order(run)? * kernel.proven_order(run)?,
            *twins.chained.proven_order(run)?
        );
        let (element, stranger) = (twins.near_member(run)?, random_perm(target, run));
        let image = found.map(&element, run)?;
        assert_eq!(image, expected.map(&element, run)?);
        for image in image.iter().chain([&stranger]) {
            let back = found.lift(image, run)?.map(|g| expected.map(&g, run).unwrap().unwrap());
            assert_eq!(back.as_ref(), expected.lift(image, run)?.map(|_| image));
        }
        Ok(())
    });
}

#[test]
fn many_sparse_generators_are_condensed_only_if_that_loses_nothing() {
    for_seeds(60, |run| {
        run.tuning = Tuning::EAGER;
        let Twins { chained, .. } = Twins::new(run)?;
        let mut generators: Buf<Sparse> = chained.chain(run)?.strong_generators().map(Sparse::of).collect();
        generators.resize(generators.len() + MANY_SPARSE + 1, Sparse::default());
        let group = Group::from_supports(chained.degree(), generators);
        assert_eq!(group.proven_order(run)?, chained.proven_order(run)?);
        assert_eq!(group.chain(run)?.order(), *chained.proven_order(run)?);
        Ok(())
    });
}

#[test]
fn the_weyl_group_of_type_d_is_never_written_out() {
    for_seeds(1, |run| {
        let rank = 3000;
        let swaps =
            (0..rank - 1).map(|i| [(2 * i, 2 * i + 2), (2 * i + 1, 2 * i + 3)]).chain([[(0, 3), (1, 2)]]);
        let generators =
            swaps.map(|swaps| Sparse::from_pairs(swaps.into_iter().flat_map(|(x, y)| [(x, y), (y, x)])));
        let group = Group::from_supports(2 * rank as usize, generators.collect());
        let order = |rank: u32| &Natural::new(2).pow(u64::from(rank) - 1) * &Natural::factorial(rank);
        assert_eq!(*group.proven_order(run)?, order(rank));
        assert_eq!(*group.fixing(&[5, 100], run)?.proven_order(run)?, order(rank - 2));
        assert_eq!(*normal::center(&group, run)?.proven_order(run)?, Natural::new(2));
        assert!(group.bytes() < 2 * (rank * rank) as usize);
        Ok(())
    });
}

/// The binary quadratic residue code of a prime length `p` has dimension `(p - 1) / 2` or one more, and no light
/// words. That of the squares has even weight if `p` is 1 modulo 8.
#[test]
fn a_layer_without_light_vectors() {
    for_seeds(3, |run| {
        let p = 257;
        let is_square =
            |x: u32| x > 0 && crate::algebra::pow_mod(x.into(), u64::from(p - 1) / 2, p.into()) == 1;
        let word = Perm::from_fn(2 * p as usize, |x| x ^ u32::from(is_square(x / 2)));
        let shift = Perm::from_fn(2 * p as usize, |x| (x + 2) % (2 * p));
        let layers = Layers::new(2 * p as usize, &[&word * &shift, shift.clone()], 0, run)?.unwrap();
        assert_eq!(layers.order(), &Natural::new(2).pow(u64::from(p - 1) / 2) * &Natural::new(p));
        assert!(layers.contains(&(&word.conjugate(&shift) * &word), run)?);
        assert!(!layers.contains(&(&Perm::cycle(2 * p as usize, &[0, 1]) * &word), run)?);
        Ok(())
    });
}

#[test]
fn hall_subgroups_depend_on_no_seed() {
    use crate::testing::products::{cyclic, giant_generators, wreath};
    let generators = wreath(&wreath(&giant_generators(4, false), &cyclic(15)), &giant_generators(3, false));
    let generators = wreath(&generators, &cyclic(2));
    let halls = [1, 2].map(|seed| {
        with_run(seed, |run| {
            let group = group_of(360, &generators);
            group.proven_order(run)?;
            Ok(hall_subgroup(&group, &|p| p != 2, run)?.unwrap().generators().to_vec())
        })
    });
    assert_eq!(halls[0], halls[1]);
}

#[test]
fn a_simple_group_that_is_its_own_layer_is_simple() {
    for_seeds(3, |run| {
        let generators = crate::families::projective(2, 7, true, run)?.generators;
        let layers = Layers::new(8, &generators, 0, run)?.unwrap();
        let group = group_of(8, &generators).knowing(Analysis::of_layers(layers));
        assert!(
            composition::is_simple(&group, run)? && normal::solvable_radical(&group, run)?.moves_nothing()
        );
        Ok(())
    });
}
