//! Languages, the manifest's strings, and plain data for a driver of the user's own.

use std::fmt::Write;

use super::names::word;
use super::syntax::{Function, by_language, byte_array, doc_comment, string};
use super::unit::{Enumerator, Unit};
use crate::ir::{Constant, ConstantValue, Phrase};

/// The parameter of a function that depends on the language.
pub(super) fn language_parameter(unit: &Unit<'_>) -> String {
    format!("{}_language language", unit.prefix)
}

/// A statement that refuses a number which is no language.
pub(super) fn language_check(unit: &Unit<'_>) -> String {
    format!(
        "if ((unsigned)language >= {}) return LCD_OUT_OF_RANGE;\n",
        unit.project.languages.len()
    )
}

pub(super) fn languages(unit: &mut Unit<'_>) {
    let codes = &unit.project.languages;
    if codes.is_empty() {
        return;
    }
    let member = |(value, code): (usize, &String)| Enumerator {
        summary: code.clone(),
        name: format!("language_{}", word(code)),
        value,
    };
    let members = unit.enumerators(&codes.iter().enumerate().map(member).collect::<Vec<_>>(), None);
    let name = unit.names.lower("language", None);
    let _ = writeln!(unit.header, "\n/** The manifest's languages. */\ntypedef {members} {name};");
    unit.number("How many languages there are.", "languages", None, codes.len());
}

pub(super) fn write(unit: &mut Unit<'_>) {
    let project = unit.project;
    if !project.phrases.is_empty() {
        unit.heading("Strings");
        unit.include("text.h");
    }
    project.phrases.iter().for_each(|phrase| string_function(unit, phrase));
    let plain = project
        .constants
        .iter()
        .filter(|constant| !matches!(constant.value, ConstantValue::Withheld { .. }));
    for (index, constant) in plain.enumerate() {
        if index == 0 {
            unit.heading("Plain data");
        }
        plain_constant(unit, constant);
    }
}

/// A string is copied out, since on an AVR a pointer cannot say that it means flash.
fn string_function(unit: &mut Unit<'_>, Phrase { name, texts, typed }: &Phrase) {
    let (own, place) = (word(&name.value), Some(&name.place));
    let longest = texts.iter().map(String::len).max().unwrap_or(0) + 1;
    let summary = format!("The bytes that the string \"{}\" needs in any language.", name.value);
    let size = unit.number(&summary, &format!("{own}_size"), place, longest);
    let mut literals = Vec::new();
    unit.source.push('\n');
    for (index, text) in texts.iter().enumerate() {
        let literal = format!("string{index}_{own}");
        if let Some(typed) = typed.get(index).filter(|typed| *typed != text) {
            unit.source += &doc_comment(&format!("Shaped from: {typed}"), None);
        }
        let _ =
            writeln!(unit.source, "static const char {literal}[] LCDRT_FLASH = {};", string(text));
        unit.flash += text.len() + 1;
        literals.push(literal);
    }
    let mut function = Function::new(
        format!(
            "Copies the string \"{}\" into `buffer`, and returns that. It starts as: {}",
            name.value, typed[0]
        ),
        "char *",
        format!("get_{own}"),
        &[&format!("char buffer[{size}]")],
        format!("return lcdrt_copy_string(buffer, {});", by_language("language", &literals)),
    );
    if !unit.project.languages.is_empty() {
        function = function.taking_first(&language_parameter(unit));
        if literals.len() == 1 {
            function.body.insert_str(0, "(void)language;\n");
        }
    }
    unit.function(&function, place);
}

fn plain_constant(unit: &mut Unit<'_>, Constant { name, place, summary, value }: &Constant) {
    match value {
        ConstantValue::Byte(byte) => {
            _ = unit.number(summary, &word(name), Some(place), format!("0x{byte:02X}"))
        }
        ConstantValue::Bytes(bytes) => {
            let array = format!(
                "const uint8_t {}[{}]",
                unit.names.lower(&word(name), Some(place)),
                bytes.len().max(1)
            );
            let docs = doc_comment(
                &format!("{summary} On an AVR it is in flash: read it with pgm_read_byte."),
                None,
            );
            let _ = writeln!(unit.header, "\n{docs}extern {array};");
            let _ = writeln!(unit.source, "\n{array} LCDRT_FLASH = {};", byte_array(bytes));
            unit.flash += bytes.len();
        }
        ConstantValue::Withheld { .. } => {}
    }
}
