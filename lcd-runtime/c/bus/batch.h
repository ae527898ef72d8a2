/* The bytes gathered for one I2C transaction. */

#include "wires.h"

/* Arduino's Wire takes no more. */
static uint8_t lcdrt_batch[32];
static uint8_t lcdrt_batched;

LCDRT_LOCAL void lcdrt_send_batch(void) {
    uint8_t count = lcdrt_batched;
    lcdrt_batched = 0;
    if (count == 0 || lcdrt_fault != LCD_OK) return;
    if (!LCDRT_PORT(i2c)(lcdrt_batch, count)) lcdrt_fault = LCD_BUS_FAILED;
}

/* The batch is sent as soon as it is full. */
LCDRT_APART void lcdrt_queue(uint8_t byte) {
    lcdrt_batch[lcdrt_batched++] = byte;
    if (lcdrt_batched == sizeof lcdrt_batch) lcdrt_send_batch();
}
