/* Finds a character's glyph number or display code.
 *
 * Each record of six bytes is a run of characters: the first code point (three bytes), the run's
 * length less one, and the first one's number (two bytes). */

#ifndef LCDRT_ENCODING_CHAR_MAP_H
#define LCDRT_ENCODING_CHAR_MAP_H

#include "table.h"

/* A slot holds the number of a character: in one byte, or in two with the low one first. */
#define LCDRT_HAS_WIDE_SLOTS (sizeof(lcdrt_glyph) > 1)

/* The number in a slot in RAM. */
LCDRT_INLINE lcdrt_glyph lcdrt_slot(const uint8_t *slot, uint8_t bytes) {
    /* sdcc 4.2 crashes on the same as one expression. */
    unsigned number = slot[0];
    if (bytes > 1) number |= (unsigned)slot[1] << 8;
    return (lcdrt_glyph)number;
}

/* `map` is in flash. If it lacks the character, `*number` stays as it is. */
LCDRT_LOCAL bool lcdrt_find(const lcdrt_table *map, lcdrt_character wanted, lcdrt_glyph *number) {
    const uint8_t *end = LCDRT_READ(map->end);
    for (const uint8_t *run = LCDRT_READ(map->start); run != end; run += 6) {
        lcdrt_character first =
            (lcdrt_character)(sizeof wanted > 2 ? lcdrt_number_at(run, 3) : lcdrt_word_at(run));
        lcdrt_character offset = (lcdrt_character)(wanted - first);
        if (offset <= LCDRT_READ(run[3])) {
            *number = (lcdrt_glyph)(lcdrt_word_at(run + 4) + offset);
            return true;
        }
    }
    return false;
}

#endif
