/* Sylow subgroups, conjugacy classes, orbits on sets, and cosets. */
#include "check.h"

static const char M11[] = "(1,2,3,4,5,6,7,8,9,10,11)\n(3,7,11,8)(4,10,5,6)";

/* Whether the list holds just these points. It is freed. */
static bool is_list(permgrp_points *list, const uint32_t *points, size_t count) {
    bool same = permgrp_points_len(list) == count &&
                memcmp(permgrp_points_data(list), points, count * sizeof *points) == 0;
    permgrp_points_free(list);
    return same;
}

static void classes_and_sylow_subgroups(void) {
    permgrp_group *group = parse(M11), *sylow;
    OK(permgrp_group_sylow_subgroup(NULL, group, 2, &sylow));
    CHECK(has_order(sylow, "16"));
    FAILS(permgrp_group_sylow_subgroup(NULL, group, 6, &sylow), PERMGRP_INVALID_ARGUMENT, "prime");
    permgrp_group_free(sylow);

    permgrp_classes *classes;
    permgrp_integer *size;
    uint32_t element[11];
    OK(permgrp_group_conjugacy_classes(NULL, group, &classes));
    permgrp_group_free(group);
    CHECK(permgrp_classes_len(classes) == 10);
    size_t of_order_11 = 0;
    for (size_t i = 0; i < 10; i++) {
        OK(permgrp_classes_representative(classes, i, 11, element));
        OK(permgrp_classes_size(classes, i, &size));
        bool moves_all = true;
        for (uint32_t x = 0; x < 11; x++) moves_all &= element[x] != x;
        bool has_720 = is_integer(size, "720");
        of_order_11 += moves_all && has_720;
    }
    CHECK(of_order_11 == 2);
    FAILS(permgrp_classes_size(classes, 10, &size), PERMGRP_INVALID_ARGUMENT, "10");
    FAILS(permgrp_classes_representative(classes, 1, 2, element), PERMGRP_INVALID_ARGUMENT, "degree");
    permgrp_classes_free(classes);

    OK(permgrp_group_symmetric(NULL, 1000, &group));
    FAILS(permgrp_group_conjugacy_classes(NULL, group, &classes), PERMGRP_LIMIT, "list limit");
    permgrp_group_free(group);
}

static void sets(void) {
    permgrp_group *group = parse("(1,2,3,4,5,6)");
    const uint32_t set[] = {5, 3, 5}, least[] = {0, 2}, outside[] = {6};
    permgrp_points *image;
    uint32_t element[6];
    OK(permgrp_group_minimal_image(NULL, group, set, 3, &image));
    CHECK(is_list(image, least, 2));
    OK(permgrp_group_minimal_image_element(NULL, group, set, 3, 6, element));
    CHECK(element[3] == 0 && element[5] == 2);
    OK(permgrp_group_canonical_image(NULL, group, set, 3, &image));
    CHECK(is_list(image, least, 2));
    OK(permgrp_group_canonical_image_element(NULL, group, set, 3, 6, element));
    CHECK(element[3] == 0 && element[5] == 2);
    FAILS(permgrp_group_minimal_image(NULL, group, outside, 1, &image), PERMGRP_INVALID_ARGUMENT, "points");

    permgrp_set_orbits *orbits;
    permgrp_integer *size;
    OK(permgrp_group_set_orbits(NULL, group, 2, &orbits));
    CHECK(permgrp_set_orbits_len(orbits) == 3);
    OK(permgrp_set_orbits_representative(orbits, 1, &image));
    CHECK(is_list(image, least, 2));
    OK(permgrp_set_orbits_size(orbits, 2, &size));
    CHECK(is_integer(size, "3"));
    permgrp_set_orbits_free(orbits);
    permgrp_group_free(group);
}

static void cosets(void) {
    permgrp_group *group = parse("(1,2,3)\n(1,2)"), *subgroup = parse("(1,2)");
    const uint32_t least[] = {0, 1, 2, 0, 2, 1, 1, 2, 0};
    uint32_t element[] = {2, 1, 0};
    OK(permgrp_group_coset_representative(NULL, subgroup, element, 3, element));
    CHECK(memcmp(element, least + 6, sizeof element) == 0);

    permgrp_perms *transversal;
    OK(permgrp_group_right_transversal(NULL, group, subgroup, &transversal));
    CHECK(permgrp_perms_len(transversal) == 3);
    CHECK(memcmp(permgrp_perms_data(transversal), least, sizeof least) == 0);
    permgrp_perms_free(transversal);

    permgrp_double_cosets *found;
    permgrp_integer *size;
    OK(permgrp_group_double_cosets(NULL, group, subgroup, subgroup, &found));
    CHECK(permgrp_double_cosets_len(found) == 2);
    OK(permgrp_double_cosets_size(found, 1, &size));
    CHECK(is_integer(size, "4"));
    OK(permgrp_double_cosets_representative(found, 1, 3, element));
    CHECK(element[2] != 2);
    permgrp_double_cosets_free(found);
    FAILS(permgrp_group_double_cosets(NULL, subgroup, subgroup, group, &found), PERMGRP_PRECONDITION, "right");
    permgrp_group_free(subgroup);
    permgrp_group_free(group);
}

int main(void) {
    classes_and_sylow_subgroups();
    sets();
    cosets();
    return 0;
}
