//! How Arabic letters join in a font that has no rules, but has Unicode's presentation forms.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::text::is_invisible;

const LAM: char = '\u{644}';
const TATWEEL: char = '\u{640}';
const NON_JOINER: char = '\u{200C}';
const JOINER: char = '\u{200D}';

/// The forms of each letter, and of lam with each alef. Unicode has them in the order of [`Form`].
static FORMS: LazyLock<BTreeMap<String, Vec<char>>> = LazyLock::new(|| {
    let mut forms = BTreeMap::<String, Vec<char>>::new();
    // The first block has the last two forms of alef maksura, so it comes second.
    let blocks = ['\u{FE80}'..='\u{FEFC}', '\u{FB50}'..='\u{FBB1}', '\u{FBD3}'..='\u{FBE9}'];
    for form in blocks.into_iter().flatten().chain('\u{FBFC}'..='\u{FBFF}') {
        forms.entry(std::iter::once(form).nfkc().collect()).or_default().push(form);
    }
    forms
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Isolated,
    Final,
    Initial,
    Medial,
}

impl Form {
    /// That of a letter with so many forms, between the texts `before` and `after` it.
    pub fn between(before: &str, count: usize, after: &str) -> Self {
        let joins_before = count > 1 && neighbour(before.chars().rev()).is_some_and(|it| it > 2);
        let joins_after = count > 2 && neighbour(after.chars()).is_some_and(|it| it > 1);
        match (joins_before, joins_after) {
            (false, false) => Self::Isolated,
            (true, false) => Self::Final,
            (false, true) => Self::Initial,
            (true, true) => Self::Medial,
        }
    }
}

/// How many forms the first of `characters` has that joining does not pass over.
fn neighbour(mut characters: impl Iterator<Item = char>) -> Option<usize> {
    let is_passed =
        |it| (is_combining_mark(it) || is_invisible(it)) && it != NON_JOINER && it != JOINER;
    Some(match characters.find(|&character| !is_passed(character))? {
        TATWEEL | JOINER => 4,
        other => forms(other).len(),
    })
}

/// None for a letter that has none, two for one that joins only the letter before it, or four.
pub fn forms(letter: char) -> &'static [char] {
    FORMS.get(&*letter.encode_utf8(&mut [0; 4])).map_or(&[], Vec::as_slice)
}

/// The two forms of lam and an alef, or none for other letters.
pub fn ligature_forms(first: char, second: char) -> &'static [char] {
    let forms = FORMS.get(&String::from_iter([first, second])).filter(|_| first == LAM);
    forms.map_or(&[], Vec::as_slice)
}

/// Whether it is an Arabic letter that Unicode gives no presentation forms.
pub fn lacks_forms(character: char) -> bool {
    let is_arabic =
        matches!(character, '\u{620}'..='\u{6D3}' | '\u{750}'..='\u{77F}' | '\u{8A0}'..='\u{8C8}');
    let is_letter = character.is_alphabetic() && !is_combining_mark(character);
    is_arabic && is_letter && character != TATWEEL && forms(character).is_empty()
}
