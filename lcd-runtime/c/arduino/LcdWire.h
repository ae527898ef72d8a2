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
        /* Displays that share the wires all get the clock of the slowest. */
        static uint16_t least_kilohertz = 0xFFFF;
        if (hertz / 1000 < least_kilohertz) least_kilohertz = (uint16_t)(hertz / 1000);
        reset.begin();
        bus->begin();
        bus->setClock(least_kilohertz * 1000UL);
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
