/* A list in cells. */

#ifndef LCDRT_LIVE_ROWS_CELL_LIST_H
#define LCDRT_LIVE_ROWS_CELL_LIST_H

#include "../cell_screen.h"
#include "list.h"

typedef struct {
    lcdrt_rows_layer base;
    lcdrt_dot width;
    /* The codes of the cursor's marker, and of a character that it lacks. */
    uint8_t marker, replacement;
    lcdrt_table characters;
} lcdrt_cell_list_layer;

LCDRT_LOCAL void lcdrt_tick_cell_list(const lcdrt_cell_list_layer *list, uint8_t *state,
                                      const char *text) {
    lcdrt_tick(&list->base, state,
               (int32_t)lcdrt_count_characters(text) + 1 - LCDRT_READ(list->width), 2);
}

LCDRT_LOCAL bool lcdrt_has_rows(const lcdrt_layer *layer, const uint8_t *values) LCDRT_CALLED_BACK {
    (void)layer;
    return lcdrt_word(values + LCDRT_TOTAL) != 0;
}

LCDRT_LOCAL void lcdrt_paint_cell_list(const lcdrt_layer *layer,
                                       lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_cell_list_layer *list = (const lcdrt_cell_list_layer *)layer;
    uint16_t index;
    int column = 1;
    if (!lcdrt_list_row(window->values, (lcdrt_index)window->top, &index)) return;
    if (index == lcdrt_word(window->values + LCDRT_LIST_CURSOR)) {
        lcdrt_set_cell(window, 0, LCDRT_READ(list->marker));
        column -= (int)lcdrt_word(window->values + LCDRT_SCROLLED);
    }
    const char *text = lcdrt_borrow_row(window, index);
    for (; *text != '\0' && column < LCDRT_READ(list->width); column++) {
        lcdrt_glyph code = LCDRT_READ(list->replacement);
        lcdrt_find(&list->characters, lcdrt_take_character(&text), &code);
        if (column > 0) lcdrt_set_cell(window, column, (uint8_t)code);
    }
}

#endif
