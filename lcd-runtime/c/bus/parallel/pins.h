/* Bus cycles made with pins. */

/* The chips whose chip select is active. */
static uint8_t lcdrt_chosen;

LCDRT_LOCAL void lcdrt_choose_chips(uint8_t chips) {
    if (LCDRT_HAS_ENABLES || chips == lcdrt_chosen) return;
    lcdrt_chosen = chips;
    for (uint8_t chip = 0; chip < LCDRT_CHIP_COUNT; chip++, chips >>= 1) {
        LCDRT_PORT(pin)((lcd_pin)(LCD_PIN_CHIP_1 + chip), (chips & 1) == LCDRT_SELECTS_ARE_HIGH);
    }
}

/* Drives /WR, or the E of each of `chips`. */
LCDRT_INLINE void lcdrt_strobe(uint8_t chips, bool is_active) {
    bool has_two = LCDRT_HAS_ENABLES && LCDRT_CHIP_COUNT > 1;
    if (!has_two || (chips & 1)) LCDRT_PORT(pin)(LCD_PIN_STROBE, is_active != LCDRT_IS_8080);
    if (has_two && (chips & 2)) LCDRT_PORT(pin)(LCD_PIN_STROBE_2, is_active);
}

/* Ends any strobe that a restart has left active. */
LCDRT_LOCAL void lcdrt_end_strobes(void) {
    lcdrt_strobe(0xFF, false);
    LCDRT_PORT(pin)(LCD_PIN_READ, LCDRT_IS_8080);
}

LCDRT_LOCAL void lcdrt_write_cycle(uint8_t chips, bool level, uint8_t bits) {
    lcdrt_choose_chips(chips);
    LCDRT_PORT(pin)(LCD_PIN_SELECT, level);
    if (LCDRT_POLLS && !LCDRT_IS_8080) LCDRT_PORT(pin)(LCD_PIN_READ, false);
    LCDRT_PORT(data)(bits);
    lcdrt_pause(LCDRT_SETUP_NS);
    lcdrt_strobe(chips, true);
    lcdrt_pause(LCDRT_WRITE_STROBE_NS);
    lcdrt_strobe(chips, false);
    lcdrt_pause(LCDRT_WRITE_RECOVERY_NS);
}

#if LCDRT_POLLS
LCDRT_LOCAL uint8_t lcdrt_read_cycle(uint8_t chip, bool level) {
    LCDRT_PORT(release)();
    lcdrt_choose_chips(chip);
    LCDRT_PORT(pin)(LCD_PIN_SELECT, level);
    if (!LCDRT_IS_8080) LCDRT_PORT(pin)(LCD_PIN_READ, true);
    lcdrt_pause(LCDRT_SETUP_NS);
    if (LCDRT_IS_8080) LCDRT_PORT(pin)(LCD_PIN_READ, false);
    if (!LCDRT_IS_8080) lcdrt_strobe(chip, true);
    lcdrt_pause(LCDRT_READ_STROBE_NS);
    uint8_t bits = LCDRT_PORT(sample)();
    if (LCDRT_IS_8080) LCDRT_PORT(pin)(LCD_PIN_READ, true);
    if (!LCDRT_IS_8080) lcdrt_strobe(chip, false);
    lcdrt_pause(LCDRT_READ_RECOVERY_NS);
    return bits;
}
#endif
