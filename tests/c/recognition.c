/* Constructive recognition and short presentations. */
#include "check.h"

static bool satisfies(const permgrp_perms *perms, const permgrp_program *relators) {
    bool holds;
    OK(permgrp_program_is_satisfied_by(NULL, relators, permgrp_perms_data(perms), permgrp_perms_degree(perms),
                                       permgrp_perms_len(perms), &holds));
    return holds;
}

int main(void) {
    /* PSL(2,7) on 8 points is L3(2), whose standard copy has 7. */
    permgrp_group *group = parse("(1,2,3,4,5,6,7)\n(1,8)(2,7)(3,4)(5,6)"), *copy, *source;
    permgrp_recognition *recognition, *refused;
    OK(permgrp_group_recognize_factor(NULL, group, 0, &recognition));
    FAILS(permgrp_group_recognize_factor(NULL, group, 1, &refused), PERMGRP_INVALID_ARGUMENT, "i:");

    permgrp_simple_family family;
    uint32_t dimension, q;
    OK(permgrp_recognition_type(recognition, &family, &dimension, &q));
    CHECK(family == PERMGRP_SIMPLE_LINEAR && dimension == 3 && q == 2);
    OK(permgrp_recognition_source(recognition, &source));
    OK(permgrp_recognition_standard_copy(recognition, &copy));
    CHECK(has_order(source, "168") && has_order(copy, "168") && permgrp_group_degree(copy) == 7);

    const uint32_t element[8] = {1, 2, 3, 4, 5, 6, 0, 7}, swap[2] = {1, 0}, singular[9] = {0};
    uint32_t image[7], back[8];
    OK(permgrp_recognition_image_of(NULL, recognition, element, 8, 7, image));
    OK(permgrp_recognition_preimage_of(NULL, recognition, image, 7, 8, back));
    CHECK(memcmp(back, element, sizeof back) == 0);
    FAILS(permgrp_recognition_image_of(NULL, recognition, swap, 2, 7, image), PERMGRP_PRECONDITION, "source");

    permgrp_points *matrix;
    OK(permgrp_recognition_matrix_of(NULL, recognition, element, 8, &matrix));
    memset(back, 0, sizeof back);
    OK(permgrp_recognition_preimage_of_matrix(NULL, recognition, permgrp_points_data(matrix), 9, 8, back));
    CHECK(permgrp_points_len(matrix) == 9 && memcmp(back, element, sizeof back) == 0);
    FAILS(permgrp_recognition_preimage_of_matrix(NULL, recognition, singular, 9, 8, back), PERMGRP_PRECONDITION,
          "determinant");

    FAILS(permgrp_recognition_form(NULL, recognition, &matrix), PERMGRP_PRECONDITION, "no form");

    permgrp_perms *standard, *generators;
    permgrp_program *relators, *all_relators;
    OK(permgrp_recognition_standard_generators(recognition, &standard));
    OK(permgrp_recognition_relators(NULL, recognition, &relators));
    CHECK(permgrp_perms_len(standard) == 4 && satisfies(standard, relators));

    permgrp_group *wreath = parse("(1,2,3,4,5)\n(1,2)\n(1,6)(2,7)(3,8)(4,9)(5,10)");
    OK(permgrp_group_short_presentation(NULL, wreath, &all_relators, &generators));
    CHECK(permgrp_perms_len(generators) == 7 && satisfies(generators, all_relators));

    permgrp_program_free(all_relators);
    permgrp_program_free(relators);
    permgrp_perms_free(generators);
    permgrp_perms_free(standard);
    permgrp_points_free(matrix);
    permgrp_recognition_free(recognition);
    permgrp_group_free(wreath);
    permgrp_group_free(source);
    permgrp_group_free(copy);
    permgrp_group_free(group);
    return 0;
}
