//! What finds the kernel, images and preimages of a homomorphism: its parts, layers or chains.

use super::Homomorphism;
use super::apart::{Part, across, parts_of};
use super::graph::Hom;
use super::layered::Graph;
use crate::algebra::Natural;
use crate::group::{DirectFactor, Group};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run, get_or_make};
use std::sync::OnceLock;

pub enum Engine {
    /// Every generator maps to the identity.
    Trivial,
    Parts(Buf<Part>),
    /// The graph with the target first, and with the source first once an image is asked for.
    Layers(Graph, OnceLock<Box<Engine>>),
    Chains(Box<Hom>),
}

impl Engine {
    /// The engine for the map of the source's generators to those of `image`. If that is no homomorphism, the
    /// result is `None`, or else, where it `is_known` to be one, anything.
    pub fn new(source: &Group, image: &Group, is_known: bool, run: &mut Run) -> Result<Option<Engine>> {
        if image.moves_nothing() {
            return Ok(Some(Engine::Trivial));
        }
        if source.is_wide(run)
            && let Some(halves) = parts_of(source, image, run)?
        {
            return Engine::of_parts(halves, is_known, run);
        }
        if source.shuns_chain(run)?
            && let Some(graph) = Graph::new(image, source, run)?
        {
            let is_map = graph.order() == *source.proven_order(run)?;
            return Ok(is_map.then(|| Engine::Layers(graph, OnceLock::new())));
        }
        Engine::of_chains(source, image, is_known, run)
    }

    fn of_parts(
        halves: Buf<(DirectFactor, DirectFactor)>,
        is_known: bool,
        run: &mut Run,
    ) -> Result<Option<Engine>> {
        let mut parts = Buf::new();
        for (source, target) in halves {
            let Some(engine) = Engine::new(source.group(), target.group(), is_known, run)? else {
                return Ok(None);
            };
            let map = Homomorphism::with_engine(source.group(), target.group().clone(), engine, run);
            parts.push(Part { source, target: target.points, map });
        }
        Ok(Some(Engine::Parts(parts)))
    }

    fn of_chains(source: &Group, image: &Group, is_known: bool, run: &mut Run) -> Result<Option<Engine>> {
        let (chain, generators) = (source.chain(run)?, source.generators());
        let hom = match is_known {
            true => Some(Hom::new(chain, generators, image.degree(), image.generators(), run)?),
            false => Hom::checked(chain, generators, image.degree(), image.generators(), run)?,
        };
        Ok(hom.map(|hom| Engine::Chains(Box::new(hom))))
    }

    pub fn image_order(&self) -> Natural {
        match self {
            Engine::Trivial => Natural::one(),
            Engine::Parts(parts) => {
                let engines = parts.iter().filter_map(|part| part.map.engine.get());
                Natural::product(&engines.map(Engine::image_order).collect::<Buf<_>>())
            }
            Engine::Layers(graph, _) => graph.first_order(),
            Engine::Chains(hom) => hom.image_order(),
        }
    }

    pub fn kernel(&self, source: &Group, run: &mut Run) -> Result<Group> {
        match self {
            Engine::Trivial => source.proven_order(run).map(|_| source.clone()),
            Engine::Parts(parts) => {
                let kernel = |part: &Part| {
                    Ok(DirectFactor::new(part.source.points.clone(), part.map.kernel_group(run)?))
                };
                let kernels: Buf<DirectFactor> = parts.iter().map(kernel).collect::<Result<_>>()?;
                Group::of_factors(source.degree(), kernels, run)
            }
            Engine::Layers(graph, _) => graph.kernel(run),
            Engine::Chains(hom) => Ok(Group::from_chain(hom.kernel().clone(), run)),
        }
    }

    /// The image of a permutation of any degree, if that is in the source.
    pub fn image_of(
        &self,
        element: &Perm,
        source: &Group,
        image: &Group,
        run: &mut Run,
    ) -> Result<Option<Perm>> {
        match self {
            Engine::Trivial => Ok(source.has(element, run)?.then(|| Perm::identity(image.degree()))),
            Engine::Parts(parts) => {
                let sides = parts.iter().map(|part| (&*part.source.points, &*part.target, &part.map));
                across(element, image.degree(), sides, |map, own| map.map(own, run))
            }
            Engine::Layers(_, forward) => {
                let build = || match Graph::new(source, image, run)? {
                    Some(graph) => Ok(Box::new(Engine::Layers(graph, OnceLock::new()))),
                    None => Ok(Box::new(
                        Engine::of_chains(source, image, true, run)?.expect("it is a homomorphism"),
                    )),
                };
                match &**get_or_make(forward, build)? {
                    Engine::Layers(graph, _) => graph.partner(element, run),
                    chains => chains.image_of(element, source, image, run),
                }
            }
            Engine::Chains(hom) => hom.image_of(element, run),
        }
    }

    /// Some preimage of a permutation of any degree, if that is in the image.
    pub fn preimage_of(&self, element: &Perm, source: &Group, run: &mut Run) -> Result<Option<Perm>> {
        match self {
            Engine::Trivial => Ok(element.is_identity().then(|| Perm::identity(source.degree()))),
            Engine::Parts(parts) => {
                let sides = parts.iter().map(|part| (&*part.target, &*part.source.points, &part.map));
                across(element, source.degree(), sides, |map, own| map.lift(own, run))
            }
            Engine::Layers(graph, _) => graph.partner(element, run),
            Engine::Chains(hom) => hom.preimage_of(element, run),
        }
    }

    /// About the bytes that it holds, without what the source has too.
    pub fn bytes(&self) -> usize {
        match self {
            Engine::Trivial => 0,
            Engine::Parts(parts) => {
                let own =
                    |part: &Part| part.map.image.bytes() + part.map.engine.get().map_or(0, Engine::bytes);
                parts.iter().map(|part| size_of::<Part>() + part.target.bytes() + own(part)).sum()
            }
            Engine::Layers(graph, forward) => {
                graph.bytes() + forward.get().map_or(0, |engine| engine.bytes())
            }
            Engine::Chains(hom) => hom.bytes(),
        }
    }
}
