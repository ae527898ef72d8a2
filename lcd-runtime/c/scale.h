/* Proportions. */

#ifndef LCDRT_SCALE_H
#define LCDRT_SCALE_H

#include "types.h"

/* `value * length / max`, rounded. */
LCDRT_LOCAL uint16_t lcdrt_scale(uint16_t value, uint16_t max, uint16_t length) {
    if (max == length) return value;
    return (uint16_t)(((uint32_t)value * length + max / 2) / max);
}

#endif
