/* UTF-8, and the manifest's strings. */

#ifndef LCDRT_TEXT_H
#define LCDRT_TEXT_H

#include "types.h"

/* Stands for a malformed character, or one beyond all that the project has. It is in no map. */
#define LCDRT_NO_CHARACTER 0xFFFF

LCDRT_INLINE bool lcdrt_is_continuation(char byte) { return ((uint8_t)byte & 0xC0) == 0x80; }

/* The character at `*text`, which is moved past it. At the end it is 0, and `*text` stays. */
LCDRT_LOCAL lcdrt_character lcdrt_take_character(const char **text) {
    uint8_t first = (uint8_t) * *text;
    if (first != 0) ++*text;
    if (first < 0x80) return first;
    if (first < 0xC2 || first > 0xF4) return LCDRT_NO_CHARACTER;
    /* A longer form than the character needs. */
    uint8_t second = (uint8_t) * *text;
    if ((first == 0xE0 && second < 0xA0) || (first == 0xF0 && second < 0x90))
        return LCDRT_NO_CHARACTER;
    uint8_t more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : 1;
    lcdrt_character character = first & (0x3F >> more);
    for (; more != 0; more--) {
        if (!lcdrt_is_continuation(**text)) return LCDRT_NO_CHARACTER;
        character = (lcdrt_character)(character << 6 | (*(*text)++ & 0x3F));
    }
    if (sizeof character == 2 && first >= 0xF0) return LCDRT_NO_CHARACTER;
    return character;
}

/* It stops counting at the greatest `uint16_t`. */
LCDRT_LOCAL uint16_t lcdrt_count_characters(const char *text) {
    uint16_t count = 0;
    while (count != UINT16_MAX && lcdrt_take_character(&text) != 0) count++;
    return count;
}

/* Copies a string out of flash. */
LCDRT_LOCAL char *lcdrt_copy_string(char *buffer, const char *string) {
    const uint8_t *at = (const uint8_t *)string;
    char *next = buffer;
    do {
        *next = (char)lcdrt_take(&at);
    } while (*next++ != '\0');
    return buffer;
}

#endif
