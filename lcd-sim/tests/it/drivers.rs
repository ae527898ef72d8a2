//! The habits of well-known drivers get no error, and the usual real mistakes do.

use lcd_sim::{Severity, Simulator};

use crate::support::{broken_rules, powered, script, suites};

const FOUR_WIRES: &str = "hd44780 16x2ch bus=4";
const SSD1306: &str = "ssd1306 128x64 upright_segments=reversed upright_commons=reversed";
const SH1106: &str =
    "sh1106 128x64 column_offset=2 upright_segments=reversed upright_commons=reversed";

struct Habit {
    what: &'static str,
    hardware: &'static str,
    init: &'static str,
    /// The rules that it breaks, leaving out `unwritten-ram`.
    warnings: &'static str,
}

const HABITS: &[Habit] = &[
    Habit {
        what: "one line at first, and two in a second init",
        hardware: FOUR_WIRES,
        init: "W 50000 | N 3 | W 4500 | N 3 | W 4500 | N 3 | W 150 | N 2 | C 20 0C 01 | W 2000 | C 06 | \
               N 3 | W 4500 | N 3 | W 4500 | N 3 | W 150 | N 2 | C 28 0C 01 | W 2000 | C 06",
        warnings: "",
    },
    Habit {
        what: "03 03 03 02 as whole bytes",
        hardware: FOUR_WIRES,
        init: "W 50000 | C 03 | W 4500 | C 03 | W 4500 | C 03 | W 100 | C 02 28 0C 01 | W 2000 | C 06",
        warnings: "",
    },
    Habit {
        what: "33 32",
        hardware: FOUR_WIRES,
        init: "W 50000 | C 33 | W 5000 | C 32 28 0C 06 01 | W 3000",
        warnings: "tight-wait",
    },
    Habit {
        what: "02 alone to reach 4-bit mode",
        hardware: FOUR_WIRES,
        init: "W 20000 | C 02 | W 2000 | C 28 0C 06 01 | W 2000",
        warnings: "warm-start",
    },
    Habit {
        what: "a single function set, trusting the chip's own reset",
        hardware: "hd44780 16x2ch",
        init: "W 20000 | C 38 0E 01 | W 2000 | C 06 80",
        warnings: "tight-wait warm-start",
    },
    Habit {
        what: "Linux's 20 ms after power-on, at 3.3 V",
        hardware: "hd44780 20x4ch supply=3.3",
        init: "W 20000 | C 30 | W 10000 | C 30 | W 10000 | C 30 | W 10000 | C 38 08 0F 06 01 | W 2000",
        warnings: "tight-wait",
    },
    Habit {
        what: "Zephyr's waits, which are the datasheet's least",
        hardware: FOUR_WIRES,
        init: "W 15000 | N 3 | W 4137 | N 3 | W 137 | N 3 | W 137 | N 2 | C 28 08 01 | W 1520 | C 06 0C",
        warnings: "tight-wait",
    },
    Habit {
        what: "an SSD1306 init on an SH1106",
        hardware: SH1106,
        init: "C AE D5 80 A8 3F D3 00 40 8D 95 20 00 A1 C8 DA 12 81 CF D9 F1 DB 40 2E A4 A6 AF",
        warnings: "ignored-command",
    },
    Habit {
        what: "Adafruit's 20 10 on an SH1106",
        hardware: SH1106,
        init: "C AE D5 80 A8 3F D3 00 40 AD 8B A1 C8 DA 12 81 FF D9 1F DB 40 33 A6 20 10 A4 AF",
        warnings: "ignored-command",
    },
    Habit {
        what: "an SH1106 init on an SSD1306",
        hardware: SSD1306,
        init: "C AE 02 10 40 B0 81 CF A1 A6 A8 3F AD 8B 33 C8 D3 00 D9 1F DA 12 DB 40 8D 14 AF",
        warnings: "ignored-command unlisted-value",
    },
    Habit {
        what: "20 10, and page commands in horizontal mode",
        hardware: SSD1306,
        init: "C AE 20 10 B0 C8 00 10 40 A1 8D 14 AF B0 00 10 | D 00*128",
        warnings: "ignored-bits",
    },
    Habit {
        what: "a clear of 132 columns that serves two chips",
        hardware: SSD1306,
        init: "C A1 C8 8D 14 AF B0 00 10 | D 00*132",
        warnings: "spare-data",
    },
    Habit {
        what: "Adafruit's SSD1305 set-up",
        hardware: "ssd1305 128x64",
        init: "C AE 00 10 40 2E 81 32 82 10 A6 A8 3F AD 8E D3 40 D5 F0 D8 05 D9 F1 DA 12 91 3F 3F 3F 3F AF",
        warnings: "ignored-bits",
    },
    Habit {
        what: "20 with an operand on an SH1107",
        hardware: "sh1107 64x128 row_offset=96",
        init: "C AE DC 00 81 2F 20 02 A0 C0 A4 A6 A8 7F D3 60 D5 51 D9 22 DB 35 AD 8A AF",
        warnings: "",
    },
    Habit {
        what: "power before the ratio, and read-modify-write that is never ended",
        hardware: "st7565 128x64",
        init: "R | W 1000 | C A3 A0 C0 40 2C 2E 2F 26 AF A4 81 18 B0 00 10 E0 | D 00*128",
        warnings: "unfinished-modify",
    },
    Habit {
        what: "an indicator mode after AC",
        hardware: "uc1701 128x64",
        init: "R | W 100000 | C E2 40 A0 C0 A6 A2 2F F8 00 23 81 28 AC 00 A6 AF",
        warnings: "",
    },
    Habit {
        what: "DL=0 on the serial bus, and 0C in the extended set",
        hardware: "st7920 128x64",
        init: "W 100000 | C 20 08 01 | W 15000 | C 24 26 0C",
        warnings: "",
    },
    Habit {
        what: "a TLS8204's start line on a PCD8544",
        hardware: "pcd8544 84x48",
        init: "R | C 21 14 05 40 C0 20 0C",
        warnings: "ignored-command",
    },
];

fn played(hardware: &str, text: &str) -> Simulator {
    let mut panel = powered(hardware);
    panel.play(&script(text));
    panel
}

fn errors(panel: &Simulator) -> Vec<&'static str> {
    let errors = panel.violations().iter().filter(|found| found.severity() == Severity::Error);
    errors.map(|found| found.rule().name()).collect()
}

#[test]
fn habits_get_warnings_at_most() {
    for Habit { what, hardware, init, warnings } in HABITS {
        let panel = played(hardware, init);
        let mut broken = broken_rules(&panel);
        broken.remove("unwritten-ram");
        assert_eq!(broken, warnings.split_whitespace().collect(), "{what}");
        assert_eq!(errors(&panel), [""; 0], "{what}");
    }
}

/// The controller, what to replace in its init, the replacement, and the error.
const REAL_MISTAKES: &[(&str, &str, &str, &str)] = &[
    ("hd44780", "W 50000", "", "short-wait"),
    ("st7920", "W 40000", "", "short-wait"),
    ("sed1335", "W 3000", "", "short-wait"),
    ("uc1701", "W 5000", "", "short-wait"),
    ("hd44780", "C 38", "C 30", "wrong-geometry"),
    ("sed1335", "39 EF", "39 7F", "wrong-geometry"),
    ("ssd1305", "A8 3F", "A8 1F", "wrong-geometry"),
    ("ssd1306", "A8 3F", "A8 1F", "wrong-geometry"),
    ("ssd1309", "A8 3F", "A8 1F", "wrong-geometry"),
    ("ssd1315", "A8 3F", "A8 1F", "wrong-geometry"),
    ("sh1106", "A8 3F", "A8 1F", "wrong-geometry"),
    ("sh1107", "A8 3F", "A8 1F", "wrong-geometry"),
    ("t6963c", "D 03 00", "D 03", "missing-operand"),
    ("lc7981", "C 08 | D 00", "C 08", "missing-operand"),
    ("sed1335", "B0 04 EF 00 00 00 00", "B0", "missing-operand"),
    ("st7565", "C AF", "C 81 AF", "missing-operand"),
    ("st7567", "C AF", "C AF 81", "missing-operand"),
    ("uc1701", "F8 02", "F8 A6", "missing-operand"),
    ("st7920", "C 06", "C 06 34 80", "missing-operand"),
    ("ssd1305", "C AF", "C AF 91 3F 3F 3F", "missing-operand"),
    ("ssd1306", "C AF", "C 81 AF", "missing-operand"),
    ("ssd1306", "20 00 A1", "20 AF A1", "missing-operand"),
    ("ssd1309", "C AF", "C AF FD", "missing-operand"),
    ("ssd1315", "A8 3F D3", "A8 D3", "missing-operand"),
    ("sh1106", "DA 12 81", "DA 81", "missing-operand"),
    ("sh1107", "DC 00 A0", "DC A0", "missing-operand"),
    ("t6963c", "D 00 02", "D 00 01", "overlapping-areas"),
    ("sed1335", "B0 04", "AF 04", "overlapping-areas"),
];

#[test]
fn real_mistakes_are_errors() {
    for (controller, from, to, rule) in REAL_MISTAKES {
        let suite = suites().find(|suite| suite.hardware.starts_with(controller)).unwrap();
        let found = errors(&suite.edited(from, to));
        assert!(found.contains(rule), "{controller}, `{from}` -> `{to}`: {found:?}");
    }
}

#[test]
fn equal_names_take_the_init_of_the_chip_that_they_copy() {
    for (original, names) in [
        ("st7565", "nt7534 ks0713 splc502"),
        ("st7567", "st7567a st7567s"),
        ("hd44780", "st7066 ks0066 splc780d aip31066"),
        ("t6963c", "ra6963"),
        ("ks0108", "nt7108"),
        ("ssd1306", "ssd1306b"),
    ] {
        let suite = suites().find(|suite| suite.hardware.starts_with(original)).unwrap();
        for name in names.split(' ') {
            let mut panel = powered(&suite.hardware.replace(original, name));
            panel.play(&suite.trace());
            assert_eq!(panel.violations(), [], "{name}");
            assert_eq!(panel.glass(), suite.then("").glass(), "{name}");
        }
    }
}
