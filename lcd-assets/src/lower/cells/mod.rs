//! Screens as cells of a text mode, and the user glyphs that they need.
//!
//! A screen's rows are laid out ([`layout`]) into cells, each of which is a ROM code or a drawing
//! ([`palette`]). Then the drawings get slots ([`slots`]), and only then are the codes known from
//! which the assets are made ([`screen`], [`live`]).

mod bar;
mod charset;
mod choice;
mod digits;
mod field;
mod glyph_set;
mod layers;
mod layout;
mod live;
mod palette;
mod picture;
mod rom;
mod rom_card;
mod rows;
mod screen;
mod shape;
mod slots;
mod upload;
mod wide;
mod words;

pub use self::charset::character_codes;
pub(super) use self::charset::{check_in_rom, rom_charset};
pub(super) use self::glyph_set::lower_glyph_set;
pub(super) use self::layers::{CellPlan, stack_tables};
pub(super) use self::rom_card::rom_card;
pub(super) use self::screen::lower_lines;
pub(super) use self::wide::wide_characters;
