/* A place on a graphic screen that shows a text or a number. It writes only its own bytes. */

#ifndef LCDRT_DOTS_FIELD_H
#define LCDRT_DOTS_FIELD_H

#include "../value.h"
#include "strip.h"

typedef struct {
    lcdrt_ground ground;
    /* The native position, along the text, of the first glyph of a value that fills the field. */
    int16_t origin;
    /* The most that a value's advances may add up to. */
    lcdrt_dot width;
    uint8_t length;
    /* How many halves of the spare width go before the value: 0, 1 or 2. */
    uint8_t align;
    lcdrt_table characters;
    lcdrt_strips strips;
} lcdrt_field;

/* Its advance, and then its box. */
LCDRT_INLINE const uint8_t *lcdrt_strip_in(const lcdrt_field *field, const lcdrt_value *value,
                                           uint8_t slot) {
    return lcdrt_strip_of(
        &field->strips, lcdrt_slot(value->slots + slot * sizeof(lcdrt_glyph), sizeof(lcdrt_glyph)));
}

LCDRT_LOCAL lcd_result lcdrt_send_field(const void *item, lcdrt_value *value) LCDRT_CALLED_BACK {
    const lcdrt_field *field = (const lcdrt_field *)item;
    uint8_t length = LCDRT_READ(field->length);
    lcd_result result = lcdrt_spell(value, &field->characters, length, sizeof(lcdrt_glyph));
    if (result != LCD_OK) return result;
    lcdrt_dot spare = LCDRT_READ(field->width);
    for (uint8_t slot = value->spare; slot != length; slot++) {
        uint8_t advance = LCDRT_READ(*lcdrt_strip_in(field, value, slot));
        if (advance > spare) return LCD_TOO_LONG;
        spare = (lcdrt_dot)(spare - advance);
    }
    const int onwards = LCDRT_IS_BACKWARDS ? -1 : 1;
    int16_t indent = (int16_t)((unsigned)spare * LCDRT_READ(field->align) / 2);

    lcdrt_sweep sweep;
    uint8_t chunk[LCDRT_CHUNK];
    lcdrt_cover_ground(&sweep, &field->ground);
    while (lcdrt_advance(&sweep, LCDRT_DOTS, LCDRT_CHUNK)) {
        const uint8_t *ground = lcdrt_ground_at(&field->ground, &sweep);
        uint8_t step = LCDRT_READ(field->ground.column_step), *byte = chunk;
        for (uint8_t left = sweep.count; left != 0; left--, ground += step) {
            *byte++ = LCDRT_READ(*ground);
        }
        int16_t position = (int16_t)(LCDRT_READ(field->origin) + onwards * indent);
        for (uint8_t slot = value->spare; slot != length; slot++) {
            const uint8_t *box = lcdrt_strip_in(field, value, slot);
            uint8_t advance = lcdrt_take(&box);
            lcdrt_draw_strip(&field->strips, box, position, &field->ground, &sweep, chunk);
            position = (int16_t)(position + onwards * advance);
        }
        lcdrt_write_bytes(chunk, sweep.count);
    }
    return lcdrt_finish();
}

#endif
