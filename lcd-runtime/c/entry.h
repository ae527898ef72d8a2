/* Starts on dots that belong to no screen, at a position that is chosen at run time. */

#ifndef LCDRT_ENTRY_H
#define LCDRT_ENTRY_H

#include "raster.h"

/* Checks a rectangle in view coordinates, whose top left dot must start a word of display RAM. Then
 * brings the layer of dots to the glass, and sets out on the rectangle. */
LCDRT_LOCAL lcd_result lcdrt_enter(lcdrt_sweep *sweep, uint16_t x, uint16_t y, uint16_t width,
                                   uint16_t height) {
    if ((uint32_t)x + width > LCDRT_VIEW_WIDTH) return LCD_OFF_GLASS;
    if ((uint32_t)y + height > LCDRT_VIEW_HEIGHT) return LCD_OFF_GLASS;
    lcdrt_edges corner;
    sweep->bytes.left = corner.left = corner.right = (lcdrt_dot)x;
    sweep->bytes.top = corner.top = corner.bottom = (lcdrt_dot)y;
    sweep->bytes.right = (lcdrt_dot)(x + width);
    sweep->bytes.bottom = (lcdrt_dot)(y + height);
    lcdrt_to_native(&corner);
    if (corner.left % (LCDRT_BYTE_WIDTH * LCDRT_DOTS_WORD) != 0) return LCD_MISALIGNED;
    if (corner.top % LCDRT_BYTE_HEIGHT != 0) return LCD_MISALIGNED;

    lcdrt_send_template(LCDRT_ENTRY, LCDRT_ENTRY_WRITES, 0);
    lcdrt_start_sweep(sweep);
    if (!lcdrt_cover_view(sweep)) {
        sweep->bytes.bottom = sweep->bytes.top;
        lcdrt_cover(sweep, LCDRT_DOTS);
    }
    return LCD_OK;
}

#endif
