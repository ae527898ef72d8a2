// The reflow oven's interface, with made-up readings.

#include "src/lcd/lcd_bus.h"
#include "src/lcd/lcdrt/arduino/LcdSpi.h"
#include "src/lcd/oven.h"

// CS, then A0. The clock and the data are on the board's SCK and MOSI.
const LcdSpi wiring = LcdSpi(10, 9).with(LCD_PIN_RESET, 8);
LCD_CONNECT(wiring);

// Buttons to ground, for each lcd_menu_key in its order: next, previous, enter and back.
const uint8_t FIRST_BUTTON = 2;

oven_interface oven;
oven_reading reading;
uint8_t held;

const char *profile(uint16_t index, void *) {
    return index == 0 ? "Bleifrei, große Platine" : "Без свинца";
}

void setup() {
    for (uint8_t key = 0; key < 4; key++) pinMode(FIRST_BUTTON + key, INPUT_PULLUP);
    lcd_begin();
    oven_boot(&oven, "v1.4.2");
}

void loop() {
    for (uint8_t key = 0; key < 4; key++) {
        bool is_down = digitalRead(FIRST_BUTTON + key) == LOW;
        if (is_down && !bitRead(held, key)) oven_press(&oven, (lcd_menu_key)key, 2);
        bitWrite(held, key, is_down);
    }
    if (millis() / 1000 != reading.seconds) {
        reading.seconds = millis() / 1000;
        reading.temperature = 250 + 10 * (reading.seconds % 220);
        reading.heater = reading.seconds % 101;
        oven_measure(&oven, &reading);
    }
    oven_show(&oven, profile);
    delay(30);
}
