//! Classes by random sampling, until their sizes sum to the order [Seress, 9.4].
//!
//! A uniform element seldom lies in a small class. So the samples come from the centralisers of
//! the known classes: as in Jerrum's Markov chain, each class is then about as likely as any other.
//! A sample whose fingerprint is new needs no conjugacy test. The others get one only once new
//! fingerprints have dried up, and the more seldom the more often their fingerprint has had one.

use super::WHAT;
use super::fingerprint::Fingerprints;
use super::powers::class_exponents;
use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, check_length, fail};
use crate::search::is_nearly_regular;
use crate::subgroups::{conjugating_element, element_centralizer};
use dashu_int::UBig;

// The classes of the `search` benchmark depend on these.

/// The most by which fruitless tests make further ones rarer.
const MOST_DAMPING: usize = 64;
/// Conjugacy tests begin when this many samples in a row, for each class and point, have had no new
/// fingerprint. The number halves whenever a test finds a class.
const FIRST_PATIENCE: usize = 16;
/// The most points that count for that patience. A test costs a number of fingerprints that stops growing
/// with the degree about here.
const MOST_POINTS: usize = 1024;
/// The chain is prepared for this many sifts.
const EXPECTED_SIFTS: usize = 1000;

/// The classes of the generators of one cyclic subgroup, which share their centraliser.
pub struct RationalClass {
    pub representatives: Buf<Perm>,
    pub centralizer: Group,
    /// The logarithm of its order.
    bits: f64,
    /// How many samples with its fingerprint have been tested since one was new.
    tested: usize,
}

struct Sampler {
    group: Group,
    fingerprints: Fingerprints,
    found: Buf<RationalClass>,
    /// The fingerprint and the index of each entry of `found`: by fingerprint, then latest first.
    by_fingerprint: Buf<(u64, usize)>,
    /// The number of classes found, and the most there may be.
    count: usize,
    limit: usize,
    /// The number of elements in no class found.
    missing: UBig,
}

/// All classes, that of the identity first.
pub fn rational_classes(group: &Group, limit: usize, run: &mut Run) -> Result<Buf<RationalClass>> {
    let identity = Perm::identity(group.degree());
    if group.moves_nothing() {
        check_length(WHAT, 1, limit)?;
        let only = RationalClass {
            representatives: Buf::filled(1, identity),
            centralizer: group.clone(),
            bits: 0.0,
            tested: 0,
        };
        return Ok([only].into_iter().collect());
    }
    let mut sampler = Sampler::new(group, limit, run)?;
    let mut waiting = Buf::filled(1, identity);
    let (mut patience, mut failures, mut turn) = (FIRST_PATIENCE, 0, 0);
    // In a nearly regular group a test is cheap, and fingerprints tell little.
    let points = if is_nearly_regular(group, run)? { 0 } else { group.degree().min(MOST_POINTS) };
    while !sampler.missing.is_zero() {
        run.report("finding conjugacy classes", sampler.count, 0)?;
        let element = match waiting.pop() {
            Some(element) => element,
            None => {
                turn += 1;
                sampler.source(turn, run).random_element(run)?
            }
        };
        let thorough = failures >= patience * (sampler.found.len() + points);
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
    fn new(group: &Group, limit: usize, run: &mut Run) -> Result<Sampler> {
        let mut chain = group.reduced_chain(run)?.clone();
        chain.expect_sifts(EXPECTED_SIFTS, run)?;
        Ok(Sampler {
            fingerprints: Fingerprints::new(&chain, run)?,
            missing: chain.order().to_ubig(),
            group: group.on_chain(chain, run),
            found: Buf::new(),
            by_fingerprint: Buf::new(),
            count: 0,
            limit,
        })
    }

    /// The centraliser to draw from. Half of the turns go round the classes. The others go to the
    /// whole group and to large centralisers, in which a new class takes the most draws to find.
    fn source(&self, turn: usize, run: &mut Run) -> &Group {
        let class = match turn % 4 {
            0 => &self.found[0],
            2 => {
                let some = [(); 4].map(|()| &self.found[run.below(self.found.len())]);
                some.into_iter().max_by(|a, b| a.bits.total_cmp(&b.bits)).expect("there are four")
            }
            _ => &self.found[turn / 2 % self.found.len()],
        };
        &class.centralizer
    }

    fn are_conjugate(&self, known: &Perm, centralizer: &Group, other: &Perm, run: &mut Run) -> Result<bool> {
        Ok(known == other
            || conjugating_element(&self.group, known, other, Some(centralizer), run)?.is_some())
    }

    /// Takes in the element if it is proven to be in a new class, and tells whether it did.
    fn offer(&mut self, element: &Perm, thorough: bool, run: &mut Run) -> Result<bool> {
        let fingerprint = self.fingerprints.of(element, run)?;
        let start = self.by_fingerprint.partition_point(|entry| entry.0 < fingerprint);
        let alike = self.by_fingerprint[start..].iter().take_while(|entry| entry.0 == fingerprint);
        if let Some(&(_, latest)) = alike.clone().next() {
            let damping = MOST_DAMPING.min(1 + self.found[latest].tested);
            if !thorough || run.below(damping * self.found[latest].representatives.len()) != 0 {
                return Ok(false);
            }
            self.found[latest].tested += 1;
        }
        for RationalClass { representatives, centralizer, .. } in alike.map(|entry| &self.found[entry.1]) {
            for known in representatives {
                if self.are_conjugate(known, centralizer, element, run)? {
                    return Ok(false);
                }
            }
        }
        self.by_fingerprint.insert(start, (fingerprint, self.found.len()));
        self.add(element, run)?;
        Ok(true)
    }

    fn add(&mut self, element: &Perm, run: &mut Run) -> Result<()> {
        let centralizer = match element.is_identity() {
            true => self.group.clone(),
            false => element_centralizer(&self.group, element, run)?,
        };
        let exponents = class_exponents(&element.period(run)?, run, |k, run| {
            self.are_conjugate(element, &centralizer, &element.pow(k as i64, run)?, run)
        })?;
        self.count += exponents.len();
        check_length(WHAT, self.count, self.limit)?;
        let covered = self.group.index_of(&centralizer, run)?.to_ubig() * exponents.len();
        if covered > self.missing {
            fail!(Internal, "the sizes of the classes sum to more than the order");
        }
        self.missing -= covered;
        let representatives = exponents.iter().map(|&k| element.pow(k as i64, run)).collect::<Result<_>>()?;
        let bits = centralizer.log2_order(run)?;
        self.found.push(RationalClass { representatives, centralizer, bits, tested: 0 });
        Ok(())
    }
}
