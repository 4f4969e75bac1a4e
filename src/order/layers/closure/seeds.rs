//! What becomes of an element that stops at a layer: the choice of a seed, or a new nonabelian layer.

use super::Closure;
use crate::order::layers::abelian::Abelian;
use crate::order::layers::cycles::Cycles;
use crate::order::layers::debts::Debts;
use crate::order::layers::isolate::isolate;
use crate::order::layers::kernel::Kernel;
use crate::order::layers::perfect::Perfect;
use crate::order::layers::thin::{self, LIGHT, Spin};
use crate::order::layers::{Layer, Layers, Sifter};
use crate::perm::Perm;
use crate::runtime::{Result, Run, fail};

/// Powers in a row that fail to split a set of nodes before it is first taken to be one class. Each splits two
/// classes with probability above 0.6, and a wrong guess only costs another start, with twice the patience.
const FIRST_PATIENCE: usize = 6;
/// The starts of one nonabelian layer, after which it is taken to be no product of diagonals.
const MOST_STARTS: u32 = 5;
/// Dense seeds are held back until a layer has this many, or nothing else is left to do. Each misses a given
/// maximal submodule with probability 1/2 or more, and a spin that misses one gives a heavier vector.
const HELD_SEEDS: usize = 8;
/// The earlier layers whose commutators are tried for a light seed. Towers of blocks are not so high.
const NEAR_LAYERS: usize = 32;

impl Closure {
    /// Makes a seed of the residue if it is light or generates little, and otherwise of a lighter member of
    /// its normal closure. It is held back if none is found nearby.
    pub(super) fn seed_abelian(&mut self, index: usize, run: &mut Run) -> Result<()> {
        let Layers { domain, acting, layers, .. } = &mut self.group;
        let level = &domain.levels[index];
        if let (Layer::Empty, &Kernel::Translations(space)) = (&layers[index], &level.kernel) {
            layers[index] = Layer::Abelian(Abelian::new(level, space));
        }
        let Layer::Abelian(layer) = &layers[index] else { fail!(Internal, "a seed has no layer") };
        let (Sifter { residue, scratch }, most) = (&mut self.sifter, run.tuning.most_dense_dimension);
        if (level.nodes() * layer.space.dimension) as usize <= most + layer.rows.len()
            || level.vector(layer.space, residue).len() <= LIGHT
        {
            return self.push_row(index, true);
        }
        if self.work[index].held.is_empty() {
            let (seed, few) = (residue.to_perm(), acting.few_on(level, run)?);
            let mut spin = Spin::new(layer, level, &few);
            if spin.add(seed.clone(), most + 1, scratch, run)? && spin.dimension() <= most {
                return self.push_row(index, true);
            }
            let near = layers[..index].iter().rev().map(Layer::unit).filter(|unit| !unit.is_empty());
            let units =
                near.take(NEAR_LAYERS).map(|unit| unit.iter().map(|g| g.to_perm(domain.len())).collect());
            if let Some(light) = thin::locally(layer, level, &seed, &few, units, scratch, run)? {
                self.postpone(index);
                return self.seed_with(&light, index);
            }
        }
        self.work[index].held.push(self.sifter.residue.take());
        if self.work[index].held.len() >= HELD_SEEDS { self.release(index, run) } else { Ok(()) }
    }

    /// Finds a seed in the module of the elements that were held back, which then wait again.
    pub(super) fn release(&mut self, index: usize, run: &mut Run) -> Result<()> {
        let Layers { domain, acting, layers, .. } = &self.group;
        let (Layer::Abelian(layer), level) = (&layers[index], &domain.levels[index]) else {
            fail!(Internal, "a seed has no layer")
        };
        let held = std::mem::take(&mut self.work[index].held);
        let seeds = held.iter().map(|seed| seed.to_perm(domain.len()));
        let light =
            thin::globally(layer, level, seeds, &acting.few_on(level, run)?, &mut self.sifter.scratch, run)?;
        self.work[index].waiting.extend(held);
        self.owing = self.owing.max(index + 1);
        if let Some(light) = light {
            self.seed_with(&light, index)?;
            self.work[index].is_spun = true;
        }
        Ok(())
    }

    fn seed_with(&mut self, member: &Perm, index: usize) -> Result<()> {
        self.sifter.residue.set(member);
        if self.group.sift(&mut self.sifter) != Some(index) {
            fail!(Internal, "a light seed is not new to its layer");
        }
        self.push_row(index, true)
    }

    /// Builds a nonabelian layer afresh. The seed must sift in the end, as must all that the layer had before,
    /// since earlier checks have used it.
    pub(super) fn start_perfect(&mut self, index: usize, seed: Cycles, run: &mut Run) -> Result<()> {
        let (Layers { domain, acting, layers, .. }, work) = (&mut self.group, &mut self.work[index]);
        let level = &domain.levels[index];
        let Kernel::Perfect(socle) = &level.kernel else { fail!(Internal, "a layer is of another kind") };
        let (dense, patience) = (seed.to_perm(domain.len()), FIRST_PATIENCE << work.starts);
        work.starts += 1;
        let found = if work.starts > MOST_STARTS {
            None
        } else {
            isolate(&dense, level, socle, acting, patience, run)?
        };
        let Some(isolated) = found else {
            self.declined = true;
            return Ok(());
        };
        if let Layer::Perfect(old) = &mut layers[index] {
            work.waiting.extend(std::mem::take(&mut old.classes[0].generators));
        }
        work.waiting.push(seed);
        work.debts = Debts::default();
        let residue = &mut self.sifter.residue;
        layers[index] =
            Layer::Perfect(Perfect::new(isolated, level, socle.clone(), residue, &mut work.debts, run)?);
        self.grown(index);
        Ok(())
    }
}
