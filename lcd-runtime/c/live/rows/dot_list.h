/* A list in dots. */

#ifndef LCDRT_LIVE_ROWS_DOT_LIST_H
#define LCDRT_LIVE_ROWS_DOT_LIST_H

#include "dot_lines.h"
#include "list.h"

typedef struct {
    lcdrt_rows_layer base;
    lcdrt_dot_lines dots;
    /* The glyph for a character that the face lacks. */
    lcdrt_glyph replacement;
} lcdrt_dot_list_layer;

/* Takes the next character of `*text`, which has one, and gives its glyph. */
LCDRT_LOCAL lcdrt_glyph lcdrt_take_list_glyph(const lcdrt_dot_list_layer *list, const char **text) {
    lcdrt_glyph glyph = LCDRT_READ(list->replacement);
    lcdrt_find(&LCDRT_READ(list->dots.face)->characters, lcdrt_take_character(text), &glyph);
    return glyph;
}

/* By how much `text` is wider than a row. It is negative for one that leaves room. */
LCDRT_LOCAL int32_t lcdrt_excess(const lcdrt_dot_list_layer *list, const char *text) {
    int32_t excess = 2 * LCDRT_READ(list->dots.padding) - LCDRT_READ(list->dots.width);
    while (*text != '\0' && excess < INT16_MAX) {
        excess +=
            lcdrt_glyph_advance(LCDRT_READ(list->dots.face), lcdrt_take_list_glyph(list, &text));
    }
    return excess;
}

LCDRT_LOCAL void lcdrt_tick_dot_list(const lcdrt_dot_list_layer *list, uint8_t *state,
                                     const char *text) {
    lcdrt_tick(&list->base, state, lcdrt_excess(list, text), 12);
}

LCDRT_LOCAL void lcdrt_paint_list_text(const lcdrt_dot_list_layer *list, lcdrt_window *window,
                                       const char *text, uint16_t scrolled, lcdrt_dot top) {
    const lcdrt_dot_lines *dots = &list->dots;
    int16_t padding = LCDRT_READ(dots->padding);
    int16_t x = (int16_t)(padding + LCDRT_READ(dots->glyph_left) - (int16_t)scrolled);
    lcdrt_window room;
    if (!lcdrt_narrow(window, padding, (int16_t)(LCDRT_READ(dots->width) - padding), &room)) return;
    if (lcdrt_is_mirrored(dots, window)) {
        /* A row that is too long still shows its left end. */
        int32_t excess = lcdrt_excess(list, text);
        if (excess < 0) x = (int16_t)(x - excess);
    }
    lcdrt_start_text(dots, &room, 0, top);
    while (*text != '\0' && x < lcdrt_right(&room)) {
        lcdrt_glyph glyph = lcdrt_take_list_glyph(list, &text);
        lcdrt_paint_glyph_at(&room, glyph, x);
        x = (int16_t)(x + lcdrt_glyph_advance(room.pen.face, glyph));
    }
}

LCDRT_LOCAL void lcdrt_paint_dot_list(const lcdrt_layer *layer,
                                      lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_dot_list_layer *list = (const lcdrt_dot_list_layer *)layer;
    const lcdrt_lines *lines = &list->base.lines;
    const uint8_t *values = window->values;
    uint16_t index;
    lcdrt_paint_scroll_bar(lines, &list->dots, window, lcdrt_word(values + LCDRT_LIST_TOP),
                           lcdrt_word(values + LCDRT_TOTAL));
    lcdrt_window room, *beside = lcdrt_beside_bar(&list->dots, window, &room);
    for (lcdrt_index line = 0; beside != NULL && line != LCDRT_READ(lines->count); line++) {
        lcdrt_dot top = lcdrt_top_of(lines, line);
        if (!lcdrt_sees_line(lines, window, top) || !lcdrt_list_row(values, line, &index)) continue;
        bool is_cursor = index == lcdrt_word(values + LCDRT_LIST_CURSOR);
        const char *text = lcdrt_borrow_row(window, index);
        lcdrt_paint_list_text(list, beside, text,
                              is_cursor ? lcdrt_word(values + LCDRT_SCROLLED) : 0, top);
        if (is_cursor) {
            lcdrt_invert(beside, 0, top, LCDRT_READ(list->dots.width),
                         (int16_t)(top + LCDRT_READ(lines->height)));
        }
    }
}

#endif
