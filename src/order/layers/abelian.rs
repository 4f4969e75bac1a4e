//! A layer of translations: a subspace, with a member of the group for each row of its basis.
//!
//! Let `N` be the group of the later layers, which the acting generators normalise. A row is a *seed*, or
//! is a conjugate of an earlier row times members of those before it. If the conjugates of all rows sift,
//! the rows generate a normal subgroup modulo `N`, the normal closure of the seeds. If the seeds commute
//! with all rows and have order `p` modulo `N`, so do their conjugates, and it is elementary abelian.

use super::acting::Acting;
use super::cycles::{Cycles, Residue};
use super::debts::{Debt, Debts};
use super::domain::Level;
use super::echelon::{Echelon, Entries, Scratch};
use super::space::Space;
use crate::runtime::{Buf, Pace};

/// The conjugates of a seed have filled in if they have this many times its entries on average, and
/// `SPARE_ENTRIES` more in all. Any values of this size stop the elimination before it has cost much.
const MOST_FILL: usize = 3;
const SPARE_ENTRIES: usize = 256;

pub struct Abelian {
    pub space: Space,
    pub span: Echelon,
    /// For each row, a member that is trivial on the earlier levels and translates this one by it.
    pub rows: Buf<Cycles>,
    pub seeds: Buf<u32>,
    /// The entries of all rows from the last seed on.
    entries: usize,
}

impl Abelian {
    pub fn new(level: &Level, space: Space) -> Abelian {
        let span = Echelon::new(space.field, (level.nodes() * space.dimension) as usize);
        Abelian { space, span, rows: Buf::new(), seeds: Buf::new(), entries: 0 }
    }

    /// Multiplies the residue by the member of the layer that clears this vector at every pivot. Returns
    /// what is left of the vector.
    pub fn clear(&self, vector: &[(u32, u32)], residue: &mut Residue, scratch: &mut Scratch) -> Entries {
        self.span.reduce(vector, scratch, |row, factor| residue.premultiply(&self.rows[row], factor.into()))
    }

    /// [`clear`](Self::clear) for the residue's own vector on the last level. A member there is nothing but its
    /// translations, so two products do what would take one for each row.
    pub fn clear_last(&self, level: &Level, residue: &mut Residue, scratch: &mut Scratch) {
        let vector = level.vector(self.space, residue);
        let rest = self.span.reduce(&vector, scratch, |_, _| {});
        for (entries, sign) in [(vector, self.space.field.neg(1)), (rest, 1)] {
            for (column, entry) in entries.into_iter().paced() {
                let (node, unit) =
                    (column / self.space.dimension, self.space.unit(column % self.space.dimension));
                let moved = |child: u32| self.space.add_multiple(child, entry * unit, sign);
                residue.premultiply_within(level.point(node, 0)..level.point(node + 1, 0), moved);
            }
        }
    }

    /// Adds a member whose vector is reduced and not zero, and notes what must be checked for it.
    pub fn push(&mut self, row: Cycles, vector: Entries, is_seed: bool, acting: &Acting, debts: &mut Debts) {
        let index = self.rows.len() as u32;
        if is_seed {
            debts.push(Debt::Power(index));
            (0..index).for_each(|other| debts.push(Debt::Commutator(index, other)));
            self.seeds.push(index);
            self.entries = 0;
        } else {
            self.seeds.iter().for_each(|&seed| debts.push(Debt::Commutator(seed, index)));
        }
        acting
            .touching(row.points().iter().copied())
            .into_iter()
            .for_each(|by| debts.push(Debt::Conjugate(index, by)));
        self.entries += vector.len();
        self.span.push(vector);
        self.rows.push(row);
    }

    /// Takes out the last seed and its conjugates if their elimination has filled in, and returns the seed.
    pub fn retract_if_dense(&mut self) -> Option<Cycles> {
        let seed = *self.seeds.last()? as usize;
        if self.entries <= MOST_FILL * self.span.row(seed).len() * (self.rows.len() - seed) + SPARE_ENTRIES {
            return None;
        }
        self.seeds.pop();
        self.span.truncate(seed);
        self.rows.truncate(seed + 1);
        self.entries = 0;
        self.rows.pop()
    }
}
