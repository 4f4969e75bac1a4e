use super::*;
use crate::subgroups::{centralizer, conjugating_element, normalizer, subgroup_conjugator};
use crate::testing::{
    all_elements, count, for_seeds, group_of, nearly_regular_group, random_perm, small_group, small_subgroup,
};
use std::collections::HashSet;

fn conjugates(elements: &[Perm], by: &Perm) -> Vec<Perm> {
    elements.iter().map(|g| g.conjugate(by)).collect()
}

/// Checks the members and the order of a result.
fn assert_is(found: &Group, expected: HashSet<Perm>, run: &mut Run) -> Result<()> {
    assert_eq!(count(found.proven_order(run)?), expected.len());
    assert_eq!(all_elements(found.degree(), found.generators()), expected);
    Ok(())
}

fn those(elements: &HashSet<Perm>, holds: impl Fn(&Perm) -> bool) -> HashSet<Perm> {
    elements.iter().filter(|g| holds(g)).cloned().collect()
}

/// Checks that an element was found if there is one.
fn assert_among(found: Option<Perm>, solutions: HashSet<Perm>) {
    assert!(found.map_or(solutions.is_empty(), |g| solutions.contains(&g)));
}

#[test]
fn the_search_matches_brute_force_whatever_the_base() {
    for_seeds(400, |run| {
        let (group, elements) = small_group(10.0, run)?;
        if elements.len() == 1 {
            return Ok(());
        }
        let (degree, chain) = (group.degree(), group.chain(run)?);
        let (source, members) = small_subgroup(&group, run)?;
        let own = source.generators();
        let by = if run.coin() { group.random_element(run)? } else { random_perm(degree, run) };
        let mut images = conjugates(own, &by);
        let target = group_of(degree, &images);

        let search = BaseImages::new(chain, Conjugand::Group(source.chain(run)?), usize::MAX, run)?;
        let maps_in = |from: &[Perm], g: &Perm| conjugates(from, g).iter().all(|x| members.contains(x));
        assert_is(&search.stabilizer(&[], run)?.unwrap(), those(&elements, |g| maps_in(own, g)), run)?;
        let found = search.transporter(Conjugand::Group(target.chain(run)?), &[], run)?.unwrap();
        assert_among(found, those(&elements, |g| maps_in(&images, &g.inverse())));

        if let Some(last) = images.last_mut().filter(|_| run.coin()) {
            *last = last.pow(run.below(6) as i64 - 1, run)?;
        }
        let search = BaseImages::new(chain, Conjugand::Elements(own), usize::MAX, run)?;
        assert_is(
            &search.stabilizer(&[], run)?.unwrap(),
            those(&elements, |g| conjugates(own, g) == own),
            run,
        )?;
        let symmetry = centralizer(&group, &group_of(degree, &images), run)?;
        for symmetries in [&[][..], symmetry.generators()] {
            let found = search.transporter(Conjugand::Elements(&images), symmetries, run)?.unwrap();
            assert_among(found, those(&elements, |g| conjugates(own, g) == images));
        }
        Ok(())
    });
}

#[test]
fn a_search_that_runs_out_of_nodes_says_so() {
    for_seeds(3, |run| {
        let (group, swap) = (Group::all_permutations(5), [Perm::cycle(5, &[0, 1])]);
        let search = BaseImages::new(group.chain(run)?, Conjugand::Elements(&swap), 2, run)?;
        assert!(search.stabilizer(&[], run)?.is_err());
        assert!(search.transporter(Conjugand::Elements(&[Perm::cycle(5, &[2, 3, 4])]), &[], run)?.is_err());
        Ok(())
    });
}

#[test]
fn operations_on_nearly_regular_groups_match_brute_force() {
    let reached = std::cell::Cell::new(0);
    for_seeds(150, |run| {
        let group = nearly_regular_group(8.5, run)?;
        reached.set(reached.get() + usize::from(is_nearly_regular(&group, run)?));
        let elements = all_elements(group.degree(), group.generators());
        let (subgroup, members) = small_subgroup(&group, run)?;
        let (other, others) = small_subgroup(&group, run)?;
        let own = subgroup.generators();
        let maps_into = |g: &Perm, set: &HashSet<Perm>| conjugates(own, g).iter().all(|x| set.contains(x));
        assert_is(
            &centralizer(&group, &subgroup, run)?,
            those(&elements, |g| conjugates(own, g) == own),
            run,
        )?;
        assert_is(&normalizer(&group, &subgroup, run)?, those(&elements, |g| maps_into(g, &members)), run)?;
        let solutions = those(&elements, |g| members.len() == others.len() && maps_into(g, &others));
        assert_among(subgroup_conjugator(&group, &subgroup, &other, run)?, solutions);
        let (a, b) = (group.random_element(run)?, group.random_element(run)?);
        assert_among(
            conjugating_element(&group, &a, &b, None, run)?,
            those(&elements, |g| a.conjugate(g) == b),
        );
        Ok(())
    });
    assert!(reached.get() >= 30, "{reached:?}");
}
