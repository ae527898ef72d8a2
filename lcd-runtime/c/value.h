/* What a field can show: a number, a time or a text. Each is spelt from its last character on. */

#ifndef LCDRT_VALUE_H
#define LCDRT_VALUE_H

#include "encoding/char_map.h"
#include "text.h"

/* The characters of a number that are still to come. */
typedef struct {
    lcdrt_count rest;
    /* Counts down with each character: through the decimals, 0 at the point, and on below it. */
    int16_t place;
    /* The digits before the point that are written even if they are 0. With none, 0 is not written.
     */
    uint8_t least_digits;
    bool is_negative;
} lcdrt_numeral;

LCDRT_INLINE void lcdrt_start_numeral(lcdrt_numeral *numeral, lcdrt_signed units, uint8_t decimals,
                                      uint8_t least_digits) {
    numeral->rest = (lcdrt_count)units;
    numeral->is_negative = false;
    if (units < 0) {
        numeral->rest = (lcdrt_count)(0U - numeral->rest);
        numeral->is_negative = true;
    }
    numeral->place = decimals == 0 ? 0 : decimals + 1;
    numeral->least_digits = least_digits;
}

/* Divides `*rest` by `base`, and gives the character of the digit that is left. A processor with no
 * divider does this in less code and time than its library's division. */
LCDRT_INLINE uint8_t lcdrt_take_digit(lcdrt_count *rest, uint8_t base) {
    lcdrt_count bits = *rest;
    uint8_t digit = 0;
    for (uint8_t left = 8 * sizeof bits; left != 0; left--) {
        digit = (uint8_t)(digit << 1);
        if (bits >> (8 * sizeof bits - 1) != 0) digit++;
        bits = (lcdrt_count)(bits << 1);
        if (digit >= base) {
            digit = (uint8_t)(digit - base);
            bits |= 1;
        }
    }
    *rest = bits;
    return (uint8_t)('0' + digit);
}

/* It is 0 after the first character. */
LCDRT_LOCAL uint8_t lcdrt_previous_numeral(lcdrt_numeral *numeral) {
    if (--numeral->place == 0) return '.';
    if (numeral->rest == 0 && numeral->place < -numeral->least_digits) {
        if (!numeral->is_negative) return 0;
        numeral->is_negative = false;
        return '-';
    }
    return lcdrt_take_digit(&numeral->rest, 10);
}

/* A value on its way to an item. */
typedef struct lcdrt_value lcdrt_value;

/* Gives the character before the one that it gave last, or from then on 0. */
typedef lcdrt_character (*lcdrt_speller)(lcdrt_value *value) LCDRT_CALLED_BACK;

struct lcdrt_value {
    /* Through this, firmware that shows only numbers has no code for text. */
    lcdrt_speller previous;
    lcdrt_numeral numeral;
    /* Of a time: the colons still to come, and the digits before the next one. */
    uint8_t colons, digits;
    const char *start, *end;
    /* That of the item's screen, if it has one. */
    uint8_t *state;
    /* What `lcdrt_spell` leaves: `spare` slots that are 0, and then the numbers of the characters.
     */
    uint8_t spare;
    uint8_t slots[LCDRT_LONGEST_VALUE * sizeof(lcdrt_glyph)];
};

/* Shows or stores a value in an item, whose description is in flash. */
typedef lcd_result (*lcdrt_taker)(const void *item, lcdrt_value *value) LCDRT_CALLED_BACK;

/* Fills the first `length` slots, of so many `bytes` each. `map` is in flash. */
LCDRT_LOCAL lcd_result lcdrt_spell(lcdrt_value *value, const lcdrt_table *map, uint8_t length,
                                   uint8_t bytes) {
    /* Read once, so that the optimiser can see which it is. */
    lcdrt_speller previous = value->previous;
    value->spare = 0;
    for (uint8_t *slot = value->slots + length * bytes;;) {
        lcdrt_character character = previous(value);
        lcdrt_glyph number = 0;
        if (slot == value->slots) return character == 0 ? LCD_OK : LCD_TOO_LONG;
        if (character == 0) {
            value->spare++;
        } else if (!lcdrt_find(map, character, &number)) {
            return LCD_UNKNOWN_CHARACTER;
        }
        if (bytes > 1) *--slot = (uint8_t)(number >> 8);
        *--slot = (uint8_t)number;
    }
}

LCDRT_LOCAL lcdrt_character lcdrt_previous_of_number(lcdrt_value *value) LCDRT_CALLED_BACK {
    return lcdrt_previous_numeral(&value->numeral);
}

LCDRT_LOCAL lcd_result lcdrt_give_number(lcdrt_taker take, const void *item, uint8_t *state,
                                         lcdrt_signed units, uint8_t decimals,
                                         uint8_t least_digits) {
    lcdrt_value value;
    value.previous = lcdrt_previous_of_number;
    value.state = state;
    lcdrt_start_numeral(&value.numeral, units, decimals, least_digits);
    return take(item, &value);
}

LCDRT_LOCAL lcdrt_character lcdrt_previous_of_text(lcdrt_value *value) LCDRT_CALLED_BACK {
    const char *end = value->end, *at = end;
    if (at == value->start) return 0;
    do {
        at--;
    } while (at != value->start && lcdrt_is_continuation(*at));
    value->end = at;
    lcdrt_character character = lcdrt_take_character(&at);
    return at == end ? character : LCDRT_NO_CHARACTER;
}

LCDRT_LOCAL lcd_result lcdrt_give_text(lcdrt_taker take, const void *item, uint8_t *state,
                                       const char *text) {
    lcdrt_value value;
    value.previous = lcdrt_previous_of_text;
    value.state = state;
    value.start = value.end = text;
    while (*value.end != '\0') value.end++;
    return take(item, &value);
}

/* Which parts of a time are shown. The first may grow past 59. */
typedef enum LCDRT_SMALL_ENUM { LCDRT_MM_SS, LCDRT_HH_MM, LCDRT_HH_MM_SS } lcdrt_clock;

LCDRT_LOCAL lcdrt_character lcdrt_previous_of_time(lcdrt_value *value) LCDRT_CALLED_BACK {
    if (value->colons == 0) return lcdrt_previous_numeral(&value->numeral);
    if (value->digits == 0) {
        value->colons--;
        value->digits = 2;
        return ':';
    }
    return lcdrt_take_digit(&value->numeral.rest, --value->digits == 0 ? 6 : 10);
}

LCDRT_LOCAL lcd_result lcdrt_give_time(lcdrt_taker take, const void *item, uint8_t *state,
                                       uint32_t seconds, lcdrt_clock clock, uint8_t first_digits) {
    lcdrt_value value;
    value.previous = lcdrt_previous_of_time;
    value.state = state;
    value.colons = clock == LCDRT_HH_MM_SS ? 2 : 1;
    value.digits = 2;
    lcdrt_start_numeral(&value.numeral, 0, 0, first_digits);
    value.numeral.rest = (lcdrt_count)(clock == LCDRT_HH_MM ? seconds / 60 : seconds);
    return take(item, &value);
}

#endif
