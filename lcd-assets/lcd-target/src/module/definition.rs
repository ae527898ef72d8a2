//! Finds a module's files, and merges them along `extends` into one table.

use std::path::Path;

use lcd_input::{Context, Diagnostic, Entry, FromValue, Place, Spanned, Value, ValueKind, resolve};

use super::catalogue;
use super::naming::{NamedBy, unknown};
use crate::controller::Controller;

/// The most tables and files that make up one module.
const MAX_DEPTH: usize = 16;

/// Far more than any controller knows.
const MAX_KEYS: usize = 1000;

/// Keys that speak of one definition, and so are not handed down.
const OWN_KEYS: &[&str] = &["aliases", "description", "verified"];

type Entries = Vec<(Spanned<String>, Value)>;

/// A module's keys, each from the last file that sets it.
#[derive(Clone, Debug)]
pub struct Definition {
    /// What the module is called unless it has a `name` key.
    pub(super) default_name: Option<String>,
    /// Inherited keys come first.
    pub(super) table: Value,
}

impl Definition {
    /// From the value of a manifest's `module` key.
    pub(super) fn read(cx: &Context, value: &Value) -> Option<Self> {
        Loader { cx, chain: Vec::new() }.value(value, None)
    }

    /// From a catalogue name, or a path relative to the working directory.
    pub(super) fn named(cx: &Context, typed: &str) -> Option<Self> {
        Loader { cx, chain: Vec::new() }.named(typed, NamedBy::Command)
    }

    /// The same, with `more` keys in front, where they count as inherited.
    pub(super) fn after(&self, more: Entries) -> Self {
        let mut definition = self.clone();
        definition.table.value = ValueKind::Table(merged(more, self.entries().to_vec()));
        definition
    }

    pub(super) fn entries(&self) -> &[(Spanned<String>, Value)] {
        match &self.table.value {
            ValueKind::Table(entries) => entries,
            _ => &[],
        }
    }

    /// The value of a key, if any file sets it.
    pub fn value(&self, key: &str) -> Option<&Value> {
        self.entries().iter().find(|(name, _)| name.value == key).map(|(_, value)| value)
    }

    /// Of some keys that together are wrong, the one that was set last.
    pub(crate) fn likeliest(&self, keys: &[&str]) -> Option<&Place> {
        let mut set = self.entries().iter().filter(|(name, _)| keys.contains(&name.value.as_str()));
        set.next_back().map(|(_, value)| &value.place)
    }
}

struct Loader<'a> {
    cx: &'a Context,
    /// The files on the way here, each with the form of its name that tells it from the others.
    chain: Vec<(String, String)>,
}

impl Loader<'_> {
    fn named(&mut self, typed: &str, by: NamedBy<'_>) -> Option<Definition> {
        let at = by.place();
        let folder = at.map_or(Path::new(""), |place| &place.source.folder);
        let placed = |error: Diagnostic| at.into_iter().fold(error, Diagnostic::or_at);
        let (name, identity, source) = match catalogue::find(typed) {
            Some((name, source)) => (name.to_owned(), source.name.clone(), source),
            None => {
                let files = self.cx.files();
                let path = resolve(files, folder, typed);
                let is_path =
                    typed.contains(['/', '\\', '.']) || files.entry(&path) == Some(Entry::File);
                let source =
                    if is_path { self.cx.read_text(&path) } else { Err(unknown(typed, by)) };
                let source = self.cx.ok(source.map_err(placed))?;
                let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
                (name, files.identity(&path).display().to_string(), source)
            }
        };
        let repeated = self.chain.iter().position(|(_, earlier)| *earlier == identity);
        self.chain.push((typed.to_owned(), identity));
        if let Some(first) = repeated {
            let names: Vec<_> = self.chain[first..].iter().map(|(name, _)| name.as_str()).collect();
            let error =
                Diagnostic::error("this module extends itself").note(names.join(" extends "));
            let help = "extend a catalogue module, or give `controller` and the size instead";
            return self.cx.ok(Err(placed(error.help(help))));
        }
        if self.chain.len() > MAX_DEPTH {
            let error =
                Diagnostic::error(format!("`extends` goes more than {MAX_DEPTH} files deep"));
            return self.cx.ok(Err(placed(error.help("merge some of the files"))));
        }
        let document = Value::parse(self.cx, &source)?;
        match &document.value {
            ValueKind::Table(entries) if find(entries, "module").is_some() => {
                self.manifest(entries, name)
            }
            _ => self.extend(document, Some(name)),
        }
    }

    /// The value of a `module` key. A table is called `name` unless it says otherwise.
    fn value(&mut self, value: &Value, name: Option<String>) -> Option<Definition> {
        match &value.value {
            ValueKind::Table(_) => self.extend(value.clone(), name),
            ValueKind::String(typed) => self.named(typed, NamedBy::Module(&value.place)),
            _ => self.cx.ok(Err(value.expected("a module's name or path in quotes, or a table"))),
        }
    }

    /// A manifest stands for its module, with its `init` and `allow`.
    fn manifest(&mut self, root: &Entries, file_name: String) -> Option<Definition> {
        // A file with nothing else is a module file that has kept its heading.
        let mut definition =
            self.value(find(root, "module")?, (root.len() == 1).then_some(file_name))?;
        let own = root.iter().filter(|(key, _)| matches!(key.value.as_str(), "init" | "allow"));
        let entries = merged(definition.entries().to_vec(), own.cloned().collect());
        definition.table.value = ValueKind::Table(entries);
        Some(definition)
    }

    fn extend(&mut self, mut table: Value, name: Option<String>) -> Option<Definition> {
        let ValueKind::Table(entries) = &mut table.value else { return None };
        if let Some((key, _)) = entries.get(MAX_KEYS) {
            let error = Diagnostic::error(format!("this module has more than {MAX_KEYS} keys"));
            return self
                .cx
                .ok(Err(error.at(&key.place, "").help("check that this is a module file")));
        }
        let mut default_name = name;
        if let Some(parent) = find(entries, "extends") {
            let typed = self.cx.ok(String::from_value(parent))?;
            let parent = self.named(&typed, NamedBy::Extends(&parent.place))?;
            let mut inherited = parent.entries().to_vec();
            self.cx.ok(check_family(&inherited, entries))?;
            let differs = |key| match (find(&inherited, key), find(entries, key)) {
                (Some(old), Some(new)) => i64::from_value(old).ok() != i64::from_value(new).ok(),
                _ => false,
            };
            // The duty follows from the number of rows.
            let is_resized = differs("height") || differs("rows");
            let is_renamed = default_name.is_some();
            inherited.retain(|(key, _)| match key.value.as_str() {
                "duty" => !is_resized,
                "name" => !is_renamed,
                key => !OWN_KEYS.contains(&key),
            });
            *entries = merged(inherited, std::mem::take(entries));
            default_name = default_name.or(parent.default_name);
        }
        Some(Definition { default_name, table })
    }
}

fn find<'a>(entries: &'a Entries, key: &str) -> Option<&'a Value> {
    entries.iter().find(|(name, _)| name.value == key).map(|(_, value)| value)
}

fn merged(mut entries: Entries, overrides: Entries) -> Entries {
    for (key, mut value) in overrides {
        let old = entries.iter().position(|(name, _)| name.value == key.value);
        match (key.value.as_str(), old.map(|index| entries.remove(index).1), &mut value.value) {
            ("timing", Some(Value { value: ValueKind::Table(old), .. }), ValueKind::Table(new)) => {
                *new = merged(old, std::mem::take(new));
            }
            ("allow", Some(old), _) => {
                value.value = ValueKind::Array([old.one_or_many(), value.one_or_many()].concat());
            }
            _ => {}
        }
        entries.push((key, value));
    }
    entries
}

/// The keys of one controller mean nothing to another.
fn check_family(parent: &Entries, child: &Entries) -> Result<(), Diagnostic> {
    let controller = |entries| {
        let value = find(entries, "controller")?;
        Some((value, Controller::named(&String::from_value(value).ok()?)?))
    };
    match (controller(parent), controller(child)) {
        (Some((_, old)), Some((value, new))) if old.family != new.family => {
            let title = format!(
                "a module with the {} cannot extend one with the {}",
                new.title(),
                old.title()
            );
            let help = "leave `extends` out: `controller` and the size are all that a module needs";
            Err(Diagnostic::error(title).at(&value.place, "").help(help))
        }
        _ => Ok(()),
    }
}
