// Each shape of method in permgrp.hpp, on groups whose answers are known.
#include <permgrp.hpp>

#include <cstdio>
#include <cstdlib>
#include <cstring>

#define CHECK(...) ((__VA_ARGS__) ? void() : (std::printf("line %d failed\n", __LINE__), std::exit(1)))

using namespace permgrp;

static const Group s4 = Group::symmetric(4), a4 = Group::alternating(4), d8 = Group::dihedral(4);
static const Group c4 = Group::cyclic(4), m11 = Group::mathieu(11), v4 = Group::parse("(1,2)(3,4), (1,3)(2,4)");

static uint64_t order(const Group &group) { return group.order().to_uint64(); }

template <class F> static permgrp_status failure(F attempt, const char *cause = "") {
    try {
        attempt();
    } catch (const Error &error) {
        CHECK(std::strstr(error.what(), cause));
        return error.status();
    }
    return PERMGRP_OK;
}

static void values() {
    Perm turn = perm::parse("(0,1,2)", 0, 3);
    CHECK(perm::product(turn, {1, 0}) == Perm{0, 2, 1} && perm::power(turn, -1) == perm::inverse(turn));
    CHECK(perm::to_cycles(perm::conjugate(turn, {1, 0}), 1) == "(1,3,2)" && perm::parse_list("(0,1)", 0).size() == 1);
    CHECK(perm::order(turn).to_uint64() == 3 && perm::sign(turn) == 1 && perm::cycle_type(turn) == Points{3});
    auto [s3, format, first] = Group::read("[[2,3,1],[2,1,3]]", format_from_name("json"));
    CHECK(order(s3) == 6 && format_name(format) == "json" && first == 1);
    CHECK(perm::read_list("Permutation(1, 2)").value == Perms{{0, 2, 1}});
    Integer large = Group::symmetric(25).order();
    CHECK(Integer::parse(large.format()).format() == "15511210043330985984000000");
    large.multiply_out();
    CHECK(Integer::of(large.to_limbs()).decimal() == "15511210043330985984000000");
    CHECK(large.factors()[0].second == 22 && Integer::of("12").to_uint64() == 12);
    CHECK(order(Group::psl(2, 7)) == 168 && order(Group::pgl(2, 7)) == 336 && order(Group::agl(3, 2)) == 1344);
    CHECK(order(Group::classical(PERMGRP_CLASSICAL_UNITARY, 3, 3, PERMGRP_CLASSICAL_EXTENSION_GAMMA,
                                 PERMGRP_CLASSICAL_ACTION_POINTS)) == 12096);
}

static void failures_and_settings() {
    CHECK(failure([] { Group::of({{0, 0}}); }) == PERMGRP_INVALID_ARGUMENT);
    CHECK(failure([] { Group::parse_from("(1,2", 1); }) == PERMGRP_PARSE_ERROR);
    CHECK(failure([] { m11.hall_subgroup({2, 3}); }) == PERMGRP_PRECONDITION);
    CHECK(failure([] { d8.block_action({{0, 2}}); }, "in none") == PERMGRP_INVALID_ARGUMENT);
    CHECK(failure([] { m11.order(Context().interrupt([] { return true; })); }) == PERMGRP_INTERRUPTED);
    Context tight = Context().memory_limit(4096);
    CHECK(failure([&] { Group::symmetric(3000).strong_generators(tight); }) == PERMGRP_OUT_OF_MEMORY);
    Group turns = Group::cyclic(3000);
    CHECK(turns.conjugacy_classes_handle(Context().memory_limit(1 << 22)).size() == 3000);
    CHECK(turns.conjugacy_classes(Context().memory_limit(1 << 22)).size() == 3000);
    // The classes are known, so the library asks only as the call starts.
    Context second = Context().poll_interval(1000000000).interrupt([polls = 0]() mutable { return ++polls == 2; });
    CHECK(failure([&] { turns.conjugacy_classes(second); }) == PERMGRP_INTERRUPTED);
    auto thrown = [](auto &&...) -> bool { throw Error(PERMGRP_LIMIT, "mine"); };
    CHECK(failure([&] { Group::symmetric(20).find_subgroup(thrown); }) == PERMGRP_LIMIT);
    CHECK(failure([&] { Group::psl(3, 11).base(Context().poll_interval(0).progress(thrown)); }) == PERMGRP_LIMIT);
    Context forced = Context().method(PERMGRP_METHOD_VERIFY).seed(7).threads(2);
    CHECK(method_name(Group::of(m11.generators()).order_method(forced)) == "verify");
    Group vouched = Group::of(m11.generators()).with_order(m11.order());
    CHECK(vouched.has_vouched_order() && !vouched.has_proven_order() && !m11.has_vouched_order());
}

static void elements_chains_and_maps() {
    uint64_t rank = 0;
    for (const Perm &element : s4.elements()) CHECK(s4.unrank(Integer::of(rank++)) == element);
    CHECK(rank == 24 && s4.rank({3, 2, 1, 0}).to_uint64() == 23);
    CHECK(a4.contains_each({{1, 0}, {1, 2, 0}}) == std::vector<bool>{false, true});
    CHECK(m11.contains(m11.random_elements(1)[0]));
    StabilizerChain chain = m11.stabilizer_chain({5, 2});
    CHECK(chain.basic_orbit(1).size() == 10 && chain.transversal(1, 7)[2] == 7 && order(chain.stabilizer(1)) == 720);
    CHECK(Group::from_strong_generators(chain.base(), chain.strong_generators(0)).equals(m11));
    CHECK(d8.minimal_blocks() == Cells{{0, 2}, {1, 3}} && v4.all_minimal_blocks().size() == 3);
    CHECK(m11.transitivity() == 4);
    Homomorphism onto = d8.block_action({{1, 3}, {0, 2}});
    CHECK(order(onto.kernel()) == 4 && onto.image_of(onto.preimage_of({1, 0})) == Perm{1, 0});
    CHECK(onto.preimage_of_subgroup(onto.image()).equals(d8) && order(c4.homomorphism({{1, 0}}).image()) == 2);
    CHECK(s4.tuple_action({0, 1}).first.size() == 12 && s4.set_action({1, 0, 1}).second.image().degree() == 6);
}

static void structure() {
    Series chief = s4.chief_series();
    CHECK(chief.terms().size() == 4 && chief.factor_name(2) == "C2^2" && chief.factor_type(2).copies == 2);
    CHECK(chief.factor_module(2).matrices[0].size() == 2 && chief.factor_action(1).kernel().equals(v4));
    CHECK(s4.p_core(2).equals(s4.minimal_normal_subgroups()[0]) && s4.onan_scott_type() == PERMGRP_ONAN_SCOTT_AFFINE);
    auto [prime, sylow] = s4.sylow_system()[0];
    CHECK(prime == 2 && sylow.contains(perm::conjugate({1, 0}, s4.hall_conjugator(Group::of({{1, 0}}), sylow))));
    PolycyclicSequence sequence = s4.polycyclic_sequence();
    CHECK(sequence.relative_orders() == Points{2, 3, 2, 2});
    CHECK(sequence.element(sequence.exponents({1, 0})) == Perm{1, 0, 2, 3});
    CHECK(sequence.conjugate_relation(2, 1)[1] == 0 && sequence.power_relation(0).size() == sequence.size());
}

static void searches() {
    Object::Edges square = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    CHECK(s4.stabilizer(Object::graph(square)).equals(d8) && s4.stabilizer(Object::digraph(square)).equals(c4));
    CHECK(s4.stabilizer(Object::partition({{0, 2}, {1, 3}})).equals(s4.normalizer(c4)));
    CHECK(!d8.transporter(Object::set({0, 1}), Object::set({0, 2})) && !s4.subgroup_conjugator(c4, v4));
    CHECK(s4.conjugating_element({1, 0}, {0, 2, 1}) && !a4.coset_intersection({1, 0}, v4, {}));
    CHECK(s4.find_subgroup([](const Perm &g) { return perm::sign(g) == 1; }).equals(a4));
    CHECK(m11.find_element([](const Perm &g) { return perm::order(g).to_uint64() == 8; }).has_value());
    CHECK(m11.conjugacy_classes().size() == 10 && s4.double_cosets(d8, d8)[1].size.to_uint64() == 16);
    CHECK(d8.set_orbits(2)[1].representative == d8.minimal_image({3, 1}) && d8.minimal_image_element({2})[2] == 0);
    CHECK(d8.coset_representative({1, 2, 3, 0}) == s4.right_transversal(d8)[0]);
}

struct Element {
    Perm images;
    Element operator*(const Element &other) const { return {perm::product(images, other.images)}; }
    bool operator==(const Element &other) const { return images == other.images; }
    friend Element inverse(const Element &element) { return {perm::inverse(element.images)}; }
};

static void words_and_black_boxes() {
    Perms generators = m11.generators(), members = m11.random_elements(1);
    CHECK(Program::from_word(generators.size(), m11.short_word(members[0])).evaluate(generators) == members);
    Program program = m11.program(members);
    CHECK(Program::of(program.input_count(), program.steps(), program.outputs()).evaluate(generators) == members);
    auto [presentation, strong] = s4.presentation();
    CHECK(presentation.subgroup_index({}) == 24 && presentation.program().is_satisfied_by(strong));
    CHECK(Presentation::of(1, {{1, 1, 1}}).coset_action({})[0].size() == 3);
    Group linear = Group::psl(3, 3);
    Recognition recognition = linear.recognize_factor(0);
    Perm member = linear.random_elements(1)[0];
    CHECK(recognition.type().field_size == 3);
    Group unitary = Group::classical(PERMGRP_CLASSICAL_UNITARY, 3, 3, PERMGRP_CLASSICAL_EXTENSION_NONE,
                                     PERMGRP_CLASSICAL_ACTION_POINTS);
    CHECK(unitary.recognize_factor(0).form() == Points({0, 0, 1, 0, 1, 0, 1, 0, 0}));
    CHECK(recognition.preimage_of_matrix(recognition.matrix_of(member)) == member);
    auto [relators, standard] = linear.short_presentation();
    CHECK(relators.is_satisfied_by(standard));

    const double error = 1e-3;
    Element turn{{1, 2, 3, 0}}, swap{{1, 0, 2, 3}};
    auto box = BlackBox<Element>::of({turn, swap}, 5);
    CHECK(!box.is_abelian(0) && box.subgroup({turn}).is_solvable(error));
    CHECK(box.derived_series(3, error)[2].is_abelian(0));
    CHECK(!box.normal_closure(box.subgroup({swap}), error).is_abelian(0) && box.generators().size() == 2);
    CHECK(box.evaluate(Program::from_word(1, {-1}), {turn})[0] == inverse(turn));
    CHECK(s4.contains(box.random_elements(1)[0].images) && s4.contains(box.uniform_elements(1, 5, 0.5)[0].images));
    CHECK(!box.with_sampling(PERMGRP_SAMPLING_SHORT_SUBPRODUCTS).with_same_orbits(4, error).is_abelian(0));

    Element three{{1, 2, 0, 3, 4}}, five{{1, 2, 3, 4, 0}};
    auto found = BlackBox<Element>::of({three, five}, 4).recognize(PERMGRP_SIMPLE_LINEAR, 2, 4);
    CHECK(found.type().field_size == 4 && found.preimage_of(found.image_of(five)) == five);
    CHECK(found.preimage_of({1, 1, 0, 1}) == found.generators()[0] && found.relators().input_count() == 4);
}

static void sparse_generators() {
    const std::vector<Cells> cycles{{{0, 70000, 999999}}, {}, {{0, 70000}, {5, 6}}};
    Group group = Group::from_sparse(SparsePerms::from_cycles(cycles), 1000000);
    CHECK(group.is_sparse() && order(group) == 6 && group.sparse_generators().cycles() == cycles);
    const SparsePerms::Pairs swap{{5, 6}, {6, 5}};
    SparsePerms swaps = SparsePerms::from_pairs({swap, group.sparse_strong_generators().pairs()[0]});
    CHECK(swaps.size() == 2 && swaps.pairs()[0] == swap && SparsePerms::from_pairs({swap}).least_degree() == 7);
    CHECK(!group.contains_sparse(swaps, 0) && group.contains_sparse(swaps, 1));
    CHECK(failure([] { SparsePerms::from_cycles({{{0, 1}, {1, 2}}}); }, "repeated") == PERMGRP_INVALID_ARGUMENT);
}

static void matrix_groups() {
    const Entries shear{1, 1, 0, 1}, turn{0, 4, 1, 0}, flip{-1, 0, 0, 1};
    MatrixGroup group(Ring::field(5), 2, {shear, turn});
    MatrixAction action = group.faithful_action(), line = group.action_on_points();
    CHECK(order(action.image()) == 120 && group.contains(turn) && !group.contains(flip));
    CHECK(action.matrix_of(*action.image_of(turn)) == turn && !action.image_of(flip) && action.permutation_of(flip));
    CHECK(line.object(3) == Entries({2, 1}) && line.point_of({4, 2}) == 3u);
    CHECK(!group.action_on_vectors({1, 0}).point_of({0, 0}) && group.action_on_subspaces(2).image().degree() == 1);
    CHECK(failure([&] { MatrixGroup(Ring::integers(), 2, {shear}).order(); }, "infinite") == PERMGRP_PRECONDITION);
    CHECK(order(Group::weyl("G", 2)) == 12 && order(Group::abelian({4, 6})) == 24);
}

int main() {
    values();
    failures_and_settings();
    elements_chains_and_maps();
    structure();
    searches();
    sparse_generators();
    matrix_groups();
    words_and_black_boxes();
    std::puts("the C++ wrapper passed");
}
