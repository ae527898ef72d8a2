/* A lean I2C master for an AVR that has the TWI unit, such as the ATmega328P. It needs no buffer
 * and no interrupt. The lines need pull-up resistors, which display boards have. */

#ifndef LCDRT_BUS_AVR_I2C_H
#define LCDRT_BUS_AVR_I2C_H

#include "../types.h"

#include <avr/io.h>
#include <util/twi.h>

/** Sets the clock to at most `hertz`, which is at least F_CPU / 526. It is never made faster, so
 * devices that share the wires all get the clock of the slowest. */
LCDRT_INLINE void lcd_avr_i2c_begin(uint32_t hertz) {
    uint32_t cycles = (F_CPU + hertz - 1) / hertz;
    TWSR = 0;
    uint8_t divider = (uint8_t)(cycles > 16 ? (cycles - 15) / 2 : 0);
    if (divider > TWBR) TWBR = divider;
}

/* Gives the status after an action, or a bus error if a line is held low for some 30 ms. */
LCDRT_APART uint8_t lcdrt_twi(uint8_t action) {
    TWCR = action | 1 << TWINT | 1 << TWEN;
    for (uint16_t patience = UINT16_MAX; patience != 0; patience--) {
        if (TWCR & 1 << TWINT) return TW_STATUS;
    }
    TWCR = 0;
    return TW_BUS_ERROR;
}

/** One transaction to a 7-bit address. Says whether every byte was acknowledged. */
LCDRT_LOCAL bool lcd_avr_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
    uint8_t byte = (uint8_t)(address << 1);
    bool is_taken = lcdrt_twi(1 << TWSTA) == TW_START;
    while (is_taken) {
        TWDR = byte;
        uint8_t status = lcdrt_twi(0);
        is_taken = status == TW_MT_SLA_ACK || status == TW_MT_DATA_ACK;
        if (count-- == 0) break;
        byte = *bytes++;
    }
    TWCR = 1 << TWINT | 1 << TWEN | 1 << TWSTO;
    for (uint16_t patience = UINT16_MAX; patience != 0 && (TWCR & 1 << TWSTO);) patience--;
    return is_taken;
}

#endif
