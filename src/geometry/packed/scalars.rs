//! Packed vectors up to a scalar. A projective point is held as its vector whose last nonzero coordinate is 1.

use super::Packing;
use crate::algebra::Logarithms;
use crate::perm::Point;
use crate::runtime::{Buf, Pace, Result, Run};

/// The halves of a vector get tables if neither has more bits than this, and filling them costs less than a pass over
/// the points, or than this many entries.
const MOST_HALF_BITS: u32 = 18;
const FEW_ENTRIES: usize = 1 << 13;
/// A coordinate with at most this many bits indexes a table as it stands, though odd digits leave gaps.
const MOST_INDEX_BITS: u32 = 18;

/// What finds the point that a vector spans.
pub enum Scalars {
    /// There is one vector for each point: the points are vectors, or the field is GF(2).
    Exact,
    Halves(Halves),
    Coordinates(Quotients),
    /// A line over a large prime field needs one product for each point, and no table would fit the cache.
    PrimeLine(Packing),
}

/// A vector's upper coordinates give its scalar, and that the table in which to look its lower ones up.
pub struct Halves {
    lower_bits: u32,
    /// The scaled upper half in its place, and the start of the table.
    upper: Buf<[u32; 2]>,
    lower: Buf<u32>,
}

/// Divides each coordinate, by logarithms.
pub struct Quotients {
    packing: Packing,
    /// By element. That of 0 leads past the units in `powers`.
    logarithms: Buf<u32>,
    /// The packed powers of the generator, twice over, and then zeros.
    powers: Buf<u32>,
}

impl Scalars {
    /// The tables for a projective space, in which so many points are used.
    pub fn projective(packing: Packing, points: usize, run: &mut Run) -> Result<Scalars> {
        let (field, d) = (packing.field, packing.dimension as u32);
        if field.order() == 2 {
            return Ok(Scalars::Exact);
        } else if d == 2 && field.is_prime() {
            return Ok(Scalars::PrimeLine(packing));
        }
        let (quotients, lower) = (Quotients::new(packing, run)?, (d - 1) / 2);
        let entries = (field.order() as usize).saturating_pow(d - lower).saturating_mul(2);
        Ok(
            match (d - lower) * packing.width <= MOST_HALF_BITS
                && d * packing.width <= u32::BITS
                && entries <= points.max(FEW_ENTRIES)
            {
                true => Scalars::Halves(Halves::new(&quotients, lower)),
                false => Scalars::Coordinates(quotients),
            },
        )
    }

    /// The point that a vector spans. The zero vector gives 0.
    #[inline]
    pub fn point(&self, vector: u64) -> u64 {
        match self {
            Scalars::Exact => vector,
            Scalars::Halves(halves) => halves.point(vector),
            Scalars::Coordinates(quotients) => quotients.point(vector),
            Scalars::PrimeLine(_) if vector == 0 => 0,
            Scalars::PrimeLine(packing) => {
                packing.scale(vector, packing.field.inverse(packing.get(vector, packing.last(vector))))
            }
        }
    }

    /// Whether each vector spans the point, of these, that the index beside it names. No point of a projective space
    /// is 0, so the zero vector spans none.
    #[inline(never)]
    pub fn all_span<P: Point>(&self, vectors: &[u64], indices: &[P], points: &[u64]) -> bool {
        let mut pairs =
            vectors.iter().zip(indices).map(|(&vector, index)| (vector, points[index.get() as usize]));
        match self {
            Scalars::Exact => pairs.fold(0, |wrong, (vector, point)| wrong | vector ^ point) == 0,
            Scalars::Halves(halves) => pairs.all(|(vector, point)| halves.point(vector) == point),
            Scalars::Coordinates(quotients) => pairs.all(|(vector, point)| quotients.point(vector) == point),
            Scalars::PrimeLine(packing) => {
                let (mask, p) = ((1 << packing.width) - 1, u64::from(packing.field.prime()));
                pairs.all(|(vector, point)| match vector >> packing.width {
                    0 => vector != 0 && point == 1,
                    scalar => point > mask && (point & mask) * scalar % p == vector & mask,
                })
            }
        }
    }
}

impl Halves {
    fn new(quotients: &Quotients, lower_coordinates: u32) -> Halves {
        let Packing { field, dimension, width, .. } = quotients.packing;
        let vectors = |coordinates: u32| {
            let elements: Buf<u64> = (0..field.order()).map(|a| quotients.packing.spread(a)).collect();
            let longer = |all: Buf<u64>, _| {
                all.iter().flat_map(|v| elements.iter().map(move |a| v << width | a)).collect()
            };
            (0..coordinates).fold(Buf::filled(1, 0), longer)
        };
        let (lower_bits, upper_coordinates) =
            (lower_coordinates * width, dimension as u32 - lower_coordinates);
        let mut upper = Buf::filled(1 << (upper_coordinates * width), [0, 0]);
        for v in vectors(upper_coordinates).into_iter().skip(1).paced() {
            let lead = quotients.packing.get(v, quotients.packing.last(v));
            upper[v as usize] = [(quotients.point(v) as u32) << lower_bits, lead << lower_bits];
        }
        // The first table is for an upper half that is 0. For the others, a coordinate above the half is the scalar.
        let mut lower = Buf::filled((field.order() as usize) << lower_bits, 0);
        for v in vectors(lower_coordinates).into_iter().paced() {
            for lead in 0..field.order() {
                let point = quotients.point(quotients.packing.spread(lead) << lower_bits | v);
                lower[(lead as usize) << lower_bits | v as usize] = point as u32 & ((1 << lower_bits) - 1);
            }
        }
        Halves { lower_bits, upper, lower }
    }

    #[inline(always)]
    fn point(&self, vector: u64) -> u64 {
        let [upper, start] = self.upper[(vector >> self.lower_bits) as usize];
        (upper | self.lower[(start | vector as u32 & ((1 << self.lower_bits) - 1)) as usize]).into()
    }
}

impl Quotients {
    fn new(packing: Packing, run: &mut Run) -> Result<Quotients> {
        let (tables, q) = (Logarithms::new(packing.field, run)?, packing.field.order());
        let indices = if packing.width <= MOST_INDEX_BITS { 1 << packing.width } else { q as usize };
        let (logarithms, powers) =
            (Buf::filled(indices, 2 * (q - 1)), Buf::filled((q as usize - 1).saturating_mul(3) + 1, 0));
        let mut quotients = Quotients { packing, logarithms, powers };
        for unit in (1..q).paced() {
            let (packed, exponent) = (packing.spread(unit), tables.of(unit));
            let index = quotients.index(packed);
            quotients.logarithms[index] = exponent;
            [exponent, exponent + q - 1]
                .into_iter()
                .for_each(|i| quotients.powers[i as usize] = packed as u32);
        }
        Ok(quotients)
    }

    /// The place of the first coordinate in `logarithms`.
    #[inline(always)]
    fn index(&self, vector: u64) -> usize {
        match self.packing.width <= MOST_INDEX_BITS {
            true => vector as usize & ((1 << self.packing.width) - 1),
            false => self.packing.first(vector) as usize,
        }
    }

    #[inline(always)]
    fn point(&self, vector: u64) -> u64 {
        if vector == 0 {
            return 0;
        }
        let (width, logarithm) =
            (self.packing.width, |shift: u32| self.logarithms[self.index(vector >> shift)] as usize);
        let mut top = (self.packing.dimension as u32 - 1) * width;
        while vector >> top == 0 {
            top -= width;
        }
        let (inverse, mut point, mut shift) =
            (self.packing.field.order() as usize - 1 - logarithm(top), 1 << top, 0);
        while shift < top {
            point |= u64::from(self.powers[logarithm(shift) + inverse]) << shift;
            shift += width;
        }
        point
    }
}
