//! Abelian groups, from the orders of their cyclic factors.

use super::{Construction, SparseConstruction};
use crate::algebra::Natural;
use crate::perm::Sparse;
use crate::runtime::{Buf, Result, Run, fail};

/// The direct product of cyclic groups of these orders. Each has one generator, which is a cycle for each prime
/// power in its order, on the next points.
pub fn abelian(invariants: &[u32], run: &mut Run) -> Result<SparseConstruction> {
    if let Some(k) = invariants.iter().position(|&invariant| invariant == 0) {
        fail!(InvalidArgument, "invariants: entry {k} is 0, which would make the group infinite");
    }
    let orders = invariants.iter().map(|&invariant| run.poll().map(|()| Natural::new(invariant)));
    let orders: Buf<Natural> = orders.collect::<Result<_>>()?;
    let lengths = |order: &Natural| order.factors().iter().map(|&(p, k)| p.pow(k as u32)).collect::<Buf<_>>();
    let degree =
        orders.iter().flat_map(lengths).try_fold(0, |sum: usize, length| sum.checked_add(length as usize));
    let (degree, mut generators, mut start) = (Construction::on(degree, run)?.degree, Buf::new(), 0);
    for order in &orders {
        run.poll()?;
        let mut pairs = Buf::new();
        for length in lengths(order) {
            pairs.extend((0..length).map(|i| (start + i, start + (i + 1) % length)));
            start += length;
        }
        generators.push(Sparse::from_pairs(pairs));
    }
    Ok(SparseConstruction { degree, generators, order: Natural::product(&orders) })
}
