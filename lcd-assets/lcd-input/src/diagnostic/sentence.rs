//! Help that names options as values, so that each front end can spell them as its users type them.

use std::fmt;

use super::Need;

/// A line of help. Build one with [`sentence!`](crate::sentence).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence(Vec<Part>);

#[derive(Clone, Debug, PartialEq)]
enum Part {
    Words(String),
    Mention(Mention),
    Need(Need),
}

/// Joins words and mentions: `sentence!["try ", Mention::Key("dither"), " for a grey"]`.
#[macro_export]
macro_rules! sentence {
    ($($part:expr),+ $(,)?) => { $crate::Sentence::default()$(.then($part))+ };
}

/// Something that is written differently in a manifest, a macro and a command line.
#[derive(Clone, Debug, PartialEq)]
pub enum Mention {
    /// An option, by its key.
    Key(&'static str),
    /// An option with a value.
    Setting(&'static str, OptionValue),
    /// An item of an init.
    Command(InitCommand),
    /// Where a relative path is looked for.
    PathAdvice,
}

/// The value of a [`Mention::Setting`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OptionValue {
    /// A switch that is on.
    On,
    /// One of a few words.
    Word(&'static str),
    /// A whole number.
    Number(i64),
    /// A width and a height.
    Size(usize, usize),
}

/// A named command of an init. It displays as an item of an `init` list.
#[derive(Clone, Debug, PartialEq)]
pub struct InitCommand {
    /// In snake case.
    pub name: String,
    /// What it is given.
    pub operands: Operands,
}

/// The operands of an [`InitCommand`], as literals, which TOML and Rust write alike.
#[derive(Clone, Debug, PartialEq)]
pub enum Operands {
    /// It takes none.
    None,
    /// One, with no name.
    One(String),
    /// Names and their values.
    Named(Vec<(&'static str, String)>),
}

/// How a front end's users write things. What it does not override is written as in a manifest.
pub trait Spelling {
    /// An option alone.
    fn key(&self, key: &str) -> String {
        key.to_owned()
    }

    /// An option with a value.
    fn setting(&self, key: &str, value: OptionValue) -> String {
        match value {
            OptionValue::On => format!("{key} = true"),
            OptionValue::Word(word) => format!("{key} = \"{word}\""),
            OptionValue::Number(number) => format!("{key} = {number}"),
            OptionValue::Size(width, height) => format!("{key} = [{width}, {height}]"),
        }
    }

    /// An item of an init.
    fn command(&self, command: &InitCommand) -> String {
        command.to_string()
    }

    /// The help for a missing file when nothing like it is near.
    fn path_advice(&self) -> &str {
        "a path in a TOML file is relative to that file; one in Rust, to Cargo.toml"
    }
}

/// Options as TOML.
#[derive(Clone, Copy, Debug)]
pub struct ManifestSpelling;

impl Spelling for ManifestSpelling {}

impl Sentence {
    /// This, followed by `more`.
    pub fn then(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    pub(super) fn needs(&mut self) -> impl Iterator<Item = &mut Need> {
        self.0.iter_mut().filter_map(|part| match part {
            Part::Need(need) => Some(need),
            _ => None,
        })
    }

    pub(super) fn spelt(&self, spelling: &dyn Spelling) -> String {
        let quoted = |typed: String| format!("`{typed}`");
        let spell = |part: &Part| match part {
            Part::Words(words) => words.clone(),
            Part::Need(need) => need.needed.to_string(),
            Part::Mention(Mention::Key(key)) => quoted(spelling.key(key)),
            Part::Mention(Mention::Setting(key, value)) => quoted(spelling.setting(key, *value)),
            Part::Mention(Mention::Command(command)) => quoted(spelling.command(command)),
            Part::Mention(Mention::PathAdvice) => spelling.path_advice().to_owned(),
        };
        self.0.iter().map(spell).collect()
    }
}

impl From<String> for Sentence {
    fn from(words: String) -> Self {
        Self(vec![Part::Words(words)])
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}

impl From<Mention> for Sentence {
    fn from(mention: Mention) -> Self {
        Self(vec![Part::Mention(mention)])
    }
}

impl From<Need> for Sentence {
    fn from(need: Need) -> Self {
        Self(vec![Part::Need(need)])
    }
}

impl From<InitCommand> for Sentence {
    fn from(command: InitCommand) -> Self {
        Mention::Command(command).into()
    }
}

impl InitCommand {
    /// A command with one operand.
    pub fn with(name: &str, operand: impl fmt::Display) -> Self {
        Self { name: name.to_owned(), operands: Operands::One(operand.to_string()) }
    }
}

impl fmt::Display for InitCommand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, operands } = self;
        match operands {
            Operands::None => write!(f, "\"{name}\""),
            Operands::One(_) => write!(f, "{{ {name} = {operands} }}"),
            Operands::Named(_) => write!(f, "{{ {name} = {{ {operands} }} }}"),
        }
    }
}

/// With no brackets around them.
impl fmt::Display for Operands {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => Ok(()),
            Self::One(operand) => f.write_str(operand),
            Self::Named(operands) => {
                let pair = |(name, value): &(&str, String)| format!("{name} = {value}");
                f.write_str(&operands.iter().map(pair).collect::<Vec<_>>().join(", "))
            }
        }
    }
}
