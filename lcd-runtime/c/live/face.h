/* Glyphs that are painted straight from flash, at any dot.
 *
 * They are numbered from 1, and 0 is no glyph. All have one height, and `extra` more columns than
 * their advance. Their dots are one stream of bits, lowest first: a blank byte, then each glyph
 * column by column from the top, then a blank byte. */

#ifndef LCDRT_LIVE_FACE_H
#define LCDRT_LIVE_FACE_H

#include "../encoding/char_map.h"
#include "window.h"

typedef struct lcdrt_face {
    lcdrt_dot height;
    /* Of every glyph, if there are no `starts`. */
    lcdrt_dot advance;
    int16_t extra;
    /* The bytes in which a layer holds the number of a glyph: 1, or 2 with the low one first. */
    uint8_t slot_bytes;
    const uint8_t *dots;
    /* The sum of the advances before each glyph, and of all, in two bytes each. */
    const uint8_t *starts;
    /* Those that a field takes. */
    lcdrt_table characters;
} lcdrt_face;

LCDRT_INLINE uint8_t lcdrt_slot_bytes(const lcdrt_face *face) {
    return LCDRT_HAS_WIDE_SLOTS ? LCDRT_READ(face->slot_bytes) : 1;
}

/* The number in a slot in flash. */
LCDRT_INLINE lcdrt_glyph lcdrt_flash_slot(const uint8_t *slot, uint8_t bytes) {
    return (lcdrt_glyph)(bytes > 1 ? lcdrt_word_at(slot) : LCDRT_READ(*slot));
}

LCDRT_INLINE int16_t lcdrt_extra(const lcdrt_face *face) {
    return LCDRT_HAS_EXTRA_COLUMNS ? LCDRT_READ(face->extra) : 0;
}

/* The sum of the advances of the first `count` glyphs. */
LCDRT_INLINE lcdrt_bit lcdrt_start_of(const lcdrt_face *face, lcdrt_glyph count) {
    const uint8_t *starts = LCDRT_HAS_PROPORTIONAL ? LCDRT_READ(face->starts) : NULL;
    if (starts != NULL) return lcdrt_word_at(starts + 2 * (size_t)count);
    return (lcdrt_bit)((lcdrt_bit)count * (lcdrt_bit)LCDRT_READ(face->advance));
}

LCDRT_LOCAL lcdrt_dot lcdrt_glyph_advance(const lcdrt_face *face, lcdrt_glyph number) {
    if (number == 0) return 0;
    if (!LCDRT_HAS_PROPORTIONAL) return LCDRT_READ(face->advance);
    return (lcdrt_dot)(lcdrt_start_of(face, number) -
                       lcdrt_start_of(face, (lcdrt_glyph)(number - 1)));
}

/* Starts a line of glyphs, the first with its top left dot at (`x`, `y`). */
LCDRT_LOCAL void lcdrt_put_pen(lcdrt_window *window, const lcdrt_face *face, lcdrt_column x,
                               int16_t y) {
    LCDRT_MUCH_USED(window);
    window->pen.face = face;
    window->pen.x = (lcdrt_column)(x - window->left);
    window->pen.bit = (lcdrt_bit)(8 + window->top - y);
    window->pen.rows = lcdrt_rows_between(window, y, (int16_t)(y + LCDRT_READ(face->height)));
}

/* Paints a glyph, which lies near the frame, and moves the pen past it. */
LCDRT_LOCAL void lcdrt_paint_glyph(lcdrt_window *window, lcdrt_glyph number) {
    LCDRT_MUCH_USED(window);
    const lcdrt_face *face = window->pen.face;
    lcdrt_dot advance = lcdrt_glyph_advance(face, number), height = LCDRT_READ(face->height);
    lcdrt_column x = window->pen.x, columns = (lcdrt_column)(advance + lcdrt_extra(face));
    window->pen.x = (lcdrt_column)(x + advance);
    if (number-- == 0 || window->pen.rows == 0 || !lcdrt_may_hold(window, x, columns)) return;
    lcdrt_bit bit =
        (lcdrt_bit)(lcdrt_start_of(face, number) + number * (lcdrt_bit)lcdrt_extra(face));
    bit = (lcdrt_bit)(bit * (lcdrt_bit)height + window->pen.bit);
    const uint8_t *at = LCDRT_READ(face->dots) + (size_t)(bit >> 3);
    for (uint8_t shift = (uint8_t)bit; columns != 0; columns--, x++) {
        if (x < window->count)
            window->columns[x] |= (uint8_t)(lcdrt_word_at(at) >> (shift & 7)) & window->pen.rows;
        shift = (uint8_t)((shift & 7) + (height & 7));
        at += (lcdrt_column)((height >> 3) + (shift >> 3));
    }
}

/* The same for one at `x` of the frame, however far away that is. */
LCDRT_LOCAL void lcdrt_paint_glyph_at(lcdrt_window *window, lcdrt_glyph number, int32_t x) {
    const lcdrt_face *face = window->pen.face;
    if (x >= lcdrt_right(window) ||
        x + lcdrt_glyph_advance(face, number) + lcdrt_extra(face) <= window->left)
        return;
    window->pen.x = (lcdrt_column)(x - window->left);
    lcdrt_paint_glyph(window, number);
}

/* Paints the slots in flash from `at` to just before `end`. */
LCDRT_LOCAL void lcdrt_paint_glyphs(lcdrt_window *window, const uint8_t *at, const uint8_t *end) {
    for (uint8_t bytes = lcdrt_slot_bytes(window->pen.face); at != end; at += bytes) {
        lcdrt_paint_glyph(window, lcdrt_flash_slot(at, bytes));
    }
}

#endif
