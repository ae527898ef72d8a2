//! What an image holds.

use std::path::Path;

use object::{Object, ObjectSection, ObjectSymbol, SectionKind};

use crate::shell::Result;

/// Parts of the names of panic, allocator and `core::fmt` code.
const UNWANTED: &[&str] =
    &["panic", "rust_begin_unwind", "__rust_alloc", "5alloc", "4core3fmt", "core..fmt"];

/// Whether a routine computes with floats, as `__aeabi_fmul` does, or makes one, as `__aeabi_i2d`.
fn is_float(name: &str) -> bool {
    name.strip_prefix("__aeabi_").is_some_and(|routine| {
        routine.starts_with(['f', 'd']) || routine.ends_with("2f") || routine.ends_with("2d")
    })
}

pub struct Elf {
    /// Code, constants and the initial values of statics.
    pub flash: u64,
    pub static_ram: u64,
    /// Mangled names, and addresses.
    symbols: Vec<(String, u64)>,
}

impl Elf {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = std::fs::read(path)?;
        let file = object::File::parse(bytes.as_slice())?;
        let size = |kinds: &[SectionKind]| -> u64 {
            file.sections()
                .filter(|section| kinds.contains(&section.kind()))
                .map(|section| section.size())
                .sum()
        };
        let named = |symbol: object::Symbol<'_, '_>| {
            Some((symbol.name().ok()?.to_owned(), symbol.address()))
        };
        Ok(Self {
            flash: size(&[SectionKind::Text, SectionKind::ReadOnlyData, SectionKind::Data]),
            static_ram: size(&[SectionKind::Data, SectionKind::UninitializedData]),
            symbols: file.symbols().filter_map(named).collect(),
        })
    }

    pub fn unwanted_symbols(&self) -> Vec<&str> {
        let names = self.symbols.iter().map(|(name, _)| name.as_str());
        names
            .filter(|name| is_float(name) || UNWANTED.iter().any(|part| name.contains(part)))
            .collect()
    }

    /// The same for an image of C.
    pub fn unwanted_c_symbols(&self) -> Vec<&str> {
        let names = self.symbols.iter().map(|(name, _)| name.as_str());
        names
            .filter(|name| {
                ["alloc", "printf", "sf3", "__fp_"].iter().any(|part| name.contains(part))
            })
            .collect()
    }

    /// That of a symbol which is not mangled.
    pub fn address_of(&self, wanted: &str) -> Option<u64> {
        self.symbols.iter().find(|(name, _)| name == wanted).map(|&(_, address)| address)
    }

    /// Whether the runtime's `Paint` for this kind of layer is linked.
    pub fn has_painter(&self, kind: &str) -> bool {
        let kind = format!("..{kind}$");
        self.symbols.iter().any(|(name, _)| name.contains(&kind) && name.contains("layer..Paint"))
    }

    /// The routines that stand in for division and 64-bit arithmetic, which a Cortex-M0 lacks.
    pub fn slow_arithmetic(&self) -> Vec<&str> {
        let names = self.symbols.iter().map(|(name, _)| name.as_str());
        let is_slow = |routine: &str| routine.contains("div") || routine.starts_with('l');
        names.filter(|name| name.strip_prefix("__aeabi_").is_some_and(is_slow)).collect()
    }

    /// Where the workload's function `update` starts, if it has one.
    pub fn update_address(&self) -> Option<u64> {
        // A method of that name has its type's `$` before it.
        let is_update =
            |name: &str| name.split_once("6update").is_some_and(|(path, _)| !path.contains('$'));
        // The lowest bit only marks Thumb code.
        self.symbols.iter().find(|(name, _)| is_update(name)).map(|(_, address)| address & !1)
    }
}
