//! Characters that steer how text is set, and are not drawn.

use crate::charset::normalise;

pub const SOFT_HYPHEN: char = '\u{AD}';
pub const ZERO_WIDTH_SPACE: char = '\u{200B}';

/// Unicode's default-ignorable characters, but for the fillers of Hangul and the controls of
/// shorthand, which take room.
pub fn is_invisible(character: char) -> bool {
    matches!(
        character,
        SOFT_HYPHEN
            | '\u{34F}'
            | '\u{61C}'
            | '\u{17B4}'..='\u{17B5}'
            | '\u{180B}'..='\u{180F}'
            | '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{2060}'..='\u{206F}'
            | '\u{FE00}'..='\u{FE0F}'
            | '\u{FEFF}'
            | '\u{FFF0}'..='\u{FFF8}'
            | '\u{1D173}'..='\u{1D17A}'
            | '\u{E0000}'..='\u{E0FFF}'
    )
}

/// `text`, [normalised](normalise) and without its invisible characters.
pub fn visible(text: &str) -> String {
    normalise(&text.replace(is_invisible, ""))
}

/// Whether `text` has an invisible character at which a line may break.
pub fn has_break_hint(text: &str) -> bool {
    text.contains([SOFT_HYPHEN, ZERO_WIDTH_SPACE])
}
