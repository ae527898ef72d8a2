/* The values of a menu's rows. Each is counted from the least, and kept as its exclusive or with
 * the count that it starts with. */

#ifndef LCDRT_LIVE_ROWS_AMOUNT_H
#define LCDRT_LIVE_ROWS_AMOUNT_H

#include "../../encoding/table.h"

/* Where these lie in the record of an amount. The first four take four bytes each. */
enum {
    LCDRT_LEAST = 0,
    LCDRT_SPAN = 4,
    LCDRT_STEP = 8,
    LCDRT_FIRST_COUNT = 12,
    LCDRT_PLACE = 16, /* Among the menu's values, in two bytes. */
    LCDRT_STORED_BYTES = 18,
    LCDRT_DECIMALS = 19,
    LCDRT_AMOUNT_BYTES = 20
};

LCDRT_INLINE lcdrt_count lcdrt_figure(const uint8_t *amount, uint8_t which) {
    const uint8_t *at = amount + which;
    return (lcdrt_count)(sizeof(lcdrt_count) > 2 ? lcdrt_number_at(at, 4) : lcdrt_word_at(at));
}

/* The value that is `count` above the least. */
LCDRT_INLINE lcdrt_signed lcdrt_value_of(const uint8_t *amount, lcdrt_count count) {
    return (lcdrt_signed)(lcdrt_count)(lcdrt_figure(amount, LCDRT_LEAST) + count);
}

/* Low byte first. */
LCDRT_INLINE lcdrt_count lcdrt_load_count(const uint8_t *bytes, uint8_t length) {
    lcdrt_count count = 0;
    while (length-- != 0) count = (lcdrt_count)(count << 8 | bytes[length]);
    return count;
}

LCDRT_INLINE void lcdrt_store_count(uint8_t *bytes, uint8_t length, lcdrt_count count) {
    for (; length != 0; length--, count >>= 8) *bytes++ = (uint8_t)count;
}

LCDRT_LOCAL lcdrt_count lcdrt_count_of(const uint8_t *amount, const uint8_t *values) {
    const uint8_t *bytes = values + lcdrt_word_at(amount + LCDRT_PLACE);
    return lcdrt_load_count(bytes, LCDRT_READ(amount[LCDRT_STORED_BYTES])) ^
           lcdrt_figure(amount, LCDRT_FIRST_COUNT);
}

LCDRT_APART void lcdrt_store_amount(const uint8_t *amount, uint8_t *values, lcdrt_count count) {
    lcdrt_store_count(values + lcdrt_word_at(amount + LCDRT_PLACE),
                      LCDRT_READ(amount[LCDRT_STORED_BYTES]),
                      count ^ lcdrt_figure(amount, LCDRT_FIRST_COUNT));
}

#endif
