//! All that a screen can show, for previews.

use lcd_runtime::live::Key;

use super::live::{Live, Verb};
use super::recorder::{Recorder, Shot};
use super::rows::RowOf;
use crate::ir::Project;
use crate::ir::state::{LayerKind, MenuLayer, State, StateItem, Takes};
use crate::style::RowKind;

/// One of the things that a screen can show.
#[derive(Debug)]
pub struct Stop<'a> {
    /// `None` for the screen as it starts.
    pub caption: Option<String>,
    pub live: Live<'a>,
}

impl Stop<'_> {
    /// What it sends to a display that shows something else.
    pub fn shots(&self, project: &Project) -> Vec<Shot> {
        let mut recorder = Recorder::new(&project.target);
        self.live.clone().send(&mut recorder);
        recorder.finish(&self.live.state.name)
    }
}

impl<'a> Stop<'a> {
    /// A new `state` in the language with this index, in which each item has its sample.
    pub fn first(project: &Project, state: &'a State, language: usize) -> Self {
        let mut live = Live::new(state, 0);
        for item in &state.items {
            // One that the user typed has been checked. An item that refuses another stays empty.
            _ = match (&item.takes, item.sample.as_deref()) {
                (_, None) => continue,
                (Takes::Rows, Some(rows)) => live.fill(item, rows),
                (_, sample) => live.set(item, sample),
            };
        }
        live.translate(language);
        for item in state.items.iter().filter(|item| matches!(item.takes, Takes::Text { .. })) {
            // A sample that is one of the `[strings]` is shown in the language too.
            let phrase =
                project.phrases.iter().find(|phrase| phrase.texts.first() == item.sample.as_ref());
            if let Some(text) = phrase.and_then(|phrase| phrase.texts.get(language)) {
                _ = live.set(item, Some(text));
            }
        }
        Self { caption: None, live }
    }
}

/// The screen as it starts, then with each item that is hidden at first, and then each further
/// view of its menus.
pub fn tour<'a>(project: &Project, state: &'a State, language: usize) -> Vec<Stop<'a>> {
    let first = Stop::first(project, state, language);
    let showing = |item: &StateItem| {
        let mut live = first.live.clone();
        for item in
            item.overlay.as_ref().and_then(|overlay| state.item(overlay)).into_iter().chain([item])
        {
            _ = live.act(Verb::Show, item, None);
        }
        live
    };
    let hidden = state.items.iter().filter(|item| item.is_hidden);
    let mut stops: Vec<_> = hidden
        .map(|item| Stop {
            caption: Some(format!("with {}", item.name.value)),
            live: showing(item),
        })
        .collect();
    for item in &state.items {
        if let LayerKind::Menu(menu) = &state.layer_of(item, language).kind {
            let mut live = showing(item);
            for (index, row) in (0..).zip(&menu.table.rows) {
                for verb in [Verb::Show, Verb::Enable] {
                    _ = live.act_on_row(Some(verb), RowOf { menu: item, index, row }, None);
                }
            }
            live.rewind(item);
            let mut walk = Walk { item, menu, seen: Vec::new(), stops: Vec::new() };
            walk.page(0, &live);
            // The first view is the screen as it starts, unless that hides a row.
            let is_first_seen = menu.table.rows.iter().all(|row| !row.is_hidden);
            stops.extend(walk.stops.into_iter().skip(is_first_seen.into()));
        }
    }
    [first].into_iter().chain(stops).collect()
}

/// Presses the keys that lead through a menu.
struct Walk<'a> {
    item: &'a StateItem,
    menu: &'a MenuLayer,
    /// The pages so far.
    seen: Vec<usize>,
    stops: Vec<Stop<'a>>,
}

impl<'a> Walk<'a> {
    /// `opened` has its cursor on the first row of `page`.
    fn page(&mut self, page: usize, opened: &Live<'a>) {
        self.seen.push(page);
        let (table, lines) = (&self.menu.table, usize::from(self.menu.lines.count));
        let (name, rows) = (&table.pages[page].name, &table.rows[table.pages[page].rows.clone()]);
        let item = self.item;
        let at = |index: usize| {
            let mut live = opened.clone();
            live.turn(item, index as i32);
            live
        };
        for first in (0..rows.len()).step_by(lines) {
            let last = (first + lines).min(rows.len());
            let caption =
                Some(format!("{name}, rows {} to {last}", last.saturating_sub(lines) + 1));
            self.stops.push(Stop { caption, live: at(if first == 0 { 0 } else { last - 1 }) });
        }
        for (index, row) in rows.iter().enumerate() {
            let entered = || {
                let mut live = at(index);
                live.press(item, Key::Enter);
                live
            };
            match row.page {
                Some(page) if !self.seen.contains(&page) => self.page(page, &entered()),
                _ if row.kind == RowKind::Question => {
                    let caption = Some(format!("{} asks", row.name.as_deref().unwrap_or_default()));
                    self.stops.push(Stop { caption, live: entered() });
                }
                _ => {}
            }
        }
    }
}
