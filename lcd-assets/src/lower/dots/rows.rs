//! Menus and lists as dots.

use lcd_input::{Diagnostic, Need, Spanned, sentence};
use lcd_typeset::Font;

use super::materials::{Drafting, Placing};
use super::position::size_of_at_least;
use super::region::Region;
use super::repertoire::{Letter, make_digits_alike, spell};
use super::strips::ink_region;
use crate::ir::state::Lines;
use crate::lower::font::{glyphs_with_space, printable_ascii};
use crate::lower::menu::{FlatMenu, Ruler};
use crate::manifest::{self, Frame, MenuItem, RowStyle};

/// With the blank column before it.
const SCROLL_BAR_WIDTH: i32 = 4;
/// Under a title's line: a rule and a blank row.
const RULE_HEIGHT: i32 = 2;
/// A list shows this for a character that it lacks, or else a space.
const REPLACEMENT: char = '?';

/// Where the lines of a menu or a list lie.
pub(super) struct Ruling {
    pub frame: Frame,
    pub region: Region,
    pub lines: Lines,
    /// Without the scroll bar.
    pub width: i32,
    /// From the top of a line to its pen.
    pub baseline: i32,
}

pub(super) struct Menu {
    pub ruling: Ruling,
    pub flat: FlatMenu,
    /// Of each text, in this language.
    pub letters: Vec<Vec<Letter>>,
    pub widest_label: i32,
    pub widest_value: i32,
}

pub(super) struct List {
    pub ruling: Ruling,
    /// In the order of their characters.
    pub letters: Vec<Letter>,
    pub replacement: char,
    pub sample: Vec<String>,
}

fn row_height(frame: &Frame, style: &RowStyle) -> i32 {
    let typed = style.height.as_ref().map(|height| height.value).or(frame.line_height);
    typed.unwrap_or(frame.font.extent().height() + 2).max(1)
}

impl Ruling {
    /// `top` is what a title takes.
    fn new(
        drafting: &Drafting<'_>,
        frame: &Frame,
        style: &RowStyle,
        top: i32,
        wraps: bool,
    ) -> Option<Self> {
        let (region, height) = (drafting.sized(frame, "item")?, row_height(frame, style));
        let width = region.width() - if style.has_scroll_bar { SCROLL_BAR_WIDTH } else { 0 };
        let count = (region.height() - top) / height;
        let is_narrow = width <= 2 * frame.padding;
        if count < 1 || is_narrow {
            let rows = region.height().max(top + height);
            let rest = drafting.glass().right - region.left;
            let help = if drafting.placing == Placing::InLines {
                "give it more cells, or one more line".into()
            } else if width + rest - region.width() <= 2 * frame.padding {
                "lower its `padding`, or move it to the left and make it wider".into()
            } else if is_narrow {
                // What the rows need is not known yet.
                format!("give it a wider `size`, such as [{rest}, {rows}]").into()
            } else {
                sentence!["give it ", size_of_at_least(&frame.at.place, [region.width(), rows])]
            };
            let place = frame.height.as_ref().map_or(&frame.at.place, |height| &height.place);
            let error = Diagnostic::error("this has no room for a row").at(place, "");
            return drafting.cx.ok(Err(error.help(help)));
        }
        let (extent, lines) = (
            frame.font.extent(),
            Lines { count: count as u16, top: top as u16, height: height as u16, wraps },
        );
        let baseline = (height - extent.height()).div_euclid(2) + extent.ascent;
        Some(Self { frame: frame.clone(), region, lines, width, baseline })
    }

    /// Checks that no glyph reaches out of its line.
    fn check_height<'a>(
        &self,
        letters: impl Iterator<Item = &'a Letter>,
        style: &RowStyle,
        placing: Placing,
    ) -> Result<(), Diagnostic> {
        let (ink, extent) = (ink_region(letters, 0), self.frame.font.extent());
        if ink.is_empty()
            || self.baseline + ink.top >= 0
                && self.baseline + ink.bottom <= self.lines.height.into()
        {
            return Ok(());
        }
        let beyond = (-ink.top - extent.ascent).max(ink.bottom - extent.descent).max(0);
        let place = style.height.as_ref().map_or(&self.frame.at.place, |height| &height.place);
        let height = extent.height() + 2 * beyond;
        let with_title = if self.lines.top > 0 { 2 * height + RULE_HEIGHT } else { height };
        let row_height = sentence!["use `row_height = ", Need::at_least(place, "row", height), "`"];
        let help = if placing == Placing::InLines {
            "use a font whose letters keep within its line".into()
        } else if with_title > self.region.height() {
            let size = size_of_at_least(&self.frame.at.place, [self.region.width(), with_title]);
            sentence![row_height, " and ", size, ", or a smaller font"]
        } else {
            sentence![row_height, ", or a smaller font"]
        };
        Err(Diagnostic::error(format!(
            "rows of {} dots would cut their letters off",
            self.lines.height
        ))
        .at(place, "")
        .help(help))
    }
}

/// As [`spell`], and notes that `font` has to draw them.
fn spelt(drafting: &Drafting<'_>, font: &Font, typed: &Spanned<String>) -> Option<Vec<Letter>> {
    let letters = spell(drafting, font, typed)?;
    drafting.materials.font_use.add(font, letters.iter().map(|&(character, _)| character));
    Some(letters)
}

impl Menu {
    pub fn new(drafting: &Drafting<'_>, item: &MenuItem, frame: &Frame) -> Option<Self> {
        let (cx, height) = (drafting.cx, row_height(frame, &item.style));
        let has_title = item.has_title(((frame.size()[1] - RULE_HEIGHT).max(0) / height) as usize);
        let top = if has_title { height + RULE_HEIGHT } else { 0 };
        let ruling = Ruling::new(drafting, frame, &item.style, top, item.menu.wraps)?;
        let flat = cx.ok(FlatMenu::new(drafting.materials.lowering, item, has_title))?;
        let texts = flat
            .texts
            .iter()
            .map(|words| spelt(drafting, &frame.font, words.get(drafting.language)));
        let mut letters: Vec<_> = texts.collect::<Vec<_>>().into_iter().collect::<Option<_>>()?;
        make_digits_alike(&mut letters[0]);
        cx.ok(ruling.check_height(letters.iter().flatten(), &item.style, drafting.placing))?;

        let advances = |text: &Vec<Letter>| text.iter().map(|(_, glyph)| glyph.advance).collect();
        let ruler = Ruler {
            menu: &flat,
            language: drafting.language,
            advances: letters.iter().map(advances).collect(),
            unit: "dots",
            room: ruling.width - 2 * frame.padding,
            title_room: ruling.region.width() - 2 * frame.padding,
            // An edit inverts that much to the left of the value.
            gap: frame.padding.max(1),
            lines: ruling.lines.count,
        };
        ruler.check(cx);
        let (widest_label, widest_value) = (ruler.widest_label(), ruler.widest_value());
        Some(Self { widest_label, widest_value, ruling, flat, letters })
    }
}

impl List {
    pub fn new(drafting: &Drafting<'_>, list: &manifest::List, frame: &Frame) -> Option<Self> {
        let (font, ruling) =
            (&frame.font, Ruling::new(drafting, frame, &list.style, 0, list.wraps));
        drafting.materials.font_use.lend_whole(font);
        let mut characters = font.declared().cloned().unwrap_or_else(|| printable_ascii(font));
        if let Some(typed) = &list.characters {
            characters
                .extend(spelt(drafting, font, typed)?.into_iter().map(|(character, _)| character));
        }
        let replacement = if font.glyph(REPLACEMENT).is_some() { REPLACEMENT } else { ' ' };
        characters.insert(replacement);
        let (letters, ruling) = (glyphs_with_space(font, &characters), ruling?);
        drafting.cx.ok(ruling.check_height(letters.iter(), &list.style, drafting.placing))?;
        Some(Self { ruling, letters, replacement, sample: list.sample.clone() })
    }
}
