//! A nonabelian layer: a direct product of copies of the local kernel `T`, one for each class of nodes.
//!
//! Let `N` be the group of the later layers, which the acting generators normalise. These checks prove the
//! layer, whatever the search has guessed.
//!
//! - The letters of the first class satisfy a presentation of `T` modulo `N`, and spell its generators, from
//!   which they were made. So that class is a copy of `T` modulo `N`, and so is each of its conjugates.
//! - The classes have disjoint nodes. Each acting generator maps the nodes of a class into those of one
//!   other, and its generators to members of that one. So the group permutes the copies transitively.
//! - The first copy commutes with all others modulo `N`. So all do.
//!
//! For Alt(m) the presentation is Carmichael's: the letters `x_y = (a, b, y)` have order 3, and their products
//! in pairs order 2. Some members are checked to permute the letters transitively modulo `N`, so only the
//! relators with one of the letters are needed.

use super::acting::Acting;
use super::cycles::{Cycles, Residue};
use super::debts::{Debt, Debts};
use super::domain::Level;
use super::echelon::Scratch;
use super::isolate::{Isolated, moved_nodes};
use super::socle::{Socle, undo_by_labels, undo_by_three_cycles};
use crate::domain::NONE;
use crate::perm::Perm;
use crate::presentation::giant::GiantWriter;
use crate::presentation::word::{Word, generator};
use crate::runtime::{Buf, Pace, Result, Run};
use std::sync::Arc;

/// One copy of the local kernel.
pub struct Class {
    /// The children of its nodes. Those of the first node, its *leader*, are in the order of the local points.
    pub points: Arc<Buf<u32>>,
    pub generators: Buf<Cycles>,
    /// A member for each letter. Those that an alternating group does not have, or not yet, are trivial.
    pub letters: Buf<Cycles>,
}

pub struct Perfect {
    pub socle: Arc<Socle>,
    pub classes: Buf<Class>,
    /// By node: its class.
    class_of: Buf<u32>,
    /// By point of the level: its index among the points of its class.
    index: Buf<u32>,
    /// For an alternating group, `a`, `b` and the first `y`.
    triple: [u32; 3],
    /// The members that permute the letters of an alternating group, until all letters are checked.
    permuting: Buf<Perm>,
}

/// What a debt of the layer comes to.
pub enum Claim {
    /// Nothing is left to check.
    Settled,
    /// The residue must sift.
    Sifts,
    /// The guess of the classes was wrong.
    Refuted,
}

impl Perfect {
    /// The layer with its first class, and what must be checked for that.
    pub fn new(
        isolated: Isolated,
        level: &Level,
        socle: Arc<Socle>,
        residue: &mut Residue,
        debts: &mut Debts,
        run: &mut Run,
    ) -> Result<Perfect> {
        let Isolated { node, generators, components } = isolated;
        let degree = generators[0].degree();
        let (mut triple, mut permuting) = ([0; 3], Buf::new());
        let letters = if let Some(chain) = socle.chain() {
            let lifts = socle.letters_from(chain, &components, run)?.on_perms(degree, &generators, run)?;
            let count = socle.presented().map_or(0, |leon| leon.presentation.relator_count());
            (0..count as u32).rev().for_each(|index| debts.push(Debt::Relator(index)));
            lifts.iter().map(|lift| residue.cycles_of(lift)).collect()
        } else {
            let program;
            (triple, program) =
                GiantWriter::new(socle.degree, socle.degree, &components, run)?.three_cycles();
            permuting = program.on_perms(degree, &generators, run)?;
            let mut letters = Buf::filled(socle.degree, Cycles::default());
            letters[triple[2] as usize] =
                residue.cycles_of(&permuting.pop().expect("the 3-cycle comes last"));
            debts.push(Debt::Pair(triple[2]));
            (0..permuting.len() as u32).for_each(|by| debts.push(Debt::Letter(triple[2], by)));
            letters
        };
        debts.push(Debt::FirstClass);
        let mut others: Buf<u32> = generators.iter().flat_map(|g| moved_nodes(level, g)).collect();
        others.sort_and_dedup();
        others.retain(|&other| other != node);
        let nodes = [node].into_iter().chain(others);
        let points =
            Arc::new(nodes.flat_map(|node| level.point(node, 0)..level.point(node + 1, 0)).collect());
        let generators = generators.iter().map(|g| residue.cycles_of(g)).collect();
        let (class_of, index) = (Buf::filled(level.nodes() as usize, NONE), Buf::filled(level.len(), NONE));
        let mut layer = Perfect { socle, classes: Buf::new(), class_of, index, triple, permuting };
        layer.push(Class { points, generators, letters }, level);
        Ok(layer)
    }

    fn push(&mut self, class: Class, level: &Level) {
        for (index, &x) in (0..).zip(class.points.iter()).paced() {
            self.index[(x - level.start) as usize] = index;
            self.class_of[level.split(x).0 as usize] = self.classes.len() as u32;
        }
        self.classes.push(class);
    }

    /// A few members of the first class. The first moves as few children as any.
    pub fn unit(&self) -> &[Cycles] {
        let first = &self.classes[0];
        if self.socle.chain().is_some() {
            &first.generators
        } else {
            &first.letters[self.triple[2] as usize..][..1]
        }
    }

    /// The class of a point of the level, and its index there.
    pub fn locate(&self, point: u32, level: &Level) -> (usize, u32) {
        (self.class_of[level.split(point).0 as usize] as usize, self.index[(point - level.start) as usize])
    }

    /// Multiplies the residue on the left by the member of a class that undoes a local permutation, which is
    /// given by its moved points, ascending, with their images.
    pub fn undo(&self, class: usize, pairs: &[(u32, u32)], residue: &mut Residue, scratch: &mut Scratch) {
        let mut word = Word::new();
        match self.socle.presented() {
            Some(leon) => {
                let image = |x: u32| pairs.binary_search_by_key(&x, |pair| pair.0).map_or(x, |i| pairs[i].1);
                undo_by_labels(leon, image, &mut word)
            }
            None => {
                undo_by_three_cycles([self.triple[0], self.triple[1]], pairs, &mut scratch.values, &mut word)
            }
        }
        self.apply(class, word.into_iter(), residue);
    }

    fn apply(&self, class: usize, word: impl Iterator<Item = i32>, residue: &mut Residue) {
        let letters = &self.classes[class].letters;
        word.for_each(|letter| residue.premultiply(&letters[generator(letter)], letter.signum().into()));
    }

    /// Undoes what the residue does at each leader that it fixes.
    pub fn clear(&self, level: &Level, residue: &mut Residue, scratch: &mut Scratch) {
        let (mut pairs, mut from) = (Buf::new(), 0);
        while let Some(node) = level.next_node(residue, from) {
            from = node + 1;
            let (first, end) = (level.point(node, 0), level.point(from, 0));
            let index = |x: u32| self.index[(x - level.start) as usize];
            if index(first) >= level.size || !(first..end).contains(&residue.image(first)) {
                continue;
            }
            pairs.clear();
            let mut next = first;
            while let Some(x) = residue.next_moved(next, end) {
                pairs.push((index(x), index(residue.image(x))));
                next = x + 1;
            }
            if self.socle.chain().is_some() {
                pairs.sort_and_dedup();
            }
            self.undo(self.class_of[node as usize] as usize, &pairs, residue, scratch);
        }
    }

    /// Takes a step of the proof. It may make letters or classes, and leave further debts.
    pub fn pay(
        &mut self,
        debt: Debt,
        level: &Level,
        acting: &Acting,
        residue: &mut Residue,
        debts: &mut Debts,
    ) -> Claim {
        let (first, base) = (&self.classes[0], self.triple[2] as usize);
        match debt {
            Debt::Relator(index) => {
                let relator =
                    self.socle.presented().and_then(|leon| leon.presentation.relator(index as usize));
                self.apply(0, relator.expect("the relator was counted").iter().rev().copied(), residue);
            }
            Debt::Pair(y) if y as usize == base => residue.premultiply(&first.letters[base], 3),
            Debt::Pair(y) => {
                self.apply(0, [1 + y as i32, 1 + base as i32].into_iter().cycle().take(4), residue)
            }
            Debt::Letter(y, by) => return self.pay_letter(y as usize, by as usize, level, residue, debts),
            Debt::FirstClass if !debts.is_empty() => {
                debts.push(debt);
                return Claim::Settled;
            }
            Debt::FirstClass => {
                (0..first.generators.len() as u32).for_each(|index| debts.push(Debt::Generator(index)));
                self.permuting = Buf::new();
                self.owe_images(0, acting, debts);
                return Claim::Settled;
            }
            Debt::Generator(index) => residue.premultiply(&first.generators[index as usize], 1),
            Debt::Class(class, by) => return self.pay_class(class, by, level, acting, debts),
            Debt::Conjugate(index, by) => {
                residue.premultiply(&self.generator(index).conjugate(&acting.generators[by as usize]), 1)
            }
            Debt::Commutator(a, b) => residue.premultiply_by_commutator(self.generator(a), self.generator(b)),
            Debt::Power(_) => unreachable!("only a row has a power to check"),
        }
        Claim::Sifts
    }

    /// The generators of all classes are numbered one class after another.
    fn generator(&self, index: u32) -> &Cycles {
        let count = self.classes[0].generators.len();
        &self.classes[index as usize / count].generators[index as usize % count]
    }

    fn generators_of(&self, class: u32) -> std::ops::Range<u32> {
        let count = self.classes[0].generators.len() as u32;
        class * count..(class + 1) * count
    }

    /// The conjugate of a letter becomes the letter of the image, or is compared with that.
    fn pay_letter(
        &mut self,
        y: usize,
        by: usize,
        level: &Level,
        residue: &mut Residue,
        debts: &mut Debts,
    ) -> Claim {
        let (first, by) = (&mut self.classes[0], &self.permuting[by]);
        let image = self.index[(by.image(first.points[y]) - level.start) as usize];
        let (conjugate, letter) = (first.letters[y].conjugate(by), &mut first.letters[image as usize]);
        if letter.len() > 0 {
            residue.premultiply(&conjugate, 1);
            residue.premultiply(letter, -1);
            return Claim::Sifts;
        }
        *letter = conjugate;
        debts.push(Debt::Pair(image));
        (0..self.permuting.len() as u32).for_each(|by| debts.push(Debt::Letter(image, by)));
        Claim::Settled
    }

    fn owe_images(&self, class: u32, acting: &Acting, debts: &mut Debts) {
        let moved = self.generators_of(class).flat_map(|index| self.generator(index).points()).copied();
        acting.touching(moved).into_iter().for_each(|by| debts.push(Debt::Class(class, by)));
    }

    /// The image of a class becomes a new class, or is compared with the one that has its nodes.
    fn pay_class(&mut self, class: u32, by: u32, level: &Level, acting: &Acting, debts: &mut Debts) -> Claim {
        let (source, perm) = (&self.classes[class as usize], &acting.generators[by as usize]);
        let nodes = source.points.iter().step_by(level.size as usize).paced();
        let mut targets = nodes.map(|&x| self.locate(perm.image(x), level).0);
        let target = targets.next().expect("a class has a node");
        if targets.any(|other| other != target) {
            return Claim::Refuted;
        }
        if target != NONE as usize {
            self.generators_of(class).for_each(|index| debts.push(Debt::Conjugate(index, by)));
            return Claim::Settled;
        }
        let conjugates = |list: &[Cycles]| list.iter().map(|member| member.conjugate(perm)).collect();
        let points = Arc::new(source.points.iter().map(|&x| perm.image(x)).collect());
        let image = Class {
            points,
            generators: conjugates(&source.generators),
            letters: conjugates(&source.letters),
        };
        let new = self.classes.len() as u32;
        self.push(image, level);
        for a in self.generators_of(0) {
            self.generators_of(new).for_each(|b| debts.push(Debt::Commutator(a, b)));
        }
        self.owe_images(new, acting, debts);
        Claim::Settled
    }
}
