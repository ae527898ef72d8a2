/* Bus cycles made by a memory controller, which keeps the set-up, strobe and hold times itself. */

LCDRT_INLINE void lcdrt_choose_chips(uint8_t chips) { (void)chips; }

LCDRT_INLINE void lcdrt_end_strobes(void) {}

LCDRT_LOCAL void lcdrt_write_cycle(uint8_t chips, bool level, uint8_t bits) {
    for (uint8_t chip = 0; chip < LCDRT_CHIP_COUNT; chip++) {
        if (!(chips >> chip & 1)) continue;
        LCDRT_PORT(store)(chip, level, bits);
        lcdrt_pause(LCDRT_WRITE_RECOVERY_NS);
    }
}

#if LCDRT_POLLS
/* `chip` is a mask of one of at most three. */
LCDRT_LOCAL uint8_t lcdrt_read_cycle(uint8_t chip, bool level) {
    uint8_t bits = LCDRT_PORT(load)(chip >> 1, level);
    lcdrt_pause(LCDRT_READ_RECOVERY_NS);
    return bits;
}
#endif
