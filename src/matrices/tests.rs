//! Small groups against their lists of elements, and the packed arithmetic against the plain one.

use super::domain::Domain;
use super::faithful::faithful;
use super::map::Map;
use super::square::{Entries, Squares, entries_of};
use super::{Action, MatrixGroup, Objects, Ring};
use crate::algebra::Field;
use crate::runtime::{Buf, Result, Run};
use crate::testing::{count, for_seeds, random_perm};
use std::collections::HashSet;

fn pick<T: Copy>(items: &[T], run: &mut Run) -> T {
    items[run.below(items.len())]
}

fn random_entries(ring: Ring, count: usize, run: &mut Run) -> Entries {
    (0..count)
        .map(|_| ring.size().map_or(run.below(7) as i64 - 3, |size| run.below(size as usize) as i64))
        .collect()
}

/// A random invertible matrix. Over the integers it is a short product of shears.
fn random_invertible(squares: Squares, run: &mut Run) -> Result<Entries> {
    let (d, mut matrix) = (squares.dimension, squares.one());
    for _ in 0..if squares.ring.size().is_none() { 2 * d } else { 0 } {
        let (mut shear, i, j) = (squares.one(), run.below(d), run.below(d));
        shear[i * d + j] = if i == j { -1 } else { pick(&[-2, -1, 1, 2], run) };
        matrix = squares.product(&matrix, &shear)?;
    }
    while squares.ring.size().is_some() {
        matrix = random_entries(squares.ring, squares.area(), run);
        if squares.is_invertible(&matrix, run)? {
            break;
        }
    }
    Ok(matrix)
}

/// A field whose polynomial is a random irreducible one.
fn random_field(prime: u32, degree: usize, run: &mut Run) -> Ring {
    loop {
        let coefficients: Vec<u32> = (0..=degree).map(|_| run.below(prime as usize) as u32).collect();
        if let Ok(field) = Field::with_polynomial(prime, &coefficients, run) {
            return Ring::of_field(field);
        }
    }
}

fn small_ring(run: &mut Run) -> Ring {
    match run.below(5) {
        0 => Ring::integers(),
        1 => Ring::modulo(pick(&[4, 6, 8, 9, 12, 15, 25, 200], run)),
        2 => Ring::modulo(pick(&[2, 3, 5, 7, 11, 13, 131], run)),
        _ => {
            let (prime, degree) = pick(&[(2, 2), (2, 3), (2, 4), (3, 2), (5, 2), (3, 3)], run);
            random_field(prime, degree, run)
        }
    }
}

/// The elements of the group, unless there are more than `most`.
fn elements(squares: Squares, generators: &[Entries], most: usize) -> Result<Option<Vec<Entries>>> {
    let (mut list, mut seen, mut next) = (vec![squares.one()], HashSet::from([squares.one()]), 0);
    while next < list.len() && list.len() <= most {
        for generator in generators {
            let product = squares.product(&list[next], generator)?;
            list.extend(seen.insert(product.clone()).then_some(product));
        }
        next += 1;
    }
    Ok((list.len() <= most).then_some(list))
}

/// A group of monomial, triangular or any matrices in a random basis, with its elements.
fn small_group(run: &mut Run) -> Result<(Squares, Buf<Entries>, Vec<Entries>)> {
    loop {
        let squares = Squares { ring: small_ring(run), dimension: 1 + run.below(4) };
        let (d, shape) = (squares.dimension, if squares.ring.size().is_some() { run.below(3) } else { 0 });
        let [basis, inverse] = squares.with_inverse(&random_invertible(squares, run)?, run)?;
        let mut generators = Buf::new();
        for _ in 0..1 + run.below(2) {
            let (mut matrix, perm) = (random_invertible(squares, run)?, random_perm(d, run));
            for (i, j) in (0..d * d).map(|k| (k / d, k % d)).filter(|_| shape < 2) {
                let column = if shape == 0 { perm.image(i as u32) as usize } else { i };
                if j == column {
                    matrix[i * d + j] = random_invertible(Squares { dimension: 1, ..squares }, run)?[0]
                        * if squares.ring.size().is_none() && run.coin() { -1 } else { 1 };
                } else if shape == 0 || j > i {
                    matrix[i * d + j] = 0;
                }
            }
            generators.push(squares.product(&squares.product(&basis, &matrix)?, &inverse)?);
        }
        if let Some(list) = elements(squares, &generators, 700)? {
            return Ok((squares, generators, list));
        }
    }
}

fn group_of(squares: Squares, generators: &[Entries], run: &mut Run) -> Result<MatrixGroup> {
    let entries: Entries = generators.iter().flatten().copied().collect();
    MatrixGroup::checked(squares.ring, squares.dimension, &entries, run)
}

/// The images of some rows, by the product of square matrices.
fn times(squares: Squares, rows: &[i64], matrix: &[i64]) -> Result<Entries> {
    let mut padded = Buf::from(rows);
    padded.resize(squares.area(), 0);
    Ok(squares.product(&padded, matrix)?[..rows.len()].into())
}

/// Each point goes where its object does, and the maps are inverse to each other.
fn check_maps(group: &MatrixGroup, action: &Action, list: &[Entries], run: &mut Run) -> Result<()> {
    let (squares, degree) =
        (Squares { ring: group.ring(), dimension: group.dimension() }, action.image.degree());
    for (matrix, perm) in group.generators().zip(action.image.generators()) {
        assert_eq!(action.permutation(matrix, run)?.as_ref(), Some(perm));
    }
    for _ in 0..3 {
        let member = &list[run.below(list.len())];
        let perm = group.image_in(action, member, run)?.expect("a member has an image");
        for point in (0..degree.min(20)).map(|_| run.below(degree) as u32) {
            let object = action.object(point);
            assert_eq!(object.len(), action.object_length(point));
            if object.len() > 1 {
                assert_eq!(action.point_of(&times(squares, &object, member)?)?, Some(perm.image(point)));
            }
        }
        let preimage = group.preimage_in(action, &perm, run)?.expect("an image has a preimage");
        assert!(list.contains(&preimage));
        assert_eq!(action.permutation(&preimage, run)?, Some(perm));
        let other = random_invertible(squares, run)?;
        assert_eq!(group.image_in(action, &other, run)?.is_some(), list.contains(&other));
    }
    Ok(())
}

#[test]
fn the_chosen_action_of_a_small_group_is_an_isomorphism() {
    for_seeds(300, |run| {
        let (squares, generators, list) = small_group(run)?;
        let group = group_of(squares, &generators, run)?;
        let action = group.chosen_action(run)?;
        assert_eq!(count(&group.accepted_order(run)?), list.len());
        assert_eq!(count(action.image.proven_order(run)?), list.len());
        check_maps(&group, action, &list, run)?;
        // A scalar multiple of a member moves the classes of vectors as the member does.
        let (scalar, member) =
            (random_invertible(Squares { dimension: 1, ..squares }, run)?[0], &list[run.below(list.len())]);
        let multiple =
            squares.product(member, &squares.one().iter().map(|one| one * scalar).collect::<Entries>())?;
        assert_eq!(group.has(&multiple, run)?, list.contains(&multiple));
        assert!(!group.has(&Buf::filled(squares.area(), 0), run)?);
        Ok(())
    });
}

#[test]
fn the_orbits_of_seeds_are_their_images_under_all_elements() {
    for_seeds(200, |run| {
        let (squares, generators, list) = small_group(run)?;
        let rows = if squares.ring.as_field().is_some() { 1 + run.below(squares.dimension) } else { 1 };
        let objects =
            if rows > 1 { Objects::Subspaces(rows) } else { pick(&[Objects::Vectors, Objects::Points], run) };
        let group = group_of(squares, &generators, run)?;
        let seed = random_invertible(squares, run)?[..rows * squares.dimension].to_vec();
        let action =
            group.action_on(objects, &[&seed[..], &times(squares, &seed, &generators[0])?].concat(), run)?;
        let mut reached = HashSet::new();
        for member in &list {
            reached.insert(action.point_of(&times(squares, &seed, member)?)?.expect("the orbit is closed"));
        }
        assert_eq!((reached.len(), action.point_of(&seed)?), (action.image.degree(), Some(0)));
        check_maps(&group, &action, &list, run)
    });
}

#[test]
fn an_action_on_all_objects_has_each_once() {
    for_seeds(150, |run| {
        let (squares, generators, list) = small_group(run)?;
        let (d, Some(size)) = (squares.dimension, squares.ring.size()) else { return Ok(()) };
        let rows = if squares.ring.as_field().is_some() { 1 + run.below(d) } else { 1 };
        let objects =
            if rows > 1 { Objects::Subspaces(rows) } else { pick(&[Objects::Vectors, Objects::Points], run) };
        if u64::from(size).pow(d as u32) > 7000 {
            return Ok(());
        }
        let group = group_of(squares, &generators, run)?;
        let action = group.action_on(objects, &[], run)?;
        // An object is the span of some rows of an invertible matrix, and has one normal form.
        let seed = random_invertible(squares, run)?[..rows * d].to_vec();
        let point = action.point_of(&seed)?.expect("every object has a point");
        let mixing = random_invertible(Squares { dimension: rows, ..squares }, run)?;
        let padded: Entries =
            (0..rows * d).map(|k| if k % d < rows { mixing[k / d * rows + k % d] } else { 0 }).collect();
        let mut basis = seed.clone();
        basis.resize(d * d, 0);
        let other = times(squares, &padded, &basis)?;
        assert_eq!(action.point_of(&other)? == Some(point), objects != Objects::Vectors || other[..] == seed);
        check_maps(&group, &action, &list, run)
    });
}

#[test]
fn a_packed_image_is_the_product() {
    for_seeds(200, |run| {
        let ring = match run.below(4) {
            0 => small_ring(run),
            1 => Ring::modulo(pick(&[2, 3, 64, 127, 128, 129, 65_537, u32::MAX, 4_294_967_291], run)),
            _ => {
                let (prime, degree) =
                    pick(&[(2, 7), (2, 31), (3, 5), (3, 20), (5, 13), (251, 2), (65_521, 2)], run);
                random_field(prime, degree, run)
            }
        };
        let is_large = ring.size().is_some_and(|size| size > 256);
        let dimension =
            if ring.size() == Some(2) { 300 } else { 1 + run.below(if is_large { 9 } else { 70 }) };
        let squares = Squares { ring, dimension };
        let (matrix, vector) =
            (random_entries(ring, squares.area(), run), random_entries(ring, dimension, run));
        let domain = Domain::vectors(squares);
        let (map, mut blank) = (Map::new(&domain.space, &matrix), domain.blank());
        let image = domain.image(&map, &domain.space.pack(&vector), &mut blank).unwrap();
        assert_eq!(domain.space.unpack(image), times(squares, &vector, &matrix)?);
        Ok(())
    });
}

#[test]
fn normal_forms_do_not_depend_on_the_tables() {
    for_seeds(100, |run| {
        let field = Field::of_order(pick(&[2, 7, 9, 16, 49, 131, 243], run))?;
        let squares = Squares { ring: Ring::of_field(field), dimension: 2 + run.below(20) };
        let mut domain = match run.below(3) {
            0 => Domain::classes(squares, 1 << (field.order() - 1).trailing_zeros()),
            rows => Domain::of(squares, Objects::Subspaces(rows))?,
        };
        let seed = random_entries(squares.ring, domain.rows * squares.dimension, run);
        let before = domain.object(&seed);
        domain.expect_images(1 << 20);
        assert_eq!(domain.object(&seed), before);
        Ok(())
    });
}

#[test]
fn a_member_with_scalars_is_read_from_its_permutation() {
    for_seeds(40, |run| {
        let (d, q) = pick(&[(1, 1009), (2, 31), (2, 64), (2, 139), (3, 11), (3, 16), (4, 7)], run);
        let (field, mut generators) = (Field::of_order(q)?, Buf::new());
        let squares = Squares { ring: Ring::of_field(field), dimension: d };
        (0..3).try_for_each(|_| random_invertible(squares, run).map(|matrix| generators.push(matrix)))?;
        // Some groups get a block of dimension 1.
        let is_split = d > 2 && run.coin();
        let block = Squares { dimension: d.max(2) - 1, ..squares };
        for matrix in generators.iter_mut().filter(|_| is_split) {
            let (own, corner) = (random_invertible(block, run)?, 1 + run.below(q as usize - 1) as i64);
            let rows = own.chunks(d - 1).flat_map(|row| row.iter().copied().chain([0]));
            *matrix = rows.chain((1..d).map(|_| 0)).chain([corner]).collect();
        }
        let action = faithful(squares, &generators, None, usize::MAX, run)?.unwrap();
        assert!(is_split || action.scalar_count() > 1);
        let (mut matrix, mut perm) =
            (squares.matrix_over(field, &squares.one()), action.permutation(&squares.one(), run)?.unwrap());
        for k in (0..9).map(|_| run.below(3)).collect::<Vec<_>>() {
            matrix = matrix.mul(&squares.matrix_over(field, &generators[k]), run)?;
            perm *= &action.image.generators()[k];
            assert_eq!(action.matrix(&generators, &perm, run)?, entries_of(&matrix));
        }
        Ok(())
    });
}

#[test]
fn the_relators_modulo_3_fail_only_in_infinite_groups() {
    for_seeds(150, |run| {
        let (squares, mut generators, _) = small_group(run)?;
        if squares.ring.size().is_some() || squares.dimension == 1 {
            return Ok(());
        }
        assert!(!group_of(squares, &generators, run)?.breaks_a_relator_modulo_3(run)?);
        let mut shear = squares.one();
        shear[1] = pick(&[1, 3, 81], run);
        generators.push(shear);
        assert!(group_of(squares, &generators, run)?.breaks_a_relator_modulo_3(run)?);
        Ok(())
    });
}
