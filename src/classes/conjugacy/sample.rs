//! Classes by random sampling, until their sizes sum to the order [Seress, 9.4].
//!
//! A uniform element seldom lies in a small class. So the samples come from the centralisers of
//! the known classes in turn: as in Jerrum's Markov chain, each class is then about as likely as
//! any other. A sample whose fingerprint is new needs no conjugacy test, and the others get one
//! only once new fingerprints have dried up.

use super::fingerprint::Fingerprints;
use super::powers::class_exponents;
use super::{WHAT, check_length, index};
use crate::chain::Chain;
use crate::context::Run;
use crate::error::{Result, fail};
use crate::memory::Buf;
use crate::natural::Natural;
use crate::perm::Perm;
use crate::search::Ambient;
use crate::search::problems::Elements;
use dashu_int::UBig;

/// The classes of the generators of one cyclic subgroup, which share their centraliser.
pub struct RationalClass {
    pub representatives: Buf<Perm>,
    pub centralizer: Chain,
}

struct Sampler {
    group: Ambient,
    order: Natural,
    fingerprints: Fingerprints,
    found: Buf<RationalClass>,
    /// The fingerprint and the index of each entry of `found`, ascending.
    by_fingerprint: Buf<(u64, usize)>,
    /// The number of classes found, and the most there may be.
    count: usize,
    limit: usize,
    /// The number of elements in no class found.
    missing: UBig,
}

/// All classes, that of the identity first.
pub fn rational_classes(group: &Chain, limit: usize, run: &mut Run) -> Result<Buf<RationalClass>> {
    let identity = Perm::identity(group.degree());
    if group.is_trivial() {
        check_length(WHAT, 1, limit)?;
        let only = RationalClass { representatives: Buf::filled(1, identity), centralizer: group.clone() };
        return Ok([only].into_iter().collect());
    }
    let mut sampler = Sampler::new(group, limit, run)?;
    let mut waiting = Buf::filled(1, identity);
    // Samples in a row that may fail, for each class, before tests begin. It falls when they help.
    let (mut patience, mut failures, mut turn) = (8, 0, 0);
    while !sampler.missing.is_zero() {
        run.report("finding conjugacy classes", sampler.count, 0)?;
        let element = match waiting.pop() {
            Some(element) => element,
            None => {
                turn = (turn + 1) % sampler.found.len();
                sampler.found[turn].centralizer.random_element(run)?
            }
        };
        let thorough = failures >= patience * (sampler.found.len() + 8);
        if !sampler.offer(&element, thorough, run)? {
            failures += 1;
            continue;
        }
        (patience, failures) = (patience >> u8::from(thorough), 0);
        for &(p, _) in element.period(run)?.factors() {
            waiting.push(element.pow(p.into(), run)?);
        }
    }
    Ok(sampler.found)
}

impl Sampler {
    fn new(group: &Chain, limit: usize, run: &mut Run) -> Result<Sampler> {
        let (mut group, order) = (group.clone(), group.order());
        group.expect_sifts(1000, run)?;
        Ok(Sampler {
            fingerprints: Fingerprints::new(&group, run)?,
            group: (&group).into(),
            missing: order.to_ubig(),
            order,
            found: Buf::new(),
            by_fingerprint: Buf::new(),
            count: 0,
            limit,
        })
    }

    fn are_conjugate(&self, known: &Perm, centralizer: &Chain, other: &Perm, run: &mut Run) -> Result<bool> {
        let (source, target) = (Elements::one(known.clone()), Elements::one(other.clone()));
        Ok(known == other || source.conjugator(&self.group, &target, Some(centralizer), run)?.is_some())
    }

    /// Takes in the element if it is proven to be in a new class, and tells whether it did.
    fn offer(&mut self, element: &Perm, thorough: bool, run: &mut Run) -> Result<bool> {
        let fingerprint = self.fingerprints.of(element, run)?;
        let start = self.by_fingerprint.partition_point(|entry| entry.0 < fingerprint);
        for &(_, i) in self.by_fingerprint[start..].iter().take_while(|entry| entry.0 == fingerprint) {
            let RationalClass { representatives, centralizer } = &self.found[i];
            for known in representatives {
                if !thorough || self.are_conjugate(known, centralizer, element, run)? {
                    return Ok(false);
                }
            }
        }
        self.by_fingerprint.insert(start, (fingerprint, self.found.len()));
        self.add(element, run)?;
        Ok(true)
    }

    fn add(&mut self, element: &Perm, run: &mut Run) -> Result<()> {
        let centralizer = match self.group.as_chain() {
            Some(group) if element.is_identity() => group.clone(),
            _ => Elements::one(element.clone()).centralizer(&self.group, run)?.into_chain(run)?,
        };
        let exponents = class_exponents(&element.period(run)?, run, |k, run| {
            self.are_conjugate(element, &centralizer, &element.pow(k as i64, run)?, run)
        })?;
        self.count += exponents.len();
        check_length(WHAT, self.count, self.limit)?;
        let covered = index(&self.order, &centralizer.order()).to_ubig() * exponents.len();
        if covered > self.missing {
            fail!(Internal, "the sizes of the classes sum to more than the order");
        }
        self.missing -= covered;
        let representatives = exponents.iter().map(|&k| element.pow(k as i64, run)).collect::<Result<_>>()?;
        self.found.push(RationalClass { representatives, centralizer });
        Ok(())
    }
}
