//! A Sylow subgroup from a chain.
//!
//! The group is replaced by smaller ones that hold a Sylow subgroup of it: stabilisers of points
//! and blocks, preimages of Sylow subgroups of its actions, and, only when those are used up,
//! centralisers of elements of order p. It ends at a giant or a solvable group.

use crate::algebra::Natural;
use crate::chain::{Chain, Level};
use crate::domain::{Partition, Subdomain, maximal_blocks, minimal_blocks, orbits};
use crate::forest::is_p_group;
use crate::giant::Giant;
use crate::group::{Group, Hom};
use crate::normal::center;
use crate::perm::Perm;
use crate::polycyclic::pcgs;
use crate::runtime::{Buf, Pace, Result, Run};
use crate::subgroups::centralizer::element_centralizer;
use crate::subgroups::normalizer::normalizer;
use std::sync::Arc;

/// Elements of order p whose centralisers are tried before another way is taken. A try is a short
/// search, and the other way, a normaliser, can be a very long one. The Sylow subgroup of the `search`
/// benchmark depends on it.
const TRIES: usize = 12;

/// In Sym(m), one iterated wreath product of cyclic groups for each unit of each digit of `m` to
/// base `p`.
fn of_symmetric(giant: &Giant, p: u32, run: &mut Run) -> Result<Group> {
    let (degree, p, mut points, mut generators) = (giant.degree(), p as usize, giant.points(), Buf::new());
    let order = Natural::factorial(points.len() as u32).part(|q| q as usize == p);
    while points.len() >= p {
        let height = points.len().ilog(p);
        for block in (0..height).map(|level| p.pow(level)) {
            run.poll()?;
            let turn = (0..p * block).map(|i| (points[i], points[(i + block) % (p * block)]));
            generators.push(Perm::from_pairs(degree, turn));
        }
        points = &points[p.pow(height)..];
    }
    Ok(Group::with_known_order(degree, generators, order, run))
}

/// What to do next.
enum Move {
    /// This is a Sylow subgroup.
    Done(Group),
    /// Go on in a proper subgroup of index prime to p.
    Within(Group),
    /// Find a Sylow subgroup of this smaller group first, and then resume.
    Detour(Group, Resume),
}

/// What waits for the Sylow subgroup of a smaller group.
enum Resume {
    /// It is the image of this homomorphism: go on in the preimage.
    Preimage(Box<Hom>),
    /// It is a subgroup of this group: enlarge what was found.
    Enlarge(Group),
}

/// A Sylow subgroup for the prime `p`.
pub fn descend(group: Group, p: u32, run: &mut Run) -> Result<Group> {
    let (mut next, mut waiting) = (Move::Within(group), Buf::new());
    loop {
        run.report("finding a Sylow subgroup", waiting.len(), 0)?;
        next = match next {
            Move::Within(group) => reduce(&group, p, run)?,
            Move::Detour(group, resume) => {
                waiting.push(resume);
                Move::Within(group)
            }
            Move::Done(sylow) => match waiting.pop() {
                None => return Ok(sylow),
                Some(Resume::Preimage(hom)) => {
                    Move::Within(Group::from_chain(hom.preimage(sylow.chain(run)?, run)?, run))
                }
                Some(Resume::Enlarge(group)) => enlarge(&group, sylow.chain(run)?.clone(), p, run)?,
            },
        };
    }
}

fn reduce(group: &Group, p: u32, run: &mut Run) -> Result<Move> {
    if let Some(giant) = group.giant(run)? {
        return Ok(Move::Done(of_symmetric(giant, p, run)?.with_signs_of(giant, run)?));
    }
    let order = group.proven_order(run)?;
    match order.exponent(p) {
        0 => return Ok(Move::Done(Group::trivial(group.degree()))),
        _ if order.factors().len() == 1 => return Ok(Move::Done(group.clone())),
        1 => return Group::generated_by(&element_of_order(group, p, run)?, run).map(Move::Done),
        _ => {}
    }
    let (chain, orbits) = (group.chain(run)?, orbits(group.degree(), group.generators(), run)?);
    if let Some(block) = block_of_coprime_index(chain, &orbits, p, run)? {
        return Ok(Move::Within(Group::from_chain(block_stabilizer(chain, &block, run)?, run)));
    }
    if let Some(pcgs) = pcgs(group, run)? {
        return Ok(Move::Done(pcgs.hall(|q| q == p, run)));
    }
    let chain = group.reduced_chain(run)?;
    match smaller_action(chain, &orbits, p, run)? {
        Some(hom) => through(hom, run),
        None => by_centralizers(&group.on_chain(chain.clone(), run), p, run),
    }
}

fn through(hom: Hom, run: &mut Run) -> Result<Move> {
    Ok(Move::Detour(Group::from_chain(hom.image(run)?.clone(), run), Resume::Preimage(Box::new(hom))))
}

/// A point or a block whose number of images is above 1 and prime to `p`.
fn block_of_coprime_index(
    group: &Chain,
    orbits: &Partition,
    p: u32,
    run: &mut Run,
) -> Result<Option<Buf<u32>>> {
    let is_coprime = |count: usize| count > 1 && !count.is_multiple_of(p as usize);
    // A base point's stabiliser needs the least change of base.
    let start = |orbit: &[u32]| group.base().iter().find_map(|x| orbit.binary_search(x).ok()).unwrap_or(0);
    if let Some(orbit) =
        orbits.cells().paced().filter(|orbit| is_coprime(orbit.len())).max_by_key(|orbit| orbit.len())
    {
        return Ok(Some(Buf::filled(1, orbit[start(orbit)])));
    }
    for orbit in
        orbits.cells().paced().filter(|orbit| !Natural::new(orbit.len() as u32).part(|q| q != p).is_one())
    {
        let generators = Subdomain::new(group.degree(), orbit).restrict_all(group.generators());
        let blocks = maximal_blocks(orbit.len(), &generators, run)?;
        if is_coprime(blocks.len()) {
            let first = start(orbit) as u32;
            let others = blocks.cell(blocks.cell_of(first)).iter().filter(|&&i| i != first);
            return Ok(Some([&first].into_iter().chain(others).map(|&i| orbit[i as usize]).collect()));
        }
    }
    Ok(None)
}

/// The stabiliser of a block: that of its first point, and elements that take this to the others.
fn block_stabilizer(group: &Chain, block: &[u32], run: &mut Run) -> Result<Chain> {
    let group = group.with_base(&block[..1], run)?;
    let (first, later) = group.levels().split_first().expect("there is a base point");
    let mut level = Level::new(group.degree(), block[0]);
    for &x in block.iter().paced() {
        if level.position(x).is_none() {
            level.add(first.transversal(first.position(x).expect("a block lies in an orbit"), run)?, run)?;
        }
    }
    let own = (level.len() > 1).then(|| Arc::new(level));
    Ok(Chain::from_levels(group.degree(), own.into_iter().chain(later.iter().cloned()).collect()))
}

/// An action on fewer points, half of the orbits or a block system, whose image is no p-group.
fn smaller_action(group: &Chain, orbits: &Partition, p: u32, run: &mut Run) -> Result<Option<Hom>> {
    let (degree, generators) = (group.degree(), group.generators());
    let unless_p_group = |target: usize, images: Buf<Perm>, run: &mut Run| {
        if is_p_group(target, &images, p, run)? {
            return Ok(None);
        }
        Hom::new(group, generators, target, &images, run).map(Some)
    };
    if orbits.len() == 1 {
        let blocks = minimal_blocks(degree, generators, run)?;
        return unless_p_group(blocks.len(), generators.iter().map(|g| blocks.action(g)).collect(), run);
    }
    let moving: Buf<&[u32]> = orbits.cells().paced().filter(|orbit| orbit.len() > 1).collect();
    for half in moving.chunks(moving.len().div_ceil(2)) {
        let points = Subdomain::new(degree, &half.iter().copied().flatten().copied().collect::<Buf<_>>());
        if let Some(hom) = unless_p_group(points.len(), points.restrict_all(generators), run)? {
            return Ok(Some(hom));
        }
    }
    Ok(None)
}

/// A power of a random element that has order `p`, which divides the order of the group.
fn element_of_order(group: &Group, p: u32, run: &mut Run) -> Result<Perm> {
    loop {
        let element = group.random_element(run)?;
        if let Some(exponent) = element.period(run)?.checked_div(&Natural::new(p)) {
            return element.pow_natural(&exponent, run);
        }
    }
}

/// The move that the centraliser of an element of order `p` allows. If the element is central, the
/// group acts on its cycles with a p-group as the kernel.
fn into_centralizer(
    group: &Group,
    element: &Perm,
    centralizer: Group,
    p: u32,
    run: &mut Run,
) -> Result<Move> {
    let (order, own) = (group.proven_order(run)?, centralizer.proven_order(run)?);
    if own.exponent(p) < order.exponent(p) {
        return Ok(Move::Detour(centralizer, Resume::Enlarge(group.clone())));
    }
    if own != order {
        return Ok(Move::Within(centralizer));
    }
    let cycles = orbits(group.degree(), std::slice::from_ref(element), run)?;
    through(Hom::from_action(group.chain(run)?, cycles.len(), |g| cycles.action(g), run)?, run)
}

/// Looks for an element in the centre of a Sylow subgroup. The centraliser of any element of order
/// `p` holds one, so each try draws from the best centraliser so far.
fn by_centralizers(group: &Group, p: u32, run: &mut Run) -> Result<Move> {
    let attempt = |source: &Group, run: &mut Run| {
        let element = element_of_order(source, p, run)?;
        let centralizer = element_centralizer(group, &element, run)?;
        Ok((centralizer.proven_order(run)?.exponent(p), element, centralizer))
    };
    let (full, mut best) = (group.proven_order(run)?.exponent(p), attempt(group, run)?);
    for _ in 1..TRIES {
        if best.0 == full {
            break;
        }
        let next = attempt(if run.coin() { &best.2 } else { group }, run)?;
        if next.0 > best.0 {
            best = next;
        }
    }
    into_centralizer(group, &best.1, best.2, p, run)
}

/// Goes on from a p-subgroup that is not trivial. An element of its centre often has a centraliser
/// with a larger Sylow subgroup, and its normaliser always has, by Sylow's theorem.
fn enlarge(group: &Group, mut subgroup: Chain, p: u32, run: &mut Run) -> Result<Move> {
    while subgroup.order().exponent(p) < group.proven_order(run)?.exponent(p) {
        let current = Group::from_chain(subgroup.clone(), run);
        let center = center(&current, run)?;
        for _ in 0..TRIES {
            let element = element_of_order(&center, p, run)?;
            let centralizer = element_centralizer(group, &element, run)?;
            if centralizer.proven_order(run)?.exponent(p) > subgroup.order().exponent(p) {
                return into_centralizer(group, &element, centralizer, p, run);
            }
        }
        let normalizer = normalizer(group, &current, run)?;
        loop {
            let element = normalizer.random_element(run)?;
            let power = element.pow_natural(&element.period(run)?.part(|q| q != p), run)?;
            if !subgroup.extend_normalizing(&power, run)?.is_one() {
                break;
            }
        }
    }
    Ok(Move::Done(Group::from_chain(subgroup, run)))
}
