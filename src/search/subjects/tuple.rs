//! Permutations under conjugation [Seress, 9.1.2, Examples 1 and 4].

use crate::domain::orbits;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};
use crate::search::cells::mix;
use crate::search::engine::{Conjugand, Description, Effort, Subject};
use crate::search::refiners::Permutation;

/// A tuple of permutations of one degree, each to be conjugated to its counterpart.
pub struct Tuple {
    degree: usize,
    perms: Buf<Perm>,
}

impl Tuple {
    pub fn new(degree: usize, perms: &[Perm]) -> Tuple {
        Tuple { degree, perms: perms.into() }
    }

    pub fn of_one(perm: &Perm) -> Tuple {
        Tuple::new(perm.degree(), std::slice::from_ref(perm))
    }
}

impl Subject for Tuple {
    /// A point is coloured by the lengths of its cycles and of its orbit. Long orbits come first,
    /// since one choice fixes a whole orbit.
    fn describe(&self, _: Effort, run: &mut Run) -> Result<Description<'_>> {
        let orbits = orbits(self.degree, &self.perms, run)?;
        let priority: Buf<u32> =
            (0..self.degree as u32).map(|x| orbits.cell(orbits.cell_of(x)).len() as u32).collect();
        let colors = priority.iter().map(|&len| len.into()).collect();
        let mut description = Description { colors, priority, ..Description::default() };
        for (index, perm) in self.perms.iter().enumerate() {
            let cycles = Permutation::new(index, perm, run)?;
            description
                .colors
                .iter_mut()
                .zip(0..)
                .for_each(|(color, x)| *color = mix(*color, cycles.cycle_len(x).into()));
            description.refiners.push(Box::new(cycles));
        }
        Ok(description)
    }

    fn conjugand(&self) -> Option<Conjugand<'_>> {
        Some(Conjugand::Elements(&self.perms))
    }

    fn maps_to(&self, target: &Self, g: &Perm, _: &mut Run) -> Result<bool> {
        Ok(self.perms.iter().zip(&target.perms).all(|(a, b)| a * g == g * b))
    }
}
