/* A bar that fills its frame. Its value takes two bytes. */

#ifndef LCDRT_LIVE_BAR_H
#define LCDRT_LIVE_BAR_H

#include "../scale.h"
#include "place.h"

typedef struct {
    lcdrt_layer layer;
    uint16_t max;
    lcdrt_dot length;
    /* Whether it grows towards lower coordinates. It grows along y if the layer is upright. */
    bool is_reversed;
} lcdrt_bar_layer;

/* Where it ends in its frame, when it shows `value`. */
LCDRT_LOCAL lcdrt_dot lcdrt_bar_end(const lcdrt_bar_layer *bar, uint16_t value) {
    lcdrt_dot length = LCDRT_READ(bar->length);
    if (LCDRT_HAS_SCALES) value = lcdrt_scale(value, LCDRT_READ(bar->max), (uint16_t)length);
    return (lcdrt_dot)(LCDRT_READ(bar->is_reversed) ? length - (lcdrt_dot)value : (lcdrt_dot)value);
}

LCDRT_LOCAL void lcdrt_paint_bar(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_bar_layer *bar = (const lcdrt_bar_layer *)layer;
    int16_t start = 0, end = lcdrt_bar_end(bar, lcdrt_word(window->values));
    if (LCDRT_READ(bar->is_reversed)) {
        start = end;
        end = LCDRT_FAR;
    }
    if (LCDRT_FLAGS_OF(layer, LCDRT_UPRIGHT)) {
        lcdrt_fill(window, 0, start, LCDRT_FAR, end);
    } else {
        lcdrt_change(window, start, end, window->rows, 0);
    }
}

LCDRT_LOCAL lcd_result lcdrt_set_bar(const lcdrt_bar_layer *bar, uint8_t *state, uint16_t value) {
    uint8_t *header = lcdrt_header(&bar->layer, state);
    if (value > LCDRT_READ(bar->max)) return LCD_OUT_OF_RANGE;
    lcdrt_dot old = lcdrt_bar_end(bar, lcdrt_replace_word(header + LCDRT_HEADER_BYTES, value));
    lcdrt_dot now = lcdrt_bar_end(bar, value);
    lcdrt_mark(&bar->layer, header, LCDRT_MIN(old, now),
               (int16_t)(old < now ? now - old : old - now));
    return LCD_OK;
}

#endif
