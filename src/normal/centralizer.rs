//! The centraliser of a normalised group [Seress, 6.1.4].

use super::symmetries::Symmetries;
use crate::chain::Chain;
use crate::group::{Group, Hom};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// The centraliser in `group` of the group of `generators`, which it must normalise.
pub fn centralizer_of_normalized(group: &Group, generators: &[Perm], run: &mut Run) -> Result<Group> {
    let Some(giant) = group.giant(run)? else {
        return Ok(Group::from_chain(kernel_of_conjugation(group.chain(run)?, generators, run)?, run));
    };
    // The centraliser is normal in the giant, so it holds the alternating group or is trivial. What
    // commutes with the alternating group fixes all of its points, and so commutes with the whole giant.
    let is_apart = generators.iter().all(|g| giant.points().iter().paced().all(|&x| g.image(x) == x));
    Ok(if is_apart { group.clone() } else { Group::trivial(group.degree()) })
}

/// [`centralizer_of_normalized`] in a bare chain.
///
/// The group permutes the classes of points with equal stabilisers. The centraliser lies in the
/// kernel of that action, and there it is the kernel of a second one [Seress, Lemma 6.1.12].
pub(super) fn kernel_of_conjugation(group: &Chain, generators: &[Perm], run: &mut Run) -> Result<Chain> {
    let degree = group.degree();
    if generators.iter().all(Perm::is_identity) {
        return Ok(group.clone());
    }
    let mut symmetries = Symmetries::new(degree, generators, run)?;
    let twins = symmetries.twins(run)?;
    if group.base().iter().all(|&point| twins.cell(twins.cell_of(point)).len() == 1) {
        return Ok(Chain::trivial(degree));
    }
    let on_twins = group.generators().iter().map(|generator| twins.action(generator)).collect();
    let keeping_twins = kernel(group, twins.len(), on_twins, run)?;
    let parts = keeping_twins.generators().iter().map(|generator| symmetries.noncentral_part(generator, run));
    let parts = parts.collect::<Result<_>>()?;
    kernel(&keeping_twins, degree, parts, run)
}

/// The kernel, on few generators, of the homomorphism with these images of the generators.
pub(super) fn kernel(group: &Chain, degree: usize, images: Buf<Perm>, run: &mut Run) -> Result<Chain> {
    if images.iter().all(Perm::is_identity) {
        return Ok(group.clone());
    }
    Hom::new(group, group.generators(), degree, &images, run)?.kernel().reduced(run)
}
