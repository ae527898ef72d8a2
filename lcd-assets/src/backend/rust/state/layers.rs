//! The layers of all states, their tables and their faces, as statics.

use std::fmt::Write;

use super::LIVE;
use crate::backend::rust::tables::SharedTables;
use crate::ir::state::{Face, Layer, LayerKind, Medium, MenuView, State};
use crate::style::Overflow;

pub(super) fn layer_name(state: &State, layer: usize) -> String {
    format!("__LCD_LAYER_{}_{layer}", state.number)
}

/// That of the screen that is made of the table with this index.
pub(super) fn screen_name(state: &State, table: usize) -> String {
    format!("__LCD_SCREEN_{}_{table}", state.number)
}

/// The expression for a layer in its screen's table.
fn table_row(state: &State, layer: usize) -> String {
    let name = layer_name(state, layer);
    match (&state.layers[layer].kind, &state.medium) {
        (LayerKind::Menu(_), Medium::Dots) => {
            format!("&{name}.painted_by(|window, values| {name}.paint(window, values))")
        }
        _ => format!("&{name}"),
    }
}

pub(super) struct Statics<'a> {
    shared: &'a SharedTables<'a>,
    /// Those that have a static, whose name has the index.
    faces: Vec<&'a Face>,
    /// Whether any field of the project has an `overflow`. If so, all share the code for it.
    has_overflow: bool,
    source: String,
}

impl<'a> Statics<'a> {
    pub fn new(shared: &'a SharedTables<'a>, states: &[State]) -> Self {
        let overflows = |layer: &Layer| match &layer.kind {
            LayerKind::Text(_, options) => options.overflow != Overflow::Refuse,
            _ => false,
        };
        let has_overflow = states.iter().flat_map(|state| &state.layers).any(overflows);
        Self { shared, faces: Vec::new(), has_overflow, source: String::new() }
    }

    pub fn into_source(self) -> String {
        self.source
    }

    pub fn add(&mut self, state: &'a State) {
        for (index, layer) in state.layers.iter().enumerate() {
            self.layer(&layer_name(state, index), layer);
        }
        let (screen, paint, generics, blank) = match state.medium {
            Medium::Dots => ("Screen", "Paint", format!("Panel, {}", state.moves()), String::new()),
            Medium::Cells { blank } => {
                ("CellScreen", "CellPaint", "Panel".to_owned(), format!(", {blank}"))
            }
        };
        // One of dots is sent by reference, which leaves less to set up wherever it is sent.
        let borrow = if matches!(state.medium, Medium::Dots) { "&" } else { "" };
        for (index, table) in state.tables.iter().enumerate() {
            let rows: Vec<_> = table.layers.iter().map(|&layer| table_row(state, layer)).collect();
            let (name, program) =
                (screen_name(state, index), self.shared.expression(&table.program));
            let _ = writeln!(
                self.source,
                "static {name}_LAYERS: [&{LIVE}::Layer<dyn {LIVE}::{paint}>; {}] =\n    [{}];\n\
                 const {name}: {borrow}{LIVE}::{screen}<'static, {generics}> =\n    \
                 {borrow}{LIVE}::{screen}::new({}, &{name}_LAYERS, {program}{blank});",
                rows.len(),
                rows.join(", "),
                state.number,
            );
        }
    }

    fn layer(&mut self, name: &str, Layer { place, kind }: &'a Layer) {
        let (type_name, encoded) = (runtime_type(kind), kind.encode());
        let mut arguments = self.shared.arguments(&encoded);
        arguments.extend(kind.glyphs().map(|glyphs| format!("&{}", self.face(&glyphs.face))));
        let generics = match (kind, kind.glyphs()) {
            (LayerKind::Menu(menu), _) => match menu.view {
                MenuView::Dots { has_scroll_bar, .. } => {
                    format!("<'static, {}, {has_scroll_bar}>", menu.number_bytes())
                }
                MenuView::Cells { .. } => format!("<'static, {}>", menu.number_bytes()),
            },
            (LayerKind::List(_), _) => "<'static>".to_owned(),
            (LayerKind::Text(_, options), Some(glyphs)) => {
                let layout = if options.is_two_way() { ", 1" } else { "" };
                format!("<'static, {}, {}{layout}>", glyphs.number_bytes, self.has_overflow)
            }
            (_, Some(glyphs)) => format!("<'static, {}>", glyphs.number_bytes),
            (_, None) if encoded.tables.is_empty() => String::new(),
            (_, None) => "<'static>".to_owned(),
        };
        let constructor = if arguments.is_empty() {
            String::new()
        } else {
            format!("::new({})", arguments.join(", "))
        };
        let _ = writeln!(
            self.source,
            "static {name}: {LIVE}::Layer<{LIVE}::{type_name}{generics}> = {LIVE}::Layer::new(\n    \
             {LIVE}::Place::new({:?}, {}, {:?}),\n    {LIVE}::{type_name}{constructor},\n);",
            place.frame,
            place.offset,
            place.numbers(),
        );
    }

    /// The name of the static of `face`, which is written when it is first needed.
    fn face(&mut self, face: &'a Face) -> String {
        let known = self.faces.iter().position(|&known| known == face);
        let name = format!("__LCD_FACE_{}", known.unwrap_or(self.faces.len()));
        if known.is_none() {
            self.faces.push(face);
            let arguments = self.shared.arguments(&face.encode()).join(", ");
            let _ = writeln!(
                self.source,
                "static {name}: {LIVE}::Face<'static> =\n    {LIVE}::Face::new({arguments});"
            );
        }
        name
    }
}

fn runtime_type(kind: &LayerKind) -> &'static str {
    match kind {
        LayerKind::Art(_) => "Art",
        LayerKind::Solid => "Solid",
        LayerKind::Blank => "Blank",
        LayerKind::Menu(_) if kind.mirror().is_some() => "TwoWayMenu",
        LayerKind::Menu(_) if kind.glyphs().is_some() => "DotMenu",
        LayerKind::Menu(_) => "CellMenu",
        LayerKind::List(_) if kind.mirror().is_some() => "TwoWayList",
        LayerKind::List(_) if kind.glyphs().is_some() => "DotList",
        LayerKind::List(_) => "CellList",
        LayerKind::Negative => "Negative",
        LayerKind::Pictures(_) => "Pictures",
        LayerKind::Labels(..) => "Labels",
        LayerKind::Field(_) => "Field",
        LayerKind::Text(..) => "Text",
        LayerKind::Bar(_) => "Bar",
        LayerKind::Chart(_) => "Chart",
        LayerKind::Needle(_) => "Needle",
        LayerKind::Sketchpad { .. } => "Sketchpad",
        LayerKind::CellBackground { .. } => "CellBackground",
        LayerKind::CellField(_) => "CellField",
        LayerKind::CellNumber { .. } => "CellNumber",
        LayerKind::CellBar(_) => "CellBar",
        LayerKind::CellChoice { .. } => "CellChoice",
    }
}
