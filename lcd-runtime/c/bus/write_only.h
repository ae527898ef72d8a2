/* Waits, signals and the flush of a bus to one chip that cannot be read. The bus has defined
 * lcdrt_let_go, which sends what it holds back. */

LCDRT_EXPORT void LCDRT_BUS(wait_us)(uint32_t micros) {
    lcdrt_let_go();
    LCDRT_PORT(delay_us)(micros);
}

LCDRT_EXPORT void LCDRT_BUS(signal)(lcd_signal signal, uint8_t value) {
    (void)value;
    lcdrt_let_go();
    if (signal == LCD_SIGNAL_POLL) lcdrt_wait_ns(LCDRT_LONGEST_WAIT_NS);
    if (signal == LCD_SIGNAL_RESET) {
        LCDRT_PORT(pin)(LCD_PIN_RESET, false);
        lcdrt_wait_ns(LCDRT_RESET_PULSE_NS);
        LCDRT_PORT(pin)(LCD_PIN_RESET, true);
    }
}

LCDRT_EXPORT lcd_result LCDRT_BUS(flush)(void) {
    lcdrt_let_go();
    return lcdrt_take_fault();
}
