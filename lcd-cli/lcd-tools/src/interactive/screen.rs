//! One screen's state, and which of its items gets the keys.

use lcd_assets::ir::Project;
use lcd_assets::ir::state::{State, StateItem, Takes};
use lcd_assets::replay::{Live, Stop, Verb};
use lcd_assets::style::RowKind;
use lcd_runtime::live::Key;

pub(super) struct Screen<'a> {
    pub live: Live<'a>,
    /// What the focus goes through, from where it is. `None` stands in for the screen as it
    /// starts, if that shows nothing which takes keys.
    round: Vec<Option<&'a StateItem>>,
    has_pressed_button: bool,
}

impl<'a> Screen<'a> {
    /// With the samples that previews show.
    pub fn new(project: &Project, state: &'a State, language: usize) -> Self {
        let has_rows = |item: &StateItem| matches!(item.takes, Takes::Keys | Takes::Rows);
        let can_have_focus = |item: &&StateItem| {
            has_rows(item) || matches!(item.takes, Takes::Touches) || item.is_hidden
        };
        let is_hidden = |item| concealers(state, item).next().is_some();
        let mut items: Vec<_> = state.items.iter().filter(can_have_focus).collect();
        items.sort_by_key(|&item| (is_hidden(item), !has_rows(item)));
        let nothing = items.first().is_none_or(|&first| is_hidden(first)).then_some(None);
        let round = nothing.into_iter().chain(items.into_iter().map(Some)).collect();
        Self { live: Stop::first(project, state, language).live, round, has_pressed_button: false }
    }

    pub fn focus(&self) -> Option<&'a StateItem> {
        self.round[0]
    }

    /// An item that starts hidden is shown for as long as it has the focus.
    pub fn focus_next(&mut self) {
        self.act_on_concealers(Verb::Hide);
        self.round.rotate_left(1);
        self.act_on_concealers(Verb::Show);
    }

    fn act_on_concealers(&mut self, verb: Verb) {
        let state = self.live.state;
        for item in self.focus().into_iter().flat_map(|item| concealers(state, item)) {
            // Every item can be shown and hidden.
            _ = self.live.act(verb, item, None);
        }
    }

    /// Gives the event in words. Enter on a button touches its middle.
    pub fn press(&mut self, key: Key) -> Option<String> {
        let item = self.focus()?;
        match item.takes {
            Takes::Keys | Takes::Rows => self.live.press(item, key),
            Takes::Touches if key == Key::Enter => {
                let place = &self.live.state.layer_of(item, self.live.language()).place;
                let [left, top, right, bottom] = place.frame.map(i32::from);
                let middle = [(left + right) / 2, (top + bottom) / 2];
                let (touched, _) = self.live.touch(Some(middle.map(|dot| dot.max(0) as u16)))?;
                self.has_pressed_button = true;
                Some(format!("touched {}", touched.name.value))
            }
            _ => None,
        }
    }

    pub fn turn(&mut self, count: i32) {
        if let Some(item) = self.focus() {
            self.live.turn(item, count);
        }
    }

    /// Gives what it has done, in a word.
    pub fn tick(&mut self) -> &'static str {
        if std::mem::take(&mut self.has_pressed_button) {
            self.live.touch(None);
            return "release";
        }
        self.live.tick();
        "tick"
    }

    /// The value of the row that chooses the language, if a menu has one.
    pub fn chosen_language(&self) -> Option<usize> {
        let mut rows = self.live.state.menus().flat_map(|(_, table)| table.named_rows());
        let (_, name, _) = rows.find(|(.., row)| row.kind == RowKind::Language)?;
        self.live.get_row(self.live.row(name)?).try_into().ok()
    }
}

/// Those of `item` and its overlay that start hidden.
fn concealers<'a>(state: &'a State, item: &'a StateItem) -> impl Iterator<Item = &'a StateItem> {
    let overlay = item.overlay.as_ref().and_then(|name| state.item(name));
    overlay.into_iter().chain([item]).filter(|item| item.is_hidden)
}
