//! A faithful action of smaller degree, from actions on orbits and on their blocks.
//!
//! The action is kept as a list of transitive parts. Those that the others make needless are dropped.
//! Then each is replaced by its action on one block system or two, as long as the kernel of the other
//! parts stays faithful on them, which it is known to be once a chain has reached its order.

use super::Homomorphism;
use super::action::Action;
use super::graph::window;
use crate::algebra::Natural;
use crate::chain::Chain;
use crate::domain::{Partition, some_minimal_blocks};
use crate::group::Group;
use crate::perm::Perm;
use crate::runtime::{Buf, PacedSort, Result, Run};

/// The systems to try are drawn from a list that holds about this many points, if that is more of them.
const LISTED_POINTS: usize = 1 << 18;
/// The most block systems that are tried for one part. Like `PATIENCE`, it only weighs time against
/// the degree of the result, and is an estimate.
const MOST_SYSTEMS: usize = 24;
/// Random elements that must sift in a row before an action is taken to have a kernel.
const PATIENCE: usize = 8;

/// A faithful action on at most as many points as the group moves.
pub fn smaller_degree(group: &Group, run: &mut Run) -> Result<Homomorphism> {
    let (order, count) = (group.proven_order(run)?, group.generators().len());
    let mut parts = Action { degree: group.degree(), images: group.generators().into() }.constituents(run)?;
    if group.giant(run)?.is_none() {
        parts.sort_paced_by_key(|part| part.degree);
        parts = without_needless(parts, order, run)?;
        parts.reverse();
        parts = shrunk(without_needless(parts, order, run)?, order, run)?;
    }
    let Action { degree, images } = Action::sum(&parts, count, run)?;
    Ok(Homomorphism::onto(group, Group::with_known_order(degree, images, order.clone(), run), run))
}

/// The chain of faithful parts side by side.
fn chain_of(parts: &[Action], order: &Natural, run: &mut Run) -> Result<Chain> {
    let sum = Action::sum(parts, parts.first().map_or(0, |part| part.images.len()), run)?;
    Chain::with_order(sum.degree, &sum.images, &[], order, run)
}

/// The parts on which the kernel of those before them acts.
fn without_needless(parts: Buf<Action>, order: &Natural, run: &mut Run) -> Result<Buf<Action>> {
    if parts.len() <= 1 {
        return Ok(parts);
    }
    let (mut kernel, mut kept, mut start) = (chain_of(&parts, order, run)?, Buf::new(), 0);
    for part in parts {
        let points: Buf<u32> = (start..start + part.degree as u32).collect();
        start += part.degree as u32;
        // A normal subgroup that fixes one point of an orbit fixes all.
        if kernel.moves(points[0]) {
            kernel = kernel.pointwise_stabilizer(&points, run)?;
            kept.push(part);
        }
    }
    Ok(kept)
}

/// The parts, each replaced by smaller ones for as long as any are found.
fn shrunk(mut parts: Buf<Action>, order: &Natural, run: &mut Run) -> Result<Buf<Action>> {
    let (mut done, mut chain) = (0, None);
    while done < parts.len() {
        run.report("finding a smaller action", done, parts.len())?;
        let systems = systems_of(&parts[done], run)?;
        if systems.is_empty() {
            done += 1;
            continue;
        }
        let (kernel, kernel_order) = match &parts[..] {
            [only] => (only.images.clone(), order.clone()),
            _ => {
                let whole = chain.take().map_or_else(|| chain_of(&parts, order, run), Ok)?;
                kernel_of_others(chain.insert(whole), &parts, done, run)?
            }
        };
        let Some(chosen) = faithful_among(&systems, &kernel, &kernel_order, run)? else {
            done += 1;
            continue;
        };
        let smaller: Buf<Action> =
            chosen.iter().map(|system| Action::on_cells(system, &parts[done].images)).collect();
        let mut others = std::mem::take(&mut parts).into_iter();
        parts.extend(others.by_ref().take(done));
        parts.extend(smaller.into_iter().chain(others.skip(1)));
        chain = None;
    }
    Ok(parts)
}

/// Generators, on the points of part `i`, of the kernel of the other parts, and its order.
fn kernel_of_others(
    chain: &Chain,
    parts: &[Action],
    i: usize,
    run: &mut Run,
) -> Result<(Buf<Perm>, Natural)> {
    let start = parts[..i].iter().map(|part| part.degree).sum::<usize>();
    let others: Buf<u32> =
        (0..start).chain(start + parts[i].degree..chain.degree()).map(|x| x as u32).collect();
    let kernel = chain.pointwise_stabilizer(&others, run)?.reduced(run)?;
    Ok((kernel.generators().iter().map(|g| window(g, start, parts[i].degree)).collect(), kernel.order()))
}

/// Some block systems of a part, those of fewest blocks first; none if it is primitive.
fn systems_of(part: &Action, run: &mut Run) -> Result<Buf<Partition>> {
    let most = MOST_SYSTEMS.max(LISTED_POINTS / part.degree);
    let mut systems = some_minimal_blocks(part.degree, &part.images, most, run)?;
    systems.retain(|system| system.len() > 1);
    run.shuffle(&mut systems)?;
    systems.truncate(MOST_SYSTEMS);
    systems.sort_paced_by_key(Partition::len);
    Ok(systems)
}

/// None, one or two of the systems, on whose blocks a group of this order is shown to be faithful. Two
/// have at most as many blocks as there are points.
fn faithful_among<'a>(
    systems: &'a [Partition],
    generators: &[Perm],
    order: &Natural,
    run: &mut Run,
) -> Result<Option<Buf<&'a Partition>>> {
    let singles = systems.iter().map(|system| Buf::filled(1, system));
    let pairs = systems[1..].iter().map(|other| [&systems[0], other].into_iter().collect());
    for chosen in [Buf::new()].into_iter().chain(singles).chain(pairs) {
        let actions: Buf<Action> = chosen.iter().map(|system| Action::on_cells(system, generators)).collect();
        let sum = Action::sum(&actions, generators.len(), run)?;
        if Chain::trivial(sum.degree).saturate_from(&sum.images, Some(order), PATIENCE, run)? {
            return Ok(Some(chosen));
        }
    }
    Ok(None)
}
