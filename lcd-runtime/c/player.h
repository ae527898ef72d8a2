/* Plays programs: bus traffic that was worked out during the build.
 *
 * An instruction starts with a byte that holds its kind and a count n. A count of zero means that
 * the real one follows as a number: seven bits a byte, highest first, with bit 7 set on all but the
 * last byte. Distances are numbers too, counted back from the instruction's start. */

#ifndef LCDRT_PLAYER_H
#define LCDRT_PLAYER_H

#include "display.h"
#include "encoding/table.h"

enum {
    LCDRT_COMMANDS = 0x00, /* The next n bytes are commands. */
    LCDRT_DATA = 0x10,     /* The next n bytes are data. */
    LCDRT_RUN = 0x20,      /* The next byte is data, n times. */
    LCDRT_COPY = 0x30,     /* The n bytes at a distance are data. */
    LCDRT_REPLAY = 0x40,   /* The n bytes of instructions at a distance, which hold no replay. */
    LCDRT_LOOP = 0x50,     /* The instructions from a distance to here, n more times. */
    LCDRT_WAIT = 0x60,     /* n microseconds. */
    LCDRT_SIGNAL = 0x70,   /* n is one of those below. */
    LCDRT_EDGE = 0x80, /* 1eeeennn: edge byte e, n times. A count that follows is a plain byte. */

    LCDRT_RESET = 1,
    LCDRT_NIBBLE = 0x10, /* Plus the nibble. */
    LCDRT_CHIPS = 0x20   /* Plus the mask of chips. */
};

LCDRT_INLINE uint32_t lcdrt_take_number(const uint8_t **at) {
    uint32_t number = 0;
    uint8_t byte;
    do {
        byte = lcdrt_take(at);
        number = number << 7 | (byte & 0x7F);
    } while (byte >= 0x80);
    return number;
}

/* The same for a length or a distance, which is less work on a small processor. */
LCDRT_INLINE size_t lcdrt_take_size(const uint8_t **at) {
    size_t size = 0;
    uint8_t byte;
    do {
        byte = lcdrt_take(at);
        size = size << 7 | (byte & 0x7F);
    } while (byte >= 0x80);
    return size;
}

LCDRT_LOCAL void lcdrt_signal(uint8_t number) {
    lcd_signal signal = number == LCDRT_RESET ? LCD_SIGNAL_RESET : LCD_SIGNAL_POLL;
    if (number >= LCDRT_NIBBLE)
        signal = number >= LCDRT_CHIPS ? LCD_SIGNAL_CHIPS : LCD_SIGNAL_NIBBLE;
    LCDRT_BUS(signal)(signal, number & 0x0F);
}

/* The sixteen bytes that an edge crosses at most once: FF, 7F ... 01, 00, 80 ... FE. */
LCDRT_INLINE uint8_t lcdrt_edge_byte(uint8_t first) {
    uint8_t byte = 0xFF;
    for (uint8_t shift = first & 0x38; shift != 0; shift -= 8) byte >>= 1;
    return first & 0x40 ? (uint8_t)~byte : byte;
}

/* Whether a program has any instruction with a distance. Firmware with none has no code for them.
 */
typedef enum LCDRT_SMALL_ENUM { LCDRT_STRAIGHT, LCDRT_REFERS_BACK } lcdrt_course;

LCDRT_LOCAL void lcdrt_play(const uint8_t *at, const uint8_t *program_end, lcdrt_course course) {
    const uint8_t *end = program_end, *again = at, *resume = at;
    /* How often `again` is still to be played, this pass included. */
    size_t passes = 0;
    for (;;) {
        if (at == end) {
            if (passes == 0) return;
            at = again;
            if (--passes == 0) {
                at = resume;
                end = program_end;
            }
            continue;
        }
        const uint8_t *from = at;
        uint8_t first = lcdrt_take(&at), byte;
        size_t count;
        LCDRT_BUS(select)(first < LCDRT_DATA ? LCD_SELECT_COMMAND : LCD_SELECT_DATA);
        if (first >= LCDRT_EDGE) {
            count = first & 7 ? first & 7 : lcdrt_take(&at);
            byte = lcdrt_edge_byte(first);
        } else {
            uint32_t number = first & 0x0F ? first & 0x0FU : lcdrt_take_number(&at);
            count = (size_t)number;
            if (first >= LCDRT_SIGNAL) {
                lcdrt_signal((uint8_t)number);
                continue;
            }
            if (first >= LCDRT_WAIT) {
                LCDRT_BUS(wait_us)(number);
                continue;
            }
            if (course == LCDRT_REFERS_BACK && first >= LCDRT_COPY) {
                const uint8_t *start = from;
                from -= lcdrt_take_size(&at);
                if (first >= LCDRT_REPLAY) {
                    passes = first >= LCDRT_LOOP ? count : 1;
                    end = first >= LCDRT_LOOP ? start : from + count;
                    resume = at;
                    at = again = from;
                    continue;
                }
            } else if (first < LCDRT_RUN) {
                from = at;
                at += count;
            }
            if ((first & 0xF0) != LCDRT_RUN) {
                do {
                    LCDRT_BUS(write)(lcdrt_take(&from));
                } while (--count != 0);
                continue;
            }
            byte = lcdrt_take(&at);
        }
        do {
            LCDRT_BUS(write)(byte);
        } while (--count != 0);
    }
}

#endif
