//! The layers of all states, their faces and their screens, as records in flash.

use std::collections::HashMap;
use std::fmt::Write;

use lcd_runtime::format::live::Needle;

use super::{place_of, rows};
use crate::backend::c::asset_records::{cell_form, cell_scale, digits};
use crate::backend::c::figures::Scalar;
use crate::backend::c::record::Record;
use crate::backend::c::unit::Unit;
use crate::ir::state::{
    ChartLayer, FieldLayer, Glyphs, Layer, LayerKind, LayerPlace, Medium, NeedleLayer, State,
    TextOptions, entries,
};

pub(super) fn layer_name(state: &State, layer: usize) -> String {
    format!("layer_{}_{layer}", state.number)
}

/// What the runtime calls a kind of layer.
struct RuntimeNames {
    header: &'static str,
    /// Its struct is `lcdrt_RECORD_layer`.
    record: &'static str,
    /// Its painter is `lcdrt_paint_PAINTER`.
    painter: &'static str,
}

fn runtime_names(kind: &LayerKind) -> RuntimeNames {
    let is_in_dots = kind.glyphs().is_some();
    let (header, record, painter) = match kind {
        LayerKind::Art(_) => ("live/art.h", "art", "art"),
        LayerKind::Solid => ("live/art.h", "plain", "solid"),
        LayerKind::Negative => ("live/art.h", "plain", "negative"),
        LayerKind::Blank => ("live/art.h", "plain", "blank"),
        LayerKind::Pictures(_) => ("live/variants.h", "variants", "pictures"),
        LayerKind::Labels(..) => ("live/variants.h", "variants", "labels"),
        LayerKind::Field(_) => ("live/field.h", "field", "field"),
        LayerKind::Text(..) => ("live/text.h", "text", "text"),
        LayerKind::Bar(_) => ("live/bar.h", "bar", "bar"),
        LayerKind::Chart(_) => ("live/chart.h", "chart", "chart"),
        LayerKind::Needle(_) => ("live/needle.h", "needle", "needle"),
        LayerKind::Sketchpad { .. } => ("live/canvas.h", "canvas", "canvas"),
        LayerKind::CellBackground { .. } => ("live/cells.h", "cell_background", "cell_background"),
        LayerKind::CellField(_) => ("live/cells.h", "cell_field", "cell_field"),
        LayerKind::CellNumber { .. } => ("live/cells.h", "cell_number", "cell_number"),
        LayerKind::CellBar(_) => ("live/cells.h", "cell_bar", "cell_bar"),
        LayerKind::CellChoice { .. } => ("live/cells.h", "cell_choice", "cell_choice"),
        LayerKind::Menu(_) if is_in_dots => ("live/rows/dot_menu.h", "dot_menu", "dot_menu"),
        LayerKind::Menu(_) => ("live/rows/cell_menu.h", "cell_menu", "cell_menu"),
        LayerKind::List(_) if is_in_dots => ("live/rows/dot_list.h", "dot_list", "dot_list"),
        LayerKind::List(_) => ("live/rows/cell_list.h", "cell_list", "cell_list"),
    };
    RuntimeNames { header, record, painter }
}

/// The runtime's function that sets a layer's text or level.
pub(super) fn setter(kind: &LayerKind) -> String {
    format!("lcdrt_set_{}", runtime_names(kind).record)
}

/// The way from a layer's record to its `lcdrt_layer`.
pub(super) fn base_member(kind: &LayerKind) -> &'static str {
    match kind {
        LayerKind::Text(..) => "field.layer",
        LayerKind::Menu(_) => "menu.base.layer",
        LayerKind::List(_) => "base.layer",
        _ => "layer",
    }
}

/// An `lcdrt_cell_kind`.
fn cell_kind(kind: &LayerKind) -> &'static str {
    match kind {
        LayerKind::CellField(_) => "{lcdrt_has_text, NULL}",
        LayerKind::CellNumber { .. } => "{lcdrt_has_digits, NULL}",
        LayerKind::CellBar(_) => "{lcdrt_has_word, lcdrt_upload_tip}",
        LayerKind::CellChoice { .. } => "{lcdrt_has_word, lcdrt_upload_option}",
        LayerKind::Menu(menu) if menu.number_bytes() > 1 => "{lcdrt_always, lcdrt_upload_glyphs}",
        LayerKind::Menu(_) => "{lcdrt_always, NULL}",
        LayerKind::List(_) => "{lcdrt_has_rows, NULL}",
        _ => "{NULL, NULL}",
    }
}

pub(super) struct Layers<'a> {
    /// Those that have a record, whose name has the index.
    faces: Vec<&'a Glyphs>,
    /// How many layers of the project have each kind of record.
    counts: HashMap<&'static str, usize>,
}

impl<'a> Layers<'a> {
    pub fn new(states: &[State]) -> Self {
        let mut counts = HashMap::new();
        for layer in states.iter().flat_map(|state| &state.layers) {
            *counts.entry(runtime_names(&layer.kind).record).or_default() += 1;
        }
        Self { faces: Vec::new(), counts }
    }

    /// Gives a pointer to the screen of each of the state's tables.
    pub fn define(&mut self, unit: &mut Unit<'_>, state: &'a State) -> Vec<String> {
        for (index, layer) in state.layers.iter().enumerate() {
            self.layer(unit, &layer_name(state, index), layer);
        }
        let screen = |(index, table): (usize, &crate::ir::state::LayerTable)| {
            let name = format!("screen_{}_{index}", state.number);
            let mut array =
                |element: &str, suffix: &str, mut elements: Vec<String>, filler: &str| {
                    // C has no empty array.
                    elements.extend(elements.is_empty().then(|| filler.to_owned()));
                    unit.define_array(element, &format!("{name}_{suffix}"), &elements);
                    format!("{name}_{suffix}")
                };
            let places = table.layers.iter().map(|&layer| place_of(state, layer)).collect();
            let record = Record::new()
                .with("number", state.number)
                .with("is_translated", state.is_translated)
                .with("layers", array("lcdrt_layer *const", "layers", places, "NULL"))
                .scalar("layer_count", Scalar::Offset, table.layers.len() as i64)
                .table("program", &*table.program);
            if let Medium::Cells { blank } = state.medium {
                let kinds = table
                    .layers
                    .iter()
                    .map(|&layer| cell_kind(&state.layers[layer].kind).to_owned())
                    .collect();
                let kinds = array("lcdrt_cell_kind", "kinds", kinds, "{NULL, NULL}");
                unit.include("live/cell_screen.h");
                unit.define(
                    "cell_screen",
                    &name,
                    Record::new()
                        .nested("screen", record)
                        .with("kinds", kinds)
                        .with("blank", blank),
                );
            } else {
                unit.include("live/changes.h");
                unit.define("screen", &name, record);
            }
            format!("&{name}")
        };
        state.tables.iter().enumerate().map(screen).collect()
    }

    fn layer(&mut self, unit: &mut Unit<'_>, name: &str, Layer { place, kind }: &'a Layer) {
        const PARAMETERS: &str =
            "(const lcdrt_layer *layer, lcdrt_window *window) LCDRT_CALLED_BACK";
        let RuntimeNames { header, record, painter } = runtime_names(kind);
        unit.include(header);
        let face = kind.glyphs().map_or("NULL".to_owned(), |glyphs| self.face(unit, glyphs));
        let (shared, own) = (format!("lcdrt_paint_{painter}"), format!("paint_{name}"));
        let is_alone = self.counts[record] == 1 && record != "plain";
        if is_alone {
            let _ = writeln!(unit.source, "\nstatic void {own}{PARAMETERS};");
        }
        let base = base(if is_alone { &own } else { &shared }, place);
        let members = members(unit, base, kind, &face);
        unit.define(&format!("{record}_layer"), name, members);
        if is_alone {
            let _ = writeln!(
                unit.source,
                "\n/* It is the only one of its kind, so through this the optimiser can read its record. */\n\
                 static void {own}{PARAMETERS} {{\n    (void)layer;\n    {shared}(&{name}.{}, window);\n}}",
                base_member(kind)
            );
        }
    }

    /// A pointer to the record of a face, which is written when it is first needed.
    fn face(&mut self, unit: &mut Unit<'_>, glyphs: &'a Glyphs) -> String {
        let known = self.faces.iter().position(|&known| known == glyphs);
        let name = format!("face_{}", known.unwrap_or(self.faces.len()));
        if known.is_none() {
            self.faces.push(glyphs);
            let face = &glyphs.face;
            unit.demands.hold(Scalar::Bit, 8 * face.dots.len() as i64);
            // A column that hangs over one edge of the glass must not wrap around to the other.
            let widest =
                face.starts.windows(2).map(|pair| pair[1] - pair[0]).fold(face.advance, u16::max);
            let (glass, _) = unit.project.target.ram.spec().view_size();
            unit.demands.hold(
                Scalar::Dot,
                i64::from(glass) + i64::from(widest) + i64::from(face.extra.max(0)),
            );
            unit.demands.hold(Scalar::Dot, i64::from(face.height) + 7);
            if glyphs.number_bytes > 1 {
                unit.demands.widen(Scalar::Glyph);
            }
            let record = Record::new()
                .dot("height", face.height)
                .dot("advance", face.advance)
                .with("extra", face.extra)
                .with("slot_bytes", glyphs.number_bytes)
                .bytes("dots", &*face.dots)
                .optional_bytes("starts", face.start_table())
                .characters(&face.characters);
            unit.define("face", &name, record);
        }
        format!("&{name}")
    }
}

/// A record that so far has its `lcdrt_layer`.
fn base(painter: &str, place: &LayerPlace) -> Record {
    let [flags, children, above, below, before, after] = place.numbers();
    let layer = Record::new()
        .with("paint", painter)
        .edges("frame", place.frame.map(i32::from))
        .scalar("offset", Scalar::Offset, place.offset)
        .with("flags", format!("{flags:#04X}"))
        .with("children", children)
        .with("above", above)
        .with("below", below)
        .with("before", before)
        .with("after", after);
    Record::new().nested("layer", layer)
}

/// Adds what a kind of layer has to `base`.
fn members(unit: &mut Unit<'_>, base: Record, kind: &LayerKind, face: &str) -> Record {
    match kind {
        LayerKind::Solid | LayerKind::Negative | LayerKind::Blank => base,
        LayerKind::Art(bands) => base.table("bands", &**bands),
        LayerKind::Pictures(variants) | LayerKind::Labels(variants, _) => base
            .with("languages", variants.languages)
            .with("is_choice", variants.is_choice)
            .table("entries", entries(&variants.entries))
            .with("face", face),
        LayerKind::Field(own) => field(unit, base, own, face),
        LayerKind::Text(own, options) => {
            unit.demands.overflows |= 1 << options.overflow_code();
            text(Record::new().nested("field", field(unit, base, own, face)), own, options)
        }
        LayerKind::Bar(bar) => base
            .with("max", bar.max)
            .dot("length", bar.length)
            .with("is_reversed", bar.direction.is_reversed()),
        LayerKind::Chart(own) => chart(base, own),
        LayerKind::Needle(own) => needle(base, own),
        LayerKind::Sketchpad { width, height } => base.dot("width", *width).dot("height", *height),
        LayerKind::CellBackground { columns, codes } => {
            base.dot("columns", *columns).bytes("codes", &**codes)
        }
        LayerKind::CellField(field) => {
            unit.demands.take_values(field.length.into());
            base.nested(
                "form",
                cell_form(field.length, field.padding, field.fill, &field.characters),
            )
            .optional_bytes("codes", &*field.codes)
        }
        LayerKind::CellNumber { length, shapes } => {
            unit.demands.take_values(2 * usize::from(*length));
            base.nested("digits", digits(*length, shapes))
        }
        LayerKind::CellBar(bar) => base.nested(
            "scale",
            cell_scale(bar.cells, bar.direction, bar.max, &bar.codes, &bar.uploads),
        ),
        LayerKind::CellChoice { codes, uploads } => {
            base.table("codes", entries(codes)).table("uploads", entries(uploads))
        }
        LayerKind::Menu(menu) => rows::menu_record(unit, base, menu, face),
        LayerKind::List(list) => rows::list_record(unit, base, list, face),
    }
}

fn field(unit: &mut Unit<'_>, base: Record, field: &FieldLayer, face: &str) -> Record {
    unit.demands.take_values(field.length.into());
    base.with("face", face)
        .scalar("left", Scalar::Nudge, field.start[0])
        .scalar("top", Scalar::Nudge, field.start[1])
        .dot("width", field.width)
        .with("length", field.length)
        .with("align", field.align.halves_before())
}

fn text(base: Record, field: &FieldLayer, options: &TextOptions) -> Record {
    let [point, space, newline] = field.special_glyphs();
    base.with("overflow", options.overflow_code())
        .with("lines", options.lines)
        .dot("line_height", options.line_height)
        .scalar("box_left", Scalar::Nudge, options.box_left)
        .with("point", point)
        .with("space", space)
        .with("newline", newline)
        .with("is_two_way", options.is_two_way())
        .table("endings", options.ending_table(&field.glyphs))
        .table("ellipsis", field.glyphs.bytes(options.ellipsis.iter().copied()))
}

fn chart(base: Record, chart: &ChartLayer) -> Record {
    let history = if chart.is_adjustable { chart.history_offset() } else { 0 };
    base.dot("width", chart.width)
        .with("height", chart.height)
        .with("least_low", chart.least as u16)
        .with("least_high", (chart.least >> 16) as u16)
        .with("span", chart.span)
        .with("series_count", chart.styles.len())
        .bytes("styles", chart.style_table())
        .with("sweeps", chart.gap.is_some())
        .dot("gap", chart.gap.unwrap_or(0))
        .scalar("history", Scalar::Offset, history as i64)
}

fn needle(base: Record, needle: &NeedleLayer) -> Record {
    let [rest_x, rest_y] = Needle::new(needle.numbers()).tip(0);
    base.with("pivot_x", needle.pivot[0])
        .with("pivot_y", needle.pivot[1])
        .with("rest_x", rest_x)
        .with("rest_y", rest_y)
        .with("length", needle.length)
        .with("max", needle.max)
        .with("angle_low", needle.angle as u16)
        .with("angle_high", needle.angle >> 16)
        .with("step_low", needle.step as u16)
        .with("step_high", needle.step >> 16)
}
