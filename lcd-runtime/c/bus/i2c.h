/* I2C to a controller that speaks it itself. A control byte takes the place of the select line. */

#include "batch.h"

LCDRT_INLINE void lcdrt_let_go(void) { lcdrt_send_batch(); }

LCDRT_EXPORT void LCDRT_BUS(write)(uint8_t byte) {
    uint8_t control =
        lcdrt_selected == LCD_SELECT_COMMAND ? LCDRT_COMMAND_PREFIX : LCDRT_DATA_PREFIX;
    if (lcdrt_batched == 0 || lcdrt_batch[0] != control) {
        lcdrt_send_batch();
        lcdrt_queue(control);
    }
    lcdrt_queue(byte);
    if (LCDRT_COMMAND_WAIT_NS != 0 || LCDRT_DATA_WAIT_NS != 0) {
        lcdrt_send_batch();
        lcdrt_wait_after_byte();
    }
}

#include "write_only.h"
