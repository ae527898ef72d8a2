/* A needle. Its values are how far its tip is from where it rests, across and down, in a word each.
 */

#ifndef LCDRT_LIVE_NEEDLE_H
#define LCDRT_LIVE_NEEDLE_H

#include "place.h"

/* A whole turn is 2 to the power of 32. */
#define LCDRT_QUARTER_TURN ((uint32_t)1 << 30)

typedef struct {
    lcdrt_layer layer;
    /* In its frame. */
    int16_t pivot_x, pivot_y;
    /* The tip for the value 0, from the pivot. */
    int16_t rest_x, rest_y;
    uint16_t length, max;
    /* The angle for the value 0, counter-clockwise from the right, and what each further one adds.
     */
    uint16_t angle_low, angle_high, step_low, step_high;
} lcdrt_needle_layer;

/* `length` times the sine of `angle`, rounded. A polynomial gives it within a ten-thousandth. */
LCDRT_LOCAL int16_t lcdrt_times_sine(uint16_t length, uint32_t angle) {
    uint16_t x = (uint16_t)(angle >> 15);
    if (x > 0x8000) x = (uint16_t)(0U - x);
    uint16_t square = (uint16_t)((uint32_t)x * x >> 15);
    uint16_t sine = (uint16_t)(21077 - ((uint32_t)square * 2383 >> 15));
    sine = (uint16_t)(51466 - ((uint32_t)square * sine >> 15));
    sine = (uint16_t)((uint32_t)x * sine >> 15);
    int16_t dots = (int16_t)(((uint32_t)length * sine + 0x4000) >> 15);
    return angle < 2 * LCDRT_QUARTER_TURN ? dots : (int16_t)-dots;
}

/* One coordinate of a line that is walked in `steps`, and reaches `reach` in all. */
LCDRT_LOCAL int16_t lcdrt_step_along(int16_t along, int16_t *error, int16_t reach, int16_t steps) {
    *error = (int16_t)(*error + 2 * reach);
    int16_t step = (int16_t)((*error >= 2 * steps) - (*error < 0));
    *error = (int16_t)(*error - 2 * steps * step);
    return (int16_t)(along + step);
}

/* The dots nearest to the line, as a static line has them. */
LCDRT_LOCAL void lcdrt_paint_needle(const lcdrt_layer *layer,
                                    lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_needle_layer *needle = (const lcdrt_needle_layer *)layer;
    int16_t across = (int16_t)(LCDRT_READ(needle->rest_x) + (int16_t)lcdrt_word(window->values));
    int16_t down = (int16_t)(LCDRT_READ(needle->rest_y) + (int16_t)lcdrt_word(window->values + 2));
    int16_t x = LCDRT_READ(needle->pivot_x), y = LCDRT_READ(needle->pivot_y);
    int16_t steps = (int16_t)LCDRT_MAX(LCDRT_MAX(across, -across), LCDRT_MAX(down, -down));
    int16_t x_error = steps, y_error = steps;
    for (int16_t left = steps; left >= 0; left--) {
        lcdrt_fill(window, x, y, (int16_t)(x + 1), (int16_t)(y + 1));
        x = lcdrt_step_along(x, &x_error, across, steps);
        y = lcdrt_step_along(y, &y_error, down, steps);
    }
}

LCDRT_LOCAL lcd_result lcdrt_set_needle(const lcdrt_needle_layer *needle, uint8_t *state,
                                        uint16_t value) {
    uint8_t *header = lcdrt_header(&needle->layer, state), *values = header + LCDRT_HEADER_BYTES;
    if (value > LCDRT_READ(needle->max)) return LCD_OUT_OF_RANGE;
    uint32_t angle = (uint32_t)LCDRT_READ(needle->angle_high) << 16 | LCDRT_READ(needle->angle_low);
    angle += ((uint32_t)LCDRT_READ(needle->step_high) << 16 | LCDRT_READ(needle->step_low)) * value;
    int16_t rest = LCDRT_READ(needle->rest_x), pivot = LCDRT_READ(needle->pivot_x);
    int16_t x = lcdrt_times_sine(LCDRT_READ(needle->length), angle + LCDRT_QUARTER_TURN);
    uint16_t down = (uint16_t)(-lcdrt_times_sine(LCDRT_READ(needle->length), angle) -
                               LCDRT_READ(needle->rest_y));
    int16_t old = (int16_t)(rest + (int16_t)lcdrt_replace_word(values, (uint16_t)(x - rest)));
    if (lcdrt_replace_word(values + 2, down) != down || old != x) {
        int16_t least = LCDRT_MIN(old, x), most = LCDRT_MAX(old, x);
        lcdrt_mark(&needle->layer, header, (int16_t)(pivot + LCDRT_MIN(least, 0)),
                   (int16_t)(LCDRT_MAX(most, 0) - LCDRT_MIN(least, 0) + 1));
    }
    return LCD_OK;
}

#endif
