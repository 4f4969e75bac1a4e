/* Programs, short words and presentations. */
#include "check.h"

/* Sym(4), with an identity and a repeat among its generators, and their images in Sym(3). */
static const uint32_t GENERATORS[] = {0, 1, 2, 3, 1, 0, 2, 3, 1, 0, 2, 3, 1, 2, 3, 0};
static const uint32_t IMAGES[] = {0, 1, 2, 0, 2, 1, 0, 2, 1, 2, 1, 0};
static const uint32_t KLEIN[] = {1, 0, 3, 2};

/* Whether the program takes these four permutations to `expected`. */
static bool gives(const permgrp_program *program, const uint32_t *inputs, size_t degree, const uint32_t *expected) {
    permgrp_perms *values;
    OK(permgrp_program_evaluate(NULL, program, inputs, degree, 4, &values));
    bool same = permgrp_perms_len(values) == 1 && !memcmp(permgrp_perms_data(values), expected, 4 * degree);
    permgrp_perms_free(values);
    return same;
}

static void members(const permgrp_group *group) {
    permgrp_program *program, *copy;
    permgrp_perms *values;
    OK(permgrp_group_program(NULL, group, KLEIN, 4, 1, &program));
    OK(permgrp_program_new(permgrp_program_input_count(program), permgrp_program_steps_data(program),
                           permgrp_program_step_count(program), permgrp_program_outputs_data(program),
                           permgrp_program_output_count(program), &copy));
    CHECK(gives(program, GENERATORS, 4, KLEIN) && gives(copy, IMAGES, 3, IMAGES));
    FAILS(permgrp_program_evaluate(NULL, program, GENERATORS, 4, 3, &values), PERMGRP_INVALID_ARGUMENT, "takes 4");
    permgrp_program_free(program);
    permgrp_program_free(copy);

    permgrp_word *word;
    OK(permgrp_group_short_word(NULL, group, KLEIN, 4, &word));
    OK(permgrp_program_from_word(4, permgrp_word_data(word), permgrp_word_len(word), &program));
    CHECK(gives(program, GENERATORS, 4, KLEIN) && permgrp_word_len(word) <= 6);
    permgrp_program_free(program);
    permgrp_word_free(word);

    const uint32_t outside[] = {4, 1, 2, 3, 0};
    FAILS(permgrp_group_short_word(NULL, group, outside, 5, &word), PERMGRP_PRECONDITION, "not a member");
    FAILS(permgrp_group_program(NULL, group, outside, 5, 1, &program), PERMGRP_PRECONDITION, "not a member");
}

static void presentations(const permgrp_group *group) {
    permgrp_presentation *presentation;
    permgrp_program *relators;
    permgrp_perms *strong;
    size_t order;
    bool holds;
    OK(permgrp_group_presentation(NULL, group, &presentation, &strong));
    OK(permgrp_presentation_subgroup_index(NULL, presentation, NULL, 0, &order));
    OK(permgrp_presentation_program(NULL, presentation, &relators));
    size_t count = permgrp_presentation_generator_count(presentation);
    OK(permgrp_program_is_satisfied_by(NULL, relators, permgrp_perms_data(strong), 4, count, &holds));
    CHECK(order == 24 && holds && count == permgrp_perms_len(strong));
    permgrp_program_free(relators);
    permgrp_perms_free(strong);
    permgrp_presentation_free(presentation);

    const uint32_t no_images[] = {0, 1, 2, 0, 2, 1, 0, 2, 1, 0, 1, 2};
    OK(permgrp_group_relators(NULL, group, &relators));
    OK(permgrp_program_is_satisfied_by(NULL, relators, IMAGES, 3, 4, &holds));
    CHECK(holds);
    OK(permgrp_program_is_satisfied_by(NULL, relators, no_images, 3, 4, &holds));
    CHECK(!holds);
    permgrp_program_free(relators);
}

static void enumeration(void) {
    const int32_t icosahedral[] = {1, 1, 0, 2, 2, 2, 0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 0}, five[] = {1, 2, 0};
    permgrp_presentation *presentation;
    permgrp_perms *action;
    permgrp_word *word;
    OK(permgrp_presentation_new(2, icosahedral, 18, &presentation));
    OK(permgrp_presentation_coset_action(NULL, presentation, five, 3, &action));
    OK(permgrp_presentation_relator(presentation, 1, &word));
    CHECK(permgrp_perms_degree(action) == 12 && permgrp_presentation_relator_count(presentation) == 3);
    CHECK(permgrp_word_len(word) == 3 && permgrp_word_data(word)[2] == 2);
    FAILS(permgrp_presentation_relator(presentation, 3, &word), PERMGRP_INVALID_ARGUMENT, "index 3");
    FAILS(permgrp_presentation_new(2, icosahedral, 17, &presentation), PERMGRP_INVALID_ARGUMENT, "end with a 0");
    FAILS(permgrp_presentation_new(1, icosahedral, 18, &presentation), PERMGRP_INVALID_ARGUMENT, "relator 1");
    permgrp_word_free(word);
    permgrp_perms_free(action);
    permgrp_presentation_free(presentation);
}

int main(void) {
    permgrp_group *group;
    OK(permgrp_group_new(NULL, GENERATORS, 4, 4, &group));
    members(group);
    presentations(group);
    permgrp_group_free(group);
    enumeration();
    return 0;
}
