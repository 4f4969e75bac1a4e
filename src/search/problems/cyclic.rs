//! Normalisers of cyclic groups: the centraliser, extended by the power maps that some element
//! induces.

use super::centralizer::{Elements, match_cycles};
use crate::context::Run;
use crate::error::Result;
use crate::memory::Buf;
use crate::natural::Natural;
use crate::perm::Perm;
use crate::search::engine::Search;
use crate::search::groups::{Ambient, Found, Symmetric};
use std::cmp::Reverse;

/// The units modulo a prime power.
struct Units {
    prime: u32,
    /// It divides the length of a cycle, and so is at most the degree.
    modulus: u64,
}

impl Units {
    fn order(&self) -> u64 {
        self.modulus - self.modulus / u64::from(self.prime)
    }

    fn pow(&self, base: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            power * power % self.modulus * (if exponent >> bit & 1 == 1 { base } else { 1 }) % self.modulus
        })
    }

    /// Whether -1 is a direct factor beside the cyclic group of [`Units::generator`].
    fn has_sign(&self) -> bool {
        self.modulus.is_multiple_of(4)
    }

    /// A primitive root, or 5 modulo a power of 2, with its order.
    fn generator(&self) -> (u64, u64) {
        if self.prime == 2 {
            return (5 % self.modulus, (self.modulus / 4).max(1));
        }
        let order = Natural::new(self.order() as u32);
        let is_root = |&r: &u64| {
            r % u64::from(self.prime) != 0
                && order.factors().iter().all(|f| self.pow(r, self.order() / u64::from(f.0)) != 1)
        };
        ((2..).find(is_root).expect("there is a primitive root"), self.order())
    }

    /// The subgroup of the units for which `induce` gives an element: elements for its generators,
    /// and its order.
    fn subgroup(&self, mut induce: impl FnMut(u64) -> Result<Option<Perm>>) -> Result<(Buf<Perm>, Natural)> {
        let (root, period) = self.generator();
        let (mut elements, mut order) = (Buf::new(), 1);
        for &(prime, exponent) in Natural::new(period as u32).factors() {
            let mut best = None;
            for part in (1..=exponent as u32).map(|e| u64::from(prime).pow(e)) {
                let Some(g) = induce(self.pow(root, period / part))? else { break };
                (best, order) = (Some(g), order * u64::from(prime));
            }
            elements.extend(best);
        }
        // The square of any other unit in the subgroup is among those found.
        let half = (order < period).then(|| self.pow(root, period / order / 2));
        for unit in [1].into_iter().chain(half).filter(|_| self.has_sign()) {
            if let Some(g) = induce(self.modulus - unit)? {
                elements.push(g);
                order *= 2;
                break;
            }
        }
        Ok((elements, Natural::new(order as u32)))
    }
}

/// A cyclic group, as a generator of each Sylow subgroup, the largest first.
pub struct Cyclic {
    degree: usize,
    parts: Buf<(Perm, Units)>,
}

impl Cyclic {
    /// The group of this order that the elements generate, if it is cyclic: they commute, and each
    /// prime power in the order divides the order of one of them.
    pub fn new(degree: usize, generators: &[Perm], order: &Natural, run: &mut Run) -> Result<Option<Cyclic>> {
        let periods = generators.iter().map(|g| g.period(run)).collect::<Result<Buf<_>>>()?;
        let mut parts: Buf<(Perm, Units)> = Buf::new();
        for &(prime, exponent) in order.factors() {
            let Some(i) = periods.iter().position(|period| period.exponent(prime) == exponent) else {
                return Ok(None);
            };
            let part = generators[i].pow_natural(&periods[i].part(|p| p != prime), run)?;
            if !parts.iter().all(|other| other.0.commutes_with(&part)) {
                return Ok(None);
            }
            parts.push((part, Units { prime, modulus: u64::from(prime).pow(exponent as u32) }));
        }
        parts.sort_unstable_by_key(|part| Reverse(part.1.modulus));
        Ok(Some(Cyclic { degree, parts }))
    }

    pub fn generator(&self) -> Perm {
        self.parts.iter().fold(Perm::identity(self.degree), |product, part| &product * &part.0)
    }

    /// Whether the group moves only points of the giant's support.
    pub fn lies_on(&self, giant: &Symmetric) -> bool {
        giant.fixed_points().all(|x| self.parts.iter().all(|part| part.0.image(x) == x))
    }

    /// The normaliser is that of all Sylow subgroups, which are taken one after another.
    pub fn normalizer(&self, group: &Ambient, run: &mut Run) -> Result<Found> {
        if let Ambient::Giant(giant) = group
            && self.lies_on(giant)
        {
            return group.trim(self.symmetric_normalizer(giant, run)?, run);
        }
        let mut found: Option<Found> = None;
        for (part, units) in &self.parts {
            let smaller = found.map(|found| found.into_chain(run)).transpose()?.as_ref().map(Ambient::from);
            let source = Elements::one(part.clone());
            let group = smaller.as_ref().unwrap_or(group);
            let known = group.contains(part, run)?.then(|| {
                Found::new(self.degree, Buf::filled(1, part.clone()), Natural::new(units.modulus as u32))
            });
            let known = known.map(|known| known.into_chain(run)).transpose()?;
            let mut search = Search::new(group, &source, known.as_ref(), run)?;
            let mut centralizer = search.stabilizer(run)?;
            let (more, index) = units.subgroup(|k| {
                search.transporter(&Elements::one(part.pow(k as i64, run)?), Some(&mut centralizer), run)
            })?;
            found = Some(centralizer.extended(more, &index));
        }
        found.map_or_else(|| Elements::new(self.degree, &[]).centralizer(group, run), Ok)
    }

    /// The symmetric group induces every power map.
    fn symmetric_normalizer(&self, giant: &Symmetric, run: &mut Run) -> Result<Found> {
        let generator = self.generator();
        let mut found = Elements::one(generator.clone()).centralizer(&giant.full().into(), run)?;
        for (part, units) in &self.parts {
            let (root, period) = units.generator();
            let wanted = [(root, period > 1), (units.modulus - 1, units.has_sign())];
            let mut more = Buf::new();
            for (k, _) in wanted.into_iter().filter(|unit| unit.1) {
                more.extend(match_cycles(
                    &generator,
                    &(&generator * &part.pow(k as i64 - 1, run)?),
                    giant,
                    run,
                )?);
            }
            found = found.extended(more, &Natural::new(units.order() as u32));
        }
        Ok(found)
    }
}
