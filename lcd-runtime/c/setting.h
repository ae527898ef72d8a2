/* A controller setting that takes a number, such as contrast or scroll position. */

#ifndef LCDRT_SETTING_H
#define LCDRT_SETTING_H

#include "display.h"
#include "encoding/template.h"

typedef struct {
    uint16_t least, most;
    /* The template is given `base + value * step`. */
    uint16_t base, step;
    /* Those to address first, or 0. */
    uint8_t chips;
    uint8_t write_count;
    const uint8_t *writes;
} lcdrt_setting;

LCDRT_LOCAL lcd_result lcdrt_send_setting(const lcdrt_setting *setting, uint16_t value) {
    if (value < LCDRT_READ(setting->least) || value > LCDRT_READ(setting->most)) {
        return LCD_OUT_OF_RANGE;
    }
    uint8_t chips = LCDRT_READ(setting->chips);
    if (chips != 0) LCDRT_BUS(signal)(LCD_SIGNAL_CHIPS, chips);
    unsigned number = LCDRT_READ(setting->base) + (unsigned)value * LCDRT_READ(setting->step);
    lcdrt_send_template(LCDRT_READ(setting->writes), LCDRT_READ(setting->write_count),
                        (uint16_t)number);
    return lcdrt_finish();
}

#endif
