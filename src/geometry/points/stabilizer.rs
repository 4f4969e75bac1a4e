//! A few elements of the stabiliser of point 0, with their orbits.

use crate::algebra::Natural;
use crate::blackbox::Mixer;
use crate::domain::{Alphabet, Loops, Partition, Subdomain, Word, minimal_blocks, orbits};
use crate::families::classical::{Classical, Family};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// The random elements that stand for the group, and the fewest that stand for the stabiliser. Three nearly always
/// generate a classical group or a parabolic subgroup, but for a small quotient.
const ELEMENTS: usize = 3;
/// The stabiliser's orbits are taken as found when this many elements in a row join none, or after `MOST_ELEMENTS`.
/// The affine groups with small stabilisers in the `solvable` benchmark pay for that.
const PATIENCE: usize = 3;
const MOST_ELEMENTS: usize = 12;

pub struct Stabilizer {
    /// Random elements of the group, which are linear if it has coordinates.
    pub group: Alphabet,
    loops: Loops<u32>,
    elements: Buf<Perm>,
    /// Those of the elements, once there are enough.
    orbits: Option<Partition>,
    /// The last elements that joined no orbits.
    idle: usize,
}

/// The lines through point 0, without that point.
pub struct Star {
    /// The points on them.
    pub points: Subdomain,
    /// The stabiliser, on the numbers of those points.
    pub elements: Buf<Perm>,
    pub lines: Partition,
}

impl Stabilizer {
    /// Field automorphisms commute, so commutators are taken if there may be some.
    pub fn draw(mixer: &mut Mixer, may_be_semilinear: bool, run: &mut Run) -> Result<Stabilizer> {
        let mut elements = Buf::new();
        for _ in 0..ELEMENTS {
            let element = mixer.next(run)?.clone();
            elements.push(if may_be_semilinear { element.commutator(mixer.next(run)?) } else { element });
        }
        Ok(Stabilizer::new(Alphabet::new(elements)))
    }

    pub fn new(group: Alphabet) -> Stabilizer {
        Stabilizer { loops: group.loops(0), group, elements: Buf::new(), orbits: None, idle: 0 }
    }

    pub fn degree(&self) -> usize {
        self.group.letters()[0].degree()
    }

    /// Two words of the stabiliser, unless their commutator is seen not to commute with one of its conjugates.
    pub fn metabelian_pair(&mut self, run: &mut Run) -> Result<Option<[Word; 2]>> {
        let Some(a) = self.group.next_loop(&mut self.loops, run)? else { return Ok(None) };
        let Some(b) = self.group.next_loop(&mut self.loops, run)? else { return Ok(None) };
        let inverse = |word: &[u8]| word.iter().rev().map(|letter| letter ^ 1).collect::<Word>();
        let commutator = |a: &[u8], b: &[u8]| {
            inverse(a).iter().chain(&inverse(b)).chain(a).chain(b).copied().collect::<Word>()
        };
        let first = commutator(&a, &b);
        let (law, point) = (commutator(&first, &commutator(&first, &a)), run.below(self.degree()) as u32);
        Ok((self.group.image(point, &law) == point).then_some([a, b]))
    }

    /// Takes another element, unless the orbits seem to be found.
    pub fn grow(&mut self, run: &mut Run) -> Result<bool> {
        if self.idle >= PATIENCE || self.elements.len() == MOST_ELEMENTS {
            return Ok(false);
        }
        let Some(word) = self.group.next_loop(&mut self.loops, run)? else { return Ok(false) };
        self.elements.push(self.group.multiply(&word, run)?);
        let before = self.count_orbits();
        self.orbits = match &self.orbits {
            Some(known) => Some(known.joined(self.newest(), run)?),
            None if self.elements.len() == ELEMENTS => Some(orbits(self.degree(), &self.elements, run)?),
            None => return Ok(true),
        };
        self.idle = if self.count_orbits() == before { self.idle + 1 } else { 0 };
        Ok(true)
    }

    pub fn newest(&self) -> &Perm {
        &self.elements[self.elements.len() - 1]
    }

    fn count_orbits(&self) -> usize {
        self.orbits.as_ref().map_or(usize::MAX, Partition::len)
    }

    pub fn fixed_points(&self) -> Option<Buf<u32>> {
        Some(
            self.orbits
                .as_ref()?
                .cells()
                .paced()
                .filter(|cell| cell.len() == 1)
                .map(|cell| cell[0])
                .collect(),
        )
    }

    /// Whether there are no more orbits than a classical group has on vectors. The most are those of Ω(5,q).
    pub fn has_few_orbits(&self) -> bool {
        self.count_orbits() <= (self.degree() as f64).powf(0.2).round() as usize + 2
    }

    /// Whether the orbits are like those of this group on its singular points.
    pub fn has_orbits_of(&self, kind: &Classical) -> bool {
        if kind.family == Family::Linear || kind.dimension == 3 {
            return self.count_orbits() == 2;
        }
        // The points that are not orthogonal to point 0 are an orbit of its radical.
        let is_opposite =
            |cell: &[u32]| Natural::new(cell.len() as u32).part(|p| !kind.q.is_multiple_of(p)).is_one();
        self.orbits
            .as_ref()
            .is_some_and(|orbits| orbits.len() == 3 && orbits.cells().skip(1).any(is_opposite))
    }

    /// The minimal blocks of the orbit of the points that are joined to point 0, if they have this size. With three
    /// orbits it is the one whose length is no prime power.
    pub fn star(&self, size: usize, run: &mut Run) -> Result<Option<Star>> {
        let Some(orbits) = &self.orbits else { return Ok(None) };
        let is_joined = |cell: &&[u32]| {
            cell[0] != 0 && (orbits.len() == 2 || Natural::new(cell.len() as u32).factors().len() > 1)
        };
        let Some(cell) = orbits.cells().find(is_joined) else { return Ok(None) };
        let points = Subdomain::new(self.degree(), cell);
        let elements = points.restrict_all(&self.elements);
        let lines = minimal_blocks(points.len(), &elements, run)?;
        Ok((lines.cell(0).len() == size).then_some(Star { points, elements, lines }))
    }
}
