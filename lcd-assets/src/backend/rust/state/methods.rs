//! The methods of a state. Each hands its bytes to a layer.

use std::fmt::Write;

use super::layers::{layer_name, screen_name};
use super::{LIVE, lists, menus, path, touch};
use crate::backend::rust::docs::doc_comment;
use crate::backend::rust::literal::indented;
use crate::ir::state::{ChartLayer, Inversion, LayerKind, State, StateItem, Takes, TextOptions};
use crate::name::constant_name;
use crate::style::Overflow;

const CHECKED: &str = " -> ::core::result::Result<(), ::lcd_runtime::Invalid>";

pub(super) struct Method {
    summary: String,
    /// From its name to its return type.
    signature: String,
    body: String,
    /// When it refuses its value.
    refusal: Option<String>,
    /// Whether its body is too much code to repeat at each call.
    is_long: bool,
}

impl Method {
    pub fn new(
        summary: impl Into<String>,
        signature: impl Into<String>,
        body: impl Into<String>,
    ) -> Self {
        Self {
            summary: summary.into(),
            signature: signature.into(),
            body: body.into(),
            refusal: None,
            is_long: false,
        }
    }

    pub fn long(self) -> Self {
        Self { is_long: true, ..self }
    }

    pub fn refusing(self, when: impl Into<String>) -> Self {
        Self { signature: self.signature + CHECKED, refusal: Some(when.into()), ..self }
    }

    fn source(&self) -> String {
        let mut docs = doc_comment(&self.summary);
        if let Some(when) = &self.refusal {
            docs += &format!(
                "///\n/// # Errors\n///\n{}",
                doc_comment(&format!("If {when}. Nothing changes then."))
            );
        }
        if self.signature.contains("(&self)") {
            docs += "#[must_use]\n";
        }
        let inline = if self.is_long { "#[inline(never)]" } else { "#[inline]" };
        format!("{docs}{inline}\npub fn {} {{\n{}}}\n", self.signature, indented(&self.body))
    }
}

/// `languages` are the codes of the project's.
pub(super) fn implementation(state: &State, languages: &[String]) -> String {
    let screens: Vec<_> = (0..state.tables.len()).map(|table| screen_name(state, table)).collect();
    let mut methods = vec![
        changes(state, &by_language(&screens)),
        Method::new(
            "Has its next changes cover the whole glass, as is needed after drawing over it.",
            "invalidate(&mut self)",
            format!("{LIVE}::invalidate(&mut self.bytes);"),
        ),
    ];
    if !languages.is_empty() {
        let body = if state.is_translated {
            format!("{LIVE}::translate(&mut self.bytes, language as u8);")
        } else {
            "let _ = (self, language);".to_owned()
        };
        let body = body + &menus::follow_language(state);
        methods.push(Method::new(
            "Shows it in a language. Its values stay.",
            "translate(&mut self, language: Language)",
            body,
        ));
    }
    methods.extend(state.items.iter().flat_map(|item| Methods::new(state, item).all()));
    methods.extend(
        state.menus().flat_map(|(item, table)| menus::methods(&Methods::new(state, item), table)),
    );
    methods.extend(
        state.list().into_iter().flat_map(|item| lists::methods(&Methods::new(state, item))),
    );
    methods.extend(touch::methods(state));

    let (path, size) = (path(&state.name), state.size);
    let mut source = format!(
        "/// As the manifest has it, with no values yet.\n#[must_use]\npub const fn new() -> Self {{\n    Self {{ bytes: [0; {size}] }}\n}}\n"
    );
    for method in methods {
        let _ = write!(source, "\n{}", method.source());
    }
    format!(
        "impl ::core::default::Default for {path} {{\n    fn default() -> Self {{\n        Self::new()\n    }}\n}}\n\n\
         impl {path} {{\n{}}}\n",
        indented(&source)
    )
}

/// `screen` is an expression for the state's screen.
fn changes(state: &State, screen: &str) -> Method {
    let summary = "What brings the glass in step with it: everything the first time, and then what has changed.";
    let Some(list) = state.list() else {
        return Method::new(
            summary,
            "changes(&mut self) -> impl ::lcd_runtime::Draw<Panel> + '_",
            format!("{screen}.changes(&mut self.bytes)"),
        );
    };
    Method::new(
        format!(
            "{summary}\n\nThe function gives the text of a row of the list by its index. It is called many times."
        ),
        "changes<'a, 'text, F>(&'a mut self, row: F) -> impl ::lcd_runtime::Draw<Panel> + use<'a, 'text, F>\nwhere\n    F: ::core::ops::Fn(usize) -> &'text str,",
        format!(
            "let lent = {}.lend(row);\n{screen}.changes_with(&mut self.bytes, lent)",
            Methods::new(state, list).layer()
        ),
    )
}

/// An expression for the one of `choices` that the state's language has.
fn by_language(choices: &[String]) -> String {
    let Some((first, others)) =
        choices.split_first().filter(|(first, others)| others.iter().any(|other| other != *first))
    else {
        return choices.first().cloned().unwrap_or_default();
    };
    let arms: String = others
        .iter()
        .zip(1..)
        .filter(|(choice, _)| *choice != first)
        .map(|(choice, language)| format!("{language} => {choice}, "))
        .collect();
    format!("(match {LIVE}::language(&self.bytes) {{ {arms}_ => {first} }})")
}

/// Writes the methods of one item.
pub(super) struct Methods<'a> {
    state: &'a State,
    pub item: &'a StateItem,
    /// What follows the verb in their names.
    pub suffix: String,
    /// Such as `the field "temp"`.
    pub subject: String,
}

impl<'a> Methods<'a> {
    pub fn new(state: &'a State, item: &'a StateItem) -> Self {
        let (suffix, subject) = (
            constant_name(&item.name.value).to_lowercase(),
            format!("the {} \"{}\"", item.noun, item.name.value),
        );
        Self { state, item, suffix, subject }
    }

    pub fn kind(&self) -> &LayerKind {
        &self.state.layer_of(self.item, 0).kind
    }

    /// In each language: the name of its layer, and then `part`.
    fn in_each_language(&self, part: &str) -> Vec<String> {
        self.item.layers.iter().map(|&layer| layer_name(self.state, layer) + part).collect()
    }

    /// An expression for the controls of a menu, whose layers may differ in type between languages.
    pub fn controls(&self) -> String {
        by_language(&self.in_each_language(".controls()"))
    }

    /// An expression for its layer, or for a `part` of that.
    fn layer_part(&self, part: &str) -> String {
        let names = self.in_each_language(part);
        let borrow = if names.iter().all(|name| *name == names[0]) { "" } else { "&" };
        by_language(&names.iter().map(|name| format!("{borrow}{name}")).collect::<Vec<_>>())
    }

    pub fn layer(&self) -> String {
        self.layer_part("")
    }

    pub fn place(&self) -> String {
        self.layer_part(".place")
    }

    fn all(&self) -> Vec<Method> {
        let mut methods: Vec<_> = self.setter().into_iter().collect();
        match self.kind() {
            LayerKind::Chart(chart) => methods.extend(self.of_chart(chart)),
            LayerKind::Text(_, TextOptions { overflow: Overflow::Scroll, .. }) => {
                methods.extend(self.of_scrolling())
            }
            _ => {}
        }
        methods.extend(self.of_any_item());
        methods
    }

    fn setter(&self) -> Option<Method> {
        let Self { suffix, subject, .. } = self;
        let layer = self.layer();
        let (slots, bytes) = self.kind().scratch().unwrap_or_default();
        let set_text = |value: &str, least_digits: u8| {
            let arguments = format!("&mut self.bytes, {value}, {least_digits}");
            match self.kind() {
                // Rounded up, so that fields of like lengths share their code.
                LayerKind::Field(_) => {
                    format!("{layer}.set_up_to::<{}>({arguments})", slots.next_multiple_of(8))
                }
                _ => format!("{layer}.set({arguments}, &mut [[0; {bytes}]; {slots}])"),
            }
        };
        Some(match &self.item.takes {
            Takes::Nothing | Takes::Samples | Takes::Keys | Takes::Rows | Takes::Touches => {
                return None;
            }
            Takes::Text { least_digits } => Method::new(
                format!("Shows a text or a number in {subject}."),
                format!("set_{suffix}(&mut self, value: impl ::lcd_runtime::Value)"),
                set_text("value", *least_digits),
            )
            .refusing("it does not fit, or has a character that the field lacks"),
            Takes::Seconds(clock) => Method::new(
                format!("Shows a time in {subject}."),
                format!("set_{suffix}(&mut self, seconds: u32)"),
                set_text(
                    &format!(
                        "{LIVE}::Clock::new(seconds, {LIVE}::ClockFormat::{:?}, {})",
                        clock.format, clock.first_digits
                    ),
                    1,
                ),
            )
            .refusing("it does not fit"),
            Takes::Level => Method::new(
                format!("Sets {subject} to a value from 0 to {}.", self.kind().max()),
                format!("set_{suffix}(&mut self, value: u16)"),
                format!("{layer}.set(&mut self.bytes, value)"),
            )
            .refusing("it is larger"),
            Takes::Option(labels) => {
                let listed: Vec<_> = labels[0]
                    .iter()
                    .enumerate()
                    .map(|(index, label)| format!("{index} is {label:?}"))
                    .collect();
                Method::new(
                    format!("Shows an option of {subject}: {}.", listed.join(", ")),
                    format!("set_{suffix}(&mut self, index: usize)"),
                    format!("{}.choose(&mut self.bytes, index, {})", self.place(), listed.len()),
                )
                .refusing("there is no such option")
            }
            Takes::Drawing => Method::new(
                format!("Gives {subject}, to draw on."),
                format!("draw_{suffix}(&mut self) -> ::lcd_runtime::live::Canvas<'_>"),
                format!("{layer}.canvas(&mut self.bytes)"),
            ),
        })
    }

    fn of_chart(&self, chart: &ChartLayer) -> Vec<Method> {
        let Self { suffix, subject, .. } = self;
        let optional = |value: Option<String>| {
            value.map_or("::core::option::Option::None".to_owned(), |value| {
                format!("::core::option::Option::Some({value})")
            })
        };
        let (layer, sweeping) = (
            self.layer(),
            optional(chart.gap.map(|gap| format!("{LIVE}::Sweeping {{ gap: {gap} }}"))),
        );
        let history = chart
            .is_adjustable
            .then(|| format!("{LIVE}::History {{ offset: {} }}", chart.history_offset()));
        let (parameter, samples) = match chart.styles.len() {
            1 => ("sample: i32".to_owned(), "&[sample]"),
            series => (format!("samples: [i32; {series}]"), "&samples"),
        };
        let mut methods = vec![
            Method::new(
                format!(
                    "Adds a sample to each series of {subject}. One outside its range is held at the edge."
                ),
                format!("push_{suffix}(&mut self, {parameter})"),
                format!(
                    "{layer}.push(&mut self.bytes, {samples}, {sweeping}, {});",
                    optional(history.clone())
                ),
            ).long(),
            Method::new(
                format!("Takes all samples off {subject}."),
                format!("clear_{suffix}(&mut self)"),
                format!("{layer}.clear(&mut self.bytes, {sweeping});"),
            ),
        ];
        methods.extend(history.map(|history| {
            Method::new(
                format!("Sets the values of the bottom and the top row of {subject}, for its samples so far too."),
                format!("rescale_{suffix}(&mut self, least: i16, most: i16)"),
                format!("{layer}.rescale(&mut self.bytes, {history}, least, most)"),
            )
            .refusing("the first is not less than the second")
        }));
        methods
    }

    fn of_scrolling(&self) -> [Method; 2] {
        let (Self { suffix, subject, .. }, layer) = (self, self.layer());
        [
            Method::new(
                format!("The dots by which the text of {subject} is wider than it."),
                format!("overhang_{suffix}(&self) -> u16"),
                format!("{layer}.overhang(&self.bytes)"),
            ),
            Method::new(
                format!("Shows the text of {subject} from so many dots on."),
                format!("scroll_{suffix}(&mut self, dots: u16)"),
                format!("{layer}.scroll(&mut self.bytes, dots)"),
            )
            .refusing("that is more than its overhang"),
        ]
    }

    fn of_any_item(&self) -> impl Iterator<Item = Method> {
        let (Self { suffix, subject, .. }, place) = (self, self.place());
        let show = Method::new(
            format!("Shows or hides {subject}. It keeps its value."),
            format!("show_{suffix}(&mut self, is_shown: bool)"),
            format!("{place}.show(&mut self.bytes, is_shown);"),
        );
        let inverter = match self.item.inversion {
            Inversion::None => None,
            Inversion::Own => Some(format!("{place}.invert")),
            Inversion::Negative(layer) => {
                Some(format!("{}.place.show", layer_name(self.state, layer)))
            }
        };
        let invert = inverter.map(|inverter| {
            Method::new(
                format!("Shows {subject} inverted, or not."),
                format!("invert_{suffix}(&mut self, is_inverted: bool)"),
                format!("{inverter}(&mut self.bytes, is_inverted);"),
            )
        });
        let shift = self.item.home.map(|[left, top]| {
            Method::new(
                format!("Gives {subject} a new position. What lies outside the glass is not shown."),
                format!("move_{suffix}(&mut self, x: i16, y: i16)"),
                format!("{place}.shift(&mut self.bytes, x.saturating_sub({left}), y.saturating_sub({top}));"),
            )
        });
        [show].into_iter().chain(invert).chain(shift)
    }
}
