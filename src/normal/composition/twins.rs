//! Telling apart the simple groups of equal order: A8 and L3(4), and S(2m,q) and O(2m+1,q).

use super::powers::power_of_order;
use super::{SimpleFamily, SimpleGroup};
use crate::algebra::{Natural, least_prime_factor};
use crate::blackbox::Pool;
use crate::chain::{Chain, Target};
use crate::domain::orbits;
use crate::perm::Perm;
use crate::runtime::{Result, Run, fail};

/// Which of the simple groups of its order a simple primitive group is.
pub fn choose(group: &Chain, candidates: &[SimpleGroup], run: &mut Run) -> Result<SimpleGroup> {
    let &[first, second] = candidates else { return Ok(candidates[0]) };
    let is_first = match first.family() {
        SimpleFamily::Alternating => is_a8(group, run)?,
        _ => is_symplectic(group, first.parameter() / 2, first.field_size(), run)?,
    };
    Ok(if is_first { first } else { second })
}

/// A8 is primitive on 8, 15, 28, 35 and 56 points, and L3(4) on 21, 56, 120 and 280. On 56 points
/// their ranks are 4 and 3.
fn is_a8(group: &Chain, run: &mut Run) -> Result<bool> {
    Ok(match group.degree() {
        56 => orbits(56, group.point_stabilizer().generators(), run)?.len() == 4,
        degree => matches!(degree, 8 | 15 | 28 | 35),
    })
}

/// Searches for a certificate either way, for odd `q` and `m >= 3`.
///
/// An element of order `p (q^(m-1) + 1)` lies in `Sp(2,q) o Sp(2m-2,q)`. In the orthogonal group
/// its semisimple part would lie in `Omega-(2m-2,q)`, whose cyclic torus has half that order.
///
/// That central product is the largest centraliser of an involution in the symplectic group. In
/// the orthogonal one, the involution in a torus of order `(q^m +- 1)/2` centralises the larger
/// `Omega+-(2m,q)`.
fn is_symplectic(group: &Chain, m: u32, q: u32, run: &mut Run) -> Result<bool> {
    /// It is a fault of the library if this many rounds find nothing.
    const ROUNDS: usize = 1 << 10;
    // The group moves more than q^(2m-1) points, so these fit.
    let mixed = &Natural::new(least_prime_factor(q)) * &Natural::new(q.pow(m - 1) + 1);
    let torus = Natural::new((q.pow(m) + 1) / 4 * 2);
    let largest_centralizer = &symplectic_order(1, q) * &symplectic_order(m - 1, q);
    for _ in 0..ROUNDS {
        let (pool, tries, mut involution) =
            (Pool::new(|| group.random_element(run))?, (8 * m * q) as usize, None);
        for _ in 0..tries {
            let [word, _] = pool.word(tries, run)?;
            let length = Natural::new(word.cycle_length(u32::MAX, run).unwrap_or(1));
            if mixed.divides(&length) {
                return Ok(true);
            }
            if length == torus && involution.is_none() {
                let element = word.multiplied_out();
                involution = Some(power_of_order(&element, &element.period(run)?, 2, run)?);
            }
        }
        if let Some(involution) = involution
            && centralizer_reaches(group, &involution, &largest_centralizer, run)?
        {
            return Ok(false);
        }
    }
    fail!(Internal, "a group of order {:?} is neither symplectic nor orthogonal", group.order())
}

/// The order of Sp(2m,q), where `q^m + 1` fits.
fn symplectic_order(m: u32, q: u32) -> Natural {
    let mut order = Natural::new(q).pow(u64::from(m * m));
    (1..=m).flat_map(|i| [q.pow(i) - 1, q.pow(i) + 1]).for_each(|factor| order *= factor);
    order
}

/// Whether the elements that Bray's method gives show the centraliser to have at least this order.
fn centralizer_reaches(group: &Chain, involution: &Perm, order: &Natural, run: &mut Run) -> Result<bool> {
    let centralizing = |run: &mut Run| {
        let element = group.random_element(run)?;
        let commutator = involution.commutator(&element);
        let period = commutator.period(run)?;
        if period.exponent(2) > 0 {
            return power_of_order(&commutator, &period, 2, run);
        }
        let half = period.to_u64().expect("the order of an element of a classical group fits") / 2;
        Ok(&element * &commutator.pow(half as i64, run)?)
    };
    Chain::trivial(group.degree()).saturate_towards(centralizing, Some(Target::threshold(order)), 16, run)
}
