/* The bytes of a state that belong to no item. */

#ifndef LCDRT_LIVE_STATE_H
#define LCDRT_LIVE_STATE_H

#include "../types.h"

enum {
    /* Its turn on the display, which is 0 until it has been sent. */
    LCDRT_TURN,
    /* If anything on the screen is translated: the number of the language. */
    LCDRT_LANGUAGE
};

LCDRT_LOCAL void lcdrt_reset(uint8_t *state, size_t size) {
    while (size-- != 0) *state++ = 0;
}

LCDRT_LOCAL void lcdrt_translate(uint8_t *state, uint8_t language) {
    if (state[LCDRT_LANGUAGE] == language) return;
    state[LCDRT_LANGUAGE] = language;
    state[LCDRT_TURN] = 0;
}

#endif
