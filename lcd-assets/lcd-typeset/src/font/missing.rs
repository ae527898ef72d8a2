//! The error for a character that cannot be drawn.

use lcd_input::{Context, Diagnostic, Place, Spanned};

use super::Font;
use crate::charset::describe;

/// How many further missing characters one error names.
const MAX_LISTED: usize = 12;

impl Font {
    /// Whether every one of `characters` has a glyph. If not, one error lists those that have none.
    ///
    /// `typed` is the string in the manifest that they come from; the first is underlined in it.
    pub fn check(
        &self,
        cx: &Context,
        characters: impl IntoIterator<Item = char>,
        typed: &Spanned<String>,
    ) -> bool {
        let mut lacking = Vec::new();
        for character in characters {
            if lacking.len() <= MAX_LISTED
                && !lacking.contains(&character)
                && self.glyph(character).is_none()
            {
                lacking.push(character);
            }
        }
        let Some((&first, others)) = lacking.split_first() else { return true };
        let place = typed.value.find(first).map(|at| typed.place_of(at..at + first.len_utf8()));
        let error = self.missing(first, place.as_ref().unwrap_or(&typed.place));
        let names: Vec<_> = others.iter().copied().map(describe).collect();
        cx.report(if names.is_empty() {
            error
        } else {
            error.note(format!("also missing: {}", names.join(", ")))
        });
        false
    }

    /// Why [`glyph`](Self::glyph) gave `None` for a character that is used at `place`, and what to do.
    pub fn missing(&self, character: char, place: &Place) -> Diagnostic {
        let (name, shown) = (&self.name, describe(character));
        if let Some((layer, Err(fault))) = self.find(character) {
            let title = format!("cannot draw {shown} from `{}`: {}", layer.origin(), fault.cause);
            return Diagnostic::error(title)
                .at(place, format!("needed here, in font `{name}`"))
                .help(fault.help);
        }
        let mut error = Diagnostic::error(format!("font `{name}` has no glyph for {shown}"))
            .at(place, "needed here");
        let code = u32::from(character);
        let key = format!("\"U+{code:04X}\"");
        if character.is_control() {
            if let Some(layer) = self.layers.iter().find(|it| it.has_ink_in_source(character)) {
                let (origin, remap) =
                    (layer.origin(), format!("`remap = {{ {key} = 0x{code:02X} }}`"));
                return error
                    .note(format!(
                        "this is a control character, but `{origin}` has a glyph at its code"
                    ))
                    .help(format!(
                        "to show that glyph, add {remap} to the table with that `source`"
                    ))
                    .help("or remove the character");
            }
            return error.help("this is a control character, which has no picture; remove it");
        }
        if let Some(layer) = self.layers.first().filter(|_| self.place.is_some()) {
            error = error.note(format!("its glyphs come from `{}`", layer.origin()));
        }
        let table = match self.place {
            Some(_) if self.layers.len() > 1 => {
                format!("[fonts.{name}], in one list with its other fallbacks")
            }
            Some(_) => format!("[fonts.{name}]"),
            None => format!(
                "a [fonts.NAME] table with `source = \"{name}\"`, and choose that with `font = \"NAME\"`"
            ),
        };
        let fallback = match lcd_fonts::all().find(|font| font.glyph(character).is_some()) {
            Some(font) => format!("`fallback = \"builtin:{}\"`, which has it,", font.name()),
            None => "`fallback = \"OTHER\"`, naming a font that has it,".to_owned(),
        };
        let drawing = match character.is_whitespace() {
            true => format!("or give it a width there: `glyphs = {{ {key} = [\"...\"] }}`"),
            false => {
                format!("or draw it there: `glyphs = {{ {key} = [\".#.\", \"#.#\", \".#.\"] }}`")
            }
        };
        error.help(format!("add {fallback} to {table}")).help(drawing).help("or change the text")
    }
}
