/* nauty finds the automorphisms of the Petersen graph, and permgrp says what group they form.
   cc nauty.c $(pkg-config --cflags --libs permgrp nauty) */
#include <nauty.h>

#include "../example.h"

enum { VERTICES = 10, WORDS = SETWORDSNEEDED(VERTICES) };

/* nauty reports fewer generators than there are vertices. */
static uint32_t images[VERTICES * VERTICES];
static size_t count;

static void collect(int index, int *automorphism, int *orbits, int orbit_count, int fixed, int degree) {
    (void)index, (void)orbits, (void)orbit_count, (void)fixed;
    for (int x = 0; x < degree; x++) images[count * VERTICES + x] = (uint32_t)automorphism[x];
    count++;
}

int main(void) {
    graph petersen[VERTICES * WORDS] = {0};
    for (int i = 0; i < 5; i++) {
        ADDONEEDGE(petersen, i, (i + 1) % 5, WORDS);
        ADDONEEDGE(petersen, i, i + 5, WORDS);
        ADDONEEDGE(petersen, i + 5, (i + 2) % 5 + 5, WORDS);
    }
    int labels[VERTICES], cells[VERTICES], orbits[VERTICES];
    statsblk stats;
    DEFAULTOPTIONS_GRAPH(options);
    options.userautomproc = collect;
    densenauty(petersen, labels, cells, orbits, &options, &stats, WORDS, VERTICES, NULL);

    permgrp_group *group;
    permgrp_series *series;
    bool primitive;
    must(permgrp_group_new(NULL, images, VERTICES, count, &group));
    must(permgrp_group_is_primitive(NULL, group, &primitive));
    must(permgrp_group_composition_series(NULL, group, &series));
    printf("order ");
    print_order(NULL, group);
    printf(", %s, composition factors ", primitive ? "primitive" : "imprimitive");
    print_composition_factors(series, false);
    printf("\n");

    permgrp_series_free(series);
    permgrp_group_free(group);
    return 0;
}
