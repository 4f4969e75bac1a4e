/* The normal structure of Sym(4). */
#include "check.h"

typedef permgrp_status (*subgroup_function)(const permgrp_context *, const permgrp_group *, permgrp_group **);
typedef permgrp_status (*test_function)(const permgrp_context *, const permgrp_group *, bool *);

/* Checks the order of a group, and frees it. */
static void expect_group(permgrp_group *group, const char *order) {
    CHECK(has_order(group, order));
    permgrp_group_free(group);
}

/* Checks the image and the kernel of an action, and frees it. */
static void expect_action(permgrp_homomorphism *action, const char *image, const char *kernel) {
    permgrp_group *found;
    OK(permgrp_homomorphism_image(action, &found));
    expect_group(found, image);
    OK(permgrp_homomorphism_kernel(NULL, action, &found));
    expect_group(found, kernel);
    permgrp_homomorphism_free(action);
}

static void subgroups(const permgrp_group *s4, const permgrp_group *klein, const permgrp_group *flip) {
    const struct {
        subgroup_function find;
        const char *order;
    } cases[] = {
        {permgrp_group_center, "1"},           {permgrp_group_solvable_radical, "24"},
        {permgrp_group_fitting_subgroup, "4"}, {permgrp_group_socle, "4"},
        {permgrp_group_perfect_residual, "1"}, {permgrp_group_centralizer_in_sym, "1"},
    };
    permgrp_group *found;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        OK(cases[i].find(NULL, s4, &found));
        expect_group(found, cases[i].order);
    }
    OK(permgrp_group_p_core(NULL, s4, 2, &found));
    expect_group(found, "4");
    OK(permgrp_group_commutator_subgroup(NULL, s4, flip, &found));
    expect_group(found, "12");
    OK(permgrp_group_centralizer_of_normal(NULL, s4, klein, &found));
    expect_group(found, "4");
    OK(permgrp_group_intersection_with_normalized(NULL, flip, klein, &found));
    expect_group(found, "1");
    OK(permgrp_group_core_of_subnormal(NULL, s4, klein, &found));
    expect_group(found, "4");
    FAILS(permgrp_group_p_core(NULL, s4, 4, &found), PERMGRP_INVALID_ARGUMENT, "prime: 4");
    FAILS(permgrp_group_centralizer_of_normal(NULL, s4, flip, &found), PERMGRP_PRECONDITION, "not normal");

    permgrp_groups *minimal;
    OK(permgrp_group_minimal_normal_subgroups(NULL, klein, &minimal));
    CHECK(permgrp_groups_len(minimal) == 3);
    OK(permgrp_groups_get(minimal, 2, &found));
    expect_group(found, "2");
    FAILS(permgrp_groups_get(minimal, 3, &found), PERMGRP_INVALID_ARGUMENT, "3");
    permgrp_groups_free(minimal);
}

static void properties(const permgrp_group *s4, const permgrp_group *klein) {
    const test_function of_klein[] = {permgrp_group_is_abelian, permgrp_group_is_elementary_abelian,
                                      permgrp_group_is_regular, permgrp_group_is_semiregular,
                                      permgrp_group_is_cyclic,  permgrp_group_is_perfect};
    bool holds;
    for (size_t i = 0; i < 6; i++) {
        OK(of_klein[i](NULL, klein, &holds));
        CHECK(holds == (i < 4));
    }
    OK(permgrp_group_is_subnormal_in(NULL, klein, s4, &holds));
    CHECK(holds);

    permgrp_points *invariants;
    OK(permgrp_group_abelian_invariants(NULL, s4, &invariants));
    CHECK(permgrp_points_len(invariants) == 1 && permgrp_points_data(invariants)[0] == 2);
    permgrp_points_free(invariants);

    permgrp_onan_scott type;
    OK(permgrp_group_onan_scott_type(NULL, s4, &type));
    CHECK(type == PERMGRP_ONAN_SCOTT_AFFINE);
    FAILS(permgrp_group_onan_scott_type(NULL, klein, &type), PERMGRP_PRECONDITION, "not primitive");
}

static void series_and_modules(const permgrp_group *s4) {
    permgrp_series *series;
    OK(permgrp_group_lower_central_series(NULL, s4, &series));
    CHECK(permgrp_series_len(series) == 2);
    permgrp_series_free(series);
    OK(permgrp_group_upper_central_series(NULL, s4, &series));
    CHECK(permgrp_series_len(series) == 1);
    permgrp_series_free(series);

    permgrp_homomorphism *action;
    permgrp_module *factor;
    OK(permgrp_group_chief_series(NULL, s4, &series));
    OK(permgrp_series_factor_action(NULL, series, 1, &action));
    expect_action(action, "3", "4");
    FAILS(permgrp_series_factor_module(NULL, series, 3, &factor), PERMGRP_INVALID_ARGUMENT, "i: 3");
    OK(permgrp_series_factor_module(NULL, series, 1, &factor));
    permgrp_series_free(series);

    /* Both generators are odd, and so invert A4 over the Klein group. */
    permgrp_points *matrices;
    permgrp_perms *basis;
    CHECK(permgrp_module_prime(factor) == 3 && permgrp_module_dimension(factor) == 1);
    OK(permgrp_module_matrices(factor, &matrices));
    OK(permgrp_module_basis(factor, &basis));
    CHECK(permgrp_points_len(matrices) == 2 && permgrp_perms_len(basis) == 1);
    CHECK(permgrp_points_data(matrices)[0] == 2 && permgrp_points_data(matrices)[1] == 2);
    permgrp_points_free(matrices);
    permgrp_perms_free(basis);
    permgrp_module_free(factor);
}

static void actions(const permgrp_group *s4, const permgrp_group *klein, const permgrp_group *flip) {
    permgrp_homomorphism *action;
    OK(permgrp_group_quotient(NULL, s4, klein, &action));
    expect_action(action, "6", "4");
    OK(permgrp_group_p_core_quotient(NULL, s4, 2, &action));
    expect_action(action, "6", "4");
    OK(permgrp_group_radical_quotient(NULL, s4, &action));
    expect_action(action, "1", "24");
    OK(permgrp_group_coset_action(NULL, s4, flip, &action));
    expect_action(action, "24", "1");

    const uint32_t pair[] = {3, 1};
    permgrp_points *orbit;
    OK(permgrp_group_tuple_action(NULL, s4, pair, 2, &orbit, &action));
    CHECK(permgrp_points_len(orbit) == 24 && permgrp_points_data(orbit)[0] == 3);
    expect_action(action, "24", "1");
    permgrp_points_free(orbit);
    OK(permgrp_group_set_action(NULL, klein, pair, 2, &orbit, &action));
    CHECK(permgrp_points_len(orbit) == 4 && permgrp_points_data(orbit)[0] == 1);
    expect_action(action, "2", "2");
    permgrp_points_free(orbit);

    permgrp_context *context;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_degree_limit(context, 11));
    FAILS(permgrp_group_coset_action(context, s4, flip, &action), PERMGRP_LIMIT, "12 points");
    permgrp_context_free(context);
}

int main(void) {
    permgrp_group *s4 = parse("(1,2,3,4)\n(1,2)"), *klein = parse("(1,2)(3,4)\n(1,3)(2,4)"), *flip = parse("(1,2)");
    subgroups(s4, klein, flip);
    properties(s4, klein);
    series_and_modules(s4);
    actions(s4, klein, flip);
    permgrp_group_free(s4);
    permgrp_group_free(klein);
    permgrp_group_free(flip);
    return 0;
}
