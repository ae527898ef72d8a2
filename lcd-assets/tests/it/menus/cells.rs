//! Menus and lists in cells.

use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;
use lcd_assets::Project;
use lcd_assets::replay::Verb;
use lcd_runtime::live::Key;

use super::MENU_EVENTS;
use super::draft::{Draft, LANGUAGES};
use super::player::{ListPlayer, Marquee, MenuPlayer, Player};
use super::reference::{Cursor, Focus, Line, Window};
use crate::cells::{A00, A02, LC7981, SED1335, ST7920, T6963C, hd44780, project, rows, shown};
use crate::stage::Stage;

/// No ROM but A02 has these. A line needs two at most.
const RUSSIAN: &str = "БДЖЗИЙЛЦЧШЩЪЫЭЮЯ";

/// Where the item `it` lies: after `before` in each of the first lines.
struct Layout {
    module: String,
    before: &'static str,
    width: usize,
    lines: usize,
    rare_letters: &'static str,
}

fn layouts() -> Vec<Layout> {
    let layout = |module: &str, before, (width, lines), rare_letters| Layout {
        module: module.to_owned(),
        before,
        width,
        lines,
        rare_letters,
    };
    let whole = |(width, lines): (u16, u16)| {
        layout(&hd44780(width, lines), "", (width.into(), lines.into()), RUSSIAN)
    };
    let mut layouts = [(16, 1), (16, 2), (16, 4), (20, 2), (20, 4), (40, 2), (40, 4)]
        .map(whole)
        .into_iter()
        .collect::<Vec<_>>();
    layouts.extend([
        layout(&hd44780(20, 4), "[]", (17, 3), RUSSIAN),
        layout(A02, "", (16, 2), ""),
        layout(ST7920, "", (16, 4), ""),
        // It starts and ends in the middle of a word.
        layout(ST7920, "[", (14, 3), ""),
        layout(T6963C, "[", (22, 8), RUSSIAN),
        layout(SED1335, "[]", (30, 6), RUSSIAN),
        layout(LC7981, "", (20, 5), ""),
    ]);
    layouts
}

fn cells(line: &Line, width: usize) -> String {
    let marker = match (line.focus, line.is_disabled) {
        (Focus::Value, _) => '*',
        (Focus::Row, false) => '>',
        (Focus::Row, true) => 'x',
        (Focus::None, true) => '-',
        (Focus::None, false) => ' ',
    };
    let room = width - 1 - line.value.chars().count();
    let label: String = line.label.chars().skip(line.scrolled).take(room).collect();
    format!("{marker}{label:room$}{}", line.value)
}

impl Layout {
    /// All but its module. `rest` follows the screen's `lines`.
    fn manifest(&self, rest: &str) -> String {
        let Self { before, width, .. } = self;
        let lines = vec![format!("{before}{{it:{width}}}"); self.lines];
        let other = format!(
            "screens.other.lines = ['Other{}']",
            &self.rare_letters.get(..16).unwrap_or("")
        );
        format!("{LANGUAGES}{other}\n[screens.home]\nlines = {lines:?}\n{rest}")
    }

    fn run(&self, random: &mut Rng, rest: &str, has_title: bool, player: &mut dyn Player) {
        let (Self { module, before, width, .. }, manifest) = (self, self.manifest(rest));
        let project = project(module, &manifest);
        let (mut stage, mut model) = (Stage::new(&project), shown(&project, &[]));
        stage.history.push(format!("{module}\n{manifest}"));
        for _ in 0..80 {
            for _ in 0..random.choice([1, 1, 2, 6]).unwrap() {
                player.play(random, &mut stage);
            }
            stage.send_somehow(random, &mut model);
            let view = player.view();
            let title = has_title.then(|| view.title.clone());
            let seen = title.into_iter().chain(view.lines.iter().map(|line| cells(line, *width)));
            let expected: Vec<_> = (seen.chain(std::iter::repeat(String::new())).take(self.lines))
                .map(|row| format!("{before}{row}").trim_end().to_owned())
                .collect();
            assert_eq!(rows(&model)[..self.lines], expected, "{}", stage.history.join("\n"));
        }
        assert_eq!(stage.send(), []);
    }
}

/// A random menu and a list in each layout.
pub fn random_projects(random: &mut Rng) -> Vec<Project> {
    let both = |layout: Layout| {
        let window = Window { lines: layout.lines, wraps: random.bool() };
        let (room, rare_letters) = (layout.width - 1, layout.rare_letters);
        let (_, menu) =
            Draft { random: random.fork(), room, rare_letters, pages: Vec::new() }.menu(window);
        [menu, format!("lists.it.wrap = {}", window.wraps)]
            .map(|rest| project(&layout.module, &layout.manifest(&rest)))
    };
    layouts().into_iter().flat_map(both).collect()
}

#[test]
fn after_any_keys_a_menu_is_that_of_the_reference() {
    let mut events = BTreeSet::new();
    for (layout, seed) in layouts().iter().zip(0..) {
        let (mut random, has_title) = (Rng::with_seed(seed), layout.lines > 2);
        let window = Window { lines: layout.lines - usize::from(has_title), wraps: random.bool() };
        let (room, rare_letters) = (layout.width - 1, layout.rare_letters);
        let draft = Draft { random: random.fork(), room, rare_letters, pages: Vec::new() };
        let (menu, tables) = draft.menu(window);
        layout.run(&mut random, &tables, has_title, &mut MenuPlayer { menu, events: &mut events });
    }
    assert_eq!(Vec::from_iter(events), MENU_EVENTS);
}

#[test]
fn after_any_keys_a_list_is_that_of_the_reference() {
    for (layout, seed) in layouts().iter().zip(0..) {
        let mut random = Rng::with_seed(seed);
        let window = Window { lines: layout.lines, wraps: random.bool() };
        let overhang = |text: &str| text.len().saturating_sub(layout.width - 1);
        let mut player = ListPlayer::new(window, Marquee { overhang: &overhang, rest: 2 });
        layout.run(&mut random, &format!("lists.it.wrap = {}", window.wraps), false, &mut player);
    }
}

/// The dots of screens with fixed lines are tested in `cells`.
#[test]
fn a_russian_menu_on_rom_a00_has_the_dots_of_screens_with_its_lines() {
    let labels =
        ["ЯРКОСТЬ", "ЗВУК", "ЯЗЫК", "ЕДИНИЦЫ", "ЧАСЫ", "ФИЛЬТР", "ЭКРАН", "ЖУРНАЛ", "СБРОС"];
    let typed = labels
        .iter()
        .zip(0..)
        .map(|(label, n)| format!("{{ action = 'a{n}', label = '{label}' }},"));
    let screens = "screens.home.lines = ['{it}', '{it}']\nscreens.other.lines = ['ЪЮЩШГПЙ']";
    let menu = project(A00, &format!("{screens}\nmenus.it.rows = [{}]", String::from_iter(typed)));
    let (mut stage, mut model) = (Stage::new(&menu), shown(&menu, &[]));
    let (mut random, mut cursor, mut pictures) =
        (Rng::with_seed(0), Cursor::default(), HashMap::new());
    let item = stage.live.state.item("it").unwrap();
    for _ in 0..200 {
        let count = random.i32(-3..=3);
        stage.live.turn(item, count);
        cursor.advance(count.into(), labels.len(), Window { lines: 2, wraps: false });
        assert_eq!(stage.live.press(item, Key::Enter), Some(format!("a{}", cursor.at)));
        stage.send_somehow(&mut random, &mut model);

        let line = |row| format!("{}{}", if row == cursor.at { '>' } else { ' ' }, labels[row]);
        let lines = format!("['{}', '{}']", line(cursor.top), line(cursor.top + 1));
        let expected = pictures.entry(lines.clone()).or_insert_with(|| {
            shown(&project(A00, &format!("screens.s.lines = {lines}")), &["s"]).glass().to_pbm()
        });
        assert!(model.glass().to_pbm() == *expected, "{:?} is not {lines}", rows(&model));
    }
    assert_eq!(pictures.len(), 2 * (labels.len() - 1), "each view should have been seen");
}

#[test]
fn a_glyph_is_a_question_mark_while_hiding_a_row_leaves_it_no_slot() {
    let manifest = "screens.home.lines = ['{it}', '{it}']
        menus.it.rows = [{ action = 'a', label = 'БДЖЗИ' }, { action = 'b', label = 'b' }, { action = 'c', label = 'ЙЛЦЧШ' }]";
    let project = project(A00, manifest);
    let (mut stage, mut model) = (Stage::new(&project), shown(&project, &[]));
    let between = stage.live.row("b").unwrap();
    for (verb, second) in [(Verb::Hide, " ЙЛЦ??"), (Verb::Show, " b")] {
        stage.live.act_on_row(Some(verb), between, None).unwrap();
        model.extend(stage.send());
        assert_eq!(rows(&model), [">БДЖЗИ", second]);
    }
}
