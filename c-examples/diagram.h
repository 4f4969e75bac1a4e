/* Draws a chief series: its terms by their orders, and between them the names of its factors. */
#ifndef DIAGRAM_H
#define DIAGRAM_H

#include "example.h"

static inline void print_term_order(const permgrp_series *series, size_t i) {
    permgrp_group *term;
    must(permgrp_series_term(series, i, &term));
    print_order(NULL, term);
    permgrp_group_free(term);
}

static inline void print_factor_name(const permgrp_series *series, size_t i) {
    char *name;
    must(permgrp_series_factor_name(series, i, &name));
    print_string(name);
}

static inline void draw_text(const permgrp_series *series) {
    printf("chief series:\n");
    for (size_t i = 0; i < permgrp_series_len(series); i++) {
        if (i > 0) printf("  |   "), print_factor_name(series, i - 1), printf("\n");
        printf("  o "), print_term_order(series, i), printf("\n");
    }
}

static inline void draw_json(const permgrp_series *series) {
    printf("  \"chief_factors\": [");
    for (size_t i = 0; i + 1 < permgrp_series_len(series); i++)
        printf(i ? ", \"" : "\""), print_factor_name(series, i), printf("\"");
    printf("]\n");
}

static inline void draw_dot(const permgrp_series *series) {
    printf("graph chief_series {\n  node [shape=box];\n");
    for (size_t i = 0; i < permgrp_series_len(series); i++) {
        printf("  n%zu [label=\"", i), print_term_order(series, i), printf("\"];\n");
        if (i > 0) printf("  n%zu -- n%zu [label=\" ", i - 1, i), print_factor_name(series, i - 1), printf("\"];\n");
    }
    printf("}\n");
}

#endif
