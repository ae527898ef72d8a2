/* A text-mode screen, and sending what has changed on it. */

#ifndef LCDRT_LIVE_CELL_SCREEN_H
#define LCDRT_LIVE_CELL_SCREEN_H

#include "../player.h"
#include "layer.h"

/* What a layer of cells needs beside its painter. */
typedef struct {
    /* Whether it shows anything but what its screen's program leaves there. */
    bool (*is_set)(const lcdrt_layer *layer, const uint8_t *values) LCDRT_CALLED_BACK;
    /* Loads the user glyphs that its values need, or is NULL. On a new screen none is loaded. */
    void (*upload)(const lcdrt_layer *layer, uint8_t *values, bool is_new) LCDRT_CALLED_BACK;
} lcdrt_cell_kind;

typedef struct {
    /* Its program shows it with its items empty. */
    lcdrt_screen screen;
    /* One for each layer. */
    const lcdrt_cell_kind *kinds;
    /* The code of a space. */
    uint8_t blank;
} lcdrt_cell_screen;

/* Brings the glyphs of a layer in step. On a new screen, it first marks the layer if it has to. */
LCDRT_LOCAL void lcdrt_prepare(const lcdrt_layer *layer, const lcdrt_cell_kind *kind,
                               uint8_t *state, bool is_new) {
    uint8_t *header = lcdrt_header(layer, state);
    if (header == state) return;
    if (is_new) {
        lcdrt_unmark(header);
        bool is_hidden = lcdrt_look(layer, state) & LCDRT_HIDDEN;
        if (is_hidden || LCDRT_READ(kind->is_set)(layer, header + LCDRT_HEADER_BYTES)) {
            lcdrt_mark_all(header);
        }
    }
    if (header[1] > 1 && LCDRT_READ(kind->upload) != NULL) {
        LCDRT_READ(kind->upload)(layer, header + LCDRT_HEADER_BYTES, is_new);
    }
}

LCDRT_LOCAL lcd_result lcdrt_send_cell_changes(lcdrt_easel *easel, const lcdrt_cell_screen *cells,
                                               uint8_t *state) {
    const lcdrt_screen *screen = &cells->screen;
    const lcdrt_cell_kind *kind = LCDRT_READ(cells->kinds);
    lcdrt_patch *patch = &easel->patch;
    bool is_new = !lcdrt_take_over(LCDRT_READ(screen->number), &state[LCDRT_TURN]);
    if (is_new)
        lcdrt_play(LCDRT_READ(screen->program.start), LCDRT_READ(screen->program.end),
                   LCDRT_REFERS_BACK);
    lcdrt_set_up(easel, screen, state);
    easel->first = LCDRT_READ(screen->layers);
    easel->end = easel->first + LCDRT_READ(screen->layer_count);
    for (const lcdrt_layer *const *row = easel->first; row < easel->end; row++) {
        lcdrt_prepare(LCDRT_READ(*row), kind++, state, is_new);
    }
    for (const lcdrt_layer *const *row = easel->first; row < easel->end; row++) {
        if (!lcdrt_take_change(LCDRT_READ(*row), state, &patch->sweep.bytes)) continue;
        lcdrt_cover(&patch->sweep, LCDRT_CELLS);
        while (lcdrt_advance(&patch->sweep, LCDRT_CELLS, LCDRT_CHUNK)) {
            patch->view.left = patch->sweep.column;
            patch->view.top = patch->sweep.bytes.top;
            patch->view.right = (lcdrt_dot)(patch->view.left + patch->sweep.count);
            patch->view.bottom = (lcdrt_dot)(patch->view.top + 1);
            lcdrt_clear_patch(patch, LCDRT_READ(cells->blank));
            lcdrt_compose(easel);
            lcdrt_write_bytes(patch->columns, patch->sweep.count);
        }
    }
    return lcdrt_finish();
}

/* The code in a column of the frame, which lies in the window. */
LCDRT_INLINE uint8_t *lcdrt_cell(lcdrt_window *window, lcdrt_dot column) {
    return window->columns + (column - window->left);
}

/* Sets one that may lie outside it. */
LCDRT_LOCAL void lcdrt_set_cell(lcdrt_window *window, int column, uint8_t code) {
    if (column >= window->left && column < lcdrt_right(window))
        *lcdrt_cell(window, (lcdrt_dot)column) = code;
}

#endif
