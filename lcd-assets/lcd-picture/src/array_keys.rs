//! The keys that say how to read plain bytes, and arrays of them in source code.

use lcd_input::{FromValue, Table, keywords};

use crate::dimensions::Dimensions;

#[derive(Clone, Debug, Default)]
pub(crate) struct ArrayKeys {
    pub layout: Option<Layout>,
    /// The arrays to take. None leaves it to the file.
    pub names: Vec<String>,
    /// `source_size`
    pub size: Option<Dimensions>,
}

impl ArrayKeys {
    pub const NAMES: [&str; 3] = ["layout", "array", "source_size"];

    pub fn read(table: &Table<'_>) -> Self {
        let names = table.value("array").and_then(|names| {
            table.cx.ok(names.one_or_many().iter().map(String::from_value).collect())
        });
        let size = table.get("source_size");
        Self { layout: table.get("layout"), names: names.unwrap_or_default(), size }
    }

    /// The first of them that is set.
    pub fn first_set(&self) -> Option<&'static str> {
        let are_set = [self.layout.is_some(), !self.names.is_empty(), self.size.is_some()];
        Self::NAMES.into_iter().zip(are_set).find_map(|(key, is_set)| is_set.then_some(key))
    }
}

/// How dots lie in the bytes of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    Rows,
    RowsLsb,
    Pages,
    /// As in the module's controller.
    Native,
}

keywords!(Layout { "rows" => Rows, "rows-lsb" => RowsLsb, "pages" => Pages, "native" => Native });

impl Layout {
    pub const ALL: [Self; 4] = [Self::Rows, Self::RowsLsb, Self::Pages, Self::Native];

    pub fn word(self) -> &'static str {
        match self {
            Self::Rows => "rows",
            Self::RowsLsb => "rows-lsb",
            Self::Pages => "pages",
            Self::Native => "native",
        }
    }
}
