/* The layers of a text-mode screen. Their values mean the same in every language, though their
 * places and codes may not. */

#ifndef LCDRT_LIVE_CELLS_H
#define LCDRT_LIVE_CELLS_H

#include "../cells/bar.h"
#include "../cells/digits.h"
#include "../cells/field.h"
#include "cell_screen.h"

/* The index of the first byte that is not 0, or `count`. */
LCDRT_LOCAL uint8_t lcdrt_first_set(const uint8_t *bytes, uint8_t count) {
    uint8_t index = 0;
    while (index != count && bytes[index] == 0) index++;
    return index;
}

LCDRT_LOCAL bool lcdrt_has_word(const lcdrt_layer *layer, const uint8_t *values) LCDRT_CALLED_BACK {
    (void)layer;
    return lcdrt_word(values) != 0;
}

/* The static codes in whole rows, for a display that writes an item's neighbours with it. */
typedef struct {
    lcdrt_layer layer;
    lcdrt_dot columns;
    const uint8_t *codes;
} lcdrt_cell_background_layer;

LCDRT_LOCAL void lcdrt_paint_cell_background(const lcdrt_layer *layer,
                                             lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_cell_background_layer *background = (const lcdrt_cell_background_layer *)layer;
    const uint8_t *row =
        LCDRT_READ(background->codes) + window->top * LCDRT_READ(background->columns);
    for (lcdrt_dot cell = window->left; cell != lcdrt_right(window); cell++) {
        *lcdrt_cell(window, cell) = LCDRT_READ(row[cell]);
    }
}

/* A text or number. Its values are the numbers of its characters, after the empty slots. */
typedef struct {
    lcdrt_layer layer;
    lcdrt_cell_form form;
    /* The code of each number from 1. Without these, a code is its number less one. */
    const uint8_t *codes;
} lcdrt_cell_field_layer;

/* What one of its cells shows for `slots`. An empty field shows nothing, which is -1. */
LCDRT_LOCAL int lcdrt_cell_field_code(const lcdrt_cell_field_layer *field, const uint8_t *slots,
                                      uint8_t cell) {
    uint8_t length = LCDRT_READ(field->form.length), spare = lcdrt_first_set(slots, length);
    if (spare == length) return -1;
    unsigned slot = lcdrt_slot_of_cell(&field->form, cell, spare, slots[spare]);
    if (slot >= length || slots[slot] == 0) return LCDRT_READ(field->form.fill);
    const uint8_t *codes = LCDRT_READ(field->codes);
    return codes == NULL ? slots[slot] - 1 : LCDRT_READ(codes[slots[slot] - 1]);
}

LCDRT_LOCAL void lcdrt_paint_cell_field(const lcdrt_layer *layer,
                                        lcdrt_window *window) LCDRT_CALLED_BACK {
    for (lcdrt_dot cell = window->left; cell != lcdrt_right(window); cell++) {
        int code = lcdrt_cell_field_code((const lcdrt_cell_field_layer *)layer, window->values,
                                         (uint8_t)cell);
        if (code >= 0) *lcdrt_cell(window, cell) = (uint8_t)code;
    }
}

LCDRT_LOCAL bool lcdrt_has_text(const lcdrt_layer *layer, const uint8_t *values) LCDRT_CALLED_BACK {
    return lcdrt_cell_field_code((const lcdrt_cell_field_layer *)layer, values, 0) >= 0;
}

/* Marks the cells whose codes differ. */
LCDRT_LOCAL lcd_result lcdrt_set_cell_field(const void *item,
                                            lcdrt_value *value) LCDRT_CALLED_BACK {
    const lcdrt_cell_field_layer *field = (const lcdrt_cell_field_layer *)item;
    uint8_t length = LCDRT_READ(field->form.length);
    const uint8_t *slots = value->slots;
    lcd_result result = lcdrt_spell(value, &field->form.characters, length, 1);
    if (result != LCD_OK) return result;
    uint8_t *header = lcdrt_header(&field->layer, value->state),
            *values = header + LCDRT_HEADER_BYTES;
    for (uint8_t cell = 0; cell != length; cell++) {
        if (lcdrt_cell_field_code(field, values, cell) !=
            lcdrt_cell_field_code(field, slots, cell)) {
            lcdrt_mark(&field->layer, header, cell, 1);
        }
    }
    for (uint8_t cell = 0; cell != length; cell++) values[cell] = slots[cell];
    return LCD_OK;
}

/* A number in two-row digits. Its values are the shape of each digit, and of the gap after it. */
typedef struct {
    lcdrt_layer layer;
    lcdrt_digits digits;
} lcdrt_cell_number_layer;

LCDRT_LOCAL void lcdrt_paint_cell_number(const lcdrt_layer *layer,
                                         lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_digits *digits = &((const lcdrt_cell_number_layer *)layer)->digits;
    for (lcdrt_dot cell = window->left; cell != lcdrt_right(window); cell++) {
        *lcdrt_cell(window, cell) =
            lcdrt_digit_code(digits, window->values, (uint16_t)cell, (lcdrt_dot)window->top);
    }
}

LCDRT_LOCAL bool lcdrt_has_digits(const lcdrt_layer *layer,
                                  const uint8_t *values) LCDRT_CALLED_BACK {
    uint8_t count =
        (uint8_t)(2 * LCDRT_READ(((const lcdrt_cell_number_layer *)layer)->digits.length));
    return lcdrt_first_set(values, count) != count;
}

LCDRT_LOCAL lcd_result lcdrt_set_cell_number(const void *item,
                                             lcdrt_value *value) LCDRT_CALLED_BACK {
    const lcdrt_cell_number_layer *number = (const lcdrt_cell_number_layer *)item;
    uint8_t places[LCDRT_LONGEST_VALUE], *header = lcdrt_header(&number->layer, value->state);
    lcd_result result = lcdrt_place_digits(&number->digits, value, places);
    if (result != LCD_OK) return result;
    for (uint8_t place = 0; place != 2 * LCDRT_READ(number->digits.length); place++) {
        int gap = place / 2 * 4 + 3, is_gap = place % 2;
        if (header[LCDRT_HEADER_BYTES + place] == places[place]) continue;
        header[LCDRT_HEADER_BYTES + place] = places[place];
        lcdrt_mark(&number->layer, header, (int16_t)(is_gap ? gap : gap - 3), is_gap ? 1 : 3);
    }
    return LCD_OK;
}

/* A bar in one row or column of cells. Its value is a word. */
typedef struct {
    lcdrt_layer layer;
    lcdrt_cell_scale scale;
} lcdrt_cell_bar_layer;

LCDRT_LOCAL void lcdrt_paint_cell_bar(const lcdrt_layer *layer,
                                      lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_cell_scale *scale = &((const lcdrt_cell_bar_layer *)layer)->scale;
    uint16_t shown = lcdrt_steps_of(scale, lcdrt_word(window->values));
    for (lcdrt_dot cell = window->left; cell != lcdrt_right(window); cell++) {
        *lcdrt_cell(window, cell) = lcdrt_bar_code(scale, shown, cell + window->top);
    }
}

LCDRT_LOCAL void lcdrt_upload_tip(const lcdrt_layer *layer, uint8_t *values,
                                  bool is_new) LCDRT_CALLED_BACK {
    const lcdrt_cell_scale *scale = &((const lcdrt_cell_bar_layer *)layer)->scale;
    (void)is_new;
    lcdrt_load_tip(scale, lcdrt_steps_of(scale, lcdrt_word(values)));
}

LCDRT_LOCAL lcd_result lcdrt_set_cell_bar(const lcdrt_cell_bar_layer *bar, uint8_t *state,
                                          uint16_t value) {
    const lcdrt_cell_scale *scale = &bar->scale;
    uint8_t *header = lcdrt_header(&bar->layer, state), steps = LCDRT_READ(scale->steps);
    if (value > LCDRT_READ(scale->max)) return LCD_OUT_OF_RANGE;
    uint16_t old = lcdrt_steps_of(scale, lcdrt_replace_word(header + LCDRT_HEADER_BYTES, value));
    uint16_t now = lcdrt_steps_of(scale, value);
    if (old == now) return LCD_OK;
    int first = lcdrt_turned_cell(scale, (int)(LCDRT_MIN(old, now) / steps));
    int last = lcdrt_turned_cell(scale, (int)((LCDRT_MAX(old, now) - 1U) / steps));
    lcdrt_mark(&bar->layer, header, (int16_t)LCDRT_MIN(first, last),
               (int16_t)(LCDRT_MAX(first, last) - LCDRT_MIN(first, last) + 1));
    return LCD_OK;
}

/* One of several texts. */
typedef struct {
    lcdrt_layer layer;
    /* Entries: the codes of each option, and the program that loads its glyphs. */
    lcdrt_table codes, uploads;
} lcdrt_cell_choice_layer;

LCDRT_LOCAL void lcdrt_paint_cell_choice(const lcdrt_layer *layer,
                                         lcdrt_window *window) LCDRT_CALLED_BACK {
    uint16_t chosen = lcdrt_word(window->values);
    lcdrt_table codes;
    if (chosen == 0) return;
    lcdrt_find_entry(&((const lcdrt_cell_choice_layer *)layer)->codes, chosen - 1U, &codes);
    for (int cell = 0; codes.start != codes.end; cell++) {
        lcdrt_set_cell(window, cell, lcdrt_take(&codes.start));
    }
}

LCDRT_LOCAL void lcdrt_upload_option(const lcdrt_layer *layer, uint8_t *values,
                                     bool is_new) LCDRT_CALLED_BACK {
    uint16_t chosen = lcdrt_word(values);
    (void)is_new;
    if (chosen != 0)
        lcdrt_play_entry(&((const lcdrt_cell_choice_layer *)layer)->uploads, chosen - 1U);
}

#endif
