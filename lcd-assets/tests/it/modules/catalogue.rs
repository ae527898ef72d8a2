//! One suite for the files in `modules/`, so that a new one is tested with no new code.

use std::fs;

use fastrand::Rng;
use lcd_assets::Project;
use lcd_fonts::FONT_5X7;
use lcd_sim::{Geometry, Simulator};

use super::{Dots, after, compile, compile_in, only_error, sent, stages, try_compile};
use crate::support::{Inspect, catalogue, model_of, whole_catalogue};

const ROTATIONS: [usize; 4] = [0, 90, 180, 270];
const BUSES: [&str; 7] = ["8080", "6800", "4-bit", "backpack", "spi", "i2c", "serial"];

/// Sizes that end inside a byte, a word or a chip, and keys that change the RAM map.
const VARIANTS: &[&str] = &[
    "extends = 'PG24064WRM-EGAI04Q', font_width = 6",
    "extends = 't6963c-128x64', font_width = 6",
    "extends = 't6963c-240x128', dual_scan = true, ram = 16384",
    "extends = 'lc7981-160x80', controller = 'hd61830', dual_scan = true",
    "extends = 'sed1335-320x240', width = 100, height = 48, dual_scan = true",
    "extends = 'st7565-128x64', column_offset = 1",
    "controller = 'st7565', width = 96, height = 26, duty = 33, drive_voltage = 6",
    "controller = 'ssd1306', width = 72, height = 40, bus = 'spi'",
    "controller = 'ssd1306', width = 64, height = 12",
    "controller = 'sh1107', width = 90, height = 100, column_offset = 50, first_page = 1",
    "extends = 'ssd1306-96x39'",
    "extends = 'TK078F288'",
    "extends = 'lc7981-160x160'",
    "extends = 'st7567-128x64', controller = 'st7567s', buses = ['i2c']",
    "controller = 'ks0108', width = 64, height = 64",
    "controller = 'ks0108', width = 240, height = 60",
    "controller = 'st7920', width = 192, height = 32, bus = '4-bit'",
    "controller = 'hd44780', columns = 20, rows = 1, font_height = 11",
];

/// The keys of a `module` table, and its project with no assets.
struct Entry {
    keys: String,
    bare: Project,
}

impl Entry {
    fn manifest(&self, more_keys: &str, assets: &str) -> String {
        let comma = if more_keys.is_empty() { "" } else { ", " };
        format!("module = {{ {}{comma}{more_keys} }}\n{assets}", self.keys)
    }

    /// The size in dots as it is viewed, unless the glass has separate characters.
    fn view(&self, rotation: usize) -> Option<[usize; 2]> {
        let Geometry::Dots { width, height } = self.bare.hardware().geometry() else { return None };
        Some(
            if rotation.is_multiple_of(180) { [width, height] } else { [height, width] }
                .map(usize::from),
        )
    }

    fn has(&self, step: &str) -> bool {
        self.bare.play(&[step]).is_ok()
    }
}

fn entries() -> impl Iterator<Item = Entry> {
    let files = catalogue().into_iter().map(|name| format!("extends = {name:?}"));
    files.chain(VARIANTS.iter().map(|&keys| keys.to_owned())).map(|keys| {
        println!("{keys}");
        Entry { bare: compile(&format!("module = {{ {keys} }}")), keys }
    })
}

fn dots(model: &Simulator) -> Dots {
    Dots::on(&model.glass())
}

/// A picture with a random size, and a random position at which it fits `view`.
fn random_picture(random: &mut Rng, view: [usize; 2]) -> (Dots, [usize; 2]) {
    let size = view.map(|room| random.usize(1..=room));
    let at = [0, 1].map(|axis| random.usize(..=view[axis] - size[axis]));
    (Dots::from_fn(size, |_, _| random.bool()), at)
}

#[test]
fn the_init_leaves_a_blank_glass_and_breaks_no_rule_on_every_bus() {
    for entry in entries().filter(|entry| !entry.keys.contains("bus")) {
        let mut buses = 0;
        for text in BUSES.map(|bus| entry.manifest(&format!("bus = '{bus}'"), "")) {
            if try_compile(&text).is_err() {
                assert!(only_error(&text).problem().contains("has no `"), "{text}");
                continue;
            }
            let mut model = after(&compile(&text), &[]);
            model.end_init();
            assert_eq!(model.violations(), [], "{text}");
            assert_eq!(dots(&model), Dots::blank(dots(&model).size()), "{text}");
            buses += 1;
        }
        assert!(buses > 0);
    }
}

#[test]
fn every_module_shows_the_same_test_card_both_ways_up() {
    for name in
        whole_catalogue().iter().filter(|name| !name.contains("hd44780") && !name.contains("NPC"))
    {
        let [upright, turned] = [0, 180].map(|rotation| {
            let text = format!("module = {{ extends = '{name}', rotation = {rotation} }}");
            dots(&after(&compile(&text), &["test_card"]))
        });
        assert_eq!(upright.turned(180), turned, "{name}");
    }
}

#[test]
fn the_init_undoes_every_control_with_no_reset_pulse() {
    for entry in entries() {
        let all = ["test_card", "invert_on", "scroll=3", "scroll_left", "cursor_blink", "sleep"];
        let mut model = model_of(&entry.bare);
        let steps: Vec<_> = all.into_iter().filter(|step| entry.has(step)).collect();
        model.extend(entry.bare.play(&steps).unwrap().into_iter().flat_map(|shot| shot.transfers));
        model.extend(
            sent(&entry.bare, &[]).into_iter().filter(|&it| it != lcd_sim::Transfer::Reset),
        );
        model.extend(sent(&entry.bare, &["test_card"]));
        assert_eq!(dots(&model), dots(&after(&entry.bare, &["test_card"])));
    }
}

#[test]
fn sleep_hides_the_picture_wake_restores_it_and_clear_removes_it() {
    for entry in entries() {
        let stages = stages(&entry.bare, &["test_card", "sleep", "wake", "clear", "test_card"]);
        let glasses: Vec<_> = stages.iter().map(dots).collect();
        let (blank, card) = (&glasses[0], &glasses[1]);
        assert_ne!(card, blank);
        assert_eq!(glasses[2..], [blank, card, blank, card].map(Dots::clone));
    }
}

#[test]
fn invert_swaps_every_dot_and_contrast_changes_none() {
    let mut count = 0;
    for entry in entries().filter(|entry| entry.has("invert_on")) {
        let steps = ["test_card", "invert_on", "invert_off", "contrast=63", "clear", "test_card"];
        let glasses: Vec<_> = stages(&entry.bare, &steps).iter().map(dots).collect();
        let card = &glasses[1];
        assert_eq!(glasses[2], Dots::from_fn(card.size(), |x, y| !card.0[y][x]));
        assert_eq!([&glasses[3], &glasses[4], &glasses[6]], [card; 3]);
        assert!(!entry.has("contrast=256"));
        count += 1;
    }
    assert!(count >= 9);
}

#[test]
fn scrolling_moves_the_picture_and_can_be_undone() {
    for entry in entries() {
        if entry.has("scroll=3") {
            let stages = stages(&entry.bare, &["test_card", "scroll=3", "scroll=0"]);
            let (card, moved) = (dots(&stages[1]), stages[2].glass());
            let scans_columns = entry.bare.hardware().controller() == "sh1107";
            let [across, down] = if scans_columns { [3, 0] } else { [0, 3] };
            let size = [card.size()[0] - across, 8];
            let top = Dots::from_fn(size, |x, y| moved.is_driven(x, y));
            assert_eq!(top, Dots::from_fn(size, |x, y| card.0[y + down][x + across]));
            assert_eq!(dots(&stages[3]), card);
        } else if entry.view(0).is_none() {
            let steps = ["test_card", "scroll_left", "scroll_right", "scroll_left", "scroll_home"];
            let texts: Vec<_> = stages(&entry.bare, &steps).iter().map(Simulator::text).collect();
            assert_eq!(texts[2][0][..4], texts[1][0][1..5]);
            assert_eq!([&texts[3], &texts[5]], [&texts[1]; 2]);
        } else {
            assert!(entry.keys.contains("dual_scan") || entry.keys.contains("pcd8544"));
        }
    }
}

#[test]
fn a_random_picture_arrives_dot_for_dot_at_every_rotation() {
    let mut random = Rng::with_seed(2);
    for entry in entries() {
        for rotation in ROTATIONS {
            let Some(view) = entry.view(rotation) else { continue };
            let whole = (Dots::from_fn(view, |_, _| random.bool()), [0, 0]);
            let corner = (Dots(vec![vec![true, false]]), [view[0] - 2, view[1] - 1]);
            let others = [(); 2].map(|()| random_picture(&mut random, view));
            let pictures: Vec<_> = [whole, corner].into_iter().chain(others).collect();
            let table = |(index, (picture, at)): (usize, &(Dots, _))| {
                let optimize = ["size", "speed"][index % 2];
                format!(
                    "[images.p{index}]\nat = {at:?}\noptimize = '{optimize}'\nart = {}\n",
                    picture.art()
                )
            };
            let assets: String = pictures.iter().enumerate().map(table).collect();
            let assets = format!("allow = 'blank-picture'\n{assets}");
            let project = compile(&entry.manifest(&format!("rotation = {rotation}"), &assets));
            for (index, (picture, at)) in pictures.iter().enumerate() {
                let expected = Dots::blank(view).with(picture, *at).turned(rotation);
                let glass = dots(&after(&project, &[&format!("p{index}")]));
                assert_eq!(glass, expected, "picture {index} at {at:?}, turned {rotation}");
            }
        }
    }
}

#[test]
fn a_sprite_lands_where_it_is_put_at_run_time() {
    let mut random = Rng::with_seed(3);
    for entry in entries() {
        let Some(view) = entry.view(0) else { continue };
        // 48 starts a byte of 6 or 8 dots and a word, and the sprite spans chips and halves.
        let at = [48, view[1] / 16 * 8 - view[1] / 32 * 8];
        let size = [(view[0] - at[0]).min(37), (view[1] - at[1]).min(29)];
        let picture = Dots::from_fn(size, |_, _| random.bool());
        let project = compile(&entry.manifest("", &format!("images.p.art = {}", picture.art())));
        let glass = dots(&after(&project, &[&format!("p_sprite={},{}", at[0], at[1])]));
        assert_eq!(glass, Dots::blank(view).with(&picture, at));
    }
}

#[test]
fn every_frame_of_an_animation_arrives_and_an_unchanged_one_sends_nothing() {
    let (mut random, folder) = (Rng::with_seed(4), tempfile::tempdir().unwrap());
    for (entry, optimize) in entries().zip(["size", "speed"].into_iter().cycle()) {
        let Some(view) = entry.view(0) else { continue };
        let mut frames = vec![Dots::from_fn(view, |x, y| (x / 5 + y / 3) % 4 == 0)];
        // Scattered dots, narrow bars and blocks favour different moves.
        for patch in [[1, 1], [2, 40], [20, 20], [60, 1], [0, 0]] {
            let mut frame = frames[frames.len() - 1].clone();
            let size = [0, 1].map(|axis| patch[axis].min(view[axis]));
            for _ in 0..if patch[0] == 1 { 30 } else { 3 } {
                let at = [0, 1].map(|axis| random.usize(..=view[axis] - size[axis]));
                frame = frame.with(&Dots::from_fn(size, |_, _| random.bool()), at);
            }
            frames.push(frame);
        }
        let is_negative = entry.bare.hardware().fact("polarity") == Some("negative");
        let files: Vec<_> = (0..frames.len()).map(|number| format!("{number}.pbm")).collect();
        for (file, frame) in files.iter().zip(&frames) {
            let bits = frame
                .0
                .concat()
                .into_iter()
                .map(|dot| if dot == is_negative { "0\n" } else { "1\n" });
            let text = format!("P1 {} {}\n{}", view[0], view[1], bits.collect::<String>());
            fs::write(folder.path().join(file), text).unwrap();
        }
        let assets = format!("optimize = '{optimize}'\nanimations.film.source = {files:?}");
        let project = compile_in(folder.path(), &entry.manifest("", &assets));
        let shown = stages(&project, &["film=2"]);
        assert_eq!(shown.len(), 1 + 2 * frames.len());
        for (model, frame) in shown[1..].iter().zip(frames.iter().cycle()) {
            assert_eq!(&dots(model), frame);
        }
        assert_eq!(sent(&project, &["film"]), []);
    }
}

/// `text` in the 5x7 font, with its pen at `at`.
fn with_text(glass: Dots, text: &str, [left, baseline]: [usize; 2]) -> Dots {
    text.chars().enumerate().fold(glass, |glass, (index, character)| {
        let glyph = FONT_5X7.glyph(character).unwrap();
        let letter = Dots::from_fn([5, 7], |x, y| glyph.dot(x as u32, y as u32));
        glass.with(&letter, [left + 6 * index, baseline - 7])
    })
}

#[test]
fn text_fields_and_transitions_show_on_a_graphic_screen_at_every_rotation() {
    for entry in entries() {
        for rotation in ROTATIONS {
            let Some(view) = entry.view(rotation).filter(|view| view[0].min(view[1]) > 24) else {
                continue;
            };
            // The field lies across the middle, where chips and halves meet.
            let (label, field) = ([1, 8], [view[0] / 2 - 9, view[1] / 2 + 4]);
            let assets = format!(
                "fonts.f.source = 'builtin:5x7'
                screens.home.items = [
                    {{ text = 'HE', font = 'f', at = {label:?} }},
                    {{ field = 'n', font = 'f', at = {field:?}, length = 3, chars = '0123456789' }},
                ]
                screens.next.items = [{{ text = 'ÄH', font = 'f', at = {field:?} }}]
                transitions.go = {{ from = 'home', to = 'next' }}"
            );
            let project = compile(&entry.manifest(&format!("rotation = {rotation}"), &assets));
            let stages = stages(&project, &["test_card", "home", "n=808", "n=42", "go"]);
            let home = || with_text(Dots::blank(view), "HE", label);
            let next = with_text(Dots::blank(view), "ÄH", field);
            let expected =
                [home(), with_text(home(), "808", field), with_text(home(), "42", field), next];
            for (model, expected) in stages[2..].iter().zip(expected) {
                assert_eq!(dots(model), expected.turned(rotation), "turned {rotation}");
            }
        }
    }
}

#[test]
fn text_mode_fills_every_row_and_shows_fields_and_the_cursor() {
    let mut count = 0;
    for entry in entries().filter(|entry| entry.has("cursor_on")) {
        let cells = after(&entry.bare, &["cursor_off"]).text();
        let (columns, rows) = (cells[0].chars().count(), cells.len());
        // A cell that the edge of the glass cuts is not offered.
        let columns = columns - usize::from(entry.view(0).is_some());
        let line = |row| {
            (0..columns).map(|column| char::from(b'A' + ((column + row) % 26) as u8)).collect()
        };
        let mut lines: Vec<String> = (0..rows).map(line).collect();
        lines[rows - 1].replace_range(2..6, "{n:4}");
        let project = compile(&entry.manifest("", &format!("screens.home.lines = {lines:?}")));
        let stages = stages(&project, &["test_card", "home", "n=-17", "cursor_off"]);
        let expected: Vec<_> = lines.iter().map(|line| line.replace("{n:4}", "-17 ")).collect();
        let text = stages[4].text();
        assert_eq!(text.iter().map(|row| row.trim_end()).collect::<Vec<_>>(), expected);

        let stages = super::stages(&project, &["home", "n=1", "cursor_on", "cursor_off"]);
        assert_ne!(dots(&stages[3]), dots(&stages[2]));
        assert_eq!(dots(&stages[4]), dots(&stages[2]));
        count += 1;
    }
    assert!(count >= 19);
}

#[test]
fn a_character_that_the_rom_lacks_comes_from_a_user_glyph() {
    let has_glyphs = |entry: &Entry| {
        entry.has("cursor_on")
            && !["lc7981", "hd61830"].contains(&entry.bare.hardware().controller())
    };
    let glyph = FONT_5X7.glyph('Ж').unwrap();
    let ink = (0..35).filter(|index| glyph.dot(index % 5, index / 5)).count();
    for entry in entries().filter(has_glyphs) {
        let mut lines = vec![""; after(&entry.bare, &[]).text().len() - 1];
        lines.push("  ЖЖ");
        let project = compile(&entry.manifest("", &format!("screens.home.lines = {lines:?}")));
        let glass = dots(&after(&project, &["home"]));
        assert_eq!(glass.0.concat().into_iter().filter(|&dot| dot).count(), 2 * ink, "{glass:?}");
    }
}
