/* What is drawn in character cells. Positions are a column and a row, counted from 0. */

#ifndef LCDRT_CELLS_CELLS_H
#define LCDRT_CELLS_CELLS_H

#include "../raster.h"

/* Sets out on some cells of one or more rows. Where the RAM has two cells to a word, that takes in
 * a neighbour on either side. */
LCDRT_INLINE void lcdrt_cover_cells(lcdrt_sweep *sweep, lcdrt_dot column, lcdrt_dot row,
                                    lcdrt_dot columns, lcdrt_dot rows) {
    sweep->bytes.left = column;
    sweep->bytes.top = row;
    sweep->bytes.right = (lcdrt_dot)(column + columns);
    sweep->bytes.bottom = (lcdrt_dot)(columns == 0 ? row : row + rows);
    lcdrt_start_sweep(sweep);
    lcdrt_cover(sweep, LCDRT_CELLS);
}

/* Moves on to the next cell, whose code the caller writes. Says whether there is one. */
LCDRT_INLINE bool lcdrt_next_cell(lcdrt_sweep *sweep) {
    return lcdrt_advance(sweep, LCDRT_CELLS, 1);
}

#endif
