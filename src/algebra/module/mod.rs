//! Modules given by matrices, with their submodules and quotients.

mod eigenspaces;
mod group_algebra;
mod matrix_polynomials;
mod meataxe;
mod socle;
#[cfg(test)]
mod tests;

pub use socle::Isotypic;

use super::{Field, Matrix, Subspace, Vector};
use crate::runtime::{Buf, Result, Run};

/// A vector space with a square matrix for each generator of a group.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Module {
    field: Field,
    dimension: usize,
    generators: Buf<Matrix>,
}

impl Module {
    pub fn new(field: Field, dimension: usize, generators: Buf<Matrix>) -> Module {
        Module { field, dimension, generators }
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn generators(&self) -> &[Matrix] {
        &self.generators
    }

    fn map(&self, dimension: usize, matrix: impl FnMut(&Matrix) -> Result<Matrix>) -> Result<Module> {
        Ok(Module::new(self.field, dimension, self.generators.iter().map(matrix).collect::<Result<_>>()?))
    }

    /// The least submodule that holds a vector.
    pub fn spin(&self, seed: Vector, run: &mut Run) -> Result<Subspace> {
        let mut span = Subspace::new(self.field, self.dimension);
        self.spin_into(&mut span, seed, run)?;
        Ok(span)
    }

    /// Enlarges a submodule to hold a vector.
    pub fn spin_into(&self, span: &mut Subspace, seed: Vector, run: &mut Run) -> Result<()> {
        let mut next = span.dimension();
        span.insert(seed);
        while next < span.dimension() && !span.is_full() {
            for generator in &self.generators {
                run.poll()?;
                span.insert(generator.apply(&span.rows()[next]));
            }
            next += 1;
        }
        Ok(())
    }

    /// The action on an invariant subspace, whose rows are the basis.
    pub fn submodule(&self, span: &Subspace, run: &mut Run) -> Result<Module> {
        let size = span.dimension();
        self.map(size, |g| {
            Matrix::build(self.field, (size, size), run, |i| span.decompose(&mut g.apply(&span.rows()[i])))
        })
    }

    /// The action modulo an invariant subspace, whose free columns give the basis.
    pub fn quotient(&self, span: &Subspace, run: &mut Run) -> Result<Module> {
        let free = span.free_columns();
        let size = free.len();
        self.map(size, |g| {
            Matrix::build(self.field, (size, size), run, |i| {
                let mut image = g.rows()[free[i]].clone();
                span.reduce(&mut image);
                Vector::from_fn(self.field, size, |j| image.get(free[j]))
            })
        })
    }

    /// The transposed matrices, whose submodules are the annihilators of this module's.
    fn transposed(&self, run: &mut Run) -> Result<Module> {
        self.map(self.dimension, |g| g.transpose(run))
    }
}
