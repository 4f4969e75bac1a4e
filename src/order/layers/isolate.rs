//! Finding members of a nonabelian layer that move the children of as few nodes as any can.
//!
//! By Scott's lemma, such a layer is a direct product of simple groups, each of which acts diagonally on one
//! class of nodes. A power of a random element is trivial at the nodes where its order is small, so powers
//! and conjugates narrow an element down to one class. Nothing here is trusted: the layer checks it.

use super::acting::{Acting, Conjugators, Sampler};
use super::domain::Level;
use super::socle::Socle;
use crate::algebra::Natural;
use crate::blackbox::Mixer;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, PacedSort, Result, Run};

/// Fresh starts before the layer is taken not to hold the local kernel. Each succeeds with a probability
/// above 0.9 if it does.
const STARTS: usize = 8;
/// The sizes of the lists that one start tries. Two random elements generate a simple group with
/// probability 0.58 or more, and each further one makes every later check dearer.
const LIST_SIZES: [usize; 6] = [2, 2, 2, 3, 3, 4];

/// Members of the layer that generate the local kernel at a node, with their actions there.
pub struct Isolated {
    pub node: u32,
    pub generators: Buf<Perm>,
    pub components: Buf<Perm>,
}

/// Searches the normal closure of a member of the layer. A set of nodes is taken to be one class once
/// `patience` powers in a row have not split it.
pub fn isolate(
    seed: &Perm,
    level: &Level,
    socle: &Socle,
    acting: &Acting,
    patience: usize,
    run: &mut Run,
) -> Result<Option<Isolated>> {
    let size = level.size as usize;
    for _ in 0..STARTS {
        let mixer = Mixer::new(seed.degree(), &acting.few_on(level, run)?, run)?;
        let mut layer = Sampler::new(seed, mixer, level.len(), run)?;
        let mut element = seed.clone();
        let (mut nodes, mut misses) = (moved_nodes(level, seed), 0);
        while nodes.len() > 1 && misses < patience {
            run.report(
                "separating simple factors",
                level.nodes() as usize - nodes.len(),
                level.nodes() as usize,
            )?;
            let mut within = Sampler::new(&element, &mut layer, size, run)?;
            misses += 1;
            if let Some(power) = narrower_power(within.draw(run)?, level, nodes.len(), run)? {
                (nodes, element, misses) = (moved_nodes(level, &power), power, 0);
            }
        }
        let (node, first) = (nodes[0], level.point(nodes[0], 0));
        if level.nodes() == 1 {
            element = layer.draw(run)?.clone();
        }
        let mut class = Sampler::new(&element, &mut layer, if level.nodes() == 1 { 1 } else { size }, run)?;
        for count in LIST_SIZES {
            let generators: Buf<Perm> =
                (0..count).map(|_| class.draw(run).cloned()).collect::<Result<_>>()?;
            let component = |g: &Perm| Perm::from_fn(size, |child| g.image(first + child) - first);
            let components: Buf<Perm> = generators.iter().map(component).collect();
            if socle.is_generated_by(&components, run)? {
                return Ok(Some(Isolated { node, generators, components }));
            }
        }
    }
    Ok(None)
}

/// The nodes of which a member moves a child, ascending.
pub fn moved_nodes(level: &Level, element: &Perm) -> Buf<u32> {
    let moves =
        |&node: &u32| (level.point(node, 0)..level.point(node + 1, 0)).paced().any(|x| element.image(x) != x);
    (0..level.nodes()).filter(moves).collect()
}

/// The power that has prime order on the level and moves the fewest nodes, if those are fewer than `count`.
fn narrower_power(element: &Perm, level: &Level, count: usize, run: &mut Run) -> Result<Option<Perm>> {
    let on_level = Perm::from_fn(level.len(), |i| element.image(level.start + i) - level.start);
    let mut cycles = Buf::new();
    on_level.for_each_cycle(run, |cycle| cycles.push((cycle.len() as u32, cycle[0] / level.size)))?;
    cycles.sort_and_dedup();
    let (mut order, mut parts) = (Natural::one(), Buf::new());
    for equal in cycles.chunk_by(|a, b| a.0 == b.0) {
        let length = Natural::new(equal[0].0);
        parts.extend(
            length.factors().iter().flat_map(|&factor| equal.iter().map(move |cycle| (factor, cycle.1))),
        );
        order = order.lcm(&length);
    }
    parts.retain(|&((prime, exponent), _)| exponent == order.exponent(prime));
    parts.sort_paced();
    let nodes = |equal: &[((u32, u64), u32)]| 1 + equal.windows(2).filter(|pair| pair[0] != pair[1]).count();
    let best = parts.chunk_by(|a, b| a.0 == b.0).rev().min_by_key(|equal| nodes(equal));
    let Some(best) = best.filter(|best| nodes(best) < count) else { return Ok(None) };
    let exponent = order.checked_div(&Natural::new(best[0].0.0)).expect("the prime divides the order");
    element.pow_natural(&exponent, run).map(Some)
}
