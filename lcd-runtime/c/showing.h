/* Which screen's state the glass is in step with. This is all that a display remembers. */

#ifndef LCDRT_SHOWING_H
#define LCDRT_SHOWING_H

#include "types.h"

#if LCDRT_SCREEN_BITS > 0

/* Its low seven bits count the times that a state has taken the glass over, which tells two of one
 * screen apart. The others hold the number of the screen, from 1, or 0 for anything else. */
#if LCDRT_SCREEN_BITS == 1
typedef uint8_t lcdrt_owner;
#elif LCDRT_SCREEN_BITS <= 9
typedef uint16_t lcdrt_owner;
#else
typedef uint32_t lcdrt_owner;
#endif
static lcdrt_owner lcdrt_showing;

/* Something else has been drawn, or may have been. */
LCDRT_INLINE void lcdrt_forget_screen(void) { lcdrt_showing &= 0x7F; }

/* Gives the glass to a state of `screen`, which keeps `*turn`. Says whether it had it already. */
LCDRT_LOCAL bool lcdrt_take_over(uint16_t screen, uint8_t *turn) {
    lcdrt_owner owner = (lcdrt_owner)((lcdrt_owner)screen << 7);
    if (lcdrt_showing == (lcdrt_owner)(owner | *turn)) return true;
    uint8_t next = (lcdrt_showing + 1) & 0x7F;
    /* No state that has been sent has the turn 0. */
    if (next == 0) next++;
    *turn = next;
    lcdrt_showing = owner | next;
    return false;
}

#else

LCDRT_INLINE void lcdrt_forget_screen(void) {}

#endif

#endif
