//! Coordinates in an affine space, from one translation and its conjugates.

use super::Guess;
use super::line::{extend_span, root_of};
use crate::algebra::{Basis, Field, Matrix, Natural, Vector};
use crate::blackbox::Mixer;
use crate::domain::Alphabet;
use crate::geometry::matrices::{fixed_matrices, random_commutators};
use crate::geometry::packed::{Packing, Scalars};
use crate::geometry::{Chart, Space};
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// The random elements whose powers are searched for a translation. About one in five gives one.
const POWERED: usize = 24;
/// The first few are any elements, for the sake of scalars. The others must have no fixed point, as one element in about
/// `q` has none; the search ends after `MOST_DRAWN`, which cost less than a chain.
const FOR_SCALARS: usize = 4;
const MOST_DRAWN: usize = 1024;
/// The conjugates in a row that may add nothing to a span, and the random matrices that are tried as a generator of the
/// field. At least every other one succeeds.
const PATIENCE: usize = 32;
/// The points on which two conjugates of a translation are seen to commute. Any small value would do.
const WITNESSES: usize = 8;

fn count_fixed(perm: &Perm) -> usize {
    let mut fixed = perm.degree();
    perm.for_each_moved(|_, _| fixed -= 1);
    fixed
}

/// Whether the number of fixed points is a power of the prime.
pub fn fixes_a_subspace(perm: &Perm, prime: u32) -> bool {
    Natural::new(count_fixed(perm) as u32).part(|p| p != prime).is_one()
}

/// One try at the chart of a group whose degree is a power of the prime.
pub fn guess(prime: u32, group: &Alphabet, mixer: &mut Mixer, run: &mut Run) -> Result<Guess> {
    let Some(translation) = find_translation(prime, group, mixer, run)? else { return Ok(Guess::Unlike) };
    let Some(points) = span(prime, &translation, group, run)? else { return Ok(Guess::Miss) };
    let (field, digits) = (Field::new(prime), points.len().ilog(prime as usize) as usize);
    let Some(packing) = Packing::new(field, digits) else { return Ok(Guess::Unlike) };
    let units = (0..digits as u32).map(|i| 1 << (i * packing.width)).collect();
    let Some(chart) = with_steps(packing, &points, units, run)? else { return Ok(Guess::Miss) };
    let maps = group.elements().map(|element| chart.matrix_of(element, run));
    let Some(maps) = maps.collect::<Result<Option<Buf<_>>>>()? else { return Ok(Guess::Miss) };
    // The field is what commutes with the linear maps.
    let linear = random_commutators(&maps, run)?;
    let inverses: Buf<Matrix> =
        linear.iter().filter_map(|g| g.inverse(run).transpose()).collect::<Result<_>>()?;
    let unit = |k: usize| Matrix::from_fn(field, (digits, digits), |i, j| u32::from(i * digits + j == k));
    let conjugate =
        |i: usize, matrix: &Matrix, run: &mut Run| inverses[i].mul(matrix, run)?.mul(&linear[i], run);
    let scalars = fixed_matrices((0..digits * digits).map(unit).collect(), linear.len(), conjugate, run)?;
    let chart = match scalars.len() {
        1 => Some(chart),
        f if f < digits && digits % f == 0 => {
            drop(chart);
            over_extension(&scalars, &points, run)?
        }
        _ => return Ok(Guess::Unlike),
    };
    Ok(chart.map_or(Guess::Miss, |chart| Guess::Found(chart.into(), Some(translation))))
}

/// A likely translation: a power of a random element, or the commutator of another element with one that is a scalar.
fn find_translation(prime: u32, group: &Alphabet, mixer: &mut Mixer, run: &mut Run) -> Result<Option<Perm>> {
    let (degree, mut powered) = (group.letters()[0].degree(), 0);
    for _ in 0..MOST_DRAWN {
        let element = mixer.next(run)?;
        let is_free = count_fixed(element) == 0;
        if !is_free && powered >= FOR_SCALARS {
            continue;
        }
        let period = element.period(run)?;
        powered += 1;
        if powered > POWERED || period.log2() > (degree as f64).log2() + 1.0 {
            break;
        }
        let primes = period.factors().iter().map(|factor| factor.0).filter(|&p| (p == prime) == is_free);
        for p in primes.take(2) {
            let power =
                element.pow_natural(&period.checked_div(&Natural::new(p)).expect("it divides"), run)?;
            let candidate = if is_free { power } else { power.commutator(&group.letters()[0]) };
            if seems_central_in_closure(&candidate, group, run) {
                return Ok(Some(candidate));
            }
        }
    }
    Ok(None)
}

/// Whether an element moves a few random points, and commutes on them with its conjugates by some letters.
fn seems_central_in_closure(element: &Perm, group: &Alphabet, run: &mut Run) -> bool {
    (0..WITNESSES).all(|i| {
        let (x, letters) = (run.below(element.degree()) as u32, group.letters());
        let conjugate =
            |x| letters[i % letters.len()].image(element.image(letters[(i % letters.len()) ^ 1].image(x)));
        element.image(x) != x && element.image(conjugate(x)) == conjugate(element.image(x))
    })
}

/// All points, each once, as images of point 0 under products of conjugates of the translation. The digits of a
/// position are the exponents of the conjugates.
fn span(prime: u32, translation: &Perm, group: &Alphabet, run: &mut Run) -> Result<Option<Buf<u32>>> {
    let (degree, mut step) = (translation.degree(), translation.clone());
    let (mut points, mut seen, mut idle) = (Buf::filled(1, 0), Buf::filled(degree, false), 0);
    seen[0] = true;
    while points.len() < degree && idle < PATIENCE {
        idle += 1;
        if !seen[step.image(0) as usize] {
            let known = points.len();
            extend_span(&mut points, prime, |x| step.image(x), run)?;
            if points[known..].iter().paced().any(|&x| std::mem::replace(&mut seen[x as usize], true)) {
                return Ok(None);
            }
            idle = 0;
        }
        let letter = 2 * run.below(group.elements().len());
        step = &(&group.letters()[letter + 1] * &step) * &group.letters()[letter];
    }
    Ok((points.len() == degree).then_some(points))
}

/// The chart in which a step in each digit of the position adds one of these independent vectors.
fn with_steps(packing: Packing, points: &[u32], steps: Buf<u64>, run: &mut Run) -> Result<Option<Chart>> {
    let vectors = |_: &Scalars, _: &mut Run| {
        let (mut vectors, mut known, prime) =
            (Buf::filled(points.len(), 0), 1, packing.field.prime() as usize);
        for step in steps {
            for (&from, &to) in points.iter().zip(&points[known..known * prime]).paced() {
                vectors[to as usize] = packing.add(vectors[from as usize], step);
            }
            known *= prime;
        }
        Ok(vectors)
    };
    Chart::new(packing, Space::Affine, points.len(), vectors, run)
}

/// The chart over the field of which these matrices, on the digits of the positions, are a basis.
fn over_extension(scalars: &[Matrix], points: &[u32], run: &mut Run) -> Result<Option<Chart>> {
    let (small, digits, f) = (scalars[0].field(), scalars[0].rows().len(), scalars.len());
    let field = Field::of_order(small.prime().pow(f as u32))?;
    let Some(packing) = Packing::new(field, digits / f) else { return Ok(None) };
    for _ in 0..PATIENCE {
        let mut theta = Matrix::from_fn(small, (digits, digits), |_, _| 0);
        scalars.iter().for_each(|scalar| theta.add_multiple(scalar, small.random(run)));
        // A basis in runs `e, e θ, .., e θ^(f-1)`. What follows the first run gives the polynomial of `θ`.
        let (mut basis, mut tail, mut is_free) = (Basis::new(small, digits), None, true);
        for mut e in (0..digits).map(|i| Vector::unit(small, digits, i)) {
            if !basis.span().contains(&e) {
                for _ in 0..f {
                    is_free &= basis.express_or_insert(e.clone()).is_none();
                    e = theta.apply(&e);
                }
                tail = tail.or_else(|| basis.coordinates(e));
            }
        }
        let tail = tail
            .filter(|_| is_free)
            .map(|tail| tail.entries().zip(field.basis()).map(|(c, place)| c * place).sum());
        // The powers of a root that lies in no subfield are independent.
        let generates = |&m: &u32| (1..f as u32).all(|i| field.pow(m, small.prime().pow(i)) != m);
        let Some(root) = tail.and_then(|tail| root_of(field, tail)).filter(generates) else { continue };
        let step = |i: usize| {
            let old = basis.decompose(&mut Vector::unit(small, digits, i));
            let coordinate =
                |k: usize| (0..f).rfold(0, |value, j| field.add(field.mul(value, root), old.get(k * f + j)));
            packing.pack((0..digits / f).map(coordinate))
        };
        return with_steps(packing, points, (0..digits).map(step).collect(), run);
    }
    Ok(None)
}
