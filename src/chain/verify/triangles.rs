//! Checks of condition (b) that follow from others, as the deductions of a coset enumeration do.
//!
//! Say that `z` *agrees* at a block if it takes the block's coset to that of the block's image. Condition (b) asks for
//! that at one block of each class, an orbit of `K_gamma`, and by (c) it then holds in the whole class. By (a), every
//! element of `K` agrees everywhere. With [probe points](super::probe), the cosets are those of `KP`.
//!
//! Where a block and its image are both in the orbit of gamma, the check says that some `z^-1 a z b z` is in `K`, with
//! `a` and `b` in `K`. If that is true exactly, and not just on the probe points, the word agrees everywhere. From the
//! image of any block `x` under `z`, it uses `z` at `x`, `x a` and `x a z b`. So if `z` agrees at two of those, it does
//! at the third. In a 2-transitive group, two or three such words settle all classes.

use super::block_action::{BlockAction, BlockOrbits};
use super::cosets::{Cosets, Word};
use crate::perm::PermRef;
use crate::runtime::{Buf, Pace, Result, Run, STRIDE};

/// The words that are used. Each may be followed from every block once, and more add few deductions. The Suzuki group
/// of the `products` benchmark depends on it.
const MOST_TRIANGLES: usize = 3;

/// The classes at which `z` is known to agree.
pub struct Deductions<'a> {
    action: &'a BlockAction,
    classes: &'a BlockOrbits,
    /// Each word as `a` and `z b`.
    triangles: Buf<[Word<'a>; 2]>,
    is_settled: Buf<bool>,
    /// The settled classes. The words have been followed from the blocks of the first `followed`.
    settled: Buf<u32>,
    followed: usize,
}

impl<'a> Deductions<'a> {
    pub fn new(action: &'a BlockAction, classes: &'a BlockOrbits) -> Self {
        let is_settled = Buf::filled(classes.len(), false);
        Deductions { action, classes, triangles: Buf::new(), is_settled, settled: Buf::new(), followed: 0 }
    }

    /// A few classes whose checks are words of that form.
    pub fn candidates(&self, cosets: &Cosets) -> Buf<usize> {
        let is_near = |block: u32| cosets.forest.orbits.orbit_of[block as usize] == 1;
        let closes = |root: u32| is_near(root) && is_near(self.action.image(root, cosets.z.perm.view()));
        (0..self.classes.len())
            .paced()
            .filter(|&class| closes(self.classes.root(class)))
            .take(MOST_TRIANGLES)
            .collect()
    }

    /// Takes the word of a candidate, whose check has passed exactly.
    pub fn add_triangle(&mut self, class: usize, cosets: &Cosets<'a>) {
        let (root, z) = (self.classes.root(class), cosets.z.perm.view());
        let mut first = Word::new();
        cosets.forest.push_word_from_root(root, &mut first);
        self.triangles.push([
            first,
            [z].into_iter().chain(cosets.forest.word_to_root(self.action.image(root, z))).collect(),
        ]);
        self.settle(class as u32);
    }

    pub fn has_triangles(&self) -> bool {
        !self.triangles.is_empty()
    }

    /// Notes that `z` agrees in a class.
    pub fn settle(&mut self, class: u32) {
        if !std::mem::replace(&mut self.is_settled[class as usize], true) {
            self.settled.push(class);
        }
    }

    /// Up to `most` of the classes from `first` on that are still open, once all has been deduced.
    pub fn open(&mut self, first: usize, most: usize, run: &mut Run) -> Result<Buf<u32>> {
        let (action, classes) = (self.action, self.classes);
        let class_of = |x: &u32| classes.orbit_of[action.block_of(*x) as usize];
        let moved = |points: &[u32], word: &[PermRef]| {
            let mut images = Buf::from(points);
            word.iter().for_each(|letter| letter.map_points(&mut images));
            images
        };
        while self.has_triangles() && self.followed < self.settled.len() && self.settled.len() < classes.len()
        {
            for blocks in classes.orbit(self.settled[self.followed] as usize).chunks(STRIDE) {
                run.poll()?;
                let points: Buf<u32> = blocks.iter().map(|&block| action.block(block)[0]).collect();
                for index in 0..self.triangles.len() {
                    let second = moved(&points, &self.triangles[index][0]);
                    let third = moved(&second, &self.triangles[index][1]);
                    for (a, b) in second.iter().map(class_of).zip(third.iter().map(class_of)) {
                        if self.is_settled[a as usize] != self.is_settled[b as usize] {
                            self.settle(a);
                            self.settle(b);
                        }
                    }
                }
            }
            self.followed += 1;
        }
        Ok((first as u32..classes.len() as u32)
            .paced()
            .filter(|&class| !self.is_settled[class as usize])
            .take(most)
            .collect())
    }
}
