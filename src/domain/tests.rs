use super::*;
use crate::perm::Perm;
use crate::testing::{
    all_elements, for_seeds, nearly_regular_group, random_generators, random_perm, with_run,
};
use std::collections::BTreeSet;

#[test]
fn orbits_match_the_images_under_all_elements() {
    for_seeds(100, |run| {
        let degree = 1 + run.below(7);
        let generators = random_generators(degree, run);
        let (elements, found) = (all_elements(degree, &generators), orbits(degree, &generators, run)?);
        for x in 0..degree as u32 {
            let images: BTreeSet<u32> = elements.iter().map(|g| g.image(x)).collect();
            assert!(found.cell(found.cell_of(x)).iter().eq(&images));
        }
        Ok(())
    });
}

#[test]
fn the_smallest_block_is_the_least_that_no_element_splits() {
    for_seeds(200, |run| {
        let degree = [4, 6, 8][run.below(3)];
        let generators = random_generators(degree, run);
        if !is_transitive(degree, &generators, run)? {
            return Ok(());
        }
        let elements = all_elements(degree, &generators);
        let moved =
            |set: u32, g: &Perm| (0..degree as u32).map(|x| (set >> x & 1) << g.image(x)).sum::<u32>();
        let is_block =
            |set| elements.iter().map(|g| moved(set, g)).all(|image| image == set || image & set == 0);
        let least = (0..1u32 << degree)
            .filter(|&set| set & 3 == 3 && is_block(set))
            .min_by_key(|set| set.count_ones());
        let blocks = blocks_containing(degree, &generators, &[0, 1], run)?;
        assert_eq!(Some(blocks.cell(0).iter().map(|x| 1 << x).sum()), least);
        Ok(())
    });
}

#[test]
fn the_nearly_linear_blocks_agree_with_atkinson() {
    for_seeds(600, |run| {
        let mut degree = 2 + run.below(40);
        let mut generators = random_generators(degree, run);
        if run.coin() {
            // These have the most blocks, and little of a stabiliser to help.
            let group = nearly_regular_group(8.0, run)?;
            (degree, generators) = (group.degree(), group.generators().to_vec());
        }
        if degree == 1 || !is_transitive(degree, &generators, run)? {
            return Ok(());
        }
        let mut pairs = BTreeSet::new();
        for x in 1..degree as u32 {
            pairs.insert(blocks_containing(degree, &generators, &[0, x], run)?.cell(0).to_vec());
        }
        let inside = |a: &Vec<u32>, b: &Vec<u32>| a != b && a.iter().all(|x| b.contains(x));
        let minimal: Vec<&[u32]> =
            pairs.iter().filter(|b| !pairs.iter().any(|a| inside(a, b))).map(|b| &b[..]).collect();
        let all = all_minimal_blocks(degree, &generators, run)?;
        assert_eq!(all.iter().map(|blocks| blocks.cell(0)).collect::<Vec<_>>(), minimal);
        assert!(all.contains(&minimal_blocks(degree, &generators, run)?));
        let top = maximal_blocks(degree, &generators, run)?;
        let action: Vec<Perm> = generators.iter().map(|g| top.action(g)).collect();
        assert!(top.len() > 1 && is_primitive(top.len(), &action, run)?);
        Ok(())
    });
}

#[test]
fn a_set_has_a_system_of_images_exactly_if_it_is_a_block() {
    for_seeds(300, |run| {
        let group = nearly_regular_group(6.0, run)?;
        let (degree, generators) = (group.degree(), group.generators());
        let mut set =
            blocks_containing(degree, generators, &[0, run.below(degree) as u32], run)?.cell(0).to_vec();
        if let other @ 1.. = run.below(degree) as u32
            && !set.contains(&other)
            && run.coin()
        {
            *set.last_mut().unwrap() = other;
        }
        let finest = blocks_containing(degree, generators, &set, run)?;
        let expected = (finest.cell(0).len() == set.len()).then_some(finest);
        assert_eq!(block_images::images_of_block(degree, generators, &set, run)?, expected);
        Ok(())
    });
}

#[test]
fn cyclic_and_dihedral_groups_have_a_minimal_system_for_each_prime() {
    for_seeds(2, |run| {
        for (degree, primes) in
            [(30_030, &[2, 3, 5, 7, 11, 13][..]), (2 * 10_007, &[2, 10_007]), (19_683, &[3])]
        {
            let renaming = random_perm(degree, run);
            let turn = Perm::from_fn(degree, |x| (x + 1) % degree as u32).conjugate(&renaming);
            let flip = Perm::from_fn(degree, |x| degree as u32 - 1 - x).conjugate(&renaming);
            for generators in [vec![turn.clone()], vec![&turn * &flip, flip]] {
                let all = all_minimal_blocks(degree, &generators, run)?;
                let mut sizes: Vec<usize> = all.iter().map(|blocks| blocks.cell(0).len()).collect();
                sizes.sort();
                assert_eq!(sizes, primes);
                assert!(all.iter().all(|blocks| generators.iter().all(|g| blocks.is_preserved_by(g))));
                assert!(all.contains(&minimal_blocks(degree, &generators, run)?));
            }
        }
        Ok(())
    });
}

#[test]
fn the_tree_of_a_long_cycle_is_shallow() {
    with_run(1, |run| {
        for length in [700, 1249, 1250, 3124, 3125, 3126, 4000, 70_001] {
            let degree = length + 3;
            let turn =
                |by| Perm::from_fn(degree, |x| if x < length as u32 { (x + by) % length as u32 } else { x });
            for generators in [&[turn(1)][..], &[turn(10), turn(25), turn(3)]] {
                let tree = Tree::of(degree, 5, generators, run)?;
                assert_eq!(tree.len(), length);
                assert!((0..length).all(|position| tree.word_to_root(position).count() <= 2 * 17));
                assert_eq!(tree.transversal(length / 3, run)?.image(5), tree.orbit()[length / 3]);
            }
        }
        Ok(())
    });
}

#[test]
fn equivalent_orbits_are_told_from_others() {
    for_seeds(20, |run| {
        let (a, b, renaming) = (
            [(); 3].map(|()| random_perm(30, run)),
            [(); 3].map(|()| random_perm(30, run)),
            random_perm(30, run),
        );
        let side_by_side = |i: usize| {
            let parts = [a[i].clone(), b[i].clone(), a[i].conjugate(&renaming)];
            Perm::from_fn(90, |x| x / 30 * 30 + parts[x as usize / 30].image(x % 30))
        };
        let generators = [0, 1, 2].map(side_by_side);
        let found = orbits(90, &generators, run)?;
        if found.len() == 3 {
            assert_eq!(Equivalence::new(&found, &[0, 1, 2], &generators, run)?.kept(), [0, 1]);
        }
        Ok(())
    });
}

#[test]
fn a_search_that_reaches_its_depth_in_a_wide_layer_goes_on() {
    with_run(1, |run| {
        let (degree, mut tree) = (300_000, Tree::new(300_000, 0));
        tree.grow([(); 3].map(|()| Label::new(random_perm(degree, run))), run)?;
        assert!(tree.len() == degree && tree.labels().len() > 3);
        let reaches_root =
            |i: usize| tree.word_to_root(i).fold(tree.orbit()[i], |x, letter| letter.image(x)) == 0;
        assert!((0..degree).all(reaches_root));
        Ok(())
    });
}

#[test]
fn an_orbit_that_grows_in_thin_layers_answers_interrupts() {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    const DEGREE: u32 = 1 << 20;
    // Each layer of the search has four points.
    let generators =
        [1, 2, DEGREE - 1, DEGREE - 2].map(|by| Perm::from_fn(DEGREE as usize, |x| (x + by) % DEGREE));
    let (mut context, polls) = (crate::Context::new(), Arc::new(AtomicUsize::new(0)));
    let counter = polls.clone();
    context.set_poll_interval(std::time::Duration::ZERO);
    context.set_interrupt(move || {
        counter.fetch_add(1, Relaxed);
        false
    });
    assert_eq!(context.run(|run| is_transitive(DEGREE as usize, &generators, run)), Ok(true));
    assert!(polls.load(Relaxed) >= 32);
}

#[test]
fn the_loops_generate_the_stabilizer_and_the_paths_arrive() {
    for_seeds(60, |run| {
        let degree = 1 + run.below(7);
        let generators = random_generators(degree, run);
        let letters = Alphabet::new(generators.iter().cloned());
        let (mut loops, mut found) = (letters.loops(0), Vec::new());
        for x in orbit(degree, &generators, 0, run)? {
            assert_eq!(letters.image(0, &loops.path_to(x, usize::MAX, letters.action()).unwrap()), x);
            found.extend(letters.next_loop(&mut loops, run)?);
        }
        while let Some(word) = letters.next_loop(&mut loops, run)? {
            found.push(word);
        }
        let found: Vec<Perm> =
            found.iter().map(|word| letters.multiply(word, run)).collect::<Result<_, _>>()?;
        let mut stabilizer = crate::testing::all_elements(degree, &generators);
        stabilizer.retain(|g| g.image(0) == 0);
        assert_eq!(crate::testing::all_elements(degree, &found), stabilizer);
        Ok(())
    });
}
