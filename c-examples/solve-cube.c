/* Solves random positions of Rubik's cube with short words, and checks every solution.
 * Usage: solve-cube [POSITIONS], 1000 by default. It fails unless the mean is under 150 turns. */
#include "cube.h"
#include "example.h"

enum { SCRAMBLE = 1000 };

static const char NAMES[FACES] = {'R', 'L', 'U', 'D', 'F', 'B'};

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
    must(permgrp_group_short_word(NULL, cube, position, STICKERS, &word));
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
    must(permgrp_group_new(NULL, (const uint32_t *)turns, STICKERS, FACES, &cube));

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
