/* Calls every function of the generated table: `null` gives NULL for each pointer in turn, and
 * `failures` sets an interrupt or a memory limit at one step after another. */
#include "functions.h"

/* The functions that refuse all made-up arguments, so that the failures reach only their checks.
 * tests/robust makes their algorithms fail. */
static const char *const refusing[] = {
    "blackbox_image_of", "blackbox_preimage_of", "blackbox_recognize", "blackbox_relators",
    "blackbox_permutation", "group_action_on_objects", "group_with_order", "integer_parse", "perm_parse",
    "recognition_matrix_of", "recognition_preimage_of", "recognition_preimage_of_matrix", "sparse_from_pairs",
    "recognition_form", "group_weyl", "matrix_action_matrix_of", "matrix_action_object", NULL,
};

#define EACH_FUNCTION(f) for (const Function *f = functions; f < functions + sizeof functions / sizeof *f; f++)
#define EACH_POINTER(p, f) for (const Pointer *p = (f)->pointers; p->name; p++)
#define EACH_OUTPUT(i, j) for (int i = 0; i < POSITIONS; i++) for (int j = 0; j < ROOM; j++)
#define UNWRITTEN ((void *)outputs)

static int faults;

static void expect(bool holds, const Function *f, const char *fault, const char *detail) {
    if (!holds) fprintf(stderr, "permgrp_%s %s%s (last error: %s)\n", f->name, fault, detail, permgrp_last_error());
    faults += !holds;
}

static void release(int kind, void *result) {
#define AS_CASE(name) case KIND_##name: permgrp_##name##_free(result); break;
    switch (kind) { KINDS(AS_CASE) }
}

/* Calls the function. It frees the results, or with `keep` only those of a kind that has a fixture. */
static int attempt(const Function *f, bool keep) {
    EACH_OUTPUT(i, j) outputs[i][j] = UNWRITTEN;
    int status = f->call();
    bool written = false;
    EACH_OUTPUT(i, j) written |= outputs[i][j] != UNWRITTEN;
    expect(status != PERMGRP_INTERNAL_ERROR, f, "is an internal error", "");
    expect(status == PERMGRP_OK || !written, f, "fails and writes an output", "");
    EACH_POINTER(p, f) {
        for (void **result = outputs[p->position]; p->gives && !status && *result != UNWRITTEN; result++) {
            if (keep && !fixtures[p->gives]) fixtures[p->gives] = *result;
            else release(p->gives, *result);
        }
    }
    return status;
}

/* Looks for a `number` with which the function succeeds. */
static bool succeeds(const Function *f, bool keep) {
    static const unsigned numbers[] = {2, 1, 3, 4, 9};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        number = numbers[i];
        if (attempt(f, keep) == PERMGRP_OK) return true;
    }
    return false;
}

/* Replaces the group by one that has cached nothing. */
static void renew_group(void) {
    permgrp_group_free(THE(group));
    fixtures[KIND_group] = parse(TEXT);
}

/* Each fixture comes from the first function that can make one of the fixtures so far. */
static void make_fixtures(void) {
    renew_group();
    for (int round = 0; round < 3; round++)
        EACH_FUNCTION(f) EACH_POINTER(p, f) if (p->gives && !fixtures[p->gives]) succeeds(f, true);
#define AS_CHECK(name) CHECK(fixtures[KIND_##name] != NULL);
    KINDS(AS_CHECK)
    renew_group();
}

static void free_fixtures(void) {
    for (int kind = 0; kind < KIND_COUNT; kind++) {
        release(kind, fixtures[kind]);
        fixtures[kind] = NULL;
    }
}

static void null_for_each_pointer(const Function *f) {
    make_fixtures();
    number = 1;
    EACH_POINTER(p, f) {
        null_at = p->position;
        int status = attempt(f, false);
        bool refused = status && strstr(permgrp_last_error(), "is a null pointer");
        if (f->sort == GIVES_NO_STATUS) expect(!status, f, "does not give 0 for NULL as ", p->name);
        else if (p->nullable) expect(!refused, f, "refuses NULL for ", p->name);
        else expect(refused && status == PERMGRP_INVALID_ARGUMENT && strstr(permgrp_last_error(), p->name), f,
                    "does not refuse NULL by name for ", p->name);
    }
    null_at = -1;
    free_fixtures();
}

static bool count_down(void *polls) {
    return (*(size_t *)polls)-- == 0;
}

/* Calls the function under a context that fails with this status after so many polls or bytes. */
static int attempt_until(const Function *f, int failure, size_t allowance) {
    OK(permgrp_context_new(&context));
    OK(permgrp_context_set_poll_interval(context, 0));
    if (failure == PERMGRP_INTERRUPTED) OK(permgrp_context_set_interrupt(context, count_down, &allowance));
    else OK(permgrp_context_set_memory_limit(context, 1 + 16 * allowance));
    int status = attempt(f, false);
    permgrp_context_free(context);
    context = NULL;
    return status;
}

static bool is_refusing(const Function *f) {
    const char *const *name = refusing;
    while (*name && strcmp(*name, f->name)) name++;
    return *name;
}

/* Makes the call fail later and later, on one set of fixtures, until it ends as it does unhindered. */
static void failure_at_each_step(const Function *f) {
    static const int failures[] = {PERMGRP_INTERRUPTED, PERMGRP_OUT_OF_MEMORY};
    make_fixtures();
    if (succeeds(f, false)) expect(!is_refusing(f), f, "succeeds, but is in the list `refusing`", "");
    else expect(is_refusing(f), f, "refuses all made-up arguments, and is not in the list `refusing`", "");
    const unsigned chosen = number;
    const int unhindered = attempt(f, false);
    free_fixtures();
    for (int i = 0; i < 2; i++) {
        make_fixtures();
        number = chosen;
        size_t allowance = 0;
        int status;
        while ((status = attempt_until(f, failures[i], allowance)) == failures[i]) allowance += 1 + allowance / 16;
        expect(status == unhindered, f, "ends wrongly after failures", "");
        expect(failures[i] != PERMGRP_INTERRUPTED || allowance > 0, f, "ignores an interrupt", "");
        expect(has_order(THE(group), "24"), f, "spoils its group", "");
        free_fixtures();
    }
}

int main(int count, char **arguments) {
    CHECK(count == 2 && (!strcmp(arguments[1], "null") || !strcmp(arguments[1], "failures")));
    EACH_FUNCTION(f) {
        if (!strcmp(arguments[1], "null")) null_for_each_pointer(f);
        else if (f->sort == COMPUTES) failure_at_each_step(f);
        else continue;
        printf("permgrp_%s\n", f->name);
    }
    return faults > 0;
}
