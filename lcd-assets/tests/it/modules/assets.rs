//! Animations, transitions, sprites, names and the flash budget.

use super::*;
use crate::support::Inspect;

const PANEL: &str = "module = 'st7565-128x64'\n";

fn flash(project: &Project, name: &str) -> usize {
    project.assets().find(|asset| asset.name() == name).unwrap().flash_bytes().len()
}

#[test]
fn an_animation_is_a_first_frame_then_deltas_and_loops_by_a_delta() {
    let frames = "[['##', '..'], ['##', '.#'], ['.#', '.#']]";
    let project = compile(&format!(
        "{PANEL}[animations.a]\nart = {frames}\nat = [18, 8]\ndelay_ms = [5, 70000, 0]"
    ));
    let shots = project.play(&["a=2"]).unwrap();
    let (second, third) = ("C B1 11 03; D 03", "C B1 11 02; D 00");
    let expected = ["C B1 11 02; D 01 01", second, third, "C B1 11 02; D 01 01", second, third];
    let sent: Vec<_> = shots[1..].iter().map(|shot| shot.transfers.clone()).collect();
    assert_eq!(sent, expected.map(trace));
    let delays: Vec<_> = shots[1..].iter().filter_map(|shot| shot.delay_ms).collect();
    assert_eq!(delays, [5, 70_000, 0, 5, 70_000, 0]);
}

#[test]
fn one_frame_loops_without_sending_anything() {
    let project = compile(&format!("{PANEL}[animations.a]\nart = ['#.']"));
    assert_sends(&project, &["a=2"], "");
}

#[test]
fn a_delta_that_comes_again_is_stored_once() {
    let mut random = fastrand::Rng::with_seed(1);
    let pair = [0, 1].map(|_| Dots::from_fn([64, 16], |_, _| random.bool()).art()).join(",");
    let size = |repeats| {
        let frames = vec![pair.as_str(); repeats].join(",");
        flash(&compile(&format!("{PANEL}[animations.a]\nart = [{frames}]")), "a")
    };
    assert_eq!(size(3) - size(2), 2 * lcd_runtime::format::FRAME_ENTRY_BYTES);
}

#[test]
fn an_asset_may_choose_speed_in_a_project_that_chooses_size_and_the_reverse() {
    // Short runs: an instruction for each is smaller, and one literal for all is quicker.
    let art = Dots::from_fn([120, 8], |x, y| y < x / 2 % 7).art();
    let sizes = |project: &str, asset: &str| {
        let images =
            format!("[images.a]\nart = {art}\n[images.b]\nart = {art}\noptimize = '{asset}'");
        let project = compile(&format!("{PANEL}optimize = '{project}'\n{images}"));
        assert_eq!(sent(&project, &["a"]), sent(&project, &["b"]));
        [flash(&project, "a"), flash(&project, "b")]
    };
    let [small, quick] = sizes("size", "speed");
    assert_ne!(small, quick);
    assert_eq!(sizes("speed", "size"), [quick, small]);
}

#[test]
fn a_transition_writes_what_differs_and_wipes_the_old_fields() {
    let screens = "module = 'hd44780-16x2'\n\
        [screens.idle]\nlines = ['Pump 1', '{flow:3}']\n[screens.busy]\nlines = ['Pump 2']\n\
        [transitions.start]\nfrom = 'idle'\n";
    let project = compile(&format!("{screens}to = 'busy'"));
    assert_sends(&project, &["start"], "C 85; D 32; C C0; D 20 20 20");
    assert_eq!(after(&project, &["idle", "flow=123", "start"]).text().concat().trim(), "Pump 2");
    assert_refused(&format!("{screens}to = 'bussy'"), "'bussy'", &["`busy`"]);
}

#[test]
fn a_picture_that_is_off_the_glass_is_refused() {
    let at = |at: &str| format!("{PANEL}[images.a]\nart = ['#.#']\nat = {at}");
    assert_refused(&at("[128, 0]"), "[128, 0]", &["0 to 127"]);
    assert!(only_error(&at("[126, 0]")).to_string().contains("fit"));
    let project = compile(&at("[125, 63]"));
    for (step, cause) in [("a_sprite=126,0", "outside"), ("a_sprite=0,4", "byte boundary")] {
        assert!(project.play(&[step]).unwrap_err().to_string().contains(cause), "{step}");
    }
    assert_refused("module = 'hd44780-16x2'\n[images.a]\nart = ['#']", "a", &["characters only"]);
}

#[test]
fn the_budget_fails_the_build_one_byte_over_and_counts_equal_pictures_once() {
    let art = Dots::from_fn([40, 8], |x, y| (x * y) % 3 == 0).art();
    let images = format!("[images.a]\nart = {art}\n[images.b]\nart = {art}");
    let project = compile(&format!("{PANEL}{images}"));
    let total = flash(&project, "init") + flash(&project, "a");
    assert_eq!(project.flash_total(), total);
    assert!(project.rust().contains("static __LCD_TABLE_0"));

    let with_budget = |budget| format!("{PANEL}flash_budget = {budget}\n{images}");
    compile(&with_budget(total));
    assert_refused(&with_budget(total - 1), &(total - 1).to_string(), &[&total.to_string()]);
}

#[test]
fn a_budget_that_only_the_wipe_of_an_unused_layer_passes_is_a_warning() {
    let text = |budget| {
        format!(
            "module = 'PG24064WRM-EGAI04Q'\nflash_budget = {budget}\nscreens.home.lines = ['Hello']"
        )
    };
    // Format 1 built this in 69 bytes.
    let warnings = crate::support::try_compile(&text(69)).unwrap().warnings().to_string();
    assert!(warnings.contains("over-budget"), "{warnings}");
    assert_refused(&text(40), "40", &["over this budget"]);
}

#[test]
fn names_that_give_one_constant_or_none_are_refused() {
    let images = |names: &[&str]| {
        let tables = names.iter().map(|name| format!("[images.{name}]\nart = ['#.']\n"));
        tables.fold(PANEL.to_owned(), |text, table| text + &table)
    };
    assert_refused(&images(&["boot-logo", "boot_logo"]), "boot_logo", &["BOOT_LOGO"]);
    assert_refused(&images(&["a", "a_bytes"]), "a", &["A_BYTES"]);
    assert_refused(&images(&["init"]), "init", &["INIT"]);
    assert_refused(&images(&["'绿'"]), "'绿'", &["Latin"]);
    let source = compile(&images(&["type", "2nd", "'größe'"])).rust();
    for constant in ["TYPE", "_2ND", "GROSSE"] {
        assert!(source.contains(&format!("pub const {constant}:")), "{constant}");
    }
}
