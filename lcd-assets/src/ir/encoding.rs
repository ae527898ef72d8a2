//! Assets in the runtime's format. Only this file knows in which order it takes numbers and tables.

use std::collections::HashSet;

use lcd_runtime::format::{Area, BarDirection, Rect, cell_align};
use lcd_target::Takes;

use super::data::*;
use crate::style::{Align, Direction, Ink};

/// The arguments of an asset's constructor: an array of numbers, unless that is empty, and then
/// each table. They are all that it puts in flash.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Encoded {
    pub numbers: Vec<u16>,
    /// Equal tables are stored once in a project.
    pub tables: Vec<Vec<u8>>,
}

impl Encoded {
    pub(super) fn new(numbers: &[u16], tables: Vec<Vec<u8>>) -> Self {
        Self { numbers: numbers.to_vec(), tables }
    }

    /// The flash that `all` take together, with equal tables counted once.
    pub fn total(all: impl Iterator<Item = Self>) -> usize {
        let (mut size, mut tables) = (0, HashSet::new());
        for encoded in all {
            size += size_of_val(encoded.numbers.as_slice());
            tables.extend(encoded.tables);
        }
        size + tables.iter().map(Vec::len).sum::<usize>()
    }

    /// Its bytes in flash.
    pub fn size(&self) -> usize {
        size_of_val(self.numbers.as_slice()) + self.tables.iter().map(Vec::len).sum::<usize>()
    }
}

impl Data {
    /// As the runtime takes it.
    pub fn encode(&self) -> Encoded {
        match self {
            Self::Program(program) => Encoded::new(&[], vec![program.bytes.clone()]),
            Self::Setting(setting) => {
                Encoded::new(&setting.numbers(), vec![setting.template.bytes().into()])
            }
            Self::Sprite(sprite) => Encoded::new(&sprite.numbers(), vec![sprite.bytes.clone()]),
            Self::Animation(film) => {
                Encoded::new(&[], vec![film.frame_table(), film.programs.clone()])
            }
            Self::Font(font) => {
                Encoded::new(&font.numbers(), vec![font.characters.table(), font.glyphs.clone()])
            }
            Self::Field(field) => Encoded::new(
                &field.numbers(),
                vec![
                    field.ground.bytes.clone(),
                    field.characters.table(),
                    field.strips.bytes.clone(),
                ],
            ),
            Self::Bar(bar) => Encoded::new(&bar.numbers(), vec![bar.ground.bytes.clone()]),
            Self::Choice(choice) => Encoded::new(&[], vec![choice.offsets(), choice.programs()]),
            Self::CellField(field) => {
                Encoded::new(&field.numbers(), vec![field.characters.table()])
            }
            Self::CellBar(bar) => {
                Encoded::new(&bar.numbers(), vec![bar.codes.clone(), bar.upload_table()])
            }
            Self::CellNumber(number) => {
                Encoded::new(&number.numbers(), vec![number.shapes.clone()])
            }
            Self::Charset(charset) => Encoded::new(
                &charset.numbers(),
                vec![charset.characters.table(), charset.cursor_template().into()],
            ),
        }
    }
}

/// Low byte first.
fn three_bytes(number: usize) -> [u8; 3] {
    let [low, middle, high, ..] = number.to_le_bytes();
    [low, middle, high]
}

impl CharacterMap {
    /// Runs of characters whose numbers follow one another, as a `CharMap` has them.
    pub fn table(&self) -> Vec<u8> {
        let follows = |before: &(char, u16), after: &(char, u16)| {
            u32::from(after.0) == u32::from(before.0) + 1
                && before.1.checked_add(1) == Some(after.1)
        };
        let mut table = Vec::new();
        for run in self.entries().chunk_by(follows).flat_map(|run| run.chunks(256)) {
            let (character, number) = run[0];
            table.extend(three_bytes(character as usize));
            table.push((run.len() - 1) as u8);
            table.extend(number.to_le_bytes());
        }
        table
    }
}

impl Setting {
    pub fn numbers(&self) -> [u16; 5] {
        [*self.range.start(), *self.range.end(), self.base, self.step, self.chips.into()]
    }
}

impl Sprite {
    pub fn numbers(&self) -> [u16; 2] {
        [self.width, self.height]
    }
}

impl Animation {
    pub fn frame_table(&self) -> Vec<u8> {
        let entry = |TimedDelta { program, delay_ms }: &TimedDelta| {
            [program.start, program.end, *delay_ms as usize]
        };
        self.frames.iter().flat_map(entry).flat_map(three_bytes).collect()
    }
}

impl Font {
    pub fn numbers(&self) -> [u16; 2] {
        [self.ascent, self.descent]
    }
}

impl Ground {
    /// Its numbers, followed by those of its field or bar.
    fn numbers_before(&self, own: [u16; 6]) -> [u16; 13] {
        let Area { column, line, columns, lines } = self.area;
        let is_inverted = (self.ink == Ink::Clears).into();
        let mut numbers = [0; 13];
        let (first, rest) = numbers.split_at_mut(7);
        first.copy_from_slice(&[
            column,
            line,
            columns,
            lines,
            self.column_step,
            self.line_step,
            is_inverted,
        ]);
        rest.copy_from_slice(&own);
        numbers
    }
}

impl Field {
    pub fn numbers(&self) -> [u16; 13] {
        let Strips { origin, columns, lines, .. } = self.strips;
        let (align, least_digits) = (self.align.halves_before().into(), self.least_digits.into());
        self.ground.numbers_before([origin, self.width, align, least_digits, columns, lines])
    }
}

impl Bar {
    pub fn numbers(&self) -> [u16; 13] {
        let Rect { x, y, width, height } = self.full;
        let direction = match self.direction {
            Direction::Right => BarDirection::Right,
            Direction::Down => BarDirection::Down,
            Direction::Left => BarDirection::Left,
            Direction::Up => BarDirection::Up,
        };
        self.ground.numbers_before([x, y, x + width, y + height, direction as u16, self.max])
    }
}

impl Choice {
    /// Where each of the [`programs`](Self::programs) starts, and where the last one ends.
    pub fn offsets(&self) -> Vec<u8> {
        let (mut offsets, mut end) = (three_bytes(0).to_vec(), 0);
        for option in &self.options {
            end += option.program.len();
            offsets.extend(three_bytes(end));
        }
        offsets
    }

    pub fn programs(&self) -> Vec<u8> {
        self.options.iter().flat_map(|option| &option.program).copied().collect()
    }
}

impl Padding {
    pub fn code(self) -> u8 {
        match self {
            Padding::Aligned(Align::Left) => cell_align::LEFT,
            Padding::Aligned(Align::Center) => cell_align::CENTER,
            Padding::Aligned(Align::Right) => cell_align::RIGHT,
            Padding::AfterSign => cell_align::SIGN_FIRST,
        }
    }
}

impl CellField {
    pub fn numbers(&self) -> [u16; 5] {
        let padding = u16::from_le_bytes([self.padding.code(), self.fill]);
        let neighbours = u16::from_le_bytes([self.first_code, self.last_code]);
        [self.column, self.row, self.length.into(), padding, neighbours]
    }
}

impl CellBar {
    pub fn numbers(&self) -> [u16; 6] {
        let Area { column, line, columns, lines } = self.area;
        [column, line, columns, lines, self.direction.is_reversed().into(), self.max]
    }

    /// Each upload after its length, without the empty ones at the end.
    pub fn upload_table(&self) -> Vec<u8> {
        let count =
            self.uploads.iter().rposition(|upload| !upload.is_empty()).map_or(0, |last| last + 1);
        let mut table = Vec::new();
        for upload in &self.uploads[..count] {
            table.push(upload.len() as u8);
            table.extend(upload);
        }
        table
    }
}

impl CellNumber {
    pub fn numbers(&self) -> [u16; 4] {
        [self.column, self.row, self.length.into(), self.least_digits.into()]
    }
}

impl Charset {
    pub fn numbers(&self) -> [u16; 6] {
        let takes_position =
            self.cursor.as_ref().is_some_and(|cursor| cursor.takes == Takes::Position);
        let [word, blank, replacement] = [self.word, self.blank, self.replacement].map(u16::from);
        [self.columns, self.rows, word, blank, replacement, takes_position.into()]
    }

    /// Empty if the controller has no cursor.
    pub fn cursor_template(&self) -> &[u8] {
        self.cursor.as_ref().map_or(&[], |cursor| cursor.template.bytes())
    }
}
