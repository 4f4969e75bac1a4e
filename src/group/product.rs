//! Direct products on disjoint sets of points, whose questions are answered factor by factor.

use super::Group;
use super::listing::Compact;
use crate::algebra::Natural;
use crate::domain::Subdomain;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};
use std::sync::Arc;

/// A set of points, and the direct factor on it of one group, or of each of several.
#[derive(Clone)]
pub struct DirectFactor {
    pub points: Arc<Subdomain>,
    /// They act on the points as `points` numbers them.
    pub groups: Buf<Group>,
}

impl DirectFactor {
    /// The factor of one group.
    pub fn new(points: impl Into<Arc<Subdomain>>, group: Group) -> Self {
        DirectFactor { points: points.into(), groups: Buf::filled(1, group) }
    }

    /// The factor of the first group.
    pub fn group(&self) -> &Group {
        &self.groups[0]
    }

    /// A factor of a group on these points, as a factor on the domain that they lie in.
    pub(super) fn within(&self, points: &Subdomain) -> Self {
        DirectFactor::new(points.select(&self.points), self.group().clone())
    }

    /// Elements of a factor, as permutations of the whole domain.
    pub fn lift(&self, perms: &[Perm]) -> Buf<Perm> {
        perms.iter().map(|perm| self.points.lift(perm)).collect()
    }
}

impl Group {
    /// The direct product of groups on disjoint sets of points, which it keeps as its structure. Its
    /// generators are theirs, and it knows its order, for which it asks each of them.
    pub(crate) fn of_factors(
        degree: usize,
        factors: impl IntoIterator<Item = DirectFactor>,
        run: &mut Run,
    ) -> Result<Group> {
        // An order may be vouched for, even that of a factor which is dropped or taken apart.
        let flat = flattened(factors.into_iter().inspect(|factor| _ = factor.group().cache(run)));
        let orders = flat.iter().paced().map(|f| f.group().proven_order(run)).collect::<Result<Buf<_>>>()?;
        let order = Natural::product(orders);
        Ok(Group::of_flat_factors(degree, flat, run).knowing_order(order))
    }

    /// [`of_factors`](Self::of_factors), which asks for no order.
    pub(super) fn of_ignorant_factors(degree: usize, factors: Buf<DirectFactor>, run: &Run) -> Group {
        Group::of_flat_factors(degree, flattened(factors), run)
    }

    fn of_flat_factors(degree: usize, factors: Buf<DirectFactor>, run: &Run) -> Group {
        match &factors[..] {
            [] => Group::suffix(degree, Arc::default(), 0, run.is_vouched()),
            [only] if only.points.len() == degree => {
                if only.points.points().is_sorted() && only.group().has_vouched_order() == run.is_vouched() {
                    return only.group().clone();
                }
                Group::suffix(degree, Arc::new(only.lift(only.group().generators())), 0, run.is_vouched())
            }
            _ => Group::listed(degree, Compact::Product(Arc::new(factors)).into(), run.is_vouched()),
        }
    }

    /// The direct product with a group on some points that this one fixes.
    pub(crate) fn times(mut self, factor: &Group, points: &Subdomain, run: &mut Run) -> Result<Group> {
        if self.count_generators() == 0 {
            return Group::of_factors(
                self.degree(),
                [DirectFactor::new(points.clone(), factor.clone())],
                run,
            );
        }
        let order = factor.proven_order(run)?;
        self.enlarge(factor.generators().iter().map(|g| points.lift(g)), order, run)?;
        Ok(self)
    }

    /// The direct product of the subgroups that `find` gives for the factors.
    pub(crate) fn product_over(
        degree: usize,
        factors: &[DirectFactor],
        run: &mut Run,
        mut find: impl FnMut(&DirectFactor, &mut Run) -> Result<Group>,
    ) -> Result<Group> {
        let mut found = Buf::with_capacity(factors.len());
        for factor in factors {
            run.poll()?;
            found.push(DirectFactor::new(factor.points.clone(), find(factor, run)?));
        }
        Group::of_factors(degree, found, run)
    }

    /// The product of subgroups that is known to be direct.
    pub(crate) fn internal_product(degree: usize, subgroups: &[Group], run: &mut Run) -> Result<Group> {
        if let [only] = subgroups {
            return Ok(only.clone());
        }
        let mut product = Group::trivial(degree);
        for subgroup in subgroups {
            product.enlarge(subgroup.generators().iter().cloned(), subgroup.proven_order(run)?, run)?;
        }
        Ok(product)
    }
}

/// The factors that have generators, with each that is held as a product replaced by its own factors.
fn flattened(factors: impl IntoIterator<Item = DirectFactor>) -> Buf<DirectFactor> {
    let mut flat = Buf::new();
    for factor in factors.into_iter().paced() {
        match factor.group().compact() {
            Some(Compact::Product(inner)) => flat.extend(inner.iter().map(|own| own.within(&factor.points))),
            _ if factor.points.len() == 0 || factor.group().count_generators() == 0 => {}
            _ => flat.push(factor),
        }
    }
    flat
}

/// The product of the elements that `find` gives for the factors, if it gives one for each.
pub fn product_element(
    degree: usize,
    factors: &[DirectFactor],
    mut find: impl FnMut(&DirectFactor) -> Result<Option<Perm>>,
) -> Result<Option<Perm>> {
    let mut product = Perm::identity(degree);
    for factor in factors {
        let Some(g) = find(factor)? else { return Ok(None) };
        product.set_pairs(factor.points.lifted_pairs(&g));
    }
    Ok(Some(product))
}
