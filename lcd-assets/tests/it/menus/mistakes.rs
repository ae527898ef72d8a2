//! What the build refuses of menus, lists and buttons, and whether its advice works.

use crate::cells::A00;
use crate::screens::PAGES;
use crate::support::{assert_one_error, try_compile};

const IN_CELLS: &str = "screens.home.lines = ['{it}', '{it}']";
const IN_DOTS: &str = "screens.home.items = [{ menu = 'it', at = [0, 0], size = [104, 40] }]";

/// The manifest has one error, on `line`, with `wrong` for its `@`, and none with `right`.
#[track_caller]
fn assert_mended(manifest: &str, line: usize, cases: &[(&str, &str, &str)]) {
    for (wrong, words, right) in cases {
        println!("{wrong}");
        let place = format!("lcd.toml:{line}:");
        assert_one_error(try_compile(&manifest.replace('@', wrong)), &[&place, words]);
        try_compile(&manifest.replace('@', right)).unwrap_or_else(|error| panic!("{error}"));
    }
}

/// The rows are on line 4, in cells and in dots.
fn manifests(rows: &str) -> [String; 2] {
    [(A00, IN_CELLS), (PAGES.trim(), IN_DOTS)].map(|(module, screen)| {
        format!("{module}\nlanguages = ['en', 'de']\n{screen}\nmenus.it.rows = [{rows}]")
    })
}

#[test]
fn a_label_has_to_fit_beside_its_widest_value_in_each_language() {
    let row = "{ number = 'n', range = [-10, 5], decimals = 1, unit = 'V', label = { en = 'Level', de = '@' } }";
    let [cells, dots] = manifests(row);
    assert_mended(&cells, 4, &[("Spannungen", "by 2 cells", "Spannung")]);
    assert_mended(&cells, 4, &[("Spannunge", "`-10.0V`", "Spannung")]);
    assert_mended(&dots, 4, &[("Spannungen", "by 2 dots", "Spannunge")]);
    let [cells, _] =
        manifests("{ select = 's', label = 'Mode', options = ['a', { en = 'b', de = '@' }] }");
    assert_mended(&cells, 4, &[("Automatisch", "`Automatisch`", "Automatik")]);
    let [cells, _] = manifests("{ action = 'a', label = 'Go', confirm = '@' }");
    assert_mended(&cells, 4, &[("Are you so sure?", "by 1 cell,", "Are you so sure")]);
}

#[test]
fn a_label_that_two_rows_have_is_blamed_where_it_does_not_fit() {
    let [manifest, _] = manifests(
        "{ action = 'a', label = 'Temperature' },\n{ number = 'n', label = 'Temperature', range = [0, @] }",
    );
    assert_mended(&manifest, 5, &[("1000", "`1000`", "999")]);
}

#[test]
fn mistakes_in_a_number() {
    let [manifest, _] = manifests("{ number = 'n', label = 'N', @ }");
    assert_mended(
        &manifest,
        4,
        &[
            ("range = [1, 9], value = 10", "use 1 to 9", "range = [1, 9], value = 9"),
            (
                "range = [1, 9], value = 1.5",
                "`decimals = 1`",
                "range = [1, 9], value = 1.5, decimals = 1",
            ),
            (
                "range = [0, 1], step = 1e-5",
                "`decimals = 5`",
                "range = [0, 1], step = 1e-5, decimals = 5",
            ),
            ("range = [5, 5]", "a larger one", "range = [5, 6]"),
            ("range = [0, 9], step = 0", "use 1 or more", "range = [0, 9], step = 1"),
            ("range = [0, 9], step = -1", "use 1 or more", "range = [0, 9], step = 9"),
            ("range = [0, 2147483648]", "32 bits", "range = [-2147483648, 2147483647]"),
            ("range = [0, 3], decimals = 9", "fewer decimals", "range = [0, 3], decimals = 8"),
            ("range = [0, 1], decimals = 10", "9", "range = [0, 1], decimals = 9"),
            ("range = [0, inf]", "inf", "range = [0, 1]"),
            ("range = [0, 1], value = nan", "nan", "range = [0, 1]"),
            ("value = 1", "`range = [0, 100]`", "value = 1, range = [0, 100]"),
        ],
    );
}

#[test]
fn mistakes_in_rows() {
    for manifest in manifests("{ action = 'go', label = 'Go' }, { label = 'L', @ }") {
        assert_mended(
            &format!("{manifest}\nmenus.sub.rows = [{{ back = true, label = 'B' }}]"),
            4,
            &[
                ("menu = 'sup'", "did you mean `sub`?", "menu = 'sub'"),
                ("submenu = 'sub'", "did you mean `menu`?", "menu = 'sub'"),
                ("menu = 'it'", "it opens it", "back = true"),
                ("action = 'Go'", "rename one", "action = 'stop'"),
                ("action = 'it'", "rename one", "action = 'stop'"),
                ("action = 'closed'", "rename the row", "action = 'close'"),
                ("action = 'a', toggle = 'b'", "two rows", "toggle = 'b'"),
                ("toggle = 't', options = ['a']", "list 2", "toggle = 't', options = ['a', 'b']"),
                ("select = 's', options = []", "list 1 to", "select = 's', options = ['a']"),
                (
                    "select = 's', options = ['a'], value = 1",
                    "0 to 0",
                    "select = 's', options = ['a'], value = 0",
                ),
                ("language = 'l', options = ['a']", "list 2", "language = 'l'"),
            ],
        );
    }
}

#[test]
fn a_cycle_is_spelt_out() {
    let [manifest, _] = manifests("{ menu = 'a', label = 'A' }");
    let more = "menus.a.rows = [{ menu = 'b', label = 'B' }]\nmenus.b.rows = [{ @, label = 'C' }]";
    let cases = [("menu = 'a'", "a opens b opens a", "back = true")];
    assert_mended(&format!("{manifest}\n{more}"), 6, &cases);
}

#[test]
fn two_menus_cannot_share_the_type_of_their_events() {
    let manifest = format!(
        "{A00}\nmenus.my-menu.rows = [{{ action = 'a', label = 'A' }}]
         menus.@.rows = [{{ action = 'b', label = 'B' }}]
         screens.one.lines = ['{{my-menu}}']\nscreens.two.lines = ['{{@}}']"
    );
    assert_mended(&manifest, 3, &[("my_menu", "rename one", "other")]);
}

#[test]
fn too_many_glyphs_in_one_view_name_the_rows() {
    let [manifest, _] = manifests("@");
    let rows = |labels: [&str; 3]| {
        let row = |(label, n)| format!("{{ action = 'a{n}', label = '{label}' }},");
        labels.into_iter().zip(0..).map(row).collect::<String>()
    };
    let (together, apart) = (rows(["x", "БГДЖЗ", "ИЙЛП"]), rows(["БГДЖЗ", "x", "ИЙЛП"]));
    assert_mended(&manifest, 4, &[(&together, "`БГДЖЗ`, `ИЙЛП` takes 9 user glyphs", &apart)]);
}

#[test]
fn a_menu_has_a_limit_to_its_rows_and_its_depth() {
    let toggles = |count| -> String {
        (0..count).map(|n| format!("{{ toggle = 't{n}', label = 'T' }},")).collect()
    };
    for manifest in manifests("@") {
        assert_mended(
            &manifest,
            4,
            &[(&toggles(255), "254", &toggles(254)), ("", "1 to 254", &toggles(1))],
        );
    }
    let nested = |depth| {
        let [manifest, _] = manifests("{ menu = 'm2', label = 'M' }");
        let page = |n| format!("\nmenus.m{n}.rows = [{{ menu = 'm{}', label = 'M' }}]", n + 1);
        let pages: String = (2..depth).map(page).collect();
        try_compile(&format!("{manifest}{pages}\nmenus.m{depth}.rows = [{}]", toggles(1)))
    };
    nested(16).unwrap();
    assert_one_error(nested(17), &["16 deep"]);
}

#[test]
fn mistakes_in_items() {
    let manifest = format!(
        "{PAGES}menus.it.rows = [{{ action = 'go', label = 'Ågj' }}]\nscreens.home.items = [{{ at = [0, 0], @ }}]"
    );
    assert_mended(
        &manifest,
        3,
        &[
            ("menu = 'ti', size = [60, 20]", "`[menus.ti]`", "menu = 'it', size = [60, 20]"),
            ("menu = 'it', size = [60, 8]", "[60, 10]", "menu = 'it', size = [60, 10]"),
            ("menu = 'it', size = [129, 20]", "`size`", "menu = 'it', size = [128, 20]"),
            (
                "menu = 'it', size = [60, 20], row_height = 1",
                "`row_height = 8`",
                "menu = 'it', size = [60, 20], row_height = 8",
            ),
            ("list = 'l', size = [8, 10]", "a wider `size`", "list = 'l', size = [9, 10]"),
            (
                "list = 'l', size = [60, 20], padding = 255",
                "no room",
                "list = 'l', size = [60, 20]",
            ),
            (
                "list = 'l', size = [60, 20] }, { list = 'm', at = [0, 30], size = [60, 20]",
                "one list",
                "list = 'l', size = [60, 20]",
            ),
            (
                "button = 'b', size = [40, 14]",
                "`label = \"Start\"`",
                "button = 'b', size = [40, 14], label = 'Start'",
            ),
            (
                "button = 'b', size = [1, 1], label = 'H'",
                "[10, 12]",
                "button = 'b', size = [9, 12], label = 'H'",
            ),
            (
                "button = 'b', size = [20, 14], label = 'Start'",
                "[34, 14]",
                "button = 'b', size = [33, 12], label = 'Start'",
            ),
        ],
    );
}

#[test]
fn the_lines_of_a_menu_have_to_follow_one_another() {
    for module in ["module = 'hd44780-20x4'", PAGES.trim()] {
        let manifest = format!(
            "{module}\nmenus.it.rows = [{{ action = 'go', label = 'Go' }}]\nscreens.s.lines = [@]"
        );
        let right = "'{it}', '{it}'";
        assert_mended(
            &manifest,
            3,
            &[
                ("'{it}', 'x', '{it}'", "`it`", right),
                ("'{it:9}', '{it:8}'", "`it`", right),
                ("'{it:>9}'", "only a width", "'{it:9}'"),
            ],
        );
    }
}
