//! `[menus.NAME]`, with each submenu in its place.

mod amount;
mod row;

use std::collections::HashMap;
use std::rc::Rc;

use lcd_input::{Context, Diagnostic, Spanned, Table, ValueKind, suggest};

pub(crate) use self::row::MenuRow;
use super::language::{Languages, Translated};
use crate::name::constant_name;

/// The runtime numbers the rows of a menu and its submenus with a byte, and keeps one number.
pub(crate) const MAX_ROWS: usize = 254;
/// Each level takes RAM.
const MAX_DEPTH: usize = 16;

/// A text that may differ between languages.
pub(crate) type Words = Translated<Spanned<String>>;

pub(crate) struct Menu {
    pub name: Spanned<String>,
    pub title: Option<Words>,
    pub rows: Vec<MenuRow>,
    /// Whether the cursor goes on from one end to the other. Submenus follow their first menu.
    pub wraps: bool,
    /// No and yes, if they are typed. Submenus take those of the menu that opens them.
    pub answers: Option<Vec<Words>>,
    /// The most pages that can be open in it, itself included.
    pub depth: usize,
    /// Whether any text in it or under it differs between languages.
    pub is_translated: bool,
}

/// By their names. `None` is one whose error has been reported.
#[derive(Default)]
pub(crate) struct Menus(HashMap<String, Option<Rc<Menu>>>);

impl Menus {
    pub(super) fn read(tables: &[(&Spanned<String>, Table<'_>)], languages: &Languages) -> Self {
        let mut linker = Linker { tables, languages, open: Vec::new(), menus: Self::default() };
        let mut identifiers = HashMap::new();
        for &(name, ref table) in tables {
            linker.menu(table.cx, name);
            if let Some(first) = identifiers.insert(constant_name(&name.value), name) {
                let error = Diagnostic::error("the events of two menus would have one name")
                    .at(&name.place, "this is the second")
                    .at(&first.place, "this is the first");
                table.cx.report(error.help("rename one of them"));
            }
        }
        linker.menus
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn get(&self, cx: &Context, name: &Spanned<String>) -> Option<Rc<Menu>> {
        let found = self.0.get(&name.value).cloned();
        cx.ok(found.ok_or_else(|| unknown(name, self.0.keys().map(String::as_str)))).flatten()
    }
}

fn unknown<'a>(name: &Spanned<String>, known: impl Iterator<Item = &'a str>) -> Diagnostic {
    let mut known: Vec<_> = known.collect();
    known.sort_unstable();
    let error = Diagnostic::error(format!("there is no menu `{}`", name.value)).at(&name.place, "");
    let error = error.help(format!("add a table `[menus.{}]` with its `rows`", name.value));
    if known.is_empty() { error } else { error.help(suggest(&name.value, known)) }
}

/// Reads each menu once, when it is first needed.
struct Linker<'a> {
    tables: &'a [(&'a Spanned<String>, Table<'a>)],
    languages: &'a Languages,
    /// The menus that are being read, from the outermost.
    open: Vec<&'a str>,
    menus: Menus,
}

impl Linker<'_> {
    fn menu(&mut self, cx: &Context, wanted: &Spanned<String>) -> Option<Rc<Menu>> {
        if let Some(known) = self.menus.0.get(&wanted.value) {
            return known.clone();
        }
        // A row that opens a menu which is open would lead back to itself.
        let names = self.tables.iter().map(|(name, _)| name.value.as_str());
        let closed = names.filter(|name| !self.open.contains(name));
        let found = self.tables.iter().find(|(name, _)| name.value == wanted.value);
        let (name, table) = cx.ok(found.ok_or_else(|| unknown(wanted, closed)))?;
        if let Some(start) = self.open.iter().position(|open| *open == name.value) {
            let error =
                Diagnostic::error(format!("the menu `{}` leads back to itself", name.value));
            let path = format!("{} opens {}", self.open[start..].join(" opens "), name.value);
            let help = "for a row that returns, write `{ back = true, label = \"Back\" }`";
            return cx.ok(Err(error.at(&wanted.place, path).help(help)));
        }
        if self.open.len() == MAX_DEPTH {
            return cx.ok(Err(too_deep(wanted)));
        }
        self.open.push(&name.value);
        let menu = self.read(name, table).map(Rc::new);
        self.open.pop();
        self.menus.0.insert(name.value.clone(), menu.clone());
        menu
    }

    fn read(&mut self, name: &Spanned<String>, table: &Table<'_>) -> Option<Menu> {
        let (cx, errors) = (table.cx, table.cx.error_count());
        let title = table.value("title").and_then(|title| self.languages.translated(cx, title));
        let wraps = table.get("wrap").unwrap_or(false);
        let answers = table
            .value("answers")
            .and_then(|answers| row::options(cx, self.languages, answers, 2..=2));
        let list = table.require_value("rows", "[{ action = \"start\", label = \"Start\" }]");
        table.finish();
        let list = list?;
        let typed = match &list.value {
            ValueKind::Array(rows) if (1..=MAX_ROWS).contains(&rows.len()) => rows,
            _ => return cx.ok(Err(list.expected(&format!("a list of 1 to {MAX_ROWS} rows")))),
        };
        let languages = self.languages;
        let read =
            |row| MenuRow::read(&Table::new(cx, row)?, languages, &mut |name| self.menu(cx, name));
        let rows: Vec<_> = typed.iter().filter_map(read).collect();
        let depth =
            1 + rows.iter().filter_map(|row| Some(row.submenu.as_ref()?.depth)).max().unwrap_or(0);
        if depth > MAX_DEPTH {
            cx.report(too_deep(name));
        }
        let is_translated =
            title.iter().chain(answers.iter().flatten()).any(Translated::is_translated)
                || rows.iter().flat_map(MenuRow::texts).any(Translated::is_translated)
                || rows
                    .iter()
                    .filter_map(|row| row.submenu.as_ref())
                    .any(|submenu| submenu.is_translated);
        let is_whole = rows.len() == typed.len() && cx.error_count() == errors;
        is_whole.then(|| Menu {
            name: name.clone(),
            title,
            rows,
            wraps,
            answers,
            depth,
            is_translated,
        })
    }
}

fn too_deep(name: &Spanned<String>) -> Diagnostic {
    let error = Diagnostic::error(format!("these menus are more than {MAX_DEPTH} deep"));
    error.at(&name.place, "").help("move some of their rows up")
}
