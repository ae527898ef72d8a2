/* When the controller can take the next byte: a bus either polls before it, or waits after the
 * last. */

/* It is followed only where the wait after data depends on it. */
static uint8_t lcdrt_latest_command;

/* Waits out the worst case after a byte, less the time that the next cycle takes anyway. */
LCDRT_LOCAL void lcdrt_wait_out(lcd_select select) {
    const int32_t idle = LCDRT_WRITE_RECOVERY_NS + LCDRT_SETUP_NS;
    uint8_t above = (uint8_t)(lcdrt_latest_command - LCDRT_FIRST_SLOW_COMMAND);
    if (select == LCD_SELECT_COMMAND) {
        lcdrt_pause(LCDRT_MAX(LCDRT_COMMAND_WAIT_NS, idle) - idle);
    } else if (LCDRT_SLOW_DATA_WAIT_NS != 0 && above < LCDRT_SLOW_COMMANDS) {
        lcdrt_pause(LCDRT_MAX(LCDRT_SLOW_DATA_WAIT_NS, idle) - idle);
    } else {
        lcdrt_pause(LCDRT_MAX(LCDRT_DATA_WAIT_NS, idle) - idle);
    }
}

#if LCDRT_POLLS

/* The chips whose status has yet to say ready. */
static uint8_t lcdrt_unconfirmed;
/* The ready bits of the controller's auto mode, or 0 outside it. */
static uint8_t lcdrt_auto_mask;

LCDRT_LOCAL bool lcdrt_is_ready(uint8_t chip) {
    uint8_t status = lcdrt_read_cycle(chip, LCDRT_STATUS_IS_HIGH);
    if (LCDRT_IS_FOUR_BIT)
        status = (uint8_t)(status << 4 | (lcdrt_read_cycle(chip, LCDRT_STATUS_IS_HIGH) & 0x0F));
    if (lcdrt_auto_mask != 0) return (status & lcdrt_auto_mask) == lcdrt_auto_mask;
    return (status & LCDRT_STATUS_MASK) == LCDRT_STATUS_READY;
}

/* Asks one chip at a time, or they would fight over the data lines. */
LCDRT_LOCAL void lcdrt_until_ready(void) {
    uint32_t waited_us = 0;
    if (lcdrt_unconfirmed != 0) lcdrt_pause(LCDRT_STATUS_DELAY_NS);
    while (lcdrt_unconfirmed != 0) {
        uint8_t chip = (uint8_t)(lcdrt_unconfirmed & -lcdrt_unconfirmed);
        if (lcdrt_is_ready(chip)) {
            lcdrt_unconfirmed ^= chip;
        } else if (waited_us >= 100000) {
            /* That is far beyond the slowest command, an ST7920's clear at 10 ms. */
            lcdrt_fault = LCD_STAYS_BUSY;
            lcdrt_unconfirmed = lcdrt_auto_mask = 0;
        } else {
            /* Pauses grow with the time spent, so at most a sixteenth is lost. */
            LCDRT_PORT(delay_us)(waited_us / 16 + 1);
            waited_us += waited_us / 16 + 1;
        }
    }
}

LCDRT_INLINE void lcdrt_sent(uint8_t chips, uint8_t byte) {
    if (lcdrt_selected == LCD_SELECT_COMMAND && LCDRT_AUTO_WRITE_MASK != 0) {
        if (byte == LCDRT_AUTO_WRITE) lcdrt_auto_mask = LCDRT_AUTO_WRITE_MASK;
        if (byte == LCDRT_AUTO_READ) lcdrt_auto_mask = LCDRT_AUTO_READ_MASK;
        if (byte == LCDRT_AUTO_END) lcdrt_auto_mask = 0;
    }
    /* Data is waited out where that ends before the first poll may start. A command never is, so
     * that a dead controller is still noticed. */
    if (lcdrt_selected == LCD_SELECT_DATA &&
        LCDRT_MAX(LCDRT_DATA_WAIT_NS, LCDRT_SLOW_DATA_WAIT_NS) <= LCDRT_STATUS_DELAY_NS) {
        lcdrt_wait_out(LCD_SELECT_DATA);
    } else {
        lcdrt_unconfirmed = chips;
    }
}

/* Has the next byte go without a poll: the status means nothing in the first steps of an init. */
LCDRT_LOCAL void lcdrt_go_blind(void) {
    if (lcdrt_unconfirmed != 0) {
        lcdrt_pause(LCDRT_MAX(LCDRT_COMMAND_WAIT_NS,
                              LCDRT_MAX(LCDRT_DATA_WAIT_NS, LCDRT_SLOW_DATA_WAIT_NS)));
    }
    lcdrt_unconfirmed = 0;
}

LCDRT_INLINE void lcdrt_expect_slowest(uint8_t chips) {
    lcdrt_unconfirmed = chips;
    lcdrt_until_ready();
}

LCDRT_INLINE void lcdrt_forget_modes(void) { lcdrt_unconfirmed = lcdrt_auto_mask = 0; }

#else

LCDRT_INLINE void lcdrt_until_ready(void) {}

LCDRT_INLINE void lcdrt_sent(uint8_t chips, uint8_t byte) {
    (void)chips;
    (void)byte;
    lcdrt_wait_out(lcdrt_selected);
}

LCDRT_INLINE void lcdrt_go_blind(void) {}

LCDRT_INLINE void lcdrt_expect_slowest(uint8_t chips) {
    (void)chips;
    lcdrt_wait_ns(LCDRT_LONGEST_WAIT_NS);
}

LCDRT_INLINE void lcdrt_forget_modes(void) {}

#endif
