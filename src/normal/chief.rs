//! A chief series, from the normal closures of a composition series [Seress, 6.2.7].

use super::Series;
use super::central::central_closure;
use super::composition::{Factor, SimpleGroup, composition_factors, factors_of_part};
use super::tower::Tower;
use crate::algebra::{Module, Natural};
use crate::blackbox::Mixer;
use crate::chain::Chain;
use crate::group::{DirectFactor, Group, SeriesFactor};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};
use std::sync::Arc;

/// A term of a chief series over the next: a direct power of a simple group.
pub struct ChiefFactor {
    pub simple: SimpleGroup,
    pub copies: u32,
    pub order: Natural,
    /// They generate the term modulo the next. Each copy has as many, one copy after another.
    pub generators: Buf<Perm>,
    /// The next term and this one, if the factor is nonabelian and was found [`by_closures`].
    pub(super) terms: Option<(Chain, Chain)>,
}

impl ChiefFactor {
    fn abelian(prime: u32, generators: Buf<Perm>) -> ChiefFactor {
        let (simple, copies) = (SimpleGroup::cyclic(prime), generators.len() as u32);
        ChiefFactor { simple, copies, order: Natural::new(prime).pow(copies.into()), generators, terms: None }
    }

    /// The same factor, from a direct factor to the whole group.
    fn lifted(&self, from: &DirectFactor) -> ChiefFactor {
        ChiefFactor {
            order: self.order.clone(),
            generators: from.lift(&self.generators),
            terms: None,
            ..*self
        }
    }

    /// A composition factor between two normal subgroups.
    fn simple(factor: &Factor) -> ChiefFactor {
        let Factor { simple, order, generators, .. } = factor.clone();
        ChiefFactor { simple, copies: 1, order, generators, terms: None }
    }
}

/// A chief series, which is the same at every call.
pub fn chief_series(group: &Group, run: &mut Run) -> Result<Series> {
    let chief = chief_factors(group, run)?;
    let factors =
        chief.iter().map(|own| SeriesFactor { generators: own.generators.clone(), order: own.order.clone() });
    Ok(Series::of_factors(group, factors, run).named(chief.iter().map(|own| (own.simple, own.copies))))
}

/// The factors of the group's chief series, from the top down.
pub fn chief_factors(group: &Group, run: &mut Run) -> Result<Arc<Buf<ChiefFactor>>> {
    group.cached(run, |run| {
        if group.giant(run)?.is_some() {
            return Ok(composition_factors(group, run)?.iter().map(ChiefFactor::simple).collect());
        }
        let Some(direct) = group.disjoint_factors(run)? else {
            return by_layers(group, run)?.map_or_else(|| by_closures(group, run), Ok);
        };
        let mut found = Buf::new();
        for factor in direct.iter() {
            found.extend(chief_factors(factor.group(), run)?.iter().map(|own| own.lifted(factor)));
        }
        Ok(found)
    })
}

/// The composition factors of each abelian layer as a module, and each other layer whole, since the group
/// permutes its copies transitively. `None` if one of those is not simple. A nilpotent group has so many factors
/// that its central series is the quicker way.
fn by_layers(group: &Group, run: &mut Run) -> Result<Option<Buf<ChiefFactor>>> {
    let Some(layers) = group.whole_layers(run)? else { return Ok(None) };
    if group.nilpotent(run)? {
        return Ok(None);
    }
    let (degree, mut found) = (group.degree(), Buf::new());
    for part in layers.parts() {
        run.report("finding chief factors", found.len(), 0)?;
        if let Some(field) = part.field() {
            for factor in
                Module::new(field, part.copies(), part.matrices(run)?).composition_factors(run)?.iter().rev()
            {
                let basis = part.products(factor.basis.rows(), run)?;
                found.push(ChiefFactor::abelian(
                    field.prime(),
                    basis.iter().map(|g| g.to_perm(degree)).collect(),
                ));
            }
            continue;
        }
        let copies = factors_of_part(&part, degree, run)?;
        if copies.len() > part.copies() {
            return Ok(None);
        }
        let (simple, order, count) =
            (copies[0].simple, copies[0].order.pow(copies.len() as u64), copies.len() as u32);
        let generators = copies.into_iter().flat_map(|copy| copy.generators).collect();
        found.push(ChiefFactor { simple, copies: count, order, generators, terms: None });
    }
    Ok(Some(found))
}

/// The chief factors in ever larger normal closures.
pub(super) fn by_closures(group: &Group, run: &mut Run) -> Result<Buf<ChiefFactor>> {
    let chain = group.reduced_chain(run)?;
    let (degree, acting) = (chain.degree(), chain.generators());
    let mut series = Growing { group: chain, tower: Tower::new(Chain::trivial(degree)), found: Buf::new() };
    if group.nilpotent(run)? {
        let (tower, _) = central_closure(degree, acting, acting, run)?;
        let factor = |step| ChiefFactor::abelian(tower.prime(step), tower.elements(step..step + 1));
        series.found.extend((0..tower.height()).map(factor));
    } else if group.solvable(run)? {
        acting.iter().try_for_each(|generator| series.add_solvable(generator, run))?;
    } else {
        for factor in composition_factors(group, run)?.iter().rev() {
            run.report("finding chief factors", series.found.len(), 0)?;
            if factor.simple.is_abelian() {
                series.add_solvable(&factor.generators[0], run)?;
            } else {
                series.add_semisimple(factor, run)?;
            }
        }
    }
    series.found.reverse();
    Ok(series.found)
}

/// A normal subgroup, with the chief factors of the group that lie in it, from the bottom up.
struct Growing<'a> {
    group: &'a Chain,
    tower: Tower,
    found: Buf<ChiefFactor>,
}

impl Growing<'_> {
    /// Adds the normal closure of an element, which must be solvable modulo the subgroup so far.
    fn add_solvable(&mut self, element: &Perm, run: &mut Run) -> Result<()> {
        let acting = self.group.generators();
        while let Some(layer) = self.tower.push_layer(element, acting, run)? {
            let prime = self.tower.prime(layer.start);
            if layer.len() == 1 {
                self.found.push(ChiefFactor::abelian(prime, self.tower.elements(layer)));
                continue;
            }
            for factor in self.tower.module(&layer, acting, run)?.composition_factors(run)? {
                let basis = factor.basis.rows().iter().map(|vector| self.tower.product(&layer, vector, run));
                self.found.push(ChiefFactor::abelian(prime, basis.collect::<Result<_>>()?));
            }
        }
        Ok(())
    }

    /// Adds the normal closure of a term of the composition series whose next term is in already.
    /// Unless it is in too, it is simple and subnormal modulo the subgroup so far, so its
    /// conjugates form a direct product there, and each new one multiplies the order by its own.
    fn add_semisimple(&mut self, factor: &Factor, run: &mut Run) -> Result<()> {
        let mut generators = Buf::new();
        for generator in &factor.generators {
            generators.extend((!self.tower.contains(generator, run)?).then(|| generator.clone()));
        }
        if generators.is_empty() {
            return Ok(());
        }
        let (lower, size) = (self.tower.chain(self.tower.height(), run)?, generators.len());
        let (mut upper, mut next) = (self.extended(lower.clone(), &generators, &factor.order, run)?, 0);
        while next < generators.len() {
            for by in self.group.generators() {
                if !upper.contains(&generators[next].conjugate(by), run)? {
                    let conjugates: Buf<Perm> =
                        generators[next..next + size].iter().map(|g| g.conjugate(by)).collect();
                    upper = self.extended(upper, &conjugates, &factor.order, run)?;
                    generators.extend(conjugates);
                }
            }
            next += size;
        }
        let copies = (generators.len() / size) as u32;
        let (simple, order) = (factor.simple, factor.order.pow(copies.into()));
        self.tower = Tower::new(upper.clone());
        self.found.push(ChiefFactor { simple, copies, order, generators, terms: Some((lower, upper)) });
        Ok(())
    }

    /// The group that `chain` generates with elements that normalise it, in which it has this index.
    fn extended(&self, chain: Chain, generators: &[Perm], index: &Natural, run: &mut Run) -> Result<Chain> {
        /// After this many random elements sift in a row, the chain is built afresh. That is all but
        /// never needed, so the number decides no benchmark.
        const PATIENCE: usize = 64;
        let order = &chain.order() * index;
        if order == self.group.order() {
            return Ok(self.group.clone());
        }
        let (mut larger, mut mixer) = (chain.clone(), Mixer::new(chain.degree(), generators, run)?);
        let random = |run: &mut Run| Ok(&chain.random_element(run)? * mixer.next(run)?);
        if larger.saturate(random, Some(&order), PATIENCE, run)? {
            return Ok(larger);
        }
        let all: Buf<Perm> = chain.generators().iter().chain(generators).cloned().collect();
        Chain::with_order(chain.degree(), &all, &[], &order, run)
    }
}
