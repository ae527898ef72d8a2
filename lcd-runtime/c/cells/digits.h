/* A number in digits that are two rows high. It works like a seven-segment display: the value lies
 * on the right, a minus sign takes a digit's place, and a point or a colon lies in the gap after
 * one. */

#ifndef LCDRT_CELLS_DIGITS_H
#define LCDRT_CELLS_DIGITS_H

#include "../value.h"
#include "cells.h"

/* The shapes are those of " 0123456789-.:". From this one on they take no digit's place. */
#define LCDRT_FIRST_MARK 12

LCDRT_CONSTANT uint8_t lcdrt_shape_runs[] LCDRT_FLASH = {'0', 0, 0, 9, 1,  0, ' ', 0, 0, 0, 0,  0,
                                                         '-', 0, 0, 1, 11, 0, ':', 0, 0, 0, 13, 0};
LCDRT_CONSTANT lcdrt_table lcdrt_shape_numbers LCDRT_FLASH = {
    lcdrt_shape_runs, lcdrt_shape_runs + sizeof lcdrt_shape_runs};

typedef struct {
    uint8_t length;
    /* For each shape its top row and its bottom row, of three codes each. A mark uses the first. */
    const uint8_t *shapes;
} lcdrt_digits;

/* Deals the shapes of a value out from the right: digits to the even places, marks to the odd ones.
 */
LCDRT_LOCAL lcd_result lcdrt_place_digits(const lcdrt_digits *digits, lcdrt_value *value,
                                          uint8_t *places) {
    uint8_t count = (uint8_t)(2 * LCDRT_READ(digits->length));
    lcd_result result = lcdrt_spell(value, &lcdrt_shape_numbers, count, 1);
    if (result != LCD_OK) return result;
    for (uint8_t place = 0; place < count; place++) places[place] = 0;
    /* The last digit has no gap after it. */
    int place = count - 1;
    for (uint8_t slot = count; slot != value->spare; slot--) {
        uint8_t shape = value->slots[slot - 1];
        place -= (place % 2 == 0) == (shape >= LCDRT_FIRST_MARK) ? 1 : 2;
        if (place < 0) return LCD_TOO_LONG;
        places[place] = shape;
    }
    return LCD_OK;
}

/* The code of a cell, counted from the number's top left. */
LCDRT_LOCAL uint8_t lcdrt_digit_code(const lcdrt_digits *digits, const uint8_t *places,
                                     uint16_t column, lcdrt_dot row) {
    if (column / 4 >= LCDRT_READ(digits->length)) return 0;
    uint8_t across = column % 4, is_gap = across == 3;
    const uint8_t *shape = LCDRT_READ(digits->shapes) + 6 * places[column / 4 * 2 + is_gap];
    return LCDRT_READ(shape[(row == 0 ? 0 : 3) + (is_gap ? 0 : across)]);
}

typedef struct {
    lcdrt_dot column, row;
    lcdrt_digits digits;
} lcdrt_cell_number;

LCDRT_LOCAL lcd_result lcdrt_send_cell_number(const void *item,
                                              lcdrt_value *value) LCDRT_CALLED_BACK {
    const lcdrt_cell_number *number = (const lcdrt_cell_number *)item;
    uint8_t places[LCDRT_LONGEST_VALUE];
    lcd_result result = lcdrt_place_digits(&number->digits, value, places);
    if (result != LCD_OK) return result;
    lcdrt_dot column = LCDRT_READ(number->column), row = LCDRT_READ(number->row);
    lcdrt_sweep sweep;
    lcdrt_cover_cells(&sweep, column, row, (lcdrt_dot)(4 * LCDRT_READ(number->digits.length) - 1),
                      2);
    while (lcdrt_next_cell(&sweep)) {
        LCDRT_BUS(write)
        (lcdrt_digit_code(&number->digits, places, (uint16_t)(sweep.column - column),
                          (lcdrt_dot)(sweep.bytes.top - row)));
    }
    return lcdrt_finish();
}

#endif
