//! A linear group as a black box, in time polynomial in `d` and `q` [Kantor and Seress, Theorem 1.4].
//!
//! The paper only states the theorem, and the steps here are the library's own. As in the rest of this
//! module, matrices act on row vectors and `x_ij(t)` is the identity matrix with `t` in row `i` and column `j`,
//! so that `[x_ij(s), x_jk(t)] = x_ik(st)`. The comments name elements by the matrices that they are if the group
//! is PSL(d,q). In another group the same steps give nothing, or something that the caller's checks refuse.

mod images;
mod roots;
mod search;

pub use images::special_multiple;
pub use roots::Roots;
pub use search::{find_generators, order_is_possible};
