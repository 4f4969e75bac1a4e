/* The host takes all the memory there is, and gives it back a little at a time. However little is
 * left, a call ends with a status, and at last with the right answer. */
#define _XOPEN_SOURCE 700
#include "check.h"
#include <sys/resource.h>

enum { BLOCK = 2000 };
static void *blocks;

static void take_all(void) {
    for (size_t size = BLOCK; size >= sizeof blocks; size -= 8)
        for (void **block; (block = malloc(size)); blocks = block) *block = blocks;
}

static void give_back(size_t count) {
    while (count--) {
        CHECK(blocks);
        void *next = *(void **)blocks;
        free(blocks);
        blocks = next;
    }
}

typedef permgrp_status Job(const permgrp_context *, const permgrp_group *, permgrp_group **);

static permgrp_status sylow(const permgrp_context *context, const permgrp_group *group, permgrp_group **out) {
    return permgrp_group_sylow_subgroup(context, group, 2, out);
}

static permgrp_status wreath(const permgrp_context *context, const permgrp_group *group, permgrp_group **out) {
    return permgrp_group_wreath_product(context, group, group, out);
}

/* The order of what the job makes of the group, found again from its generators alone. */
static permgrp_status attempt(Job *job, const char *text, char **digits) {
    permgrp_group *group = NULL, *made = NULL, *again = NULL;
    permgrp_integer *order = NULL;
    permgrp_perms *perms = NULL;
    permgrp_status status = permgrp_group_parse(NULL, text, strlen(text), &group);
    if (!status) status = job(NULL, group, &made);
    if (!status) status = permgrp_group_generators(NULL, made, &perms);
    if (!status)
        status = permgrp_group_new(NULL, permgrp_perms_data(perms), permgrp_perms_degree(perms),
                                   permgrp_perms_len(perms), &again);
    if (!status) status = permgrp_group_order(NULL, again, &order);
    if (!status) status = permgrp_integer_to_decimal(order, digits);
    permgrp_integer_free(order);
    permgrp_perms_free(perms);
    permgrp_group_free(again);
    permgrp_group_free(made);
    permgrp_group_free(group);
    return status;
}

static void squeeze(Job *job, const char *text, const char *expected) {
    char *digits;
    size_t failures = 0;
    take_all();
    for (permgrp_status status; (status = attempt(job, text, &digits)); give_back(1 + ++failures / 512))
        FAILS(status, PERMGRP_OUT_OF_MEMORY, "out of memory");
    CHECK(failures > 0 && strcmp(digits, expected) == 0);
    permgrp_string_free(digits);
}

int main(void) {
    /* Valgrind shares the address space, and dies first. */
    if (getenv("PERMGRP_C_RUNNER")) return 0;
    const struct rlimit limit = {64 << 20, 64 << 20};
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);

    const char *m11 = "(1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6)";
    squeeze(permgrp_group_derived_subgroup, "(1,2,3,4), (1,2)", "12");
    squeeze(sylow, m11, "16");
    /* 7920^12 */
    squeeze(wreath, m11, "60911904571038890498200890073153536000000000000");
    return 0;
}
