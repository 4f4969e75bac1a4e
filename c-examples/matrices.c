/* Groups of 3 x 3 matrices over GF(7) as black boxes: random elements, generator reduction, a normal
 * closure, the derived and lower central series, and the commutativity test. */
#include "example.h"

enum { N = 3, P = 7, MANY = 500, MOST_TERMS = 5 };

/* |GL(3,7)| = 2^6 3^4 7^3 19, so no chain of subgroups is longer than 6 + 4 + 3 + 1. */
static const size_t LENGTH_BOUND = 14;
static const double ERROR = 1e-6;

typedef struct {
    int at[N][N];
} matrix;

static void *multiply(void *data, const void *left, const void *right) {
    (void)data;
    const matrix *a = left, *b = right;
    matrix *product = calloc(1, sizeof *product);
    for (int i = 0; product && i < N; i++) {
        for (int j = 0; j < N; j++) {
            for (int k = 0; k < N; k++) product->at[i][j] += a->at[i][k] * b->at[k][j];
            product->at[i][j] %= P;
        }
    }
    return product;
}

static int cofactor(const matrix *a, int i, int j) {
    int i1 = (i + 1) % N, i2 = (i + 2) % N, j1 = (j + 1) % N, j2 = (j + 2) % N;
    return (a->at[i1][j1] * a->at[i2][j2] - a->at[i1][j2] * a->at[i2][j1] + P * P) % P;
}

static int determinant(const matrix *a) {
    int sum = 0;
    for (int j = 0; j < N; j++) sum += a->at[0][j] * cofactor(a, 0, j);
    return sum % P;
}

static void *invert(void *data, const void *a) {
    (void)data;
    int scale = 1;
    while (scale * determinant(a) % P != 1) scale++;
    matrix *inverse = malloc(sizeof *inverse);
    for (int i = 0; inverse && i < N; i++) {
        for (int j = 0; j < N; j++) inverse->at[j][i] = scale * cofactor(a, i, j) % P;
    }
    return inverse;
}

static bool equal(void *data, const void *a, const void *b) {
    (void)data;
    return memcmp(a, b, sizeof(matrix)) == 0;
}

static void release(void *data, void *a) {
    (void)data;
    free(a);
}

/* Prints a fact, and stops if the library did not find it. */
static void show(bool found, const char *fact) {
    printf("%s: %s\n", found ? "yes" : "NO", fact);
    if (!found) exit(1);
}

static bool is_abelian(const permgrp_blackbox *group) {
    bool abelian;
    must(permgrp_blackbox_is_abelian(NULL, group, ERROR, &abelian));
    return abelian;
}

static void free_terms(permgrp_blackbox **terms, size_t count) {
    for (size_t i = 0; i < count; i++) permgrp_blackbox_free(terms[i]);
}

/* The upper triangular matrices, and inside them those with 1 on the diagonal. */
static void triangular(const permgrp_blackbox *general, const void *const generators[3]) {
    permgrp_blackbox *borel, *root, *closure, *derived[MOST_TERMS], *central[MOST_TERMS];
    size_t derived_count, central_count;
    must(permgrp_blackbox_subgroup(NULL, general, generators, 3, &borel));
    must(permgrp_blackbox_derived_series(NULL, borel, MOST_TERMS, ERROR, derived, &derived_count));
    show(derived_count == 4, "the triangular group has derived length 3");
    must(permgrp_blackbox_lower_central_series(NULL, derived[1], MOST_TERMS, ERROR, central, &central_count));
    show(central_count == 3 && is_abelian(central[1]), "its derived subgroup is nilpotent of class 2");

    must(permgrp_blackbox_subgroup(NULL, general, &generators[1], 1, &root));
    must(permgrp_blackbox_normal_closure(NULL, borel, root, ERROR, &closure));
    show(is_abelian(closure), "the normal closure of a transvection in it is abelian");
    permgrp_blackbox_free(closure);
    must(permgrp_blackbox_normal_closure(NULL, general, root, ERROR, &closure));
    show(!is_abelian(closure), "the normal closure in GL(3,7) is not");

    free_terms(derived, derived_count);
    free_terms(central, central_count);
    permgrp_blackbox_free(closure);
    permgrp_blackbox_free(root);
    permgrp_blackbox_free(borel);
}

/* Many random commutator-subgroup elements, and few generators for what they generate. */
static void special_linear(const permgrp_blackbox *general) {
    permgrp_blackbox *special, *redundant, *reduced;
    void *elements[MANY];
    must(permgrp_blackbox_commutator_subgroup(NULL, general, general, general, ERROR, &special));
    must(permgrp_blackbox_random_elements(NULL, special, MANY, elements));
    must(permgrp_blackbox_subgroup(NULL, general, (const void *const *)elements, MANY, &redundant));
    bool unimodular = true, solvable;
    for (int i = 0; i < MANY; i++) {
        unimodular = unimodular && determinant(elements[i]) == 1;
        permgrp_blackbox_element_free(special, elements[i]);
    }
    show(unimodular, "random elements of the derived subgroup of GL(3,7) have determinant 1");
    must(permgrp_blackbox_reduce_generators(NULL, redundant, ERROR, &reduced));
    printf("%d of them were reduced to %zu generators\n", MANY, permgrp_blackbox_generator_count(reduced));
    must(permgrp_blackbox_is_solvable(NULL, reduced, ERROR, &solvable));
    show(!solvable, "which generate a group that is not solvable");
    permgrp_blackbox_free(reduced);
    permgrp_blackbox_free(redundant);
    permgrp_blackbox_free(special);
}

int main(void) {
    const matrix diagonal = {{{3, 0, 0}, {0, 1, 0}, {0, 0, 2}}}, cycle = {{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}};
    const matrix upper = {{{1, 1, 0}, {0, 1, 0}, {0, 0, 1}}}, lower = {{{1, 0, 0}, {0, 1, 1}, {0, 0, 1}}};
    const matrix primitive = {{{3, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    const void *const generators[] = {&diagonal, &upper, &lower, &cycle, &primitive};
    permgrp_blackbox *general;
    must(permgrp_blackbox_new(NULL, multiply, invert, equal, release, NULL, generators, 5, LENGTH_BOUND, &general));
    triangular(general, generators);
    special_linear(general);
    permgrp_blackbox_free(general);
    return 0;
}
