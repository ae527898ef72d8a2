// A label, then eleven updates of a number. It keeps no state.

#include "src/lcd/lcd_bus.h"
#include "src/lcd/lcdrt/arduino/LcdPins.h"

// RS, E, then DB4 to DB7. R/W is on ground.
const Lcd4Bit wiring(12, 11, 5, 4, 3, 2);
LCD_CONNECT(wiring);

// Stands for a sensor, whose readings the compiler cannot know.
volatile int16_t tenths = 235;

void setup() {
    lcd_begin();
    lcd_show_home();
    for (uint8_t index = 0; index < 11; index++) lcd_set_temperature(tenths + index, 1);
}

void loop() {}
