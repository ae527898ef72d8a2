//! The events of a menu, and the methods that work it and its rows.

use std::fmt::Write;

use super::methods::{Method, Methods};
use super::{LIVE, OPTION};
use crate::backend::comment::meaning;
use crate::backend::rust::docs::doc_comment;
use crate::backend::rust::literal::indented;
use crate::ir::state::{MenuRow, MenuTable, State};
use crate::name::{constant_name, type_name};
use crate::style::RowKind;

fn event_name(menu: &str) -> String {
    type_name(&format!("{menu}_event"))
}

/// The type of a row's value, as a state's methods have it.
fn value_type(row: &MenuRow) -> Option<&'static str> {
    match row.kind {
        RowKind::Number | RowKind::Readout => Some("i32"),
        RowKind::Toggle => Some("bool"),
        RowKind::Select => Some("usize"),
        RowKind::Language => Some("Language"),
        RowKind::Submenu | RowKind::Back | RowKind::Action | RowKind::Question => None,
    }
}

/// An expression of that type, from one that gives an `i32`.
fn typed(row: &MenuRow, value: &str) -> String {
    match row.kind {
        RowKind::Toggle => format!("{value} != 0"),
        RowKind::Select => format!("{value} as usize"),
        RowKind::Language => {
            format!("Language::ALL.get({value} as usize).copied().unwrap_or_default()")
        }
        _ => value.to_owned(),
    }
}

/// For the module of the states.
pub(super) fn event_type(menu: &str, table: &MenuTable) -> String {
    let mut variants = String::new();
    for (_, name, row) in table.reported_rows() {
        let (summary, field) = match value_type(row) {
            Some("Language") => {
                (format!("\"{name}\" has a new value."), "(super::Language)".to_owned())
            }
            Some(value) => {
                (format!("\"{name}\" has a new value{}.", meaning(row)), format!("({value})"))
            }
            None => (format!("\"{name}\" is to be run."), String::new()),
        };
        let _ = writeln!(variants, "{}{}{field},", doc_comment(&summary), type_name(name));
    }
    variants += "/// Back was pressed in the menu itself.\nClosed,\n";
    format!(
        "{}#[derive(Clone, Copy, Debug, PartialEq, Eq)]\n#[allow(clippy::enum_variant_names, clippy::upper_case_acronyms)]\npub enum {} {{\n{}}}\n",
        doc_comment(&format!("What a key has done in the menu \"{menu}\".")),
        event_name(menu),
        indented(&variants),
    )
}

/// For the block of the methods: the function that gives the event of a report.
pub(super) fn event_decoder(menu: &str, table: &MenuTable) -> String {
    let mut arms = String::new();
    for (index, name, row) in table.reported_rows() {
        let value =
            value_type(row).map_or(String::new(), |_| format!("({})", typed(row, "report.value")));
        let _ = writeln!(arms, "{index} => Self::{}{value},", type_name(name));
    }
    let body = if arms.is_empty() {
        "let _ = report;\nSelf::Closed".to_owned()
    } else {
        format!("match report.row {{\n{}}}", indented(&(arms + "_ => Self::Closed,")))
    };
    let function =
        format!("#[inline]\nfn of(report: {LIVE}::Report) -> Self {{\n{}}}", indented(&body));
    format!("impl lcd_screens::{} {{\n{}}}\n", event_name(menu), indented(&function))
}

/// The statements of `translate` that set each row which chooses the language.
pub(super) fn follow_language(state: &State) -> String {
    let mut statements = String::new();
    for (item, table) in state.menus() {
        for (index, ..) in table.named_rows().filter(|(.., row)| row.kind == RowKind::Language) {
            let controls = Methods::new(state, item).controls();
            let _ = write!(
                statements,
                "\nlet _ = {controls}.set(&mut self.bytes, {index}, language as i32);"
            );
        }
    }
    statements
}

pub(super) fn methods(menu: &Methods<'_>, table: &MenuTable) -> Vec<Method> {
    let Methods { suffix, subject, item, .. } = menu;
    let controls = menu.controls();
    let event = format!("lcd_screens::{}", event_name(&item.name.value));
    let mut press = format!("{controls}.press(&mut self.bytes, key).map({event}::of)");
    let languages = table.named_rows().filter(|(.., row)| row.kind == RowKind::Language);
    let patterns: Vec<_> =
        languages.map(|(_, name, _)| format!("{event}::{}(language)", type_name(name))).collect();
    if !patterns.is_empty() {
        press = format!(
            "let event = {press};\nif let {OPTION}::Some({}) = event {{\n    self.translate(language);\n}}\nevent",
            patterns.join(" | ")
        );
    }
    let mut methods = vec![
        Method::new(
            format!("Gives {subject} a key."),
            format!(
                "press_{suffix}(&mut self, key: ::lcd_runtime::live::Key) -> {OPTION}<{event}>"
            ),
            press,
        ),
        Method::new(
            format!(
                "Gives {subject} the detents of an encoder since the last call. A number takes their square in steps."
            ),
            format!("turn_{suffix}(&mut self, count: i32)"),
            format!("{controls}.turn(&mut self.bytes, count);"),
        ),
        Method::new(
            format!(
                "The value that is being edited in {subject}, to try it before it is accepted."
            ),
            format!("draft_{suffix}(&self) -> {OPTION}<{event}>"),
            format!("{controls}.draft(&self.bytes).map({event}::of)"),
        ),
        Method::new(
            format!("Takes {subject} back to its first row. Its values stay."),
            format!("rewind_{suffix}(&mut self)"),
            format!("{controls}.rewind(&mut self.bytes);"),
        ),
    ];
    for (index, name, row) in table.named_rows() {
        methods.extend(row_methods(&controls, index, name, row));
    }
    methods
}

fn row_methods(controls: &str, index: usize, name: &str, row: &MenuRow) -> Vec<Method> {
    let (suffix, subject) = (constant_name(name).to_lowercase(), format!("the row \"{name}\""));
    let mut methods = Vec::new();
    if let Some(value) = value_type(row) {
        let getter = typed(row, &format!("{controls}.get(&self.bytes, {index})"));
        methods.push(Method::new(
            format!("The value of {subject}{}.", meaning(row)),
            format!("get_{suffix}(&self) -> {value}"),
            getter,
        ));
        let setter = |body: String| {
            Method::new(
                format!("Sets {subject}{}.", meaning(row)),
                format!("set_{suffix}(&mut self, value: {value})"),
                body,
            )
        };
        let set = |value: &str| format!("{controls}.set(&mut self.bytes, {index}, {value})");
        methods.push(match row.kind {
            RowKind::Toggle => setter(format!("let _ = {};", set("value.into()"))),
            RowKind::Language => setter("self.translate(value);".to_owned()),
            RowKind::Select => {
                setter(set("value.min(0xFFFF) as i32")).refusing("there is no such option")
            }
            _ => setter(set("value")).refusing("it is out of range"),
        });
    }
    methods.extend([
        Method::new(
            format!("Shows or hides {subject}."),
            format!("show_{suffix}(&mut self, is_shown: bool)"),
            format!("{controls}.show(&mut self.bytes, {index}, is_shown);"),
        ),
        Method::new(
            format!("Has Enter work on {subject}, or not."),
            format!("enable_{suffix}(&mut self, is_enabled: bool)"),
            format!("{controls}.enable(&mut self.bytes, {index}, is_enabled);"),
        ),
    ]);
    methods
}
