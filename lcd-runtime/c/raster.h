/* Writes a rectangle of display RAM whose bytes are worked out on the way, a few at a time. */

#ifndef LCDRT_RASTER_H
#define LCDRT_RASTER_H

#include "display.h"
#include "encoding/spec.h"

/* The most bytes that are painted at once. They lie on the stack; fewer take more time. */
#define LCDRT_CHUNK 128

/* The way through a rectangle of bytes: one run for each line and tile. */
typedef struct {
    /* `top` is the line that is being written. */
    lcdrt_edges bytes;
    /* The first of the bytes that are due, and how many those are. */
    lcdrt_dot column;
    uint8_t count;
    /* 0 while no run is open. */
    lcdrt_dot run_end;
    /* Those that are addressed; 0 before the first run. */
    uint8_t chips;
} lcdrt_sweep;

LCDRT_INLINE void lcdrt_start_sweep(lcdrt_sweep *sweep) {
    if (LCDRT_HAS_CHIPS) sweep->chips = 0;
}

/* Sets out on `sweep->bytes`, widened to whole words. */
LCDRT_INLINE void lcdrt_cover(lcdrt_sweep *sweep, lcdrt_plane plane) {
    int in_word = LCDRT_OF(plane, WORD) - 1;
    sweep->bytes.right = (lcdrt_dot)((sweep->bytes.right + in_word) & ~in_word);
    sweep->column = sweep->bytes.left = (lcdrt_dot)(sweep->bytes.left & ~in_word);
    sweep->count = 0;
    sweep->run_end = 0;
}

/* The same for the bytes under the dots of `sweep->bytes`, which are in view coordinates. Says
 * whether any is on the glass. */
LCDRT_LOCAL bool lcdrt_cover_view(lcdrt_sweep *sweep) {
    lcdrt_edges *edges = &sweep->bytes;
    if (LCDRT_QUARTER_TURNS != 0) lcdrt_to_native(edges);
#if LCDRT_HAS_MOVES
    edges->left = LCDRT_MAX(edges->left, 0);
    edges->top = LCDRT_MAX(edges->top, 0);
    edges->right = LCDRT_MIN(edges->right, LCDRT_WIDTH);
    edges->bottom = LCDRT_MIN(edges->bottom, LCDRT_HEIGHT);
#endif
    if (edges->left >= edges->right || edges->top >= edges->bottom) return false;
    edges->left /= LCDRT_BYTE_WIDTH;
    edges->top /= LCDRT_BYTE_HEIGHT;
    edges->right = (lcdrt_dot)((lcdrt_dot)(edges->right - 1) / LCDRT_BYTE_WIDTH + 1);
    edges->bottom = (lcdrt_dot)((lcdrt_dot)(edges->bottom - 1) / LCDRT_BYTE_HEIGHT + 1);
    lcdrt_cover(sweep, LCDRT_DOTS);
    return true;
}

/* Moves on to the next bytes, at most `most`, and has the controller ready for them. The caller
 * writes them. Says whether there are any. */
LCDRT_LOCAL bool lcdrt_advance(lcdrt_sweep *sweep, lcdrt_plane plane, uint8_t most) {
    if (plane == LCDRT_DOTS) LCDRT_MUCH_USED(sweep);
    /* Then each run is a whole line, and is due at once. */
    bool is_simple = LCDRT_OF(plane, TILE_COUNT) == 1 && most >= LCDRT_OF(plane, COLUMNS);
    lcdrt_dot column = is_simple ? sweep->bytes.left : (lcdrt_dot)(sweep->column + sweep->count);
    if (is_simple || column >= sweep->run_end) {
        if (sweep->run_end != 0) {
            if (LCDRT_OF(plane, CLOSE_WRITES) != 0) {
                lcdrt_send_template(LCDRT_OF(plane, CLOSE), LCDRT_OF(plane, CLOSE_WRITES), 0);
            }
            if (LCDRT_OF(plane, TILE_COUNT) == 1 || column >= sweep->bytes.right) {
                column = sweep->bytes.left;
                sweep->bytes.top++;
            }
        }
        lcdrt_dot line = sweep->bytes.top;
        if (line >= sweep->bytes.bottom) return false;
        const lcdrt_tile *tile = lcdrt_tile_at(plane, column, line);
        sweep->run_end = sweep->bytes.right;
        if (LCDRT_OF(plane, TILE_COUNT) > 1) {
            lcdrt_dot tile_end = LCDRT_READ(tile->bytes.right);
            sweep->run_end = LCDRT_MIN(sweep->run_end, tile_end);
        }
        if (LCDRT_HAS_CHIPS && LCDRT_READ(tile->chips) != sweep->chips) {
            sweep->chips = LCDRT_READ(tile->chips);
            LCDRT_BUS(signal)(LCD_SIGNAL_CHIPS, sweep->chips);
        }
        lcdrt_send_template(LCDRT_OF(plane, OPEN), LCDRT_OF(plane, OPEN_WRITES),
                            lcdrt_address(tile, column, line));
        LCDRT_BUS(select)(LCD_SELECT_DATA);
    }
    lcdrt_dot rest = (lcdrt_dot)(sweep->run_end - column);
    sweep->column = column;
    sweep->count = (uint8_t)(is_simple ? rest : LCDRT_MIN(rest, most));
    return true;
}

/* `count` is not 0. */
LCDRT_INLINE void lcdrt_write_bytes(const uint8_t *bytes, uint8_t count) {
    do {
        LCDRT_BUS(write)(*bytes++);
    } while (--count != 0);
}

#endif
