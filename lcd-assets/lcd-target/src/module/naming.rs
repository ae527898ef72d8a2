//! Where a module is named, and the help for a name that is not known.

use lcd_input::{Diagnostic, Place, Source, ValueKind, nearest};

use super::catalogue;
use crate::controller::{Controller, Unit};

/// What holds a module's name. That decides what else can stand there.
#[derive(Clone, Copy)]
pub(super) enum NamedBy<'a> {
    /// A flag or an argument of the command.
    Command,
    /// The `module` of a manifest, or the first argument of a macro.
    Module(&'a Place),
    Extends(&'a Place),
}

impl<'a> NamedBy<'a> {
    pub fn place(self) -> Option<&'a Place> {
        match self {
            Self::Command => None,
            Self::Module(place) | Self::Extends(place) => Some(place),
        }
    }

    /// How to give `keys` in place of a name.
    fn describe(self, keys: &[String; 3]) -> String {
        let (table, [controller, across, down]) = (keys.join(", "), keys);
        let listed = format!("`{controller}`, `{across}` and `{down}`");
        match self {
            Self::Command => format!("describe it in a module file, with {listed}, and name that"),
            Self::Module(place) if place.source.is_arguments() => {
                format!("describe it: `{{ {table} }}`")
            }
            Self::Module(_) => format!("describe it: `module = {{ {table} }}`"),
            Self::Extends(_) => format!("describe it: in place of `extends`, write {listed}"),
        }
    }
}

pub(super) fn unknown(typed: &str, by: NamedBy<'_>) -> Diagnostic {
    let error = Diagnostic::error(format!("there is no module called `{typed}`"));
    let lower = typed.trim().to_ascii_lowercase();
    let holds_it = |name: &&str| lower.len() >= 4 && name.to_ascii_lowercase().contains(&lower);
    let family: Vec<_> = catalogue::names().filter(holds_it).collect();
    let aliases = catalogue::entries().flat_map(|entry| entry.aliases).copied();
    let error = match (described(&lower), nearest(typed, catalogue::names().chain(aliases))) {
        _ if family.len() > 1 => error.help(format!("use one of `{}`", family.join("`, `"))),
        (Some(keys), _) => error.help(by.describe(&keys)),
        (None, Some(near)) => error.help(format!("did you mean `{near}`?")),
        (None, None) => error,
    };
    error.help("`lcd modules` lists the catalogue; a module of your own is a `.toml` file")
}

/// The keys of the module that a name such as `t6963c-240x64` stands for, if there can be one.
fn described(name: &str) -> Option<[String; 3]> {
    let (chip, size) = name.split_once('-')?;
    let controller = Controller::named(chip)?;
    let (across, down) = size.split_once('x')?;
    let (across, down) = (across.parse::<u16>().ok()?, down.parse::<u16>().ok()?);
    let [first, second] = match controller.unit {
        Unit::Dots => ["width", "height"],
        Unit::Characters => ["columns", "rows"],
    };
    let no_keys =
        Source::arguments("", String::new()).place(0..0).with(ValueKind::Table(Vec::new()));
    controller.drives([across, down], &no_keys).then(|| {
        [
            format!("controller = \"{chip}\""),
            format!("{first} = {across}"),
            format!("{second} = {down}"),
        ]
    })
}
