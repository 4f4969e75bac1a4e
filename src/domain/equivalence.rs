//! Orbits on which a group acts in the same way.

use super::{NONE, Partition};
use crate::blackbox::Mixer;
use crate::context::Run;
use crate::error::Result;
use crate::memory::Buf;
use crate::perm::Perm;

/// Random elements whose cycle lengths colour the points.
const COLOURINGS: usize = 6;

/// Of the orbits with these indices, one from each class of equivalent actions.
///
/// An equivalence keeps the length of every element's cycle through a point, so only points that
/// agree in those are tried as images. All of them are, so two orbits that are kept are proven
/// inequivalent.
pub fn inequivalent_orbits(
    orbits: &Partition,
    among: &[usize],
    generators: &[Perm],
    run: &mut Run,
) -> Result<Buf<usize>> {
    let mut by_length: Buf<usize> = among.into();
    by_length.sort_unstable_by_key(|&i| (orbits.cell(i).len(), i));
    let same_length = |a: &usize, b: &usize| orbits.cell(*a).len() == orbits.cell(*b).len();
    if !by_length.windows(2).any(|pair| same_length(&pair[0], &pair[1])) {
        return Ok(by_length);
    }
    let colours = colour_points(orbits.degree(), generators, run)?;
    let mut map = Buf::filled(orbits.degree(), NONE);
    let mut kept = Buf::new();
    for peers in by_length.chunk_by(same_length) {
        let first = kept.len();
        'orbit: for &index in peers {
            let from = orbits.cell(index)[0];
            for &other in &kept[first..] {
                run.poll()?;
                for &to in
                    orbits.cell(other).iter().filter(|&&to| colours[to as usize] == colours[from as usize])
                {
                    if intertwines(from, to, generators, &mut map, run)? {
                        continue 'orbit;
                    }
                }
            }
            kept.push(index);
        }
    }
    Ok(kept)
}

fn colour_points(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Buf<u64>> {
    let mut colours = Buf::filled(degree, 0u64);
    let mut mixer = Mixer::new(degree, generators, run)?;
    for _ in 0..COLOURINGS {
        let (element, weight) = (mixer.next(run)?, run.bits() | 1);
        element.for_each_cycle(run, |cycle| {
            for &x in cycle {
                colours[x as usize] =
                    colours[x as usize].wrapping_add(weight.wrapping_mul(cycle.len() as u64));
            }
        })?;
    }
    Ok(colours)
}

/// Whether `from -> to` extends to a map that commutes with the generators. Between orbits of one
/// length, such a map is a bijection. `map` is blank before and after.
fn intertwines(from: u32, to: u32, generators: &[Perm], map: &mut [u32], run: &mut Run) -> Result<bool> {
    let mut queue = Buf::filled(1, from);
    map[from as usize] = to;
    let (mut done, mut consistent) = (0, true);
    while consistent && done < queue.len() {
        run.poll_at(done)?;
        let x = queue[done];
        consistent = generators.iter().all(|generator| {
            let (source, target) = (generator.image(x), generator.image(map[x as usize]));
            if map[source as usize] == NONE {
                map[source as usize] = target;
                queue.push(source);
            }
            map[source as usize] == target
        });
        done += 1;
    }
    queue.iter().for_each(|&x| map[x as usize] = NONE);
    Ok(consistent)
}
