//! The table of public operations. Each gives an answer that depends on neither the seed, the
//! generators nor the names of the points.

// A benchmark includes this file by its path, so the folder must be named.
#[path = "operations/coverage.rs"]
mod coverage;

use crate::aside;
use crate::samples::{Handles, Sample};
use permgrp::{
    BlackBoxGroup, Context, Error, Format, Group, Homomorphism, MatrixAction, MatrixGroup, Natural, Object,
    Objects, Partition, Perm, Program, Result, Ring, Series, SparsePerm,
};
use std::fmt::Debug;

type Answer = Result<String>;

/// The settings that all tests start from. Their limit keeps lists short.
pub fn context() -> Context {
    let mut context = Context::new();
    context.set_list_limit(2000);
    context
}

pub struct Operation {
    pub name: &'static str,
    /// The answer changes when fixed points are added.
    pub sees_degree: bool,
    /// It takes too long to be repeated on any but the smallest groups.
    costly: bool,
    /// It polls thousands of times on any sample, so it gets only the smallest, and is not failed at every poll.
    pub lengthy: bool,
    run: fn(&Handles, &Context) -> Answer,
}

impl Operation {
    pub fn named(name: &str) -> &'static Operation {
        OPERATIONS.iter().find(|operation| operation.name == name).expect("the name of an operation")
    }

    pub fn suits(&self, sample: &Sample) -> bool {
        if self.lengthy {
            return sample.degree <= 8;
        }
        !self.costly || (if self.sees_degree { sample.degree } else { sample.own_degree }) < 16
    }

    /// The answer, where a refusal that the mathematics dictates counts as one.
    pub fn ask(&self, handles: &Handles, context: &Context) -> Answer {
        match (self.run)(handles, context) {
            Err(Error::Precondition(_)) => Ok("does not apply".into()),
            Err(Error::Limit(_)) => Ok("past a limit".into()),
            outcome => outcome,
        }
    }

    /// The answer of fresh handles, with nothing in their way.
    pub fn expected(&self, sample: &Sample) -> Answer {
        Ok(self.ask(&sample.fresh(), &context()).expect("an answer"))
    }
}

fn show(value: impl Debug) -> Answer {
    aside(|| Ok(format!("{value:?}")))
}

fn sorted<T: Ord + Debug>(items: impl Iterator<Item = T>) -> Answer {
    aside(|| {
        let mut items: Vec<T> = items.collect();
        items.sort();
        show(items)
    })
}

fn order(group: Group, c: &Context) -> Answer {
    show(group.order(c)?)
}

fn orders(groups: &[Group], c: &Context) -> Answer {
    show(groups.iter().map(|group| group.order(c)).collect::<Result<Vec<Natural>>>()?)
}

fn factors(series: Series) -> Answer {
    sorted((0..series.terms().len()).filter_map(|i| series.factor_name(i)))
}

fn cells(partition: Partition) -> Answer {
    sorted(partition.cells().map(<[u32]>::len).filter(|&size| size > 1))
}

/// Puts a homomorphism through all that it can do.
fn map(hom: Homomorphism, x: &Handles, c: &Context) -> Answer {
    let image = hom.image_of(c, &x.a)?;
    assert_eq!(hom.image_of(c, &hom.preimage_of(c, &image)?)?, image);
    let saturated = hom.preimage_of_subgroup(c, &hom.image_of_subgroup(c, &x.h)?)?;
    orders(&[hom.kernel(c)?, hom.image().clone(), saturated], c)
}

/// Whether an element was found. It must be a member, and do what was asked.
fn witness(found: Option<Perm>, x: &Handles, c: &Context, works: impl Fn(&Perm) -> bool) -> Answer {
    if let Some(element) = &found {
        assert!(x.g.contains(c, element)? && aside(|| works(element)));
    }
    show(found.is_some())
}

fn maps_set(element: &Perm, from: &[u32], to: &[u32]) -> bool {
    from.iter().all(|&point| to.contains(&element.image(point)))
}

fn spells(program: Program, x: &Handles, c: &Context) -> Answer {
    assert_eq!(program.evaluate(c, x.g.generators())?, std::slice::from_ref(&x.a));
    show(program.outputs().len())
}

fn holds(relators: Program, generators: &[Perm], c: &Context) -> Answer {
    assert!(relators.is_satisfied_by(c, generators)?);
    show(true)
}

fn path(p: [u32; 4]) -> [[u32; 2]; 3] {
    [[p[0], p[1]], [p[1], p[2]], [p[2], p[3]]]
}

fn pairs(p: [u32; 4]) -> [[u32; 2]; 2] {
    [[p[0], p[1]], [p[2], p[3]]]
}

/// Two permutations as text.
fn cycles_text(x: &Handles, c: &Context) -> Result<String> {
    let (a, b) = (x.a.to_cycles(c, 1)?, x.swap.to_cycles(c, 1)?);
    aside(|| Ok(format!("[{a}, {b}]")))
}

/// A matrix group on two generators of dimension 3.
fn matrices(ring: Ring, corner: i64, c: &Context) -> Result<MatrixGroup> {
    MatrixGroup::new(c, ring, 3, &[0, 1, 0, 0, 0, 1, corner, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 1])
}

/// Puts an action of a matrix group through all that it can do.
fn both_ways(action: MatrixAction, c: &Context) -> Answer {
    let perm = &action.image().generators()[0];
    let matrix = action.matrix_of(c, perm)?;
    assert_eq!(action.permutation_of(c, &matrix)?.as_ref(), Some(perm));
    assert_eq!(action.point_of(c, &action.object(c, 0)?)?, Some(0));
    show((action.image_of(c, &matrix)?.is_some(), action.image().order(c)?))
}

macro_rules! operations {
    (|$x:ident, $c:ident| $($name:ident $([$($flag:ident),+])?: $answer:expr;)+) => {
        #[allow(unused_variables, reason = "a constructor needs no sample")]
        pub const OPERATIONS: &[Operation] = &[$(Operation {
            $($($flag: true,)+)?
            ..Operation { name: stringify!($name), sees_degree: false, costly: false, lengthy: false, run: |$x, $c| $answer }
        }),+];
    };
}

operations! { |x, c|
    order: show(x.g.order(c)?);
    order_method: x.g.order_method(c).and_then(|_| show(x.g.has_proven_order()));
    with_order: x.g.with_order(c, &x.g.order(c)?)?.contains(c, &x.swap).and_then(show);
    with_vouched_order: show(Group::new(c, x.g.degree(), x.g.generators())?.with_order(c, &x.g.order(c)?)?.order(c)?);
    contains: show((x.g.contains(c, &x.a)?, x.g.contains(c, &x.swap)?));
    contains_each: show(x.g.contains_each(c, x.g.generators())?.contains(&false));
    is_subgroup_of: show(x.h.is_subgroup_of(c, &x.g)?);
    is_normal_in: show(x.h.is_normal_in(c, &x.g)?);
    equals: show(x.g.equals(c, &x.h)?);
    is_natural: show((x.g.is_natural_symmetric(c)?, x.g.is_natural_alternating(c)?));
    strong_generators: {
        let (base, strong) = (x.g.base(c)?, x.g.strong_generators(c)?);
        order(Group::from_strong_generators(c, x.g.degree(), &base, &strong)?, c)
    };
    base: order(x.g.pointwise_stabilizer(c, &x.g.base(c)?)?, c);
    stabilizer_chain: {
        let chain = x.g.stabilizer_chain(c, &x.points)?;
        let carried = chain.transversal(c, 0, x.images[0])?.image(x.points[0]);
        assert!(!x.g.contains_each(c, &chain.strong_generators(c, 1)?)?.contains(&false));
        show((carried == x.images[0], chain.basic_orbit(0)?.len(), chain.stabilizer(c, 1)?.order(c)?))
    };
    sift: {
        let chain = x.g.stabilizer_chain(c, &[])?;
        show((chain.sift(c, &x.a)?.1[0].is_identity(), chain.sift(c, &x.swap)?.1[0].is_identity()))
    };
    closure: {
        x.h.order(c)?;
        order(x.h.closure(c, std::slice::from_ref(&x.a))?.closure(c, x.g.generators())?, c)
    };
    sparse: {
        let sparse = Group::from_sparse(c, x.g.degree(), &x.g.sparse_generators(c)?)?;
        let strong = Group::from_sparse(c, x.g.degree(), &x.g.sparse_strong_generators(c)?)?;
        let fixing = sparse.pointwise_stabilizer(c, &x.points[..1])?;
        orders(&[sparse.intersection(c, &fixing)?, strong], c)
    };
    sparse_members: {
        let sparse = SparsePerm::new(c, x.h.sparse_generators(c)?[0].pairs())?;
        let swap = SparsePerm::from_cycles(c, &[&x.points[..2]])?;
        show((x.g.contains_sparse(c, &sparse)?, x.g.contains_sparse(c, &swap)?, sparse.cycles(c)?.len()))
    };
    small_generating_set: order(Group::new(c, x.g.degree(), &x.g.small_generating_set(c)?)?, c);
    pointwise_stabilizer: order(x.g.pointwise_stabilizer(c, &x.points[..2])?, c);
    random_elements: show(x.g.contains_each(c, &x.g.random_elements(c, 3)?)?);
    rank: show(x.g.unrank(c, &x.g.rank(c, &x.a)?)? == x.a);
    elements: witness(x.g.elements(c)?.next_with(c)?, x, c, |_| true);
    element_arithmetic: show((x.a.order(c)?, x.a.sign(c)?, x.a.power(c, -6)?.order(c)?));
    cycle_type [sees_degree]: show(x.a.cycle_type(c)?);
    text: show(Perm::parse(c, x.a.to_cycles(c, 1)?, Some(1))?.order(c)?);
    group_text [costly]: {
        let text = cycles_text(x, c)?;
        orders(&[Group::parse(c, &text, Some(1))?, Group::read(c, &text, Format::Auto, Some(1))?.0], c)
    };
    list_text [costly]: {
        let text = cycles_text(x, c)?;
        show((Perm::parse_list(c, &text, Some(1))?.len(), Perm::read_list(c, &text, Format::Auto, Some(1))?.0.len()))
    };
    named_groups [sees_degree, costly]: {
        let n = x.g.degree();
        let giants = [Group::symmetric(c, n)?, Group::alternating(c, n)?, Group::dihedral(c, n)?];
        let others = [Group::mathieu(c, 11)?, Group::psl(c, 2, 4)?, Group::pgl(c, 2, 3)?, Group::agl(c, 2, 2)?];
        show((giants.map(|group| group.degree()), others.map(|group| group.degree())))
    };
    classical [sees_degree, costly]: {
        use permgrp::{ClassicalAction::*, ClassicalExtension::Gamma, ClassicalFamily::*};
        let unitary = Group::classical(c, Unitary, 3 + x.g.degree() % 2, 2, Gamma, Points)?;
        let groups = [unitary, Group::classical(c, OrthogonalMinus, 4, 2, Gamma, Affine)?];
        show(groups.map(|group| group.degree()))
    };
    direct_product: order(x.g.direct_product(c, &x.h)?, c);
    wreath_product: order(x.g.wreath_product(c, &Group::cyclic(c, 2)?)?, c);
    wreath_product_on_tuples [sees_degree, costly]: order(x.h.wreath_product_on_tuples(c, &Group::cyclic(c, 2)?)?, c);

    partition [sees_degree]: cells(Partition::new(c, &aside(|| (0..x.g.degree() as u32).map(|i| i % 2).collect::<Vec<_>>()))?);
    orbits: cells(x.g.orbits(c)?);
    orbit: show(x.g.orbit(c, x.points[0])?.len());
    transitivity [sees_degree]: show((x.g.is_transitive(c)?, x.g.transitivity(c)?));
    is_primitive [sees_degree]: show(x.g.is_primitive(c)?);
    all_minimal_blocks [sees_degree]: sorted(x.g.all_minimal_blocks(c)?.iter().map(Partition::len));
    all_blocks [sees_degree, costly]: sorted(x.g.all_blocks(c)?.iter().map(Partition::len));
    maximal_blocks [sees_degree]: show(x.g.block_action(c, &x.g.maximal_blocks(c, &x.points[..1])?)?.image().is_primitive(c)?);
    blocks_containing [sees_degree]: cells(x.g.blocks_containing(c, &x.points[..2])?);
    block_action [sees_degree]: map(x.g.block_action(c, &x.g.minimal_blocks(c)?)?, x, c);
    orbit_action: map(x.g.orbit_action(c, &x.g.orbit(c, x.points[0])?)?, x, c);
    homomorphism: map(x.g.homomorphism(c, x.g.degree(), x.g.generators())?, x, c);
    tuple_action [costly]: map(x.g.tuple_action(c, &x.points[..2])?.0, x, c);
    set_action [costly]: map(x.g.set_action(c, &x.points[..2])?.0, x, c);
    object_action [costly]: {
        let object = Object::partition(c, &[&x.points[..1], &x.points[1..2]])?;
        map(x.g.action_on_objects(c, &object, &x.g.object_action(c, &object)?.1)?, x, c)
    };
    vouched_homomorphism: map(x.g.vouched_homomorphism(c, x.g.degree(), x.g.generators())?, x, c);
    smaller_degree_action: map(x.g.smaller_degree_action(c)?, x, c);
    coset_action: map(x.g.coset_action(c, &x.g.pointwise_stabilizer(c, &x.points[..1])?)?, x, c);
    quotient: map(x.g.quotient(c, &x.g.derived_subgroup(c)?)?, x, c);
    radical_quotient: map(x.g.radical_quotient(c)?, x, c);
    p_core_quotient: map(x.g.p_core_quotient(c, 3)?, x, c);

    normal_closure: order(x.g.normal_closure(c, &x.h)?, c);
    commutator_subgroup: order(x.g.commutator_subgroup(c, &x.h)?, c);
    perfect_residual: order(x.g.perfect_residual(c)?, c);
    derived_series: orders(x.g.derived_series(c)?.terms(), c);
    lower_central_series: orders(x.g.lower_central_series(c)?.terms(), c);
    upper_central_series: orders(x.g.upper_central_series(c)?.terms(), c);
    composition_series: factors(x.g.composition_series(c)?);
    chief_series: factors(x.g.chief_series(c)?);
    factor_module: {
        let series = x.g.derived_series(c)?;
        let last = series.terms().len().checked_sub(2);
        show(last.map(|i| series.factor_module(c, i)).transpose()?.map(|module| module.dimension()))
    };
    factor_action: {
        let series = x.g.composition_series(c)?;
        show(series.factor_action(c, 0)?.kernel(c)?.equals(c, &series.terms()[1])?)
    };
    is_simple: show(x.g.is_simple(c)?);
    is_abelian: show((x.g.is_abelian(c)?, x.h.is_elementary_abelian(c)?, x.h.is_cyclic(c)?));
    is_perfect: show(x.g.is_perfect(c)?);
    is_regular [sees_degree]: show((x.g.is_regular(c)?, x.h.is_semiregular(c)?));
    is_subnormal_in: show(x.h.is_subnormal_in(c, &x.g)?);
    abelian_invariants: show(x.g.abelian_invariants(c)?);
    onan_scott_type [sees_degree]: show(x.g.onan_scott_type(c)?);
    center: order(x.g.center(c)?, c);
    solvable_radical: order(x.g.solvable_radical(c)?, c);
    fitting_subgroup: order(x.g.fitting_subgroup(c)?, c);
    p_core: order(x.g.p_core(c, 2)?, c);
    socle: order(x.g.socle(c)?, c);
    minimal_normal_subgroups: orders(&x.g.minimal_normal_subgroups(c)?, c);
    centralizer_in_sym [sees_degree]: order(x.g.centralizer_in_sym(c)?, c);
    centralizer_of_normal: order(x.g.centralizer_of_normal(c, &x.g.derived_subgroup(c)?)?, c);
    intersection_with_normalized: order(x.h.intersection_with_normalized(c, &x.g.derived_subgroup(c)?)?, c);
    core_of_subnormal: order(x.g.core_of_subnormal(c, &x.g.derived_subgroup(c)?)?, c);

    is_solvable: show(x.g.is_solvable(c)?);
    is_nilpotent: show((x.g.is_nilpotent(c)?, x.h.is_nilpotent(c)?, x.h.is_p_group(c, 2)?));
    hall_subgroup: order(x.g.hall_subgroup(c, &[2, 5])?, c);
    sylow_system: orders(&x.g.sylow_system(c)?.into_iter().map(|(_, sylow)| sylow).collect::<Vec<_>>(), c);
    hall_conjugator: {
        let (part, hall) = (x.h.hall_subgroup(c, &[3])?, x.g.hall_subgroup(c, &[3])?);
        witness(Some(x.g.hall_conjugator(c, &part, &hall)?), x, c, |_| true)
    };
    polycyclic_sequence: {
        let sequence = x.g.polycyclic_sequence(c)?;
        assert_eq!(sequence.element(c, &sequence.exponents(c, &x.a)?)?, x.a);
        let relations = (sequence.power_relation(c, 0)?.len(), sequence.conjugate_relation(c, 1, 0)?.len());
        show((relations, sequence.series(c)?.terms()[0].order(c)?))
    };

    set_stabilizer: order(x.g.set_stabilizer(c, &x.points)?, c);
    family_stabilizer: order(x.g.stabilizer(c, &Object::set_of_sets(c, &pairs(x.points))?)?, c);
    partition_stabilizer: order(x.g.stabilizer(c, &Object::partition(c, &pairs(x.points))?)?, c);
    graph_stabilizer: order(x.g.stabilizer(c, &Object::graph(c, &path(x.points), &[])?)?, c);
    ordered_stabilizers [costly]: {
        let objects = [Object::tuple(c, &x.points)?, Object::ordered_partition(c, &pairs(x.points))?];
        orders(&[x.g.stabilizer(c, &objects[0])?, x.g.stabilizer(c, &objects[1])?], c)
    };
    digraph_stabilizer [costly]: order(x.g.stabilizer(c, &Object::digraph(c, &path(x.points), &[])?)?, c);
    transporter: {
        let found = x.g.transporter(c, &Object::set(c, &x.points)?, &Object::set(c, &x.images)?)?;
        witness(found, x, c, |t| maps_set(t, &x.points, &x.images))
    };
    two_closure [costly]: order(x.g.two_closure(c)?, c);
    find_subgroup: order(x.h.find_subgroup(c, &|t: &Perm| t.image(x.points[0]) == x.points[0])?, c);
    find_element: witness(x.h.find_element(c, &|t: &Perm| *t == x.a)?, x, c, |t| *t == x.a);
    centralizer: order(x.g.centralizer(c, &x.h)?, c);
    element_centralizer: order(x.g.element_centralizer(c, &x.b)?, c);
    conjugating_element: witness(x.g.conjugating_element(c, &x.a, &x.c)?, x, c, |t| x.a.conjugate(t) == x.c);
    normalizer: order(x.g.normalizer(c, &x.h)?, c);
    normalizer_in_sym [sees_degree, costly]: order(x.g.normalizer_in_sym(c)?, c);
    subgroup_conjugator: witness(x.g.subgroup_conjugator(c, &x.h, &x.k)?, x, c, |_| true);
    intersection: {
        let other = Group::new(c, x.g.degree(), &aside(|| [x.a.conjugate(&x.swap), x.b.conjugate(&x.swap)]))?;
        order(x.g.intersection(c, &other)?, c)
    };
    coset_intersection: show(x.g.coset_intersection(c, &x.swap, &x.h, &x.b)?.is_some());
    core: order(x.g.core(c, &x.h)?, c);

    sylow_subgroup: orders(&[x.g.sylow_subgroup(c, 2)?, x.g.sylow_subgroup(c, 3)?], c);
    conjugacy_classes [costly]: {
        let classes = x.g.conjugacy_classes(c)?;
        sorted((0..classes.len()).map(|i| classes.size(i)))
    };
    class_of [costly]: {
        let (classes, members) = (x.g.conjugacy_classes(c)?, std::slice::from_ref(&x.a));
        let (i, conjugator) = classes.locate(c, &x.a)?;
        assert_eq!((classes.class_of(c, &x.a)?, classes.class_of_each(c, members)?[0]), (i, classes.locate_each(c, members)?[0].0));
        assert!(aside(|| Some(x.a.conjugate(&conjugator)) == classes.representative(i)));
        show(classes.power_map(c, -1)?.iter().enumerate().filter(|&(i, &inverse)| i == inverse).count())
    };
    minimal_image: show(x.g.minimal_image(c, &x.points)?.0 == x.g.minimal_image(c, &x.images)?.0);
    canonical_image: show(x.g.canonical_image(c, &x.points)?.0 == x.g.canonical_image(c, &x.images)?.0);
    set_orbits [sees_degree, costly]: sorted(x.g.set_orbits(c, 3)?.iter().map(|orbit| &orbit.size));
    coset_representative: show(x.g.coset_representative(c, &x.b)?.is_identity());
    right_transversal: show(x.g.right_transversal(c, &x.g.pointwise_stabilizer(c, &x.points[..1])?)?.len());
    double_cosets: {
        let left = x.g.pointwise_stabilizer(c, &x.points[..1])?;
        sorted(x.g.double_cosets(c, &left, &x.h)?.iter().map(|coset| &coset.size))
    };

    program: spells(x.g.program(c, std::slice::from_ref(&x.a))?, x, c);
    short_word [costly]: {
        let word = x.g.short_word(c, &x.a)?;
        spells(aside(|| Program::from_word(x.g.generators().len(), &word))?, x, c)
    };
    presentation: {
        let (presentation, generators) = x.g.presentation(c)?;
        holds(presentation.program(c)?, &generators, c)
    };
    coset_enumeration: show(x.h.presentation(c)?.0.order(c)?);
    enumerated_cosets [costly]: {
        let (presentation, trivial) = (x.h.presentation(c)?.0, [[0; 0]; 0]);
        let action = presentation.coset_action(c, &trivial)?;
        show((presentation.subgroup_index(c, &trivial)?, action.first().map(Perm::degree)))
    };
    relators: holds(x.g.relators(c)?, x.g.generators(), c);
    short_presentation: x.g.short_presentation(c).and_then(|(generators, relators)| holds(relators, &generators, c));
    recognize_factor: {
        let recognition = x.g.recognize_factor(c, 0)?;
        let image = recognition.image_of(c, &x.a)?;
        assert_eq!(recognition.image_of(c, &recognition.preimage_of(c, &image)?)?, image);
        holds(recognition.relators(c)?, recognition.standard_copy().generators(), c)
    };
    recognize_form: show(x.g.recognize_factor(c, 0).and_then(|recognition| recognition.form(c))?);
    recognize_matrix: {
        let recognition = x.g.recognize_factor(c, 0)?;
        let member = recognition.preimage_of_matrix(c, &recognition.matrix_of(c, &x.a)?)?;
        show(recognition.image_of(c, &member)? == recognition.image_of(c, &x.a)?)
    };
    more_families [lengthy]: orders(&[Group::suzuki(c, 8)?, Group::abelian(c, &[12, 2])?, Group::weyl(c, 'F', 4)?], c);
    semidirect_product [lengthy]: {
        let images: Vec<Perm> = aside(|| x.g.generators().iter().map(|g| g.conjugate(&x.a)).collect());
        order(x.g.semidirect_product(c, &x.h, &images)?, c)
    };
    matrices_with_scalars [lengthy]: {
        let matrices = matrices(Ring::field_with_polynomial(c, 3, &[1, 0, 1])?, 4, c)?;
        both_ways(matrices.faithful_action(c)?, c)
    };
    matrices_on_objects [lengthy]: {
        let matrices = matrices(Ring::field(c, 3)?, 1, c)?;
        both_ways(matrices.action(c, Objects::Vectors, &[1, 0, 0])?, c)?;
        both_ways(matrices.action(c, Objects::Subspaces(2), &[])?, c)
    };
    matrices_over_residues [lengthy]: {
        let matrices = matrices(Ring::residues(c, 6)?, 1, c)?;
        let points = matrices.action(c, Objects::Points, &[])?.image().degree();
        show((points, matrices.order(c)?, matrices.contains(c, &[1, 0, 0, 0, 1, 0, 0, 0, 5])?))
    };
    matrices_over_integers [lengthy]: {
        let matrices = matrices(Ring::integers(), 1, c)?;
        show(matrices.is_finite(c)?)
    };
    black_box [costly]: {
        let blackbox = x.g.black_box(c)?;
        show(blackbox.is_abelian(c, 1e-9)?)
    };
    black_box_elements [costly]: {
        let blackbox = x.h.black_box(c)?;
        let (operations, random) = (blackbox.operations(), blackbox.random_elements(c, 1)?);
        let program = aside(|| Program::from_word(1, &[1, 1]))?;
        let square = program.evaluate_in(c, operations, &blackbox.random_subproducts(c, 1)?)?;
        show(x.h.contains_each(c, &[operations.decode(c, &random[0])?, operations.decode(c, &square[0])?])?)
    };
    black_box_sampling [costly]: {
        let blackbox = x.h.black_box(c)?.with_sampling(c, permgrp::Sampling::Prefixes)?;
        let (few, uniform) = (blackbox.with_same_orbits(c, 2, 0.9)?, blackbox.uniform_elements(c, 1, 1, 0.9)?);
        let closure = few.normal_closure(c, &few, 0.9)?;
        show((closure.is_abelian(c, 0.0)?, x.h.contains(c, &blackbox.operations().decode(c, &uniform[0])?)?))
    };
    black_box_recognition [costly]: {
        let (group, mut found) = (x.g.perfect_residual(c)?.black_box(c)?, [false; 2]);
        let names = [(permgrp::SimpleFamily::Alternating, 0, 0), (permgrp::SimpleFamily::Linear, 2, 4)];
        for ((family, n, q), found) in names.into_iter().zip(&mut found) {
            let (blackbox, element) = (group.recognize(c, family, n, q)?, &group.generators()[0]);
            let back = blackbox.preimage_of(c, &blackbox.image_of(c, element)?)?;
            *found = back == *element && blackbox.relators(c)?.input_count() == blackbox.group().generators().len();
        }
        show(found)
    };
    black_box_subgroups [costly]: {
        let (known, error) = (x.h.black_box(c)?, 0.9);
        let operations = aside(|| known.operations().clone());
        let blackbox = BlackBoxGroup::new(c, operations, known.generators(), known.length_bound())?;
        let part = blackbox.subgroup(c, blackbox.reduce_generators(c, error)?.generators())?;
        let closure = blackbox.normal_closure(c, &part, error)?;
        let trivial = blackbox.commutator_subgroup(c, &part, &closure, error)?.generators().is_empty();
        let lengths = (blackbox.derived_series(c, 3, error)?.len(), blackbox.lower_central_series(c, 3, error)?.len());
        show((trivial, lengths, blackbox.is_solvable(c, error)?, blackbox.is_nilpotent(c, error)?))
    };
}
