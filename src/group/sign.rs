//! Even and odd elements. A question in an alternating group is answered in the symmetric group on
//! its points, and the answer is then corrected here.

use super::{Group, index};
use crate::algebra::Natural;
use crate::giant::{Giant, first_odd};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, spend};

/// The sign, as a permutation of two points: their transposition if `perm` is odd.
pub fn sign(perm: &Perm) -> Perm {
    let (mut rest, mut sign) = (perm.clone(), Perm::identity(2));
    for x in (0..perm.degree() as u32).paced() {
        while rest.image(x) != x {
            spend(1);
            rest.swap_images(x, rest.image(x));
            sign.swap_images(0, 1);
        }
    }
    sign
}

/// Turns an element of the symmetric group on a giant's points, which maps one object to another,
/// into an element of the giant that does, if there is one. `stabilizer` gives the stabiliser of the
/// first object in that symmetric group.
pub fn with_allowed_sign(
    giant: &Giant,
    element: Perm,
    run: &mut Run,
    stabilizer: impl FnOnce(&mut Run) -> Result<Group>,
) -> Result<Option<Perm>> {
    if giant.allows_sign(&element, run)? {
        return Ok(Some(element));
    }
    Ok(stabilizer(run)?.odd_generator(run)?.map(|odd| odd * &element))
}

impl Group {
    /// The intersection with a giant: the elements that move only its points, and have a sign that it allows.
    pub(crate) fn within(&self, giant: &Giant, run: &mut Run) -> Result<Group> {
        let outside: Buf<u32> = if self.is_compact() {
            self.moved_points().iter().copied().filter(|&x| !giant.moves(x)).collect()
        } else {
            giant.fixed_points().collect()
        };
        self.fixing(&outside, run)?.with_signs_of(giant, run)
    }

    /// [`within`](Self::within), for a group that moves only the giant's points.
    pub(crate) fn with_signs_of(self, giant: &Giant, run: &mut Run) -> Result<Group> {
        if giant.is_alternating() { self.even_part(run) } else { Ok(self) }
    }

    fn odd_generator(&self, run: &mut Run) -> Result<Option<&Perm>> {
        Ok(first_odd(self.generators(), run)?.map(|k| &self.generators()[k]))
    }

    /// The subgroup of even elements, on its Schreier generators [Seress, Lemma 4.2.1].
    fn even_part(self, run: &mut Run) -> Result<Group> {
        let Some(odd) = self.odd_generator(run)? else { return Ok(self) };
        let (inverse, mut generators) = (odd.inverse(), Buf::new());
        for g in self.generators() {
            let pair =
                if g.is_odd(run)? { [g * &inverse, odd * g] } else { [g.clone(), g.conjugate(&inverse)] };
            let distinct = if pair[0] == pair[1] { 1 } else { 2 };
            generators.extend(pair.into_iter().take(distinct).filter(|g| !g.is_identity()));
        }
        let order = index(self.proven_order(run)?, &Natural::new(2));
        Ok(Group::with_known_order(self.degree(), generators, order, run))
    }
}
