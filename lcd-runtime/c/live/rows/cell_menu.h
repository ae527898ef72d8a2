/* A menu in cells, in one language.
 *
 * Its texts are character codes. If they take two bytes, a number from 256 on is one of its own
 * glyphs, which get their slots in glyph RAM as they come into sight. */

#ifndef LCDRT_LIVE_ROWS_CELL_MENU_H
#define LCDRT_LIVE_ROWS_CELL_MENU_H

#include "../cell_screen.h"
#include "../entries.h"
#include "../face.h"
#include "controls.h"

/* Where these lie among its codes. Those of the slots follow. */
enum {
    LCDRT_CURSOR_MARKER,
    LCDRT_EDIT_MARKER,
    LCDRT_DISABLED_MARKER,
    LCDRT_CURSOR_ON_DISABLED_MARKER,
    LCDRT_NO_SLOT_MARKER,
    LCDRT_MARKERS
};

typedef struct {
    lcdrt_menu menu;
    lcdrt_dot width;
    /* Where its values have, for each slot of glyph RAM, the glyph that is in it, from 1. */
    lcdrt_offset residents;
    uint8_t slot_count;
    /* Of a character in its texts. */
    uint8_t character_bytes;
    const uint8_t *codes;
    /* Entries: the opening and the closing of each slot, and then the dots of each glyph. */
    lcdrt_table programs;
} lcdrt_cell_menu_layer;

/* A look at the characters of a menu: to paint them, or to search among its own glyphs. */
typedef struct {
    const lcdrt_cell_menu_layer *menu;
    const uint8_t *values;
    /* To paint on, or NULL. */
    lcdrt_window *window;
    /* The glyph that is searched for, or 0 for the first that has no slot; and what has been found.
     */
    uint8_t wanted, found;
} lcdrt_sight;

LCDRT_LOCAL void lcdrt_see(lcdrt_sight *sight, int column, lcdrt_glyph number) {
    const lcdrt_cell_menu_layer *menu = sight->menu;
    uint8_t code = (uint8_t)number;
    if (number >> 8 != 0) {
        uint8_t glyph = code + 1, marker = LCDRT_NO_SLOT_MARKER;
        for (uint8_t slot = 0; slot != LCDRT_READ(menu->slot_count); slot++) {
            if (sight->values[LCDRT_READ(menu->residents) + slot] == glyph)
                marker = LCDRT_MARKERS + slot;
        }
        bool is_wanted =
            sight->wanted == 0 ? marker == LCDRT_NO_SLOT_MARKER : glyph == sight->wanted;
        if (is_wanted && sight->found == 0) sight->found = glyph;
        code = LCDRT_READ(LCDRT_READ(menu->codes)[marker]);
    }
    if (sight->window != NULL) lcdrt_set_cell(sight->window, column, code);
}

LCDRT_LOCAL void lcdrt_see_text(lcdrt_sight *sight, uint16_t text, uint8_t bytes, int column) {
    lcdrt_table slots;
    lcdrt_find_text(&sight->menu->menu, text, bytes, &slots);
    for (; slots.start != slots.end; slots.start += bytes)
        lcdrt_see(sight, column++, lcdrt_flash_slot(slots.start, bytes));
}

/* Shows `sight` each character of a row of the frame. */
LCDRT_LOCAL void lcdrt_look_along(lcdrt_sight *sight, lcdrt_dot row) {
    const lcdrt_menu *menu = &sight->menu->menu;
    uint8_t bytes = LCDRT_HAS_WIDE_SLOTS ? LCDRT_READ(sight->menu->character_bytes) : 1;
    lcdrt_dot top = LCDRT_READ(menu->base.lines.top);
    lcdrt_line line;
    lcdrt_table text;
    if (row < top) {
        lcdrt_see_text(sight, lcdrt_title(menu, sight->values), bytes, 0);
        return;
    }
    if (!lcdrt_find_line(menu, sight->values, (lcdrt_index)(row - top), &line)) return;
    lcdrt_see_text(sight, line.label, bytes, 1);

    int column = LCDRT_READ(sight->menu->width);
    lcdrt_find_text(menu, line.suffix, bytes, &text);
    while (column != 0 && text.end != text.start) {
        text.end -= bytes;
        lcdrt_see(sight, --column, lcdrt_flash_slot(text.end, bytes));
    }
    const uint8_t *slot;
    while (column != 0 &&
           (slot = lcdrt_previous_slot(&line, LCDRT_READ(menu->texts), bytes)) != NULL) {
        lcdrt_see(sight, --column, lcdrt_flash_slot(slot, bytes));
    }

    uint8_t marker = line.is_disabled ? LCDRT_CURSOR_ON_DISABLED_MARKER : LCDRT_CURSOR_MARKER;
    if (line.focus == LCDRT_ON_VALUE) marker = LCDRT_EDIT_MARKER;
    if (line.focus == LCDRT_UNFOCUSED) marker = LCDRT_DISABLED_MARKER;
    if (line.focus != LCDRT_UNFOCUSED || line.is_disabled) {
        lcdrt_see(sight, 0, LCDRT_READ(LCDRT_READ(sight->menu->codes)[marker]));
    }
}

LCDRT_LOCAL void lcdrt_paint_cell_menu(const lcdrt_layer *layer,
                                       lcdrt_window *window) LCDRT_CALLED_BACK {
    lcdrt_sight sight;
    sight.menu = (const lcdrt_cell_menu_layer *)layer;
    sight.values = window->values;
    sight.window = window;
    sight.wanted = sight.found = 0;
    lcdrt_look_along(&sight, (lcdrt_dot)window->top);
}

LCDRT_LOCAL bool lcdrt_always(const lcdrt_layer *layer, const uint8_t *values) LCDRT_CALLED_BACK {
    (void)layer;
    (void)values;
    return true;
}

/* Gives 0 if what is `wanted` is not in sight. */
LCDRT_LOCAL uint8_t lcdrt_find_in_sight(const lcdrt_cell_menu_layer *menu, const uint8_t *values,
                                        uint8_t wanted) {
    const lcdrt_lines *lines = &menu->menu.base.lines;
    lcdrt_sight sight;
    sight.menu = menu;
    sight.values = values;
    sight.window = NULL;
    sight.wanted = wanted;
    sight.found = 0;
    for (lcdrt_dot row = 0; row != lcdrt_top_of(lines, LCDRT_READ(lines->count)); row++) {
        lcdrt_look_along(&sight, row);
    }
    return sight.found;
}

/* Gives each glyph that is in sight the slot of one that is not, while there are such. */
LCDRT_LOCAL void lcdrt_upload_glyphs(const lcdrt_layer *layer, uint8_t *values,
                                     bool is_new) LCDRT_CALLED_BACK {
    const lcdrt_cell_menu_layer *menu = (const lcdrt_cell_menu_layer *)layer;
    uint8_t *residents = values + LCDRT_READ(menu->residents), count = LCDRT_READ(menu->slot_count);
    for (uint8_t slot = 0; is_new && slot != count; slot++) residents[slot] = 0;
    for (uint8_t slot = 0; slot != count; slot++) {
        uint8_t glyph = lcdrt_find_in_sight(menu, values, 0);
        if (glyph == 0) return;
        if (residents[slot] != 0 && lcdrt_find_in_sight(menu, values, residents[slot]) != 0)
            continue;
        residents[slot] = glyph;
        lcdrt_play_entry(&menu->programs, 2U * slot);
        lcdrt_play_entry(&menu->programs, 2U * count + glyph - 1);
        lcdrt_play_entry(&menu->programs, 2U * slot + 1);
    }
}

#endif
