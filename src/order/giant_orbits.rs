//! Subdirect products with giants: the other orbits first, and the giants by theory
//! [Sarawagi, Cooperman and Finkelstein, 2 and 5].
//!
//! On inequivalent giant orbits of at least eight points, the group contains the product of their
//! alternating groups, by Scott's lemma. Let `Q` be its action on all other orbits and on the
//! signs of the giants. If no such alternating group is a composition factor of `Q`, then their
//! product is the kernel of that action.

use super::quotient::{self, Reduction};
use super::{Analysis, moving};
use crate::algebra::Natural;
use crate::domain::{Equivalence, Partition, Subdomain};
use crate::giant::{is_giant_on, natural_order};
use crate::perm::Perm;
use crate::runtime::{Buf, Method, Pace, Result, Run};

struct OntoRest {
    orbits: Partition,
    equivalence: Equivalence,
    /// One orbit from each class of giants.
    giants: Buf<Subdomain>,
    rest: Subdomain,
}

impl Reduction for OntoRest {
    fn degree(&self) -> usize {
        self.rest.len() + 2 * self.giants.len()
    }

    fn reduce(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>> {
        let stays = |x: u32| self.orbits.cell_of(perm.image(x)) == self.orbits.cell_of(x);
        if !(0..perm.degree() as u32).paced().all(stays) || !self.equivalence.commutes_with(perm) {
            return Ok(None);
        }
        let mut image = self.rest.restrict(perm).extended(self.degree());
        for (giant, pair) in self.giants.iter().zip((self.rest.len() as u32..).step_by(2)) {
            if giant.restrict(perm).is_odd(run)? {
                image.swap_images(pair, pair + 1);
            }
        }
        Ok(Some(image))
    }
}

/// The analysis, if the group is found to be a giant on an orbit that the rest leaves free.
pub fn by_giant_orbits(
    generators: &[Perm],
    orbits: &Partition,
    effort: usize,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    giants_and_rest(generators, orbits, effort, &super::analyze, run)
}

/// The same, with this way to a proven analysis of the action on the other orbits and the signs.
pub fn giants_and_rest(
    generators: &[Perm],
    orbits: &Partition,
    effort: usize,
    analyze: &impl Fn(usize, &[Perm], &mut Run) -> Result<Analysis>,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    let degree = orbits.degree();
    let mut giants = Buf::new();
    for index in moving(orbits) {
        let cell = orbits.cell(index);
        if cell.len() >= crate::giant::Giant::LEAST {
            let action = Subdomain::new(degree, cell).restrict_all(generators);
            giants.extend(is_giant_on(cell.len(), &action, cell.len(), effort, run)?.then_some(index));
        }
    }
    while !giants.is_empty() {
        let equivalence = Equivalence::new(orbits, &giants, generators, run)?;
        let others: Buf<usize> =
            moving(orbits).into_iter().paced().filter(|index| giants.binary_search(index).is_err()).collect();
        let rest: Buf<u32> = others.iter().flat_map(|&index| orbits.cell(index)).copied().collect();
        let reduction = OntoRest {
            orbits: orbits.clone(),
            giants: equivalence
                .kept()
                .iter()
                .map(|&index| Subdomain::new(degree, orbits.cell(index)))
                .collect(),
            equivalence,
            rest: Subdomain::new(degree, &rest),
        };
        let image = analyze(reduction.degree(), &reduction.reduce_all(generators, run)?, run)?;
        let longest = others.iter().map(|&index| orbits.cell(index).len()).max().unwrap_or(0);
        let is_free = |length: usize| length > longest || !natural_order(length, true).divides(&image.order);
        if reduction.giants.iter().all(|giant| is_free(giant.len())) {
            let alternating = reduction.giants.iter().map(|giant| natural_order(giant.len(), true));
            let kernel = alternating.fold(Natural::one(), |product, order| &product * &order);
            return Ok(Some(quotient::preimage(degree, reduction, image, &kernel, Method::PrimitiveOrbits)));
        }
        giants.retain(|&index| is_free(orbits.cell(index).len()));
    }
    Ok(None)
}
