/* A bus that gives all its traffic in trace notation: on stdout, or on an AVR to the simulator. */

#include "lcd.h"

#ifdef __AVR__

#include <avr/interrupt.h>
#include <avr/sleep.h>

void lcd_bus_select(lcd_select select) { GPIOR0 = select; }
void lcd_bus_write(uint8_t byte) { GPIOR1 = byte; }
void lcd_bus_wait_us(uint32_t micros) { *(volatile uint32_t *)0xF0 = micros; }
void lcd_bus_signal(lcd_signal signal, uint8_t value) {
    *(volatile uint8_t *)0xF4 = (uint8_t)(signal << 4 | value);
}
#define STOP()                                                                                     \
    cli();                                                                                         \
    sleep_cpu()

#else

#include <stdio.h>

static lcd_select selected;

void lcd_bus_select(lcd_select select) { selected = select; }
void lcd_bus_write(uint8_t byte) { printf("%c %02X\n", "CD"[selected], byte); }
void lcd_bus_wait_us(uint32_t micros) { printf("W %lu\n", (unsigned long)micros); }
void lcd_bus_signal(lcd_signal signal, uint8_t value) {
    printf(signal < LCD_SIGNAL_NIBBLE ? "%c\n" : "%c %X\n", "RPNS"[signal], value);
}
#define STOP() (void)0

#endif

/* What the next flush gives. */
static lcd_result fault;

lcd_result lcd_bus_flush(void) {
    lcd_result result = fault;
    fault = LCD_OK;
    return result;
}

/* Puts a number into the traffic, as a wait. */
#define REPORT(number) lcd_bus_wait_us((uint32_t)(number))

/* `context` is an array of texts. */
const char *row_text(uint16_t index, void *context) { return ((const char **)context)[index]; }
