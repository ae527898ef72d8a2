//! What becomes of the mistakes that C allows and Rust does not.

use super::projects;
use super::tools::{Folder, SANITIZERS, STRICT};
use crate::support::{assert_mentions, try_compile};

fn starter() -> Folder {
    Folder::of(&projects::starter("ssd1306-128x64", "i2c"))
}

#[test]
#[ignore = "needs gcc"]
fn text_that_is_not_utf_8_is_refused() {
    let manifest = "module = 'st7565-128x64'\n\
        screens.home.items = [{ field = 'unit', at = [0, 8], length = 4, chars = '°C' }]";
    let folder = Folder::of(&try_compile(manifest).unwrap());
    folder.write("traffic.h", include_str!("traffic.h"));
    // The right form, then Latin-1, three that are too long, and one that is cut short.
    let main = r#"#include "traffic.h"
int main(void) {
    static lcd_home_state home;
    const char *texts[] = {"\xC2\xB0", "\xB0", "\xC1\x83", "\xE0\x82\xB0", "\xF0\x80\x82\xB0", "\xC2"};
    for (int index = 0; index < 6; index++) putchar(lcd_home_print_unit(&home, texts[index]) == LCD_UNKNOWN_CHARACTER ? 'x' : '.');
    return 0;
}
"#;
    folder.write("main.c", main);
    folder.must(&[&["gcc", "-std=c99", "lcd.c", "main.c"], &STRICT, &SANITIZERS]);
    assert_eq!(folder.must(&[&["./a.out"]]), ".xxxxx");
}

#[test]
#[ignore = "needs g++"]
fn cpp_refuses_a_float_until_it_is_rounded_to_units() {
    let folder = starter();
    let compile = |value: &str| {
        let call = format!("lcd_home_set_temp(home, {value}, 1)");
        let function = format!("int f(lcd_home_state *home, float value) {{ return {call}; }}");
        folder.write("main.cpp", &format!("#include <math.h>\n#include \"lcd.h\"\n{function}\n"));
        folder.run(&[&["g++", "-std=c++11", "-fsyntax-only", "main.cpp"], &STRICT])
    };
    for float in ["value", "value * 10.0"] {
        assert_mentions(&compile(float).unwrap_err(), &["whole units", "lround(value * 10), 1"]);
    }
    compile("lround(value * 10)").unwrap();
}

#[test]
#[ignore = "needs gcc"]
fn a_bus_header_may_come_twice_but_not_with_another() {
    let folder = starter();
    folder.add(&projects::starter("st7565-128x64", "spi"), "other");
    let compile = |second: &str| {
        folder.write("bus.c", &format!("#include \"lcd_bus.h\"\n#include \"{second}\"\n"));
        folder.run(&[&["gcc", "-fsyntax-only", "bus.c"], &STRICT])
    };
    compile("lcd_bus.h").unwrap();
    assert_mentions(&compile("other_bus.h").unwrap_err(), &["in a file of its own"]);
}

#[test]
#[ignore = "needs gcc"]
fn source_does_not_compile_with_the_runtime_of_another_release() {
    let folder = starter();
    folder.write("lcdrt/edition.h", "#define LCDRT_EDITION 1\n");
    let printed = folder.run(&[&["gcc", "-fsyntax-only", "lcd.c"]]).unwrap_err();
    assert_mentions(&printed, &["Run lcd build again"]);
}
