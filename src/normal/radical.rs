//! The solvable radical and the p-cores, each as the kernel of an action of no larger degree
//! [Seress, 6.3].
//!
//! An element is in such a core if it is in that of each transitive constituent. A constituent
//! with an abelian normal subgroup of the class is replaced by the action of [Seress, Theorem
//! 6.3.1], whose kernel is in the class too. What is left when none has one is the quotient.

use super::abelian::parts;
use super::centralizer::kernel_of_conjugation;
use super::composition::{factors_of_chain, is_simple};
use super::tower::Tower;
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::domain::{Partition, Tree, Wreath, minimal_blocks, orbits};
use crate::forest::{is_nilpotent, is_solvable};
use crate::group::{Action, Group, Hom, Homomorphism};
use crate::order::{self, Layers};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// An action on this many times fewer points than the group has is quicker to prove by itself than
/// through a homomorphism, which works on the points of both. The number is an estimate.
const SMALL_ACTION: usize = 8;

/// A class of groups in which every group has a largest normal subgroup, its core.
#[derive(Clone, Copy)]
pub enum Class {
    Solvable,
    /// The groups whose order is a power of this prime.
    Power(u32),
}

impl Class {
    fn admits(self, prime: u32) -> bool {
        match self {
            Class::Solvable => true,
            Class::Power(p) => p == prime,
        }
    }

    /// Whether a transitive group is in the class. A nilpotent one has no primes but its degree's.
    fn holds(self, action: &Action, run: &mut Run) -> Result<bool> {
        match self {
            Class::Solvable => is_solvable(action.degree, &action.images, run),
            Class::Power(_) if self.has_power(action.degree) => {
                is_nilpotent(action.degree, &action.images, run)
            }
            Class::Power(_) => Ok(false),
        }
    }

    /// Whether this is the order of a nontrivial elementary abelian group of the class.
    fn has_power(self, order: usize) -> bool {
        matches!(Natural::new(order as u32).factors(), &[(p, _)] if self.admits(p))
    }
}

/// Generators of an elementary abelian normal subgroup in the solvable normal closure of an element.
fn abelian_normal_subgroup(element: &Perm, acting: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
    let mut tower = Tower::new(Chain::trivial(element.degree()));
    tower.push_layer(element, acting, run)?;
    Ok(tower.elements(0..tower.height()))
}

/// Where the stabiliser of a block normalises a regular abelian group of `translations` of it, the
/// action on the translations of all blocks but the identities. Its kernel is the set of elements
/// that translate every block [Seress, Theorem 6.3.1].
fn linear_parts(action: &Action, wreath: &Wreath, translations: &[Perm], run: &mut Run) -> Result<Action> {
    let (tree, size) = (Tree::of(wreath.size(), 0, translations, run)?, wreath.size() as u32 - 1);
    let (degree, mut images) = (wreath.blocks.len() * size as usize, Buf::new());
    for generator in &action.images {
        let mut points = Buf::with_capacity(degree);
        for (block, target) in wreath.blocks.action(generator).images().enumerate() {
            run.poll_at(block)?;
            let mut linear = wreath.component(generator, block);
            let position = tree.position(linear.image(0)).expect("the translations are transitive");
            tree.strip(&mut linear, position, run)?;
            points.extend(linear.images().skip(1).map(|x| target * size + x - 1));
        }
        images.push(Perm::from_iter(degree, points.into_iter()));
    }
    Ok(Action { degree, images })
}

/// Actions whose common kernel is the core of a transitive action, given generators of that core.
/// These are carried along, and their images supply each next abelian normal subgroup.
fn factor_out(mut action: Action, core: Buf<Perm>, run: &mut Run) -> Result<Buf<Action>> {
    let count = action.images.len();
    action.images.extend(core);
    let (mut pending, mut kept) = (Buf::from(vec![action]), Buf::new());
    while let Some(mut part) = pending.pop() {
        let (acting, core) = part.images.split_at(count);
        let Some(element) = core.iter().find(|element| !element.is_identity()) else {
            part.images.truncate(count);
            kept.push(part);
            continue;
        };
        let abelian = abelian_normal_subgroup(element, acting, run)?;
        let wreath = Wreath::new(orbits(part.degree, &abelian, run)?, acting, run)?;
        let translations: Buf<Perm> = abelian.iter().map(|a| wreath.component(a, 0)).collect();
        pending.extend(linear_parts(&part, &wreath, &translations, run)?.constituents(run)?);
    }
    Ok(kept)
}

/// The search for the core of one group's actions.
struct Search<'a> {
    group: &'a Chain,
    class: Class,
}

impl Search<'_> {
    /// An action whose kernel is the preimage of the core of the given one's image; `None` only if
    /// that core is trivial. It recurses into actions on blocks, so to a logarithmic depth.
    fn reduce(&self, action: &Action, run: &mut Run) -> Result<Option<Action>> {
        let (mut pending, mut kept, mut changed) = (action.constituents(run)?, Buf::new(), false);
        while let Some(part) = pending.pop() {
            run.report("finding a core", kept.len(), 0)?;
            if !Natural::new(part.degree as u32).factors().iter().any(|&(p, _)| self.class.admits(p)) {
                kept.push(part);
                continue;
            }
            if self.class.holds(&part, run)? {
                changed = true;
                continue;
            }
            let wreath = Wreath::new(minimal_blocks(part.degree, &part.images, run)?, &part.images, run)?;
            if let Some(translations) = self.translations(&part, &wreath, run)? {
                pending.extend(linear_parts(&part, &wreath, &translations, run)?.constituents(run)?);
                changed = true;
            } else {
                let core = self.core_beside_kernel(&part, &wreath.blocks, run)?;
                changed |= !core.is_empty();
                kept.extend(factor_out(part, core, run)?);
            }
        }
        changed.then(|| Action::sum(&kept, action.images.len(), run)).transpose()
    }

    /// The socle of the primitive group on a minimal block, if it is abelian and in the class.
    fn translations(&self, action: &Action, wreath: &Wreath, run: &mut Run) -> Result<Option<Buf<Perm>>> {
        let size = wreath.size();
        if !self.class.has_power(size) {
            return Ok(None);
        }
        let local = wreath.local_generators(&action.images, run)?;
        if is_solvable(size, &local, run)? {
            return abelian_normal_subgroup(&local[0], &local, run).map(Some);
        }
        let primitive = match wreath.blocks.len() {
            1 => self.image(
                &Action {
                    degree: size,
                    images: action.images.iter().map(|g| wreath.component(g, 0)).collect(),
                },
                run,
            )?,
            _ => order::chain(size, &local, run)?,
        };
        // AGL(d, p) has fewer than p^(d + d^2) elements.
        let bits = (size as f64).log2();
        if primitive.log2_order() > bits + bits * bits {
            return Ok(None);
        }
        let last = factors_of_chain(&primitive, run)?.pop().filter(|factor| factor.simple.is_abelian());
        last.map(|factor| abelian_normal_subgroup(&factor.generators[0], primitive.generators(), run))
            .transpose()
    }

    /// Generators, none the identity, of the core of a transitive action, given blocks whose kernel
    /// `K` meets it trivially. It then centralises `K` and maps into the core on the blocks. The
    /// elements that do both form a central extension of a group of the class by `Z(K)`.
    fn core_beside_kernel(&self, action: &Action, blocks: &Partition, run: &mut Run) -> Result<Buf<Perm>> {
        let on_blocks = Action::on_cells(blocks, &action.images);
        let Some(reduced) = self.reduce(&on_blocks, run)? else { return Ok(Buf::new()) };
        let image = self.image(action, run)?;
        let kernel = on_blocks.hom(&image, run)?.kernel().reduced(run)?;
        let above = reduced.hom(&image, run)?.kernel().reduced(run)?;
        if above.order() == kernel.order() {
            return Ok(Buf::new());
        }
        let centralizer = kernel_of_conjugation(&above, kernel.generators(), run)?;
        parts(centralizer.generators(), |p| self.class.admits(p), run)
    }

    /// The image of an action, with the images as its generators. The group's order spares a large
    /// one its proof.
    fn image(&self, action: &Action, run: &mut Run) -> Result<Chain> {
        if action.images[..] == *self.group.generators() {
            return Ok(self.group.clone());
        }
        if action.degree > self.group.degree() / SMALL_ACTION {
            return action.hom(self.group, run)?.image(run).cloned();
        }
        let mut image = order::chain(action.degree, &action.images, run)?;
        image.set_generators(action.images.clone());
        Ok(image)
    }
}

/// An action of at most the group's degree whose kernel is the core, unless that is trivial.
pub fn core_action(group: &Group, class: Class, run: &mut Run) -> Result<Option<Hom>> {
    if group.giant(run)?.is_some() {
        return Ok(None);
    }
    let group = group.reduced_chain(run)?;
    let natural = Action { degree: group.degree(), images: group.generators().into() };
    let Some(action) = Search { group, class }.reduce(&natural, run)? else { return Ok(None) };
    Ok(Some(action.hom(group, run)?).filter(|hom| !hom.kernel().is_trivial()))
}

/// The [`core_action`], or the group's own if the core is trivial.
pub fn core_quotient(group: &Group, class: Class, run: &mut Run) -> Result<Homomorphism> {
    match core_action(group, class, run)? {
        Some(hom) => Homomorphism::new(group, hom, run),
        None => Ok(Homomorphism::identity(group, run)),
    }
}

/// The solvable radical, if every nonabelian layer has simple factors.
fn radical_of_layers(group: &Group, layers: &Layers, run: &mut Run) -> Result<Option<Group>> {
    let generators = group.working_generators();
    for local in layers.parts().map(|part| part.local_generators()).filter(|local| !local.is_empty()) {
        if !is_simple(&Group::from_generators(local[0].degree(), local), run)? {
            return Ok(None);
        }
    }
    let (degree, images) = layers.on_frames(generators, run)?;
    let source = Group::from_generators(group.degree(), generators.into());
    Homomorphism::paired_with_identity(&Group::from_generators(degree, images), &source, run)
}

/// The largest normal subgroup in the class.
fn core(group: &Group, class: Class, run: &mut Run) -> Result<Group> {
    let (is_all, is_nothing) = match class {
        Class::Solvable => (group.solvable(run)?, false),
        Class::Power(p) => {
            let order = group.proven_order(run)?;
            (order.factors().iter().all(|&(q, _)| q == p), order.exponent(p) == 0)
        }
    };
    if is_all {
        return Ok(group.clone());
    }
    if is_nothing || group.giant(run)?.is_some() {
        return Ok(Group::trivial(group.degree()));
    }
    if let Some(factors) = group.disjoint_factors(run)? {
        return Group::product_over(group.degree(), &factors, run, |factor, run| {
            core(factor.group(), class, run)
        });
    }
    if let Class::Solvable = class
        && let Some(layers) = group.layers(run)?
        && let Some(radical) = radical_of_layers(group, &layers, run)?
    {
        return Ok(radical);
    }
    Ok(match core_action(group, class, run)? {
        Some(hom) => Group::from_chain(hom.kernel().reduced(run)?, run),
        None => Group::trivial(group.degree()),
    })
}

/// The largest solvable normal subgroup.
pub fn solvable_radical(group: &Group, run: &mut Run) -> Result<Group> {
    core(group, Class::Solvable, run)
}

/// The largest normal subgroup whose order is a power of `prime`.
pub fn p_core(group: &Group, prime: u32, run: &mut Run) -> Result<Group> {
    core(group, Class::Power(prime), run)
}

/// The largest nilpotent normal subgroup: the product of the p-cores of the radical.
pub fn fitting_subgroup(group: &Group, run: &mut Run) -> Result<Group> {
    if group.nilpotent(run)? {
        return Ok(group.clone());
    }
    if group.giant(run)?.is_none()
        && let Some(factors) = group.disjoint_factors(run)?
    {
        return Group::product_over(group.degree(), &factors, run, |factor, run| {
            fitting_subgroup(factor.group(), run)
        });
    }
    let radical = solvable_radical(group, run)?;
    if radical.nilpotent(run)? {
        return Ok(radical);
    }
    let mut cores = Buf::new();
    for &(prime, _) in radical.proven_order(run)?.factors() {
        cores.extend(Some(p_core(&radical, prime, run)?).filter(|core| !core.moves_nothing()));
    }
    Group::internal_product(group.degree(), &cores, run)
}
