/* Byte strings, one after another, each after its length, which is written as in a program. */

#ifndef LCDRT_LIVE_ENTRIES_H
#define LCDRT_LIVE_ENTRIES_H

#include "../player.h"

/* Finds the one with this index in `entries`, which is in flash. Past the last it is empty. */
LCDRT_LOCAL void lcdrt_find_entry(const lcdrt_table *entries, size_t index, lcdrt_table *entry) {
    const uint8_t *at = LCDRT_READ(entries->start), *end = LCDRT_READ(entries->end);
    size_t length = 0;
    do {
        at += length;
        length = at == end ? 0 : lcdrt_take_size(&at);
    } while (index-- != 0);
    entry->start = at;
    entry->end = at + length;
}

LCDRT_LOCAL void lcdrt_play_entry(const lcdrt_table *programs, size_t index) {
    lcdrt_table program;
    lcdrt_find_entry(programs, index, &program);
    lcdrt_play(program.start, program.end, LCDRT_REFERS_BACK);
}

#endif
