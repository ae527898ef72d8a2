/* Dots that were drawn during the build.
 *
 * A picture is cut into bands of eight rows, each of which is an entry. A band is a list of
 * operations from left to right, and is blank after the last. */

#ifndef LCDRT_LIVE_ART_H
#define LCDRT_LIVE_ART_H

#include "entries.h"
#include "place.h"

/* The first byte of an operation is one of these, plus its number of columns less one. */
enum {
    LCDRT_SKIP = 0x00,   /* Blank columns. */
    LCDRT_REPEAT = 0x40, /* One byte follows, which all the columns have. */
    LCDRT_LITERAL = 0x80 /* A byte for each column follows. */
};

/* The band's top row lies `rise` rows above the window's, which may be up to 7 either way. */
LCDRT_LOCAL void lcdrt_paint_band(lcdrt_window *window, const uint8_t *at, const uint8_t *end,
                                  int8_t rise) {
    LCDRT_MUCH_USED(window);
    /* A product is the quickest shift by a variable on a small processor. */
    uint8_t factor = (uint8_t)-LCDRT_READ(lcdrt_rows_from[-rise & 7]);
    /* From the window's first column. It wraps around, so one to the left of that is large. */
    lcdrt_column x = (lcdrt_column)-window->left;
    while (at != end) {
        uint8_t operation = lcdrt_take(&at), count = (uint8_t)((operation & 0x3F) + 1), ink = 0;
        if (operation < LCDRT_REPEAT || !lcdrt_may_hold(window, x, count)) {
            at += operation >= LCDRT_LITERAL ? count : operation >= LCDRT_REPEAT;
            x = (lcdrt_column)(x + count);
            continue;
        }
        do {
            if (operation != 0) {
                uint16_t moved = (uint16_t)((unsigned)lcdrt_take(&at) * factor);
                ink = (uint8_t)(rise > 0 ? moved >> 8 : moved);
            }
            operation &= LCDRT_LITERAL;
            if (x < window->count) window->columns[x] |= ink & window->rows;
            x++;
        } while (--count != 0);
    }
}

LCDRT_LOCAL void lcdrt_paint_bands(lcdrt_window *window, const uint8_t *at, const uint8_t *end) {
    for (int16_t rise = window->top; at != end && rise > -8; rise -= 8) {
        size_t length = lcdrt_take_size(&at);
        if (rise < 8) lcdrt_paint_band(window, at, at + length, (int8_t)rise);
        at += length;
    }
}

/* A picture that fills its frame from the top left. */
typedef struct {
    lcdrt_layer layer;
    lcdrt_table bands;
} lcdrt_art_layer;

LCDRT_LOCAL void lcdrt_paint_art(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_art_layer *art = (const lcdrt_art_layer *)layer;
    lcdrt_paint_bands(window, LCDRT_READ(art->bands.start), LCDRT_READ(art->bands.end));
}

/* A layer that has nothing but its frame. */
typedef struct {
    lcdrt_layer layer;
} lcdrt_plain_layer;

/* Ink all over. Inverted, it is the blank ground of an overlay. */
LCDRT_LOCAL void lcdrt_paint_solid(const lcdrt_layer *layer,
                                   lcdrt_window *window) LCDRT_CALLED_BACK {
    (void)layer;
    lcdrt_change(window, 0, LCDRT_FAR, window->rows, 0);
}

/* Swaps the driven and undriven dots under it. Showing it inverts an overlay. */
LCDRT_LOCAL void lcdrt_paint_negative(const lcdrt_layer *layer,
                                      lcdrt_window *window) LCDRT_CALLED_BACK {
    (void)layer;
    lcdrt_change(window, 0, LCDRT_FAR, 0, window->rows);
}

/* It is there to be marked, so that what lies in its frame is painted again. */
LCDRT_LOCAL void lcdrt_paint_blank(const lcdrt_layer *layer,
                                   lcdrt_window *window) LCDRT_CALLED_BACK {
    (void)layer;
    (void)window;
}

#endif
