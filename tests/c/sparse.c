/* Generators that are given by the points they move. */
#include "check.h"

#define LENGTH(array) (sizeof array / sizeof *array)

/* Whether the list has these numbers. It is freed. */
static bool is_list(permgrp_points *list, const uint32_t *expected, size_t count) {
    bool same = permgrp_points_len(list) == count && !memcmp(permgrp_points_data(list), expected, count * sizeof *expected);
    permgrp_points_free(list);
    return same;
}

static void cycles_and_pairs(void) {
    const uint32_t last = INT32_MAX;
    const uint32_t points[] = {0, 70000, last, 0, 70000, 5, 6}, lengths[] = {3, 2, 2}, counts[] = {1, 0, 2};
    const uint32_t pairs[] = {70000, last, last, 70000, 5, 6, 6, 5, 9, 9}, sizes[] = {5};
    const uint32_t sorted[] = {5, 6, 6, 5, 70000, last, last, 70000}, four[] = {4}, zero = 0;
    permgrp_sparse *given, *member, *found;
    permgrp_group *group, *stabilizer;
    permgrp_points *lists[3];
    permgrp_context *context;
    permgrp_perms *dense;
    bool contains = false;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_memory_limit(context, 1 << 20));
    OK(permgrp_sparse_from_cycles(context, points, LENGTH(points), lengths, LENGTH(lengths), counts, 3, &given));
    CHECK(permgrp_sparse_len(given) == 3 && permgrp_sparse_least_degree(given) == (size_t)last + 1);
    FAILS(permgrp_group_from_sparse(context, given, last, &group), PERMGRP_INVALID_ARGUMENT, "generator 0 moves point");
    OK(permgrp_group_from_sparse(context, given, (size_t)last + 1, &group));
    CHECK(permgrp_group_is_sparse(group) && has_order(group, "6") && permgrp_group_bytes(group) < 1 << 20);
    FAILS(permgrp_group_generators(context, group, &dense), PERMGRP_OUT_OF_MEMORY, "bytes");

    OK(permgrp_group_sparse_generators(context, group, &found));
    OK(permgrp_sparse_cycles(context, found, &lists[0], &lists[1], &lists[2]));
    CHECK(is_list(lists[0], points, 7) && is_list(lists[1], lengths, 3) && is_list(lists[2], counts, 3));
    permgrp_sparse_free(found);

    OK(permgrp_sparse_from_pairs(context, pairs, LENGTH(pairs) / 2, sizes, 1, &member));
    OK(permgrp_group_pointwise_stabilizer(context, group, &zero, 1, &stabilizer));
    OK(permgrp_group_contains_sparse(context, stabilizer, member, 0, &contains));
    CHECK(contains);
    FAILS(permgrp_group_contains_sparse(context, group, member, 1, &contains), PERMGRP_INVALID_ARGUMENT, "index 1");
    OK(permgrp_group_sparse_strong_generators(context, stabilizer, &found));
    OK(permgrp_sparse_pairs(context, found, &lists[0], &lists[1]));
    CHECK(is_list(lists[0], sorted, LENGTH(sorted)) && is_list(lists[1], four, 1));

    permgrp_sparse_free(found);
    permgrp_sparse_free(member);
    permgrp_sparse_free(given);
    permgrp_group_free(stabilizer);
    permgrp_group_free(group);
    permgrp_context_free(context);
}

static void bad_lists(void) {
    const uint32_t points[] = {0, 1, 1, 1, UINT32_MAX, 0}, one[] = {1}, two[] = {2}, four[] = {4};
    const permgrp_status bad = PERMGRP_INVALID_ARGUMENT;
    permgrp_sparse *out;
    FAILS(permgrp_sparse_from_cycles(NULL, points, 3, two, 1, one, 1, &out), bad, "lengths: they add up to 2");
    FAILS(permgrp_sparse_from_cycles(NULL, points, 2, two, 1, two, 1, &out), bad, "but cycle_count is 1");
    FAILS(permgrp_sparse_from_cycles(NULL, points, 4, four, 1, one, 1, &out), bad, "permutation 0: point 1 is repeated");
    FAILS(permgrp_sparse_from_cycles(NULL, points + 4, 2, two, 1, one, 1, &out), bad, "largest degree");
    FAILS(permgrp_sparse_from_pairs(NULL, points, 2, one, 1, &out), bad, "but pair_count is 2");
    FAILS(permgrp_sparse_from_pairs(NULL, points, 2, two, 1, &out), bad, "not a permutation");
    FAILS(permgrp_sparse_from_pairs(NULL, points, SIZE_MAX / 2 + 2, one, 1, &out), bad, "overflows");
}

/* Images that move few points are kept sparse, and come back as they were. */
static void images(void) {
    enum { DEGREE = 300 };
    uint32_t rows[2 * DEGREE];
    permgrp_group *group;
    permgrp_perms *back;
    for (uint32_t i = 0; i < LENGTH(rows); i++) rows[i] = i % DEGREE;
    rows[DEGREE + 7] = DEGREE - 1;
    FAILS(permgrp_group_new(NULL, rows, DEGREE, 2, &group), PERMGRP_INVALID_ARGUMENT, "permutation 1: not a permutation");
    rows[2 * DEGREE - 1] = 7;
    OK(permgrp_group_new(NULL, rows, DEGREE, 2, &group));
    OK(permgrp_group_generators(NULL, group, &back));
    CHECK(permgrp_group_is_sparse(group) && permgrp_perms_len(back) == 2 && permgrp_perms_degree(back) == DEGREE);
    CHECK(!memcmp(permgrp_perms_data(back), rows, sizeof rows));
    permgrp_perms_free(back);
    permgrp_group_free(group);
}

int main(void) {
    cycles_and_pairs();
    bad_lists();
    images();
    return 0;
}
