//! Few points on which a step of Verify can do its work.
//!
//! Let `X` be a union of `K`-orbits that holds a base `B` of `K` with the base point in it, the
//! preimage of `B` under `z`, and a point of each orbit of `<K, z>` that is no fixed point. Let `P`
//! fix `X` pointwise in that group. `K` preserves `X`, so it normalises `P`, and `KP` is a group.
//!
//! Conditions (a) and (b) are checked only on `X`, which puts their words in `KP`. Condition (c),
//! that `z` conjugates `K_gamma` into `K`, is checked exactly, and must be. For by (a), `K` permutes
//! the cosets of `KP` that stand for the blocks, and by (b), `z` maps one from each `K_gamma`-orbit
//! to another of them. The rest of that orbit follows from `h z = z h^z`, which needs `h^z` in `K`:
//! nothing shows yet that `P` permutes those cosets. For the same reason, the words from which
//! [`triangles`](super::triangles) deduces other cases of (b) are checked exactly.
//!
//! So these are all the cosets, and `KP` is the stabiliser of the block, which `BlockAction` has
//! checked to be one. Then `P` is all that fixes `B`; as it also fixes the preimage, it is
//! normalised by `z`. Being normal, it fixes every orbit pointwise, and is trivial.

use crate::chain::Chain;
use crate::chain::generators::{LARGE_DEGREE, short_orbits};
use crate::domain::{Label, Partition, Subdomain};
use crate::runtime::{Buf, Pace, Result, Run};

/// The short orbits that are tried hold at most the degree divided by each of these in turn. Verify in
/// the `threads` and `las-vegas` benchmarks depends on the constants of this file.
const SHARES: [usize; 3] = [64, 16, 4];
/// No shorter orbits are sought if those of the base hold at most the degree divided by this.
const SMALL_SHARE: usize = 16;
/// Nor are they, unless the orbits that cannot be dropped are this many times smaller.
const LEAST_GAIN: usize = 4;
/// The random points beyond the length of the known base that start the base on the short orbits.
const SPARE_BASE_POINTS: usize = 4;
/// Random elements that sift in a row before the action on the short orbits is taken to be unfaithful.
const PATIENCE: usize = 8;

/// The indices of the orbits that hold these points.
fn cells_of(points: &[u32], orbits: &Partition) -> Buf<usize> {
    let mut cells: Buf<usize> = points.iter().map(|&x| orbits.cell_of(x)).collect();
    cells.sort_and_dedup();
    cells
}

/// Orbits of `K` that hold a base `B` as above and its preimage under `z`, so that `K` is faithful on
/// them; or `None` if they would be most of the points.
pub fn faithful_points(k: &Chain, z: &Label, orbits: &Partition, run: &mut Run) -> Result<Option<Subdomain>> {
    let degree = k.degree;
    let with_preimages: Buf<u32> = k.base().iter().flat_map(|&x| [x, z.inverse.image(x)]).collect();
    let (needed, own) = (cells_of(&with_preimages[..2], orbits), cells_of(&with_preimages, orbits));
    let [least, size] =
        [&needed, &own].map(|cells| cells.iter().map(|&i| orbits.cell(i).len()).sum::<usize>());
    if degree >= LARGE_DEGREE && size > degree / SMALL_SHARE && LEAST_GAIN * least < size {
        let mut tried = 0;
        for budget in SHARES.map(|share| degree / share).into_iter().filter(|&budget| 2 * budget < size) {
            let points = short_orbits(orbits, &needed, budget);
            if std::mem::replace(&mut tried, points.len()) != points.len() && hold_base(k, z, &points, run)? {
                return Ok(Some(points));
            }
        }
    }
    let points = own.iter().flat_map(|&i| orbits.cell(i)).copied();
    Ok((2 * size <= degree).then(|| Subdomain::new(degree, &points.collect::<Buf<_>>())))
}

/// Whether only the identity of `K` fixes those of the points whose preimages are among them too.
fn hold_base(k: &Chain, z: &Label, points: &Subdomain, run: &mut Run) -> Result<bool> {
    let has_preimage = |&i: &u32| points.index_of(z.inverse.image(points.points()[i as usize])).is_some();
    let mut kept: Buf<u32> = (0..points.len() as u32).paced().filter(has_preimage).collect();
    run.shuffle(&mut kept)?;
    let mut action =
        Chain::with_base_points(points.len(), &kept[..kept.len().min(k.levels.len() + SPARE_BASE_POINTS)]);
    Ok(action.saturate_from(&points.restrict_all(k.generators()), Some(&k.order()), PATIENCE, run)?
        && action.pointwise_stabilizer(&kept, run)?.is_trivial())
}

/// `X`: the [`faithful_points`], and the shortest orbit of `K` in each orbit of `<K, z>` that they miss.
pub fn probe_points(faithful: &Subdomain, of_k: &Partition, larger: &Partition) -> Buf<u32> {
    let mut shortest: Buf<&[u32]> =
        larger.cells().map(|cell| if cell.len() > 1 { cell } else { &[] }).collect();
    faithful.points().iter().paced().for_each(|&x| shortest[larger.cell_of(x)] = &[]);
    for cell in of_k.cells().paced() {
        let best = &mut shortest[larger.cell_of(cell[0])];
        *best = std::cmp::min_by_key(*best, cell, |cell| cell.len());
    }
    let mut points = Buf::from(faithful.points());
    shortest.iter().paced().for_each(|cell| points.extend_from_slice(cell));
    points
}
