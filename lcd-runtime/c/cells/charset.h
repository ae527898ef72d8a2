/* The characters that a text display can show, for strings that are known only at run time. */

#ifndef LCDRT_CELLS_CHARSET_H
#define LCDRT_CELLS_CHARSET_H

#include "../encoding/char_map.h"
#include "../text.h"
#include "cells.h"

typedef struct {
    /* The codes of a space, and of a character that it lacks. */
    uint8_t blank, replacement;
    lcdrt_table characters;
} lcdrt_charset;

LCDRT_LOCAL lcd_result lcdrt_check_cell(uint16_t column, uint16_t row) {
    if (column >= LCDRT_CELLS_COLUMNS || row >= LCDRT_CELLS_LINES) return LCD_OFF_GLASS;
    return column % LCDRT_CELLS_WORD == 0 ? LCD_OK : LCD_MISALIGNED;
}

LCDRT_LOCAL lcd_result lcdrt_send_cell_text(const lcdrt_charset *charset, uint16_t column,
                                            uint16_t row, const char *text, uint16_t least_cells) {
    lcd_result result = lcdrt_check_cell(column, row);
    if (result != LCD_OK) return result;
    uint16_t cells = lcdrt_count_characters(text);
    cells = LCDRT_MAX(cells, least_cells);
    if (cells > LCDRT_CELLS_COLUMNS - column) return LCD_OFF_GLASS;
    lcdrt_sweep sweep;
    lcdrt_cover_cells(&sweep, (lcdrt_dot)column, (lcdrt_dot)row, (lcdrt_dot)cells, 1);
    while (lcdrt_next_cell(&sweep)) {
        lcdrt_character character = lcdrt_take_character(&text);
        lcdrt_glyph code = LCDRT_READ(charset->blank);
        if (character != 0 && !lcdrt_find(&charset->characters, character, &code)) {
            code = LCDRT_READ(charset->replacement);
        }
        LCDRT_BUS(write)((uint8_t)code);
    }
    return lcdrt_finish();
}

/* How the controller's own cursor is moved. */
typedef struct {
    /* Whether the template is given a row and a column, high byte and low, and not an address. */
    bool takes_position;
    uint8_t write_count;
    const uint8_t *writes;
} lcdrt_cursor;

LCDRT_LOCAL lcd_result lcdrt_send_cursor(const lcdrt_cursor *cursor, uint16_t column,
                                         uint16_t row) {
    lcd_result result = lcdrt_check_cell(column, row);
    if (result != LCD_OK) return result;
    const lcdrt_tile *tile = lcdrt_tile_at(LCDRT_CELLS, (lcdrt_dot)column, (lcdrt_dot)row);
    uint16_t number = lcdrt_address(tile, (lcdrt_dot)column, (lcdrt_dot)row);
    if (LCDRT_READ(cursor->takes_position)) number = (uint16_t)(row << 8 | column);
    if (LCDRT_HAS_CHIPS) LCDRT_BUS(signal)(LCD_SIGNAL_CHIPS, LCDRT_READ(tile->chips));
    lcdrt_send_template(LCDRT_READ(cursor->writes), LCDRT_READ(cursor->write_count), number);
    return lcdrt_finish();
}

#endif
