//! An alternating group as a black box [Seress, 10.2.2 and 10.2.3].
//!
//! The comments name elements by the permutations that they are if the group is Alt(n). In another group
//! the same steps give nothing, or something that the caller's checks refuse.

use super::arithmetic::{Arithmetic, Search, first};
use crate::algebra::Natural;
use crate::blackbox::generic::BlackBox;
use crate::perm::Perm;
use crate::presentation::giant::three_cycle_factors;
use crate::recognition::alternating::relators;
use crate::runtime::{Buf, Result};
use dashu_int::UBig;

/// The least degree of an alternating group that is simple and not abelian.
pub const LEAST_DEGREE: usize = 5;
/// A try draws this many elements for each point in search of a 3-cycle, of which one in `9n` or more gives one.
const THREE_CYCLE_DRAWS: u64 = 18;
/// It draws this many for each point in search of a long cycle, and of a 3-cycle that suits it. At least two in
/// `n` elements are such.
const LONG_CYCLE_DRAWS: u64 = 2;
/// The elements whose orders are looked at, for each binary digit of a bound on the degree. About one in that many
/// digits has a cycle of prime length above `n / 2` [Seress, Lemma 10.2.3], so all lack one with a chance near `e^-24`.
const SAMPLES_PER_DIGIT: u32 = 24;
/// That estimate is poor for small degrees, so those up to this are tried in any case.
const SMALL_DEGREE: usize = 16;

/// The degrees up to `most` that the orders of some elements leave likely. Smaller ones are impossible.
pub fn likely_degrees<B: BlackBox>(
    search: &Search<B>,
    most: usize,
) -> Result<std::ops::RangeInclusive<usize>> {
    let mut least = LEAST_DEGREE;
    for _ in 0..SAMPLES_PER_DIGIT * most.max(2).ilog2() {
        least = least.max(largest_prime_power(search, most)?);
        if least > most {
            break;
        }
    }
    Ok(least..=most.min(least.saturating_mul(2).max(SMALL_DEGREE)))
}

/// The largest prime power in the order of a random element, or else a number above `most`.
pub fn largest_prime_power<B: BlackBox>(search: &Search<B>, most: usize) -> Result<usize> {
    let (mut power, mut largest) = (search.random()?, 1);
    while largest <= most && !search.is_one(&power)? {
        largest += 1;
        if let [(prime, _)] = *Natural::new(largest as u32).factors() {
            power = search.power(&power, prime)?;
        }
    }
    Ok(largest)
}

/// One try at elements `s` and `t` that satisfy the relators of Alt(n), with `t` not the identity.
pub fn find_generators<B: BlackBox>(search: &Search<B>, n: usize) -> Result<Option<Buf<B::Element>>> {
    // A 3-cycle beside a cycle of this length has a 3-cycle as that power.
    let beside = (1..=n - 3).rev().find(|m| m % 2 == 1 && m % 3 != 0).expect("1 is such a length");
    let Some(three) = search.find_power(THREE_CYCLE_DRAWS * n as u64, &UBig::from(beside), 3)? else {
        return Ok(None);
    };
    let tries = LONG_CYCLE_DRAWS * n as u64;
    let is_long = |a: &B::Element| Ok(search.is_one(&search.power(a, n - 1 + n % 2)?)? && !search.is_one(a)?);
    let Some(a) = search.find(tries, |a| Ok(is_long(&a)?.then_some(a)))? else { return Ok(None) };
    // For odd n, c must hold two neighbours in the cycle a, and for even n the point that a fixes.
    let mut shifts = Buf::filled(1, a.clone());
    if n.is_multiple_of(2) {
        shifts.extend([search.power(&a, 2u8)?, search.power(&a, 4u8)?]);
    }
    let suited = |by: B::Element| {
        let c = search.conjugate(&three, &by)?;
        let apart =
            first(&shifts, |shift| Ok(search.commute(&c, &search.conjugate(&c, shift)?)?.then_some(())))?;
        Ok(apart.is_none().then_some(c))
    };
    let Some(c) = search.find(tries, suited)? else { return Ok(None) };

    // The relators tell which case of [Seress, Lemmas 10.2.14 and 10.2.15] this is.
    let (next, inverse) = (search.conjugate(&c, &a)?, search.inverse(&c)?);
    let candidates = match n % 2 {
        0 => vec![search.commutator(&next, &c)?, search.commutator(&c, &next)?],
        _ => vec![
            search.commutator(&inverse, &next)?,
            search.commutator(&c, &search.inverse(&next)?)?,
            c,
            inverse,
        ],
    };
    let relators = search.with_run(|run| relators(n, run))?;
    first(candidates, |t| {
        let s = if n % 2 == 1 { search.mul(&a, &search.inverse(&t)?)? } else { search.mul(&a, &t)? };
        let generators = Buf::from(vec![s, t]);
        let holds = !search.is_one(&generators[1])?
            && search.with_run(|run| relators.holds_in(search.group, &generators, run))?;
        Ok(holds.then_some(generators))
    })
}

/// The isomorphism between Alt(n) and the group of some standard generators.
pub struct Points<E> {
    /// The 3-cycles `(0,1,k)`, from `k = 2` on.
    stars: Buf<E>,
    /// For each low bit, an element that moves just the `k` for which `k - 2` has that bit.
    markers: Buf<E>,
}

impl<E: Clone> Points<E> {
    pub fn new<B: BlackBox<Element = E>>(n: usize, generators: &[E], with: &Arithmetic<B>) -> Result<Self> {
        let mut points = Points { stars: Buf::filled(1, generators[1].clone()), markers: Buf::new() };
        for k in 0..n - 3 {
            let next = with.conjugate(&points.stars[k], &generators[0])?;
            points.stars.push(if n % 2 == 1 { next } else { with.inverse(&next)? });
        }
        loop {
            let marked: Buf<u32> =
                (2..n as u32).filter(|k| (k - 2) >> points.markers.len() & 1 == 1).collect();
            if marked.len() < 3 {
                return Ok(points);
            }
            let (pair, rest) = marked.split_at(if marked.len().is_multiple_of(2) { 2 } else { 0 });
            let mut marker = Perm::cycle(n, rest);
            if let [a, b] = *pair {
                marker.swap_images(a, b);
            }
            points.markers.push(points.element(&marker, with)?);
        }
    }

    pub fn degree(&self) -> usize {
        self.stars.len() + 2
    }

    /// The element for an even permutation, as a product of the standard generators.
    pub fn element<B: BlackBox<Element = E>>(&self, perm: &Perm, with: &Arithmetic<B>) -> Result<E> {
        let factors = with.with_run(|run| three_cycle_factors(perm, 0, 1, run))?;
        factors.iter().try_fold(with.one.clone(), |product, &(k, sign)| {
            let star = &self.stars[k as usize - 2];
            if sign > 0 { with.mul(&product, star) } else { with.mul(&product, &with.inverse(star)?) }
        })
    }

    /// The even permutation whose [`element`](Self::element) this is, if there is one.
    pub fn permutation<B: BlackBox<Element = E>>(&self, z: &E, with: &Arithmetic<B>) -> Result<Option<Perm>> {
        let Some([a, b, c]) = self.three_cycle(&with.conjugate(&self.stars[0], z)?, with)? else {
            return Ok(None);
        };
        // One of these is where z takes 0 and 1. With that undone, it takes each (0,1,k) to another.
        first([[a, b], [b, c], [c, a]], |pair| {
            let rest = (0..self.degree() as u32).filter(|k| !pair.contains(k));
            let mut onto = Perm::from_iter(self.degree(), pair.into_iter().chain(rest));
            if with.with_run(|run| onto.is_odd(run))? {
                onto.swap_images(2, 3);
            }
            let fixing = with.mul(z, &with.inverse(&self.element(&onto, with)?)?)?;
            let mut images = Buf::from(&pair[..]);
            for star in &self.stars {
                let Some(k) = self.third_point(&with.conjugate(star, &fixing)?, with)? else {
                    return Ok(None);
                };
                images.push(onto.image(k));
            }
            let Ok(perm) = Perm::checked(&images, self.degree()) else { return Ok(None) };
            let is_right =
                !with.with_run(|run| perm.is_odd(run))? && with.equal(&self.element(&perm, with)?, z)?;
            Ok(is_right.then_some(perm))
        })
    }

    /// The `k` for which an element is `(0,1,k)`. That commutes with a marker unless the marker moves `k`.
    fn third_point<B: BlackBox<Element = E>>(&self, star: &E, with: &Arithmetic<B>) -> Result<Option<u32>> {
        let mut low = 0;
        for (bit, marker) in self.markers.iter().enumerate() {
            low |= usize::from(!with.commute(star, marker)?) << bit;
        }
        let candidates = (low..self.stars.len()).step_by(1 << self.markers.len());
        first(candidates, |i| Ok(with.equal(&self.stars[i], star)?.then_some(i as u32 + 2)))
    }

    /// The points of a 3-cycle, in its order. Each lies in three of the cycles `(i,i+1,i+2)` modulo `n`, and the
    /// 3-cycle commutes with at most one of those.
    fn three_cycle<B: BlackBox<Element = E>>(&self, u: &E, with: &Arithmetic<B>) -> Result<Option<[u32; 3]>> {
        /// A 3-cycle meets nine of those cycles at most, and so only this many points lie in two that it meets.
        const MOST_SUSPECTS: usize = 9 * 3 / 2;
        let n = self.degree();
        let (mut meetings, element) =
            (Buf::filled(n, 0u8), |points: [u32; 3]| self.star_product(points, with));
        for i in 0..n {
            let points = [i, i + 1, i + 2].map(|k| (k % n) as u32);
            if !with.commute(u, &element(points)?)? {
                points.iter().for_each(|&k| meetings[k as usize] += 1);
            }
        }
        let suspects: Buf<u32> = (0..n as u32).filter(|&k| meetings[k as usize] >= 2).collect();
        if suspects.len() > MOST_SUSPECTS {
            return Ok(None);
        }
        let pairs = suspects.iter().flat_map(|&a| suspects.iter().map(move |&b| (a, b)));
        let triples = pairs.flat_map(|(a, b)| suspects.iter().map(move |&c| [a, b, c]));
        first(triples.filter(|&[a, b, c]| a < b && a < c && b != c), |points| {
            Ok(with.equal(u, &element(points)?)?.then_some(points))
        })
    }

    /// The [`element`](Self::element) of a 3-cycle, at a cost that does not grow with the degree. With the
    /// transpositions `(0,a)`, `(0,b)`, `(0,c)`, `(0,a)`, it is `(0,1,a)^-1 (0,1,b) (0,1,c)^-1 (0,1,a)`.
    fn star_product<B: BlackBox<Element = E>>(
        &self,
        mut points: [u32; 3],
        with: &Arithmetic<B>,
    ) -> Result<E> {
        let start = points.iter().position(|&k| k == 0).unwrap_or(0);
        points.rotate_left(start);
        let [a, b, c] = points;
        let star = |k: u32| k.checked_sub(2).map_or(&with.one, |i| &self.stars[i as usize]);
        let quotient = |j, k| with.mul(&with.inverse(star(j))?, star(k));
        if a == 0 { quotient(b, c) } else { with.mul(&quotient(a, b)?, &quotient(c, a)?) }
    }
}
