//! A module file that is being written, and the state in which it leaves the model.

use std::fmt;

use lcd_input::{Context, Report, Source, Table, Value};
use lcd_runtime::format::Layout;
use lcd_sim::settings::{Setting, Settings};
use lcd_sim::{Rule, Trace, Transfer};
use lcd_target::{Target, read_target};

use crate::words::toml_string;

/// The RAM column at which pictures start, on a controller with pages.
pub(super) const FIRST_COLUMN: Setting = Setting("first column");
/// The page at which they start.
pub(super) const FIRST_PAGE: Setting = Setting("first page");
const DOTS_PER_BYTE: Setting = Setting("dots in a byte of graphics");
const QUARTER_TURNS: Setting = Setting("quarter turns that the compiler adds");
const TEXT_COLUMNS: Setting = Setting("columns of text");
const TEXT_ROWS: Setting = Setting("rows of text");

/// A module with some keys changed.
#[derive(Clone, Debug)]
pub(super) struct ModuleFile {
    extends: String,
    /// Each with its value in TOML.
    pub keys: Vec<(&'static str, String)>,
    init: Option<Trace>,
}

impl ModuleFile {
    pub fn new(extends: &str) -> Self {
        Self { extends: extends.to_owned(), keys: Vec::new(), init: None }
    }

    pub fn with(&self, key: &'static str, value: impl Into<String>) -> Self {
        let mut file = self.without(key);
        file.keys.push((key, value.into()));
        file
    }

    pub fn without(&self, key: &str) -> Self {
        let mut file = self.clone();
        file.keys.retain(|(name, _)| *name != key);
        file
    }

    pub fn with_init(&self, init: &[Transfer]) -> Self {
        Self { init: Some(init.iter().copied().collect()), ..self.clone() }
    }

    pub fn without_init(&self) -> Self {
        Self { init: None, ..self.clone() }
    }

    /// Compiles it as a manifest would. Nothing is reported to `cx`.
    pub fn compile(&self, cx: &Context) -> Result<(Target, Report), Report> {
        let cx = &cx.apart();
        let source = Source::arguments("", format!("[module]\n{self}"));
        let root = Value::parse(cx, &source);
        cx.finish(root.and_then(|root| read_target(&Table::new(cx, &root)?)))
    }

    /// How many errors and warnings it gets.
    pub fn findings(&self, cx: &Context) -> usize {
        let (Ok((_, report)) | Err(report)) = self.compile(cx);
        report.diagnostics().len()
    }

    /// The state after its init. An init of its own may break any rule on the way there.
    pub fn end_state(&self, cx: &Context) -> Result<Settings, Report> {
        let rules: Vec<_> = Rule::all().map(Rule::name).collect();
        let (target, _) = match self.init {
            Some(_) => self.with("allow", format!("{rules:?}")).compile(cx)?,
            None => self.compile(cx)?,
        };
        let mut model = target.module.simulator();
        model.extend(target.init.iter().copied());
        let mut settings = model.settings();
        if let Some(graphics) = &target.ram.graphics {
            settings.insert(DOTS_PER_BYTE, graphics.layout.byte_size().0.into());
            settings.insert(QUARTER_TURNS, graphics.rotation as u32);
            // Other controllers can show a picture from anywhere in RAM.
            if let (Layout::Pages, [tile, ..]) = (graphics.layout, &*graphics.surface.tiles) {
                let [column, page] = tile.base.to_le_bytes();
                settings.extend([(FIRST_COLUMN, column.into()), (FIRST_PAGE, page.into())]);
            }
        }
        if let Some(text) = &target.ram.text {
            settings.insert(TEXT_COLUMNS, text.surface.columns.into());
            settings.insert(TEXT_ROWS, text.surface.lines.into());
        }
        Ok(settings)
    }
}

impl fmt::Display for ModuleFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "extends = {}", toml_string(&self.extends))?;
        for (key, value) in &self.keys {
            writeln!(f, "{key} = {value}")?;
        }
        match &self.init {
            Some(init) => writeln!(f, "init = \"\"\"\n{init}\"\"\""),
            None => Ok(()),
        }
    }
}

/// A setting that does not have the value that the vendor's init gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Difference {
    pub setting: Setting,
    pub wanted: u32,
    found: Option<u32>,
}

impl Difference {
    /// What `wanted` leaves open may be anything. What `found` never sets is taken to be off.
    pub fn all(wanted: &Settings, found: &Settings) -> Vec<Self> {
        let pairs = wanted.iter().map(|(&setting, &wanted)| Self {
            setting,
            wanted,
            found: found.get(&setting).copied(),
        });
        pairs.filter(|pair| pair.found.unwrap_or(0) != pair.wanted).collect()
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: the init leaves {:#04X}, and keys ", self.setting.0, self.wanted)?;
        match self.found {
            Some(found) => write!(f, "give {found:#04X}"),
            None => write!(f, "do not set it"),
        }
    }
}
