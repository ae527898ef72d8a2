/* Shows two screens through the manifest's bus. Each port function prints its call, and those that
 * give something read that from stdin. */

#include <stdio.h>

#include "lcd_bus.h"

static int answer(void) {
    (void)fflush(stdout);
    return getchar();
}

void lcd_port_pin(lcd_pin line, bool is_high) { printf("pin %d %d\n", line, is_high); }
void lcd_port_delay_us(uint32_t micros) { printf("us %lu\n", (unsigned long)micros); }
void lcd_port_delay_ns(uint16_t nanos) { printf("ns %d\n", nanos); }
void lcd_port_data(uint8_t bits) { printf("data %d\n", bits); }
void lcd_port_release(void) { printf("release\n"); }
void lcd_port_store(uint8_t chip, bool level, uint8_t byte) {
    printf("store %d %d %d\n", chip, level, byte);
}

uint8_t lcd_port_sample(void) {
    printf("sample\n");
    return (uint8_t)answer();
}

uint8_t lcd_port_load(uint8_t chip, bool level) {
    printf("load %d %d\n", chip, level);
    return (uint8_t)answer();
}

bool lcd_port_spi(uint8_t byte) {
    printf("spi %d\n", byte);
    return answer();
}

bool lcd_port_i2c(const uint8_t *bytes, uint8_t count) {
    printf("i2c");
    while (count-- != 0) printf(" %d", *bytes++);
    printf("\n");
    return answer();
}

/* After a failure it starts again once, as firmware would. */
int main(void) {
    static lcd_home_state home;
    for (int attempt = 0; attempt < 2; attempt++) {
        lcd_result result = lcd_init();
        if (result == LCD_OK) result = lcd_home_set_temp(&home, 235, 1);
        if (result == LCD_OK) result = lcd_home_send(&home);
        printf("result %d\n", result);
        if (result == LCD_OK) break;
    }
    return 0;
}
