//! The tables of a screen with `lines` that declare what its placeholders can name.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use lcd_input::{Context, Diagnostic, Spanned, Table, ValueKind, nearest};
use lcd_picture::Picture;

use super::item::{Bar, Choice, FieldValues, Item, List, MAX_ITEMS, MenuItem, Number};
use super::lines::{CellPicture, Piece, Row};
use super::markup::{self, Placeholder, Token};
use super::reader::Reader;
use crate::style::{Align, Clock};

/// More than any glass has. Further lines are only counted.
const MAX_ROWS: usize = 1024;
/// The width that help offers for a field.
const USUAL_CELLS: u8 = 5;

/// What a placeholder's name stands for.
enum Declaration {
    Field(FieldValues),
    Item(Rc<Item>),
    /// Its error has been reported.
    Failed,
}

pub(super) struct Declarations<'a> {
    cx: &'a Context,
    reader: &'a Reader<'a>,
    by_name: HashMap<&'a str, (&'a Spanned<String>, Declaration)>,
    /// In the manifest's order.
    names: Vec<&'a Spanned<String>>,
    pub pictures: Vec<CellPicture>,
}

impl<'a> Declarations<'a> {
    pub fn read(reader: &'a Reader<'a>, screen: &Table<'a>) -> Self {
        let mut all = Self {
            cx: screen.cx,
            reader,
            by_name: HashMap::new(),
            names: Vec::new(),
            pictures: Vec::new(),
        };
        let (languages, item) = (reader.languages, |item| Declaration::Item(Rc::new(item)));
        all.section(screen, "fields", None, &mut |_, table| {
            Some(Declaration::Field(FieldValues::read(reader, table)))
        });
        all.section(screen, "bars", None, &mut |name, table| {
            Some(item(Item::Bar(Bar::declared(name, table))))
        });
        all.section(screen, "choices", Some("options"), &mut |name, table| {
            Some(item(Item::Choice(Choice::declared(languages, name, table)?)))
        });
        all.section(screen, "numbers", None, &mut |name, table| {
            Some(item(Item::Number(Number::declared(name, table)?)))
        });
        all.section(screen, "lists", None, &mut |name, table| {
            Some(item(Item::List(List::declared(name, table))))
        });
        let mut pictures = Vec::new();
        all.section(screen, "pictures", Some("art"), &mut |name, table| {
            pictures.push(CellPicture { name: name.clone(), picture: Picture::read(table) });
            Some(item(Item::Image(name.clone())))
        });
        Self { pictures, ..all }
    }

    /// Reads each table under `key`. People often write the list of `list_key` in place of one.
    fn section(
        &mut self,
        screen: &Table<'a>,
        key: &'static str,
        list_key: Option<&str>,
        read: &mut dyn FnMut(&Spanned<String>, &Table<'_>) -> Option<Declaration>,
    ) {
        let (cx, entries) = (self.cx, screen.table(key).map_or(&[][..], |table| table.entries()));
        if let Some((name, _)) = entries.get(MAX_ITEMS) {
            let error = Diagnostic::error(format!("this screen has more than {MAX_ITEMS} {key}"));
            cx.report(error.at(&name.place, "").help("share them out among several screens"));
        }
        for (name, value) in entries.iter().take(MAX_ITEMS) {
            let (errors, mut declaration) = (cx.error_count(), None);
            if let (Some(inner), ValueKind::Array(_)) = (list_key, &value.value) {
                let error = Diagnostic::error(format!("`{key}.{}` is not a table", name.value));
                let help = format!("write its keys in braces, as in `{{ {inner} = [...] }}`");
                cx.report(error.at(&value.place, "this is a list").help(help));
            } else if let Some(table) = Table::new(cx, value) {
                declaration = read(name, &table).filter(|_| cx.error_count() == errors);
                table.finish();
            }
            self.declare(name, declaration.unwrap_or(Declaration::Failed));
        }
    }

    fn declare(&mut self, name: &'a Spanned<String>, declaration: Declaration) {
        if let Some((first, _)) = self.by_name.get(name.value.as_str()) {
            return self.cx.report(
                Diagnostic::error(format!("two things are called `{}`", name.value))
                    .at(&name.place, "this is the second")
                    .at(&first.place, "this is the first")
                    .help("rename one of them"),
            );
        }
        self.by_name.insert(&name.value, (name, declaration));
        self.names.push(name);
    }

    /// The rows of one language.
    pub fn rows(&self, lines: &[Spanned<String>], alignments: &[Align]) -> Vec<Row> {
        let (errors, mut rows) = (self.cx.error_count(), Vec::new());
        for (index, line) in lines.iter().enumerate() {
            let tokens = if index < MAX_ROWS { self.cx.ok(markup::parse(line)) } else { None };
            let pieces =
                tokens.into_iter().flatten().filter_map(|token| self.piece(token)).collect();
            let align = alignments.get(index).or(alignments.first()).copied();
            rows.push(Row { place: line.place.clone(), align, pieces });
        }
        if self.cx.error_count() == errors {
            self.report_unplaced(&rows);
        }
        rows
    }

    fn piece(&self, token: Token) -> Option<Piece> {
        let placeholder = match token {
            Token::Text(text) => return Some(Piece::Text(text)),
            Token::Gap => return Some(Piece::Gap),
            Token::Placeholder(placeholder) => placeholder,
        };
        let item = match self.by_name.get(placeholder.name.value.as_str()) {
            Some((_, Declaration::Failed)) => return None,
            Some((_, Declaration::Item(item))) => item.clone(),
            Some((_, Declaration::Field(values))) => self.field(values.clone(), &placeholder)?,
            None if self.reader.menus.has(&placeholder.name.value) => {
                Rc::new(Item::Menu(MenuItem::new(self.reader, self.cx, placeholder.name.clone())?))
            }
            None => self.field(FieldValues::default(), &placeholder)?,
        };
        Some(Piece::Item(item, placeholder))
    }

    fn field(&self, values: FieldValues, placeholder: &Placeholder) -> Option<Rc<Item>> {
        let length =
            self.cx.ok(placeholder.width.ok_or_else(|| self.no_width(&placeholder.name)))?;
        let least_digits = if placeholder.leading_zeros { length } else { 1 };
        let field = values.field(placeholder.name.clone(), length, least_digits);
        if let Some(needed) =
            field.format.clock.map(Clock::length).filter(|&needed| needed > length)
        {
            let wider = Placeholder { width: Some(needed), ..placeholder.clone() };
            return self.cx.ok(Err(wider.offer(&format!("this clock takes {needed} cells"))));
        }
        Some(Rc::new(Item::Field(field)))
    }

    /// The error for a placeholder with no width, which names no bar, choice, number or picture.
    fn no_width(&self, name: &Spanned<String>) -> Diagnostic {
        let error = Diagnostic::error(format!("`{}` has no width", name.value)).at(&name.place, "");
        let declared = self.names.iter().map(|other| other.value.as_str());
        match nearest(&name.value, declared.filter(|&other| other != name.value)) {
            Some(near) => error.help(format!("did you mean `{}`?", self.placeholder_of(near))),
            None => error
                .help(format!("give a field its number of cells: `{}`", self.placeholder_of(&name.value)))
                .help("or declare it in the screen's `bars`, `choices`, `numbers`, `lists` or `pictures`, or in `[menus]`"),
        }
    }

    /// A placeholder that shows `name`. A field needs a width.
    fn placeholder_of(&self, name: &str) -> String {
        let cells = match self.by_name.get(name) {
            Some((_, Declaration::Field(values))) => {
                values.clock().map_or(USUAL_CELLS, Clock::length)
            }
            None => USUAL_CELLS,
            Some(_) => return format!("{{{name}}}"),
        };
        format!("{{{name}:{cells}}}")
    }

    /// A picture need not be in a line, since an option may show it.
    fn report_unplaced(&self, rows: &[Row]) {
        let mut placed = HashSet::new();
        for piece in rows.iter().flat_map(|row| &row.pieces) {
            if let Piece::Item(_, placeholder) = piece {
                placed.insert(placeholder.name.value.as_str());
            }
        }
        for name in self.names.iter().filter(|name| !placed.contains(name.value.as_str())) {
            let lines = match &self.by_name[name.value.as_str()].1 {
                Declaration::Failed => continue,
                Declaration::Item(item) if matches!(**item, Item::Image(_)) => continue,
                Declaration::Item(item) if matches!(**item, Item::Number(_)) => {
                    "two lines, one under the other"
                }
                _ => "a line",
            };
            let placeholder = self.placeholder_of(&name.value);
            self.cx.report(
                Diagnostic::error(format!("`{}` is in none of the lines", name.value))
                    .at(&name.place, "declared here")
                    .help(format!("put `{placeholder}` in {lines}, in every language")),
            );
        }
    }
}
