/* A field's glyphs, turned and packed as the controller takes them.
 *
 * All the glyphs fit in one box. For each, the table has its advance and then the bytes of that
 * box, line by line. Across the text the box is already in its place; along the text it starts a
 * byte. */

#ifndef LCDRT_DOTS_STRIP_H
#define LCDRT_DOTS_STRIP_H

#include "ground.h"

/* The dots of a byte along the text. */
#define LCDRT_DOTS_ALONG (LCDRT_IS_ACROSS ? LCDRT_BYTE_WIDTH : LCDRT_BYTE_HEIGHT)
/* Enough bytes to make any position positive, for a division that rounds down. */
#define LCDRT_BYTES_BEFORE 336

typedef struct {
    lcdrt_dot columns, lines;
    const uint8_t *bytes;
} lcdrt_strips;

LCDRT_INLINE const uint8_t *lcdrt_strip_of(const lcdrt_strips *strips, lcdrt_glyph number) {
    size_t box = (size_t)LCDRT_READ(strips->columns) * (size_t)LCDRT_READ(strips->lines);
    return LCDRT_READ(strips->bytes) + number * (box + 1);
}

/* What lands `spill` bytes further on when a byte is moved on by `shift` dots. */
LCDRT_INLINE uint8_t lcdrt_shifted(uint8_t dots, uint8_t shift, uint8_t spill) {
    uint8_t beyond = (uint8_t)(LCDRT_DOTS_ALONG * spill);
    unsigned moved =
        LCDRT_IS_MSB_FIRST ? (unsigned)dots << beyond >> shift : (unsigned)dots << shift >> beyond;
    return (uint8_t)(moved & ((1U << LCDRT_DOTS_ALONG) - 1));
}

/* Draws on the `chunk` that is due its part of a glyph's `box`, which lies at a native `position`.
 */
LCDRT_LOCAL void lcdrt_draw_strip(const lcdrt_strips *strips, const uint8_t *box, int16_t position,
                                  const lcdrt_ground *ground, const lcdrt_sweep *sweep,
                                  uint8_t *chunk) {
    unsigned biased = (unsigned)(position + LCDRT_BYTES_BEFORE * LCDRT_DOTS_ALONG);
    int16_t along = (int16_t)((int16_t)(biased / LCDRT_DOTS_ALONG) - LCDRT_BYTES_BEFORE);
    uint8_t shift = (uint8_t)(biased % LCDRT_DOTS_ALONG), inversion = LCDRT_READ(ground->inversion);
    lcdrt_dot columns = LCDRT_READ(strips->columns);
    /* Where a byte has several dots along the text, each of the box's falls on two. */
    for (uint8_t spill = 0; spill < (LCDRT_DOTS_ALONG > 1 ? 2 : 1); spill++, along++) {
        int16_t x = (int16_t)((LCDRT_IS_ACROSS ? along : sweep->bytes.left) - sweep->column);
        int16_t top = LCDRT_IS_ACROSS ? LCDRT_READ(ground->area.top) : along;
        uint16_t y = (uint16_t)(sweep->bytes.top - top);
        if (y >= (uint16_t)LCDRT_READ(strips->lines)) continue;
        const uint8_t *at = box + (size_t)y * (size_t)columns;
        for (lcdrt_dot left = columns; left != 0; left--, x++) {
            uint8_t dots = lcdrt_take(&at);
            if ((uint16_t)x >= sweep->count) continue;
            if (LCDRT_DOTS_ALONG > 1) dots = lcdrt_shifted(dots, shift, spill);
            chunk[x] = lcdrt_ink(chunk[x], dots, inversion);
        }
    }
}

#endif
