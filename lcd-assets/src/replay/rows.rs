//! Keys and touches for the menus, lists and buttons of a state on the host.

use lcd_input::suggest;
use lcd_runtime::format::live::Report;
use lcd_runtime::live::{Key, ListEvent};

use super::layer::{Built, Stored, place};
use super::live::{Live, Verb};
use super::refusal::Refusal;
use super::value::{Given, as_argument};
use crate::ir::state::{LayerKind, MenuRow, MenuTable, StateItem, Takes};
use crate::name::constant_name;
use crate::style::{Amount, Ink, RowKind};

const KEYS: [(&str, Key); 4] =
    [("next", Key::Next), ("previous", Key::Previous), ("enter", Key::Enter), ("back", Key::Back)];

/// A row of one of a state's menus.
#[derive(Clone, Copy, Debug)]
pub struct RowOf<'a> {
    pub menu: &'a StateItem,
    pub index: u8,
    pub row: &'a MenuRow,
}

fn no_key(word: &str, item: &StateItem) -> Refusal {
    let mut help = suggest(word, KEYS.iter().map(|(name, _)| *name));
    if let Takes::Rows = item.takes {
        let step = as_argument(format!("fill:{}=a|b", item.name.value));
        help += &format!("; `{step}` gives it rows");
    }
    Refusal::new(format!("`{word}` is no key, and no count of an encoder"), help)
}

/// In the row's smallest unit.
fn row_value(amount: Amount, typed: &str) -> Option<i32> {
    match typed.trim() {
        "true" | "on" => Some(1),
        "false" | "off" => Some(0),
        typed => Amount::units(amount.decimals, typed.parse().ok()?),
    }
}

impl<'a> Live<'a> {
    fn stored(&self, item: &StateItem) -> Stored<'a> {
        Stored::new(self.state.layer_of(item, self.language))
    }

    fn with_built<T>(
        &mut self,
        item: &StateItem,
        work: impl FnOnce(&Built<'_>, &mut [u8]) -> T,
    ) -> T {
        let stored = self.stored(item);
        work(&stored.build(&stored.face()), &mut self.bytes)
    }

    fn table(&self, item: &StateItem) -> Option<&'a MenuTable> {
        match &self.state.layer_of(item, self.language).kind {
            LayerKind::Menu(menu) => Some(&menu.table),
            _ => None,
        }
    }

    /// Gives a menu or a list a key, and says in words what it reports.
    pub fn press(&mut self, item: &StateItem, key: Key) -> Option<String> {
        let Some(table) = self.table(item) else {
            let event = self.with_built(item, |built, bytes| built.list()?.press(bytes, key))?;
            return Some(match event {
                ListEvent::Chosen(index) => format!("chosen {index}"),
                _ => "closed".to_owned(),
            });
        };
        let Report { row, value } =
            self.stored(item).with_menu(|menu| menu.press(&mut self.bytes, key))?;
        let Some(row) = table.rows.get(usize::from(row)) else { return Some("closed".to_owned()) };
        if row.kind == RowKind::Language {
            self.translate(value as usize);
        }
        let name = row.name.clone().unwrap_or_default();
        Some(row.amount.map_or(name.clone(), |amount| format!("{name}={}", amount.spelt(value))))
    }

    /// Gives a menu or a list the count of an encoder.
    pub fn turn(&mut self, item: &StateItem, count: i32) {
        match item.takes {
            Takes::Keys => self.stored(item).with_menu(|menu| menu.turn(&mut self.bytes, count)),
            _ => self.with_built(item, |built, bytes| {
                built.list().into_iter().for_each(|list| list.turn(bytes, count))
            }),
        }
    }

    /// Takes a menu back to its first row.
    pub fn rewind(&mut self, item: &StateItem) {
        self.stored(item).with_menu(|menu| menu.rewind(&mut self.bytes));
    }

    /// The value of a step is keys and counts, with commas between them.
    pub(super) fn work(&mut self, item: &StateItem, given: Given<'_>) -> Result<(), Refusal> {
        let words = given.value.ok_or_else(|| given.takes("keys", "next,enter"))?;
        for word in words.split(',').map(str::trim) {
            match (KEYS.iter().find(|(name, _)| word.eq_ignore_ascii_case(name)), word.parse()) {
                (Some(&(_, key)), _) => _ = self.press(item, key),
                (None, Ok(count)) => self.turn(item, count),
                (None, Err(_)) => return Err(no_key(word, item)),
            }
        }
        Ok(())
    }

    /// Gives the list `item` the rows that have `|` between them in `listed`.
    pub fn fill(&mut self, item: &StateItem, listed: &str) -> Result<(), Refusal> {
        let rows: Vec<_> = listed.split_terminator('|').map(lcd_typeset::normalise).collect();
        self.with_built(item, |built, bytes| {
            built.list().map_or(Ok(()), |list| list.set(bytes, rows.len()))
        })?;
        self.rows = rows;
        Ok(())
    }

    /// Moves the cursor's row of its list on sideways.
    pub fn tick(&mut self) {
        let Some(item) = self.state.list() else { return };
        let cursor = self.with_built(item, |built, bytes| built.list()?.get(bytes));
        let text = cursor.and_then(|cursor| self.rows.get(cursor)).cloned().unwrap_or_default();
        self.with_built(item, |built, bytes| built.tick(bytes, &text));
    }

    /// Finds a row of any of its menus by its name.
    pub fn row(&self, name: &str) -> Option<RowOf<'a>> {
        let wanted = constant_name(name);
        self.state.menus().find_map(|(menu, table)| {
            let (index, _, row) =
                table.named_rows().find(|(_, name, _)| constant_name(name) == wanted)?;
            Some(RowOf { menu, index: index as u8, row })
        })
    }

    /// The accepted value of a row, in its smallest unit.
    pub fn get_row(&self, row: RowOf<'_>) -> i32 {
        self.stored(row.menu).with_menu(|menu| menu.get(&self.bytes, row.index))
    }

    /// Does what the step `NAME=VALUE` or `VERB:NAME` says to a row.
    pub fn act_on_row(
        &mut self,
        verb: Option<Verb>,
        RowOf { menu, index, row }: RowOf<'_>,
        value: Option<&str>,
    ) -> Result<(), Refusal> {
        let name = row.name.as_deref().unwrap_or_default();
        let (stored, bytes) = (self.stored(menu), &mut self.bytes);
        match (verb, row.amount, value) {
            (Some(verb @ (Verb::Show | Verb::Hide)), _, None) => {
                stored.with_menu(|menu| menu.show(bytes, index, verb == Verb::Show))
            }
            (Some(verb @ (Verb::Enable | Verb::Disable)), _, None) => {
                stored.with_menu(|menu| menu.enable(bytes, index, verb == Verb::Enable))
            }
            (None, Some(amount), _) => {
                let is_taken =
                    |&number: &i32| stored.with_menu(|menu| menu.set(bytes, index, number)).is_ok();
                let Some(number) = row_value(amount, value.unwrap_or_default()).filter(is_taken)
                else {
                    let (least, most) = (amount.spelt(amount.least), amount.spelt(amount.most));
                    let given = Given { name, noun: "row", sample: None, value };
                    return Err(given.takes(&format!("a number from {least} to {most}"), &most));
                };
                if row.kind == RowKind::Language {
                    self.translate(number as usize);
                }
            }
            _ => {
                let help = format!(
                    "write `hide:{name}`, `show:{name}`, `disable:{name}` or `enable:{name}`"
                );
                return Err(Refusal::new("this row cannot do that", help));
            }
        }
        Ok(())
    }

    /// Sets each row that chooses the language.
    pub(super) fn follow_language(&mut self, language: usize) {
        for (item, table) in self.state.menus() {
            for (index, ..) in table.named_rows().filter(|(.., row)| row.kind == RowKind::Language)
            {
                _ = self
                    .stored(item)
                    .with_menu(|menu| menu.set(&mut self.bytes, index as u8, language as i32));
            }
        }
    }

    /// Touches a dot, or with `None` lets go. Gives the item there, and the index of its row.
    pub fn touch(&mut self, dot: Option<[u16; 2]>) -> Option<(&'a StateItem, Option<usize>)> {
        let (state, language) = (self.state, self.language);
        let found = dot.and_then(|dot| {
            let [x, y] = dot.map(i32::from);
            let holds =
                |item: &StateItem| place(state.layer_of(item, language)).holds(&self.bytes, x, y);
            let is_under = |item: &&StateItem| {
                holds(item)
                    && item.overlay.as_ref().and_then(|name| state.item(name)).is_none_or(holds)
            };
            let item = state.touchables().into_iter().find(is_under)?;
            let row = match item.takes {
                Takes::Touches => None,
                Takes::Keys => {
                    Some(self.stored(item).with_menu(|menu| menu.point(&mut self.bytes, y))?)
                }
                _ => Some(self.with_built(item, |built, bytes| built.list()?.point(bytes, y))?),
            };
            Some((item, row))
        });
        for button in state.items.iter().filter(|item| matches!(item.takes, Takes::Touches)) {
            let (layer, is_pressed) = (
                state.layer_of(button, language),
                found.is_some_and(|(item, _)| std::ptr::eq(item, button)),
            );
            place(layer).invert(&mut self.bytes, is_pressed != (layer.place.ink == Ink::Clears));
        }
        found
    }
}
