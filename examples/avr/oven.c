/* Visits every screen of the oven, and then redraws its menu in Russian. */

#include "../oven/oven.h"

#include "bench.h"

static oven_interface oven;

static const char *profile(uint16_t index, void *context) {
    (void)context;
    return index == 0 ? "Bleifrei, große Platine" : "Без свинца";
}

/* To the status, the gauge, the files and the settings; down to the language, and on to the third.
 */
static const uint8_t keys[] PROGMEM = {
    LCD_KEY_BACK,  LCD_KEY_NEXT,  LCD_KEY_BACK, LCD_KEY_PREVIOUS, LCD_KEY_BACK,
    LCD_KEY_ENTER, LCD_KEY_NEXT,  LCD_KEY_NEXT, LCD_KEY_NEXT,     LCD_KEY_NEXT,
    LCD_KEY_NEXT,  LCD_KEY_NEXT,  LCD_KEY_NEXT, LCD_KEY_NEXT,     LCD_KEY_NEXT,
    LCD_KEY_NEXT,  LCD_KEY_ENTER, LCD_KEY_NEXT, LCD_KEY_NEXT,     LCD_KEY_ENTER,
};

/* A new language repaints the glass. */
UPDATE(void) { return oven_show(&oven, profile); }

static lcd_result run(void) {
    const oven_reading reading = {.phase = 4,
                                  .seconds = 305,
                                  .temperature = 1540,
                                  .target = 245,
                                  .board = 198,
                                  .highest = 247,
                                  .rate = -125,
                                  .heater = 72,
                                  .airflow = 80};
    TRY(lcd_init());
    TRY(oven_boot(&oven, HIDDEN((const char *)"v1.4.2")));
    for (uint8_t index = 0; index < sizeof keys; index++) {
        TRY(oven_measure(&oven, HIDDEN(&reading)));
        TRY(oven_show(&oven, profile));
        HIDDEN(oven_press(&oven, (lcd_menu_key)pgm_read_byte(&keys[index]), 2));
    }
    return update();
}
