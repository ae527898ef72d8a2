/* A 4-bit bus behind a PCF8574 or an MCP23008. The time that I2C takes covers the controller's busy
 * time, so the clock must be no faster than the module's figure. */

#include "batch.h"

/* Which of the board's outputs go where. R/W is the second enable line of a 40x4 module. */
enum {
    LCDRT_IS_MCP23008 = LCDRT_BOARD == LCD_BOARD_MCP23008,
    LCDRT_HAS_LOW_DATA = LCDRT_BOARD == LCD_BOARD_MJKDZ || LCDRT_BOARD == LCD_BOARD_LCDXIO,
    LCDRT_RS = LCDRT_IS_MCP23008                ? 0x02
               : LCDRT_BOARD == LCD_BOARD_MJKDZ ? 0x40
               : LCDRT_HAS_LOW_DATA             ? 0x10
                                                : 0x01,
    LCDRT_RW = LCDRT_IS_MCP23008    ? 0x01
               : LCDRT_HAS_LOW_DATA ? 0x20
                                    : 0x02,
    LCDRT_E = LCDRT_BOARD == LCD_BOARD_MJKDZ ? 0x10
              : LCDRT_HAS_LOW_DATA           ? 0x40
                                             : 0x04,
    LCDRT_DATA_SHIFT = LCDRT_IS_MCP23008    ? 3
                       : LCDRT_HAS_LOW_DATA ? 0
                                            : 4,
    LCDRT_LIGHT = LCDRT_IS_MCP23008 || LCDRT_HAS_LOW_DATA ? 0x80 : 0x08,
    LCDRT_LIT = LCDRT_IS_MCP23008 || LCDRT_BOARD == LCD_BOARD_COMMON ? LCDRT_LIGHT : 0
};

static struct {
    /* The latest outputs without the backlight bit. They are unknown at first and after a failure.
     */
    uint8_t outputs;
    bool are_known;
    bool is_dark;
    /* Whether an MCP23008 has its settings. */
    bool is_set_up;
    /* The mask of the chips that are addressed, less the first, so that it can start as 0. */
    uint8_t chips;
    /* For how many bytes on the wire the controller is still busy. */
    uint8_t owed;
} lcdrt_board;

LCDRT_LOCAL void lcdrt_put(uint8_t outputs) {
    if (LCDRT_IS_MCP23008 && lcdrt_batched == 0) {
        if (!lcdrt_board.is_set_up) {
            /* IOCON stops the register pointer advancing, and IODIR makes all pins outputs. */
            lcdrt_queue(0x05);
            lcdrt_queue(0x20);
            lcdrt_send_batch();
            lcdrt_queue(0x00);
            lcdrt_queue(0x00);
            lcdrt_send_batch();
            lcdrt_board.is_set_up = true;
        }
        lcdrt_queue(0x09); /* GPIO */
    }
    lcdrt_board.outputs = outputs;
    lcdrt_board.are_known = true;
    if (lcdrt_board.owed != 0) lcdrt_board.owed--;
    lcdrt_queue((uint8_t)(outputs | (LCDRT_LIT ^ (lcdrt_board.is_dark ? LCDRT_LIGHT : 0))));
}

/* A write that starts no strobe. A PCF8574 powers up with every pin high, so the first write lowers
 * only the enable lines. */
LCDRT_LOCAL void lcdrt_rest(void) {
    uint8_t outputs = lcdrt_board.are_known ? lcdrt_board.outputs : (uint8_t)~LCDRT_LIGHT;
    lcdrt_put((uint8_t)(outputs & ~(LCDRT_E | (LCDRT_CHIP_COUNT > 1 ? LCDRT_RW : 0))));
}

LCDRT_LOCAL void lcdrt_put_nibble(lcd_select select, uint8_t nibble) {
    uint8_t rs = lcdrt_level(select) ? LCDRT_RS : 0, chips = lcdrt_board.chips ^ 1;
    uint8_t lines = (uint8_t)(rs | (nibble & 0x0F) << LCDRT_DATA_SHIFT);
    if (!lcdrt_board.are_known) lcdrt_rest();
    /* RS and R/W must settle before E rises, and the chip must be ready by then. */
    while ((lcdrt_board.outputs & (LCDRT_RS | LCDRT_RW | LCDRT_E)) != rs || lcdrt_board.owed > 1) {
        lcdrt_put(lines);
    }
    lcdrt_put((uint8_t)(lines | (chips & 1 ? LCDRT_E : 0) | (chips & 2 ? LCDRT_RW : 0)));
    lcdrt_put(lines);
}

LCDRT_INLINE uint8_t lcdrt_byte_times(uint32_t nanos) {
    return (uint8_t)((nanos + LCDRT_I2C_BYTE_NS - 1) / LCDRT_I2C_BYTE_NS);
}

LCDRT_EXPORT void LCDRT_BUS(write)(uint8_t byte) {
    lcdrt_put_nibble(lcdrt_selected, byte >> 4);
    lcdrt_put_nibble(lcdrt_selected, byte);
    lcdrt_board.owed = lcdrt_selected == LCD_SELECT_COMMAND
                           ? lcdrt_byte_times(LCDRT_COMMAND_WAIT_NS)
                           : lcdrt_byte_times(LCDRT_DATA_WAIT_NS);
}

LCDRT_EXPORT void LCDRT_BUS(wait_us)(uint32_t micros) {
    /* E may be high. It must fall before the wait, as that starts an instruction. */
    if (!lcdrt_board.are_known) lcdrt_rest();
    lcdrt_send_batch();
    LCDRT_PORT(delay_us)(micros);
}

LCDRT_EXPORT void LCDRT_BUS(signal)(lcd_signal signal, uint8_t value) {
    if (signal == LCD_SIGNAL_NIBBLE) {
        /* Only an init has lone nibbles, and it must mend a board that lost power. */
        lcdrt_board.is_set_up = false;
        lcdrt_put_nibble(LCD_SELECT_COMMAND, value);
        lcdrt_board.owed = lcdrt_byte_times(LCDRT_COMMAND_WAIT_NS);
    } else if (signal == LCD_SIGNAL_CHIPS && LCDRT_CHIP_COUNT > 1) {
        lcdrt_board.chips = value ^ 1;
    } else if (signal == LCD_SIGNAL_POLL) {
        lcdrt_send_batch();
        lcdrt_wait_ns(LCDRT_LONGEST_WAIT_NS);
    }
}

LCDRT_EXPORT lcd_result LCDRT_BUS(flush)(void) {
    lcdrt_send_batch();
    if (lcdrt_fault != LCD_OK) lcdrt_board.are_known = lcdrt_board.is_set_up = false;
    return lcdrt_take_fault();
}

LCDRT_EXPORT lcd_result LCDRT_BUS(backlight)(bool is_lit) {
    lcdrt_board.is_dark = !is_lit;
    lcdrt_rest();
    return LCDRT_BUS(flush)();
}
