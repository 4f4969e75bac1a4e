/* Black-box groups: callbacks that fail, ownership of elements, and base images. */
#include "check.h"

/* The map x -> a x + b on GF(7), and the state of the callbacks. */
typedef struct {
    int a, b;
} affine;
typedef struct {
    long live, budget;
} ledger;

static void *make(ledger *books, int a, int b) {
    affine *map = books->budget-- > 0 ? malloc(sizeof *map) : NULL;
    if (map) {
        *map = (affine){a % 7, b % 7};
        books->live++;
    }
    return map;
}

static void *multiply(void *data, const void *left, const void *right) {
    const affine *f = left, *g = right;
    return make(data, f->a * g->a, f->b * g->a + g->b);
}

static void *invert(void *data, const void *map) {
    const affine *f = map;
    int a = f->a * f->a * f->a * f->a * f->a;
    return make(data, a, (7 - f->b) * a);
}

static bool equal(void *data, const void *f, const void *g) {
    (void)data;
    return memcmp(f, g, sizeof(affine)) == 0;
}

static void release(void *data, void *map) {
    ((ledger *)data)->live--;
    free(map);
}

static const affine SCALE = {3, 0}, SHIFT = {1, 1};
static const void *const GENERATORS[] = {&SCALE, &SHIFT};

/* Makes the group, its derived series and some elements, and frees whatever it got. */
static permgrp_status work(ledger *books) {
    permgrp_blackbox *group = NULL, *terms[4];
    void *elements[3] = {NULL};
    size_t written = 0;
    permgrp_status status = permgrp_blackbox_new(NULL, multiply, invert, equal, release, books, GENERATORS, 2, 3, &group);
    if (!status) status = permgrp_blackbox_random_subproducts(NULL, group, 3, elements);
    if (!status) status = permgrp_blackbox_derived_series(NULL, group, 4, 1e-3, terms, &written);
    CHECK(written == (status ? 0 : 3));
    for (size_t i = 0; i < 3; i++) permgrp_blackbox_element_free(group, elements[i]);
    permgrp_blackbox_free(group);
    while (written > 0) permgrp_blackbox_free(terms[--written]);
    return status;
}

static void failing_callbacks_leak_nothing(void) {
    permgrp_status status = PERMGRP_OUT_OF_MEMORY;
    for (long budget = 0; status != PERMGRP_OK; budget += 1 + budget / 8) {
        ledger books = {0, budget};
        status = work(&books);
        CHECK(books.live == 0 && (status == PERMGRP_OK || status == PERMGRP_OUT_OF_MEMORY));
    }
}

/* The same group on the points of GF(7): a program found there is followed in both black boxes. */
static void programs_and_base_images(void) {
    const uint32_t images[] = {0, 3, 6, 2, 5, 1, 4, 1, 2, 3, 4, 5, 6, 0}, member[] = {4, 6, 1, 3, 5, 0, 2};
    ledger books = {0, 1000000};
    permgrp_group *group;
    permgrp_program *program;
    permgrp_points *base;
    permgrp_blackbox *maps, *perms, *closure;
    OK(permgrp_group_new(NULL, images, 7, 2, &group));
    OK(permgrp_group_program(NULL, group, member, 7, 1, &program));
    OK(permgrp_group_blackbox(NULL, group, &perms, &base));
    permgrp_group_free(group);
    OK(permgrp_blackbox_new(NULL, multiply, invert, equal, release, &books, GENERATORS, 2, 3, &maps));

    void *value, *inverse, *one, *inputs[2];
    OK(permgrp_blackbox_evaluate(NULL, maps, program, GENERATORS, 2, &value));
    CHECK(equal(NULL, value, &(affine){2, 4}));
    release(&books, value);

    uint32_t decoded[7];
    bool same, solvable, nilpotent;
    for (size_t i = 0; i < 2; i++) OK(permgrp_blackbox_generator(perms, i, &inputs[i]));
    OK(permgrp_blackbox_evaluate(NULL, perms, program, (const void *const *)inputs, 2, &value));
    OK(permgrp_blackbox_permutation(NULL, perms, value, permgrp_points_len(base), 7, decoded));
    OK(permgrp_blackbox_invert(perms, value, &inverse));
    OK(permgrp_blackbox_multiply(perms, value, inverse, &one));
    OK(permgrp_blackbox_equal(perms, one, permgrp_points_data(base), &same));
    OK(permgrp_blackbox_is_solvable(NULL, perms, 1e-6, &solvable));
    OK(permgrp_blackbox_is_nilpotent(NULL, perms, 1e-6, &nilpotent));
    CHECK(!memcmp(decoded, member, sizeof member) && same && solvable && !nilpotent);

    const uint32_t no_member[] = {5, 5};
    FAILS(permgrp_blackbox_invert(perms, no_member, &one), PERMGRP_INVALID_ARGUMENT, "no member");
    FAILS(permgrp_blackbox_permutation(NULL, maps, no_member, 2, 7, decoded), PERMGRP_PRECONDITION, "base images");
    FAILS(permgrp_blackbox_normal_closure(NULL, maps, perms, 0.1, &closure), PERMGRP_INVALID_ARGUMENT, "same black box");
    FAILS(permgrp_blackbox_normal_closure(NULL, maps, maps, 0, &closure), PERMGRP_INVALID_ARGUMENT, "error");

    void *owned[] = {value, inverse, one, inputs[0], inputs[1]};
    for (size_t i = 0; i < 5; i++) permgrp_blackbox_element_free(perms, owned[i]);
    permgrp_blackbox_free(perms);
    permgrp_blackbox_free(maps);
    permgrp_points_free(base);
    permgrp_program_free(program);
    CHECK(books.live == 0);
}

/* Alt(8) in the black box of its action on 15 points, under both of its names. */
static void recognition(void) {
    permgrp_group *group;
    permgrp_points *base, *image;
    permgrp_blackbox *box, *found;
    permgrp_program *relators;
    permgrp_simple_family family;
    uint32_t n, q;
    void *element, *back;
    bool same;
    OK(permgrp_group_psl(NULL, 4, 2, &group));
    OK(permgrp_group_blackbox(NULL, group, &box, &base));
    OK(permgrp_blackbox_uniform_elements(NULL, box, 1, 1, 0.5, &element));
    for (int linear = 0; linear < 2; linear++) {
        const permgrp_simple_family asked = linear ? PERMGRP_SIMPLE_LINEAR : PERMGRP_SIMPLE_ALTERNATING;
        OK(permgrp_blackbox_recognize(NULL, box, asked, linear ? 4 : 0, linear ? 2 : 0, &found));
        OK(permgrp_blackbox_type(found, &family, &n, &q));
        OK(permgrp_blackbox_relators(NULL, found, &relators));
        OK(permgrp_blackbox_image_of(NULL, found, element, &image));
        OK(permgrp_blackbox_preimage_of(NULL, found, permgrp_points_data(image), permgrp_points_len(image), &back));
        OK(permgrp_blackbox_equal(box, element, back, &same));
        CHECK(same && family == asked && n == (linear ? 4 : 8) && permgrp_points_len(image) == (linear ? 16 : 8));
        CHECK(permgrp_program_input_count(relators) == permgrp_blackbox_generator_count(found));
        permgrp_blackbox_element_free(found, back);
        permgrp_points_free(image);
        permgrp_program_free(relators);
        permgrp_blackbox_free(found);
    }
    FAILS(permgrp_blackbox_image_of(NULL, box, element, &image), PERMGRP_PRECONDITION, "recognition");
    FAILS(permgrp_blackbox_recognize(NULL, box, PERMGRP_SIMPLE_LINEAR, 2, 5, &found), PERMGRP_PRECONDITION, "PSL(2,5)");
    FAILS(permgrp_blackbox_recognize(NULL, box, (permgrp_simple_family)99, 8, 0, &found), PERMGRP_INVALID_ARGUMENT, "family");
    FAILS(permgrp_blackbox_with_sampling(NULL, box, (permgrp_sampling)3, &found), PERMGRP_INVALID_ARGUMENT, "sampling");
    permgrp_blackbox_element_free(box, element);
    permgrp_blackbox_free(box);
    permgrp_points_free(base);
    permgrp_group_free(group);
}

static void every_callback_is_required(void) {
    permgrp_blackbox *group;
#define REFUSED(name, multiply, invert, equal, release, count) \
    FAILS(permgrp_blackbox_new(NULL, multiply, invert, equal, release, NULL, GENERATORS, count, 3, &group), \
          PERMGRP_INVALID_ARGUMENT, name)
    REFUSED("multiply", NULL, invert, equal, release, 2);
    REFUSED("invert", multiply, NULL, equal, release, 2);
    REFUSED("equal", multiply, invert, NULL, release, 2);
    REFUSED("release", multiply, invert, equal, NULL, 2);
    REFUSED("count", multiply, invert, equal, release, 0);
}

int main(void) {
    every_callback_is_required();
    failing_callbacks_leak_nothing();
    programs_and_base_images();
    recognition();
    return 0;
}
