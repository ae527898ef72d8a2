//! How far the shaped texts of a screen's `lines` reach. Stacked marks and a fallback's letters
//! often pass the line of the font, and `lines` have no key with which to make room.

use lcd_typeset::{Extent, Font, normalise};

use super::region::Region;
use crate::lower::lowering::Lowering;
use crate::lower::menu::FlatMenu;
use crate::manifest::{Choice, Item, Language, Lines, Options, Piece};

/// The box around their ink, each seen from its pen. It is empty if nothing is shaped.
pub(super) fn of_lines(lowering: &Lowering<'_>, lines: &Lines, language: Language) -> Region {
    let writing = lowering.manifest.writing(language, &lines.font);
    let pieces = lines.rows.get(language).iter().flat_map(|row| &row.pieces);
    let texts = pieces.flat_map(|piece| texts(lowering, piece, language));
    let ink = |text: String| {
        Region::of_ink(lines.font.paragraph(&text, writing).whole().measure(), [0, 0])
    };
    Region::of_all(texts.filter(|text| writing.shapes(text)).map(ink))
}

/// The line of `font`, moved and then grown as far as it takes to hold `ink` and ASCII.
pub(super) fn line_for(font: &Font, ink: Region) -> Extent {
    let own = font.extent();
    if -ink.top <= own.ascent && ink.bottom <= own.descent {
        return own;
    }
    let ascii = (' '..='~').filter_map(|character| font.glyph(character));
    let lowest = ascii.map(|glyph| glyph.bottom()).fold(ink.bottom, i32::max);
    let ascent = own.ascent.max(-ink.top);
    Extent { ascent, descent: lowest.max(own.height() - ascent) }
}

fn texts(lowering: &Lowering<'_>, piece: &Piece, language: Language) -> Vec<String> {
    let item = match piece {
        Piece::Text(typed) => return vec![normalise(&typed.value)],
        Piece::Gap => return Vec::new(),
        Piece::Item(item, _) => item,
    };
    let typed = match &**item {
        Item::Choice(Choice { options: Options::Texts(labels), .. }) => {
            labels.get(language).iter().map(|label| label.text.clone()).collect()
        }
        // A field has the glyphs of all languages.
        Item::Field(field) => field.phrases.iter().flat_map(|it| it.text.all()).cloned().collect(),
        Item::Menu(menu) => {
            let texts = FlatMenu::new(lowering, menu, true).map_or(Vec::new(), |flat| flat.texts);
            texts.iter().map(|words| words.get(language).clone()).collect()
        }
        _ => Vec::new(),
    };
    typed.iter().map(|typed| normalise(&typed.value)).collect()
}
