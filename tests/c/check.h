/* What the C tests share. A failed check prints its place and ends the program. */
#ifndef CHECK_H
#define CHECK_H

#include <permgrp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static inline void check_at(bool holds, const char *what, const char *file, int line) {
    if (!holds) {
        fprintf(stderr, "%s:%d: %s (last error: %s)\n", file, line, what, permgrp_last_error());
        exit(1);
    }
}

#define CHECK(condition) check_at((condition), #condition, __FILE__, __LINE__)
#define OK(call) check_at((call) == PERMGRP_OK, #call, __FILE__, __LINE__)

/* The call fails with this status, and with a message that contains these words. */
#define FAILS(call, status, words) \
    check_at((call) == (status) && strstr(permgrp_last_error(), (words)), #call, __FILE__, __LINE__)

/* The group that this text gives. */
static inline permgrp_group *parse(const char *text) {
    permgrp_group *group;
    OK(permgrp_group_parse(NULL, text, strlen(text), &group));
    return group;
}

/* Whether the integer has these digits. It is freed. */
static inline bool is_integer(permgrp_integer *integer, const char *digits) {
    char *text;
    OK(permgrp_integer_to_decimal(integer, &text));
    bool same = strcmp(text, digits) == 0;
    permgrp_string_free(text);
    permgrp_integer_free(integer);
    return same;
}

static inline bool has_order(const permgrp_group *group, const char *digits) {
    permgrp_integer *order;
    OK(permgrp_group_order(NULL, group, &order));
    return is_integer(order, digits);
}

#endif
