/* The bytes of a field or bar as its screen leaves them, with the static dots that share them. */

#ifndef LCDRT_DOTS_GROUND_H
#define LCDRT_DOTS_GROUND_H

#include "../raster.h"

typedef struct {
    lcdrt_edges area;
    /* Bytes that are the same along a line, or in every line, are stored once: that step is 0. */
    uint8_t column_step;
    lcdrt_dot line_step;
    /* 0xFF if ink clears dots, else 0. */
    uint8_t inversion;
    const uint8_t *bytes;
} lcdrt_ground;

LCDRT_LOCAL void lcdrt_cover_ground(lcdrt_sweep *sweep, const lcdrt_ground *ground) {
    lcdrt_load_edges(&sweep->bytes, &ground->area);
    lcdrt_start_sweep(sweep);
    lcdrt_cover(sweep, LCDRT_DOTS);
}

/* The ground of the first of the bytes that are due. */
LCDRT_LOCAL const uint8_t *lcdrt_ground_at(const lcdrt_ground *ground, const lcdrt_sweep *sweep) {
    size_t down = (size_t)(sweep->bytes.top - LCDRT_READ(ground->area.top));
    size_t across = (size_t)(sweep->column - sweep->bytes.left);
    return LCDRT_READ(ground->bytes) + down * (size_t)LCDRT_READ(ground->line_step) +
           across * LCDRT_READ(ground->column_step);
}

LCDRT_INLINE uint8_t lcdrt_ink(uint8_t byte, uint8_t dots, uint8_t inversion) {
    return (uint8_t)((byte | dots) ^ (dots & inversion));
}

#endif
