//! A proper normal subgroup of a primitive group, by a search that cannot miss [Seress, 6.2.3 to 6.2.6].
//!
//! Let `M` be the normal closure, in a point stabiliser, of a simple subnormal subgroup `T` of it. By [Seress,
//! Lemma 6.2.22], the closure of `M` in `G` is `M Soc(G)`. Let that be all of `G`. If `T` is abelian then `G / Soc(G)` is
//! solvable, so `G` is its socle or is not perfect. If not, then `G` is its socle, or the centraliser of `M` in
//! the stabiliser is the stabiliser in the socle. So [`by_stabilizer`] fails only if `G` is its socle or that is
//! regular. Unless `G` is simple it then has a regular normal subgroup, and [`by_regular_subgroup`] succeeds.

use super::factor::Factor;
use super::pairs::{Pair, by_short_suborbits};
use super::powers::power_of_order;
use super::primitive::abelian_closure;
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::domain::Subdomain;
use crate::group::Hom;
use crate::normal::centralizer::kernel_of_conjugation;
use crate::order::closure::{closure_in, derived_chain};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// Gives the composition factors of a smaller group.
type Factors = fn(&Chain, &mut Run) -> Result<Buf<Factor>>;

/// A proper nontrivial normal subgroup of a primitive group, unless the group is simple.
pub fn sure_normal_subgroup(group: &Chain, factors: Factors, run: &mut Run) -> Result<Option<Chain>> {
    if let Some(normal) = by_short_suborbits(group, run)? {
        return Ok(Some(normal));
    }
    match by_stabilizer(group, factors, run)? {
        None => by_regular_subgroup(group, run),
        found => Ok(found),
    }
}

/// The subgroup, unless it is trivial or the whole group.
fn if_proper(normal: Chain, group: &Chain) -> Option<Chain> {
    (!normal.is_trivial() && normal.order() != group.order()).then_some(normal)
}

/// Beals's method [Seress, 6.2.6].
pub(super) fn by_stabilizer(group: &Chain, factors: Factors, run: &mut Run) -> Result<Option<Chain>> {
    let stabilizer = group.point_stabilizer().reduced(run)?;
    let Some(simple) = factors(&stabilizer, run)?.pop() else { return Ok(None) };
    if let Some(normal) = if_proper(closure_in(group, &simple.generators, run)?, group) {
        return Ok(Some(normal));
    }
    if simple.simple.is_abelian() {
        return Ok(if_proper(derived_chain(group, run)?, group));
    }
    let minimal = closure_in(&stabilizer, &simple.generators, run)?;
    let centralizer = kernel_of_conjugation(&stabilizer, minimal.generators(), run)?;
    Ok(if_proper(closure_in(group, centralizer.generators(), run)?, group))
}

/// Neumann's method [Seress, 6.2.3 and Remark 6.2.14], which succeeds if there is a regular normal subgroup `N`.
///
/// Let `L` be a largest stabiliser of two points. The elements of `N` that join two of its fixed points centralise
/// it. On those points the centraliser `C` of `L` is regular or a Frobenius group, with those elements as its kernel.
/// So if `x` in `C` acts there as a kernel element of prime order `r`, the coset of `x` under the centre of `L` meets `N`.
/// The `r`-part of that centre has fewer elements than there are points [Seress, Lemma 6.2.12], and each is tried.
/// The lemma needs `O_r` of a point stabiliser to be trivial, which holds by Corollary 6.2.13 and Remark 6.2.14.
pub(super) fn by_regular_subgroup(group: &Chain, run: &mut Run) -> Result<Option<Chain>> {
    let (degree, pair) = (group.degree(), Pair::shortest(group, run)?);
    let Some((fixed, normalizer)) = pair.normalizer(run)? else { return Ok(None) };
    let centralizer = kernel_of_conjugation(&normalizer, pair.stabilizer().generators(), run)?;
    let fixed = Subdomain::new(degree, &fixed);
    let action = Hom::from_action(&centralizer, fixed.len(), |g| fixed.restrict(g), run)?;
    let Some(in_kernel) = frobenius_kernel_element(action.image(run)?, run)? else { return Ok(None) };
    let period = in_kernel.period(run)?;
    let prime = period.factors()[0].0;
    let of_prime_order = power_of_order(&in_kernel, &period, prime, run)?;
    let Some(preimage) = action.preimage_of(&of_prime_order, run)? else { return Ok(None) };

    let part = |g: &Perm, run: &mut Run| g.pow_natural(&g.period(run)?.part(|other| other != prime), run);
    let mut center = Chain::trivial(degree);
    for generator in action.kernel().generators() {
        center.extend_normalizing(&part(generator, run)?, run)?;
    }
    let Some(count) = center.order().to_u64().filter(|&count| count < degree as u64) else { return Ok(None) };
    let (start, is_affine) = (part(&preimage, run)?, Natural::new(degree as u32).factors().len() == 1);
    for mut number in 0..count as usize {
        let mut digit = |length: usize| {
            let digit = number % length;
            number /= length;
            digit
        };
        let positions: Buf<u32> = center.levels().iter().map(|level| digit(level.len()) as u32).collect();
        let candidate = &start * &center.element_at(&positions, run)?;
        if matches!(candidate.cycle_counts(run)?[..], [(length, _)] if length == prime) {
            let closure = if is_affine {
                abelian_closure(group, candidate, run)?
            } else {
                Some(closure_in(group, &[candidate], run)?)
            };
            if let Some(normal) = closure.and_then(|closure| if_proper(closure, group)) {
                return Ok(Some(normal));
            }
        }
    }
    Ok(None)
}

/// An element other than the identity in the kernel of a regular or Frobenius group. A complement has a centre, which
/// is central modulo the kernel and commutes with nothing outside the complement.
fn frobenius_kernel_element(group: &Chain, run: &mut Run) -> Result<Option<Perm>> {
    let Some(level) = group.levels().iter().find(|level| level.len() > 1) else { return Ok(None) };
    let (moving, complement) = (level.transversal(1, run)?, group.point_stabilizer());
    if complement.is_trivial() {
        return Ok(Some(moving));
    }
    let center = kernel_of_conjugation(&complement, complement.generators(), run)?;
    let mut commutators = center.generators().iter().paced().map(|z| z.commutator(&moving));
    Ok(commutators.find(|commutator| !commutator.is_identity()))
}
