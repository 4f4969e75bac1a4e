//! The list of a group's classes, written out or given by a rule.

use super::carried::Carried;
use super::cycle_types::CycleTypes;
use super::enumerated::Enumerated;
use super::listed::Listed;
use crate::algebra::Natural;
use crate::domain::Subdomain;
use crate::group::{Group, index};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, fail};
use crate::subgroups::conjugating_element;
use std::sync::Arc;

/// The classes of a group; that of the identity is the first.
pub enum Classes {
    Listed(Listed),
    Giant(CycleTypes),
    Enumerated(Enumerated),
    Carried(Box<Carried>),
    /// A class for each choice of one class in each direct factor.
    Product {
        degree: usize,
        factors: Buf<FactorClasses>,
    },
}

/// The classes of a direct factor, on its own points.
pub struct FactorClasses {
    pub points: Arc<Subdomain>,
    pub group: Group,
    pub classes: Classes,
}

impl Classes {
    /// The number of classes, or `usize::MAX` if it is larger.
    pub fn len(&self) -> usize {
        match self {
            Classes::Listed(classes) => classes.all.len(),
            Classes::Giant(types) => types.len(),
            Classes::Enumerated(elements) => elements.len(),
            Classes::Carried(carried) => carried.classes.len(),
            Classes::Product { factors, .. } => {
                factors.iter().fold(1, |len, f| len.saturating_mul(f.classes.len()))
            }
        }
    }

    pub fn representative(&self, i: usize) -> Perm {
        match self {
            Classes::Listed(classes) => classes.all[i].representative.clone(),
            Classes::Giant(types) => types.representative(i),
            Classes::Enumerated(elements) => elements.representative(i),
            Classes::Carried(carried) => carried.representative(i),
            Classes::Product { degree, factors } => {
                let parts = components(factors, i)
                    .map(|(factor, j)| factor.points.lift(&factor.classes.representative(j)));
                parts.fold(Perm::identity(*degree), |product, part| &product * &part)
            }
        }
    }

    pub fn centralizer_order(&self, i: usize) -> Natural {
        match self {
            Classes::Listed(classes) => classes.all[i].centralizer_order.clone(),
            Classes::Giant(types) => types.centralizer_order(i),
            Classes::Enumerated(elements) => elements.centralizer_order(i),
            Classes::Carried(carried) => carried.classes.centralizer_order(i),
            Classes::Product { factors, .. } => components(factors, i)
                .fold(Natural::one(), |product, (factor, j)| &product * &factor.classes.centralizer_order(j)),
        }
    }

    pub fn size(&self, i: usize) -> Natural {
        index(&self.centralizer_order(0), &self.centralizer_order(i))
    }

    /// The class of a member of `group`, whose classes these are. It must have the group's degree.
    pub fn class_of(&self, group: &Group, member: &Perm, run: &mut Run) -> Result<usize> {
        match self {
            Classes::Listed(classes) => classes.class_of(group, member, run),
            Classes::Giant(types) => types.class_of(group, member, run),
            Classes::Enumerated(elements) => elements.class_of(member),
            Classes::Carried(carried) => carried.class_of(member, run),
            Classes::Product { factors, .. } => factors.iter().rev().try_fold(0, |i, factor| {
                let own = factor.classes.class_of(&factor.group, &factor.points.restrict(member), run)?;
                Ok(i * factor.classes.len() + own)
            }),
        }
    }

    /// The class of a member, and an element of the group that conjugates it to the representative.
    pub fn locate(&self, group: &Group, member: &Perm, run: &mut Run) -> Result<(usize, Perm)> {
        let i = self.class_of(group, member, run)?;
        match conjugating_element(group, member, &self.representative(i), None, run)? {
            Some(conjugator) => Ok((i, conjugator)),
            None => fail!(Internal, "an element is not conjugate to the representative of its class"),
        }
    }

    /// For each class, that of the powers of its elements.
    pub fn power_map(&self, group: &Group, exponent: i64, run: &mut Run) -> Result<Buf<usize>> {
        if let Classes::Carried(carried) = self {
            return carried.classes.power_map(&carried.image, exponent, run);
        }
        let mut map = Buf::with_capacity(self.len());
        for i in 0..self.len() {
            run.report("finding a power map", i, self.len())?;
            map.push(match self {
                Classes::Enumerated(elements) => elements.class_of_power(i, exponent, run)?,
                _ => self.class_of(group, &self.representative(i).pow(exponent, run)?, run)?,
            });
        }
        Ok(map)
    }
}

/// Each factor with its own class in class `i` of the product.
fn components(factors: &[FactorClasses], i: usize) -> impl Iterator<Item = (&FactorClasses, usize)> {
    factors.iter().scan(i, |rest, factor| {
        let own = *rest % factor.classes.len();
        *rest /= factor.classes.len();
        Some((factor, own))
    })
}
