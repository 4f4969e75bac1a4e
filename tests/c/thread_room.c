/* A call starts threads only where the address space has room for them, and does without any that the
 * system refuses. */
#define _XOPEN_SOURCE 700
#include "check.h"
#include <errno.h>
#include <pthread.h>
#include <sys/resource.h>

static size_t requests;

/* This takes the place of the system's function. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *data) {
    (void)thread, (void)attributes, (void)start, (void)data;
    requests++;
    return EAGAIN;
}

/* The threads that the proof of PSL(2,601) asks for. */
static size_t threads_asked_for(void) {
    permgrp_context *context;
    permgrp_group *named, *group;
    permgrp_perms *generators;
    permgrp_integer *order;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_threads(context, 4));
    OK(permgrp_context_set_method(context, PERMGRP_METHOD_SCHREIER_SIMS));
    OK(permgrp_group_psl(NULL, 2, 601, &named));
    OK(permgrp_group_generators(NULL, named, &generators));
    OK(permgrp_group_new(NULL, permgrp_perms_data(generators), 602, permgrp_perms_len(generators), &group));
    requests = 0;
    OK(permgrp_group_order(context, group, &order));
    CHECK(is_integer(order, "108540600"));
    permgrp_perms_free(generators);
    permgrp_group_free(group);
    permgrp_group_free(named);
    permgrp_context_free(context);
    return requests;
}

int main(void) {
    /* Valgrind shares the address space, and dies first. */
    if (getenv("PERMGRP_C_RUNNER")) return 0;
    CHECK(threads_asked_for() > 0);
    const struct rlimit limit = {100 << 20, 100 << 20};
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
    CHECK(threads_asked_for() == 0);
    return 0;
}
