//! What the build refuses of the items and keys that need a state, and whether its advice works.

use lcd_assets::{Project, Report};

use super::{PAGES, assert_one_error, compile_with};
use crate::fonts::bitmap_files::{Letter, bdf};

/// A screen whose items are on line 4. Its font has cells of 6 by 8 dots, and `flat` has no advances.
fn screen(items: &str) -> Result<Project, Report> {
    let flat = [Letter::new(0x41, (0, 0), 0, &["###"]), Letter::new(0x42, (0, 0), 0, &[])];
    let top = "strings.hot = 'Too hot'\nfonts.flat.source = 'font'";
    let manifest = format!("{PAGES}{top}\nscreens.home.items = [{items}]");
    compile_with(bdf("ISO10646", "1", &flat), &manifest)
}

/// An item with `wrong` among its keys gives one error, and with `right` in their place none.
#[track_caller]
fn assert_mended(keys: &str, cases: &[(&str, &str, &str)]) {
    for (wrong, words, right) in cases {
        println!("{keys}, {wrong}");
        assert_one_error(screen(&format!("{{ {keys}, {wrong} }}")), &["lcd.toml:4:", words]);
        screen(&format!("{{ {keys}, {right} }}")).unwrap_or_else(|error| panic!("{error}"));
    }
}

#[test]
fn mistakes_in_a_chart() {
    let chart = "chart = 'it', at = [0, 0]";
    assert_mended(
        chart,
        &[
            ("size = [9, 9]", "`range = [0, 100]`", "size = [9, 9], range = [0, 100]"),
            ("size = [9, 256], range = [0, 1]", "255 rows", "size = [9, 64], range = [0, 1]"),
            ("size = [65535, 9], range = [0, 1]", "`size`", "size = [128, 9], range = [0, 1]"),
        ],
    );
    assert_mended(
        &format!("{chart}, size = [9, 9]"),
        &[
            ("range = [5, 5]", "a larger one", "range = [5, 6]"),
            ("range = [-2147483648, 2147483647]", "65535", "range = [2147418112, 2147483647]"),
            (
                "range = [0, 32768], adjustable = true",
                "32767",
                "range = [0, 32767], adjustable = true",
            ),
        ],
    );
    assert_mended(
        &format!("{chart}, size = [9, 9], range = [0, 9]"),
        &[
            ("style = 'lines'", "did you mean `line`", "style = 'line'"),
            ("style = []", "1 to 8 styles", "style = ['area']"),
            ("gap = 2", "`sweep = true`", "gap = 2, sweep = true"),
            ("gap = 9, sweep = true", "0 to 8", "gap = 8, sweep = true"),
            ("sample = [1.5]", "`sample = \"17,18\"`", "sample = '17,18'"),
            ("sample = []", "whole numbers", "sample = [1_0, 0x2, +3]"),
            (
                "style = ['line', 'dots'], sample = [1, 2]",
                "samples of 2",
                "style = ['line', 'dots'], sample = [[1, 2], [3, 4]]",
            ),
        ],
    );
}

#[test]
fn mistakes_in_a_dial() {
    assert_mended(
        "needle = 'it', length = 20, angles = [0, 90]",
        &[
            ("at = [120, 30]", "`at = [107, 30]`", "at = [107, 30]"),
            ("at = [9, 30], max = 0", "1 to 65535", "at = [9, 30], max = 65535"),
            ("at = [9, 30], sample = 101", "`sample = \"100\"`", "at = [9, 30], sample = '100'"),
            ("at = [9, 30], name = 'other'", "unknown key `name`", "at = [9, 30]"),
        ],
    );
    assert_mended(
        "at = [30, 30]",
        &[
            ("circle = 4096, fill = true", "lower its radius", "circle = 30, fill = true"),
            ("circle = 0", "1 to 4096", "circle = 1"),
            ("circle = 5, dotted = 3, fill = true", "remove `fill`", "circle = 5, dotted = 3"),
            ("arc = 9, angles = [nan, 1]", "finite", "arc = 9, angles = [0, 1]"),
            ("arc = 9, angles = [0, 361]", "360 apart", "arc = 9, angles = [0, 360]"),
            ("arc = 3, angles = [10, 11]", "further apart", "arc = 3, angles = [10, 30]"),
        ],
    );
    assert_mended(
        "ticks = 361, at = [30, 30], angles = [0, 360]",
        &[
            ("length = 3", "`radius = 20`", "radius = 20"),
            ("radius = 20, length = 21", "1 to 20", "radius = 20, length = 20"),
            ("radius = 4096, length = 4096", "lower its radius", "radius = 30"),
        ],
    );
}

#[test]
fn mistakes_in_a_field() {
    let field = "field = 'it', at = [0, 20]";
    assert_mended(
        field,
        &[
            ("clock = 'ss'", "\"mm:ss\"", "clock = 'mm:ss'"),
            ("clock = 'mm:ss', length = 3", "5 to 255", "clock = 'mm:ss', length = 5"),
            ("clock = 'mm:ss', width = 29", "`width = 30`", "clock = 'mm:ss', width = 30"),
            ("clock = 'mm:ss', digits = 3", "no `digits`", "clock = 'mmm:ss'"),
            ("clock = 'mm:ss', strings = true", "no `strings`", "clock = 'mm:ss'"),
            (
                "clock = 'm:ss', sample = '1:02'",
                "`sample = \"62\"`",
                "clock = 'm:ss', sample = '62'",
            ),
            ("strings = ['hto']", "did you mean `hot`", "strings = ['hot']"),
            ("strings = []", "`length` is missing", "strings = [], length = 1"),
            ("strings = true, length = 6", "`length`", "strings = true, length = 7"),
            ("strings = true, width = 41", "`width`", "strings = true, width = 42"),
            (
                "strings = true, overflow = 'wrap', width = 20, height = 8",
                "`height`",
                "strings = true, overflow = 'wrap', width = 20, height = 16",
            ),
        ],
    );
    assert_mended(
        &format!("{field}, length = 5"),
        &[
            ("decimal = true", "write the sign here", "decimal = ','"),
            ("decimal = ',,'", "one character", "decimal = ','"),
            ("unit = '漢'", "U+6F22", "unit = 'V'"),
            ("unit = 'kWh', width = 23", "`width = 24`", "unit = 'kWh', width = 24"),
        ],
    );
    assert_mended(
        &format!("{field}, length = 255"),
        &[
            ("overflow = 'scroll'", "`width = ...`", "overflow = 'scroll', width = 128"),
            ("overflow = 'cut', width = 9", "`clip`", "overflow = 'clip', width = 9"),
            (
                "overflow = 'ellipsis', width = 5",
                "its ellipsis",
                "overflow = 'ellipsis', width = 18",
            ),
        ],
    );
    assert_mended(
        &format!("{field}, length = 255, overflow = 'wrap'"),
        &[
            ("width = 40", "`height = ...`", "width = 40, height = 30, line_height = 1"),
            ("width = 5, height = 8", "`width = 6`", "width = 6, height = 8"),
            ("width = 40, height = 7", "`height = 8`", "width = 4, height = 8, font = 'flat'"),
        ],
    );
}

#[test]
fn mistakes_in_an_overlay_or_in_handling_an_item() {
    assert_mended(
        "overlay = 'it', at = [20, 20], size = [30, 30]",
        &[
            ("border = false", "`items` is missing", "items = []"),
            (
                "items = [{ text = 'a', at = [2, 9] }]",
                "top left of the glass",
                "items = [{ text = 'a', at = [22, 29] }]",
            ),
            (
                "items = [{ overlay = 'b', at = [20, 20], size = [3, 3], items = [] }]",
                "after the outer one",
                "items = [] }, { overlay = 'b', at = [20, 20], size = [3, 3], items = []",
            ),
            (
                "items = [{ canvas = 'b', at = [20, 20], size = [3, 3], moves = true }]",
                "after the overlay",
                "items = [] }, { canvas = 'b', at = [20, 20], size = [3, 3], moves = true",
            ),
            (
                "items = [{ canvas = 'IT', at = [20, 20], size = [3, 3] }]",
                "rename one",
                "items = [{ canvas = 'b', at = [20, 20], size = [3, 3] }]",
            ),
        ],
    );
    assert_mended(
        "text = 'AB', font = 'flat', at = [0, 20]",
        &[
            ("hidden = true", "add `name", "hidden = true, name = 'it'"),
            ("moves = true", "add `name", "moves = true, name = 'it'"),
            ("name = '-'", "Latin letters", "name = '1 a'"),
        ],
    );
}

#[test]
fn a_state_has_limits_that_are_errors() {
    let canvases = |count: usize, size: &str| -> String {
        (0..count).map(|n| format!("{{ canvas = 'c{n}', at = [0, 0], size = {size} }},")).collect()
    };
    assert!(screen(&canvases(1024, "[1, 1]")).is_ok());
    assert_one_error(screen(&canvases(64, "[128, 64]")), &["lcd.toml:4:", "65535 bytes of RAM"]);
    let overlay = |count| {
        let items = canvases(count, "[1, 1]");
        screen(&format!("{{ overlay = 'it', at = [0, 0], size = [9, 9], items = [{items}] }}"))
    };
    assert!(overlay(253).is_ok());
    assert_one_error(overlay(254), &["lcd.toml:4:", "several overlays"]);
}

#[test]
fn mistakes_in_strings_and_in_the_fields_of_lines() {
    for (keys, words) in [
        ("strings.a = '漢'", "U+6F22"),
        ("strings.init = 'x'", "`INIT`"),
        ("strings.a = { text = 'Too hot', width = 6 }", "`width = 7`"),
        ("strings.a = { width = 5 }", "`text` is missing"),
        ("decimal = 'ab'", "one character"),
        ("screens.s = { lines = ['{a:5}'], fields.a.unit = 'V' }", "after the placeholder"),
        ("screens.s = { lines = ['{a:3}'], fields.a.clock = 'mm:ss' }", "`{a:5}`"),
    ] {
        let manifest = format!("module = 'hd44780-16x2'\n{keys}");
        assert_one_error(compile_with("", &manifest), &["lcd.toml:2:", words]);
    }
}
