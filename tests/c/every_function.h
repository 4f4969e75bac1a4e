/* What the programs that every_function.rs writes are made of. */
#include "check.h"

#define TEXT "(1,2,3,4)\n(1,2)"
#define DEGREE 4
const uint32_t cycles[] = {1, 2, 3, 0, 1, 0, 2, 3}, primes[] = {2}, ones[] = {1, 1, 1, 1};
const uint64_t wide_ones[] = {1, 1, 1, 1};
const void *const elements[] = {ones};

static permgrp_context *context;
static int faults;

/* Room for the output at each position. It is filled with UNWRITTEN before a call. */
static void *outputs[16][64];
#define UNWRITTEN ((void *)outputs)
#define EACH_OUTPUT(i, j) for (int i = 0; i < 16; i++) for (int j = 0; j < 64; j++)

static inline void clear_outputs(void) {
    EACH_OUTPUT(i, j) outputs[i][j] = UNWRITTEN;
}

static inline bool nothing_written(void) {
    EACH_OUTPUT(i, j) if (outputs[i][j] != UNWRITTEN) return false;
    return true;
}

static inline void expect(bool holds, const char *call, const char *fault) {
    if (!holds) fprintf(stderr, "%s %s (last error: %s)\n", call, fault, permgrp_last_error());
    faults += !holds;
}

#define STATUS(call) (clear_outputs(), (call))
#define FREE(kind, result) kind##_free((result) == UNWRITTEN ? NULL : (result))
#define KEEP(kind, result) if ((result) != UNWRITTEN) (kind##_free(the_##kind), the_##kind = (result))
#define EXPECT(condition) expect((condition), #condition, "is false")

#define REFUSES_NULL(call, name) \
    expect(STATUS(call) == PERMGRP_INVALID_ARGUMENT && strstr(permgrp_last_error(), name) && \
               strstr(permgrp_last_error(), "is a null pointer") && nothing_written(), \
           #call, "does not refuse NULL for " name " by name and with nothing written")

#define ACCEPTS_NULL(call, free_results) \
    do { \
        permgrp_status status = STATUS(call); \
        expect(status != PERMGRP_INTERNAL_ERROR, #call, "is an internal error"); \
        expect(!status || !strstr(permgrp_last_error(), "null pointer"), #call, "refuses NULL"); \
        if (status == PERMGRP_OK) { free_results } \
    } while (0)

static inline bool count_down(void *polls) {
    return (*(size_t *)polls)-- == 0;
}

/* A context that fails with `failure` after this many polls or bytes. */
static inline void fail_after(permgrp_status failure, size_t allowance) {
    static size_t polls;
    polls = allowance;
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_poll_interval(context, 0));
    if (failure == PERMGRP_INTERRUPTED) OK(permgrp_context_set_interrupt(context, count_down, &polls));
    else OK(permgrp_context_set_memory_limit(context, 1 + 16 * allowance));
}

/* Makes the call fail later and later, on one set of handles, until it ends as it does unhindered. */
#define SURVIVES_FAILURES(call, free_results) \
    for (int unhindered = 0, failure = 0, round = 0; round < 3; round++) { \
        make_handles(); \
        renew(&the_permgrp_group); \
        for (size_t allowance = 0;; allowance += 1 + allowance / 16) { \
            if (failure) fail_after(failure, allowance); \
            int status = STATUS(call); \
            permgrp_context_free(context); \
            context = NULL; \
            if (status == PERMGRP_OK) { free_results } \
            else expect(nothing_written(), #call, "fails and writes an output"); \
            if (failure && status == failure) continue; \
            expect(failure ? status == unhindered : status != PERMGRP_INTERNAL_ERROR, #call, "ends wrongly"); \
            expect(failure != PERMGRP_INTERRUPTED || allowance > 0, #call, "ignores an interrupt"); \
            unhindered = failure ? unhindered : status; \
            break; \
        } \
        expect(has_order(the_permgrp_group, "24"), #call, "spoils its group"); \
        free_handles(); \
        failure = round == 0 ? PERMGRP_INTERRUPTED : PERMGRP_OUT_OF_MEMORY; \
    }

/* Replaces a group by one that has cached nothing. */
static inline void renew(permgrp_group **group) {
    permgrp_group_free(*group);
    *group = parse(TEXT);
}
