use super::*;
use crate::blackbox::generic::Permutations;
use crate::testing::{for_seeds, with_run};
use crate::{Context, Error, Group, SimpleFamily};
use SimpleFamily::{Alternating, Linear};

/// Matrices over a field modulo the scalars, each held as an arbitrary multiple.
#[derive(Clone)]
struct Projective(Field, usize);

impl BlackBox for Projective {
    type Element = Matrix;

    fn identity(&self) -> Result<Matrix> {
        Ok(Matrix::identity(self.0, self.1))
    }

    fn multiply(&self, a: &Matrix, b: &Matrix) -> Result<Matrix> {
        Ok(Matrix::from_rows(self.0, self.1, a.rows().iter().map(|row| b.apply(row)).collect()))
    }

    fn invert(&self, a: &Matrix) -> Result<Matrix> {
        Ok(with_run(0, |run| a.inverse(run)).unwrap())
    }

    fn equal(&self, a: &Matrix, b: &Matrix) -> Result<bool> {
        let [s, t] = [a, b].map(|matrix| matrix.rows()[0].leading().unwrap().1);
        let entries = |matrix| Matrix::rows(matrix).iter().flat_map(|row| row.entries());
        Ok(entries(a).zip(entries(b)).all(|(x, y)| self.0.mul(x, t) == self.0.mul(y, s)))
    }
}

fn seeded(run: &mut Run) -> Context {
    let mut context = Context::new();
    context.set_seed(run.bits());
    context
}

fn boxed(group: Result<Group>) -> BlackBoxGroup<Permutations> {
    let (context, group) = (Context::new(), group.unwrap());
    let bits = group.order(&context).unwrap().log2().ceil() as usize;
    BlackBoxGroup::new(&context, Permutations { degree: group.degree() }, group.generators(), bits).unwrap()
}

/// Recognises a group, and checks that the two maps are homomorphisms and inverse to each other.
fn check<B: BlackBox + Clone>(
    group: &BlackBoxGroup<B>,
    (family, n, q): (SimpleFamily, u32, u32),
    context: &Context,
) -> Result<BlackBoxRecognition<B>> {
    let (found, operations) = (group.recognize(context, family, n, q)?, group.operations());
    let (standard, n) = (found.group().generators(), found.simple_type().1 as usize);
    for relator in found.relators(context)?.evaluate_in(context, operations, standard)? {
        assert!(operations.equal(&relator, &operations.identity()?)?);
    }
    let random = group.random_elements(context, 2)?;
    let [a, b] = [found.image_of(context, &random[0])?, found.image_of(context, &random[1])?];
    let (first, product): (Vec<u32>, Vec<u32>) = if family == Alternating {
        (
            super::super::alternating::natural_generators(n)[0].images().collect(),
            a.iter().map(|&x| b[x as usize]).collect(),
        )
    } else {
        let field = Field::of_order(q)?;
        let entry =
            |k: usize| (0..n).fold(0, |sum, i| field.add_product(sum, a[k / n * n + i], b[i * n + k % n]));
        ((0..n * n).map(|k| u32::from(k == 1 || k / n == k % n)).collect(), (0..n * n).map(entry).collect())
    };
    assert!(operations.equal(&found.preimage_of(context, &first)?, &standard[0])?);
    assert!(
        operations
            .equal(&found.preimage_of(context, &product)?, &operations.multiply(&random[0], &random[1])?)?
    );
    Ok(found)
}

#[test]
fn alternating_groups_of_a_given_or_unknown_degree() {
    let plain = Context::new();
    for_seeds(2, |run| {
        for n in (5..=20).chain([33, 64]) {
            let group = boxed(Group::alternating(&plain, n as usize));
            check(&group, (Alternating, n, 0), &seeded(run))?;
            assert_eq!(check(&group, (Alternating, 0, 0), &seeded(run))?.simple_type(), (Alternating, n, 0));
        }
        Ok(())
    });
}

#[test]
fn linear_groups_on_their_points() {
    let plain = Context::new();
    let fields = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27, 32, 49, 81, 101];
    let most = |d: usize| [101, 9, 5, 3, 2, 2][d - 2];
    for_seeds(2, |run| {
        for (d, q) in
            (2..8).flat_map(|d| fields.map(|q| (d, q))).filter(|&(d, q)| q <= most(d) && (d > 2 || q > 3))
        {
            check(&boxed(Group::psl(&plain, d, q)), (Linear, d as u32, q), &seeded(run))?;
        }
        Ok(())
    });
}

/// The last has more than 2^32 points.
#[test]
fn linear_groups_as_matrices() {
    for_seeds(1, |run| {
        for (d, q) in [(3, 16), (4, 9), (8, 3), (14, 2), (8, 31)] {
            let field = Field::of_order(q)?;
            let special = |run: &mut Run| loop {
                let entries: Vec<u32> = (0..d * d).map(|_| field.random(run)).collect();
                let matrix = Matrix::from_fn(field, (d, d), |i, j| entries[i * d + j]);
                if let Some(matrix) = linear::special_multiple(field, &matrix, run).unwrap() {
                    break matrix;
                }
            };
            let generators = [special(run), special(run), special(run)];
            let group = BlackBoxGroup::new(&Context::new(), Projective(field, d), &generators, 1)?;
            check(&group, (Linear, d as u32, q), &seeded(run))?;
        }
        Ok(())
    });
}

#[test]
fn a_group_with_two_names_is_recognised_under_both() {
    let plain = Context::new();
    for_seeds(2, |run| {
        for (n, d, q) in [(5, 2, 4), (5, 2, 5), (6, 2, 9), (8, 4, 2)] {
            check(&boxed(Group::alternating(&plain, n as usize)), (Linear, d, q), &seeded(run))?;
            check(&boxed(Group::psl(&plain, d as usize, q)), (Alternating, n, 0), &seeded(run))?;
        }
        check(&boxed(Group::psl(&plain, 2, 7)), (Linear, 3, 2), &seeded(run))?;
        check(&boxed(Group::psl(&plain, 3, 2)), (Linear, 2, 7), &seeded(run)).map(drop)
    });
}

#[test]
fn other_groups_are_refused() {
    let c = &Context::new();
    let twice = |group: Result<Group>| group?.direct_product(c, &Group::cyclic(c, 2)?);
    let others = [
        (Group::symmetric(c, 7), (Alternating, 7, 0)),
        (Group::symmetric(c, 6), (Alternating, 0, 0)),
        (Group::alternating(c, 8), (Alternating, 7, 0)),
        (Group::alternating(c, 7), (Alternating, 8, 0)),
        (twice(Group::alternating(c, 5)), (Alternating, 5, 0)),
        (Group::psl(c, 3, 4), (Alternating, 8, 0)),
        (Group::mathieu(c, 11), (Alternating, 0, 0)),
        (Group::psl(c, 2, 31), (Alternating, 0, 0)),
        (Group::cyclic(c, 15), (Alternating, 8, 0)),
        (Group::cyclic(c, 1), (Alternating, 5, 0)),
        (Group::alternating(c, 8), (Linear, 3, 4)),
        (Group::pgl(c, 2, 7), (Linear, 2, 7)),
        (Group::pgl(c, 3, 4), (Linear, 3, 4)),
        (twice(Group::psl(c, 3, 3)), (Linear, 3, 3)),
        (Group::psl(c, 4, 2), (Linear, 3, 2)),
        (Group::psl(c, 3, 2), (Linear, 4, 2)),
        (Group::psl(c, 2, 4), (Linear, 2, 16)),
        (Group::agl(c, 3, 2), (Linear, 4, 2)),
        (Group::agl(c, 1, 9), (Linear, 2, 9)),
    ];
    for (i, (group, (family, n, q))) in others.into_iter().enumerate() {
        assert!(matches!(boxed(group).recognize(c, family, n, q), Err(Error::Precondition(_))), "group {i}");
    }
    let group = boxed(Group::alternating(c, 5));
    for (family, n, q) in
        [(Alternating, 4, 0), (Alternating, 5, 2), (Linear, 2, 3), (Linear, 1, 5), (Linear, 3, 6)]
    {
        assert!(matches!(group.recognize(c, family, n, q), Err(Error::InvalidArgument(_))));
    }
    assert!(matches!(group.recognize(c, SimpleFamily::Unitary, 3, 3), Err(Error::InvalidArgument(_))));
    assert!(matches!(group.recognize(c, Alternating, u32::MAX, 0), Err(Error::Limit(_))));
    assert!(matches!(group.recognize(c, Linear, u32::MAX, 2), Err(Error::Limit(_))));
}

#[test]
fn the_maps_refuse_what_is_outside_the_group() {
    let c = &Context::new();
    for (inner, outer, name, outside) in [
        (Group::alternating(c, 6), Group::symmetric(c, 6), (Alternating, 6, 0), vec![1, 0, 2, 3, 4, 5]),
        (Group::psl(c, 2, 5), Group::symmetric(c, 6), (Linear, 2, 5), vec![2, 0, 0, 1]),
        (Group::psl(c, 3, 4), Group::pgl(c, 3, 4), (Linear, 3, 4), vec![2, 0, 0, 0, 1, 0, 0, 0, 1]),
    ] {
        let found = check(&boxed(inner.clone()), name, c).unwrap();
        for element in outer.unwrap().random_elements(c, 60).unwrap() {
            let is_member = inner.as_ref().unwrap().contains(c, &element).unwrap();
            assert!(matches!(
                (found.image_of(c, &element), is_member),
                (Ok(_), true) | (Err(Error::Precondition(_)), false)
            ));
        }
        assert!(matches!(found.preimage_of(c, &outside), Err(Error::Precondition(_))));
        for malformed in [&outside[1..], &vec![9; outside.len()]] {
            assert!(matches!(found.preimage_of(c, malformed), Err(Error::InvalidArgument(_))));
        }
    }
}
