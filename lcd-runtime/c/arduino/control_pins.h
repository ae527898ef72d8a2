/* What the Arduino classes share: the pin numbers of a module's control lines, and delays. */

#ifndef LCDRT_ARDUINO_CONTROL_PINS_H
#define LCDRT_ARDUINO_CONTROL_PINS_H

#include <Arduino.h>

#include "../types.h"

#define LCDRT_NO_PIN 0xFF

/* The optimiser then sees the pins of a const object early enough to drop what they never reach. */
#define LCDRT_IN_PLACE __attribute__((always_inline))

/* Ends a `begin` whose wiring lacks `line`. Where the optimiser can see that, the build fails. */
#define LCDRT_NEED_PIN(wiring, line)                                                               \
    do {                                                                                           \
        void lcdrt_lacks_##line(void) __attribute__((                                              \
            error("the display needs this line: add .with(" #line ", pin) to its wiring")));       \
        const bool is_missing = !((wiring).wired() >> (line)&1);                                   \
        if (__builtin_constant_p(is_missing) && is_missing) lcdrt_lacks_##line();                  \
        if (is_missing) return LCD_MISSING_PIN;                                                    \
    } while (false)

namespace lcdrt {

/* The bus that a class serves, by which the CONNECT macro tells a wrong one. */
enum class Serves { spi, i2c, four_bits, eight_bits };

/* Arduino's delayMicroseconds is exact only up to about 16 ms, and takes a microsecond off. */
inline void delay_us(uint32_t micros) {
    for (; micros > 8000; micros -= 8000) delayMicroseconds(8002);
    delayMicroseconds((unsigned)micros + 2);
}

/* A wait of under a microsecond. On an AVR, setting a pin takes longer than that by itself.
 * Elsewhere a wait of one may end at the next tick of a timer. */
inline void delay_ns() {
#if !defined(__AVR__)
    delayMicroseconds(2);
#endif
}

/* A pin for each `lcd_pin`, or none. */
class ControlPins {
  public:
    constexpr ControlPins()
        : numbers{LCDRT_NO_PIN, LCDRT_NO_PIN, LCDRT_NO_PIN, LCDRT_NO_PIN,
                  LCDRT_NO_PIN, LCDRT_NO_PIN, LCDRT_NO_PIN, LCDRT_NO_PIN} {}

    constexpr ControlPins with(lcd_pin line, uint8_t pin) const {
        return ControlPins(*this, line, pin);
    }

    /* A bit for each line from `first` on that has a pin. */
    constexpr uint8_t wired(uint8_t first = 0) const {
        return first == 8 ? 0
                          : (uint8_t)((numbers[first] != LCDRT_NO_PIN) << first | wired(first + 1));
    }

    /* Makes them outputs, which are high where `idle` has the bit of their line. */
    void begin(uint8_t idle) const {
        for (uint8_t pin : numbers) {
            if (pin != LCDRT_NO_PIN) {
                digitalWrite(pin, idle & 1);
                pinMode(pin, OUTPUT);
#if !defined(__AVR__)
                /* Some cores set only the level of an output. */
                digitalWrite(pin, idle & 1);
#endif
            }
            idle >>= 1;
        }
    }

    void set(lcd_pin line, bool is_high) const {
        if (numbers[line] != LCDRT_NO_PIN) digitalWrite(numbers[line], is_high ? HIGH : LOW);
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
    constexpr explicit ResetPin(uint8_t pin = LCDRT_NO_PIN) : number(pin) {}

    LCDRT_IN_PLACE void begin() const {
        if (number != LCDRT_NO_PIN) pinMode(number, OUTPUT);
        set(true);
    }

    LCDRT_IN_PLACE void set(bool is_high) const {
        if (number != LCDRT_NO_PIN) digitalWrite(number, is_high ? HIGH : LOW);
    }

  private:
    uint8_t number;
};

} /* namespace lcdrt */

#endif
