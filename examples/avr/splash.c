/* Initialises a 128x64 ST7565 and shows a picture. */

#include "lcd.h"

#include "bench.h"

static lcd_result run(void) {
    TRY(lcd_init());
    return lcd_show_splash();
}
