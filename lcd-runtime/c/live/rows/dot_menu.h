/* A menu in dots. */

#ifndef LCDRT_LIVE_ROWS_DOT_MENU_H
#define LCDRT_LIVE_ROWS_DOT_MENU_H

#include "controls.h"
#include "dot_lines.h"

typedef struct {
    lcdrt_menu menu;
    lcdrt_dot_lines dots;
    bool has_scroll_bar;
    /* A bit for each text of each language, lowest first: whether, as the unit in a mirrored line, it
     * stands to the left of its number. */
    const uint8_t *leading;
} lcdrt_dot_menu_layer;

/* Which end of a text is at the pen. */
typedef enum LCDRT_SMALL_ENUM { LCDRT_STARTS_AT, LCDRT_ENDS_AT } lcdrt_anchor;

LCDRT_INLINE uint16_t lcdrt_translated(const lcdrt_menu *menu, const lcdrt_window *window, uint16_t text) {
    return (uint16_t)(text + (unsigned)lcdrt_language(window) * LCDRT_READ(menu->stride));
}

/* Paints slots in the line that starts at `top`, and gives the pen at their other end. */
LCDRT_LOCAL int16_t lcdrt_paint_slots(const lcdrt_dot_lines *dots, lcdrt_window *window,
                                      const lcdrt_table *slots, lcdrt_anchor anchor, int16_t pen, int16_t top) {
    const lcdrt_face *face = LCDRT_READ(dots->face);
    int16_t left = LCDRT_READ(dots->glyph_left);
    uint8_t bytes = lcdrt_slot_bytes(face);
    for (const uint8_t *at = slots->start; anchor == LCDRT_ENDS_AT && at != slots->end; at += bytes) {
        pen = (int16_t)(pen - lcdrt_glyph_advance(face, lcdrt_flash_slot(at, bytes)));
    }
    int16_t end = lcdrt_paint_glyphs(window, face, slots->start, slots->end, (int16_t)(pen + left),
                                     (int16_t)(top + LCDRT_READ(dots->glyph_top)));
    return anchor == LCDRT_ENDS_AT ? pen : (int16_t)(end - left);
}

/* The same for one of the menu's texts. */
LCDRT_LOCAL int16_t lcdrt_paint_menu_text(const lcdrt_dot_menu_layer *menu, lcdrt_window *window,
                                          uint16_t text, lcdrt_anchor anchor, int16_t pen, int16_t top) {
    lcdrt_table slots;
    lcdrt_find_text(&menu->menu, lcdrt_translated(&menu->menu, window, text),
                    lcdrt_slot_bytes(LCDRT_READ(menu->dots.face)), &slots);
    return lcdrt_paint_slots(&menu->dots, window, &slots, anchor, pen, top);
}

/* `right` is where a mirrored label's line ends. */
LCDRT_INLINE void lcdrt_paint_label(const lcdrt_dot_menu_layer *menu, lcdrt_window *window, uint16_t text,
                                    int16_t right, int16_t top) {
    int16_t padding = LCDRT_READ(menu->dots.padding);
    if (lcdrt_is_mirrored(&menu->dots, window)) {
        lcdrt_paint_menu_text(menu, window, text, LCDRT_ENDS_AT, (int16_t)(right - padding), top);
    } else {
        lcdrt_paint_menu_text(menu, window, text, LCDRT_STARTS_AT, padding, top);
    }
}

/* Paints a line's value so that it ends at `pen`, and gives the pen that it starts at. */
LCDRT_LOCAL int16_t lcdrt_paint_value(const lcdrt_dot_menu_layer *menu, lcdrt_window *window,
                                      lcdrt_line *line, int16_t pen, int16_t top) {
    uint8_t bytes = lcdrt_slot_bytes(LCDRT_READ(menu->dots.face));
    uint16_t unit = lcdrt_translated(&menu->menu, window, line->suffix);
    bool unit_leads = lcdrt_is_mirrored(&menu->dots, window) &&
                      (LCDRT_READ(LCDRT_READ(menu->leading)[unit / 8]) >> unit % 8 & 1);
    if (!unit_leads) pen = lcdrt_paint_menu_text(menu, window, line->suffix, LCDRT_ENDS_AT, pen, top);
    lcdrt_table slot;
    lcdrt_find_text(&menu->menu, lcdrt_translated(&menu->menu, window, 0), bytes, &slot);
    const uint8_t *numerals = slot.start;
    while ((slot.start = lcdrt_previous_slot(line, numerals, bytes)) != NULL) {
        slot.end = slot.start + bytes;
        pen = lcdrt_paint_slots(&menu->dots, window, &slot, LCDRT_ENDS_AT, pen, top);
    }
    if (unit_leads) pen = lcdrt_paint_menu_text(menu, window, line->suffix, LCDRT_ENDS_AT, pen, top);
    return pen;
}

/* Strikes out a disabled row: strokes of one dot could not be read if they were greyed. */
LCDRT_INLINE void lcdrt_dotted_line(lcdrt_window *window, int16_t y, lcdrt_dot right) {
    uint8_t row = lcdrt_rows_between(window, y, (int16_t)(y + 1)), *column = window->columns;
    for (lcdrt_dot x = window->left; x < window->right && x < right; x++, column++) {
        if (x % 2 == 0) *column |= row;
    }
}

LCDRT_LOCAL void lcdrt_paint_line(const lcdrt_dot_menu_layer *menu, lcdrt_window *window, lcdrt_line *line,
                                  int16_t top) {
    lcdrt_dot width = LCDRT_READ(menu->dots.width), padding = LCDRT_READ(menu->dots.padding);
    lcdrt_dot height = LCDRT_READ(menu->menu.base.lines.height);
    int16_t left = 0, right = width, pen = (int16_t)(width - padding);
    bool is_mirrored = lcdrt_is_mirrored(&menu->dots, window);
    lcdrt_paint_label(menu, window, line->label, width, top);
    if (is_mirrored) {
        /* The value is measured by painting it beyond the left edge. */
        lcdrt_line measured;
        measured = *line;
        pen = (int16_t)(padding - LCDRT_FAR - lcdrt_paint_value(menu, window, &measured, -LCDRT_FAR, top));
        if (line->focus == LCDRT_ON_VALUE) right = (int16_t)(pen + padding);
    }
    pen = lcdrt_paint_value(menu, window, line, pen, top);
    if (line->focus == LCDRT_ON_VALUE && !is_mirrored) left = (int16_t)(pen - padding);
    if (line->is_disabled) lcdrt_dotted_line(window, (int16_t)(top + height / 2), width);
    if (line->focus != LCDRT_UNFOCUSED) lcdrt_invert(window, left, top, right, (int16_t)(top + height));
}

LCDRT_LOCAL void lcdrt_paint_dot_menu(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_dot_menu_layer *menu = (const lcdrt_dot_menu_layer *)layer;
    const lcdrt_lines *lines = &menu->menu.base.lines;
    const uint8_t *values = window->values;
    /* A title has a line of its own, then a rule and a blank row. */
    int16_t rule = (int16_t)(LCDRT_READ(lines->top) - 2);
    if (rule > 0 && window->top <= rule) {
        int16_t right = (int16_t)(LCDRT_READ(menu->dots.width) + LCDRT_READ(menu->dots.bar));
        lcdrt_paint_label(menu, window, lcdrt_title(&menu->menu, values), right, 0);
        lcdrt_invert(window, 0, rule, LCDRT_FAR, (int16_t)(rule + 1));
    }
    lcdrt_window room, *beside = lcdrt_beside_bar(&menu->dots, window, &room);
    for (lcdrt_index number = 0; beside != NULL && number != LCDRT_READ(lines->count); number++) {
        lcdrt_dot top = lcdrt_top_of(lines, number);
        lcdrt_line line;
        if (lcdrt_sees_line(lines, window, top) && lcdrt_find_line(&menu->menu, values, number, &line)) {
            lcdrt_paint_line(menu, beside, &line, top);
        }
    }
    if (LCDRT_READ(menu->has_scroll_bar) && !lcdrt_is_asking(values)) {
        lcdrt_paint_scroll_bar(lines, &menu->dots, window, values[LCDRT_TOP], lcdrt_total(&menu->menu, values));
    }
}

#endif
