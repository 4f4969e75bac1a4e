/* Permutations, integers, contexts and the version. */
#include "check.h"

#define SAME(array, ...) CHECK(memcmp((array), (const uint32_t[]){__VA_ARGS__}, sizeof(uint32_t[]){__VA_ARGS__}) == 0)

static void permutations(void) {
    const uint32_t a[] = {1, 2, 0, 4, 3, 5}, b[] = {5, 1, 2, 3, 4, 0}, bad[] = {0, 1, 2, 3, 4, 4};
    uint32_t out[6];
    OK(permgrp_perm_product(NULL, a, b, 6, out));
    SAME(out, 1, 2, 5, 4, 3, 0);
    OK(permgrp_perm_inverse(NULL, out, 6, out));
    SAME(out, 5, 0, 1, 4, 3, 2);
    OK(permgrp_perm_conjugate(NULL, a, b, 6, out));
    SAME(out, 0, 2, 5, 4, 3, 1);
    OK(permgrp_perm_power(NULL, a, 6, INT64_MIN, out));
    SAME(out, 1, 2, 0, 3, 4, 5);
    FAILS(permgrp_perm_product(NULL, a, bad, 6, out), PERMGRP_INVALID_ARGUMENT, "b: not a permutation");
    FAILS(permgrp_perm_inverse(NULL, a, 4, out), PERMGRP_INVALID_ARGUMENT, "images: the image 4 of point 3");
    /* With 32 bits, no array has that many points. */
    if (sizeof(size_t) > 4) FAILS(permgrp_perm_inverse(NULL, a, (size_t)3 << 30, out), PERMGRP_LIMIT, "degree");
    else FAILS(permgrp_perm_inverse(NULL, a, (size_t)3 << 30, out), PERMGRP_INVALID_ARGUMENT, "overflows");
    SAME(out, 1, 2, 0, 3, 4, 5);
    OK(permgrp_perm_inverse(NULL, NULL, 0, NULL));

    int32_t sign;
    permgrp_integer *order;
    permgrp_points *type;
    OK(permgrp_perm_sign(NULL, a, 6, &sign));
    OK(permgrp_perm_order(NULL, a, 6, &order));
    OK(permgrp_perm_cycle_type(NULL, a, 6, &type));
    CHECK(sign == -1 && is_integer(order, "6") && permgrp_points_len(type) == 3);
    SAME(permgrp_points_data(type), 3, 2, 1);
    permgrp_points_free(type);

    char *text;
    OK(permgrp_perm_to_cycles(NULL, a, 6, 1, &text));
    CHECK(strcmp(text, "(1,2,3)(4,5)") == 0);
    OK(permgrp_perm_parse(NULL, text, strlen(text), 0, 6, out));
    SAME(out, 0, 2, 3, 1, 5, 4);
    FAILS(permgrp_perm_parse(NULL, text, strlen(text), 1, 4, out), PERMGRP_INVALID_ARGUMENT, "degree: 4");
    FAILS(permgrp_perm_parse(NULL, text, strlen(text), 2, 6, out), PERMGRP_INVALID_ARGUMENT, "first_point");
    permgrp_string_free(text);

    permgrp_perms *perms;
    OK(permgrp_perms_parse(NULL, "(1,2),(2,3)", 11, 1, &perms));
    CHECK(permgrp_perms_len(perms) == 2 && permgrp_perms_degree(perms) == 3);
    SAME(permgrp_perms_data(perms), 1, 0, 2, 0, 2, 1);
    permgrp_perms_free(perms);
}

static void integers(void) {
    permgrp_integer *n;
    uint64_t limbs[3] = {7, 7, 7}, value;
    size_t count;
    OK(permgrp_integer_from_decimal("36893488147419103237", 20, &n)); /* 2^65 + 5 */
    OK(permgrp_integer_limb_count(n, &count));
    FAILS(permgrp_integer_to_limbs(n, 1, limbs), PERMGRP_LIMIT, "needs 2 limbs");
    FAILS(permgrp_integer_to_uint64(n, &value), PERMGRP_LIMIT, "64 bits");
    FAILS(permgrp_integer_factor_count(n, &count), PERMGRP_PRECONDITION, "factored");
    OK(permgrp_integer_to_limbs(n, 3, limbs));
    CHECK(count == 2 && limbs[0] == 5 && limbs[1] == 2 && limbs[2] == 0);
    permgrp_integer_free(n);
    OK(permgrp_integer_from_limbs(limbs, 3, &n));
    CHECK(is_integer(n, "36893488147419103237"));
    OK(permgrp_integer_from_uint64(0, &n));
    OK(permgrp_integer_limb_count(n, &count));
    CHECK(count == 0 && is_integer(n, "0"));
    FAILS(permgrp_integer_from_decimal("12 3", 4, &n), PERMGRP_PARSE_ERROR, "column 3");
    FAILS(permgrp_integer_from_decimal("", 0, &n), PERMGRP_PARSE_ERROR, "no digits");
    FAILS(permgrp_integer_from_limbs(limbs, SIZE_MAX / 4, &n), PERMGRP_INVALID_ARGUMENT, "overflows");

    uint32_t prime;
    permgrp_group *group = parse("(1,2,3,4), (1,2)");
    OK(permgrp_group_order(NULL, group, &n));
    permgrp_group_free(group);
    OK(permgrp_integer_factor_count(n, &count));
    OK(permgrp_integer_factor(n, 0, &prime, &value));
    CHECK(count == 2 && prime == 2 && value == 3);
    FAILS(permgrp_integer_factor(n, 2, &prime, &value), PERMGRP_INVALID_ARGUMENT, "index 2");
    permgrp_integer_free(n);
}

static bool count_down(void *polls) {
    return (*(size_t *)polls)-- == 0;
}

static void long_integers(void) {
    enum { DIGITS = 70000 };
    static char text[DIGITS + 1];
    for (size_t i = 0; i < DIGITS; i++) text[i] = (char)('1' + i % 7);
    permgrp_context *context;
    permgrp_group *group;
    permgrp_integer *n;
    char *digits;
    size_t polls = 1, count;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_poll_interval(context, 0));
    OK(permgrp_context_set_interrupt(context, count_down, &polls));
    FAILS(permgrp_integer_parse(context, text, DIGITS, &n), PERMGRP_INTERRUPTED, "interrupt");
    OK(permgrp_integer_parse(context, text, DIGITS, &n));
    polls = 1;
    FAILS(permgrp_integer_format(context, n, &digits), PERMGRP_INTERRUPTED, "interrupt");
    OK(permgrp_integer_format(context, n, &digits));
    CHECK(strcmp(digits, text) == 0);
    permgrp_string_free(digits);
    permgrp_integer_free(n);

    OK(permgrp_group_symmetric(NULL, 5000, &group));
    OK(permgrp_group_order(NULL, group, &n));
    polls = 1;
    FAILS(permgrp_integer_multiply_out(context, n), PERMGRP_INTERRUPTED, "interrupt");
    OK(permgrp_integer_multiply_out(context, n));
    OK(permgrp_integer_limb_count(n, &count));
    CHECK(count == 848); /* 5000! has 54,233 bits */
    permgrp_integer_free(n);
    permgrp_group_free(group);
    permgrp_context_free(context);
}

static void contexts(void) {
    permgrp_context *context;
    permgrp_group *group;
    OK(permgrp_context_new(&context));
    FAILS(permgrp_context_set_threads(context, 0), PERMGRP_INVALID_ARGUMENT, "threads");
    FAILS(permgrp_context_set_error_bound(context, 1.0), PERMGRP_INVALID_ARGUMENT, "probability");
    FAILS(permgrp_context_set_method(context, (permgrp_method)-1), PERMGRP_INVALID_ARGUMENT, "method");
    OK(permgrp_context_set_degree_limit(context, 10));
    FAILS(permgrp_group_parse(context, "(1,11)", 6, &group), PERMGRP_LIMIT, "degree limit of 10");
    FAILS(permgrp_group_mathieu(context, 11, &group), PERMGRP_LIMIT, "degree limit of 10");

    static uint32_t images[5000];
    for (uint32_t x = 0; x < 5000; x++) images[x] = (x + 1) % 5000;
    OK(permgrp_context_set_memory_limit(context, 1000));
    FAILS(permgrp_group_new(context, images, 5000, 1, &group), PERMGRP_OUT_OF_MEMORY, "limit of 1000");
    OK(permgrp_context_set_memory_limit(context, 0));
    OK(permgrp_group_new(context, images, 5000, 1, &group));
    permgrp_group_free(group);
    permgrp_context_free(context);

    char *name;
    OK(permgrp_method_name(PERMGRP_METHOD_SCHREIER_SIMS, &name));
    CHECK(strcmp(name, "schreier-sims") == 0 && strcmp(permgrp_version(), PERMGRP_VERSION) == 0);
    permgrp_string_free(name);
}

int main(void) {
    permutations();
    integers();
    long_integers();
    contexts();
    return 0;
}
