/* Initialises a 128x64 ST7565, shows a label and a frame, and updates a number and a bar. */

#include "lcd.h"

#include "bench.h"

UPDATE(uint8_t index) {
    TRY(lcd_set_temperature(HIDDEN((int32_t)235 + index), 1));
    return lcd_set_level(4U * index);
}

static lcd_result run(void) {
    TRY(lcd_init());
    TRY(lcd_show_home());
    for (uint8_t index = 0; index < 11; index++) TRY(update(index));
    return LCD_OK;
}
