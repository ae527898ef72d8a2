use crate::support::*;

#[test]
fn a_mark_follows_the_init_each_step_and_each_frame() {
    let trace =
        Folder::project(INSTRUMENT).ok("trace lcd.toml boot home temp=-3.5 level=40 small=Hello");
    let marks: Vec<_> = trace.text().lines().filter_map(|line| line.strip_prefix("M ")).collect();
    assert_eq!(marks, ["init", "boot 0", "boot 1", "boot 2", "home", "temp", "level", "small"]);
    assert!(trace.text().ends_with("M small\n"));
}

#[test]
fn a_text_screen_and_its_field_arrive_on_the_glass() {
    let folder = Folder::project(GREETING);
    folder.ok("trace lcd.toml greeting temp=-12.5 -o run.trace");
    assert_eq!(folder.ok(&format!("sim run.trace --module {HD44780} -o glass.txt")).stderr, "");
    // ROM A00 has no `ß` or `°` of its own: its beta and its semi-voiced mark stand in.
    assert_eq!(folder.text("glass.txt"), "Grüβe, Åsa      \n-12.5\u{FF9F}C         \n");
}

#[test]
fn every_bad_step_is_reported() {
    let stderr = Folder::project(INSTRUMENT).fails(1, "trace lcd.toml hom temp=123456");
    assert_has(&stderr, &["did you mean `home`", "temp=123456"]);
}

const LIVE: &str = "module = 'st7565-128x64'
    images.dot.art = ['#']
    screens.home.items = [
      { chart = 'flow', at = [0, 0], size = [3, 4], range = [0, 3], adjustable = true },
      { needle = 'power', at = [10, 2], length = 2, angles = [180, 0] },
      { image = 'dot', name = 'ball', at = [20, 0], moves = true },
      { canvas = 'pad', at = [30, 0], size = [2, 1] },
      { field = 'note', at = [40, 20], length = 9, width = 10, overflow = 'scroll' },
      { overlay = 'cover', at = [0, 0], size = [40, 9], border = false, items = [] },
    ]";

/// The dots on the glass after the screen `home` and then `steps`.
fn dots_after(folder: &Folder, steps: &str) -> Vec<(usize, usize)> {
    folder.ok(&format!("trace lcd.toml home {steps} -o run.trace"));
    folder.ok("sim run.trace --module st7565-128x64 -o glass.pbm");
    let mut dots = black_pixels(&folder.read("glass.pbm"));
    dots.sort_unstable();
    dots
}

#[test]
fn each_verb_acts_on_the_state_of_the_screen() {
    let folder = Folder::project(LIVE);
    for (steps, expected) in [
        ("flow=0 flow=2", &[(1, 3), (2, 1), (2, 2), (2, 3)][..]),
        ("flow=3,3 rescale:flow=3,9", &[(1, 3), (2, 3)]),
        ("flow=3 clear:flow", &[]),
        ("power=50 show:power", &[(10, 0), (10, 1), (10, 2)]),
        ("show:ball move:ball=127,63", &[(127, 63)]),
        ("pad=0,0 invert:pad", &[(31, 0)]),
        ("pad=0,0 invert:pad revert:pad", &[(30, 0)]),
        ("pad=cross show:cover", &[]),
        ("pad=cross show:cover hide:cover", &[(30, 0), (31, 0)]),
    ] {
        assert_eq!(
            dots_after(&folder, &format!("hide:power hide:ball {steps}")),
            expected,
            "{steps}"
        );
    }
    assert_eq!(dots_after(&folder, "note=ABC scroll:note=6"), dots_after(&folder, "note=BC"));
}

#[test]
fn a_step_that_does_not_suit_its_item_is_told_what_would() {
    let folder = Folder::project(LIVE);
    for (steps, words) in [
        ("flow=1", "put the step `home` before it"),
        ("--constants home flow=1", "as states"),
        ("home flow=1.5", "`flow=17,18`"),
        ("home power=101", "0 to 100"),
        ("home cover=1", "`show:cover`"),
        ("home show:cover=1", "just `show:cover`"),
        ("home move:pad=1,1", "`moves = true`"),
        ("home move:ball", "`move:ball=8,16`"),
        ("home scroll:note=1", "0 to 0"),
        ("home rescale:flow=4,4", "`rescale:flow=0,100`"),
        ("home clear:power", "a chart or a canvas"),
        ("home flwo=1", "did you mean `flow`"),
        ("home show:covr", "did you mean `cover`"),
        ("home shwo:cover", "did you mean `show`"),
    ] {
        assert_has(&folder.fails(1, &format!("trace lcd.toml {steps}")), &[words]);
    }
}

#[test]
fn states_and_constants_leave_the_same_glass() {
    let (folder, steps) = (Folder::project(INSTRUMENT), "temp=123 level=99 temp=-3.5 level=40");
    let as_constants = dots_after(&folder, &format!("{steps} --constants"));
    assert_eq!(dots_after(&folder, steps), as_constants);
    assert_ne!(dots_after(&folder, "temp=1"), as_constants);
}

#[test]
fn a_character_display_shows_a_decimal_comma() {
    let folder = Folder::project(&format!("{GREETING}fields.temp.decimal = ','"));
    for flag in ["", " --constants"] {
        folder.ok(&format!("trace lcd.toml greeting temp=-12.5 -o run.trace{flag}"));
        assert_has(folder.ok(&format!("sim run.trace -m {HD44780} -f txt")).text(), &["-12,5"]);
    }
}
