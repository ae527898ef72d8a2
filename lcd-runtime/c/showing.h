/* Which screen's state the glass is in step with. This is all that a display remembers. */

#ifndef LCDRT_SHOWING_H
#define LCDRT_SHOWING_H

#include "types.h"

#if LCDRT_SCREEN_BITS > 0

static struct {
    /* Counts the times that a state has taken the glass over, which tells two of one screen apart. */
    unsigned turn : 7;
    /* The number of the screen, from 1. 0 is anything else. */
    unsigned screen : LCDRT_SCREEN_BITS;
} lcdrt_showing;

/* Something else has been drawn, or may have been. */
LCDRT_INLINE void lcdrt_forget_screen(void) { lcdrt_showing.screen = 0; }

/* Gives the glass to a state of `screen`, which keeps `*turn`. Says whether it had it already. */
LCDRT_LOCAL bool lcdrt_take_over(uint16_t screen, uint8_t *turn) {
    uint8_t latest = lcdrt_showing.turn;
    if (lcdrt_showing.screen == screen && latest == *turn) return true;
    /* No state that has been sent has the turn 0. */
    *turn = latest == 127 ? 1 : latest + 1;
    lcdrt_showing.turn = *turn;
    lcdrt_showing.screen = screen;
    return false;
}

#else

LCDRT_INLINE void lcdrt_forget_screen(void) {}

#endif

#endif
