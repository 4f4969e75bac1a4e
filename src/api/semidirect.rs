//! Semidirect products.

use super::checks::on_degree;
use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Context, Result, fail};
use crate::semidirect::semidirect_product;

impl Group {
    /// The semidirect product in which `complement` acts on this group. For each generator `h` of `complement`
    /// in turn, `images` holds `h^-1 n h` for each generator `n` of this group. If that gives no homomorphism
    /// into the automorphisms, the error is [`Error::Precondition`](crate::Error::Precondition).
    ///
    /// The generators of the product are those of this group and then those of `complement`, in a faithful
    /// action of small degree.
    pub fn semidirect_product(
        &self,
        context: &Context,
        complement: &Group,
        images: &[Perm],
    ) -> Result<Group> {
        context.run(|run| {
            let (own, other) = (self.generators().len(), complement.generators().len());
            if own.checked_mul(other) != Some(images.len()) {
                fail!(
                    InvalidArgument,
                    "images: there are {}, not {own} for each of {other} generators",
                    images.len()
                );
            }
            semidirect_product(self, complement, &on_degree("images", self.degree(), images, run)?, run)
        })
    }
}
