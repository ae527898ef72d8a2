//! The states of text-mode screens under random changes.

use fastrand::Rng;
use lcd_assets::replay::Verb;

use super::*;
use crate::stage::{Change, Stage};

const MODULES: [&str; 7] = [A00, A02, ST7920, T6963C, T6963C_NARROW, LC7981, SED1335];

/// The translations put the items in other places. Some start and end in the middle of a word of the ST7920.
const SCREENS: &str = "languages = ['en', 'de']
    screens.other.lines = ['Other', 'screen']
    [screens.home]
    lines.en = ['T{temp:>5}{mode:^3}<{id:04}>', '[ {level:4}]{time:5}{name:3}']
    lines.de = ['{id:04}{mode:^3}Te{temp:>5}', '{name:3} {level:4}/{time:5}']
    fields.temp.decimal = { en = '.', de = ',' }
    fields.time.clock = 'mm:ss'
    bars.level = { full = '#', empty = '-', max = 4 }
    choices.mode.options = [{ en = 'on', de = 'ein' }, { en = 'off', de = 'aus' }, 'x']";

const NAMES: [&str; 6] = ["temp", "mode", "id", "level", "time", "name"];
const WIDTHS: [usize; 6] = [5, 3, 4, 4, 5, 3];

/// A value for the item `name`, and its cells in each language unless it is to be refused.
fn random_value(random: &mut Rng, name: &str) -> (String, Option<[String; 2]>) {
    let in_both = |cells: String| [cells.clone(), cells];
    match name {
        "temp" => {
            let value = format!("{:.1}", f64::from(random.i32(-1200..9999)) / 10.0);
            let cells = [format!("{value:>5}"), format!("{value:>5}").replace('.', ",")];
            (value.clone(), (value.len() <= 5).then_some(cells))
        }
        "mode" => {
            let (index, options) = (random.usize(..4), [["on", "ein"], ["off", "aus"], ["x", "x"]]);
            (
                index.to_string(),
                options.get(index).map(|texts| texts.map(|text| format!("{text:^3}"))),
            )
        }
        "id" => {
            let value = random.i32(-120..120) * random.choice([1, 10]).unwrap();
            (value.to_string(), (value > -1000).then(|| in_both(format!("{value:04}"))))
        }
        "level" => {
            let value = random.usize(..=5);
            (value.to_string(), (value <= 4).then(|| in_both(format!("{:-<4}", "#".repeat(value)))))
        }
        "time" => {
            let seconds = random.u32(..7000);
            let cells = format!("{:02}:{:02}", seconds / 60, seconds % 60);
            (seconds.to_string(), (seconds < 6000).then(|| in_both(cells)))
        }
        _ => {
            let value: String = (0..random.usize(..=4)).map(|_| random.alphabetic()).collect();
            (value.clone(), (value.len() <= 3).then(|| in_both(format!("{value:3}"))))
        }
    }
}

#[test]
fn after_any_changes_the_rows_are_those_that_format_gives() {
    for (module, seed) in MODULES.into_iter().zip(0..) {
        let (project, mut random) = (project(module, SCREENS), Rng::with_seed(seed));
        let (mut stage, mut model) = (Stage::new(&project), shown(&project, &[]));
        let mut cells = WIDTHS.map(|width| [" ".repeat(width), " ".repeat(width)]);
        cells[3] = ["----", "----"].map(String::from);
        let (mut is_hidden, mut language) = ([false; NAMES.len()], 0);
        for _ in 0..150 {
            let index = random.usize(..NAMES.len());
            let change = match (random.u8(..5), random_value(&mut random, NAMES[index])) {
                (0, _) => {
                    is_hidden[index] = !is_hidden[index];
                    Change::plain(if is_hidden[index] { Verb::Hide } else { Verb::Show })
                }
                (_, (value, Some(new))) => {
                    cells[index] = new;
                    Change::set(value)
                }
                (_, (value, None)) => Change::set(value).refused(),
            };
            stage.change(NAMES[index], &change);
            if random.u8(..12) == 0 {
                language = 1 - language;
                stage.translate(language);
            }
            if random.bool() {
                continue;
            }
            stage.send_somehow(&mut random, &mut model);
            let [temp, mode, id, level, time, name] =
                std::array::from_fn(|index| match is_hidden[index] {
                    true => " ".repeat(WIDTHS[index]),
                    false => cells[index][language].clone(),
                });
            let expected = match language {
                0 => [format!("T{temp}{mode}<{id}>"), format!("[ {level}]{time}{name}")],
                _ => [format!("{id}{mode}Te{temp}"), format!("{name} {level}/{time}")],
            };
            let expected = expected.each_ref().map(|row| row.trim_end());
            assert_eq!(rows(&model)[..2], expected, "{module}: {:#?}", stage.history);

            stage.change(NAMES[index], &change);
            assert_eq!(stage.send(), [], "{module}: {:#?}", stage.history);
        }
    }
}

/// The constants' pictures are tested dot for dot in `live`.
#[test]
fn user_glyphs_are_swapped_as_the_constants_swap_them() {
    let swapping = "lines = ['{a:3}{b:3}Б', '{c:5}']\nbars.a = {}\nbars.b.direction = 'left'\n\
                    choices.c.options = ['ГДЖЗ', 'ИЙЛ', 'ЦЧШЩБ', 'x']";
    let digits = "lines = ['{a}{b:1}', '{a}']\nnumbers.a.length = 3\nbars.b.direction = 'up'";
    let cases: [(_, &[_]); 2] =
        [(swapping, &[("a", 15), ("b", 15), ("c", 3)]), (digits, &[("a", 999), ("b", 8)])];
    for (module, seed) in [A00, A02, T6963C].into_iter().zip(0..) {
        for (keys, items) in cases {
            let project = home(module, &format!("{keys}\n[screens.other]\nlines = ['ЪЫЭЮЯФПИ']"));
            let (mut stage, mut model) = (Stage::new(&project), shown(&project, &[]));
            let (mut steps, mut random) = (vec!["home".to_owned()], Rng::with_seed(seed));
            for _ in 0..40 {
                let &(name, max) = random.choice(items).unwrap();
                let value = random.u16(..=max);
                steps.push(format!("{name}={value}"));
                // A hidden item has to get its glyphs too.
                let is_hidden = random.u8(..4) == 0;
                if is_hidden {
                    stage.change(name, &Change::plain(Verb::Hide));
                }
                stage.change(name, &Change::set(value));
                stage.send_somehow(&mut random, &mut model);
                stage.change(name, &Change::plain(Verb::Show));
                model.extend(stage.send());

                let expected =
                    shown(&project, &steps.iter().map(String::as_str).collect::<Vec<_>>());
                let is_same = model.glass().to_pbm() == expected.glass().to_pbm();
                assert!(is_same, "{module}\n{keys}\n{:#?}", stage.history);
            }
        }
    }
}

#[test]
fn a_value_outlasts_its_language_whatever_slots_its_glyphs_get() {
    let project = project(
        A00,
        "languages = ['en', 'de']\n[screens.home]\nlines = { en = ['{it:3}'], de = ['БДЖ {it:3}'] }\nfields.it.chars = 'ЯД'",
    );
    let (mut stage, mut model) = (Stage::new(&project), shown(&project, &[]));
    stage.change("it", &Change::set("ЯxД"));
    for (language, row) in [(0, "ЯxД"), (1, "БДЖ ЯxД"), (0, "ЯxД")] {
        stage.translate(language);
        model.extend(stage.send());
        assert_eq!(rows(&model)[0], row);
    }
}
