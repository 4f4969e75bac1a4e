//! Guesses at the coordinates of the points, from a few elements of the stabiliser of point 0. Nothing here is proven.

mod affine;
mod candidates;
mod fit;
mod line;
mod probes;
mod stabilizer;
mod unital;
mod vectors;

pub use candidates::{Candidates, is_packable};
pub use line::{extend_span, values_at_root};

use super::Chart;
use crate::blackbox::Mixer;
use crate::domain::Alphabet;
use crate::families::classical::Family;
use crate::perm::Perm;
use crate::runtime::{Result, Run};
use stabilizer::Stabilizer;

/// Sparse matrices mix slowly, so each dimension above a small one gets so many more random steps. Without them, the
/// standard generators of SL(14,2) were measured to give a proper subgroup in every other try.
const STEPS_PER_DIMENSION: usize = 3;
const SMALL_DIMENSION: usize = 5;

/// The outcome of one try.
pub enum Guess {
    /// An affine chart comes with a member that should be a translation.
    Found(Box<Chart>, Option<Perm>),
    Miss,
    /// The group does not look like any of the candidates.
    Unlike,
}

/// One try at the chart of the group that the mixer draws from.
pub fn guess(candidates: &Candidates, mixer: &mut Mixer, run: &mut Run) -> Result<Guess> {
    for _ in 0..STEPS_PER_DIMENSION * candidates.dimension().saturating_sub(SMALL_DIMENSION) {
        mixer.next(run)?;
    }
    guess_from(candidates, Stabilizer::draw(mixer, candidates.may_be_semilinear(), run)?, mixer, run)
}

fn guess_from(
    candidates: &Candidates,
    mut stabilizer: Stabilizer,
    mixer: &mut Mixer,
    run: &mut Run,
) -> Result<Guess> {
    let found = |chart: Option<Chart>| chart.map_or(Guess::Miss, |chart| Guess::Found(chart.into(), None));
    let (mut prime, mut otherwise) = (candidates.prime, Guess::Unlike);
    if let Some(kind) = candidates.on_points.iter().find(|kind| kind.dimension == 2)
        && let Some(words) = stabilizer.metabelian_pair(run)?
    {
        match line::projective_line(kind.field()?, &stabilizer.group, &words, run)? {
            None => otherwise = Guess::Miss,
            chart => return Ok(found(chart)),
        }
    }
    let mut spaces = candidates.on_points.iter().filter(|kind| kind.dimension > 2).peekable();
    while (spaces.peek().is_some() || prime.is_some() || !candidates.on_vectors.is_empty())
        && stabilizer.grow(run)?
    {
        let mut has_tried = false;
        for kind in spaces.clone().filter(|kind| stabilizer.has_orbits_of(kind)) {
            let chart = match (kind.family, kind.dimension) {
                (Family::Unitary, 3) => unital::chart(kind.field()?, &stabilizer, run)?,
                _ => probes::chart(kind, kind.field()?, &stabilizer, run)?,
            };
            if chart.is_some() {
                return Ok(found(chart));
            }
            has_tried = true;
        }
        if has_tried {
            return Ok(Guess::Miss);
        }
        for kind in &candidates.on_vectors {
            let Some(multiples) = vectors::multiples(kind.field()?.order() as usize - 1, &stabilizer, run)?
            else {
                continue;
            };
            let on_points = Candidates::of_groups(multiples.len(), candidates.on_vectors.iter().copied());
            let top = Alphabet::new(stabilizer.group.elements().map(|element| multiples.action(element)));
            return Ok(match guess_from(&on_points, Stabilizer::new(top), mixer, run)? {
                Guess::Found(top, _) => found(vectors::lift(&top, &multiples, &stabilizer.group, run)?),
                other => other,
            });
        }
        prime = prime.filter(|&p| affine::fixes_a_subspace(stabilizer.newest(), p));
        if let Some(p) = prime.filter(|_| stabilizer.has_few_orbits()) {
            return affine::guess(p, &stabilizer.group, mixer, run);
        }
    }
    Ok(otherwise)
}
