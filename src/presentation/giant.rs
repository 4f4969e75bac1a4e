//! Constructive membership in an alternating or symmetric group, without a stabiliser chain.
//!
//! As in [Seress, 10.2], a power of a random element is a 3-cycle `(a, b, c)`. Where the book then
//! waits for a long cycle, which takes about `n` random elements, a Schreier tree of the stabiliser
//! of `a` and `b` here conjugates that 3-cycle to every `(a, b, y)`.

use super::writer::{ChainWriter, Recorder};
use super::{Line, Program};
use crate::algebra::Natural;
use crate::giant::first_odd;
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// The 3-cycle that is a power of the permutation, with the exponent, if there is one.
pub fn three_cycle_power(perm: &Perm, run: &mut Run) -> Result<Option<([u32; 3], Natural)>> {
    let (mut triple, mut threes) = (None::<[u32; 3]>, 0);
    perm.for_each_cycle(run, |cycle| {
        threes += usize::from(cycle.len() % 3 == 0);
        triple = triple.or(cycle.try_into().ok());
    })?;
    let (Some([a, b, c]), 1) = (triple, threes) else { return Ok(None) };
    let exponent = perm.period(run)?.part(|prime| prime != 3);
    Ok(Some((if exponent.to_ubig() % 3u8 == 1 { [a, b, c] } else { [a, c, b] }, exponent)))
}

/// Writes the members of a giant in `O(n log n)` steps each.
pub struct GiantWriter {
    /// The trees of `a`, `b` and `c`.
    triples: ChainWriter,
    /// The program of `triples`, with the steps for `three_cycle`.
    pub program: Program,
    three_cycle: Line,
    /// The inverse of an odd generator, and that generator's line.
    odd: Option<(Perm, Line)>,
}

impl GiantWriter {
    /// The least number of moved points: the alternating group must be triply transitive.
    pub const LEAST_SUPPORT: usize = 5;

    /// The generators must give Alt or Sym on the `support` points that they move.
    pub fn new(degree: usize, support: usize, generators: &[Perm], run: &mut Run) -> Result<GiantWriter> {
        assert!(support >= Self::LEAST_SUPPORT, "the giant is too small");
        let mut recorder = Recorder::new(degree, generators);
        let (points, three_cycle) = loop {
            let (perm, line) = recorder.next(run)?;
            if let Some((points, exponent)) = three_cycle_power(&perm, run)? {
                let line = recorder.program.power_big(line, &exponent.to_ubig());
                break (points, recorder.program.extract(&[line]));
            }
        };
        let lengths = [support, support - 1, support - 2];
        let triples = ChainWriter::new(Recorder::new(degree, generators), &points, &lengths, run)?;
        let mut program = triples.program.clone();
        let inputs: Buf<Line> = (0..generators.len()).map(|i| program.input(i)).collect();
        let three_cycle = program.append(&three_cycle, &inputs)[0];
        let odd = first_odd(generators, run)?.map(|i| (generators[i].inverse(), inputs[i]));
        Ok(GiantWriter { triples, program, three_cycle, odd })
    }

    /// The points `a`, `b` and `c`, and a program. Its last output is their 3-cycle, and the others fix `a` and
    /// `b` and are transitive on the rest.
    pub fn three_cycles(mut self) -> ([u32; 3], Program) {
        let trees = &self.triples.trees;
        let fixing = trees.letters(2).map(|letter| self.triples.spell(&mut self.program, [letter]));
        let lines: Buf<Line> = fixing.chain([self.three_cycle]).collect();
        ([0, 1, 2].map(|level| trees.levels[level].point()), self.program.extract(&lines))
    }

    /// Adds a permutation to a copy of the writer's program, if it is a member.
    pub fn write(&self, program: &mut Program, perm: &Perm, run: &mut Run) -> Result<Option<Line>> {
        let trees = &self.triples.trees;
        let (even, last) = match (perm.is_odd(run)?, &self.odd) {
            _ if !perm.support().all(|point| trees.levels[0].contains(point)) => return Ok(None),
            (true, None) => return Ok(None),
            (true, Some((inverse, line))) => (perm * inverse, *line),
            (false, _) => (perm.clone(), 0),
        };
        let (a, b) = (trees.levels[0].point(), trees.levels[1].point());
        let mut product = 0;
        for (i, &(y, sign)) in three_cycle_factors(&even, a, b, run)?.iter().enumerate() {
            run.poll_at(i)?;
            let back = self.triples.spell(program, trees.path(2, y));
            product = program.word([product, back, sign * self.three_cycle, -back]);
        }
        Ok(Some(program.product(product, last)))
    }
}

/// Points `y` and exponents 1 or -1 that write an even permutation in the 3-cycles `(a, b, y)`.
pub fn three_cycle_factors(perm: &Perm, a: u32, b: u32, run: &mut Run) -> Result<Buf<(u32, i32)>> {
    // First as a product of transpositions (a, y).
    let mut points = Buf::new();
    perm.for_each_cycle(run, |cycle| match cycle.iter().position(|&point| point == a) {
        Some(at) => points.extend(cycle[at + 1..].iter().chain(&cycle[..at]).copied()),
        None if cycle.len() > 1 => points.extend(cycle.iter().chain(&cycle[..1]).copied()),
        None => {}
    })?;
    // (a, y)(a, z) = (a, b, y)^-1 (a, b, z), where (a, b, b) stands for the identity.
    Ok(points.iter().copied().zip([-1, 1].into_iter().cycle()).filter(|&(y, _)| y != b).collect())
}
