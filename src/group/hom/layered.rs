//! A homomorphism through the layers of its graph, which acts on the points of both groups.

use super::graph::{side_by_side, window};
use crate::algebra::Natural;
use crate::group::Group;
use crate::order::Layers;
use crate::perm::{Perm, check_degree};
use crate::runtime::{Buf, Result, Run};

/// The group of the pairs of two lists of generators, in which the points of the first group come first.
pub struct Graph {
    layers: Layers,
    first: usize,
}

impl Graph {
    /// `None` if the layers are declined.
    pub fn new(first: &Group, second: &Group, run: &mut Run) -> Result<Option<Graph>> {
        let degree = first.degree() + second.degree();
        check_degree(degree)?;
        let pairs: Buf<Perm> =
            first.generators().iter().zip(second.generators()).map(|(g, h)| side_by_side(g, h)).collect();
        let layers = Layers::new(degree, &pairs, first.degree(), run)?;
        Ok(layers.map(|layers| Graph { layers, first: first.degree() }))
    }

    pub fn bytes(&self) -> usize {
        self.layers.bytes()
    }

    pub fn order(&self) -> Natural {
        self.layers.order()
    }

    pub fn first_order(&self) -> Natural {
        self.layers.first_order()
    }

    /// Some element of the second group that is paired with a permutation of any degree.
    pub fn partner(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>> {
        let Some(perm) = perm.with_degree(self.first) else { return Ok(None) };
        let pair = self.layers.extension(&perm, run)?;
        Ok(pair.map(|pair| window(&pair, self.first, pair.degree() - self.first)))
    }

    /// The elements of the second group that are paired with the identity.
    pub fn kernel(&self, run: &mut Run) -> Result<Group> {
        let steps = self.layers.last_steps();
        let generators =
            steps.generators(run)?.iter().map(|g| g.renamed(|x| x - self.first as u32)).collect();
        Ok(Group::of_supports(self.layers.degree() - self.first, generators, steps.order(), run))
    }
}
