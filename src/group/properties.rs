//! Whether a group is a p-group, nilpotent or solvable. None of these needs a chain.

use super::Group;
use crate::forest;
use crate::order::Shape;
use crate::runtime::{Pace, Result, Run};

impl Group {
    /// Whether a property holds for each direct factor, if the group is held by its supports and falls apart.
    fn of_each_factor(
        &self,
        run: &mut Run,
        holds: impl Fn(&Group, &mut Run) -> Result<bool>,
    ) -> Result<Option<bool>> {
        let is_divided = self.is_compact() && self.is_wide(run);
        let Some(factors) = (if is_divided { self.evident_factors(run)? } else { None }) else {
            return Ok(None);
        };
        factors.iter().paced().try_fold(true, |all, factor| Ok(all && holds(factor.group(), run)?)).map(Some)
    }

    /// Whether the order is a power of the prime.
    pub(crate) fn has_order_power_of(&self, prime: u32, run: &mut Run) -> Result<bool> {
        match self.known_order(run) {
            Some(order) => Ok(order.factors().iter().all(|&(p, _)| p == prime)),
            None => match self.of_each_factor(run, |factor, run| factor.has_order_power_of(prime, run))? {
                Some(holds) => Ok(holds),
                None => forest::is_p_group(self.degree(), self.generators(), prime, run),
            },
        }
    }

    /// Whether the group is solvable, if that follows at once from what it knows.
    pub(crate) fn known_solvable(&self, run: &mut Run) -> Result<Option<bool>> {
        let cache = self.cache(run);
        if let Some(Shape::Layers(layers)) = cache.analysis.get().map(|analysis| &analysis.shape) {
            return Ok(Some(layers.parts().all(|part| part.field().is_some())));
        }
        Ok(match (cache.solvable.get(), self.known_order(run)) {
            (Some(&solvable), _) => Some(solvable),
            _ if cache.nilpotent.get() == Some(&true) => Some(true),
            // This is Burnside's theorem on groups of order p^a q^b.
            (_, Some(order)) if order.factors().len() <= 2 => Some(true),
            (_, Some(_)) if self.giant(run)?.is_some() => Some(false),
            _ => None,
        })
    }

    /// Whether the group is nilpotent, if that follows at once from what it knows.
    fn known_nilpotent(&self, run: &mut Run) -> Result<Option<bool>> {
        Ok(match (self.cache(run).nilpotent.get(), self.known_order(run)) {
            (Some(&nilpotent), _) => Some(nilpotent),
            (_, Some(order)) if order.factors().len() <= 1 => Some(true),
            _ => self.known_solvable(run)?.filter(|&solvable| !solvable),
        })
    }

    /// Whether it is worth trying a method that proves nilpotence for itself.
    pub(crate) fn may_be_nilpotent(&self, run: &mut Run) -> Result<bool> {
        Ok(run.as_hint(|run| self.known_nilpotent(run))? != Some(false))
    }

    /// Whether the group is solvable.
    pub(crate) fn solvable(&self, run: &mut Run) -> Result<bool> {
        match self.known_solvable(run)? {
            Some(solvable) => Ok(solvable),
            None => Ok(self.note_solvable(match self.of_each_factor(run, Group::solvable)? {
                Some(solvable) => solvable,
                None => forest::is_solvable(self.degree(), self.generators(), run)?,
            })),
        }
    }

    /// Whether the group is nilpotent.
    pub(crate) fn nilpotent(&self, run: &mut Run) -> Result<bool> {
        match self.known_nilpotent(run)? {
            Some(nilpotent) => Ok(nilpotent),
            None => Ok(self.note_nilpotent(match self.of_each_factor(run, Group::nilpotent)? {
                Some(nilpotent) => nilpotent,
                None => forest::is_nilpotent(self.degree(), self.generators(), run)?,
            })),
        }
    }

    /// Remembers, and returns, what has been proven from the generators.
    pub(crate) fn note_solvable(&self, solvable: bool) -> bool {
        *self.0.cache.solvable.get_or_init(|| solvable)
    }

    /// Remembers, and returns, what has been proven from the generators.
    pub(crate) fn note_nilpotent(&self, nilpotent: bool) -> bool {
        if let Some(narrow) = &self.0.narrow {
            narrow.note_nilpotent(nilpotent);
        }
        *self.0.cache.nilpotent.get_or_init(|| nilpotent)
    }

    /// A new group, told whether an isomorphic one is known to be solvable or nilpotent.
    pub(super) fn knowing_class_of(self, isomorphic: &Group) -> Group {
        let known = &isomorphic.0.cache;
        if let Some(&solvable) = known.solvable.get() {
            self.note_solvable(solvable);
        }
        if let Some(&nilpotent) = known.nilpotent.get() {
            self.note_nilpotent(nilpotent);
        }
        self
    }
}
