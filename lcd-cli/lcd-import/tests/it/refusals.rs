//! What cannot be known is an error at its line, and the remedy in the help works.

use crate::support::{assert_reads, assert_refuses};

fn in_init(statement: &str) -> String {
    format!("void lcd_init(int level) {{\nlcd_cmd(0xAE);\n{statement} //!\nlcd_cmd(0xAF);\n}}\n")
}

#[test]
fn no_statement_that_may_send_is_passed_over() {
    for (statement, words) in [
        ("lcd_cmd(CONTRAST);", "`CONTRAST` is not defined"),
        ("lcd_cmd(level);", "`level` is an argument"),
        ("lcd_cmd(read_knob());", "only at run time"),
        ("int unset; lcd_cmd(unset);", "no value"),
        ("lcd_cmd(0x1AE);", "does not fit"),
        ("lcd_cmd(1 / 0);", "divides by zero"),
        ("lcd_cmd(0x81, 0x20);", "what the arguments"),
        ("lcd_cmds(from_header, 25);", "`from_header` is not defined"),
        ("u8 two[2] = {1, 2}; lcd_cmds(two, 3);", "array of 2"),
        ("u8 two[2] = {1, 2}; lcd_cmd(two[2]);", "outside its array"),
        ("u8 two[2] = {1, 2}; eeprom_read(two); lcd_cmd(two[0]);", "may change it"),
        ("lcd_clear();", "`lcd_clear` is not defined"),
        ("lcd_set_com_pins(0x12);", "`lcd_set_com_pins`"),
        ("lcd_write(0xA1);", "command or data"),
        ("lcd_write(0xA1, 0);", "what the arguments"),
        ("spi_exchange(0xA1);", "`spi_exchange`"),
        ("SPI_RW(0xA1);", "`SPI_RW`"),
        ("lcd_output(0xA1);", "`lcd_output`"),
        ("lcd_res_ratio(1);", "`lcd_res_ratio`"),
        ("set_clock(0x80);", "`set_clock`"),
        ("lcd_write(CONTRAST_CMD, 0x20);", "`CONTRAST_CMD` is not defined"),
        ("lcd_cmds(init_oled, 25);", "`init_oled` is not defined"),
        ("lcd_spi_set_mode(2);", "`lcd_spi_set_mode`"),
        ("hal_lcd_init();", "`hal_lcd_init`"),
        ("write_when_not_busy(1);", "`write_when_not_busy`"),
        ("lcd_reset();", "reset pin"),
        ("RESET = 0;", "stays so"),
        ("if (level) lcd_cmd(0xA7);", "the condition"),
        ("if (level) return;", "the condition"),
        ("int code = 1; if (level) code = 2; lcd_cmd(code);", "changes under a condition"),
        ("for (int i = 0; i < 4; i++) { if (i == level) break; lcd_data(0); }", "the condition"),
        ("switch (level) { case 1: lcd_cmd(1); }", "the condition"),
        ("delay(100);", "how long"),
        ("for (int i = 0; i < 1000; i++);", "depends on the processor"),
        ("SPDR = 0xA1;", "straight to a port"),
        ("P0 = 0x38; EN = 1; EN = 0;", "pulsed"),
        ("PORTB &= ~4; PORTB |= 4;", "pulsed"),
        ("Wire.beginTransmission(0x68); Wire.write(0); Wire.write(1);", "not the display's"),
        ("Wire.beginTransmission(0x3C); Wire.write(0xAE);", "control byte"),
        ("lcd_nibble(0x38);", "either half"),
        ("lcd_data(\"温\"[0]);", "encoding"),
        ("goto end;", "`goto`"),
        ("lcd_cmd(1 2);", "cannot be read"),
        ("#include \"more.inc\"", "not at hand"),
    ] {
        println!("{statement}");
        assert_refuses("ssd1306", &in_init(statement), words);
    }
}

#[test]
fn a_writer_of_the_file_hides_no_further_byte() {
    for body in [
        "raw_cmd(c); raw_cmd(EXTRA);",
        "raw_cmd(c); if (mode) raw_cmd(0xE3);",
        "raw_cmd(c | EXTRA);",
        "raw_cmd(c); flush_more();",
    ] {
        println!("{body}");
        assert_refuses(
            "ssd1306",
            &format!("{}void lcd_cmd(u8 c) {{ {body} }} //!", in_init("").replace("//!", "")),
            "",
        );
    }
}

/// The first piece of code in a help.
fn remedy(help: &str) -> &str {
    help.split('`').nth(1).unwrap()
}

#[test]
fn the_definitions_that_the_help_offers_work() {
    for (statement, expected) in [
        ("lcd_cmd(CONTRAST);", "C AE 20 AF"),
        ("poke(5);", "C AE 05 AF"),
        ("delay(3);", "C AE|W 3000|C AF"),
    ] {
        let source = format!("void delay(int n) {{ while (n--); }}\n{}", in_init(statement));
        let definition = remedy(&assert_refuses("ssd1306", &source, "")).replace("VALUE", "0x20");
        assert_reads("ssd1306", &format!("{definition}\n{source}"), expected);
    }
    assert_reads("ssd1306", &format!("#define poke(...)\n{}", in_init("poke(5);")), "C AE AF");
}

#[test]
fn the_calls_that_the_help_offers_work() {
    for (source, expected) in [
        (&*in_init("lcd_cmd(level);"), "C AE 07 AF"),
        ("void init_a() { cmd(1); } //!\nvoid init_b() { cmd(2); }\n", "C 01"),
        ("const uint8_t table[] = {0xAE, 0xAF}; //!\n", "C AE AF"),
    ] {
        let call = remedy(&assert_refuses("ssd1306", source, "")).replace("LEVEL", "7");
        assert_reads("ssd1306", &format!("{source}{call}"), expected);
    }
}

#[test]
fn an_undecided_branch_is_an_error_only_where_bytes_depend_on_it() {
    for source in [
        "void init() {\n#ifdef TALL //!\ncmd(0x3F);\n#else\ncmd(0x1F);\n#endif\n}",
        "#ifdef TALL //!\n#define ROWS 64\n#else\n#define ROWS 32\n#endif\nvoid init() { cmd(ROWS - 1); }",
        "#ifdef TALL //!\nconst int rows = 64;\n#else\nconst int rows = 32;\n#endif\nvoid init() { cmd(rows - 1); }",
        "#if TALL //!\nvoid init() { cmd(0x3F); }\n#else\nvoid init() { cmd(0x1F); }\n#endif",
        "const u8 t[] = {\n#ifdef TALL //!\n0x3F,\n#else\n0x1F,\n#endif\n};\nvoid init() { cmds(t, sizeof t); }",
        "#ifdef TALL //!\n#define BIG\n#endif\nvoid init() {\n#ifdef BIG\ncmd(0x3F);\n#else\ncmd(0x1F);\n#endif\n}",
    ] {
        println!("{source}");
        let help = assert_refuses("ssd1306", source, "`TALL`");
        assert_reads("ssd1306", &format!("{}\n{source}", remedy(&help)), "C 3F");
        assert_reads("ssd1306", &format!("#undef TALL\n{source}"), "C 1F");
    }
}
