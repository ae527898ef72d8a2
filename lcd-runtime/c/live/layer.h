/* A screen's table of layers, and how they paint one after another. */

#ifndef LCDRT_LIVE_LAYER_H
#define LCDRT_LIVE_LAYER_H

#include "../display.h"
#include "place.h"
#include "state.h"
#include "turn.h"

typedef struct {
    /* Tells it from the project's other screens. */
    uint16_t number;
    /* Whether its state keeps a language. */
    bool is_translated;
    /* From back to front. */
    const lcdrt_layer *const *layers;
    lcdrt_offset layer_count;
    /* What goes before the layers when the whole glass is painted. */
    lcdrt_table program;
} lcdrt_screen;

/* All that painting a screen needs. It lies on the stack. */
typedef struct {
    lcdrt_window window;
    uint8_t *state;
    /* The layers that may have dots in the patch. */
    const lcdrt_layer *const *first, *const *end;
    lcdrt_patch patch;
} lcdrt_easel;

/* Gives the screen's list its rows. */
#if LCDRT_HAS_LIST
LCDRT_INLINE void lcdrt_lend(lcdrt_easel *easel, lcd_row_text row_text, void *context) {
    easel->window.row_text = row_text;
    easel->window.context = context;
    easel->window.fault = LCD_OK;
}

/* The program may use the display's wires for the text, as for a card on the same SPI. */
LCDRT_LOCAL const char *lcdrt_borrow_row(lcdrt_window *window, uint16_t index) {
    /* A flush has the bus try again, which a dead controller would make slow. */
    lcd_result result = window->fault == LCD_STAYS_BUSY ? LCD_STAYS_BUSY : LCDRT_BUS(flush)();
    if (result != LCD_OK) window->fault = result;
    return window->row_text(index, window->context);
}

/* Ends a send that began with lcdrt_lend, and that gave `result`. */
LCDRT_INLINE lcd_result lcdrt_end_loan(const lcdrt_easel *easel, lcd_result result) {
    if (easel->window.fault == LCD_OK) return result;
    lcdrt_forget_screen();
    return easel->window.fault;
}
#endif

/* Cuts the window to a layer's frame, and says whether anything is left. */
LCDRT_APART bool lcdrt_visit(lcdrt_easel *easel, const lcdrt_layer *layer) {
    LCDRT_MUCH_USED(easel);
    const lcdrt_edges *view = &easel->patch.view;
    lcdrt_window *window = &easel->window;
    lcdrt_edges frame;
    lcdrt_frame(layer, easel->state, &frame);
    lcdrt_dot bottom = LCDRT_MIN(frame.bottom, view->bottom);
    if (frame.top >= bottom || bottom <= view->top) return false;
    lcdrt_dot left = LCDRT_MAX(frame.left, view->left), right = LCDRT_MIN(frame.right, view->right);
    if (left >= right) return false;
    window->columns = easel->patch.columns + (uint8_t)(left - view->left);
    window->left = (lcdrt_dot)(left - frame.left);
    window->count = (uint8_t)(right - left);
    window->top = (int16_t)(view->top - frame.top);
    uint8_t rows = 0;
    do {
        rows = (uint8_t)(rows << 1);
        if (--bottom >= frame.top) rows |= 1;
    } while (bottom != view->top);
    window->rows = rows;
    return true;
}

LCDRT_INLINE void lcdrt_paint_layer(lcdrt_easel *easel, const lcdrt_layer *layer) {
    lcdrt_window *window = &easel->window;
    uint8_t look = lcdrt_look(layer, easel->state);
    if (look & LCDRT_HIDDEN) return;
    window->values = lcdrt_values(layer, easel->state);
    window->is_inverted = false;
    if (look & LCDRT_INVERTED) lcdrt_flip(window, look & LCDRT_GROUND ? window->rows : 0);
    LCDRT_READ(layer->paint)(layer, window);
    if ((look & LCDRT_INVERTED) || (LCDRT_HAS_VARIANTS && window->is_inverted))
        lcdrt_flip(window, 0);
}

/* Lets each layer that lies in the patch paint. */
LCDRT_LOCAL void lcdrt_compose(lcdrt_easel *easel) {
    for (const lcdrt_layer *const *row = easel->first; row != easel->end;) {
        const lcdrt_layer *layer = LCDRT_READ(*row);
        if (lcdrt_visit(easel, layer)) lcdrt_paint_layer(easel, layer);
        row += 1 + lcdrt_hidden_children(layer, easel->state);
        if (LCDRT_HAS_OVERLAYS && row > easel->end) break;
    }
}

LCDRT_INLINE void lcdrt_set_up(lcdrt_easel *easel, const lcdrt_screen *screen, uint8_t *state) {
    easel->state = state;
    if (LCDRT_HAS_LANGUAGES) {
        easel->window.language = LCDRT_READ(screen->is_translated) ? state[LCDRT_LANGUAGE] : 0;
    }
    lcdrt_start_sweep(&easel->patch.sweep);
}

LCDRT_INLINE uint8_t lcdrt_language(const lcdrt_window *window) {
    return LCDRT_HAS_LANGUAGES ? window->language : 0;
}

#endif
