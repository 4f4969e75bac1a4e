//! The action on the cosets of a subgroup, in a time for each coset that hardly grows with the degree.
//!
//! If the subgroup `H` is maximal and has a short orbit, the images of that orbit name the right cosets.
//!
//! Otherwise a left coset `gH` is named by where `g` takes some random test points. The orbit of `H` that holds the first
//! image depends only on the coset. If that is the basic orbit, a member of `H` takes the image to the base point,
//! and the later images are then known up to the stabiliser. So they go on down the chain, and the name is the
//! list of their orbits. With long basic orbits, each test point either goes down a level or tells about a bit.
//!
//! Either way, equal cosets get equal names. So if there are as many names as the index, they tell all cosets apart.

use crate::chain::{Chain, Level};
use crate::domain::{NONE, Partition, orbits};
use crate::perm::Perm;
use crate::runtime::{Buf, Map, Pace, Result, Run, hash_of, spend};
use std::sync::Arc;

/// A level whose orbits are all shorter than the degree divided by this is the last: a test point would seldom
/// pass it, and tells much there. Any value of this size would do.
const SHORT_ORBITS: usize = 256;
/// How often the test points are doubled when they do not tell the cosets apart. Any small value would do.
const DOUBLINGS: usize = 4;

/// An orbit of at most this many points is cheaper to map than the test points are. It is an estimate.
const MOST_SET_POINTS: usize = 512;

/// The images of these generators of a group in its action on the `index` right cosets of a maximal subgroup.
/// About `enough` test points should tell them apart, beside one for each level of a chain.
pub fn action(
    generators: &[Perm],
    subgroup: Chain,
    index: usize,
    enough: usize,
    run: &mut Run,
) -> Result<Option<Buf<Perm>>> {
    let inverses: Buf<Perm> = generators.iter().map(Perm::inverse).collect();
    let orbits = orbits(subgroup.degree(), subgroup.generators(), run)?;
    match orbits.cells().min_by_key(|orbit| orbit.len()) {
        Some(orbit) if orbit.len() <= MOST_SET_POINTS && orbits.len() > 1 => {
            on_images(generators, &inverses, orbit, index, run)
        }
        _ => on_left_cosets(&inverses, subgroup, index, enough, run),
    }
}

/// The action on the images of a set, if there are `index` of them. A set is named by the sum of random numbers for
/// its points. The search is depth first and walks back along its edges, so that it holds only one set.
fn on_images(
    generators: &[Perm],
    inverses: &[Perm],
    set: &[u32],
    index: usize,
    run: &mut Run,
) -> Result<Option<Buf<Perm>>> {
    let weights: Buf<u64> = (0..generators[0].degree()).paced().map(|_| run.bits()).collect();
    let name = |set: &[u32]| set.iter().fold(0, |sum: u64, &x| sum.wrapping_add(weights[x as usize]));
    let (mut set, mut image, mut numbers) = (Buf::from(set), Buf::from(set), Map::<u64, u32>::default());
    numbers.insert(name(&set), 0);
    let (mut lists, mut path) =
        (Buf::filled(generators.len(), Buf::filled(index, 0)), Buf::filled(1, (0, 0)));
    while let Some((number, tried)) = path.pop() {
        spend(2 * set.len());
        if let Some(generator) = generators.get(tried) {
            image.copy_from_slice(&set);
            generator.view().map_points(&mut image);
            let known = numbers.len() as u32;
            let target = *numbers.entry(name(&image)).or_insert(known);
            if numbers.len() > index {
                return Ok(None);
            }
            lists[tried][number as usize] = target;
            path.push((number, tried + 1));
            if target == known {
                path.push((target, 0));
                std::mem::swap(&mut set, &mut image);
            }
        } else if let Some(&(_, tried)) = path.last() {
            inverses[tried - 1].view().map_points(&mut set);
        }
    }
    Ok(permutations(&lists).filter(|_| numbers.len() == index))
}

/// A level of the subgroup's chain, with all the orbits of its group.
type Stage = (Arc<Level>, Partition);

/// The first levels of a chain in which each basic orbit is at least half as long as any orbit of its group.
fn stages(mut chain: Chain, run: &mut Run) -> Result<Buf<Stage>> {
    let (degree, mut stages) = (chain.degree(), Buf::new());
    loop {
        let orbits = orbits(degree, chain.generators(), run)?;
        let longest = orbits.cells().max_by_key(|orbit| orbit.len()).expect("there are points");
        if longest.len() == 1 || longest.len() < degree / SHORT_ORBITS {
            stages.push((Arc::new(Level::new(degree, longest[0])), orbits));
            return Ok(stages);
        }
        if chain.levels().first().is_none_or(|level| 2 * level.len() < longest.len()) {
            chain = chain.with_base(&longest[..1], run)?;
        }
        stages.push((chain.levels()[0].clone(), orbits));
        chain = chain.tail(1);
    }
}

/// The name of the coset whose members take the test points to these.
fn name(stages: &[Stage], images: &mut [u32]) -> u64 {
    let mut depth = 0;
    for i in 0..images.len() {
        let (level, orbits) = &stages[depth];
        if depth + 1 < stages.len()
            && let Some(position) = level.position(images[i])
        {
            level.strip_points(position, &mut images[i + 1..]);
            depth += 1;
        }
        images[i] = orbits.cell_of(images[i]) as u32;
    }
    images.iter().fold(0, |hash: u64, &orbit| hash_of((hash.rotate_left(32), orbit)))
}

/// The action of the generators on the left cosets, by multiplication on the left.
fn on_left_cosets(
    generators: &[Perm],
    subgroup: Chain,
    index: usize,
    enough: usize,
    run: &mut Run,
) -> Result<Option<Buf<Perm>>> {
    let (degree, stages) = (subgroup.degree(), stages(subgroup, run)?);
    for doubling in 0..=DOUBLINGS {
        let tests: Buf<u32> =
            (0..(stages.len() + enough) << doubling).map(|_| run.below(degree) as u32).collect();
        let (mut images, mut numbers) = (tests.clone(), Map::<u64, u32>::default());
        numbers.insert(name(&stages, &mut images), 0);
        // Each coset but the first is a generator times an earlier one.
        let mut tree = Buf::filled(1, (0, NONE));
        let (mut lists, mut next) = (Buf::filled(generators.len(), Buf::new()), 0);
        while next < tree.len() && tree.len() <= index {
            run.poll_at(next)?;
            for (k, list) in lists.iter_mut().enumerate() {
                images.copy_from_slice(&tests);
                let mut edge = (k as u32, next as u32);
                while edge.1 != NONE {
                    spend(images.len());
                    generators[edge.0 as usize].view().map_points(&mut images);
                    edge = tree[edge.1 as usize];
                }
                list.push(*numbers.entry(name(&stages, &mut images)).or_insert_with(|| {
                    tree.push((k as u32, next as u32));
                    tree.len() as u32 - 1
                }));
            }
            next += 1;
        }
        if tree.len() > index {
            break;
        }
        if tree.len() == index {
            return Ok(permutations(&lists));
        }
    }
    Ok(None)
}

/// The permutations with these images, which are in range, unless a list has a repeat.
fn permutations(lists: &[Buf<u32>]) -> Option<Buf<Perm>> {
    let permutation = |images: &Buf<u32>| {
        let mut seen = Buf::filled(images.len(), false);
        let is_bijection =
            images.iter().paced().all(|&image| !std::mem::replace(&mut seen[image as usize], true));
        is_bijection.then(|| Perm::from_iter(images.len(), images.iter().copied()))
    };
    lists.iter().map(permutation).collect()
}
