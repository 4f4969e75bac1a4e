//! The choice of a faithful action of small degree.
//!
//! GL(d, Z/m) is the product of the groups modulo the prime powers in m, so each of those gets orbits of its own
//! that have a [`Frame`]. Over the integers the orbits are listed exactly. If they close, the group acts faithfully
//! on a finite set, which proves it finite.

use super::action::{Action, Part};
use super::frame::{Blocks, Frame, Scalars};
use super::orbits::Failure;
use super::ring::{Summand, prime_powers};
use super::search::{Refusal, short_orbits};
use super::spanning::Spanning;
use super::square::{Entries, Squares};
use crate::algebra::{Natural, gcd};
use crate::runtime::{Buf, Result, Run, fail};

/// The orbits of the unit vectors are taken without a search if they have at most this many points beyond twice
/// the dimension. A search costs about as much as ten thousand images; the value is an estimate.
const FEW_POINTS: usize = 64;
/// Up to this degree, the orbits are listed anew for any chance of fewer points, which may double the time.
const MOST_COMPARED: usize = 1 << 14;
/// Above it, they are listed anew if that spares one in this many points; the value is an estimate.
const SPARED_SHARE: usize = 8;

type Outcome<T> = Result<std::result::Result<T, Refusal>>;

/// A faithful action on at most `limit` points. It depends on no seed. The group has `order`, if that is given.
pub fn faithful(
    squares: Squares,
    generators: &[Entries],
    order: Option<Natural>,
    limit: usize,
    run: &mut Run,
) -> Outcome<Action> {
    let (mut parts, mut images, mut degree) = (Buf::new(), Buf::filled(generators.len(), Buf::new()), 0);
    for &summand in &squares.ring.summands() {
        let own = squares.over(summand.ring);
        let reduced: Buf<Entries> = generators.iter().map(|matrix| own.reduced(matrix)).collect();
        let (part, its_images) =
            match run.with_fixed_random(|run| choose(own, summand, &reduced, limit - degree, run))? {
                Ok(chosen) => chosen,
                Err(refusal) => return Ok(Err(refusal)),
            };
        for (all, own) in images.iter_mut().zip(its_images) {
            all.extend(own.iter().map(|&image| degree as u32 + image));
        }
        degree += part.len();
        parts.push(part);
    }
    Ok(Ok(Action::new(squares, parts, &images, order, run)))
}

/// A part, and the images of its points under each generator.
type Chosen = (Part, Buf<Buf<u32>>);

fn choose(
    squares: Squares,
    summand: Summand,
    generators: &[Entries],
    limit: usize,
    run: &mut Run,
) -> Outcome<Chosen> {
    let (d, too_long) = (squares.dimension, Refusal::Unlisted(Failure::TooLong));
    let part = |(found, scalars): (Spanning, Option<Scalars>)| {
        let frame = Some(Frame { basis: found.basis, scalars });
        (Part { summand, points: found.orbits.points, frame }, found.orbits.images)
    };
    let units = (0..d).map(|i| squares.unit_vector(i));
    let plain = Spanning::new(squares, 1, generators).spanning(units, limit.min(2 * d + FEW_POINTS), run)?;
    if plain.is_some() || generators.is_empty() {
        return Ok(plain.map(|found| part((found, None))).ok_or(too_long));
    }
    let order = squares.ring.as_field().map_or(1, |field| coprime_part(field.order() - 1, d));
    let mut found = match short_orbits(squares, order, generators, limit, run)? {
        Ok(found) => found,
        Err(refusal) => return Ok(Err(refusal)),
    };
    let (seeds, needed) = found.needed(run)?;
    let (lister, spared) = (Lister { squares, generators, seeds }, found.len() - needed);
    if spared > 0 && found.len() <= MOST_COMPARED.max(spared.saturating_mul(SPARED_SHARE)) {
        found = lister.orbits(order, limit, run)?.unwrap_or(found);
    }
    if order == 1 {
        return Ok(Ok(part((found, None))));
    }
    let classes = lister.with_scalars(found, order, limit, run)?;
    let degree = classes.as_ref().map(|(found, scalars)| found.len() + scalars.len());
    if degree.is_none_or(|degree| degree <= MOST_COMPARED)
        && let Some(plain) = lister.orbits(1, degree.unwrap_or(limit), run)?
    {
        return Ok(Ok(part((plain, None))));
    }
    Ok(classes.map(|(found, scalars)| part((found, Some(scalars)))).ok_or(too_long))
}

/// Vectors whose orbits span.
struct Lister<'a> {
    squares: Squares,
    generators: &'a [Entries],
    seeds: Buf<Entries>,
}

impl Lister<'_> {
    /// Their orbits up to this many scalars, unless those have more than `most` points.
    fn orbits(&self, scalars: u32, most: usize, run: &mut Run) -> Result<Option<Spanning>> {
        Spanning::new(self.squares, scalars, self.generators).spanning(self.seeds.iter().cloned(), most, run)
    }

    /// Makes orbits up to `order` scalars faithful, by fewer scalars if the blocks need that, and by determinants.
    /// It fails if the group moves the blocks, if no scalar is left, or past the limit.
    fn with_scalars(
        &self,
        mut found: Spanning,
        order: u32,
        limit: usize,
        run: &mut Run,
    ) -> Result<Option<(Spanning, Scalars)>> {
        let field = self.squares.ring.residue_field();
        let matrices: Buf<_> =
            self.generators.iter().map(|matrix| self.squares.matrix_over(field, matrix)).collect();
        let blocks = Blocks::of(&found, field, run)?;
        let values = matrices.iter().map(|matrix| blocks.determinants(matrix, run));
        let Some(values) = values.collect::<Result<Option<Buf<_>>>>()? else { return Ok(None) };
        let fewer = blocks.members.iter().fold(order, |order, block| coprime_part(order, block.len()));
        if fewer < order {
            let found = if fewer > 1 { self.orbits(fewer, limit, run)? } else { None };
            return found.map_or(Ok(None), |found| self.with_scalars(found, fewer, limit, run));
        }
        let Some(scalars) = Scalars::new(order, blocks, &values, limit - found.len()) else {
            return Ok(None);
        };
        for (images, matrix) in found.orbits.images.iter_mut().zip(&matrices) {
            if !scalars.append(matrix, images, run)? {
                fail!(Internal, "a generator does not permute the values of the determinant");
            }
        }
        Ok(Some((found, scalars)))
    }
}

/// The largest divisor of a number that is coprime to a dimension.
fn coprime_part(number: u32, dimension: usize) -> u32 {
    prime_powers(number).filter(|&power| gcd(power.into(), dimension as u64) == 1).product()
}
