//! Each rule reaches the build: a working init gets one mistake, and the report points at it.

use lcd_assets::Severity::{self, Error, Warning};

use super::{blamed, compile, try_compile};

/// A module's keys, and an init that is right for it, with `;` between its items.
struct Working(&'static str, &'static str);

/// The text to replace, its replacement, the rule, and the text that is pointed at.
type Mistake = (&'static str, &'static str, &'static str, &'static str);

/// Where a diagnostic points if what is wrong is missing.
const WHOLE: &str = "[";

impl Working {
    fn manifest(&self, init: &str) -> String {
        let item = |item: &str| match item.trim() {
            "" => String::new(),
            table if table.starts_with('{') => format!("  {table},\n"),
            text => format!("  '{text}',\n"),
        };
        format!(
            "module = {{ extends = {} }}\ninit = [\n{}]\n",
            self.0,
            init.split(';').map(item).collect::<String>()
        )
    }

    fn check(&self, severity: Severity, mistakes: &[Mistake]) {
        compile(&self.manifest(self.1));
        let failures: Vec<_> =
            mistakes.iter().filter_map(|mistake| self.failure(severity, mistake)).collect();
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }

    fn failure(
        &self,
        severity: Severity,
        mistake @ &(right, wrong, rule, culprit): &Mistake,
    ) -> Option<String> {
        assert!(self.1.contains(right), "no `{right}` in the init");
        let text = self.manifest(&self.1.replacen(right, wrong, 1));
        let (outcome, report) = match try_compile(&text) {
            Ok(project) => (Warning, project.warnings().clone()),
            Err(report) => (Error, report),
        };
        let is_reported = report.diagnostics().iter().any(|found| {
            let message = found.to_string();
            (found.rule(), found.severity()) == (Some(rule), severity)
                && text[blamed(found, &text)].contains(culprit)
                && message.contains("= note: ")
                && message.contains("= help: ")
        });
        // Other errors may follow from the same mistake.
        let allowed = try_compile(&format!("{text}allow = ['{rule}']"));
        let left = allowed.map_or_else(|report| report, |project| project.warnings().clone());
        let is_silenced = left.diagnostics().iter().all(|found| found.rule() != Some(rule));
        let is_right = outcome == severity && is_reported && is_silenced;
        (!is_right).then(|| format!("{mistake:?} gave:\n{report}"))
    }
}

const HD44780_INIT: &str =
    "W 50000; C 30; W 4100; C 30; W 100; C 30; C 38; C 08; C 01; W 2160; C 06; C 0C";

#[test]
fn hd44780() {
    let module = Working("'NPC1602WRP-JWA-I'", HD44780_INIT);
    module.check(
        Error,
        &[
            ("W 50000", "W 9000", "short-wait", "9000"),
            ("C 38", "C 28", "bus-width", "28"),
            ("W 2160", "W 1500", "short-wait", "1500"),
            ("C 38", "C 34", "wrong-geometry", "34"),
            ("C 0C", "C 0C A8; D 41", "out-of-range", "41"),
            ("C 0C", "C 0C 40; D 01 02 03 04 05 06 07 08 48 69", "text-in-cgram", "48"),
            ("C 0C", "C 0C; D 03", "glyph-not-loaded", "03"),
            ("C 0C", "C 0C; D 85", "unknown-character", "85"),
        ],
    );
    module.check(
        Warning,
        &[
            ("W 4100", "W 4000", "tight-wait", "4000"),
            ("W 100;", "W 60;", "tight-wait", "60"),
            ("W 4100", "W 4100; P", "early-poll", "P"),
            ("C 30; W 100; C 30; C 38", "C 38; W 100", "warm-start", "30"),
            ("C 38", "C 3C", "tall-font-two-lines", "3C"),
            ("C 08", "C 00", "ignored-command", "00"),
            ("W 2160", "W 1600", "tight-wait", "1600"),
            ("C 01; W 2160; C 06", "C 04 01; W 2160", "decrement-lost", "04"),
            ("C 06", "C 04 47; D 11; C 06 80", "cgram-backwards", "11"),
            ("C 06", "C 06 40; D 3F; C 80", "wide-glyph-row", "3F"),
            ("C 06", "C 07", "entry-shift", "07"),
            ("; C 0C", "", "display-off", "08"),
        ],
    );
    Working("'hd44780-16x1'", HD44780_INIT)
        .check(Error, &[("C 38", "C 34", "wrong-geometry", "34")]);
    Working("'hd44780-16x4'", HD44780_INIT).check(
        Error,
        &[("C 0C", "C 0C 94; { fill = { byte = 0x41, count = 16 } }", "row-address", "94")],
    );
    Working("'hd44780-8x1'", "W 50000; C 30; W 4100; C 30; W 100; C 30 30 01; W 2160; C 06 0C")
        .check(Warning, &[("C 06 0C", "C 06; D 41; C 34 0C", "function-changed", "34")]);
    Working(
        "'hd44780-40x4'",
        "S 3; W 50000; C 30; W 4100; C 30; W 100; C 30 38 01; W 2160; C 06 0C",
    )
    .check(Error, &[("S 3", "S 1", "chip-not-initialised", WHOLE)]);
}

#[test]
fn hd44780_on_four_wires() {
    let init = "W 50000; N 3; W 4100; N 3; W 100; N 3; N 2; C 28; C 01; W 2160; C 06 0C";
    Working("'NPC1602WRP-JWA-I', bus = 'backpack'", init).check(
        Error,
        &[
            ("N 2;", "N 2; N 2;", "nibble-pairing", "28"),
            ("C 28", "C 38", "bus-width", "38"),
            ("W 2160", "P", "write-only-bus", "P"),
        ],
    );
}

const T6963C_INIT: &str = "R; W 6000; D 00 00; C 40; D 28 00; C 41; D 00 02; C 42; D 28 00; C 43; D 03 00; C 22; \
    C 80; C 90; D 00 00; C 24; C B0; { fill = { byte = 0, count = 3072 } }; C B2; C 9C";

#[test]
fn t6963c() {
    let module = Working("'PG24064WRM-EGAI04Q', font_width = 6", T6963C_INIT);
    module.check(
        Error,
        &[
            ("D 00 00; C 40", "C 40; D 00 00", "missing-operand", "40"),
            ("D 28 00; C 41", "D 00 28; C 41", "operand-order", "41"),
            ("D 03 00", "D 03", "missing-operand", "22"),
            ("C B2; ", "", "auto-mode", "9C"),
            ("C 9C", "C 9C B0", "auto-mode", "B0"),
            ("D 00 02; C 42;", "", "unset-register", WHOLE),
            ("D 28 00; C 43", "D 1E 00; C 43", "narrow-stride", "43"),
            ("C 9C", "C 9C; D 00 02; C 24; D 81; C C0", "wrong-packing", "C0"),
            ("D 00 02; C 42", "D 00 01; C 42", "overlapping-areas", "42"),
            ("D 00 02; C 42", "D 00 20; C 42", "overlapping-areas", "42"),
            ("D 00 02; C 42", "D 00 1F; C 42", "beyond-ram", "42"),
            ("C 9C", "C 9C; D 00 00; C 24; D 80; C C0", "glyph-not-loaded", "C0"),
            ("C 80", "C 82", "undefined-command", "82"),
            ("C 9C", "C 84 9C; D 00 02; C 24; D 3F; C C0", "bitmap-as-attributes", "C0"),
        ],
    );
    module.check(
        Warning,
        &[
            ("byte = 0,", "byte = 0x20,", "ascii-space", "fill"),
            ("C 80", "C 83", "and-with-blank", "83"),
            ("count = 3072", "count = 3000", "unwritten-ram", "9C"),
            ("C 9C", "C 9E", "reset-value", WHOLE),
        ],
    );
    Working(module.0, "R; W 6000; D 00 00; C 40; D 28 00; C 41 80; clear_ram; C 94")
        .check(Error, &[("C 94", "C 94; D 00 00; C 24; D 80; C C0", "unset-register", "C0")]);
}

#[test]
fn user_glyphs_that_overlap_a_layer_fail_only_a_screen_that_needs_one() {
    let module = Working("'PG24064WRM-EGAI04Q', font_width = 6", T6963C_INIT);
    module.check(Warning, &[("D 03 00", "D 00 00", "overlapping-areas", WHOLE)]);
    let with_line = |init: &str, line| {
        try_compile(&format!("{}screens.a.lines = ['{line}']", module.manifest(init))).is_ok()
    };
    let overlapping = T6963C_INIT.replace("D 03 00", "D 00 00");
    assert!(with_line(T6963C_INIT, "Ж") && with_line(&overlapping, "A"));
    assert!(!with_line(&overlapping, "Ж"));
}

#[test]
fn a_t6963c_that_cannot_be_polled_is_warned_of_at_the_key() {
    let text = "[module]\nextends = 'PG24064WRM-EGAI04Q'\nreadable = false\n";
    let project = try_compile(text).unwrap();
    let [warning] = project.warnings().diagnostics() else { panic!("{}", project.warnings()) };
    assert_eq!((warning.rule(), &text[blamed(warning, text)]), (Some("no-polling"), "false"));
    compile(&format!("{text}allow = 'no-polling'"));
}

#[test]
fn lc7981() {
    let graphics = Working(
        "'PG24064WRU-AYA-HL1'",
        "R; W 10000; C 00; D 12; C 01; D 07; C 02; D 1D; C 03; D 3F; C 08; D 00; C 09; D 00; \
        C 0A; D 00; C 0B; D 00; C 0C; { fill = { byte = 0, count = 1920 } }; C 00; D 32",
    );
    graphics.check(
        Error,
        &[
            ("C 00; D 12", "D 00; C 12", "wrong-select", "00"),
            ("C 0C", "C 0D", "write-to-read-register", "fill"),
            ("D 32", "D 22", "slave-mode", "22"),
            ("D 32", "D 36", "graphics-mode-bits", "36"),
            ("D 07", "D 04", "out-of-range", "04"),
            ("D 1D", "D 1E", "out-of-range", "1E"),
            ("D 1D", "D 1B", "wrong-geometry", "1B"),
            ("D 32", "D 32; C 0A; D 00; C 0C; D 01", "pointer-carry", "00"),
            ("C 03", "C 05", "undefined-command", "05"),
        ],
    );
    graphics.check(
        Warning,
        &[
            ("D 3F", "D 1F", "wrong-duty", "1F"),
            ("D 3F", "D 7F", "wrong-duty", "7F"),
            ("D 3F", "D 40", "wrong-duty", "40"),
            ("C 08; D 00; C 09; D 00;", "", "reset-value", WHOLE),
            (
                "D 32",
                "D 32; C 0A; D 00; C 0B; D 00; C 0F; D 01; C 0F; D 02",
                "repeated-bit-operation",
                "02",
            ),
        ],
    );
    Working("'PG24064WRU-AYA-HL1', controller = 'hd61830'", graphics.1)
        .check(Error, &[("D 3F", "D FF", "out-of-range", "FF")]);

    let text = Working(
        graphics.0,
        "R; W 10000; C 00; D 10; C 01; D 75; C 02; D 27; C 03; D 3F; C 04; D 07; C 08; D 00; C 09; D 00; \
        C 0A; D 00; C 0B; D 00; C 0C; { fill = { byte = 0x20, count = 320 } }; C 00; D 34",
    );
    text.check(
        Error,
        &[
            ("D 34", "D 35", "no-external-rom", "35"),
            ("byte = 0x20", "byte = 1", "unknown-character", "fill"),
        ],
    );
    text.check(Warning, &[("D 07", "D 0B", "hidden-cursor", "0B")]);
}

#[test]
fn sed1335() {
    let module = Working(
        "'PG320240WRF-DE4-HY4', oscillator_khz = 8000",
        "R; W 3000; C 40; D 30 87 07 27 3C EF 28 00; C 44; D 00 00 EF B0 04 EF 00 00 00 00; \
        C 5A; D 00; C 5B; D 00; C 58; D 14; C 5D; D 04 86; C 5C; D 00 28; C 4C; C 46; D 00 00; C 42; \
        { fill = { byte = 0x20, count = 1200 } }; { fill = { byte = 0, count = 9600 } }; C 59; D 14",
    );
    module.check(
        Error,
        &[
            ("EF 28 00", "EF", "system-set-first", ""),
            ("D 30", "D 20", "out-of-range", "20"),
            ("W 3000", "W 2000", "short-wait", "2000"),
            ("27 3C", "27 2A", "short-line-period", "2A"),
            ("27 3C", "F0 FF", "out-of-range", "F0"),
            ("3C EF", "3C 7F", "wrong-geometry", "7F"),
            ("EF 28 00", "EF 27 00", "narrow-stride", ""),
            ("D 30", "D 38", "wrong-geometry", "38"),
            ("EF B0 04 EF 00 00 00 00", "EF", "unset-register", ""),
            ("B0 04", "00 04", "overlapping-areas", "04"),
            ("B0 04", "00 70", "beyond-ram", "70"),
            ("C 59; D 14", "C 5B; D 10; C 59; D 54", "three-layer-text", "10"),
            ("C 42;", "", "stray-data", "fill"),
            ("D 00 28", "D 28", "missing-operand", ""),
            ("byte = 0x20", "byte = 0xE0", "unknown-character", "fill"),
            ("byte = 0x20", "byte = 0x80", "glyph-not-loaded", "fill"),
        ],
    );
    module.check(
        Warning,
        &[
            ("C 40", "C 4C 40", "ignored-command", "4C"),
            ("D 00 28", "D 00 10", "overlapping-areas", WHOLE),
            ("D 04 86", "D 09 86", "unlisted-value", "09"),
            ("D 04 86", "D 04 80", "unlisted-value", "80"),
            ("C 4C;", "", "reset-value", ""),
            ("C 46; D 00 00;", "", "reset-value", ""),
            ("C 5A; D 00", "C 5A; D 00 07", "spare-data", "07"),
            ("27 3C", "27 60", "frame-rate", "60"),
            ("C 5A; D 00;", "", "reset-value", WHOLE),
            ("C 5B; D 00;", "", "reset-value", WHOLE),
            ("C 59; D 14", "C 59; D 00", "display-off", ""),
            ("C 5A; D 00", "C 5A; D 03", "no-spare-byte", "03"),
        ],
    );
    let six_dot_cells = "R; W 3000; C 40; D 30 85 07 35 3C EF 36 00; C 44; D 00 00 EF 00 10 EF; \
        C 5A; D 00; C 5B; D 00; C 58; D 14; C 4C; clear_ram; C 59; D 14";
    Working(module.0, six_dot_cells)
        .check(Error, &[("C 59", "C 46; D 00 10; C 42; D 81; C 59", "wrong-packing", "81")]);
    let tall_cells = "R; W 3000; C 40; D 30 87 0F 27 3C EF 28 00; C 44; D 00 00 EF; C 5A; D 00; C 5B; D 00; \
        C 5C; D 00 28; C 4C; C 58; D 04; clear_ram; C 46; D 00 00; C 42; D 80; \
        C 46; D 00 2C; C 42; { fill = { byte = 1, count = 8 } }; C 59";
    Working(module.0, tall_cells).check(Error, &[("count = 8", "count = 16", "tall-glyph", "42")]);
}

const ST7565_INIT: &str =
    "R; W 1000; C A2; C A0; C C8; C 24; C 81 20; C 2F; C 40; C A6; C A4; clear_ram; C AF";

#[test]
fn st7565() {
    let module = Working("'PE12864WRF-001HL6Q'", ST7565_INIT);
    module.check(
        Error,
        &[
            ("R;", "", "no-reset", WHOLE),
            ("C AF", "C AF 81", "missing-operand", "81"),
            ("C AF", "C AF AD", "missing-operand", "AD"),
            ("C 81 20", "C 81; D 20", "wrong-select", "20"),
            ("C 81 20", "C 81 40", "missing-operand", "40"),
            ("C 40", "C F8 02", "out-of-range", "02"),
            ("C 40", "C FF", "undefined-command", "FF"),
            ("C 2F", "C 2C", "power-off", "2C"),
            ("C 24;", "", "unset-register", WHOLE),
            ("C A2", "C A3", "wrong-bias", "A3"),
            ("C 24; C 81 20", "C 27; C 81 3F", "booster-too-low", "3F"),
            ("C 2F", "C F8 03 2F", "overvoltage", "03"),
            ("C A4", "C A5", "all-dots-on", "A5"),
            (
                "clear_ram",
                "C B0 10 00; { fill = { byte = 0, count = 1024 } }",
                "page-overrun",
                "fill",
            ),
        ],
    );
    module.check(
        Warning,
        &[
            ("C 40", "C 43", "wrong-offset", "43"),
            ("C 40", "C B9", "no-such-address", "B9"),
            ("C 40", "C 18 04", "no-such-address", "04"),
            ("C C8", "C C8 E2", "lost-by-reset", "E2"),
            ("C AF", "C AF E0", "unfinished-modify", "E0"),
            ("C 81 20", "C 81 30", "drive-voltage", "30"),
            ("R;", "C E2;", "soft-reset-only", "E2"),
            ("C 40", "C 60", "wrong-offset", "60"),
            (
                "C A0; C C8",
                "C A1 C0 B0 10 00; { fill = { byte = 0, count = 128 } }",
                "stale-offset",
                "fill",
            ),
            ("clear_ram", "C 10; D 00; clear_ram", "half-column", "00"),
            ("clear_ram;", "", "unwritten-ram", "AF"),
            ("; C AF", "", "display-off", WHOLE),
            ("C C8", "C C0", "wrong-orientation", WHOLE),
        ],
    );
    Working("'PE12864WRF-001HL6Q', booster_command = false", ST7565_INIT)
        .check(Warning, &[("C 2F", "C F8 00 2F", "unlisted-value", "F8")]);
}

#[test]
fn the_further_controllers() {
    let ssd1306 = Working("'ssd1306-128x64'", "C AE A1 C8; C 8D 14; C 20 00; clear_ram; C AF");
    ssd1306.check(
        Error,
        &[
            ("C 8D 14;", "", "power-off", "AF"),
            ("C 20 00", "C 20 00 DA 02", "wrong-geometry", "02"),
            ("C 20 00", "C 20 00 2F", "write-while-scrolling", "clear_ram"),
        ],
    );
    ssd1306.check(Warning, &[("C 20 00", "C 20 00 D9 20", "unlisted-value", "20")]);
    Working("'sh1106-128x64'", "C AE A1 C8; clear_ram; C AF")
        .check(Warning, &[("C AE", "C 8D 14 AE", "ignored-command", "8D")]);
    Working("'ks0108-128x64'", "S 3; C C0; clear_ram; S 3; C 3F")
        .check(Warning, &[("S 3; C 3F", "C 3F", "display-off", WHOLE)]);
    Working("'st7920-128x64'", "W 40000; C 30 30 0C 01; W 10000; C 06; C 34; clear_ram; C 36")
        .check(Error, &[("C 06", "C 04", "unusable-init", WHOLE)]);
    Working("'pcd8544-84x48'", "R; C 21 13 C0; C 20; clear_ram; C 0C").check(
        Error,
        &[("R;", "", "no-reset", WHOLE), ("C 21 13", "C 13 21", "instruction-set", "13")],
    );
}
