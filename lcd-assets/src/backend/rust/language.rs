//! The generated `Language` type.

use std::fmt::Write;

use super::literal::string;
use super::rust_type;
use crate::ir::{Asset, Phrase, Project};
use crate::name::{constant_name, variant_name};

/// The words that a method can be called only as a raw identifier.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";

/// `None` for a project that lists no languages.
pub(super) fn language_enum(project: &Project) -> Option<String> {
    let codes = Some(&project.languages).filter(|codes| !codes.is_empty())?;
    let translated = project.assets.iter().filter(|asset| !asset.translations.is_empty());
    let phrases = project.phrases.iter().map(|phrase| phrase_method(codes, phrase));
    let methods: String =
        translated.map(|asset| asset_method(codes, asset)).chain(phrases).collect();
    let mut source = String::from(
        "/// The manifest's languages. Each translated screen and its items are methods of this.\n\
         #[allow(dead_code)]\n\
         #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]\npub enum Language {\n",
    );
    let mut all = Vec::new();
    for code in codes {
        let default = if all.is_empty() { "    #[default]\n" } else { "" };
        let variant = variant_name(code);
        let _ = writeln!(source, "    /// `{code}`\n{default}    {variant},");
        all.push(format!("Self::{variant}"));
    }
    let _ = write!(
        source,
        "}}\n\n\
         #[allow(dead_code, non_snake_case, clippy::wrong_self_convention, clippy::new_ret_no_self)]\n\
         #[allow(clippy::must_use_candidate, clippy::match_same_arms)]\n\
         impl Language {{\n    /// All of them, in the manifest's order.\n    \
         pub const ALL: [Self; {}] = [{}];\n{methods}}}\n",
        all.len(),
        all.join(", ")
    );
    Some(source)
}

/// The method of `Language` that picks among the translations of `asset`.
fn asset_method(codes: &[String], asset: &Asset) -> String {
    // A screen is sent as it is. An item is larger, and is only borrowed for its `value`.
    let (kind, borrow) = if asset.backdrop.is_some() { ("&'static ", "&") } else { ("", "") };
    let values = asset
        .translations
        .iter()
        .map(|translation| format!("{borrow}{}", constant_name(translation)));
    method(codes, &asset.name, &format!("{kind}{}", rust_type(&asset.data)), values)
}

fn phrase_method(codes: &[String], phrase: &Phrase) -> String {
    method(
        codes,
        &phrase.name.value,
        "&'static str",
        phrase.texts.iter().cycle().map(|text| string(text)),
    )
}

/// `values` has an expression for each of `codes`.
fn method(
    codes: &[String],
    name: &str,
    rust_type: &str,
    values: impl Iterator<Item = String>,
) -> String {
    let constant = constant_name(name);
    let name = match constant.to_lowercase() {
        name if ["self", "super", "crate"].contains(&&*name) => name + "_",
        name if KEYWORDS.split(' ').any(|keyword| keyword == name) => format!("r#{name}"),
        name => name,
    };
    let mut source = format!(
        "\n    /// [`{constant}`] in this language.\n    \
         pub const fn {name}(self) -> {rust_type} {{\n        match self {{\n"
    );
    for (code, value) in codes.iter().zip(values) {
        let _ = writeln!(source, "            Self::{} => {value},", variant_name(code));
    }
    source + "        }\n    }\n"
}
