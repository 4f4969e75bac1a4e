//! Local groups of affine maps. The search only proposes a numbering of the children as vectors; the proof
//! is that every generator is affine in it.

use super::kernel::{Kernel, Local};
use super::space::Space;
use crate::algebra::{Field, Logarithms, Natural, gcd};
use crate::blackbox::Mixer;
use crate::domain::{NONE, Subdomain, orbits};
use crate::order::quotient::Reduction;
use crate::perm::Perm;
use crate::runtime::{Buf, Pace, Result, Run};

/// Random elements that are searched for a translation, for each dimension. In AGL(d, 2), where it is
/// hardest, about one in ten has one as a power. A miss costs a chain.
const TRIES_PER_DIMENSION: u32 = 6;
/// How far each of them is taken down the derived series.
const COMMUTATORS: usize = 3;

fn space_of(degree: usize) -> Option<Space> {
    match *Natural::new(degree as u32).factors() {
        [(prime, dimension)] => Some(Space { field: Field::new(prime), dimension: dimension as u32 }),
        _ => None,
    }
}

/// The local group, if random products of `few` of its elements lead to a translation.
pub fn search(degree: usize, few: &[Perm], generators: &[Perm], run: &mut Run) -> Result<Option<Local>> {
    let Some(space) = space_of(degree) else { return Ok(None) };
    if let Some(local) = from_translation(&generators[0], generators, run)? {
        return Ok(Some(local));
    }
    let mut mixer = Mixer::new(degree, few, run)?;
    for _ in 0..TRIES_PER_DIMENSION * space.dimension {
        let mut element = mixer.next(run)?.clone();
        for _ in 0..=COMMUTATORS {
            if let Some(local) = from_translation(&element, generators, run)? {
                return Ok(Some(local));
            }
            element = element.commutator(&element.conjugate(mixer.next(run)?));
        }
    }
    Ok(None)
}

/// The local group, if a power of the element is a translation.
pub fn from_translation(element: &Perm, generators: &[Perm], run: &mut Run) -> Result<Option<Local>> {
    let degree = element.degree();
    let Some(space) = space_of(degree) else { return Ok(None) };
    let Some(exponent) = element.period(run)?.checked_div(&Natural::new(space.field.prime())) else {
        return Ok(None);
    };
    let translation = element.pow_natural(&exponent, run)?;
    if translation.support().count() < degree {
        return Ok(None);
    }
    let Some(numbering) = number_by(translation, space, generators) else { return Ok(None) };
    let mut linear = Buf::new();
    for generator in generators {
        run.poll()?;
        let part = linear_part(&generator.conjugate(&numbering), space);
        if !is_additive(&part, space) {
            return Ok(None);
        }
        linear.extend(Some(part).filter(|part| !part.is_identity()));
    }
    let quotient: Option<Box<dyn Reduction>> = match space.dimension {
        _ if linear.is_empty() => None,
        1 => Some(Box::new(Multipliers::new(space.field, &linear, run)?)),
        _ => Some(Box::new(Linear::new(space, &linear, run)?)),
    };
    Ok(Some(Local { kernel: Kernel::Translations(space), quotient, numbering: Some(numbering) }))
}

/// Numbers the points as if conjugates of the element were a basis of translations.
fn number_by(translation: Perm, space: Space, generators: &[Perm]) -> Option<Perm> {
    let degree = translation.degree();
    let (mut points, mut numbers) = (Buf::filled(1, 0u32), Buf::filled(degree, NONE));
    numbers[0] = 0;
    let (mut basis, mut candidate, mut tried) = (Buf::<Perm>::new(), translation, 0);
    loop {
        if numbers[candidate.image(0) as usize] == NONE {
            for i in (0..points.len() * (space.field.prime() as usize - 1)).paced() {
                let image = candidate.image(points[i]);
                if std::mem::replace(&mut numbers[image as usize], points.len() as u32) != NONE {
                    return None;
                }
                points.push(image);
            }
            basis.push(candidate);
        }
        if points.len() == degree {
            return Some(Perm::from_iter(degree, numbers.into_iter()));
        }
        candidate = basis.get(tried / generators.len())?.conjugate(&generators[tried % generators.len()]);
        tried += 1;
    }
}

/// The permutation, followed by the translation that takes 0 back.
fn linear_part(perm: &Perm, space: Space) -> Perm {
    Perm::from_fn(perm.degree(), |v| space.difference(perm.image(v), perm.image(0)))
}

fn is_additive(perm: &Perm, space: Space) -> bool {
    (1..space.size()).paced().all(|v| {
        let unit = space.unit(v.ilog(space.field.prime()));
        space.difference(perm.image(v), perm.image(v - unit)) == perm.image(unit)
    })
}

/// The action of the linear parts on the orbits of a basis.
struct Linear {
    space: Space,
    vectors: Subdomain,
}

impl Linear {
    fn new(space: Space, linear: &[Perm], run: &mut Run) -> Result<Linear> {
        let orbits = orbits(space.size() as usize, linear, run)?;
        let mut kept: Buf<usize> = (0..space.dimension).map(|i| orbits.cell_of(space.unit(i))).collect();
        kept.sort_and_dedup();
        let vectors: Buf<u32> = kept.iter().flat_map(|&index| orbits.cell(index)).copied().collect();
        Ok(Linear { space, vectors: Subdomain::new(space.size() as usize, &vectors) })
    }
}

impl Reduction for Linear {
    fn degree(&self) -> usize {
        self.vectors.len()
    }

    fn reduce(&self, perm: &Perm, _: &mut Run) -> Result<Option<Perm>> {
        let linear = linear_part(perm, self.space);
        Ok(self.vectors.is_preserved_by(&linear).then(|| self.vectors.restrict(&linear)))
    }
}

/// The linear parts on a line. They form a cyclic group, which turns one cycle for each of its primes.
struct Multipliers {
    field: Field,
    logarithms: Logarithms,
    /// The least positive logarithm in the group.
    step: u32,
    lengths: Buf<u32>,
}

impl Multipliers {
    fn new(field: Field, linear: &[Perm], run: &mut Run) -> Result<Multipliers> {
        let (logarithms, units) = (Logarithms::new(field, run)?, field.order() - 1);
        let step =
            linear.iter().fold(units.into(), |step, g| gcd(step, logarithms.of(g.image(1)).into())) as u32;
        let lengths = Natural::new(units / step).factors().iter().map(|&(p, e)| p.pow(e as u32)).collect();
        Ok(Multipliers { field, logarithms, step, lengths })
    }
}

impl Reduction for Multipliers {
    fn degree(&self) -> usize {
        self.lengths.iter().sum::<u32>() as usize
    }

    fn reduce(&self, perm: &Perm, _: &mut Run) -> Result<Option<Perm>> {
        let turn = self.logarithms.of(self.field.sub(perm.image(1), perm.image(0))) / self.step;
        let cycles =
            self.lengths.iter().scan(0, |end, &length| Some((std::mem::replace(end, *end + length), length)));
        let images = cycles.flat_map(|(start, length)| (0..length).map(move |i| start + (i + turn) % length));
        Ok(Some(Perm::from_iter(self.degree(), images)))
    }
}
