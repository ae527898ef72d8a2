//! The character maps for text that is known only at run time, or sent by another driver.

use lcd_input::{Diagnostic, Spanned, suggest};
use lcd_runtime::format::Rotation;
use lcd_target::{Target, Text};
use lcd_typeset::{describe, visible};

use super::palette::listed;
use super::rom::{RomCodes, half_width};
use crate::ir::{Asset, CharacterMap, Charset, Data, Project};
use crate::lower::lowering::Lowering;
use crate::name::constant_name;

/// `Panel::ROM`, for a module that has a text mode.
pub(in crate::lower) fn rom_charset(target: &Target) -> Option<Asset> {
    let text = target.ram.text.as_ref().filter(|_| target.module.rotation == Rotation::None)?;
    let summary = "The characters of the ROM, for a console or for text at a cell position.";
    Some(Asset { sample: Some("Hello".into()), ..Asset::extra("rom", charset(text, &[]), summary) })
}

/// The ROM's characters, and user glyphs with their codes.
pub(super) fn charset(text: &Text, user_glyphs: &[(char, u8)]) -> Data {
    let characters = RomCodes::new(text.rom.as_ref()).with(user_glyphs);
    let code_of = |wanted| characters.iter().find(|&&(character, _)| character == wanted);
    let replacement = ['\u{FFFD}', '█', '?'].into_iter().find_map(code_of);
    Data::Charset(Charset {
        columns: text.surface.columns,
        rows: text.surface.lines,
        word: text.surface.word,
        blank: text.blank,
        replacement: replacement.map_or(text.blank, |&(_, code)| code),
        characters: characters.iter().map(|&(character, code)| (character, code.into())).collect(),
        cursor: text.cursor.clone(),
    })
}

/// The codes that show `text` in text mode: those of the ROM, and of a `[glyphs.NAME]` table.
pub fn character_codes(
    project: &Project,
    text: &str,
    glyph_set: Option<&str>,
) -> Result<Vec<u8>, Diagnostic> {
    let module = &project.target.name;
    let layer = project.target.ram.text.as_ref().ok_or_else(|| {
        Diagnostic::error(format!("{module} has no text mode, and so no character codes"))
            .help("draw the text with a font, on a screen with `items`")
    })?;
    let map = glyph_set.map(|name| glyph_set_map(project, name)).transpose()?;
    let rom = RomCodes::new(layer.rom.as_ref());
    let code = |character: char| {
        let own = map.and_then(|map| map.get(character));
        own.map(|code| code as u8).or_else(|| rom.get(character))
    };
    let (mut codes, mut lacking) = (Vec::new(), Vec::new());
    for character in visible(text).chars() {
        let is_own = map.is_some_and(|map| map.get(character).is_some());
        if let Some(word) = rom.wide(character).filter(|_| !is_own) {
            codes.resize(codes.len().next_multiple_of(word.len()), layer.blank);
            codes.extend(word);
            continue;
        }
        let narrow = || half_width(character)?.into_iter().map(code).collect();
        match code(character).map(|code| vec![code]).or_else(narrow) {
            Some(spelt) => codes.extend(spelt),
            None if lacking.contains(&character) => {}
            None => lacking.push(character),
        }
    }
    if lacking.is_empty() {
        return Ok(codes);
    }
    let help = match (glyph_set, &layer.glyphs) {
        (_, None) => "this display has no user glyphs: draw the text on a graphic screen".into(),
        (Some(name), _) => format!("add what is missing to `chars` under `[glyphs.{name}]`"),
        (None, _) => {
            "list what is missing in a `[glyphs.NAME]` table, and name that set".to_owned()
        }
    };
    Err(Diagnostic::error(format!("the ROM of {module} lacks {}", listed(lacking))).help(help))
}

fn glyph_set_map<'a>(project: &'a Project, name: &str) -> Result<&'a CharacterMap, Diagnostic> {
    let sets = project.assets.iter().filter_map(|asset| match &asset.data {
        Data::Charset(charset) => Some((asset.backdrop.as_deref()?, &charset.characters)),
        _ => None,
    });
    let wanted = constant_name(name);
    let found = sets.clone().find(|(other, _)| constant_name(other) == wanted);
    found.map(|(_, characters)| characters).ok_or_else(|| {
        let help = suggest(name, sets.map(|(name, _)| name));
        Diagnostic::error(format!("there is no glyph set `{name}`")).help(help)
    })
}

/// Reports the first character of `text` that the ROM lacks.
pub(in crate::lower) fn check_in_rom(lowering: &Lowering<'_>, text: &Spanned<String>) {
    let rom = RomCodes::new(lowering.target.ram.text.as_ref().and_then(|text| text.rom.as_ref()));
    let is_missing = |&character: &char| character != '\n' && rom.get(character).is_none();
    if let Some(character) = visible(&text.value).chars().find(is_missing) {
        lowering.cx.report(
            Diagnostic::error(format!("the module's ROM has no {}", describe(character)))
                .at(&text.place, "")
                .help("list this in the `strings` of the field that shows it, which then gets a user glyph"),
        );
    }
}
