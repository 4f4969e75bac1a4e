//! Growing the layers of a normal closure until everything that they owe has sifted.
//!
//! Each layer says what must be checked to prove it, given that the later ones are a normal subgroup. An
//! element that does not sift becomes a seed of the layer where it stops, which then owes more. A check stays
//! valid when later layers grow, and when a stored member is multiplied by members of those. So when nothing
//! is owed, the layers are proven from the last to the first.
//!
//! The last layer with work to do goes first. Its members are then at hand to cancel what those of earlier
//! layers do there needlessly, which keeps them sparse.

mod seeds;
#[cfg(test)]
mod tests;

use super::cycles::Cycles;
use super::debts::{Debt, Debts};
use super::kernel::Kernel;
use super::perfect::Claim;
use super::{Layer, Layers, Sifter};
use crate::runtime::{Buf, Result, Run, fail};

/// A layer with this many members is tidied whenever another has grown, and any other ever more seldom.
const MANY_MEMBERS: usize = 8;

/// What is left to do for one layer.
#[derive(Default)]
struct Work {
    debts: Debts,
    /// Elements that have stopped at this layer, and must be sifted again.
    waiting: Buf<Cycles>,
    /// Those of them that are held back for a common spin.
    held: Buf<Cycles>,
    /// Whether the last seed is from such a spin, so that no better one is to be had.
    is_spun: bool,
    starts: u32,
    /// The number of seeds of all layers when this one was last tidied.
    tidied: usize,
}

pub struct Closure {
    group: Layers,
    sifter: Sifter,
    work: Buf<Work>,
    /// The layers from this one on have no debts and nothing waiting.
    owing: usize,
    seeds: usize,
    /// Whether a layer has turned out to be of no kind that can be proven here.
    declined: bool,
}

impl Closure {
    /// Starts from layers that are all empty.
    pub fn new(group: Layers) -> Closure {
        let work = group.layers.iter().map(|_| Work::default()).collect();
        Closure { sifter: Sifter::new(&group.domain), group, work, owing: 0, seeds: 0, declined: false }
    }

    /// Adds the member of the acting group that `load` makes of the residue, which is the identity.
    pub fn add(&mut self, load: impl FnOnce(&mut super::Residue), run: &mut Run) -> Result<()> {
        if !self.declined {
            run.poll()?;
            load(&mut self.sifter.residue);
            if let Some(index) = self.group.sift(&mut self.sifter) {
                self.postpone(index);
                self.settle(run)?;
            }
        }
        Ok(())
    }

    /// The proven layers, unless the group was declined.
    pub fn finish(mut self, run: &mut Run) -> Result<Option<Layers>> {
        while let Some(index) =
            self.work.iter().position(|work| !work.held.is_empty()).filter(|_| !self.declined)
        {
            self.release(index, run)?;
            self.settle(run)?;
        }
        if self.declined {
            return Ok(None);
        }
        for index in (0..self.work.len()).rev() {
            self.tidy(index, run)?;
        }
        Ok(Some(self.group))
    }

    fn postpone(&mut self, index: usize) {
        self.work[index].waiting.push(self.sifter.residue.take());
        self.owing = self.owing.max(index + 1);
    }

    fn settle(&mut self, run: &mut Run) -> Result<()> {
        while let Some(index) = self.owing.checked_sub(1).filter(|_| !self.declined) {
            let work = &self.work[index];
            if !work.debts.is_empty()
                || self.group.layers[index].len() >= MANY_MEMBERS
                || 2 * work.tidied <= self.seeds
            {
                self.tidy(index, run)?;
            }
            run.report("closing the layers", self.work.len() - self.owing, self.work.len())?;
            if let Some(debt) = self.work[index].debts.pop() {
                self.pay(index, debt, run)?;
            } else if let Some(element) = self.work[index].waiting.pop() {
                self.sifter.residue.premultiply(&element, 1);
                self.account(index, false, run)?;
            } else {
                self.owing = index;
            }
        }
        Ok(())
    }

    fn pay(&mut self, index: usize, debt: Debt, run: &mut Run) -> Result<()> {
        let (Layers { domain, acting, layers, .. }, residue) = (&mut self.group, &mut self.sifter.residue);
        match (&mut layers[index], debt) {
            (Layer::Abelian(layer), Debt::Power(row)) => {
                residue.premultiply(&layer.rows[row as usize], layer.space.field.prime().into())
            }
            (Layer::Abelian(layer), Debt::Commutator(a, b)) => {
                residue.premultiply_by_commutator(&layer.rows[a as usize], &layer.rows[b as usize])
            }
            (Layer::Abelian(layer), Debt::Conjugate(row, by)) => {
                residue.premultiply(&layer.rows[row as usize].conjugate(&acting.generators[by as usize]), 1);
                return self.account(index, true, run);
            }
            (Layer::Perfect(layer), _) => {
                match layer.pay(debt, &domain.levels[index], acting, residue, &mut self.work[index].debts) {
                    Claim::Settled => return Ok(()),
                    Claim::Sifts => {}
                    Claim::Refuted => {
                        let seed = layer.classes[0].generators[0].clone();
                        return self.start_perfect(index, seed, run);
                    }
                }
            }
            _ => fail!(Internal, "a layer owes a check of another kind"),
        }
        self.account(index, false, run)
    }

    /// Sifts the residue, which is trivial before this layer, and keeps what does not pass.
    fn account(&mut self, index: usize, is_conjugate: bool, run: &mut Run) -> Result<()> {
        match self.group.sift(&mut self.sifter) {
            None => {}
            Some(later) if later > index => self.postpone(later),
            Some(_) if is_conjugate => {
                self.push_row(index, false)?;
                self.retract_if_dense(index);
            }
            Some(_) => match self.group.domain.levels[index].kernel {
                Kernel::Translations(_) => self.seed_abelian(index, run)?,
                Kernel::Perfect(_) => {
                    let seed = self.sifter.residue.take();
                    self.start_perfect(index, seed, run)?
                }
                Kernel::Unknown => self.declined = true,
            },
        }
        Ok(())
    }

    /// Holds a seed back after all, if its conjugates have turned out dense. Nothing but its own debts has used
    /// them, since it was the last seed, and those come first.
    fn retract_if_dense(&mut self, index: usize) {
        let work = &mut self.work[index];
        if let (Layer::Abelian(layer), false) = (&mut self.group.layers[index], work.is_spun)
            && let Some(seed) = layer.retract_if_dense()
        {
            work.debts = Debts::default();
            work.held.push(seed);
        }
    }

    fn grown(&mut self, index: usize) {
        self.seeds += 1;
        self.owing = self.owing.max(index + 1);
    }

    /// Makes a row of the residue, which has stopped at this layer.
    fn push_row(&mut self, index: usize, is_seed: bool) -> Result<()> {
        let Layer::Abelian(layer) = &self.group.layers[index] else { fail!(Internal, "a row has no layer") };
        let vector = self.group.domain.levels[index].vector(layer.space, &mut self.sifter.residue);
        if vector.is_empty() {
            fail!(Internal, "a member of a layer of translations is none");
        }
        let row = self.sifter.residue.take();
        let row = self.group.tidied(&row, index, &mut self.sifter).unwrap_or(row);
        if let Layer::Abelian(layer) = &mut self.group.layers[index] {
            layer.push(row, vector, is_seed, &self.group.acting, &mut self.work[index].debts);
        }
        if is_seed {
            self.work[index].is_spun = false;
            self.grown(index);
        }
        Ok(())
    }

    /// Cancels what the members of a layer do on the later levels, if any layer has grown, and if that makes
    /// the first or the last of them shorter by a quarter.
    fn tidy(&mut self, index: usize, run: &mut Run) -> Result<()> {
        if std::mem::replace(&mut self.work[index].tidied, self.seeds) == self.seeds {
            return Ok(());
        }
        let mut layer = std::mem::replace(&mut self.group.layers[index], Layer::Empty);
        let mut members: Buf<&mut Cycles> = layer.members_mut().filter(|member| member.len() > 0).collect();
        let repays = [members.first(), members.last().filter(|_| members.len() > 1)]
            .into_iter()
            .flatten()
            .any(|member| {
                self.group
                    .tidied(member, index, &mut self.sifter)
                    .is_some_and(|tidy| 4 * tidy.len() <= 3 * member.len())
            });
        for member in members.iter_mut().filter(|_| repays) {
            run.poll()?;
            if let Some(tidy) = self.group.tidied(member, index, &mut self.sifter) {
                **member = tidy;
            }
        }
        drop(members);
        self.group.layers[index] = layer;
        Ok(())
    }
}
