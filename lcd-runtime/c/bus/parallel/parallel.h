/* An 8080 or 6800 bus, 8 or 4 bits wide: on pins, or in the address space. */

#include "../wires.h"

LCDRT_INLINE void lcdrt_pause(uint32_t nanos) {
    if (nanos >= 1000) {
        lcdrt_wait_ns(nanos);
    } else if (nanos != 0) {
        LCDRT_PORT(delay_ns)((uint16_t)nanos);
    }
}

#if LCDRT_IS_MAPPED
#include "mapped.h"
#else
#include "pins.h"
#endif

#include "pace.h"

/* The mask of the chips that are addressed, less the first, so that it can start as 0. */
static uint8_t lcdrt_other_chips;

LCDRT_INLINE uint8_t lcdrt_chips(void) { return LCDRT_CHIP_COUNT > 1 ? lcdrt_other_chips ^ 1 : 1; }

LCDRT_EXPORT void LCDRT_BUS(write)(uint8_t byte) {
    lcdrt_until_ready();
    if (LCDRT_POLLS && lcdrt_fault != LCD_OK) return;
    bool level = lcdrt_level(lcdrt_selected);
    if (LCDRT_IS_FOUR_BIT) lcdrt_write_cycle(lcdrt_chips(), level, (uint8_t)(byte / 16));
    lcdrt_write_cycle(lcdrt_chips(), level, LCDRT_IS_FOUR_BIT ? byte & 0x0F : byte);
    if (LCDRT_SLOW_DATA_WAIT_NS != 0 && lcdrt_selected == LCD_SELECT_COMMAND)
        lcdrt_latest_command = byte;
    lcdrt_sent(lcdrt_chips(), byte);
}

LCDRT_EXPORT void LCDRT_BUS(wait_us)(uint32_t micros) {
    /* The end of a stray strobe starts a command, so it has to come before the wait. */
    lcdrt_end_strobes();
    LCDRT_PORT(delay_us)(micros);
    lcdrt_go_blind();
}

LCDRT_EXPORT void LCDRT_BUS(signal)(lcd_signal signal, uint8_t value) {
    if (LCDRT_POLLS && lcdrt_fault != LCD_OK) return;
    if (signal == LCD_SIGNAL_RESET && LCDRT_RESET_PULSE_NS != 0) {
        lcdrt_end_strobes();
        LCDRT_PORT(pin)(LCD_PIN_RESET, false);
        lcdrt_wait_ns(LCDRT_RESET_PULSE_NS);
        lcdrt_forget_modes();
        LCDRT_PORT(pin)(LCD_PIN_RESET, true);
    } else if (signal == LCD_SIGNAL_POLL) {
        lcdrt_expect_slowest(lcdrt_chips());
    } else if (signal == LCD_SIGNAL_NIBBLE && LCDRT_IS_FOUR_BIT) {
        /* No poll follows, because the chip may still take the bus for 8 bits wide. */
        lcdrt_go_blind();
        lcdrt_write_cycle(lcdrt_chips(), lcdrt_level(LCD_SELECT_COMMAND), value);
        lcdrt_wait_out(LCD_SELECT_COMMAND);
    } else if (signal == LCD_SIGNAL_CHIPS && LCDRT_CHIP_COUNT > 1) {
        lcdrt_other_chips = (uint8_t)((value & ((1 << LCDRT_CHIP_COUNT) - 1)) ^ 1);
    }
}

LCDRT_EXPORT lcd_result LCDRT_BUS(flush)(void) {
    lcdrt_choose_chips(0);
    return LCDRT_POLLS ? lcdrt_take_fault() : LCD_OK;
}
