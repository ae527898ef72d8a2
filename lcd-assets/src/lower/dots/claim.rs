//! What changing items have in common: bytes of their own, and the static dots in them.

use lcd_input::Spanned;
use lcd_runtime::format::Area;
use lcd_target::{Contents, Graphics};

use super::position::Position;
use super::region::Region;
use crate::ir::Ground;
use crate::style::Ink;

/// The part of the glass that a field, bar or choice may change.
#[derive(Clone, Debug)]
pub(super) struct Claim {
    pub name: Spanned<String>,
    pub position: Position,
    /// Where its ink may fall; all of it is on the glass.
    pub bounds: Region,
    /// What is driven behind inverted ink. It may reach past the glass.
    pub ground: Region,
}

impl Claim {
    pub fn region(&self) -> Region {
        self.bounds.union(self.ground)
    }

    pub fn area(&self, graphics: &Graphics) -> Area {
        self.region().area(graphics)
    }

    /// Its bytes as `screen` has them.
    pub fn ground_bytes(&self, graphics: &Graphics, screen: &Contents, ink: Ink) -> Ground {
        let area @ Area { column, line, columns, lines } = self.area(graphics);
        let row =
            |line| (column..column + columns).map(move |at| screen.get(at, line).unwrap_or(0));
        let mut rows: Vec<Vec<u8>> = (line..line + lines).map(|line| row(line).collect()).collect();
        let is_level = rows.iter().all(|row| row.iter().all(|byte| *byte == row[0]));
        let is_repeated = rows.iter().all(|row| *row == rows[0]);
        let stored = if is_level { 1 } else { columns };
        rows.iter_mut().for_each(|row| row.truncate(stored.into()));
        rows.truncate(if is_repeated { 1 } else { lines.into() });
        let (column_step, line_step) = ((!is_level).into(), if is_repeated { 0 } else { stored });
        Ground { area, column_step, line_step, ink, bytes: rows.concat() }
    }
}
