//! Coordinates on vectors, from those on the projective points that they span.

use super::stabilizer::Stabilizer;
use crate::domain::{Alphabet, Partition, images_of_block, is_transitive};
use crate::geometry::{Chart, Space};
use crate::perm::Perm;
use crate::runtime::{Buf, Result, Run};

/// The multiples of each vector, if the stabiliser fixes so many points and they are a block.
pub fn multiples(count: usize, stabilizer: &Stabilizer, run: &mut Run) -> Result<Option<Partition>> {
    let Some(fixed) = stabilizer.fixed_points().filter(|fixed| fixed.len() == count) else { return Ok(None) };
    let elements: Buf<Perm> = stabilizer.group.elements().cloned().collect();
    match is_transitive(stabilizer.degree(), &elements, run)? {
        true => images_of_block(stabilizer.degree(), &elements, &fixed, run),
        false => Ok(None),
    }
}

/// The chart of the vectors, from that of their multiples. The matrices of the elements are known only up to scalars,
/// but those of their commutators exactly.
pub fn lift(top: &Chart, multiples: &Partition, group: &Alphabet, run: &mut Run) -> Result<Option<Chart>> {
    let maps = group.elements().map(|element| top.matrix_of(&multiples.action(element), run));
    let Some(maps) = maps.collect::<Result<Option<Buf<_>>>>()? else { return Ok(None) };
    let (mut elements, mut matrices) = (Buf::new(), Buf::new());
    for i in 0..maps.len() {
        let j = (i + 1) % maps.len();
        elements.push(group.letters()[2 * i].commutator(&group.letters()[2 * j]));
        matrices.push(maps[i].commutator(&maps[j], run)?.matrix);
    }
    Chart::from_matrices(
        Space::Vectors,
        &elements.iter().collect::<Buf<_>>(),
        &matrices,
        multiples.cell(top.first_unit() as usize)[0],
        run,
    )
}
