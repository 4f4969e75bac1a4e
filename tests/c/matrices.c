/* Matrix groups, and the groups that are built from numbers or from other groups. */
#include "check.h"

static void constructors(void) {
    permgrp_group *normal, *complement, *product, *refused;
    OK(permgrp_group_abelian(NULL, (const uint32_t[]){5}, 1, &normal));
    OK(permgrp_group_weyl(NULL, "A", 1, 1, &complement));
    FAILS(permgrp_group_weyl(NULL, "E8", 2, 8, &refused), PERMGRP_INVALID_ARGUMENT, "name:");
    const uint32_t inverse[5] = {4, 0, 1, 2, 3}, square[5] = {2, 3, 4, 0, 1};
    OK(permgrp_group_semidirect_product(NULL, normal, complement, inverse, 5, 1, &product));
    CHECK(has_order(product, "10") && permgrp_group_degree(product) == 5);
    FAILS(permgrp_group_semidirect_product(NULL, normal, complement, square, 5, 1, &refused), PERMGRP_PRECONDITION,
          "complement");
    permgrp_group_free(normal);
    permgrp_group_free(complement);
    permgrp_group_free(product);
}

int main(void) {
    const int64_t generators[8] = {1, 1, 0, 1, 0, -1, 1, 0}, flip[4] = {-1, 0, 0, 1};
    permgrp_ring *ring;
    permgrp_matrix_group *group;
    permgrp_matrix_action *action, *line;
    OK(permgrp_ring_field(NULL, 5, &ring));
    OK(permgrp_matrix_group_new(NULL, ring, 2, generators, 8, &group));
    permgrp_ring_free(ring);
    OK(permgrp_matrix_group_faithful_action(NULL, group, &action));
    OK(permgrp_matrix_group_action_on_points(NULL, group, NULL, 0, &line));
    CHECK(permgrp_matrix_group_dimension(group) == 2 && permgrp_matrix_group_bytes(group) > sizeof generators);
    permgrp_matrix_group_free(group);

    uint32_t perm[24], point;
    int64_t matrix[4];
    bool found;
    OK(permgrp_matrix_action_image_of(NULL, action, generators + 4, 4, 24, perm, &found));
    OK(permgrp_matrix_action_matrix_of(NULL, action, perm, 24, 4, matrix));
    CHECK(found && memcmp(matrix, (const int64_t[]){0, 4, 1, 0}, sizeof matrix) == 0);
    FAILS(permgrp_matrix_action_matrix_of(NULL, action, perm, 24, 3, matrix), PERMGRP_INVALID_ARGUMENT, "count:");
    FAILS(permgrp_matrix_action_image_of(NULL, action, generators, 4, 5, perm, &found), PERMGRP_INVALID_ARGUMENT, "degree");
    OK(permgrp_matrix_action_image_of(NULL, action, flip, 4, 24, perm, &found));
    CHECK(!found);
    OK(permgrp_matrix_action_permutation_of(NULL, action, flip, 4, 24, perm, &found));
    CHECK(found && permgrp_matrix_action_scalar_count(action) == 1);

    OK(permgrp_matrix_action_object(NULL, line, 3, 2, matrix));
    OK(permgrp_matrix_action_point_of(NULL, line, (const int64_t[]){4, 2}, 2, &point, &found));
    CHECK(matrix[0] == 2 && matrix[1] == 1 && found && point == 3);
    permgrp_matrix_action_free(action);
    permgrp_matrix_action_free(line);
    constructors();
    return 0;
}
