/* Solvable groups through the C interface. */
#include "check.h"

/* Sym(4) x AGL(1,5), of order 2^5 * 3 * 5. */
#define GROUP "(1,2,3,4)\n(1,2)\n(5,6,7,8,9)\n(6,7,9,8)"
#define DEGREE 9

static void recognition(void) {
    permgrp_group *group = parse(GROUP), *dihedral = parse("(1,2,3,4)\n(1,3)");
    bool answer;
    OK(permgrp_group_is_solvable(NULL, group, &answer));
    CHECK(answer);
    OK(permgrp_group_is_nilpotent(NULL, group, &answer));
    CHECK(!answer);
    OK(permgrp_group_is_nilpotent(NULL, dihedral, &answer));
    CHECK(answer);
    OK(permgrp_group_is_p_group(NULL, dihedral, 2, &answer));
    CHECK(answer);
    OK(permgrp_group_is_p_group(NULL, dihedral, 3, &answer));
    CHECK(!answer);
    FAILS(permgrp_group_is_p_group(NULL, dihedral, 4, &answer), PERMGRP_INVALID_ARGUMENT, "4 is not prime");
    permgrp_group_free(dihedral);
    permgrp_group_free(group);
}

static void hall_subgroups(void) {
    permgrp_group *group = parse(GROUP), *hall;
    OK(permgrp_group_hall_subgroup(NULL, group, (uint32_t[]){5, 3, 7}, 3, &hall));
    CHECK(has_order(hall, "15"));
    permgrp_group_free(hall);

    permgrp_sylow_system *sylows;
    OK(permgrp_group_sylow_system(NULL, group, &sylows));
    CHECK(permgrp_sylow_system_len(sylows) == 3);
    uint32_t prime, g[DEGREE];
    OK(permgrp_sylow_system_subgroup(sylows, 0, &prime, &hall));
    CHECK(prime == 2 && has_order(hall, "32"));
    FAILS(permgrp_sylow_system_subgroup(sylows, 3, &prime, &hall), PERMGRP_INVALID_ARGUMENT, "index 3");
    permgrp_sylow_system_free(sylows);
    permgrp_group_free(hall);

    /* The first fixes the point 3, counted from 0, and the second the point 0. */
    permgrp_group *first = parse("(1,2,3)"), *second = parse("(2,3,4)"), *small = parse("(1,2)");
    OK(permgrp_group_hall_conjugator(NULL, group, first, second, DEGREE, g));
    CHECK(g[3] == 0);
    FAILS(permgrp_group_hall_conjugator(NULL, group, small, small, DEGREE, g), PERMGRP_PRECONDITION, "not a Hall");
    permgrp_group_free(small);
    permgrp_group_free(second);
    permgrp_group_free(first);
    permgrp_group_free(group);
}

static void exponents(void) {
    permgrp_group *group = parse(GROUP);
    permgrp_polycyclic_sequence *sequence;
    OK(permgrp_group_polycyclic_sequence(NULL, group, &sequence));
    permgrp_group_free(group);
    CHECK(permgrp_polycyclic_sequence_len(sequence) == 7);
    CHECK(permgrp_polycyclic_sequence_degree(sequence) == DEGREE);

    permgrp_points *list;
    OK(permgrp_polycyclic_sequence_relative_orders(sequence, &list));
    uint32_t order = 1;
    for (size_t i = 0; i < permgrp_points_len(list); i++) order *= permgrp_points_data(list)[i];
    CHECK(order == 480);
    permgrp_points_free(list);

    const uint32_t member[DEGREE] = {3, 1, 0, 2, 8, 7, 6, 5, 4}, other[DEGREE] = {0, 1, 2, 3, 5, 4, 6, 7, 8};
    uint32_t product[DEGREE];
    OK(permgrp_polycyclic_sequence_exponents(NULL, sequence, member, DEGREE, &list));
    OK(permgrp_polycyclic_sequence_element(NULL, sequence, permgrp_points_data(list), 7, DEGREE, product));
    CHECK(memcmp(product, member, sizeof member) == 0);
    permgrp_points_free(list);
    FAILS(permgrp_polycyclic_sequence_exponents(NULL, sequence, other, DEGREE, &list), PERMGRP_PRECONDITION,
          "not in the group");
    FAILS(permgrp_polycyclic_sequence_power_relation(NULL, sequence, 7, &list), PERMGRP_INVALID_ARGUMENT, "index 7");
    permgrp_polycyclic_sequence_free(sequence);
}

static void refusals(void) {
    permgrp_group *group = parse("(1,2,3,4,5)\n(1,2,3)"), *hall;
    permgrp_sylow_system *sylows;
    permgrp_polycyclic_sequence *sequence;
    FAILS(permgrp_group_hall_subgroup(NULL, group, (uint32_t[]){2, 3}, 2, &hall), PERMGRP_PRECONDITION, "not solvable");
    FAILS(permgrp_group_sylow_system(NULL, group, &sylows), PERMGRP_PRECONDITION, "not solvable");
    FAILS(permgrp_group_polycyclic_sequence(NULL, group, &sequence), PERMGRP_PRECONDITION, "not solvable");
    permgrp_group_free(group);
}

int main(void) {
    recognition();
    hall_subgroups();
    exponents();
    refusals();
    return 0;
}
