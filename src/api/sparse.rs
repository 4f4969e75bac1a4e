//! Generators and members that are given by the points they move.

use crate::group::Group;
use crate::perm::{Sparse, check_degree};
use crate::runtime::{Buf, Context, Pace, Result, Tuning, fail};

impl Group {
    /// The group on `0..degree` that these permutations generate. It holds only the points that they move.
    pub fn from_sparse(context: &Context, degree: usize, generators: &[Sparse]) -> Result<Group> {
        context.run(|_| {
            check_degree(degree)?;
            if let Some(k) = generators.iter().paced().position(|g| g.least_degree() > degree) {
                let x = generators[k].least_degree() - 1;
                fail!(InvalidArgument, "degree: generator {k} moves point {x}, which is not below {degree}");
            }
            Ok(Group::from_supports(degree, generators.iter().paced().cloned().collect()))
        })
    }

    /// Whether the group has more than 256 points and holds only those that its generators move, so that
    /// [`generators`](Self::generators) may take far more memory than it does. This computes nothing.
    pub fn is_sparse(&self) -> bool {
        self.is_compact() && self.degree() >= Tuning::SHIPPED.least_degree_to_divide
    }

    /// The [`generators`](Self::generators), at the cost of the points that they move.
    pub fn sparse_generators(&self, context: &Context) -> Result<Vec<Sparse>> {
        context.run(|_| {
            let list = std::sync::Arc::try_unwrap(self.supports());
            Ok(list.unwrap_or_else(|shared| shared.iter().paced().cloned().collect::<Buf<_>>()).into_vec())
        })
    }

    /// The [`strong_generators`](Self::strong_generators), each by the points that it moves.
    pub fn sparse_strong_generators(&self, context: &Context) -> Result<Vec<Sparse>> {
        context.run(|run| Ok(self.strong_supports(run)?.into_vec()))
    }

    /// Whether the permutation is in the group. In a product, that costs only the factors that it moves.
    pub fn contains_sparse(&self, context: &Context, perm: &Sparse) -> Result<bool> {
        context.run(|run| self.has_sparse(perm, run))
    }
}
