/* What the examples share: stopping on an error, and printing numbers. */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include <inttypes.h>
#include <permgrp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Ends the program with the library's message if a call has failed. */
static inline void must(permgrp_status status) {
    if (status != PERMGRP_OK) {
        fprintf(stderr, "error: %s\n", permgrp_last_error());
        exit(1);
    }
}

/* Prints a string that the library has made, and frees it. */
static inline void print_string(char *string) {
    fputs(string, stdout);
    permgrp_string_free(string);
}

static inline void print_order(const permgrp_context *context, const permgrp_group *group) {
    permgrp_integer *order;
    char *digits;
    must(permgrp_group_order(context, group, &order));
    must(permgrp_integer_format(context, order, &digits));
    print_string(digits);
    permgrp_integer_free(order);
}

/* Orders the names of simple groups: cyclic ones first, then by family, then by size. */
static inline int compare_names(const void *left, const void *right) {
    const char *a = *(char *const *)left, *b = *(char *const *)right;
    int a_cyclic = a[0] == 'C' && a[1] != 'o', b_cyclic = b[0] == 'C' && b[1] != 'o';
    if (a_cyclic != b_cyclic) return b_cyclic - a_cyclic;
    if (a[0] != b[0]) return a[0] - b[0];
    return strlen(a) != strlen(b) ? (int)strlen(a) - (int)strlen(b) : strcmp(a, b);
}

/* Prints the composition factors, as `C2^12 C3^7 A8 A12`, or as the members of a JSON object. */
static inline void print_composition_factors(const permgrp_series *series, bool json) {
    size_t count = permgrp_series_len(series) - 1;
    char **names = calloc(count + 1, sizeof *names);
    if (!names) perror("error"), exit(1);
    for (size_t i = 0; i < count; i++) must(permgrp_series_factor_name(series, i, &names[i]));
    qsort(names, count, sizeof *names, compare_names);
    for (size_t i = 0, end = 0; i < count; i = end) {
        while (end < count && strcmp(names[end], names[i]) == 0) end++;
        if (json) printf("%s\"%s\": %zu", i ? ", " : "", names[i], end - i);
        else printf(end - i > 1 ? "%s%s^%zu" : "%s%s", i ? " " : "", names[i], end - i);
    }
    if (count == 0 && !json) printf("none");
    for (size_t i = 0; i < count; i++) permgrp_string_free(names[i]);
    free(names);
}

#endif
