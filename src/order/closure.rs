//! Normal closures inside a bare chain [Seress, 5.1.4].

use crate::algebra::Natural;
use crate::blackbox::Mixer;
use crate::chain::Chain;
use crate::order;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// The commutators of more generators cost more than finding a few that generate the group. The
/// number is an estimate.
const MOST_PAIRED_GENERATORS: usize = 24;
/// Random elements that must sift in a row after each new generator. One that is missed only adds a
/// needless generator. The series of the `search` benchmark depend on it.
const PATIENCE: usize = 2;
/// The same after the last generator, where a miss makes the proof longer.
const LAST_PATIENCE: usize = 5;

/// The least normal subgroup of `group` that holds these elements of it.
pub fn closure_in(group: &Chain, elements: &[Perm], run: &mut Run) -> Result<Chain> {
    closure_under(group, group.generators(), elements, run)
}

/// The least subgroup that holds `elements` and is normalised by `acting`. It must lie in `ambient`.
pub fn closure_under(ambient: &Chain, acting: &[Perm], elements: &[Perm], run: &mut Run) -> Result<Chain> {
    let (chain, generators) = unproven_closure(ambient.degree(), acting, elements, &ambient.order(), run)?;
    if chain.order() == ambient.order() {
        return Ok(ambient.clone());
    }
    Ok(order::prove(chain, &generators, Some(&ambient.base()), run)?.0)
}

/// Proven generators of the closure, and a chain for them that is a lower bound. It stops early
/// if the chain reaches `ceiling`, which the closure's order must not pass.
///
/// Whatever sifts through an incomplete chain is still a member. So once the conjugates of all
/// the generators sift, they generate a normalised subgroup.
pub fn unproven_closure(
    degree: usize,
    acting: &[Perm],
    elements: &[Perm],
    ceiling: &Natural,
    run: &mut Run,
) -> Result<(Chain, Buf<Perm>)> {
    let mut closure =
        Closure { chain: Chain::trivial(degree), generators: Buf::new(), mixer: None, ceiling, full: false };
    let inverses: Buf<Perm> = acting.iter().map(Perm::inverse).collect();
    let mut conjugators = Mixer::new(degree, acting, run)?;
    let (mut seeds, mut checked) = (elements.iter(), 0);
    while !closure.full {
        // Random conjugates of random members generate the closure from few elements.
        let member = closure.chain.random_element(run)?;
        if closure.take(member.conjugate(conjugators.next(run)?), run)? {
            continue;
        }
        let mut grew = false;
        while !grew {
            if let Some(seed) = seeds.next() {
                grew = closure.take(seed.clone(), run)?;
            } else if checked < closure.generators.len() * acting.len() {
                let (generator, k) = (&closure.generators[checked / acting.len()], checked % acting.len());
                grew = closure.take(&(&inverses[k] * generator) * &acting[k], run)?;
                checked += 1;
            } else {
                closure.settle(LAST_PATIENCE, run)?;
                return Ok((closure.chain, closure.generators));
            }
        }
    }
    Ok((closure.chain, closure.generators))
}

/// A growing subgroup.
struct Closure<'a> {
    chain: Chain,
    generators: Buf<Perm>,
    mixer: Option<Mixer>,
    ceiling: &'a Natural,
    full: bool,
}

impl Closure<'_> {
    /// Takes an element as a generator, unless it sifts.
    fn take(&mut self, element: Perm, run: &mut Run) -> Result<bool> {
        if !self.chain.absorb(element.clone(), run)? {
            return Ok(false);
        }
        self.generators.push(element.clone());
        match &mut self.mixer {
            Some(mixer) => mixer.add(element),
            None if self.generators.len() > 1 => {
                self.mixer = Some(Mixer::new(element.degree(), &self.generators, run)?)
            }
            None => {}
        }
        // A cyclic group alone would only give deep trees.
        if self.mixer.is_some() {
            self.settle(PATIENCE, run)?;
        }
        Ok(true)
    }

    fn settle(&mut self, patience: usize, run: &mut Run) -> Result<()> {
        self.full = match &mut self.mixer {
            Some(mixer) => {
                self.chain.saturate(|run| mixer.next(run).cloned(), Some(self.ceiling), patience, run)?
            }
            None => self.chain.saturate_from(&self.generators, Some(self.ceiling), patience, run)?,
        };
        Ok(())
    }
}

/// The commutators of the elements of two lists that are not the identity.
pub fn commutators(left: &[Perm], right: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
    let mut found = Buf::new();
    for (i, a) in left.iter().enumerate() {
        for b in if std::ptr::eq(left, right) { &right[..i] } else { right } {
            run.poll()?;
            let (one_way, other_way) = (a * b, b * a);
            if one_way != other_way {
                found.push(&other_way.inverse() * &one_way);
            }
        }
    }
    Ok(found)
}

/// The closure of the commutators of the generators.
pub fn derived_chain(group: &Chain, run: &mut Run) -> Result<Chain> {
    let group = if group.generators().len() > MOST_PAIRED_GENERATORS { &group.reduced(run)? } else { group };
    closure_in(group, &commutators(group.generators(), group.generators(), run)?, run)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{all_elements, for_seeds, random_generators};
    use std::collections::HashSet;

    #[test]
    fn closures_match_brute_force() {
        for_seeds(150, |run| {
            let degree = 1 + run.below(6);
            let generators = random_generators(degree, run);
            let (group, elements) =
                (order::chain(degree, &generators, run)?, all_elements(degree, &generators));
            let generated = |set: HashSet<Perm>| all_elements(degree, &Vec::from_iter(set));
            let seed = group.random_element(run)?;
            let closure = closure_in(&group, std::slice::from_ref(&seed), run)?;
            let expected = generated(elements.iter().map(|g| seed.conjugate(g)).collect());
            assert_eq!(closure.order().to_u64(), Some(expected.len() as u64));
            assert_eq!(all_elements(degree, closure.generators()), expected);
            let derived =
                generated(elements.iter().flat_map(|a| generators.iter().map(|b| a.commutator(b))).collect());
            assert_eq!(all_elements(degree, derived_chain(&group, run)?.generators()), derived);
            Ok(())
        });
    }
}
