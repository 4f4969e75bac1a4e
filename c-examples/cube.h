/* The face turns of Rubik's cube, from its geometry. */
#ifndef CUBE_H
#define CUBE_H

#include <stdint.h>
#include <string.h>

enum { FACES = 6, EDGE_STICKERS = 24, STICKERS = 48 };

/* A sticker has one coordinate of 2 or -2, for its face, and two from -1 to 1, for its place on
   the face. The centres never move and are left out. */
static int stickers[STICKERS][3];

/* Numbers the stickers of the edges first, then those of the corners. */
static inline void number_stickers(void) {
    int edges = 0, corners = EDGE_STICKERS;
    for (int i = 0; i < 125; i++) {
        int at[3] = {i / 25 - 2, i / 5 % 5 - 2, i % 5 - 2};
        int square = at[0] * at[0] + at[1] * at[1] + at[2] * at[2];
        if (square == 5) memcpy(stickers[edges++], at, sizeof at);
        if (square == 6) memcpy(stickers[corners++], at, sizeof at);
    }
}

static inline uint32_t sticker(int x, int y, int z) {
    uint32_t i = 0;
    while (stickers[i][0] != x || stickers[i][1] != y || stickers[i][2] != z) i++;
    return i;
}

/* The clockwise quarter turns: right, left, up, down, front, back. */
static uint32_t turns[FACES][STICKERS];

static inline void make_turns(void) {
    number_stickers();
    for (int face = 0; face < FACES; face++) {
        int axis = face / 2, side = face % 2 ? -1 : 1, u = (axis + 1) % 3, v = (axis + 2) % 3;
        for (int i = 0; i < STICKERS; i++) {
            int to[3] = {stickers[i][0], stickers[i][1], stickers[i][2]};
            if (side * to[axis] > 0) to[u] = side * stickers[i][v], to[v] = -side * stickers[i][u];
            turns[face][i] = sticker(to[0], to[1], to[2]);
        }
    }
}

#endif
