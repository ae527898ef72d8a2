/* A font, for one line of text that is known only at run time. */

#ifndef LCDRT_DOTS_FONT_H
#define LCDRT_DOTS_FONT_H

#include "../encoding/char_map.h"
#include "../entry.h"
#include "../live/turn.h"
#include "../text.h"
#include "packed.h"

typedef struct {
    uint16_t ascent, descent;
    lcdrt_table characters;
    /* Number 0 stands for any character that the font lacks. */
    const uint8_t *glyphs;
} lcdrt_font;

/* Takes the next character of `*text`, and says whether there was one. */
LCDRT_LOCAL bool lcdrt_take_glyph(const lcdrt_font *font, const char **text,
                                  lcdrt_packed_glyph *glyph) {
    lcdrt_character character = lcdrt_take_character(text);
    lcdrt_glyph number = 0;
    if (character == 0) return false;
    lcdrt_find(&font->characters, character, &number);
    lcdrt_unpack(LCDRT_READ(font->glyphs), number, glyph);
    return true;
}

/* The dots across `text`. `*overhang` of them lie to the left of the first pen position. */
LCDRT_LOCAL uint16_t lcdrt_measure(const lcdrt_font *font, const char *text, int16_t *overhang) {
    int32_t pen = 0, left = 0, right = 0;
    lcdrt_packed_glyph glyph;
    while (right - left < UINT16_MAX && lcdrt_take_glyph(font, &text, &glyph)) {
        int32_t ink = pen + glyph.left;
        pen += glyph.advance;
        left = LCDRT_MIN(left, ink);
        right = LCDRT_MAX(right, pen);
        right = LCDRT_MAX(right, ink + glyph.width);
    }
    *overhang = (int16_t)-left;
    return (uint16_t)LCDRT_MIN(right - left, UINT16_MAX);
}

LCDRT_LOCAL uint16_t lcdrt_text_width(const lcdrt_font *font, const char *text) {
    int16_t overhang;
    return lcdrt_measure(font, text, &overhang);
}

/* The top left of its ink is `left` and `top` from that of the patch. */
LCDRT_LOCAL void lcdrt_draw_glyph(lcdrt_patch *patch, const uint8_t *table,
                                  const lcdrt_packed_glyph *glyph, int16_t left, int16_t top) {
    int16_t width = (int16_t)(patch->view.right - patch->view.left);
    int16_t end = (int16_t)(patch->view.bottom - patch->view.top - top), y = top < 0 ? -top : 0;
    end = LCDRT_MIN(end, glyph->height);
    if (y >= end || left >= width || left + glyph->width <= 0) return;
    uint32_t columns = glyph->start + (uint16_t)glyph->height;
    uint32_t stride = lcdrt_count_bits(table, columns, glyph->width);
    uint32_t row =
        columns + (uint16_t)glyph->width + stride * lcdrt_count_bits(table, glyph->start, y);
    for (; y < end; y++) {
        uint32_t dot = row;
        for (int16_t x = 0; x < glyph->width; x++) {
            if (left + x >= 0 && left + x < width) {
                patch->columns[left + x] |= (uint8_t)(lcdrt_bit_at(table, dot) << (top + y));
            }
            dot += lcdrt_bit_at(table, columns + (uint16_t)x);
        }
        if (lcdrt_bit_at(table, glyph->start + (uint16_t)y)) row += stride;
    }
}

LCDRT_LOCAL lcd_result lcdrt_send_text(const lcdrt_font *font, uint16_t x, uint16_t y,
                                       const char *text, uint16_t least_width, lcd_ink ink) {
    lcdrt_patch patch;
    int16_t overhang;
    uint16_t width = lcdrt_measure(font, text, &overhang), ascent = LCDRT_READ(font->ascent);
    lcd_result result = lcdrt_enter(&patch.sweep, x, y, LCDRT_MAX(width, least_width),
                                    (uint16_t)(ascent + LCDRT_READ(font->descent)));
    if (result != LCD_OK) return result;
    while (lcdrt_next_patch(&patch)) {
        int16_t pen = (int16_t)((int16_t)x + overhang - patch.view.left);
        int16_t baseline = (int16_t)((int16_t)(y + ascent) - patch.view.top);
        lcdrt_packed_glyph glyph;
        for (const char *rest = text; lcdrt_take_glyph(font, &rest, &glyph); pen += glyph.advance) {
            lcdrt_draw_glyph(&patch, LCDRT_READ(font->glyphs), &glyph, (int16_t)(pen + glyph.left),
                             (int16_t)(baseline + glyph.top));
        }
        for (int column = 0; column < patch.view.right - patch.view.left; column++) {
            if (ink == LCD_INK_INVERTED) patch.columns[column] ^= 0xFF;
        }
        lcdrt_send_columns(&patch);
    }
    return lcdrt_finish();
}

#endif
