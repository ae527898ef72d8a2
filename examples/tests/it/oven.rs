//! The oven, and its settings on two other displays.

use std::fs;
use std::path::Path;

use lcd_examples::oven::{self, Oven, Reading};
use lcd_runtime::Display;
use lcd_runtime::live::Key::{self, Back, Enter, Next, Previous};
use lcd_sim::{Glass, Simulator};

use crate::instruments::{after, assert_text};

mod cells {
    lcd_macros::include_lcd!("oven/20x4.toml");
}

mod touch {
    lcd_macros::include_lcd!("oven/320x240.toml");
}

const PROFILES: &[&str] = &["SAC305", "Große Platine, ohne Blei", "Без свинца"];

/// Down to the peak temperature, and two degrees up.
const RAISE_PEAK: [Key; 7] = [Next, Next, Next, Enter, Next, Next, Enter];
/// From there down to the language, and on to the third.
const PICK_RUSSIAN: [Key; 11] =
    [Next, Next, Next, Next, Next, Next, Next, Enter, Next, Next, Enter];

fn read(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("oven").join(name)).unwrap()
}

/// The glass after `keys`, each of which has been shown.
fn glass_after(oven: &mut Oven, keys: &[Key]) -> Glass {
    let firmware = |display: &mut Display<Simulator, oven::Panel>| {
        display.send(oven::INIT)?;
        for &key in keys {
            oven.show(display, PROFILES)?;
            oven.press(key, PROFILES)?;
        }
        oven.show(display, PROFILES)
    };
    after(oven::Panel, firmware).glass()
}

#[test]
fn the_three_displays_share_their_menus() {
    let menus = |name| -> Vec<String> {
        let manifest = read(name);
        let tables = manifest.split("\n[").filter(|table| table.starts_with("menus."));
        tables.map(|table| table.trim().to_owned()).collect()
    };
    assert_eq!(menus("lcd.toml").len(), 2);
    assert_eq!(menus("20x4.toml"), menus("lcd.toml"));
    assert_eq!(menus("320x240.toml"), menus("lcd.toml"));
}

#[test]
fn the_language_of_the_settings_reaches_every_screen() {
    let mut oven = Oven::NEW;
    let reading = Reading { phase: 4, seconds: 305, rate: -125, ..Reading::default() };
    oven.measure(&reading).unwrap();
    let keys = [&[Enter, Enter][..], &RAISE_PEAK, &PICK_RUSSIAN].concat();
    assert_text(&glass_after(&mut oven, &keys), "5x7", [2, 60], '.', "Язык");
    assert_eq!(oven.setup.get_peak(), 247);

    let status = glass_after(&mut oven, &[Back]);
    assert_text(&status, "5x7", [1, 8], '#', "Остывание");
    assert_text(&status, "5x7", [98, 8], '#', "05:05");
    assert_text(&status, "5x7", [74, 20], '#', "-1,25");
    assert_text(&glass_after(&mut oven, &[Next]), "5x7", [2, 8], '#', "Мощность нагрева");
    assert_text(&glass_after(&mut oven, &[Back, Previous]), "5x7", [2, 8], '#', "Профили");
}

#[test]
fn a_reset_takes_a_yes_and_keeps_the_language() {
    let mut oven = Oven::NEW;
    let keys = [&[Enter, Enter][..], &RAISE_PEAK, &PICK_RUSSIAN, &[Next, Enter, Enter]].concat();
    glass_after(&mut oven, &keys);
    assert_eq!(oven.setup.get_peak(), 247);
    let glass = glass_after(&mut oven, &[Enter, Next, Enter]);
    assert_eq!(oven.setup.get_peak(), 245);
    assert_text(&glass, "5x7", [2, 20], '.', "Назад");
}

#[test]
fn a_profile_is_chosen_from_names_known_at_run_time() {
    let mut oven = Oven::NEW;
    let glass = glass_after(&mut oven, &[Enter, Previous, Next, Next]);
    assert_text(&glass, "5x7", [2, 30], '#', "Große Platine");
    assert_text(&glass, "5x7", [2, 40], '.', "Без свинца");
    assert_eq!(oven.press(Enter, PROFILES), Ok(Some(2)));
}

#[test]
fn the_settings_run_on_a_20x4() {
    let text_after = |keys: &[Key]| {
        let mut setup = cells::lcd_screens::Setup::new();
        let model = after(cells::Panel, |display| {
            display.send(cells::INIT)?;
            keys.iter().try_for_each(|&key| {
                setup.press_settings(key);
                display.send(setup.changes())
            })
        });
        (model, setup.get_language())
    };
    let (model, _) = text_after(&RAISE_PEAK);
    let rows = ["Settings", " Preheat       150°C", " Soak time      90 s", ">Peak          247°C"];
    assert_eq!(model.text().iter().map(|row| row.trim_end()).collect::<Vec<_>>(), rows);
    let (_, language) = text_after(&[&RAISE_PEAK[..], &PICK_RUSSIAN].concat());
    assert_eq!(language, cells::Language::Ru);
}

#[test]
fn the_settings_run_on_the_320x240_by_touch() {
    use touch::lcd_screens::{Setup, SetupTouch};
    let (peak_row, up, ok) = ((160, 140), (130, 220), (280, 220));
    let mut setup = Setup::new();
    let model = after(touch::Panel, |display| {
        display.send(touch::INIT)?;
        for (x, y) in [peak_row, up, up, ok] {
            // The upper button moves the cursor up, but it also raises a value.
            let is_editing = setup.draft_settings().is_some();
            let key = match setup.touch(x, y) {
                Some(SetupTouch::Settings(_) | SetupTouch::Enter) => Enter,
                Some(SetupTouch::Up) => {
                    if is_editing {
                        Next
                    } else {
                        Previous
                    }
                }
                Some(SetupTouch::Down) => {
                    if is_editing {
                        Previous
                    } else {
                        Next
                    }
                }
                Some(SetupTouch::Cancel) => Back,
                None => continue,
            };
            setup.press_settings(key);
            display.send(setup.changes())?;
            setup.release();
        }
        display.send(setup.changes())
    });
    assert_eq!(setup.get_peak(), 247);
    assert_text(&model.glass(), "10x20", [258, 147], '.', "247°C");
}
