/* A rectangle whose dots firmware sets one by one. Its values are those dots, in bands of eight
 * rows. */

#ifndef LCDRT_LIVE_CANVAS_H
#define LCDRT_LIVE_CANVAS_H

#include "place.h"

typedef struct {
    lcdrt_layer layer;
    lcdrt_dot width, height;
} lcdrt_canvas_layer;

/* The byte that holds a dot, which is on the canvas. */
LCDRT_INLINE size_t lcdrt_canvas_byte(const lcdrt_canvas_layer *canvas, size_t x, size_t y) {
    return y / 8 * (size_t)LCDRT_READ(canvas->width) + x;
}

LCDRT_LOCAL void lcdrt_paint_canvas(const lcdrt_layer *layer,
                                    lcdrt_window *window) LCDRT_CALLED_BACK {
    for (uint8_t row = 0; row < 8; row++) {
        if (!(window->rows >> row & 1)) continue;
        size_t y = (size_t)(window->top + row);
        const uint8_t *byte = window->values + lcdrt_canvas_byte((const lcdrt_canvas_layer *)layer,
                                                                 (size_t)window->left, y);
        for (int index = 0; index < window->count; index++) {
            window->columns[index] |= (uint8_t)((byte[index] >> y % 8 & 1) << row);
        }
    }
}

LCDRT_LOCAL lcd_result lcdrt_set_dot(const lcdrt_canvas_layer *canvas, uint8_t *state, uint16_t x,
                                     uint16_t y, bool is_driven) {
    uint8_t *header = lcdrt_header(&canvas->layer, state), bit = (uint8_t)(1 << y % 8);
    if (x >= (uint16_t)LCDRT_READ(canvas->width) || y >= (uint16_t)LCDRT_READ(canvas->height)) {
        return LCD_OUT_OF_RANGE;
    }
    uint8_t *byte = header + LCDRT_HEADER_BYTES + lcdrt_canvas_byte(canvas, x, y);
    if (((*byte & bit) != 0) != is_driven) {
        *byte ^= bit;
        lcdrt_mark(&canvas->layer, header, (int16_t)x, 1);
    }
    return LCD_OK;
}

LCDRT_LOCAL void lcdrt_clear_canvas(const lcdrt_canvas_layer *canvas, uint8_t *state) {
    for (uint16_t y = 0; y < (uint16_t)LCDRT_READ(canvas->height); y++) {
        for (uint16_t x = 0; lcdrt_set_dot(canvas, state, x, y, false) == LCD_OK;) x++;
    }
}

#endif
