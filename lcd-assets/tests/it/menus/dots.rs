//! Random menus and lists in dots, against a reference painter.

use std::collections::BTreeSet;

use fastrand::Rng;
use lcd_assets::Project;
use lcd_assets::replay::Verb;

use super::MENU_EVENTS;
use super::draft::{Draft, LANGUAGES, LETTERS};
use super::player::{ListPlayer, Marquee, MenuPlayer, Player};
use super::reference::{Focus, Line, View, Window};
use crate::fonts::bitmap_files::Letter;
use crate::screens::compile_with;
use crate::screens::reference::{ASCENT, DESCENT, Dot, Dots, Font, Rect, random_art};
use crate::screens::rig::{Mounting, Rig, mountings};
use crate::stage::{Change, Stage};

const WIDEST_ADVANCE: i32 = 4;
const SCROLL_BAR: i32 = 4;

/// Its ink reaches up to `overhang` beyond its advances.
fn random_font(random: &mut Rng, overhang: i32) -> Font {
    let letter = |character: char| {
        let advance = if character.is_ascii_digit() { 3 } else { random.i32(2..=WIDEST_ADVANCE) };
        let (left, bottom) = (random.i32(-overhang..=0), random.i32(-DESCENT..=1));
        let width = random.i32(1..=advance + overhang - left) as usize;
        let height = random.i32(1..=ASCENT - bottom) as usize;
        let rows = random_art(random, width, height);
        Letter { code: character as u16, corner: (left, bottom), advance, rows }
    };
    let characters = LETTERS.chars().chain("0123456789-.,>?".chars());
    Font { letters: characters.map(letter).collect(), kerning: 0 }
}

/// How the item `it` lies on the glass, in front of a filled box that shows through.
struct Layout {
    font: Font,
    frame: Rect,
    behind: Rect,
    row_height: i32,
    padding: i32,
    has_title: bool,
    has_scroll_bar: bool,
    window: Window,
}

impl Layout {
    /// `None` for a glass that is too small.
    fn random(random: &mut Rng, mounting: &Mounting, has_title: bool) -> Option<Self> {
        let bare = Rig::new(compile_with("", &mounting.table).unwrap(), mounting.degrees);
        let (glass_width, glass_height) = bare.panel.size();
        if glass_width < 64 || glass_height < 32 {
            return None;
        }
        let (row_height, padding) = (random.i32(8..=15), random.i32(0..=3));
        let top = if has_title { row_height + 2 } else { 0 };
        let width = random.i32(54..=glass_width.min(130));
        let height = random.i32(top + row_height..=glass_height.min(80));
        let (x, y) = (random.i32(0..=glass_width - width), random.i32(0..=glass_height - height));
        Some(Self {
            font: random_font(random, padding.min(1)),
            frame: Rect::new(x, y, width, height),
            behind: Rect::new(0, glass_height / 2, glass_width, 2),
            row_height,
            padding,
            has_title,
            has_scroll_bar: random.u8(..3) > 0,
            window: Window { lines: ((height - top) / row_height) as usize, wraps: random.bool() },
        })
    }

    /// `keys` say what the item is.
    fn screens(&self, keys: &str) -> String {
        let Self { frame, behind, row_height, padding, has_scroll_bar, .. } = self;
        format!(
            "[fonts.own]\nsource = 'font'\n[screens.other]\nitems = []\n\
             [screens.home]\nfont = 'own'\nitems = [\n\
             {{ box = [{}, {}], at = [0, {}], fill = true }},\n\
             {{ {keys}, at = [{}, {}], size = [{}, {}], row_height = {row_height}, \
             padding = {padding}, scrollbar = {has_scroll_bar} }}]\n",
            behind.width, behind.height, behind.y, frame.x, frame.y, frame.width, frame.height
        )
    }

    fn line(&self, number: usize) -> Rect {
        let top = if self.has_title { self.row_height + 2 } else { 0 };
        let width = self.frame.width - if self.has_scroll_bar { SCROLL_BAR } else { 0 };
        let y = self.frame.y + top + number as i32 * self.row_height;
        Rect::new(self.frame.x, y, width, self.row_height)
    }

    /// The dots of a line that are not padding.
    fn room(&self) -> i32 {
        self.line(0).width - 2 * self.padding
    }

    fn text(&self, text: &str, x: i32, line_top: i32) -> Vec<Dot> {
        self.font.dots(text, (x, line_top + (self.row_height - ASCENT - DESCENT) / 2 + ASCENT))
    }

    /// A list's text ends at its padding.
    fn paint_line(&self, dots: &mut Dots, rect: Rect, line: &Line, is_list: bool) {
        let (left, right) = (rect.x + self.padding, rect.x + rect.width - self.padding);
        let value_left = right - self.font.advance(&line.value);
        let mut ink =
            BTreeSet::from_iter(self.text(&line.label, left - line.scrolled as i32, rect.y));
        ink.extend(self.text(&line.value, value_left, rect.y));
        ink.retain(|(x, _)| !is_list || (left..right).contains(x));
        if line.is_disabled {
            let across = (rect.x..rect.x + rect.width).step_by(2);
            ink.extend(across.map(|x| (x, rect.y + rect.height / 2)));
        }
        let inverted_from = match line.focus {
            Focus::None => i32::MAX,
            Focus::Row => rect.x,
            Focus::Value => value_left - self.padding,
        };
        let is_inked = |dot| ink.contains(&dot) || self.behind.holds(dot);
        dots.paint(rect, |x, y| is_inked((x, y)) != (x >= inverted_from));
    }

    fn paint(&self, dots: &mut Dots, view: &View) {
        let (frame, first, lines) = (self.frame, self.line(0), self.window.lines);
        if self.has_title {
            let title = self.text(&view.title, frame.x + self.padding, frame.y);
            title.into_iter().for_each(|(x, y)| dots.set(x, y, true));
            dots.paint(Rect::new(frame.x, first.y - 2, frame.width, 1), |_, _| true);
        }
        for (number, line) in view.lines.iter().enumerate() {
            self.paint_line(dots, self.line(number), line, view.title.is_empty());
        }
        if self.has_scroll_bar && view.total > lines {
            let share = |dots: i32, part: usize, whole: usize| {
                (f64::from(dots) * part as f64 / whole as f64).round() as i32
            };
            let (x, track) = (first.x + first.width + 1, lines as i32 * self.row_height);
            let thumb = share(track, lines, view.total).max(3);
            let y = first.y + share(track - thumb, view.top, view.total - lines);
            dots.paint(Rect::new(x + 1, first.y, 1, track), |_, _| true);
            dots.paint(Rect::new(x, y, 3, thumb), |_, _| true);
        }
    }

    /// Touches a dot in or near the frame.
    fn touch(&self, random: &mut Rng, stage: &mut Stage<'_>, player: Option<&mut dyn Player>) {
        let near = self.frame.grown(2);
        let x = random.i32(near.x.max(0)..near.x + near.width);
        let y = random.i32(near.y.max(0)..near.y + near.height);
        let is_under =
            |&number: &usize| Rect { width: self.frame.width, ..self.line(number) }.holds((x, y));
        let line = (0..self.window.lines).find(is_under);
        let expected = line.zip(player).and_then(|(line, player)| player.touch(line));
        stage.history.push(format!("touch {x}, {y}"));
        let found = stage.live.touch(Some([x as u16, y as u16]));
        assert_eq!(found.map(|(_, row)| row.unwrap()), expected, "{:#?}", stage.history);
    }

    fn run(&self, random: &mut Rng, mounting: &Mounting, rest: &str, player: &mut dyn Player) {
        let manifest = format!("{LANGUAGES}{}{rest}", mounting.table);
        let project = compile_with(self.font.bdf(), &manifest);
        let project = project.unwrap_or_else(|error| panic!("{manifest}{error}"));
        let mut rig = Rig::new(project, mounting.degrees);
        rig.model.end_init();
        let mut stage = Stage::new(rig.project);
        stage.history.push(manifest);
        for _ in 0..40 {
            let is_shown = random.u8(..16) > 0;
            stage.change("it", &Change::plain(if is_shown { Verb::Show } else { Verb::Hide }));
            for _ in 0..random.choice([1, 1, 2, 6]).unwrap() {
                match random.u8(..8) {
                    0 if is_shown => self.touch(random, &mut stage, Some(&mut *player)),
                    0 => self.touch(random, &mut stage, None),
                    _ => player.play(random, &mut stage),
                }
            }
            stage.send_somehow(random, &mut rig.model);
            let mut expected = rig.blank();
            expected.paint(self.behind, |_, _| true);
            if is_shown {
                self.paint(&mut expected, &player.view());
            }
            rig.assert_shows(&expected, &stage.history.join("\n"));
        }
        assert_eq!(stage.send(), []);
    }
}

/// A random menu and a random list, where the glass has room. Their second language is `second`.
pub fn random_projects(mounting: &Mounting, seed: u64, second: &str) -> Vec<Project> {
    let mut random = Rng::with_seed(seed);
    let has_title = random.bool();
    let Some(layout) = Layout::random(&mut random, mounting, has_title) else { return Vec::new() };
    let room = (layout.room() / WIDEST_ADVANCE) as usize;
    let (_, tables) =
        Draft { random, room, rare_letters: "", pages: Vec::new() }.menu(layout.window);
    let menu = tables + &layout.screens(&format!("menu = 'it', title = {has_title}"));
    let list = layout.screens(&format!("list = 'it', wrap = {}", layout.window.wraps));
    let project = |rest: String| {
        let manifest = format!("{LANGUAGES}{}{rest}", mounting.table);
        let manifest = manifest
            .replace(", 'de']", &format!(", '{second}']"))
            .replace(" de = ", &format!(" {second} = "));
        compile_with(layout.font.bdf(), &manifest)
            .unwrap_or_else(|error| panic!("{manifest}{error}"))
    };
    [menu, list].map(project).into()
}

#[test]
fn after_any_keys_a_menu_is_that_of_the_reference() {
    let mut events = BTreeSet::new();
    // An odd stride takes each rotation in turn.
    for (mounting, seed) in mountings().iter().step_by(5).zip(0..) {
        let (mut random, has_title) = (Rng::with_seed(seed), seed % 3 > 0);
        let Some(layout) = Layout::random(&mut random, mounting, has_title) else { continue };
        let room = (layout.room() / WIDEST_ADVANCE) as usize;
        let draft = Draft { random: random.fork(), room, rare_letters: "", pages: Vec::new() };
        let (menu, tables) = draft.menu(layout.window);
        let rest = tables + &layout.screens(&format!("menu = 'it', title = {has_title}"));
        layout.run(&mut random, mounting, &rest, &mut MenuPlayer { menu, events: &mut events });
    }
    assert_eq!(Vec::from_iter(events), MENU_EVENTS);
}

#[test]
fn after_any_keys_a_list_is_that_of_the_reference() {
    for (mounting, seed) in mountings().iter().step_by(13).zip(0..) {
        let mut random = Rng::with_seed(seed);
        let Some(layout) = Layout::random(&mut random, mounting, false) else { continue };
        let overhang = |text: &str| (layout.font.advance(text) - layout.room()).max(0) as usize;
        let mut player = ListPlayer::new(layout.window, Marquee { overhang: &overhang, rest: 12 });
        let rest = layout.screens(&format!("list = 'it', wrap = {}", layout.window.wraps));
        layout.run(&mut random, mounting, &rest, &mut player);
    }
}
