//! Help for keys that are no misspellings: other tools' words, and keys under the wrong heading.

/// Words that people try, a key that tells the kind of table, and the help.
type Mistake = (&'static [&'static str], &'static str, &'static str);

/// Other words for keys that have to be there, and the help for them.
const SYNONYMS: &[Mistake] = &[
    (&["path", "file", "filename", "src"], "source", "did you mean `source`?"),
    (&["x", "y", "pos", "position"], "at", "write the position as `at = [x, y]`"),
];

const OTHER_MISTAKES: &[Mistake] = &[
    (&["width", "height"], "fit", "write `size = [width, height]`"),
    (&["fps", "delay", "duration"], "delay_ms", "give the time of a frame, as `delay_ms = 100`"),
    (&["size", "resolution"], "controller", "give `width` and `height`, or `columns` and `rows`"),
    (&["size"], "padding", "the size belongs to the font: set it in a `[fonts.NAME]` table"),
    (&["text"], "items", "write `lines = [\"...\"]`, or `items = [{ text = ... }]`"),
];

const TOP_KEYS: &[&str] = &["module", "init", "allow", "flash_budget", "languages"];

/// The module keys that are most often changed.
const MODULE_KEYS: &[&str] = &[
    "extends",
    "controller",
    "width",
    "height",
    "columns",
    "rows",
    "rotation",
    "bus",
    "contrast",
    "column_offset",
    "font_width",
    "rom",
    "polarity",
    "drive_voltage",
];

/// Whether `typed` is another word for `key`.
pub(super) fn stands_for(typed: &str, key: &str) -> bool {
    SYNONYMS.iter().any(|(words, meant, _)| *meant == key && words.contains(&typed))
}

/// What to do about the unknown key `typed` in a table that takes `known`.
pub(super) fn help(typed: &str, known: &[&str]) -> Option<String> {
    let mut mistakes = SYNONYMS.iter().chain(OTHER_MISTAKES);
    let mistake = mistakes.find(|(words, key, _)| words.contains(&typed) && known.contains(key));
    if let Some((.., help)) = mistake {
        Some((*help).into())
    } else if known.contains(&"flash_budget") {
        MODULE_KEYS.contains(&typed).then(|| {
            format!("write a `[module]` table with `extends = \"NAME\"`, and put `{typed}` in it")
        })
    } else {
        TOP_KEYS
            .contains(&typed)
            .then(|| format!("move `{typed}` to the top of the manifest, above every `[heading]`"))
    }
}
