//! What the runtime is given for each kind of asset. Each struct is named after the runtime's type.

use std::mem::discriminant;
use std::ops::{Range, RangeInclusive};

use lcd_runtime::format::{Area, Rect};
use lcd_target::{Cursor, Template};

use crate::style::{Align, Direction, Ink};

/// One of the kinds of asset.
#[derive(Clone, Debug)]
pub enum Data {
    Program(Program),
    Setting(Setting),
    Sprite(Sprite),
    Animation(Animation),
    Font(Font),
    Field(Field),
    Bar(Bar),
    Choice(Choice),
    CellField(CellField),
    CellBar(CellBar),
    CellNumber(CellNumber),
    Charset(Charset),
}

impl Data {
    /// A compressed sequence of writes.
    pub fn program(purpose: Purpose, bytes: Vec<u8>) -> Self {
        Self::Program(Program { purpose, bytes })
    }

    /// What the user would call it.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Program(program) => match program.purpose {
                Purpose::Init => "init",
                Purpose::Control => "control",
                Purpose::Image => "image",
                Purpose::Screen => "screen",
                Purpose::Transition { .. } => "transition",
                Purpose::GlyphSet => "glyph set",
            },
            Self::Setting(_) => "setting",
            Self::Sprite(_) => "sprite",
            Self::Animation(_) => "animation",
            Self::Font(_) => "font",
            Self::Field(_) | Self::CellField(_) => "field",
            Self::Bar(_) | Self::CellBar(_) => "bar",
            Self::Choice(_) => "choice",
            Self::CellNumber(_) => "number",
            Self::Charset(_) => "charset",
        }
    }

    /// The characters that the runtime has to keep room for while it sends a value.
    pub fn capacity(&self) -> Option<u8> {
        match self {
            Self::Field(Field { length, .. })
            | Self::CellField(CellField { length, .. })
            | Self::CellNumber(CellNumber { length, .. }) => Some(*length),
            _ => None,
        }
    }

    /// Whether firmware could hold either in one variable.
    pub fn has_type_of(&self, other: &Self) -> bool {
        discriminant(self) == discriminant(other) && self.capacity() == other.capacity()
    }
}

/// Writes that are always the same.
#[derive(Clone, Debug)]
pub struct Program {
    pub purpose: Purpose,
    pub bytes: Vec<u8>,
}

/// What a [`Program`] does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Purpose {
    Init,
    Control,
    Image,
    Screen,
    /// Changes the glass from its backdrop to the screen `to`.
    Transition {
        to: String,
    },
    GlyphSet,
}

/// A command that takes a value. It gives `base + value * step` to its template.
#[derive(Clone, Debug)]
pub struct Setting {
    pub range: RangeInclusive<u16>,
    pub base: u16,
    pub step: u16,
    /// The mask of chips to address first, or 0.
    pub chips: u8,
    pub template: Template,
}

/// A picture that is placed at run time. Its size is in view coordinates, and its bytes are native.
#[derive(Clone, Debug)]
pub struct Sprite {
    pub width: u16,
    pub height: u16,
    pub bytes: Vec<u8>,
}

/// A first frame, a delta for each later one, and a delta back to the start.
#[derive(Clone, Debug)]
pub struct Animation {
    pub frames: Vec<TimedDelta>,
    pub programs: Vec<u8>,
}

/// What takes an [`Animation`] to a frame, and how long that stays.
#[derive(Clone, Debug)]
pub struct TimedDelta {
    /// Where its writes are among the animation's programs.
    pub program: Range<usize>,
    pub delay_ms: u32,
}

/// Glyphs for text that is known only at run time.
#[derive(Clone, Debug)]
pub struct Font {
    pub ascent: u16,
    pub descent: u16,
    /// To the numbers of the glyphs. Number 0 is the replacement.
    pub characters: CharacterMap,
    /// In the format of `PackedGlyphs`.
    pub glyphs: Vec<u8>,
}

/// From characters to glyph numbers or character codes.
#[derive(Clone, Debug)]
pub struct CharacterMap(Vec<(char, u16)>);

impl CharacterMap {
    /// In the order of the characters.
    pub fn entries(&self) -> &[(char, u16)] {
        &self.0
    }

    /// The number of `character`.
    pub fn get(&self, character: char) -> Option<u16> {
        let index = self.0.binary_search_by_key(&character, |&(known, _)| known).ok()?;
        Some(self.0[index].1)
    }
}

/// A character that comes twice keeps its lower number.
impl FromIterator<(char, u16)> for CharacterMap {
    fn from_iter<I: IntoIterator<Item = (char, u16)>>(entries: I) -> Self {
        let mut entries: Vec<_> = entries.into_iter().collect();
        entries.sort_unstable();
        entries.dedup_by_key(|&mut (character, _)| character);
        Self(entries)
    }
}

/// The bytes of a field or bar as its screen leaves them, with the static dots that share them.
#[derive(Clone, Debug)]
pub struct Ground {
    pub area: Area,
    /// From one byte of a line to the next in `bytes`: 0 where all are equal.
    pub column_step: u16,
    /// From one line to the next: 0 where all are equal.
    pub line_step: u16,
    pub ink: Ink,
    pub bytes: Vec<u8>,
}

/// A text or number in dots.
#[derive(Clone, Debug)]
pub struct Field {
    pub length: u8,
    pub ground: Ground,
    /// The most that a value's advances may add up to.
    pub width: u16,
    pub align: Align,
    pub least_digits: u8,
    /// To the numbers of the strips.
    pub characters: CharacterMap,
    pub strips: Strips,
}

/// A field's glyphs, turned and packed as the controller takes them. All fit in one box.
#[derive(Clone, Debug)]
pub struct Strips {
    /// The native position of that box, along the text, when the pen is at the field's start.
    pub origin: u16,
    /// The bytes in a line of the box.
    pub columns: u16,
    pub lines: u16,
    /// For each glyph, its advance and then its box.
    pub bytes: Vec<u8>,
}

/// A bar in dots. Its rectangle and direction are native.
#[derive(Clone, Debug)]
pub struct Bar {
    pub ground: Ground,
    pub full: Rect,
    pub direction: Direction,
    pub max: u16,
}

/// One of several programs, in dots or in cells.
#[derive(Clone, Debug)]
pub struct Choice {
    pub options: Vec<ChoiceOption>,
}

/// An option of a [`Choice`].
#[derive(Clone, Debug)]
pub struct ChoiceOption {
    /// Its text, or the name of its picture.
    pub label: String,
    pub program: Vec<u8>,
}

/// A text or number in cells.
#[derive(Clone, Debug)]
pub struct CellField {
    pub column: u16,
    pub row: u16,
    pub length: u8,
    pub padding: Padding,
    /// The code that it is padded with.
    pub fill: u8,
    /// The codes at the two ends of the words that it lies in, which are written with it.
    pub first_code: u8,
    pub last_code: u8,
    pub characters: CharacterMap,
}

/// Where the spare cells of a [`CellField`] go.
#[derive(Clone, Copy, Debug)]
pub enum Padding {
    Aligned(Align),
    /// Between the sign and the digits.
    AfterSign,
}

/// A bar in cells.
#[derive(Clone, Debug)]
pub struct CellBar {
    pub area: Area,
    pub direction: Direction,
    pub max: u16,
    /// The code of a cell at each step from empty to full.
    pub codes: Vec<u8>,
    /// For each step, the program that loads its glyph. It is empty where that is always ready.
    pub uploads: Vec<Vec<u8>>,
}

/// A number in digits of three cells by two.
#[derive(Clone, Debug)]
pub struct CellNumber {
    pub column: u16,
    pub row: u16,
    pub length: u8,
    pub least_digits: u8,
    /// The codes of each of `DIGIT_SHAPES`.
    pub shapes: Vec<u8>,
}

/// The characters of a text mode, for text that is known only at run time.
#[derive(Clone, Debug)]
pub struct Charset {
    pub columns: u16,
    pub rows: u16,
    /// The cells that are written together.
    pub word: u8,
    pub blank: u8,
    /// The code for a character that it lacks.
    pub replacement: u8,
    pub characters: CharacterMap,
    pub cursor: Option<Cursor>,
}
