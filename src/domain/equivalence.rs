//! Orbits on which a group acts in the same way.

use super::{NONE, Partition};
use crate::blackbox::Mixer;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, PacedSort, Result, Run, spend};

/// Random elements whose cycle lengths colour the points. The colours only narrow a search, so any
/// small value would do.
const COLOURINGS: usize = 6;

/// Some orbits of a group, sorted into classes of equivalent actions.
pub struct Equivalence {
    kept: Buf<usize>,
    /// By point of an orbit that is not kept: the point that matches it in the one that is.
    twin: Buf<u32>,
}

impl Equivalence {
    /// Sorts the orbits with these indices.
    ///
    /// An equivalence keeps the length of every element's cycle through a point, so only points
    /// that agree in those are tried as images. All of them are, so two orbits that are kept are
    /// proven inequivalent.
    pub fn new(orbits: &Partition, among: &[usize], generators: &[Perm], run: &mut Run) -> Result<Self> {
        let mut by_length: Buf<usize> = among.into();
        by_length.sort_paced_by_key(|&i| (orbits.cell(i).len(), i));
        let same_length = |a: &usize, b: &usize| orbits.cell(*a).len() == orbits.cell(*b).len();
        if !by_length.windows(2).paced().any(|pair| same_length(&pair[0], &pair[1])) {
            return Ok(Equivalence { kept: by_length, twin: Buf::new() });
        }
        let colours = colour_points(orbits.degree(), generators, run)?;
        let (mut kept, mut twin) = (Buf::new(), Buf::filled(orbits.degree(), NONE));
        for peers in by_length.chunk_by(same_length) {
            let first = kept.len();
            'orbit: for &index in peers {
                let from = orbits.cell(index)[0];
                for &to in kept[first..].iter().flat_map(|&other| orbits.cell(other)) {
                    spend(1);
                    if colours[to as usize] == colours[from as usize]
                        && intertwine(from, to, generators, &mut twin)
                    {
                        continue 'orbit;
                    }
                }
                kept.push(index);
                run.poll()?;
            }
        }
        Ok(Equivalence { kept, twin })
    }

    /// The index of one orbit from each class.
    pub fn kept(&self) -> &[usize] {
        &self.kept
    }

    /// The point that matches this one in the orbit that is kept, unless its own is.
    pub fn twin(&self, point: u32) -> Option<u32> {
        self.twin.get(point as usize).copied().filter(|&twin| twin != NONE)
    }

    /// Whether a permutation that preserves each orbit acts alike on equivalent ones.
    pub fn commutes_with(&self, perm: &Perm) -> bool {
        let mut matched = (0..).zip(&self.twin).paced().filter(|pair| *pair.1 != NONE);
        matched.all(|(x, &twin)| self.twin[perm.image(x) as usize] == perm.image(twin))
    }
}

/// Whether only the identity fixes `point`: the test for a regular action [Seress, 6.1.2].
///
/// The stabiliser fixes `y` exactly if `point -> y` extends to a map that commutes with the
/// generators. If it fixes the images of `point` under them, it is normal, and so fixes all of any
/// orbit in which it fixes one point.
pub fn stabilizer_is_trivial(
    orbits: &Partition,
    generators: &[Perm],
    point: u32,
    run: &mut Run,
) -> Result<bool> {
    let own = orbits.cell(orbits.cell_of(point));
    let others =
        orbits.cells().paced().filter(|cell| cell.len() > 1 && cell[0] != own[0]).map(|cell| cell[0]);
    let mut map = Buf::filled(orbits.degree(), NONE);
    for target in generators.iter().map(|generator| generator.image(point)).chain(others) {
        run.poll()?;
        if !intertwine(point, target, generators, &mut map) {
            return Ok(false);
        }
        own.iter().paced().for_each(|&x| map[x as usize] = NONE);
    }
    Ok(true)
}

fn colour_points(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Buf<u64>> {
    let mut colours = Buf::filled(degree, 0u64);
    let mut mixer = Mixer::new(degree, generators, run)?;
    for _ in 0..COLOURINGS {
        let (element, weight) = (mixer.next(run)?, run.bits() | 1);
        element.for_each_cycle(run, |cycle| {
            for &x in cycle.iter().paced() {
                colours[x as usize] =
                    colours[x as usize].wrapping_add(weight.wrapping_mul(cycle.len() as u64));
            }
        })?;
    }
    Ok(colours)
}

/// Extends `from -> to` to a map on its orbit that commutes with the generators, if there is one.
/// Between orbits of one length it is a bijection. Otherwise `map` stays blank on the orbit.
fn intertwine(from: u32, to: u32, generators: &[Perm], map: &mut [u32]) -> bool {
    let mut queue = Buf::filled(1, from);
    map[from as usize] = to;
    let (mut done, mut consistent) = (0, true);
    while consistent && done < queue.len() {
        spend(generators.len());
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
    if !consistent {
        queue.iter().paced().for_each(|&x| map[x as usize] = NONE);
    }
    consistent
}
