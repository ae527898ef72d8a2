//! Random menus, and their tables in a manifest.

use fastrand::Rng;

use super::reference::{Kind, Menu, Page, Row, Scale, Window, Words, spelt};

/// The top of a manifest for these menus.
pub const LANGUAGES: &str = "languages = ['en', 'de']\ndecimal = { en = '.', de = ',' }\n";
pub const LETTERS: &str = "abcdefhk";
/// The characters of the widest number, with its unit.
const WIDEST: usize = 13;

pub struct Draft {
    pub random: Rng,
    /// For a label and its value, in characters. It is at least 10.
    pub room: usize,
    /// Each German text ends with one of these, if there are any.
    pub rare_letters: &'static str,
    pub pages: Vec<Page>,
}

fn translated([english, german]: &Words) -> String {
    format!("{{ en = '{english}', de = '{german}' }}")
}

fn listed(texts: &[Words]) -> String {
    format!("[{}]", texts.iter().map(translated).collect::<Vec<_>>().join(", "))
}

impl Draft {
    /// The menu `it`, which has a title, and its manifest.
    pub fn menu(mut self, window: Window) -> (Menu, String) {
        self.page(0);
        let answers = [self.words(3), self.words(3)];
        let mut tables = String::new();
        for (index, page) in self.pages.iter().enumerate() {
            tables += &match index {
                0 => {
                    format!("[menus.it]\nwrap = {}\nanswers = {}\n", window.wraps, listed(&answers))
                }
                _ => format!("[menus.page{index}]\n"),
            };
            let rows: String = page.rows.iter().map(typed_row).collect();
            tables += &format!("title = {}\nrows = [\n{rows}]\n", translated(&page.title));
        }
        (Menu::new(self.pages, answers, window), tables)
    }

    fn words(&mut self, most: usize) -> Words {
        ["", self.rare_letters].map(|rare| {
            let mut letter = |letters: &str| self.random.choice(Vec::from_iter(letters.chars()));
            let mut word: Vec<_> = (0..most).filter_map(|_| letter(LETTERS)).collect();
            word[most - 1] = letter(rare).unwrap_or(word[most - 1]);
            word[self.random.usize(..most)..].iter().collect()
        })
    }

    fn page(&mut self, depth: usize) -> usize {
        let (page, title) = (self.pages.len(), self.words(8));
        self.pages.push(Page { title, rows: Vec::new() });
        let count = if depth == 0 { self.random.usize(4..12) } else { self.random.usize(1..6) };
        self.pages[page].rows = (0..count).map(|index| self.row(page, index, depth)).collect();
        page
    }

    fn row(&mut self, page: usize, index: usize, depth: usize) -> Row {
        let mut options = |count| (0..count).map(|_| self.words(4)).collect::<Vec<_>>();
        let (two, several) = (options(2), options(1 + index % 5));
        let (key, kind) = match self.random.u8(..12) {
            0 => ("readout", Kind::Readout(self.scale())),
            1 => ("toggle", Kind::Toggle(two)),
            2 => ("select", Kind::Select(several)),
            3 => ("language", Kind::Language(two)),
            4 | 5 if depth < 3 => ("page", Kind::Submenu(self.page(depth + 1))),
            6 => ("back", Kind::Back),
            7 => ("action", Kind::Action),
            8 => ("question", Kind::Question(self.words(5))),
            _ => ("number", Kind::Number(self.scale())),
        };
        let (name, beside) = match &kind {
            Kind::Submenu(page) => (format!("page{page}"), 1),
            Kind::Number(scale) | Kind::Readout(scale) => {
                let ends = [scale.least, scale.most].map(|end| spelt(end, scale.decimals).len());
                (format!("{key}_{page}_{index}"), ends[0].max(ends[1]) + 1)
            }
            _ => (format!("{key}_{page}_{index}"), 4),
        };
        let label = self.words((self.room - 1 - beside).min(12));
        let [is_hidden, is_disabled] = [8, 10].map(|odds| self.random.u8(..odds) == 0);
        let mut row = Row { name, label, kind, value: 0, is_hidden, is_disabled };
        if let (Some((least, most)), false) = (row.range(), key == "language") {
            row.value = self.random.i64(least..=most);
        }
        row
    }

    fn scale(&mut self) -> Scale {
        let random = &mut self.random;
        let is_wide = self.room >= WIDEST + 2 && random.u8(..3) == 0;
        let (least, most) = match (is_wide, random.bool()) {
            (true, true) => (i32::MIN.into(), i32::MAX.into()),
            (true, false) => (random.i64(i32::MIN.into()..0), random.i64(0..1 << 24)),
            (false, _) => {
                let least = random.i64(-300..300);
                (least, least + random.choice([1, 7, 255, 256, 600]).unwrap())
            }
        };
        let step = if random.bool() { 1 } else { random.i64(1..=((most - least) / 3).max(1)) };
        let decimals = random.u32(..=if is_wide { 9 } else { 3 });
        let unit = if random.bool() { self.words(1) } else { Words::default() };
        Scale { least, most, step, decimals, unit }
    }
}

fn typed_row(row: &Row) -> String {
    let (name, value) = (&row.name, row.typed(row.value));
    let number = |scale: &Scale| {
        format!(
            "range = [{}, {}], decimals = {}, value = {value}, unit = {}",
            row.typed(scale.least),
            row.typed(scale.most),
            scale.decimals,
            translated(&scale.unit)
        )
    };
    let keys = match &row.kind {
        Kind::Number(scale) => {
            format!("number = '{name}', {}, step = {}", number(scale), row.typed(scale.step))
        }
        Kind::Readout(scale) => format!("readout = '{name}', {}", number(scale)),
        Kind::Toggle(options) => {
            format!("toggle = '{name}', options = {}, value = {}", listed(options), row.value == 1)
        }
        Kind::Select(options) => {
            format!("select = '{name}', options = {}, value = {value}", listed(options))
        }
        Kind::Language(options) => format!("language = '{name}', options = {}", listed(options)),
        Kind::Submenu(_) => format!("menu = '{name}'"),
        Kind::Back => format!("back = '{name}'"),
        Kind::Action => format!("action = '{name}'"),
        Kind::Question(question) => {
            format!("action = '{name}', confirm = {}", translated(question))
        }
    };
    let (label, Row { is_hidden, is_disabled, .. }) = (translated(&row.label), row);
    format!("{{ {keys}, label = {label}, hidden = {is_hidden}, disabled = {is_disabled} }},\n")
}
