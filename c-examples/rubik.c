/* The group of Rubik's cube, built from its geometry. `rubik --generators` prints rubik.txt. */
#include "example.h"

enum { FACES = 6, EDGE_STICKERS = 24, STICKERS = 48 };

/* A sticker has one coordinate of 2 or -2, for its face, and two from -1 to 1, for its place on
   the face. The centres never move and are left out. */
static int stickers[STICKERS][3];

/* Numbers the stickers of the edges first, then those of the corners. */
static void number_stickers(void) {
    int edges = 0, corners = EDGE_STICKERS;
    for (int i = 0; i < 125; i++) {
        int at[3] = {i / 25 - 2, i / 5 % 5 - 2, i % 5 - 2};
        int square = at[0] * at[0] + at[1] * at[1] + at[2] * at[2];
        if (square == 5) memcpy(stickers[edges++], at, sizeof at);
        if (square == 6) memcpy(stickers[corners++], at, sizeof at);
    }
}

static uint32_t sticker(int x, int y, int z) {
    uint32_t i = 0;
    while (stickers[i][0] != x || stickers[i][1] != y || stickers[i][2] != z) i++;
    return i;
}

/* The quarter turn of a face. */
static void turn(int face, uint32_t *images) {
    int axis = face / 2, side = face % 2 ? -1 : 1, u = (axis + 1) % 3, v = (axis + 2) % 3;
    for (int i = 0; i < STICKERS; i++) {
        int to[3] = {stickers[i][0], stickers[i][1], stickers[i][2]};
        if (side * to[axis] > 0) to[u] = side * stickers[i][v], to[v] = -side * stickers[i][u];
        images[i] = sticker(to[0], to[1], to[2]);
    }
}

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
    uint32_t turns[FACES * STICKERS], position[STICKERS];
    number_stickers();
    for (int face = 0; face < FACES; face++) turn(face, turns + face * STICKERS);

    if (argc > 1 && strcmp(argv[1], "--generators") == 0) {
        printf("# Rubik's cube: the six face turns on 48 stickers, from `rubik --generators`.\n");
        for (int face = 0; face < FACES; face++) {
            char *cycles;
            must(permgrp_perm_to_cycles(NULL, turns + face * STICKERS, STICKERS, 1, &cycles));
            print_string(cycles);
            printf("\n");
        }
        return 0;
    }

    permgrp_group *cube;
    must(permgrp_group_new(NULL, turns, STICKERS, FACES, &cube));
    printf("positions: ");
    print_order(NULL, cube);

    const char *names[FACES] = {"right:", "left:", "up:", "down:", "front:", "back:"};
    printf("\n\nEvery turn is even on the edge stickers, and so is every product of turns.\n");
    for (int face = 0; face < FACES; face++) report(cube, names[face], turns + face * STICKERS);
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
