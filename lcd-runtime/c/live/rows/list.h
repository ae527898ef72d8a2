/* Rows whose texts the program lends while they are painted. */

#ifndef LCDRT_LIVE_ROWS_LIST_H
#define LCDRT_LIVE_ROWS_LIST_H

#include "../../encoding/char_map.h"
#include "../../text.h"
#include "lines.h"

/* Where a list's words lie among its values. The last two say how far the cursor's row is scrolled
 * sideways, and count the ticks since that began. */
enum {
    LCDRT_LIST_CURSOR = 0,
    LCDRT_LIST_TOP = 2,
    LCDRT_TOTAL = 4,
    LCDRT_SCROLLED = 6,
    LCDRT_TICKS = 8
};

/* Finds the row in a line, and says whether there is one. */
LCDRT_LOCAL bool lcdrt_list_row(const uint8_t *values, lcdrt_index line, uint16_t *index) {
    uint16_t top = lcdrt_word(values + LCDRT_LIST_TOP);
    *index = (uint16_t)(top + line);
    return line < (uint16_t)(lcdrt_word(values + LCDRT_TOTAL) - top);
}

LCDRT_LOCAL void lcdrt_unscroll(uint8_t *values) {
    lcdrt_replace_word(values + LCDRT_SCROLLED, 0);
    lcdrt_replace_word(values + LCDRT_TICKS, 0);
}

/* The index of the cursor's row, or -1 if it has no rows. */
LCDRT_LOCAL int32_t lcdrt_get_list(const lcdrt_rows_layer *list, const uint8_t *state) {
    const uint8_t *values = lcdrt_values(&list->layer, state);
    return lcdrt_word(values + LCDRT_TOTAL) == 0 ? -1
                                                 : (int32_t)lcdrt_word(values + LCDRT_LIST_CURSOR);
}

LCDRT_LOCAL void lcdrt_put_list_cursor(const lcdrt_rows_layer *list, uint8_t *header,
                                       uint16_t cursor) {
    uint8_t *values = header + LCDRT_HEADER_BYTES;
    lcdrt_position position;
    position.cursor = lcdrt_word(values + LCDRT_LIST_CURSOR);
    position.top = lcdrt_word(values + LCDRT_LIST_TOP);
    lcdrt_put_cursor(list, header, &position, cursor, lcdrt_word(values + LCDRT_TOTAL));
    lcdrt_replace_word(values + LCDRT_LIST_TOP, position.top);
    if (lcdrt_replace_word(values + LCDRT_LIST_CURSOR, cursor) != cursor) lcdrt_unscroll(values);
}

LCDRT_LOCAL void lcdrt_turn_list(const lcdrt_rows_layer *list, uint8_t *state, int16_t count) {
    const uint8_t *values = lcdrt_values(&list->layer, state);
    uint16_t cursor = lcdrt_stepped(&list->lines, lcdrt_word(values + LCDRT_LIST_CURSOR),
                                    count < 0 ? LCDRT_BACKWARDS : LCDRT_ONWARDS,
                                    lcdrt_magnitude(count), lcdrt_word(values + LCDRT_TOTAL));
    lcdrt_put_list_cursor(list, lcdrt_header(&list->layer, state), cursor);
}

/* Says that it has `count` rows, any of which may have changed. */
LCDRT_LOCAL void lcdrt_set_list(const lcdrt_rows_layer *list, uint8_t *state, uint16_t count) {
    uint8_t *header = lcdrt_header(&list->layer, state);
    lcdrt_replace_word(header + LCDRT_HEADER_BYTES + LCDRT_TOTAL, count);
    lcdrt_turn_list(list, state, 0);
    lcdrt_unscroll(header + LCDRT_HEADER_BYTES);
    lcdrt_mark_values(header);
}

LCDRT_LOCAL lcd_result lcdrt_select_row(const lcdrt_rows_layer *list, uint8_t *state,
                                        uint16_t index) {
    if (index >= lcdrt_word(lcdrt_values(&list->layer, state) + LCDRT_TOTAL))
        return LCD_OUT_OF_RANGE;
    lcdrt_put_list_cursor(list, lcdrt_header(&list->layer, state), index);
    return LCD_OK;
}

LCDRT_LOCAL lcd_event lcdrt_press_list(const lcdrt_rows_layer *list, uint8_t *state,
                                       lcd_menu_key key) {
    if (key == LCD_KEY_ENTER) return lcdrt_get_list(list, state) < 0 ? LCD_NOTHING : LCD_CHOSEN;
    if (key == LCD_KEY_BACK) return LCD_CLOSED;
    lcdrt_turn_list(list, state, key == LCD_KEY_NEXT ? 1 : -1);
    return LCD_NOTHING;
}

/* Moves the cursor to the row at `y` on the glass, and finds its index. */
LCDRT_LOCAL bool lcdrt_point_list(const lcdrt_rows_layer *list, uint8_t *state, uint16_t y,
                                  uint16_t *index) {
    lcdrt_index line;
    return lcdrt_line_at(list, y, &line) &&
           lcdrt_list_row(lcdrt_values(&list->layer, state), line, index) &&
           lcdrt_select_row(list, state, *index) == LCD_OK;
}

/* Moves the cursor's row, which is too long by `excess`, on by one. At each end it `rests` so many
 * ticks. */
LCDRT_LOCAL void lcdrt_tick(const lcdrt_rows_layer *list, uint8_t *state, int32_t excess,
                            uint8_t rests) {
    uint8_t *header = lcdrt_header(&list->layer, state), *values = header + LCDRT_HEADER_BYTES;
    uint16_t overhang = (uint16_t)LCDRT_MAX(0, LCDRT_MIN(excess, INT16_MAX));
    uint16_t ticks = lcdrt_word(values + LCDRT_TICKS);
    ticks = ticks < overhang + 2U * rests ? ticks + 1 : 0;
    lcdrt_replace_word(values + LCDRT_TICKS, ticks);
    uint16_t scrolled = (uint16_t)(ticks > rests ? ticks - rests : 0);
    scrolled = LCDRT_MIN(scrolled, overhang);
    if (lcdrt_replace_word(values + LCDRT_SCROLLED, scrolled) != scrolled) {
        uint16_t line = (uint16_t)(lcdrt_word(values + LCDRT_LIST_CURSOR) -
                                   lcdrt_word(values + LCDRT_LIST_TOP));
        lcdrt_mark_line(list, header, line);
    }
}

#endif
