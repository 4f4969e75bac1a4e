//! Coordinates on the singular points of a unitary plane.
//!
//! The secants through a point `v` are the level sets of `B(x, a) / B(x, v)`, for any `a` orthogonal to `v`, and the
//! stabiliser of `v` acts on them as on an affine line. Two points `v` and `w`, with `a` orthogonal to both, give the
//! ratios of the three coordinates `B(x, v)`, `B(x, a)` and `B(x, w)`.

use super::fit::{SPARE_PAIRS, fit};
use super::line::number_line;
use super::stabilizer::Stabilizer;
use crate::algebra::{Basis, Field, Vector};
use crate::geometry::{Chart, Space};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// One try at the chart.
pub fn chart(field: Field, stabilizer: &Stabilizer, run: &mut Run) -> Result<Option<Chart>> {
    let Some(star) = stabilizer.star(field.order().isqrt() as usize, run)? else { return Ok(None) };
    let (group, mut line) = (&stabilizer.group, None);
    for pair in star.elements.windows(2) {
        if line.is_none() {
            line = number_line(field, 0, [&pair[0], &pair[1]].map(|g| star.lines.action(g)), run)?;
        }
    }
    let moving = group.letters().iter().position(|letter| letter.image(0) != 0);
    let (Some(line), Some(moving)) = (line, moving) else { return Ok(None) };
    let mut levels = Buf::filled(line.len(), 0);
    (0..).zip(line).for_each(|(t, secant)| levels[secant as usize] = t);
    let level = |x: u32| Some(levels[star.lines.cell_of(star.points.index_of(x)?)]);
    // This letter takes `w` to `v`, which is point 0.
    let (letter, w) = (&group.letters()[moving], group.letters()[moving ^ 1].image(0));
    let vector = |x: u32| {
        let from_v = field.sub(level(x)?, level(w)?);
        let from_w = Some(field.sub(level(letter.image(x))?, level(letter.image(0))?)).filter(|&t| t != 0)?;
        Some(Vector::from_fn(field, 3, |i| [1, from_v, field.mul(from_v, field.inverse(from_w))][i]))
    };
    // The basis must consist of points.
    let samples = (0..3 + SPARE_PAIRS).map(|_| run.below(stabilizer.degree()) as u32);
    let (samples, mut basis): (Buf<_>, _) =
        (samples.filter_map(|x| Some((x, vector(x)?))).collect(), Basis::new(field, 3));
    samples.iter().for_each(|(_, vector)| _ = basis.express_or_insert(vector.clone()));
    if !basis.span().is_full() {
        return Ok(None);
    }
    let matrix = |element: &Perm| {
        let pair = |(x, source): &(u32, Vector)| {
            Some([source.clone(), vector(element.image(*x))?].map(|mut v| basis.decompose(&mut v)))
        };
        fit(field, 3, &samples.iter().filter_map(pair).collect::<Buf<_>>(), run)
    };
    let Some(matrices) = group.elements().map(matrix).collect::<Result<Option<Buf<_>>>>()? else {
        return Ok(None);
    };
    Chart::from_matrices(
        Space::Projective,
        &group.elements().collect::<Buf<_>>(),
        &matrices,
        samples[0].0,
        run,
    )
}
