//! Does the same random things to the item `it` of a stage and to its reference.

use std::collections::BTreeSet;

use fastrand::Rng;
use lcd_assets::replay::Verb;
use lcd_runtime::live::Key;

use super::draft::LETTERS;
use super::reference::{Cursor, Focus, Line, Menu, View, Window};
use crate::stage::Stage;

pub trait Player {
    /// Does one thing to both, and compares their events and values.
    fn play(&mut self, random: &mut Rng, stage: &mut Stage<'_>);

    /// Touches a line of the reference, and gives the index of its row.
    fn touch(&mut self, line: usize) -> Option<usize>;

    fn view(&self) -> View;
}

fn random_key(random: &mut Rng) -> Key {
    use Key::{Back, Enter, Next, Previous};
    random.choice([Next, Next, Next, Previous, Previous, Enter, Enter, Enter, Enter, Back]).unwrap()
}

fn random_count(random: &mut Rng) -> i32 {
    match random.u8(..12) {
        0 => random.choice([i32::MIN, i32::MAX, 255, -256]).unwrap(),
        _ => random.i32(-6..=6),
    }
}

pub struct MenuPlayer<'a> {
    pub menu: Menu,
    /// The kinds of row that have been reported.
    pub events: &'a mut BTreeSet<String>,
}

impl MenuPlayer<'_> {
    /// Sets, hides or disables a row, or the opposite.
    fn change_row(&mut self, random: &mut Rng, stage: &mut Stage<'_>) {
        let page = random.usize(..self.menu.pages.len()) * usize::from(random.bool());
        let index = random.usize(..self.menu.pages[page].rows.len());
        let (row, is_taken) = (self.menu.pages[page].rows[index].clone(), random.u8(..3) == 0);
        let (mut value, mut is_refused) = (None, false);
        let verb = match (random.u8(..4), row.range()) {
            (0 | 1, Some((least, most))) => {
                let inside = random.i64(least..=most);
                let new = random.choice([least - 1, least, inside, most, most + 1]).unwrap();
                (value, is_refused) = (Some(row.typed(new)), new < least || new > most);
                if !is_refused {
                    self.menu.set(page, index, new);
                }
                None
            }
            (2, _) => {
                self.menu.disable(page, index, is_taken);
                Some(if is_taken { Verb::Disable } else { Verb::Enable })
            }
            _ => {
                self.menu.hide(page, index, is_taken);
                Some(if is_taken { Verb::Hide } else { Verb::Show })
            }
        };
        stage.history.push(format!("{}: {verb:?} {value:?}", row.name));
        let own = stage.live.row(&row.name).unwrap();
        let result = stage.live.act_on_row(verb, own, value.as_deref());
        assert_eq!(result.is_err(), is_refused, "{:#?}", stage.history);
    }
}

impl Player for MenuPlayer<'_> {
    fn play(&mut self, random: &mut Rng, stage: &mut Stage<'_>) {
        let item = stage.live.state.item("it").unwrap();
        match random.u8(..60) {
            0 => {
                stage.history.push("rewind".to_owned());
                stage.live.rewind(item);
                self.menu.rewind();
            }
            1 => {
                let language = random.usize(..2);
                stage.translate(language);
                self.menu.translate(language);
            }
            2..12 => {
                let count = random_count(random);
                stage.history.push(format!("turn {count}"));
                stage.live.turn(item, count);
                self.menu.turn(count.into());
            }
            12..24 => self.change_row(random, stage),
            _ => {
                let key = random_key(random);
                stage.history.push(format!("{key:?}"));
                let event = self.menu.press(key);
                assert_eq!(stage.live.press(item, key), event, "{:#?}", stage.history);
                self.events.extend(event.map(|event| event.split('_').next().unwrap().to_owned()));
            }
        }
        // Reading them all each time would take too long.
        let page = random.choice(&self.menu.pages).unwrap();
        let row = random.choice(&page.rows).unwrap();
        let value = stage.live.get_row(stage.live.row(&row.name).unwrap());
        assert_eq!(i64::from(value), row.value, "{}: {:#?}", row.name, stage.history);
    }

    fn touch(&mut self, line: usize) -> Option<usize> {
        self.menu.touch(line)
    }

    fn view(&self) -> View {
        self.menu.view()
    }
}

/// How a list's rows scroll sideways.
pub struct Marquee<'a> {
    /// The dots or cells by which a text is too long.
    pub overhang: &'a dyn Fn(&str) -> usize,
    /// The ticks that it waits at each end.
    pub rest: usize,
}

pub struct ListPlayer<'a> {
    window: Window,
    marquee: Marquee<'a>,
    /// As they are shown.
    rows: Vec<String>,
    cursor: Cursor,
    ticks: usize,
}

impl<'a> ListPlayer<'a> {
    pub fn new(window: Window, marquee: Marquee<'a>) -> Self {
        Self { window, marquee, rows: Vec::new(), cursor: Cursor::default(), ticks: 0 }
    }

    fn advance(&mut self, by: i64) {
        let old = self.cursor.at;
        self.cursor.advance(by, self.rows.len(), self.window);
        if self.cursor.at != old {
            self.ticks = 0;
        }
    }

    fn fill(&mut self, random: &mut Rng) -> String {
        let letters: Vec<_> = LETTERS.chars().chain(['€']).collect();
        let count = random.choice([0, 1, 3, 9, 30, 700]).unwrap();
        let row = |_| (0..random.usize(1..60)).map(|_| random.choice(&letters).unwrap()).collect();
        let rows: Vec<String> = (0..count).map(row).collect();
        self.rows = rows.iter().map(|row| row.replace('€', "?")).collect();
        self.ticks = 0;
        self.advance(0);
        rows.join("|")
    }

    fn press(&mut self, key: Key) -> Option<String> {
        match key {
            Key::Next => self.advance(1),
            Key::Previous => self.advance(-1),
            Key::Enter if self.rows.is_empty() => {}
            Key::Enter => return Some(format!("chosen {}", self.cursor.at)),
            _ => return Some("closed".to_owned()),
        }
        None
    }
}

impl Player for ListPlayer<'_> {
    fn play(&mut self, random: &mut Rng, stage: &mut Stage<'_>) {
        let item = stage.live.state.item("it").unwrap();
        match random.u8(..12) {
            0 => {
                stage.live.fill(item, &self.fill(random)).unwrap();
                stage.history.push(format!("{} rows", self.rows.len()));
            }
            1..4 => {
                let count = random_count(random);
                stage.history.push(format!("turn {count}"));
                stage.live.turn(item, count);
                self.advance(count.into());
            }
            4..8 => {
                let ticks = random.usize(1..=2 * self.marquee.rest);
                stage.history.push(format!("{ticks} ticks"));
                (0..ticks).for_each(|_| stage.live.tick());
                self.ticks += ticks;
            }
            _ => {
                let key = random_key(random);
                stage.history.push(format!("{key:?}"));
                assert_eq!(stage.live.press(item, key), self.press(key), "{:#?}", stage.history);
            }
        }
    }

    fn touch(&mut self, line: usize) -> Option<usize> {
        let index = Some(self.cursor.top + line).filter(|&index| index < self.rows.len())?;
        self.advance(index as i64 - self.cursor.at as i64);
        Some(index)
    }

    fn view(&self) -> View {
        let Marquee { overhang, rest } = self.marquee;
        let line = |(index, row): (usize, &String)| {
            let mut line = Line { label: row.clone(), ..Line::default() };
            if index == self.cursor.at {
                let ticks = self.ticks % (overhang(row) + 2 * rest + 1);
                line.scrolled = ticks.saturating_sub(rest).min(overhang(row));
                line.focus = Focus::Row;
            }
            line
        };
        let seen = self.rows.iter().enumerate().skip(self.cursor.top).take(self.window.lines);
        let (top, total) = (self.cursor.top, self.rows.len());
        View { title: String::new(), lines: seen.map(line).collect(), top, total }
    }
}
