/* Initialises a 128x64 ST7565, shows six numbers and two bars, and updates one number. */

#include "lcd.h"

#include "bench.h"

static lcd_home_state home;

UPDATE(int16_t fan) {
    TRY(lcd_home_set_fan(&home, fan, 0));
    return lcd_home_send(&home);
}

static lcd_result run(void) {
    TRY(lcd_init());
    TRY(lcd_home_set_temp(&home, HIDDEN((int32_t)235), 1));
    TRY(lcd_home_set_flow(&home, HIDDEN((int32_t)120), 1));
    TRY(lcd_home_set_set(&home, HIDDEN((int32_t)240), 1));
    TRY(lcd_home_set_fan(&home, HIDDEN((int32_t)1200), 0));
    TRY(lcd_home_set_volt(&home, HIDDEN((int32_t)121), 1));
    TRY(lcd_home_set_hours(&home, HIDDEN((int32_t)873), 0));
    TRY(lcd_home_set_temp_bar(&home, HIDDEN(35)));
    TRY(lcd_home_set_flow_bar(&home, HIDDEN(14)));
    TRY(lcd_home_send(&home));
    for (uint8_t index = 1; index < 11; index++) TRY(update(HIDDEN(1200 + 37 * index)));
    return LCD_OK;
}
