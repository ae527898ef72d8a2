// A label and a frame, then eleven updates of a number and a bar. It keeps no state.

#include "src/lcd/lcd_bus.h"

#ifdef LEAN_I2C
#include "src/lcd/lcdrt/arduino/LcdAvrI2c.h"
const LcdAvrI2c wiring(0x3C);
#else
#include "src/lcd/lcdrt/arduino/LcdWire.h"
const LcdWire wiring(0x3C);
#endif
LCD_CONNECT(wiring);

// Stands for a sensor, whose readings the compiler cannot know.
volatile int16_t tenths = 235;

void setup() {
    if (lcd_begin() != LCD_OK) return;
    lcd_show_home();
    for (uint8_t index = 0; index < 11; index++) {
        lcd_set_temperature(tenths + index, 1);
        lcd_set_level(4 * index);
    }
}

void loop() {}
