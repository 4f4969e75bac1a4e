/* A calling thread with a 256 KiB stack, on a base of length 5,000. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include <pthread.h>

static unsigned length = 5000;

static void *ask(void *unused) {
    static char text[5000 * sizeof "(10000,10000)"];
    char *end = text;
    for (unsigned i = 0; i < length; i++) end += sprintf(end, "(%u,%u)\n", 2 * i + 1, 2 * i + 2);
    permgrp_group *group = parse(text), *stabilizer;

    permgrp_points *base;
    bool found;
    OK(permgrp_group_base(NULL, group, &base));
    OK(permgrp_group_contains(NULL, group, (const uint32_t[]){1, 0, 3, 2}, 4, &found));
    CHECK(permgrp_points_len(base) == length && found);
    OK(permgrp_group_pointwise_stabilizer(NULL, group, permgrp_points_data(base), length - 1, &stabilizer));
    CHECK(has_order(stabilizer, "2"));

    permgrp_points_free(base);
    permgrp_group_free(stabilizer);
    permgrp_group_free(group);
    return unused;
}

int main(void) {
    /* Valgrind would take too long over the whole length. */
    if (getenv("PERMGRP_C_RUNNER")) length = 50;
    pthread_attr_t small_stack;
    pthread_t thread;
    CHECK(pthread_attr_init(&small_stack) == 0 && pthread_attr_setstacksize(&small_stack, 256 << 10) == 0);
    CHECK(pthread_create(&thread, &small_stack, ask, NULL) == 0 && pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&small_stack);
    return 0;
}
