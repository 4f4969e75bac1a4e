//! The test whether a set is a block.

use super::{NONE, Partition};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run, STRIDE, spend};

/// The images of a nonempty set of distinct points under a transitive group, unless two overlap.
///
/// Each generator must map each image that has been found into one such image, or wholly outside them,
/// and that gives a new one. So they are disjoint and of one size, and the group permutes them.
pub fn images_of_block(
    degree: usize,
    generators: &[Perm],
    block: &[u32],
    run: &mut Run,
) -> Result<Option<Partition>> {
    let size = block.len();
    if !degree.is_multiple_of(size) {
        return Ok(None);
    }
    if size == degree {
        return Ok(Some(Partition::whole(degree)));
    }
    let (mut labels, mut points) = (Buf::filled(degree, NONE), Buf::with_capacity(degree));
    block.iter().paced().for_each(|&x| labels[x as usize] = 0);
    points.extend_from_slice(block);
    let (mut done, mut images) = (0, Buf::new());
    while done < points.len() {
        // Several blocks take a step together, so that their cache misses overlap.
        let end = points.len().min(done + STRIDE.next_multiple_of(size));
        for generator in generators {
            images.clear();
            images.extend_from_slice(&points[done..end]);
            generator.view().map_points(&mut images);
            for image in images.chunks(size) {
                let label = labels[image[0] as usize];
                if image[1..].iter().any(|&x| labels[x as usize] != label) {
                    return Ok(None);
                }
                if label == NONE {
                    let new = points.len() as u32;
                    image.iter().for_each(|&x| labels[x as usize] = new);
                    points.extend_from_slice(image);
                }
            }
            spend(end - done);
        }
        done = end;
    }
    Partition::from_labels(labels, run).map(Some)
}
