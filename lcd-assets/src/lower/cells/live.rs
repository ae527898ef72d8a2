//! What changes on a text-mode screen: fields, bars, two-row digits and choices.

use lcd_input::Spanned;
use lcd_picture::Bitmap;
use lcd_runtime::format::Area;
use lcd_sim::Transfer;
use lcd_target::{Contents, Optimize, Text, compress, plan};

use super::choice::OptionCells;
use super::palette::{Cell, Mark, Palette, listed};
use super::rows::{List, Menu};
use super::slots::Slots;
use super::words::widened;
use crate::ir::{Asset, CellBar, CellField, CellNumber, ChoiceOption, Data, Padding};
use crate::lower::{choice, sample, spelling};
use crate::manifest;
use crate::style::Direction;

/// A changing item in its place.
pub(super) struct Live {
    pub name: Spanned<String>,
    pub area: Area,
    pub role: Role,
    /// The value that the user chose for previews.
    pub sample: Option<Spanned<String>>,
}

pub(super) enum Role {
    Field(Box<Field>),
    /// A cell at each step from empty to full.
    Bar {
        max: Option<u16>,
        direction: Direction,
        steps: Vec<Cell>,
    },
    Digits {
        length: u8,
        least_digits: u8,
        shapes: Vec<Cell>,
    },
    Choice(Vec<OptionCells>),
    Menu(Box<Menu>),
    List(List),
}

pub(super) struct Field {
    pub padding: Padding,
    pub fill: Cell,
    /// What it takes besides the ROM's ASCII.
    pub characters: Vec<Mark>,
    /// What it shows for a point, if it has a `decimal`.
    pub point: Option<Cell>,
    pub definition: manifest::Field,
}

impl Role {
    /// The cells that it may show together with any of its others.
    pub fn always(&self) -> Vec<&Cell> {
        match self {
            Self::Field(field) => field
                .characters
                .iter()
                .map(|(_, cell)| cell)
                .chain([&field.fill])
                .chain(&field.point)
                .collect(),
            Self::Bar { steps, .. } => steps.first().into_iter().chain(steps.last()).collect(),
            Self::Digits { shapes, .. } => shapes.iter().collect(),
            Self::Choice(_) => Vec::new(),
            Self::Menu(menu) => menu.markers.iter().collect(),
            Self::List(list) => {
                list.characters.iter().map(|(_, cell)| cell).chain(&list.markers).collect()
            }
        }
    }

    /// The sets of cells of which it shows one at a time.
    pub fn turns(&self) -> Vec<&[Cell]> {
        match self {
            Self::Bar { steps, .. } => steps.chunks(1).collect(),
            Self::Choice(options) => options.iter().map(|option| option.cells.as_slice()).collect(),
            Self::Menu(menu) => menu.views.iter().map(|view| view.cells.as_slice()).collect(),
            Self::Field(_) | Self::Digits { .. } | Self::List(_) => Vec::new(),
        }
    }
}

/// A screen whose slots have been dealt out, for its items to be compiled on.
pub(super) struct Backdrop<'a> {
    pub text: &'a Text,
    pub palette: &'a Palette<'a>,
    pub slots: &'a Slots,
    pub contents: &'a Contents,
    pub optimize: Optimize,
}

impl Backdrop<'_> {
    /// The asset of the screen's item number `index`, if it is of a kind that has one.
    pub fn asset(&self, index: usize, live: &Live) -> Option<Asset> {
        let Live { name, area, role, .. } = live;
        let position = format!("at column {} of row {}", area.column, area.line);
        let (data, summary, sample) = match *role {
            Role::Field(ref field) => {
                let extra = field.characters.iter().map(|&(character, _)| character);
                let extra = listed(extra.filter(|&it| !spelling::is_private(it))).replace('`', "");
                let extra = if extra.is_empty() { extra } else { format!(", and {extra}") };
                let summary = format!(
                    "A field of {} cells {position}. It takes the ROM's ASCII{extra}.",
                    area.columns
                );
                (self.field(*area, field), summary, sample::digits(area.columns as u8))
            }
            Role::Bar { max, direction, ref steps } => {
                let cells = area.columns * area.lines;
                let max = max.unwrap_or(cells * (steps.len() as u16 - 1));
                let (codes, uploads) = self.bar_steps(index, steps);
                let bar = CellBar { area: *area, direction, max, codes, uploads };
                let summary = format!("A bar of {cells} cells {position}, full at {max}.");
                (Data::CellBar(bar), summary, sample::two_thirds(max))
            }
            Role::Digits { length, least_digits, ref shapes } => {
                let shapes = self.slots.codes(self.palette, shapes);
                let number = CellNumber {
                    column: area.column,
                    row: area.line,
                    length,
                    least_digits,
                    shapes,
                };
                let summary = format!("A number of {length} two-row digits {position}.");
                (Data::CellNumber(number), summary, sample::digits(length))
            }
            Role::Choice(ref options) => {
                let option = |OptionCells { label, cells }: &OptionCells| ChoiceOption {
                    label: label.clone(),
                    program: self.option(index, *area, cells),
                };
                return Some(choice::asset(name, options.iter().map(option).collect()));
            }
            Role::Menu(_) | Role::List(_) => return None,
        };
        Some(Asset { sample: Some(sample), ..Asset::declared(name, data, summary) })
    }

    fn field(&self, area: Area, field: &Field) -> Data {
        let code = |cell| self.slots.codes(self.palette, &[cell])[0];
        let written = widened(area, self.text.surface.word);
        let last = (written.column + written.columns).min(self.text.surface.columns) - 1;
        let code_at = |column| self.contents.get(column, area.line).unwrap_or_default();
        let own = field.characters.iter().map(|&(character, cell)| (character, code(cell)));
        let is_kept = |&(character, _): &(char, u8)| character != '.' || field.point.is_none();
        let point = field.point.map(|cell| ('.', code(cell)));
        let characters = self.palette.rom.ascii().chain(own).filter(is_kept).chain(point);
        Data::CellField(CellField {
            column: area.column,
            row: area.line,
            length: area.columns as u8,
            padding: field.padding,
            fill: code(field.fill),
            first_code: code_at(written.column),
            last_code: code_at(last),
            characters: characters.map(|(character, code)| (character, code.into())).collect(),
        })
    }

    /// The code of each step of a bar, and the program that loads its glyph.
    fn bar_steps(&self, index: usize, steps: &[Cell]) -> (Vec<u8>, Vec<Vec<u8>>) {
        let (mut codes, mut uploads) = (Vec::new(), Vec::new());
        for step in steps.chunks(1) {
            let turn = self.slots.turn(self.palette, index, step);
            codes.extend(turn.codes);
            uploads.push(compress(&self.load(turn.loads), Optimize::Speed));
        }
        (codes, uploads)
    }

    fn option(&self, index: usize, area: Area, cells: &[Cell]) -> Vec<u8> {
        let (surface, turn) = (&self.text.surface, self.slots.turn(self.palette, index, cells));
        let (mut contents, written) = (surface.unknown(), widened(area, surface.word));
        for column in written.column..(written.column + written.columns).min(surface.columns) {
            contents.set(column, area.line, self.contents.get(column, area.line));
        }
        contents.write(area, &turn.codes);
        let transfers =
            [self.load(turn.loads), plan::fastest(surface, &surface.unknown(), &contents)];
        compress(&transfers.concat(), self.optimize)
    }

    pub fn load(&self, glyphs: Vec<(usize, &Bitmap)>) -> Vec<Transfer> {
        let shape = self.palette.shape.filter(|_| !glyphs.is_empty());
        shape.map_or_else(Vec::new, |shape| shape.upload(glyphs))
    }
}
