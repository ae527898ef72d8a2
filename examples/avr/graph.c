/* Initialises a 128x64 ST7565, shows a line chart of 100 samples, and adds 10 more. */

#include "lcd.h"

#include "bench.h"

static lcd_home_state home;

static uint8_t sample(uint8_t index) {
    uint8_t phase = index % 64;
    return HIDDEN((uint8_t)((phase < 32 ? phase : 63 - phase) + 5 * index % 8));
}

UPDATE(int16_t flow) {
    lcd_home_push_flow(&home, flow);
    return lcd_home_send(&home);
}

static lcd_result run(void) {
    TRY(lcd_init());
    for (uint8_t index = 0; index < 101; index++) lcd_home_push_flow(&home, sample(index));
    TRY(lcd_home_send(&home));
    for (uint8_t index = 101; index < 111; index++) TRY(update(sample(index)));
    return LCD_OK;
}
