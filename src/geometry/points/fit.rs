//! A matrix from the images of some projective points.

use crate::algebra::{Basis, Field, Matrix, Vector};
use crate::runtime::{Buf, Result, Run};

/// The pairs that are sampled beyond the dimension. Over GF(2), each halves the chance that they do not span.
pub const SPARE_PAIRS: usize = 12;

/// A matrix that takes the first vector of each pair to a multiple of the second, if enough of the pairs determine one.
pub fn fit(field: Field, d: usize, pairs: &[[Vector; 2]], run: &mut Run) -> Result<Option<Matrix>> {
    let (mut sources, mut targets) = (Basis::new(field, d), Basis::new(field, d));
    let (mut rows, mut relations) = (Buf::new(), Buf::new());
    for [x, y] in pairs {
        run.poll()?;
        match (sources.express_or_insert(x.clone()), targets.express_or_insert(y.clone())) {
            (None, None) => rows.push(y.clone()),
            (Some(a), Some(b)) => relations.push((a, b)),
            _ => return Ok(None),
        }
    }
    // Source `i` goes to `scalars[i]` times its target. A relation gives the ratios of those that it involves.
    let mut scalars = Buf::filled(rows.len(), u32::from(field.order() == 2));
    scalars.iter_mut().take(1).for_each(|first| *first = 1);
    for (a, b) in (0..d).flat_map(|_| &relations) {
        let ratio = |i: usize| field.mul(b.get(i), field.inverse(a.get(i)));
        if scalars.contains(&0)
            && let Some((known, _)) = a.support().find(|&(i, _)| scalars[i] != 0)
        {
            let common = field.mul(scalars[known], field.inverse(ratio(known)));
            a.support().for_each(|(i, _)| scalars[i] = field.mul(common, ratio(i)));
        }
    }
    if rows.len() < d || scalars.contains(&0) {
        return Ok(None);
    }
    rows.iter_mut().zip(scalars).for_each(|(row, scalar)| row.scale(scalar));
    let images = Matrix::from_rows(field, d, rows);
    Matrix::build(field, (d, d), run, |i| images.apply(&sources.decompose(&mut Vector::unit(field, d, i))))
        .map(Some)
}
