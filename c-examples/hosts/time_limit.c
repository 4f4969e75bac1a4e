/* A time limit and Ctrl-C, through the interrupt callback: `time_limit SECONDS`.
   cc time_limit.c $(pkg-config --cflags --libs permgrp) */
#define _POSIX_C_SOURCE 200809L
#include "../example.h"
#include <signal.h>
#include <time.h>

/* The library installs no signal handler. The host's sets a flag, and the callback reads it. */
static volatile sig_atomic_t ctrl_c;

static void on_sigint(int signal_number) {
    (void)signal_number;
    ctrl_c = 1;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static bool should_stop(void *deadline) {
    return ctrl_c || now() > *(double *)deadline;
}

int main(int argc, char **argv) {
    double deadline = now() + (argc > 1 ? atof(argv[1]) : 2);
    struct sigaction action = {.sa_handler = on_sigint};
    sigaction(SIGINT, &action, NULL);

    /* Sifting every Schreier generator of Sym(500) takes far longer than anyone will wait. */
    permgrp_context *context;
    must(permgrp_context_new(&context));
    must(permgrp_context_set_interrupt(context, should_stop, &deadline));
    must(permgrp_context_set_method(context, PERMGRP_METHOD_SCHREIER_SIMS));

    enum { DEGREE = 500 };
    uint32_t images[2 * DEGREE];
    for (uint32_t x = 0; x < DEGREE; x++) images[x] = (x + 1) % DEGREE, images[DEGREE + x] = x < 2 ? 1 - x : x;
    permgrp_group *group;
    must(permgrp_group_new(NULL, images, DEGREE, 2, &group));
    printf("working; press Ctrl-C to stop\n");
    fflush(stdout);

    permgrp_integer *order = NULL;
    permgrp_status status = permgrp_group_order(context, group, &order);
    if (status == PERMGRP_INTERRUPTED) {
        printf("stopped by %s\n", ctrl_c ? "Ctrl-C" : "the time limit");
        /* The group is still good, and the default method is quick. */
        status = permgrp_group_order(NULL, group, &order);
    }
    must(status);
    uint32_t prime;
    uint64_t exponent;
    must(permgrp_integer_factor(order, 0, &prime, &exponent));
    printf("%" PRIu32 "^%" PRIu64 " divides the order\n", prime, exponent);

    permgrp_integer_free(order);
    permgrp_group_free(group);
    permgrp_context_free(context);
    return 0;
}
