/* The group of Rubik's cube, built from its geometry. `rubik --generators` prints rubik.txt. */
#include "cube.h"
#include "example.h"

static void flip(uint32_t *images, uint32_t a, uint32_t b) {
    images[a] = b;
    images[b] = a;
}

static void report(const permgrp_group *cube, const char *what, const uint32_t *images) {
    bool reachable;
    int32_t sign;
    must(permgrp_group_contains(NULL, cube, images, STICKERS, &reachable));
    must(permgrp_perm_sign(NULL, images, EDGE_STICKERS, &sign));
    printf("%-18s %s on the edge stickers, %s\n", what, sign > 0 ? "even" : "odd",
           reachable ? "reachable" : "out of reach");
}

int main(int argc, char **argv) {
    uint32_t position[STICKERS];
    make_turns();

    if (argc > 1 && strcmp(argv[1], "--generators") == 0) {
        printf("# Rubik's cube: the six face turns on 48 stickers, from `rubik --generators`.\n");
        for (int face = 0; face < FACES; face++) {
            char *cycles;
            must(permgrp_perm_to_cycles(NULL, turns[face], STICKERS, 1, &cycles));
            print_string(cycles);
            printf("\n");
        }
        return 0;
    }

    permgrp_group *cube;
    must(permgrp_group_new(NULL, (const uint32_t *)turns, STICKERS, FACES, &cube));
    printf("positions: ");
    print_order(NULL, cube);

    const char *names[FACES] = {"right:", "left:", "up:", "down:", "front:", "back:"};
    printf("\n\nEvery turn is even on the edge stickers, and so is every product of turns.\n");
    for (int face = 0; face < FACES; face++) report(cube, names[face], turns[face]);
    for (uint32_t i = 0; i < STICKERS; i++) position[i] = i;
    flip(position, sticker(2, 1, 0), sticker(1, 2, 0));
    report(cube, "one edge flipped:", position);
    flip(position, sticker(2, -1, 0), sticker(1, -2, 0));
    report(cube, "two edges flipped:", position);

    permgrp_series *series;
    must(permgrp_group_composition_series(NULL, cube, &series));
    printf("\ncomposition factors: ");
    print_composition_factors(series, false);
    printf("\n");

    permgrp_series_free(series);
    permgrp_group_free(cube);
    return 0;
}
