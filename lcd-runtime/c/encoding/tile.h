/* The types in which the generated source describes its panel. */

#ifndef LCDRT_ENCODING_TILE_H
#define LCDRT_ENCODING_TILE_H

#include "../types.h"

/* A rectangle of dots, cells or bytes. `right` and `bottom` are just outside it. */
typedef struct {
    lcdrt_dot left, top, right, bottom;
} lcdrt_edges;

/* A part of the glass whose addresses form one grid. Several chips or folded RAM need several. */
typedef struct {
    lcdrt_edges bytes;
    /* The address of the top left byte, and what one line further down adds to it. */
    uint16_t base, stride;
    /* The chips to address, or 0 on a module with one chip. */
    uint8_t chips;
} lcdrt_tile;

#endif
