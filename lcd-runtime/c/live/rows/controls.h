/* Working a menu, in dots and in cells alike. A row's event is its index and one. */

#ifndef LCDRT_LIVE_ROWS_CONTROLS_H
#define LCDRT_LIVE_ROWS_CONTROLS_H

#include "menu.h"

/* More detents at once than these count as these. */
#define LCDRT_MOST_TURNS 255

LCDRT_INLINE uint8_t *lcdrt_menu_values(const lcdrt_menu *menu, uint8_t *state) {
    return lcdrt_header(&menu->base.layer, state) + LCDRT_HEADER_BYTES;
}

LCDRT_INLINE lcdrt_index lcdrt_cursor_line(const uint8_t *values) {
    return (lcdrt_index)(values[LCDRT_CURSOR] - values[LCDRT_TOP]);
}

LCDRT_INLINE uint8_t lcdrt_cursor_row(const lcdrt_menu *menu, const uint8_t *values) {
    return lcdrt_row_at(menu, values, values[LCDRT_CURSOR]);
}

LCDRT_INLINE void lcdrt_mark_menu(uint8_t *values) {
    lcdrt_mark_values(values - LCDRT_HEADER_BYTES);
}

LCDRT_INLINE void lcdrt_mark_value(const lcdrt_menu *menu, uint8_t *values, lcdrt_index line) {
    uint8_t headers = LCDRT_READ(menu->is_in_dots) ? 2 : 1;
    lcdrt_mark_line(&menu->base, values - headers * LCDRT_HEADER_BYTES, line);
}

LCDRT_LOCAL void lcdrt_move_cursor(const lcdrt_menu *menu, uint8_t *values, lcdrt_way way,
                                   uint16_t steps) {
    lcdrt_position position;
    uint8_t total = lcdrt_total(menu, values);
    position.cursor = values[LCDRT_CURSOR];
    position.top = values[LCDRT_TOP];
    lcdrt_put_cursor(&menu->base, values - LCDRT_HEADER_BYTES, &position,
                     lcdrt_stepped(&menu->base.lines, position.cursor, way, steps, total), total);
    values[LCDRT_CURSOR] = (uint8_t)position.cursor;
    values[LCDRT_TOP] = (uint8_t)position.top;
}

/* Moves the value that is being edited, or the answer, by so many steps. */
LCDRT_LOCAL void lcdrt_adjust(const lcdrt_menu *menu, uint8_t *values, lcdrt_way way,
                              uint16_t steps) {
    const uint8_t *amount = lcdrt_amount(menu, lcdrt_cursor_row(menu, values));
    lcdrt_count old = lcdrt_draft(values), now = old, span = 1, step = 1;
    if (!lcdrt_is_asking(values)) {
        span = lcdrt_figure(amount, LCDRT_SPAN);
        step = lcdrt_figure(amount, LCDRT_STEP);
    }
    for (; steps != 0; steps--) {
        lcdrt_count room = (lcdrt_count)(way == LCDRT_ONWARDS ? span - now : now),
                    by = LCDRT_MIN(step, room);
        now = (lcdrt_count)(way == LCDRT_ONWARDS ? now + by : now - by);
    }
    if (now == old) return;
    lcdrt_store_count(values + LCDRT_DRAFT, sizeof now, now);
    if (lcdrt_is_asking(values)) {
        lcdrt_mark_menu(values);
    } else {
        lcdrt_mark_value(menu, values, lcdrt_cursor_line(values));
    }
}

/* Also marks what that changes, which is at least the cursor's line. */
LCDRT_APART void lcdrt_set_mode(const lcdrt_menu *menu, uint8_t *values, uint8_t mode) {
    bool was_asking = lcdrt_is_asking(values);
    values[LCDRT_MODE] = mode;
    lcdrt_mark_line(&menu->base, values - LCDRT_HEADER_BYTES, lcdrt_cursor_line(values));
    if (was_asking || lcdrt_is_asking(values)) lcdrt_mark_menu(values);
}

/* Opens a submenu, whose level goes before the others. */
LCDRT_INLINE void lcdrt_open(const lcdrt_menu *menu, uint8_t *values, uint8_t page) {
    for (lcdrt_offset at = LCDRT_READ(menu->flags); --at > LCDRT_PAGE;) {
        values[at] = at > LCDRT_TOP ? values[at - LCDRT_LEVEL_BYTES] : 0;
    }
    values[LCDRT_PAGE] = page;
    lcdrt_mark_menu(values);
}

LCDRT_LOCAL lcd_event lcdrt_back(const lcdrt_menu *menu, uint8_t *values) {
    lcdrt_offset end = LCDRT_READ(menu->flags);
    if (values[LCDRT_MODE] != LCDRT_BROWSING) {
        lcdrt_set_mode(menu, values, LCDRT_BROWSING);
        return LCD_NOTHING;
    }
    if (!LCDRT_HAS_ROWS(LCDRT_SUBMENU) || values[LCDRT_PAGE] == 0) return LCD_CLOSED;
    for (lcdrt_offset at = LCDRT_PAGE; at != end; at++) {
        values[at] = at + LCDRT_LEVEL_BYTES < end ? values[at + LCDRT_LEVEL_BYTES] : 0;
    }
    /* Its rows may have been hidden meanwhile. */
    lcdrt_move_cursor(menu, values, LCDRT_ONWARDS, 0);
    lcdrt_mark_menu(values);
    return LCD_NOTHING;
}

LCDRT_LOCAL lcd_event lcdrt_enter_row(const lcdrt_menu *menu, uint8_t *values) {
    uint8_t row = lcdrt_cursor_row(menu, values);
    if (row == LCDRT_NO_ROW) return LCD_NOTHING;
    uint8_t kind = lcdrt_kind_of(lcdrt_row(menu, row));
    if (LCDRT_IS(kind, LCDRT_READOUT) ||
        (lcdrt_row_flags(menu, values, row) & LCDRT_ROW_DISABLED)) {
        return LCD_NOTHING;
    }
    if (LCDRT_IS(kind, LCDRT_ACTION)) return row + 1;
    if (LCDRT_IS(kind, LCDRT_BACK)) return lcdrt_back(menu, values);
    if (LCDRT_IS(kind, LCDRT_SUBMENU)) {
        lcdrt_open(menu, values, LCDRT_READ(lcdrt_row(menu, row)[1]));
        return LCD_NOTHING;
    }
    const uint8_t *amount = lcdrt_amount(menu, row);
    bool asks = LCDRT_IS(kind, LCDRT_QUESTION);
    lcdrt_count current = asks ? 0 : lcdrt_count_of(amount, values), count = current;
    uint8_t mode = LCDRT_BROWSING;
    if (values[LCDRT_MODE] != LCDRT_BROWSING) {
        count = lcdrt_draft(values);
    } else if (LCDRT_IS(kind, LCDRT_TOGGLE)) {
        count ^= 1;
    } else {
        lcdrt_store_count(values + LCDRT_DRAFT, sizeof count, count);
        mode = asks ? LCDRT_ASKING : LCDRT_EDITING;
    }
    lcdrt_set_mode(menu, values, mode);
    /* An edit that changes nothing, and the answer no, are not reported. */
    if (count == current) return LCD_NOTHING;
    if (!asks) lcdrt_store_amount(amount, values, count);
    return row + 1;
}

LCDRT_LOCAL lcd_event lcdrt_press_menu(const lcdrt_menu *menu, uint8_t *state, lcd_menu_key key) {
    uint8_t *values = lcdrt_menu_values(menu, state);
    if (key == LCD_KEY_ENTER) return lcdrt_enter_row(menu, values);
    if (key == LCD_KEY_BACK) return lcdrt_back(menu, values);
    if (values[LCDRT_MODE] == LCDRT_BROWSING) {
        lcdrt_move_cursor(menu, values, lcdrt_way_of(key), 1);
    } else {
        lcdrt_adjust(menu, values, lcdrt_way_of(key), 1);
    }
    return LCD_NOTHING;
}

/* A number takes `count` steps for each detent, so that it runs faster the faster it is turned. */
LCDRT_LOCAL void lcdrt_turn_menu(const lcdrt_menu *menu, uint8_t *state, int16_t count) {
    uint8_t *values = lcdrt_menu_values(menu, state);
    lcdrt_way way = count < 0 ? LCDRT_BACKWARDS : LCDRT_ONWARDS;
    uint16_t turns = lcdrt_magnitude(count);
    if (values[LCDRT_MODE] == LCDRT_BROWSING) {
        lcdrt_move_cursor(menu, values, way, turns);
        return;
    }
    turns = LCDRT_MIN(turns, LCDRT_MOST_TURNS);
    if (lcdrt_kind_of(lcdrt_row(menu, lcdrt_cursor_row(menu, values))) == LCDRT_NUMBER)
        turns *= turns;
    lcdrt_adjust(menu, values, way, turns);
}

/* The row that is being edited, if any is, and its value so far. */
LCDRT_LOCAL lcd_event lcdrt_menu_draft(const lcdrt_menu *menu, const uint8_t *state,
                                       int32_t *value) {
    const uint8_t *values = lcdrt_values(&menu->base.layer, state);
    if (values[LCDRT_MODE] != LCDRT_EDITING) return LCD_NOTHING;
    uint8_t row = lcdrt_cursor_row(menu, values);
    *value = lcdrt_value_of(lcdrt_amount(menu, row), lcdrt_draft(values));
    return row + 1;
}

LCDRT_LOCAL lcdrt_signed lcdrt_get_row(const lcdrt_menu *menu, const uint8_t *state, uint8_t row) {
    const uint8_t *amount = lcdrt_amount(menu, row);
    return lcdrt_value_of(amount, lcdrt_count_of(amount, lcdrt_values(&menu->base.layer, state)));
}

/* An edit of that row goes on. */
LCDRT_LOCAL lcd_result lcdrt_set_row(const lcdrt_menu *menu, uint8_t *state, uint8_t row,
                                     int32_t value) {
    uint8_t *values = lcdrt_menu_values(menu, state);
    const uint8_t *amount = lcdrt_amount(menu, row);
    if (value < lcdrt_value_of(amount, 0) ||
        value > lcdrt_value_of(amount, lcdrt_figure(amount, LCDRT_SPAN))) {
        return LCD_OUT_OF_RANGE;
    }
    lcdrt_count count = (lcdrt_count)((lcdrt_count)value - lcdrt_figure(amount, LCDRT_LEAST));
    if (count == lcdrt_count_of(amount, values)) return LCD_OK;
    lcdrt_store_amount(amount, values, count);
    for (lcdrt_index line = 0; line != LCDRT_READ(menu->base.lines.count); line++) {
        if (lcdrt_row_in(menu, values, line) == row) lcdrt_mark_value(menu, values, line);
    }
    return LCD_OK;
}

/* Goes back to the first row of the menu itself, and drops any edit. */
LCDRT_LOCAL void lcdrt_rewind(const lcdrt_menu *menu, uint8_t *state) {
    uint8_t *values = lcdrt_menu_values(menu, state);
    for (lcdrt_offset at = LCDRT_MODE; at != LCDRT_READ(menu->flags); at++) {
        if (values[at] != 0) lcdrt_mark_menu(values);
        values[at] = 0;
    }
}

/* Moves the cursor to the row at `y` on the glass, and finds its index in its page. An edit of
 * another row is dropped. A question is given the answer there, and that is 1 for yes. */
LCDRT_LOCAL bool lcdrt_point_menu(const lcdrt_menu *menu, uint8_t *state, uint16_t y,
                                  uint16_t *index) {
    uint8_t *values = lcdrt_menu_values(menu, state);
    lcdrt_index line;
    if (!lcdrt_line_at(&menu->base, y, &line)) return false;
    if (lcdrt_is_asking(values)) {
        if (line == 0 || line > 2 || LCDRT_READ(menu->base.lines.count) <= 2) return false;
        lcdrt_adjust(menu, values, line == 2 ? LCDRT_ONWARDS : LCDRT_BACKWARDS, 1);
        *index = line - 1U;
        return true;
    }
    uint8_t row = lcdrt_row_in(menu, values, line);
    if (row == LCDRT_NO_ROW) return false;
    if (line != lcdrt_cursor_line(values)) {
        lcdrt_set_mode(menu, values, LCDRT_BROWSING);
        int16_t by = (int16_t)((int16_t)line - (int16_t)lcdrt_cursor_line(values));
        lcdrt_move_cursor(menu, values, by < 0 ? LCDRT_BACKWARDS : LCDRT_ONWARDS,
                          lcdrt_magnitude(by));
    }
    *index = (uint16_t)(row - LCDRT_READ(*lcdrt_open_page(menu, values)));
    return true;
}

LCDRT_INLINE bool lcdrt_page_has(const uint8_t *page, uint8_t row) {
    return row >= LCDRT_READ(page[0]) && row < LCDRT_READ(page[1]);
}

/* Keeps the cursors of the open pages on their rows, now that `row` has come (1) or gone (-1). */
LCDRT_LOCAL void lcdrt_follow_rows(const lcdrt_menu *menu, uint8_t *values, uint8_t row,
                                   int change) {
    for (uint8_t *level = values;; level += LCDRT_LEVEL_BYTES) {
        const uint8_t *page = lcdrt_open_page(menu, level);
        uint8_t before = 0;
        for (uint8_t earlier = LCDRT_READ(page[0]); earlier < row; earlier++) {
            if (!(lcdrt_row_flags(menu, values, earlier) & LCDRT_ROW_HIDDEN)) before++;
        }
        if (lcdrt_page_has(page, row) && before < level[LCDRT_CURSOR] + (change > 0)) {
            level[LCDRT_CURSOR] = (uint8_t)(level[LCDRT_CURSOR] + change);
            if (before < level[LCDRT_TOP]) level[LCDRT_TOP] = (uint8_t)(level[LCDRT_TOP] + change);
        }
        /* The menu itself is the last level in use. */
        if (level[LCDRT_PAGE] == 0) return;
    }
}

/* `flag` is LCDRT_ROW_HIDDEN or LCDRT_ROW_DISABLED. The cursor stays on its own row if it can. */
LCDRT_LOCAL void lcdrt_flag_row(const lcdrt_menu *menu, uint8_t *state, uint8_t row, uint8_t flag,
                                bool is_set) {
    uint8_t *values = lcdrt_menu_values(menu, state);
    if (((lcdrt_row_flags(menu, values, row) & flag) != 0) == is_set) return;
    if (lcdrt_cursor_row(menu, values) == row) lcdrt_set_mode(menu, values, LCDRT_BROWSING);
    lcdrt_flags_rows = true;
    values[LCDRT_READ(menu->flags) + row / 4] ^= (uint8_t)(flag >> row % 4 * 2);
    if (flag == LCDRT_ROW_HIDDEN) lcdrt_follow_rows(menu, values, row, is_set ? -1 : 1);
    if (lcdrt_page_has(lcdrt_open_page(menu, values), row)) {
        lcdrt_move_cursor(menu, values, LCDRT_ONWARDS, 0);
        lcdrt_mark_menu(values);
    }
}

#endif
