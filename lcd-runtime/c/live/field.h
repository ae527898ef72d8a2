/* A text or number on one line. Its values are the numbers of its glyphs, after the empty slots. */

#ifndef LCDRT_LIVE_FIELD_H
#define LCDRT_LIVE_FIELD_H

#include "../value.h"
#include "face.h"
#include "place.h"

typedef struct {
    lcdrt_layer layer;
    const lcdrt_face *face;
    /* The top left dot of the first glyph of a value that fills the field. */
    lcdrt_nudge left, top;
    /* The most that a value's advances may add up to. */
    lcdrt_dot width;
    uint8_t length;
    /* How many halves of the spare width go before the value. */
    uint8_t align;
} lcdrt_field_layer;

/* Where a line starts that leaves `spare` dots of the width. */
LCDRT_LOCAL int16_t lcdrt_line_start(const lcdrt_field_layer *field, lcdrt_dot spare) {
    return (int16_t)(LCDRT_READ(field->left) + (spare * LCDRT_READ(field->align) >> 1));
}

/* What the glyphs in the slots of a state leave of its width. */
LCDRT_LOCAL lcdrt_dot lcdrt_field_spare(const lcdrt_field_layer *field, const uint8_t *slot) {
    const lcdrt_face *face = LCDRT_READ(field->face);
    lcdrt_dot spare = LCDRT_READ(field->width);
    uint8_t bytes = lcdrt_slot_bytes(face);
    for (uint8_t left = LCDRT_READ(field->length); left != 0; left--, slot += bytes) {
        spare = (lcdrt_dot)(spare - lcdrt_glyph_advance(face, lcdrt_slot(slot, bytes)));
    }
    return spare;
}

LCDRT_LOCAL void lcdrt_paint_field(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_field_layer *field = (const lcdrt_field_layer *)layer;
    const lcdrt_face *face = LCDRT_READ(field->face);
    const uint8_t *slot = window->values;
    uint8_t bytes = lcdrt_slot_bytes(face);
    int16_t x = lcdrt_line_start(field, lcdrt_field_spare(field, slot));
    for (uint8_t left = LCDRT_READ(field->length); left != 0; left--, slot += bytes) {
        x = lcdrt_paint_glyph(window, face, lcdrt_slot(slot, bytes), x, LCDRT_READ(field->top));
    }
}

/* Marks the glyphs from the first to the last that differ, or all if the width does. */
LCDRT_LOCAL lcd_result lcdrt_set_field(const void *item, lcdrt_value *value) LCDRT_CALLED_BACK {
    const lcdrt_field_layer *field = (const lcdrt_field_layer *)item;
    const lcdrt_face *face = LCDRT_READ(field->face);
    uint8_t length = LCDRT_READ(field->length), bytes = lcdrt_slot_bytes(face);
    lcd_result result = lcdrt_spell(value, &face->characters, length);
    if (result != LCD_OK) return result;
    lcdrt_dot spare = LCDRT_READ(field->width);
    for (uint8_t index = 0; index != length; index++) {
        lcdrt_dot advance = lcdrt_glyph_advance(face, value->slots[index]);
        if (advance > spare) return LCD_TOO_LONG;
        spare = (lcdrt_dot)(spare - advance);
    }

    uint8_t *header = lcdrt_header(&field->layer, value->state), *slot = header + LCDRT_HEADER_BYTES;
    int16_t x = lcdrt_line_start(field, spare);
    if (lcdrt_field_spare(field, slot) != spare) lcdrt_mark_values(header);
    for (uint8_t index = 0; index != length; index++, slot += bytes) {
        lcdrt_glyph number = value->slots[index];
        int16_t start = x;
        x = (int16_t)(x + lcdrt_glyph_advance(face, number));
        if (lcdrt_slot(slot, bytes) == number) continue;
        lcdrt_store_slot(slot, bytes, number);
        lcdrt_mark(&field->layer, header, start, (int16_t)(x + lcdrt_extra(face)));
    }
    return LCD_OK;
}

#endif
