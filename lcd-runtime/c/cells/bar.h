/* A bar on a text-mode screen that grows one dot a step. */

#ifndef LCDRT_CELLS_BAR_H
#define LCDRT_CELLS_BAR_H

#include "../live/entries.h"
#include "../scale.h"
#include "cells.h"

typedef struct {
    lcdrt_dot cells;
    /* Whether it grows to the left or upwards. */
    bool is_reversed;
    uint16_t max;
    /* The code of a cell at each of its steps from empty to full, and the last one's index. */
    uint8_t steps;
    const uint8_t *codes;
    /* Entries: for each step, the program that loads its glyph. */
    lcdrt_table uploads;
} lcdrt_cell_scale;

/* The steps of all its cells that show `value`. */
LCDRT_LOCAL uint16_t lcdrt_steps_of(const lcdrt_cell_scale *scale, uint16_t value) {
    unsigned all = (unsigned)LCDRT_READ(scale->cells) * LCDRT_READ(scale->steps);
    return lcdrt_scale(value, LCDRT_READ(scale->max), (uint16_t)all);
}

/* Between cells from its start, and cells from its left or top. */
LCDRT_LOCAL int lcdrt_turned_cell(const lcdrt_cell_scale *scale, int cell) {
    return LCDRT_READ(scale->is_reversed) ? LCDRT_READ(scale->cells) - 1 - cell : cell;
}

LCDRT_LOCAL uint8_t lcdrt_bar_code(const lcdrt_cell_scale *scale, uint16_t shown, int cell) {
    int steps = LCDRT_READ(scale->steps),
        step = (int)shown - lcdrt_turned_cell(scale, cell) * steps;
    const uint8_t *codes = LCDRT_READ(scale->codes);
    return LCDRT_READ(codes[step < 0 ? 0 : LCDRT_MIN(step, steps)]);
}

LCDRT_LOCAL void lcdrt_load_tip(const lcdrt_cell_scale *scale, uint16_t shown) {
    lcdrt_play_entry(&scale->uploads, shown % LCDRT_READ(scale->steps));
}

typedef struct {
    /* One row, or one column. */
    lcdrt_dot column, row, columns, rows;
    lcdrt_cell_scale scale;
} lcdrt_cell_bar;

LCDRT_LOCAL lcd_result lcdrt_send_cell_bar(const lcdrt_cell_bar *bar, uint16_t value) {
    if (value > LCDRT_READ(bar->scale.max)) return LCD_OUT_OF_RANGE;
    uint16_t shown = lcdrt_steps_of(&bar->scale, value);
    lcdrt_dot column = LCDRT_READ(bar->column), row = LCDRT_READ(bar->row);
    lcdrt_load_tip(&bar->scale, shown);
    lcdrt_sweep sweep;
    lcdrt_cover_cells(&sweep, column, row, LCDRT_READ(bar->columns), LCDRT_READ(bar->rows));
    while (lcdrt_next_cell(&sweep)) {
        int cell = sweep.column - column + sweep.bytes.top - row;
        LCDRT_BUS(write)(lcdrt_bar_code(&bar->scale, shown, cell));
    }
    return lcdrt_finish();
}

#endif
