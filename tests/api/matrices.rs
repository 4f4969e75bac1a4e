//! Matrix groups whose orders and least degrees are known, most of them in a basis that hides their shape.

use permgrp::{Context, Error, Group, MatrixGroup, Natural, Objects, Perm, Result, Ring};

const DEFAULTS: &Context = &Context::new();

type Rows = Vec<Vec<i64>>;

fn from_fn(d: usize, entry: impl Fn(usize, usize) -> i64) -> Rows {
    (0..d).map(|i| (0..d).map(|j| entry(i, j)).collect()).collect()
}

fn identity_with(d: usize, entries: &[(usize, usize, i64)]) -> Rows {
    let mut matrix = from_fn(d, |i, j| (i == j).into());
    entries.iter().for_each(|&(i, j, value)| matrix[i][j] = value);
    matrix
}

fn group(ring: Ring, matrices: &[Rows]) -> MatrixGroup {
    MatrixGroup::new(DEFAULTS, ring, matrices[0].len(), &matrices.concat().concat()).unwrap()
}

fn field(q: u32) -> Ring {
    Ring::field(DEFAULTS, q).unwrap()
}

/// The integer matrices, conjugated by so many shears.
fn disguised(mut matrices: Vec<Rows>, shears: usize) -> Vec<Rows> {
    let (d, mut state) = (matrices[0].len(), 1u64);
    for _ in 0..shears {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let i = (state >> 40) as usize % d;
        let (j, sign) = ((i + 1 + (state >> 20) as usize % (d - 1)) % d, (state >> 63) as i64 * 2 - 1);
        for matrix in &mut matrices {
            (0..d).for_each(|k| matrix[i][k] += sign * matrix[j][k]);
            matrix.iter_mut().for_each(|row| row[j] -= sign * row[i]);
        }
    }
    matrices
}

/// Generators of GL(d,q), where `omega` generates the units.
fn general(d: usize, omega: i64) -> Vec<Rows> {
    let rotation = from_fn(d, |i, j| (j == (i + 1) % d).into());
    vec![identity_with(d, &[(0, 0, omega)]), identity_with(d, &[(0, 1, 1)]), rotation]
}

fn general_order(d: u32, q: u32) -> Natural {
    (1..=d)
        .fold(Natural::new(q).pow((d * (d - 1) / 2).into()), |order, i| &order * &Natural::new(q.pow(i) - 1))
}

/// The reflections of a simply laced diagram, in the basis of the roots.
fn reflections(d: usize, edges: &[(usize, usize)]) -> Vec<Rows> {
    let joined = |i, k| edges.contains(&(i, k)) || edges.contains(&(k, i));
    let entry = |k, i, j| {
        i64::from(i == j) + if j == k { i64::from(joined(i, k)) - 2 * i64::from(i == k) } else { 0 }
    };
    (0..d).map(|k| from_fn(d, |i, j| entry(k, i, j))).collect()
}

const E8: [(usize, usize); 7] = [(0, 2), (2, 3), (1, 3), (3, 4), (4, 5), (5, 6), (6, 7)];

fn permutation_matrices(group: Result<Group>) -> Vec<Rows> {
    let matrix = |g: &Perm| from_fn(g.degree(), |i, j| (g.image(i as u32) == j as u32).into());
    group.unwrap().generators().iter().map(matrix).collect()
}

/// The degree of the chosen action, whose bare generators must give the order. Its maps must be inverse.
#[track_caller]
fn degree(group: &MatrixGroup, order: &Natural) -> usize {
    let action = group.faithful_action(DEFAULTS).unwrap();
    let image = action.image();
    assert_eq!(
        &Group::new(DEFAULTS, image.degree(), image.generators()).unwrap().order(DEFAULTS).unwrap(),
        order
    );
    assert_eq!(&group.order(DEFAULTS).unwrap(), order);
    for perm in image.random_elements(DEFAULTS, 2).unwrap() {
        let matrix = action.matrix_of(DEFAULTS, &perm).unwrap();
        assert_eq!(group.contains(DEFAULTS, &matrix), Ok(true));
        assert_eq!(action.image_of(DEFAULTS, &matrix), Ok(Some(perm)));
    }
    image.degree()
}

#[test]
fn scalars_cost_few_points() {
    assert_eq!(degree(&group(field(16), &general(3, 2)), &general_order(3, 16)), 273 * 3 + 5);
    assert_eq!(degree(&group(field(31), &general(2, 3)), &general_order(2, 31)), 32 * 2 + 3 + 5);
    assert_eq!(degree(&group(field(1019), &general(2, 2)), &general_order(2, 1019)), 1020 * 2 + 509);
    let beside = |block: &Rows| from_fn(3, |i, j| if i.max(j) < 2 { block[i][j] } else { (i == j).into() });
    let levi: Vec<Rows> = general(2, 2).iter().map(beside).chain([identity_with(3, &[(2, 2, 2)])]).collect();
    let order = &general_order(2, 1019) * &Natural::new(1018);
    assert_eq!(degree(&group(field(1019), &disguised(levi, 9)), &order), 1020 * 2 + 2 + 2 * 509);
    let cyclic = group(field(2_147_483_647), &[vec![vec![7]]]);
    assert_eq!(degree(&cyclic, &Natural::new(2_147_483_646)), 1 + 2 + 9 + 7 + 11 + 31 + 151 + 331);
}

#[test]
fn classical_groups_need_no_action() {
    let mut context = Context::new();
    context.set_degree_limit(1);
    let large = group(field(2), &general(24, 1));
    assert_eq!(large.order(&context), Ok(general_order(24, 2)));
    assert_eq!(large.contains(&context, &[0; 576]), Ok(false));
    // The determinants are the squares, in a field where x is one of them.
    let gaussian = Ring::field_with_polynomial(DEFAULTS, 3, &[1, 0, 1]).unwrap();
    let half = group(gaussian, &general(4, 3));
    let order = general_order(4, 9).checked_div(&Natural::new(2)).unwrap();
    assert_eq!(half.order(&context).as_ref(), Ok(&order));
    assert_eq!(
        [6, 4].map(|a| half.contains(&context, &identity_with(4, &[(2, 2, a)]).concat())),
        [Ok(true), Ok(false)]
    );
    assert!(half.faithful_action(DEFAULTS).unwrap().image().has_proven_order());
    assert_eq!(degree(&half, &order), 6560);
}

#[test]
fn short_orbits_are_found_in_any_basis() {
    let (weyl, order) = (disguised(reflections(8, &E8), 30), Natural::new(696_729_600));
    assert_eq!(degree(&group(Ring::integers(), &weyl), &order), 240);
    assert!(degree(&group(field(1_000_003), &weyl), &order) <= 242);
    let symmetric = disguised(permutation_matrices(Group::symmetric(DEFAULTS, 20)), 60);
    let mathieu = disguised(permutation_matrices(Group::mathieu(DEFAULTS, 24)), 100);
    for ring in [Ring::integers(), field(2), field(101)] {
        assert!(degree(&group(ring, &symmetric), &Natural::factorial(20)) <= 400);
        assert!(degree(&group(ring, &mathieu), &Natural::new(244_823_040)) <= 600);
    }
    let torus = disguised((0..5).map(|i| identity_with(5, &[(i, i, 2)])).collect(), 20);
    assert_eq!(degree(&group(field(101), &torus), &Natural::new(100).pow(5)), 5 * (25 + 4));
}

#[test]
fn residues_are_taken_one_prime_at_a_time() {
    let modular = [identity_with(2, &[(0, 1, 1)]), vec![vec![0, -1], vec![1, 0]]];
    let group = group(Ring::residues(DEFAULTS, 8 * 9 * 5 * 7).unwrap(), &modular);
    let order = [384, 648, 120, 336].iter().fold(Natural::one(), |order, &part| &order * &Natural::new(part));
    assert_eq!(degree(&group, &order), 48 + 72 + 24 + 48);
    assert_eq!(group.contains(DEFAULTS, &[1, 0, 0, -1]), Ok(false));
    // This is the index of the congruence subgroup that fixes a point.
    let line = group.action(DEFAULTS, Objects::Points, &[]).unwrap();
    assert_eq!((line.image().degree(), line.image().is_transitive(DEFAULTS)), (12 * 12 * 6 * 8, Ok(true)));
}

#[test]
fn all_vectors_and_points_are_numbered_as_in_the_named_groups() {
    for (d, q, omega) in [(3, 2, 1), (2, 9, 3), (3, 4, 2), (2, 131, 2)] {
        let group = group(field(q), &general(d, omega));
        let points = group.action(DEFAULTS, Objects::Points, &[]).unwrap();
        assert_eq!(points.image().equals(DEFAULTS, &Group::pgl(DEFAULTS, d, q).unwrap()), Ok(true));
        let vectors = group.action(DEFAULTS, Objects::Vectors, &[]).unwrap();
        assert_eq!(vectors.object(DEFAULTS, q + 1).unwrap()[..2], [1, 1]);
        assert_eq!(vectors.image().is_subgroup_of(DEFAULTS, &Group::agl(DEFAULTS, d, q).unwrap()), Ok(true));
    }
    let planes = group(field(3), &general(5, 2)).action(DEFAULTS, Objects::Subspaces(2), &[]).unwrap();
    assert_eq!((planes.image().degree(), planes.image().is_transitive(DEFAULTS)), (1210, Ok(true)));
}

#[test]
fn a_polynomial_need_not_be_primitive() {
    let ring = Ring::field_with_polynomial(DEFAULTS, 2, &[1, 1, 0, 1, 1, 0, 0, 0, 1]).unwrap();
    assert_eq!(group(ring, &[vec![vec![2]]]).order(DEFAULTS), Ok(Natural::new(51)));
    assert!(degree(&group(ring, &general(2, 3)), &general_order(2, 256)) <= 257 + 25);
    let gaussian = Ring::field_with_polynomial(DEFAULTS, 3, &[2, 0, 2]).unwrap();
    assert_eq!(group(gaussian, &[vec![vec![3]]]).order(DEFAULTS), Ok(Natural::new(4)));
    // There are 18 monic irreducible polynomials of degree 4 over GF(3).
    let is_taken = |&n: &u32| {
        Ring::field_with_polynomial(DEFAULTS, 3, &[n % 3, n / 3 % 3, n / 9 % 3, n / 27, 1]).is_ok()
    };
    assert_eq!((0..81).filter(is_taken).count(), 18);
}

#[test]
fn infinite_groups_are_proven_so() {
    let affine = reflections(9, &[&E8[..], &[(7, 8)]].concat());
    let dihedral = vec![identity_with(2, &[(0, 0, -1)]), identity_with(2, &[(0, 0, -1), (1, 0, 1)])];
    // Only the translations of this space group have infinite order.
    let turn = from_fn(7, |i, j| if i == 5 { -i64::from(j < 6) } else { (j == (i + 1).min(6)).into() });
    let space_group = vec![turn, identity_with(7, &[(6, 0, 1)])];
    let huge = vec![identity_with(2, &[(0, 1, i64::MAX)])];
    let trivial_modulo_a_prime = vec![identity_with(2, &[(0, 1, 3 * 4_294_967_291)])];
    for matrices in [affine, dihedral, space_group, huge, trivial_modulo_a_prime, general(12, -1)] {
        let group = group(Ring::integers(), &matrices);
        assert_eq!(group.is_finite(DEFAULTS), Ok(false));
        assert_eq!(group.order(DEFAULTS), Err(Error::Precondition("group: it is infinite".into())));
        let seed = &matrices[0][0];
        assert!(matches!(group.action(DEFAULTS, Objects::Vectors, seed), Err(Error::Precondition(_))));
    }
    let involution = group(Ring::integers(), &[identity_with(2, &[(0, 0, -1), (0, 1, i64::MAX)])]);
    assert_eq!(degree(&involution, &Natural::new(2)), 2);
}

#[test]
fn actions_past_the_limit_are_refused() {
    let (large, mut context) = (group(field(5), &general(30, 2)), Context::new());
    assert!(matches!(large.faithful_action(DEFAULTS), Err(Error::Limit(_))));
    assert!(matches!(large.action(DEFAULTS, Objects::Subspaces(15), &[]), Err(Error::Limit(_))));
    context.set_degree_limit(239);
    let weyl = group(Ring::integers(), &reflections(8, &E8));
    assert!(matches!(weyl.faithful_action(&context), Err(Error::Limit(_))));
    assert!(matches!(large.action(&context, Objects::Points, &[1; 30]), Err(Error::Limit(_))));
    context.set_degree_limit(240);
    assert_eq!(weyl.faithful_action(&context).unwrap().image().degree(), 240);
}

#[test]
fn bad_input_is_named() {
    #[track_caller]
    fn refused<T: std::fmt::Debug>(outcome: Result<T>, cause: &str) {
        let message = outcome.unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    let (new, six) = (MatrixGroup::new, Ring::residues(DEFAULTS, 6).unwrap());
    refused(Ring::field(DEFAULTS, 6), "power of a prime");
    refused(Ring::residues(DEFAULTS, 1), "below 2");
    refused(Ring::field_with_polynomial(DEFAULTS, 4, &[1, 1]), "not prime");
    refused(Ring::field_with_polynomial(DEFAULTS, 2, &[1, 0, 1, 0, 1]), "reducible");
    refused(Ring::field_with_polynomial(DEFAULTS, 2, &[1, 1, 0]), "must not be 0");
    refused(Ring::field_with_polynomial(DEFAULTS, 2, &[1; 40]), "2^39 elements");
    refused(new(DEFAULTS, field(5), 0, &[]), "dimension");
    refused(new(DEFAULTS, field(5), 2, &[1, 0, 0]), "no list of matrices");
    refused(new(DEFAULTS, field(4), 1, &[4]), "out of range");
    refused(new(DEFAULTS, field(5), 2, &[1, 0, 0, 1, 1, 2, 3, 1]), "generator 1 is singular");
    refused(new(DEFAULTS, six, 1, &[3]), "no inverse over Z/6");
    refused(new(DEFAULTS, Ring::integers(), 1, &[2]), "no inverse over Z");
    let (linear, residues) = (group(field(2), &general(3, 1)), group(six, &general(3, 5)));
    refused(linear.contains(DEFAULTS, &[1, 0]), "no matrix of dimension 3");
    refused(linear.action(DEFAULTS, Objects::Points, &[0; 3]), "spans no point");
    refused(linear.action(DEFAULTS, Objects::Subspaces(2), &[1; 6]), "spans no subspace");
    refused(linear.action(DEFAULTS, Objects::Subspaces(4), &[]), "dimension");
    refused(residues.action(DEFAULTS, Objects::Points, &[2, 4, 0]), "spans no point");
    refused(residues.action(DEFAULTS, Objects::Subspaces(2), &[]), "need a field");
    let action = linear.faithful_action(DEFAULTS).unwrap();
    refused(action.object(DEFAULTS, 7), "not below the degree");
    refused(action.matrix_of(DEFAULTS, &Perm::from_images(&[1, 0]).unwrap()), "not in the image");
    let trivial = new(DEFAULTS, Ring::integers(), 3, &[]).unwrap();
    assert_eq!(degree(&trivial, &Natural::one()), 3);
    refused(trivial.action(DEFAULTS, Objects::Vectors, &[]), "infinitely many");
}

#[test]
fn each_prime_of_a_modulus_has_its_own_scalars_and_determinants() -> Result<()> {
    let special = [vec![vec![1, 1], vec![0, 1]], vec![vec![0, -1], vec![1, 0]]];
    let action = group(Ring::residues(DEFAULTS, 143)?, &special).faithful_action(DEFAULTS)?;
    assert_eq!(action.scalar_count(), 15);
    for point in 0..action.image().degree() as u32 {
        assert_eq!(action.object_length(point)?, action.object(DEFAULTS, point)?.len());
    }
    Ok(())
}

#[test]
fn a_determinant_that_is_one_modulo_a_large_prime_is_no_unit() {
    let refused = MatrixGroup::new(DEFAULTS, Ring::integers(), 1, &[4_294_967_292]);
    assert!(matches!(refused, Err(Error::InvalidArgument(_))));
}
