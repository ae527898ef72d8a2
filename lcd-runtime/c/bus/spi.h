/* 4-wire SPI: clock, data, a chip select that is active low, and a select line. */

#include "wires.h"

static bool lcdrt_is_addressed;
/* What the select line stands at, while the chip is addressed. */
static lcd_select lcdrt_on_line;

LCDRT_LOCAL void lcdrt_let_go(void) {
    if (lcdrt_is_addressed) LCDRT_PORT(pin)(LCD_PIN_CHIP_1, true);
    lcdrt_is_addressed = false;
}

LCDRT_EXPORT void LCDRT_BUS(write)(uint8_t byte) {
    if (lcdrt_fault != LCD_OK) return;
    if (!lcdrt_is_addressed || lcdrt_on_line != lcdrt_selected) {
        lcdrt_on_line = lcdrt_selected;
        LCDRT_PORT(pin)(LCD_PIN_SELECT, lcdrt_level(lcdrt_selected));
    }
    if (!lcdrt_is_addressed) LCDRT_PORT(pin)(LCD_PIN_CHIP_1, false);
    lcdrt_is_addressed = true;
    if (!LCDRT_PORT(spi)(byte)) lcdrt_fault = LCD_BUS_FAILED;
    lcdrt_wait_after_byte();
}

#include "write_only.h"
