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

/* What the glyphs in its slots leave of its width. It is negative if they are too wide. */
LCDRT_LOCAL int16_t lcdrt_field_spare(const lcdrt_field_layer *field, const uint8_t *slot) {
    const lcdrt_face *face = LCDRT_READ(field->face);
    int16_t spare = LCDRT_READ(field->width);
    uint8_t bytes = lcdrt_slot_bytes(face), left = LCDRT_READ(field->length);
    do {
        spare = (int16_t)(spare - lcdrt_glyph_advance(face, lcdrt_slot(slot, bytes)));
        slot += bytes;
    } while (--left != 0 && spare >= 0);
    return spare;
}

/* Where a line starts that leaves `spare` dots of the width. */
LCDRT_LOCAL int16_t lcdrt_line_start(const lcdrt_field_layer *field, lcdrt_dot spare) {
    return (int16_t)(LCDRT_READ(field->left) +
                     (int16_t)((unsigned)spare * LCDRT_READ(field->align) >> 1));
}

LCDRT_LOCAL void lcdrt_paint_field(const lcdrt_layer *layer,
                                   lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_field_layer *field = (const lcdrt_field_layer *)layer;
    const uint8_t *slot = window->values;
    int16_t x = lcdrt_line_start(field, (lcdrt_dot)lcdrt_field_spare(field, slot));
    lcdrt_put_pen(window, LCDRT_READ(field->face), (lcdrt_column)x, LCDRT_READ(field->top));
    uint8_t bytes = lcdrt_slot_bytes(window->pen.face), left = LCDRT_READ(field->length);
    do {
        lcdrt_paint_glyph(window, lcdrt_slot(slot, bytes));
        slot += bytes;
    } while (--left != 0);
}

/* Marks the glyphs from the first to the last that differ, or all if the width does. */
LCDRT_LOCAL lcd_result lcdrt_set_field(const void *item, lcdrt_value *value) LCDRT_CALLED_BACK {
    const lcdrt_field_layer *field = (const lcdrt_field_layer *)item;
    const lcdrt_face *face = LCDRT_READ(field->face);
    uint8_t left = LCDRT_READ(field->length), bytes = lcdrt_slot_bytes(face);
    lcd_result result = lcdrt_spell(value, &face->characters, left, bytes);
    if (result != LCD_OK) return result;
    const uint8_t *given = value->slots;
    int16_t spare = lcdrt_field_spare(field, given);
    if (spare < 0) return LCD_TOO_LONG;

    uint8_t *header = lcdrt_header(&field->layer, value->state),
            *slot = header + LCDRT_HEADER_BYTES;
    if (lcdrt_field_spare(field, slot) != spare) lcdrt_mark_values(header);
    int16_t x = lcdrt_line_start(field, (lcdrt_dot)spare);
    do {
        lcdrt_glyph old = lcdrt_slot(slot, bytes), number = lcdrt_slot(given, bytes);
        lcdrt_dot advance = lcdrt_glyph_advance(face, number);
        *slot++ = *given++;
        if (bytes > 1) *slot++ = *given++;
        if (old != number)
            lcdrt_mark(&field->layer, header, x, (int16_t)(advance + lcdrt_extra(face)));
        x = (int16_t)(x + advance);
    } while (--left != 0);
    return LCD_OK;
}

#endif
