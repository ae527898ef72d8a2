/* Bytes in flash, as the compiler packed them. */

#ifndef LCDRT_ENCODING_TABLE_H
#define LCDRT_ENCODING_TABLE_H

#include "../types.h"

typedef struct {
    const uint8_t *start, *end;
} lcdrt_table;

/* The number in so many bytes of flash, low first. */
LCDRT_LOCAL uint32_t lcdrt_number_at(const uint8_t *at, uint8_t bytes) {
    uint32_t number = 0;
    while (bytes-- != 0) number = number << 8 | LCDRT_READ(at[bytes]);
    return number;
}

LCDRT_INLINE uint16_t lcdrt_word_at(const uint8_t *at) {
    uint8_t low = lcdrt_take(&at);
    return (uint16_t)((unsigned)lcdrt_take(&at) << 8 | low);
}

#endif
