//! Which text needs shaping. This has to be known without the feature, so it goes by Unicode's blocks.

use unicode_normalization::char::is_combining_mark;

use super::invisible::is_invisible;

pub const RIGHT_TO_LEFT_OVERRIDE: char = '\u{202E}';

pub fn is_letter(character: char) -> bool {
    character.is_alphabetic() && !is_combining_mark(character)
}

pub fn is_right_to_left_letter(character: char) -> bool {
    let is_in_block = matches!(
        character,
        '\u{590}'..='\u{8FF}'
            | '\u{FB1D}'..='\u{FDFF}'
            | '\u{FE70}'..='\u{FEFC}'
            | '\u{10800}'..='\u{10FFF}'
            | '\u{1E800}'..='\u{1EFFF}'
    );
    is_in_block && is_letter(character)
}

/// Whether a letter is of a script whose forms only a font's own rules can give.
pub fn needs_font_rules(character: char) -> bool {
    let is_in_block = matches!(
        character,
        '\u{700}'..='\u{74F}' // Syriac
            | '\u{7C0}'..='\u{86F}' // N'Ko to the supplement of Syriac
            | '\u{900}'..='\u{DFF}' // Devanagari to Sinhala
            | '\u{F00}'..='\u{109F}' // Tibetan and Myanmar
            | '\u{1160}'..='\u{11FF}' // the vowels and finals of Hangul that make no syllable
            | '\u{1700}'..='\u{18AF}' // Tagalog to Mongolian
            | '\u{1900}'..='\u{1C4F}' // Limbu to Lepcha
            | '\u{A800}'..='\u{AAFF}' // Syloti Nagri to Meetei Mayek
            | '\u{ABC0}'..='\u{ABFF}'
            | '\u{11000}'..='\u{11FFF}'
            | '\u{1E900}'..='\u{1E95F}' // Adlam
    );
    is_in_block && is_letter(character)
}

/// Whether it is a letter of a script that cannot be set character by character from the left.
pub fn is_shaped_letter(character: char) -> bool {
    let is_thai_or_lao = matches!(character, '\u{E00}'..='\u{EFF}') && is_letter(character);
    is_thai_or_lao || is_right_to_left_letter(character) || needs_font_rules(character)
}

/// Whether any of `text` runs from right to left.
pub fn has_right_to_left(text: &str) -> bool {
    text.contains(|character| {
        is_right_to_left_letter(character) || character == RIGHT_TO_LEFT_OVERRIDE
    })
}

/// Whether [normalised](crate::normalise) text comes out wrong if it is set character by character.
pub fn needs_shaping(text: &str) -> bool {
    if text.is_ascii() {
        return false;
    }
    // A mark with nothing before it has nothing to lie on. Icon fonts have pictures at such codes.
    let seen = text.chars().filter(|&character| !is_invisible(character));
    let has_mark = seen.skip_while(|&first| is_combining_mark(first)).any(is_combining_mark);
    has_mark || has_right_to_left(text) || text.contains(is_shaped_letter)
}

/// Whether a word starts with a form that only ends words, as in text that has been turned round
/// for a display that cannot do so.
pub fn looks_reversed(text: &str) -> bool {
    const HEBREW_FINALS: &str = "ךםןףץ";
    /// The presentation forms of the commonest letters that join only the letter before them.
    const ARABIC_FINALS: &str = "\u{FE8E}\u{FE90}\u{FE94}\u{FE96}\u{FEAA}\u{FEAE}\u{FEB2}\u{FECA}\
        \u{FED2}\u{FEDE}\u{FEE2}\u{FEE6}\u{FEEA}\u{FEEE}\u{FEF0}\u{FEF2}\u{FEFC}\u{FBFD}";
    let is_final = |letter| HEBREW_FINALS.contains(letter) || ARABIC_FINALS.contains(letter);
    text.split_whitespace().any(|word| {
        let mut letters = word.chars().filter(|&character| is_right_to_left_letter(character));
        letters.next().is_some_and(is_final) && letters.next_back().is_some_and(|it| !is_final(it))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_some_scripts_and_marks_on_a_letter_need_shaping() {
        for text in ["שלום", "ab سلام", "कमल", "বাংলা", "தமிழ்", "ไทย", "Q\u{307}", "a\u{202E}bc"]
        {
            assert!(needs_shaping(text), "{text}");
        }
        let plain =
            ["", "Grüße", "Жук", "温度", "한글", "٠١٢٫", "฿5", "\u{301}", "a\u{200F}\u{FE00}"];
        for text in plain {
            assert!(!needs_shaping(text), "{text}");
        }
    }
}
