//! Classes that are found in a faithful action on fewer points, and carried back.

use super::{Classes, classes_within};
use crate::chain::Chain;
use crate::group::{Group, Hom, smaller_degree};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, fail};
use std::sync::Arc;

/// An action is used if it has at most the degree divided by this. That also bounds the recursion.
const LEAST_GAIN: usize = 2;

/// The classes of an isomorphic group, with the isomorphism.
pub struct Carried {
    chain: Chain,
    hom: Hom,
    pub image: Group,
    pub classes: Arc<Classes>,
    /// By class: the base images of the preimage of its representative.
    base_images: Buf<Buf<u32>>,
}

impl Carried {
    /// The classes, if a much smaller action is found. There may be at most `limit`.
    pub fn new(group: &Group, limit: usize, run: &mut Run) -> Result<Option<Carried>> {
        let chain = group.reduced_chain(run)?.clone();
        let image = smaller_degree(&Group::from_chain(chain.clone(), run), run)?.image().clone();
        if image.degree() > group.degree() / LEAST_GAIN {
            return Ok(None);
        }
        let classes = classes_within(&image, limit, run)?;
        let hom = Hom::new(&chain, chain.generators(), image.degree(), image.generators(), run)?;
        let mut base_images = Buf::with_capacity(classes.len());
        for i in 0..classes.len() {
            run.report("carrying conjugacy classes back", i, classes.len())?;
            let Some(preimage) = hom.preimage_of(&classes.representative(i), run)? else {
                fail!(Internal, "the representative of a class is outside its group");
            };
            base_images.push(chain.base_images(&preimage));
        }
        Ok(Some(Carried { chain, hom, image, classes, base_images }))
    }

    pub fn representative(&self, i: usize) -> Perm {
        self.chain.member_with(&self.base_images[i])
    }

    pub fn class_of(&self, member: &Perm, run: &mut Run) -> Result<usize> {
        match self.hom.image_of(member, run)? {
            Some(image) => self.classes.class_of(&self.image, &image, run),
            None => fail!(Internal, "a member is outside the source of an isomorphism"),
        }
    }
}
