/* Backtrack search through the C interface, mostly on the symmetries of a square. */
#include "check.h"

#define SYM4 "(1,2,3,4)\n(1,2)"
#define SQUARE "(1,2,3,4)\n(1,3)"

/* Checks the order of a result, and frees it. */
static void expect(permgrp_group *group, const char *order) {
    CHECK(has_order(group, order));
    permgrp_group_free(group);
}

static void expect_stabilizer(const permgrp_group *group, permgrp_object *object, const char *order) {
    permgrp_group *found = NULL;
    OK(permgrp_group_stabilizer(NULL, group, object, &found));
    expect(found, order);
    permgrp_object_free(object);
}

static void objects(const permgrp_group *sym4) {
    const uint32_t points[] = {0, 1, 2, 3}, sides[] = {0, 1, 1, 2, 2, 3, 3, 0}, colors[] = {7};
    const size_t sizes[] = {2, 2, 2, 2};
    permgrp_object *object = NULL;
    OK(permgrp_object_new_set(NULL, points, 2, &object));
    expect_stabilizer(sym4, object, "4");
    OK(permgrp_object_new_tuple(NULL, points, 2, &object));
    expect_stabilizer(sym4, object, "2");
    OK(permgrp_object_new_ordered_partition(NULL, points, sizes, 2, &object));
    expect_stabilizer(sym4, object, "4");
    OK(permgrp_object_new_partition(NULL, points, sizes, 2, &object));
    expect_stabilizer(sym4, object, "8");
    OK(permgrp_object_new_set_of_sets(NULL, sides, sizes, 4, &object));
    expect_stabilizer(sym4, object, "8");
    OK(permgrp_object_new_graph(NULL, sides, 4, colors, 1, &object));
    expect_stabilizer(sym4, object, "2");
    OK(permgrp_object_new_digraph(NULL, sides, 4, NULL, 0, &object));
    expect_stabilizer(sym4, object, "4");
    FAILS(permgrp_object_new_partition(NULL, sides, sizes, 2, &object), PERMGRP_INVALID_ARGUMENT, "point 1");
    FAILS(permgrp_object_new_graph(NULL, sides, SIZE_MAX, NULL, 0, &object), PERMGRP_INVALID_ARGUMENT, "edges");
}

static void transporters(const permgrp_group *square) {
    const uint32_t points[] = {1, 2, 0, 4};
    permgrp_object *side = NULL, *diagonal = NULL, *pair = NULL, *reverse = NULL, *outside = NULL;
    uint32_t g[4] = {9, 9, 9, 9};
    bool found = true;
    OK(permgrp_object_new_set(NULL, points, 2, &side));
    OK(permgrp_object_new_set(NULL, points + 1, 2, &diagonal));
    OK(permgrp_object_new_set(NULL, points + 2, 2, &outside));
    OK(permgrp_object_new_tuple(NULL, points, 1, &pair));
    OK(permgrp_object_new_tuple(NULL, points + 2, 1, &reverse));
    OK(permgrp_group_transporter(NULL, square, side, diagonal, g, &found));
    CHECK(!found && g[0] == 9);
    OK(permgrp_group_transporter(NULL, square, pair, reverse, g, &found));
    CHECK(found && g[1] == 0);
    FAILS(permgrp_group_transporter(NULL, square, side, pair, g, &found), PERMGRP_INVALID_ARGUMENT, "a tuple");
    FAILS(permgrp_group_transporter(NULL, square, side, outside, g, &found), PERMGRP_INVALID_ARGUMENT, "target");
    permgrp_object_free(side);
    permgrp_object_free(diagonal);
    permgrp_object_free(outside);
    permgrp_object_free(pair);
    permgrp_object_free(reverse);
}

static void subgroups(const permgrp_group *sym4, const permgrp_group *square) {
    const uint32_t diagonal[] = {0, 2}, turn[] = {1, 2, 3, 0};
    permgrp_group *found = NULL, *other = parse("(1,3,2,4)\n(1,2)"), *alt4 = parse("(1,2,3)\n(2,3,4)");
    OK(permgrp_group_set_stabilizer(NULL, square, diagonal, 2, &found));
    expect(found, "4");
    OK(permgrp_group_centralizer(NULL, sym4, square, &found));
    expect(found, "2");
    OK(permgrp_group_element_centralizer(NULL, sym4, turn, 4, &found));
    expect(found, "4");
    OK(permgrp_group_normalizer(NULL, alt4, square, &found));
    expect(found, "4");
    OK(permgrp_group_normalizer_in_sym(NULL, alt4, &found));
    expect(found, "24");
    OK(permgrp_group_intersection(NULL, square, other, &found));
    expect(found, "4");
    OK(permgrp_group_core(NULL, sym4, square, &found));
    expect(found, "4");
    OK(permgrp_group_two_closure(NULL, alt4, &found));
    expect(found, "24");

    uint32_t g[4];
    bool exists = false;
    OK(permgrp_group_subgroup_conjugator(NULL, alt4, square, other, g, &exists));
    CHECK(exists && g[0] / 2 == g[2] / 2);
    permgrp_group_free(other);
    permgrp_group_free(alt4);
}

static void elements(const permgrp_group *square) {
    const uint32_t turn[] = {1, 2, 3, 0}, back[] = {3, 0, 1, 2}, swap[] = {1, 0, 2, 3}, one[] = {0, 1, 2, 3};
    uint32_t g[4];
    bool found = false;
    OK(permgrp_group_conjugating_element(NULL, square, turn, back, 4, g, &found));
    for (int x = 0; x < 4; x++) CHECK(found && g[turn[x]] == back[g[x]]);
    OK(permgrp_group_coset_intersection(NULL, square, swap, square, one, 4, g, &found));
    CHECK(!found);
    OK(permgrp_group_coset_intersection(NULL, square, turn, square, one, 4, g, &found));
    CHECK(found && g[0] % 2 == g[2] % 2);
    FAILS(permgrp_group_coset_intersection(NULL, square, swap, square, one, 2, g, &found),
          PERMGRP_INVALID_ARGUMENT, "degree");

    /* A turn and a reflection take (0,1) to (1,2), and only the reflection fixes 3. */
    const uint32_t first[] = {1, 0, 2}, second[] = {0, 2, 1}, third[] = {2, 1, 0};
    OK(permgrp_group_conjugating_element(NULL, square, first, second, 3, g, &found));
    CHECK(found && g[0] == 2 && g[1] == 1);
    OK(permgrp_group_conjugating_element(NULL, square, first, third, 3, g, &found));
    CHECK(!found);
    permgrp_group *turns = parse("(1,2,3,4)");
    FAILS(permgrp_group_conjugating_element(NULL, turns, first, second, 3, g, &found),
          PERMGRP_INVALID_ARGUMENT, "degree");
    permgrp_group_free(turns);
}

static bool keeps_parity(void *data, const uint32_t *images, size_t degree) {
    ++*(size_t *)data;
    for (size_t x = 0; x < degree; x++) {
        if (images[x] % 2 != x % 2) return false;
    }
    return true;
}

static bool may_keep_parity(void *data, const uint32_t *points, const uint32_t *images, size_t count) {
    (void)data;
    return points[count - 1] % 2 == images[count - 1] % 2;
}

static bool is_reversal(void *data, const uint32_t *images, size_t degree) {
    (void)data;
    for (size_t x = 0; x < degree; x++) {
        if (images[x] != degree - 1 - x) return false;
    }
    return true;
}

static void callbacks(const permgrp_group *sym4) {
    permgrp_group *sym12 = parse("(1,2,3,4,5,6,7,8,9,10,11,12)\n(1,2)"), *found = NULL;
    permgrp_context *context = NULL;
    size_t calls = 0;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_node_limit(context, 1000));
    OK(permgrp_group_find_subgroup(context, sym12, keeps_parity, may_keep_parity, &calls, &found));
    CHECK(calls > 0);
    expect(found, "518400");

    uint32_t g[12];
    bool exists = false;
    OK(permgrp_group_find_element(context, sym4, is_reversal, NULL, NULL, g, &exists));
    CHECK(exists && is_reversal(NULL, g, 4));
    FAILS(permgrp_group_find_element(context, sym12, is_reversal, NULL, NULL, g, &exists), PERMGRP_LIMIT, "1000 nodes");
    permgrp_context_free(context);
    permgrp_group_free(sym12);
}

int main(void) {
    permgrp_group *sym4 = parse(SYM4), *square = parse(SQUARE);
    objects(sym4);
    transporters(square);
    subgroups(sym4, square);
    elements(square);
    callbacks(sym4);
    permgrp_group_free(sym4);
    permgrp_group_free(square);
    return 0;
}
