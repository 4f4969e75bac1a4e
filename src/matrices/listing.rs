//! All the vectors, points or subspaces over a finite ring.

use super::domain::{Domain, Objects};
use super::orbits::{Numbered, Orbits};
use super::square::{Entries, Squares};
use crate::perm::MAX_DEGREE;
use crate::runtime::{Buf, Result, Run, fail, spend};

/// The objects of a kind. Vectors and the points over a field are numbered as in [`crate::families`].
pub fn all(squares: Squares, objects: Objects, run: &mut Run) -> Result<Numbered> {
    let (domain, d) = (Domain::of(squares, objects)?, squares.dimension);
    let Some(size) = squares.ring.size() else {
        fail!(Precondition, "seeds: there are none, and the integers give infinitely many objects");
    };
    let (count, limit) = (count(squares, size, objects, domain.rows), run.degree_limit().min(MAX_DEGREE));
    if count > limit as u64 {
        let shown = if count == u64::MAX { "over 2^63".into() } else { count.to_string() };
        fail!(Limit, "the action would have {shown} points, above the degree limit of {limit}");
    }
    if objects != Objects::Vectors && squares.ring.as_field().is_none() {
        return points_over_residues(squares, domain, run);
    }
    let mut pivots: Buf<usize> =
        if objects == Objects::Vectors { Buf::new() } else { (0..domain.rows).collect() };
    let mut list = Numbered::new(domain);
    list.expect(count as usize);
    loop {
        add_cell(&mut list, size, &pivots);
        // The sets of pivots come in colexicographic order.
        let bound = |i: usize| pivots.get(i + 1).copied().unwrap_or(d);
        let Some(raised) = (0..pivots.len()).find(|&i| pivots[i] + 1 < bound(i)) else { return Ok(list) };
        pivots[raised] += 1;
        (0..raised).for_each(|i| pivots[i] = i);
    }
}

/// The number of objects, or `u64::MAX` if that is less.
fn count(squares: Squares, size: u32, objects: Objects, rows: usize) -> u64 {
    let power = |base: u32, exponent: usize| u64::from(base).saturating_pow(exponent.min(64) as u32);
    let d = squares.dimension;
    if objects == Objects::Vectors {
        return power(size, d);
    }
    let mut count = 1u64;
    for summand in &squares.ring.summands() {
        // The Gaussian binomials follow Pascal's rule, and each point over the residue field has equally many lifts.
        let (q, mut binomials) = (summand.ring.residue_field().order(), Buf::filled(rows + 1, 0u64));
        binomials[0] = 1;
        for _ in 0..d {
            spend(rows);
            for k in (1..=rows).rev() {
                binomials[k] = binomials[k].saturating_mul(power(q, k)).saturating_add(binomials[k - 1]);
            }
        }
        let lifts = power(summand.ring.size().unwrap_or(q) / q, d - 1);
        count = count.saturating_mul(binomials[rows]).saturating_mul(lifts);
    }
    count
}

/// Adds the subspaces with these pivots, or all vectors if there are none. The free entries count up, the
/// first one fastest.
fn add_cell(list: &mut Numbered, size: u32, pivots: &[usize]) {
    let space = &list.domain.space;
    let place = |row: usize, column| (row * space.words + space.place(column).0, space.place(column).1);
    let (mut object, mut free) = (Buf::filled(list.domain.words(), 0), Buf::new());
    for row in 0..list.domain.rows {
        let pivot = pivots.get(row).copied();
        pivot.inspect(|&pivot| space.set(&mut object, place(row, pivot), 1));
        let columns =
            (0..pivot.unwrap_or(space.dimension)).filter(|column| pivots.binary_search(column).is_err());
        free.extend(columns.map(|column| (place(row, column), 0)));
        spend(space.dimension);
    }
    'objects: loop {
        spend(object.len());
        list.insert(&object);
        let space = &list.domain.space;
        for (place, value) in &mut free {
            *value = if *value + 1 == size { 0 } else { *value + 1 };
            space.set(&mut object, *place, space.code((*value).into()));
            if *value != 0 {
                continue 'objects;
            }
        }
        return;
    }
}

/// The points are one orbit of a shear and a rotation, which generate a group that contains SL(d, Z/m).
fn points_over_residues(squares: Squares, domain: Domain, run: &mut Run) -> Result<Numbered> {
    let (d, mut shear) = (squares.dimension, squares.one());
    shear.iter_mut().skip(1).take(1).for_each(|entry| *entry = 1);
    let rotation: Entries = (0..d).flat_map(|i| squares.unit_vector((i + 1) % d)).collect();
    let seed = domain.space.pack(&squares.unit_vector(0));
    let mut orbits = Orbits::new(domain, &[shear, rotation]);
    match orbits.add(&seed, usize::MAX, run)? {
        Ok(_) => Ok(orbits.points),
        Err(failure) => fail!(Internal, "the points of a projective space were not listed: {failure:?}"),
    }
}
