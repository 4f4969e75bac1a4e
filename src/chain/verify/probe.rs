//! Few points on which a step of Verify can do its work.
//!
//! Let `X` be a union of `K`-orbits that holds a base `B` of `K` with the base point in it, the
//! preimage of `B` under `z`, and a point of each orbit of `<K, z>`. Let `P` fix `X` pointwise in
//! that group. Conditions (a) and (b) on `X` show that the block's stabiliser is `KP`. So `P` is all
//! that fixes `B`; as it also fixes the preimage, it is normalised by `z`. Being normal, it fixes
//! every orbit pointwise, and is trivial.

use crate::chain::Chain;
use crate::chain::generators::{LARGE_DEGREE, short_orbits};
use crate::context::Run;
use crate::domain::{Label, NONE, Subdomain, UnionFind};
use crate::error::Result;
use crate::memory::Buf;
use crate::watch::Pace;

/// The points of the orbits that hold these.
fn closure(degree: usize, points: impl Iterator<Item = u32>, orbits: &mut UnionFind) -> Buf<u32> {
    let mut chosen = Buf::filled(degree, false);
    points.paced().for_each(|x| chosen[orbits.find(x) as usize] = true);
    (0..degree as u32).paced().filter(|&x| chosen[orbits.find(x) as usize]).collect()
}

/// The orbits of `K` that hold some such `B` and its preimage, unless they are most of the points.
/// `K` is faithful on them.
pub fn faithful_points(
    k: &Chain,
    z: &Label,
    orbits: &mut UnionFind,
    run: &mut Run,
) -> Result<Option<Subdomain>> {
    let degree = k.degree;
    let with_preimages: Buf<u32> = k.base().iter().flat_map(|&x| [x, z.inverse.image(x)]).collect();
    let mut size_of = |points: &[u32]| {
        let mut roots: Buf<u32> = points.iter().map(|&x| orbits.find(x)).collect();
        roots.sort_and_dedup();
        roots.iter().map(|&root| orbits.size(root)).sum::<usize>()
    };
    let needed = &with_preimages[..2];
    let (size, least) = (size_of(&with_preimages), size_of(needed));
    if degree >= LARGE_DEGREE && size > degree / 16 && 4 * least < size {
        let (cells, mut tried) = (orbits.partition(run)?, 0);
        for budget in [degree / 64, degree / 16, degree / 4].into_iter().filter(|&budget| 2 * budget < size) {
            let points = short_orbits(&cells, needed, budget);
            if std::mem::replace(&mut tried, points.len()) < points.len() && hold_base(k, z, &points, run)? {
                return Ok(Some(points));
            }
        }
    }
    Ok((2 * size <= degree)
        .then(|| Subdomain::new(degree, &closure(degree, with_preimages.into_iter(), orbits))))
}

/// Whether only the identity of `K` fixes those of the points whose preimages are among them too.
fn hold_base(k: &Chain, z: &Label, points: &Subdomain, run: &mut Run) -> Result<bool> {
    let has_preimage = |&i: &u32| points.index_of(z.inverse.image(points.points()[i as usize])).is_some();
    let mut kept: Buf<u32> = (0..points.len() as u32).paced().filter(has_preimage).collect();
    run.shuffle(&mut kept)?;
    let mut action = Chain::with_base_points(points.len(), &kept[..kept.len().min(k.levels.len() + 4)]);
    Ok(action.saturate_from(&points.restrict_all(k.generators()), Some(&k.order()), 8, run)?
        && action.pointwise_stabilizer(&kept, run)?.is_trivial())
}

/// `X`: the [`faithful_points`], and the shortest orbit of `K` in each orbit of `<K, z>` that they miss.
pub fn probe_points(
    degree: usize,
    faithful: &Subdomain,
    of_k: &mut UnionFind,
    larger: &mut UnionFind,
) -> Buf<u32> {
    let mut met = Buf::filled(degree, false);
    faithful.points().iter().paced().for_each(|&x| met[larger.find(x) as usize] = true);
    let mut shortest = Buf::filled(degree, NONE);
    for x in (0..degree as u32).paced() {
        if of_k.find(x) == x && larger.size(x) > 1 && !met[larger.find(x) as usize] {
            let best = &mut shortest[larger.find(x) as usize];
            if *best == NONE || of_k.size(x) < of_k.size(*best) {
                *best = x;
            }
        }
    }
    let others = shortest.iter().copied().paced().filter(|&x| x != NONE);
    closure(degree, faithful.points().iter().copied().chain(others), of_k)
}
