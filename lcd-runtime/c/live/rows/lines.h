/* The lines of a menu or a list, and the cursor that moves over them. */

#ifndef LCDRT_LIVE_ROWS_LINES_H
#define LCDRT_LIVE_ROWS_LINES_H

#include "../place.h"

/* In dots or in cells, from the top of the layer's frame. */
typedef struct {
    lcdrt_index count;
    /* Of the first. A title lies above it. */
    lcdrt_dot top;
    lcdrt_dot height;
    /* Whether the cursor goes on from one end to the other. */
    bool wraps;
} lcdrt_lines;

/* How a menu and a list both start. */
typedef struct {
    lcdrt_layer layer;
    lcdrt_lines lines;
} lcdrt_rows_layer;

/* Where the cursor is, and which row is in the first line. Hidden rows are not counted. */
typedef struct {
    lcdrt_index cursor, top;
} lcdrt_position;

LCDRT_INLINE lcdrt_dot lcdrt_top_of(const lcdrt_lines *lines, lcdrt_index line) {
    return (lcdrt_dot)(LCDRT_READ(lines->top) + (lcdrt_dot)line * LCDRT_READ(lines->height));
}

/* Finds the line that holds row `y` of the glass, and says whether there is one. */
LCDRT_LOCAL bool lcdrt_line_at(const lcdrt_rows_layer *rows, uint16_t y, lcdrt_index *line) {
    int below = (int)y - LCDRT_READ(rows->layer.frame.top) - LCDRT_READ(rows->lines.top);
    *line = (lcdrt_index)(below / LCDRT_READ(rows->lines.height));
    return below >= 0 && *line < LCDRT_READ(rows->lines.count);
}

LCDRT_LOCAL void lcdrt_mark_line(const lcdrt_rows_layer *rows, uint8_t *header, lcdrt_index line) {
    lcdrt_mark(&rows->layer, header, lcdrt_top_of(&rows->lines, line),
               LCDRT_READ(rows->lines.height));
}

/* Down the rows and up a value, or the opposite. */
typedef enum LCDRT_SMALL_ENUM { LCDRT_ONWARDS, LCDRT_BACKWARDS } lcdrt_way;

LCDRT_INLINE lcdrt_way lcdrt_way_of(lcd_menu_key key) {
    return key == LCD_KEY_NEXT ? LCDRT_ONWARDS : LCDRT_BACKWARDS;
}

LCDRT_INLINE uint16_t lcdrt_magnitude(int16_t count) {
    return (uint16_t)(count < 0 ? 0U - (uint16_t)count : (uint16_t)count);
}

/* Where a cursor gets to among `total` rows. A fast turn stops at the end first. */
LCDRT_INLINE lcdrt_index lcdrt_stepped(const lcdrt_lines *lines, lcdrt_index cursor, lcdrt_way way,
                                       uint16_t steps, lcdrt_index total) {
    lcdrt_index last = (lcdrt_index)(total == 0 ? 0 : total - 1);
    bool wraps = LCDRT_READ(lines->wraps) && steps != 0;
    if (way == LCDRT_BACKWARDS) {
        if (wraps && cursor == 0) return last;
        cursor = (lcdrt_index)(steps < cursor ? cursor - steps : 0);
        return LCDRT_MIN(cursor, last);
    }
    if (cursor >= last) return wraps && cursor == last ? 0 : last;
    return (lcdrt_index)(steps < (lcdrt_index)(last - cursor) ? cursor + steps : last);
}

/* Puts the cursor on a row. The rows scroll as far as it takes to keep it in sight. */
LCDRT_INLINE void lcdrt_put_cursor(const lcdrt_rows_layer *rows, uint8_t *header,
                                   lcdrt_position *position, lcdrt_index cursor,
                                   lcdrt_index total) {
    lcdrt_index count = LCDRT_READ(rows->lines.count), top = LCDRT_MIN(position->top, cursor);
    lcdrt_index lowest = (lcdrt_index)(total > count ? total - count : 0);
    top = LCDRT_MIN(top, lowest);
    if ((lcdrt_index)(cursor - top) >= count) top = (lcdrt_index)(cursor - count + 1);
    bool has_scrolled = top != position->top;
    if (has_scrolled || cursor != position->cursor) {
        /* All that lies between two marks is painted. */
        lcdrt_mark_line(rows, header, (lcdrt_index)(has_scrolled ? 0 : position->cursor - top));
        lcdrt_mark_line(rows, header, (lcdrt_index)(has_scrolled ? count - 1 : cursor - top));
    }
    position->cursor = cursor;
    position->top = top;
}

#endif
