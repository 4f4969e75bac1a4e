//! The proof of a level whose later levels have very few elements, on a few points for each of its own.
//!
//! Let `L` be the group of the level, `H` that of the later levels, and `B` the base of them all. Let
//! `X` be a union of `H`-orbits that holds `B`, its image under each generator of `L`, and a point of
//! each orbit of `L` that is no fixed point. Let `P` fix `X` pointwise in `L`.
//!
//! Suppose that every Schreier generator agrees on `X` with an element of `H`. Then the stabiliser of
//! the base point preserves `X`, and is `PH`. Only the identity of `H` fixes `B`, so `P` is all that
//! fixes `B` in `L`. It also fixes the image of `B` under each generator, which therefore normalises it.
//! Being normal, `P` fixes every orbit pointwise, and is trivial. So the stabiliser is `H`.

use crate::chain::{Chain, Level};
use crate::domain::{Subdomain, orbits};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, STRIDE, room};

/// The proof is made only if it follows at most this many points for each point of the orbit. It is an
/// estimate of the cost of a climb. The dihedral groups of the `degree` benchmark depend on it.
const MOST_PASSES: usize = 400;
/// The most elements that the later levels may have. More would hardly stay within `MOST_PASSES`.
const MOST_ELEMENTS: u64 = 16;
/// The images of `X` take at most the free memory divided by this.
const ROOM_SHARE: usize = 4;

/// Whether `later`, which is complete, is the whole stabiliser of the level's base point in the group of
/// the generators; or `None` if the test would not be quick. The generators include those of `later`.
pub fn is_whole_stabilizer(
    level: &Level,
    later: &Chain,
    generators: &[&Perm],
    run: &mut Run,
) -> Result<Option<bool>> {
    if later.log2_order() > (MOST_ELEMENTS as f64).log2() {
        return Ok(None);
    }
    let Some(probe) = probe(level, later, generators, run)? else { return Ok(None) };
    let width = probe.len();
    if level.len().saturating_mul(width * size_of::<u32>()) > room() / ROOM_SHARE {
        return Ok(None);
    }
    let (rows, members) = (level.images_of(probe.points(), run)?, members_on(&probe, later));
    let root = probe.index_of(level.point()).expect("the base is in the probe") as usize;
    let (mut images, mut targets) = (Buf::new(), Buf::new());
    for generator in generators {
        for batch in rows.chunks(STRIDE.next_multiple_of(width)) {
            run.poll()?;
            images.clear();
            images.extend_from_slice(batch);
            generator.view().map_points(&mut images);
            // The rows are fetched before any is compared, so that their cache misses overlap.
            targets.clear();
            for image in images.chunks(width) {
                let Some(position) = level.position(image[root]) else { return Ok(Some(false)) };
                targets.extend_from_slice(&rows[position * width..][..width]);
            }
            let agrees = |(image, target): (&[u32], &[u32])| {
                members.iter().any(|h| h.iter().zip(image).all(|(&i, &x)| target[i as usize] == x))
            };
            if !images.chunks(width).zip(targets.chunks(width)).all(agrees) {
                return Ok(Some(false));
            }
        }
    }
    Ok(Some(true))
}

/// `X`, unless it is too large.
fn probe(level: &Level, later: &Chain, generators: &[&Perm], run: &mut Run) -> Result<Option<Subdomain>> {
    let (degree, most) = (later.degree(), MOST_PASSES / (generators.len() + 1));
    let mut base = later.base();
    base.push(level.point());
    let images = generators.iter().flat_map(|g| base.iter().map(|&x| g.image(x)));
    let mut points: Buf<u32> = base.iter().copied().chain(images).collect();
    if level.len() < degree {
        let orbits = orbits(degree, &generators.iter().map(|&g| g.clone()).collect::<Buf<_>>(), run)?;
        let own = orbits.cell(orbits.cell_of(level.point()))[0];
        points.extend(orbits.cells().paced().filter(|cell| cell.len() > 1 && cell[0] != own).map(|c| c[0]));
    }
    points.sort_and_dedup();
    let mut done = 0;
    while done < points.len() && points.len() <= most {
        for image in later.generators().iter().map(|h| h.image(points[done])).collect::<Buf<_>>() {
            if !points.contains(&image) {
                points.push(image);
            }
        }
        done += 1;
    }
    Ok((points.len() <= most).then(|| Subdomain::new(degree, &points)))
}

/// The elements of a small group, as they permute the indices of a union of its orbits.
fn members_on(points: &Subdomain, group: &Chain) -> Buf<Buf<u32>> {
    let generators = points.restrict_all(group.generators());
    let (mut members, mut done) = (Buf::filled(1, (0..points.len() as u32).collect::<Buf<_>>()), 0);
    while done < members.len() {
        for generator in &generators {
            let product: Buf<u32> = members[done].iter().map(|&i| generator.image(i)).collect();
            if !members.contains(&product) {
                members.push(product);
            }
        }
        done += 1;
    }
    members
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::Group;
    use crate::testing::{for_seeds, nearly_regular_group, small_group, small_subgroup};
    use std::cell::Cell;

    #[test]
    fn it_accepts_the_stabilizer_and_refuses_its_proper_subgroups() {
        let answers = [Cell::new(0), Cell::new(0)];
        for_seeds(600, |run| {
            let group = if run.coin() { small_group(9.0, run)?.0 } else { nearly_regular_group(8.0, run)? };
            let point = run.below(group.degree()) as u32;
            let chain = group.chain(run)?.with_base(&[point], run)?;
            let stabilizer = Group::from_chain(chain.tail(1), run);
            let later = small_subgroup(&stabilizer, run)?.0.chain(run)?.clone();
            let generators: Vec<&Perm> = group.generators().iter().chain(later.generators()).collect();
            if let Some(is_whole) = is_whole_stabilizer(&chain.levels()[0], &later, &generators, run)? {
                assert_eq!(is_whole, later.order() == chain.tail(1).order());
                answers[usize::from(is_whole)].update(|count| count + 1);
            }
            Ok(())
        });
        assert!(answers.iter().all(|count| count.get() >= 100), "{answers:?}");
    }
}
