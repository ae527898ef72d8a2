//! What keeps a line from coming out right, and how the user is told.

use lcd_input::{Context, Diagnostic, Place, Spanned, Warning};

use super::Font;
use super::line::Line;
use crate::charset::describe;
use crate::fault::Fault;

/// The remedy of every warning about shaping, for text that needs none after all.
pub const SWITCH_OFF: &str = "or, if it is meant as it is typed from left to right, put `shaping = false` in its item, or else in its [fonts.NAME] table; all the text there is then set so in every language, which reverses Arabic and Hebrew that are typed as they are read";

/// For text that is shaped as far as its font allows.
const ACCEPT: &str = "or accept it as it is, and change no other text, with `allow = [\"unshaped-text\"]` at the top of the manifest";

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(not(feature = "shaping"), expect(dead_code, reason = "only shaping finds some"))]
pub(super) enum Flaw {
    /// [`Font::missing`] says why.
    Missing(char),
    /// The file with this name cannot be shaped with, or a glyph that shaping gives cannot be drawn.
    Damaged(String, Fault),
    NoFeature,
    /// The source with this name has no rules for the script of a letter.
    NoRules(String, char),
    /// It has no presentation form of an Arabic letter.
    NoForm(String, char),
    /// The text seems to be in visual order.
    Reversed,
}

impl Line {
    /// Takes a space for granted, as fields do in a font that has none.
    pub fn excuse_spaces(&mut self) {
        self.flaws.retain(|flaw| *flaw != Flaw::Missing(' '));
    }
}

impl Font {
    /// Reports what is wrong with `lines`, which come from `typed`. False after an error.
    pub fn check_lines(&self, cx: &Context, lines: &[Line], typed: &Spanned<String>) -> bool {
        let flaws = || lines.iter().flat_map(|line| &line.flaws);
        let missing = flaws().filter_map(|flaw| match flaw {
            Flaw::Missing(character) => Some(*character),
            _ => None,
        });
        if !self.check(cx, missing, typed) {
            return false;
        }
        let damage = flaws().find(|flaw| matches!(flaw, Flaw::Damaged(..)));
        if let Some(flaw) = damage.or(flaws().next()) {
            cx.report(self.explain(flaw, &typed.place));
        }
        damage.is_none()
    }

    fn explain(&self, flaw: &Flaw, place: &Place) -> Diagnostic {
        let unshaped = |title: String, label, help: &str| {
            let warning = Diagnostic::warning(Warning::UnshapedText, title).at(place, label);
            let warning = warning.help(help.to_owned());
            let is_fonts_fault = matches!(flaw, Flaw::NoRules(..) | Flaw::NoForm(..));
            if is_fonts_fault { warning.help(ACCEPT) } else { warning }.help(SWITCH_OFF)
        };
        match flaw {
            Flaw::Missing(character) => self.missing(*character, place),
            Flaw::Damaged(origin, fault) => {
                Diagnostic::error(format!("cannot shape this with `{origin}`: {}", fault.cause))
                    .at(place, format!("in font `{}`", self.name))
                    .help(fault.help.clone())
            }
            Flaw::NoFeature => unshaped(
                "this text needs shaping, which is not compiled in".to_owned(),
                "it is set character by character, from left to right",
                "turn on the `shaping` feature of `lcd-assets` or `lcd-macros`",
            ),
            Flaw::NoRules(origin, letter) => unshaped(
                format!("`{origin}` has no rules for shaping the script of {}", describe(*letter)),
                "its letters keep their plain forms, in the order in which they are typed",
                "use a TrueType or OpenType font that is made for this script",
            ),
            Flaw::NoForm(origin, letter) => unshaped(
                format!("`{origin}` lacks a form that shaping needs for {}", describe(*letter)),
                "this letter is not joined",
                "use a TrueType or OpenType font, or one with the Arabic presentation forms",
            ),
            Flaw::Reversed => {
                Diagnostic::warning(Warning::VisualOrder, "this text seems to be in visual order")
                    .at(place, "a word starts with a final letter, and shaping turns it round")
                    .help("type it in the order in which it is read")
                    .help(SWITCH_OFF)
            }
        }
    }
}
