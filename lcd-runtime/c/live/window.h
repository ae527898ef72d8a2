/* The few dots that are being painted.
 *
 * Layers paint in view coordinates, onto bytes that are eight dots of a column with bit 0 on top,
 * whatever the controller and the rotation. So each kind of layer is written once. */

#ifndef LCDRT_LIVE_WINDOW_H
#define LCDRT_LIVE_WINDOW_H

#include "../types.h"

/* Beyond any frame, and small enough to be added to a position. */
#define LCDRT_FAR 0x3FFF

/* Where the next glyph goes. */
typedef struct {
    const struct lcdrt_face *face;
    /* From the window's first column. It wraps around, so one to the left of that is large. */
    lcdrt_column x;
    /* The bits that glyphs reach, and the number of the face's dot that falls on the first bit. */
    uint8_t rows;
    lcdrt_bit bit;
} lcdrt_pen;

/* Some columns of up to eight rows, cut to the frame of one layer. On a screen of cells it is some
 * cells of one row, and a byte is a character code. Positions count from the frame's top left. */
typedef struct {
    /* A layer sets the bits of its ink. */
    uint8_t *columns;
    /* Where the first column lies, and how many there are. */
    lcdrt_dot left;
    uint8_t count;
    /* Where bit 0 lies. */
    int16_t top;
    /* The bits that lie in the frame. */
    uint8_t rows;
    /* Whether ink is going to clear dots. */
    bool is_inverted;
    /* The layer's own. */
    const uint8_t *values;
    uint8_t language;
    lcdrt_pen pen;
#if LCDRT_HAS_LIST
    lcd_row_text row_text;
    void *context;
    /* What the bus has said when it was put to rest for `row_text`. */
    lcd_result fault;
#endif
} lcdrt_window;

/* Where its columns end. */
LCDRT_INLINE lcdrt_dot lcdrt_right(const lcdrt_window *window) {
    return (lcdrt_dot)(window->left + window->count);
}

/* Whether any of `count` columns from `x` on may lie in it. That `x` counts as a pen's does. */
LCDRT_INLINE bool lcdrt_may_hold(const lcdrt_window *window, lcdrt_column x, lcdrt_column count) {
    return x < window->count || (lcdrt_column)-x < count;
}

LCDRT_CONSTANT uint8_t lcdrt_rows_from[8] LCDRT_FLASH = {0xFF, 0xFE, 0xFC, 0xF8,
                                                         0xF0, 0xE0, 0xC0, 0x80};

/* The bits of a column from this one on. */
LCDRT_LOCAL uint8_t lcdrt_bits_below(int16_t bit) {
    if (bit >= 8) return 0;
    return bit < 0 ? 0xFF : LCDRT_READ(lcdrt_rows_from[bit]);
}

/* The bits of the rows from `top` to just before `bottom`. */
LCDRT_LOCAL uint8_t lcdrt_rows_between(const lcdrt_window *window, int16_t top, int16_t bottom) {
    LCDRT_MUCH_USED(window);
    uint8_t rows = window->rows & lcdrt_bits_below((int16_t)(top - window->top));
    return (uint8_t)(rows & ~lcdrt_bits_below((int16_t)(bottom - window->top)));
}

/* In the columns from `left` to just before `right`, sets the bits of `set` and swaps those of
 * `swap`. */
LCDRT_LOCAL void lcdrt_change(lcdrt_window *window, int16_t left, int16_t right, uint8_t set,
                              uint8_t swap) {
    left = LCDRT_MAX(left, window->left);
    right = LCDRT_MIN(right, lcdrt_right(window));
    if (left >= right) return;
    uint8_t *column = window->columns + (left - window->left), count = (uint8_t)(right - left);
    do {
        *column = (*column | set) ^ swap;
        column++;
    } while (--count != 0);
}

LCDRT_INLINE void lcdrt_fill(lcdrt_window *window, int16_t left, int16_t top, int16_t right,
                             int16_t bottom) {
    lcdrt_change(window, left, right, lcdrt_rows_between(window, top, bottom), 0);
}

LCDRT_INLINE void lcdrt_invert(lcdrt_window *window, int16_t left, int16_t top, int16_t right,
                               int16_t bottom) {
    lcdrt_change(window, left, right, 0, lcdrt_rows_between(window, top, bottom));
}

/* Drives the bits of `ground`, and then swaps driven and undriven dots. Ink that is set between two
 * such calls ends up clearing its dots; lcdrt_compose makes the second. */
LCDRT_LOCAL void lcdrt_flip(lcdrt_window *window, uint8_t ground) {
    uint8_t *column = window->columns, count = window->count;
    uint8_t rows = window->rows;
    window->is_inverted = true;
    do {
        *column = (*column | ground) ^ rows;
        column++;
    } while (--count != 0);
}

/* Makes `part` the window's columns from `left` to just before `right`. Says whether it has any. */
LCDRT_LOCAL bool lcdrt_narrow(const lcdrt_window *window, int16_t left, int16_t right,
                              lcdrt_window *part) {
    left = LCDRT_MAX(left, window->left);
    right = LCDRT_MIN(right, lcdrt_right(window));
    if (left >= right) return false;
    *part = *window;
    part->columns += left - window->left;
    part->left = (lcdrt_dot)left;
    part->count = (uint8_t)(right - left);
    return true;
}

#endif
