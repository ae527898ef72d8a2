/* A screen of dots, and sending what has changed on it. */

#ifndef LCDRT_LIVE_CHANGES_H
#define LCDRT_LIVE_CHANGES_H

#include "../player.h"
#include "layer.h"

/* Paints the bytes that the sweep has set out on. */
LCDRT_LOCAL void lcdrt_paint_bytes(lcdrt_easel *easel) {
    while (lcdrt_next_patch(&easel->patch)) {
        lcdrt_compose(easel);
        lcdrt_send_columns(&easel->patch);
    }
}

LCDRT_LOCAL lcd_result lcdrt_send_changes(lcdrt_easel *easel, const lcdrt_screen *screen,
                                          uint8_t *state) {
    const lcdrt_layer *const *layers = LCDRT_READ(screen->layers);
    const lcdrt_layer *const *end = layers + LCDRT_READ(screen->layer_count);
    lcdrt_sweep *sweep = &easel->patch.sweep;
    /* If not, the whole glass is painted, and the marks are only cleared. */
    bool is_in_step = lcdrt_take_over(LCDRT_READ(screen->number), &state[LCDRT_TURN]);
    lcdrt_set_up(easel, screen, state);
    for (const lcdrt_layer *const *row = layers; row < end;) {
        const lcdrt_layer *layer = LCDRT_READ(*row);
        if (!lcdrt_take_change(layer, state, &sweep->bytes)) {
            row += 1 + lcdrt_hidden_children(layer, state);
        } else if (is_in_step && lcdrt_cover_view(sweep)) {
            easel->first = layers + LCDRT_READ(layer->before);
            easel->end = end - LCDRT_READ(layer->after);
            lcdrt_paint_bytes(easel);
        }
    }
    if (!is_in_step) {
        if (LCDRT_CELLS_COLUMNS != 0) {
            lcdrt_play(LCDRT_READ(screen->program.start), LCDRT_READ(screen->program.end),
                       LCDRT_REFERS_BACK);
        }
        sweep->bytes.left = sweep->bytes.top = 0;
        sweep->bytes.right = LCDRT_DOTS_COLUMNS;
        sweep->bytes.bottom = LCDRT_DOTS_LINES;
        lcdrt_cover(sweep, LCDRT_DOTS);
        easel->first = layers;
        easel->end = end;
        lcdrt_paint_bytes(easel);
    }
    return lcdrt_finish();
}

#endif
