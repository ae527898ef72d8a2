/* A place on a screen that shows one of a list of texts or pictures. */

#ifndef LCDRT_CHOICE_H
#define LCDRT_CHOICE_H

#include "program.h"

typedef struct {
    uint16_t option_count;
    /* Where each option's program starts, and where the last one ends, in three bytes each. */
    const uint8_t *offsets;
    const uint8_t *programs;
} lcdrt_choice;

LCDRT_LOCAL lcd_result lcdrt_send_option(const lcdrt_choice *choice, uint16_t index) {
    if (index >= LCDRT_READ(choice->option_count)) return LCD_OUT_OF_RANGE;
    const uint8_t *offset = LCDRT_READ(choice->offsets) + (size_t)3 * index;
    const uint8_t *programs = LCDRT_READ(choice->programs);
    return lcdrt_send_patch(programs + lcdrt_number_at(offset, 3),
                            programs + lcdrt_number_at(offset + 3, 3), LCDRT_REFERS_BACK);
}

#endif
