//! Random elements of a matrix group over a field.

use crate::algebra::Matrix;
use crate::runtime::{Buf, Result, Run};

/// The fewest slots. More would mix better and cost more to start, and no proof needs good mixing.
const LEAST_SLOTS: usize = 5;
/// The steps for each slot before the first element is given; the value is an estimate.
const WARMING_STEPS: usize = 4;

/// Product replacement with an accumulator [Seress, 2.2].
pub struct Mixer {
    slots: Buf<Matrix>,
    accumulator: Matrix,
}

impl Mixer {
    /// There must be a generator.
    pub fn new(generators: &[Matrix], run: &mut Run) -> Result<Mixer> {
        let count = LEAST_SLOTS.max(generators.len() + 1);
        let slots = generators.iter().cycle().take(count).cloned().collect();
        let mut mixer = Mixer { slots, accumulator: generators[0].clone() };
        // Two sweeps let every generator reach every slot, however many there are.
        for i in 0..2 * count {
            mixer.replace((i + 1) % count, i % count, run)?;
        }
        for _ in 0..WARMING_STEPS * count {
            mixer.step(run)?;
        }
        Ok(mixer)
    }

    fn replace(&mut self, slot: usize, other: usize, run: &mut Run) -> Result<()> {
        let (left, right) = if run.coin() { (slot, other) } else { (other, slot) };
        self.slots[slot] = self.slots[left].mul(&self.slots[right], run)?;
        Ok(())
    }

    fn step(&mut self, run: &mut Run) -> Result<usize> {
        let count = self.slots.len();
        let slot = run.below(count);
        self.replace(slot, (slot + 1 + run.below(count - 1)) % count, run)?;
        Ok(slot)
    }

    /// Generators of the whole group, after so many further steps.
    pub fn into_generators(mut self, steps: usize, run: &mut Run) -> Result<Buf<Matrix>> {
        (0..steps).try_for_each(|_| self.step(run).map(drop))?;
        Ok(self.slots)
    }

    pub fn next(&mut self, run: &mut Run) -> Result<Matrix> {
        let slot = self.step(run)?;
        self.accumulator = self.accumulator.mul(&self.slots[slot], run)?;
        Ok(self.accumulator.clone())
    }
}
