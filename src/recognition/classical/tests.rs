use super::super::Model;
use super::super::points::guess_action;
use super::super::tests::{assert_recognized, scrambled};
use super::*;
use crate::families::classical::Family::{self, *};
use crate::families::classical::{Action, Extension, construct};
use crate::group::Hom;
use crate::normal::composition::tests::{generated, on_sets};
use crate::presentation::{Line, Presentation};
use crate::testing::{for_seeds, with_run};

fn polar(family: Family, dimension: usize, q: u32, run: &mut Run) -> Result<Polar> {
    Polar::new(Classical { family, dimension, q }, run)
}

fn on_points(kind: Classical, run: &mut Run) -> Result<Buf<Perm>> {
    Ok(construct(kind, Extension::None, Action::Points, run)?.generators)
}

/// The index of the subgroup that these lines generate, in the group that the outputs define. A line that is long
/// and is used again becomes a generator.
fn index(program: &Program, subgroup: &[Line], run: &mut Run) -> Result<usize> {
    let inputs = program.input_count();
    let mut uses = vec![0; 1 + inputs + program.steps().len()];
    program
        .steps()
        .iter()
        .flatten()
        .chain(program.outputs())
        .for_each(|line| uses[line.unsigned_abs() as usize] += 1);
    let mut words: Vec<Vec<Line>> =
        (0..=inputs as Line).map(|k| if k == 0 { vec![] } else { vec![k] }).collect();
    let spell = |words: &[Vec<Line>], line: Line| match &words[line.unsigned_abs() as usize] {
        word if line < 0 => word.iter().rev().map(|letter| -letter).collect(),
        word => word.clone(),
    };
    let (mut count, mut relators) = (inputs as Line, Vec::new());
    for &[a, b] in program.steps() {
        let mut word = [spell(&words, a), spell(&words, b)].concat();
        if uses[words.len()] > 1 && word.len() > 3 {
            count += 1;
            relators.push([std::mem::replace(&mut word, vec![count]), vec![-count]].concat());
        }
        words.push(word);
    }
    relators.extend(program.outputs().iter().map(|&line| spell(&words, line)));
    let mut presentation = Presentation::free(count as usize);
    relators.iter().for_each(|relator| presentation.push(relator));
    presentation.index(&subgroup.iter().map(|&line| spell(&words, line)).collect::<Vec<_>>(), run)
}

/// Enumerates the cosets of a subgroup whose order the relators bound. In rank at most 2 that is the group of the
/// simple roots, which has a power-commutator presentation. In higher rank it is the group of all but the first
/// simple root and its opposite, which smaller cases bound.
fn assert_defined(cases: &[(Family, usize, u32)]) {
    for &(family, d, q) in cases {
        with_run(1, |run| {
            let polar = polar(family, d, q, run)?;
            let (generators, relators, simple) =
                (polar.generators(run)?, polar.relators(run)?, polar.roots.simple());
            assert_eq!(relators.first_nontrivial(polar.degree(), &generators, run)?, None);
            let is_kept = |root| match simple.len() <= 2 || (family, d) == (OrthogonalPlus, 6) {
                true => simple.contains(&root),
                false => root != simple[0] && root != polar.roots.opposite(simple[0]),
            };
            let kept = standard_generators(&polar.roots).zip(1..).filter(|pair| is_kept(pair.0.0));
            let lines: Vec<Line> = kept.map(|pair| pair.1).collect();
            let perms: Vec<Perm> = lines.iter().map(|&line| generators[line as usize - 1].clone()).collect();
            let expected =
                polar.kind().projective_order().checked_div(&generated(&perms, run)?.order()).unwrap();
            let index = index(&relators, &lines, run)?;
            println!("{family:?} {d} {q}: index {index}, {} relators", relators.outputs().len());
            assert_eq!(Some(index as u64), expected.to_u64(), "{family:?} {d} {q}");
            Ok(())
        });
    }
}

/// The same for PSU(3,q), over its Borel subgroup, which the first relators present.
fn assert_unital_defined(fields: &[u32]) {
    for &q in fields {
        with_run(1, |run| {
            let roots = polar(Unitary, 3, q, run)?.roots;
            let (writer, h) = unital::write(&roots, run)?;
            let borel: Vec<Line> = (1..=roots.len(roots.simple()[0]) as Line).chain([h]).collect();
            assert_eq!(index(&writer.program, &borel, run)?, q.pow(3) as usize + 1);
            println!("Unitary 3 {q}");
            Ok(())
        });
    }
}

#[test]
fn the_relators_define_the_groups_of_rank_one() {
    assert_defined(&[3, 4, 5].map(|q| (Unitary, 3, q)));
    assert_unital_defined(&[7, 8]);
}

#[test]
fn the_relators_define_the_groups_of_rank_two() {
    assert_defined(&[(Symplectic, 4, 2), (Symplectic, 4, 3), (Symplectic, 4, 4), (Symplectic, 4, 5)]);
    assert_defined(&[(Unitary, 4, 2), (Unitary, 4, 3), (Unitary, 5, 2)]);
    assert_defined(&[
        (Orthogonal, 5, 3),
        (Orthogonal, 5, 5),
        (OrthogonalMinus, 6, 2),
        (OrthogonalMinus, 6, 3),
    ]);
}

#[test]
fn the_relators_define_the_groups_of_higher_rank() {
    assert_defined(&[(Symplectic, 6, 2), (OrthogonalPlus, 6, 2), (OrthogonalPlus, 6, 3)]);
    assert_defined(&[(OrthogonalPlus, 8, 2), (OrthogonalMinus, 8, 2)]);
}

#[test]
#[ignore = "it takes minutes"]
fn the_relators_define_larger_groups_of_rank_one() {
    assert_unital_defined(&[9, 11, 13, 16, 17]);
}

#[test]
#[ignore = "it takes minutes"]
fn the_relators_define_larger_groups_of_rank_two() {
    assert_defined(&[(Symplectic, 4, 7), (Unitary, 4, 4), (OrthogonalMinus, 6, 4)]);
    assert_defined(&[(Symplectic, 4, 8), (Symplectic, 4, 9), (Orthogonal, 5, 9)]);
}

#[test]
#[ignore = "it takes minutes"]
fn the_relators_define_larger_groups_of_higher_rank() {
    assert_defined(&[(Symplectic, 8, 2), (Symplectic, 6, 3), (Orthogonal, 7, 3), (Unitary, 6, 2)]);
    assert_defined(&[
        (OrthogonalPlus, 10, 2),
        (OrthogonalMinus, 10, 2),
        (OrthogonalPlus, 6, 4),
        (OrthogonalPlus, 6, 5),
    ]);
}

#[test]
#[ignore = "it takes minutes"]
fn the_relators_define_larger_groups_in_unitary_dimension_five() {
    with_run(1, |run| {
        for q in [3, 4] {
            // Without the middle vector, the generators satisfy the relators of SU(4,q).
            let polar = polar(Unitary, 5, q, run)?;
            let roots = &polar.roots;
            let is_kept = |(root, k)| k >= roots.rank(root) || roots.rank(root) == roots.len(root);
            let lines: Vec<Line> = standard_generators(roots)
                .zip(1..)
                .filter(|pair| is_kept(pair.0))
                .map(|pair| pair.1)
                .collect();
            assert_eq!(
                index(&polar.relators(run)?, &lines, run)? as u32,
                q.pow(4) * (q.pow(5) + 1) / polar.kind().center_order()
            );
            println!("Unitary 5 {q}");
        }
        Ok(())
    });
}

/// Each family, with every kind of centre, and with fields that are prime and that are not.
const GROUPS: [(Family, usize, u32); 24] = [
    (Symplectic, 4, 4),
    (Symplectic, 4, 9),
    (Symplectic, 6, 2),
    (Symplectic, 6, 3),
    (Symplectic, 8, 2),
    (Unitary, 3, 3),
    (Unitary, 3, 4),
    (Unitary, 3, 5),
    (Unitary, 3, 8),
    (Unitary, 3, 9),
    (Unitary, 4, 2),
    (Unitary, 4, 3),
    (Unitary, 4, 5),
    (Unitary, 5, 2),
    (Unitary, 5, 3),
    (Unitary, 6, 2),
    (Orthogonal, 7, 3),
    (Orthogonal, 7, 5),
    (OrthogonalPlus, 8, 2),
    (OrthogonalPlus, 8, 3),
    (OrthogonalMinus, 6, 7),
    (OrthogonalMinus, 8, 2),
    (OrthogonalMinus, 8, 3),
    (OrthogonalMinus, 8, 4),
];

#[test]
fn the_relators_are_short_and_hold_for_the_matrices() {
    with_run(1, |run| {
        let larger = [
            (Unitary, 3, 32),
            (Unitary, 5, 4),
            (Unitary, 7, 2),
            (OrthogonalPlus, 10, 3),
            (OrthogonalMinus, 10, 3),
        ];
        for (family, d, q) in GROUPS.into_iter().chain(larger) {
            let polar = polar(family, d, q, run)?;
            let (relators, bits) = (polar.relators(run)?, polar.kind().order().log2());
            assert!((relators.steps().len() as f64) < 2.0 * bits * bits, "{family:?} {d} {q}");
            assert_eq!(relators.first_nontrivial(polar.degree(), &polar.generators(run)?, run)?, None);
            assert_eq!(relators, polar.relators(run)?);
        }
        Ok(())
    });
}

#[test]
fn classical_groups_are_recognized_on_points() {
    for_seeds(1, |run| {
        for (family, d, q) in GROUPS {
            let polar = polar(family, d, q, run)?;
            let group = scrambled(&on_points(polar.kind(), run)?, run)?;
            assert_recognized(&Model::Polar(polar.into()), &group, run)?;
        }
        Ok(())
    });
}

#[test]
fn the_action_on_points_is_found_without_a_look_at_the_degree() {
    for_seeds(1, |run| {
        let linear =
            [(Linear, 2, 8), (Linear, 2, 31), (Linear, 3, 2), (Linear, 3, 4), (Linear, 4, 5), (Linear, 6, 2)];
        // Long root elements do not generate the stabiliser in dimension 6 and minus type. That model is only
        // chosen for a group that already acts on its points.
        let groups = GROUPS.into_iter().filter(|&(family, d, _)| (family, d) != (OrthogonalMinus, 6));
        for (family, dimension, q) in groups.chain(linear) {
            let kind = Classical { family, dimension, q };
            let group = scrambled(&on_points(kind, run)?, run)?;
            let found = (0..200).find_map(|_| guess_action(kind, &group, run).unwrap());
            let action = found.unwrap_or_else(|| panic!("{kind:?}"));
            assert_eq!((action.target_degree(), action.image_order()), (group.degree(), group.order()));
        }
        Ok(())
    });
}

#[test]
fn classical_groups_are_recognized_in_other_actions() {
    for_seeds(1, |run| {
        // The first points lie on a singular line, or for PSU(3,q) are any two.
        for (family, d, q, size) in [
            (Symplectic, 4, 5, 6),
            (Symplectic, 6, 2, 3),
            (Symplectic, 6, 3, 13),
            (Unitary, 3, 4, 2),
            (Unitary, 3, 5, 2),
            (Unitary, 4, 3, 10),
            (Unitary, 5, 2, 5),
            (Unitary, 6, 2, 21),
            (Orthogonal, 7, 3, 13),
            (OrthogonalPlus, 8, 2, 3),
            (OrthogonalMinus, 8, 2, 7),
        ] {
            let polar = polar(family, d, q, run)?;
            let group = on_sets(&on_points(polar.kind(), run)?, &(0..size).collect::<Vec<_>>(), run)?;
            assert_recognized(&Model::Polar(polar.into()), &group, run)?;
        }
        // PSp(4,3) is listed as PSU(4,2).
        let symplectic =
            generated(&on_points(Classical { family: Symplectic, dimension: 4, q: 3 }, run)?, run)?;
        assert_recognized(&Model::Polar(polar(Unitary, 4, 2, run)?.into()), &symplectic, run)
    });
}

/// The stabiliser of a singular point has no short orbit in the first action, and is transitive in the others.
#[test]
fn cosets_are_told_apart_by_test_points() {
    for_seeds(1, |run| {
        let orthogonal = Classical { family: Orthogonal, dimension: 7, q: 5 };
        let vectors = construct(orthogonal, Extension::None, Action::Vectors, run)?.generators;
        let group = on_sets(&vectors, &[1, 2, 3, 4].map(|c| c * 125 - 1), run)?;
        assert_recognized(&Model::Polar(Polar::new(orthogonal, run)?.into()), &group, run)?;
        // PSL(2,11) is the product of a point stabiliser and A5, and PSL(2,59) too.
        for (q, degree) in [(11, 11), (59, 1711)] {
            let kind = Classical { family: Linear, dimension: 2, q };
            let whole = generated(&on_points(kind, run)?, run)?;
            let a5 = loop {
                let pair = [whole.random_element(run)?, whole.random_element(run)?];
                let periods =
                    [pair[0].period(run)?, pair[1].period(run)?, (&pair[0] * &pair[1]).period(run)?];
                if periods.iter().all(|period| period.to_u64() <= Some(5))
                    && let Some(a5) =
                        Some(generated(&pair, run)?).filter(|a5| a5.order().to_u64() == Some(60))
                {
                    break a5;
                }
            };
            let group = Hom::on_cosets(&whole, &a5, run)?.image(run)?.clone();
            assert_eq!(group.degree(), degree);
            let action = (0..200).find_map(|_| guess_action(kind, &group, run).unwrap()).unwrap();
            assert_eq!((action.target_degree(), action.image_order()), (whole.degree(), whole.order()));
        }
        Ok(())
    });
}

#[test]
fn matrices_and_permutations_correspond() {
    for_seeds(2, |run| {
        for (family, d, q) in GROUPS {
            let polar = polar(family, d, q, run)?;
            let generators = polar.generators(run)?;
            let mut element = Perm::identity(polar.degree());
            (0..100).for_each(|_| element *= &generators[run.below(generators.len())]);
            let matrix = polar.matrix(&element, run)?;
            assert_eq!(&polar.form().in_basis(&matrix, run)?, polar.form().matrix());
            assert_eq!((matrix.determinant(run)?, polar.permutation(&matrix, run)?), (1, element));
        }
        Ok(())
    });
}
