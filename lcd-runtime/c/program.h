/* An init, a picture, a screen or a command. */

#ifndef LCDRT_PROGRAM_H
#define LCDRT_PROGRAM_H

#include "player.h"

/* One that leaves most of the glass as it is, so that a state need not be painted again. */
LCDRT_LOCAL lcd_result lcdrt_send_patch(const uint8_t *start, const uint8_t *end,
                                        lcdrt_course course) {
    lcdrt_play(start, end, course);
    return lcdrt_finish();
}

LCDRT_LOCAL lcd_result lcdrt_send_program(const uint8_t *start, const uint8_t *end,
                                          lcdrt_course course) {
    lcdrt_forget_screen();
    return lcdrt_send_patch(start, end, course);
}

#endif
