//! A group that is known through a smaller one.

use super::analysis::Membership;
use super::{Analysis, Shape};
use crate::algebra::Natural;
use crate::perm::{Perm, Sparse};
use crate::runtime::{Buf, Method, Result, Run};

/// A homomorphism from a large group of known structure, whose kernel lies in the group at hand.
/// That group is then the whole preimage of its image.
pub trait Reduction: Send + Sync + 'static {
    fn degree(&self) -> usize;

    /// The image of a permutation, or `None` if it is outside the large group.
    fn reduce(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>>;

    /// The same for a permutation of `degree` points that is given by its support.
    fn reduce_sparse(&self, perm: &Sparse, degree: usize, run: &mut Run) -> Result<Option<Perm>> {
        self.reduce(&perm.to_perm(degree), run)
    }

    /// The images of permutations that are known to be in the large group.
    fn reduce_all(&self, perms: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
        perms
            .iter()
            .map(|perm| Ok(self.reduce(perm, run)?.expect("the structure was read from these")))
            .collect()
    }
}

struct Preimage<R> {
    reduction: R,
    image: Analysis,
}

impl<R: Reduction> Membership for Preimage<R> {
    fn contains(&self, perm: &Perm, run: &mut Run) -> Result<bool> {
        match self.reduction.reduce(perm, run)? {
            Some(reduced) => self.image.contains(&reduced, run),
            None => Ok(false),
        }
    }
}

/// The proven analysis of the group's image.
pub fn image(reduction: &impl Reduction, generators: &[Perm], run: &mut Run) -> Result<Analysis> {
    super::analyze(reduction.degree(), &reduction.reduce_all(generators, run)?, run)
}

/// The analysis of the group on `degree` points with this image, and a kernel of this order.
pub fn preimage(
    degree: usize,
    reduction: impl Reduction,
    image: Analysis,
    kernel: &Natural,
    method: Method,
) -> Analysis {
    let (order, proven) = (kernel * &image.order, image.proven);
    Analysis { degree, order, method, proven, shape: Shape::Other(Box::new(Preimage { reduction, image })) }
}
