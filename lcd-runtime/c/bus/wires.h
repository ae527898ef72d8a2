/* What all buses share. The files of this folder have no include guards: a display's generated bus
 * header defines its figures, includes one of them, and takes the figures back. */

/* The first failure since the last flush. Nothing is sent while there is one. */
static lcd_result lcdrt_fault;
static lcd_select lcdrt_selected;

LCDRT_EXPORT void LCDRT_BUS(select)(lcd_select select) { lcdrt_selected = select; }

LCDRT_INLINE lcd_result lcdrt_take_fault(void) {
    lcd_result fault = lcdrt_fault;
    lcdrt_fault = LCD_OK;
    return fault;
}

/* Whether the select line is high for `select`. */
LCDRT_INLINE bool lcdrt_level(lcd_select select) {
    return ((uint8_t)select & 1) != LCDRT_COMMANDS_ARE_HIGH;
}

LCDRT_INLINE void lcdrt_wait_ns(uint32_t nanos) {
    if (nanos != 0) LCDRT_PORT(delay_us)((nanos + 999) / 1000);
}

/* The wait after each byte, on a bus that does not follow which command came last. */
LCDRT_INLINE void lcdrt_wait_after_byte(void) {
    if (lcdrt_selected == LCD_SELECT_COMMAND) {
        lcdrt_wait_ns(LCDRT_COMMAND_WAIT_NS);
    } else {
        lcdrt_wait_ns(LCDRT_MAX(LCDRT_DATA_WAIT_NS, LCDRT_SLOW_DATA_WAIT_NS));
    }
}
