//! The functions of a screen's items. Each hands the state's bytes to a layer.

use lcd_runtime::format::live::ClockFormat;

use super::layers::{layer_name, setter};
use super::{Access, LANGUAGE, Method, place_of, rows};
use crate::backend::c::assets::value_functions;
use crate::backend::c::names::word;
use crate::backend::c::syntax::{Function, by_language};
use crate::backend::c::unit::Unit;
use crate::ir::state::{ChartLayer, Inversion, LayerKind, State, StateItem, Takes, TextOptions};
use crate::style::Overflow;

/// Writes the functions of one item.
pub(super) struct Item<'a> {
    pub state: &'a State,
    pub item: &'a StateItem,
    /// What follows the verb in their names.
    pub suffix: String,
    /// Such as `the field "temp"`.
    pub subject: String,
}

/// A function that changes its state, and gives nothing.
pub(super) fn action(summary: String, name: String, parameters: &[&str], call: &str) -> Method {
    (Access::Writes, Function::new(summary, "void", name, parameters, format!("{call};")))
}

/// One that may refuse.
pub(super) fn checked(summary: String, name: String, parameters: &[&str], call: &str) -> Method {
    (Access::Writes, Function::checked(summary, name, parameters, call))
}

/// One that only looks at its state.
pub(super) fn query(summary: String, returns: &str, name: String, call: &str) -> Method {
    (Access::Reads, Function::new(summary, returns, name, &[], format!("return {call};")))
}

impl<'a> Item<'a> {
    pub fn new(state: &'a State, item: &'a StateItem) -> Self {
        let subject = format!("the {} \"{}\"", item.noun, item.name.value);
        Self { state, item, suffix: word(&item.name.value), subject }
    }

    pub fn kind(&self) -> &'a LayerKind {
        &self.state.layer_of(self.item, 0).kind
    }

    /// The runtime's first two arguments: a pointer to a `member` of its record, and the state.
    pub fn arguments(&self, member: &str) -> String {
        let pointer = |&layer: &usize| format!("&{}{member}", layer_name(self.state, layer));
        by_language(LANGUAGE, &self.item.layers.iter().map(pointer).collect::<Vec<_>>())
            + ", state->bytes"
    }

    /// The same for its `lcdrt_layer`.
    pub fn place(&self) -> String {
        let pointer = |&layer: &usize| place_of(self.state, layer);
        by_language(LANGUAGE, &self.item.layers.iter().map(pointer).collect::<Vec<_>>())
            + ", state->bytes"
    }

    pub fn methods(&self, unit: &Unit<'_>) -> Vec<Method> {
        let mut methods = self.setters();
        match self.kind() {
            LayerKind::Chart(chart) => methods.extend(self.of_chart(chart)),
            LayerKind::Text(_, TextOptions { overflow: Overflow::Scroll, .. }) => {
                methods.extend(self.of_scrolling())
            }
            LayerKind::Menu(menu) => methods.extend(rows::menu_methods(unit, self, &menu.table)),
            LayerKind::List(_) => methods.extend(rows::list_methods(self)),
            _ => {}
        }
        methods.extend(self.of_any_item());
        methods
    }

    fn setters(&self) -> Vec<Method> {
        let Self { suffix, subject, .. } = self;
        let (set, layer, setter) =
            (format!("set_{suffix}"), self.arguments(""), setter(self.kind()));
        match &self.item.takes {
            Takes::Nothing | Takes::Samples | Takes::Keys | Takes::Rows | Takes::Touches => {
                Vec::new()
            }
            Takes::Text { least_digits } => {
                let (summary, names) =
                    (format!("Shows a number in {subject}."), [set, format!("print_{suffix}")]);
                let functions =
                    value_functions(&summary, names, &format!("{setter}, {layer}"), *least_digits);
                functions.into_iter().map(|function| (Access::Writes, function)).collect()
            }
            Takes::Seconds(clock) => {
                let format = match clock.format {
                    ClockFormat::MinutesSeconds => "LCDRT_MM_SS",
                    ClockFormat::HoursMinutes => "LCDRT_HH_MM",
                    ClockFormat::HoursMinutesSeconds => "LCDRT_HH_MM_SS",
                };
                let call = format!(
                    "lcdrt_give_time({setter}, {layer}, seconds, {format}, {})",
                    clock.first_digits.max(1)
                );
                vec![checked(
                    format!("Shows a time in {subject}."),
                    set,
                    &["uint32_t seconds"],
                    &call,
                )]
            }
            Takes::Level => {
                let summary = format!("Sets {subject} to a value from 0 to {}.", self.kind().max());
                vec![checked(
                    summary,
                    set,
                    &["uint16_t value"],
                    &format!("{setter}({layer}, value)"),
                )]
            }
            Takes::Option(labels) => {
                let listed: Vec<_> = labels[0]
                    .iter()
                    .enumerate()
                    .map(|(index, label)| format!("{index} is \"{label}\""))
                    .collect();
                let call = format!("lcdrt_choose({}, index, {})", self.place(), listed.len());
                vec![checked(
                    format!("Shows an option of {subject}: {}.", listed.join(", ")),
                    set,
                    &["uint16_t index"],
                    &call,
                )]
            }
            Takes::Drawing => vec![
                checked(
                    format!(
                        "Drives a dot of {subject}, counted from its top left, or stops driving it."
                    ),
                    format!("draw_{suffix}"),
                    &["uint16_t x", "uint16_t y", "bool is_driven"],
                    &format!("lcdrt_set_dot({layer}, x, y, is_driven)"),
                ),
                action(
                    format!("Stops driving all dots of {subject}."),
                    format!("clear_{suffix}"),
                    &[],
                    &format!("lcdrt_clear_canvas({layer})"),
                ),
            ],
        }
    }

    fn of_chart(&self, chart: &ChartLayer) -> Vec<Method> {
        let (Self { suffix, subject, .. }, layer) = (self, self.arguments(""));
        let (parameter, samples) = match chart.styles.len() {
            1 => ("int32_t sample".to_owned(), "&sample"),
            series => (format!("const int32_t samples[{series}]"), "samples"),
        };
        let mut methods = vec![
            action(
                format!(
                    "Adds a sample to each series of {subject}. One outside its range is held at the edge."
                ),
                format!("push_{suffix}"),
                &[&parameter],
                &format!("lcdrt_push({layer}, {samples})"),
            ),
            action(
                format!("Takes all samples off {subject}."),
                format!("clear_{suffix}"),
                &[],
                &format!("lcdrt_clear_chart({layer})"),
            ),
        ];
        methods.extend(chart.is_adjustable.then(|| {
            checked(
                format!("Sets the values of the bottom and the top row of {subject}, for its samples so far too."),
                format!("rescale_{suffix}"),
                &["int16_t least", "int16_t most"],
                &format!("lcdrt_rescale({layer}, least, most)"),
            )
        }));
        methods
    }

    fn of_scrolling(&self) -> [Method; 2] {
        let (Self { suffix, subject, .. }, layer) = (self, self.arguments(""));
        [
            query(
                format!("The dots by which the text of {subject} is wider than it."),
                "uint16_t",
                format!("overhang_{suffix}"),
                &format!("lcdrt_text_overhang({layer})"),
            ),
            checked(
                format!("Shows the text of {subject} from so many dots on, up to its overhang."),
                format!("scroll_{suffix}"),
                &["uint16_t dots"],
                &format!("lcdrt_scroll_text({layer}, dots)"),
            ),
        ]
    }

    fn of_any_item(&self) -> impl Iterator<Item = Method> {
        let (Self { suffix, subject, .. }, place) = (self, self.place());
        let show = action(
            format!("Shows or hides {subject}. It keeps its value."),
            format!("show_{suffix}"),
            &["bool is_shown"],
            &format!("lcdrt_set_flag({place}, LCDRT_HIDDEN, !is_shown)"),
        );
        let inverter = match self.item.inversion {
            Inversion::None => None,
            Inversion::Own => Some(format!("lcdrt_set_flag({place}, LCDRT_INVERTED, is_inverted)")),
            Inversion::Negative(layer) => Some(format!(
                "lcdrt_set_flag({}, state->bytes, LCDRT_HIDDEN, !is_inverted)",
                place_of(self.state, layer)
            )),
        };
        let invert = inverter.map(|call| {
            action(
                format!("Shows {subject} inverted, or not."),
                format!("invert_{suffix}"),
                &["bool is_inverted"],
                &call,
            )
        });
        let shift = self.item.home.map(|[left, top]| {
            action(
                format!(
                    "Gives {subject} a new position. What lies outside the glass is not shown."
                ),
                format!("move_{suffix}"),
                &["int16_t x", "int16_t y"],
                &format!("lcdrt_shift({place}, (int32_t)x - {left}, (int32_t)y - {top})"),
            )
        });
        [show].into_iter().chain(invert).chain(shift)
    }
}
