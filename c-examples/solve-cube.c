/* Solves random positions of Rubik's cube with short words, and checks every solution.
 * Usage: solve-cube [POSITIONS], 1000 by default. It fails unless the mean is under 150 turns. */
#include <permgrp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FACES = 6, STICKERS = 54, SCRAMBLE = 1000 };

static const char NAMES[FACES] = {'R', 'L', 'U', 'D', 'F', 'B'};

/* The clockwise quarter turn of each face, as the place that each sticker moves to. */
static uint32_t turns[FACES][STICKERS];

static void check(permgrp_status status) {
    if (status != PERMGRP_OK) {
        fprintf(stderr, "solve-cube: %s\n", permgrp_last_error());
        exit(1);
    }
}

/* A sticker is a point in space: 2 or -2 along the axis of its face, and -1, 0 or 1 across. */
static void locate(int sticker, int at[3]) {
    int face = sticker / 9, axis = face / 2;
    at[axis] = face % 2 ? -2 : 2;
    at[(axis + 1) % 3] = sticker % 9 / 3 - 1;
    at[(axis + 2) % 3] = sticker % 3 - 1;
}

static uint32_t sticker_at(const int at[3]) {
    int axis = abs(at[0]) == 2 ? 0 : abs(at[1]) == 2 ? 1 : 2;
    int face = 2 * axis + (at[axis] < 0);
    return (uint32_t)(9 * face + 3 * (at[(axis + 1) % 3] + 1) + at[(axis + 2) % 3] + 1);
}

static void make_turns(void) {
    for (int face = 0; face < FACES; face++) {
        int axis = face / 2, side = face % 2 ? -1 : 1, u = (axis + 1) % 3, v = (axis + 2) % 3;
        for (int sticker = 0; sticker < STICKERS; sticker++) {
            int at[3];
            locate(sticker, at);
            if (side * at[axis] > 0) {
                int old_u = at[u];
                at[u] = side * at[v];
                at[v] = -side * old_u;
            }
            turns[face][sticker] = sticker_at(at);
        }
    }
}

/* Letter k turns face k - 1 clockwise, and -k turns it back. */
static void turn(uint32_t position[STICKERS], int32_t letter) {
    for (int times = letter > 0 ? 1 : 3; times > 0; times--) {
        for (int i = 0; i < STICKERS; i++) position[i] = turns[abs(letter) - 1][position[i]];
    }
}

/* Scrambles a cube, solves it, and returns the number of quarter turns. */
static size_t solve_one(const permgrp_group *cube, bool show) {
    uint32_t solved[STICKERS], position[STICKERS];
    for (uint32_t i = 0; i < STICKERS; i++) solved[i] = position[i] = i;
    for (int left = SCRAMBLE + rand() % 2; left > 0; left--) turn(position, 1 + rand() % FACES);

    /* The word makes the position, so its inverse solves it. */
    permgrp_word *word;
    check(permgrp_group_short_word(NULL, cube, position, STICKERS, &word));
    size_t length = permgrp_word_len(word);
    for (size_t i = length; i > 0; i--) {
        int32_t letter = -permgrp_word_data(word)[i - 1];
        turn(position, letter);
        if (show) printf("%c%s%c", NAMES[abs(letter) - 1], letter < 0 ? "'" : "", i > 1 ? ' ' : '\n');
    }
    permgrp_word_free(word);
    if (memcmp(position, solved, sizeof solved) != 0) {
        fprintf(stderr, "solve-cube: a solution does not solve its position\n");
        exit(1);
    }
    return length;
}

int main(int argc, char **argv) {
    char *end = NULL;
    long positions = argc > 1 ? strtol(argv[1], &end, 10) : 1000;
    if (argc > 2 || positions < 1 || (end && *end)) {
        fprintf(stderr, "usage: solve-cube [POSITIONS]\n");
        return 2;
    }
    make_turns();
    permgrp_group *cube;
    check(permgrp_group_new(NULL, (const uint32_t *)turns, STICKERS, FACES, &cube));

    size_t total = 0, longest = 0;
    for (long i = 0; i < positions; i++) {
        size_t length = solve_one(cube, i == 0);
        total += length;
        if (length > longest) longest = length;
    }
    permgrp_group_free(cube);
    double mean = (double)total / (double)positions;
    printf("%ld positions solved and checked: mean %.1f quarter turns, longest %zu\n", positions, mean, longest);
    return mean < 150 ? 0 : 1;
}
