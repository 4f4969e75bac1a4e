//! Groups that are put together from small ones, by their generators.

use super::random_perm;
use crate::blackbox::Mixer;
use crate::families;
use crate::giant::natural_generators;
use crate::group::side_by_side;
use crate::perm::Perm;
use crate::runtime::{Result, Run};

pub type Gens = Vec<Perm>;

pub fn giant_generators(degree: usize, alternating: bool) -> Gens {
    natural_generators(degree, &Vec::from_iter(0..degree as u32), alternating).into_vec()
}

pub fn cyclic(degree: usize) -> Gens {
    vec![Perm::cycle(degree, &Vec::from_iter(0..degree as u32))]
}

pub fn wreath(bottom: &[Perm], top: &[Perm]) -> Gens {
    let (size, degree) = (bottom[0].degree() as u32, bottom[0].degree() * top[0].degree());
    let moved = top.iter().map(|t| Perm::from_fn(degree, |x| t.image(x / size) * size + x % size));
    bottom.iter().map(|b| b.extended(degree)).chain(moved).collect()
}

/// The action on the images of a set.
pub fn on_sets(generators: &[Perm], set: &[u32]) -> Gens {
    let image =
        |set: &[u32], g: &Perm| std::collections::BTreeSet::from_iter(set.iter().map(|&x| g.image(x)));
    let (mut sets, mut index) = (vec![set.to_vec()], std::collections::HashMap::from([(set.to_vec(), 0)]));
    let mut images = vec![Vec::new(); generators.len()];
    while images[0].len() < sets.len() {
        for (g, images) in generators.iter().zip(&mut images) {
            let new = Vec::from_iter(image(&sets[images.len()], g));
            images.push(*index.entry(new.clone()).or_insert_with(|| {
                sets.push(new);
                sets.len() as u32 - 1
            }));
        }
    }
    images.iter().map(|images| Perm::from_images(images).unwrap()).collect()
}

/// Other generators of the same group, on renamed points.
pub fn disguised(generators: &[Perm], run: &mut Run) -> Gens {
    let renaming = random_perm(generators[0].degree(), run);
    let mut list: Gens = generators.iter().map(|g| g.conjugate(&renaming)).collect();
    list.push(Perm::identity(renaming.degree()));
    for _ in 0..20 * list.len() {
        let i = run.below(list.len());
        let j = (i + 1 + run.below(list.len() - 1)) % list.len();
        list[i] = &list[i] * &list[j];
    }
    list
}

pub fn direct(left: &[Perm], right: &[Perm]) -> Gens {
    let [a, b] = [left, right].map(|generators| Perm::identity(generators[0].degree()));
    left.iter().map(|g| side_by_side(g, &b)).chain(right.iter().map(|g| side_by_side(&a, g))).collect()
}

/// The direct product, on pairs of points.
pub fn grid(left: &[Perm], right: &[Perm]) -> Gens {
    let (size, degree) = (left[0].degree() as u32, left[0].degree() * right[0].degree());
    let within = left.iter().map(|g| Perm::from_fn(degree, |x| x - x % size + g.image(x % size)));
    within
        .chain(right.iter().map(|t| Perm::from_fn(degree, |x| t.image(x / size) * size + x % size)))
        .collect()
}

/// A group with a simple structure of some kind: each kind of local group, and links that no bijection gives.
fn random_atom(run: &mut Run) -> Result<Gens> {
    let (size, coin) = (2 + run.below(8), run.coin());
    Ok(match run.below(12) {
        0..3 => cyclic(size),
        3 => families::dihedral(size + 1, run)?.generators.into_vec(),
        4..6 => giant_generators(size / 2 + 1, false),
        6..8 => giant_generators(5 + size / 2, coin),
        8 => {
            let (dimension, q) = [(1, 5), (1, 7), (1, 8), (1, 9), (2, 3), (3, 2)][run.below(6)];
            families::affine(dimension, q, run)?.generators.into_vec()
        }
        9 => {
            let (dimension, q) = [(2, 5), (2, 7), (2, 8), (2, 9), (3, 2), (3, 4)][run.below(6)];
            families::projective(dimension, q, coin, run)?.generators.into_vec()
        }
        10 if coin => on_sets(&giant_generators(9, false), &[0, 1]),
        10 => on_sets(&wreath(&giant_generators(5, run.coin()), &cyclic(2)), &[0, 5]),
        // Sym(6) with its outer automorphism, on the points and on the pentads.
        _ => vec![
            super::perm(12, &[&[0, 1], &[6, 7], &[8, 9], &[10, 11]]),
            super::perm(12, &[&[0, 1, 2, 3, 4, 5], &[6, 7, 8], &[9, 10]]),
            super::perm(12, &[&[0, 6], &[1, 7], &[2, 8], &[3, 9], &[4, 10], &[5, 11]])
                .pow(1 + i64::from(coin), run)?,
        ],
    })
}

fn random_recipe(depth: usize, most: usize, run: &mut Run) -> Result<Gens> {
    loop {
        let found = if depth == 0 {
            random_atom(run)?
        } else {
            let (a, b) = (random_recipe(depth - 1, most, run)?, random_recipe(run.below(depth), most, run)?);
            let (a, b) = if run.coin() { (a, b) } else { (b, a) };
            let (fits, degree) = (a[0].degree() * b[0].degree() <= most, a[0].degree());
            match run.below(7) {
                0..3 if fits => wreath(&a, &b),
                3 if fits => grid(&a, &b),
                4 => direct(&a, &b),
                5 => a.iter().zip(b.iter().cycle()).map(|(g, h)| side_by_side(g, h)).collect(),
                6 if degree * degree <= 3 * most => on_sets(&a, &[0, 1 + run.below(degree - 1) as u32]),
                _ => continue,
            }
        };
        if (2..=most).contains(&found[0].degree()) {
            return Ok(found);
        }
    }
}

/// A random product on at most `most` points, at least 12, or a random subgroup of one.
pub fn random_product(most: usize, run: &mut Run) -> Result<Gens> {
    let whole = random_recipe(1 + run.below(3), most, run)?;
    Ok(match run.below(4) {
        0 => whole,
        1 => disguised(&whole, run),
        _ => {
            let mut mixer = Mixer::new(whole[0].degree(), &disguised(&whole, run), run)?;
            let count = 1 + run.below(4);
            (0..count)
                .map(|_| mixer.next(run)?.pow([1, 1, 1, 2, 3, 4, 6][run.below(7)], run))
                .collect::<Result<_>>()?
        }
    })
}
