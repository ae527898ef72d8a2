/* Dots that were drawn during the build.
 *
 * A picture is cut into bands of eight rows, each of which is an entry. A band is a list of operations
 * from left to right, and is blank after the last. */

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
LCDRT_INLINE void lcdrt_paint_band(lcdrt_window *window, const uint8_t *at, const uint8_t *end,
                                   int8_t rise) {
    /* A product is the quickest shift by a variable on a small processor. */
    uint8_t factor = (uint8_t)-lcdrt_bits_below(-rise & 7), rows = window->rows;
    for (lcdrt_dot x = 0; at != end && x < window->right;) {
        uint8_t first = lcdrt_take(&at), count = (uint8_t)((first & 0x3F) + 1);
        const uint8_t *byte = at;
        lcdrt_dot left = x;
        x = (lcdrt_dot)(x + count);
        if (first < LCDRT_REPEAT) continue;
        uint8_t step = first >> 7;
        at += step ? count : 1;
        if (x <= window->left) continue;
        if (left < window->left) {
            if (step) byte += window->left - left;
            left = window->left;
        }
        uint8_t *column = window->columns + (uint8_t)(left - window->left);
        for (count = (uint8_t)(LCDRT_MIN(x, window->right) - left); count != 0; count--) {
            uint16_t moved = (uint16_t)((unsigned)LCDRT_READ(*byte) * factor);
            *column++ |= (uint8_t)(rise > 0 ? moved >> 8 : moved) & rows;
            byte += step;
        }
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
LCDRT_LOCAL void lcdrt_paint_solid(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK {
    (void)layer;
    lcdrt_change(window, 0, LCDRT_FAR, window->rows, 0);
}

/* Swaps the driven and undriven dots under it. Showing it inverts an overlay. */
LCDRT_LOCAL void lcdrt_paint_negative(const lcdrt_layer *layer,
                                      lcdrt_window *window) LCDRT_CALLED_BACK {
    (void)layer;
    lcdrt_flip(window, 0);
}

/* It is there to be marked, so that what lies in its frame is painted again. */
LCDRT_LOCAL void lcdrt_paint_blank(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK {
    (void)layer;
    (void)window;
}

#endif
