/* Static dots or texts that differ by option, by language, or by both.
 *
 * There is an entry for each language of each option. It is a byte of flags, perhaps a ground, and
 * then what is shown. */

#ifndef LCDRT_LIVE_VARIANTS_H
#define LCDRT_LIVE_VARIANTS_H

#include "art.h"
#include "face.h"
#include "layer.h"

enum {
    /* It is inverted even if its layer is not. */
    LCDRT_VARIANT_INVERTED = 1,
    /* Its ground is not the whole frame. Its left, top, right and bottom follow, in two bytes each.
     */
    LCDRT_OWN_GROUND = 2
};

typedef struct {
    lcdrt_layer layer;
    /* 1 if it is not translated. */
    uint8_t languages;
    bool is_choice;
    lcdrt_table entries;
    /* Of labels. */
    const lcdrt_face *face;
} lcdrt_variants_layer;

/* Paints the ground, finds what is shown on it, and says whether anything is. */
LCDRT_LOCAL bool lcdrt_find_variant(const lcdrt_variants_layer *variants, lcdrt_window *window,
                                    lcdrt_table *shown) {
    uint16_t chosen = LCDRT_READ(variants->is_choice) ? lcdrt_word(window->values) : 1;
    uint8_t languages = LCDRT_READ(variants->languages);
    /* A choice with no option yet has the ground of its first. */
    size_t index = (size_t)(chosen == 0 ? 0 : chosen - 1) * languages;
    lcdrt_find_entry(&variants->entries, index + (languages > 1 ? lcdrt_language(window) : 0),
                     shown);
    if (shown->start == shown->end) return false;
    uint8_t flags = lcdrt_take(&shown->start), rows = window->rows;
    int16_t left = 0, right = LCDRT_FAR;
    if (flags & LCDRT_OWN_GROUND) {
        const uint8_t *edges = shown->start;
        left = (int16_t)lcdrt_word_at(edges);
        right = (int16_t)lcdrt_word_at(edges + 4);
        rows = lcdrt_rows_between(window, (int16_t)lcdrt_word_at(edges + 2),
                                  (int16_t)lcdrt_word_at(edges + 6));
        shown->start += 8;
    }
    if (chosen != 0 && (flags & LCDRT_VARIANT_INVERTED) && !window->is_inverted) {
        lcdrt_flip(window, 0);
    }
    if (window->is_inverted) lcdrt_change(window, left, right, rows, rows);
    return chosen != 0;
}

/* Each variant is the bands of a picture. */
LCDRT_LOCAL void lcdrt_paint_pictures(const lcdrt_layer *layer,
                                      lcdrt_window *window) LCDRT_CALLED_BACK {
    lcdrt_table bands;
    if (lcdrt_find_variant((const lcdrt_variants_layer *)layer, window, &bands)) {
        lcdrt_paint_bands(window, bands.start, bands.end);
    }
}

/* Each variant is entries of lines. A line is the x and y of its first glyph, in two bytes each,
 * and then its glyphs. */
LCDRT_LOCAL void lcdrt_paint_labels(const lcdrt_layer *layer,
                                    lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_variants_layer *labels = (const lcdrt_variants_layer *)layer;
    lcdrt_table lines;
    if (!lcdrt_find_variant(labels, window, &lines)) return;
    for (const uint8_t *at = lines.start; at != lines.end;) {
        size_t length = lcdrt_take_size(&at);
        lcdrt_put_pen(window, LCDRT_READ(labels->face), (lcdrt_column)lcdrt_word_at(at),
                      (int16_t)lcdrt_word_at(at + 2));
        lcdrt_paint_glyphs(window, at + 4, at + length);
        at += length;
    }
}

#endif
