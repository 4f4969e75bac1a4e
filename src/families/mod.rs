//! Generators of named groups and of products.

mod abelian;
pub mod classical;
mod linear;
mod named;
mod products;
mod projective_space;
mod suzuki;
mod weyl;

pub use abelian::abelian;
pub use linear::{affine, projective};
pub use named::{alternating, cyclic, dihedral, mathieu, symmetric};
pub use products::{Factor, direct, wreath, wreath_on_tuples};
pub use projective_space::{ProjectiveSpace, projective_points};
pub use suzuki::suzuki;
pub use weyl::weyl;

use crate::algebra::Natural;
use crate::perm::{MAX_DEGREE, Perm, Sparse};
use crate::runtime::{Buf, Result, Run, fail};

/// A group by its generators, with its order if a theorem gives it.
pub struct Construction {
    pub degree: usize,
    pub generators: Buf<Perm>,
    pub order: Option<Natural>,
}

/// A group with its order, by generators that may be many and move few points.
pub struct SparseConstruction {
    pub degree: usize,
    pub generators: Buf<Sparse>,
    pub order: Natural,
}

impl Construction {
    /// No generators yet, on this many points; `None` stands for a number that overflows.
    fn on(degree: Option<usize>, run: &Run) -> Result<Self> {
        let limit = run.degree_limit().min(MAX_DEGREE);
        match degree {
            Some(degree) if degree <= limit => {
                Ok(Construction { degree, generators: Buf::new(), order: None })
            }
            Some(degree) => {
                fail!(Limit, "the group would have degree {degree}, above the degree limit of {limit}")
            }
            None => fail!(Limit, "the degree of the group would overflow; the degree limit is {limit}"),
        }
    }

    /// Adds a generator, unless it is the identity. `image` is called on each point, in ascending order.
    fn add(&mut self, run: &mut Run, mut image: impl FnMut(u32) -> u32) -> Result<()> {
        let mut images = Buf::with_capacity(self.degree);
        run.poll()?;
        for x in 0..self.degree {
            run.poll_at(x)?;
            images.push(image(x as u32));
        }
        self.push(Perm::checked(&images, self.degree)?);
        Ok(())
    }

    /// Adds a generator, unless it is the identity.
    fn push(&mut self, generator: Perm) {
        self.generators.extend(Some(generator).filter(|g| !g.is_identity()));
    }

    fn of_order(self, order: Natural) -> Self {
        Construction { order: Some(order), ..self }
    }
}
