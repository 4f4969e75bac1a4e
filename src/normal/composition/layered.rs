//! The composition factors of a group with layers: those of each copy in each layer.

use super::factor::{Factor, giant_factors};
use super::factors_of_chain;
use crate::group::Group;
use crate::order::{Layers, Part};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// The factors from the top down.
pub fn factors_of_layers(layers: &Layers, run: &mut Run) -> Result<Buf<Factor>> {
    let mut found = Buf::new();
    for part in layers.parts() {
        found.extend(factors_of_part(&part, layers.degree(), run)?);
    }
    Ok(found)
}

/// The factors of one layer, copy by copy.
pub fn factors_of_part(part: &Part, degree: usize, run: &mut Run) -> Result<Buf<Factor>> {
    if let Some(field) = part.field() {
        let rows = part.lifts(&[], run)?;
        return rows
            .iter()
            .map(|row| run.poll().map(|()| Factor::cyclic(field.prime(), row[0].to_perm(degree))))
            .collect();
    }
    let local = part.local_generators();
    let local = Group::from_generators(local[0].degree(), local);
    let local = match local.giant(run)? {
        Some(giant) => giant_factors(giant.degree(), giant.points(), true),
        None => factors_of_chain(local.chain(run)?, run)?,
    };
    let generators: Buf<Perm> = local.iter().flat_map(|factor| &factor.generators).cloned().collect();
    let mut found = Buf::new();
    for lifts in part.lifts(&generators, run)? {
        run.poll()?;
        let mut lifts = lifts.iter().map(|lift| lift.to_perm(degree));
        for factor in local.iter() {
            let mut copy = factor.clone();
            copy.generators = lifts.by_ref().take(factor.generators.len()).collect();
            found.push(copy);
        }
    }
    Ok(found)
}
