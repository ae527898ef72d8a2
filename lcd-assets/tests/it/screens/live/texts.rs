//! Static texts, choices and fields.

use std::rc::Rc;

use fastrand::Rng;
use lcd_assets::replay::Verb;

use super::scene::Model;
use crate::screens::reference::{ASCENT, DESCENT, Dot, Font, Rect};
use crate::stage::Change;

pub const LANGUAGES: [&str; 3] = ["en", "de", "fr"];
const LINE_HEIGHT: i32 = ASCENT + DESCENT;

/// A text in each language.
pub type Translations = [String; LANGUAGES.len()];

/// A font, and the characters of it that texts are made of.
pub struct Script {
    pub font: Font,
    pub characters: String,
}

impl Script {
    /// With so many ideographs after the usual characters.
    pub fn random(random: &mut Rng, ideographs: usize) -> Self {
        let characters: String =
            "0123456789.,:-…Agя".chars().chain(('\u{4E00}'..).take(ideographs)).collect();
        Self { font: Font::random_of(&characters, random), characters }
    }

    fn word(&self, random: &mut Rng, length: usize) -> String {
        let characters: Vec<_> = self.characters.chars().collect();
        let word: String = (0..length).map(|_| random.choice(&characters).unwrap()).collect();
        // The kerned pair would be rare otherwise.
        word.replacen("A", "0", 1).replacen("g", "1", 1)
    }

    /// Half of them are the same in all languages.
    pub fn translations(&self, random: &mut Rng) -> Translations {
        let (same, is_translated) = (self.word(random, 3), random.bool());
        LANGUAGES.map(|_| match random.usize(1..=4) {
            _ if !is_translated => same.clone(),
            1 => format!("01{}", self.word(random, 1)),
            length => self.word(random, length),
        })
    }
}

pub fn typed(texts: &Translations) -> String {
    if texts.iter().all(|text| *text == texts[0]) {
        return format!("'{}'", texts[0]);
    }
    let pairs: Vec<_> =
        LANGUAGES.iter().zip(texts).map(|(code, text)| format!("{code} = '{text}'")).collect();
    format!("{{ {} }}", pairs.join(", "))
}

/// The box around the line and the ink of `text`.
fn cell(font: &Font, text: &str) -> Rect {
    Rect::around([Rect::new(0, -ASCENT, font.advance(text), LINE_HEIGHT), font.ink(text)])
}

pub struct Text(pub Rc<Script>, pub Translations);

impl Model for Text {
    fn keys(&self, _: &str, _: Dot) -> String {
        format!("text = {}", typed(&self.1))
    }

    fn reach(&self) -> Rect {
        Rect::around(self.1.iter().map(|text| self.0.font.ink(text)))
    }

    fn ink(&self, language: usize) -> Vec<Dot> {
        self.0.font.dots(&self.1[language], (0, 0))
    }

    fn ground(&self, language: usize) -> Rect {
        cell(&self.0.font, &self.1[language]).grown(1)
    }

    fn is_static(&self) -> bool {
        true
    }
}

pub struct Choice {
    script: Rc<Script>,
    /// The last is inverted by itself.
    options: [Translations; 3],
    chosen: Option<usize>,
}

impl Choice {
    pub fn random(random: &mut Rng, script: Rc<Script>) -> Self {
        // No option may look like the index of another.
        let options = [(); 3].map(|()| script.translations(random).map(|text| text + "A"));
        Self { script, options, chosen: None }
    }
}

impl Model for Choice {
    fn keys(&self, name: &str, _: Dot) -> String {
        let [first, second, last] = self.options.each_ref().map(typed);
        format!(
            "choice = '{name}', options = [{first}, {second}, {{ text = {last}, invert = true }}]"
        )
    }

    fn reach(&self) -> Rect {
        Rect::around(self.options.iter().flatten().map(|text| self.script.font.ink(text)))
    }

    fn ink(&self, language: usize) -> Vec<Dot> {
        let ink = |index: usize| self.script.font.dots(&self.options[index][language], (0, 0));
        self.chosen.map(ink).unwrap_or_default()
    }

    fn ground(&self, language: usize) -> Rect {
        Rect::around(self.options.iter().map(|texts| cell(&self.script.font, &texts[language])))
    }

    fn inverts_itself(&self) -> bool {
        self.chosen == Some(2)
    }

    fn change(&mut self, random: &mut Rng) -> Option<Change> {
        let index = random.usize(..=self.options.len());
        if index == self.options.len() {
            return Some(Change::set(index).refused());
        }
        self.chosen = Some(index);
        Some(Change::set(index))
    }
}

pub struct Field {
    script: Rc<Script>,
    /// That of the script, with no kerning.
    font: Font,
    length: usize,
    width: i32,
    /// How many halves of the spare width go before a line.
    halves: i32,
    overflow: Option<&'static str>,
    /// For each language, what a point is shown as.
    signs: Translations,
    units: Translations,
    is_clock: bool,
    value: String,
    scrolled: i32,
}

impl Field {
    const WRAPPED_LINES: usize = 3;

    pub fn random(random: &mut Rng, script: Rc<Script>) -> Self {
        let overflow =
            random.choice(["clip", "ellipsis", "scroll", "wrap"]).filter(|_| random.bool());
        let font = Font { kerning: 0, ..script.font.clone() };
        let has_ending = overflow.is_none() && random.bool();
        let mut ending = |usual: &str, others: [&str; 2]| match random.u8(..3) {
            0 if has_ending => [others[0], others[1], others[1]].map(String::from),
            1 if has_ending => [others[1]; 3].map(String::from),
            _ => [usual; 3].map(String::from),
        };
        let (signs, units) = (ending(".", [".", ","]), ending("", ["A", "gя"]));
        let is_clock = overflow.is_none() && random.u8(..4) == 0;
        let length = if is_clock { 5 } else { random.usize(2..=4) };
        let widest = font.letters.iter().map(|letter| letter.advance).max().unwrap();
        let (length, width) = match overflow {
            Some(_) => (12, random.i32(8..26)),
            None => (
                length,
                length as i32 * widest + units.iter().map(|unit| font.advance(unit)).max().unwrap(),
            ),
        };
        let (halves, value) = (random.i32(0..=2), String::new());
        Self {
            script,
            font,
            length,
            width,
            halves,
            overflow,
            signs,
            units,
            is_clock,
            value,
            scrolled: 0,
        }
    }

    /// The longest start of `text` that fits in `room`.
    fn fitting<'t>(&self, mut text: &'t str, room: i32) -> &'t str {
        while self.font.advance(text) > room {
            text = &text[..text.char_indices().last().unwrap().0];
        }
        text
    }

    /// A line ends at its last space, or in the middle of a word if it has none.
    fn wrapped<'t>(&self, mut rest: &'t str) -> Vec<&'t str> {
        let mut lines = Vec::new();
        while !rest.is_empty() {
            let most = self.fitting(rest, self.width).len();
            let space =
                rest.match_indices(' ').map(|(at, _)| at).rfind(|at| (1..=most).contains(at));
            let (end, next) =
                space.filter(|_| most < rest.len()).map_or((most, most), |at| (at, at + 1));
            lines.push(&rest[..end]);
            rest = &rest[next..];
        }
        lines
    }

    fn aligned(&self, line: &str, y: i32) -> Vec<Dot> {
        self.font.dots(line, ((self.width - self.font.advance(line)) * self.halves / 2, y))
    }

    /// As much of its value as it has room to keep.
    fn kept(&self) -> String {
        self.value.chars().take(self.length).collect()
    }

    fn on_all_lines(&self, first: Rect) -> Rect {
        let lines = if self.overflow == Some("wrap") { Self::WRAPPED_LINES as i32 } else { 1 };
        Rect::around([first, first.moved(0, (lines - 1) * LINE_HEIGHT)])
    }

    fn takes(&self, value: &str) -> bool {
        let is_short = value.chars().count() <= self.length;
        match self.overflow {
            Some("clip" | "ellipsis") => true,
            Some("wrap") => is_short && self.wrapped(value).len() <= Self::WRAPPED_LINES,
            _ => is_short,
        }
    }
}

impl Model for Field {
    fn keys(&self, name: &str, _: Dot) -> String {
        let Self { length, width, script, .. } = self;
        let align = ["left", "center", "right"][self.halves as usize];
        let mut keys = format!(
            "field = '{name}', length = {length}, width = {width}, align = '{align}', chars = '{}'",
            script.characters
        );
        keys.extend(self.overflow.map(|overflow| format!(", overflow = '{overflow}'")));
        if self.overflow == Some("wrap") {
            keys += &format!(", height = {}", Self::WRAPPED_LINES as i32 * LINE_HEIGHT);
        }
        if self.signs[1] != "." {
            keys += &format!(", decimal = {}", typed(&self.signs));
        }
        if !self.units[0].is_empty() {
            keys += &format!(", unit = {}", typed(&self.units));
        }
        keys + if self.is_clock { ", clock = 'mm:ss'" } else { "" }
    }

    fn reach(&self) -> Rect {
        let at_either_end = |character: char| {
            let first = self.font.ink(&character.to_string());
            [first, first.moved(self.width - self.font.letter(character).advance, 0)]
        };
        let shown = self.script.characters.replace('.', &self.signs.concat());
        self.on_all_lines(Rect::around(shown.chars().flat_map(at_either_end)))
    }

    fn ink(&self, language: usize) -> Vec<Dot> {
        if self.value.is_empty() {
            return Vec::new();
        }
        let text = self.kept().replace('.', &self.signs[language]) + &self.units[language];
        let is_too_wide = self.font.advance(&text) > self.width;
        match self.overflow {
            Some("wrap") => {
                let lines = self.wrapped(&text).into_iter().zip(0..);
                lines.flat_map(|(line, index)| self.aligned(line, index * LINE_HEIGHT)).collect()
            }
            Some("ellipsis") if is_too_wide || text != self.value => {
                let start = self.fitting(&text, self.width - self.font.advance("…"));
                self.font.dots(&format!("{start}…"), (0, 0))
            }
            Some(_) if is_too_wide => {
                let dots = self.font.dots(&text, (-self.scrolled, 0)).into_iter();
                dots.filter(|(x, _)| (0..self.width).contains(x)).collect()
            }
            _ => self.aligned(&text, 0),
        }
    }

    fn ground(&self, _: usize) -> Rect {
        let lines = self.on_all_lines(Rect::new(0, -ASCENT, self.width, LINE_HEIGHT));
        Rect::around([lines, self.reach()])
    }

    fn change(&mut self, random: &mut Rng) -> Option<Change> {
        if self.is_clock {
            let seconds = random.u32(..7000);
            if seconds >= 6000 {
                return Some(Change::set(seconds).refused());
            }
            self.value = format!("{:02}:{:02}", seconds / 60, seconds % 60);
            return Some(Change::set(seconds));
        }
        if self.overflow == Some("scroll") && random.bool() {
            let overhang = (self.font.advance(&self.value) - self.width).max(0);
            let dots = random.i32(0..=overhang + 1);
            if dots > overhang {
                return Some(Change::with(Verb::Scroll, dots).refused());
            }
            self.scrolled = dots;
            return Some(Change::with(Verb::Scroll, dots));
        }
        let length = random.usize(..=self.length + 1);
        let value = match random.u8(..8) {
            0 => return Some(Change::set("Z").refused()),
            1 | 2 => format!("{:.1}", f64::from(random.i32(1..200)) / 10.0),
            _ => self.script.word(random, length).replace(['2', '3', ':'], " "),
        };
        if !self.takes(&value) {
            return Some(Change::set(value).refused());
        }
        if value != self.value {
            (self.value, self.scrolled) = (value, 0);
        }
        Some(Change::set(&self.value))
    }
}
