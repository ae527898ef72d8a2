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

/// `main-menu` becomes `MainMenu`. Names that give different constants give different types.
pub fn type_name(name: &str) -> String {
    let mut type_name = String::new();
    for (index, word) in constant_name(name).split('_').enumerate() {
        let follows_word = type_name.ends_with(|last: char| last.is_ascii_alphanumeric());
        if index > 0
            && !(follows_word && word.starts_with(|first: char| first.is_ascii_alphabetic()))
        {
            type_name.push('_');
        }
        type_name += &variant_name(word);
    }
    if type_name == "Self" { type_name + "_screen" } else { type_name }
}

#[cfg(test)]
mod tests {
    use super::type_name;

    #[test]
    fn a_type_keeps_the_underscores_that_tell_it_from_another() {
        let names = ["main-menu", "page_2", "page2", "2nd", "a__b", "_a", "a_", "self"];
        let types = ["MainMenu", "Page_2", "Page2", "_2nd", "A__B", "_A", "A_", "Self_screen"];
        assert_eq!(names.map(type_name), types);
    }
}
