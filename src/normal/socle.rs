//! The minimal normal subgroups, and the socle that they generate.

use super::abelian::all_commute;
use super::center::center;
use super::centralizer::{centralizer_of_normalized, kernel, kernel_of_conjugation};
use super::chief::{by_closures, chief_factors};
use super::commutator::derived_subgroup;
use super::layer::Layer;
use super::radical::fitting_subgroup;
use crate::algebra::{Isotypic, Module, Natural, Vector};
use crate::chain::Chain;
use crate::group::Group;
use crate::order::closure::derived_chain;
use crate::runtime::{Buf, PacedSort, Result, Run, fail};
use std::sync::Arc;

/// The abelian minimal normal subgroups of one characteristic. They lie in the centre of the
/// Fitting subgroup, and so are the minimal submodules of its elements of that order.
struct AbelianPart {
    layer: Layer,
    module: Module,
    components: Buf<Isotypic>,
}

impl AbelianPart {
    fn all(group: &Group, fitting: &Group, run: &mut Run) -> Result<Buf<AbelianPart>> {
        let (center, mut parts) = (center(fitting, run)?, Buf::new());
        let center = center.chain(run)?;
        for &(prime, _) in center.order().factors() {
            let powers =
                center.generators().iter().map(|z| z.pow(prime.into(), run)).collect::<Result<_>>()?;
            let torsion = kernel(center, group.degree(), powers, run)?;
            let layer = Layer::new(&Chain::trivial(group.degree()), torsion.generators(), prime, run)?;
            let module = layer.module(group.reduced_chain(run)?.generators(), run)?;
            parts.push(AbelianPart { components: module.socle(run)?, layer, module });
        }
        Ok(parts)
    }

    /// The subgroup with this basis.
    fn subgroup(&self, degree: usize, basis: &[Vector], run: &mut Run) -> Result<Group> {
        let generators = basis.iter().map(|vector| self.layer.element(vector, run)).collect::<Result<_>>()?;
        let order = Natural::new(self.layer.field().prime()).pow(basis.len() as u64);
        Ok(Group::with_known_order(degree, generators, order, run))
    }
}

/// The nonabelian minimal normal subgroups, which centralise the Fitting subgroup. Each covers a
/// chief factor `H/L`, and is then the derived subgroup of the centraliser of `L` in `H`, which
/// otherwise is abelian or too large.
fn nonabelian(group: &Group, fitting: &Group, run: &mut Run) -> Result<Buf<Group>> {
    let mut found = Buf::new();
    if group.giant(run)?.is_some() {
        return Ok(Buf::filled(1, derived_subgroup(group, run)?));
    }
    if let Some(factors) = group.disjoint_factors(run)? {
        for factor in factors.iter() {
            for own in nonabelian(factor.group(), &fitting_subgroup(factor.group(), run)?, run)? {
                found.push(Group::trivial(group.degree()).times(&own, &factor.points, run)?);
            }
        }
        return Ok(found);
    }
    if group.solvable(run)? || centralizer_of_normalized(group, fitting.generators(), run)?.solvable(run)? {
        return Ok(found);
    }
    let chief = match group.layers(run)? {
        Some(_) => Arc::new(by_closures(group, run)?),
        None => chief_factors(group, run)?,
    };
    for factor in chief.iter() {
        let Some((lower, upper)) = &factor.terms else { continue };
        let (lower, upper) = (lower.reduced(run)?, upper.reduced(run)?);
        let mut candidate = kernel_of_conjugation(&upper, lower.generators(), run)?;
        if all_commute(candidate.generators(), run)? {
            continue;
        }
        if candidate.order() != factor.order {
            candidate = derived_chain(&candidate, run)?;
        }
        if candidate.order() == factor.order {
            found.push(Group::from_chain(candidate, run));
        }
    }
    Ok(found)
}

/// The product of the minimal normal subgroups.
pub fn socle(group: &Group, run: &mut Run) -> Result<Group> {
    if group.giant(run)?.is_some() {
        return derived_subgroup(group, run);
    }
    if let Some(factors) = group.disjoint_factors(run)? {
        return Group::product_over(group.degree(), &factors, run, |factor, run| socle(factor.group(), run));
    }
    let fitting = &fitting_subgroup(group, run)?;
    let mut factors = nonabelian(group, fitting, run)?;
    for part in AbelianPart::all(group, fitting, run)? {
        for component in &part.components {
            factors.push(part.subgroup(group.degree(), component.basis(), run)?);
        }
    }
    Group::internal_product(group.degree(), &factors, run)
}

/// Refuses a number of minimal normal subgroups above the list limit; `u64::MAX` stands for more too.
fn check_count(count: u64, run: &Run) -> Result<()> {
    if count > run.list_limit() as u64 || count == u64::MAX {
        let bound = if count == u64::MAX { "at least " } else { "" };
        fail!(
            Limit,
            "there are {bound}{count} minimal normal subgroups, above the list limit of {}",
            run.list_limit()
        );
    }
    Ok(())
}

/// The minimal normal subgroups, by ascending order. They are counted before the abelian ones are
/// made, and refused if there are more than the list limit.
pub fn minimal_normal_subgroups(group: &Group, run: &mut Run) -> Result<Buf<Group>> {
    let fitting = &fitting_subgroup(group, run)?;
    let (mut found, parts) = (nonabelian(group, fitting, run)?, AbelianPart::all(group, fitting, run)?);
    let components =
        || parts.iter().flat_map(|part| part.components.iter().map(move |component| (part, component)));
    let count = components().fold(found.len() as u64, |count, (_, c)| count.saturating_add(c.count()));
    check_count(count, run)?;
    for (part, component) in components() {
        component.for_each(&part.module, run, |span, run| {
            part.subgroup(group.degree(), span.rows(), run).map(|normal| found.push(normal))
        })?;
    }
    let with_order = |normal: &Group| Ok((normal.proven_order(run)?.clone(), normal.clone()));
    let mut by_order = found.iter().map(with_order).collect::<Result<Buf<_>>>()?;
    by_order.sort_paced_by(|a, b| a.0.cmp(&b.0));
    Ok(by_order.into_iter().map(|(_, normal)| normal).collect())
}
