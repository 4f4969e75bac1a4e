//! The search for short orbits that span.
//!
//! It goes in rounds. Each looks at more eigenvectors, walks at random from every candidate for a number of steps,
//! and lists the orbits of those whose walks have come back often. The steps double whenever the span has not
//! grown. A walk of `s` steps tells whether an orbit has about `s^2` points, so few long orbits are listed in
//! vain, and a group that has none within the limit is refused long before the limit is reached.

use super::candidates::Candidates;
use super::finite::shows_infinite;
use super::orbits::Failure;
use super::ring::Kind;
use super::spanning::Spanning;
use super::square::{Entries, Squares, vector_over};
use crate::runtime::{Buf, Map, PacedSort, Result, Run};

// These thresholds only weigh the time of the search against the degree that it finds. They are estimates, and
// the `matrices` benchmark depends on them.
/// The steps of the first walks.
const FIRST_STEPS: usize = 64;
/// The search does not give up before walks of this length, however low the limit.
const LEAST_STEPS: usize = 512;
/// An orbit may have the square of the steps over this many points, which is three times the guess.
const STEPS_SQUARED_FOR_A_POINT: usize = 8;
/// The square of the steps of the last walks, over the limit. An orbit at the limit then gives 20 returns on average.
const LAST_STEPS_SQUARED: usize = 40;
/// The unit vectors that a round tries from each end.
const UNITS_TRIED: usize = 6;
/// A round looks at this many random elements over the dimension, but at one to four.
const ELEMENTS_TIMES_DIMENSION: usize = 512;

/// Why no orbits were found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// The group is proven to be infinite.
    Infinite,
    Unlisted(Failure),
}

/// Orbits of at most `limit` points in all that span, on vectors up to `scalars`. There must be a generator.
pub fn short_orbits(
    squares: Squares,
    scalars: u32,
    generators: &[Entries],
    limit: usize,
    run: &mut Run,
) -> Result<std::result::Result<Spanning, Refusal>> {
    let (d, is_integral) = (squares.dimension, squares.ring.0 == Kind::Integers);
    let mut search = Search {
        squares,
        found: Spanning::new(squares, scalars, generators),
        candidates: None,
        failed: Map::default(),
    };
    let (mut steps, mut count) = (FIRST_STEPS, 2 * (ELEMENTS_TIMES_DIMENSION / d).clamp(1, 4));
    let last_steps = LEAST_STEPS.max(limit.saturating_mul(LAST_STEPS_SQUARED).isqrt());
    let mut cause = Failure::TooLong;
    while !search.found.span.is_full() {
        let (before, room) =
            (search.found.basis.len(), steps.saturating_mul(steps) / STEPS_SQUARED_FOR_A_POINT);
        if is_integral && shows_infinite(squares, generators, count + steps / (4 * d), run)? {
            return Ok(Err(Refusal::Infinite));
        }
        // Modulo a proper power of a prime, an eigenvector over the residue field need not lift to one.
        if search.candidates.is_none() && !matches!(squares.ring.0, Kind::Residues(_)) {
            search.candidates = Some(Candidates::new(squares, scalars, generators, run)?);
        }
        let seeds = search.promising(count, steps, run)?;
        let most = search.found.len().saturating_add(room);
        let failure = search.list(seeds, most.min(limit), run)?;
        cause = failure.filter(|&failure| failure == Failure::Overflow).unwrap_or(cause);
        count = (ELEMENTS_TIMES_DIMENSION / d).clamp(1, 4);
        if search.found.basis.len() == before {
            if steps == last_steps || steps >= LEAST_STEPS && most >= limit && failure.is_some() {
                return Ok(Err(Refusal::Unlisted(cause)));
            }
            steps = if 3 * steps > last_steps { last_steps } else { 2 * steps };
        }
    }
    Ok(Ok(search.found))
}

struct Search {
    squares: Squares,
    found: Spanning,
    candidates: Option<Candidates>,
    /// How often the orbit of a vector was too long.
    failed: Map<Entries, usize>,
}

impl Search {
    /// The vectors whose walks return within the steps, the best first.
    fn promising(&mut self, elements: usize, steps: usize, run: &mut Run) -> Result<Buf<Entries>> {
        let (span, field) = (&self.found.span, self.squares.ring.residue_field());
        let free = span.free_columns();
        let ends = free.iter().take(UNITS_TRIED).chain(free.iter().skip(UNITS_TRIED).rev().take(UNITS_TRIED));
        let mut seeds: Buf<Entries> = ends.map(|&column| self.squares.unit_vector(column)).collect();
        if let Some(candidates) = &mut self.candidates {
            candidates.look_further(elements, span, run)?;
            seeds.extend(candidates.outside(span));
        }
        seeds.sort_and_dedup();
        seeds.retain(|seed| !span.contains(&vector_over(field, seed)));
        let mut ranked = Buf::new();
        for seed in seeds {
            run.poll()?;
            let length =
                self.candidates.as_mut().map_or(Some(0), |candidates| candidates.walk(&seed, steps, run));
            ranked.extend(length.map(|length| (self.failed.get(&seed).copied(), length, seed)));
        }
        ranked.sort_paced();
        Ok(ranked.into_iter().map(|entry| entry.2).collect())
    }

    /// Adds the orbits of the vectors that are still outside the span, until one of them fails.
    fn list(&mut self, seeds: Buf<Entries>, most: usize, run: &mut Run) -> Result<Option<Failure>> {
        for seed in seeds {
            if self.found.span.contains(&vector_over(self.squares.ring.residue_field(), &seed)) {
                continue;
            }
            if let Some(failure) = self.found.add(&seed, most, run)? {
                *self.failed.entry(seed).or_default() += 1;
                return Ok(Some(failure));
            }
        }
        Ok(None)
    }
}
