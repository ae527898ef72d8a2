/* Between the view coordinates that layers paint in, and the controller's own bytes. */

#ifndef LCDRT_LIVE_TURN_H
#define LCDRT_LIVE_TURN_H

#include "../raster.h"

/* Whether a column that is painted is one of the controller's bytes already. */
#define LCDRT_COLUMNS_ARE_BYTES (LCDRT_HAS_PAGES && LCDRT_QUARTER_TURNS == 0)
/* The bytes that make at most a chunk of columns, and at most eight rows. */
#define LCDRT_PATCH_BYTES (LCDRT_IS_ACROSS ? LCDRT_CHUNK / LCDRT_BYTE_WIDTH : LCDRT_BYTE_HEIGHT)

/* The part of the glass that is being painted. */
typedef struct {
    lcdrt_sweep sweep;
    lcdrt_edges view;
    uint8_t columns[LCDRT_CHUNK];
} lcdrt_patch;

LCDRT_INLINE void lcdrt_clear_patch(lcdrt_patch *patch, uint8_t blank) {
    uint8_t *column = patch->columns,
            fours = (uint8_t)((uint8_t)(patch->view.right - patch->view.left + 3) / 4);
    /* Four at a time, since the loop costs more than a store. */
    do {
        *column++ = blank;
        *column++ = blank;
        *column++ = blank;
        *column++ = blank;
    } while (--fours != 0);
}

/* Moves on to the dots of the next bytes, which start blank. Says whether there are any. */
LCDRT_LOCAL bool lcdrt_next_patch(lcdrt_patch *patch) {
    if (!lcdrt_advance(&patch->sweep, LCDRT_DOTS, LCDRT_PATCH_BYTES)) return false;
    patch->view.left = (lcdrt_dot)(patch->sweep.column * LCDRT_BYTE_WIDTH);
    patch->view.top = (lcdrt_dot)(patch->sweep.bytes.top * LCDRT_BYTE_HEIGHT);
    patch->view.right = (lcdrt_dot)(patch->view.left + patch->sweep.count * LCDRT_BYTE_WIDTH);
    patch->view.bottom = (lcdrt_dot)(patch->view.top + LCDRT_BYTE_HEIGHT);
    if (LCDRT_QUARTER_TURNS != 0) lcdrt_to_view(&patch->view);
    lcdrt_clear_patch(patch, 0);
    return true;
}

/* Whether a dot of the patch is driven. `x` and `y` are native, and count from its first byte. */
LCDRT_INLINE bool lcdrt_is_driven(const lcdrt_patch *patch, uint8_t x, uint8_t y) {
    uint8_t last_x = (uint8_t)(patch->sweep.count * LCDRT_BYTE_WIDTH - 1);
    uint8_t last_y = LCDRT_BYTE_HEIGHT - 1;
    switch (LCDRT_QUARTER_TURNS) {
    case 0: return patch->columns[x] >> y & 1;
    case 1: return patch->columns[y] >> (last_x - x) & 1;
    case 2: return patch->columns[last_x - x] >> (last_y - y) & 1;
    default: return patch->columns[last_y - y] >> x & 1;
    }
}

LCDRT_LOCAL void lcdrt_send_columns(const lcdrt_patch *patch) {
#if LCDRT_COLUMNS_ARE_BYTES
    lcdrt_write_bytes(patch->columns, patch->sweep.count);
#else
    for (uint8_t index = 0; index < patch->sweep.count; index++) {
        uint8_t byte = 0;
        /* From the highest bit down. */
        for (uint8_t done = 0; done < LCDRT_BYTE_DOTS; done++) {
            uint8_t dot = LCDRT_IS_MSB_FIRST ? done : (uint8_t)(LCDRT_BYTE_DOTS - 1 - done);
            uint8_t x = (uint8_t)(index * LCDRT_BYTE_WIDTH + (LCDRT_HAS_PAGES ? 0 : dot));
            byte = (uint8_t)(byte << 1 | lcdrt_is_driven(patch, x, LCDRT_HAS_PAGES ? dot : 0));
        }
        LCDRT_BUS(write)(byte);
    }
#endif
}

#endif
