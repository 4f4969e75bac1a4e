/* Composition series and the simplicity test. */
#include "check.h"

static bool is_named(const permgrp_series *series, size_t i, const char *expected) {
    char *name;
    OK(permgrp_series_factor_name(series, i, &name));
    bool same = strcmp(name, expected) == 0;
    permgrp_string_free(name);
    return same;
}

int main(void) {
    permgrp_group *group, *term;
    permgrp_series *series, *derived;
    OK(permgrp_group_pgl(NULL, 3, 4, &group));
    OK(permgrp_group_composition_series(NULL, group, &series));
    CHECK(permgrp_series_len(series) == 3);
    CHECK(is_named(series, 0, "C3") && is_named(series, 1, "L3(4)"));

    permgrp_simple_family family;
    uint32_t parameter, field_size, copies;
    OK(permgrp_series_factor_type(series, 1, &family, &parameter, &field_size, &copies));
    CHECK(family == PERMGRP_SIMPLE_LINEAR && parameter == 3 && field_size == 4 && copies == 1);

    bool simple;
    OK(permgrp_series_term(series, 1, &term));
    CHECK(has_order(term, "20160"));
    OK(permgrp_group_is_simple(NULL, term, &simple));
    CHECK(simple);
    OK(permgrp_group_is_simple(NULL, group, &simple));
    CHECK(!simple);

    char *name;
    FAILS(permgrp_series_factor_name(series, 2, &name), PERMGRP_INVALID_ARGUMENT, "i:");
    OK(permgrp_group_derived_series(NULL, group, &derived));
    FAILS(permgrp_series_factor_name(derived, 0, &name), PERMGRP_PRECONDITION, "composition or chief");

    permgrp_series_free(derived);
    permgrp_series_free(series);
    permgrp_group_free(term);
    permgrp_group_free(group);
    return 0;
}
