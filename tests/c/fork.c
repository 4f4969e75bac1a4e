/* No thread outlives a call, so a child of `fork` can go on with its parent's handles. */
#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include <sys/wait.h>
#include <unistd.h>

enum { DEGREE = 1032, COUNT = 400 };

/* Enough membership tests that the library divides them among its threads. */
static void test_members(const permgrp_context *context, const permgrp_group *group) {
    static uint32_t images[COUNT * DEGREE];
    bool found[COUNT];
    for (uint32_t i = 0; i < COUNT * DEGREE; i++) images[i] = i % DEGREE;
    images[0] = 1, images[1] = 0;
    OK(permgrp_group_contains_each(context, group, images, DEGREE, COUNT, found));
    for (int i = 0; i < COUNT; i++) CHECK(found[i] == (i > 0));
}

int main(void) {
    permgrp_context *context;
    permgrp_group *group;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_threads(context, 4));
    OK(permgrp_group_psl(context, 2, DEGREE - 1, &group));
    test_members(context, group);

    pid_t child = fork();
    CHECK(child >= 0);
    alarm(300);
    test_members(context, group);
    permgrp_group_free(group);
    permgrp_context_free(context);
    int status = 0;
    CHECK(child == 0 || (waitpid(child, &status, 0) == child && status == 0));
    return 0;
}
