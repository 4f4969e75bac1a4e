//! Orbits, by breadth-first search [Seress, 2.1.1].

use super::{NONE, Partition, UnionFind};
use crate::perm::ahead::{self, AHEAD, prefetch};
use crate::perm::{Perm, PermRef, Point, with_points};
use crate::runtime::{Buf, Pace, Result, Run, spend};
use std::ops::Range;

/// Points handled by one generator before the next takes its turn. Their loads overlap, and no branch
/// depends on them. The points of a batch take 16 KiB, and so fit the first-level cache. The `largest`
/// benchmark depends on it.
const BATCH: usize = 4096;

/// More generators than this are likely to move few points each, and are joined one by one. A search would ask
/// each about every point. Any value of this size would do.
const MANY_GENERATORS: usize = 32;

/// Appends to the first `len` points of `queue` the unmarked images of those in `range`, marks
/// them, and returns the new length. The queue has room for one more than that.
#[inline]
pub(super) fn add_images(
    queue: &mut [u32],
    mut len: usize,
    range: Range<usize>,
    perm: PermRef,
    seen: &mut [bool],
) -> usize {
    if seen.len() > ahead::LEAST_DEGREE as usize && range.len() > AHEAD {
        let mut images = Buf::from(&queue[range]);
        perm.map_points(&mut images);
        for (i, &image) in images.iter().enumerate() {
            prefetch(seen, images.get(i + AHEAD));
            queue[len] = image;
            len += usize::from(!std::mem::replace(&mut seen[image as usize], true));
        }
        return len;
    }
    with_points!(perm, |images| {
        for i in range {
            let image = images[queue[i] as usize].get();
            queue[len] = image;
            len += usize::from(!std::mem::replace(&mut seen[image as usize], true));
        }
    });
    len
}

/// Writes the orbit of `start` to the front of `queue`, marks it, and returns its length. The
/// queue has room for every unmarked point and one more; `left` of them are unmarked.
fn sweep(
    start: u32,
    generators: &[Perm],
    seen: &mut [bool],
    queue: &mut [u32],
    left: usize,
    run: &mut Run,
) -> Result<usize> {
    (queue[0], seen[start as usize]) = (start, true);
    let (mut done, mut len) = (0, 1);
    while done < len && len < left {
        let end = len.min(done + BATCH);
        for generator in generators {
            len = add_images(queue, len, done..end, generator.view(), seen);
            if end - done == BATCH {
                run.poll()?;
            } else {
                spend(end - done);
            }
            if len == left {
                break;
            }
        }
        done = end;
    }
    Ok(len)
}

/// The orbit of a point, which comes first in it.
pub fn orbit(degree: usize, generators: &[Perm], point: u32, run: &mut Run) -> Result<Buf<u32>> {
    let mut queue = Buf::filled(degree + 1, 0);
    let len = sweep(point, generators, &mut Buf::filled(degree, false), &mut queue, degree, run)?;
    queue.truncate(len);
    Ok(queue)
}

/// Whether there is exactly one orbit.
pub fn is_transitive(degree: usize, generators: &[Perm], run: &mut Run) -> Result<bool> {
    Ok(degree > 0 && orbit(degree, generators, 0, run)?.len() == degree)
}

/// The orbits, fixed points included.
pub fn orbits(degree: usize, generators: &[Perm], run: &mut Run) -> Result<Partition> {
    if generators.len() > MANY_GENERATORS {
        let mut sets = UnionFind::new(degree);
        for generator in generators {
            generator.for_each_moved(|x, image| _ = sets.union(x, image));
            if sets.sets() == 1 {
                break;
            }
            run.poll()?;
        }
        return sets.partition(run);
    }
    let (mut seen, mut queue) = (Buf::filled(degree, false), Buf::filled(degree + 1, 0));
    let (mut labels, mut left) = (Buf::filled(degree, NONE), degree);
    for start in 0..degree {
        run.poll_at(start)?;
        if !seen[start] {
            let len = sweep(start as u32, generators, &mut seen, &mut queue, left, run)?;
            if len == degree {
                return Ok(Partition::whole(degree));
            }
            queue[..len].iter().paced().for_each(|&x| labels[x as usize] = start as u32);
            left -= len;
        }
    }
    Partition::from_labels(labels, run)
}

/// The points that some generator moves, ascending.
pub fn moved_points(degree: usize, generators: &[Perm]) -> Buf<u32> {
    let is_moved = |&x: &u32| {
        let mover = generators.iter().position(|generator| generator.image(x) != x);
        spend(1 + mover.unwrap_or(generators.len()));
        mover.is_some()
    };
    (0..degree as u32).filter(is_moved).collect()
}
