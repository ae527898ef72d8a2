//! What the runtime is told before it is included: the panel, how wide its numbers have to be, and
//! which of its parts the project has no use for.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::RangeInclusive;

use lcd_runtime::format::live::flag;
use lcd_runtime::format::{Layout, Rotation, Spec, Tile};
use lcd_target::{Surface, Target};

use super::syntax::byte_array;
use crate::ir::Project;
use crate::ir::state::{Face, LayerKind, LayerPlace, State};

/// A type of the runtime that is 8 bits wide where that is enough, which saves much on an AVR.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scalar {
    /// A position or a length, in dots, cells or bytes.
    Dot,
    /// A position that may be negative.
    Nudge,
    /// Into a state, or into a table of layers.
    Offset,
    /// Of a line or a row.
    Index,
    /// A glyph's number, or a character's code.
    Glyph,
    /// A code point.
    Character,
    /// The number of a bit among the dots of a face.
    Bit,
    /// The value of a field or of a row.
    Signed,
}

/// The two types that a [`Scalar`] can be.
struct Widths {
    name: &'static str,
    narrow: &'static str,
    /// What the narrow one serves for.
    range: RangeInclusive<i64>,
    wide: &'static str,
}

impl Scalar {
    const ALL: [Self; 8] = [
        Self::Dot,
        Self::Nudge,
        Self::Offset,
        Self::Index,
        Self::Glyph,
        Self::Character,
        Self::Bit,
        Self::Signed,
    ];

    fn widths(self) -> Widths {
        let (name, narrow, range, wide) = match self {
            Self::Dot => ("dot", "uint8_t", 0..=255, "int16_t"),
            Self::Nudge => ("nudge", "int8_t", -128..=127, "int16_t"),
            Self::Offset => ("offset", "uint8_t", 0..=255, "uint16_t"),
            Self::Index => ("index", "uint8_t", 0..=255, "uint16_t"),
            Self::Glyph => ("glyph", "uint8_t", 0..=255, "uint16_t"),
            Self::Character => ("character", "uint16_t", 0..=0xFFFE, "uint32_t"),
            Self::Bit => ("bit", "uint16_t", 0..=0xFFFF, "uint32_t"),
            Self::Signed => ("signed", "int16_t", -0x8000..=0x7FFF, "int32_t"),
        };
        Widths { name, narrow, range, wide }
    }
}

/// What the project has asked of the runtime so far.
#[derive(Default)]
pub(super) struct Demands {
    is_wide: BTreeMap<Scalar, bool>,
    /// The most slots that a value needs on the stack.
    longest_value: usize,
    /// A bit for each kind of menu row, and for each way to overflow.
    pub row_kinds: u8,
    pub overflows: u8,
}

impl Demands {
    /// `scalar` has to hold `value`.
    pub fn hold(&mut self, scalar: Scalar, value: impl Into<i64>) {
        *self.is_wide.entry(scalar).or_default() |= !scalar.widths().range.contains(&value.into());
    }

    pub fn widen(&mut self, scalar: Scalar) {
        self.is_wide.insert(scalar, true);
    }

    /// An item takes texts and numbers of so many characters.
    pub fn take_values(&mut self, slots: usize) {
        self.longest_value = self.longest_value.max(slots);
        self.widen(Scalar::Signed);
    }

    fn types(&self) -> String {
        let mut source = String::new();
        for scalar in Scalar::ALL {
            let Widths { name, narrow, wide, .. } = scalar.widths();
            let chosen = if self.is_wide.get(&scalar) == Some(&true) { wide } else { narrow };
            let _ = writeln!(source, "typedef {chosen} lcdrt_{name};");
            let unsigned = match scalar {
                Scalar::Dot => "column",
                Scalar::Signed => "count",
                _ => continue,
            };
            let _ =
                writeln!(source, "typedef u{} lcdrt_{unsigned};", chosen.trim_start_matches('u'));
        }
        source
    }
}

/// Lines of `#define LCDRT_NAME value`.
#[derive(Default)]
pub(super) struct Figures(Vec<(String, String)>);

impl Figures {
    pub fn set(&mut self, name: &str, value: impl ToString) {
        self.0.push((format!("LCDRT_{name}"), value.to_string()));
    }

    pub fn flag(&mut self, name: &str, is_set: bool) {
        self.set(name, u8::from(is_set));
    }

    pub fn definitions(&self) -> String {
        self.0.iter().map(|(name, value)| format!("#define {name} {value}\n")).collect()
    }

    pub fn withdrawals(&self) -> String {
        let name = |(name, _): &(String, String)| {
            format!("#undef {}\n", name.split('(').next().unwrap_or(name))
        };
        self.0.iter().map(name).collect()
    }
}

/// All that goes before the runtime's headers.
pub(super) fn source(project: &Project, mut demands: Demands) -> String {
    let (panel, tables) = panel(&project.target, &mut demands);
    let parts = parts(&project.states, &mut demands);
    format!(
        "/* Each is as narrow as this project allows. */\n{}\n\
         /* The panel. */\n{}\n\
         /* The runtime leaves out the code for what is 0 here. */\n{}\n\
         #include \"lcdrt/encoding/tile.h\"\n\n{tables}",
        demands.types(),
        panel.definitions(),
        parts.definitions(),
    )
}

/// Its figures, and the tables that they name.
fn panel(target: &Target, demands: &mut Demands) -> (Figures, String) {
    let Spec { width, height, layout, rotation, graphics, text, .. } = target.ram.spec();
    let (mut figures, (across, down)) = (Figures::default(), layout.byte_size());
    figures.set("WIDTH", width);
    figures.set("HEIGHT", height);
    figures.set("BYTE_WIDTH", across);
    figures.set("BYTE_HEIGHT", down);
    figures.flag("IS_MSB_FIRST", matches!(layout, Layout::RowsMsbFirst(_)));
    figures.set("QUARTER_TURNS", rotation as u8);
    figures.flag("HAS_CHIPS", graphics.tiles.iter().chain(text.tiles).any(|tile| tile.chips != 0));
    for extent in [graphics.columns * across, graphics.lines * down, text.columns, text.lines] {
        demands.hold(Scalar::Dot, extent);
    }
    // The bytes at an edge may reach past the glass, and when turned that is before its start.
    if rotation != Rotation::None {
        demands.widen(Scalar::Dot);
    }
    let mut tables = template(&mut figures, "ENTRY", target.show_graphics.bytes());
    tables += &plane(
        &mut figures,
        "DOTS",
        target.ram.graphics.as_ref().map(|graphics| &graphics.surface),
    );
    tables += &plane(&mut figures, "CELLS", target.ram.text.as_ref().map(|text| &text.surface));
    (figures, tables)
}

fn template(figures: &mut Figures, name: &str, bytes: &[u8]) -> String {
    let table = name.to_lowercase() + "_writes";
    figures.set(&format!("{name}_WRITES"), bytes.len() / 4);
    figures.set(name, if bytes.is_empty() { "LCDRT_NONE(uint8_t)" } else { &table });
    if bytes.is_empty() {
        return String::new();
    }
    format!("LCDRT_CONSTANT uint8_t {table}[] LCDRT_FLASH = {};\n", byte_array(bytes))
}

fn plane(figures: &mut Figures, name: &str, surface: Option<&Surface>) -> String {
    let tiles = surface.map_or(&[][..], |surface| &surface.tiles);
    let table = name.to_lowercase() + "_tiles";
    figures.set(&format!("{name}_COLUMNS"), surface.map_or(0, |surface| surface.columns));
    figures.set(&format!("{name}_LINES"), surface.map_or(0, |surface| surface.lines));
    figures.set(&format!("{name}_WORD"), surface.map_or(1, |surface| surface.word));
    figures.set(&format!("{name}_TILE_COUNT"), tiles.len().max(1));
    figures.set(
        &format!("{name}_TILES"),
        if tiles.is_empty() { "LCDRT_NONE(lcdrt_tile)" } else { &table },
    );
    let mut source = template(
        figures,
        &format!("{name}_OPEN"),
        surface.map_or(&[], |surface| surface.open.bytes()),
    );
    source += &template(
        figures,
        &format!("{name}_CLOSE"),
        surface.map_or(&[], |surface| surface.close.bytes()),
    );
    let tile = |Tile { area, base, stride, chips }: &Tile| {
        let (right, bottom) = (area.column + area.columns, area.line + area.lines);
        format!(
            "    {{{{{}, {}, {right}, {bottom}}}, {base:#06X}, {stride}, {chips}}},\n",
            area.column, area.line
        )
    };
    if !tiles.is_empty() {
        let rows: String = tiles.iter().map(tile).collect();
        let _ = writeln!(source, "LCDRT_CONSTANT lcdrt_tile {table}[] LCDRT_FLASH = {{\n{rows}}};");
    }
    source
}

fn parts(states: &[State], demands: &mut Demands) -> Figures {
    let layers = || states.iter().flat_map(|state| &state.layers);
    let any_kind = |test: fn(&LayerKind) -> bool| layers().any(|layer| test(&layer.kind));
    let any_face = |test: fn(&Face) -> bool| {
        layers().filter_map(|layer| layer.kind.glyphs()).any(|glyphs| test(&glyphs.face))
    };
    // The flags that are about marks mean nothing on a layer that never changes.
    let for_marks = flag::UPRIGHT | u8::MAX << flag::SCALE_SHIFT;
    let in_use = |place: &LayerPlace| {
        place.numbers()[0] & if place.offset == 0 { !for_marks } else { u8::MAX }
    };
    let flags = layers().fold(0, |flags, layer| flags | in_use(&layer.place));
    if flags & flag::MOVES != 0 {
        demands.widen(Scalar::Dot);
    }
    let mut figures = Figures::default();
    figures
        .set("SCREEN_BITS", states.iter().map(|state| state.number.ilog2() + 1).max().unwrap_or(0));
    figures.set("LONGEST_VALUE", demands.longest_value.max(1));
    figures.set("FLAGS_IN_USE", format!("{flags:#04X}"));
    figures.set("ROW_KINDS_IN_USE", format!("{:#04X}", demands.row_kinds));
    figures.set("OVERFLOWS_IN_USE", format!("{:#04X}", demands.overflows));
    figures.flag("HAS_MOVES", flags & flag::MOVES != 0);
    figures.flag("HAS_OVERLAYS", layers().any(|layer| layer.place.children > 0));
    figures.flag("HAS_LANGUAGES", states.iter().any(|state| state.is_translated));
    figures.flag(
        "HAS_VARIANTS",
        any_kind(|kind| matches!(kind, LayerKind::Pictures(_) | LayerKind::Labels(..))),
    );
    let rows = || states.iter().flat_map(State::menus).flat_map(|(_, table)| &table.rows);
    figures.flag("HAS_FLAGGED_ROWS", rows().any(|row| row.is_hidden || row.is_disabled));
    figures.flag("HAS_LIST", any_kind(|kind| matches!(kind, LayerKind::List(_))));
    figures.flag(
        "HAS_SCALES",
        any_kind(|kind| matches!(kind, LayerKind::Bar(bar) if bar.max != bar.length)),
    );
    figures.flag("HAS_PROPORTIONAL", any_face(|face| !face.starts.is_empty()));
    figures.flag("HAS_EXTRA_COLUMNS", any_face(|face| face.extra != 0));
    figures.flag(
        "HAS_MIRRORS",
        any_kind(|kind| {
            kind.mirror().is_some() || matches!(kind, LayerKind::Text(_, text) if text.is_two_way())
        }),
    );
    figures
}
