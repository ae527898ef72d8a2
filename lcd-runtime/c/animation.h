/* A first frame, and for each later one only what changes. */

#ifndef LCDRT_ANIMATION_H
#define LCDRT_ANIMATION_H

#include "program.h"

typedef struct {
    uint16_t frame_count;
    bool replaces_screen;
    /* For each frame, and for the way from the last back to the first: its start and end among the
     * programs, and its delay, in three bytes each. */
    const uint8_t *frames;
    const uint8_t *programs;
} lcdrt_animation;

LCDRT_LOCAL lcd_result lcdrt_send_frame(const lcdrt_animation *film, lcd_playhead *playhead) {
    uint16_t count = LCDRT_READ(film->frame_count);
    if (playhead->next > count) return LCD_OUT_OF_RANGE;
    const uint8_t *entry = LCDRT_READ(film->frames) + (size_t)9 * playhead->next;
    const uint8_t *programs = LCDRT_READ(film->programs);
    playhead->next = playhead->next == count ? 1 : playhead->next + 1;
    playhead->delay_ms = lcdrt_number_at(entry + 6, 3);
    if (LCDRT_READ(film->replaces_screen)) lcdrt_forget_screen();
    return lcdrt_send_patch(programs + lcdrt_number_at(entry, 3),
                            programs + lcdrt_number_at(entry + 3, 3), LCDRT_REFERS_BACK);
}

#endif
