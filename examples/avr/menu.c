/* Initialises a 128x64 ST7565, shows a menu of twelve rows, and gives it fifteen keys. */

#include "lcd.h"

#include "bench.h"

static lcd_home_state home;

static const uint8_t keys[] PROGMEM = {
    LCD_KEY_NEXT, LCD_KEY_NEXT,  LCD_KEY_NEXT,     LCD_KEY_NEXT,     LCD_KEY_NEXT,
    LCD_KEY_NEXT, LCD_KEY_NEXT,  LCD_KEY_ENTER,    LCD_KEY_NEXT,     LCD_KEY_NEXT,
    LCD_KEY_NEXT, LCD_KEY_ENTER, LCD_KEY_PREVIOUS, LCD_KEY_PREVIOUS, LCD_KEY_ENTER,
};

UPDATE(lcd_menu_key key) {
    HIDDEN(lcd_home_press_settings(&home, key));
    return lcd_home_send(&home);
}

static lcd_result run(void) {
    TRY(lcd_init());
    TRY(lcd_home_send(&home));
    for (uint8_t index = 0; index < sizeof keys; index++)
        TRY(update((lcd_menu_key)pgm_read_byte(&keys[index])));
    return LCD_OK;
}
