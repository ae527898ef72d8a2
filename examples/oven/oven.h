/* The whole interface of a reflow oven in C, as mod.rs has it in Rust. */

#ifndef OVEN_H
#define OVEN_H

#include "lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What the oven's controller reports. */
typedef struct {
    /** From 0, which is ready, to 4, which is cooling. */
    uint8_t phase;
    /** Since the start. */
    uint32_t seconds;
    /** Of the air, in tenths of a degree. */
    int16_t temperature;
    /** In degrees: what the air should have, the circuit board, and the air at its hottest. */
    int16_t target, board, highest;
    /** In hundredths of a degree a second. */
    int16_t rate;
    /** In percent. */
    uint8_t heater, airflow;
} oven_reading;

/** The screen in sight. */
typedef enum { OVEN_BOOT, OVEN_STATUS, OVEN_SETTINGS, OVEN_GAUGE, OVEN_FILES } oven_page;

/** All that the interface remembers. All zeros is the boot screen. */
typedef struct {
    oven_page page;
    /** The screens that keep nothing while they are closed share their RAM. */
    union {
        lcd_files_state files;
        lcd_boot_state boot;
        lcd_gauge_state gauge;
    } open;
    lcd_status_state status;
    /** The settings, for the controller to read and to store. */
    lcd_setup_state setup;
} oven_interface;

/** Fills in the boot screen, which stays until a key is pressed. */
lcd_result oven_boot(oven_interface *oven, const char *version);

/** Takes a reading, whichever screen is in sight. */
lcd_result oven_measure(oven_interface *oven, const oven_reading *reading);

/** Takes a key. Gives the index of the one of so many `profiles` that it has chosen, or -1. */
int32_t oven_press(oven_interface *oven, lcd_menu_key key, uint16_t profiles);

/** Brings the glass in step. Call it at a steady pace: each call moves a long name on by a dot. */
lcd_result oven_show(oven_interface *oven, lcd_row_text profile);

#ifdef __cplusplus
}
#endif

#endif
