//! From users' names to the identifiers of generated source, in any language.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// `boot-logo` becomes `BOOT_LOGO`, `2nd` becomes `_2ND`, and `größe` becomes `GROSSE`.
///
/// Upper case is never a keyword. Letters of other scripts are kept, and refused later.
pub fn constant_name(name: &str) -> String {
    let plain = name.trim().nfd().filter(|&character| !is_combining_mark(character));
    let upper = plain.flat_map(char::to_uppercase);
    let name: String = upper.map(|c| if c.is_alphanumeric() { c } else { '_' }).collect();
    if name.starts_with(|first: char| first.is_ascii_digit()) { format!("_{name}") } else { name }
}

/// `pt-BR` becomes `PtBr`.
pub fn variant_name(code: &str) -> String {
    let mut name = String::new();
    for part in code.split(['-', '_']) {
        let mut letters = part.chars();
        name.extend(letters.next().map(|first| first.to_ascii_uppercase()));
        name.extend(letters.map(|letter| letter.to_ascii_lowercase()));
    }
    name
}
