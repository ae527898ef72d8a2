//! One layer of a controller's RAM, as the compiler writes to it.

mod contents;
mod planner;
mod template;

use std::sync::Arc;

use lcd_runtime::format::{Area, Plane, Tile};

pub use self::contents::Contents;
pub(crate) use self::planner::{Cell, Costs, Planner};
pub(crate) use self::template::Bits;
pub use self::template::Template;

/// A grid of bytes in the controller: dots, character codes or glyph rows.
///
/// The tiles and templates are all that the runtime knows. The compiler may know cheaper moves.
#[derive(Clone, Debug)]
pub struct Surface {
    /// The bytes in a line.
    pub columns: u16,
    /// How many lines there are.
    pub lines: u16,
    /// Bytes are written in aligned groups of this many.
    pub word: u8,
    /// They cover the grid. Where an address is one more than the last, the controller's pointer
    /// must get there by itself; so pages that do not wrap get a stride such as 256.
    pub tiles: Vec<Tile>,
    /// Starts a run at an address.
    pub open: Template,
    /// Ends a run.
    pub close: Template,
    /// Whether `close` changes no mode, so that assets without it still suit the surface.
    pub(crate) close_only_flushes: bool,
    /// How many byte times are lost when the select line changes, as on I2C.
    pub(crate) switch_cost: u8,
    /// `None` plans with plain runs.
    pub(crate) planner: Option<Arc<dyn Planner>>,
}

impl Surface {
    /// A surface of one tile on a module with one chip.
    pub(crate) fn new([columns, lines]: [u16; 2], base: u16, stride: u16, open: Template) -> Self {
        let tiles = vec![Tile::new(Area::new(0, 0, columns, lines), base, stride, 0)];
        let close = Template::default();
        Self {
            columns,
            lines,
            word: 1,
            tiles,
            open,
            close,
            close_only_flushes: false,
            switch_cost: 0,
            planner: None,
        }
    }

    /// As the runtime is told of it.
    pub fn plane(&self) -> Plane<'_> {
        let size = [self.columns, self.lines];
        Plane::new(size, self.word, &self.tiles, self.open.bytes(), self.close.bytes())
    }

    /// Contents of which nothing is known, or nothing is to be written.
    pub fn unknown(&self) -> Contents {
        self.contents(None)
    }

    /// Contents that are `byte` all over.
    pub fn filled(&self, byte: u8) -> Contents {
        self.contents(Some(byte))
    }

    fn contents(&self, byte: Option<u8>) -> Contents {
        let columns = usize::from(self.columns);
        Contents { columns, bytes: vec![byte; columns * usize::from(self.lines)] }
    }
}
