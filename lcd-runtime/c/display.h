/* How every drawing ends. */

#ifndef LCDRT_DISPLAY_H
#define LCDRT_DISPLAY_H

#include "showing.h"

/* A bus keeps its first failure until now, so that no loop has to look for one. */
LCDRT_LOCAL lcd_result lcdrt_finish(void) {
    lcd_result result = LCDRT_BUS(flush)();
    if (result != LCD_OK) lcdrt_forget_screen();
    return result;
}

#endif
