/* Groups: members, chains, blocks, homomorphisms, series and constructors. */
#include "check.h"

/* Whether the group has this order. It is freed. */
static bool had_order(permgrp_group *group, const char *digits) {
    bool same = has_order(group, digits);
    permgrp_group_free(group);
    return same;
}

static void creation(void) {
    const uint32_t images[] = {1, 2, 0, 3, 1, 0, 2, 3, 0, 0, 1, 2};
    permgrp_group *group, *other;
    permgrp_perms *generators;
    FAILS(permgrp_group_new(NULL, images, 4, 3, &group), PERMGRP_INVALID_ARGUMENT, "images, permutation 2");
    FAILS(permgrp_group_new(NULL, images, 4, SIZE_MAX / 2, &group), PERMGRP_INVALID_ARGUMENT, "overflows");
    OK(permgrp_group_new(NULL, NULL, 0, 2, &group));
    CHECK(had_order(group, "1"));
    OK(permgrp_group_new(NULL, images, 4, 2, &group));
    OK(permgrp_group_generators(NULL, group, &generators));
    CHECK(permgrp_group_degree(group) == 4 && !permgrp_group_has_proven_order(group));
    CHECK(permgrp_perms_len(generators) == 2 && !memcmp(permgrp_perms_data(generators), images, 8 * 4));
    permgrp_perms_free(generators);

    permgrp_integer *order;
    permgrp_method method;
    OK(permgrp_integer_from_uint64(7, &order));
    FAILS(permgrp_group_with_order(NULL, group, order, &other), PERMGRP_INVALID_ARGUMENT, "order");
    permgrp_integer_free(order);
    OK(permgrp_integer_from_uint64(6, &order));
    OK(permgrp_group_with_order(NULL, group, order, &other));
    OK(permgrp_group_order_method(NULL, other, &method));
    CHECK(permgrp_group_has_vouched_order(other) && !permgrp_group_has_proven_order(other));
    CHECK(!permgrp_group_has_vouched_order(group));
    CHECK(method == PERMGRP_METHOD_KNOWN_ORDER && had_order(other, "6"));
    permgrp_integer_free(order);

    bool symmetric, alternating;
    OK(permgrp_group_copy(group, &other));
    permgrp_group_free(group);
    OK(permgrp_group_is_natural_symmetric(NULL, other, &symmetric));
    OK(permgrp_group_is_natural_alternating(NULL, other, &alternating));
    CHECK(symmetric && !alternating && had_order(other, "6"));
    OK(permgrp_group_parse_from(NULL, "(1,2)", 5, 0, &group));
    CHECK(permgrp_group_degree(group) == 3 && had_order(group, "2"));
}

static void elements(const permgrp_group *square) {
    permgrp_elements *walk;
    permgrp_integer *rank;
    uint32_t element[5], again[5];
    uint64_t count = 0, value;
    bool found, members[20];
    OK(permgrp_group_elements(NULL, square, &walk));
    FAILS(permgrp_elements_next(NULL, walk, 3, element, &found), PERMGRP_INVALID_ARGUMENT, "degree");
    for (;; count++) {
        OK(permgrp_elements_next(NULL, walk, 5, element, &found));
        if (!found) break;
        OK(permgrp_group_rank(NULL, square, element, 5, &rank));
        OK(permgrp_integer_to_uint64(rank, &value));
        OK(permgrp_group_unrank(NULL, square, rank, 5, again));
        CHECK(value == count && element[4] == 4 && !memcmp(element, again, sizeof again));
        permgrp_integer_free(rank);
    }
    CHECK(count == 8);
    permgrp_elements_free(walk);

    permgrp_perms *random;
    OK(permgrp_group_random_elements(NULL, square, 20, &random));
    OK(permgrp_group_contains_each(NULL, square, permgrp_perms_data(random), 4, 20, members));
    for (int i = 0; i < 20; i++) CHECK(members[i]);
    permgrp_perms_free(random);
    OK(permgrp_group_contains(NULL, square, (const uint32_t[]){1, 0}, 2, &found));
    CHECK(!found);
}

static void chains(const permgrp_group *square) {
    const uint32_t prefix[] = {3, 2};
    permgrp_chain *chain;
    permgrp_points *base, *orbit;
    permgrp_perms *strong;
    permgrp_group *group;
    uint32_t element[4];
    OK(permgrp_group_stabilizer_chain(NULL, square, prefix, 2, &chain));
    OK(permgrp_chain_base(chain, &base));
    OK(permgrp_chain_basic_orbit(chain, 1, &orbit));
    CHECK(permgrp_points_len(base) == 2 && !memcmp(permgrp_points_data(base), prefix, sizeof prefix));
    CHECK(permgrp_points_len(orbit) == 2 && permgrp_points_data(orbit)[1] == 0);
    OK(permgrp_chain_transversal(NULL, chain, 1, 0, 4, element));
    CHECK(element[3] == 3 && element[2] == 0);
    OK(permgrp_chain_stabilizer(NULL, chain, 1, &group));
    CHECK(had_order(group, "2"));
    OK(permgrp_chain_strong_generators(NULL, chain, 0, &strong));
    OK(permgrp_group_from_strong_generators(NULL, prefix, 2, permgrp_perms_data(strong), 4,
                                            permgrp_perms_len(strong), &group));
    CHECK(had_order(group, "8"));
    FAILS(permgrp_group_from_strong_generators(NULL, prefix, 2, (const uint32_t[]){1, 2, 3, 0, 1, 0, 3, 2}, 4, 2, &group),
          PERMGRP_PRECONDITION, "strong_generators");
    permgrp_perms_free(strong);
    permgrp_points_free(orbit);
    permgrp_points_free(base);
    permgrp_chain_free(chain);
}

static void blocks_and_homomorphisms(const permgrp_group *square) {
    permgrp_partitions *systems;
    permgrp_partition *blocks;
    const uint32_t *cell;
    size_t size;
    OK(permgrp_group_transitivity(NULL, square, &size));
    OK(permgrp_group_all_minimal_blocks(NULL, square, &systems));
    CHECK(size == 1 && permgrp_partitions_len(systems) == 1);
    OK(permgrp_partitions_get(systems, 0, &blocks));
    OK(permgrp_partition_cell(blocks, 1, &cell, &size));
    CHECK(size == 2 && cell[0] == 1 && cell[1] == 3);
    FAILS(permgrp_partition_cell(blocks, 2, &cell, &size), PERMGRP_INVALID_ARGUMENT, "index 2");
    permgrp_partitions_free(systems);

    permgrp_homomorphism *action;
    permgrp_group *kernel, *image, *group;
    uint32_t element[4];
    bool normal, equal;
    OK(permgrp_group_block_action(NULL, square, blocks, &action));
    OK(permgrp_homomorphism_kernel(NULL, action, &kernel));
    OK(permgrp_homomorphism_image(action, &image));
    OK(permgrp_homomorphism_preimage_of(NULL, action, (const uint32_t[]){1, 0}, 2, 4, element));
    OK(permgrp_homomorphism_image_of(NULL, action, element, 4, 2, element));
    OK(permgrp_homomorphism_image_of_subgroup(NULL, action, kernel, &group));
    CHECK(element[0] == 1 && had_order(group, "1"));
    OK(permgrp_homomorphism_preimage_of_subgroup(NULL, action, image, &group));
    OK(permgrp_group_equals(NULL, group, square, &equal));
    OK(permgrp_group_is_normal_in(NULL, kernel, square, &normal));
    CHECK(equal && normal && had_order(group, "8") && had_order(kernel, "4") && had_order(image, "2"));
    permgrp_homomorphism_free(action);
    permgrp_partition_free(blocks);

    OK(permgrp_partition_new(NULL, (const uint32_t[]){3, 3, 0, 0}, 4, &blocks));
    FAILS(permgrp_group_block_action(NULL, square, blocks, &action), PERMGRP_PRECONDITION, "blocks");
    FAILS(permgrp_group_homomorphism(NULL, square, (const uint32_t[]){1, 2, 0, 0, 1, 2}, 3, 2, &action),
          PERMGRP_PRECONDITION, "no homomorphism");
    permgrp_partition_free(blocks);
}

static void constructors_and_series(void) {
    permgrp_group *group, *bottom, *top;
    const permgrp_classical_extension gamma = PERMGRP_CLASSICAL_EXTENSION_GAMMA;
    const permgrp_classical_action points = PERMGRP_CLASSICAL_ACTION_POINTS;
    CHECK(permgrp_group_classical(NULL, (permgrp_classical_family)6, 3, 3, gamma, points, &group) ==
          PERMGRP_INVALID_ARGUMENT);
    OK(permgrp_group_classical(NULL, PERMGRP_CLASSICAL_UNITARY, 3, 3, gamma, points, &group));
    CHECK(has_order(group, "12096"));
    permgrp_group_free(group);
    OK(permgrp_group_psl(NULL, 2, 9, &group));
    CHECK(had_order(group, "360"));
    OK(permgrp_group_pgl(NULL, 2, 9, &group));
    CHECK(had_order(group, "720"));
    OK(permgrp_group_agl(NULL, 3, 2, &group));
    CHECK(had_order(group, "1344"));
    OK(permgrp_group_alternating(NULL, 4, &bottom));
    OK(permgrp_group_cyclic(NULL, 3, &top));
    OK(permgrp_group_direct_product(NULL, bottom, top, &group));
    CHECK(had_order(group, "36"));
    OK(permgrp_group_wreath_product(NULL, bottom, top, &group));
    CHECK(permgrp_group_degree(group) == 12 && had_order(group, "5184"));
    OK(permgrp_group_wreath_product_on_tuples(NULL, bottom, top, &group));
    CHECK(permgrp_group_degree(group) == 64 && had_order(group, "5184"));
    OK(permgrp_group_normal_closure(NULL, bottom, top, &group));
    CHECK(had_order(group, "12"));

    permgrp_series *series;
    OK(permgrp_group_derived_series(NULL, bottom, &series));
    OK(permgrp_series_term(series, 1, &group));
    CHECK(permgrp_series_len(series) == 3);
    permgrp_series_free(series);
    CHECK(had_order(bottom, "12") && had_order(top, "3") && had_order(group, "4"));
}

int main(void) {
    permgrp_group *square;
    OK(permgrp_group_dihedral(NULL, 4, &square));
    creation();
    elements(square);
    chains(square);
    blocks_and_homomorphisms(square);
    constructors_and_series();
    permgrp_group_free(square);
    return 0;
}
