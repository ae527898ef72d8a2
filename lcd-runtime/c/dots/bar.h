/* A bar on a graphic screen, whose length shows a number. */

#ifndef LCDRT_DOTS_BAR_H
#define LCDRT_DOTS_BAR_H

#include "../scale.h"
#include "ground.h"

typedef struct {
    lcdrt_ground ground;
    /* Its native dots when it is full. */
    lcdrt_edges whole;
    /* The native way that it grows: along y, and towards lower coordinates. */
    bool is_vertical, is_reversed;
    uint16_t max;
} lcdrt_bar;

/* The bits of byte number `index` whose dots lie at or after `edge`, along the way of its bits. */
LCDRT_LOCAL uint8_t lcdrt_bits_from(lcdrt_dot edge, lcdrt_dot index) {
    const uint8_t all = (1U << LCDRT_BYTE_DOTS) - 1;
    int16_t before = (int16_t)(edge - index * LCDRT_BYTE_DOTS);
    if (before <= 0) return all;
    if (before >= 8) return 0;
    return (uint8_t)(LCDRT_IS_MSB_FIRST ? all >> before : all << before & all);
}

LCDRT_INLINE uint8_t lcdrt_bits_between(lcdrt_dot start, lcdrt_dot end, lcdrt_dot index) {
    return (uint8_t)(lcdrt_bits_from(start, index) & ~lcdrt_bits_from(end, index));
}

LCDRT_LOCAL lcd_result lcdrt_send_bar(const lcdrt_bar *bar, uint16_t value) {
    uint16_t max = LCDRT_READ(bar->max);
    if (value > max) return LCD_OUT_OF_RANGE;
    lcdrt_edges lit;
    lcdrt_load_edges(&lit, &bar->whole);
    lcdrt_dot *start = LCDRT_READ(bar->is_vertical) ? &lit.top : &lit.left;
    lcdrt_dot *end = LCDRT_READ(bar->is_vertical) ? &lit.bottom : &lit.right;
    lcdrt_dot dots = (lcdrt_dot)lcdrt_scale(value, max, (uint16_t)(*end - *start));
    if (LCDRT_READ(bar->is_reversed)) {
        *start = (lcdrt_dot)(*end - dots);
    } else {
        *end = (lcdrt_dot)(*start + dots);
    }

    lcdrt_sweep sweep;
    lcdrt_cover_ground(&sweep, &bar->ground);
    uint8_t step = LCDRT_READ(bar->ground.column_step);
    uint8_t inversion = LCDRT_READ(bar->ground.inversion);
    while (lcdrt_advance(&sweep, LCDRT_DOTS, LCDRT_CHUNK)) {
        const uint8_t *ground = lcdrt_ground_at(&bar->ground, &sweep);
        lcdrt_dot line = sweep.bytes.top, column = sweep.column;
        uint8_t rows = LCDRT_HAS_PAGES ? lcdrt_bits_between(lit.top, lit.bottom, line)
                                       : line >= lit.top && line < lit.bottom;
        for (uint8_t left = sweep.count; left != 0; left--, column++, ground += step) {
            uint8_t byte = LCDRT_READ(*ground);
            if (LCDRT_HAS_PAGES && column >= lit.left && column < lit.right) {
                byte = lcdrt_ink(byte, rows, inversion);
            } else if (!LCDRT_HAS_PAGES && rows != 0) {
                byte = lcdrt_ink(byte, lcdrt_bits_between(lit.left, lit.right, column), inversion);
            }
            LCDRT_BUS(write)(byte);
        }
    }
    return lcdrt_finish();
}

#endif
