#include "oven.h"

/* What the heater draws for each percent. */
#define WATTS 15

/* Leaves a function at the first refusal. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        lcd_result tried = (call);                                                                 \
        if (tried != LCD_OK) return tried;                                                         \
    } while (0)

lcd_result oven_boot(oven_interface *oven, const char *version) {
    if (oven->page != OVEN_BOOT) return LCD_OK;
    TRY(lcd_boot_translate(&oven->open.boot, lcd_setup_get_language(&oven->setup)));
    return lcd_boot_print_version(&oven->open.boot, version);
}

lcd_result oven_measure(oven_interface *oven, const oven_reading *reading) {
    lcd_status_state *status = &oven->status;
    TRY(lcd_status_set_phase(status, reading->phase));
    lcd_status_show_heating(status, reading->heater > 0);
    lcd_status_show_blowing(status, reading->airflow > 0);
    lcd_status_show_locked(status, reading->phase > 0);
    TRY(lcd_status_set_time(status, reading->seconds));
    TRY(lcd_status_set_temperature(status, reading->temperature, 1));
    TRY(lcd_status_set_target(status, reading->target, 0));
    TRY(lcd_status_set_board(status, reading->board, 0));
    TRY(lcd_status_set_highest(status, reading->highest, 0));
    TRY(lcd_status_set_rate(status, reading->rate, 2));
    TRY(lcd_status_set_watts(status, WATTS * reading->heater, 0));
    TRY(lcd_status_set_heater(status, reading->heater));
    TRY(lcd_status_set_airflow(status, reading->airflow));
    lcd_status_push_history(status, reading->temperature);
    if (oven->page != OVEN_GAUGE) return LCD_OK;
    TRY(lcd_gauge_set_needle(&oven->open.gauge, reading->heater));
    return lcd_gauge_set_power(&oven->open.gauge, reading->heater, 0);
}

static void leave_status(oven_interface *oven, lcd_menu_key key, uint16_t profiles) {
    lcd_language language = lcd_setup_get_language(&oven->setup);
    if (key == LCD_KEY_ENTER) {
        oven->page = OVEN_SETTINGS;
    } else if (key == LCD_KEY_NEXT) {
        oven->page = OVEN_GAUGE;
        lcd_gauge_reset(&oven->open.gauge);
        lcd_gauge_translate(&oven->open.gauge, language);
    } else if (key == LCD_KEY_PREVIOUS) {
        oven->page = OVEN_FILES;
        lcd_files_reset(&oven->open.files);
        lcd_files_translate(&oven->open.files, language);
        lcd_files_set_profiles(&oven->open.files, profiles);
    }
}

int32_t oven_press(oven_interface *oven, lcd_menu_key key, uint16_t profiles) {
    lcd_language language = lcd_setup_get_language(&oven->setup);
    lcd_event event = LCD_CLOSED;
    if (oven->page == OVEN_STATUS) {
        leave_status(oven, key, profiles);
        return -1;
    }
    if (oven->page == OVEN_FILES) event = lcd_files_press_profiles(&oven->open.files, key);
    if (oven->page == OVEN_SETTINGS) event = lcd_setup_press_settings(&oven->setup, key);
    if (event == LCD_SETTINGS_RESET) {
        lcd_setup_reset(&oven->setup);
        lcd_setup_translate(&oven->setup, language);
    } else if (event == LCD_CLOSED || event == LCD_CHOSEN) {
        oven->page = OVEN_STATUS;
        lcd_status_translate(&oven->status, language);
    }
    return event == LCD_CHOSEN ? lcd_files_get_profiles(&oven->open.files) : -1;
}

lcd_result oven_show(oven_interface *oven, lcd_row_text profile) {
    if (oven->page == OVEN_BOOT) return lcd_boot_send(&oven->open.boot);
    if (oven->page == OVEN_STATUS) return lcd_status_send(&oven->status);
    if (oven->page == OVEN_SETTINGS) return lcd_setup_send(&oven->setup);
    if (oven->page == OVEN_GAUGE) return lcd_gauge_send(&oven->open.gauge);
    int32_t cursor = lcd_files_get_profiles(&oven->open.files);
    lcd_files_tick_profiles(&oven->open.files, cursor < 0 ? "" : profile((uint16_t)cursor, NULL));
    return lcd_files_send(&oven->open.files, profile, NULL);
}
