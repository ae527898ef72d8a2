/* A panel's geometry and addressing. The generated source defines its figures.
 *
 * Native coordinates are the controller's. View coordinates are the user's, and differ when the
 * compiler has turned the assets. Both count dots from the top left. */

#ifndef LCDRT_ENCODING_SPEC_H
#define LCDRT_ENCODING_SPEC_H

#include "template.h"
#include "tile.h"

/* The layers of display RAM. */
typedef enum LCDRT_SMALL_ENUM { LCDRT_DOTS, LCDRT_CELLS } lcdrt_plane;

/* A figure of a plane. It is a constant wherever the optimiser knows the plane. */
#define LCDRT_OF(plane, figure) ((plane) == LCDRT_DOTS ? LCDRT_DOTS_##figure : LCDRT_CELLS_##figure)

#define LCDRT_HAS_PAGES (LCDRT_BYTE_HEIGHT == 8)
#define LCDRT_BYTE_DOTS (LCDRT_BYTE_WIDTH * LCDRT_BYTE_HEIGHT)
/* Whether text runs along native x, and whether towards lower coordinates. */
#define LCDRT_IS_ACROSS (LCDRT_QUARTER_TURNS % 2 == 0)
#define LCDRT_IS_BACKWARDS (LCDRT_QUARTER_TURNS >= 2)
#define LCDRT_VIEW_WIDTH (LCDRT_IS_ACROSS ? LCDRT_WIDTH : LCDRT_HEIGHT)
#define LCDRT_VIEW_HEIGHT (LCDRT_IS_ACROSS ? LCDRT_HEIGHT : LCDRT_WIDTH)

/* Turns a rectangle clockwise. The glass that it lies on is `width` by `height` before that. */
LCDRT_INLINE void lcdrt_turn(lcdrt_edges *edges, uint8_t turns, int16_t width, int16_t height) {
    for (; turns != 0; turns--) {
        lcdrt_dot left = edges->left, top = edges->top;
        int16_t turned_height = width;
        edges->left = (lcdrt_dot)(height - edges->bottom);
        edges->top = left;
        edges->bottom = edges->right;
        edges->right = (lcdrt_dot)(height - top);
        width = height;
        height = turned_height;
    }
}

LCDRT_LOCAL void lcdrt_to_native(lcdrt_edges *view) {
    lcdrt_turn(view, LCDRT_QUARTER_TURNS, LCDRT_VIEW_WIDTH, LCDRT_VIEW_HEIGHT);
}

LCDRT_LOCAL void lcdrt_to_view(lcdrt_edges *native) {
    lcdrt_turn(native, (4 - LCDRT_QUARTER_TURNS) % 4, LCDRT_WIDTH, LCDRT_HEIGHT);
}

LCDRT_INLINE void lcdrt_load_edges(lcdrt_edges *edges, const lcdrt_edges *in_flash) {
    edges->left = LCDRT_READ(in_flash->left);
    edges->top = LCDRT_READ(in_flash->top);
    edges->right = LCDRT_READ(in_flash->right);
    edges->bottom = LCDRT_READ(in_flash->bottom);
}

/* The tile that holds a byte of the glass. */
LCDRT_INLINE const lcdrt_tile *lcdrt_tile_at(lcdrt_plane plane, lcdrt_dot column, lcdrt_dot line) {
    const lcdrt_tile *tile = LCDRT_OF(plane, TILES);
    for (uint8_t later = LCDRT_OF(plane, TILE_COUNT) - 1; later != 0; later--, tile++) {
        lcdrt_edges bytes;
        lcdrt_load_edges(&bytes, &tile->bytes);
        if (column < bytes.left || column >= bytes.right) continue;
        if (line >= bytes.top && line < bytes.bottom) break;
    }
    return tile;
}

LCDRT_INLINE uint16_t lcdrt_address(const lcdrt_tile *tile, lcdrt_dot column, lcdrt_dot line) {
    unsigned down = (unsigned)(line - LCDRT_READ(tile->bytes.top)) * LCDRT_READ(tile->stride);
    unsigned across = (unsigned)(column - LCDRT_READ(tile->bytes.left));
    return (uint16_t)(LCDRT_READ(tile->base) + down + across);
}

#endif
