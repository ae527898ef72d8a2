/* The lean I2C of an AVR, for Arduino. */

#ifndef LCDRT_ARDUINO_LCDAVRI2C_H
#define LCDRT_ARDUINO_LCDAVRI2C_H

#include "../bus/avr_i2c.h"
#include "control_pins.h"

/** As `LcdWire`, in much less flash and RAM. It is for a sketch that does not use Wire for anything
 * else. */
class LcdAvrI2c {
  public:
    /** The 7-bit address, such as 0x3C or 0x27. */
    constexpr explicit LcdAvrI2c(uint8_t address) : LcdAvrI2c(address, lcdrt::ResetPin()) {}

    /** The same with the module's reset line on a pin. */
    constexpr LcdAvrI2c with_reset(uint8_t pin) const {
        return LcdAvrI2c(device, lcdrt::ResetPin(pin));
    }

    /* The rest is for the CONNECT macro. */
    static const lcdrt::Serves SERVES = lcdrt::Serves::i2c;

    LCDRT_IN_PLACE void begin_i2c(uint32_t hertz) const {
        reset.begin();
        lcd_avr_i2c_begin(hertz);
    }

    LCDRT_IN_PLACE void pin(lcd_pin, bool is_high) const { reset.set(is_high); }

    LCDRT_IN_PLACE bool i2c(const uint8_t *bytes, uint8_t count) const {
        return lcd_avr_i2c_write(device, bytes, count);
    }

  private:
    constexpr LcdAvrI2c(uint8_t address, lcdrt::ResetPin pin) : device(address), reset(pin) {}

    uint8_t device;
    lcdrt::ResetPin reset;
};

#endif
