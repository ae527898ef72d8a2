//! What a field in cells takes, and where it may lie.

use lcd_input::{Diagnostic, Spanned};
use lcd_typeset::normalise;

use super::live;
use super::palette::{Mark, Palette};
use super::wide;
use crate::ir::Padding;
use crate::manifest::markup::{self, Placeholder};
use crate::manifest::{Characters, Field, Language};
use crate::style::Align;

pub(super) fn lower(
    palette: &mut Palette<'_>,
    field: &Field,
    placeholder: &Placeholder,
    language: Language,
) -> Option<live::Field> {
    let (padding, fill) = if placeholder.leading_zeros {
        (Padding::AfterSign, '0')
    } else {
        (Padding::Aligned(placeholder.align.unwrap_or_default()), placeholder.fill.unwrap_or(' '))
    };
    let fill = palette.character(fill, &placeholder.name.place);
    let mut characters = Vec::new();
    if let Characters::Also(translated) = &field.characters {
        characters = palette.run_time_characters(translated.get(language))?;
    }
    for phrase in &field.phrases {
        characters.extend(of_string(palette, phrase.text.get(language))?);
    }
    let sign = field.format.decimal.as_ref().map(|signs| signs.get(language));
    let point = sign.map(|sign| palette.character(sign.value, &sign.place));
    let definition = as_spelt(palette, field, language);
    Some(live::Field { padding, fill, characters, point, definition })
}

/// Whether the field has to start in an even column (0) or an odd one (1), so that its wide characters fill words.
pub(super) fn parity(
    field: &live::Field,
    name: &Spanned<String>,
) -> Result<Option<usize>, Diagnostic> {
    if !wide::has_any(field.characters.iter().map(|(_, cell)| cell)) {
        return Ok(None);
    }
    match field.padding {
        Padding::Aligned(Align::Left) => Ok(Some(0)),
        Padding::Aligned(Align::Center) => {
            Err(Diagnostic::error("a field cannot centre strings with wide characters")
                .at(&name.place, "")
                .note("this display writes its cells in pairs")
                .help("leave out the `^`, or show the texts with a choice"))
        }
        _ => Ok(Some(usize::from(field.definition.length) % 2)),
    }
}

/// The characters of one of the `[strings]` as firmware has it: with a private one for each half of a wide one.
fn of_string(palette: &mut Palette<'_>, typed: &Spanned<String>) -> Option<Vec<Mark>> {
    palette.lowering.cx.ok(markup::check_length(typed))?;
    let mut characters = Vec::new();
    for marks in wide::characters(&palette.text(typed)) {
        match (marks, palette.lowering.spellings.halves(marks[0].0)) {
            (&[(_, first), (_, second)], Some([left, right])) => {
                characters.extend([(left, first), (right, second)]);
            }
            (&[narrow], _) => characters.push(narrow),
            // It is wide only in this screen's font, and trying the string will tell.
            _ => {}
        }
    }
    Some(characters)
}

/// `field` with its strings as firmware has them, and its sample too if that is one of them.
fn as_spelt(palette: &Palette<'_>, field: &Field, language: Language) -> Field {
    let mut spelt = field.clone();
    for phrase in &mut spelt.phrases {
        let typed = normalise(&phrase.text.get(language).value);
        *phrase = palette.lowering.spellings.of(phrase);
        if let Some(sample) = spelt.sample.as_mut().filter(|it| normalise(&it.value) == typed) {
            sample.value.clone_from(&phrase.text.get(language).value);
        }
    }
    spelt
}
