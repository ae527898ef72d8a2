//! Help for keys that are no misspellings: other tools' words, and keys under the wrong heading.

struct Mistake {
    /// The keys that people try.
    typed: &'static [&'static str],
    /// The help applies in a table that takes this key.
    known: &'static str,
    help: &'static str,
}

/// Other words for a `known` key that has to be there.
const SYNONYMS: &[Mistake] = &[
    Mistake {
        typed: &["path", "file", "filename", "src"],
        known: "source",
        help: "did you mean `source`?",
    },
    Mistake {
        typed: &["x", "y", "pos", "position"],
        known: "at",
        help: "write the position as `at = [x, y]`",
    },
];

const OTHER_MISTAKES: &[Mistake] = &[
    Mistake { typed: &["width", "height"], known: "fit", help: "write `size = [width, height]`" },
    Mistake {
        typed: &["fps", "delay", "duration"],
        known: "delay_ms",
        help: "give the time of a frame, as `delay_ms = 100`",
    },
    Mistake {
        typed: &["size", "resolution"],
        known: "controller",
        help: "give `width` and `height`, or `columns` and `rows`",
    },
    Mistake {
        typed: &["size"],
        known: "padding",
        help: "the size belongs to the font: set it in a `[fonts.NAME]` table",
    },
    Mistake {
        typed: &["text"],
        known: "items",
        help: "write `lines = [\"...\"]`, or `items = [{ text = ... }]`",
    },
];

const TOP_KEYS: &[&str] = &["module", "init", "allow", "flash_budget", "languages", "decimal"];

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
    SYNONYMS.iter().any(|synonym| synonym.known == key && synonym.typed.contains(&typed))
}

/// What to do about the unknown key `typed` in a table that takes `known`.
pub(super) fn help(typed: &str, known: &[&str]) -> Option<String> {
    let applies =
        |mistake: &&Mistake| mistake.typed.contains(&typed) && known.contains(&mistake.known);
    let is_top_of_manifest = known.contains(&"flash_budget");
    if let Some(mistake) = SYNONYMS.iter().chain(OTHER_MISTAKES).find(applies) {
        Some(mistake.help.into())
    } else if is_top_of_manifest {
        MODULE_KEYS.contains(&typed).then(|| {
            format!("write a `[module]` table with `extends = \"NAME\"`, and put `{typed}` in it")
        })
    } else {
        // `decimal` is also a key of a field, and a slip for the `decimals` of a menu's row.
        let is_in_item =
            typed == "decimal" && known.iter().any(|key| ["at", "label", "sample"].contains(key));
        (TOP_KEYS.contains(&typed) && !is_in_item)
            .then(|| format!("move `{typed}` to the top of the manifest, above every `[heading]`"))
    }
}
