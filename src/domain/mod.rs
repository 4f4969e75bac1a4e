//! What needs only generators and points: orbits, Schreier trees, blocks and restrictions.

mod atkinson;
mod block_images;
mod blocks;
mod equivalence;
mod lattice;
mod lists;
mod loops;
mod numbering;
mod orbits;
mod partition;
mod subdomain;
mod suborbits;
mod supports;
mod tree;
mod union_find;
mod wreath;

#[cfg(test)]
mod tests;

pub use atkinson::blocks_containing;
pub use block_images::images_of_block;
pub use blocks::{all_minimal_blocks, is_primitive, maximal_blocks, minimal_blocks, some_minimal_blocks};
pub use equivalence::{Equivalence, stabilizer_is_trivial};
pub use lattice::{all_blocks, maximal_blocks_containing};
pub use lists::{InvariantLists, Layout};
pub use loops::{Alphabet, Loops, Word};
pub use numbering::Numbering;
pub use orbits::{is_transitive, moved_points, orbit, orbits};
pub use partition::Partition;
pub use subdomain::Subdomain;
pub use suborbits::Suborbits;
pub use supports::MovedOrbits;
pub use tree::{Label, Tree};
pub use union_find::UnionFind;
pub use wreath::Wreath;

/// Stands for no point in a table of points.
pub const NONE: u32 = u32::MAX;
