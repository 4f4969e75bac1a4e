//! What is known of a group once its order is found.

use super::Layers;
use crate::algebra::Natural;
use crate::chain::{Chain, TinyChain};
use crate::domain::Subdomain;
use crate::geometry::Geometry;
use crate::giant::Giant;
use crate::perm::Perm;
use crate::runtime::{Buf, Method, Pace, Result, Run};
use std::sync::Arc;

/// A group's order, and a structure that decides membership in it.
pub struct Analysis {
    pub degree: usize,
    pub order: Natural,
    pub method: Method,
    /// False if the order is only very likely.
    pub proven: bool,
    pub shape: Shape,
}

/// The structure that stands for a group.
pub enum Shape {
    Chain(Chain),
    Giant(Giant),
    /// A direct product on disjoint sets of points; all other points are fixed.
    Product(Buf<Factor>),
    Layers(Arc<Layers>),
    /// It decides membership. The base is short, so a chain answers all else.
    Geometry(Box<Geometry>),
    /// A structure that decides membership, and gives no chain but by the order.
    Other(Box<dyn Membership>),
}

/// A direct factor on its own points. The group that is made of it shares all three.
#[derive(Clone)]
pub struct Factor {
    pub points: Arc<Subdomain>,
    pub generators: Arc<Buf<Perm>>,
    pub analysis: Arc<Analysis>,
}

pub trait Membership: Send + Sync {
    /// Whether a permutation of the group's degree is in it.
    fn contains(&self, perm: &Perm, run: &mut Run) -> Result<bool>;
}

impl Membership for TinyChain {
    fn contains(&self, perm: &Perm, _: &mut Run) -> Result<bool> {
        Ok(self.contains(perm))
    }
}

impl Analysis {
    pub fn of_chain(chain: Chain, method: Method) -> Self {
        Analysis {
            degree: chain.degree(),
            order: chain.order(),
            method,
            proven: true,
            shape: Shape::Chain(chain),
        }
    }

    pub fn of_giant(giant: Giant) -> Self {
        Analysis {
            degree: giant.degree(),
            order: giant.order(),
            method: Method::Giant,
            proven: true,
            shape: Shape::Giant(giant),
        }
    }

    pub fn of_layers(layers: Layers) -> Self {
        let (degree, order, method) = (layers.degree(), layers.order(), Method::Layers);
        Analysis { degree, order, method, proven: true, shape: Shape::Layers(Arc::new(layers)) }
    }

    /// Whether so many tests of membership repay making a chain. Where points fit a byte, a sift through one is a
    /// few times as quick as through layers. The `generators` benchmark depends on it.
    pub fn prefers_chain(&self, tests: usize, run: &Run) -> bool {
        const LEAST_TESTS: usize = 128;
        matches!(self.shape, Shape::Layers(_)) && !super::is_wide(self.degree, run) && tests >= LEAST_TESTS
    }

    /// Whether a permutation of any degree is in the group.
    pub fn contains(&self, perm: &Perm, run: &mut Run) -> Result<bool> {
        match &self.shape {
            Shape::Chain(chain) => chain.contains(perm, run),
            Shape::Giant(giant) => giant.contains(perm, run),
            Shape::Product(factors) => {
                let mut outside = 0;
                perm.for_each_moved(|_, _| outside += 1);
                for Factor { points, analysis, .. } in factors.iter().paced() {
                    let moved = points.points().iter().paced().filter(|&&x| perm.image(x) != x).count();
                    if moved > 0
                        && !(points.is_preserved_by(perm)
                            && analysis.contains(&points.restrict(perm), run)?)
                    {
                        return Ok(false);
                    }
                    outside -= moved;
                }
                Ok(outside == 0)
            }
            Shape::Layers(layers) if perm.degree() == self.degree => layers.contains(perm, run),
            Shape::Geometry(geometry) if perm.degree() == self.degree => geometry.contains(perm, run),
            Shape::Other(structure) if perm.degree() == self.degree => structure.contains(perm, run),
            _ => perm.with_degree(self.degree).map_or(Ok(false), |perm| self.contains(&perm, run)),
        }
    }

    /// A chain of the group with these generators, which is proven if the order is.
    pub fn chain(&self, generators: &[Perm], run: &mut Run) -> Result<Chain> {
        let mut chain = match &self.shape {
            Shape::Chain(chain) => return Ok(chain.clone()),
            Shape::Giant(giant) => return giant.chain(run),
            Shape::Layers(layers) if Layers::repay(&self.order, run) => layers.steps().into_chain(run)?,
            Shape::Layers(_) | Shape::Geometry(_) | Shape::Other(_) => {
                return Chain::with_order(self.degree, generators, &[], &self.order, run);
            }
            Shape::Product(factors) => {
                let mut levels = Buf::new();
                for Factor { points, generators, analysis } in factors {
                    let inner = analysis.chain(generators, run)?;
                    let lifted = inner.mapped(
                        self.degree,
                        |x| points.points()[x as usize],
                        |g| points.lift(g),
                        run,
                    )?;
                    levels.extend_from_slice(lifted.levels());
                }
                Chain::from_levels(self.degree, levels)
            }
        };
        if generators.len() < chain.strong_generators().count() {
            chain.set_generators(generators.into());
        }
        Ok(chain)
    }
}
