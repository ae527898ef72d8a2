/* The tables of a menu, and what its lines show. */

#ifndef LCDRT_LIVE_ROWS_MENU_H
#define LCDRT_LIVE_ROWS_MENU_H

#include "../../value.h"
#include "amount.h"
#include "lines.h"

/* The first byte of a row is one of these kinds, and perhaps the flags that it starts with. */
enum {
    LCDRT_NUMBER,   /* Its argument is its amount, and its suffix is its unit. */
    LCDRT_READOUT,  /* A number that cannot be edited. */
    LCDRT_SELECT,   /* Its argument is its amount, and its options are the texts from its suffix on.
                     */
    LCDRT_TOGGLE,   /* A selection of two, which is flipped without an edit. */
    LCDRT_SUBMENU,  /* Its argument is its page. */
    LCDRT_BACK,     /* It closes its page. */
    LCDRT_ACTION,   /* It is only reported. */
    LCDRT_QUESTION, /* It asks first. The question and its two answers are the texts after its
                       label. */
    LCDRT_ROW_HIDDEN = 0x40,
    LCDRT_ROW_DISABLED = 0x80
};

/* No code is left for a kind of row that no menu has. */
#define LCDRT_HAS_ROWS(kind) ((LCDRT_ROW_KINDS_IN_USE >> (kind)&1) != 0)
#define LCDRT_IS(kind, wanted) (LCDRT_HAS_ROWS(wanted) && (kind) == (wanted))

/* What the keys work on. While a question is asked, the value that is being edited is 1 for yes. */
enum { LCDRT_BROWSING, LCDRT_EDITING, LCDRT_ASKING };

/* Where these lie among its values. There is a level for each page that can be open at once, the
 * innermost first. Then come two bits for each row, which reverse its flags, and the rows' amounts.
 */
enum {
    LCDRT_MODE = 1,
    LCDRT_DRAFT = 2,
    LCDRT_PAGE = 6,
    LCDRT_CURSOR,
    LCDRT_TOP,
    LCDRT_LEVEL_BYTES = 3
};

/* The index of no row, and the text that is empty in every menu. */
enum { LCDRT_NO_ROW = 0xFF, LCDRT_NO_TEXT = 1 };

/* A menu with its submenus, each of which is a page. Page 0 is the menu itself. */
typedef struct {
    lcdrt_rows_layer base;
    /* In dots, the two bytes before its header are that of a blank layer over the values' columns.
     */
    bool is_in_dots;
    /* Where the bits of its rows start among its values. */
    lcdrt_offset flags;
    /* Four bytes each: the first row, the end of the rows, and the title in two. */
    const uint8_t *pages;
    /* Six bytes each: the kind, the argument, and the label and the suffix in two each. */
    const uint8_t *rows;
    const uint8_t *amounts;
    /* From a text to its translation: 0 if there is one language. */
    uint16_t stride;
    /* The slot at which each text starts, and where the last one ends, in two bytes each. Text 0
     * has the numerals "-./0123456789". */
    const uint8_t *starts;
    const uint8_t *texts;
} lcdrt_menu;

LCDRT_INLINE const uint8_t *lcdrt_open_page(const lcdrt_menu *menu, const uint8_t *values) {
    return LCDRT_READ(menu->pages) + (LCDRT_HAS_ROWS(LCDRT_SUBMENU) ? 4 * values[LCDRT_PAGE] : 0);
}

LCDRT_INLINE uint16_t lcdrt_title(const lcdrt_menu *menu, const uint8_t *values) {
    return lcdrt_word_at(lcdrt_open_page(menu, values) + 2);
}

LCDRT_INLINE const uint8_t *lcdrt_row(const lcdrt_menu *menu, uint8_t row) {
    return LCDRT_READ(menu->rows) + 6 * row;
}

LCDRT_INLINE uint8_t lcdrt_kind_of(const uint8_t *row) { return LCDRT_READ(row[0]) & 0x3F; }

LCDRT_INLINE bool lcdrt_is_asking(const uint8_t *values) {
    return LCDRT_HAS_ROWS(LCDRT_QUESTION) && values[LCDRT_MODE] == LCDRT_ASKING;
}

LCDRT_INLINE lcdrt_count lcdrt_draft(const uint8_t *values) {
    return lcdrt_load_count(values + LCDRT_DRAFT, sizeof(lcdrt_count));
}

/* Firmware that never hides or disables a row has no code for that. */
static bool lcdrt_flags_rows = false;
#define LCDRT_MAY_FLAG_ROWS (LCDRT_HAS_FLAGGED_ROWS || LCDRT_MAY_BE_SET(lcdrt_flags_rows))

/* Whether a row is hidden and whether it is disabled just now, as those bits. */
LCDRT_LOCAL uint8_t lcdrt_read_row_flags(const lcdrt_menu *menu, const uint8_t *values,
                                         uint8_t row) {
    uint8_t bits = values[LCDRT_READ(menu->flags) + row / 4];
    for (uint8_t shift = row % 4; shift != 0; shift--) bits = (uint8_t)(bits << 2);
    return LCDRT_READ(*lcdrt_row(menu, row)) ^ bits;
}

LCDRT_INLINE uint8_t lcdrt_row_flags(const lcdrt_menu *menu, const uint8_t *values, uint8_t row) {
    return LCDRT_MAY_FLAG_ROWS ? lcdrt_read_row_flags(menu, values, row) : 0;
}

/* The row at `position` of the open page. For the position LCDRT_NO_ROW, how many rows that shows.
 */
LCDRT_LOCAL uint8_t lcdrt_row_at(const lcdrt_menu *menu, const uint8_t *values, uint8_t position) {
    const uint8_t *page = lcdrt_open_page(menu, values);
    uint8_t before = 0, end = LCDRT_READ(page[1]);
    for (uint8_t row = LCDRT_READ(page[0]); row != end; row++) {
        if (lcdrt_row_flags(menu, values, row) & LCDRT_ROW_HIDDEN) continue;
        if (before++ == position) return row;
    }
    return position == LCDRT_NO_ROW ? before : (uint8_t)LCDRT_NO_ROW;
}

LCDRT_INLINE uint8_t lcdrt_total(const lcdrt_menu *menu, const uint8_t *values) {
    return lcdrt_row_at(menu, values, LCDRT_NO_ROW);
}

/* The row in a line of the frame. */
LCDRT_INLINE uint8_t lcdrt_row_in(const lcdrt_menu *menu, const uint8_t *values, lcdrt_index line) {
    unsigned position = (unsigned)values[LCDRT_TOP] + line;
    if (sizeof line > 1 && position >= LCDRT_NO_ROW) return LCDRT_NO_ROW;
    return lcdrt_row_at(menu, values, (uint8_t)position);
}

/* Its record, or NULL for a row that has no value. */
LCDRT_LOCAL const uint8_t *lcdrt_amount(const lcdrt_menu *menu, uint8_t index) {
    const uint8_t *row = lcdrt_row(menu, index);
    if (lcdrt_kind_of(row) > LCDRT_TOGGLE) return NULL;
    return LCDRT_READ(menu->amounts) + LCDRT_AMOUNT_BYTES * LCDRT_READ(row[1]);
}

/* The slots of a text, which take `bytes` each. */
LCDRT_LOCAL void lcdrt_find_text(const lcdrt_menu *menu, uint16_t text, uint8_t bytes,
                                 lcdrt_table *slots) {
    const uint8_t *start = LCDRT_READ(menu->starts) + 2 * (size_t)text;
    slots->start = LCDRT_READ(menu->texts) + (size_t)lcdrt_word_at(start) * bytes;
    slots->end = LCDRT_READ(menu->texts) + (size_t)lcdrt_word_at(start + 2) * bytes;
}

typedef enum LCDRT_SMALL_ENUM { LCDRT_UNFOCUSED, LCDRT_ON_ROW, LCDRT_ON_VALUE } lcdrt_focus;

/* What one line shows: a label, and as its value perhaps a number and then a text. */
typedef struct {
    uint16_t label, suffix;
    lcdrt_numeral number;
    lcdrt_focus focus;
    bool is_disabled;
} lcdrt_line;

/* A line of the question of a row. It has both answers under it if there is room. */
LCDRT_INLINE bool lcdrt_ask(const lcdrt_menu *menu, lcdrt_index line, uint8_t answer,
                            lcdrt_line *shown) {
    uint16_t question = shown->label + 1;
    lcdrt_index count = LCDRT_READ(menu->base.lines.count);
    if (count == 2 && line == 1) line = (lcdrt_index)(1 + answer);
    shown->label = (uint16_t)(question + line);
    shown->suffix = (uint16_t)(count == 1 ? question + 1U + answer : (unsigned)LCDRT_NO_TEXT);
    shown->focus = count == 1            ? LCDRT_ON_VALUE
                   : line == answer + 1U ? LCDRT_ON_ROW
                                         : LCDRT_UNFOCUSED;
    return line <= 2;
}

/* Says whether the line shows anything. */
LCDRT_LOCAL bool lcdrt_find_line(const lcdrt_menu *menu, const uint8_t *values, lcdrt_index line,
                                 lcdrt_line *shown) {
    lcdrt_index cursor = (lcdrt_index)(values[LCDRT_CURSOR] - values[LCDRT_TOP]);
    uint8_t index = lcdrt_row_in(menu, values, lcdrt_is_asking(values) ? cursor : line);
    if (index == LCDRT_NO_ROW) return false;
    const uint8_t *row = lcdrt_row(menu, index);
    shown->label = lcdrt_word_at(row + 2);
    shown->suffix = lcdrt_word_at(row + 4);
    lcdrt_start_numeral(&shown->number, 0, 0, 0);
    shown->is_disabled = lcdrt_row_flags(menu, values, index) & LCDRT_ROW_DISABLED;
    if (lcdrt_is_asking(values)) return lcdrt_ask(menu, line, values[LCDRT_DRAFT], shown);
    shown->focus = values[LCDRT_MODE] == LCDRT_BROWSING ? LCDRT_ON_ROW : LCDRT_ON_VALUE;
    if (line != cursor) shown->focus = LCDRT_UNFOCUSED;

    const uint8_t *amount = lcdrt_amount(menu, index);
    if (amount == NULL) return true;
    lcdrt_count count =
        shown->focus == LCDRT_ON_VALUE ? lcdrt_draft(values) : lcdrt_count_of(amount, values);
    if (lcdrt_kind_of(row) > LCDRT_READOUT) {
        shown->suffix = (uint16_t)(shown->suffix + count);
    } else {
        lcdrt_start_numeral(&shown->number, lcdrt_value_of(amount, count),
                            LCDRT_READ(amount[LCDRT_DECIMALS]), 1);
    }
    return true;
}

/* Takes the last character of a line's number. Gives its slot among the `numerals`, or NULL. */
LCDRT_INLINE const uint8_t *lcdrt_previous_slot(lcdrt_line *line, const uint8_t *numerals,
                                                uint8_t bytes) {
    uint8_t character = lcdrt_previous_numeral(&line->number);
    return character == 0 ? NULL : numerals + (uint8_t)(character - '-') * bytes;
}

#endif
