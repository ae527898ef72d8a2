/* Glyphs that are painted straight from flash, at any dot.
 *
 * They are numbered from 1, and 0 is no glyph. All have one height, and `extra` more columns than
 * their advance. Their dots are one stream of bits, lowest first: a blank byte, then each glyph column
 * by column from the top, then a blank byte. */

#ifndef LCDRT_LIVE_FACE_H
#define LCDRT_LIVE_FACE_H

#include "../encoding/table.h"
#include "window.h"

typedef struct {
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

#define LCDRT_HAS_WIDE_SLOTS (sizeof(lcdrt_glyph) > 1)

LCDRT_INLINE uint8_t lcdrt_slot_bytes(const lcdrt_face *face) {
    return LCDRT_HAS_WIDE_SLOTS ? LCDRT_READ(face->slot_bytes) : 1;
}

/* The number in a slot of a state. */
LCDRT_INLINE lcdrt_glyph lcdrt_slot(const uint8_t *slot, uint8_t bytes) {
    return (lcdrt_glyph)(bytes > 1 ? (unsigned)slot[1] << 8 | slot[0] : slot[0]);
}

LCDRT_INLINE void lcdrt_store_slot(uint8_t *slot, uint8_t bytes, lcdrt_glyph number) {
    slot[0] = (uint8_t)number;
    if (bytes > 1) slot[1] = (uint8_t)(number >> 8);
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
    return (lcdrt_dot)(lcdrt_start_of(face, number) - lcdrt_start_of(face, (lcdrt_glyph)(number - 1)));
}

/* Paints a glyph with its top left dot at (`x`, `y`), and gives the `x` of the next. */
LCDRT_LOCAL int16_t lcdrt_paint_glyph(lcdrt_window *window, const lcdrt_face *face,
                                      lcdrt_glyph number, int16_t x, int16_t y) {
    int16_t next = (int16_t)(x + lcdrt_glyph_advance(face, number));
    int16_t first = LCDRT_MAX(x, window->left), end = (int16_t)(next + lcdrt_extra(face));
    end = LCDRT_MIN(end, window->right);
    if (number == 0 || first >= end) return next;
    lcdrt_dot height = LCDRT_READ(face->height);
    uint8_t rows = lcdrt_rows_between(window, y, (int16_t)(y + height));
    if (rows == 0) return next;

    lcdrt_bit bit = lcdrt_start_of(face, --number);
    bit = (lcdrt_bit)(bit + number * (lcdrt_bit)lcdrt_extra(face) + (lcdrt_bit)(first - x));
    bit = (lcdrt_bit)(bit * (lcdrt_bit)height + (lcdrt_bit)(8 + window->top - y));
    const uint8_t *dots = LCDRT_READ(face->dots);
    uint8_t *column = window->columns + (uint8_t)(first - window->left);
    for (uint8_t count = (uint8_t)(end - first); count != 0; count--) {
        *column++ |= (uint8_t)(lcdrt_word_at(dots + (size_t)(bit >> 3)) >> (bit & 7)) & rows;
        bit = (lcdrt_bit)(bit + (lcdrt_bit)height);
    }
    return next;
}

/* The same for the slots in flash from `at` to just before `end`. */
LCDRT_LOCAL int16_t lcdrt_paint_glyphs(lcdrt_window *window, const lcdrt_face *face,
                                       const uint8_t *at, const uint8_t *end, int16_t x, int16_t y) {
    for (uint8_t bytes = lcdrt_slot_bytes(face); at != end; at += bytes) {
        x = lcdrt_paint_glyph(window, face, lcdrt_flash_slot(at, bytes), x, y);
    }
    return x;
}

#endif
