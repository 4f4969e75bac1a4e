/* Under `ulimit -v`, a job that is too big gets a status, and the process goes on. */
#define _XOPEN_SOURCE 700
#include "check.h"
#include <sys/resource.h>

int main(void) {
    /* Valgrind shares the address space, and dies first. */
    if (getenv("PERMGRP_C_RUNNER")) return 0;
    const struct rlimit limit = {200 << 20, 200 << 20};
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);

    permgrp_context *context;
    permgrp_group *group;
    permgrp_perms *strong;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_degree_limit(context, 0));
    OK(permgrp_context_set_threads(context, 8));
    FAILS(permgrp_group_parse(context, "(1,2000000000)", 14, &group), PERMGRP_OUT_OF_MEMORY, "out of memory");
    FAILS(permgrp_group_psl(context, 2, 1u << 30, &group), PERMGRP_OUT_OF_MEMORY, "out of memory");

    /* A strong generating set of this group has 10^5 permutations of degree 10^5. */
    OK(permgrp_group_symmetric(context, 100000, &group));
    FAILS(permgrp_group_strong_generators(context, group, &strong), PERMGRP_OUT_OF_MEMORY, "out of memory");
    bool primitive;
    OK(permgrp_group_is_primitive(context, group, &primitive));
    CHECK(primitive);
    permgrp_group_free(group);

    /* The digits of this order do not fit either. */
    permgrp_integer *order;
    char *digits;
    OK(permgrp_group_symmetric(context, 8000000, &group));
    OK(permgrp_group_order(context, group, &order));
    FAILS(permgrp_integer_to_decimal(order, &digits), PERMGRP_OUT_OF_MEMORY, "out of memory");
    permgrp_integer_free(order);
    permgrp_group_free(group);

    group = parse("(1,2,3,4,5), (1,2,3)");
    CHECK(has_order(group, "60"));
    permgrp_group_free(group);
    permgrp_context_free(context);
    return 0;
}
