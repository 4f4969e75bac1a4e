//! The automorphism groups of random trees, from generators as nauty and saucy give them: each swaps two
//! equal branches at one vertex, and the vertices have random names.

use crate::samples::Dice;
use crate::scaling::{measured, peak_mebibytes};
use crate::seconds;
use permgrp::{Context, Group, Natural, SparsePerm};
use std::collections::HashMap;

/// Asks a new process for one measurement, so that its peak memory is that tree's alone.
pub const CHILD_FLAG: &str = "--tree";

/// The most that ten times the vertices may multiply the time by, and the most memory in MiB.
const MOST_RATIO: f64 = 15.0;
const MOST_MEMORY: f64 = 1024.0;
/// The processes that are timed for each tree, of which the quickest counts.
const ROUNDS: usize = 5;

/// The edges of a tree in which each vertex joins a random earlier one.
fn recursive_edges(vertices: usize, dice: &mut Dice) -> Vec<[usize; 2]> {
    (1..vertices).map(|v| [dice.below(v), v]).collect()
}

/// The edges of a uniformly random labelled tree, which are those by which a random walk on the complete
/// graph first enters each vertex.
fn uniform_edges(vertices: usize, dice: &mut Dice) -> Vec<[usize; 2]> {
    let (mut seen, mut at, mut edges) = (vec![false; vertices], 0, Vec::new());
    seen[0] = true;
    while edges.len() + 1 < vertices {
        let next = dice.below(vertices);
        if !std::mem::replace(&mut seen[next], true) {
            edges.push([at, next]);
        }
        at = next;
    }
    edges
}

/// A tree that hangs from its centre. Equal branches have one shape, and stand side by side.
struct Tree {
    children: Vec<Vec<u32>>,
    shape: Vec<usize>,
}

impl Tree {
    /// It peels off the leaves, layer by layer. Of two centres one is taken, since a large random tree all
    /// but never has an automorphism that swaps them.
    fn new(edges: &[[usize; 2]]) -> Tree {
        let vertices = edges.len() + 1;
        let (mut valency, mut neighbours) = (vec![0; vertices], vec![0; vertices]);
        for (v, w) in edges.iter().flat_map(|&[v, w]| [(v, w), (w, v)]) {
            valency[v] += 1;
            neighbours[v] ^= w;
        }
        let mut tree = Tree { children: vec![Vec::new(); vertices], shape: vec![0; vertices] };
        let mut queue: Vec<usize> = (0..vertices).filter(|&v| valency[v] == 1).collect();
        let mut shapes = HashMap::new();
        for done in 0..vertices {
            let v = queue[done];
            tree.children[v].sort_by_key(|&child| tree.shape[child as usize]);
            let key: Vec<usize> = tree.children[v].iter().map(|&child| tree.shape[child as usize]).collect();
            let fresh = shapes.len();
            tree.shape[v] = *shapes.entry(key).or_insert(fresh);
            if done + 1 < vertices {
                let parent = neighbours[v];
                tree.children[parent].push(v as u32);
                neighbours[parent] ^= v;
                valency[parent] -= 1;
                queue.extend((valency[parent] == 1).then_some(parent));
            }
        }
        tree
    }

    /// The pairs of vertices that the swap of two equal branches exchanges.
    fn swap(&self, left: u32, right: u32) -> Vec<[u32; 2]> {
        let (mut pairs, mut done) = (vec![[left, right]], 0);
        while let Some(&[v, w]) = pairs.get(done) {
            let below = self.children[v as usize].iter().zip(&self.children[w as usize]);
            pairs.extend(below.map(|(&x, &y)| [x, y]));
            done += 1;
        }
        pairs
    }

    /// Generators as cycles, and the order that the sizes of the classes of equal branches give. As in a search
    /// of the tree, there is a swap at every vertex, though that of a conjugate would do.
    fn automorphisms(&self, names: &[u32]) -> (Vec<Vec<[u32; 2]>>, Natural) {
        let (mut generators, mut order) = (Vec::new(), Natural::one());
        let is_equal = |a: &u32, b: &u32| self.shape[*a as usize] == self.shape[*b as usize];
        for equal in self.children.iter().flat_map(|children| children.chunk_by(is_equal)) {
            for (count, pair) in (2..).zip(equal.windows(2)) {
                let swap = self.swap(pair[0], pair[1]);
                generators.push(swap.iter().map(|cycle| cycle.map(|v| names[v as usize])).collect());
                order *= count;
            }
        }
        (generators, order)
    }
}

pub fn child(kind: &str, vertices: usize) {
    let dice = &mut Dice::new(1);
    let edges =
        if kind == "uniform" { uniform_edges(vertices, dice) } else { recursive_edges(vertices, dice) };
    let mut names: Vec<u32> = (0..vertices as u32).collect();
    (1..vertices).for_each(|i| names.swap(i, dice.below(i + 1)));
    let (cycles, order) = Tree::new(&edges).automorphisms(&names);
    let (c, point) = (&Context::new(), cycles[0][0][0]);
    let answer = || {
        let generators: Vec<SparsePerm> =
            cycles.iter().map(|own| SparsePerm::from_cycles(c, own).unwrap()).collect();
        let group = Group::from_sparse(c, vertices, &generators).unwrap();
        assert_eq!(group.order(c).unwrap(), order);
        let fixing = group.pointwise_stabilizer(c, &[point]).unwrap().order(c).unwrap();
        (group, fixing)
    };
    let (group, fixing) = answer();
    assert_eq!(&fixing * &Natural::new(group.orbit(c, point).unwrap().len() as u32), order);
    drop(group);
    println!("{} {} {}", cycles.len(), seconds(answer), peak_mebibytes());
}

pub fn run() {
    for kind in ["uniform", "recursive"] {
        let sizes = ["100000", "1000000"];
        // The sizes take turns, since a machine's speed drifts by more than the margin of the ratio.
        let rounds =
            [(); ROUNDS].map(|()| sizes.map(|vertices| measured::<3>(&[CHILD_FLAG, kind, vertices])));
        let [small, large] = [0, 1].map(|size| {
            let quickest = rounds.iter().map(|round| round[size]).min_by(|a, b| a[1].total_cmp(&b[1]));
            let (vertices, [generators, time, peak]) = (sizes[size], quickest.unwrap());
            println!("{kind:9} {vertices:>7} vertices, {generators:6} generators: {time:6.3} s, peak {peak:4.0} MiB");
            (time, peak)
        });
        let ratio = large.0 / small.0;
        println!("{kind:9} ten times the vertices take {ratio:.1} times as long");
        assert!(ratio <= MOST_RATIO && (large.1 <= MOST_MEMORY || large.1.is_nan()));
    }
}
