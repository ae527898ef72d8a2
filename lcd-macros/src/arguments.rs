//! The argument list of each macro.

use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Result, Token, token};

use crate::value::{self, Entry, Kind, Value};

/// The one asset in the manifest that a picture macro makes.
pub(crate) const PICTURE: &str = "picture";

/// `"lcd.toml"`
pub(crate) struct ManifestPath(pub LitStr);

impl Parse for ManifestPath {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let path = string(input, "the manifest's path in quotes, such as `\"lcd.toml\"`")?;
        comma(input)?;
        if !input.is_empty() {
            return Err(
                input.error("the path is the only argument\nhelp: put keys in the manifest")
            );
        }
        Ok(Self(path))
    }
}

/// `MODULE, key = value, ...`, as the keys of a manifest.
pub(crate) struct Panel(pub Vec<Entry>);

impl Parse for Panel {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let module = module(input)?;
        let options = options(input, &["init", "allow", "optimize"])?;
        Ok(Self([vec![module], options].concat()))
    }
}

/// `MODULE, [command, ...], key = value, ...`, as the keys of a manifest.
pub(crate) struct Init(pub Vec<Entry>);

impl Parse for Init {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (module, init) = (module(input)?, Entry::implied("init", value::commands(input)?));
        comma(input)?;
        Ok(Self([vec![module, init], options(input, &["allow", "optimize"])?].concat()))
    }
}

/// `MODULE, "logo.png", key = value, ...`, as the keys of a manifest. `art` may replace the path.
pub(crate) struct Image(pub Vec<Entry>);

impl Parse for Image {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (module, mut keys) = (module(input)?, Vec::new());
        if !value::is_entry(input) {
            let path = string(input, "the picture's path in quotes, or `art = [...]`")?;
            keys.push(Entry::implied("source", Value::from(&path)));
            comma(input)?;
        }
        keys.extend(value::entries(input)?);
        value::refuse_repeats(&keys)?;
        let (allow, keys) = keys.into_iter().partition(|entry| entry.key == "allow");
        let picture = Entry::implied(PICTURE, Value::implied_table(keys));
        let images = Entry::implied("images", Value::implied_table(vec![picture]));
        Ok(Self([vec![module, images], allow].concat()))
    }
}

/// `MODULE, "text"`, or `"lcd.toml", "text", glyphs = "set"`. Either may have `shaping = false`.
pub(crate) struct Text {
    pub characters: Characters,
    pub text: LitStr,
    /// False if the text is meant as it is typed, even if it needs shaping.
    pub warns_of_shaping: bool,
}

/// Where the codes of a text come from.
pub(crate) enum Characters {
    /// The `module` key.
    Rom(Entry),
    RomAndGlyphs {
        manifest: LitStr,
        set: LitStr,
    },
}

impl Parse for Text {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (module, text) = (module(input)?, string(input, "the text in quotes")?);
        comma(input)?;
        let options = options(input, &["glyphs", "shaping"])?;
        let option = |key: &str| options.iter().find(|entry| entry.key == key).cloned();
        let warns_of_shaping = match option("shaping").map(|entry| entry.value) {
            None => true,
            Some(Value { kind: Kind::Plain(word), .. }) if word.parse::<bool>().is_ok() => {
                word == "true"
            }
            Some(other) => {
                return Err(Error::new_spanned(other.tokens, "expected `true` or `false`"));
            }
        };
        let characters = match option("glyphs") {
            None => Characters::Rom(module),
            Some(glyphs) => Characters::RomAndGlyphs {
                manifest: as_string(module.value, "the path of the manifest that has the glyphs")?,
                set: as_string(glyphs.value, "the name of a glyph set in quotes")?,
            },
        };
        Ok(Self { characters, text, warns_of_shaping })
    }
}

fn module(input: ParseStream<'_>) -> Result<Entry> {
    if !input.peek(LitStr) && !input.peek(token::Brace) {
        return Err(input.error(
            "expected a module\nhelp: give a name or a path in quotes, such as \
             `\"st7565-128x64\"`, or keys in braces",
        ));
    }
    let module = Entry::implied("module", input.parse()?);
    comma(input)?;
    Ok(module)
}

/// The remaining arguments, which may have only `known` keys.
fn options(input: ParseStream<'_>, known: &[&str]) -> Result<Vec<Entry>> {
    let options = value::entries(input)?;
    let Some(Entry { key, key_tokens, .. }) =
        options.iter().find(|entry| !known.contains(&entry.key.as_str()))
    else {
        return Ok(options);
    };
    let message = format!(
        "unknown key `{key}`\nhelp: this macro takes `{}`\n\
         help: a key of the module goes in the first argument: `{{ extends = \"...\", {key} = ... }}`",
        known.join("`, `"),
    );
    Err(Error::new_spanned(key_tokens, message))
}

fn string(input: ParseStream<'_>, wanted: &str) -> Result<LitStr> {
    if input.peek(LitStr) { input.parse() } else { Err(input.error(format!("expected {wanted}"))) }
}

fn as_string(value: Value, wanted: &str) -> Result<LitStr> {
    match value.kind {
        Kind::Text(text) => Ok(LitStr::new(&text, syn::spanned::Spanned::span(&value.tokens))),
        _ => Err(Error::new_spanned(value.tokens, format!("expected {wanted}"))),
    }
}

/// Takes the comma after an argument, unless that was the last.
fn comma(input: ParseStream<'_>) -> Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}
