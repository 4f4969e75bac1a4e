//! Matrix groups: the time for one image in an orbit, and the degree and time of the faithful action.

use crate::samples::Dice;
use crate::seconds;
use permgrp::{Context, Group, MatrixGroup, Objects, Ring};

const DEFAULTS: &Context = &Context::new();

struct Case {
    name: &'static str,
    ring: Ring,
    dimension: usize,
    entries: Vec<i64>,
}

impl Case {
    fn new(
        name: &'static str,
        ring: Ring,
        d: usize,
        count: usize,
        entry: impl Fn(usize, usize, usize) -> i64,
    ) -> Case {
        let entries = (0..count * d * d).map(|n| entry(n / (d * d), n / d % d, n % d)).collect();
        Case { name, ring, dimension: d, entries }
    }

    /// GL(d,q), where `omega` generates the units.
    fn general(name: &'static str, d: usize, q: u32, omega: i64) -> Case {
        Case::new(name, Ring::field(DEFAULTS, q).unwrap(), d, 3, |k, i, j| match (k, i, j) {
            (0, 0, 0) => omega,
            (1, 0, 1) => 1,
            (2, ..) => (j == (i + 1) % d).into(),
            _ => (i == j).into(),
        })
    }

    /// Permutation matrices, conjugated by three shears for each dimension.
    fn disguised(name: &'static str, ring: Ring, group: Group) -> Case {
        let (d, perms, mut dice) = (group.degree(), group.generators(), Dice::new(1));
        let mut case =
            Case::new(name, ring, d, perms.len(), |k, i, j| (perms[k].image(i as u32) == j as u32).into());
        for _ in 0..3 * d {
            let i = dice.below(d);
            let j = (i + 1 + dice.below(d - 1)) % d;
            for matrix in case.entries.chunks_mut(d * d) {
                (0..d).for_each(|k| matrix[i * d + k] += matrix[j * d + k]);
                matrix.chunks_mut(d).for_each(|row| row[j] -= row[i]);
            }
        }
        case
    }

    fn group(&self) -> MatrixGroup {
        MatrixGroup::new(DEFAULTS, self.ring, self.dimension, &self.entries).unwrap()
    }
}

pub fn run() {
    for (case, objects, rows) in [
        (Case::general("GL(16,2)", 16, 2, 1), Objects::Vectors, 1),
        (Case::general("GL(22,2)", 22, 2, 1), Objects::Vectors, 1),
        (Case::general("GL(10,3)", 10, 3, 2), Objects::Vectors, 1),
        (Case::general("GL(11,3)", 11, 3, 2), Objects::Points, 1),
        (Case::general("GL(5,16)", 5, 16, 2), Objects::Points, 1),
        (Case::general("GL(6,9)", 6, 9, 3), Objects::Points, 1),
        (Case::general("GL(3,257)", 3, 257, 3), Objects::Points, 1),
        (Case::general("GL(8,2)", 8, 2, 1), Objects::Subspaces(3), 3),
    ] {
        let (group, d) = (case.group(), case.dimension);
        let seed: Vec<i64> = (0..rows * d).map(|n| (n / d == n % d).into()).collect();
        let degree = || group.action(DEFAULTS, objects, &seed).unwrap().image().degree();
        let (name, points) = (format!("{} on {objects:?}", case.name), degree());
        println!(
            "{name:28} {points:9} points {:7.1} ns an image",
            1e9 * seconds(degree) / (3 * points) as f64
        );
    }
    let field = |q| Ring::field(DEFAULTS, q).unwrap();
    for case in [
        Case::general("GL(3,5)", 3, 5, 2),
        Case::general("GL(10,3)", 10, 3, 2),
        Case::general("GL(4,16)", 4, 16, 2),
        Case::general("GL(2,100003)", 2, 100_003, 2),
        Case::general("GL(30,5)", 30, 5, 2),
        Case::disguised("M24 over GF(1000003)", field(1_000_003), Group::mathieu(DEFAULTS, 24).unwrap()),
        Case::disguised("Sz(8) over GF(2)", field(2), Group::suzuki(DEFAULTS, 8).unwrap()),
        Case::disguised("PSL(3,16) over GF(3)", field(3), Group::psl(DEFAULTS, 3, 16).unwrap()),
        Case::disguised("Sym(30) over Z", Ring::integers(), Group::symmetric(DEFAULTS, 30).unwrap()),
        Case::disguised("W(E6) over Z", Ring::integers(), Group::weyl(DEFAULTS, 'E', 6).unwrap()),
        Case { ring: Ring::integers(), ..Case::general("GL(10,Z)", 10, 2, -1) },
    ] {
        let degree = || case.group().faithful_action(DEFAULTS).map(|action| action.image().degree());
        let (name, outcome) =
            (case.name, degree().map_or_else(|error| error.to_string(), |n| format!("{n} points")));
        println!("{name:22} dimension {:3} {:9.2} ms  {outcome}", case.dimension, 1e3 * seconds(degree));
    }
}
