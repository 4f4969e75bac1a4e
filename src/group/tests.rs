//! Groups that are held by their supports, against a chain of the whole group on dense generators.

use super::{DirectFactor, Group};
use crate::algebra::Natural;
use crate::canonical::{self, Rule};
use crate::chain::{Chain, Seeding};
use crate::domain::{Subdomain, orbits};
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Result, Run};
use crate::search::Figure;
use crate::subgroups::*;
use crate::testing::{for_seeds, group_of, random_generators, random_perm};

/// Generators of a few small groups on scattered points, which now and then overlap.
fn scattered(degree: usize, run: &mut Run) -> Vec<Perm> {
    let (names, mut start, mut generators) = (random_perm(degree, run), 0, Vec::new());
    for _ in 0..run.below(5) {
        let size = (2 + run.below(6)).min(degree - start);
        let points = Subdomain::new(degree, &names.images().skip(start).take(size).collect::<Vec<_>>());
        generators.extend(random_generators(size, run).iter().map(|g| points.lift(g)));
        start += if run.below(8) == 0 { size.saturating_sub(1) } else { size };
    }
    generators
}

/// The group of the generators, in one of the ways that it can be held.
fn held(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Group> {
    let sparse = Group::from_supports(degree, generators.iter().map(Sparse::of).collect());
    Ok(match run.below(5) {
        0 => group_of(degree, generators),
        1 => sparse.fixing(&[], run)?,
        2 => sparse.on_supports(run)?,
        3 => {
            let end = sparse.moved_points().last().map_or(0, |&x| x as usize + 1);
            let narrow: Vec<Perm> = generators.iter().filter_map(|g| g.with_degree(end)).collect();
            group_of(end, &narrow).extended(degree, run)?
        }
        _ => sparse,
    })
}

/// A group, and another with the same generators that is asked only by `undivided`.
fn both(degree: usize, generators: &[Perm], run: &mut Run) -> Result<(Group, Group)> {
    let chain = Chain::schreier_sims(degree, generators, &[], Seeding::None, None, run)?;
    Ok((held(degree, generators, run)?, Group::from_chain(chain, run)))
}

/// Does work with no division by supports.
fn undivided<T>(run: &mut Run, work: impl FnOnce(&mut Run) -> Result<T>) -> Result<T> {
    let least = std::mem::replace(&mut run.tuning.least_degree_to_divide, usize::MAX);
    let outcome = work(run);
    run.tuning.least_degree_to_divide = least;
    outcome
}

/// Checks that the generators and the order of `found` are those of `expected`.
#[track_caller]
fn assert_same(found: &Group, expected: &Group, run: &mut Run) {
    let chain =
        Chain::schreier_sims(found.degree(), found.generators(), &[], Seeding::None, None, run).unwrap();
    assert_eq!(found.degree(), expected.degree());
    assert_eq!(&chain.order(), expected.proven_order(run).unwrap());
    assert_eq!(&chain.order(), found.proven_order(run).unwrap());
    assert!(chain.contains_all(expected.generators(), run).unwrap());
    assert!(found.includes(expected, run).unwrap());
}

fn for_groups(count: u64, body: impl Fn(&Group, &Group, &mut Run) -> Result<()>) {
    for_seeds(count, |run| {
        run.tuning.least_degree_to_divide = 2 + run.below(12);
        let degree = 7 + run.below(30);
        let (group, plain) = both(degree, &scattered(degree, run), run)?;
        body(&group, &plain, run)
    });
}

/// A member, or a member times a short cycle.
fn near(plain: &Group, run: &mut Run) -> Result<Perm> {
    let points: Vec<u32> = random_perm(plain.degree(), run).images().take(run.below(4)).collect();
    Ok(&plain.chain(run)?.random_element(run)? * &Perm::cycle(plain.degree(), &points))
}

/// Generators of a subgroup, of a conjugate, or of an unrelated group.
fn relative(plain: &Group, run: &mut Run) -> Result<Vec<Perm>> {
    let by = near(plain, run)?;
    Ok(match run.below(4) {
        0 => scattered(plain.degree(), run),
        1 => vec![by],
        _ => plain.generators().iter().filter(|_| run.below(4) > 0).map(|g| g.conjugate(&by)).collect(),
    })
}

#[test]
fn orders_members_orbits_and_chains() {
    for_groups(400, |group, plain, run| {
        let degree = group.degree();
        assert_eq!(group.all_orbits(run)?, orbits(degree, plain.generators(), run)?);
        assert_eq!(group.orbit_of(3, run)?, plain.orbit_of(3, run)?);
        assert_eq!(group.moved_points(), plain.moved_points());
        assert_eq!(group.solvable(run)?, plain.solvable(run)?);
        assert_eq!(group.nilpotent(run)?, plain.nilpotent(run)?);
        assert_eq!(group.giant(run)?.map(|g| g.order()), plain.giant(run)?.map(|g| g.order()));
        for _ in 0..8 {
            let perm = near(plain, run)?;
            let expected = plain.has(&perm, run)?;
            assert_eq!(group.accepts(&perm, run)?, expected);
            assert_eq!(group.has_sparse(&Sparse::of(&perm), run)?, expected);
            assert!(plain.has(&group.random_element(run)?, run)?);
        }
        let base = group.chain_base(run)?;
        let strong: Vec<Perm> = group.strong_supports(run)?.iter().map(|g| g.to_perm(degree)).collect();
        assert_eq!(
            &Chain::from_strong_generators(degree, &base, &strong, run)?.order(),
            plain.proven_order(run)?
        );
        assert_eq!(group.chain(run)?.base(), base);
        let points: Vec<u32> = (0..run.below(5)).map(|_| run.below(degree) as u32).collect();
        assert_same(&group.fixing(&points, run)?, &undivided(run, |run| plain.fixing(&points, run))?, run);
        let more = [near(plain, run)?];
        let closure = group_of(degree, &[plain.generators(), &more].concat());
        assert_same(&group.generated_with(&more, run)?, &closure, run);
        assert_same(group, plain, run);
        Ok(())
    });
}

#[test]
fn searches_with_a_second_group() {
    for_groups(500, |group, plain, run| {
        let (other, plain_other) = both(group.degree(), &relative(plain, run)?, run)?;
        for search in [intersection, centralizer, normalizer, core] {
            let expected = undivided(run, |run| search(plain, &plain_other, run))?;
            assert_same(&search(group, &other, run)?, &expected, run);
        }
        let is_normalized = plain_other.is_normalized_by(plain.generators(), run)?;
        assert_eq!(other.is_normalized_by_group(group, run)?, is_normalized);
        assert_eq!(group.includes(&other, run)?, plain.has_all(plain_other.generators(), run)?);

        let z = near(plain, run)?;
        let found = coset_intersection(group, &other, &z, run)?;
        assert_eq!(
            found.is_some(),
            undivided(run, |run| coset_intersection(plain, &plain_other, &z, run))?.is_some()
        );
        if let Some(x) = found {
            assert!(plain.has(&x, run)? && plain_other.has(&(&x * &z.inverse()), run)?);
        }

        let conjugates: Vec<Perm> = plain_other.generators().iter().map(|g| g.conjugate(&z)).collect();
        let (target, plain_target) = both(group.degree(), &conjugates, run)?;
        let found = subgroup_conjugator(group, &other, &target, run)?;
        let expected = undivided(run, |run| subgroup_conjugator(plain, &plain_other, &plain_target, run))?;
        assert_eq!(found.is_some(), expected.is_some());
        if let Some(x) = found {
            assert!(plain.has(&x, run)?);
            assert_same(&plain_other.conjugated(&x, run)?, &plain_target, run);
        }
        Ok(())
    });
}

#[test]
fn normalizers_and_intersections_in_giants() {
    for_groups(60, |group, plain, run| {
        let points: Buf<u32> = (run.below(3) as u32..group.degree() as u32).collect();
        let alternating = run.coin();
        let giant = || Group::natural(group.degree(), &points, alternating);
        let expected = undivided(run, |run| normalizer(&giant(), plain, run))?;
        assert_same(&normalizer(&giant(), group, run)?, &expected, run);
        let expected = undivided(run, |run| intersection(&giant(), plain, run))?;
        assert_same(&intersection(&giant(), group, run)?, &expected, run);
        Ok(())
    });
}

#[test]
fn conjugating_elements_and_figures() {
    for_groups(500, |group, plain, run| {
        let (degree, a, by) = (group.degree(), near(plain, run)?, near(plain, run)?);
        let b = a.conjugate(&by);
        let found = conjugating_element(group, &a, &b, None, run)?;
        assert_eq!(
            found.is_some(),
            undivided(run, |run| conjugating_element(plain, &a, &b, None, run))?.is_some()
        );
        if let Some(x) = found {
            assert!(plain.has(&x, run)? && a.conjugate(&x) == b);
        }

        let colors: Vec<u32> = (0..degree).map(|_| u32::from(run.below(4) == 0)).collect();
        let set: Vec<u32> = (0..degree as u32).filter(|&x| colors[x as usize] == 1).collect();
        for rule in [Rule::Minimal, Rule::Canonical] {
            let expected = undivided(run, |run| canonical::image(plain, &set, rule, run))?.0;
            assert_eq!(canonical::image(group, &set, rule, run)?.0, expected);
        }
        let most = 3 * run.below(2);
        let mut point = || run.below(degree) as u32;
        let arcs: Vec<_> = (0..most).map(|_| (point(), point())).collect();
        let sets: Vec<_> = (0..most).map(|_| [point(), point()]).collect();
        let image = |g: &Perm| {
            let mut arcs: Buf<_> = arcs.iter().map(|&(x, y)| (g.image(x), g.image(y))).collect();
            let mut sets: Buf<Buf<u32>> =
                sets.iter().map(|set| set.iter().map(|&x| g.image(x)).collect()).collect();
            sets.iter_mut().for_each(Buf::sort_and_dedup);
            sets.sort_and_dedup();
            arcs.sort_and_dedup();
            (g.inverse().images().map(|x| colors[x as usize]).collect::<Buf<_>>(), sets, arcs)
        };
        let (from, to) = (image(&Perm::identity(degree)), image(&by));
        let [source, target] =
            [&from, &to].map(|(colors, sets, arcs)| Figure { colors: colors.clone(), sets, arcs });
        assert_same(
            &stabilizer(group, &source, run)?,
            &undivided(run, |run| stabilizer(plain, &source, run))?,
            run,
        );
        let found = transporter(group, &source, &target, run)?;
        assert_eq!(
            found.is_some(),
            undivided(run, |run| transporter(plain, &source, &target, run))?.is_some()
        );
        if let Some(x) = found {
            assert!(plain.has(&x, run)? && image(&x) == to);
        }
        Ok(())
    });
}

#[test]
fn a_product_keeps_its_factors_and_writes_nothing_out() {
    for_seeds(1, |run| {
        let (degree, count) = (1 << 30, 1000);
        let factor = |i: u32| {
            let points: Vec<u32> = (0..5).map(|j| i + j * (1 << 27)).collect();
            DirectFactor::new(Subdomain::new(degree, &points), Group::all_permutations(5))
        };
        let group = Group::of_factors(degree, (0..count).map(factor), run)?;
        assert_eq!(*group.proven_order(run)?, Natural::new(120).pow(count.into()));
        let fixing = group.fixing(&[7, 1 << 27, 1 << 29 | 1 << 20], run)?;
        assert_eq!(group.index_of(&fixing, run)?, Natural::new(25));
        assert!(group.includes(&fixing, run)? && !fixing.includes(&group, run)?);
        assert_eq!(intersection(&group, &fixing, run)?.proven_order(run)?, fixing.proven_order(run)?);
        assert_eq!(group.chain_base(run)?.len(), 4 * count as usize);
        assert!(group.bytes() < 10 << 20);
        Ok(())
    });
}
