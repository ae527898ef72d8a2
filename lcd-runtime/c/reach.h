/* Stops a build for an AVR in which constants could lie beyond the 64 KiB that a pointer reaches.
 */

#if defined(__AVR__) && LCDRT_FLASH_BYTES > 64000
#error                                                                                             \
    "This display's constants pass the 64 KiB that an AVR can point to. Take assets out of its manifest."
#endif

#if defined(__AVR_HAVE_ELPM__)
/* Several displays may pass it together. So each adds a byte for every 256 of its own to a section
 * that is never loaded, and the linker reports a "relocation truncated" if the count overflows a
 * byte. */
#define LCDRT_TALLY(bytes)                                                                         \
    __asm__(".pushsection .lcd_constants_pass_64_KiB, \"\"\n"                                      \
            ".skip (" LCDRT_QUOTED(bytes) " + 511) / 256\n"                                        \
                                          "1: .byte 1b\n"                                          \
                                          ".popsection\n"                                          \
                                          ".pushsection .init8, \"ax\"\n"                          \
                                          ".reloc ., R_AVR_NONE, 1b\n"                             \
                                          "nop\n"                                                  \
                                          ".popsection")
LCDRT_TALLY(LCDRT_FLASH_BYTES);
#endif
