"""Every operation, on groups whose answers are known."""

import copy
import math
import pickle

import pytest
from permgrp import BlackBox, Group, Object, Perm, PreconditionError, Presentation, Program

P = Perm.parse
S4, A4, V4 = Group.symmetric(4), Group.alternating(4), Group([P("(0,1)(2,3)"), P("(0,2)(1,3)")])
D8, C4, M11 = Group.dihedral(4), Group.cyclic(4), Group.mathieu(11)
SWAP = Group([P("(0,1)")], degree=4)


def orders(groups):
    return [group.order() for group in groups]


def test_permutations():
    a, b = P("(0,1,2)"), Perm([1, 0, 2, 4, 3])
    assert (list(a * b), ~a, a**-1, a ** (3**90 + 1)) == ([0, 2, 1, 4, 3], P("(0,2,1)"), ~a, a)
    assert (a.conjugate(b), (a * b).order(), b.sign(), b.cycle_type()) == (~a, 2, 1, [2, 2, 1])
    assert (str(b), a.cycles(1), a(7), P("(1,2)", 1)) == ("(0,1)(3,4)", "(1,2,3)", 7, Perm([1, 0]))
    assert len({a, Perm([1, 2, 0, 3]), eval(repr(a))}) == 1


def test_constructions_and_orders():
    named = [Group.psl(2, 7), Group.pgl(2, 7), Group.agl(3, 2), M11, C4.direct_product(A4), C4.wreath_product(C4)]
    assert orders(named) == [168, 336, 1344, 7920, 48, 1024]
    assert Group.symmetric(3).wreath_product_on_tuples(Group.cyclic(2)).degree == 9
    assert Group.parse("(1,2,3), (1,2)") == Group.parse(b"(0,1,2)\n(0,1)", 0) == Group([[1, 2, 0], [1, 0]])
    giant = Group(Group.symmetric(3000).generators())
    assert not giant.has_proven_order()
    assert (giant.order(), giant.order_method(), giant.has_proven_order()) == (math.factorial(3000), "giant", True)
    assert M11.factored_order() == {2: 4, 3: 2, 5: 1, 11: 1}
    assert Group(M11.generators()).with_order(7920).order_method() == "known-order"
    assert giant.rank(giant.unrank(10**4000)) == 10**4000


def test_a_vouched_order_is_told_from_a_proven_one() -> None:
    vouched = Group(M11.generators()).with_order(7920)
    for group in (vouched, copy.copy(vouched), vouched.pointwise_stabilizer([0])):
        assert group.has_vouched_order() and not group.has_proven_order()
    for group in (M11.with_order(7920), pickle.loads(pickle.dumps(vouched))):
        assert group.order() == 7920 and group.has_proven_order() and not group.has_vouched_order()


def test_elements_and_chains():
    assert [S4.rank(g) for g in S4] == list(range(24))
    assert list(Group()) == [Perm([])]
    assert [1, 0, 3, 2] in A4 and A4.contains_each([[1, 0], [1, 2, 0]]) == [False, True]
    assert all(M11.contains_each(M11.random_elements(5)))
    assert V4 <= A4 and V4.is_normal_in(S4) and not S4.is_subgroup_of(A4) and not SWAP.is_subnormal_in(S4)
    assert len({S4, Group([[1, 2, 3, 0], [1, 0]], degree=9)}) == 1
    chain = M11.stabilizer_chain([5, 2])
    assert (chain.base()[:2], len(chain.basic_orbit(1)), chain.transversal(1, 7)(2)) == ([5, 2], 10, 7)
    assert chain.stabilizer(2) == M11.pointwise_stabilizer([2, 5]) == Group(chain.strong_generators(2))
    assert Group.from_strong_generators(M11.base(), M11.strong_generators()) == M11


def test_orbits_blocks_and_maps():
    assert (SWAP.orbits(), SWAP.orbit(1), M11.transitivity()) == ([[0, 1], [2], [3]], [0, 1], 4)
    assert D8.minimal_blocks() == D8.blocks_containing([1, 3]) == [[0, 2], [1, 3]]
    assert len(V4.all_minimal_blocks()) == 3
    onto = D8.block_action([[1, 3], [0, 2]])
    assert orders([onto.source(), onto.image(), onto.kernel()]) == [8, 2, 4]
    assert onto(onto.preimage_of([1, 0])) == Perm([1, 0])
    assert onto.preimage_of_subgroup(onto.image_of_subgroup(C4)) == D8
    maps = [SWAP.orbit_action([2]), S4.coset_action(D8), S4.quotient(V4), S4.radical_quotient(), S4.p_core_quotient(2)]
    assert orders(action.image() for action in maps) == [1, 6, 6, 1, 6]
    assert C4.homomorphism([[1, 0]]).kernel().order() == 2
    assert (len(S4.tuple_action([0, 1])[0]), S4.set_action([1, 0, 1])[0][0]) == (12, [0, 1])


@pytest.mark.parametrize(
    ("name", "yes", "no"),
    [
        ("transitive", V4, SWAP),
        ("primitive", A4, D8),
        ("natural_symmetric", S4, A4),
        ("natural_alternating", A4, S4),
        ("abelian", C4, D8),
        ("elementary_abelian", V4, C4),
        ("cyclic", C4, V4),
        ("perfect", M11, A4),
        ("semiregular", V4, SWAP),
        ("regular", C4, D8),
        ("simple", M11, A4),
        ("solvable", S4, M11),
        ("nilpotent", D8, A4),
    ],
)
def test_properties(name, yes, no):
    assert getattr(yes, "is_" + name)() and not getattr(no, "is_" + name)()


def test_normal_structure():
    assert orders(S4.derived_series()) == orders(S4.chief_series()) == [24, 12, 4, 1]
    assert orders(D8.lower_central_series()) == orders(D8.upper_central_series()[:]) == [8, 2, 1]
    assert S4.composition_series().factor_names() == ["C2", "C3", "C2", "C2"]
    chief = S4.chief_series()
    assert (chief.factor_type(2), chief[-2], chief.factor_action(1).kernel()) == (("cyclic", 2, 0, 2), V4, V4)
    module = chief.factor_module(2)
    assert (module.prime, len(module.basis), len(module.matrices), len(module.matrices[0])) == (2, 2, 2, 2)
    assert S4.socle() == S4.fitting_subgroup() == S4.p_core(2) == A4.derived_subgroup() == V4
    assert S4.centralizer_of_normal(V4) == V4.centralizer_in_sym() == S4.core(D8) == S4.core_of_subnormal(V4) == V4
    assert S4.commutator_subgroup(V4) == D8.intersection_with_normalized(A4) == D8.intersection(A4) == V4
    assert orders([D8.center(), S4.solvable_radical(), S4.perfect_residual()]) == [2, 24, 1]
    assert (S4.normal_closure(SWAP), S4.minimal_normal_subgroups(), D8.abelian_invariants()) == (S4, [V4], [2, 2])
    assert (S4.onan_scott_type(), M11.onan_scott_type()) == ("affine", "almost-simple")


def test_solvable_groups():
    assert D8.is_p_group(2) and orders([M11.sylow_subgroup(2), S4.hall_subgroup([3, 5])]) == [16, 3]
    system = S4.sylow_system()
    assert {p: group.order() for p, group in system.items()} == {2: 8, 3: 3}
    assert P("(0,1)").conjugate(S4.hall_conjugator(SWAP, system[2])) in system[2]
    sequence = S4.polycyclic_sequence()
    y = sequence.generators()
    assert (len(sequence), sequence.relative_orders()) == (4, [2, 3, 2, 2])
    assert sum(sequence.layer_sizes()) == 4 and len(sequence.series()) == len(sequence.layer_sizes()) + 1
    assert all(sequence.element(sequence.exponents(g)) == g for g in S4)
    assert sequence.element(sequence.power_relation(0)) == y[0] ** 2
    assert sequence.element(sequence.conjugate_relation(2, 1)) == y[2].conjugate(y[1])


def test_searches():
    square, halves = [[0, 1], [1, 2], [2, 3], [3, 0]], [[0, 2], [1, 3]]
    objects = [Object.set([0, 1]), Object.tuple([0, 1]), Object.ordered_partition(halves), Object.partition(halves)]
    objects += [Object.set_of_sets(square), Object.graph(square, [1]), Object.digraph(square)]
    assert orders(map(S4.stabilizer, objects)) == [4, 2, 4, 8, 8, 2, 4]
    assert D8.transporter(Object.set([0, 1]), Object.set([0, 2])) is None
    assert C4.transporter(Object.tuple([0]), Object.tuple([1])) == P("(0,1,2,3)")
    assert orders([S4.set_stabilizer([3]), S4.centralizer(C4), S4.element_centralizer([1, 0])]) == [6, 4, 4]
    assert S4.normalizer(C4) == C4.normalizer_in_sym() == D8 and A4.two_closure() == S4
    assert P("(0,1)").conjugate(S4.conjugating_element([1, 0], P("(2,3)"))) == P("(2,3)")
    assert S4.subgroup_conjugator(C4, V4) is None and A4.coset_intersection([1, 0], V4, [0]) is None
    assert S4.find_subgroup(lambda g: g.sign() == 1) == A4
    assert M11.find_element(lambda g: g.order() == 8, lambda points, images: True).order() == 8


def test_classes_images_and_cosets():
    classes = S4.conjugacy_classes()
    assert sorted((c.size, c.representative.order()) for c in classes) == [(1, 1), (3, 2), (6, 2), (6, 4), (8, 3)]
    assert sorted(coset.size for coset in S4.double_cosets(D8, D8)) == [8, 16]
    assert [(orbit.representative, orbit.size) for orbit in D8.set_orbits(2)] == [([0, 1], 4), ([0, 2], 2)]
    assert D8.minimal_image([3, 1]) == sorted(map(D8.minimal_image_element([3, 1]), [3, 1])) == [0, 2]
    assert D8.canonical_image([0, 1]) == sorted(map(D8.canonical_image_element([2, 3]), [2, 3]))
    assert {D8.coset_representative(g) for g in S4} == set(S4.right_transversal(D8))


def test_classical_groups():
    group = Group.classical("symplectic", 4, 5)
    recognition, (g,) = group.recognize_factor(), group.random_elements(1)
    assert recognition.form() == [[0, 0, 0, 1], [0, 0, 1, 0], [0, 4, 0, 0], [4, 0, 0, 0]]
    assert recognition.preimage_of_matrix(recognition.matrix_of(g)) == g
    assert Group.classical("orthogonal-minus", 4, 2, "general", "affine").order() == 16 * 120


def test_words_and_recognition():
    generators, (g,) = M11.generators(), M11.random_elements(1)
    assert Program.from_word(len(generators), M11.short_word(g)).evaluate(generators) == [g]
    program = M11.program([g])
    assert Program(program.input_count, program.steps, program.outputs).evaluate(generators) == [g]
    assert M11.relators().is_satisfied_by(generators) and not C4.relators().is_satisfied_by([[1, 2, 0]])
    presentation, strong = S4.presentation()
    assert Presentation(presentation.generator_count, presentation.relators).subgroup_index() == 24
    assert presentation.program().is_satisfied_by(strong)
    assert Group(Presentation(2, [[1, 1], [2] * 3, [1, 2] * 5]).coset_action([[2]])).order() == 60
    linear = Group.psl(3, 3)
    relators, standard = linear.short_presentation()
    recognition, (h,) = linear.recognize_factor(), linear.random_elements(1)
    assert relators.is_satisfied_by(standard) and recognition.type() == ("linear", 3, 3, 1)
    assert recognition.preimage_of(recognition(h)) == recognition.preimage_of_matrix(recognition.matrix_of(h)) == h
    assert list(map(recognition, recognition.standard_generators())) == recognition.standard_copy().generators()
    assert recognition.relators().is_satisfied_by(recognition.standard_generators())


def test_black_boxes():
    box, error = BlackBox(S4.generators(), 5), 1e-3
    swap = box.subgroup([Perm([1, 0, 2, 3])])
    assert (box.is_abelian(), box.is_solvable(error), box.is_nilpotent(error)) == (False, True, False)
    assert all(S4.contains_each(box.random_elements(3) + box.random_subproducts(3)))
    found = [box.reduce_generators(error), box.normal_closure(swap, error), box.commutator_subgroup(box, swap, error)]
    found += box.derived_series(3, error) + box.lower_central_series(3, error)
    assert orders(Group(term.generators()) for term in found) == [24, 24, 12, 24, 12, 4, 24, 12, 12]
    assert box.evaluate(Program.from_word(1, [1, 1]), [P("(0,1,2)")]) == [P("(0,2,1)")]
    with pytest.raises(ZeroDivisionError):
        BlackBox([1], 3, multiply=lambda a, b: 1 // 0, invert=lambda a: a)


def test_black_boxes_with_proven_random_elements():
    box = BlackBox(S4.generators() * 40, 5)
    assert set(BlackBox([1], 1, lambda a, b: (a + b) % 3, lambda a: -a % 3).uniform_elements(30, 2, 0.9)) == {0, 1, 2}
    few = box.with_same_orbits(4, 1e-3)
    assert few.generator_count() < 40 and Group(few.generators()).is_transitive()
    assert Group(box.with_sampling("short-subproducts").reduce_generators(0.1).generators()).order() == 24


def test_black_boxes_are_recognised():
    group = Group.psl(4, 2)
    box, (a, b) = BlackBox(group.generators(), 15), group.random_elements(2)
    alternating, linear = box.recognize("alternating"), box.recognize("linear", 4, 2)
    assert (alternating.type()[:3], linear.type()[:3]) == (("alternating", 8, 0), ("linear", 4, 2))
    assert alternating.preimage_of(alternating.image_of(a) * alternating.image_of(b)) == a * b
    assert alternating.preimage_of([1, 2, 0]) == alternating.generators()[1]
    assert linear.preimage_of_matrix(linear.matrix_of(a)) == a
    assert linear.relators().is_satisfied_by(linear.generators())
    for refused in (box.type, lambda: linear.image_of(a), lambda: box.recognize("linear", 2, 5)):
        with pytest.raises(PreconditionError):
            refused()


def test_closures_blocks_objects_and_classes():
    square = Group.dihedral(4)
    assert square.closure([[1, 0, 2, 3]]).order() == 24
    assert square.all_blocks() == [square.maximal_blocks([])] == [[[0, 2], [1, 3]]]
    assert len(Group(square.random_elements(20)).small_generating_set()) == 2
    points, action = square.object_action(Object.partition([[0, 1], [2, 3]]))
    assert (points, action.kernel().order()) == ([0, 1, 2, 3, 0, 3, 1, 2], 4)
    assert square.stabilizer_chain().sift([1, 0, 2, 3])[1][0] != Perm([0, 1, 2, 3])
    classes = square.conjugacy_classes_handle()
    assert classes.power_map(4) == [0] * 5
    assert classes.size(classes.class_of([2, 3, 0, 1])) == 1
