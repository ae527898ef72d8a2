#include "lcd.h"

/* The values of the screen "home" in lcd.toml. lcd.h, in the build folder, lists its functions. */
static lcd_home_state home;

int main(void) {
    lcd_result result = lcd_init();
    if (result == LCD_OK) result = lcd_home_set_temp(&home, 235, 1); /* 23.5 */
    /* The whole screen the first time, and then only what has changed. */
    if (result == LCD_OK) result = lcd_home_send(&home);
    return result;
}
