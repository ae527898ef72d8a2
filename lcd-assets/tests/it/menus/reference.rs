//! What menus and lists do, with none of the product's code.

use lcd_runtime::live::Key;

/// In English and in German.
pub type Words = [String; 2];

#[derive(Clone, Debug)]
pub struct Scale {
    pub least: i64,
    pub most: i64,
    pub step: i64,
    pub decimals: u32,
    pub unit: Words,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Number(Scale),
    Readout(Scale),
    Toggle(Vec<Words>),
    Select(Vec<Words>),
    Language(Vec<Words>),
    /// With the index of its page.
    Submenu(usize),
    Back,
    Action,
    Question(Words),
}

#[derive(Clone, Debug)]
pub struct Row {
    pub name: String,
    pub label: Words,
    pub kind: Kind,
    pub value: i64,
    pub is_hidden: bool,
    pub is_disabled: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Page {
    pub title: Words,
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Focus {
    #[default]
    None,
    Row,
    Value,
}

#[derive(Clone, Debug, Default)]
pub struct Line {
    pub label: String,
    pub value: String,
    pub focus: Focus,
    pub is_disabled: bool,
    /// The dots or cells by which its label has scrolled sideways.
    pub scrolled: usize,
}

/// All that is seen of a menu or a list.
#[derive(Debug, Default)]
pub struct View {
    pub title: String,
    pub lines: Vec<Line>,
    /// The rows above the first line, and all that there are.
    pub top: usize,
    pub total: usize,
}

/// The room that rows are seen in.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub lines: usize,
    pub wraps: bool,
}

/// Among the rows that are not hidden.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cursor {
    pub at: usize,
    pub top: usize,
}

impl Cursor {
    /// It stops at an end, and only from there goes on to the other.
    pub fn advance(&mut self, by: i64, total: usize, window: Window) {
        let last = total.saturating_sub(1);
        self.at = match by.signum() {
            -1 if window.wraps && self.at == 0 => last,
            1 if window.wraps && self.at == last => 0,
            _ => (self.at as i64 + by).clamp(0, last as i64) as usize,
        };
        while self.top > self.at || self.top > 0 && self.top + window.lines > total {
            self.top -= 1;
        }
        while self.at >= self.top + window.lines {
            self.top += 1;
        }
    }
}

pub fn spelt(value: i64, decimals: u32) -> String {
    format!("{:.*}", decimals as usize, value as f64 / 10_f64.powi(decimals as i32))
}

impl Row {
    /// The least and the largest of its values, if it has any.
    pub fn range(&self) -> Option<(i64, i64)> {
        match &self.kind {
            Kind::Number(scale) | Kind::Readout(scale) => Some((scale.least, scale.most)),
            Kind::Toggle(options) | Kind::Select(options) | Kind::Language(options) => {
                Some((0, options.len() as i64 - 1))
            }
            _ => None,
        }
    }

    /// As a step or the manifest has it.
    pub fn typed(&self, value: i64) -> String {
        match &self.kind {
            Kind::Number(scale) | Kind::Readout(scale) => spelt(value, scale.decimals),
            _ => value.to_string(),
        }
    }

    fn shown(&self, value: i64, language: usize) -> String {
        match &self.kind {
            Kind::Number(scale) | Kind::Readout(scale) => {
                self.typed(value).replace('.', [".", ","][language]) + &scale.unit[language]
            }
            Kind::Toggle(options) | Kind::Select(options) | Kind::Language(options) => {
                options[value as usize][language].clone()
            }
            Kind::Submenu(_) => ">".to_owned(),
            _ => String::new(),
        }
    }
}

pub struct Menu {
    pub pages: Vec<Page>,
    pub answers: [Words; 2],
    pub window: Window,
    pub language: usize,
    /// The open pages, from the outermost.
    open: Vec<(usize, Cursor)>,
    /// The value that is being edited, or the answer that is being chosen.
    draft: Option<i64>,
}

impl Menu {
    pub fn new(pages: Vec<Page>, answers: [Words; 2], window: Window) -> Self {
        let open = vec![(0, Cursor::default())];
        Self { pages, answers, window, language: 0, open, draft: None }
    }

    fn shown_rows(&self, page: usize) -> Vec<usize> {
        let rows = &self.pages[page].rows;
        (0..rows.len()).filter(|&index| !rows[index].is_hidden).collect()
    }

    fn level(&self) -> (usize, Cursor) {
        *self.open.last().unwrap()
    }

    /// The page and the index of the cursor's row.
    fn current(&self) -> Option<(usize, usize)> {
        let (page, cursor) = self.level();
        Some((page, *self.shown_rows(page).get(cursor.at)?))
    }

    fn current_row(&self) -> Option<&Row> {
        self.current().map(|(page, index)| &self.pages[page].rows[index])
    }

    fn question(&self) -> Option<(&Words, usize)> {
        match &self.current_row()?.kind {
            Kind::Question(question) => Some((question, self.draft? as usize)),
            _ => None,
        }
    }

    fn advance(&mut self, by: i64) {
        let total = self.shown_rows(self.level().0).len();
        self.open.last_mut().unwrap().1.advance(by, total, self.window);
    }

    pub fn turn(&mut self, count: i64) {
        let (Some(draft), Some(row)) = (self.draft, self.current_row()) else {
            return self.advance(count);
        };
        let (count, (least, most)) = (count.clamp(-255, 255), row.range().unwrap_or((0, 1)));
        let by = match &row.kind {
            Kind::Number(scale) => count * count.abs() * scale.step,
            _ => count,
        };
        self.draft = Some((draft + by).clamp(least, most));
    }

    /// Gives the event, as `name` or `name=value`.
    pub fn press(&mut self, key: Key) -> Option<String> {
        match key {
            Key::Next => self.turn(1),
            Key::Previous => self.turn(-1),
            Key::Enter => return self.enter(),
            _ if self.draft.is_some() => self.draft = None,
            _ if self.open.len() == 1 => return Some("closed".to_owned()),
            _ => {
                self.open.pop();
                self.advance(0);
            }
        }
        None
    }

    fn enter(&mut self) -> Option<String> {
        let (page, index) = self.current()?;
        let row = self.pages[page].rows[index].clone();
        let accepted = match (&row.kind, self.draft.take()) {
            _ if row.is_disabled => None,
            (Kind::Question(_), Some(answer)) => return (answer == 1).then_some(row.name),
            (_, Some(draft)) => Some(draft).filter(|&draft| draft != row.value),
            (Kind::Toggle(_), _) => Some(1 - row.value),
            (Kind::Action, _) => return Some(row.name),
            (Kind::Back, _) => return self.press(Key::Back),
            (Kind::Readout(_), _) => None,
            (&Kind::Submenu(page), _) => {
                self.open.push((page, Cursor::default()));
                None
            }
            _ => {
                self.draft = Some(row.value);
                None
            }
        }?;
        self.set(page, index, accepted);
        Some(format!("{}={}", row.name, row.typed(accepted)))
    }

    pub fn set(&mut self, page: usize, index: usize, value: i64) {
        let row = &mut self.pages[page].rows[index];
        row.value = value;
        if let Kind::Language(_) = row.kind {
            self.translate(value as usize);
        }
    }

    pub fn translate(&mut self, language: usize) {
        self.language = language;
        let rows = self.pages.iter_mut().flat_map(|page| &mut page.rows);
        for row in rows.filter(|row| matches!(row.kind, Kind::Language(_))) {
            row.value = language as i64;
        }
    }

    pub fn disable(&mut self, page: usize, index: usize, is_disabled: bool) {
        if is_disabled && self.current() == Some((page, index)) {
            self.draft = None;
        }
        self.pages[page].rows[index].is_disabled = is_disabled;
    }

    /// Each cursor stays on its row, or goes to the next. Rows above the lines do not move them.
    pub fn hide(&mut self, page: usize, index: usize, is_hidden: bool) {
        if is_hidden && self.current() == Some((page, index)) {
            self.draft = None;
        }
        let before = self.shown_rows(page);
        self.pages[page].rows[index].is_hidden = is_hidden;
        let after = self.shown_rows(page);
        let above = |row: usize| after.partition_point(|&other| other < row);
        for (_, cursor) in self.open.iter_mut().filter(|(open, _)| *open == page) {
            cursor.at = before.get(cursor.at).map_or(after.len(), |&row| above(row));
            cursor.top = cursor.top.checked_sub(1).map_or(0, |last| above(before[last] + 1));
        }
        self.advance(0);
    }

    pub fn rewind(&mut self) {
        (self.open, self.draft) = (vec![(0, Cursor::default())], None);
    }

    /// Touches a line, and gives the index of its row or its answer.
    pub fn touch(&mut self, line: usize) -> Option<usize> {
        if self.question().is_some() {
            let answer = (self.window.lines > 2 && (1..=2).contains(&line)).then(|| line - 1)?;
            self.draft = Some(answer as i64);
            return Some(answer);
        }
        let (page, cursor) = self.level();
        let index = *self.shown_rows(page).get(cursor.top + line)?;
        if cursor.top + line != cursor.at {
            self.draft = None;
            self.open.last_mut().unwrap().1.at = cursor.top + line;
        }
        Some(index)
    }

    pub fn view(&self) -> View {
        let (page, cursor) = self.level();
        let title = self.pages[page].title[self.language].clone();
        if let Some((question, answer)) = self.question() {
            return View { title, lines: self.asking(question, answer), ..View::default() };
        }
        let shown = self.shown_rows(page);
        let line = |(position, &index): (usize, &usize)| {
            let row = &self.pages[page].rows[index];
            let (focus, value) = match self.draft {
                _ if position != cursor.at => (Focus::None, row.value),
                Some(draft) => (Focus::Value, draft),
                None => (Focus::Row, row.value),
            };
            let (label, value) =
                (row.label[self.language].clone(), row.shown(value, self.language));
            Line { label, value, focus, is_disabled: row.is_disabled, scrolled: 0 }
        };
        let lines = shown.iter().enumerate().skip(cursor.top).take(self.window.lines).map(line);
        View { title, lines: lines.collect(), top: cursor.top, total: shown.len() }
    }

    fn asking(&self, question: &Words, answer: usize) -> Vec<Line> {
        let line = |words: &Words, has_cursor| Line {
            label: words[self.language].clone(),
            focus: if has_cursor { Focus::Row } else { Focus::None },
            ..Line::default()
        };
        let (question, [no, yes]) = (line(question, false), &self.answers);
        let chosen = line(&self.answers[answer], true);
        match self.window.lines {
            1 => vec![Line { value: chosen.label, focus: Focus::Value, ..question }],
            2 => vec![question, chosen],
            _ => vec![question, line(no, answer == 0), line(yes, answer == 1)],
        }
    }
}
