//! A transitive group with a block system, written inside a wreath product `L wr T`. Here `L` is
//! what the stabiliser of a block induces on it, and `T` is the action on the blocks.

use super::{NONE, Partition};
use crate::algebra::is_prime;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, Table, hash_of, spend};

/// A block system in which the points of every block are numbered as an image of the first.
pub struct Wreath {
    pub blocks: Partition,
    /// The blocks by index, each in the order of its numbers.
    ordered: Buf<u32>,
    number: Buf<u32>,
}

impl Wreath {
    pub fn new(blocks: Partition, generators: &[Perm], run: &mut Run) -> Result<Self> {
        let (degree, size) = (blocks.degree(), blocks.cell(0).len());
        let (mut ordered, mut number) = (Buf::filled(degree, 0), Buf::filled(degree, NONE));
        ordered[..size].copy_from_slice(blocks.cell(0));
        blocks.cell(0).iter().enumerate().paced().for_each(|(i, &x)| number[x as usize] = i as u32);
        let mut queue = Buf::filled(1, 0);
        for done in 0..blocks.len() {
            run.poll()?;
            let from = queue[done] * size;
            for generator in generators {
                let first = generator.image(ordered[from]);
                if number[first as usize] == NONE {
                    queue.push(blocks.cell_of(first));
                    for i in (0..size).paced() {
                        let image = generator.image(ordered[from + i]);
                        (ordered[blocks.cell_of(first) * size + i], number[image as usize]) =
                            (image, i as u32);
                    }
                }
            }
        }
        Ok(Wreath { blocks, ordered, number })
    }

    /// The number of points in a block.
    pub fn size(&self) -> usize {
        self.blocks.cell(0).len()
    }

    /// The permutation of the numbers that `perm`, which preserves the blocks, makes on one block.
    pub fn component(&self, perm: &Perm, block: usize) -> Perm {
        let points = self.points(block);
        Perm::from_iter(self.size(), points.iter().map(|&x| self.number[perm.image(x) as usize]))
    }

    /// The [`component`](Self::component), unless it is the identity.
    pub fn moving_component(&self, perm: &Perm, block: usize) -> Option<Perm> {
        spend(self.size());
        let mut points = self.points(block).iter().zip(0..);
        points.any(|(&x, i)| self.number[perm.image(x) as usize] != i).then(|| self.component(perm, block))
    }

    /// The points of a block, in the order of their numbers.
    pub fn points(&self, block: usize) -> &[u32] {
        &self.ordered[block * self.size()..][..self.size()]
    }

    /// The number of a point in its block.
    pub fn number(&self, point: u32) -> u32 {
        self.number[point as usize]
    }

    /// Gives the points of every block the images of their numbers.
    pub fn renumber(&mut self, numbering: &Perm) {
        let size = self.size();
        for x in (0..self.number.len()).paced() {
            self.number[x] = numbering.image(self.number[x]);
            self.ordered[self.blocks.cell_of(x as u32) * size + self.number[x] as usize] = x as u32;
        }
    }

    /// The distinct components of the generators that are not the identity. They are the Schreier
    /// generators of a block's stabiliser, so they generate `L`.
    pub fn local_generators(&self, generators: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
        let (mut found, mut seen) = (Buf::<Perm>::new(), Table::<usize>::default());
        for generator in generators {
            for block in 0..self.blocks.len() {
                run.poll_at(block)?;
                let Some(component) = self.moving_component(generator, block) else { continue };
                let hash = hash_of(&component);
                if seen.find(hash, |&known| found[known] == component).is_none() {
                    seen.insert_unique(hash, found.len(), |&known| hash_of(&found[known]));
                    found.push(component);
                }
            }
        }
        Ok(found)
    }

    /// If `L` is cyclic of prime order, renumbers the points so that it adds constants to them.
    pub fn make_additive(&mut self, generators: &[Perm], run: &mut Run) -> Result<bool> {
        let (size, local) = (self.size(), self.local_generators(generators, run)?);
        let Some(cycle) = local.first().filter(|_| is_prime(size as u32)) else { return Ok(false) };
        let mut turns = Buf::filled(size, NONE);
        (0..size as u32).paced().fold(0, |x, turn| {
            turns[x as usize] = turn;
            cycle.image(x)
        });
        if turns[0] != 0 || turns.contains(&NONE) || !local.iter().all(|other| other.commutes_with(cycle)) {
            return Ok(false);
        }
        self.renumber(&Perm::from_iter(size, turns.into_iter()));
        Ok(true)
    }

    /// The constant that `perm` adds on one block, in an additive numbering.
    pub fn turn(&self, perm: &Perm, block: usize) -> u32 {
        self.number[perm.image(self.ordered[block * self.size()]) as usize]
    }

    /// The sum of the constants that `perm` adds: a character of the wreath product.
    pub fn total_turn(&self, perm: &Perm) -> u32 {
        spend(self.blocks.len());
        ((0..self.blocks.len()).paced().map(|block| u64::from(self.turn(perm, block))).sum::<u64>()
            % self.size() as u64) as u32
    }

    /// Whether `perm` preserves the blocks and adds a constant on each.
    pub fn is_additive(&self, perm: &Perm) -> bool {
        let size = self.size() as u32;
        let added = |x: u32| (self.number[x as usize] + self.turn(perm, self.blocks.cell_of(x))) % size;
        self.blocks.is_preserved_by(perm)
            && (0..self.number.len() as u32).paced().all(|x| self.number[perm.image(x) as usize] == added(x))
    }
}
