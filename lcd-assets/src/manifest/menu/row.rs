//! One of a menu's `rows`.

use std::ops::RangeInclusive;
use std::rc::Rc;

use lcd_input::{Context, Diagnostic, Spanned, Table, Value, ValueKind, nearest, suggest};

use super::{Menu, Words, amount};
use crate::manifest::language::{Language, Languages, Translated};
use crate::style::{Amount, RowKind};

const MAX_OPTIONS: usize = 256;

/// The key that says what a row is. Its value is the row's name.
const KINDS: [(&str, RowKind); 8] = [
    ("number", RowKind::Number),
    ("readout", RowKind::Readout),
    ("toggle", RowKind::Toggle),
    ("select", RowKind::Select),
    ("language", RowKind::Language),
    ("menu", RowKind::Submenu),
    ("back", RowKind::Back),
    ("action", RowKind::Action),
];

pub(crate) struct MenuRow {
    pub kind: RowKind,
    /// Only a row that goes back may have none.
    pub name: Option<Spanned<String>>,
    pub label: Words,
    pub amount: Option<Amount>,
    /// A number's unit, or the options.
    pub suffixes: Vec<Words>,
    pub question: Option<Words>,
    pub submenu: Option<Rc<Menu>>,
    pub is_hidden: bool,
    pub is_disabled: bool,
}

type FindMenu<'a> = dyn FnMut(&Spanned<String>) -> Option<Rc<Menu>> + 'a;

impl MenuRow {
    pub(super) fn read(
        table: &Table<'_>,
        languages: &Languages,
        find_menu: &mut FindMenu<'_>,
    ) -> Option<Self> {
        let (cx, errors) = (table.cx, table.cx.error_count());
        let (key, kind) = cx.ok(kind(table))?;
        let is_nameless =
            kind == RowKind::Back && matches!(table.value(key)?.value, ValueKind::Boolean(true));
        let name: Option<Spanned<String>> = if is_nameless { None } else { table.get(key) };
        let words = |typed| languages.translated(cx, typed);
        let label = table.require_value("label", "\"Contrast\"").and_then(words);
        let [is_hidden, is_disabled] =
            ["hidden", "disabled"].map(|key| table.get(key).unwrap_or(false));

        let (amount, suffixes) = match kind {
            RowKind::Number | RowKind::Readout => (
                amount::read(table, kind),
                table.value("unit").and_then(words).into_iter().collect(),
            ),
            RowKind::Toggle | RowKind::Select | RowKind::Language => {
                selection(table, languages, kind)
                    .map(|(amount, options)| (Some(amount), options))
                    .unwrap_or_default()
            }
            _ => (None, Vec::new()),
        };
        let question =
            if kind == RowKind::Action { table.value("confirm").and_then(words) } else { None };
        let submenu = name.as_ref().filter(|_| kind == RowKind::Submenu).and_then(find_menu);
        table.finish();
        let is_whole =
            cx.error_count() == errors && submenu.is_some() == (kind == RowKind::Submenu);
        let kind = if question.is_some() { RowKind::Question } else { kind };
        is_whole.then_some(Self {
            kind,
            name,
            label: label?,
            amount,
            suffixes,
            question,
            submenu,
            is_hidden,
            is_disabled,
        })
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &Words> {
        [&self.label].into_iter().chain(&self.suffixes).chain(&self.question)
    }
}

fn kind(table: &Table<'_>) -> Result<(&'static str, RowKind), Diagnostic> {
    let found: Vec<_> = KINDS.into_iter().filter(|(key, _)| table.has(key)).collect();
    let keys = || KINDS.iter().map(|(key, _)| *key);
    match found[..] {
        [kind] => Ok(kind),
        [(first, _), (second, _), ..] => {
            Err(Diagnostic::error(format!("this row has both `{first}` and `{second}`"))
                .at(table.place, "")
                .help("make it two rows, each in its own `{ ... }`"))
        }
        [] => {
            let error = Diagnostic::error("this row does not say what it is");
            let misspelt = table.entries().iter().find_map(|(key, _)| match key.value.as_str() {
                "submenu" => Some((key, "menu")),
                typed => Some((key, nearest(typed, keys())?)),
            });
            Err(match misspelt {
                Some((key, kind)) => {
                    error.at(&key.place, "").help(format!("did you mean `{kind}`?"))
                }
                None => {
                    let keys: Vec<_> = keys().map(|key| format!("`{key}`")).collect();
                    error
                        .at(table.place, "")
                        .help(format!("give it one of the keys {}", keys.join(", ")))
                }
            })
        }
    }
}

/// The `options` of a row, and its `value` among them.
fn selection(
    table: &Table<'_>,
    languages: &Languages,
    kind: RowKind,
) -> Option<(Amount, Vec<Words>)> {
    let cx = table.cx;
    let plain = |text: &str| Translated::same(table.place.with(text.to_owned()));
    let (options, start) = match kind {
        RowKind::Toggle => {
            let typed = table.value("options").map(|typed| options(cx, languages, typed, 2..=2));
            let start = table.get("value").unwrap_or(false);
            (typed.unwrap_or_else(|| Some(vec![plain("off"), plain("on")]))?, start.into())
        }
        RowKind::Language => {
            let (codes, typed) = (languages.codes(), table.value("options"));
            if codes.is_empty() {
                let error = Diagnostic::error("the manifest lists no languages to choose from")
                    .at(table.place, "");
                let each =
                    if typed.is_some() { ", with a code for each of the `options`" } else { "" };
                let help = format!("add `languages = [\"en\", \"de\"]` at the top{each}");
                return cx.ok(Err(error.help(help)));
            }
            let typed = typed.map(|typed| options(cx, languages, typed, codes.len()..=codes.len()));
            (
                typed.unwrap_or_else(|| {
                    Some(codes.iter().map(|code| plain(&code.value)).collect())
                })?,
                0,
            )
        }
        _ => {
            let (typed, start) =
                (table.require_value("options", r#"["Low", "High"]"#), table.value("value"));
            let options = options(cx, languages, typed?, 1..=MAX_OPTIONS)?;
            let start = start.map_or(Some(0), |start| cx.ok(option_index(start, &options)))?;
            (options, start)
        }
    };
    Some((Amount::of_options(options.len(), start), options))
}

/// An option's index, or its text in the first language.
fn option_index(typed: &Value, options: &[Words]) -> Result<usize, Diagnostic> {
    let texts = || options.iter().map(|option| option.get(Language::default()).value.as_str());
    let error = || Diagnostic::error("this value is none of the options").at(&typed.place, "");
    match &typed.value {
        ValueKind::String(text) => texts()
            .position(|option| option == text)
            .ok_or_else(|| error().help(suggest(text, texts()))),
        &ValueKind::Integer(index) if (0..options.len() as i64).contains(&index) => {
            Ok(index as usize)
        }
        _ => Err(error()
            .help(format!("use an option's text, or an index from 0 to {}", options.len() - 1))),
    }
}

/// A list of `count` texts, which is translated as a whole or text by text.
pub(super) fn options(
    cx: &Context,
    languages: &Languages,
    typed: &Value,
    count: RangeInclusive<usize>,
) -> Option<Vec<Words>> {
    let lists = languages.translated_list(cx, typed)?;
    let length = lists.all()[0].len();
    if !count.contains(&length) || lists.all().iter().any(|list| list.len() != length) {
        let (least, most) = count.into_inner();
        let wanted = if least == most { least.to_string() } else { format!("{least} to {most}") };
        let error =
            Diagnostic::error("this list has the wrong number of texts").at(&typed.place, "");
        return cx.ok(Err(error.help(format!("list {wanted}, and as many in each language"))));
    }
    (0..length).map(|index| lists.try_map(|list| list.get(index).cloned())).collect()
}
