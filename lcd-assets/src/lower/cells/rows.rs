//! Menus and lists in cells, and the user glyphs that can be seen together in a menu.

use std::collections::BTreeSet;

use lcd_input::{Diagnostic, Spanned};
use lcd_runtime::format::Area;

use super::live::Backdrop;
use super::palette::{Cell, Mark, PLAIN_LETTERS, Palette, listed};
use super::upload::Upload;
use super::{slots, wide};
use crate::ir::state::{Lines, ListLayer, ListView, MenuLayer, MenuRow, MenuView, Page};
use crate::lower::menu::{FlatMenu, Ruler};
use crate::manifest::{self, Language, MenuItem, markup};
use crate::style::RowKind;

/// For the cursor, an edit, a disabled row, the cursor on one, and a character that cannot be shown.
const MARKERS: [char; 5] = ['>', '*', '-', 'x', '?'];
/// A text's number for the first of a menu's own glyphs.
const FIRST_GLYPH: u16 = 0x100;
/// A menu's own glyphs are numbered with a byte, from 1.
const MAX_GLYPHS: usize = u8::MAX as usize;
/// Past this many sets for one view, all options of a row are taken to be seen at once.
const MAX_COMBINATIONS: usize = 512;

type Drawings = BTreeSet<usize>;

pub(super) struct Menu {
    pub flat: FlatMenu,
    lines: Lines,
    width: u16,
    texts: Vec<Vec<Cell>>,
    pub markers: Vec<Cell>,
    pub views: Vec<View>,
}

/// User glyphs that can be on the glass together.
pub(super) struct View {
    pub cells: Vec<Cell>,
    /// The texts of the rows that need them.
    labels: Vec<u16>,
}

pub(super) struct List {
    lines: Lines,
    width: u16,
    /// What it takes besides the ROM's ASCII.
    pub characters: Vec<Mark>,
    pub markers: Vec<Cell>,
    pub sample: Vec<String>,
}

fn markers(palette: &mut Palette<'_>, name: &Spanned<String>) -> Vec<Cell> {
    MARKERS.map(|marker| palette.character(marker, &name.place)).to_vec()
}

/// The text with this `number`, with the blanks that its wide characters need where it is shown.
fn in_words(
    marks: &[Mark],
    number: u16,
    flat: &FlatMenu,
    area: Area,
    lines: u16,
    blank: Cell,
) -> Vec<Mark> {
    let is_value = |row: &MenuRow| {
        let has_answers_beside = row.kind == RowKind::Question && lines == 1;
        FlatMenu::suffixes(row).contains(&number)
            || has_answers_beside && row.answers().contains(&number)
    };
    let left = usize::from(area.column);
    if !wide::has_any(marks.iter().map(|(_, cell)| cell)) {
        marks.to_vec()
    } else if flat.table.pages.iter().any(|page| page.title == number) {
        wide::starting_at(left, marks, blank)
    } else if flat.table.rows.iter().any(is_value) {
        wide::ending_at(left + usize::from(area.columns), marks, blank)
    } else {
        wide::starting_at(left + 1, marks, blank)
    }
}

impl Menu {
    pub fn new(
        palette: &mut Palette<'_>,
        item: &MenuItem,
        area: Area,
        language: Language,
    ) -> Option<Self> {
        let (cx, has_title) = (palette.lowering.cx, item.has_title(area.lines.into()));
        let flatten =
            if palette.layer.surface.word > 1 { FlatMenu::in_words } else { FlatMenu::new };
        let flat = cx.ok(flatten(palette.lowering, item, has_title))?;
        let top = u16::from(has_title);
        let lines = Lines { count: area.lines - top, top, height: 1, wraps: item.menu.wraps };
        let mut texts = Vec::new();
        for (number, typed) in (0..).zip(flat.texts.iter().map(|words| words.get(language))) {
            cx.ok(markup::check_length(typed))?;
            let marks = match number {
                // The runtime finds a numeral by its place.
                0 => typed
                    .value
                    .chars()
                    .map(|it| (it, palette.character(it, &typed.place)))
                    .collect(),
                _ => palette.text(typed),
            };
            let marks = in_words(&marks, number, &flat, area, lines.count, palette.blank);
            texts.push(marks.into_iter().map(|(_, cell)| cell).collect::<Vec<_>>());
        }
        let advances = texts.iter().map(|text| vec![1; text.len()]).collect();
        let width = i32::from(area.columns);
        Ruler {
            menu: &flat,
            language,
            advances,
            unit: "cells",
            room: width - 1,
            title_room: width,
            gap: 1,
            lines: lines.count,
        }
        .check(cx);

        let markers = markers(palette, &item.name);
        let mut menu = Self { flat, lines, width: area.columns, texts, markers, views: Vec::new() };
        if menu.drawings(0..menu.texts.len() as u16).len() > MAX_GLYPHS {
            let error =
                Diagnostic::error(format!("this menu needs more than {MAX_GLYPHS} user glyphs"))
                    .at(&item.name.place, "");
            return cx.ok(Err(error.help("share its rows out among several screens")));
        }
        menu.views = menu.flat.table.pages.iter().flat_map(|page| menu.views_of(page)).collect();
        Some(menu)
    }

    fn drawings(&self, texts: impl IntoIterator<Item = u16>) -> Drawings {
        texts
            .into_iter()
            .flat_map(|text| &self.texts[usize::from(text)])
            .filter_map(|cell| cell.drawing())
            .collect()
    }

    /// Each stretch of the page that its lines can show, with all rows and with those shown at first.
    fn views_of(&self, page: &Page) -> Vec<View> {
        let all: Vec<_> = self.flat.table.rows[page.rows.clone()].iter().collect();
        let at_first: Vec<_> = all.iter().copied().filter(|row| !row.is_hidden).collect();
        let view = |drawings: Drawings, labels: &[u16]| View {
            cells: drawings.into_iter().map(Cell::Drawn).collect(),
            labels: labels.to_vec(),
        };
        let mut views = Vec::new();
        let in_sight = |rows: &[&MenuRow]| rows.len().clamp(1, self.lines.count.into());
        for rows in [&all, &at_first].into_iter().flat_map(|rows| rows.windows(in_sight(rows))) {
            let labels: Vec<_> = rows.iter().map(|row| row.label).collect();
            views.extend(
                self.combinations(page, rows).into_iter().map(|drawings| view(drawings, &labels)),
            );
        }
        for row in all.iter().filter(|row| row.kind == RowKind::Question) {
            let (question, [no, yes]) = (row.question(), row.answers());
            let answers =
                if self.lines.count > 2 { vec![[no, yes]] } else { vec![[no; 2], [yes; 2]] };
            views.extend(answers.into_iter().map(|[one, other]| {
                view(self.drawings([page.title, question, one, other]), &[question])
            }));
        }
        views
    }

    /// The glyphs of `rows`, for each choice of their options.
    fn combinations(&self, page: &Page, rows: &[&MenuRow]) -> BTreeSet<Drawings> {
        let numerals = rows.iter().any(|row| row.number().is_some()).then_some(0);
        let mut sets = BTreeSet::from([
            self.drawings(rows.iter().map(|row| row.label).chain([page.title]).chain(numerals))
        ]);
        for row in rows {
            let mut options: BTreeSet<_> =
                FlatMenu::suffixes(row).map(|text| self.drawings([text])).collect();
            if sets.len() * options.len() > MAX_COMBINATIONS {
                options = BTreeSet::from([self.drawings(FlatMenu::suffixes(row))]);
            }
            sets = sets
                .iter()
                .flat_map(|set| options.iter().map(move |option| set | option))
                .collect();
        }
        sets
    }

    /// Names the rows that need more user glyphs than the display has, beside those in `always`.
    pub fn check_views(
        &self,
        palette: &Palette<'_>,
        always: &[Cell],
        language: Language,
    ) -> Result<(), Diagnostic> {
        let room = palette.shape.map_or(0, |shape| shape.slots());
        let needed = |view: &View| {
            view.cells.iter().chain(always).filter_map(|cell| cell.drawing()).collect::<Drawings>()
        };
        let text = |number: u16| self.flat.texts[usize::from(number)].get(language);
        let worst = self.views.iter().rev().max_by_key(|view| needed(view).len());
        let Some(view) = worst.filter(|view| needed(view).len() > room) else { return Ok(()) };
        let has_no_plain_form = |&&index: &&usize| palette.drawings[index].plain.is_none();
        let fits_plainly =
            |view: &View| needed(view).iter().filter(has_no_plain_form).count() <= room;
        let would_fit = !palette.plain_letters && self.views.iter().all(fits_plainly);
        let needed = needed(view);
        let names: Vec<_> =
            view.labels.iter().map(|&label| format!("`{}`", text(label).value)).collect();
        let title = format!(
            "showing {} takes {} user glyphs, and there are {room}",
            names.join(", "),
            needed.len()
        );
        let drawings = || needed.iter().map(|&index| &palette.drawings[index]);
        let error = view
            .labels
            .iter()
            .fold(Diagnostic::error(title), |error, &label| error.at(&text(label).place, ""));
        let error = error
            .note(format!(
                "with the title and the rest of the screen, the ROM lacks {}",
                listed(slots::characters(drawings()))
            ))
            .help("choose words with fewer of these letters, or put the rows further apart");
        Err(if would_fit { error.help(PLAIN_LETTERS) } else { error })
    }

    /// As the screen's item number `index`.
    pub fn layer(&self, backdrop: &Backdrop<'_>, index: usize) -> MenuLayer {
        let Backdrop { palette, slots, .. } = backdrop;
        let mut own = Vec::new();
        let mut number = |&cell: &Cell| match (slots.fixed_code(palette, cell), cell.drawing()) {
            (None, Some(drawing)) => {
                if !own.contains(&drawing) {
                    own.push(drawing);
                }
                FIRST_GLYPH + own.iter().take_while(|&&known| known != drawing).count() as u16
            }
            (code, _) => code.unwrap_or(0).into(),
        };
        let texts = self.texts.iter().map(|text| text.iter().map(&mut number).collect()).collect();
        let shape = palette.shape.filter(|_| !own.is_empty());
        let view = MenuView::Cells {
            width: self.width,
            markers: std::array::from_fn(|marker| {
                slots.fixed_code(palette, self.markers[marker]).unwrap_or(0)
            }),
            slots: shape
                .iter()
                .flat_map(|shape| slots.own(index).map(|slot| Upload::new(shape, slot).slot()))
                .collect(),
            glyphs: shape
                .iter()
                .flat_map(|shape| {
                    own.iter()
                        .map(|&drawing| Upload::new(shape, 0).dots(&palette.drawings[drawing].dots))
                })
                .collect(),
        };
        MenuLayer { table: self.flat.table.clone(), lines: self.lines, texts: vec![texts], view }
    }
}

impl List {
    pub fn new(palette: &mut Palette<'_>, list: &manifest::List, area: Area) -> Option<Self> {
        let mut characters = Vec::new();
        if let Some(typed) = &list.characters {
            characters = palette.run_time_characters(typed)?;
        }
        let lines = Lines { count: area.lines, top: 0, height: 1, wraps: list.wraps };
        Some(Self {
            lines,
            width: area.columns,
            characters,
            markers: markers(palette, &list.name),
            sample: list.sample.clone(),
        })
    }

    pub fn layer(&self, Backdrop { palette, slots, .. }: &Backdrop<'_>) -> ListLayer {
        let code = |cell| slots.fixed_code(palette, cell).unwrap_or(0);
        let own = self.characters.iter().map(|&(character, cell)| (character, code(cell)));
        let characters = palette
            .rom
            .ascii()
            .chain(own)
            .map(|(character, code)| (character, code.into()))
            .collect();
        let view = ListView::Cells { width: self.width, marker: code(self.markers[0]), characters };
        ListLayer {
            lines: self.lines,
            replacement: code(self.markers[MARKERS.len() - 1]).into(),
            view,
        }
    }
}
