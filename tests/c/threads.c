/* Many threads with small stacks on one handle. None is held up, or failed, by another. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include <pthread.h>
#include <unistd.h>

#define M23 "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)\n" \
            "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)"

enum { THREADS = 8 };
static permgrp_group *group;
static pthread_barrier_t all_inside;

struct caller {
    pthread_t thread;
    size_t index, polls;
};

/* Every caller waits at its third poll until all are there; then the odd ones stop. */
static bool meet(void *data) {
    struct caller *caller = data;
    if (++caller->polls != 3) return false;
    pthread_barrier_wait(&all_inside);
    return caller->index % 2 == 1;
}

static void *ask(void *data) {
    struct caller *caller = data;
    permgrp_context *context;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_seed(context, caller->index));
    OK(permgrp_context_set_poll_interval(context, 0));
    OK(permgrp_context_set_interrupt(context, meet, caller));
    permgrp_integer *order;
    permgrp_status status = permgrp_group_order(context, group, &order);
    if (caller->index % 2 == 1) FAILS(status, PERMGRP_INTERRUPTED, "interrupted");
    else CHECK(status == PERMGRP_OK && is_integer(order, "10200960") && *permgrp_last_error() == 0);

    const uint32_t point = (uint32_t)caller->index;
    permgrp_group *stabilizer;
    bool primitive;
    OK(permgrp_group_pointwise_stabilizer(context, group, &point, 1, &stabilizer));
    OK(permgrp_group_is_primitive(context, group, &primitive));
    CHECK(primitive && has_order(stabilizer, "443520"));
    permgrp_group_free(stabilizer);
    permgrp_context_free(context);
    return NULL;
}

int main(void) {
    alarm(300);
    pthread_attr_t small_stack;
    CHECK(pthread_attr_init(&small_stack) == 0 && pthread_attr_setstacksize(&small_stack, 256 << 10) == 0);
    CHECK(pthread_barrier_init(&all_inside, NULL, THREADS) == 0);
    for (int round = 0; round < 10; round++) {
        struct caller callers[THREADS];
        group = parse(M23);
        for (size_t i = 0; i < THREADS; i++) {
            callers[i] = (struct caller){.index = i};
            CHECK(pthread_create(&callers[i].thread, &small_stack, ask, &callers[i]) == 0);
        }
        for (size_t i = 0; i < THREADS; i++) CHECK(pthread_join(callers[i].thread, NULL) == 0);
        permgrp_group_free(group);
    }
    pthread_barrier_destroy(&all_inside);
    pthread_attr_destroy(&small_stack);
    return 0;
}
