/* The start-up code and the bus of the benchmark images. Each includes this once, after lcd.h. */

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

/* The benchmark finds an update by this function's address. */
#define UPDATE __attribute__((noinline, noclone, used)) lcd_result update

/* The runtime's bus is one volatile store for a byte, one for the select line and one for a delay.
 * The last two addresses are reserved on an ATmega328P, and only the simulator looks at them. */
#define WIRE_SELECT GPIOR0
#define WIRE_BYTE GPIOR1
#define WIRE_DELAY (*(volatile uint32_t *)0xF0)
#define WIRE_SIGNAL (*(volatile uint8_t *)0xF4)

void lcd_bus_select(lcd_select select) { WIRE_SELECT = select; }

void lcd_bus_write(uint8_t byte) { WIRE_BYTE = byte; }

void lcd_bus_wait_us(uint32_t micros) { WIRE_DELAY = micros; }

/* This bus has no reset pin, no status and one chip. Only the variant that is checked reports them.
 */
void lcd_bus_signal(lcd_signal signal, uint8_t value) {
    (void)signal;
    (void)value;
#ifdef REPORT
    WIRE_SIGNAL = (uint8_t)(signal << 4 | value);
#endif
}

lcd_result lcd_bus_flush(void) { return LCD_OK; }

/* Keeps the optimiser from seeing a value. */
#define HIDDEN(value)                                                                              \
    __extension__({                                                                                \
        __auto_type hidden = (value);                                                              \
        __asm__ volatile("" : "+r"(hidden));                                                       \
        hidden;                                                                                    \
    })

static lcd_result run(void);

/* No interrupt is used, so the vectors are one jump over the tables. The stack pointer starts at
 * the end of RAM by itself, and the compiler's own code clears the variables. */
__asm__(".section .vectors, \"ax\"\n"
        "jmp 1f\n"
        ".section .init2, \"ax\"\n"
        "1: clr __zero_reg__\n"
        ".section .init9, \"ax\"\n"
        "jmp main\n"
        ".text");

/* The simulator ends at a sleep that nothing can wake, and takes a result other than LCD_OK as a
 * failure. */
__attribute__((OS_main, used)) int main(void) {
    GPIOR2 = run();
    cli();
    sleep_cpu();
    __builtin_unreachable();
}

/* Leaves a function at the first refusal. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        lcd_result tried = (call);                                                                 \
        if (tried != LCD_OK) return tried;                                                         \
    } while (0)
