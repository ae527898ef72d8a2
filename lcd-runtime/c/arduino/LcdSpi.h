/* SPI, and the ST7920's serial bus, on Arduino's SPI. */

#ifndef LCDRT_ARDUINO_LCDSPI_H
#define LCDRT_ARDUINO_LCDSPI_H

#include <SPI.h>

#include "control_pins.h"

/** The wiring of a module on the board's clock and data pins, for `bus = "spi"` and `bus =
 * "serial"`. */
class LcdSpi {
  public:
    /** CS, and A0 (or D/C) unless the module is an ST7920. */
    constexpr explicit LcdSpi(uint8_t chip_select, uint8_t select = LCDRT_NO_PIN)
        : LcdSpi(
              lcdrt::ControlPins().with(LCD_PIN_CHIP_1, chip_select).with(LCD_PIN_SELECT, select),
              &SPI) {}

    /** The same with a further control line, such as LCD_PIN_RESET. */
    constexpr LcdSpi with(lcd_pin line, uint8_t pin) const {
        return LcdSpi(control.with(line, pin), bus);
    }

    /** The same on another SPI unit. */
    constexpr LcdSpi on(SPIClass &unit) const { return LcdSpi(control, &unit); }

    /* The rest is for the CONNECT macro. */
    static const lcdrt::Serves SERVES = lcdrt::Serves::spi;

    constexpr uint8_t wired() const { return control.wired(); }

    void begin_spi(uint8_t idle) const {
        control.begin(idle);
        bus->begin();
    }

    /* The bus is this module's for as long as it is selected. */
    void pin(lcd_pin line, bool is_high, uint8_t idle, uint32_t hertz) const {
        bool is_idle = is_high == (idle >> LCD_PIN_CHIP_1 & 1);
        if (line == LCD_PIN_CHIP_1 && !is_idle)
            bus->beginTransaction(SPISettings(hertz, MSBFIRST, SPI_MODE0));
        control.set(line, is_high);
        if (line == LCD_PIN_CHIP_1 && is_idle) bus->endTransaction();
    }

    bool spi(uint8_t byte) const {
        bus->transfer(byte);
        return true;
    }

  private:
    constexpr LcdSpi(lcdrt::ControlPins pins, SPIClass *unit) : control(pins), bus(unit) {}

    lcdrt::ControlPins control;
    SPIClass *bus;
};

#endif
