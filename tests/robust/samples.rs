//! Groups of different shapes, each with the arguments that operations need, and their disguises.

use permgrp::{Context, Group, Perm, Result};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

/// Seeded random choices.
pub struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub fn new(seed: usize) -> Dice {
        Dice(Xoshiro256PlusPlus::seed_from_u64(seed as u64))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }
}

/// A group as plain data, of which nothing is known.
#[derive(Clone)]
pub struct Sample {
    pub name: &'static str,
    pub degree: usize,
    /// The degree before any fixed points were added.
    pub own_degree: usize,
    generators: Vec<Perm>,
    /// Two members.
    members: [Perm; 2],
    /// Distinct points that the group moves.
    points: [u32; 4],
}

/// The arguments of the operations. The groups remember what they have been asked.
pub struct Handles {
    pub g: Group,
    /// The subgroup that `a` generates.
    pub h: Group,
    /// Its conjugate by `b`.
    pub k: Group,
    pub a: Perm,
    pub b: Perm,
    /// The conjugate of `a` by `b`.
    pub c: Perm,
    /// The transposition of the first two of `points`.
    pub swap: Perm,
    pub points: [u32; 4],
    /// The images of `points` under `b`.
    pub images: [u32; 4],
}

impl Sample {
    pub fn new(name: &'static str, build: impl FnOnce(&Context) -> Result<Group>) -> Sample {
        let group = build(&Context::new()).unwrap();
        let (degree, generators) = (group.degree(), group.generators().to_vec());
        let mut dice = Dice::new(degree);
        let members = [(); 2].map(|()| {
            (0..25).fold(Perm::identity(degree), |word, _| &word * &generators[dice.below(generators.len())])
        });
        Sample { name, degree, own_degree: degree, generators, members, points: [0, 1, 3, degree as u32 - 1] }
    }

    /// New handles, which have computed nothing.
    pub fn fresh(&self) -> Handles {
        let group = |generators: &[Perm]| Group::new(&Context::new(), self.degree, generators).unwrap();
        let ([a, b], points) = (self.members.clone(), self.points);
        let c = a.conjugate(&b);
        let mut swap: Vec<u32> = (0..self.degree as u32).collect();
        swap.swap(points[0] as usize, points[1] as usize);
        Handles {
            g: group(&self.generators),
            h: group(std::slice::from_ref(&a)),
            k: group(std::slice::from_ref(&c)),
            swap: Perm::from_images(&swap).unwrap(),
            images: points.map(|point| b.image(point)),
            points,
            a,
            b,
            c,
        }
    }

    /// The same with its points renamed at random among `0..degree`. The last point is used.
    pub fn scattered(&self, degree: usize, dice: &mut Dice) -> Sample {
        let mut names: Vec<u32> = (0..degree as u32).rev().collect();
        for i in 1..self.degree {
            names.swap(i, i + dice.below(degree - i));
        }
        names.swap(0, dice.below(self.degree));
        let renaming = Perm::from_images(&names).unwrap();
        let rename = |perm: &Perm| perm.with_degree(degree).unwrap().conjugate(&renaming);
        Sample {
            name: self.name,
            own_degree: self.own_degree,
            degree,
            generators: self.generators.iter().map(rename).collect(),
            members: self.members.each_ref().map(rename),
            points: self.points.map(|point| renaming.image(point)),
        }
    }

    /// The same on other generators, with the identity and a repeat among them.
    pub fn regenerated(&self, dice: &mut Dice) -> Sample {
        let mut generators = self.generators.clone();
        let count = generators.len();
        for _ in 0..10 * count {
            let i = dice.below(count);
            generators[i] = &generators[i] * &generators[(i + 1 + dice.below(count - 1)) % count];
        }
        generators.push(generators[0].clone());
        generators.insert(0, Perm::identity(self.degree));
        Sample { generators, ..self.clone() }
    }
}

pub fn tiny() -> Sample {
    Sample::new("Alt(5) x Sym(3)", |c| Group::alternating(c, 5)?.direct_product(c, &Group::symmetric(c, 3)?))
}

pub fn solvable() -> Sample {
    Sample::new("Sym(3) wr Sym(3)", |c| Group::symmetric(c, 3)?.wreath_product(c, &Group::symmetric(c, 3)?))
}

/// One group of each shape.
pub fn all() -> Vec<Sample> {
    vec![
        tiny(),
        solvable(),
        Sample::new("Sym(9)", |c| Group::symmetric(c, 9)),
        Sample::new("C2 wr PSL(2,16)", |c| Group::cyclic(c, 2)?.wreath_product(c, &Group::psl(c, 2, 16)?)),
        Sample::new("PSL(3,16)", |c| Group::psl(c, 3, 16)),
        Sample::new("Sym(6) on 360 cosets", |c| {
            let swap = Group::new(c, 6, &[Perm::from_images(&[1, 0, 2, 3, 4, 5])?])?;
            Ok(Group::symmetric(c, 6)?.coset_action(c, &swap)?.image().clone())
        }),
    ]
}

/// Small groups on so many points that every permutation takes this many bytes.
pub fn wide(bytes: usize) -> Vec<Sample> {
    let degree = bytes / size_of::<u16>();
    [tiny(), solvable()].iter().map(|sample| sample.scattered(degree, &mut Dice::new(1))).collect()
}
