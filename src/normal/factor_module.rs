//! The matrices by which a group acts on an elementary abelian factor.

use super::layer::Layer;
use crate::group::Group;
use crate::order::closure::commutators;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// An elementary abelian factor of a series, as a module for the first term.
#[derive(Debug, Clone)]
pub struct FactorModule {
    prime: u32,
    basis: Buf<Perm>,
    matrices: Buf<u32>,
}

impl FactorModule {
    /// The size of the field.
    pub fn prime(&self) -> u32 {
        self.prime
    }

    /// The dimension, at least 1.
    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// Elements of the upper term whose cosets are the basis.
    pub fn basis(&self) -> &[Perm] {
        &self.basis
    }

    /// For each generator `g` of the series' first term, a square matrix, row after row. Row `j`
    /// holds the exponents of `g^-1 b g` in the basis, where `b` is basis element `j`.
    pub fn matrices(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.matrices.chunks(self.dimension().pow(2))
    }
}

/// `upper` over a proper normal subgroup, as a module for elements that normalise both. `None` if the
/// factor is not elementary abelian.
pub fn factor_module(
    upper: &Group,
    lower: &Group,
    acting: &[Perm],
    run: &mut Run,
) -> Result<Option<FactorModule>> {
    let mut outside = Buf::new();
    for generator in upper.generators() {
        outside.extend((!lower.has(generator, run)?).then(|| generator.clone()));
    }
    let prime = match *upper.index_of(lower, run)?.factors() {
        // No chain is needed for this, so it serves a giant too.
        [(2, 1)] => {
            let matrices = Buf::filled(acting.len(), 1);
            return Ok(Some(FactorModule { prime: 2, basis: outside[..1].into(), matrices }));
        }
        [(prime, _)] if is_elementary(&outside, lower, prime, run)? => prime,
        _ => return Ok(None),
    };
    let (layer, mut matrices) = (Layer::new(lower.chain(run)?, &outside, prime, run)?, Buf::new());
    for generator in acting {
        layer.matrix(generator, run)?.rows().iter().for_each(|row| matrices.extend(row.entries()));
    }
    Ok(Some(FactorModule { prime, basis: layer.basis(), matrices }))
}

/// Whether the elements commute and have order `prime` modulo a group that they normalise.
fn is_elementary(elements: &[Perm], lower: &Group, prime: u32, run: &mut Run) -> Result<bool> {
    for (k, element) in elements.iter().enumerate() {
        let mut relators = commutators(&elements[..k], std::slice::from_ref(element), run)?;
        relators.push(element.pow(prime.into(), run)?);
        if !lower.has_all(&relators, run)? {
            return Ok(false);
        }
    }
    Ok(true)
}
