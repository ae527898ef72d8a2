//! The key `rom`, which says what characters a chip was made with.

use std::sync::Arc;

use lcd_input::{Diagnostic, Entry, FromValue, Spanned, Value, ValueKind, resolve};
use lcd_sim::rom::{Chinese, Rom, Table};

use super::draft::Draft;

/// A table with a long comment on every line is far smaller.
const MAX_TABLE_BYTES: u64 = 1 << 20;

/// That of an HD44780: one of the known ones, or a table of the user's own.
pub(super) fn of_hd44780(draft: &mut Draft<'_>) -> Rom {
    let typed = draft.keys.value("rom").and_then(|value| draft.keys.cx.ok(read(draft, value)));
    let (fact, rom) = typed.unwrap_or(("A00".into(), Rom::A00));
    draft.fact("rom", fact);
    rom
}

/// That of an ST7920. Only ASCII is used unless the module says more.
pub(super) fn of_st7920(draft: &mut Draft<'_>) -> Rom {
    let typed = draft.keys.value("rom").and_then(|value| draft.keys.cx.ok(read_chinese(value)));
    if let Some((name, _)) = typed {
        draft.fact("rom", name);
    }
    Rom::St7920(typed.map(|(_, set)| set))
}

/// The value of the model's fact, and the ROM.
fn read(draft: &Draft<'_>, value: &Value) -> Result<(String, Rom), Diagnostic> {
    let unknown = match value.keyword(&Rom::hd44780().map(|(name, rom)| (name, (name, rom)))) {
        Ok((name, rom)) => return Ok((name.into(), rom)),
        Err(error) if !matches!(value.value, ValueKind::String(_)) => return Err(error),
        Err(error) => error,
    };
    let (cx, name) = (draft.keys.cx, Spanned::<String>::from_value(value)?);
    let path = resolve(cx.files(), &name.place.source.folder, &name.value);
    if !name.value.contains(['/', '\\', '.']) && cx.files().entry(&path) != Some(Entry::File) {
        return Err(unknown.note("for any other ROM, `rom` takes the path of a table"));
    }
    let (path, bytes) = cx.read_named(&name, MAX_TABLE_BYTES)?;
    let source = lcd_input::decode_text(&path, &bytes).map_err(|error| error.or_at(&name.place))?;
    let table = Table::parse(&source.text).map_err(|error| {
        Diagnostic::error(error.message).at(&source.place(error.span), "").help(error.help)
    })?;
    Ok((table.as_fact(), Rom::Table(Arc::new(table))))
}

fn read_chinese(value: &Value) -> Result<(&'static str, Chinese), Diagnostic> {
    let named = value.keyword(&Chinese::NAMED.map(|(name, set)| (name, (name, set))))?;
    if !Chinese::IS_KNOWN {
        let error = Diagnostic::error("the Chinese ROMs are not compiled in").at(&value.place, "");
        return Err(error.help("turn on the `cjk-encodings` feature of `lcd-assets`"));
    }
    Ok(named)
}
