//! A list whose rows come from a card on the display's own SPI.

use super::tools::{Folder, SANITIZERS, STRICT};
use crate::support::try_compile;

/// Prints a letter for each row that is asked for, and a digit for each result.
const PROGRAM: &str = r#"#include <stdio.h>
#include "lcd_bus.h"

static bool is_selected, fails;

void lcd_port_pin(lcd_pin line, bool is_high) { if (line == LCD_PIN_CHIP_1) is_selected = is_high == ACTIVE; }
void lcd_port_delay_us(uint32_t micros) { (void)micros; }
bool lcd_port_spi(uint8_t byte) { bool is_sent = !fails; fails = false; (void)byte; return is_sent; }

static const char *row(uint16_t index, void *context) {
    (void)context;
    putchar(is_selected ? 'S' : 'r');
    return index == 0 ? "ab" : "ba";
}

int main(void) {
    static lcd_home_state home;
    lcd_home_set_files(&home, 2);
    for (int attempt = 0; attempt < 3; attempt++) {
        fails = attempt == 0;
        printf("%d", lcd_home_send(&home, row, NULL));
    }
    return 0;
}
"#;

#[test]
#[ignore = "needs gcc"]
fn the_display_is_not_selected_while_a_row_is_fetched_and_a_failure_is_kept() {
    let in_dots = "module = 'st7565-128x64'\n\
        screens.home.items = [{ list = 'files', at = [0, 16], size = [128, 32] }]";
    let in_cells = "module = { extends = 'st7920-128x64', bus = 'serial' }\n\
        screens.home = { lines = ['{files}', '{files}'], lists.files = {} }";
    for (manifest, active) in [(in_dots, "-DACTIVE=0"), (in_cells, "-DACTIVE=1")] {
        let folder = Folder::of(&try_compile(manifest).unwrap());
        folder.write("main.c", PROGRAM);
        folder.must(&[&["gcc", "-std=c99", active, "lcd.c", "main.c"], &STRICT, &SANITIZERS]);
        let printed = folder.must(&[&["./a.out"]]);
        // LCD_BUS_FAILED, then everything again, and then nothing.
        let again = printed.trim_start_matches('r').strip_prefix("6r").expect(&printed);
        assert_eq!(again.trim_start_matches('r'), "00", "{printed}");
    }
}
