//! Checks the `[strings]`, and has their fonts keep their glyphs.

use std::rc::Rc;

use lcd_input::{Diagnostic, Need, Spanned, sentence};
use lcd_typeset::{Font, normalise};

use super::font_use::FontUse;
use super::lowering::Lowering;
use super::{cells, unshaped};
use crate::ir;
use crate::manifest::{Language, Phrase};

pub(super) fn lower(
    lowering: &Lowering<'_>,
    font_use: &FontUse,
    phrase: &Rc<Phrase>,
) -> ir::Phrase {
    // A field checks the strings that it takes, in its own font or with its screen's user glyphs.
    let (manifest, spelt) = (lowering.manifest, lowering.spellings.of(phrase));
    let field_font = manifest.fields_with(phrase).into_iter().next().map(|field| field.font);
    let is_checked = field_font.is_some() && phrase.font.is_none();
    let font = phrase.font.clone().or(field_font).unwrap_or_else(|| manifest.fonts.default_font());
    for text in spelt.text.all() {
        let is_for_cells = lowering.spellings.has_halves(&text.value);
        let (taken, unit) = if lowering.target.ram.graphics.is_some() && !is_for_cells {
            if phrase.font.is_some() {
                font_use.keep(&font, text.value.chars().filter(|&it| font.glyph(it).is_some()));
            }
            (dots(lowering, &font, text, is_checked), "dots")
        } else {
            if !is_checked {
                cells::check_in_rom(lowering, text);
                let warning =
                    unshaped::in_cells(text, manifest.writing(Language::default(), &font), &font);
                warning.into_iter().for_each(|warning| lowering.cx.report(warning));
            }
            (text.value.lines().map(|line| line.chars().count()).max().unwrap_or(0), "cells")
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
    ir::Phrase {
        name: phrase.name.clone(),
        texts: spelt.text.all().iter().map(|text| text.value.clone()).collect(),
        typed: phrase.text.all().iter().map(|text| normalise(&text.value)).collect(),
    }
}

/// The advance of the longest line of `text`. The runtime does not kern.
fn dots(lowering: &Lowering<'_>, font: &Font, text: &Spanned<String>, is_checked: bool) -> usize {
    if !is_checked {
        font.check(lowering.cx, text.value.lines().flat_map(str::chars), text);
    }
    let advance =
        |character| font.glyph(character).map_or(0, |glyph| glyph.advance.max(0) as usize);
    text.value.lines().map(|line| line.chars().map(advance).sum()).max().unwrap_or(0)
}
