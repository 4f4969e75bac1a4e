//! Coordinates in a projective space, or in a polar space with lines.
//!
//! A hyperplane is the kernel of a functional. It meets a line with the points `a + t v` where `-t` is the ratio of the
//! functional's values at `a` and `v`. So a few numbered lines that hang together, the *probes*, read the coordinates of
//! any hyperplane. Moving the probes by an element before they are read gives that element's action on hyperplanes,
//! and so its matrix. Only points of the probes are moved for that.

use super::fit::{SPARE_PAIRS, fit};
use super::line::number_line;
use super::stabilizer::{Stabilizer, Star};
use crate::algebra::{Field, Matrix, Subspace, Vector};
use crate::domain::{Alphabet, Loops, Subdomain};
use crate::families::classical::{Classical, Family};
use crate::geometry::{Chart, Space};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// The lines through a point that are taken beyond the dimension. Over GF(2), each halves the chance that they do not
/// span.
const SPARE_LINES: usize = 8;
/// A search gives up after this many times the steps that it is expected to take. Any value of this size would do.
const SLACK: usize = 32;
/// The pairs of elements that are tried to number a line. A pair does so about every other time in the worst field.
const PAIR_TRIES: usize = 8;

/// One try at the chart of this group, or of one of smaller dimension with the same orbits.
pub fn chart(
    kind: &Classical,
    field: Field,
    stabilizer: &Stabilizer,
    run: &mut Run,
) -> Result<Option<Chart>> {
    let (q, is_polar) = (field.order() as usize, kind.family != Family::Linear);
    let Some(star) = stabilizer.star(q, run)? else { return Ok(None) };
    let group = &stabilizer.group;
    // The word leads from point 0 to the origin of the first probe.
    let (mut word, mut origin) = (Buf::new(), 0);
    while star.points.index_of(origin).is_none() {
        if word.len() == SLACK * q {
            return Ok(None);
        }
        word.push(group.random_letter(run));
        origin = word[word.len() - 1].image(origin);
    }
    let Some(mut line) = numbered_line(field, &star, star.points.number(origin), run)? else {
        return Ok(None);
    };
    let mut probes = Buf::new();
    for _ in 0..kind.dimension + SPARE_LINES {
        probes.extend(line.iter().map(|&x| star.points.point(x)));
        for _ in 0..star.elements.len() {
            star.elements[run.below(star.elements.len())].view().map_points(&mut line);
        }
    }
    // The lines through point 0 span only its orthogonal hyperplane, so some through that origin follow.
    let inner = probes.len() / q;
    if is_polar {
        let mut outer = Buf::from(&probes[..q * SPARE_LINES]);
        word.iter().for_each(|letter| letter.view().map_points(&mut outer));
        probes.extend(outer);
    }
    let hyperplane = match is_polar {
        true => Some(star.points.points().iter().copied().chain([0]).collect()),
        false => hyperplane(kind.dimension, &star, group, run)?,
    };
    let Some(hyperplane) = hyperplane else { return Ok(None) };
    let mut is_inside = Buf::filled(stabilizer.degree(), false);
    hyperplane.iter().paced().for_each(|&x| is_inside[x as usize] = true);
    probes.push(0);
    let Some(matrices) =
        (Reader { field, is_inside, inner }).matrices(&probes, kind.dimension, group, run)?
    else {
        return Ok(None);
    };
    Chart::from_matrices(Space::Projective, &group.elements().collect::<Buf<_>>(), &matrices, 0, run)
}

/// The line of the star through a point, numbered from that point.
fn numbered_line(field: Field, star: &Star, origin: u32, run: &mut Run) -> Result<Option<Buf<u32>>> {
    let (lines, letters) = (&star.lines, Alphabet::new(star.elements.iter().cloned()));
    let others = lines.cell(lines.cell_of(origin)).iter().filter(|&&x| x != origin);
    let line = Subdomain::new(star.points.len(), &[origin].iter().chain(others).copied().collect::<Buf<_>>());
    let act =
        |&cell: &usize, letter: usize| lines.cell_of(letters.letters()[letter].image(lines.cell(cell)[0]));
    let mut loops = Loops::new(lines.cell_of(origin), letters.letters().len());
    for _ in 0..PAIR_TRIES {
        let (Some(a), Some(b)) = (loops.next(act, run)?, loops.next(act, run)?) else { break };
        let maps = [a, b].map(|word| line.restrict_word(&letters.spell(&word)));
        if let Some(numbers) = number_line(field, 0, maps, run)? {
            return Ok(Some(numbers.iter().map(|&i| line.point(i)).collect()));
        }
    }
    Ok(None)
}

/// A hyperplane of a projective space. The lines from point 0 to a subspace without it make up a larger one.
fn hyperplane(dimension: usize, star: &Star, group: &Alphabet, run: &mut Run) -> Result<Option<Buf<u32>>> {
    let (mut subspace, mut cones) = (Buf::filled(1, 0), 0);
    for _ in 0..SLACK * dimension {
        run.poll()?;
        group.random_letter(run).view().map_points(&mut subspace);
        if !subspace.contains(&0) {
            let cone = subspace
                .iter()
                .paced()
                .flat_map(|&x| star.lines.cell(star.lines.cell_of(star.points.number(x))));
            subspace = cone.map(|&x| star.points.point(x)).chain([0]).collect();
            cones += 1;
        }
        if cones + 2 == dimension {
            return Ok(Some(subspace));
        }
    }
    Ok(None)
}

/// Reads the values of a functional on the probes. Those are lines without their points at infinity, and then point 0.
struct Reader {
    field: Field,
    /// By point: whether it is in the functional's kernel.
    is_inside: Buf<bool>,
    /// The lines whose point at infinity is the last point. For the others it is the origin of the first.
    inner: usize,
}

impl Reader {
    /// The values at the last point and at the origin of each line, unless a point at infinity is in the kernel. Over
    /// GF(2) the kernel alone gives them.
    fn read(&self, probes: &[u32]) -> Option<Vector> {
        let (field, lines) = (self.field, probes.chunks_exact(self.field.order() as usize));
        let is_inside = |&x: &u32| self.is_inside[x as usize];
        let mut values = Vector::zero(field, lines.len() + 1);
        values.set(0, u32::from(!is_inside(&probes[probes.len() - 1])));
        for (i, line) in lines.enumerate() {
            let value = if field.order() == 2 {
                u32::from(!is_inside(&line[0]))
            } else {
                let at_infinity =
                    Some(values.get(usize::from(i >= self.inner))).filter(|&value| value != 0)?;
                field.neg(field.mul(line.iter().position(is_inside)? as u32, at_infinity))
            };
            values.set(i + 1, value);
        }
        Some(values)
    }

    /// The matrices of the group's elements, in a basis of probes that starts with point 0.
    fn matrices(
        &self,
        probes: &[u32],
        most: usize,
        group: &Alphabet,
        run: &mut Run,
    ) -> Result<Option<Buf<Matrix>>> {
        let (field, wanted) = (self.field, most + SPARE_PAIRS);
        let moved = |element: &Perm| probes.iter().map(|&x| element.image(x)).collect::<Buf<u32>>();
        let mut all: Buf<u32> = probes.iter().copied().chain(group.elements().flat_map(moved)).collect();
        let mut pairs = Buf::filled(group.elements().len(), Buf::new());
        for step in 0..SLACK * wanted {
            run.poll()?;
            // The elements alone, without inverses, never undo a step.
            group.letters()[2 * run.below(pairs.len())].view().map_points(&mut all);
            let Some(values) = self.read(&all[..probes.len()]).filter(|_| step > most) else { continue };
            for (pairs, moved) in pairs.iter_mut().zip(all.chunks(probes.len()).skip(1)) {
                pairs.extend(self.read(moved).map(|image| [values.clone(), image]));
            }
            if pairs.iter().all(|pairs| pairs.len() >= wanted) {
                break;
            }
        }
        let Some([first, _]) = pairs[0].first() else { return Ok(None) };
        let mut span = Subspace::new(field, pairs[0].len());
        let column = |j: usize| Vector::from_fn(field, pairs[0].len(), |i| pairs[0][i][0].get(j));
        let basis: Buf<usize> = (0..first.len()).filter(|&j| span.insert(column(j))).collect();
        if !(3..=most).contains(&basis.len()) {
            return Ok(None);
        }
        let cut = |values: &Vector| Vector::from_fn(field, basis.len(), |i| values.get(basis[i]));
        let matrix = |pairs: &Buf<[Vector; 2]>| {
            let pairs: Buf<_> = pairs.iter().map(|pair| pair.each_ref().map(cut)).collect();
            fit(field, basis.len(), &pairs, run)?.map(|dual| dual.transpose(run)).transpose()
        };
        pairs.iter().map(matrix).collect()
    }
}
