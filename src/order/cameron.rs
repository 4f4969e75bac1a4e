//! Groups that act on `k`-subsets of `m` points, or on `r`-tuples of such subsets, found through
//! their natural action on `m r` points [Seress, 10.2].
//!
//! A natural point is the set of all the subsets that hold it. The geometry only finds one such
//! set. The proof is that its images are few and tell all points apart, so that the group acts
//! faithfully on them.

use super::Analysis;
use super::quotient::{self, Reduction};
use crate::domain::{NONE, Partition, Suborbits};
use crate::perm::Perm;
use crate::runtime::{Buf, Method, Pace, PacedSort, Result, Run, Table, hash_of};

/// Fewer natural points than this make a group with a short base anyway.
const LEAST_NATURAL: usize = 5;
/// The suborbits of the right length that are tried as the neighbours of a point. Another may have that
/// length by chance, and any small value would do.
const SUBORBITS_TRIED: usize = 2;

/// `(m, k, r)`, for each way to write the degree as `C(m, k)^r` with `2k < m` and `k r > 1`.
fn parameters(degree: usize) -> impl Iterator<Item = (usize, usize, usize)> {
    let roots = (1..=degree.ilog(LEAST_NATURAL)).filter_map(move |r| {
        let root = (degree as f64).powf(1.0 / f64::from(r)).round() as usize;
        (root.checked_pow(r) == Some(degree)).then_some((root, r as usize))
    });
    roots.flat_map(|(root, r)| {
        (1..=root.ilog(3) as usize + 1).filter(move |k| k * r > 1).filter_map(move |k| {
            let (mut m, mut count) = if k == 1 { (root, root as u64) } else { (k, 1) };
            while count < root as u64 {
                (m, count) = (m + 1, count * (m + 1) as u64 / (m + 1 - k) as u64);
            }
            (count == root as u64 && 2 * k < m && m >= LEAST_NATURAL).then_some((m, k, r))
        })
    })
}

/// Sets of points of one size, which tell all points apart.
pub struct NaturalPoints {
    /// Each ascends.
    sets: Buf<Buf<u32>>,
    /// The fingerprint and the index of each set.
    by_print: Table<(u64, u32)>,
}

/// A hash of a set that does not depend on the order of its points.
fn fingerprint(points: impl Iterator<Item = u32>) -> u64 {
    let scramble = |x: u64| (x ^ x >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    points.paced().map(|x| scramble(scramble(u64::from(x) + 1))).fold(0, u64::wrapping_add)
}

impl NaturalPoints {
    /// Adds a set that is not there yet.
    fn add(&mut self, set: Buf<u32>) {
        let print = fingerprint(set.iter().copied());
        self.by_print
            .insert_unique(hash_of(print), (print, self.sets.len() as u32), |entry| hash_of(entry.0));
        self.sets.push(set);
    }

    /// The images of a set, if they are at most `most` and tell all points apart.
    fn orbit(
        set: Buf<u32>,
        degree: usize,
        generators: &[Perm],
        most: usize,
        run: &mut Run,
    ) -> Result<Option<Self>> {
        let mut found = NaturalPoints { sets: Buf::new(), by_print: Table::default() };
        found.add(set);
        let (mut done, mut marks) = (0, Buf::filled(degree, false));
        while done < found.sets.len() {
            for generator in generators {
                run.poll()?;
                if found.image(done, generator, &mut marks).is_none() {
                    let mut image: Buf<u32> = found.sets[done].iter().map(|&x| generator.image(x)).collect();
                    image.sort_paced();
                    found.add(image);
                }
            }
            if found.sets.len() > most {
                return Ok(None);
            }
            done += 1;
        }
        // The group is transitive, so it is enough that point 0 is told from all others.
        let mut twins: Buf<u32> = (0..degree as u32).collect();
        for set in found.sets.iter().filter(|set| set[0] == 0) {
            run.poll()?;
            twins = twins.iter().copied().paced().filter(|x| set.binary_search(x).is_ok()).collect();
        }
        Ok((twins.len() == 1).then_some(found))
    }

    /// The set that `perm` maps this one to, if any. `marks` is clear before and after.
    fn image(&self, index: usize, perm: &Perm, marks: &mut [bool]) -> Option<u32> {
        let images = || self.sets[index].iter().map(|&x| perm.image(x));
        let print = fingerprint(images());
        images().paced().for_each(|x| marks[x as usize] = true);
        let is_image = |other: u32| self.sets[other as usize].iter().paced().all(|&x| marks[x as usize]);
        let found = self.by_print.find(hash_of(print), |entry| entry.0 == print && is_image(entry.1));
        images().paced().for_each(|x| marks[x as usize] = false);
        found.map(|entry| entry.1)
    }
}

impl Reduction for NaturalPoints {
    fn degree(&self) -> usize {
        self.sets.len()
    }

    fn reduce(&self, perm: &Perm, run: &mut Run) -> Result<Option<Perm>> {
        let (mut marks, mut images) = (Buf::filled(perm.degree(), false), Buf::new());
        for index in 0..self.sets.len() {
            run.poll()?;
            let Some(image) = self.image(index, perm, &mut marks) else { return Ok(None) };
            images.push(image);
        }
        Ok(Some(Perm::from_iter(self.degree(), images.into_iter())))
    }
}

/// The graph that joins two points if they differ by one exchange, with its distances.
struct Graph<'a> {
    group: &'a Suborbits<'a>,
    /// By point: its distance from point 0.
    from_root: Buf<u32>,
}

impl<'a> Graph<'a> {
    fn new(group: &'a Suborbits, suborbits: &Partition, neighbours: &[u32], run: &mut Run) -> Result<Self> {
        let (mut distance, mut queue) = (Buf::filled(suborbits.len(), NONE), Buf::filled(1, 0));
        distance[0] = 0;
        let mut done = 0;
        while done < queue.len() {
            run.poll()?;
            let word = group.word_to(suborbits.cell(queue[done])[0], run)?;
            for &x in neighbours {
                let cell = suborbits.cell_of(word.iter().fold(x, |x, letter| letter.image(x)));
                if distance[cell] == NONE {
                    distance[cell] = distance[queue[done]] + 1;
                    queue.push(cell);
                }
            }
            done += 1;
        }
        let from_root = (0..suborbits.degree() as u32).map(|x| distance[suborbits.cell_of(x)]).collect();
        Ok(Graph { group, from_root })
    }

    fn distances_from(&self, point: u32, run: &mut Run) -> Result<Buf<u32>> {
        let to_root = self.group.element_to(point, run)?.inverse();
        Ok(to_root.images().map(|x| self.from_root[x as usize]).collect())
    }

    /// Let `b` be point 0 with the natural point `p` exchanged for `q`. The points nearer to 0 than
    /// to `b` are those with `p` and without `q`; over `k` choices of `q`, all those with `p`. Such
    /// choices are adjacent to each other, in the larger of the two cliques on the edge to `b`.
    fn natural_point(
        &self,
        neighbours: &[u32],
        m: usize,
        k: usize,
        run: &mut Run,
    ) -> Result<Option<Buf<u32>>> {
        let from_first = self.distances_from(neighbours[0], run)?;
        let mut clique: Buf<u32> =
            neighbours.iter().copied().filter(|&x| from_first[x as usize] <= 1).collect();
        if let Some(&other) = clique.get(1) {
            let from_other = self.distances_from(other, run)?;
            let adjacent = |x: &u32| from_other[*x as usize] <= 1;
            let is_larger = clique.iter().filter(|x| adjacent(x)).count() == m - k;
            clique.retain(|x| *x == neighbours[0] || adjacent(x) == is_larger);
        }
        let mut holds = Buf::filled(self.from_root.len(), false);
        for &exchanged in clique.iter().take(k) {
            let distances = self.distances_from(exchanged, run)?;
            holds
                .iter_mut()
                .zip(distances.iter().zip(&self.from_root))
                .for_each(|(holds, (far, near))| *holds |= near < far);
        }
        let set: Buf<u32> = (0..holds.len() as u32).filter(|&x| holds[x as usize]).collect();
        Ok((set.len() as u64 * m as u64 == holds.len() as u64 * k as u64).then_some(set))
    }
}

/// The analysis through the [`natural_points`], if they are found.
pub fn by_natural_action(
    degree: usize,
    generators: &[Perm],
    patience: usize,
    run: &mut Run,
) -> Result<Option<Analysis>> {
    let Some(natural) = natural_points(degree, generators, patience, run)? else { return Ok(None) };
    let image = quotient::image(&natural, generators, run)?;
    Ok(Some(quotient::preimage(degree, natural, image, &Default::default(), Method::Cameron)))
}

/// The natural action of a transitive group, if one is found. The suborbits are taken as found once
/// `patience` batches of random elements in a row have merged none.
pub fn natural_points(
    degree: usize,
    generators: &[Perm],
    patience: usize,
    run: &mut Run,
) -> Result<Option<NaturalPoints>> {
    if parameters(degree).next().is_none() {
        return Ok(None);
    }
    let mut group = Suborbits::new(degree, generators, run);
    let mut suborbits = group.coarsen(run)?.clone();
    let mut settled = 0;
    while suborbits.len() > 2 && settled < patience {
        let before = std::mem::replace(&mut suborbits, group.coarsen(run)?.clone()).len();
        settled = if suborbits.len() == before { settled + 1 } else { 0 };
    }
    for (m, k, r) in parameters(degree) {
        for neighbours in suborbits.cells().filter(|cell| cell.len() == r * k * (m - k)).take(SUBORBITS_TRIED)
        {
            let graph = Graph::new(&group, &suborbits, neighbours, run)?;
            let Some(set) = graph.natural_point(neighbours, m, k, run)? else { continue };
            if let Some(natural) = NaturalPoints::orbit(set, degree, generators, m * r, run)? {
                return Ok(Some(natural));
            }
        }
    }
    Ok(None)
}
