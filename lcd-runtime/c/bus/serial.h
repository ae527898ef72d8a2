/* The ST7920's three wires: clock, data, and a chip select that is active high. */

#include "wires.h"

static bool lcdrt_is_addressed;

/* This also makes the chip drop a frame that was cut short. */
LCDRT_LOCAL void lcdrt_let_go(void) {
    if (lcdrt_is_addressed) LCDRT_PORT(pin)(LCD_PIN_CHIP_1, false);
    lcdrt_is_addressed = false;
}

LCDRT_EXPORT void LCDRT_BUS(write)(uint8_t byte) {
    if (lcdrt_fault != LCD_OK) return;
    if (!lcdrt_is_addressed) LCDRT_PORT(pin)(LCD_PIN_CHIP_1, true);
    lcdrt_is_addressed = true;
    uint8_t start = lcdrt_selected == LCD_SELECT_COMMAND ? LCDRT_COMMAND_PREFIX : LCDRT_DATA_PREFIX;
    if (!LCDRT_PORT(spi)(start) || !LCDRT_PORT(spi)(byte & 0xF0) ||
        !LCDRT_PORT(spi)((uint8_t)(byte << 4))) {
        lcdrt_fault = LCD_BUS_FAILED;
    }
    lcdrt_wait_after_byte();
}

#include "write_only.h"
