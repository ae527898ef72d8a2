/* Charts with one column for each sample.
 *
 * Each series has a byte for each column, and before them one for the sample that came before the
 * first column's. A byte is the sample's row from the top plus one, or 0 for no sample. After the
 * series, a sweeping chart has a word with the column of the next sample. After all else, an
 * adjustable one has words with its least value, its span (0 for the manifest's), and the value
 * behind each byte. */

#ifndef LCDRT_LIVE_CHART_H
#define LCDRT_LIVE_CHART_H

#include "../scale.h"
#include "place.h"

/* From where a column is driven to its sample: the sample before, the bottom, or nowhere else. */
enum { LCDRT_STYLE_LINE, LCDRT_STYLE_AREA, LCDRT_STYLE_DOTS };

typedef struct {
    lcdrt_layer layer;
    lcdrt_dot width;
    uint8_t height;
    /* The value of the bottom row, in halves, and how much more the top row's is. */
    uint16_t least_low, least_high, span;
    uint8_t series_count;
    const uint8_t *styles;
    bool sweeps;
    /* The empty columns ahead of a sweeping chart's newest sample. */
    lcdrt_dot gap;
    /* Where an adjustable chart's own words start among its values, or 0. */
    lcdrt_offset history;
} lcdrt_chart_layer;

LCDRT_INLINE size_t lcdrt_stride(const lcdrt_chart_layer *chart) {
    return (size_t)LCDRT_READ(chart->width) + 1;
}

LCDRT_INLINE size_t lcdrt_series_bytes(const lcdrt_chart_layer *chart) {
    return lcdrt_stride(chart) * LCDRT_READ(chart->series_count);
}

/* `sample` starts at the one before the first column's. */
LCDRT_INLINE void lcdrt_paint_series(lcdrt_window *window, const uint8_t *sample, uint8_t style) {
    LCDRT_MUCH_USED(window);
    /* The bytes of the last sample above the window, and of the last in it. */
    uint8_t above = (uint8_t)LCDRT_MAX(window->top, 0),
            last = (uint8_t)LCDRT_MIN(window->top + 8, 255);
    uint8_t first = (uint8_t)(window->top + 1), left = (uint8_t)(window->count + 1),
            rows = window->rows;
    uint8_t *end = window->columns + window->count;
    /* The bits from the row of the sample before on, and those below that row. */
    uint8_t earlier_from = 0, earlier_below = 0xFF, mask = 0;
    for (;;) {
        uint8_t own = *sample++, from = 0, below = 0;
        if (own <= above) {
            from = own == 0 ? 0 : 0xFF;
            below = 0xFF;
        } else if (own <= last) {
            from = LCDRT_READ(lcdrt_rows_from[(uint8_t)(own - first)]);
            below = (uint8_t)(from << 1);
        }
        uint8_t ink = (from | earlier_from) & (uint8_t) ~(below & earlier_below) & mask;
        if (own != 0 && ink != 0) end[-left] |= ink;
        mask = rows;
        earlier_from = style == LCDRT_STYLE_LINE ? from : 0;
        earlier_below = style == LCDRT_STYLE_LINE ? below : style == LCDRT_STYLE_AREA ? 0 : 0xFF;
        if (--left == 0) return;
        /* Most samples stay on one side of the window, and paint nothing in it. */
        if (own > last) {
            while (*sample++ > last) {
                if (--left == 0) return;
            }
            sample--;
        } else if (style != LCDRT_STYLE_AREA && (uint8_t)(own - 1) < above) {
            while ((uint8_t)(*sample++ - 1) < above) {
                if (--left == 0) return;
            }
            sample--;
        }
    }
}

LCDRT_LOCAL void lcdrt_paint_chart(const lcdrt_layer *layer,
                                   lcdrt_window *window) LCDRT_CALLED_BACK {
    const lcdrt_chart_layer *chart = (const lcdrt_chart_layer *)layer;
    const uint8_t *styles = LCDRT_READ(chart->styles);
    for (uint8_t series = 0; series != LCDRT_READ(chart->series_count); series++) {
        const uint8_t *samples = window->values + series * lcdrt_stride(chart);
        lcdrt_paint_series(window, samples + window->left, LCDRT_READ(styles[series]));
    }
}

/* The byte for `value`, which is held at the ends of the range. */
LCDRT_LOCAL uint8_t lcdrt_sample_byte(const lcdrt_chart_layer *chart, const uint8_t *values,
                                      int32_t value) {
    uint32_t halves = (uint32_t)LCDRT_READ(chart->least_high) << 16 | LCDRT_READ(chart->least_low);
    int32_t least = (int32_t)halves;
    uint16_t span = LCDRT_READ(chart->span);
    lcdrt_offset history = LCDRT_READ(chart->history);
    if (history != 0 && lcdrt_word(values + history + 2) != 0) {
        least = (int16_t)lcdrt_word(values + history);
        span = lcdrt_word(values + history + 2);
    }
    uint32_t above = value < least ? 0 : (uint32_t)value - (uint32_t)least;
    uint8_t height = LCDRT_READ(chart->height);
    return (uint8_t)(height - lcdrt_scale((uint16_t)LCDRT_MIN(above, span), span, height - 1U));
}

/* Adds an item of `size` bytes to a series of such items: in the column of the next sample if the
 * chart sweeps, and else after moving all the others one to the front. Gives where its bytes go. */
LCDRT_LOCAL uint8_t *lcdrt_make_room(const lcdrt_chart_layer *chart, uint8_t *series, uint8_t size,
                                     uint16_t column) {
    uint8_t *last = series + (size_t)LCDRT_READ(chart->width) * size;
    if (LCDRT_READ(chart->sweeps)) {
        for (uint8_t index = 0; column == 0 && index != size; index++) series[index] = last[index];
        return series + ((size_t)column + 1) * size;
    }
    do {
        *series = series[size];
    } while (++series != last);
    return last;
}

/* Adds a sample to each series. */
LCDRT_LOCAL void lcdrt_push(const lcdrt_chart_layer *chart, uint8_t *state,
                            const int32_t *samples) {
    uint8_t *header = lcdrt_header(&chart->layer, state), *values = header + LCDRT_HEADER_BYTES;
    uint8_t *cursor = values + lcdrt_series_bytes(chart);
    size_t stride = lcdrt_stride(chart);
    bool sweeps = LCDRT_READ(chart->sweeps);
    uint16_t column = sweeps ? lcdrt_word(cursor) : 0;
    lcdrt_dot width = LCDRT_READ(chart->width), gap = LCDRT_READ(chart->gap);
    for (uint8_t *series = values; series != cursor; series += stride) {
        int32_t sample = *samples++;
        if (LCDRT_READ(chart->history) != 0) {
            /* No range reaches further, so a value beyond is at the edge of any. */
            uint8_t *kept = values + LCDRT_READ(chart->history) + 4 + 2 * (series - values);
            lcdrt_replace_word(lcdrt_make_room(chart, kept, 2, column),
                               (uint16_t)LCDRT_MAX(INT16_MIN, LCDRT_MIN(sample, INT16_MAX)));
        }
        uint8_t oldest = *series, *byte = lcdrt_make_room(chart, series, 1, column);
        *byte = lcdrt_sample_byte(chart, values, sample);
        if (sweeps) {
            for (lcdrt_dot left = gap; left != 0 && ++byte != series + stride; left--) *byte = 0;
        } else {
            /* Columns before the first unlike sample, such as the empty ones, stay as they are. */
            int16_t level = 0;
            while (level <= width && series[level] == oldest) level++;
            lcdrt_mark(&chart->layer, header, (int16_t)(level - 1), (int16_t)(width + 1 - level));
        }
    }
    if (sweeps) {
        /* The column after the gap has lost the sample before it. */
        lcdrt_mark(&chart->layer, header, (int16_t)column, (int16_t)(gap + 2));
        lcdrt_replace_word(cursor, column + 1U < (uint16_t)width ? column + 1U : 0);
    }
}

LCDRT_LOCAL void lcdrt_clear_chart(const lcdrt_chart_layer *chart, uint8_t *state) {
    uint8_t *header = lcdrt_header(&chart->layer, state), *byte = header + LCDRT_HEADER_BYTES;
    for (size_t left = lcdrt_series_bytes(chart) + (LCDRT_READ(chart->sweeps) ? 2 : 0); left != 0;
         left--) {
        if (*byte != 0) lcdrt_mark_values(header);
        *byte++ = 0;
    }
}

/* Sets the values of the bottom and the top row, for the samples so far too. */
LCDRT_LOCAL lcd_result lcdrt_rescale(const lcdrt_chart_layer *chart, uint8_t *state, int16_t least,
                                     int16_t most) {
    uint8_t *header = lcdrt_header(&chart->layer, state), *values = header + LCDRT_HEADER_BYTES;
    uint8_t *kept = values + LCDRT_READ(chart->history);
    if (least >= most) return LCD_OUT_OF_RANGE;
    lcdrt_replace_word(kept, (uint16_t)least);
    lcdrt_replace_word(kept + 2, (uint16_t)((uint16_t)most - (uint16_t)least));
    for (size_t index = 0; index != lcdrt_series_bytes(chart); index++) {
        uint8_t byte = lcdrt_sample_byte(chart, values, (int16_t)lcdrt_word(kept + 4 + 2 * index));
        if (values[index] == 0 || values[index] == byte) continue;
        values[index] = byte;
        lcdrt_mark_values(header);
    }
    return LCD_OK;
}

#endif
