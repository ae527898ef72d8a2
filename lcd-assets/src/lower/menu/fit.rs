//! Checks each label against the widest value of its row.

use lcd_input::{Context, Diagnostic, Place, Spanned};
use lcd_runtime::format::live::NUMERALS;

use super::table::FlatMenu;
use crate::ir::state::MenuRow;
use crate::manifest::Language;
use crate::style::RowKind;

/// Measures a menu in one language, in dots or in cells.
pub(in crate::lower) struct Ruler<'a> {
    pub menu: &'a FlatMenu,
    pub language: Language,
    /// Of each character of each text.
    pub advances: Vec<Vec<i32>>,
    /// "dots" or "cells".
    pub unit: &'static str,
    /// For a label and its value.
    pub room: i32,
    pub title_room: i32,
    /// The least between a label and its value.
    pub gap: i32,
    pub lines: u16,
}

/// The widest value of a row.
#[derive(Default)]
struct Widest {
    width: i32,
    spelt: String,
}

impl Ruler<'_> {
    fn text(&self, number: u16) -> &Spanned<String> {
        self.menu.texts[usize::from(number)].get(self.language)
    }

    fn width(&self, number: u16) -> i32 {
        self.advances[usize::from(number)].iter().sum()
    }

    fn widest_text(&self, numbers: impl Iterator<Item = u16>) -> Widest {
        let widest = numbers.max_by_key(|&number| self.width(number));
        widest
            .map(|number| Widest {
                width: self.width(number),
                spelt: self.text(number).value.clone(),
            })
            .unwrap_or_default()
    }

    /// All digits are of one width, so a number is widest at an end of its range.
    fn widest(&self, row: &MenuRow) -> Widest {
        let suffix = self.widest_text(FlatMenu::suffixes(row));
        let Some(amount) = row.number() else {
            return suffix;
        };
        let advance = |numeral| {
            NUMERALS.find(numeral).and_then(|index| self.advances[0].get(index)).unwrap_or(&0)
        };
        let number = |value| {
            let digits = amount.spelt(value);
            Widest {
                width: digits.chars().map(advance).sum::<i32>() + suffix.width,
                spelt: digits + &suffix.spelt,
            }
        };
        std::cmp::max_by_key(number(amount.least), number(amount.most), |number| number.width)
    }

    /// Of all that starts at the left: titles, labels, questions and their answers.
    pub fn widest_label(&self) -> i32 {
        let table = &self.menu.table;
        let texts = |row: &MenuRow| {
            row.label..=row.label + if row.kind == RowKind::Question { 3 } else { 0 }
        };
        let titles = table.pages.iter().map(|page| page.title);
        self.widest_text(titles.chain(table.rows.iter().flat_map(texts))).width
    }

    /// That of any row or question.
    pub fn widest_value(&self) -> i32 {
        self.menu
            .table
            .rows
            .iter()
            .map(|row| self.widest(row).width.max(self.answer(row).width))
            .max()
            .unwrap_or(0)
    }

    /// In a menu of one line, a question has its answer as its value.
    fn answer(&self, row: &MenuRow) -> Widest {
        let is_beside = row.kind == RowKind::Question && self.lines == 1;
        if is_beside { self.widest_text(row.answers().into_iter()) } else { Widest::default() }
    }

    pub fn check(&self, cx: &Context) {
        let check_text = |text, value: &Widest, room| {
            cx.ok(self.check_line(text, &self.text(text).place, value, room));
        };
        for page in &self.menu.table.pages {
            check_text(page.title, &Widest::default(), self.title_room);
        }
        for (row, label) in self.menu.table.rows.iter().zip(&self.menu.labels) {
            let place = &label.get(self.language).place;
            cx.ok(self.check_line(row.label, place, &self.widest(row), self.room));
            if row.kind == RowKind::Question {
                check_text(row.question(), &self.answer(row), self.room);
                for answer in row.answers() {
                    check_text(answer, &Widest::default(), self.room);
                }
            }
        }
    }

    fn check_line(
        &self,
        label: u16,
        place: &Place,
        value: &Widest,
        room: i32,
    ) -> Result<(), Diagnostic> {
        let (own, unit) = (self.width(label), self.unit);
        let gap = if own > 0 && value.width > 0 { self.gap } else { 0 };
        let excess = own + gap + value.width - room;
        if excess <= 0 {
            return Ok(());
        }
        let error = if value.width > 0 {
            Diagnostic::error("this label does not fit beside the widest value of its row")
                .at(place, format!("it takes {own} {unit}"))
                .note(format!(
                    "the value `{}` takes {}, a gap {gap}, and the row has {room}",
                    value.spelt, value.width
                ))
        } else {
            Diagnostic::error("this text does not fit its line of the menu")
                .at(place, format!("it takes {own} {unit} of {room}"))
        };
        let unit = if excess == 1 { unit.trim_end_matches('s') } else { unit };
        Err(error.help(format!("shorten the line by {excess} {unit}, or give the menu more room")))
    }
}
