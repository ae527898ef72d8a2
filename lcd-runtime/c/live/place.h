/* Where a layer lies, and the part of the state that says how it looks and what has changed.
 *
 * An item's bytes in the state are a header of two bytes, and then its values. The header holds the
 * span that has to be painted again, and in each byte's lowest bit a flag. An item that can move
 * has its offset before that, and the offset that it was last painted with. All bytes start as 0,
 * which is the item as the manifest has it. */

#ifndef LCDRT_LIVE_PLACE_H
#define LCDRT_LIVE_PLACE_H

#include "../encoding/spec.h"
#include "window.h"

/* The bits of a layer's flags. The header's two flags reverse the first two. */
enum {
    LCDRT_HIDDEN = 0x01,
    LCDRT_INVERTED = 0x02,
    LCDRT_GROUND = 0x04,  /* When it is inverted, its whole frame is driven first. */
    LCDRT_UPRIGHT = 0x08, /* Its changes are spans of rows, not of columns. */
    LCDRT_MOVES = 0x10,
    LCDRT_SCALE = 0xE0 /* These hold n, where a unit of its spans is 2 to the power of n dots. */
};

enum {
    LCDRT_HEADER_BYTES = 2,
    /* Before the header: x and y now, and x and y as last painted, in two bytes each. */
    LCDRT_MOVING_BYTES = 8,
    /* The end of a span that stands for the whole frame. A start is counted down from this, so that
     * both ends only ever rise. */
    LCDRT_EVERYTHING = 127
};

typedef struct lcdrt_layer lcdrt_layer;

/* Sets the bits of a layer's ink. Firmware links only the painters that its tables name. */
typedef void (*lcdrt_painter)(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK;

/* One item of a screen, or some static ones together. It is the first member of each kind of layer.
 */
struct lcdrt_layer {
    lcdrt_painter paint;
    lcdrt_edges frame;
    /* Of its header in the state; 0 for a layer that never changes. */
    lcdrt_offset offset;
    uint8_t flags;
    /* How many of the next layers are hidden with it. */
    uint8_t children;
    /* The rows at the top and the bottom of the frame that no value reaches. */
    uint8_t above, below;
    /* How many layers at the start and the end of the table have no dot in its bytes. */
    uint8_t before, after;
};

/* Firmware that never hides or inverts an item has no code for that. Without the initialiser, the
 * optimiser may lose sight of its value. */
static bool lcdrt_sets_flags = false;

/* The flag in a byte of a header. */
LCDRT_INLINE uint8_t lcdrt_flag_in(uint8_t byte) {
    return LCDRT_MAY_BE_SET(lcdrt_sets_flags) ? byte & 1 : 0;
}

/* Those of its flags that are in `mask`. No code is left for a flag that no layer has. */
#define LCDRT_FLAGS_OF(layer, mask) (LCDRT_READ((layer)->flags) & (mask)&LCDRT_FLAGS_IN_USE)

LCDRT_INLINE uint8_t *lcdrt_header(const lcdrt_layer *layer, uint8_t *state) {
    return state + LCDRT_READ(layer->offset);
}

LCDRT_INLINE const uint8_t *lcdrt_values(const lcdrt_layer *layer, const uint8_t *state) {
    return state + LCDRT_READ(layer->offset) + LCDRT_HEADER_BYTES;
}

LCDRT_INLINE uint16_t lcdrt_word(const uint8_t *bytes) {
    return (uint16_t)((unsigned)bytes[1] << 8 | bytes[0]);
}

/* Gives the word that was there. */
LCDRT_INLINE uint16_t lcdrt_replace_word(uint8_t *bytes, uint16_t word) {
    uint16_t old = lcdrt_word(bytes);
    bytes[0] = (uint8_t)word;
    bytes[1] = (uint8_t)(word >> 8);
    return old;
}

/* Its flags as they are now. */
LCDRT_INLINE uint8_t lcdrt_look(const lcdrt_layer *layer, const uint8_t *state) {
    lcdrt_offset offset = LCDRT_READ(layer->offset);
    uint8_t flags = (uint8_t)LCDRT_FLAGS_OF(layer, 0xFF);
    if (offset == 0) return flags;
    return (uint8_t)(flags ^ lcdrt_flag_in(state[offset]) ^
                     (uint8_t)(lcdrt_flag_in(state[offset + 1]) << 1));
}

/* How many of the next layers are hidden because this one is. */
LCDRT_INLINE uint8_t lcdrt_hidden_children(const lcdrt_layer *layer, const uint8_t *state) {
    if (!LCDRT_HAS_OVERLAYS || !(lcdrt_look(layer, state) & LCDRT_HIDDEN)) return 0;
    return LCDRT_READ(layer->children);
}

LCDRT_LOCAL void lcdrt_move_edges(lcdrt_edges *edges, const uint8_t *offsets) {
    int16_t x = (int16_t)lcdrt_word(offsets), y = (int16_t)lcdrt_word(offsets + 2);
    edges->left = (lcdrt_dot)(edges->left + x);
    edges->top = (lcdrt_dot)(edges->top + y);
    edges->right = (lcdrt_dot)(edges->right + x);
    edges->bottom = (lcdrt_dot)(edges->bottom + y);
}

/* Its frame as it is now. */
LCDRT_INLINE void lcdrt_frame(const lcdrt_layer *layer, const uint8_t *state, lcdrt_edges *frame) {
    lcdrt_load_edges(frame, &layer->frame);
    if (LCDRT_FLAGS_OF(layer, LCDRT_MOVES)) {
        lcdrt_move_edges(frame, state + LCDRT_READ(layer->offset) - LCDRT_MOVING_BYTES);
    }
}

/* Whether it is shown, and its frame holds this dot. */
LCDRT_LOCAL bool lcdrt_holds(const lcdrt_layer *layer, const uint8_t *state, uint16_t x,
                             uint16_t y) {
    lcdrt_edges frame;
    lcdrt_frame(layer, state, &frame);
    if (x > LCDRT_FAR || y > LCDRT_FAR || (lcdrt_look(layer, state) & LCDRT_HIDDEN)) return false;
    return (int16_t)x >= frame.left && (int16_t)x < frame.right && (int16_t)y >= frame.top &&
           (int16_t)y < frame.bottom;
}

LCDRT_LOCAL void lcdrt_raise(uint8_t *header, uint8_t start, uint8_t end) {
    start = (uint8_t)(start << 1 | lcdrt_flag_in(header[0]));
    end = (uint8_t)(end << 1 | lcdrt_flag_in(header[1]));
    if (start > header[0]) header[0] = start;
    if (end > header[1]) header[1] = end;
}

/* Marks the whole frame, even if it is hidden. */
LCDRT_INLINE void lcdrt_mark_all(uint8_t *header) {
    header[0] |= 0xFE;
    header[1] |= 0xFE;
}

LCDRT_INLINE void lcdrt_unmark(uint8_t *header) {
    header[0] = lcdrt_flag_in(header[0]);
    header[1] = lcdrt_flag_in(header[1]);
}

/* Marks all that a value can reach. */
LCDRT_INLINE void lcdrt_mark_values(uint8_t *header) {
    lcdrt_raise(header, LCDRT_EVERYTHING, LCDRT_EVERYTHING - 1);
}

LCDRT_INLINE uint8_t lcdrt_unit(const lcdrt_layer *layer, int16_t dot) {
    if (dot < 0) return 0;
    dot = (int16_t)(dot >> (LCDRT_FLAGS_OF(layer, LCDRT_SCALE) >> 5));
    return (uint8_t)LCDRT_MIN(dot, LCDRT_EVERYTHING - 2);
}

/* Marks so many columns of its frame from `start` on, or rows if it is upright. */
LCDRT_LOCAL void lcdrt_mark(const lcdrt_layer *layer, uint8_t *header, int16_t start,
                            int16_t count) {
    if (count <= 0) return;
    lcdrt_raise(header, (uint8_t)(LCDRT_EVERYTHING - lcdrt_unit(layer, start)),
                (uint8_t)(lcdrt_unit(layer, (int16_t)(start + count - 1)) + 1));
}

/* `flag` is LCDRT_HIDDEN or LCDRT_INVERTED. */
LCDRT_LOCAL void lcdrt_set_flag(const lcdrt_layer *layer, uint8_t *state, uint8_t flag,
                                bool is_set) {
    uint8_t *header = lcdrt_header(layer, state);
    if (((lcdrt_look(layer, state) & flag) != 0) == is_set) return;
    lcdrt_sets_flags = true;
    header[flag >> 1] ^= 1;
    lcdrt_mark_all(header);
}

/* Moves it so far from where the manifest has it. All that is further is as far off the glass. */
LCDRT_LOCAL void lcdrt_shift(const lcdrt_layer *layer, uint8_t *state, int32_t x, int32_t y) {
    uint8_t *now = lcdrt_header(layer, state) - LCDRT_MOVING_BYTES;
    lcdrt_replace_word(now, (uint16_t)LCDRT_MAX(-LCDRT_FAR, LCDRT_MIN(x, LCDRT_FAR)));
    lcdrt_replace_word(now + 2, (uint16_t)LCDRT_MAX(-LCDRT_FAR, LCDRT_MIN(y, LCDRT_FAR)));
}

/* Chooses one of `count` options. The value of a choice is its option plus one, or 0 for none. */
LCDRT_LOCAL lcd_result lcdrt_choose(const lcdrt_layer *layer, uint8_t *state, uint16_t index,
                                    uint16_t count) {
    uint8_t *header = lcdrt_header(layer, state);
    if (index++ >= count) return LCD_OUT_OF_RANGE;
    if (lcdrt_replace_word(header + LCDRT_HEADER_BYTES, index) != index) lcdrt_mark_values(header);
    return LCD_OK;
}

/* Where it was, if it has moved. That takes in where it is now if the two meet, and otherwise the
 * new place is marked. */
LCDRT_LOCAL bool lcdrt_take_move(const lcdrt_layer *layer, uint8_t *state, lcdrt_edges *old) {
    uint8_t *header = lcdrt_header(layer, state), *offsets = header - LCDRT_MOVING_BYTES;
    lcdrt_edges now;
    bool has_moved = false;
    lcdrt_frame(layer, state, &now);
    lcdrt_load_edges(old, &layer->frame);
    lcdrt_move_edges(old, offsets + 4);
    for (uint8_t index = 0; index < 4; index++) {
        if (offsets[index + 4] != offsets[index]) has_moved = true;
        offsets[index + 4] = offsets[index];
    }
    if (!has_moved) return false;
    if ((lcdrt_look(layer, state) & LCDRT_HIDDEN) && header[1] >> 1 != LCDRT_EVERYTHING)
        return false;
    if (now.left >= old->right || old->left >= now.right || now.top >= old->bottom ||
        old->top >= now.bottom) {
        lcdrt_mark_all(header);
        return true;
    }
    lcdrt_unmark(header);
    old->left = LCDRT_MIN(old->left, now.left);
    old->top = LCDRT_MIN(old->top, now.top);
    old->right = LCDRT_MAX(old->right, now.right);
    old->bottom = LCDRT_MAX(old->bottom, now.bottom);
    return true;
}

/* Takes the next rectangle that has to be painted again. A layer that has moved has two. */
LCDRT_LOCAL bool lcdrt_take_change(const lcdrt_layer *layer, uint8_t *state, lcdrt_edges *change) {
    uint8_t *header = lcdrt_header(layer, state);
    if (LCDRT_FLAGS_OF(layer, LCDRT_MOVES) && lcdrt_take_move(layer, state, change)) return true;
    LCDRT_MUCH_USED(header);
    if (header == state || header[1] <= 1) return false;
    uint8_t first = (uint8_t)(LCDRT_EVERYTHING - (header[0] >> 1)), last = header[1] >> 1;
    lcdrt_unmark(header);
    lcdrt_edges frame;
    lcdrt_frame(layer, state, &frame);
    *change = frame;
    if (last == LCDRT_EVERYTHING) return true;
    if (LCDRT_FLAGS_OF(layer, LCDRT_HIDDEN) != header[0]) return false;

    bool is_upright = LCDRT_FLAGS_OF(layer, LCDRT_UPRIGHT);
    uint8_t scale = (uint8_t)(LCDRT_FLAGS_OF(layer, LCDRT_SCALE) >> 5);
    lcdrt_dot origin = is_upright ? frame.top : frame.left;
    lcdrt_dot end = is_upright ? frame.bottom : frame.right;
    /* The frame's last unit, which may be cut short. */
    uint8_t cut = (uint8_t)((lcdrt_dot)(end - origin - 1) >> scale);
    if (first > cut) return false;
    lcdrt_dot start = (lcdrt_dot)(origin + (first << scale));
    if (last <= cut) end = (lcdrt_dot)(origin + (last << scale));
    if (is_upright) {
        change->top = start;
        change->bottom = end;
    } else {
        change->left = start;
        change->right = end;
        change->top = (lcdrt_dot)(frame.top + LCDRT_READ(layer->above));
        change->bottom = (lcdrt_dot)(frame.bottom - LCDRT_READ(layer->below));
    }
    return true;
}

#endif
