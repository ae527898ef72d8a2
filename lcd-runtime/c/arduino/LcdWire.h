/* I2C on Arduino's Wire. */

#ifndef LCDRT_ARDUINO_LCDWIRE_H
#define LCDRT_ARDUINO_LCDWIRE_H

#include <Wire.h>

#include "control_pins.h"

/** The wiring of an OLED on I2C, or of a backpack. A device that does not answer gives
 * LCD_BUS_FAILED. */
class LcdWire {
  public:
    /** The 7-bit address, such as 0x3C or 0x27, and the I2C unit. */
    constexpr explicit LcdWire(uint8_t address, TwoWire &unit = Wire)
        : LcdWire(address, &unit, lcdrt::ResetPin()) {}

    /** The same with the module's reset line on a pin. */
    constexpr LcdWire with_reset(uint8_t pin) const {
        return LcdWire(device, bus, lcdrt::ResetPin(pin));
    }

    /* The rest is for the CONNECT macro. */
    static const lcdrt::Serves SERVES = lcdrt::Serves::i2c;

    LCDRT_IN_PLACE void begin_i2c(uint32_t hertz) const {
        /* A slow display, such as a backpack, holds the others back. With none, this is optimised
         * away. */
        static uint32_t slowest;
        if (hertz < 400000 && (slowest == 0 || hertz < slowest)) slowest = hertz;
        reset.begin();
        bus->begin();
        bus->setClock(slowest == 0 ? hertz : slowest);
    }

    LCDRT_IN_PLACE void pin(lcd_pin, bool is_high) const { reset.set(is_high); }

    LCDRT_IN_PLACE bool i2c(const uint8_t *bytes, uint8_t count) const {
        bus->beginTransmission(device);
        bus->write(bytes, count);
        return bus->endTransmission() == 0;
    }

  private:
    constexpr LcdWire(uint8_t address, TwoWire *unit, lcdrt::ResetPin pin)
        : device(address), bus(unit), reset(pin) {}

    uint8_t device;
    TwoWire *bus;
    lcdrt::ResetPin reset;
};

#endif
