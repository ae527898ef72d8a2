//! The state of a screen: its layers in flash, and the items that firmware changes.

mod encoding;
mod layer;
mod rows;
mod rows_encoding;

use lcd_input::Spanned;

pub use self::encoding::entries;
pub use self::layer::*;
pub use self::rows::*;
pub use self::rows_encoding::MenuTables;
use crate::name::constant_name;
use crate::style::Clock;

/// What a back end needs to write a screen's type.
#[derive(Clone, Debug)]
pub struct State {
    /// The screen's, in the first language.
    pub name: String,
    /// Tells it from the project's other screens. It is never 0.
    pub number: u16,
    /// Its bytes of RAM.
    pub size: usize,
    /// Whether the screen has anything that constants cannot do.
    pub is_required: bool,
    /// Whether it keeps a language.
    pub is_translated: bool,
    pub medium: Medium,
    /// Each once, however many tables have it.
    pub layers: Vec<Layer>,
    /// One, or one for each language where those differ in their layout.
    pub tables: Vec<LayerTable>,
    pub items: Vec<StateItem>,
}

/// What a screen is made of.
#[derive(Clone, Copy, Debug)]
pub enum Medium {
    Dots,
    /// With the code of a space.
    Cells {
        blank: u8,
    },
}

/// A screen from back to front.
#[derive(Clone, Debug)]
pub struct LayerTable {
    /// Indices of the state's layers.
    pub layers: Vec<usize>,
    /// What goes before them when the whole glass is painted.
    pub program: Vec<u8>,
}

/// An item that has a name.
#[derive(Clone, Debug)]
pub struct StateItem {
    pub name: Spanned<String>,
    /// What the user would call it.
    pub noun: &'static str,
    pub takes: Takes,
    /// The index of its layer, for each table.
    pub layers: Vec<usize>,
    pub inversion: Inversion,
    /// Its `at`, if it can be moved from there.
    pub home: Option<[i16; 2]>,
    /// At first.
    pub is_hidden: bool,
    /// The overlay that it is a part of.
    pub overlay: Option<String>,
    /// A value that shows it well in previews.
    pub sample: Option<String>,
}

/// The value that an item is set to.
#[derive(Clone, Debug)]
pub enum Takes {
    Nothing,
    /// A text or a number.
    Text {
        least_digits: u8,
    },
    Seconds(Clock),
    /// A number from 0 to its layer's [`max`](LayerKind::max).
    Level,
    /// The index of one of these, which are listed for each language.
    Option(Vec<Vec<String>>),
    Samples,
    Drawing,
    /// It is a menu.
    Keys,
    /// It is a list.
    Rows,
    /// It is a button.
    Touches,
}

/// How an item is inverted at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inversion {
    /// Cells cannot be.
    None,
    /// Its own layer is.
    Own,
    /// The layer with this index is shown over it.
    Negative(usize),
}

impl State {
    /// Whether anything on it can move.
    pub fn moves(&self) -> bool {
        self.layers.iter().any(|layer| layer.place.moves)
    }

    /// Finds an item by its name, in any letter case.
    pub fn item(&self, name: &str) -> Option<&StateItem> {
        let wanted = constant_name(name);
        self.items.iter().find(|item| constant_name(&item.name.value) == wanted)
    }

    /// Its menus, each with its table.
    pub fn menus(&self) -> impl Iterator<Item = (&StateItem, &MenuTable)> {
        self.items.iter().filter_map(|item| match &self.layer_of(item, 0).kind {
            LayerKind::Menu(menu) => Some((item, &menu.table)),
            _ => None,
        })
    }

    /// Its list. It has at most one.
    pub fn list(&self) -> Option<&StateItem> {
        self.items.iter().find(|item| matches!(item.takes, Takes::Rows))
    }

    /// From front to back, the items that a touch can land on, and the overlays that can stop one.
    /// There are none if nothing can be touched.
    pub fn touchables(&self) -> Vec<&StateItem> {
        let is_target =
            |item: &StateItem| matches!(item.takes, Takes::Keys | Takes::Rows | Takes::Touches);
        let first =
            self.items.iter().position(is_target).filter(|_| matches!(self.medium, Medium::Dots));
        let from_first = first.map_or(&[][..], |first| &self.items[first..]);
        from_first
            .iter()
            .rev()
            .filter(|item| is_target(item) || matches!(item.inversion, Inversion::Negative(_)))
            .collect()
    }

    /// The layer of `item` in a language.
    pub fn layer_of(&self, item: &StateItem, language: usize) -> &Layer {
        &self.layers[*item.layers.get(language).unwrap_or(&item.layers[0])]
    }
}
