/* Compressed glyphs that are drawn straight from flash. The table is a stream of bits, lowest
 * first:
 *
 * 1. For each of a record's six numbers, a byte with its width in bits and a signed 16-bit base;
 *    then three bytes that say at which byte part 3 starts.
 * 2. For each glyph a record of those numbers, each less its base.
 * 3. For each glyph, a bit for each row and then for each column that is set where the next one
 *    differs, and on the last; then, row by row, the dots where two such meet. */

#ifndef LCDRT_DOTS_PACKED_H
#define LCDRT_DOTS_PACKED_H

#include "../encoding/table.h"

enum { LCDRT_PACKED_NUMBERS = 6, LCDRT_PACKED_HEADER = 3 * LCDRT_PACKED_NUMBERS + 3 };

typedef struct {
    /* The bit of the table at which its dots start. */
    uint32_t start;
    /* From this pen position to the next, and the box of its ink as seen from the pen. */
    int16_t advance, left, top, width, height;
} lcdrt_packed_glyph;

LCDRT_LOCAL uint8_t lcdrt_bit_at(const uint8_t *table, uint32_t bit) {
    return LCDRT_READ(table[(size_t)(bit >> 3)]) >> (bit & 7) & 1;
}

/* How many of `length` bits are set. */
LCDRT_LOCAL uint16_t lcdrt_count_bits(const uint8_t *table, uint32_t bit, int16_t length) {
    uint16_t count = 0;
    for (; length > 0; length--) count = (uint16_t)(count + lcdrt_bit_at(table, bit++));
    return count;
}

/* The number of a record that the header describes at `form`. `*bit` is moved past it. */
LCDRT_LOCAL int32_t lcdrt_take_packed(const uint8_t *table, const uint8_t *form, uint32_t *bit) {
    uint8_t bits = LCDRT_READ(*form), skipped = *bit & 7;
    uint32_t number = 0;
    if (bits != 0) {
        const uint8_t *at = table + (size_t)(*bit >> 3);
        number = lcdrt_take(&at) >> skipped;
        for (uint8_t got = 8 - skipped; got < bits; got += 8) {
            number |= (uint32_t)lcdrt_take(&at) << got;
        }
        number &= ((uint32_t)1 << bits) - 1;
    }
    *bit += bits;
    return (int32_t)number + (int16_t)lcdrt_word_at(form + 1);
}

LCDRT_LOCAL void lcdrt_unpack(const uint8_t *table, lcdrt_glyph number, lcdrt_packed_glyph *glyph) {
    const uint8_t *form = table;
    uint8_t record_bits = 0;
    for (uint8_t index = 0; index < LCDRT_PACKED_NUMBERS; index++, form += 3) {
        record_bits = (uint8_t)(record_bits + LCDRT_READ(*form));
    }
    uint32_t bit = (uint32_t)record_bits * number + 8 * LCDRT_PACKED_HEADER;
    glyph->start = 8 * lcdrt_number_at(form, 3) + (uint32_t)lcdrt_take_packed(table, table, &bit);
    glyph->advance = (int16_t)lcdrt_take_packed(table, table + 3, &bit);
    glyph->left = (int16_t)lcdrt_take_packed(table, table + 6, &bit);
    glyph->top = (int16_t)lcdrt_take_packed(table, table + 9, &bit);
    glyph->width = (int16_t)lcdrt_take_packed(table, table + 12, &bit);
    glyph->height = (int16_t)lcdrt_take_packed(table, table + 15, &bit);
}

#endif
