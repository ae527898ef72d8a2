/* A picture whose position is chosen at run time. */

#ifndef LCDRT_SPRITE_H
#define LCDRT_SPRITE_H

#include "entry.h"

typedef struct {
    /* In view coordinates. */
    uint16_t width, height;
    /* The picture, padded to whole words, turned, and then packed. */
    const uint8_t *bytes;
} lcdrt_sprite;

LCDRT_LOCAL lcd_result lcdrt_send_sprite(const lcdrt_sprite *sprite, uint16_t x, uint16_t y) {
    lcdrt_sweep sweep;
    lcd_result result =
        lcdrt_enter(&sweep, x, y, LCDRT_READ(sprite->width), LCDRT_READ(sprite->height));
    if (result != LCD_OK) return result;
    const uint8_t *at = LCDRT_READ(sprite->bytes);
    while (lcdrt_advance(&sweep, LCDRT_DOTS, LCDRT_CHUNK)) {
        for (uint8_t left = sweep.count; left != 0; left--) LCDRT_BUS(write)(lcdrt_take(&at));
    }
    return lcdrt_finish();
}

#endif
