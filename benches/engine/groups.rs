//! Groups as bare generators, scrambled so that nothing of their making is left to see.

use permgrp::{Context, Group, Natural, Perm, Result};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Random(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    pub fn perm(&mut self, degree: usize) -> Perm {
        let mut images: Vec<u32> = (0..degree as u32).collect();
        (1..degree).for_each(|i| images.swap(i, self.below(i + 1)));
        Perm::from_images(&images).unwrap()
    }
}

/// Generators, and the order that their maker knew.
pub struct Bare {
    pub degree: usize,
    pub generators: Vec<Perm>,
    pub order: Natural,
}

impl Bare {
    /// Other generators of the group, by Nielsen moves, on renamed points.
    pub fn of(group: Result<Group>) -> Bare {
        let (group, mut random) = (group.unwrap(), Random::new(1));
        let mut list = group.generators().to_vec();
        list.resize(list.len().max(3), Perm::identity(group.degree()));
        for _ in 0..40 + 12 * list.len() {
            let i = random.below(list.len());
            let j = (i + 1 + random.below(list.len() - 1)) % list.len();
            list[i] = &list[i] * &list[j];
        }
        let renaming = random.perm(group.degree());
        let generators = list.iter().map(|generator| generator.conjugate(&renaming)).collect();
        Bare { degree: group.degree(), generators, order: group.order(&Context::new()).unwrap() }
    }

    pub fn group(&self) -> Group {
        Group::new(&Context::new(), self.degree, &self.generators).unwrap()
    }

    /// Makes the group anew, and finds and checks its order.
    pub fn prove(&self, context: &Context) -> Result<Group> {
        let group = self.group();
        assert!(group.order(context)? == self.order, "a wrong order");
        Ok(group)
    }
}

pub fn psl(dimension: usize, q: u32) -> Bare {
    let mut context = Context::new();
    context.set_degree_limit(permgrp::MAX_DEGREE);
    Bare::of(Group::psl(&context, dimension, q))
}

pub fn symmetric(degree: usize) -> Bare {
    Bare::of(Group::symmetric(&Context::new(), degree))
}

pub fn dihedral(degree: usize) -> Bare {
    Bare::of(Group::dihedral(&Context::new(), degree))
}

/// Sym(bottom) wr Sym(top), on `bottom * top` points.
pub fn wreath(bottom: usize, top: usize) -> Bare {
    let context = Context::new();
    let [bottom, top] = [bottom, top].map(|degree| Group::symmetric(&context, degree).unwrap());
    Bare::of(bottom.wreath_product(&context, &top))
}
