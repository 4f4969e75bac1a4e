/* The main job: generators in; order, membership, stabilisers, blocks and factors out. */
#include "example.h"

int main(void) {
    /* A permutation is the array of the images of 0, 1, 2, ...  These three generate the
       symmetries of an octahedron whose opposite corners are 0 and 1, 2 and 3, 4 and 5. */
    enum { DEGREE = 6 };
    const uint32_t generators[3 * DEGREE] = {
        2, 3, 4, 5, 0, 1, /* a third of a turn about a face */
        2, 3, 1, 0, 4, 5, /* a quarter turn about a corner */
        1, 0, 2, 3, 4, 5, /* a reflection */
    };

    /* A context holds settings. NULL would do as well, and means the defaults. */
    permgrp_context *context;
    must(permgrp_context_new(&context));
    must(permgrp_context_set_memory_limit(context, 64 << 20));

    permgrp_group *group;
    must(permgrp_group_new(context, generators, DEGREE, 3, &group));
    printf("order: ");
    print_order(context, group);

    const uint32_t antipode[DEGREE] = {1, 0, 3, 2, 5, 4}, swap[DEGREE] = {2, 1, 0, 3, 4, 5};
    bool has_antipode, has_swap;
    must(permgrp_group_contains(context, group, antipode, DEGREE, &has_antipode));
    must(permgrp_group_contains(context, group, swap, DEGREE, &has_swap));
    printf("\ncontains the antipodal map: %s", has_antipode ? "yes" : "no");
    printf("\ncontains a swap of two neighbours: %s", has_swap ? "yes" : "no");

    /* Only the identity fixes every point of a base. */
    permgrp_points *base;
    permgrp_perms *strong;
    must(permgrp_group_base(context, group, &base));
    must(permgrp_group_strong_generators(context, group, &strong));
    printf("\nbase:");
    for (size_t i = 0; i < permgrp_points_len(base); i++) printf(" %" PRIu32, permgrp_points_data(base)[i]);
    printf("\nstrong generators:");
    for (size_t i = 0; i < permgrp_perms_len(strong); i++) {
        char *cycles;
        must(permgrp_perm_to_cycles(context, permgrp_perms_data(strong) + i * DEGREE, DEGREE, 0, &cycles));
        printf(" ");
        print_string(cycles);
    }

    const uint32_t corner = 0;
    permgrp_group *stabilizer;
    must(permgrp_group_pointwise_stabilizer(context, group, &corner, 1, &stabilizer));
    printf("\norder of the stabiliser of a corner: ");
    print_order(context, stabilizer);

    permgrp_partition *blocks;
    must(permgrp_group_minimal_blocks(context, group, &blocks));
    printf("\nblocks:");
    for (size_t i = 0; i < permgrp_partition_len(blocks); i++) {
        const uint32_t *points;
        size_t count;
        must(permgrp_partition_cell(blocks, i, &points, &count));
        for (size_t j = 0; j < count; j++) printf("%s%" PRIu32, j ? ", " : " {", points[j]);
        printf("}");
    }

    permgrp_series *series;
    must(permgrp_group_composition_series(context, group, &series));
    printf("\ncomposition factors: ");
    print_composition_factors(series, false);

    /* Bad input gets a status and a message, and harms nothing. */
    const uint32_t no_permutation[DEGREE] = {0, 0, 1, 2, 3, 4};
    if (permgrp_group_contains(context, group, no_permutation, DEGREE, &has_swap) != PERMGRP_OK)
        printf("\nrefused: %s\n", permgrp_last_error());

    /* Each result is the caller's, and they can be freed in any order. */
    permgrp_context_free(context);
    permgrp_group_free(group);
    permgrp_group_free(stabilizer);
    permgrp_points_free(base);
    permgrp_perms_free(strong);
    permgrp_partition_free(blocks);
    permgrp_series_free(series);
    return 0;
}
