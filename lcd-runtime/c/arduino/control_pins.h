/* What the Arduino classes share: the pin numbers of a module's control lines, and delays. */

#ifndef LCDRT_ARDUINO_CONTROL_PINS_H
#define LCDRT_ARDUINO_CONTROL_PINS_H

#include <Arduino.h>

#include "../types.h"

namespace lcdrt {

const uint8_t NO_PIN = 0xFF;

/* Arduino's delayMicroseconds is exact only up to about 16 ms, and takes a microsecond off. */
inline void delay_us(uint32_t micros) {
    for (; micros > 8000; micros -= 8000) delayMicroseconds(8002);
    delayMicroseconds((unsigned)micros + 2);
}

/* A wait of under a microsecond. On an AVR, setting a pin takes longer than that by itself. */
inline void delay_ns() {
#if !defined(__AVR__)
    delayMicroseconds(1);
#endif
}

/* A pin for each `lcd_pin`, or none. */
class ControlPins {
  public:
    constexpr ControlPins()
        : numbers{NO_PIN, NO_PIN, NO_PIN, NO_PIN, NO_PIN, NO_PIN, NO_PIN, NO_PIN} {}

    constexpr ControlPins with(lcd_pin line, uint8_t pin) const {
        return ControlPins(*this, line, pin);
    }

    /* Makes them outputs, which are high where `idle` has the bit of their line. */
    void begin(uint8_t idle) const {
        for (uint8_t pin : numbers) {
            if (pin != NO_PIN) {
                /* Some cores set the level of an input, and others only that of an output. */
                digitalWrite(pin, idle & 1);
                pinMode(pin, OUTPUT);
                digitalWrite(pin, idle & 1);
            }
            idle >>= 1;
        }
    }

    void set(lcd_pin line, bool is_high) const {
        if (numbers[line] != NO_PIN) digitalWrite(numbers[line], is_high ? HIGH : LOW);
    }

  private:
    constexpr ControlPins(const ControlPins &old, int line, uint8_t pin)
        : numbers{line == 0 ? pin : old.numbers[0], line == 1 ? pin : old.numbers[1],
                  line == 2 ? pin : old.numbers[2], line == 3 ? pin : old.numbers[3],
                  line == 4 ? pin : old.numbers[4], line == 5 ? pin : old.numbers[5],
                  line == 6 ? pin : old.numbers[6], line == 7 ? pin : old.numbers[7]} {}

    uint8_t numbers[8];
};

/* The only control line that a module on I2C may have. */
class ResetPin {
  public:
    constexpr explicit ResetPin(uint8_t pin = NO_PIN) : number(pin) {}

    void begin() const {
        if (number != NO_PIN) pinMode(number, OUTPUT);
        set(true);
    }

    void set(bool is_high) const {
        if (number != NO_PIN) digitalWrite(number, is_high ? HIGH : LOW);
    }

  private:
    uint8_t number;
};

} /* namespace lcdrt */

#endif
