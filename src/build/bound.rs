//! An upper bound on the order, from orbits and blocks. A chain that reaches it is complete.
//!
//! The group acts faithfully on one orbit from each class of equivalent ones. On an orbit with a
//! block system, it lies in `L wr T`, where `L` is what a block's stabiliser induces on it and `T`
//! the action on the blocks. So it lies in a direct product `W` of iterated wreath products. A
//! character of `L`, summed over the blocks, is one of `W`; those of different layers are
//! independent. The group is inside the preimage of its own image under all of them.

use super::{analyze, moving};
use crate::context::Run;
use crate::domain::{NONE, Partition, Subdomain, inequivalent_orbits, minimal_blocks, orbits};
use crate::error::Result;
use crate::linear::{Field, Subspace, Vector};
use crate::memory::Buf;
use crate::natural::Natural;
use crate::perm::Perm;

/// A homomorphism from `W` onto a group of prime order, with its values on the generators.
struct Character {
    prime: u32,
    values: Buf<u32>,
}

/// The bound, unless the group is primitive or plainly far below it: `log2_order` is about the
/// logarithm of its order.
pub fn upper_bound(
    degree: usize,
    generators: &[Perm],
    log2_order: f64,
    run: &mut Run,
) -> Result<Option<Natural>> {
    let all = orbits(degree, generators, run)?;
    let kept = inequivalent_orbits(&all, &moving(&all), generators, run)?;
    let (mut bound, mut characters) = (Natural::one(), Buf::new());
    let mut is_whole_group = kept.len() == 1 && moving(&all).len() == 1;
    for &index in &kept {
        let mut action = Subdomain::new(degree, all.cell(index)).restrict_all(generators);
        while action[0].degree() > 1 {
            let blocks = minimal_blocks(action[0].degree(), &action, run)?;
            if is_whole_group && blocks.len() == 1 || blocks.len() as f64 > 2.0 * log2_order + 2.0 {
                return Ok(None);
            }
            let components = local_components(&blocks, &action, run)?;
            let size = blocks.cell(0).len();
            let mut distinct = components.clone();
            distinct.retain(|component| !component.is_identity());
            let local = if size == 2 { Natural::new(2) } else { analyze(size, &distinct, run)?.order };
            characters.extend(character(&components, blocks.len(), &local, run)?);
            bound *= &local.pow(blocks.len() as u64);
            action = action.iter().map(|generator| blocks.action(generator)).collect();
            is_whole_group = false;
        }
    }
    characters.sort_unstable_by_key(|character| character.prime);
    for peers in characters.chunk_by(|a, b| a.prime == b.prime) {
        let field = Field::new(peers[0].prime);
        let mut span = Subspace::new(field, generators.len());
        for character in peers {
            if !span.insert(Vector::from_fn(field, generators.len(), |k| character.values[k])) {
                bound = bound.checked_div(&Natural::new(character.prime)).expect("the character is onto");
            }
        }
    }
    Ok(Some(bound))
}

/// For each generator and then each block, the permutation of the first block that the Schreier
/// generator induces. Together they generate `L` and write the group inside `L wr T`.
pub fn local_components(blocks: &Partition, generators: &[Perm], run: &mut Run) -> Result<Buf<Perm>> {
    let size = blocks.cell(0).len();
    let (ordered, coordinate) = coordinates(blocks, generators, run)?;
    let mut components = Buf::with_capacity(generators.len() * blocks.len());
    for generator in generators {
        for block in ordered.chunks(size) {
            components
                .push(Perm::from_iter(size, block.iter().map(|&x| coordinate[generator.image(x) as usize])));
            run.poll()?;
        }
    }
    Ok(components)
}

/// Numbers the points of each block as an image of the first block, under a transitive group.
/// Returns the blocks in that numbering, one after another, and each point's number.
pub fn coordinates(blocks: &Partition, generators: &[Perm], run: &mut Run) -> Result<(Buf<u32>, Buf<u32>)> {
    let size = blocks.cell(0).len();
    let (mut ordered, mut coordinate): (Buf<u32>, _) =
        (blocks.cell(0).into(), Buf::filled(blocks.degree(), NONE));
    ordered.iter().enumerate().for_each(|(i, &x)| coordinate[x as usize] = i as u32);
    for start in (0..blocks.degree()).step_by(size) {
        for generator in generators {
            if coordinate[generator.image(ordered[start]) as usize] == NONE {
                for i in 0..size {
                    let image = generator.image(ordered[start + i]);
                    coordinate[image as usize] = i as u32;
                    ordered.push(image);
                }
            }
        }
        run.poll()?;
    }
    Ok((ordered, coordinate))
}

/// The character from the turns of a cyclic `L`, or else from the sign if `L` has odd elements.
fn character(
    components: &[Perm],
    blocks: usize,
    local: &Natural,
    run: &mut Run,
) -> Result<Option<Character>> {
    let size = components[0].degree();
    let mut turns = Buf::new();
    if *local == Natural::new(size as u32) {
        // Regular and primitive, so of prime order: any element but the identity generates it.
        let cycle = components.iter().find(|component| !component.is_identity()).expect("L is transitive");
        turns.resize(size, 0);
        (1..size as u32).fold(cycle.image(0), |x, turn| {
            turns[x as usize] = turn;
            cycle.image(x)
        });
    }
    let prime = if turns.is_empty() { 2 } else { size as u32 };
    let (mut values, mut is_onto) = (Buf::new(), false);
    for of_generator in components.chunks(blocks) {
        let mut sum = 0;
        for component in of_generator {
            let value = if turns.is_empty() {
                component.is_odd(run)?.into()
            } else {
                turns[component.image(0) as usize]
            };
            (sum, is_onto) = ((sum + value) % prime, is_onto || value != 0);
        }
        values.push(sum);
    }
    Ok(is_onto.then_some(Character { prime, values }))
}
