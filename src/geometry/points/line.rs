//! Coordinates on a line, from two affine maps of it.

use crate::algebra::Field;
use crate::domain::{Alphabet, Word};
use crate::geometry::packed::{Packing, Scalars};
use crate::geometry::{Chart, Space};
use crate::perm::{Perm, ahead};
use crate::runtime::{Buf, Pace, Result, Run, spend};

/// Up to this size of the field, every numbering of an affine line is right.
const ANY_NUMBERING: u32 = 4;
/// A cycle that does not fit the cache is walked from this many points at once, so that the misses overlap. The
/// `largest` benchmark depends on it.
const WALKS: usize = 16;

/// The points of an affine line, by their coordinates, if the commutator of the two maps is a translation and the
/// multiplier of the first generates the field. The line is the points from `origin` on.
pub fn number_line(field: Field, origin: u32, [a, b]: [Perm; 2], run: &mut Run) -> Result<Option<Buf<u32>>> {
    if field.order() <= ANY_NUMBERING {
        return Ok(Some((origin..origin + field.order()).collect()));
    }
    // If the translation adds 1, its conjugates add the powers of the multiplier `m`.
    let (mut translation, mut points) = (a.commutator(&b), Buf::filled(1, origin));
    drop(b);
    for _ in field.basis() {
        if points.contains(&translation.image(origin)) {
            return Ok(None);
        }
        if field.is_prime() {
            return powers_at(origin, translation, field.prime() as usize, run).map(Some);
        }
        extend_span(&mut points, field.prime(), |x| translation.image(x), run)?;
        translation = translation.conjugate(&a);
    }
    let Some(tail) = points.iter().paced().position(|&x| x == translation.image(origin)) else {
        return Ok(None);
    };
    let Some(values) = values_at_root(field, tail as u32, run)? else { return Ok(None) };
    let mut line = Buf::filled(points.len(), origin);
    values.iter().zip(&points).paced().for_each(|(&t, &x)| line[t as usize] = x);
    Ok(Some(line))
}

/// The images of a point under the first so many powers of a permutation.
fn powers_at(origin: u32, mut step: Perm, count: usize, run: &mut Run) -> Result<Buf<u32>> {
    let (mut points, mut stride) = (Buf::with_capacity(count), 1);
    points.push(origin);
    while points.len() < count {
        run.poll_at(points.len())?;
        if points.len() == 2 * stride && stride < WALKS && count > ahead::LEAST_DEGREE as usize {
            (step, stride) = (&step * &step, 2 * stride);
        }
        points.push(step.image(points[points.len() - stride]));
    }
    Ok(points)
}

/// A root of `x^f - tail`, where `f` is the degree of the field, and the digits of `tail` are its coefficients.
pub fn root_of(field: Field, tail: u32) -> Option<u32> {
    let digits: Buf<u32> = field.coordinates(tail).collect();
    (1..field.order())
        .inspect(|_| spend(digits.len()))
        .find(|&m| digits.iter().rfold(1, |value, &c| field.sub(field.mul(value, m), c)) == 0)
}

/// The value at a [`root_of`] the tail of each polynomial of degree below `f`, which is the number with its coefficients
/// for digits.
pub fn values_at_root(field: Field, tail: u32, run: &mut Run) -> Result<Option<Buf<u32>>> {
    let Some(root) = root_of(field, tail) else { return Ok(None) };
    let mut values = Buf::filled(1, 0);
    for i in 0..field.degree() as u32 {
        let power = field.pow(root, i);
        extend_span(&mut values, field.prime(), |t| field.add(t, power), run)?;
    }
    Ok(Some(values))
}

/// Appends to a list its images under the powers of `step` below `prime`.
pub fn extend_span(span: &mut Buf<u32>, prime: u32, step: impl Fn(u32) -> u32, run: &mut Run) -> Result<()> {
    let more = span.len() * (prime as usize - 1);
    span.reserve(more);
    for i in 0..more {
        run.poll_at(i)?;
        span.push(step(span[i]));
    }
    Ok(())
}

/// The chart of a projective line, from two words that fix point 0.
pub fn projective_line(
    field: Field,
    group: &Alphabet,
    [a, b]: &[Word; 2],
    run: &mut Run,
) -> Result<Option<Chart>> {
    let Some(packing) = Packing::new(field, 2) else { return Ok(None) };
    let maps = [group.multiply(a, run)?, group.multiply(b, run)?];
    let Some(line) = number_line(field, 1, maps, run)? else { return Ok(None) };
    let points = |_: &Scalars, _: &mut Run| {
        let (mut vectors, zero) = (Buf::filled(line.len() + 1, 1), 1 << packing.width);
        (0..).zip(line).paced().for_each(|(t, x)| vectors[x as usize] = zero | packing.spread(t));
        Ok(vectors)
    };
    Chart::new(packing, Space::Projective, field.order() as usize + 1, points, run)
}
