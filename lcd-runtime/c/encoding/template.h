/* Bus writes with a number, such as an address, spread over them. This is how the runtime addresses
 * a controller that it knows nothing about.
 *
 * Each write takes four bytes: its select level, a base, a shift and a mask. */

#ifndef LCDRT_ENCODING_TEMPLATE_H
#define LCDRT_ENCODING_TEMPLATE_H

#include "../types.h"

LCDRT_LOCAL void lcdrt_send_template(const uint8_t *at, uint8_t writes, uint16_t number) {
    for (; writes != 0; writes--) {
        lcd_select select = (lcd_select)lcdrt_take(&at);
        uint8_t base = lcdrt_take(&at);
        uint8_t part = (uint8_t)(number >> lcdrt_take(&at));
        base |= part & lcdrt_take(&at);
        LCDRT_BUS(select)(select);
        LCDRT_BUS(write)(base);
    }
}

#endif
