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

#endif
