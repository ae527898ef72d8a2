//! Checks the `[strings]`, and has their fonts keep their glyphs.

use lcd_input::{Diagnostic, Need, Spanned, sentence};
use lcd_typeset::{Font, normalise};

use super::cells;
use super::font_use::FontUse;
use super::lowering::Lowering;
use crate::ir;
use crate::manifest::Phrase;

pub(super) fn lower(lowering: &Lowering<'_>, font_use: &FontUse, phrase: &Phrase) -> ir::Phrase {
    // A field checks the strings that it takes, in its own font or with its screen's user glyphs.
    let field_font = lowering.manifest.font_of_field_with(phrase);
    let is_checked = field_font.is_some() && phrase.font.is_none();
    let font = phrase
        .font
        .clone()
        .or(field_font)
        .unwrap_or_else(|| lowering.manifest.fonts.default_font());
    for text in phrase.text.all() {
        let (taken, unit) = if lowering.target.ram.graphics.is_some() {
            if phrase.font.is_some() {
                font_use.keep(
                    &font,
                    normalise(&text.value)
                        .chars()
                        .filter(|&character| font.glyph(character).is_some()),
                );
            }
            (dots(lowering, &font, text, is_checked), "dots")
        } else {
            if !is_checked {
                cells::check_in_rom(lowering, text);
            }
            (
                normalise(&text.value).lines().map(|line| line.chars().count()).max().unwrap_or(0),
                "cells",
            )
        };
        if let Some(width) = phrase.width.as_ref().filter(|width| taken > width.value.into()) {
            let enough = Need::at_least(&width.place, "width", taken as i32);
            lowering.cx.report(
                Diagnostic::error(format!("`{}` is too wide", phrase.name.value))
                    .at(&text.place, format!("this takes {taken} {unit}"))
                    .at(&width.place, format!("there is room for {}", width.value))
                    .help(sentence!["shorten it, or use `width = ", enough, "`"]),
            );
        }
    }
    let texts = phrase.text.all().iter().map(|text| normalise(&text.value)).collect();
    ir::Phrase { name: phrase.name.clone(), texts }
}

/// The advance of the longest line of `text`. The runtime does not kern.
fn dots(lowering: &Lowering<'_>, font: &Font, text: &Spanned<String>, is_checked: bool) -> usize {
    let normal = normalise(&text.value);
    if !is_checked {
        font.check(lowering.cx, normal.lines().flat_map(str::chars), text);
    }
    let advance =
        |character| font.glyph(character).map_or(0, |glyph| glyph.advance.max(0) as usize);
    normal.lines().map(|line| line.chars().map(advance).sum()).max().unwrap_or(0)
}
